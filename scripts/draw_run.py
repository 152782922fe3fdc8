"""Runs ec-lint on a small project, and draws what it prints into docs/run.svg for the README."""

import os
import re
import subprocess
import sys
import tempfile
from html import escape
from pathlib import Path

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "run.svg"
CONFIG = """\
root = true

[*]
indent_style = space
indent_size = 4
trim_trailing_whitespace = true
insert_final_newline = true
"""
CART = """\
function total(items) {
    let sum = 0;\x20\x20
    for (const item of items) {
    sum += item.price;
    }
    return sum;
}
"""
COMMANDS = ([], ["--fix"])
# By the number in a terminal's escape sequence.
LOOKS = {
    "1": 'font-weight="bold" fill="#ffffff"',
    "2": 'fill="#8b949e"',
    "31": 'fill="#ff7b72"',
    "32": 'fill="#7ee787"',
}
COLUMN, ROW, MARGIN = 7.85, 19, 16  # pixels


def session():
    """The lines that a terminal would show."""
    lines = []
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, ".editorconfig").write_bytes(CONFIG.encode())
        Path(folder, "cart.js").write_bytes(CART.encode())
        for arguments in COMMANDS:
            command = [sys.executable, "-m", "ec_lint", "--color", "always", *arguments]
            done = subprocess.run(
                command, cwd=folder, env={**os.environ, "PYTHONIOENCODING": "utf-8"}, capture_output=True
            )
            lines += ["", " ".join(["\x1b[32m$\x1b[0m ec-lint", *arguments]), *done.stdout.decode().splitlines()]
    return lines[1:]


def drawn(line, row):
    look, spans = "0", []
    for index, part in enumerate(re.split(r"\x1b\[(\d+)m", line)):
        if index % 2:
            look = part
        elif part:
            spans.append(f"<tspan {LOOKS[look]}>{escape(part)}</tspan>" if look in LOOKS else escape(part))
    return f'<text x="{MARGIN}" y="{MARGIN + ROW * row + 13}" xml:space="preserve">{"".join(spans)}</text>\n'


def picture():
    lines = session()
    width = round(COLUMN * max(len(re.sub(r"\x1b\[\d+m", "", line)) for line in lines)) + 2 * MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {ROW * len(lines) + 2 * MARGIN}" fill="#c9d1d9"'
        ' font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="13">\n'
        '<rect width="100%" height="100%" rx="8" fill="#0d1117"/>\n'
        + "".join(drawn(line, row) for row, line in enumerate(lines) if line)
        + "</svg>\n"
    )


if __name__ == "__main__":
    PICTURE.write_bytes(picture().encode())
