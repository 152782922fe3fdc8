import pytest
from lsp_client import Client
from support import SCRIPTS, TRIM


@pytest.fixture
def client(project):
    project.configure(f"{TRIM}\nindent_style = space\nindent_size = 2\ninsert_final_newline = true\nend_of_line = lf")
    with Client(SCRIPTS / "ec-lint-lsp", project.root, project.env) as client:
        yield client
    assert [message for message in client.logged if "Traceback" in message and "didChange" not in message] == []
