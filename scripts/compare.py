"""Runs two versions of ec-lint on some checkouts, and prints the findings and the fixes that were added and removed.

A version is a git revision of this repository, or `.` for the working tree. Each checkout is judged by its own
`.editorconfig`, and is not changed. The status is 1 if the versions differ.

Example: python scripts/compare.py main . path/to/django path/to/rails
"""

import argparse
import difflib
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# It uses only the public API, which every version has.
_JUDGE = """
import json, sys, ec_lint
results = {}
for name in sys.stdin.read().splitlines():
    with open(name, "rb") as file:
        data, properties = file.read(), ec_lint.properties(name)
    try:
        found = ec_lint.check(data, properties, filename=name)
    except ec_lint.EcLintError:
        continue
    if found:
        results[name] = {
            "findings": [[one.line, f"{one.rule}: {one.message} [{one.fix or 'no'} fix]"] for one in found],
            "fixed": ec_lint.fix(data, properties, filename=name).decode("utf-8", "replace"),
        }
json.dump(results, sys.stdout)
"""
_AROUND, _MOST_LINES = 2, 14


def source_of(version, scratch):
    if version == ".":
        return ROOT / "src"
    archive = subprocess.run(["git", "archive", version, "src"], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    folder = tempfile.mkdtemp(dir=scratch)
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
    return Path(folder) / "src"


def results_of(source, checkout):
    def python(*arguments, given=""):
        environment = os.environ | {"PYTHONPATH": str(source), "PYTHONUTF8": "1"}
        command = [sys.executable, *arguments]
        return subprocess.check_output(command, cwd=checkout, env=environment, input=given, encoding="utf-8")

    return json.loads(python("-c", _JUDGE, given=python("-m", "ec_lint", "--list-files", "--quiet")))


def runs_of(numbers):
    """Lines that are near each other are one place."""
    runs = []
    for number in sorted(numbers):
        if runs and number - runs[-1][-1] <= 2 * _AROUND:
            runs[-1].append(number)
        else:
            runs.append([number])
    return runs


def changes_in(path, old, new, counts, most):
    """The lines to print about one file. Its text is the same for both versions."""
    text = path.read_bytes().decode("utf-8", "replace")
    lines = text.split("\n")
    before, after = ({tuple(one) for one in side.get("findings", ())} for side in (old, new))
    counts.update({"findings added": len(after - before), "findings removed": len(before - after)})
    for sign, findings in (("+", after - before), ("-", before - after)):
        messages = dict(findings)
        for run in runs_of(messages)[:most]:
            yield f"{sign} {path}:{run[0]}: {messages[run[0]]}"
            for number in range(max(run[0] - _AROUND, 1), min(run[-1] + _AROUND, len(lines)) + 1)[:_MOST_LINES]:
                yield f"  {sign if number in messages else ' '} {number:>5} {lines[number - 1].rstrip()}"
    before, after = (side.get("fixed", text).splitlines() for side in (old, new))
    if before != after:
        counts["files fixed differently"] += 1
        patch = difflib.unified_diff(before, after, f"{path} (old fix)", f"{path} (new fix)", lineterm="", n=_AROUND)
        yield from list(patch)[: most * _MOST_LINES]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("old")
    parser.add_argument("new")
    parser.add_argument("checkouts", nargs="+", type=Path)
    parser.add_argument("--places", type=int, default=3, help="show at most so many for each file (default: 3)")
    arguments = parser.parse_args()
    counts = Counter({"findings added": 0, "findings removed": 0, "files fixed differently": 0})
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(2) as pool:
        sources = [source_of(version, scratch) for version in (arguments.old, arguments.new)]
        for checkout in arguments.checkouts:
            old, new = pool.map(results_of, sources, [checkout] * 2)
            for name in sorted(name for name in old.keys() | new.keys() if old.get(name) != new.get(name)):
                for line in changes_in(checkout / name, old.get(name, {}), new.get(name, {}), counts, arguments.places):
                    print(line)
    print(", ".join(f"{count} {what}" for what, count in counts.items()))
    return any(counts.values())


if __name__ == "__main__":
    sys.exit(main())
