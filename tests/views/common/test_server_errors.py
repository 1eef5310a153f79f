import errno
import sqlite3

import pytest
from django import db

from evaltool.services.people import keys, permissions

pytestmark = pytest.mark.django_db


def cut(*_, **__):
    with db.connection.wrap_database_errors:
        raise db.connection.Database.OperationalError("private host closed the connection")


def test_a_cut_connection_is_explained_without_its_details(signed_in, owner, monkeypatch):
    token = {"Authorization": f"Bearer {keys.new_token(owner, 'test')}"}
    signed_in.raise_request_exception = False
    monkeypatch.setattr(permissions, "databases_of", cut)
    for address, headers, kind in [
        ("/new/import/", {}, "text/html"),
        ("/new/import/", {"HX-Request": "true"}, "text/plain"),
        ("/api/databases", token, "application/json"),
    ]:
        response = signed_in.get(address, headers=headers)
        assert (response.status_code, response["Content-Type"].split(";")[0]) == (503, kind)
        assert "The database cannot be used just now" in response.text
        assert "private" not in response.text


def test_a_wrong_statement_is_still_our_fault(signed_in, monkeypatch):
    def fail(*_):
        raise sqlite3.IntegrityError

    signed_in.raise_request_exception = False
    monkeypatch.setattr(permissions, "databases_of", fail)
    assert signed_in.get("/new/import/").status_code == 500


@pytest.mark.parametrize(
    ("error", "said"),
    [
        (MemoryError(), "too little memory"),
        (OSError(errno.ENOSPC, "No space left on device", "/private"), "temporary folder is full"),
    ],
)
def test_a_shortage_is_explained(signed_in, owner, monkeypatch, error, said):
    def fail(*_):
        raise error

    token = {"Authorization": f"Bearer {keys.new_token(owner, 'test')}"}
    signed_in.raise_request_exception = False
    monkeypatch.setattr(permissions, "databases_of", fail)
    for address in ("/new/import/", "/api/databases"):
        response = signed_in.get(address, headers=token)
        assert response.status_code == 503
        assert said in response.text and "private" not in response.text
