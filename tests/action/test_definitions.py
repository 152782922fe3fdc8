"""action.yml and the workflow, under the tools that check and run them."""

import json
import shutil
import sys

import pytest
import yaml
from support import CLEAN, ROOT, SCRIPTS

ACTION, WORKFLOW = ROOT / "action.yml", ROOT / ".github" / "workflows" / "ci.yml"
# On the host itself: no container engine, and nothing is fetched from GitHub.
ACT_OPTIONS = (
    *("-P", "ubuntu-latest=-self-hosted", "--no-cache-server", "--action-offline-mode"),
    *("--cache-server-addr", "127.0.0.1", "--artifact-server-addr", "127.0.0.1", "--container-daemon-socket", "-"),
)
STEPS = """\
on: push
jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - run: git clone -q --depth=1 "$ORIGIN" repository && cp -R "$SOURCE" tool
      - id: bad
        uses: ./tool
        continue-on-error: true
        with: {working-directory: repository}
      - id: clean
        uses: ./tool
        with: {working-directory: repository, paths: new.txt}
      - id: changed
        uses: ./tool
        with: {working-directory: repository, changed: files}
      - run: |
          echo "bad: ${{ steps.bad.outcome }} ${{ steps.bad.outputs.findings }}"
          echo "clean: ${{ steps.clean.outcome }} ${{ steps.clean.outputs.findings }}"
          echo "changed: ${{ steps.changed.outcome }} ${{ steps.changed.outputs.fixed }}"
"""


def tool(name):
    return shutil.which(name, path=SCRIPTS) or shutil.which(name) or pytest.skip(f"{name} is not installed")


@pytest.mark.parametrize(("schema", "path"), [("github-actions", ACTION), ("github-workflows", WORKFLOW)])
def test_definition_matches_githubs_schema(project, schema, path):
    done = project.call(tool("check-jsonschema"), "--builtin-schema", f"vendor.{schema}", path)
    assert done.returncode == 0, done.stdout


def test_zizmor_finds_nothing(project):
    done = project.call(tool("zizmor"), "--offline", ACTION, WORKFLOW)
    assert done.returncode == 0, done.stdout + done.stderr


def test_every_input_reaches_the_step_through_its_environment():
    action = yaml.safe_load(ACTION.read_bytes())
    (step,) = action["runs"]["steps"]
    assert step["env"] == {
        f"EC_LINT_{name.upper().replace('-', '_')}": f"${{{{ inputs.{name} }}}}" for name in action["inputs"]
    }
    assert "${{" not in step["run"]


def test_every_input_and_output_is_documented():
    action, page = yaml.safe_load(ACTION.read_bytes()), (ROOT / "docs" / "ci.md").read_text(encoding="utf-8")
    assert [name for name in [*action["inputs"], *action["outputs"]] if f"| `{name}` |" not in page] == []


@pytest.mark.skipif(sys.platform != "linux", reason="the workflow stands for a Linux runner")
def test_under_act_a_bad_tree_fails_a_clean_one_passes_and_changed_ignores_old_violations(project, origin, tmp_path):
    """Each step installs ec-lint, so this needs a package index."""
    act, source = tool("act"), tmp_path / "source"
    shutil.copytree(ROOT / "src", source / "src", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("action.yml", "pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    before = origin.git("rev-parse", "HEAD").decode().strip()
    origin.add({"new.txt": CLEAN})
    project.init().write({".github/workflows/lint.yml": STEPS, "event.json": json.dumps({"before": before})}).commit()
    folders = {name: str(tmp_path / name) for name in ("XDG_CACHE_HOME", "XDG_STATE_HOME")}
    places = ("--env", f"ORIGIN={origin.root.as_uri()}", "--env", f"SOURCE={source}", "--eventpath", "event.json")
    done = project.call(
        act, "push", *ACT_OPTIONS, *places, env={"ACT_DISABLE_VERSION_CHECK": "1", **folders}, input=b""
    )
    log = (done.stdout + done.stderr).decode()
    assert done.returncode == 0, log
    assert log.count("::error file=old.txt,line=1,") == 1, log
    assert all(f"| {line}" in log for line in ("bad: failure 2", "clean: success 0", "changed: success 0")), log
