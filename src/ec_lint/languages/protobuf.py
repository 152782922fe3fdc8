"""Protocol Buffers."""

from __future__ import annotations

from ec_lint.languages import styles
from ec_lint.languages.families.terminators import Terminators
from ec_lint.languages.language import Language
from ec_lint.syntax import forms

PROTOBUF = Language(
    "Protocol Buffers",
    (*forms.SLASH_COMMENTS, *forms.PLAIN_STRINGS),
    Terminators(rb"[=\[]|returns\b"),
    # The value of an option:  `= {`
    before_list=rb"[=:\[,]",
    styles=(*styles.BASIC, styles.DEEP_LIST),
)
