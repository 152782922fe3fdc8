"""A file that is open in the editor, and what ec-lint says of it. It is judged as standard input is."""

from __future__ import annotations

import os
import re
from urllib.parse import unquote_to_bytes, urlsplit

from ec_lint.config.parser import Config
from ec_lint.config.resolver import CONFIG_NAME, read_from_disk
from ec_lint.doctor import examination
from ec_lint.files import paths, reading
from ec_lint.files.reading import Skip
from ec_lint.git import memory
from ec_lint.lsp.text import Text
from ec_lint.model import CHARSET, END_OF_LINE, RULES
from ec_lint.results import FileResult, Finding
from ec_lint.run import runner
from ec_lint.run.options import LARGEST_FILE, Options
from ec_lint.run.outcome import Outcome
from ec_lint.run.rulebook import answer_about

# An editor converts both as it loads a file.
_OF_THE_DISK = frozenset({CHARSET, END_OF_LINE})
_MOST_OF_A_RULE = 200
# With more files below a config, the doctor looks at them only when it is opened or saved.
_MOST_FILES_WHILE_TYPING = 2000


def path_of(uri: str) -> str | None:
    """None for a text that is in no file."""
    parts = urlsplit(uri)
    path = os.fsdecode(unquote_to_bytes(parts.path))
    if parts.scheme != "file" or "\0" in path:
        return None
    if parts.netloc not in ("", "localhost"):
        return os.path.normpath(f"//{parts.netloc}{path}")
    return os.path.abspath(re.sub(r"^/(?=[A-Za-z]:)", "", path) if os.name == "nt" else path)


class Buffer:
    def __init__(self, path: str, workspaces: list[str]) -> None:
        self.path = path
        self.is_config = os.path.basename(path) == CONFIG_NAME
        self.text = Text("")
        self.version: int | None = None
        # Whether it has been opened or saved since it was last judged.
        self.has_new_file = True
        self.troubles: list[str] = []
        self._workspaces = workspaces
        self._of_the_disk: list[Finding] = []
        self._has_many_files = False
        # The files that its settings were looked for in, and what each held.
        self._premises: dict[str, bytes | None] = {}

    def judged(self) -> FileResult:
        """The findings of the text, of the file on disk, and of the doctor."""
        is_new = self.has_new_file or self.has_other_settings()
        self.has_new_file, self._premises = False, {}
        if is_new:
            memory.forget()
            self._of_the_disk = self._judged_on_disk()
        outcome = self._run(self.text.data, _OF_THE_DISK)
        self.troubles = sorted(outcome.errors | outcome.warnings)
        result = self._result(outcome)
        of_the_doctor = self._examined(is_new) if self.is_config else []
        return result._replace(findings=[*self._of_the_disk, *result.findings, *of_the_doctor])

    def with_fixes(self, lines: range) -> FileResult:
        """With the text after all safe fixes, and with each fix on these lines alone."""
        return self._result(self._run(self.text.data, _OF_THE_DISK, diff=True, fixed_apart=lines))

    def has_other_settings(self) -> bool:
        return any(answer_about(path, read_from_disk) != was for path, was in self._premises.items())

    def _judged_on_disk(self) -> list[Finding]:
        try:
            data, size = (
                reading.read(os.path.realpath(self.path), LARGEST_FILE) if os.path.isfile(self.path) else (b"", 0)
            )
        except (OSError, Skip):
            return []
        return self._result(self._run(data, frozenset(RULES) - _OF_THE_DISK)).findings if len(data) == size else []

    def _run(self, data: bytes, switched_off: frozenset[str], **more: object) -> Outcome:
        self._enter_project()
        options = Options().but(switched_off=switched_off, findings_listed=_MOST_OF_A_RULE, **more)
        return runner.run_on_input(options, paths.named([self.path])[0], data, self._read_settings)

    def _result(self, outcome: Outcome) -> FileResult:
        return next(iter(outcome.results), FileResult(self.path, [], []))

    def _read_settings(self, path: str) -> bytes | None:
        self._premises[path] = answer_about(path, read_from_disk)
        return read_from_disk(path)

    def _enter_project(self) -> None:
        """The command would be run there, and default excludes go by the way from there."""
        folder = os.path.dirname(self.path)
        while not os.path.isdir(folder) and os.path.dirname(folder) != folder:
            folder = os.path.dirname(folder)
        around = [one for one in self._workspaces if self.path.startswith(os.path.join(one, "")) and os.path.isdir(one)]
        top = paths.top_of_work_tree(folder) or max(around, key=len, default=folder)
        try:
            is_there = os.path.samefile(top, os.curdir) and os.getcwd()
        except OSError:  # the working directory is gone
            is_there = False
        if not is_there:
            memory.forget()  # it holds relative paths
            paths.enter(top)

    def _examined(self, is_new: bool) -> list[Finding]:
        own = paths.named([self.path])[0]
        absolute = os.path.abspath(own)

        def read_settings(path: str) -> bytes | None:
            return self.text.data if path == absolute else read_from_disk(path)

        if is_new or not self._has_many_files:
            outcome, files = examination.examine(Options().but(paths=[os.path.dirname(own) or "."]), read_settings)
            self._has_many_files = files > _MOST_FILES_WHILE_TYPING
            if own in outcome.checked:
                return next((result.findings for result in outcome.results if result.path == own), [])
        return examination.result_of(Config(absolute, self.text.data), []).findings
