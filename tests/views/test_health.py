import errno
import resource
import shutil
import tempfile
from types import SimpleNamespace

import pytest
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from evaltool.services.storage import health

pytestmark = pytest.mark.django_db


def answer(client):
    response = client.get("/health/")
    return response.status_code, response.text


def test_all_is_well(client):
    assert answer(client) == (200, "ok")


def test_a_full_disk(client, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=4096))
    status, text = answer(client)
    assert status == 503 and "is full" in text


def test_a_quota(client, monkeypatch):
    def refuse(**_):
        raise OSError(errno.EDQUOT, "Disk quota exceeded")

    monkeypatch.setattr(tempfile, "TemporaryFile", refuse)
    assert answer(client)[0] == 503


def test_a_file_that_may_not_grow(client, monkeypatch):
    monkeypatch.setattr(resource, "getrlimit", lambda _: (100_000, 100_000))
    assert answer(client)[0] == (503 if connection.vendor == "sqlite" else 200)


def test_a_postgresql_that_cannot_write(client):
    if connection.vendor != "postgresql":
        return
    health._try_postgresql.cache_clear()
    connection.cursor().execute("SET TRANSACTION READ ONLY")
    assert answer(client) == (503, "The database does not answer, or takes no changes.")


def test_a_database_that_a_later_version_has_changed_meanwhile(client):
    MigrationRecorder(connection).record_applied("evaltool", "9999_later")
    status, text = answer(client)
    assert status == 503 and "Upgrade" in text
