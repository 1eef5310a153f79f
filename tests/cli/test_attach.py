"""Outside scores as facts: by command, page and API, in the history and in exports."""

import json
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import etree

from evaltool import formats
from evaltool.dashboards.panels import Selection
from evaltool.dashboards.ranking import DASHBOARD
from evaltool.records import Span
from evaltool.services.people import keys
from evaltool.services.storage import databases
from tests.helpers import content, judgement, source, store, submit, target


@pytest.fixture
def runs(evaltool):
    first = submit("A", ("eins", "one"), ("zwei", "two"), ("drei", "three"))
    return first, submit("B", ("eins", "one"), ("zwei", "too"), ("drei", "tree"))


@pytest.fixture
def attach(evaltool, runs):
    def run(text, *options, metric="COMET", **details):
        Path("scores.txt").write_text(text)
        return evaltool("attach", "db", "scores.txt", "--metric", metric, *options, **details)

    return run


@pytest.fixture
def means(evaltool):
    return lambda run, *options: evaltool("report", "db", run, "--json", *options)["attached"]


def test_each_run_keeps_its_own_mean_and_no_other_figure_moves(evaltool, attach, means):
    before = evaltool("report", "db", "A", "--json")
    attach("1\n2\n6\n", "--run", "A")
    result = attach("7\nNone\n9\n", "--run", "B")
    assert "no score for 1 of its 3 lines, the first being line 2" in result.stderr
    assert means("B") == {"COMET": 8}
    after = evaltool("report", "db", "A", "--json")
    assert after == before | {"attached": {"COMET": 3}, "revision": 4}
    assert evaltool("stats", "db", "--json")["judgements"] == 0
    assert "3.0000" in evaltool("report", "db", "A").stdout


def test_the_history_keeps_and_undoes_them(evaltool, attach, means):
    attach("1\n2\n6\n", "--run", "A")
    assert "attached already" in attach("1\n2\n6\n", "--run", "A").stderr
    assert "take the place" in attach("4\n4\n4\n", "--run", "A").stderr
    assert [means("A", "--revision", n) for n in (2, 3, 4)] == [{}, {"COMET": 3}, {"COMET": 4}]
    assert "scores.txt: “COMET” for 1 run" in evaltool("history", "db").stdout
    for undone, wanted in ((4, {"COMET": 3}), (3, {}), (6, {"COMET": 3}), (5, {"COMET": 4})):
        evaltool("undo", "db", undone)
        assert means("A") == wanted


def test_they_follow_their_run_and_database(evaltool, attach, means):
    attach("1\n2\n6\n", "--run", "A")
    evaltool("rename", "db", "C", "--run", "A")
    evaltool("delete", "db", "--run", "C")
    assert b"<outside" not in evaltool("export", "db").stdout_bytes
    evaltool("undo", "db", 5)
    evaltool("delete", "db")
    evaltool("restore", "db")
    assert means("C") == {"COMET": 3}


def test_one_broken_file_stores_none(evaltool, runs, means):
    Path("A.txt").write_text("1\n2\n3\n")
    Path("B.txt").write_text("1\nx2\n3\n")
    result = evaltool("attach", "db", "A.txt", "B.txt", "--metric", "COMET", fails=True)
    assert "B.txt, line 2" in result.stderr
    assert (means("A"), databases.named("db").revision) == ({}, 2)


def test_the_direction_is_given_kept_or_known(attach):
    def is_lower(text, metric, *options):
        return attach(text, "--run", "A", "--json", *options, metric=metric)["lower_is_better"]

    assert not is_lower("1\n2\n3\n", "Edits")
    assert is_lower("1\n2\n3\n", "Edits", "--lower-is-better")
    assert is_lower("1\n2\n4\n", "Edits")
    assert is_lower("1\n2\n3\n", "MetricX-24")
    assert not is_lower("-1\n-2\n-3\n", "MetricX-24-refA")


def test_they_travel_in_the_export(evaltool, attach, means):
    error = {"start": 0, "end": 2, "severity": "minor", "confidence": 0.5}
    entries = [{"mt": "one", "COMET": 0.0}, {"mt": "two", "COMET": 1e-7, "errors": [error]}]
    attach(json.dumps({"A": entries}), "--lower-is-better")
    evaltool("export", "db", "-o", "db.xml")
    schema = etree.XMLSchema(file=str(Path(formats.__file__).with_name("database.xsd")))
    schema.assertValid(etree.parse("db.xml"))
    evaltool("import", "copy", "db.xml")
    original = content(databases.named("db"))
    assert original.runs[0].outside[0].spans
    assert content(databases.named("copy")).runs == original.runs

    attach("4\n4\n4\n", "--run", "A")
    for choice, wanted in (
        ("keep", {"COMET": 4}),
        ("both", {"COMET": 4, "COMET (2)": 5e-8}),
        ("both", {"COMET": 4, "COMET (2)": 5e-8}),
    ):
        evaltool("import", "db", "db.xml", "--on-conflict", choice)
        assert means("A") == wanted
    evaltool("merge", "copy", "db", "--on-conflict", "replace")
    assert evaltool("report", "copy", "A", "--json")["attached"]["COMET"] == 4


def test_a_models_spans_are_suggested_as_its_own(evaltool, attach, client, owner):
    marked = judgement(5, spans=(Span(0, 3, "minor"),))
    store(source("vier", target("for you now", marked)))
    submit("C", ("vier", "for you too"))
    errors = [{"start": 0, "end": 7}, {"start": 7, "end": 11, "severity": "critical"}]
    attach(json.dumps({"C": [{"mt": "for you too", "COMET": 1, "errors": errors}]}))
    [line] = evaltool("spans", "db", "C", "--json")
    assert not line["judged"]
    found = [(span["start"], span["end"], span.get("model")) for span in line["spans"]]
    assert found == [(0, 3, None), (8, 11, "COMET")]
    assert "(suggested by the model COMET)" in evaltool("spans", "db", "C").stdout
    token = {"Authorization": f"Bearer {keys.new_token(owner, 'test')}"}
    assert client.get("/api/databases/db/spans?run=C", headers=token).json() == [line]
    evaltool("undo", "db", databases.named("db").revision)
    assert len(evaltool("spans", "db", "C", "--json")[0]["spans"]) == 1


def test_the_ranking_has_a_column_for_each(attach):
    attach("A 1\nA 2\nA 6\nB 7\nB None\nB 9\n", metric="MetricX")
    selection = Selection.of(databases.named("db"), DASHBOARD.filters, {})
    shown = DASHBOARD.panels[0].content(selection)
    assert shown.fields[-1].label == "MetricX ↓"
    assert {row[0]: row[-1] for row in shown.rows} == {"A": 3, "B": 8}
    assert "MetricX lacks some scores, so its means rest on different lines." in shown.notes


def test_the_page_and_the_api_do_the_same(runs, signed_in, owner, means):
    def upload(text):
        return SimpleUploadedFile("scores.txt", text.encode())

    address = f"/databases/{runs[0].database.pk}/attach/"
    form = {"metric": "<b>M</b>", "run": runs[0].pk}
    refused = signed_in.post(address, form | {"scores": upload("1\n2\n")})
    assert "scores.txt, line 2" in refused.text
    page = signed_in.post(address, form | {"scores": upload("1\n2\n6\n")}, follow=True).text
    assert "&lt;b&gt;M&lt;/b&gt; is attached to 1 run" in page
    assert "<b>M" not in page
    answer = signed_in.post(
        "/api/databases/db/attach",
        {"metric": "M", "run": "B", "lower_is_better": "true", "file": upload("1\n1\n4\n")},
        headers={"Authorization": f"Bearer {keys.new_token(owner, 'test')}"},
    ).json()
    assert answer["lower_is_better"]
    assert answer["runs"] == [{"run": "B", "sentences": 3, "scored": 3, "mean": 2, "spans": 0}]
    assert (means("A"), means("B")) == ({"<b>M</b>": 3}, {"M": 2})


def test_a_file_named_after_another_run_is_doubted_everywhere(evaltool, runs, signed_in, owner):
    def upload():
        return SimpleUploadedFile("B.comet.txt", b"1\n2\n3\n")

    warning = "B.comet.txt: It is named after the run “B”"
    Path("B.comet.txt").write_text("1\n2\n3\n")
    assert warning in evaltool("attach", "db", "B.comet.txt", "--metric", "L", "--run", "A").stderr
    form = {"metric": "M", "run": runs[0].pk, "scores": upload()}
    page = signed_in.post(f"/databases/{runs[0].database.pk}/attach/", form, follow=True)
    assert warning in page.text
    answer = signed_in.post(
        "/api/databases/db/attach",
        {"metric": "N", "run": "A", "file": upload()},
        headers={"Authorization": f"Bearer {keys.new_token(owner, 'test')}"},
    )
    assert answer.json()["warnings"][0].startswith(warning)


def test_a_column_for_each_system_reaches_runs_named_after_wmts_files(evaltool):
    for system in "ST":
        submit(f"dev.de-en.hyp.{system}", ("eins", f"one {system}"))
    Path("scores.csv").write_text("line,S,T\n1,3,4\n")
    found = evaltool("attach", "db", "scores.csv", "--metric", "M", "--json")["runs"]
    assert [(each["run"][-1], each["mean"]) for each in found] == [("S", 3), ("T", 4)]
