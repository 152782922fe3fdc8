"""Lets real interpreters and parsers judge whether `--fix` changes what a file does.

It builds small programs from the awkward constructs in `testdata/constructs`, indents them badly, and fixes them under
several settings. Each program must give the same result before and after. The status is 1 if one does not.
"""

import argparse
import random
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from judges import JUDGES

CONSTRUCTS = Path(__file__).resolve().parent.parent / "testdata" / "constructs"
SETTINGS = [("space", 2), ("space", 4), ("tab", 4), ("tab", 8)]
UNITS = ["", " ", "  ", "   ", "    ", "        ", "\t"]
# The first character of a line of a construct may say how to treat it. Any other line is damaged freely.
AT_MARGIN, UNTOUCHED, WITH_STATEMENT = "|", "!", "~"


def constructs_of(judge):
    """A line of five dashes ends each. Its levels are two spaces."""
    texts = [(CONSTRUCTS / f"{name}.txt").read_text(encoding="utf-8") for name in judge.constructs]
    return [one.splitlines() for text in texts for one in text.split("-----\n") if one]


def damaged(lines, margin, judge, chance):
    unit = chance.choice(judge.units or UNITS)
    strays = 0 if judge.units else chance.choice([0, 0.1, 0.5])
    above = margin
    for line in lines:
        blank = chance.choice([" ", "  ", "\t"]) if chance.random() < 0.15 else ""
        if line.startswith((AT_MARGIN, UNTOUCHED)):
            yield line[1:] + blank * line.startswith(AT_MARGIN)
        elif line.startswith(WITH_STATEMENT):
            yield above + line[1:] + blank
        else:
            levels, rest = divmod(len(line) - len(line.lstrip(" ")), 2)
            above = margin + unit * levels + " " * rest
            above = chance.choice(UNITS) * chance.randint(0, 2) if chance.random() < strays else above
            yield above + line.lstrip(" ") + blank * (not line.endswith("\\"))


def program(judge, constructs, chance):
    lines = []
    for number in range(chance.randint(1, 3)):
        margin, closers = "", []
        for opener, closer in chance.choices(judge.blocks, k=chance.randint(judge.least_depth, 2)):
            lines.append(margin + opener.replace("NUMBER", f"{number}_{len(closers)}"))
            closers += [margin + closer] if closer else []
            margin += chance.choice(judge.units or UNITS)
        chosen = [line.replace("NUMBER", str(number)) for line in chance.choice(constructs)]
        lines += [*damaged(chosen, margin, judge, chance), *reversed(closers)]
    return judge.frame.replace("BODY", "\n".join(lines))


def result_of(judge, folder):
    """What the program prints, or None if it fails."""
    try:
        done = subprocess.run(
            judge.command, shell=True, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=60
        )
    except subprocess.TimeoutExpired:
        return None
    return None if done.returncode else judge.reading(done.stdout.decode(errors="replace"))


def write(folder, judge, text):
    folder.mkdir(parents=True)
    (folder / judge.file).write_bytes(text.encode())
    return folder


def differences(judge, seed, count, scratch, pool):
    """The number of programs that ran, the number of fixes that were judged, and the pairs that differ."""
    chance, constructs = random.Random(f"{judge.name} {seed}"), constructs_of(judge)
    texts = [program(judge, constructs, chance) for _ in range(count)]
    folders = [write(scratch / "before" / str(number), judge, text) for number, text in enumerate(texts)]
    results = list(pool.map(lambda folder: result_of(judge, folder), folders))
    working = [number for number, result in enumerate(results) if result is not None]
    changed = []
    for style, size in SETTINGS:
        root = scratch / f"{style}-{size}"
        own = {number: write(root / str(number), judge, texts[number]) for number in working}
        root.mkdir(exist_ok=True)
        pairs = f"indent_style = {style}\nindent_size = {size}\ntrim_trailing_whitespace = true"
        (root / ".editorconfig").write_text(f"root = true\n[*]\n{pairs}\ninsert_final_newline = true\n")
        fix = [sys.executable, "-m", "ec_lint", "--fix", "--exit-zero", "--no-cache"]
        subprocess.run(fix, cwd=root, stdout=subprocess.DEVNULL, check=True)
        changed += [(number, one) for number, one in own.items() if (one / judge.file).read_text() != texts[number]]
    after = pool.map(lambda pair: result_of(judge, pair[1]), changed)
    differing = [
        (texts[number], (folder / judge.file).read_text())
        for (number, folder), result in zip(changed, after, strict=True)
        if result != results[number]
    ]
    return len(working), len(changed), differing


def visible(text):
    return re.sub(r"(?m) +$", lambda blanks: "·" * len(blanks[0]), text).replace("\t", "→")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"some of: {' '.join(judge.name for judge in JUDGES)}")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--programs", type=int, default=60, help="how many for each language")
    arguments = parser.parse_args()
    has_failed = False
    with ThreadPoolExecutor() as pool:
        for judge in (judge for judge in JUDGES if judge.name in (arguments.names or [judge.name])):
            if subprocess.run(judge.probe, shell=True, capture_output=True).returncode:
                print(f"{judge.name}: not judged; it needs {judge.needs}")
                continue
            with tempfile.TemporaryDirectory() as scratch:
                ran, fixes, differing = differences(judge, arguments.seed, arguments.programs, Path(scratch), pool)
            print(f"{judge.name}: {ran} programs ran, and {len(differing)} of their {fixes} fixes changed the result")
            for before, after in sorted(differing, key=lambda pair: len(pair[0]))[:1]:
                print(f"--- before\n{visible(before)}--- after\n{visible(after)}")
            has_failed |= bool(differing) or not ran
    return has_failed


if __name__ == "__main__":
    sys.exit(main())
