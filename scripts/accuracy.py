"""Measures the indentation rules on a well-formatted project: its findings, and how much damage `--fix` undoes.

Example: python scripts/accuracy.py path/to/symfony 'src/**/*.php' space 4
"""

import argparse
import random
import re
from collections import Counter, defaultdict
from pathlib import Path

from damage import KINDS, Original

import ec_lint

MOST_FILES, MOST_BYTES = 300, 60_000
LEFT_OUT = re.compile(r"(?i)(?:^|/)(?:fixtures|testdata|resources|data|vendor)/")
INDENTATION_IS_SYNTAX = (".py", ".yml", ".yaml")


def sample(folder, glob):
    paths = sorted(path for path in folder.glob(glob) if path.is_file() and path.stat().st_size <= MOST_BYTES)
    random.Random(0).shuffle(paths)
    names = [name for path in paths if not LEFT_OUT.search(name := path.relative_to(folder).as_posix())]
    return {name: (folder / name).read_text("utf-8-sig", "replace") for name in names[:MOST_FILES]}


def measure(files, style, size):
    properties, unit = {"indent_style": style, "indent_size": str(size)}, "\t" if style == "tab" else " " * size
    chance, findings, results = random.Random(0), 0, defaultdict(Counter)
    for name, text in files.items():
        if found := ec_lint.check(text.encode(), properties, filename=name):
            findings += len(found)
            continue
        original, is_syntax = Original(name, text, unit), name.endswith(INDENTATION_IS_SYNTAX)
        by_kind = defaultdict(list)
        for kind, damage in original.damages(by_levels=not is_syntax):
            by_kind[kind].append(damage)
        for kind, damages in by_kind.items():
            damaged = original.damaged(chance.choice(damages))
            fixed = ec_lint.fix(damaged, properties, filename=name, unsafe=is_syntax)
            results[kind]["restored" if fixed == text.encode() else "unchanged" if fixed == damaged else "other"] += 1
    return findings, results


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("glob")
    parser.add_argument("style", choices=("space", "tab"))
    parser.add_argument("size", type=int)
    arguments = parser.parse_args()
    files = sample(arguments.folder, arguments.glob)
    findings, results = measure(files, arguments.style, arguments.size)
    print(f"{len(files)} files, {sum(text.count(chr(10)) for text in files.values())} lines, {findings} findings")
    rows = {kind: results[kind] for kind in KINDS if kind in results} | {"all": sum(results.values(), Counter())}
    print(f"{'damage':<10} {'files':>6} {'restored':>9} {'unchanged':>10} {'other':>6}")
    for kind, counts in rows.items():
        print(f"{kind:<10} {counts.total():>6} {counts['restored']:>9} {counts['unchanged']:>10} {counts['other']:>6}")
