import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from evaltool.models import Role, Upload
from evaltool.services import databases, runs
from tests.helpers import scores, source, store, submit, target
from tests.views.forms import press, texts

pytestmark = pytest.mark.django_db


def upload(text, name="scores.csv", encoding="utf-8"):
    return SimpleUploadedFile(name, text.encode(encoding))


def preview(client, text, database=None, **details):
    url = f"/databases/{database.pk}/import/" if database else "/new/import/"
    return client.post(url, {"database_name": "new", "uploads": upload(text, **details)})


def test_a_preview_counts_the_new_and_the_known_and_stores_nothing(signed_in):
    database, _ = store(source("s", target("a", 3)))
    page = preview(signed_in, "source,translation,score\ns,a,3\ns,b,4\nt,c,\n", database)
    assert texts(page, "//table[@id='summary']//td") == [
        *("Sources", "1", "1"),
        *("Translations", "2", "1"),
        *("Judgements", "1", "1"),
    ]
    assert scores(database) == {"a": [3]}
    press(signed_in, page, "Import")
    assert scores(database) == {"a": [3], "b": [4], "c": []}
    assert not Upload.objects.exists()


def test_conflicts_are_settled_one_by_one_across_pages_and_the_rest_for_all(signed_in):
    database, _ = store(*(source(f"s{n}", target(f"t{n}", 1)) for n in range(52)))
    rows = "".join(f"s{n},t{n},9\n" for n in range(52))
    page = preview(signed_in, f"source,translation,score\n{rows}", database)
    first = texts(page, "//tbody//select/@name")[0]
    page = press(signed_in, page, "Next →", **{first: "keep"}, on_conflict="replace")
    last = texts(page, "//tbody//select/@name")[-1]
    press(signed_in, page, "Import", **{last: "both"})
    assert scores(database) == {f"t{n}": [9] for n in range(52)} | {"t0": [1], "t51": [1, 9]}


def test_a_conflict_that_arose_after_the_preview_is_shown_before_anything_is_stored(signed_in):
    database, _ = store(source("s", target("a", 3)))
    page = preview(signed_in, "source,translation,score\ns,b,4\n", database)
    store(source("s", target("b", 9)))
    page = press(signed_in, page, "Import", on_conflict="replace")
    assert "1 conflict" in page.text
    assert scores(database)["b"] == [9]


def test_the_page_asks_for_unclear_columns_and_for_the_scale(signed_in):
    page = preview(signed_in, "eins;zwei;drei\nHallo;Hello;85\n")
    page = press(signed_in, page, "Preview again", source="eins", translation="2", score="drei")
    assert "85" in texts(page, "//p[@role='alert']")[0]
    page = press(signed_in, page, "Preview again", scale="0-100")
    press(signed_in, page, "Import")
    assert scores(databases.named("new")) == {"Hello": [9]}


def test_a_guessed_encoding_is_named_and_can_be_overruled(signed_in):
    page = preview(signed_in, "source,translation,score\nyes,tak ż,9\n", encoding="cp1250")
    assert "1252" in texts(page, "//p[contains(@class, 'warning')]")[0]
    page = press(signed_in, page, "Preview again", encoding="cp1250")
    press(signed_in, page, "Import")
    assert scores(databases.named("new")) == {"tak ż": [9]}


def test_two_databases_are_merged_with_their_runs(signed_in):
    database, _ = store(source("s", target("a", 3)))
    other, _ = store(source("s", target("a", 5), target("b", 7)), name="other")
    submit("run", ("s", "c"), database="other")
    page = signed_in.post(f"/databases/{database.pk}/import/", {"other": other.pk})
    press(signed_in, page, "Import")
    assert scores(database) == {"a": [3, 5], "b": [7], "c": []}
    assert [run.name for run in runs.runs_of(database)] == ["run"]


def test_neither_anothers_upload_nor_anothers_database_can_be_imported(signed_in, member):
    database, _ = store(source("s", target("a", 3)))
    other, _ = store(source("s", target("secret", 5)), name="other")
    preview(signed_in, "source,translation,score\ns,secret,4\n", other)
    signed_in.force_login(member(database, "researcher", Role.RESEARCHER))
    for form in ({"other": other.pk}, {"kept": Upload.objects.get().pk}):
        page = signed_in.post(f"/databases/{database.pk}/import/", form)
        assert "secret" not in page.text
        assert 'name="store"' not in page.text


def test_sources_that_match_nothing_are_stored_only_after_a_warning(signed_in):
    database, _ = store(source("s", target("a", 3)))
    form = {"source_text": "other", "hypothesis_text": "b"}
    page = signed_in.post(f"/databases/{database.pk}/submit/", form)
    assert "Of 1 source sentence, 0 can be found" in page.text
    assert scores(database) == {"a": [3]}
    press(signed_in, page, "Submit the run", anyway="on")
    assert scores(database) == {"a": [3], "b": []}
