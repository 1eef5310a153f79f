import pytest

from evaltool.analysis.database_figures import database_figures
from evaltool.analysis.run_figures import RunScorer, summarize
from evaltool.records import ReferenceRecord
from tests.helpers import judgement, run_record, source, target

SOURCES = [
    source(
        "s t u v",
        target("a b c", judgement(10, "ok ok")),
        target("a b d", judgement(6, "ok syntax"), judgement(3, "- meaning")),
        target("x y z w", 0),
        items=["s t", "u v"],
    ),
    source("only", target("p q", references=[ReferenceRecord()])),
]


def figures(*lines):
    return summarize(RunScorer(SOURCES, str.split).sentences(run_record("run", *lines)))


def test_a_run_worked_out_by_hand():
    result = figures(("s t u v", "a b d"), ("s t u v", "a b e"), ("only", "p"), ("new", "n"))
    assert (result.judged, result.estimated, result.unknown, result.sser) == (1, 1, 2, None)
    # v = 4.5; "a b e" is one edit from both the 10 and the 4.5.
    assert result.esser == pytest.approx(100 - 10 * (4.5 + 7.25) / 2)
    assert result.mean_distance == pytest.approx((0 + 1 / 4) / 2)
    assert (result.mwer, result.mwer_sentences) == (pytest.approx(100 * 3 / 8), 3)
    assert (result.ier, result.ier_items) == (50, 2)
    assert result.ier_by_class == {"missing": 0, "syntax": 25, "meaning": 25, "other": 0}


def test_a_repeated_sentence_counts_twice():
    result = figures(("s t u v", "a b c"), ("s t u v", "a b c"), ("s t u v", "x y z w"))
    assert result.sser == result.esser == pytest.approx(100 / 3)
    assert result.ier_items == 4


def test_what_cannot_be_computed_is_none():
    result = figures(("new", ""))
    assert {result.sser, result.esser, result.mean_distance, result.mwer, result.ier} == {None}
    empty = database_figures([], str.split)
    assert (empty.targets_per_source, empty.leave_one_out_error) == (None, None)


def test_a_database_worked_out_by_hand():
    result = database_figures(SOURCES, str.split)
    assert (result.sources, result.targets, result.judgements) == (2, 3, 4)
    assert (result.targets_per_source, result.references_per_source) == (1.5, 1)
    # 10 is estimated as 4.5, 4.5 as 10, and 0 as the mean of both.
    assert result.leave_one_out_error == pytest.approx((5.5 + 5.5 + 7.25) / 3)
    assert result.leave_one_out_signed_error == pytest.approx(-7.25 / 3)
