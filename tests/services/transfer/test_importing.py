from dataclasses import replace
from uuid import uuid4

import pytest
from django.db import transaction
from hypothesis import given

from benchmarks import synthetic
from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.models import Database, Source, Target
from evaltool.services.judging import revising, saving
from evaltool.services.storage import databases, sql, storing
from evaltool.services.transfer import exporting, importing
from tests.helpers import content, judge_next, judgement, run_record, scores, source, store, submit
from tests.helpers import target as t
from tests.strategies import collections

pytestmark = pytest.mark.django_db


def reimport(database, format_name="xml", into=None):
    database.refresh_from_db()
    file = InputFile("export", exporting.export(database, format_name))
    into = databases.named_or_unsaved(into or database.name)
    return into, importing.store(into, importing.read_files(into, [file], []))


@given(collections())
def test_export_then_import_is_the_identity_and_twice_adds_nothing(collection):
    with transaction.atomic():
        first = Database(name="first")
        importing.store(first, importing.Incoming([collection], "test"))
        settings = replace(collection.settings, tokenizer=collection.settings.tokenizer or "words")
        assert content(first) == replace(collection, settings=settings)

        second, _ = reimport(first, into="second")
        assert content(second) == content(first)

        revision = second.revision
        _, summary = reimport(first, into="second")
        assert (str(summary), summary.conflicts) == ("nothing new", [])
        assert databases.named("second").revision == revision
        transaction.set_rollback(True)


@pytest.mark.parametrize("batch", [4, 7])
def test_rows_that_wait_in_a_file_arrive_whole(monkeypatch, batch):
    monkeypatch.setattr(sql, "BATCH", batch)
    collection = synthetic.collection(4, 3)
    database, _ = store(*collection.sources, runs=collection.runs)
    stored = content(database)
    assert (stored.sources, stored.runs) == (collection.sources, collection.runs)


def test_a_failure_half_way_leaves_nothing_behind(monkeypatch):
    monkeypatch.setattr(storing.DifferenceWriter, "_name_runs", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        store(source("s", t("a", 5)))
    assert (Database.objects.count(), Source.objects.count()) == (0, 0)


@pytest.mark.parametrize(("choice", "left"), [("both", [5, 8]), ("keep", [5]), ("replace", [8])])
def test_conflicting_scores_are_settled_as_chosen(choice, left):
    store(source("s", t("a", 5)))
    database, summary = store(source("s", t("a", 8)), on_conflict=choice)
    assert [(c.kind, c.old, c.new) for c in summary.conflicts] == [("score", "5", "8")]
    assert scores(database) == {"a": left}
    assert scores(database, revision=1) == {"a": [5]}
    store(source("s", t("a", 8)), on_conflict=choice)
    assert scores(database) == {"a": left}


def test_a_second_opinion_that_agrees_is_added_without_conflict():
    store(source("s", t("a", judgement(5, evaluator="rater1"))))
    database, summary = store(source("s", t("a", judgement(5, evaluator="rater2"))))
    assert (scores(database), summary.conflicts) == ({"a": [5, 5]}, [])


def test_the_bare_export_is_known_to_its_own_database():
    both = [judgement(7, "ok", evaluator="rater1"), judgement(8, "other", evaluator="rater2")]
    database, _ = store(source("s", t("a", *both), items=["s"]))
    assert str(reimport(database, "paper-xml")[1]) == "nothing new"


def test_an_old_export_does_not_revive_a_corrected_judgement(owner):
    run = submit("run", ("s", "a"))
    old = judge_next(run, owner, 3).judgement
    backup = InputFile("backup", exporting.export(databases.named("db"), "xml"))
    revising.correct(old, owner, saving.Answer(uuid4(), 9))
    importing.store(run.database, importing.read_files(run.database, [backup], []))
    assert scores(run.database) == {"a": [9]}


def test_a_file_can_add_verdicts_to_a_known_judgement():
    store(source("s", t("a", 5)))
    database, _ = store(source("s", t("a", judgement(5, "syntax")), items=["s"]))
    assert content(database).sources == (source("s", t("a", judgement(5, "syntax")), items=["s"]),)


@pytest.mark.parametrize(
    ("choice", "items", "old", "new"),
    [
        ("keep", ["x", "y z"], "ok syntax", "missing"),
        ("replace", ["x", "y", "z"], "ok", "missing meaning other"),
        ("both", ["x", "y z", "y", "z"], "ok syntax", "missing - meaning other"),
    ],
)
def test_a_verdict_stays_with_its_own_item_however_a_conflict_is_settled(choice, items, old, new):
    store(source("x y z", t("a", judgement(5, "ok syntax")), items=["x", "y z"]))
    incoming = source("x y z", t("b", judgement(2, "missing meaning other")), items="xyz")
    wanted = source("x y z", t("a", judgement(5, old)), t("b", judgement(2, new)), items=items)
    for _ in range(2):
        database, _ = store(incoming, on_conflict=choice)
        assert content(database).sources == (wanted,)


@pytest.mark.parametrize(
    ("choice", "runs"),
    [("both", {"r": "a", "r (2)": "b"}), ("keep", {"r": "a"}), ("replace", {"r": "b"})],
)
def test_two_runs_of_one_name_are_a_conflict(choice, runs):
    store(source("s", t("a")), runs=[run_record("r", ("s", "a"))])
    for _ in range(2):
        database, _ = store(
            source("s", t("b")), runs=[run_record("r", ("s", "b"))], on_conflict=choice
        )
        assert {run.name: run.translations[0] for run in content(database).runs} == runs
        assert set(scores(database)) == set(runs.values())


def test_a_pair_is_stored_once_however_many_runs_have_it():
    submit("one", ("s", "a"), ("s", "a"))
    submit("two", ("s ", " a"))
    assert Target.objects.count() == 1


def test_another_tokenizer_is_refused_for_an_existing_database():
    database, _ = store(source("s"))
    with pytest.raises(InputError, match="uses the tokenizer words"):
        importing.store(database, importing.Incoming([], "test", tokenizer="none"))


def test_the_demo_is_loaded_once_and_says_what_it_is(demo):
    importing.load_demo()
    assert Database.objects.count() == 1
    assert "model-labelled" in demo.description


def signed(*given):
    """A translation with scores such as "a3", by evaluator a, or "3" without a name."""
    return source("s", t("t", *(judgement(int(each[-1]), evaluator=each[:-1]) for each in given)))


def standing(database):
    [stored] = content(database).sources[0].targets
    return " ".join(f"{each.evaluator}{each.score}" for each in stored.judgements)


@pytest.mark.parametrize(
    ("stored", "sheet", "left"),
    [
        ("a3 b8", "a5", "b8 a5"),
        ("a3 b7", "a5", "b7 a5"),  # The new score is the mean of the stored ones.
        ("a3 b7", "a7 b3", "a7 b3"),
        ("b8", "a5", "b8 a5"),
        ("a3 b8 a5", "a5", "b8 a5"),  # The corrected sheet was first imported beside the old.
        ("3 b8", "a5", "3 b8 a5"),
        ("3 b8", "5", "b8 5"),
        ("3 b7", "5", "b7 5"),
        ("a3 b7", "5", "a3 b7"),  # That is their export in the paper's format.
        ("a3", "5", "a3 5"),
    ],
)
def test_own_replaces_the_same_evaluators_score_and_nobody_elses(stored, sheet, left):
    store(signed(*stored.split()))
    for _ in range(2):
        database, summary = store(signed(*sheet.split()), on_conflict="own")
        assert (standing(database), summary.others_ended) == (left, 0)


def test_an_evaluator_may_go_back_to_their_first_score():
    for score in ("a3", "a5", "a3"):
        database, _ = store(signed(score), on_conflict="own")
    assert standing(database) == "a3"


def test_own_spares_what_the_evaluator_gave_for_another_system():
    def rated(score, origin):
        return judgement(score, evaluator="a", origin=origin)

    store(source("s", t("t", rated(3, "A/1"), rated(4, "B/1"))))
    database, _ = store(source("s", t("t", rated(9, "A/1"))), on_conflict="own")
    assert standing(database) == "a4 a9"


def test_own_spares_a_settlement_by_the_same_evaluator(owner):
    store(signed("a3", "b8"))
    revising.settle(Target.objects.get(), 6, owner)
    database, _ = store(signed("owner2"), on_conflict="own")
    assert standing(database) == "owner6 owner2"


def test_own_does_not_double_a_score_that_was_also_given_in_the_browser(owner):
    judge_next(submit("run", ("s", "t")), owner, 3)
    assert standing(store(signed("owner3"), on_conflict="own")[0]) == "owner3"


def test_an_old_export_does_not_end_the_evaluators_later_correction(owner):
    old = judge_next(submit("run", ("s", "t")), owner, 3).judgement
    exported = content(databases.named("db")).sources
    revising.correct(old, owner, saving.Answer(uuid4(), 9))
    assert standing(store(*exported, on_conflict="own")[0]) == "owner9"


def test_replace_says_how_many_judgements_of_other_people_it_ends():
    store(signed("a3", "b8", "c1", "4"))
    database, summary = store(signed("a4", "c1"), on_conflict="replace")
    assert (standing(database), summary.others_ended) == ("c1 a4", 2)
    assert str(summary) == "1 judgement; replaced 3 scores, 2 of them by other people"


def test_a_changed_score_is_a_conflict_though_it_is_the_mean_of_the_stored_ones():
    store(signed("a3", "b7"))
    database, summary = store(signed("a5"), on_conflict="keep")
    assert (standing(database), len(summary.conflicts)) == ("a3 b7", 1)
