"""An undo in the middle of the history leaves what came later as it is."""

from dataclasses import replace

import pytest

from evaltool.models import Judgement, Source, Target
from evaltool.records import Collection, ReferenceRecord, Settings
from evaltool.services.editing import browsing, managing, undoing
from evaltool.services.judging import items, revising
from evaltool.services.storage import runs
from evaltool.services.transfer import importing
from tests.helpers import content, judgement, run_record, scores, source, store, submit, target

pytestmark = pytest.mark.django_db


def rate(score, evaluator="a", on_conflict="replace"):
    given = source("s", target("t", judgement(score, evaluator=evaluator)))
    return store(given, on_conflict=on_conflict)[0]


def after_undoing(database, *numbers):
    for number in numbers:
        undoing.undo(database, number, None)
    return sorted(scores(database).get("t", []))


@pytest.mark.parametrize("evaluators", ["aaa", "abc", "aba", ["", "", ""]])
def test_undoing_the_middle_of_three_replacements_leaves_the_last(evaluators):
    for score, evaluator in zip((3, 5, 7), evaluators, strict=True):
        database = rate(score, evaluator)
    assert after_undoing(database, 2) == [7]
    assert after_undoing(database, 3) == [3]
    assert after_undoing(database, 4) == [5]


def test_redoing_the_last_replacement_ends_what_came_back_meanwhile():
    for score in (3, 5, 7):
        database = rate(score)
    assert after_undoing(database, 3, 2) == [3]
    assert after_undoing(database, 4) == [7]


def test_others_come_back_beside_an_evaluators_later_correction():
    rate(3, "a")
    rate(4, "b", "both")
    rate(5, "a")
    assert after_undoing(rate(7, "a", "own"), 3) == [4, 7]


def test_a_deleted_score_does_not_return_beside_its_evaluators_new_one():
    database = rate(3)
    browsing.delete(browsing.Selection(database, 1, browsing.Filter()), None)
    assert undoing.undo(rate(7), 2, None) == undoing.NO_CHANGE
    assert after_undoing(database, 3) == [3]


def test_nothing_of_an_undone_import_returns_by_undoing_its_deletion():
    database, _ = store(source("s", target("t", 3), target("u", 9)))
    browsing.delete(browsing.Selection(database, 1, browsing.Filter(most=3)), None)
    undoing.undo(database, 1, None)
    assert undoing.undo(database, 2, None) == undoing.NO_CHANGE
    assert scores(database) == {}


def test_a_revision_is_undone_again_when_its_redo_is_undone():
    database = rate(3)
    assert after_undoing(database, 1, 2, 3) == []
    marks = database.revisions.order_by("number").values_list("undone_by", flat=True)
    assert list(marks) == [2, None, 4, None]


def set_guidelines(database, text):
    database.refresh_from_db()
    managing.change_settings(database, replace(database.settings, guidelines=text), None)


def test_undoing_guidelines_keeps_those_written_later():
    database = rate(3)
    first = Collection(settings=Settings(guidelines="first", description="About it"))
    importing.store(database, importing.Incoming([first], "file"))
    set_guidelines(database, "later")
    undoing.undo(database, 2, None)
    assert content(database).settings == Settings("words", guidelines="later")
    undoing.undo(database, 3, None)
    assert content(database).settings.guidelines == ""
    assert content(database, 2).settings.guidelines == "first"


def test_redoing_guidelines_keeps_those_written_later():
    database = rate(3)
    set_guidelines(database, "first")
    undoing.undo(database, 2, None)
    set_guidelines(database, "later")
    assert undoing.undo(database, 3, None) == undoing.NO_CHANGE
    assert content(database).settings.guidelines == "later"


def test_undoing_a_split_keeps_the_split_made_later(owner):
    database, _ = store(source("x y z", items=["x y z"]))
    for split in (["x", "y z"], ["x", "y", "z"]):
        items.set_items(Source.objects.get(), split, owner)
    assert undoing.undo(database, 2, None) == undoing.NO_CHANGE
    assert content(database).sources[0].items == ("x", "y", "z")


def test_undoing_the_middle_of_three_versions_of_a_run_leaves_the_last():
    for text in "abc":
        version = run_record("run", ("s", text))
        database, _ = store(source("s", target(text, 5)), runs=[version], on_conflict="replace")
    undoing.undo(database, 2, None)
    assert [runs.load_run(run).translations for run in runs.runs_of(database)] == [("c",)]


def delete_all(database):
    database.refresh_from_db()
    browsing.delete(browsing.Selection(database, database.revision, browsing.Filter()), None)


def test_a_deleted_score_does_not_return_beside_a_later_settlement(owner):
    store(source("s", target("t", judgement(3, evaluator="a")), target("u", 9)))
    database = rate(4, "b", "both")
    browsing.delete(browsing.Selection(database, 2, browsing.Filter(evaluator="a")), None)
    revising.settle(Target.objects.get(text="t"), 6, owner)
    assert undoing.undo(database, 3, None) == undoing.NO_CHANGE


def test_a_raters_score_for_another_system_does_not_keep_a_deleted_one_away():
    def rated_for(system, score):
        return source("s", target("t", judgement(score, evaluator="a", origin=system)))

    database, _ = store(rated_for("one", 3))
    delete_all(database)
    store(rated_for("other", 7))
    assert after_undoing(database, 2) == [3, 7]


def test_one_nameless_score_imported_again_stands_for_one_deleted_score_only():
    database, _ = store(source("s", target("t", 5, 5)))
    delete_all(database)
    store(source("s", target("t", 5)))
    assert after_undoing(database, 2) == [5, 5]


def test_a_reference_of_an_undone_import_does_not_return():
    reference = target("t", references=[ReferenceRecord("A")])
    database, _ = store(source("s", reference, target("u", 9)))
    browsing.delete(browsing.Selection(database, 1, browsing.Filter(unjudged=True)), None)
    undoing.undo(database, 1, None)
    assert undoing.undo(database, 2, None) == undoing.NO_CHANGE


def test_a_score_that_an_undo_brought_back_is_not_marked_as_corrected(owner):
    database = rate(3)
    revising.settle(Target.objects.get(), 6, owner)
    undoing.undo(database, 2, None)
    assert Judgement.objects.current().values_list("score", "corrected").get() == (3, False)


def test_a_deleted_run_comes_back_under_a_free_name():
    first = submit("run", ("s", "a"))
    managing.delete_run(first, None)
    database = submit("run", ("s", "b")).database
    undoing.undo(database, 2, None)
    assert [run.name for run in runs.runs_of(database)] == ["run (2)", "run"]


def test_each_revision_shows_the_settings_of_its_time():
    database = rate(3)
    for text in ("first", "second", "third"):
        set_guidelines(database, text)
    shown = [content(database, number).settings.guidelines for number in (1, 2, 3, 4)]
    assert shown == ["", "first", "second", "third"]
