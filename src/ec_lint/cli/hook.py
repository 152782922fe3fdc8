"""ec-lint install and ec-lint uninstall"""

from __future__ import annotations

import os

from ec_lint.cli import console
from ec_lint.cli.arguments import Parser
from ec_lint.cli.status import CLEAN
from ec_lint.files.paths import shown
from ec_lint.git import hook
from ec_lint.git.repository import required_repository
from ec_lint.reports.escaping import printable


def parser() -> Parser:
    parser = Parser("install", "Add a git hook that checks what is staged before each commit.")
    parser.add_argument("--fix", action="store_true", help="Let the hook make the safe fixes.")
    parser.add_argument("--changed-lines", action="store_true", help="Let the hook check only changed lines.")
    return parser


def install(arguments: list[str]) -> int:
    request = parser().read(arguments)
    repository = required_repository("install")
    path = hook.hook_path(repository)
    path = hook.find_ours(path) or path
    keeps_another = hook.install(
        repository, path, ["--fix"] * request.fix + ["--changed-lines"] * request.changed_lines
    )
    console.write(f"Installed {printable(shown(path))}.{' The hook that was there runs first.' * keeps_another}\n")
    if hook.serves_every_repository(repository):
        remedy = "`ec-lint uninstall` removes it"
        console.tell("warning", [f"a global core.hooksPath makes this hook run in every repository of yours; {remedy}"])
    return CLEAN


def uninstall(arguments: list[str]) -> int:
    Parser("uninstall", "Remove the git hook that `ec-lint install` added.").read(arguments)
    path = hook.hook_path(required_repository("uninstall"))
    ours = hook.find_ours(path)
    if ours is None:
        other = " The one that is there is another tool's, and stays." if os.path.lexists(path) else ""
        console.write(f"ec-lint has no hook installed here.{other}\n")
    else:
        restored = hook.uninstall(ours)
        console.write(f"Removed {printable(shown(ours))}.{' The hook that was there before is back.' * restored}\n")
    return CLEAN
