"""The variants that have no peer."""

from math import exp, log, log2, sqrt

import pytest

from evaltool.metrics import Options, Scorer


def score(metric, translation, *references, **options):
    return Scorer([references], Options(**options)).score([translation], metric).score


# Against "a b c d": lengths 2, 6, 5 and 12; edit distances 2, 2, 5 and 8.
FOUR = ("a b", "a b c d e f", "v w x y z", "a b c d e f g h i j k l")


@pytest.mark.parametrize("metric", ["wer", "per"])
@pytest.mark.parametrize(
    ("rule", "length"), [("average", 25 / 4), ("closest", 5), ("nearest", 4), ("best", 6), ("", 4)]
)
def test_reference_lengths_of_error_rates(metric, rule, length):
    assert score(metric, "a b c d", *FOUR, reference_length=rule) == pytest.approx(200 / length)


@pytest.mark.parametrize(
    ("rule", "length"), [("average", 25 / 4), ("closest", 5), ("nearest", 4), ("best", 6), ("", 5)]
)
def test_reference_lengths_of_the_brevity_penalty(rule, length):
    wanted = 100 * exp(1 - length / 4)
    assert score("bleu", "a b c d", *FOUR, reference_length=rule) == pytest.approx(wanted)


def test_best_takes_the_distance_of_its_reference_and_not_the_least():
    references = ("a", "a b c d e")  # 1 error in 1, and 3 in 5.
    assert score("wer", "a b", *references, reference_length="best") == pytest.approx(60)
    assert score("wer", "a b", *references) == 100


def test_closest_takes_the_shorter_of_two():
    assert score("wer", "a b c", "a b c d", "a b", reference_length="closest") == 50


@pytest.mark.parametrize(
    ("metric", "translation", "reference", "wanted"),
    [
        ("per", "c b a", "a b c", 0),
        ("per", "a a a b", "a b c", 200 / 3),  # (|4 - 3| + 2 + 0 + 1) / 2 = 2
        ("per", "a", "a b c d", 75),
        ("per2", "c d a b", "a b c d", 100 / 3),  # "d a" for "b c"
        ("per3", "a b c x", "a b c d e", 200 / 3),
        ("per4", "a b c d x", "a b c d e", 50),
    ],
)
def test_per(metric, translation, reference, wanted):
    assert score(metric, translation, reference) == pytest.approx(wanted)


def test_per_does_not_mix_references():
    assert score("per", "a b", "a x", "y b") == 50


@pytest.mark.parametrize(
    ("boundaries", "matches", "bigrams"),
    [("none", 1, 2), ("start", 2, 3), ("end", 1, 3), ("both", 2, 4)],
)
def test_boundaries_make_bigrams_but_no_unigrams(boundaries, matches, bigrams):
    pair, share = ("a b x", "a b c"), matches / bigrams
    assert score("per2", *pair, boundaries=boundaries) == pytest.approx(100 * (1 - share))
    bleu = score("bleu", *pair, boundaries=boundaries, order=2)
    assert bleu == pytest.approx(100 * sqrt(2 / 3 * share))
    for metric in ("wer", "per"):
        assert score(metric, *pair, boundaries=boundaries) == pytest.approx(100 / 3)


def test_boundaries_alone_earn_nothing():
    for metric in ("bleu", "bleu-s", "nist"):
        assert score(metric, "x y z", "a b c", boundaries="both") == 0


def test_bleu_s_adds_one_above_unigrams():
    wanted = 100 * (2 / 3 * 2 / 3 * 1 / 2 * 1 / 1) ** 0.25
    assert score("bleu-s", "a b x", "a b c") == pytest.approx(wanted)


def test_character_bleu_ignores_spaces_and_the_tokenizer():
    wanted = 100 * sqrt(3 / 4 * 2 / 3)
    assert score("bleu-char", "ab cx", "a bcd", order=2, tokenizer="none") == pytest.approx(wanted)


def test_unsmoothed_bleu_of_a_short_sentence_is_0_as_in_denoual():
    result = Scorer([["a b"]]).score(["a b"])
    by_order = [result.bleu_at_order(n, smoothed=False).sentence_scores()[0] for n in (1, 2, 3, 4)]
    assert by_order == [100, 100, 0, 0]


def test_nist_pools_references_for_weights_and_clips_at_the_most_in_one():
    # 6 words: a 3, b 2, c 1. Bigrams: "a a" 1, "a b" 2. Trigram "a a b" 1.
    result = Scorer([["a a b", "a b c"]]).score(["a a a b"], "nist")
    unigrams = (2 * log2(6 / 3) + log2(6 / 2)) / 4
    bigrams = (log2(3 / 1) + log2(3 / 2)) / 3
    assert result.nist_by_order() == pytest.approx([unigrams, bigrams, log2(1 / 1), 0, 0])
    assert result.score == pytest.approx(unigrams + bigrams)


def test_nist_is_halved_at_two_thirds_of_the_average_length():
    assert score("nist", "a b", "a b", "c d e f", order=1) == pytest.approx(log2(6) / 2)


def test_nist_weighs_a_bigram_after_the_word_0_like_any_other():
    assert score("nist", "0 a b", "0 a b") == pytest.approx(log2(3))


def test_nist_weighs_a_first_word_by_the_sentences_that_start_with_it():
    scorer = Scorer([["a"], ["b"]], Options(boundaries="start"))
    assert scorer.score(["a", "b"], "nist").nist_by_order() == [1, 1, 0, 0, 0]


def test_nist_takes_weights_from_a_corpus_where_the_unseen_counts_once():
    # 8 words: a 4, b 2, c unseen. "a b" 1, "b c" unseen.
    scorer = Scorer([["a b c"]], weight_corpus=[["a b a a"], ["b a x y"]])
    result = scorer.score(["a b c"], "nist")
    assert result.nist_by_order() == pytest.approx([(1 + 2 + 3) / 3, (2 + 1) / 2, 0, 0, 0])
    assert "|weights:corpus-" in result.signature


def test_the_leusch_preset_and_what_overrides_it():
    scorer = Scorer([["We would go"]], Options(preset="leusch"))
    results = {name: scorer.score(["WE'D GO"], name) for name in ("per2", "bleu", "nist")}
    assert (results["per2"].score, results["bleu"].score) == (0, 100)
    assert (
        "tok:contractions|case:folded|order:2|bounds:both|reflen:best" in results["per2"].signature
    )
    assert all("reflen:closest" in results[name].signature for name in ("bleu", "nist"))
    assert score("wer", "A", "a", preset="leusch", fold_case=False) == 100


# Three documents and 16 words. "a" is twice in the first only, "b" in two, "the" in all.
DOCUMENTS = [["a a b the"], ["b b b the"], ["c c c c c c c the"]]
A_TFIDF, B_TFIDF = (1 + log(2)) * log(3), log(3 / 2)
A_S_SCORE = log((2 / 4 - 0) * (2 / 3) / (2 / 16))


def weighted(metric, translation, **options):
    scorer = Scorer(DOCUMENTS, Options(**options), documents=["one", "two", "three"])
    return scorer.score([translation, "", ""], metric).sentence_scores()[0]


def test_salience_of_words_by_document():
    table = Scorer(DOCUMENTS, documents=["one", "two", "three"]).salience()
    tfidf = {word: salience.tfidf for word, salience in table["one"].items()}
    assert tfidf == pytest.approx({"a": A_TFIDF, "b": B_TFIDF, "the": 0})
    assert table["one"]["a"].s_score == pytest.approx(A_S_SCORE)
    assert table["one"]["b"].s_score is table["one"]["the"].s_score is None
    assert table["two"]["b"].s_score == pytest.approx(log((3 / 4 - 1 / 12) * (1 / 3) / (4 / 16)))


def test_salience_against_a_corpus_needs_no_document_ids():
    a = Scorer(DOCUMENTS[:1], weight_corpus=DOCUMENTS[1:]).salience()[""]["a"]
    assert (a.tfidf, a.s_score) == pytest.approx((A_TFIDF, A_S_SCORE))


def test_weighted_precision_recall_and_f():
    a, b = 1 + A_TFIDF, 1 + B_TFIDF  # "c" is not in this document, and weighs 1.
    matched = a + b + (a + b) / 2
    precision = 100 * matched / (matched + 1 + (b + 1) / 2 + (a + b + 1) / 3)
    assert weighted("wprecision", "a b c") == pytest.approx(precision)
    a = 1 + A_S_SCORE  # The other words have no S-score, and weigh 1.
    whole = (2 * a + 2) + (a + (a + 1) / 2 + 1) + (2 * a + 1 + a + 2) / 3 + (2 * a + 2) / 4
    recall = 100 * (a + 1 + (a + 1) / 2) / whole
    assert weighted("wrecall", "a b c") == pytest.approx(recall)
    assert weighted("wf", "a b c") == pytest.approx(2 * precision * recall / (precision + recall))


def test_the_weighting_can_be_chosen():
    a, b = 1 + A_TFIDF, 1 + B_TFIDF
    recall = weighted("wrecall", "a a a", weighting="tfidf", order=1)
    assert recall == pytest.approx(100 * 2 * a / (2 * a + b + 1))
    assert weighted("wprecision", "a b c", weighting="none") == pytest.approx(100 * 3 / 6)


def test_a_negative_s_score_weighs_like_none():
    # "a": log((2/3 - 1/6) * (1/3) / (3/9)) < 0. "b": log((1/3) * (2/3) / (1/9)) = log 2.
    scorer = Scorer([["a a b"]], Options(order=1), weight_corpus=[["a x x"], ["y y y"]])
    assert scorer.salience()[""]["a"].s_score == pytest.approx(log(1 / 2))
    assert scorer.score(["a a"], "wrecall").score == pytest.approx(100 * 2 / (3 + log(2)))


@pytest.mark.parametrize("boundaries", ["none", "start", "end", "both"])
def test_a_reference_scores_100_on_weighted_ngrams(boundaries):
    assert weighted("wf", "a a b the", boundaries=boundaries) == pytest.approx(100)


def test_precision_pools_references_and_recall_takes_the_best():
    arguments = ("a b", "a x y z", "b w")
    assert score("wprecision", *arguments, weighting="none", order=1) == 100
    assert score("wrecall", *arguments, weighting="none", order=1) == 50
