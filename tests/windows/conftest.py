import os

import pytest
from support import DIRTY, TRIM


@pytest.fixture
def sources(project):
    """One dirty file, which only a section that spells its path rightly has a rule for."""
    return project.write({".editorconfig": f"root = true\n[Src/**.py]\n{TRIM}\n", "Src/sub/m.py": DIRTY})


@pytest.fixture
def caseless(sources):
    if not os.path.exists(sources.root / "SRC"):
        pytest.skip("needs a file system that ignores letter case")
    return sources
