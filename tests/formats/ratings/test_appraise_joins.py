"""Which sentence and which score a row of Appraise's gets."""

import json

import pytest

from evaltool.errors import InputError
from tests.formats.ratings.rating_samples import appraise_row, as_csv, rated, read_files, runs
from tests.formats.tables.table_samples import SAVED, judgements

LINES = [
    "Der Zug fährt um acht ab.",
    "Niemand öffnete gestern die Tür.",
    "Im Hof bellt ein Hund.",
    "Unterwegs begann es zu regnen.",
    "So ist es gut.",
]
TEXTS = {"source.txt": "a\nb\nc\nd\ne\n", "S.txt": "\n".join(LINES) + "\n"}
DOCUMENTS = {"test.docs": "news\tp\nnews\tp\nchat\tq\nchat\tq\nchat\tq\n"}
GESTERN = {"start_i": 16, "end_i": 22, "severity": "major"}  # In the second line.
BELLT = {"start_i": 7, "end_i": 11, "severity": "minor"}  # In the third.
SORTED = {"error_type": ["Accuracy", "Mistranslation"]}


def row(item, score=50, *spans, **changes):
    return appraise_row("S", item, score, spans, **changes)


def read(rows, files=None, notes=None, title="", **options):
    return read_files({"s.csv": title + as_csv(rows)} | TEXTS | (files or {}), notes, **options)


def scores(collection):
    return {LINES.index(text): own[0][1] for text, own in rated(collection).items()}


@pytest.mark.parametrize(
    ("rows", "files", "wanted", "how"),
    [
        ([row(0, 10), row(2, 30)], {}, {0: 1, 2: 3}, "from 0, going by the range"),
        ([row(2, 20), row(5, 50)], {}, {1: 2, 4: 5}, "from 1, going by the range"),
        ([row(5, 50)], {k: v + "\n\n" for k, v in TEXTS.items()}, {4: 5}, "from 1"),
        ([row(1, 20, GESTERN), row(2, 30, BELLT)], {}, {1: 2, 2: 3}, "from 0, going by the texts"),
        ([row(2, 20, GESTERN), row(3, 30, BELLT)], {}, {1: 2, 2: 3}, "from 1, going by the texts"),
        ([row(1, 20)], {"source.txt": "CANARY 7f\nb\nc\nd\ne\n"}, {1: 2}, "from 0"),
        ([row(2, 20)], {"source.txt": "a\nb\n\nd\ne\n"}, {1: 2}, "from 1"),
        ([row(2, 20, document="p")], DOCUMENTS, {1: 2}, "from 1, going by the documents"),
        (
            [row(0, 10, document="p"), row(0, 30, document="q#S"), row(2, 50, document="q")],
            DOCUMENTS,
            {0: 1, 2: 3, 4: 5},
            "from 0 in each document",
        ),
    ],
)
def test_ids_count_as_the_evidence_shows(rows, files, wanted, how):
    notes = []
    assert scores(read(rows, files, notes)) == wanted
    assert f"lines of source.txt, counted {how}" in notes[0]


def test_the_note_shows_joined_rows():
    notes = []
    read([row(5, 70), row(1, 20)], notes=notes)
    assert notes[0].split("\n")[1:] == [
        "Item 1 of S, scored 20: “Der Zug fährt um acht ab.”",
        "Item 5 of S, scored 70: “So ist es gut.”",
    ]


FAR = [{"start_i": at, "end_i": at + 3} for at in (60, 70)]


@pytest.mark.parametrize(
    ("rows", "files", "message"),
    [
        ([row(1), row(3)], {}, "Nothing shows whether .* from 0 or from 1"),
        ([row(0), row(5)], {}, "line 2: The item 5 lies past the end .* neither"),
        ([row(2), row(5), row(7), row(8)], {}, "line 4: The item 8 lies past the end"),
        ([row(0, document="p"), row(0, document="q")], {}, "“p” and “q” both have the item 0"),
        ([row(n, document=d) for n, d in enumerate("pqp")], {}, "line 3: .* take turns"),
        ([row(4, document="p"), row(5, document="p")], DOCUMENTS, "not in the document “p”"),
        ([row(0), row(1, 50, *FAR)], {}, "of 2, 2 lie outside the text"),
        ([row(0), row(2, 50, GESTERN), row(3, 50, BELLT, BELLT)], {}, "errors of “S” do not fit"),
    ],
)
def test_ids_are_refused_without_evidence_or_against_it(rows, files, message):
    with pytest.raises(InputError, match=message):
        read(rows, files, skip_bad_rows=True)


@pytest.mark.parametrize(("title", "line"), [("ids from 0\n", 2), ("IDs from 1,,,\n", 1)])
def test_the_user_says_how_ids_count(title, line):
    assert scores(read([row(2)], title=title)) == {line: 5}


@pytest.mark.parametrize("way", ["byte-order mark", "UTF-16", "CRLF"])
def test_as_windows_and_a_spreadsheet_save_an_mqm_campaign_with_documents(way):
    rows = [row(2, "0,0", GESTERN | SORTED, document="p"), row(1, 0, document="q")]
    files = {"s.csv": as_csv([[*each, "", ""] for each in rows], ";")} | TEXTS | DOCUMENTS
    assert scores(read_files({k: SAVED[way](v) for k, v in files.items()})) == {1: 5, 2: 10}


def test_the_scores_of_an_mqm_campaign_follow_from_its_errors():
    rows = [row(0, 0, user="r2"), row(1, 0, GESTERN | SORTED), row(2, 0, BELLT | SORTED)]
    notes = []
    assert scores(read(rows, notes=notes)) == {0: 10, 1: 5, 2: 9}
    assert "The scores of 3 rows follow from their errors" in notes[-1]


def test_real_zeros_stay():
    notes = []
    assert scores(read([row(0, 0), row(1, 0, GESTERN)], notes=notes)) == {0: 0, 1: 0}
    assert "read as the worst score" in notes[-1]
    assert scores(read([row(0, 80), row(1, 0, GESTERN | SORTED, user="r2")])) == {0: 8, 1: 0}


def test_an_mqm_campaign_beside_one_with_scores():
    mqm = as_csv([row(1, 0, GESTERN | SORTED, user="r2")])
    assert scores(read([row(0, 0), row(2, 70)], {"mqm.csv": mqm})) == {0: 0, 1: 5, 2: 7}


def batches(**fields):
    item = {"itemID": 1, "itemType": "TGT", "documentID": "d", "sourceText": "a"} | fields
    return json.dumps([{"items": [item], "task": {"batchNo": 1}}])


@pytest.mark.parametrize(
    "files",
    [
        {"source.txt": "a\n", "S.5.txt": "x\n"},
        {"batches.json": batches(targetID="S.5", targetText="x")},
    ],
)
def test_systems_without_texts_are_left_out(files):
    rows, notes = [appraise_row("S.5", 1, 50), row(1), row(1, "bad", user="r2")], []
    collection = read_files({"s.csv": as_csv(rows)} | files, notes)
    assert runs(collection) == {"S.5": ["x"]}
    assert len(judgements(collection)) == 1
    assert notes[0] == "s.csv: Left out 2 rows of systems whose texts were not given (“S”)."


PAIRS = {"s.csv": as_csv([row(0, 20), appraise_row("T", 0, 90)])}
PAIRWISE_BATCHES = {"b.json": batches(targets=[{"targetID": "S", "targetText": "x"}])}
HEADER = "taskID,segmentID,username,system1ID,score1,system2ID,score2,itemType\n"


@pytest.mark.parametrize(
    "files",
    [
        PAIRS,
        PAIRWISE_BATCHES,
        PAIRS | PAIRWISE_BATCHES,
        PAIRS | {"b.json": PAIRWISE_BATCHES["b.json"].replace("sourceText", "segmentText")},
        {"s.csv": HEADER + "1,0,r1,S,20,T,90,TGT\n"},
    ],
)
def test_pairwise_tasks_are_named(files):
    with pytest.raises(InputError, match=r"pairwise task.*text file"):
        read_files(files)


def test_a_pairwise_task_with_text_files():
    collection = read_files(PAIRS | TEXTS | {"T.txt": "v\nw\nx\ny\nz\n"})
    assert rated(collection) == {LINES[0]: [("r1", 2)], "v": [("r1", 9)]}
