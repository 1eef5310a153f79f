"""A researcher who corrects a mistake ends where they expect."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse

from evaltool.models import Judgement, Revision, Role, Target
from evaltool.services.editing import managing, undoing
from evaltool.services.judging import revising
from evaltool.services.people import accounts, evaluators, keys
from evaltool.services.storage import databases, runs
from evaltool.services.tasks import campaigns, queues
from evaltool.services.transfer import exporting
from tests.helpers import change_settings, judgement, scores, source, store, submit, target
from tests.views.forms import texts

HEADER = "source,translation,system,evaluator,score,comment"


def sheet(*rows):
    return SimpleUploadedFile("sheet.csv", "\n".join([HEADER, *rows]).encode())


def address():
    database = databases.find("db")
    return f"/databases/{database.pk}/import/" if database else "/new/import/"


def preview(client, file, **fields):
    return client.post(address(), {"uploads": file, "database_name": "db", **fields})


def confirm(client, page, **fields):
    """Sends the preview's form as a browser would, with these fields changed."""
    sent = {"database_name": "db"}
    for name in ("kept", "store", "offered", "setting"):
        sent[name] = texts(page, f"//*[@name='{name}']/@value")
    return client.post(address(), sent | fields, follow=True)


def bring(client, *rows, **fields):
    """Gives the messages at the end."""
    done = confirm(client, preview(client, sheet(*rows), **fields), **fields)
    return " ".join(texts(done, "//p[contains(@class, 'notice')]"))


@pytest.fixture
def api(owner):
    return Client(headers={"Authorization": f"Bearer {keys.new_token(owner, 'test')}"})


def post(api, *rows, to="db", **fields):
    return api.post(f"/api/databases/{to}/import", {"file": sheet(*rows), **fields}).json()


@pytest.mark.parametrize("choice", ["own", "replace"])
def test_a_score_that_was_kept_beside_its_correction_can_still_give_way(signed_in, choice):
    bring(signed_in, "s,t,a,anna,3,", "s,t,a,ben,5,")
    bring(signed_in, "s,t,a,anna,9,")
    again = preview(signed_in, sheet("s,t,a,anna,9,"))
    [conflict] = texts(again, "//select[starts-with(@name, 'conflict-')]/@name")
    assert "replaced 1 score" in confirm(signed_in, again, **{conflict: choice}).text
    assert scores(databases.named("db")) == {"t": [5, 9]}


@pytest.mark.parametrize(
    ("old", "choice", "kept"),
    [
        ("", "keep", "tense"),
        ("tens", "own", "tense"),
        ("tens", "replace", "tense"),
        ("tens", "keep", "tens"),
        ("tens", "both", "tens\ntense"),
    ],
)
def test_a_corrected_comment_beside_an_equal_score(api, old, choice, kept):
    post(api, f"s,t,a,anna,3,{old}")
    assert post(api, "s,t,a,anna,3,tense", on_conflict=choice)["conflicts"] == bool(old)
    for comment in ("tense", ""):  # Neither a second import nor a blank cell changes it.
        post(api, f"s,t,a,anna,3,{comment}", on_conflict=choice)
        assert [each.comment for each in Judgement.objects.current()] == [kept]


@pytest.fixture
def with_settings(db):
    store(source("s", target("t", 5)))
    other, _ = store(source("s", target("u", 7)), name="other")
    change_settings(other, guidelines="Be mild.", description="News", scale=((0, "no"), (10, "ok")))
    return SimpleUploadedFile("other.xml", exporting.export(other, "xml"))


def test_the_preview_shows_each_setting_and_the_owner_declines_some(signed_in, with_settings):
    page = preview(signed_in, with_settings)
    cells = texts(page, "//table[@id='settings']//td")
    assert cells[:6] == ["Description", "–", "News", "Guidelines", "–", "Be mild."]
    assert (cells[6], cells[7][:11], cells[8]) == ("Score buttons", "0 nonsense,", "0 no, 10 ok")
    assert "set the description." in confirm(signed_in, page, setting="description").text
    settings = databases.named("db").settings
    assert (settings.description, settings.guidelines, settings.scale) == ("News", "", ())


def test_a_program_hears_of_settings_and_can_keep_them(api, with_settings):
    def send(**fields):
        with_settings.seek(0)
        return api.post("/api/databases/db/import", {"file": with_settings, **fields}).json()

    assert send(dry_run=True)["settings"] == ["description", "guidelines", "scale"]
    assert send(keep_settings=True)["settings"] == []
    assert databases.named("db").description == ""


def test_the_message_and_the_history_say_all_that_an_import_did(signed_in):
    bring(signed_in, "s,t,a,anna,3,", "r,q,b,anna,3,")
    rows = "s,t,a,anna,9,", "r,p,b,anna,3,", "x,y,,anna,eleven,"
    message = bring(signed_in, *rows, on_conflict="own", skip_bad_rows="on")
    said = "replaced 1 score; skipped 1 bad row; stored the run “b” as “b (2)”"
    assert said in message
    assert said in Revision.objects.get(number=2).summary


@pytest.mark.parametrize("route", ["import", "runs"])
def test_a_script_that_posts_to_a_former_name_is_warned(api, route):
    def warnings():
        files = {"file" if route == "import" else "hypothesis": sheet("s,t,a,anna,3,")}
        return api.post(f"/api/databases/db/{route}", files).json()["warnings"]

    assert warnings() == []
    managing.rename_database(databases.named("db"), "between", None)
    managing.rename_database(databases.named("between"), "kept", None)
    assert "starts a new database. The earlier “db” is now called “kept”" in warnings()[0]
    managing.delete_database(databases.named("db"), None)
    assert "starts a new database. The earlier “db” is deleted" in warnings()[0]


def test_an_outsider_does_not_learn_of_an_earlier_database(client, member):
    managing.rename_database(store(source("s"))[0], "secret", None)
    client.force_login(member(store(source("s"), name="own")[0], "anna", Role.RESEARCHER))
    assert "secret" not in preview(client, sheet("s,t,a,ben,3,")).text


def test_who_starts_a_database_is_not_its_rater_of_the_same_name(client, member, owner):
    anna = member(store(source("s"), name="own")[0], "anna", Role.RESEARCHER)
    client.force_login(anna)
    message = bring(client, "s,t,a,anna,3,", "s,t,a,owner,3,")
    assert "the account of that name judges as “anna (2)”" in message
    database = databases.named("db")
    names = [evaluators.evaluator_name(database, each) for each in (anna, owner)]
    assert names == ["anna (2)", "owner (2)"]
    assert evaluators.unlinked_raters(database) == ["anna", "owner"]


def test_who_signs_scores_with_their_own_name_stays_their_rater(api, owner):
    assert post(api, "s,t,a,,3,", judged_by="owner")["warnings"] == []
    assert evaluators.evaluator_name(databases.named("db"), owner) == "owner"


def test_a_later_file_says_once_that_it_names_a_member(api):
    post(api, "s,t,a,,,")
    assert "count as those of the member" in post(api, "s,t,a,owner,3,")["warnings"][0]
    assert post(api, "s,u,b,owner,3,")["warnings"] == []


BROKEN = "s0,t0,a,anna,1,", "s1,t1, with a comma,a,anna,2,oops", "s2,t2,a,anna,3,", "s0,u,b,anna,4,"
MENDED = (BROKEN[0], 's1,"t1, with a comma",a,anna,2,', *BROKEN[2:])


def test_a_run_that_lost_a_row_says_so_until_the_corrected_sheet_completes_it(api, signed_in):
    def report(name):
        return api.get(f"/api/databases/db/runs/{name}").json()

    assert post(api, *BROKEN, skip_bad_rows=True)["skipped_rows"] == 1
    database = databases.named("db")
    short, other = runs.runs_of(database)
    assert "may lack lines" in signed_in.get(f"/databases/{database.pk}/runs/{short.pk}/").text
    copy = SimpleUploadedFile("db.xml", exporting.export(database, "xml"))
    api.post("/api/databases/copy/import", {"file": copy})
    assert runs.named(databases.named("copy"), "a").lost_rows == 1

    assert post(api, *MENDED)["changes"] == ["completed the run “a”"]
    assert [(report(n)["sentences"], report(n)["lost_rows"]) for n in "ab"] == [(3, 0), (1, 0)]
    assert [run.name for run in runs.runs_of(databases.named("db"))] == ["b", "a"]
    assert runs.named(databases.named("db"), "b").pk == other.pk  # With its task and campaigns.
    assert post(api, *BROKEN, skip_bad_rows=True)["revision"] == 2


def test_the_first_account_is_not_a_rater_of_the_same_name(client, db):
    database, _ = store(source("s", target("t", judgement(5, evaluator="anna"))))
    given = {"username": "anna"} | dict.fromkeys(("password1", "password2"), "a long password")
    link = reverse("first-account", args=[accounts.first_account_token()])
    assert "judges as “anna (2)”" in client.post(link, given, follow=True).text
    assert evaluators.unlinked_raters(database) == ["anna"]


def test_an_undo_or_a_deletion_that_is_sent_twice_ends_on_its_page(signed_in):
    database, _ = store(source("s", target("t", 5)))
    base = f"/databases/{database.pk}"
    steps = (f"{base}/sentences/", "deleted already"), (f"{base}/history/2/undo/", "undone already")
    for path, told in steps:
        signed_in.post(path, {"all": "on", "confirmed": "on", "revision": 1})
        again = signed_in.post(path, {"all": "on", "confirmed": "on", "revision": 1}, follow=True)
        assert (again.status_code, told in again.text) == (200, True)
    assert databases.named("db").revision == 3


def test_a_goal_page_that_was_left_open_does_not_revert_another_goal(signed_in):
    run = submit("run", *((f"s{n}", f"t{n}") for n in range(9)))
    path = f"/judge/{queues.queue_of(run).pk}/goal/"
    [old] = texts(signed_in.get(path), "//*[@name='shown']/@value")
    for _ in ("sent", "sent again"):
        assert signed_in.post(path, {"kind": "budget", "budget": 4, "shown": old}).url
    refused = signed_in.post(path, {"kind": "all", "shown": old})
    assert ("the goal has changed" in refused.text, queues.queue_of(run).budget) == (True, 4)
    signed_in.post(path, {"kind": "all", "shown": texts(refused, "//*[@name='shown']/@value")})
    assert queues.queue_of(run).budget is None


def test_a_row_that_lacks_a_cell_makes_up_no_run(api):
    shifted = (BROKEN[0], "s1,t1,anna,2,oops,", BROKEN[2])
    post(api, *shifted, skip_bad_rows=True)
    assert [(run.name, run.lost_rows) for run in runs.runs_of(databases.named("db"))] == [("a", 1)]
    assert scores(databases.named("db")) == {"t0": [1], "t2": [3]}
    assert "“a” may lack lines" in api.get("/api/databases/db/ranking").json()["notes"][0]
    unnoticed = post(api, BROKEN[0], "s1,t1,anna,2", BROKEN[2], to="other")
    assert "“anna” has the name of an evaluator" in " ".join(unnoticed["warnings"])


def test_a_short_run_stays_for_its_campaign_and_gives_up_its_name(api):
    post(api, *BROKEN, skip_bad_rows=True)
    database = databases.named("db")
    short = runs.named(database, "a")
    campaigns.start(database, "both", runs.runs_of(database))
    assert "stays as “a (incomplete)”" in post(api, *MENDED)["warnings"][0]
    database.refresh_from_db()
    assert (runs.named(database, "a (incomplete)"), runs.named(database, "a").length) == (short, 3)
    assert len(api.get("/api/databases/db/campaigns/both").json()["runs"]) == 2
    assert post(api, *MENDED)["revision"] == 3
    undoing.undo(database, 3, None)
    assert [(run.name, run.length) for run in runs.runs_of(database)] == [("a", 2), ("b", 1)]


@pytest.mark.parametrize(
    ("meanwhile", "choice", "after"),
    [("ben", "own", [5, 9]), ("ben", "replace", [3, 5]), ("anna", "own", [3, 5])],
)
def test_a_score_since_the_preview_holds_an_import_up_only_if_it_would_end(
    signed_in, meanwhile, choice, after
):
    bring(signed_in, "s,t,a,anna,3,")
    page = preview(signed_in, sheet("s,t,a,anna,9,"))
    store(source("s", target("t", judgement(5, evaluator=meanwhile))))
    confirm(signed_in, page, on_conflict=choice)
    assert scores(databases.named("db")) == {"t": after}


def test_a_correction_does_not_dilute_a_settled_score(api, owner):
    post(api, "s,t,a,anna,2,")
    revising.settle(Target.objects.get(), 6, owner)
    changes = post(api, "s,t,a,anna,0,", on_conflict="own")["changes"]
    assert changes == ["set 1 score aside, since a settled one stands"]
    assert post(api, "s,t,a,anna,0,", on_conflict="own")["revision"] == 3
    database = databases.named("db")
    assert scores(database) == {"t": [6]}
    undoing.undo(database, 2, None)
    assert scores(database) == {"t": [0]}


def test_a_page_names_no_flag(signed_in):
    page = preview(signed_in, sheet("s,t,a,anna,3,", "r,q,a,anna,x,"))
    assert "choose to skip bad rows." in page.text
