"""Bad rows, mixed language pairs and ratings that were not read."""

import pytest

from evaltool.errors import InputError
from tests.formats.tables.table_samples import read, scores, workbook

BAD = "source,mt,system,score\na,b,S,1\nc,d,T,12\ne,f,S,-1\ng\nh,i,S,2\n"


def test_all_bad_rows_are_named_and_each_cure_once():
    with pytest.raises(InputError) as raised:
        read(BAD)
    message = str(raised.value)
    assert all(each in message for each in ("line 3: “12”", "line 4: “-1”", "line 5: This row"))
    assert message.count("--scale") == 1


def test_a_file_of_bad_rows_is_refused_briefly_even_if_they_may_be_skipped():
    with pytest.raises(InputError, match="and 900 more") as raised:
        read("source,mt,score\n" + "a,b,50\n" * 1000, skip_bad_rows=True)
    assert len(str(raised.value)) < 3000


@pytest.mark.parametrize(
    ("heading", "german", "czech"),
    [
        ("lp", "en-de", "en-cs"),
        ("Language pair", "en-US-de-DE", "en-US-cs-CZ"),
        ("direction", "en_de", "en_cs"),
        ("Source language,Target language", "EN,DE", "en,cs"),
        ("lang", "de", "cs"),
        ("doc", "talk:en-de", "talk:en-cs"),
        ("doc_id", "en-de_DE_#_news_#_1", "en-cs_CZ_#_news_#_1"),
    ],
)
def test_one_language_pair_is_picked(heading, german, czech):
    table = f"{heading},source,mt,score\n{german},yes,ja,9\n{czech},yes,ano,8\n"
    with pytest.raises(InputError, match=r"(?i)several language pairs: \S*cs\S*, \S*de"):
        read(table)
    with pytest.raises(InputError, match="no language pair “en-fr”"):
        read(table, language_pair="en-fr")
    assert scores(read(table, language_pair="en-de")) == [("yes", "ja", [9])]
    assert len(scores(read(table, language_pair="all"))) == 2


def test_varieties_of_a_language_are_told_apart():
    table = "lp,source,mt,score\nen-pt_BR,a,b,1\nen-pt_PT,a,c,2\nEN-PT_br,a,d,3\n"
    with pytest.raises(InputError, match="en-pt_BR, en-pt_PT"):
        read(table, language_pair="en-pt")
    assert scores(read(table, language_pair="en-pt-BR")) == [("a", "b", [1]), ("a", "d", [3])]


@pytest.mark.parametrize(
    ("headings", "cells", "named"),
    [
        ("Overall verdict", "usable", "“Overall verdict” (“usable”)"),
        ("checked", "4/5", "“checked” (“4/5”)"),
        ("score,fluencyRating", "7,3", "“fluencyRating” (“3”)"),
        ("score,domain,annotation_id", "7,news,12", None),
        ("domain,adequacy", "news,", None),
    ],
)
def test_ratings_that_were_not_read_are_named(headings, cells, named):
    notes = []
    read(f"source,mt,{headings}\na,b,{cells}\n", notes)
    [note] = notes
    assert named in note if named else "ratings" not in note
    assert ("--score-column" in note) == bool(named)


def test_a_sheet_with_too_many_columns_is_refused():
    rows = [["source", "mt", *[None] * 998, "score"], ["a", "b"]]
    with pytest.raises(InputError, match=r"sheet “one”, line 1: .* 1,000 columns"):
        read(workbook(one=rows))


def test_a_huge_row_is_refused_before_it_is_split():
    with pytest.raises(InputError, match=r"line 2: .* limit for a row is 10,000,000"):
        read("source,mt\n" + "a," * 5_000_001)
