"""What a released version stored must open whole in every later one.

The files of format 1 hold the demo and a further run, of which the account `model` judged a sample
of 12 and corrected one. A run was renamed, a deletion undone, and the database `gone` deleted. All
their scores are model-labelled.

Those of format 2 add error spans, an exact score, outside scores, and a sample and a campaign that
`model-guest` judged in part, with anchors. `2.json` is what that version reported for them.

Those of format 3 add a sample, a comparison and a race by the estimator for any number of runs, a
settled score, a named panel and a run that may lack a line. `3.json` is what `ranking` gave for
them. The SQLite file's database `sheets` has a sheet of two scores, and then its correction.
"""

import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest
from evaltool.formats.xml_reader import read_xml
from lxml import html

from benchmarks.harness import Client, installation
from evaltool.formats.files import InputFile
from tests.conftest import ROOT

RELEASED = ROOT / "tests" / "released"


def check_content(site, version):
    export = RELEASED / f"{version}.xml"
    now = read_xml(InputFile("now", site.run("export", "demo").output.encode()), [])
    then = read_xml(InputFile("then", export.read_bytes()), [])
    if version < 3:  # Their exports lacked these.
        now = replace(now, tasks=(), settings=replace(now.settings, panel=()))
    assert now == then
    text = export.read_text(encoding="utf-8")
    judgements = [each for s in now.sources for t in s.targets for each in t.judgements]
    assert len(judgements) == text.count("<eval ")
    assert sum(len(each.verdicts) for each in judgements) == text.count("<ie ")
    assert sum(len(run.translations) for run in now.runs) == text.count("<sent ")
    return judgements


def install(installed, version):
    site, postgresql = installed
    if postgresql:
        site.run("recover", RELEASED / f"{version}.sqlite3")
    else:
        (site.folder / "home").mkdir()
        shutil.copy(RELEASED / f"{version}.sqlite3", site.folder / "home" / "evaltool.sqlite3")
    return site


@pytest.mark.parametrize("version", [1, 2, 3])
def test_the_xml_export_opens_whole(version):
    with installation() as site:
        site.run("import", "demo", RELEASED / f"{version}.xml")
        check_content(site, version)


def test_the_sqlite_file_of_format_2_opens_with_its_spans_and_figures(installed):
    site = install(installed, 2)
    judgements = check_content(site, 2)
    spans = sum(len(each.spans or ()) + len(each.suggested or ()) for each in judgements)
    assert spans == (RELEASED / "2.xml").read_text(encoding="utf-8").count("<span ")
    assert 8.7 in [round(each.score, 9) for each in judgements]
    then = json.loads((RELEASED / "2.json").read_text(encoding="utf-8"))
    report = site.run("report", "demo", "v7-ensemble", "--json").json()
    ranking = site.run("campaign", "demo", "late", "--json").json()
    for key in ("esser", "sampled", "attached"):
        assert report[key] == pytest.approx(then["report"][key])
    assert (
        then["report"]["calibrated"]["low"] < report["figure"]["sser"] < report["sampled"]["sser"]
    )
    raw = [{key: each[key] for key in each if key != "figure"} for each in ranking["runs"]]
    assert raw == [pytest.approx(each) for each in then["campaign"]["runs"]]


UNDER_WAY = """
    UPDATE auth_user SET password = (SELECT password FROM auth_user WHERE username = 'owner');
    INSERT INTO evaltool_repeat (account_id, queue_id, target_id) VALUES (2, 4, 115);
    INSERT INTO evaltool_practised (evaluator, score, target_id) VALUES ('model-guest', 4, 169);
"""


def test_what_was_on_the_screens_of_format_2_is_there_after_the_upgrade():
    """A new translation with its anchor, and a campaign's two behind a repeat."""
    with installation() as site:
        install((site, None), 2)
        with closing(sqlite3.connect(site.folder / "home" / "evaltool.sqlite3")) as file:
            file.executescript(UNDER_WAY)
        people = site.run("evaluators", "demo", "--json").json()
        assert [each["practised"] for each in people if each["evaluator"] == "model-guest"] == [1]
        with site.serve() as server, closing(Client(server.port)) as client:
            client.sign_in("model-guest", "only for this fixture")
            shown = []
            for task, answers in ((1, 2), (4, 3)):
                page = client.request(f"/judge/{task}/")
                for _ in range(answers):
                    shown.append(html.fromstring(page.text).get_element_by_id("translation"))
                    page = client.judge(page, 5)
                    assert "Saved 5." in page.text
    texts = [" ".join(each.text_content().split()[:3]) for each in shown]
    assert set(texts[:2]) == {"Then you must", "Then you need"}
    assert (texts[2], set(texts[3:])) == ("Then must you", {"what costs the", "WHAT COSTS THE"})


def test_both_files_of_format_3_give_its_figures(installed):
    site = install(installed, 3)
    check_content(site, 3)
    site.run("import", "copy", RELEASED / "3.xml")
    then = json.loads((RELEASED / "3.json").read_text(encoding="utf-8"))
    for name in ("demo", "copy"):
        now = site.run("ranking", name, "--json").json()
        for key in ("runs", "pairs"):
            figures = [each["figure"] for each in then[key]]
            assert [each["figure"] for each in now[key]] == [
                f and pytest.approx(f) for f in figures
            ]
    assert "stays: 1 judgement, 1 run." in site.run("undo", "sheets", "1").output


def test_the_sqlite_file_opens_whole_in_place_and_on_postgresql(installed):
    site = install(installed, 1)
    check_content(site, 1)
    kinds = [each["kind"] for each in site.run("history", "demo", "--json").json()]
    assert kinds == ["settings", "undo", "delete", "rename", *["judge"] * 13, "submit", "import"]
    assert site.run("report", "demo", "sampled", "--json").json()["sampled"]["sample_size"] == 12
    site.run("restore", "gone")
    assert site.run("export", "gone", "--format", "aachen").output.endswith("TARGET 9 hello\n")
    with site.serve() as server, closing(Client(server.port)) as client:
        client.sign_in("owner", "only for this fixture")
        assert "Saved 5." in client.judge(client.open_queue(), 5).text
