import json

import pytest
from click.testing import CliRunner

from evaltool.cli import main


@pytest.fixture
def evaltool(db, tmp_path, monkeypatch):
    """Runs a command in a scratch folder. Gives its JSON if it was asked for, else the result."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, fails=False):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        assert bool(result.exit_code) == fails, result.output
        return json.loads(result.stdout) if "--json" in arguments and not fails else result

    return run
