"""shfmt reads `.editorconfig`, unless it is given a flag for formatting."""

from __future__ import annotations

import re

from ec_lint.formatters.use import WRITTEN, Setting, Use

_FORMATTING = (
    r"(?:^| )--?(?:i|ln|bn|ci|sr|kp|fn|p|indent|language-dialect|posix|\w+-(?:indent|line|redirects|padding))\b"
)
_SIZE_OF_SPACES = "8"


def read(use: Use) -> None:
    hook = use.hook
    given = hook.get("args") if hook else None
    arguments = " ".join(map(str, given)) if isinstance(given, list) else ""
    if hook and hook.document and re.search(_FORMATTING, arguments):
        use.reads, line = (), hook.document.line_of("shfmt", "args")
        if size := re.search(r"--?(?:i|indent)[ =]?([1-9]\d*)", arguments):
            pairs = {"indent_style": "space", "indent_size": size[1]}
            use.written += [Setting(key, value, WRITTEN, hook.path, line, "-i") for key, value in pairs.items()]
    elif use.properties.get("indent_style") == "space":
        use.defaults = use.defaults | {"indent_size": _SIZE_OF_SPACES}
