"""The project as its users get it: a git repository of its own."""

import shutil

from support import ROOT, Project


def publish(folder):
    """From the working tree's files, so that what is tested does not depend on HEAD."""
    shutil.copytree(ROOT / "src", folder / "src", ignore=shutil.ignore_patterns("__pycache__"))
    for file in ROOT.iterdir():
        if file.is_file() and file.name != ".git":
            shutil.copy(file, folder)
    return Project(folder).init().commit()
