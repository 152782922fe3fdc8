"""Drives ec-lint-lsp as an editor does, for the tests and the benchmark."""

import json
import queue
import re
import subprocess
import threading
from pathlib import Path

PATIENCE = 30  # seconds


class Client:
    def __init__(self, command, root, env=None, capabilities=None):
        self.root, self.versions, self.logged = Path(root).resolve(), {}, []
        self._inbox, self._requests = queue.Queue(), 0
        self.server = subprocess.Popen([command], env=env, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        threading.Thread(target=self._listen, daemon=True).start()
        self.ask("initialize", rootUri=self.root.as_uri(), capabilities=capabilities or {})
        self.tell("initialized")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.server.stdin.close()
        self.server.wait(PATIENCE)

    def _listen(self):
        with self.server.stdout as replies:
            while header := replies.readline():
                replies.readline()
                self._inbox.put(json.loads(replies.read(int(header.removeprefix(b"Content-Length:")))))

    def send(self, *bodies):
        self.server.stdin.write(b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(body), body) for body in bodies))
        self.server.stdin.flush()

    def tell(self, method, **params):
        self.send(body_of(method, **params))

    def until(self, is_wanted):
        while not is_wanted(message := self._inbox.get(timeout=PATIENCE)):
            if message.get("method") == "window/logMessage":
                self.logged.append(message["params"]["message"])
        return message

    def ask(self, method, **params):
        self._requests += 1
        self.send(json.dumps({"jsonrpc": "2.0", "id": self._requests, "method": method, "params": params}).encode())
        return self.until(lambda message: message.get("id") == self._requests)

    def document(self, name):
        return {"uri": (self.root / name).as_uri()}

    def next_version(self, name):
        self.versions[name] = self.versions.get(name, 0) + 1
        return {**self.document(name), "version": self.versions[name]}

    def published(self, name):
        return self.until(lambda message: message.get("params", {}).get("uri") == self.document(name)["uri"])["params"]

    def open(self, name, text):
        self.tell("textDocument/didOpen", textDocument={**self.next_version(name), "text": text})
        return self.published(name)["diagnostics"]

    def change(self, name, *changes):
        self.tell("textDocument/didChange", textDocument=self.next_version(name), contentChanges=changes)
        return self.published(name)["diagnostics"]

    def actions(self, name, line, *only):
        where = {"start": position(line, 0), "end": position(line, 0)}
        context = {"diagnostics": [], "only": only or None}
        return self.ask("textDocument/codeAction", textDocument=self.document(name), range=where, context=context)[
            "result"
        ]


def body_of(method, **params):
    return json.dumps({"jsonrpc": "2.0", "method": method, "params": params}).encode()


def position(line, character):
    return {"line": line, "character": character}


def applied(edits, text):
    lines = [line.encode("utf-16-le", "surrogatepass") for line in re.findall(r"[^\r\n]*(?:\r\n?|\n|\Z)", text)]
    data, limit = b"".join(lines), float("inf")

    def offset(at):
        return sum(map(len, lines[: at["line"]])) + 2 * at["character"]

    for edit in reversed(edits):
        start, end = offset(edit["range"]["start"]), offset(edit["range"]["end"])
        assert start <= end <= limit, "edits overlap"
        data, limit = data[:start] + edit["newText"].encode("utf-16-le") + data[end:], start
    return data.decode("utf-16-le", "surrogatepass")
