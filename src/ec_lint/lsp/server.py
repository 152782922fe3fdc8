"""Answers the editor's messages, and judges a buffer once no further message is waiting."""

from __future__ import annotations

import gc
import json
from collections.abc import Callable
from typing import Any

from ec_lint import __version__
from ec_lint.lsp import config_help
from ec_lint.lsp.actions import FIX_ALL, QUICK_FIX, Action, actions_in
from ec_lint.lsp.buffer import Buffer, path_of
from ec_lint.lsp.diagnostics import diagnostics_of
from ec_lint.lsp.wire import Message, Wire
from ec_lint.model import EcLintError, traceback_of

_PARSE_ERROR, _INVALID_REQUEST, _NO_SUCH_METHOD, _INTERNAL_ERROR = -32700, -32600, -32601, -32603
_ERROR, _WARNING = 1, 2  # in the editor's log
_INCREMENTAL = 2
# Not every editor watches files, and none watches those above its workspace. So the configs are looked at this often.
_IDLE = 1.0  # seconds
_CAPABILITIES = {
    "positionEncoding": "utf-16",
    "textDocumentSync": {"openClose": True, "change": _INCREMENTAL, "save": {"includeText": False}},
    "codeActionProvider": {"codeActionKinds": [QUICK_FIX, FIX_ALL]},
    "completionProvider": {},
    "hoverProvider": True,
}


class Server:
    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        # By their URIs, as the editor wrote them. And those that wait to be judged.
        self._buffers: dict[str, Buffer] = {}
        self._stale: dict[str, None] = {}
        self._workspaces: list[str] = []
        self._takes_versions = self._is_shut_down = False
        self._handlers: dict[str, Callable[[Message], object]] = {
            "initialize": self._initialize,
            "shutdown": self._shut_down,
            "textDocument/didOpen": self._open,
            "textDocument/didChange": self._change,
            "textDocument/didSave": self._save,
            "textDocument/didClose": self._close,
            "textDocument/codeAction": self._code_actions,
            "textDocument/completion": lambda params: self._in_config(config_help.completions, params),
            "textDocument/hover": lambda params: self._in_config(config_help.hover, params),
        }

    def serve(self) -> int:
        """Gives the exit status."""
        try:
            while True:
                if (body := self._wire.receive(0 if self._stale else _IDLE)) is not None:
                    self._take(body)
                elif self._stale:
                    self._publish(next(iter(self._stale)))
                    gc.collect()
                else:
                    self._notice_other_settings()
        except EOFError:
            return int(not self._is_shut_down)

    def _take(self, body: bytes) -> None:
        try:
            message = json.loads(body)
        except (ValueError, RecursionError):
            return self._refuse(None, _PARSE_ERROR, "the message is not JSON")
        if not isinstance(message, dict) or not isinstance(method := message.get("method"), str):
            return self._refuse(None, _INVALID_REQUEST, "the message names no method")
        if method == "exit":
            raise EOFError
        handler, is_request = self._handlers.get(method), "id" in message
        if handler is None or self._is_shut_down:
            code = _INVALID_REQUEST if self._is_shut_down else _NO_SUCH_METHOD
            return self._refuse(message["id"], code, f"{method} is not served") if is_request else None
        try:
            result = handler(message.get("params") or {})
        except Exception as error:
            self._log_failure(method, error)
            return self._refuse(message["id"], _INTERNAL_ERROR, f"{method} failed: {error!r}") if is_request else None
        return self._wire.send(id=message["id"], result=result) if is_request else None

    def _refuse(self, request: object, code: int, why: str) -> None:
        self._wire.send(id=request, error={"code": code, "message": why})

    def _log(self, level: int, message: str) -> None:
        self._wire.send(method="window/logMessage", params={"type": level, "message": f"ec-lint: {message}"})

    def _log_failure(self, what: str, error: Exception) -> None:
        self._log(_ERROR, f"{what}: {error if isinstance(error, EcLintError | OSError) else traceback_of(error)}")

    def _initialize(self, params: Message) -> Message:
        uris = [folder["uri"] for folder in params.get("workspaceFolders") or ()] or [params.get("rootUri") or ""]
        self._workspaces = list(filter(None, map(path_of, uris)))
        workspace = (params.get("capabilities") or {}).get("workspace") or {}
        self._takes_versions = bool((workspace.get("workspaceEdit") or {}).get("documentChanges"))
        return {"capabilities": _CAPABILITIES, "serverInfo": {"name": "ec-lint", "version": __version__}}

    def _shut_down(self, params: Message) -> None:
        self._is_shut_down = True
        self._buffers, self._stale = {}, {}

    def _open(self, params: Message) -> None:
        document = params["textDocument"]
        if path := path_of(document["uri"]):
            self._buffers[document["uri"]] = Buffer(path, self._workspaces)
            self._change({"textDocument": document, "contentChanges": [{"text": document["text"]}]})

    def _change(self, params: Message) -> None:
        document = params["textDocument"]
        if buffer := self._buffers.get(document["uri"]):
            for change in params["contentChanges"]:
                buffer.text = buffer.text.changed(change)
            buffer.version, self._stale[document["uri"]] = document.get("version"), None

    def _save(self, params: Message) -> None:
        if buffer := self._buffers.get(uri := params["textDocument"]["uri"]):
            buffer.has_new_file, self._stale[uri] = True, None
        self._notice_other_settings()

    def _close(self, params: Message) -> None:
        if self._buffers.pop(uri := params["textDocument"]["uri"], None):
            self._stale.pop(uri, None)
            self._wire.send(method="textDocument/publishDiagnostics", params={"uri": uri, "diagnostics": []})

    def _notice_other_settings(self) -> None:
        self._stale |= {uri: None for uri, buffer in self._buffers.items() if buffer.has_other_settings()}

    def _publish(self, uri: str) -> None:
        del self._stale[uri]
        buffer, diagnostics = self._buffers[uri], []
        known = buffer.troubles
        try:
            diagnostics = diagnostics_of(buffer.judged(), buffer.text)
        except Exception as error:
            self._log_failure(buffer.path, error)
        for trouble in buffer.troubles:
            if trouble not in known:
                self._log(_WARNING, trouble)
        version = {} if buffer.version is None else {"version": buffer.version}
        self._wire.send(
            method="textDocument/publishDiagnostics", params={"uri": uri, "diagnostics": diagnostics, **version}
        )

    def _code_actions(self, params: Message) -> list[Message]:
        buffer = self._buffers.get(uri := params["textDocument"]["uri"])
        if buffer is None:
            return []
        actions = actions_in(buffer, params["range"], (params.get("context") or {}).get("only"))
        return [self._written(action, uri, buffer.version) for action in actions]

    def _written(self, action: Action, uri: str, version: int | None) -> Message:
        edit: Message = {"changes": {uri: action.edits}}
        if self._takes_versions:  # then the editor refuses an edit for a text that has changed since
            edit = {"documentChanges": [{"textDocument": {"uri": uri, "version": version}, "edits": action.edits}]}
        return {
            "title": action.title,
            "kind": action.kind,
            "diagnostics": action.diagnostics,
            "isPreferred": action.is_preferred,
            "edit": edit,
        }

    def _in_config(self, answer: Callable[..., Any], params: Message) -> object:
        buffer = self._buffers.get(params["textDocument"]["uri"])
        return answer(buffer.text, params["position"]) if buffer and buffer.is_config else None
