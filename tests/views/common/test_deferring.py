import json

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from evaltool.models import Role
from evaltool.services.jobs.lanes import Lane
from evaltool.services.jobs.table import Job, Piece
from evaltool.services.people import keys
from evaltool.services.storage import databases, runs
from evaltool.services.tasks import queues
from tests.helpers import scores
from tests.views.forms import texts

BROWSER = {"Accept": "text/html"}
POLLED = {"HX-Request": "true", "Prefer": "respond-async"}


def test_without_a_worker_a_page_comes_whole(signed_in, demo):
    assert "Leave-one-out error" in signed_in.get(f"/databases/{demo.pk}/", headers=BROWSER).text


def test_a_job_is_only_for_who_asked_and_still_may(signed_in, demo, member, busy_worker):
    researcher, account = Client(), member(demo, "researcher", Role.RESEARCHER)
    researcher.force_login(account)
    frame = researcher.get(f"/databases/{demo.pk}/", headers=BROWSER)
    [job] = texts(frame, "//@hx-get")
    assert researcher.get(job, headers=POLLED).json()["step"] == "Waiting for the worker"
    assert signed_in.get(job, headers=POLLED).status_code == 410
    assert signed_in.post(job).status_code == 410
    demo.memberships.filter(account=account).delete()
    assert researcher.get(job, headers=POLLED).status_code == 404


def test_a_refused_request_makes_no_job(client, demo, member, busy_worker):
    assert client.post("/new/import/").status_code == 302
    assert client.post("/api/databases/demo/import").status_code == 401
    client.force_login(member(demo, "evaluator"))
    assert client.get(f"/databases/{demo.pk}/export/").status_code == 403
    assert [lane.huey.pending_count() for lane in Lane] == [0, 0, 0]


def test_a_response_that_users_share_has_nobodys_cookies(signed_in, demo, member, worker, settings):
    name, panel = settings.CSRF_COOKIE_NAME, f"/databases/{demo.pk}/panels/distribution/"
    signed_in.cookies[name] = "malformed"  # So that the worker's response sets a new one.
    first = signed_in.get(panel, headers={"HX-Request": "true"})
    other = Client()
    other.force_login(member(demo, "researcher", Role.RESEARCHER))
    second = other.get(panel, headers={"HX-Request": "true"})
    assert (second.text, len(worker)) == (first.text, 1)
    assert not second.cookies


def test_equal_downloads_are_stored_once(signed_in, demo, member, worker):
    other = Client()
    other.force_login(member(demo, "researcher", Role.RESEARCHER))
    files = [each.get(f"/databases/{demo.pk}/export/") for each in (signed_in, other, other)]
    assert Job.objects.count() == 3
    assert [bytes(each.data) for each in Piece.objects.all()] == [files[0].content]


def sheet(*rows):
    lines = ["source,translation,system,score", *rows]
    return SimpleUploadedFile("sheet.csv", "\n".join(lines).encode())


def test_forms_call_their_services_in_the_worker(signed_in, worker):
    def post(path, **data):
        response = signed_in.post(path, data)
        assert response.status_code in (200, 302), response.text
        return response

    given = {"database_name": "db"}
    preview = post("/new/import/", uploads=sheet("s,t,a,4", "r,q,a,", "s,u,b,", "r,p,b,"), **given)
    [kept], [seen] = (texts(preview, f"//*[@name='{name}']/@value") for name in ("kept", "store"))
    post("/new/import/", kept=kept, store=seen, **given)
    database = databases.named("db")
    base, (a, b) = f"/databases/{database.pk}", runs.runs_of(database)
    added = post(f"{base}/submit/", hypothesis_text="t\nv", source_text="s\nr", name="c")
    assert added.url == f"{base}/runs/{runs.named(databases.named('db'), 'c').pk}/"
    post(f"{base}/attach/", scores=SimpleUploadedFile("x", b"1\n2\n"), metric="m", run=a.pk)
    goal = post(f"{base}/compare/?run={a.pk}&rival={b.pk}").url
    assert "<table" in signed_in.get(goal, headers={"HX-Request": "true"}).text
    post(goal, kind="budget", budget=1)
    assert b"r,q" in post(f"/judge/{queues.queue_of(a).pk}/file/").content
    post(f"{base}/campaigns/new/", name="both", runs=[a.pk, b.pk], kind="all")
    post(f"{base}/sentences/", all="on", confirmed="on")
    assert not scores(database)["t"]
    post(f"{base}/history/{database.revision}/undo/")
    assert scores(database)["t"] == [4]
    assert [name for lane, name in worker if lane == "changes"] == [
        *("keep_all", "carry_out", "carry_out", "carry_out", "attach", "start_if_comparable"),
        *("prepare", "set_goal", "write_sheet", "start_unless_started", "delete", "undo"),
    ]


def test_an_error_in_the_worker_reaches_its_form_with_its_details(signed_in, worker):
    unclear = SimpleUploadedFile("x.csv", b"source,first,second,score\na,b,c,1\n")
    page = signed_in.post("/new/import/", {"uploads": unclear, "database_name": "db"})
    assert "x.csv: It is not clear which column holds the translation" in page.text
    assert texts(page, "//datalist/option/@value") == ["source", "first", "second", "score"]


def test_the_api_calls_its_services_in_the_worker(owner, worker):
    api = Client(headers={"Authorization": f"Bearer {keys.new_token(owner, 'test')}"})

    def post(path, body):
        return api.post(f"/api/databases/db/{path}", json.dumps(body), "application/json").json()

    file = sheet("s,t,a,4", "r,q,a,", "s,u,b,", "r,p,b,")
    assert api.post("/api/databases/db/import", {"file": file}).json()["revision"] == 1
    output = {"hypothesis": SimpleUploadedFile("c.txt", b"t\nv\n")}
    assert api.post("/api/databases/db/runs", output).json()["judged"] == 1
    assert post("judgements", [{"source": "r", "translation": "v", "score": 2}])["revision"] == 3
    assert post("goal", {"run": "a", "against": "b", "open": False})["open"] is False
    assert len(post("campaigns", {"name": "both", "runs": ["a", "b"]})["runs"]) == 2
    assert post("panel", {"panel": ["owner"]})["panel"] == ["owner"]
    assert "has no run" in post("goal", {"run": "a", "against": "z"})["detail"]
    assert sum(lane == "changes" for lane, _ in worker) == 8
