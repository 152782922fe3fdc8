import errno
import os
import shutil
import struct
import sys

import pytest
from support import CLEAN, DIRTY, TRIM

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


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's ACLs")
def test_a_file_keeps_its_attributes_and_takes_no_default_acl(dirty):
    rows = (1, 7, -1), (2, 7, 1234), (4, 5, -1), (16, 7, -1), (32, 0, -1)
    try:
        os.setxattr(".", "system.posix_acl_default", b"\2\0\0\0" + b"".join(struct.pack("<HHi", *row) for row in rows))
        os.setxattr(NAMES[0], "user.note", b"kept")
    except OSError:
        pytest.skip("this file system has none")
    before = os.listxattr(NAMES[0])
    assert writing.replace_all(CHANGES[:1]) == {}
    assert (os.listxattr(NAMES[0]), os.getxattr(NAMES[0], "user.note")) == (before, b"kept")


def test_a_file_that_is_a_mount_point_is_written_in_place(dirty):
    command = ["unshare", "-rm", "sh", "-c"]
    if not shutil.which("unshare") or dirty.call(*command, "mount --bind 0.txt 1.txt").returncode:
        pytest.skip("nothing can be mounted here")
    done = dirty.configure(TRIM).call(*command, "mount --bind 0.txt 1.txt; ec-lint --fix 1.txt")
    assert (done.returncode, done.stderr, dirty.read("0.txt")) == (1, b"", CLEAN)
