import pytest


def core(project, *arguments):
    done = project.run("core", *arguments)
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout.decode().splitlines()


def test_prints_values_as_written_and_the_derived_ones(project):
    project.configure("Indent_Size = 3\ncharset = Nonsense\nOwner = Ann")
    assert core(project, "new.txt") == ["indent_size=3", "charset=nonsense", "owner=Ann", "tab_width=3"]


def test_several_files_get_headers(project):
    assert core(project.configure("k = v"), "a", "b") == ["[a]", "k=v", "[b]", "k=v"]


def test_reads_configs_of_another_name(project):
    assert core(project.configure("k = v").write({"other": "root = true\n[*]\nk = w\n"}), "-f", "other", "a") == ["k=w"]


def test_follows_an_older_specification(project):
    project.configure("k = v # why\nindent_style = tab")
    assert core(project, "a") == ["k=v # why", "indent_style=tab", "indent_size=tab"]
    assert core(project, "-b", "0.8.0", "a") == ["k=v", "indent_style=tab"]


def test_version_names_the_specification(project):
    assert core(project, "-v")[0].endswith("Specification Version 0.17.2")


@pytest.mark.parametrize("arguments", [[], ["-b", "new", "a"]])
def test_bad_usage_exits_2(project, arguments):
    assert project.run("core", *arguments).returncode == 2
