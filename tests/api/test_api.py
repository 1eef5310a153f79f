import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from evaltool.models import Role
from evaltool.services import comparing, databases, reporting, runs
from tests.helpers import content, scores, source, store, target
from tests.views.forms import press, texts

pytestmark = pytest.mark.django_db


@pytest.fixture
def api(client, member):
    """A researcher's token, made on their account page."""
    database, _ = store(source("s", target("a", 8)), source("t", target("b", 4)))
    client.force_login(member(database, "researcher", Role.RESEARCHER))
    page = press(client, client.get("/account/"), "Make a token", name="training")
    return Client(
        headers={"Authorization": f"Bearer {texts(page, '//input[@readonly]/@value')[0]}"}
    )


def file(text, name="output.txt"):
    return SimpleUploadedFile(name, text.encode())


def test_a_job_submits_a_run_and_reads_the_report_that_the_command_gives(api):
    made = api.post(
        "/api/databases/db/runs", {"hypothesis": file("a\nb c\n"), "name": "exp/1"}
    ).json()
    assert (made["judged"], made["esser"], made.pop("warnings")) == (1, 40, [])
    database = databases.named("db")
    run = runs.named(database, "exp/1")
    assert api.get("/api/databases/db/runs/exp/1").json() == made == reporting.report(run).as_json()
    assert api.get("/api/databases/db/runs").json() == [{"run": "exp/1", "sentences": 2}]
    assert api.get("/api/databases/db/stats").json() == reporting.stats(database).as_json()
    compared = api.get("/api/databases/db/compare?run=exp/1&rival=exp/1").json()
    assert compared == comparing.compare(run, run).as_json()
    assert database.revisions.latest("number").actor == "researcher"


def test_a_run_with_its_source_and_references_starts_a_database(api):
    form = {
        "hypothesis": file("a b\n"),
        "source": file("s\n"),
        "reference": [file("x\n"), file("a c\n")],
    }
    assert api.post("/api/databases/new/runs", form).json()["mwer"] == 50
    assert [each["database"] for each in api.get("/api/databases").json()] == ["db", "new"]


def test_judgements_are_added_once_and_all_or_none(api):
    def send(*rows):
        return api.post("/api/databases/db/judgements", list(rows), content_type="application/json")

    good = {"source": "s", "translation": "=c", "score": 6, "items": ["s"], "verdicts": ["syntax"]}
    assert send(good, good | {"score": 11}).status_code == 422
    assert "line 2" in send(good, good | {"verdicts": ["ok", "ok"]}).json()["detail"]
    assert [send(good).json()["new"]["judgements"] for _ in "12"] == [1, 0]
    [added] = content(databases.named("db")).sources[0].targets[1].judgements
    assert (added.score, added.evaluator, added.verdicts) == (6, "researcher", ((0, "syntax"),))


def test_an_export_is_imported_and_a_table_by_its_options(api):
    exported = api.get("/api/databases/db/export").text
    api.post("/api/databases/copy/import", {"file": file(exported)})
    options = {
        "column": ["source=1", "translation=2", "score=z"],
        "scale": "0-100",
        "on_conflict": "replace",
    }
    for dry_run, wanted in ((True, [8]), (False, [2])):
        form = {"file": file("x,y,z\ns,a,20\n"), "dry_run": dry_run, **options}
        assert api.post("/api/databases/copy/import", form).json()["conflicts"] == 1
        assert scores(databases.named("copy")) == {"a": wanted, "b": [4]}


def test_bad_input_is_named_and_a_revoked_token_opens_nothing(api, client):
    response = api.post("/api/databases/db/runs", {"hypothesis": file("a\n")})
    assert (response.status_code, "output.txt: It has 1" in response.json()["detail"]) == (
        400,
        True,
    )
    press(client, client.get("/account/"), "Revoke")
    assert api.get("/api/databases").status_code == 401
