"""final-newline: missing under `true`, present under `false`."""

from __future__ import annotations

from ec_lint.model import END_OF_LINE, ENDINGS, FINAL_NEWLINE
from ec_lint.rules.end_of_line import has_gits_endings
from ec_lint.rules.subject import Fault, Subject


def check(subject: Subject) -> list[Fault]:
    text = subject.text
    if not text or text.endswith(b"\n") == subject.settings.insert_final_newline:
        return []
    if subject.settings.insert_final_newline:
        ending = _ending_to_add(subject)
        fault = Fault(FINAL_NEWLINE, len(text), len(text), "no newline at the end of the file, expected one")
        # An ending that the file has already does it no new harm.
        risk = subject.risk_of_ending(ending)
        if risk and (b"\r" in ending) != subject.has_cr:
            return [fault.replaced_with(ending, risk)]
        return [fault.replaced_with(ending, _risk(subject, len(text)))]
    fault = Fault(FINAL_NEWLINE, len(text) - 1, len(text), "a newline at the end of the file, expected none")
    start = len(text.rstrip(b"\n"))
    return [fault.fixed_by(lambda: ((start, len(text), b""),), _risk(subject, start))]


def _ending_to_add(subject: Subject) -> bytes:
    if has_gits_endings(subject):
        return ENDINGS[subject.circumstances.checkout_ending or "lf"]
    if subject.settings.end_of_line and END_OF_LINE not in subject.circumstances.contradicted:
        return ENDINGS[subject.settings.end_of_line]
    last = subject.text.rfind(b"\n")
    return subject.ending_at(last)[-2:] if last >= 0 else b"\n"


def _risk(subject: Subject, content_end: int) -> str | None:
    kind = subject.kind
    if kind.is_source and subject.text.endswith(b"\\", 0, content_end):
        return "a backslash before a newline continues the line"
    if subject.output_kind.block_reads_final_newline and content_end and subject.scan.is_in_block(content_end - 1):
        return "the newline is part of the block scalar's value"
    if subject.text.find(b"\n", 0, content_end) < 0 and subject.template and not subject.kind.is_source:
        return "a template of one line is often printed within a line, as a mail's subject is"
    is_yaml_template = subject.template is not None and subject.output_kind.block_reads_final_newline
    if is_yaml_template and not subject.text.endswith((b"-}}", b"-%}"), 0, content_end):
        return "the template prints it"
    return kind.reads_final_newline or None
