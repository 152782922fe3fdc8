import errno
import os

import pytest
from support import CLEAN, DIRTY

from ec_lint.files import writing

NAMES = [f"{number}.txt" for number in range(20)]
CHANGES = [(name, DIRTY, CLEAN) for name in NAMES]


@pytest.fixture
def dirty(project, monkeypatch):
    monkeypatch.chdir(project.root)
    return project.write(dict.fromkeys(NAMES, DIRTY))


def test_each_copy_is_synced_whole_before_it_takes_the_file_s_place(dirty, monkeypatch):
    synced, rename = set(), writing.system.rename

    def rename_if_synced(source, target):
        assert (os.stat(source).st_ino, len(CLEAN)) in synced
        rename(source, target)

    monkeypatch.setattr(os, "fsync", lambda file: synced.add((os.fstat(file).st_ino, os.fstat(file).st_size)))
    monkeypatch.setattr(writing.system, "rename", rename_if_synced)
    assert writing.replace_all(CHANGES) == {}
    assert {dirty.read(name) for name in NAMES} == {CLEAN}


@pytest.mark.parametrize(("code", "failed"), [(errno.EIO, NAMES[:1]), (errno.EINVAL, [])])
def test_a_failed_sync_costs_only_its_own_fix_and_a_missing_one_none(dirty, monkeypatch, code, failed):
    errors = [OSError(code, os.strerror(code))]

    def fail_once(_):
        if errors:
            raise errors.pop()

    monkeypatch.setattr(os, "fsync", fail_once)
    assert list(writing.replace_all(CHANGES)) == failed
    assert [name for name in NAMES if dirty.read(name) == DIRTY] == failed
    assert list(dirty.root.glob("*.tmp")) == []


def test_two_links_to_one_file_are_both_written(dirty):
    os.link(NAMES[0], "link")
    assert writing.replace_all([CHANGES[0], ("link", DIRTY, CLEAN)]) == {}
    assert dirty.read("link") == CLEAN
