"""The Action's Python, run as the runner does once it is installed."""

import json
import re
import shlex
import sys

import pytest
from support import CLEAN, DIRTY, TRIM

ZEROS = "0" * 40
REPOSITORY = {"repository": {"default_branch": "main"}}


class Step:
    def __init__(self, project, event=None, **inputs):
        event_file, outputs, summary = (project.root.parent / name for name in ("event", "outputs", "summary"))
        event_file.write_text(json.dumps(event or {}))
        outputs.write_text("")
        summary.write_text("")
        env = {
            "GITHUB_ACTIONS": "true",
            "GITHUB_EVENT_PATH": str(event_file),
            "GITHUB_OUTPUT": str(outputs),
            "GITHUB_STEP_SUMMARY": str(summary),
            "GITHUB_WORKSPACE": str(project.root),
            "GITHUB_REF": "refs/heads/main",
            **{f"EC_LINT_{name.upper()}": value for name, value in inputs.items()},
        }
        done = project.call(sys.executable, "-I", "-m", "ec_lint.action", env=env)
        self.status, self.log, self.errors = done.returncode, done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in self.errors
        assert "a fault in ec-lint itself" not in self.errors
        self.outputs = dict(line.split("=") for line in outputs.read_text().splitlines())
        self.summary = summary.read_text(encoding="utf-8")
        self.annotated = [f"{path}:{line}" for path, line in re.findall(r"::error file=(.*?),line=(\d+)", self.log)]

    def local_arguments(self):
        return shlex.split(self.summary.splitlines()[-1])[1:]


@pytest.fixture
def dirty(project):
    return project.init().configure(TRIM).write({"a.txt": DIRTY * 2, "my docs/b.txt": DIRTY})


def branch_off(origin):
    """Two commits on `topic`, and one on `main` after it left. Gives the tips of `main` and `topic`."""
    origin.git("checkout", "-q", "-b", "topic")
    origin.add({"edited.txt": DIRTY + b"y \n"})
    topic = origin.add({"new.txt": DIRTY})
    origin.git("checkout", "-q", "main")
    return origin.add({"old.txt": CLEAN, "theirs.txt": DIRTY}), topic


def test_findings_fail_the_step_with_annotations_outputs_and_a_summary(dirty):
    step = Step(dirty)
    assert (step.status, step.outputs) == (1, {"findings": "3", "fixed": "0"})
    assert step.annotated == ["a.txt:1", "a.txt:2", "my docs/b.txt:1"]
    assert "| `trailing-whitespace` | 3 | 3 | 2 |" in step.summary
    assert step.summary.endswith("    ec-lint --fix\n")


def test_clean_tree_passes(project):
    step = Step(project.configure(TRIM))
    assert (step.status, step.outputs, step.annotated) == (0, {"findings": "0", "fixed": "0"}, [])
    assert step.summary == "### ec-lint\n\nNo problems in 1 file.\n"


def test_fix_passes_when_nothing_remains(dirty):
    step = Step(dirty, fix="true")
    assert (step.status, step.outputs, dirty.read("a.txt")) == (0, {"findings": "0", "fixed": "2"}, CLEAN * 2)


def test_fix_fails_when_something_remains(dirty):
    step = Step(dirty.write({"a.md": b"break  \nend\n"}), fix="True")
    assert (step.status, step.outputs) == (1, {"findings": "1", "fixed": "2"})


@pytest.mark.parametrize("inputs", [{"fail_on_findings": "false"}, {"args": "--exit-zero"}])
def test_findings_can_be_let_pass_but_errors_cannot(dirty, inputs):
    step = Step(dirty, **inputs)
    assert (step.status, step.outputs["findings"]) == (0, "3")
    step = Step(dirty, paths="a.txt gone", **inputs)
    assert (step.status, step.outputs["findings"]) == (2, "2")


@pytest.mark.parametrize(
    ("inputs", "findings"),
    [
        ({"paths": "a.txt"}, "2"),
        ({"paths": "a.txt 'my docs'"}, "3"),
        ({"paths": "a.txt\n\nmy docs\n"}, "3"),
        ({"paths": "my docs\n"}, "1"),
        ({"args": "--exclude 'my docs'"}, "2"),
        ({"args": "--select charset\n--quiet"}, "0"),
    ],
)
def test_paths_and_args(dirty, inputs, findings):
    step = Step(dirty, **inputs)
    assert (step.outputs["findings"], step.errors) == (findings, "")


def test_working_directory_keeps_report_paths_relative_to_the_top(dirty):
    step = Step(dirty, working_directory="my docs", sarif_file="out/report.sarif")
    (result,) = json.loads(dirty.read("my docs/out/report.sarif"))["runs"][0]["results"]
    assert result["fixes"][0]["artifactChanges"][0]["artifactLocation"]["uri"] == "my%20docs/b.txt"
    assert step.annotated == ["my docs/b.txt:1"]
    assert step.summary.endswith("    cd 'my docs' && ec-lint --fix\n")


def test_args_can_ask_for_another_report(dirty):
    step = Step(dirty, args="--format gitlab --output-file quality.json")
    assert len(json.loads(dirty.read("quality.json"))) == len(step.annotated) == 3


def test_staged_judges_what_an_earlier_step_added_and_warns_if_that_is_nothing(dirty):
    step = Step(dirty.commit(), args="--staged")
    assert (step.status, step.outputs["findings"]) == (0, "0")
    assert "::warning::ec-lint: --staged found nothing to check" in step.log
    dirty.write({"made.txt": DIRTY}).git("add", "made.txt")
    step = Step(dirty, args="--staged")
    assert (step.status, step.annotated, step.errors) == (1, ["made.txt:1"], "")


def test_summary_stays_small_whatever_is_named(dirty):
    assert len(Step(dirty, paths="a.txt\n" * 2000).summary) < 1000


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"fix": "yes"}, "write true or false"),
        ({"fail_on_findings": "0"}, "write true or false"),
        ({"changed": "true"}, "write files or lines"),
        ({"args": "--exclude 'open"}, "quote it as for a shell"),
        ({"args": "--diff"}, "takes no --diff"),
        ({"args": "--nonsense"}, "no option"),
        ({"working_directory": "gone"}, "is no folder"),
    ],
)
def test_bad_input_is_refused_in_one_line(dirty, inputs, said):
    step = Step(dirty, **inputs)
    (line,) = step.errors.splitlines()
    assert step.status == 2
    assert said in line


@pytest.mark.parametrize(
    ("changed", "expected"),
    [("files", ["edited.txt:1", "edited.txt:2", "new.txt:1"]), ("lines", ["edited.txt:2", "new.txt:1"])],
)
def test_pull_request_merged_into_a_base_that_has_moved_on(origin, changed, expected):
    stale_base = origin.git("rev-parse", "HEAD").decode().strip()
    _, topic = branch_off(origin)
    origin.git("checkout", "-q", "-b", "trial")
    origin.git("merge", "-q", "--no-edit", "topic")
    event = {"pull_request": {"base": {"sha": stale_base}, "head": {"sha": topic}}}
    assert Step(origin.checkout("trial"), event, changed=changed).annotated == expected


@pytest.mark.parametrize("kind", ["pull request's head", "new branch", "no default branch named", "manual"])
def test_branch_is_compared_with_where_it_left_the_default_branch(origin, kind):
    main, topic = branch_off(origin)
    event = {
        "pull request's head": {"pull_request": {"base": {"sha": main}, "head": {"sha": topic}}},
        "new branch": {"ref": "refs/heads/topic", "before": ZEROS, **REPOSITORY},
        "no default branch named": {"ref": "refs/heads/topic", "before": ZEROS},
        "manual": {"ref": "refs/heads/topic", **REPOSITORY},
    }[kind]
    assert Step(origin.checkout("topic"), event, changed="lines").annotated == ["edited.txt:2", "new.txt:1"]


@pytest.mark.parametrize("kind", ["push", "merge queue"])
@pytest.mark.parametrize("commits", [1, 3])
def test_every_commit_since_the_base_counts(origin, kind, commits):
    base = origin.add({"earlier.txt": DIRTY})
    for number in range(commits):
        origin.add({f"{number}.txt": DIRTY})
    event = {"before": base, **REPOSITORY} if kind == "push" else {"merge_group": {"base_sha": base}}
    step = Step(origin.checkout("main"), event, changed="files")
    assert step.annotated == [f"{number}.txt:1" for number in range(commits)]


@pytest.mark.parametrize("is_gone", [False, True])
def test_forced_push_of_a_rebased_branch_is_not_blamed_for_the_default_branch(origin, is_gone):
    _, topic = branch_off(origin)
    origin.git("rebase", "-q", "main", "topic")
    event = {"ref": "refs/heads/topic", "before": "1" * 40 if is_gone else topic, "forced": True, **REPOSITORY}
    assert Step(origin.checkout("topic"), event, changed="lines").annotated == ["edited.txt:2", "new.txt:1"]


def test_forced_push_to_the_default_branch_counts_from_the_fork(origin):
    before = origin.add({"dropped.txt": DIRTY})
    origin.git("branch", "kept")
    origin.git("reset", "-q", "--hard", "HEAD~")
    origin.add({"new.txt": DIRTY})
    event = {"before": before, "forced": True, **REPOSITORY}
    assert Step(origin.checkout("main"), event, changed="files").annotated == ["new.txt:1"]


@pytest.mark.parametrize("before", [ZEROS, "1" * 40, None])
def test_with_no_earlier_commit_everything_counts_and_the_log_says_so(origin, before):
    clone = origin.checkout("main")
    step = Step(clone, {"before": before, **REPOSITORY}, changed="lines")
    assert step.annotated == ["edited.txt:1", "old.txt:1"]
    assert "::notice::ec-lint: this event has no earlier commit" in step.log
    assert step.local_arguments() == ["--fix"]


def test_command_in_the_summary_fixes_what_was_annotated(origin):
    main, topic = branch_off(origin)
    event = {"pull_request": {"base": {"sha": main}, "head": {"sha": topic}}}
    step = Step(origin.checkout("topic"), event, changed="lines")
    origin.git("checkout", "-q", "topic")
    origin.run(*step.local_arguments())
    assert [origin.read(name) for name in ("old.txt", "edited.txt", "new.txt")] == [DIRTY, DIRTY + b"y\n", CLEAN]


def test_full_clone_needs_no_fetch(origin):
    main, topic = branch_off(origin)
    origin.git("checkout", "-q", "topic")
    event = {"pull_request": {"base": {"sha": main}, "head": {"sha": topic}}}
    assert Step(origin, event, changed="lines").annotated == ["edited.txt:2", "new.txt:1"]


def test_base_that_cannot_be_fetched_is_an_error_with_the_remedy(origin):
    event = {"pull_request": {"base": {"sha": "1" * 40}, "head": {"sha": "2" * 40}}}
    step = Step(origin.checkout("main"), event, changed="files")
    assert step.status == 2
    assert "`fetch-depth: 0`" in step.errors


def test_changed_lines_in_args_gets_the_events_base(origin):
    before = origin.git("rev-parse", "HEAD").decode().strip()
    origin.add({"edited.txt": DIRTY + b"y \n"})
    step = Step(origin.checkout("main"), {"before": before}, args="--changed-lines")
    assert step.annotated == ["edited.txt:2"]
    assert step.local_arguments() == ["--fix", "--since", before, "--changed-lines"]


def test_a_checkout_of_another_owner_is_still_listed_by_git(dirty):
    dirty.commit().write({".gitignore": "a.txt\n"}).env["GIT_TEST_ASSUME_DIFFERENT_OWNER"] = "1"
    step = Step(dirty)
    assert "a.txt:1" in step.annotated or "::warning::ec-lint: going on without git" in step.log


def test_what_goes_wrong_beside_the_findings_is_annotated(project):
    step = Step(project.configure("indent_size = wide"), paths=". gone")
    assert "::warning::ec-lint: the checkout has no .git" in step.log
    assert "::warning::ec-lint: .editorconfig:3: " in step.log
    assert "::error::ec-lint: gone: no such file" in step.log
