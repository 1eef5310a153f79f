import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from evaltool.models import Role
from evaltool.services.storage import databases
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


def submit(api, name, text):
    return api.post("/api/databases/db/runs", {"hypothesis": file(text), "name": name}).json()


def test_a_job_submits_a_run_and_reads_its_report(api):
    # "a" is judged 8. "b c" is one edit from "b", whose 4 it borrows. Each source has one word.
    report = {
        "run": "exp/1",
        "revision": 2,
        "sentences": 2,
        "judged": 1,
        "estimated": 1,
        "unknown": 0,
        "sser": None,
        "esser": 100 - 10 * (8 + 4) / 2,
        "figure": None,
        "sampled": None,
        "mean_distance": (0 + 1) / 2,
        "mwer": None,
        "mwer_sentences": 0,
        "ier": None,
        "ier_items": 0,
        **dict.fromkeys(("mqm", "sser_as_rated", "mqm_as_rated", "calibrated")),
        "unlinked": [],
        "lost_rows": 0,
        "attached": {},
        "ier_by_class": {"missing": None, "syntax": None, "meaning": None, "other": None},
    }
    assert submit(api, "exp/1", "a\nb c\n") == report | {"warnings": []}
    assert api.get("/api/databases/db/runs/exp/1").json() == report
    assert api.get("/api/databases/db/runs").json() == [{"run": "exp/1", "sentences": 2}]
    assert databases.named("db").revisions.latest("number").actor == "researcher"


def test_the_figures_of_a_database_now_and_at_an_earlier_revision(api):
    store(source("s", target("a x", 10, 10), target("a x y z", 5)))
    # Left out in turn, "a" borrows 10 from 1 edit away, "a x" 8 from 1, and "a x y z" 10 from 2.
    assert api.get("/api/databases/db/stats").json() == pytest.approx(
        {
            "revision": 2,
            "sources": 2,
            "targets": 4,
            "judgements": 5,
            "targets_per_source": 4 / 2,
            "references_per_source": 1 / 2,
            "leave_one_out_error": (2 + 2 + 5) / 3,
            "leave_one_out_signed_error": ((8 - 10) + (10 - 8) + (5 - 10)) / 3,
            "leave_one_out_targets": 3,
            "leave_one_out_distance": (1 + 1 + 2) / 3,
        }
    )
    earlier = api.get("/api/databases/db/stats?revision=1").json()
    assert (earlier["judgements"], earlier["leave_one_out_error"]) == (2, None)


def test_a_comparison_is_the_first_run_minus_the_second(api):
    store(source("t", target("c", 7)))
    submit(api, "old", "a\nb\n")  # 8 and 4: an SSER of 40.
    submit(api, "new", "a\nc\n")  # 8 and 7: 25.
    assert api.get("/api/databases/db/compare?run=new&rival=old").json() == {
        "runs": ["new", "old"],
        "sentences": 2,
        "figure": {
            "difference": -15,
            "low": -15,
            "high": -15,
            "basis": "exact",
            "calibrated": False,
        },
        "differing": 1,
        "judged": 1,
        "difference": -15,
        "low": -15,
        "high": -15,
        "basis": "exact",
        "sample_size": 0,
        "esser_difference": -15,
        "calibrated": {"difference": -15, "low": -15, "high": -15, "anchors": 0},
        "unlinked": [],
        # The differences 0 and -30 have a standard error of 15, and t(1) is 12.706.
        "beyond_test_set": pytest.approx({"low": -205.59, "high": 175.59}, abs=0.01),
    }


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
