"""The default report, for a person whose commit was just refused."""

from __future__ import annotations

from ec_lint.model import counted
from ec_lint.reports.escaping import leading_path, printable
from ec_lint.reports.report import Report
from ec_lint.reports.summary import summary

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import FileResult, Finding

_SHOWN_OF_A_RULE = 3
_BEFORE, _WITHIN, _AFTER = 50, 30, 40  # characters of an excerpt around the fault
_BOLD, _RED, _DIM, _PLAIN = "\x1b[1m", "\x1b[31m", "\x1b[2m", "\x1b[0m"


def render(report: Report) -> str:
    lines = [line for result in report.results for line in _Writer(report).file(result)]
    if not report.is_quiet:
        lines += [""] * bool(lines) + [summary(report)]
    return "".join(f"{line}\n" for line in lines)


class _Writer:
    def __init__(self, report: Report) -> None:
        self._uses_colour = report.uses_colour
        self._space, self._tab, self._cut = (".", "--->", "...") if report.is_ascii else ("·", "→   ", "…")

    def _styled(self, style: str, text: str) -> str:
        return f"{style}{text}{_PLAIN}" if self._uses_colour and text else text

    def file(self, result: FileResult) -> list[str]:
        path = leading_path(result.path)
        lines = [f"{self._styled(_BOLD, path)}: fixed"] if result.fixed else []
        seen: dict[str, int] = {}
        for finding, excerpt in zip(result.findings, result.excerpts, strict=True):
            seen[finding.rule] = seen.get(finding.rule, 0) + 1
            if seen[finding.rule] <= _SHOWN_OF_A_RULE:
                place = self._styled(_BOLD, f"{path}:{finding.line}:{finding.column}")
                lines.append(f"{place}: {self._styled(_RED, finding.rule)}: {printable(finding.message)}")
                lines += self._excerpt(finding, *excerpt)
        for rule, count in seen.items():
            if count > _SHOWN_OF_A_RULE:
                more = counted(count - _SHOWN_OF_A_RULE, f"more {rule} finding")
                lines.append(self._styled(_DIM, f"{path}: {more}; `--format concise` lists them all"))
        return lines

    def _excerpt(self, finding: Finding, line: str, first_column: int) -> list[str]:
        start, end = finding.column - first_column, finding.end_column - first_column
        before = self._cut * (start > _BEFORE or first_column > 1) + line[max(start - _BEFORE, 0) : start]
        within, after = line[start:end], line[end : end + _AFTER] + self._cut * (len(line) > end + _AFTER)
        if len(within) > _WITHIN and not within[:_WITHIN].strip() and after:
            within = within[:_WITHIN] + self._cut
        elif len(within) > _BEFORE + _WITHIN:
            within, after = within[: _BEFORE + _WITHIN] + self._cut, ""
        if not within.strip(f" \t{self._cut}"):
            within = within.replace(" ", self._space).replace("\t", self._tab)
        before, within, after = (printable(part.replace("\t", "    ")) for part in (before, within, after))
        # Escaping the parts one by one would miss a command that spans two of them.
        if "##[" in before + within + after:
            before, within, after = (part.replace("[", "\\[") for part in (before, within, after))
        gutter = self._styled(_DIM, f"{finding.line:>6} |")
        marks = " " * _cells(before) + self._styled(_RED, "^" * max(_cells(within), 1))
        return [
            f"{gutter} {before}{self._styled(_RED, within)}{after}".rstrip(),
            f"{self._styled(_DIM, '       |')} {marks}",
        ]


def _cells(text: str) -> int:
    """How wide a terminal shows it."""
    if text.isascii():
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(0 if combining(char) else 2 if east_asian_width(char) in "WF" else 1 for char in text)
