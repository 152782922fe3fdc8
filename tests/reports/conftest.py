import json
import os
from pathlib import Path

import jsonschema
import pytest

SCHEMAS = {"sarif": "sarif-schema-2.1.0.json", "rdjson": "rdjson-DiagnosticResult.json"}


@pytest.fixture
def validate():
    """The schemas are other projects' files, so they are not kept here."""
    folder = os.environ.get("EC_LINT_SCHEMAS")
    if not folder:
        pytest.skip(f"EC_LINT_SCHEMAS names no folder with {' and '.join(SCHEMAS.values())}")

    def validate(name, report):
        jsonschema.validate(report, json.loads((Path(folder) / SCHEMAS[name]).read_bytes()))

    return validate
