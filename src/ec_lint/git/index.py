"""Reads and writes the index and its blobs, with a fixed number of calls for any number of files."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ec_lint.git.repository import GitError, Repository, nul_separated
from ec_lint.text.encodings import SNIFFED_BYTES

SYMBOLIC_LINK = "120000"
REGULAR_FILE = ("100644", "100755")
_CHUNK = 1 << 20


class Entry(NamedTuple):
    mode: str
    blob: str
    skips_work_tree: bool = False


def entries(repository: Repository, names: set[str] | None = None) -> dict[str, Entry]:
    found = {}
    for field in repository.fields("ls-files", "-z", "--stage", "-t"):
        details, _, name = field.partition("\t")
        if names is None or name in names:
            tag, mode, blob, stage = details.split()
            if stage in ("0", "2"):
                found[name] = Entry(mode, blob, tag == "S")
    return found


def staged(repository: Repository) -> tuple[list[str], set[str]]:
    """The names that differ from HEAD, and those among them that have conflicts."""
    options = ("--raw", "-z", "--no-renames", "--no-abbrev", "--no-relative", "--no-color", "--diff-filter=d")
    fields = repository.fields("diff", "--cached", *options)
    changes = list(zip(fields[::2], fields[1::2], strict=True))
    return [name for _, name in changes], {name for details, name in changes if details.endswith("U")}


def blobs(repository: Repository, ids: list[str], limit: int | None = None) -> Iterator[tuple[bytes, int]]:
    """Each blob and its size. Of one that is over the limit, only the start is kept."""
    if not ids:
        return
    with repository.stream("cat-file", "--batch", feed="".join(f"{blob}\n" for blob in ids).encode()) as output:
        for blob in ids:
            header = output.readline().split()
            if len(header) != 3:
                raise GitError(f"git cannot read the blob {blob}", "run `git fsck`")
            size = int(header[2])
            data = output.read(size if limit is None or size <= limit else min(size, SNIFFED_BYTES))
            for left in range(size + 1 - len(data), 0, -_CHUNK):
                output.read(min(left, _CHUNK))
            yield data, size


def restage(repository: Repository, fixes: dict[str, tuple[Entry, bytes]]) -> list[str]:
    """Stores new content for entries, all in one write. Gives the names left out because they had changed."""
    commands = [
        b"blob\nmark :%d\ndata %d\n%s\n" % (n, len(data), data) for n, (_, data) in enumerate(fixes.values(), 1)
    ]
    commands += [b"get-mark :%d\n" % n for n in range(1, len(fixes) + 1)]
    ids = dict(
        zip(fixes, repository.run("fast-import", "--quiet", feed=b"".join(commands)).decode().split(), strict=True)
    )
    now = entries(repository, set(fixes))
    unchanged = {name: entry for name, (entry, _) in fixes.items() if now.get(name) == entry}
    lines = [f"{entry.mode} {ids[name]}\t{name}" for name, entry in unchanged.items()]
    repository.run("update-index", "-z", "--index-info", feed=nul_separated(lines))
    if sparse := [name for name, entry in unchanged.items() if entry.skips_work_tree]:
        repository.run("update-index", "-z", "--skip-worktree", "--stdin", feed=nul_separated(sparse))
    return [name for name in fixes if name not in unchanged]
