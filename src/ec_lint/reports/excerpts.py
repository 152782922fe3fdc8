"""The findings of a text report, each with its line and a mark under the fault."""

from __future__ import annotations

from functools import cache
from unicodedata import combining, east_asian_width

from ec_lint.model import END_OF_LINE, counted
from ec_lint.reports.adoption import advice
from ec_lint.reports.escaping import leading_path, printable
from ec_lint.reports.report import SHOWN_OF_A_RULE, Report

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import FileResult, Finding

_WIDTH, _WIDEST_FAULT = 100, 50  # characters of an excerpt
_BOLD, _RED, _DIM, _PLAIN = "\x1b[1m", "\x1b[31m", "\x1b[2m", "\x1b[0m"


def lines_for(report: Report) -> list[str]:
    writer = _Writer(report)
    shown = report.results
    if report.most_files is not None and len(shown) > report.most_files:
        # What is left to do matters more than what has been fixed.
        shown = sorted(shown, key=lambda result: not result.findings)[: report.most_files]
    lines = [line for result in shown for line in writer.file(result)]
    if hidden := len(report.results) - len(shown):
        lines += ["", f"{counted(hidden, 'more file')} not shown; pipe the output, as in `| less`, to see them all."]
    return lines if report.is_quiet else [*lines, "", *advice(report)]


class _Writer:
    def __init__(self, report: Report) -> None:
        self._uses_colour = report.uses_colour
        self._is_ascii = report.is_ascii
        signs = (".", "--->", "$", "...") if report.is_ascii else ("·", "→   ", "¶", "…")
        self._space, self._tab, self._ending, self._cut = signs

    def _styled(self, style: str, text: str) -> str:
        return f"{style}{text}{_PLAIN}" if self._uses_colour and text else text

    def file(self, result: FileResult) -> list[str]:
        path = leading_path(result.path)
        lines = [f"{self._styled(_BOLD, path)}: fixed"] if result.fixed else []
        seen: dict[str, int] = {}
        for finding, excerpt in zip(result.findings, result.excerpts, strict=True):
            seen[finding.rule] = seen.get(finding.rule, 0) + 1
            if seen[finding.rule] <= SHOWN_OF_A_RULE:
                place = self._styled(_BOLD, f"{path}:{finding.line}:{finding.column}")
                lines.append(f"{place}: {self._styled(_RED, finding.rule)}: {printable(finding.message)}")
                lines += self._excerpt(finding, *excerpt)
        for (rule, _), count in (result.unlisted or {}).items():
            seen[rule] += count
        for rule, count in seen.items():
            if count > SHOWN_OF_A_RULE:
                more = counted(count - SHOWN_OF_A_RULE, f"more {rule} finding")
                lines.append(self._styled(_DIM, f"{path}: {more}; `--format concise` lists them all"))
        return lines

    def _excerpt(self, finding: Finding, line: str, first_column: int) -> list[str]:
        before, within, after = map(self._escaped, self._parts(finding, line, first_column))
        # Escaping the parts one by one would miss a command that spans two of them.
        if "##[" in before + within + after:
            before, within, after = (part.replace("[", "\\[") for part in (before, within, after))
        number = f"{finding.line:>6}"
        marks = " " * _cells(before) + self._styled(_RED, "^" * max(_cells(within), 1))
        return [
            f"{self._styled(_DIM, f'{number} |')} {before}{self._styled(_RED, within)}{after}".rstrip(),
            f"{self._styled(_DIM, ' ' * len(number) + ' |')} {marks}",
        ]

    def _parts(self, finding: Finding, line: str, first_column: int) -> tuple[str, str, str]:
        """What stands before the fault, in it and after it, cut to fit a terminal."""
        start, end = finding.column - first_column, finding.end_column - first_column
        before, within, after = line[:start].replace("\t", "    "), line[start:end], line[end:].replace("\t", "    ")
        is_blank = not within.strip(" \t")
        if finding.rule == END_OF_LINE and not within:
            within = self._ending
        elif is_blank:
            within = within.replace(" ", self._space).replace("\t", self._tab)
        within = within.replace("\t", "    ")
        if len(within) > _WIDEST_FAULT:
            within, after = within[:_WIDEST_FAULT] + self._cut, after * is_blank
        room = _WIDTH - len(within)
        room_after = min(len(after), max(room - len(before), room // 3))
        if len(before) > room - room_after or first_column > 1:
            before = self._cut + before[room_after - room :]
        return before, within, after[:room_after] + self._cut * (len(after) > room_after)

    def _escaped(self, part: str) -> str:
        # The console would escape these itself, and so move the text away from the marks under it.
        return printable(part).encode("ascii", "backslashreplace").decode() if self._is_ascii else printable(part)


def _cells(text: str) -> int:
    """How wide a terminal shows it."""
    if text.isascii():
        return len(text)
    return sum(map(_cells_of, text))


@cache
def _cells_of(char: str) -> int:
    return 0 if combining(char) else 2 if east_asian_width(char) in "WF" else 1
