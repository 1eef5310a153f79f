"""What a later import also brought stays, and the order of undos does not matter."""

from dataclasses import replace
from itertools import permutations

import pytest

from evaltool.models import Judgement, Revision, Source, Target
from evaltool.records import Collection, OutsideRecord, ReferenceRecord, Segment, TestSetRecord
from evaltool.services.editing import browsing, managing, undoing
from evaltool.services.judging import items, revising
from evaltool.services.storage import databases, runs
from evaltool.services.storage import scores as stored_scores
from evaltool.services.transfer import exporting, importing
from tests.helpers import (
    content,
    judge_next,
    judgement,
    run_record,
    scores,
    source,
    store,
    submit,
    target,
    text_file,
    without_anchors,
)

pytestmark = pytest.mark.django_db


def import_sheet(*given, **choices):
    lines = [(f"s{n}", f"t{n}") for n in range(len(given))]
    rated = (judgement(score, evaluator="anna") for score in given)
    sources = (source(s, target(t, each)) for (s, t), each in zip(lines, rated, strict=True))
    return store(*sources, runs=[run_record("run", *lines)], **choices)[0]


def all_scores(database):
    return [score for own in scores(database).values() for score in own]


def test_undoing_a_faulty_sheet_keeps_all_that_its_correction_holds():
    import_sheet(1, 2, 3, 4, 5, 0, 0, 0)
    database = import_sheet(1, 2, 3, 4, 5, 6, 7, 8, on_conflict="own")
    remark = undoing.undo(database, 1, None)
    assert remark == "What revision 2 also brought stays: 5 judgements, 1 run."
    assert all_scores(database) == [1, 2, 3, 4, 5, 6, 7, 8]
    assert [run.name for run in runs.runs_of(database)] == ["run"]
    undoing.undo(database, 2, None)
    assert content(database).sources == content(database).runs == ()
    undoing.undo(database, 4, None)
    assert all_scores(database) == [1, 2, 3, 4, 5, 6, 7, 8]


def test_what_the_faulty_sheet_replaced_stays_away_for_its_correction():
    import_sheet(3, 3)
    import_sheet(5, 0, on_conflict="own")
    database = import_sheet(5, 7, on_conflict="own")
    undoing.undo(database, 2, None)
    assert all_scores(database) == [5, 7]


def import_everything(score):
    """With every kind of fact that a file can bring. Only one score differs."""
    judged = target("t", judgement(score, "ok", evaluator="anna"), judgement(9, evaluator="ben"))
    supplied = target("r", references=[ReferenceRecord("A")])
    sources = source("s", judged, supplied, target("bare"), items=["s"]), source("alone")
    run = replace(run_record("run", ("s", "t")), outside=(OutsideRecord("COMET", (0.5,)),))
    test_set = TestSetRecord("set", (Segment("s"), Segment("alone")))
    database = databases.named_or_unsaved("db")
    incoming = importing.Incoming([Collection(sources, (run,), (test_set,))], "file")
    importing.store(database, incoming)
    return database


def test_every_kind_of_fact_stays_for_a_later_import_and_goes_with_it():
    import_everything(2)
    database = import_everything(4)
    before = content(database)
    undoing.undo(database, 1, None)
    after = content(database)
    assert scores(database)["t"] == [9, 4]
    assert (after.runs, after.test_sets) == (before.runs, before.test_sets)
    assert after.sources[0].items == ("s",)
    assert after.sources[0].targets[1:] == before.sources[0].targets[1:]
    undoing.undo(database, 2, None)
    assert content(database) == Collection(settings=after.settings)


def test_a_score_from_the_screen_can_be_undone_whichever_file_has_it(owner):
    database = judge_next(submit("run", ("s", "t")), owner, 4).judgement.database
    export = exporting.export(databases.named("db"), "csv").decode().splitlines()
    database.refresh_from_db()
    files = [text_file("export.csv", *export), text_file("x.csv", "source,translation", "a,b")]
    importing.store(database, importing.read_files(database, files, []))
    undoing.undo(database, 2, None)
    assert all_scores(database) == []


def delete_sources(database):
    database.refresh_from_db()
    everything = browsing.Selection(database, database.revision, browsing.Filter(), True)
    browsing.delete(everything, None)


@pytest.mark.parametrize("order", [(2, 3), (3, 2)])
def test_a_source_that_was_deleted_and_split_gets_its_items_back(owner, order):
    judged = source("a b", target("t", judgement(5, "ok missing")), items=["a", "b"])
    database, _ = store(judged, runs=[run_record("run", ("a b", "t"))])
    before = content(database)
    delete_sources(database)
    items.set_items(Source.objects.get(), ["a b"], owner)
    for number in order:
        undoing.undo(database, number, None)
    assert content(database) == before


def test_runs_and_references_end_alike_in_any_order():
    ends = set()
    for order in permutations((2, 3, 4)):
        name = str(order)
        supplied = source("s", target("r", references=[ReferenceRecord()]), target("t"))
        database, _ = store(supplied, runs=[run_record("run", ("s", "t"))], name=name)
        managing.rename_run(runs.named(database, "run"), "renamed", None)
        delete_sources(database)
        other = [run_record("renamed", ("s", "r"))]
        database, _ = store(supplied, runs=other, name=name, on_conflict="replace")
        for number in order:
            undoing.undo(database, number, None)
        ends.add((content(database).sources, content(database).runs))
    assert ends == {(content(database, 1).sources, content(database, 1).runs)}


@pytest.fixture
def rated():
    """A run with one line that "rater" has judged, and two that wait."""
    store(source("s0", target("t0", judgement(8, evaluator="rater"))))
    return without_anchors(submit("run", *((f"s{n}", f"t{n}") for n in range(3))))


def standing():
    return list(Judgement.objects.current().order_by("score").values_list("evaluator", "score"))


@pytest.mark.parametrize("as_released", [False, True])
def test_a_members_score_can_be_undone_after_a_link(rated, owner, as_released):
    database = judge_next(rated, owner, 4).judgement.database
    managing.link_to_rater(database, owner, "rater", owner)
    if as_released:
        Judgement.objects.update(first_added=None)
    undoing.undo(database, 3, None)
    assert standing() == [("rater", 8)]
    undoing.undo(database, database.revision, None)
    assert standing() == [("rater", 4), ("rater", 8)]


def test_a_members_settlement_keeps_what_it_replaced_and_can_be_undone_after_a_link(rated, owner):
    store(source("other", target("u", judgement(1, evaluator="third"))))
    revising.settle(Target.objects.get(text="t0"), 6, owner)
    database = databases.named("db")
    managing.link_to_rater(database, owner, "third", owner)
    replaced = stored_scores.replaced_by_settling(database, database.revision)
    assert [each.score for each in replaced] == [8]
    undoing.undo(database, 4, None)
    assert standing() == [("third", 1), ("rater", 8)]


def test_deleted_judgements_come_back_under_the_members_new_name(rated, owner):
    database = judge_next(rated, owner, 4).judgement.database
    old_export = text_file("old.xml", exporting.export(databases.named("db"), "xml").decode())
    browsing.delete(browsing.Selection(database, 3, browsing.Filter(evaluator="owner")), None)
    managing.link_to_rater(database, owner, "rater", owner)
    undoing.undo(database, Revision.objects.get(kind="delete").number, None)
    importing.store(database, importing.read_files(database, [old_export], []))
    assert standing() == [("rater", 4), ("rater", 8)]


def test_an_earlier_split_stays_away_from_a_source_that_was_deleted_later(owner):
    database, _ = store(source("a b", target("t", 5), items=["a", "b"]))
    items.set_items(Source.objects.get(), ["a b"], owner)
    delete_sources(database)
    undoing.undo(database, 2, None)
    assert content(database).sources == ()
    undoing.undo(database, 3, None)
    assert content(database) == content(database, 1)
