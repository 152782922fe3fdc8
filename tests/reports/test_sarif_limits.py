import json

import pytest


@pytest.mark.parametrize(("findings", "warnings"), [(5_000, 0), (5_001, 1)])
def test_sarif_warns_where_github_would_drop_results(project, findings, warnings):
    done = project.configure("max_line_length = 1").write({"a.txt": b"xx\n" * findings}).run("--format=sarif", "a.txt")
    (run,) = json.loads(done.stdout)["runs"]
    assert len(run["results"]) == findings
    assert len(run["invocations"][0]["toolExecutionNotifications"]) == warnings
    assert done.stderr.count(b"has 5001 findings, and GitHub keeps only 5000") == warnings
