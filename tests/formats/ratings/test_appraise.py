import json

import pytest

from evaltool.errors import InputError
from tests.formats.ratings.rating_samples import (
    APPRAISE_ROWS,
    HUND,
    RATED,
    START,
    TEXT_FILES,
    appraise_row,
    as_csv,
    marks,
    rated,
    read_files,
    runs,
)
from tests.formats.tables.table_samples import workbook


def with_texts(rows, notes=None, **options):
    return read_files({"scores.csv": as_csv(rows), **TEXT_FILES}, notes, **options)


def batch(number, *items):
    keys = ("itemID", "documentID", "sourceText", "targetText")
    shared = {"targetID": "S+T", "itemType": "TGT"}
    listed = [dict(zip(keys, item, strict=True)) | shared for item in items]
    return {"items": listed, "task": {"batchNo": number}}


BATCHES = json.dumps(
    [
        batch(1, (1, "d#S", "a", "x"), (2, "d#S", "b", "y")),
        batch(2, (1, "d#S", "c", "z"), (2, "e#S", "d", "w")),
    ],
    indent=1,
)


def test_what_is_no_judgement_is_counted_and_left_out():
    notes = []
    others = [
        appraise_row("ende-tutorial1", 1_000_001, 0),
        appraise_row("one", 0, 0, type="BAD"),
        appraise_row("one", 0, 0, document="d#dup"),
        appraise_row("one", 0, 0, document="d#incomplete"),
        appraise_row("one", 2, 0, flag="TRUE"),
        appraise_row("one", 0, 0, end=START + 1),
    ]
    assert rated(with_texts(APPRAISE_ROWS + others, notes)) == RATED
    assert notes[:1] == [
        "scores.csv: Left out 1 row of the tutorial, 1 row for quality control, 2 rows that only "
        "fill a batch, 1 row for whole documents, 1 row that their user rated again."
    ]


@pytest.mark.parametrize(
    "change",
    [
        lambda row: [*row, 3, 17],
        lambda row: row[:9] + row[10:],
        lambda row: row[:9] + row[10:] + [3, 17],
        lambda row: row[:7] + row[10:],
        lambda row: row[:7] + row[10:] + [3, 17],
    ],
)
def test_the_columns_of_other_tasks(change):
    assert rated(with_texts(map(change, APPRAISE_ROWS))) == RATED


def test_as_a_german_spreadsheet_saves_it_with_a_header():
    header = ["user", "system", "item", "type", "src", "lang", "score"]
    rows = [[*row[:8], "FALSCH", row[9], f"{START},5", row[11], ""] for row in APPRAISE_ROWS]
    assert rated(read_files({"a": as_csv([header, *rows], ";"), **TEXT_FILES})) == RATED


def test_a_category_has_two_levels():
    rows = [appraise_row("one", 0, 5, [HUND | {"error_type": ["Accuracy", "Addition"]}])]
    files = {"a": as_csv(rows), "src.txt": TEXT_FILES["en-de.txt"]}
    notes = []
    files |= {f"news.{name}": TEXT_FILES[name] for name in ("one.txt", "two.txt")}
    collection = read_files(files, notes)
    assert marks(collection) == {"😀 Der Hund lief.": [("Hund", "major", "Accuracy/Addition")]}
    assert "left out: news.two.txt" in notes[0]


def test_a_user_s_other_rows_tell_their_batch():
    places = [("r1", 2, "d#S"), ("r1", 1, "d#S"), ("r2", 1, "d#S"), ("r2", 2, "e#S")]
    rows = [appraise_row("S", i, 50, user=user, document=d) for user, i, d in places]
    collection = read_files({"batches.json": BATCHES, "scores.csv": as_csv(rows)})
    assert runs(collection) == {"S": ["x", "y", "z", "w"]}
    assert [each[0][0] for each in rated(collection).values()] == ["r1", "r1", "r2", "r2"]
    assert [segment.document for segment in collection.runs[0].segments] == list("ddde")


def test_a_row_that_fits_two_batches_needs_its_batch_s_number():
    row = appraise_row("S", 1, 50, document="d#S")
    with pytest.raises(InputError, match=r"line 1: Several batches.*--batch-info"):
        read_files({"batches.json": BATCHES, "scores.csv": as_csv([row])})
    files = {"batches.json": BATCHES, "scores.csv": as_csv([[*row, 2, 1]])}
    assert runs(read_files(files)) == {"S": ["z"]}


def test_two_language_pairs():
    rows = [*APPRAISE_ROWS, appraise_row("three", 0, 1, target="ces")]
    with pytest.raises(InputError, match="eng-ces, eng-deu"):
        with_texts(rows)
    assert rated(with_texts(rows, language_pair="eng-deu")) == RATED


SCORES = {"scores.csv": as_csv(APPRAISE_ROWS)}


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (SCORES, "scores.csv: Appraise's scores have no texts. Import them together with"),
        ({"b.json": BATCHES}, "b.json: A batch file of Appraise's has no scores"),
        (SCORES | {"b.json": BATCHES}, "line 1: No batch has the item 1 of “d”"),
        (SCORES | {"en.txt": "a\nb\n"}, "No file is named after a system: one, two"),
        (SCORES | TEXT_FILES | {"two.txt": "x\n"}, "two.txt: It has 1 line, and en-de.txt has 2"),
        (SCORES | TEXT_FILES | {"ref.txt": "x\ny\n"}, "not clear which file holds the sources"),
        (TEXT_FILES | {"s": as_csv([appraise_row("one", 2, 1), APPRAISE_ROWS[2]])}, "past the end"),
        (TEXT_FILES | {"s": SCORES["scores.csv"] + "r1,one,0\n"}, "line 5: This is no row of"),
        (TEXT_FILES | {"s": as_csv([appraise_row("", 0, 1)])}, "line 1: This row names no system"),
        ({"s.xlsx": workbook(a=APPRAISE_ROWS)}, "Save them as CSV"),
    ],
)
def test_what_is_lacking_is_named(files, message):
    with pytest.raises(InputError, match=message):
        read_files(files)


def test_several_files_of_a_campaign_give_one_run_for_each_system():
    files = {"a.csv": as_csv(APPRAISE_ROWS[:1]), "b.csv": as_csv(APPRAISE_ROWS[1:])}
    assert read_files(files | TEXT_FILES) == with_texts(APPRAISE_ROWS)

    files["b.csv"] = as_csv([APPRAISE_ROWS[1], appraise_row("two", 1, 101)])
    with pytest.raises(InputError) as refusal:
        read_files(files | TEXT_FILES)
    assert (refusal.value.file, refusal.value.line) == ("b.csv", 2)
