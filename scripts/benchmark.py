"""Times ec-lint against its peers. Needs Linux or macOS, and `pip install edcfg-lint pre-commit-hooks`.

The commands take turns, so that a change in the machine's speed falls on all of them alike, and
each ratio is the median over those turns.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path

import hostile_inputs
from lsp_client import Client, position

RUST_PEER = ["edcfg-lint", "--hidden", "--max-file-size", "0"]
UNCACHED = ["ec-lint", "--no-cache"]
COMMITS, HOOK_FILES, CHANGES = 9, 10, 10_000
HOOK_TURNS = 3  # a hook run is short, so it takes this many times as many turns


def measure(command, folder):
    """Seconds on the clock, and the peak memory in MB of the largest process, which is never below this one's."""
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{' '.join(command)} failed in {folder}; run it there to see why")
    return seconds, usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10)


def compare(commands, turns):
    """`commands` gives each name its command and folder. The first is what the ratios are taken to."""
    show(commands, take_turns(commands.values(), turns))


def take_turns(commands, turns):
    return [[measure(*command) for command in commands] for _ in range(turns + 1)][1:]


def ratio(rounds, index):
    return statistics.median(turn[index][0] / turn[0][0] for turn in rounds)


def show(names, rounds):
    for index, name in enumerate(names):
        seconds, memory = statistics.median(turn[index][0] for turn in rounds), max(turn[index][1] for turn in rounds)
        print(f"  {name:<40} {seconds:7.3f} s  {ratio(rounds, index):5.2f} x  {memory:5.0f} MB")


def commits(folder):
    """Sets of ten neighbouring files, spread over the repository, that neither tool would report or rewrite."""

    def lines(*command):
        return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False).stdout.splitlines()

    listed = lines("ec-lint", "--list-files")
    for number in range(1, COMMITS + 1):
        sample = listed[len(listed) * number // (COMMITS + 1) :][:500]
        faulty = {line.partition(":")[0] for line in lines(*UNCACHED, "--format", "concise", *sample)}
        contents = ((name, Path(folder, name).read_bytes()) for name in sample if name not in faulty)
        clean = (name for name, data in contents if all(line == line.rstrip() for line in data.splitlines()))
        if names := list(islice(clean, HOOK_FILES)):
            yield names


def on_repository(folder, turns, earlier):
    print(folder)
    with tempfile.TemporaryDirectory() as cache:
        first_run = ["sh", "-c", 'EC_LINT_CACHE_DIR=$(mktemp -d "$0/XXXXXX") exec "$1"', cache]
        commands = {
            "edcfg-lint": RUST_PEER,
            "ec-lint, second run": ["env", f"EC_LINT_CACHE_DIR={cache}", "ec-lint"],
            "ec-lint, first run": [*first_run, "ec-lint"],
        }
        if earlier:
            commands["the earlier ec-lint, first run"] = [*first_run, earlier]
        rounds = take_turns([(command, folder) for command in commands.values()], turns)
        show(commands, rounds)
        if earlier:
            over_earlier = statistics.median(turn[2][0] / turn[3][0] for turn in rounds)
            print(f"  {'first run, over the earlier one':<51} {over_earlier:5.2f} x")
    hooks = {"trailing-whitespace-fixer": ["trailing-whitespace-fixer"], "ec-lint check": ["ec-lint", "check"]}
    by_commit = [
        take_turns([([*hook, *names], folder) for hook in hooks.values()], turns * HOOK_TURNS)
        for names in commits(folder)
    ]
    if by_commit:
        show([f"{name}, {HOOK_FILES} files" for name in hooks], [turn for rounds in by_commit for turn in rounds])
        print(f"  {'each set of files':<40}", *(f"{ratio(rounds, 1):.2f}" for rounds in by_commit))


def fixing(folder, turns):
    print(folder)
    commands = {"ec-lint": UNCACHED, "ec-lint --fix": [*UNCACHED, "--fix"]}
    rounds = []
    for _ in range(turns):
        with tempfile.TemporaryDirectory() as clone:
            subprocess.run(["git", "clone", "--quiet", "--shared", folder, clone], check=True)
            os.sync()  # or the fix would wait for the clone to reach the disk
            rounds.append([measure(command, clone) for command in commands.values()])
    show(commands, rounds)


def lay_out(scratch, files):
    folder = Path(tempfile.mkdtemp(dir=scratch))
    for name, data in {".editorconfig": f"root = true\n[*]\n{hostile_inputs.PAIRS}\n".encode(), **files}.items():
        (folder / name).write_bytes(data)
    return folder


def resident_mb(pid):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


def in_an_editor():
    """Each change types a blank at the end of a line or takes it away, so that git and the fixes' grades are asked."""
    function = "function f%d(a) {\n    // Adds up.\n    if (a > 1) {\n        return g(a, 'x');\n    }\n"
    text = "".join(function % number + "    for (const b of a) {\n        h(b);\n    }\n}\n\n" for number in range(200))
    with tempfile.TemporaryDirectory() as scratch:
        folder = lay_out(scratch, {"a.js": text.encode()})
        subprocess.run(["git", "init", "--quiet", folder], check=True)
        with Client("ec-lint-lsp", folder) as editor:
            editor.open("a.js", text)
            print(f"the language server, on a file of {text.count(chr(10))} lines")
            seconds = []
            for number in range(1, CHANGES + 1):
                line = (number - 1) // 2 % 200 * 10 + 4
                where = {"start": position(line, 5), "end": position(line, 6)}
                start = time.perf_counter()
                found = editor.change("a.js", {"range": where, "text": " " * (number % 2)})
                seconds.append(time.perf_counter() - start)
                if len(found) != number % 2:
                    sys.exit(f"the language server gave {found}")
                if number in (CHANGES // 10, CHANGES // 2, CHANGES):
                    print(f"  {f'memory after {number} changes':<40} {resident_mb(editor.server.pid):7.1f} MB")
    for name, share in (("median", 0.5), ("99th percentile", 0.99)):
        print(f"  {f'time to answer a change, {name}':<40} {sorted(seconds)[int(share * CHANGES)] * 1000:7.1f} ms")


def on_generated_input(turns):
    clean, faulty = b"void f() {\n    a();\n}\n", b"void f() {\n\ta(); \n}\n"
    growing = {
        "files": lambda times: {f"{number}.c": clean * 50 for number in range(2000 * times)},
        "lines": lambda times: {"a.c": clean * 100_000 * times},
        "findings": lambda times: {"a.c": faulty * 10_000 * times},
    }
    with tempfile.TemporaryDirectory() as scratch:
        for what, files in growing.items():
            print(f"ten times the {what}")
            compare({f"{times} x": (UNCACHED, lay_out(scratch, files(times))) for times in (1, 10)}, turns)
        print("hostile inputs, checked and then fixed")
        for case, (name, make) in (hostile_inputs.CASES | hostile_inputs.with_findings(hostile_inputs.MANY)).items():
            folder = lay_out(scratch, {name: make()})
            runs = (measure(command, folder) for command in (["ec-lint"], ["ec-lint", "--fix"]))
            print(f"  {case:<40}", *(f"{seconds:7.3f} s {memory:5.0f} MB" for seconds, memory in runs))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("repositories", nargs="*", help="without any, growth and hostile inputs are timed")
    parser.add_argument("--turns", type=int, default=5)
    parser.add_argument("--fix", action="store_true", help="time a fix against a check, in a fresh clone each turn")
    parser.add_argument("--earlier", metavar="COMMAND", help="the ec-lint of another version, to time its first run")
    parser.add_argument("--editor", action="store_true", help="time the language server")
    arguments = parser.parse_args()
    for repository in arguments.repositories:
        if arguments.fix:
            fixing(repository, arguments.turns)
        else:
            on_repository(repository, arguments.turns, arguments.earlier)
    if arguments.editor:
        in_an_editor()
    elif not arguments.repositories:
        on_generated_input(arguments.turns)
