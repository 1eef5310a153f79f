"""The API always answers in JSON."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from evaltool.services.jobs import asking
from evaltool.services.jobs.lanes import Lane
from evaltool.services.people import keys
from evaltool.services.reports import reporting
from tests.helpers import source, store, target

pytestmark = pytest.mark.django_db


@pytest.fixture
def api(owner):
    store(source("s", target("a", 8)))
    headers = {"Authorization": f"Bearer {keys.new_token(owner, 'test')}"}
    return Client(headers=headers, enforce_csrf_checks=True, raise_request_exception=False)


def problem(response):
    assert int(response["Content-Length"]) == len(response.content)
    return response.status_code, response.json()["detail"]


@pytest.mark.parametrize("method", ["GET", "POST"])
@pytest.mark.parametrize("path", ["", "/", "/databases/", "/databases/db/runs/", "/nothing"])
def test_an_unknown_address_says_where_the_known_ones_are(api, method, path):
    status, detail = problem(api.generic(method, f"/api{path}"))
    assert status == 404
    assert "/api/openapi.json" in detail
    assert ("without a slash" in detail) == path.endswith("/")


def test_a_wrong_method_names_the_right_ones(api):
    response = api.delete("/api/databases/db/runs")
    assert problem(response) == (405, "This address does not take DELETE. Use GET or POST.")
    assert set(response["Allow"].split(", ")) == {"GET", "POST"}


def test_a_request_that_cannot_be_read(api, settings):
    settings.DATA_UPLOAD_MAX_NUMBER_FIELDS = 1
    for response in (
        api.post("/api/databases/db/import", {"scale": "0-100", "encoding": "utf-8"}),
        api.post("/api/databases/db/import", "x", content_type="multipart/form-data"),
        api.get("/api/databases", headers={"Host": "not a host"}),
    ):
        status, detail = problem(response)
        assert (status, "cannot be read" in detail) == (400, True)


def test_too_many_files_name_the_limit(api):
    files = [SimpleUploadedFile(f"{n}.csv", b"x") for n in range(101)]
    response = api.post("/api/databases/db/import", {"file": files})
    assert problem(response)[0] == 400
    assert "at most 100 files" in problem(response)[1]


def test_a_large_body_names_the_limit_and_never_reaches_the_worker(api, settings, monkeypatch):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 2**20
    monkeypatch.setattr(Lane, "has_worker", lambda _: True)
    monkeypatch.delattr(asking, "start")
    response = api.post("/api/databases/db/judgements", " " * 2**20 + "[]", "application/json")
    assert problem(response)[0] == 400
    assert "at most 1 MiB. Send it in parts" in problem(response)[1]


def test_of_many_bad_judgements_only_the_first_is_named(api):
    good, bad = {"source": "s", "translation": "b", "score": 3}, {"source": "s", "mt": "b"}
    response = api.post("/api/databases/db/judgements", [good, *[bad] * 50], "application/json")
    status, details = problem(response)
    places = [each["loc"][-2:] for each in details]
    assert (status, places) == (422, [[1, "translation"], [1, "score"]])


def test_a_fault_of_the_server_gives_nothing_away(api, monkeypatch):
    def fail(*_):
        raise RuntimeError("private")

    monkeypatch.setattr(reporting, "stats", fail)
    status, detail = problem(api.get("/api/databases/db/stats"))
    assert (status, "in its log" in detail, "private" in detail) == (500, True, False)


def test_the_errors_of_routes_and_of_pages_stay_as_they_are(api):
    assert "has no run “x”" in api.get("/api/databases/db/runs/x").json()["detail"]
    assert api.get("/apiary/")["Content-Type"].startswith("text/html")
