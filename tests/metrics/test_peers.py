"""Equal to the peers on random text."""

import jiwer
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.translate.nist_score import corpus_nist
from sacrebleu.metrics import BLEU, CHRF, TER

from evaltool.metrics import METRICS, Options, Scorer, tokenize

PIECES = [
    *("a", "b", "a b", "the", "The", "é", "中", "😀", "0", "1", "23", "²", "3.5", "1,000", "4-"),
    *(".", ",", "..", "-", "'", '"', "(", "?", "„", "$", "/", "_", "\\", "<skipped>"),
    *("&amp;", "&quot;", "&lt;", "&gt;", "&amp;lt;", "&amp;quot;", "&apos;", "&", " ", " ", "\xa0"),
]
WORDS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=3).map("".join)
SENTENCES = st.lists(WORDS, max_size=10).map(lambda words: " ".join(" ".join(words).split()))
REFERENCES = SENTENCES.filter(bool)


@st.composite
def corpora(draw, most_references=3):
    """Translations are spliced from their references, so that long n-grams match too."""
    lists = st.lists(REFERENCES, min_size=1, max_size=most_references)
    references = draw(st.lists(lists, min_size=1, max_size=4))
    translations = []
    for texts in references:
        start = draw(st.sampled_from(texts))[: draw(st.integers(0, 60))]
        translations.append(" ".join((start + draw(SENTENCES)).split()))
    return translations, references


def streams(references):
    most = max(map(len, references))
    return [[texts[n] if n < len(texts) else None for texts in references] for n in range(most)]


@settings(max_examples=500)
@given(st.text("ab01.,-'\"&;(é ", max_size=12) | SENTENCES)
def test_13a_cuts_like_sacrebleu(sentence):
    assert tokenize(sentence) == BLEU().tokenizer(sentence).split()


def test_13a_treats_each_ascii_character_like_sacrebleu():
    sentence = " ".join(f"a{c}a 1{c}1 a{c} {c}1" for c in map(chr, range(33, 127)))
    assert tokenize(sentence) == BLEU().tokenizer(sentence).split()


@pytest.mark.parametrize("tokenizer", ["13a", "none", "char", "intl", "zh"])
@given(corpus=corpora(), fold_case=st.booleans())
def test_bleu_equals_sacrebleu_for_a_corpus_and_each_sentence(tokenizer, corpus, fold_case):
    translations, references = corpus
    options = Options(tokenizer=tokenizer, fold_case=fold_case)
    result = Scorer(references, options).score(translations)
    peer = BLEU(tokenize=tokenizer, lowercase=fold_case)
    assert result.score == pytest.approx(peer.corpus_score(translations, streams(references)).score)
    peer = BLEU(tokenize=tokenizer, lowercase=fold_case, effective_order=True)
    wanted = [peer.sentence_score(*pair).score for pair in zip(*corpus, strict=True)]
    assert result.sentence_scores() == pytest.approx(wanted)


@given(corpus=corpora(), order=st.integers(1, 18), smoothed=st.booleans())
def test_character_bleu_equals_sacrebleu_at_every_order(corpus, order, smoothed):
    translations, references = corpus
    result = Scorer(references).score(translations, "bleu-char").bleu_at_order(order, smoothed)
    peer = BLEU(tokenize="char", max_ngram_order=order, smooth_method="exp" if smoothed else "none")
    assert result.score == pytest.approx(peer.corpus_score(translations, streams(references)).score)
    assert f"|order:{order}|" in result.signature


@given(corpora())
def test_bleu_s_equals_sacrebleu_adding_one(corpus):
    translations, references = corpus
    wanted = BLEU(smooth_method="add-k").corpus_score(translations, streams(references)).score
    assert Scorer(references).score(translations, "bleu-s").score == pytest.approx(wanted)


@pytest.mark.parametrize("tokenizer", ["none", "13a"])
@given(corpus=corpora(most_references=1))
def test_wer_equals_jiwer(tokenizer, corpus):
    translations, references = corpus
    cut = BLEU(tokenize=tokenizer).tokenizer
    truth = [cut(texts[0]) for texts in references]
    score = Scorer(references, Options(tokenizer=tokenizer)).score(translations, "wer").score
    if any(truth):
        assert score == pytest.approx(100 * jiwer.wer(truth, list(map(cut, translations))))
    else:
        assert score is None


@given(corpora(most_references=1))
def test_nist_equals_nltk_with_one_reference(corpus):
    # NLTK divides by zero unless there is an n-gram of every order.
    translations, references = [*corpus[0], "a b a b 0"], [*corpus[1], ["a b a b a 0"]]
    wanted = corpus_nist([[r.split()] for (r,) in references], [t.split() for t in translations])
    result = Scorer(references, Options(tokenizer="none")).score(translations, "nist")
    assert result.score == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("metric", "fold_case", "peer"),
    [
        ("chrf", None, CHRF()),
        ("chrf", True, CHRF(lowercase=True)),
        ("ter", None, TER()),
        ("ter", False, TER(case_sensitive=True)),
    ],
)
@settings(max_examples=25)
@given(corpus=corpora())
def test_chrf_and_ter_equal_sacrebleus_public_scores(metric, fold_case, peer, corpus):
    translations, references = corpus
    result = Scorer(references, Options(fold_case=fold_case)).score(translations, metric)
    assert result.score == pytest.approx(peer.corpus_score(translations, streams(references)).score)
    wanted = [peer.sentence_score(*pair).score for pair in zip(*corpus, strict=True)]
    assert result.sentence_scores() == pytest.approx(wanted)


@pytest.mark.parametrize("preset", ["", "leusch"])
@settings(max_examples=30)
@given(corpus=corpora())
def test_the_order_of_sentences_and_references_changes_no_score(preset, corpus):
    translations, references = corpus
    options, weights = Options(preset=preset), [["a b the ."]]
    forward = Scorer(references, options, weight_corpus=weights)
    backward = Scorer([texts[::-1] for texts in references[::-1]], options, weight_corpus=weights)
    for name in (name for name, metric in METRICS.items() if not metric.slow):
        one = forward.score(translations, name).sentence_scores()
        other = backward.score(translations[::-1], name).sentence_scores()
        np.testing.assert_allclose(one, other[::-1], atol=1e-9)
