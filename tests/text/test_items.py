import pytest

from evaltool.text.items import cut, item_keys, suggest_cuts, word_starts


@pytest.mark.parametrize(
    ("source", "items"),
    [
        ("alles klar. danke schoen.", ["alles klar.", "danke schoen."]),
        ("Ja, das kostet 3,50 Euro, oder?", ["Ja, das kostet 3,50 Euro, oder?"]),
        ("今天下雨，我不去了。", ["今天下雨，", "我不去了。"]),
        ("Danke", ["Danke"]),
    ],
)
def test_the_suggested_split_follows_clauses(source, items):
    assert cut(source, suggest_cuts(source)) == items


def test_a_cut_is_offered_between_words_only():
    assert word_starts("l'été, c'est") == [7]


def test_the_same_words_elsewhere_are_another_item():
    assert item_keys("ja ja ja", ["ja", "ja ja"]) == [(0, "ja"), (3, "ja ja")]
    assert item_keys("ja ja ja", ["ja ja", "ja"]) == [(0, "ja ja"), (6, "ja")]


def test_items_that_quote_nothing_are_still_told_apart():
    assert item_keys("hallo", ["greeting", "greeting"]) == [(-1, "greeting"), (-2, "greeting")]
