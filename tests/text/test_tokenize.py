import pytest
from hypothesis import given
from hypothesis import strategies as st

from evaltool.text.normalize import normalize
from evaltool.text.tokenize import token_spans, words


@pytest.mark.parametrize(
    ("sentence", "tokens"),
    [
        ("Don't pay 3.50€!", "Don ' t pay 3 . 50 € !"),
        ("我有2个iPhone。", "我 有 2 个 iPhone 。"),
        ("すしとカレー", "す し と カ レ ー"),
        ("ที่นี่", "ที่ นี่"),
        ("नमस्ते दुनिया", "नमस्ते दुनिया"),
        ("مَرْحَبًا، عالم", "مَرْحَبًا ، عالم"),
        ("안녕 하세요", "안녕 하세요"),
        ("a_b", "a _ b"),
    ],
)
def test_words_need_no_language_setting(sentence, tokens):
    assert words(sentence) == tokens.split()


def test_sentences_are_the_same_after_nfc_and_white_space():
    assert normalize(" cafe\u0301\u00a0\u2028 Au\tlait ") == "café Au lait"


@given(st.text().map(normalize))
def test_tokens_cover_everything_but_spaces(sentence):
    pieces = [sentence[start:end] for start, end in token_spans(sentence, words(sentence))]
    assert "".join(pieces) == sentence.replace(" ", "")
