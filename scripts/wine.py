"""Runs tests with Windows' own Python under Wine, against a wheel that is built and installed there.

With no arguments it runs tests/windows. Others go to pytest: `tests` runs all that need no git.
`--run COMMAND...` runs a command there instead, in the working directory: `--run ec-lint --fix`.

It needs Linux on x86-64 and micromamba, installs Wine with apt if that is missing, and keeps the rest in build/wine.
"""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HOME = ROOT / "build" / "wine"
PREFIX = HOME / "prefix"
PYTHON = PREFIX / "drive_c" / "python"
VERSION = "3.12"
# pip judges markers by the system that it runs on, so it would leave colorama out. Later jsonschema fails under Wine.
FOR_TESTS = ["pip", "pytest", "pytest-xdist", "colorama", "hypothesis", "editorconfig", "pyyaml", "jsonschema==4.17.3"]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
ENVIRONMENT = {
    **os.environ,
    "PYTHONDONTWRITEBYTECODE": "",
    "LC_ALL": "C.UTF-8",
    "WINEPREFIX": str(PREFIX),
    "WINEPATH": r"C:\python;C:\python\Scripts",
    "WINEDEBUG": "-all",
    # No dialogue that waits for a click, and no WMI, which hangs Python's `platform`.
    "WINEDLLOVERRIDES": "winedbg.exe,mscoree,mshtml,winemenubuilder.exe,wbemprox=d",
    "EC_LINT_OTHER_DRIVE": "D:\\",
    "EC_LINT_SHARE": r"\\server\share",
}


def run(*command):
    if status := subprocess.call(command):
        sys.exit(f"`{' '.join(map(str, command))}` failed with status {status}")


def wine(*command, cwd=ROOT):
    """Through pipes, because Python fails to start under Wine if its output is a file."""
    process = subprocess.Popen(
        ["wine", *command],
        cwd=cwd,
        env=ENVIRONMENT,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    with process:
        while output := process.stdout.read1():
            sys.stdout.buffer.write(output)
            sys.stdout.flush()
    return process.returncode


def install_wine():
    if not shutil.which("apt-get"):
        sys.exit("Wine is missing; install it")
    apt = [*["sudo"] * (os.geteuid() != 0), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    run(*apt, "update")
    run(*apt, "install", "--no-install-recommends", "wine", "wine64")


def set_up():
    if not shutil.which("micromamba"):
        sys.exit("micromamba is missing; install it, so that Windows' Python can be fetched")
    shutil.rmtree(HOME, ignore_errors=True)
    HOME.mkdir(parents=True)
    if wine("winecfg", "-v", "win10"):
        sys.exit("Wine does not start; see its messages above")
    for device, folder in (("d:", HOME / "drive_d"), ("unc/server/share", HOME / "share")):
        folder.mkdir()
        (PREFIX / "dosdevices" / device).parent.mkdir(parents=True, exist_ok=True)
        (PREFIX / "dosdevices" / device).symlink_to(folder)
    run("micromamba", "create", "-qy", "-p", PYTHON, "-c", "conda-forge", "--platform", "win-64", f"python={VERSION}")
    shutil.rmtree(PYTHON / "lib", ignore_errors=True)  # it would hide Lib
    for_windows = ["--platform", "win_amd64", "--python-version", VERSION, "--only-binary", ":all:", "--no-compile"]
    target = ["--target", PYTHON / "Lib" / "site-packages", "--no-warn-conflicts"]
    run(*PIP, "install", *target, *for_windows, *FOR_TESTS, build_wheel())


def build_wheel():
    shutil.rmtree(HOME / "wheel", ignore_errors=True)
    run(*PIP, "wheel", "--no-deps", "--wheel-dir", HOME / "wheel", ROOT)
    (wheel,) = (HOME / "wheel").iterdir()
    return wheel


def install_ec_lint():
    """With Windows' own pip, which writes ec-lint.exe."""
    pip = ["python", "-m", "pip", "--quiet", "--disable-pip-version-check", "install", "--no-index", "--no-deps"]
    if wine(*pip, "--force-reinstall", build_wheel().relative_to(ROOT)):
        sys.exit("the wheel cannot be installed under Wine; see pip's messages above")


def unless_current(step, sources):
    stamp = HOME / f"{step.__name__}.stamp"
    state = "".join(f"{path} {path.stat().st_mtime_ns}\n" for path in sorted(sources))
    if not stamp.exists() or stamp.read_text() != state:
        step()
        stamp.write_text(state)


def main(arguments):
    if (sys.platform, platform.machine()) != ("linux", "x86_64"):
        print("Skipped: Wine runs Windows' Python only on Linux for x86-64.")
        return 0
    if not shutil.which("wine"):
        install_wine()
    unless_current(set_up, [Path(__file__).resolve(), ROOT / "pyproject.toml"])
    unless_current(install_ec_lint, (ROOT / "src").rglob("*.py"))
    if arguments[:1] == ["--run"]:
        return wine(*arguments[1:], cwd=None)
    return wine("python", "-m", "pytest", "-ra", "-p", "no:cacheprovider", *(arguments or ["tests/windows"]))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
