"""What a long report adds before its last line: where the findings come from, and how to go on from there."""

from __future__ import annotations

from ec_lint.model import SAFE, counted
from ec_lint.reports.escaping import printable
from ec_lint.reports.report import Report
from ec_lint.reports.summary import fixable

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.results import Hotspot

_FEW_FILES = 3


def advice(report: Report) -> list[str]:
    if not report.hotspots:
        return []
    share = 100 * sum(hotspot.findings for hotspot in report.hotspots) // report.total
    lines = [f"Where {'they' if share == 100 else f'{share}% of them'} come from:"]
    for hotspot in report.hotspots:
        lines.append(f"{hotspot.findings:>8}  {hotspot.rule} in {printable(_where(hotspot))}")
        if hotspot.setting:
            lines.append(f"{'':>10}set by {printable(hotspot.setting)}")
            if hotspot.files >= _FEW_FILES and 2 * hotspot.files > hotspot.files_of_type:
                lines.append(f"{'':>10}most of these files break it: is that section meant for them?")
    return [*lines, "", "What to do next:", *(f"  {command:<22}{purpose}" for command, purpose in _steps(report)), ""]


def _where(hotspot: Hotspot) -> str:
    if hotspot.files == 1:
        return hotspot.worst
    mostly = f", mostly {'under' if hotspot.place.endswith('/') else 'in'} {hotspot.place}" if hotspot.place else ""
    return f"{hotspot.files} of {counted(hotspot.files_of_type, f'{hotspot.glob} file')}{mostly}"


def _steps(report: Report) -> list[tuple[str, str]]:
    steps = [("ec-lint init --amend", "adds sections for test data, copied code and files with a style of their own")]
    steps.append(("edit .editorconfig", "`ec_lint_ignore = all` skips other files that are not yours"))
    if fixable(report, SAFE):
        steps.append(("ec-lint --fix", "makes the safe fixes; `ec-lint --diff` shows them first"))
    if not report.is_of_changed_lines:
        steps.append(("--changed-lines", "checks only the lines that you changed; in CI, add `--since main`"))
    return steps
