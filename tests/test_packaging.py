"""Each way of installing gives an ec-lint that works away from the checkout."""

import os
import shutil
import sys
import sysconfig
import venv
import zipfile

import pytest
from lsp_client import Client
from published import publish
from support import CLEAN, DIRTY, ROOT, TRIM

import ec_lint

# In one process, so that the wheel is built once.
pytestmark = pytest.mark.xdist_group("packaging")


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return publish(tmp_path_factory.mktemp("source"))


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    source.git("archive", "--output", str(folder / "source.tar"), "HEAD")
    pip(source, "wheel", "--no-deps", "--wheel-dir", folder, folder / "source.tar")
    (built,) = folder.glob("*.whl")
    return built


def pip(project, *arguments):
    done = project.call(sys.executable, "-m", "pip", *arguments)
    assert done.returncode == 0, done.stderr


def installed(project, folder, requirement):
    """The scripts folder of a new environment, whose name needs quoting."""
    folder /= "it's here"
    venv.create(folder, symlinks=os.name == "posix")
    scripts = folder / os.path.basename(sysconfig.get_path("scripts"))
    pip(project, "--python", folder, "install", "--no-compile", requirement)
    return scripts


def assert_does_the_main_job(project, scripts):
    project.configure(f"{TRIM}\nindent_style = space\nindent_size = 4")
    project.write({"f.txt": DIRTY, "a.py": b"if a:\n\tb()\n", "ignored.txt": DIRTY, ".gitignore": "ignored.txt\n"})
    found = project.call(scripts / "ec-lint", "--format", "concise")
    assert (found.returncode, found.stderr) == (1, b"")
    assert [line.split(b":")[0] for line in found.stdout.splitlines()] == [b"a.py", b"f.txt"]
    assert project.call(scripts / "ec-lint", "--fix").returncode == 1
    assert (project.read("f.txt"), project.read("a.py")) == (CLEAN, b"if a:\n    b()\n")
    assert project.call(scripts / "python", "-m", "ec_lint").returncode == 0
    with Client(scripts / "ec-lint-lsp", project.root, project.env) as editor:
        assert [one["code"] for one in editor.open("f.txt", "x \n")] == ["trailing-whitespace"]
    where = project.call(scripts / "python", "-c", "import ec_lint; print(ec_lint.__file__)").stdout
    assert b"it's here" in where


def test_the_wheel_is_pure_python_and_holds_the_whole_package(wheel):
    assert wheel.name == f"ec_lint-{ec_lint.__version__}-py3-none-any.whl"
    with zipfile.ZipFile(wheel) as archive:
        names = {name for name in archive.namelist() if ".dist-info/" not in name}
    modules = {file.relative_to(ROOT / "src").as_posix() for file in (ROOT / "src").rglob("*.py")}
    assert names == {*modules, "ec_lint/py.typed"}


def test_a_wheel_built_from_git_archive_does_the_main_job(wheel, project, tmp_path):
    assert_does_the_main_job(project, installed(project, tmp_path, wheel))


def test_an_install_from_a_git_url_does_the_main_job_and_its_hook_notices_its_removal(source, project, tmp_path):
    scripts = installed(project, tmp_path, f"git+{source.root.as_uri()}")
    assert_does_the_main_job(project, scripts)

    project.init().call(scripts / "ec-lint", "install", check=True)
    project.write({"f.txt": DIRTY}).git("add", "-A")
    folders = project.env["PATH"].split(os.pathsep)
    project.env["PATH"] = os.pathsep.join(folder for folder in folders if not shutil.which("ec-lint", path=folder))
    assert b"f.txt:1:2" in project.call("git", "commit", "-m", "first").stderr
    pip(project, "--python", scripts.parent, "uninstall", "--yes", "ec-lint")
    assert b"ec-lint is gone" in project.call("git", "commit", "-m", "first").stderr
