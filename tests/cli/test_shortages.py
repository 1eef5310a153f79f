import errno
import tempfile
from pathlib import Path

import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from evaltool.cli import common
from evaltool.models import Database
from evaltool.services.storage import sql


def failing(error):
    def fail(*_, **__):
        raise error

    return fail


@pytest.fixture(autouse=True)
def ratings(evaltool):
    Path("ratings").write_text("SOURCE s\nTARGET 3 t\nTARGET 4 u\n")


@pytest.mark.parametrize(
    "error",
    [
        OSError(errno.ENOSPC, "No space left on device"),
        FileNotFoundError(errno.ENOENT, "No usable temporary directory found in []"),
    ],
)
def test_a_full_temporary_folder(evaltool, monkeypatch, error):
    monkeypatch.setattr(sql, "BATCH", 1)
    monkeypatch.setattr(tempfile, "TemporaryFile", failing(error))
    assert "set TMPDIR" in evaltool("import", "db", "ratings", fails=True).output
    assert not Database.objects.exists()


@pytest.mark.parametrize(
    "command", [("import", "db", "ratings"), ("score", "ratings", "-r", "ratings")]
)
def test_too_little_memory(evaltool, monkeypatch, command):
    monkeypatch.setattr(common, "read_path", failing(MemoryError()))
    assert "too little memory" in evaltool(*command, fails=True).output


def test_another_error_of_the_system_keeps_its_traceback(evaltool, monkeypatch):
    monkeypatch.setattr(common, "read_path", failing(OSError(errno.EINVAL, "Invalid argument")))
    with pytest.raises(OSError, match="Invalid"):
        evaltool("import", "db", "ratings")


@pytest.mark.parametrize("command", [("import", "db", "ratings"), ("list",), ("manage", "migrate")])
def test_a_database_from_a_later_version(evaltool, command):
    MigrationRecorder(connection).record_applied("evaltool", "9999_later")
    assert "Upgrade evaltool" in evaltool(*command, fails=True).output
    assert not Database.objects.exists()
