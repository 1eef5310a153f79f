"""Odd input, warnings, and what follows from a result."""

import pickle
import sys

import numpy as np
import pytest
from sacrebleu.metrics import BLEU
from scipy import stats

from evaltool.errors import InputError
from evaltool.metrics import METRICS, TOKENIZERS, Interval, Options, Scorer

CORPUS = [["some other words"]]


@pytest.mark.parametrize("metric", METRICS)
def test_empty_translations_get_the_worst_score(metric):
    result = Scorer([["a b c d"], ["e f g h"]], weight_corpus=CORPUS).score(["", " "], metric)
    worst = 0 if METRICS[metric].higher_is_better else 100
    assert [result.score, *result.sentence_scores()] == [worst] * 3
    assert result.interval(trials=5) == Interval(worst, worst)
    assert pickle.loads(pickle.dumps(result)).score == worst


def test_a_corpus_of_one_word():
    scorer = Scorer([["word"]], weight_corpus=CORPUS)
    results = {name: scorer.score(["word"], name) for name in METRICS}
    assert {name: result.score for name, result in results.items()} == pytest.approx(
        dict.fromkeys(("bleu", "bleu-char", "wer", "per", "ter"), 0)
        | dict.fromkeys(("bleu-s", "wprecision", "wrecall", "wf", "chrf"), 100)
        | dict.fromkeys(("per2", "per3", "per4"))
        | {"nist": np.log2(3)}
    )
    assert "no translation is as long as 4 tokens" in results["bleu"].notes[0]
    assert results["per2"].notes == ("There is no 2-PER, as the references have no 2-grams.",)
    assert results["wer"].interval() is results["per2"].compare(results["per2"]) is None


@pytest.mark.parametrize("metric", [name for name, each in METRICS.items() if not each.slow])
def test_references_that_lose_all_their_tokens(metric):
    options = Options(tokenizer="no-punct", reference_length="best")
    result = Scorer([["...", "!"], ["?"]], options, documents=["a", "b"]).score(["x", ""], metric)
    assert result.score == (0 if METRICS[metric].higher_is_better else None)


def test_a_blank_reference_is_missing_and_leaves_the_brevity_penalty_on():
    result = Scorer([["a b c d e f g h i", " "]]).score(["a b c d"])
    assert result.score == pytest.approx(100 * np.exp(1 - 9 / 4))


@pytest.mark.parametrize("metric", ["wer", "ter"])
def test_sentences_without_a_reference_are_left_out_and_named(metric):
    result = Scorer([[], ["a b", "c"], ["\u2028"], ["a b"]]).score(["x", "a b", "x", "a"], metric)
    assert result.left_out == (0, 2)
    assert result.notes == ("Left out for lack of a reference: 2 sentences of 4, first number 1.",)
    assert "|refs:1-2|" in result.signature
    np.testing.assert_equal(result.sentence_scores(), [np.nan, 0, np.nan, 50])
    assert result.group_scores(["p", "q", "p", "r"]) == {"p": None, "q": 0, "r": 50}


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Scorer([[" "], []]), "No sentence has a reference"),
        (lambda: Scorer([]), "No sentence has a reference"),
        (lambda: Scorer([["a"]]).score(["a", "b"]), "2 translations for 1 sentence"),
        (lambda: Scorer([["a"]], documents=[]), "0 document ids for 1 sentence"),
        (lambda: Scorer([["a"]]).score(["a"], "blue"), "no metric “blue”. Choose from bleu"),
        (lambda: Scorer([["a"], ["b"]]).score(["a", "b"], "wf"), "at least two documents"),
        (lambda: Scorer([["a"], []], documents=["x", "y"]).salience(), "at least two documents"),
        (lambda: Scorer([["a"]], weight_corpus=[[" "]]), "weights is blank"),
        (lambda: Scorer([["a"]]).score(["a"]).group_scores([1, 2]), "2 group names"),
        (lambda: Scorer([["a"]]).score(["a"]).interval(trials=0), "at least 1"),
        (lambda: Options(tokenizer="moses"), "no tokenizer “moses”"),
        (lambda: Options(order=0), "from 1 to 50"),
    ],
)
def test_bad_input_is_refused_with_the_cure(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_a_text_is_not_taken_for_a_list_of_its_characters():
    with pytest.raises(TypeError, match="list of lists"):
        Scorer(["a b"])
    with pytest.raises(TypeError, match="as a list"):
        Scorer([["a"]]).score("a")


def test_words_stay_apart_in_a_vocabulary_beyond_16_bits():
    words = [f"w{number}" for number in range(70_000)]
    scorer = Scorer([[f"{one} {other}"] for one, other in zip(*[iter(words)] * 2, strict=True)])
    translations = [f"{word} {word}" for word in words[::2]]
    assert scorer.score(translations, "wer").score == scorer.score(translations, "per").score == 50


def test_more_words_than_codes_are_refused(monkeypatch):
    monkeypatch.setattr(sys, "maxunicode", 34)
    with pytest.raises(InputError, match="more than 2 different words"):
        Scorer([["a b c"]]).score(["a"])


@pytest.mark.parametrize("text", ["今天天气很好，OK。", "これはペンです。", "สวัสดีครับ"])
def test_text_without_spaces_gets_a_warning_unless_it_is_cut_into_characters(text):
    def warns(metric, tokenizer=""):
        notes = Scorer([[text]], Options(tokenizer=tokenizer)).score([text], metric).notes
        return any("bleu-char" in note for note in notes)

    silent = {tokenizer for tokenizer in TOKENIZERS if not warns("bleu", tokenizer)}
    assert silent == {"char", "words"} | ({"zh"} if text.startswith("今") else set())
    assert (warns("ter"), warns("chrf"), warns("bleu-char")) == (True, False, False)


@pytest.mark.parametrize("text", ["He wrote „北京“ on the wall", "오늘 날씨가 정말 좋습니다"])
def test_text_with_spaces_gets_no_warning(text):
    assert Scorer([[text]]).score([text]).notes == ()


def test_a_group_scores_like_a_corpus_of_its_own():
    references = ["a b c d e", "f g h i", "a b c d", "x y"]
    translations = ["a b c d", "f g h x", "a b d", "x y"]
    result = Scorer([[each] for each in references]).score(translations)
    wanted = {n: BLEU().corpus_score(translations[n::2], [references[n::2]]).score for n in (0, 1)}
    assert result.group_scores([0, 1, 0, 1]) == pytest.approx(wanted)


def with_errors(errors):
    """The WER of a system with so many errors in sentences of ten words."""
    scorer = Scorer([["a " * 10]] * len(errors))
    return scorer.score(["a " * (10 - number) for number in errors], "wer")


def test_the_interval_agrees_with_scipy_and_is_seeded():
    errors = np.random.default_rng(1).integers(10, size=300)
    result = with_errors(errors)
    wanted = stats.bootstrap([10 * errors], np.mean, method="percentile", rng=2)
    interval = result.interval(trials=10_000)
    assert (interval.low, interval.high) == pytest.approx(wanted.confidence_interval, abs=0.2)
    assert result.interval(seed=3) == result.interval(seed=3) != result.interval(seed=4)


def test_the_paired_test_agrees_with_scipys_exact_one():
    one, other = np.array([[1, 9, 3, 5, 0, 7, 2, 8, 4, 6], [2, 9, 5, 4, 1, 9, 2, 9, 3, 8]])
    exact = stats.permutation_test([10 * (one - other)], np.mean, permutation_type="samples")
    interval = stats.bootstrap([10 * (one - other)], np.mean, method="percentile", rng=2)
    found = with_errors(one).compare(with_errors(other), trials=20_000)
    assert found.difference == pytest.approx(-7)
    assert found.p_value == pytest.approx(exact.pvalue, abs=0.01)
    bounds = (found.interval.low, found.interval.high)
    assert bounds == pytest.approx(interval.confidence_interval, abs=1.01)  # One step of the mean.


def test_a_system_does_not_differ_from_itself():
    found = with_errors([1, 5, 2]).compare(with_errors([1, 5, 2]))
    assert (found.difference, found.interval, found.p_value) == (0, Interval(0, 0), 1)


def test_results_of_different_metrics_or_test_sets_are_not_paired():
    for other in (with_errors([1, 2, 3]), Scorer([["a"]] * 2).score(["a", "b"], "per")):
        with pytest.raises(InputError, match="cannot be paired"):
            with_errors([1, 2]).compare(other)
