"""Finds a work tree and runs git in it. No other module starts git."""

from __future__ import annotations

import os
import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from threading import Thread

from ec_lint.files import programs, system
from ec_lint.files.paths import ignores_case, on_disk, real, shown, slashed, top_of_work_tree
from ec_lint.git import spelling
from ec_lint.git.memory import remembered
from ec_lint.git.spelling import checked_out, composed, decoded, fields_of
from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO

OLDEST_GIT = (2, 31)

# A hook is given these for its own repository; in another they would mislead git.
_OWN_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY", "GIT_PREFIX")
_PATHSPEC_MODES = ("GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS", "GIT_DIFF_OPTS")
_DEEPEST_RECURSION = 100
# Without it, Git for Windows leaves out paths past 260 characters.
_LONG_PATHS = ("-c", "core.longpaths=true")
_ALWAYS = {"LC_ALL": "C", "GIT_LITERAL_PATHSPECS": "1", "GIT_OPTIONAL_LOCKS": "0", "GIT_FLUSH": "1"}


class GitError(EcLintError):
    def __init__(self, cause: str, remedy: str = "run `git status` to see what git needs") -> None:
        super().__init__(f"{cause}; {remedy}")
        self.cause = cause

    @property
    def trouble(self) -> str | None:
        """What a run that can do without git has to say of this. Being in no repository is no failure."""
        is_outside = "not a git repository" in self.cause or "must be run in a work tree" in self.cause
        return None if is_outside else str(self)


class Repository:
    """Paths that go to git and come from it are relative to the top, and are called names."""

    def __init__(self, top: str, is_own: bool | None = None) -> None:
        """It `is_own` if git's variables in the environment are about this repository."""
        self.top = top
        self._environment = {key: value for key, value in os.environ.items() if key not in _PATHSPEC_MODES} | _ALWAYS
        is_own = top == _own_top() if is_own is None else is_own
        for key in self._environment.keys() & _OWN_REPOSITORY:
            if not is_own:
                del self._environment[key]
            elif key in ("GIT_DIR", "GIT_WORK_TREE"):
                self._environment[key] = os.path.abspath(os.environ[key])
        self._prefixes: dict[str, str] = {}

    def trust(self) -> None:
        """Whoever owns it; for this process and its workers. A git that heeds this only in a file still refuses."""
        count = int(os.environ.get("GIT_CONFIG_COUNT") or 0)
        setting = {f"GIT_CONFIG_KEY_{count}": "safe.directory", f"GIT_CONFIG_VALUE_{count}": slashed(self.top)}
        for environment in (os.environ, self._environment):
            environment.update(setting, GIT_CONFIG_COUNT=str(count + 1))

    def with_index_after_commit(self) -> Repository | None:
        """`git commit PATH` gives its hook an index of its own, and has the one that will stay prepared beside it."""
        folder, name = os.path.split(self._environment.get("GIT_INDEX_FILE", ""))
        prepared = os.path.join(self.top, folder, "index.lock")
        if not name.startswith("next-index-") or not os.path.isfile(prepared):
            return None
        other = Repository(self.top)
        other._environment["GIT_INDEX_FILE"] = prepared
        return other

    def name_of(self, path: str) -> str:
        folder, name = os.path.split(path)
        if folder not in self._prefixes:
            way, top = _place_of(folder)[0], os.path.join(self.top, "")
            with suppress(ValueError):  # it is on another drive
                way = way.removeprefix(top) if way.startswith(top) else os.path.relpath(way, top)
            self._prefixes[folder] = "" if way in ("", ".") else f"{slashed(way)}/"
        name = self._prefixes[folder] + name
        return name if name.isascii() else self._as_git_composes(name)

    def _as_git_composes(self, name: str) -> str:
        other = composed(name)
        if other == name or not self._precomposes:
            return name
        # The setting may have come from macOS to a system on which the two are different files.
        exists, other_exists = (system.exists(os.path.join(self.top, one)) for one in (name, other))
        return name if exists and not other_exists else other

    @cached_property
    def _precomposes(self) -> bool:
        with suppress(GitError):
            return self.answer("config", "--type=bool", "core.precomposeUnicode") == "true"
        return False

    def paths_of(self, names: list[str]) -> list[str]:
        """As reports show them."""
        return self.spelt_as_on_disk(self.ways_to(names))

    def ways_to(self, names: list[str]) -> list[str]:
        """From the working directory, in git's letter case."""
        names = checked_out(names)
        if here := self.name_of(""):
            return [name[len(here) :] if name.startswith(here) else shown(f"{self.top}/{name}") for name in names]
        return names

    def spelt_as_on_disk(self, ways: list[str]) -> list[str]:
        return on_disk(ways) if self._ignores_case else ways

    def own_path(self, path: str) -> str:
        """git knows a file only under its real path, and not through a linked folder."""
        return self.paths_of([self.name_of(path)])[0]

    @cached_property
    def _ignores_case(self) -> bool:
        return ignores_case(self.top)

    def run(self, *arguments: str, feed: bytes = b"") -> bytes:
        return self.finish(self.start(*arguments), feed)[0]

    def fields(self, *arguments: str) -> list[str]:
        """The output of a command that was given -z."""
        return fields_of(self.run(*arguments))

    def answer(self, *arguments: str) -> str | None:
        """For questions that git answers with no by failing silently."""
        with self.start(*arguments) as process:
            output, complaint = process.communicate()
        if process.returncode > 1:
            raise self._failure(process, complaint)
        return None if process.returncode else decoded(output).removesuffix("\n")

    @contextmanager
    def stream(self, *arguments: str) -> Iterator[IO[bytes]]:
        """For output too large to hold. A thread takes git's complaints, or it would block once their pipe is full."""
        with self.start(*arguments) as process:
            assert process.stdout and process.stderr
            complaints, complaint = process.stderr, bytearray()
            listener = Thread(target=lambda: complaint.extend(complaints.read()))
            listener.start()
            try:
                yield process.stdout
            finally:
                process.stdout.close()
                listener.join()
        if process.returncode:
            raise self._failure(process, bytes(complaint))

    def start(self, *arguments: str, complaints: int = subprocess.PIPE) -> subprocess.Popen[bytes]:
        git, pipe = programs.find("git"), subprocess.PIPE
        settings = _LONG_PATHS if spelling.IS_GIT_FOR_WINDOWS else ()
        try:
            if git:
                return subprocess.Popen(
                    [git, *settings, *arguments],
                    cwd=self.top,
                    env=self._environment,
                    stdin=pipe,
                    stdout=pipe,
                    stderr=complaints,
                )
        except OSError as error:
            raise GitError(f"git cannot be run ({error.strerror})", "install git, or add it to PATH") from None
        raise GitError("git cannot be run (it is not on PATH)", "install git, or add it to PATH")

    def finish(self, process: subprocess.Popen[bytes], feed: bytes = b"") -> tuple[bytes, bytes]:
        """The output of a command that was started, and its warnings."""
        with process:
            output, complaint = process.communicate(feed)
        if process.returncode:
            raise self._failure(process, complaint)
        return output, complaint

    def refuse_old_git(self) -> None:
        """Called where an old git would give a wrong answer or a puzzling one, so that other runs need not ask."""
        with self.start("version") as process:
            version = re.search(rb"(\d+)\.(\d+)", process.communicate()[0])
        if version and (int(version[1]), int(version[2])) < OLDEST_GIT:
            oldest = ".".join(map(str, OLDEST_GIT))
            raise GitError(f"git {version[0].decode()} is too old", f"install git {oldest} or later")

    def _failure(self, process: subprocess.Popen[bytes], complaint: bytes) -> GitError:
        self.refuse_old_git()
        assert isinstance(process.args, list)
        command = next(word for word in process.args[1:] if word != "-c" and "=" not in word)
        lines = [line.strip() for line in decoded(complaint).splitlines() if line.strip()] or ["no message"]
        said = next((line for line in lines if line.startswith(("fatal:", "error:"))), lines[0])
        cause = f"git {command} failed ({said.removeprefix('fatal: ').removeprefix('error: ')})"
        if ".lock" in said:
            return GitError(cause, "the index is locked: let the other git process finish, or remove the lock file")
        if "dubious ownership" in said:
            return GitError(cause, f"if you trust it, run `{lines[-1]}`")
        return GitError(cause)


@remembered
def repository_around(folder: str) -> Repository | None:
    """The innermost one. Folders of one repository get the same object."""
    resolved, top = _place_of(folder)
    own = _own_top() if "GIT_DIR" in os.environ else None
    if own and os.path.join(resolved, "").startswith(os.path.join(own, "")) and len(top or "") < len(own):
        top = own
    return _repository_at(top) if top else None


def required_repository(what: str) -> Repository:
    repository = repository_around(".")
    if repository is None:
        raise EcLintError(f"{what} needs a git repository, and this folder is in none; run it inside one")
    return repository


@remembered
def object_format() -> str:
    """The hash that names objects in the working directory's repository."""
    repository = repository_around(".")
    try:
        is_sha256 = repository is not None and repository.answer("rev-parse", "--show-object-format") == "sha256"
    except GitError:
        is_sha256 = False
    return "sha256" if is_sha256 else "sha1"


_repository_at = remembered(Repository)


@remembered
def _place_of(folder: str) -> tuple[str, str | None]:
    """A folder's real path, and the top of the work tree around it.

    It builds on the answer for the parent: resolving each folder afresh takes a tenth of a run that asks of them all.
    """
    parent, name = os.path.split(folder)
    if name in ("", ".", "..") or os.name == "nt" or os.path.islink(folder) or folder.count("/") > _DEEPEST_RECURSION:
        resolved = real(folder or ".")
        return resolved, top_of_work_tree(resolved)
    real_parent, top = _place_of(parent)
    resolved = os.path.join(real_parent, name)
    return resolved, resolved if system.exists(os.path.join(resolved, ".git")) else top


def _own_top() -> str | None:
    if "GIT_DIR" in os.environ and "GIT_WORK_TREE" in os.environ:
        return real(os.environ["GIT_WORK_TREE"])
    here, top = _place_of(".")
    if "GIT_DIR" not in os.environ:
        return top
    return _configured_top(here) or top or here


@remembered
def _configured_top(here: str) -> str | None:
    """That which `core.worktree` names. Without the setting, git would take any working directory for the top."""
    probe = Repository(here, is_own=True)
    with suppress(GitError):
        if probe.answer("config", "core.worktree") and (top := probe.answer("rev-parse", "--show-toplevel")):
            return real(top)
    return None
