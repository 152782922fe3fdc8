"""What a long report adds before its last line: where the findings come from, and how to go on from there."""

from __future__ import annotations

from ec_lint.model import SAFE, counted
from ec_lint.reports.escaping import printable
from ec_lint.reports.report import Report
from ec_lint.reports.summary import fixable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import Origin

_FEW_FILES = 3


def advice(report: Report) -> list[str]:
    if not report.origins:
        return []
    share = 100 * sum(origin.findings for origin in report.origins) // report.total
    lines = [f"Where {'they' if share == 100 else f'{share}% of them'} come from:"]
    for origin in report.origins:
        lines.append(f"{origin.findings:>8}  {origin.rule} in {printable(_where(origin))}")
        if origin.setting:
            lines.append(f"{'':>10}set by {printable(origin.setting)}")
            if origin.files >= _FEW_FILES and 2 * origin.files > origin.files_of_type:
                lines.append(f"{'':>10}most of these files break it: is that section meant for them?")
    return [*lines, "", "What to do next:", *(f"  {command:<21}{purpose}" for command, purpose in _steps(report)), ""]


def _where(origin: Origin) -> str:
    if origin.files == 1:
        return origin.worst
    mostly = f", mostly {'under' if origin.place.endswith('/') else 'in'} {origin.place}" if origin.place else ""
    return f"{origin.files} of {counted(origin.files_of_type, f'{origin.glob} file')}{mostly}"


def _steps(report: Report) -> list[tuple[str, str]]:
    steps = [
        ("edit .editorconfig", "where the files are right, give them a section with their own value;"),
        ("", "where they are not yours, one with `ec_lint_ignore = all`"),
        ("--statistics", "counts the findings of each rule"),
    ]
    if fixable(report, SAFE):
        steps.append(("--diff, then --fix", "shows the safe fixes, then makes them"))
    if not report.is_of_changed_lines:
        steps.append(("--changed-lines", "leaves old lines be and judges new ones; in CI, add `--since main`"))
    return steps
