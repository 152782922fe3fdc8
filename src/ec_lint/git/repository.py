"""Finds a work tree and runs git in it. No other module starts git."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache

from ec_lint.files.paths import shown, top_of_work_tree
from ec_lint.model import EcLintError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO

# A hook is given these for its own repository; in another they would mislead git.
_OWN_REPOSITORY = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY", "GIT_PREFIX")
_DEEPEST_RECURSION = 100
_PATHSPEC_MODES = ("GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS", "GIT_DIFF_OPTS")


class GitError(EcLintError):
    def __init__(self, cause: str, remedy: str = "run `git status` to see what git needs") -> None:
        super().__init__(f"{cause}; {remedy}")
        self.cause = cause

    @property
    def means_no_repository(self) -> bool:
        return "not a git repository" in self.cause


def _own_top() -> str | None:
    if "GIT_DIR" in os.environ and "GIT_WORK_TREE" in os.environ:
        return os.path.realpath(os.environ["GIT_WORK_TREE"])
    return top_of_work_tree(os.getcwd()) or (os.getcwd() if "GIT_DIR" in os.environ else None)


@cache
def _real_folder_and_top(folder: str) -> tuple[str, str | None]:
    """Builds on the answer for the parent: resolving each folder afresh took a tenth of a run on Symfony."""
    parent, name = os.path.split(folder)
    if not name or os.name == "nt" or os.path.islink(folder) or folder.count(os.sep) > _DEEPEST_RECURSION:
        real = os.path.realpath(folder)
        return real, top_of_work_tree(real)
    real_parent, top = _real_folder_and_top(parent)
    real = os.path.join(real_parent, name)
    return real, real if os.path.lexists(os.path.join(real, ".git")) else top


class Repository:
    """Paths that go to git and come from it are relative to the top, and are called names."""

    def __init__(self, top: str) -> None:
        self.top = top
        self._environment = {key: value for key, value in os.environ.items() if key not in _PATHSPEC_MODES}
        self._environment |= {"LC_ALL": "C", "GIT_LITERAL_PATHSPECS": "1", "GIT_OPTIONAL_LOCKS": "0"}
        is_own = top == _own_top()
        for key in self._environment.keys() & _OWN_REPOSITORY:
            if not is_own:
                del self._environment[key]
            elif key in ("GIT_DIR", "GIT_WORK_TREE"):
                self._environment[key] = os.path.abspath(os.environ[key])
        self._prefixes: dict[str, str] = {}

    @staticmethod
    def top_around(folder: str) -> str | None:
        real, top = _real_folder_and_top(os.path.abspath(folder))
        own = _own_top() if "GIT_DIR" in os.environ else None
        if own and os.path.join(real, "").startswith(os.path.join(own, "")) and len(top or "") < len(own):
            return own
        return top

    @classmethod
    def around(cls, folder: str) -> Repository | None:
        top = cls.top_around(folder)
        return cls(top) if top else None

    @classmethod
    def required(cls, what: str) -> Repository:
        repository = cls.around(".")
        if repository is None:
            raise EcLintError(f"{what} needs a git repository, and this folder is in none; run it inside one")
        return repository

    def name_of(self, path: str) -> str:
        folder, name = os.path.split(path)
        if folder not in self._prefixes:
            real, top = _real_folder_and_top(os.path.abspath(folder))
            is_inside = top == self.top and real.startswith(top + os.sep)
            way = (real[len(self.top) + 1 :] if is_inside else os.path.relpath(real, self.top)).replace(os.sep, "/")
            self._prefixes[folder] = "" if way == "." else f"{way}/"
        return self._prefixes[folder] + name

    def paths_of(self, names: list[str]) -> list[str]:
        here = self.name_of("")
        if not here:
            return names
        return [name[len(here) :] if name.startswith(here) else shown(os.path.join(self.top, name)) for name in names]

    def run(self, *arguments: str, feed: bytes = b"") -> bytes:
        return _output(self._process(arguments), arguments, feed)

    def start(self, *arguments: str) -> Callable[..., list[str]]:
        """Like `fields`, but git works in the background until it is fed and the answer, or failure, is called for."""
        try:
            process = self._process(arguments)
        except GitError:
            return lambda feed=b"": self.fields(*arguments, feed=feed)
        return lambda feed=b"": _fields(_output(process, arguments, feed))

    def answer(self, *arguments: str) -> str | None:
        """For questions that git answers with no by failing silently."""
        with self._process(arguments) as process:
            output, complaint = process.communicate()
        if process.returncode > 1:
            raise _failure(arguments, complaint)
        return None if process.returncode else os.fsdecode(output).removesuffix("\n")

    def fields(self, *arguments: str, feed: bytes = b"") -> list[str]:
        """The output of a command that was given -z."""
        return _fields(self.run(*arguments, feed=feed))

    @contextmanager
    def stream(self, *arguments: str, feed: bytes) -> Iterator[IO[bytes]]:
        """For output too large to hold. A thread feeds git, which would otherwise block once both pipes are full."""
        from threading import Thread

        with self._process(arguments) as process:
            assert process.stdin and process.stdout and process.stderr
            requests, complaints, complaint = process.stdin, process.stderr, bytearray()

            def supply() -> None:
                with suppress(OSError), requests:
                    requests.write(feed)

            threads = [Thread(target=supply), Thread(target=lambda: complaint.extend(complaints.read()))]
            for thread in threads:
                thread.start()
            try:
                yield process.stdout
            finally:
                process.stdout.close()
                for thread in threads:
                    thread.join()
        if process.returncode:
            raise _failure(arguments, bytes(complaint))

    def _process(self, arguments: tuple[str, ...]) -> subprocess.Popen[bytes]:
        pipe = subprocess.PIPE
        try:
            return subprocess.Popen(
                ["git", *arguments], cwd=self.top, env=self._environment, stdin=pipe, stdout=pipe, stderr=pipe
            )
        except OSError as error:
            raise GitError(f"git cannot be run ({error.strerror})", "install git, or add it to PATH") from None


def _output(process: subprocess.Popen[bytes], arguments: tuple[str, ...], feed: bytes) -> bytes:
    with process:
        output, complaint = process.communicate(feed)
    if process.returncode:
        raise _failure(arguments, complaint)
    return output


def _fields(output: bytes) -> list[str]:
    return os.fsdecode(output).split("\0")[:-1]


def _failure(arguments: tuple[str, ...], complaint: bytes) -> GitError:
    lines = [line.strip() for line in os.fsdecode(complaint).splitlines() if line.strip()]
    said = next((line for line in lines if line.startswith(("fatal:", "error:"))), lines[0] if lines else "no message")
    cause = f"git {arguments[0]} failed ({said.removeprefix('fatal: ').removeprefix('error: ')})"
    if ".lock" in said:
        return GitError(cause, "the index is locked: let the other git process finish, or remove the lock file")
    if "dubious ownership" in said:
        return GitError(cause, f"if you trust it, run `{lines[-1]}`")
    return GitError(cause)


def nul_separated(names: list[str]) -> bytes:
    return os.fsencode("".join(f"{name}\0" for name in names))
