"""Spans and exact scores in a database: merging, history, settling and the figures."""

from dataclasses import replace
from datetime import UTC, datetime

import pytest

from evaltool.formats.files import InputFile
from evaltool.formats.options import ReadOptions
from evaltool.models import Judgement, Target
from evaltool.records import Collection, Settings, Span
from evaltool.services.editing import managing, undoing
from evaltool.services.judging import revising
from evaltool.services.reports import reporting
from evaltool.services.storage import databases, runs
from evaltool.services.transfer import exporting, importing
from tests.formats.ratings.test_mqm import row
from tests.formats.ratings.test_spans import spans_of
from tests.formats.tables.table_samples import MQM_HEADER
from tests.helpers import content, judgement, run_record, scores, source, store, submit, target

pytestmark = pytest.mark.django_db

MINOR, MAJOR = Span(0, 1, "minor", "Other"), Span(0, 1, "major", "Other")
# A and B share their first translation. Its raters gave the penalties 1 and 15.
RATINGS = MQM_HEADER + "".join(
    [
        row(("Other", "Minor"), "A", target="<v>t</v>"),
        *[row(("Other", "Major"), "B", rater="rater2", target="<v>t</v>")] * 3,
        row(system="A", seg=2, target="a"),
        row(("Other", "Major"), "B", seg=2, target="<v>b</v>"),
    ]
)
SPANS = [(MINOR,), (MAJOR,) * 3, (), (MAJOR,)]


def bring(data, name="db", **options):
    database = databases.named_or_unsaved(name)
    file = InputFile("file", data if isinstance(data, bytes) else data.encode())
    incoming = importing.read_files(database, [file], [], ReadOptions(**options))
    return database, importing.store(database, incoming)


def figures(name):
    found = reporting.report(runs.named(databases.named("db"), name)).figures
    return found.mqm, found.mqm_as_rated, found.sser_as_rated


def test_a_second_import_adds_the_spans_and_an_undo_takes_them_away():
    database, _ = bring(RATINGS)
    Judgement.objects.update(spans=None)  # As the first release stored them.
    assert "mqm" not in exporting.offered_writers(database)
    assert str(bring(RATINGS)[1]) == "spans for 4 known judgements"
    database.refresh_from_db()
    assert "mqm" in exporting.offered_writers(database)
    assert str(bring(RATINGS)[1]) == "nothing new"
    assert spans_of(content(database)) == SPANS
    assert spans_of(content(database, 1)) == [None] * 4
    undoing.undo(database, 2, None)
    assert spans_of(content(database)) == [None] * 4
    undoing.undo(database, 3, None)
    assert spans_of(content(database)) == SPANS


@pytest.mark.parametrize("format_name", ["xml", "csv", "jsonl", "mqm"])
def test_an_export_fills_another_database_and_adds_nothing_to_its_own(format_name):
    data = exporting.export(bring(RATINGS)[0], format_name)
    assert spans_of(content(bring(data, "other")[0])) == SPANS
    assert str(bring(data)[1]) == "nothing new"


def test_mqm_ratings_do_not_double_a_judgement_that_was_made_here():
    made = judgement(7, evaluator="ann", time=datetime(2020, 1, 1, tzinfo=UTC), spans=(MINOR,))
    lines = [run_record(name, ("s", "t")) for name in "AB"]
    database, _ = store(source("s", target("t", made)), runs=lines)
    assert str(bring(exporting.export(database, "mqm"))[1]) == "nothing new"


@pytest.mark.parametrize(
    ("choice", "expected"), [("keep", [(MINOR,)]), ("own", [(MAJOR,)]), ("replace", [(MAJOR,)])]
)
def test_other_spans_by_the_same_evaluator_are_a_conflict(choice, expected):
    def rated(spans):
        return source("s", target("t", judgement(5, evaluator="ann", spans=spans)))

    store(rated((MINOR,)))
    assert str(store(rated(None))[1]) == "nothing new"
    database, summary = store(rated((MAJOR,)), on_conflict=choice)
    assert len(summary.conflicts) == 1
    assert spans_of(content(database)) == expected


def test_mqm_pools_equal_translations_and_the_figures_as_rated_do_not():
    bring(RATINGS)
    assert figures("A") == ((8 + 0) / 2, (1 + 0) / 2, 100 - 10 * (9 + 10) / 2)
    assert figures("B") == ((8 + 5) / 2, (15 + 5) / 2, 100 - 10 * (0 + 5) / 2)
    submit("like A", ("s1", "t"), ("s2", "a"))
    submit("new", ("s1", "t"), ("s2", "c"))
    assert (figures("like A"), figures("new")) == ((4, None, None), (None, None, None))


def test_the_figures_as_rated_survive_a_new_name():
    database, _ = bring(RATINGS)
    managing.rename_run(runs.named(database, "A"), "baseline", None)
    assert figures("baseline") == (4, 0.5, 5)


def test_a_table_without_ids_has_figures_as_rated():
    bring("source,translation,score,system\ns,t,2,A\ns,t,4,A\ns,t,9,B\n")
    assert (figures("A"), figures("B")) == ((None, None, 70), (None, None, 10))


def test_a_settled_score_takes_the_spans_of_the_nearest_judgement(member):
    database, _ = bring(RATINGS)
    revising.settle(Target.objects.get(text="t"), 3, member(database, "owner"))
    assert spans_of(content(database)) == SPANS[1:]
    assert figures("A") == (7.5, 7.5, 35)
    undoing.undo(database, database.revision, None)
    assert spans_of(content(database)) == SPANS


def test_exact_scores_take_the_place_of_the_rounded_ones_and_stay():
    table = "source,translation,score\ns,a,87\ns,a,91\ns,b,70\n"
    database, _ = bring(table, scale="0-100")
    assert scores(database) == {"a": [9, 9], "b": [7]}
    assert str(bring(table, scale="0-100", exact=True)[1]) == "2 corrected scores"
    assert str(bring(table, scale="0-100")[1]) == "nothing new"
    database.refresh_from_db()
    for each in ("xml", "csv", "jsonl"):
        copy, _ = bring(exporting.export(database, each), each)
        assert repr(scores(copy)) == "{'a': [8.7, 9.1], 'b': [7]}"
    undoing.undo(database, 2, None)
    assert scores(database) == {"a": [9, 9], "b": [7]}


def test_only_an_empty_database_takes_over_the_protocol():
    settings = Settings("words", protocol="mqm", categories=("Tone",), suggests=False)
    settings = replace(settings, shows_candidates=False)
    incoming = importing.Incoming([Collection((source("s"),), settings=settings)], "test")
    new, used = databases.unsaved("new"), store(source("s"))[0]
    for database in (new, used):
        importing.store(database, incoming)
    assert content(new).settings == settings
    assert content(used).settings == Settings("words", categories=("Tone",))
    undoing.undo(used, 2, None)
    assert content(used).settings == Settings("words")
