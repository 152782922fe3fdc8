"""What must hold between the findings of indentation and their fix, for any text."""

from ec_lint.config.settings import settings_from
from ec_lint.formatters.guidance import FormatterGuidance
from ec_lint.indent.blocks import BRACE, CLOSER, CONTINUATIONS, MEMBER
from ec_lint.indent.edits import placed
from ec_lint.indent.habits import Habits
from ec_lint.indent.outline import Outline
from ec_lint.model import SAFE, GitContext
from ec_lint.rules import indentation
from ec_lint.rules.source_file import SourceFile


def disagreements(name, data, properties):
    """The lines with a level that the safe fix moves unreported, and those that a second round would move."""
    file = SourceFile(name, data, settings_from(properties), GitContext())
    faults = indentation.check(file)
    edits = sorted(edit for fault in faults if fault.edits and fault.grade == SAFE for edit in fault.edits())
    if not edits or not file.language.has_blocks:
        return [], []
    outline = Outline(file.scan, file.language, indentation.wanted_of(file))
    with_a_level = {
        line.start
        for excerpt in placed(outline, Habits(outline), FormatterGuidance(outline), None)
        for line in excerpt.lines
        if line.role in (MEMBER, CLOSER, BRACE) and line.levels is not None and line.block.kind is not CONTINUATIONS
    }
    unreported = with_a_level.intersection(start for start, _, _ in edits) - {fault.start for fault in faults}
    text = bytearray(file.text)
    for start, end, new in reversed(edits):
        text[start:end] = new
    again = [fault.start for fault in indentation.check(file.with_data(bytes(text))) if fault.grade == SAFE]
    return _numbers(file.text, unreported), _numbers(text, again)


def _numbers(text, starts):
    return [text.count(b"\n", 0, start) + 1 for start in sorted(starts)]
