import pytest
from support import DIRTY, TRIM, Project


class Origin(Project):
    """Stands for the repository on GitHub."""

    def add(self, files):
        return self.write(files).commit().git("rev-parse", "HEAD").decode().strip()

    def checkout(self, ref):
        """One commit and no branch of origin's, as actions/checkout leaves it."""
        clone = Project(self.root.parent / "clone").init()
        clone.git("remote", "add", "origin", self.root.as_uri())
        clone.git("fetch", "-q", "--depth=1", "origin", ref)
        clone.git("checkout", "-q", "--detach", "FETCH_HEAD")
        return clone


@pytest.fixture
def origin(tmp_path):
    """It has old violations on the first lines of `old.txt` and `edited.txt`."""
    origin = Origin(tmp_path / "origin").init().configure(TRIM)
    origin.add({"old.txt": DIRTY, "edited.txt": DIRTY})
    return origin
