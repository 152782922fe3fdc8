"""The closing line of a readable report, and the counts by rule."""

from __future__ import annotations

from ec_lint.model import SAFE, UNSAFE, counted
from ec_lint.reports.report import Report


def summary(report: Report) -> str:
    sentences = [f"Fixed {counted(report.fixed, 'file')}."] if report.fixed else []
    if report.total:
        files = sum(bool(result.findings) for result in report.results)
        share = f"{files} of " if files < report.checked else ""
        where = f"in {share}{counted(max(files, report.checked), 'file')}"
        sentences.append(f"{counted(report.total, 'problem')} {'left ' if report.fixed else ''}{where}.")
        sentences.append(_fixes(report))
    elif not report.checked:
        sentences.append("No files were checked.")
    elif not report.has_rules:
        sentences.append(f"Nothing was checked: no rule applies to the {counted(report.checked, 'file')}.")
    else:
        sentences.append(f"No problems {'left ' if report.fixed else ''}in {counted(report.checked, 'file')}.")
    if report.partly_checked:
        some = counted(report.partly_checked, "file")
        sentences.append(f"In {some} the indentation was only partly checked; `--verbose` says where.")
    if report.failures:
        sentences.insert(0, f"{counted(report.failures, 'error')}: the run is incomplete.")
    return "\n".join(
        filter(None, [" ".join(filter(None, sentences)), _advice(report), report.next_step * bool(report.fixed)])
    )


def fixable(report: Report, wanted: str) -> int:
    """Not counting the files that no fix should touch."""
    tallies = (tally for result, tally in zip(report.results, report.tallies, strict=True) if not result.held_as)
    return sum(count for tally in tallies for (_, grade), count in tally.items() if grade == wanted)


def _fixes(report: Report) -> str:
    if not report.fix_flags:
        return ""
    safe, unsafe = fixable(report, SAFE), fixable(report, UNSAFE)
    parts = [f"{safe} fixable with `{report.fix_flags}`"] if safe else []
    if unsafe:
        parts.append(f"{unsafe} {'more' if safe else 'fixable'} with `{report.fix_flags} --unsafe-fixes`")
    return f"{', '.join(parts)}." if parts else "" if _held(report) else "None can be fixed automatically."


def _advice(report: Report) -> str:
    """What to write in the config, if some findings have a fix that is held back."""
    if held := _held(report):
        return f"Left alone: {held}. `ec-lint init --amend` exempts such files in .editorconfig."
    if report.fix_flags and fixable(report, UNSAFE):
        return (
            "`--diff --unsafe-fixes` shows the unsafe fixes. To keep such lines, set `ec_lint_ignore` for their files."
        )
    return ""


def _held(report: Report) -> str:
    counts: dict[str, int] = {}
    for result, tally in zip(report.results, report.tallies, strict=True):
        if result.held_as and tally:
            counts[result.held_as] = counts.get(result.held_as, 0) + sum(tally.values())
    return ", ".join(f"{count} in {group}" for group, count in sorted(counts.items(), key=lambda item: -item[1]))


def counts_by_rule(report: Report) -> list[tuple[str, int, int, int]]:
    """Each rule with its findings, its safe fixes and its files; the most frequent comes first."""
    counts: dict[str, list[int]] = {}
    for tally in report.tallies:
        for rule in {rule for rule, _ in tally}:
            counts.setdefault(rule, [0, 0, 0])[2] += 1
        for (rule, grade), count in tally.items():
            counts[rule][0] += count
            counts[rule][1] += count * (grade == SAFE)
    rows = [(rule, found, safe, files) for rule, (found, safe, files) in counts.items()]
    return sorted(rows, key=lambda row: (-row[1], row[0]))


def statistics(report: Report) -> str:
    return "".join(
        f"{found:>7}  {rule:<20} in {counted(files, 'file')}, {safe} fixable\n"
        for rule, found, safe, files in counts_by_rule(report)
    )
