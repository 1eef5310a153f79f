"""Tables without scores: columns named by language, and systems side by side."""

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.options import UnclearColumns
from evaltool.formats.parallel import read_parallel
from tests.formats.ratings.rating_samples import as_csv, as_json_lines, rated, runs
from tests.formats.tables.table_samples import read, workbook
from tests.formats.testsets.markup_samples import references

ENGLISH = ("Good day, all.", "See you soon.")
GERMAN = ("Guten Tag zusammen.", "Bis bald.")
FRENCH = ("Bonjour à tous.", "À bientôt.")
ONE = ("Schönen Tag, alle.", "Bis später.")
TWO = ("Tag, ihr alle.", "Sehe dich bald.")
SHEET = {"source": ENGLISH, "reference": GERMAN, "one": ONE, "two": TWO}


def saved(columns):
    rows = [list(columns), *map(list, zip(*columns.values(), strict=True))]
    padded = [["Our test"], *([*row, ""] for row in rows)]
    return [
        as_csv(rows).encode(),
        as_csv(rows, "\t").encode("utf-8-sig"),
        as_csv(padded, ";").replace("\n", "\r\n").encode("utf-16"),
        workbook(one=rows),
        as_json_lines(dict(zip(rows[0], row, strict=True)) for row in rows[1:]).encode(),
    ]


def outputs(data, notes=None, **options):
    return read_parallel([InputFile("out", data)], [], [] if notes is None else notes, **options)


def pairs(collection):
    return [each[1:] for each in references(collection)]


@pytest.mark.parametrize(
    "headings",
    [
        "de fr en",
        "DE FR EN",
        "de_DE fr-FR en-US",
        "German French English",
        "translation.de translation.fr translation.en",
        "sentence_de sentence_fr sentence_en",
        "de_text fr_text en_text",
        "target_de target_fr source_en",
    ],
)
def test_columns_named_by_language_are_a_test_set(headings):
    output = InputFile("out", "\n".join(ONE).encode())
    for data in saved(dict(zip(headings.split(), (GERMAN, FRENCH, ENGLISH), strict=True))):
        notes, file = [], InputFile("dev", data)
        collection = read(data, notes, language_pair="en-de")
        assert pairs(collection) == list(zip(ENGLISH, GERMAN, strict=True))
        assert (len(collection.test_sets), collection.settings.target_language) == (1, "de")
        assert notes[-1] == f"file: This column was not used: “{headings.split()[1]}”."
        text = read_parallel([output], [file], [], language_pair="de-en")
        assert [segment.source for segment in text.segments] == list(GERMAN)
        assert list(text.references.values()) == [ENGLISH]
        assert outputs(data, language_pair="en-de").systems == {"out": GERMAN}


@pytest.mark.parametrize(
    ("source", "target", "pair"),
    [("eng_Latn", "deu_Latn", "eng-deu"), ("en", "mt", "en-mt"), ("en", "sl", "en-sl")],
)
def test_a_code_counts_whatever_else_it_may_mean(source, target, pair):
    nested = ({"translation": {source: a, target: b}} for a, b in zip(ENGLISH, GERMAN, strict=True))
    for data in (as_json_lines(nested), *saved({source: ENGLISH, target: GERMAN})):
        assert pairs(read(data, language_pair=pair)) == list(zip(ENGLISH, GERMAN, strict=True))


@pytest.mark.parametrize("pair", ["", "en-fr"])
def test_without_their_pair_the_refusal_asks_for_it(pair):
    for data in saved({"en": ENGLISH, "de": GERMAN}):
        for reader in (read, outputs):
            with pytest.raises(InputError, match=r"Give the language pair, .* such as en-de"):
                reader(data, language_pair=pair)


@pytest.mark.parametrize(
    ("text", "judged"),
    [
        ("en,de,score\na,r,3\n", {"r": [("", 3)]}),
        ("en,de,rater1,rater2\na,r,3,4\n", {"r": [("rater1", 3), ("rater2", 4)]}),
        ("en,de,mt,score\na,r,x,3\n", {"x": [("", 3)]}),
        ("en,de,big,big score\na,r,x,3\n", {"x": [("", 3)]}),
    ],
)
def test_scores_are_for_the_target_language_unless_there_is_an_output(text, judged):
    collection = read(text, language_pair="en-de")
    assert rated(collection) == judged
    assert pairs(collection) == ([("a", "r")] if "x" in judged else [])


def test_each_column_of_outputs_is_a_system():
    more = {"domain": ("small talk", "at the door"), "checked": ("not yet", "not yet")}
    for data in saved(SHEET | more):
        text, notes = outputs(data), []
        assert (text.systems, text.references) == ({"one": ONE, "two": TWO}, {"reference": GERMAN})
        assert runs(read(data, notes)) == {"one": list(ONE), "two": list(TWO)}
        assert "taken from “one”, “two”. Each column is a system." in notes[-2]
        assert notes[-1] == "file: These columns were not used: “domain”, “checked”."


@pytest.mark.parametrize(
    "columns",
    [
        SHEET,
        {"source": ENGLISH, "two": TWO},
        {"source": ENGLISH, "mt": ONE, "Two": TWO},
        {"source": ENGLISH, "one output": ONE, "two output": TWO},
        {"one": ONE, "two": TWO},
    ],
)
def test_a_system_is_picked_by_its_heading(columns):
    for data in saved(columns):
        assert outputs(data, system="two").systems == {"two": TWO}


def test_a_short_heading_beside_languages_is_a_system():
    data = saved({"en": ENGLISH, "de": GERMAN, "fr": FRENCH, "one": ONE, "mt_de": TWO})[0]
    assert list(outputs(data, language_pair="en-de").systems.values()) == [ONE, TWO]


def test_beside_a_picked_system_the_target_is_the_reference():
    data = saved({"source": ENGLISH, "target": GERMAN, "two": TWO})[0]
    assert list(outputs(data, system="two").references.values()) == [GERMAN]


def test_titles_and_a_row_of_groups_above_the_header():
    data = saved(SHEET)[0]
    assert read(b"Our test\nMay\nMade by us\ntexts,,systems,\n" + data) == read(data)


def test_the_sheet_with_scores_gives_the_same_runs():
    columns = {"seg_id": "12", "source": ENGLISH, "one_output": ONE, "two_output": TWO}
    scored = columns | {"one_score": "34", "two_score": "56"}
    assert read(saved(columns)[0]).runs == read(saved(scored)[0]).runs


@pytest.mark.parametrize(
    "columns",
    [
        SHEET | {"points": "34"},
        {"source": ENGLISH, "ref": GERMAN, "fixed": ONE},
        {"source": ENGLISH, "ref": GERMAN, "hypothesis 1": ONE, "hypothesis 2": TWO},
    ],
)
def test_what_may_be_a_score_table_is_asked_about(columns):
    with pytest.raises(UnclearColumns, match=r"^file: It is not clear which column holds the tr"):
        read(saved(columns)[0])
