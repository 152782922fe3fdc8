import ast
import sys
from graphlib import TopologicalSorter

from support import CLEAN, ROOT

SOURCE = ROOT / "src" / "ec_lint"
# A module imports only from its own layer and those after it.
LAYERS = """__init__ __main__ action cli lsp api infer doctor run git files config
engine rules formatters indent templates languages syntax kinds reports text results model""".split()


def name_of(path):
    return ".".join(path.relative_to(SOURCE.parent).with_suffix("").parts).removesuffix(".__init__")


PATHS = {name_of(path): path for path in SOURCE.rglob("*.py")}
TREES = {name: ast.parse(path.read_bytes()) for name, path in PATHS.items()}


def imports_of(name):
    """Wherever they stand: at the top, in a function, for the type checker, or in a table of modules to load."""
    nodes = list(ast.walk(TREES[name]))
    has_table = any(isinstance(node, ast.Name) and node.id in ("__import__", "import_module") for node in nodes)
    found = set()
    for node in nodes:
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            found |= {one if (one := f"{node.module}.{alias.name}") in TREES else node.module for alias in node.names}
        elif has_table and isinstance(node, ast.Constant):
            found.add(f"{name.rpartition('.')[0]}.{node.value}")
    return found & TREES.keys() - {name}


def layer_of(name):
    return LAYERS.index(name.split(".")[1]) if "." in name else 0


def test_imports_point_one_way():
    # The package itself is imported only for its version, and `system` stands in for a part of `os`.
    pairs = [
        (name, other)
        for name in TREES
        for other in imports_of(name)
        if other not in ("ec_lint", "ec_lint.files.system")
    ]
    assert [pair for pair in pairs if layer_of(pair[1]) < layer_of(pair[0])] == []


def test_no_import_leads_back_to_where_it_stands():
    graph = {name: imports_of(name) for name in TREES}
    assert {"ec_lint.cli.doctor", "ec_lint.cli.console"} <= graph["ec_lint.cli.main"]
    assert "ec_lint.run.workers" in graph["ec_lint.run.pool"]
    TopologicalSorter(graph).prepare()


def test_a_late_import_says_why():
    unexplained = []
    for name, tree in TREES.items():
        lines = PATHS[name].read_text(encoding="utf-8").splitlines()
        functions = [node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)]
        late = [node for one in functions for node in ast.walk(one) if isinstance(node, ast.Import | ast.ImportFrom)]
        unexplained += [
            f"{name}:{node.lineno}" for node in late if "#" not in "".join(lines[node.lineno - 2 : node.lineno])
        ]
    assert unexplained == []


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
    costly = {"argparse", "dataclasses", "typing", "subprocess", "pathspec", "pickle", "json", "hashlib", "yaml"}
    assert costly.isdisjoint(loaded)
    not_needed = (
        "git",
        "formatters",
        "templates",
        "doctor",
        "infer",
        "lsp",
        "run.cache",
        "indent.styles",
        "engine.fix",
    )
    assert [name for name in loaded if name.removeprefix("ec_lint.").startswith(not_needed)] == []
    assert sum(name.startswith("ec_lint") for name in loaded) <= 85  # each costs half a percent of a hook run
