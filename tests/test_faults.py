"""Whatever goes wrong, a file is wholly old or wholly new, and a run that missed something is no pass.

A fault that must strike at one moment is set off by an audit hook in the running command.
"""

import json
import os
import shutil
import signal
import subprocess
import sys

import pytest
from support import CLEAN, DIRTY, EC_LINT, TRIM

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals, limits, owners and modes")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0
MANY = [f"many/{n:03}.txt" for n in range(300)]

LAUNCHER = """
import os, signal, sys
from ec_lint.cli.main import run
from ec_lint.run import pool
PARENT = os.getpid()
{setup}
def strike(event, arguments):
    subject = str(arguments[0]) if arguments else ""
    if {when}:
        {action}
sys.addaudithook(strike)
run()
"""
# The moments of a fix: before its temporary file exists, once that is written, and as it takes the file's place.
CREATING = "event == 'open' and subject.endswith('.tmp')"
WRITTEN = "event in ('os.chmod', 'ctypes.dlopen')"  # Windows loads ctypes to compare permissions
RENAMING = "event == 'os.rename'"
SPAWNING = "pool.CAN_FORK = False; pool._WORTH_SPAWNING = pool._WORTH_FORKING"


@pytest.fixture
def dirty(project):
    return project.configure(TRIM).write({"a.txt": DIRTY, "b.txt": DIRTY})


@pytest.fixture
def many(project):
    return project.configure(TRIM).write(dict.fromkeys(MANY, DIRTY))


@pytest.fixture
def ordinary_user():
    """Arguments for a command to which permissions apply. Root gives up its capabilities, and keeps its Python."""
    if os.name != "posix":
        pytest.skip("needs modes")
    if not IS_ROOT:
        return {}
    if sys.platform != "linux":
        pytest.skip("root is bound by no permission")
    import ctypes

    prctl, drop_from_bounding_set = ctypes.CDLL(None).prctl, 24

    def give_up():
        for capability in range(4):  # chown, dac_override, dac_read_search, fowner
            prctl(drop_from_bounding_set, capability, 0, 0, 0)

    probe = "print(int(open('/proc/self/status').read().split('CapEff:')[1].split()[0], 16) & 15)"
    if subprocess.check_output([sys.executable, "-c", probe], preexec_fn=give_up) != b"0\n":
        pytest.skip("root cannot give up its capabilities here")
    return {"preexec_fn": give_up}


def struck(project, *arguments, when="False", action="pass", setup="", **more):
    code = LAUNCHER.format(setup=setup, when=when, action=action)
    done = project.call(sys.executable, "-c", code, *arguments, timeout=120, **more)
    assert b"Traceback" not in done.stderr, done.stderr
    return done


def the_error(done):
    assert done.returncode == 2, done
    (line,) = done.stderr.decode().splitlines()
    assert line.startswith("ec-lint: error: ")
    assert "a fault in ec-lint itself" not in line
    return line


def leftovers(project):
    return list(project.root.rglob("*.tmp"))


def file_size_limit(size):
    import resource

    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


@posix_only
@pytest.mark.parametrize("moment", [CREATING, WRITTEN, RENAMING, "event == 'os.remove'"])
def test_killed_during_a_fix_each_file_is_whole_and_the_next_run_finishes(dirty, moment):
    done = struck(dirty, "--fix", when=moment, action="os.kill(PARENT, signal.SIGKILL)")
    assert done.returncode == -signal.SIGKILL
    assert {dirty.read("a.txt"), dirty.read("b.txt")} <= {DIRTY, CLEAN}
    assert dirty.run("--fix").stderr == b""
    assert dirty.read("a.txt") == dirty.read("b.txt") == CLEAN


@posix_only
@pytest.mark.parametrize("moment", [CREATING, WRITTEN, RENAMING])
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", -15), ("SIGHUP", -1)])
def test_an_interrupt_lets_the_writes_under_way_finish_and_leaves_no_temporary_file(dirty, moment, name, status):
    setup = "signal.signal(signal.SIGINT, signal.default_int_handler); signal.signal(signal.SIGHUP, signal.SIG_DFL)"
    done = struck(dirty, "--fix", "a.txt", "b.txt", setup=setup, when=moment, action=f"os.kill(PARENT, signal.{name})")
    assert (done.returncode, done.stderr) == (status, b"")
    assert (dirty.read("a.txt"), dirty.read("b.txt"), leftovers(dirty)) == (CLEAN, CLEAN, [])


@linux_only
def test_ctrl_c_stops_the_workers_with_every_file_whole(many):
    done = struck(
        many,
        *("--fix", "--jobs", "2"),
        setup="signal.signal(signal.SIGINT, signal.default_int_handler)",
        when=f"{RENAMING} and arguments[1] == {MANY[150]!r} and os.getpid() != PARENT",
        action="os.killpg(PARENT, signal.SIGINT)",
        start_new_session=True,
    )
    assert (done.returncode, done.stderr) == (130, b"")
    assert {many.read(name) for name in MANY} <= {DIRTY, CLEAN}
    assert (many.read(MANY[150]), leftovers(many)) == (CLEAN, [])


@posix_only
@pytest.mark.parametrize("is_linked", [False, True])
def test_a_write_that_stops_half_way_leaves_the_old_file_and_the_rest_is_fixed(dirty, is_linked):
    dirty.write({"a.txt": DIRTY * 5000})
    if is_linked:
        os.link(dirty.root / "a.txt", dirty.root.parent / "link")
    assert "a.txt: the fix cannot be written" in the_error(dirty.run("--fix", **file_size_limit(4096)))
    assert (dirty.read("a.txt"), dirty.read("b.txt"), leftovers(dirty)) == (DIRTY * 5000, CLEAN, [])


@linux_only
@pytest.mark.parametrize(("size", "link"), [("80k", ":"), ("160k", "ln a.txt ../disk/link.png")])
def test_a_full_disk_leaves_the_old_file_and_the_rest_is_fixed(project, size, link):
    """With a hard link there is room for the temporary copy, and the disk fills while the file itself grows."""
    project.configure("end_of_line = crlf").write({"source/a.txt": b"\n" * 45_000, "source/b.txt": CLEAN, "disk/x": ""})
    mount = f"mount -t tmpfs -o size={size} tmpfs disk"
    if not shutil.which("unshare") or project.call("unshare", "-rm", "sh", "-c", mount).returncode:
        pytest.skip("no small file system can be mounted here")
    script = f"{mount}; cd disk; cp ../source/* .; {link}; ec-lint --fix .; s=$?; cp -R . ../after; exit $s"
    error = the_error(project.call("unshare", "-rm", "sh", "-c", script))
    assert "a.txt: the fix cannot be written (No space left on device); free some space" in error
    assert (project.read("after/a.txt"), project.read("after/b.txt")) == (b"\n" * 45_000, b"x\r\n")
    assert leftovers(project) == []


@posix_only
def test_no_room_for_the_fixed_blobs_leaves_index_and_work_tree_as_they_were(dirty):
    content = os.urandom(20_000).hex().encode() + DIRTY
    dirty.init().write({"a.txt": content}).git("add", "-A")
    assert "nothing was fixed" in the_error(dirty.run("--staged", "--fix", **file_size_limit(4096)))
    assert dirty.git("show", ":a.txt") == dirty.read("a.txt") == content


@linux_only
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_report_that_does_not_fit_is_an_error(many, unbuffered):
    for target, more in (("/dev/full", {}), ("../report", file_size_limit(1000))):
        done = many.call("sh", "-c", f"ec-lint --exit-zero >{target}", env={"PYTHONUNBUFFERED": unbuffered}, **more)
        assert "the output" in the_error(done)


@pytest.mark.parametrize("moment", [CREATING, WRITTEN])
def test_a_file_that_changed_after_it_was_read_keeps_the_change(dirty, moment):
    edit = "with open('a.txt', 'wb') as file: file.write(b'y \\n')"
    done = struck(dirty, "--fix", "a.txt", "b.txt", when=moment, action=edit)
    assert "a.txt: the file changed after it was read" in the_error(done)
    assert (dirty.read("a.txt"), dirty.read("b.txt"), leftovers(dirty)) == (b"y \n", CLEAN, [])


def test_a_file_that_was_staged_anew_after_it_was_read_keeps_the_change(dirty):
    dirty.init().git("add", "-A")
    when = "event == 'subprocess.Popen' and 'fast-import' in arguments[1]"
    done = struck(dirty.write({"a.txt": b"y \n"}), "--staged", "--fix", when=when, action="os.system('git add a.txt')")
    assert "a.txt: it was staged anew" in the_error(done)
    assert (dirty.git("show", ":a.txt"), dirty.git("show", ":b.txt")) == (b"y \n", CLEAN)


@posix_only
@pytest.mark.parametrize("moment", ["event == 'open' and subject == 'a.txt'", CREATING, WRITTEN])
def test_a_file_that_vanishes_is_an_error_and_is_not_brought_back(dirty, moment):
    done = struck(
        dirty, "--fix", "a.txt", "b.txt", when=f"{moment} and os.path.exists('a.txt')", action="os.unlink('a.txt')"
    )
    assert "a.txt" in the_error(done)
    assert sorted(os.listdir(dirty.root)) == [".editorconfig", "b.txt"]
    assert dirty.read("b.txt") == CLEAN


def test_a_read_only_file_is_reported_and_not_replaced(dirty):
    (dirty.root / "a.txt").chmod(0o444)
    done = dirty.run("--fix")
    assert "a.txt: the file is read-only" in the_error(done)
    assert b"a.txt:1:2" in done.stdout
    assert (dirty.read("a.txt"), dirty.read("b.txt")) == (DIRTY, CLEAN)


def test_a_read_only_folder(dirty, ordinary_user):
    (dirty.write({"locked/c.txt": DIRTY}).root / "locked").chmod(0o555)
    assert "locked/c.txt: the fix cannot be written" in the_error(dirty.run("--fix", **ordinary_user))
    assert (dirty.read("locked/c.txt"), dirty.read("b.txt"), leftovers(dirty)) == (DIRTY, CLEAN, [])


@pytest.mark.parametrize("is_tracked", [False, True], ids=["walked", "tracked"])
@pytest.mark.parametrize("name", ["sub/c.txt", "sub", "sub/.editorconfig"])
def test_what_is_unreadable_is_named_and_the_rest_is_checked(dirty, ordinary_user, name, is_tracked):
    dirty.write({"sub/c.txt": CLEAN} | ({name: "# fine\n"} if name.endswith("config") else {}))
    if is_tracked:
        dirty.init().commit()
    (dirty.root / name).chmod(0)
    done = dirty.run("--exit-zero", **ordinary_user)
    (dirty.root / name).chmod(0o700)
    assert name in the_error(done)
    assert b"b.txt:1:2" in done.stdout


@pytest.mark.parametrize("options", [[], ["--since", "HEAD"]])
def test_an_untracked_folder_that_cannot_be_read_is_an_error_unless_it_is_excluded(dirty, ordinary_user, options):
    (dirty.init().commit().write({"closed/c.txt": DIRTY}).root / "closed").chmod(0)
    done, excluded = (dirty.run(*options, *more, **ordinary_user) for more in ([], ["--exclude", "closed"]))
    (dirty.root / "closed").chmod(0o700)
    assert "closed: the folder cannot be read" in the_error(done)
    assert excluded.stderr == b""


@linux_only
def test_a_worker_that_dies_costs_only_the_file_that_killed_it(many):
    when = f"event == 'open' and subject == {MANY[150]!r} and os.getpid() != PARENT"
    done = struck(many, "--jobs", "2", "--format", "json", when=when, action="os.kill(os.getpid(), signal.SIGKILL)")
    assert f"{MANY[150]}: a worker process died" in the_error(done)
    assert [found["path"] for found in json.loads(done.stdout)["findings"]] == MANY[:150] + MANY[151:]


@linux_only
def test_a_worker_that_dies_once_is_no_pass_although_every_file_is_clean(many):
    many.write(dict.fromkeys(MANY, CLEAN))
    when = f"event == 'open' and subject == {MANY[150]!r} and not os.path.exists('../died')"
    action = "os.mkdir('../died'); os.kill(os.getpid(), signal.SIGKILL)"
    done = struck(many, "--jobs", "2", "--format", "json", "many", when=when, action=action)
    assert "a worker process died" in the_error(done)
    assert json.loads(done.stdout)["summary"]["checked"] == len(MANY)


@pytest.mark.parametrize("options", ["--format json", "--diff", "--fix --format json", "--staged --fix --format json"])
def test_spawned_workers_forked_workers_and_none_give_the_same(many, options):
    files = {name: b"%d \n" % n if n % 3 else CLEAN for n, name in enumerate(MANY)}
    files |= {"many/.editorconfig": "[*]\nindent_size = wide\nmax_line_length = 2\n", "many/binary": b"\0"}
    is_start = "event == 'os.fork' or event == 'subprocess.Popen' and 'serve_spawned' in str(arguments)"
    results = []
    many.init()
    for jobs, setup in (("1", ""), ("2", ""), ("2", SPAWNING)):
        many.write(files).git("add", "-A")
        done = struck(many, "--jobs", jobs, *options.split(), setup=setup, when=is_start, action="os.write(2, b'@')")
        assert done.returncode == 1
        if jobs == "1" or setup or sys.platform == "linux":
            assert done.stderr.startswith(b"@@") == (jobs == "2")
        contents = [many.read(name) for name in MANY]
        results.append((done.stdout, done.stderr.lstrip(b"@"), contents, many.git("ls-files", "--stage")))
    assert results[0] == results[1] == results[2]


@pytest.mark.parametrize(("pairs", "fixed"), [(TRIM, CLEAN), ("end_of_line = crlf", b"x \r\n")])
def test_hard_links_survive_a_fix(dirty, pairs, fixed):
    link = dirty.root.parent / "link"
    os.link(dirty.root / "a.txt", link)
    assert dirty.configure(pairs).run("--fix", "a.txt").returncode == 1
    assert link.samefile(dirty.root / "a.txt")
    assert (link.read_bytes(), leftovers(dirty)) == (fixed, [])


def test_two_names_of_one_file_are_fixed_without_an_error(dirty):
    os.link(dirty.root / "a.txt", dirty.root / "c.txt")
    done = dirty.run("--fix")
    assert (done.returncode, done.stderr, dirty.read("c.txt")) == (1, b"", CLEAN)


@pytest.mark.skipif(not IS_ROOT, reason="only root can give a file away")
@pytest.mark.parametrize("may_chown", [True, False])
def test_owner_and_mode_survive_a_fix(dirty, request, may_chown):
    path = dirty.root / "a.txt"
    os.chown(path, 1234, 5678)
    path.chmod(0o766)
    assert dirty.run("--fix", **{} if may_chown else request.getfixturevalue("ordinary_user")).returncode == 1
    status = path.stat()
    assert (status.st_uid, status.st_gid, status.st_mode & 0o7777) == (1234, 5678, 0o766)
    assert (path.read_bytes(), leftovers(dirty)) == (CLEAN, [])


def test_a_file_with_nothing_to_fix_is_not_touched(dirty):
    path = dirty.write({"a.txt": CLEAN}).root / "a.txt"
    os.utime(path, (1e9, 1e9))
    dirty.run("--fix")
    assert path.stat().st_mtime == 1e9


@linux_only
@pytest.mark.parametrize("way", ["walked", "listed", "named", "staged"])
@pytest.mark.parametrize(
    "locale",
    [{"LC_ALL": "C.UTF-8"}, {"LC_ALL": "C"}, {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}],
    ids=["UTF-8", "C", "strictly ASCII"],
)
def test_names_that_are_not_utf8_or_not_ascii_work_in_any_locale(project, way, locale):
    names = [os.fsdecode(name) for name in (b"caf\xe9/\xff.txt", "日本.txt".encode())]
    project.configure(TRIM).write(dict.fromkeys(names, "é \n"))
    if way != "walked":
        project.init().git("add", "-A")
    arguments = {"named": names, "staged": ["--staged"]}.get(way, [])
    done = project.run(*arguments, env=locale)
    assert (done.returncode, done.stderr, done.stdout.count(b".txt:1:2")) == (1, b"", 2)
    assert len(project.findings(*arguments, env=locale)) == 2
    project.run("--fix", *arguments, env=locale)
    assert {project.read(name) for name in names} == {"é\n".encode()}


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("", 1),
        ("--fix", 1),
        ("--diff --quiet", 1),
        ("--list-files", 0),
        ("--help", 0),
        ("--version", 0),
        ("core -v", 0),
    ],
)
def test_a_closed_pipe_changes_neither_the_work_nor_the_status(dirty, arguments, status):
    reader, writer = os.pipe()
    os.close(reader)
    env = {**dirty.env, "PYTHONUNBUFFERED": ""}
    done = subprocess.run([EC_LINT, *arguments.split()], cwd=dirty.root, env=env, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (status, b"")
    assert dirty.read("b.txt") == (CLEAN if arguments == "--fix" else DIRTY)


@posix_only
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_pipe_that_does_not_block_gets_the_whole_report(dirty, unbuffered):
    dirty.env["PYTHONUNBUFFERED"] = unbuffered
    dirty.write({"a.txt": DIRTY * 20_000})
    done = dirty.run("--format", "concise", "a.txt", preexec_fn=lambda: os.set_blocking(1, False))
    assert (done.returncode, done.stderr, done.stdout.count(b"\n")) == (1, b"", 20_000)


@posix_only
def test_closed_streams(dirty):
    assert dirty.call("sh", "-c", "ec-lint >&- 2>&- <&-").returncode == 1
    done = dirty.call("sh", "-c", "ec-lint --format json a.txt missing 2>&-")
    assert (done.returncode, len(json.loads(done.stdout)["findings"])) == (2, 1)


@posix_only
def test_a_working_directory_that_is_gone(project):
    assert "working directory is gone" in the_error(project.call("sh", "-c", "mkdir x; cd x; rmdir ../x; ec-lint"))


def test_without_git_a_plain_folder_needs_no_word_of_it(dirty):
    done = dirty.run("--fix", env={"PATH": str(dirty.root)})
    assert (done.returncode, done.stderr, dirty.read("a.txt")) == (1, b"", CLEAN)


def test_without_git_a_repository_is_walked_with_one_warning(dirty):
    dirty.init().write({".gitignore": "b.txt\n"})
    done = dirty.run("--fix", env={"PATH": str(dirty.root)})
    (warning,) = done.stderr.splitlines()
    assert b"warning: going on without git" in warning
    assert (done.returncode, dirty.read("a.txt"), dirty.read("b.txt")) == (1, CLEAN, DIRTY)


@pytest.mark.parametrize(
    "arguments", ["--staged", "--since main", "--changed-lines", "--changed-lines a.txt", "install"]
)
def test_without_git_what_needs_it_is_an_error(dirty, arguments):
    assert "install git" in the_error(dirty.init().run(*arguments.split(), env={"PATH": str(dirty.root)}))


@pytest.mark.skipif(not IS_ROOT, reason="only root can give a folder away")
def test_a_repository_of_dubious_ownership_is_walked_with_one_warning(dirty):
    os.chown(dirty.init().root, 1234, 5678)
    done = dirty.run()
    (warning,) = done.stderr.splitlines()
    assert b"safe.directory" in warning
    assert (done.returncode, b"b.txt:1:2" in done.stdout) == (1, True)
    assert "safe.directory" in the_error(dirty.run("--staged"))


@posix_only
def test_more_repositories_than_there_are_file_descriptors_for(project):
    import resource

    names = [f"repository-{number:02}" for number in range(12)]
    project.configure(TRIM).write({f"{name}/a.txt": DIRTY for name in names})
    for name in names:
        project.git("init", "-q", name)
    done = project.run(
        "--format", "concise", *names, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32))
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert [line.split("/")[0] for line in done.stdout.decode().splitlines()] == names
