import pytest

from evaltool.text.direction import direction


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Google عملت في شركة عام 2021.", "rtl"),
        ("שלום Google", "auto"),
        ("The word שלום means peace.", "auto"),
        ("für 2021", "auto"),
    ],
)
def test_a_leading_latin_word_does_not_turn_a_sentence_round(text, wanted):
    assert direction(text) == wanted
