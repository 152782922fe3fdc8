"""The release workflow, as far as it can be tried without publishing."""

import os

import pytest
import yaml
from support import ROOT, SCRIPTS

WORKFLOW = ROOT / ".github" / "workflows" / "release.yml"
JOBS = yaml.safe_load(WORKFLOW.read_bytes())["jobs"]
pytestmark = pytest.mark.skipif(os.name != "posix", reason="the workflow runs on Linux")


@pytest.mark.parametrize(
    "checker",
    ["zizmor --offline --persona pedantic", "check-jsonschema --builtin-schema vendor.github-workflows"],
)
def test_the_workflow_passes(project, checker):
    name, *options = checker.split()
    done = project.call(SCRIPTS / name, *options, WORKFLOW)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize(("tag", "status"), [("v1.2.0", 0), ("v1.2", 1), ("v1.2.1", 1), ("v1.2.0rc1", 1)])
def test_only_the_tag_of_the_built_version_goes_on(project, tag, status):
    (step,) = (step for step in JOBS["build"]["steps"] if step.get("id") == "tag")
    project.write({"dist/ec_lint-1.2.0-py3-none-any.whl": ""})
    assert project.call("bash", "-ec", step["run"], env={"GITHUB_REF_NAME": tag}).returncode == status


def test_only_a_tested_build_is_published():
    assert [name for name, job in JOBS.items() if "id-token" in job["permissions"]] == ["publish"]
    assert (JOBS["publish"]["needs"], JOBS["test"]["needs"]) == ("test", "build")
