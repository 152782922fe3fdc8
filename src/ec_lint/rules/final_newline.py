"""final-newline: missing under `true`, present under `false`."""

from __future__ import annotations

from ec_lint.model import END_OF_LINE, ENDINGS, FINAL_NEWLINE
from ec_lint.rules.end_of_line import has_gits_endings
from ec_lint.rules.fault import Fault
from ec_lint.rules.source_file import SourceFile


def check(file: SourceFile) -> list[Fault]:
    text = file.text
    if not text or text.endswith(b"\n") == file.settings.insert_final_newline:
        return []
    if file.settings.insert_final_newline:
        ending = _ending_to_add(file)
        fault = Fault(FINAL_NEWLINE, len(text), len(text), "no newline at the end of the file, expected one")
        # An ending that the file has already does it no new harm.
        risk = file.risk_of_ending(ending)
        if risk and (b"\r" in ending) != file.has_cr:
            return [fault.replaced_with(ending, risk)]
        return [fault.replaced_with(ending, _risk(file, len(text)))]
    fault = Fault(FINAL_NEWLINE, len(text) - 1, len(text), "a newline at the end of the file, expected none")
    start = len(text.rstrip(b"\n"))
    return [fault.fixed_by(lambda: ((start, len(text), b""),), _risk(file, start))]


def _ending_to_add(file: SourceFile) -> bytes:
    if has_gits_endings(file):
        return ENDINGS[file.git_context.checkout_ending or "lf"]
    if file.settings.end_of_line and END_OF_LINE not in file.git_context.contradicted:
        return ENDINGS[file.settings.end_of_line]
    last = file.text.rfind(b"\n")
    return file.ending_at(last)[-2:] if last >= 0 else b"\n"


def _risk(file: SourceFile, content_end: int) -> str | None:
    kind = file.kind
    if kind.is_source and file.text.endswith(b"\\", 0, content_end):
        return "a backslash before a newline continues the line"
    if file.output_kind.block_reads_final_newline and content_end and file.scan.is_in_block(content_end - 1):
        return "the newline is part of the block scalar's value"
    if file.text.find(b"\n", 0, content_end) < 0 and file.template and not file.kind.is_source:
        return "a template of one line is often printed within a line, as a mail's subject is"
    is_yaml_template = file.template is not None and file.output_kind.block_reads_final_newline
    if is_yaml_template and not file.text.endswith((b"-}}", b"-%}"), 0, content_end):
        return "the template prints it"
    if content_end and file.text[content_end - 1] not in b" \t" and (reason := file.why_carried(content_end - 1)):
        return reason
    return kind.reads_final_newline or None
