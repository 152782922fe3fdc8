"""Reads and writes the index and its blobs, with a fixed number of calls for any number of files."""

from __future__ import annotations

from collections import Counter

from ec_lint.git import changes, dialogue
from ec_lint.git.repository import GitError, Repository
from ec_lint.git.spelling import nul_separated
from ec_lint.text.encodings import SNIFFED_BYTES

SYMBOLIC_LINK = "120000"
REGULAR_FILE = ("100644", "100755")
_CHUNK = 1 << 20
_CAT_FILE = ("cat-file", "--batch")
# In a sparse index a folder is one entry, and a file that is put beside it makes the next tree corrupt.
_UPDATE_INDEX = ("-c", "index.sparse=false", "update-index", "-z")


class Entry:
    """A plain class, since `typing` would add a tenth to a hook with --staged."""

    def __init__(self, listed: str) -> None:
        self.listed = listed
        details, _, self.name = listed.partition("\t")
        tag, self.mode, self.blob, _ = details.split()
        # The options of update-index that set its flags.
        self.flags = ("--skip-worktree",) * (tag in "Ss") + ("--assume-unchanged",) * tag.islower()


class Entries:
    """The index as it was when this was made, by the paths that reports show. Few are ever looked at."""

    def __init__(self, repository: Repository) -> None:
        fields = repository.fields("ls-files", "-z", "--stage", "-v")
        by_name = {one.partition("\t")[2]: one for one in fields}
        ways = repository.ways_to([*by_name])
        paths = repository.spelt_as_on_disk(ways)
        # The index can hold `Notes.txt` and `notes.txt` while the disk holds one. Those keep git's spelling.
        self.without_file: set[str] = set()
        if paths != ways:
            shared = {path for path, count in Counter(paths).items() if count > 1}
            self.without_file = {way for way, path in zip(ways, paths, strict=True) if path in shared and way != path}
            paths = [way if path in shared else path for way, path in zip(ways, paths, strict=True)]
        self.path_by_name = dict(zip(by_name, paths, strict=True))
        self._fields = dict(zip(paths, by_name.values(), strict=True))

    def get(self, path: str) -> Entry | None:
        """Of a path with a conflict, one of its sides."""
        return Entry(self._fields[path]) if path in self._fields else None

    def paths(self) -> list[str]:
        return list(self._fields)


def staged(repository: Repository, entries: Entries) -> dict[str, bool]:
    """The paths that differ from HEAD and from all that is being merged, and whether each has a conflict."""
    names = _differing(repository)
    for commit in changes.being_merged(repository):
        theirs = _differing(repository, commit)
        names = {name: has_conflict for name, has_conflict in names.items() if name in theirs}
    paths = entries.path_by_name
    return {paths[name]: has_conflict for name, has_conflict in names.items() if name in paths}


def _differing(repository: Repository, *commit: str) -> dict[str, bool]:
    """HEAD is not named, since it need not exist."""
    options = ("--raw", "-z", "--no-renames", "--no-abbrev", "--no-relative", "--no-color", "--diff-filter=d")
    fields = repository.fields("diff", "--cached", *options, *commit, "--")
    return {name: details.endswith("U") for details, name in zip(fields[::2], fields[1::2], strict=True)}


def blob(repository: Repository, blob_id: str, most: int) -> tuple[bytes, int]:
    """A blob and its size. Of one that has more than `most` bytes, only the start is kept."""
    with dialogue.asking(repository, _CAT_FILE, f"{blob_id}\n".encode()) as reply:
        header = reply.readline().split()
        if len(header) != 3:
            raise GitError(f"git cannot read the blob {blob_id}", "run `git fsck`")
        size = int(header[2])
        data = reply.read(size if size <= most else min(size, SNIFFED_BYTES))
        rest = size + len(b"\n") - len(data)
        while rest:
            if not (skipped := len(reply.read(min(rest, _CHUNK)))):
                raise dialogue.stopped(_CAT_FILE)
            rest -= skipped
    return data, size


def restage(repository: Repository, fixes: dict[str, tuple[Entry, bytes]]) -> list[str]:
    """Stores new content for the entries at these paths. Gives those that are left out because they had changed."""
    commands = [
        b"blob\nmark :%d\ndata %d\n%s\n" % (n, len(data), data) for n, (_, data) in enumerate(fixes.values(), 1)
    ]
    commands += [b"get-mark :%d\n" % n for n in range(1, len(fixes) + 1)]
    ids = dict(
        zip(fixes, repository.run("fast-import", "--quiet", feed=b"".join(commands)).decode().split(), strict=True)
    )
    left_out = _point_at(repository, fixes, ids)
    # Or the text from before the fix would be staged again once the commit is made.
    if lasting := repository.with_index_after_commit():
        _point_at(lasting, fixes, ids)
    return left_out


def _point_at(repository: Repository, fixes: dict[str, tuple[Entry, bytes]], ids: dict[str, str]) -> list[str]:
    now = Entries(repository)
    unchanged = {path: old for path, (old, _) in fixes.items() if (new := now.get(path)) and new.listed == old.listed}
    lines = [f"{entry.mode} {ids[path]}\t{entry.name}" for path, entry in unchanged.items()]
    repository.run(*_UPDATE_INDEX, "--index-info", feed=nul_separated(lines))
    # That has cleared their flags.
    for flag in {flag for entry in unchanged.values() for flag in entry.flags}:
        names = [entry.name for entry in unchanged.values() if flag in entry.flags]
        repository.run(*_UPDATE_INDEX, flag, "--stdin", feed=nul_separated(names))
    return [path for path in fixes if path not in unchanged]
