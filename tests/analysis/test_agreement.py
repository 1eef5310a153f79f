import krippendorff
import numpy as np
import pytest

from evaltool.analysis import agreement
from evaltool.formats.files import InputFile
from evaltool.formats.reading import read_collection
from tests.helpers import judgement, source, target


def peer(units):
    table = np.full((max(map(len, units)), len(units)), np.nan)
    for column, unit in enumerate(units):
        table[: len(unit), column] = unit
    return krippendorff.alpha(table, level_of_measurement="interval")


def test_alpha_equals_the_peers_with_missing_scores():
    chance = np.random.default_rng(0)
    units = [
        (base + chance.integers(4, size=chance.integers(1, 5))).tolist()
        for base in chance.integers(8, size=60)
    ]
    assert agreement.agreement(units).alpha == pytest.approx(peer(units))
    assert agreement.agreement([[7, 7], [7, 7]]).alpha is None
    assert agreement.agreement([[7], [8]]) is None


def test_alpha_of_the_three_ratings_in_a_published_file(shared_data):
    [collection] = read_collection(
        [InputFile("x", (shared_data / "mqm/wmt23-zhen.tsv").read_bytes())], []
    )
    targets = [each for record in collection.sources for each in record.targets]
    units = [
        list({j.evaluator: j.score for j in each.judgements[::-1]}.values()) for each in targets
    ]
    found = agreement.between(targets)
    assert (found.units, found.alpha) == (3401, pytest.approx(peer(units)))


def rated(*scores):
    return target("t", *(judgement(int(each[1:]), evaluator=each[0]) for each in scores))


def test_differences_and_leniency_worked_out_by_hand():
    targets = [rated("a8", "b4", "c6"), rated("a10", "b9", "a6"), rated("c0")]
    assert agreement.between(targets).difference == pytest.approx((8 / 3 + 1) / 2)
    assert (agreement.within(targets).difference, agreement.within(targets, "b")) == (4, None)
    assert agreement.leniency(targets) == {"a": (3 - 1) / 2, "b": (-3 + 1) / 2, "c": 0}


def test_only_nearly_identical_translations_with_distant_scores_are_listed():
    texts = {"a b c d e": 9, "a b c d x": 5, "a b c y e": 7, "v w x y z": 0}
    record = source("s", *(target(*each) for each in texts.items()))
    found = [
        (a.text, b.text, edits) for a, b, edits in agreement.near_but_distant(record, str.split)
    ]
    assert found == [("a b c d e", "a b c d x", 1)]
