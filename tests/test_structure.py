import ast
import sys

from support import CLEAN, ROOT

SOURCE = ROOT / "src" / "ec_lint"
# A module imports only from its own layer and those after it.
LAYERS = """__init__ __main__ action cli api infer doctor run git files config
engine rules layout syntax kinds reports text results model""".split()


def test_imports_point_one_way():
    upward = []
    for path in SOURCE.rglob("*.py"):
        own = LAYERS.index(path.relative_to(SOURCE).parts[0].removesuffix(".py"))
        for node in ast.walk(ast.parse(path.read_bytes())):
            parts = (node.module or "").split(".") if isinstance(node, ast.ImportFrom) else []
            if parts[:1] == ["ec_lint"] and parts[1:] and LAYERS.index(parts[1]) < own:
                upward.append(f"{path.name} imports {node.module}")
    assert upward == []


def test_a_hook_run_on_clean_files_loads_nothing_costly(project):
    pairs = "charset = utf-8\nindent_style = space\nindent_size = 4\ntrim_trailing_whitespace = true"
    project.configure(pairs).write({"a.txt": CLEAN, "a.py": b"if a:\n    b()\n"}).init()
    program = (
        "import sys; before = set(sys.modules); from ec_lint.cli.main import main;"
        "status = main(['check', '--fix', 'a.txt', 'a.py']); print(status, *set(sys.modules) - before)"
    )
    status, *loaded = project.call(sys.executable, "-c", program).stdout.decode().splitlines()[-1].split()
    assert status == "0"
    assert "ec_lint.rules.indentation" in loaded
    costly = {"argparse", "dataclasses", "typing", "subprocess", "pathspec", "pickle", "json", "ec_lint.syntax.scan"}
    assert costly.isdisjoint(loaded)
