"""One project in each of Label Studio's exports."""

import json
from datetime import UTC, datetime

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.parallel import read_parallel
from tests.formats.ratings.rating_samples import as_csv, rated, read_files, runs
from tests.formats.tables.table_samples import SAVED, workbook

TIME = "2024-05-06T07:08:09.000000Z"
DATA = [
    {"source": source, "mt": text, "system": "S", "score": 0.9}
    for source, text in (("Tea", "Thé"), ("Milk", "Lait"), ("Salt", "Sel"))
]


def annotation(who, answers, **more):
    result = [{"from_name": name, "to_name": "mt", "value": each} for name, each in answers.items()]
    return {"completed_by": who, "result": result, "created_at": TIME, "lead_time": 7.5} | more


def export(*annotations, data=DATA):
    tasks = zip(data, annotations, strict=False)
    return json.dumps(
        [{"id": n, "annotations": own, "data": each} for n, (each, own) in enumerate(tasks, 1)]
    )


def flat(data, who=None, stars=None, comment="", **more):
    own = {"annotator": who, "annotation_id": who, "created_at": who and TIME}
    answers = {"stars": [{"rating": stars}] if stars else None, "comment": comment}
    return data | answers | own | {"lead_time": who and 7.5, "was_cancelled": False} | more


TASKS = export(
    [
        annotation(1, {"stars": {"rating": 5}, "why": {"text": ["Très bien"]}}),
        annotation({"id": 2}, {"stars": {"rating": 2}}),
    ],
    [annotation(1, {"stars": {"rating": 3}}, was_cancelled=True)],
    [],
)
FLAT = [
    flat(DATA[0], 1, 5, "Très bien"),
    flat(DATA[0], 2, 2),
    flat(DATA[1], 1, 3, was_cancelled=True),
    flat(DATA[2]),
]
ROWS = [
    list(FLAT[0]),
    *([json.dumps(x) if isinstance(x, list) else x for x in row.values()] for row in FLAT),
]
EXPORTS = {
    "json": TASKS,
    "before 1.0": TASKS.replace("annotations", "completions").replace("was_cancelled", "skipped"),
    "json-min": json.dumps(FLAT, indent=2),
    "csv": as_csv(ROWS),
    "semicolons and empty cells": as_csv([[*row, "", ""] for row in ROWS], ";"),
    "other headings": as_csv([[each.replace("_", " ").title() for each in ROWS[0]], *ROWS[1:]]),
    "pandas": as_csv([[float(x) if type(x) is int else x for x in row] for row in ROWS]),
    "tsv": as_csv(ROWS, "\t"),
}


@pytest.mark.parametrize("kind", [*EXPORTS, "xlsx"])
def test_each_export_gives_the_same_judgements_however_it_was_saved(kind):
    forms = ("clean", "CRLF", "byte-order mark", "UTF-16")
    saved = [workbook(one=ROWS)] if kind == "xlsx" else [SAVED[x](EXPORTS[kind]) for x in forms]
    for data in saved:
        notes = []
        collection = read_files({"export": data}, notes, scale="1-5", exact=True)
        assert rated(collection) == {"Thé": [("1", 10), ("2", 2.5)]}
        assert runs(collection) == {"S": ["Thé", "Lait", "Sel"]}
        first = collection.sources[0].targets[0].judgements[0]
        assert (first.comment, first.seconds) == ("Très bien", 7.5)
        assert first.time == datetime(2024, 5, 6, 7, 8, 9, tzinfo=UTC)
        assert any(note.endswith("Left out: 1 cancelled annotation.") for note in notes)
        assert not any("lead_time" in note or "“why”" in note for note in notes)


@pytest.mark.parametrize(
    ("value", "scale", "score"),
    [
        ({"number": 70}, "0-100", 7),
        ({"choices": ["Fair"]}, "poor,fair,good", 5),
        ({"choices": ["3 - usable"]}, "1-5", 5),
        ({"choices": ["1 star"]}, "no star,1 star", 10),
    ],
)
def test_numbers_and_choices_are_scores(value, scale, score):
    text = export([annotation({"id": 4, "email": "a@example.org"}, {"answer": value})])
    assert rated(read_files({"export": text}, scale=scale)) == {"Thé": [("a@example.org", score)]}


def test_of_several_questions_one_is_named():
    span = {"start": 0, "end": 1, "labels": ["Typo"]}
    answers = {"adequacy": {"rating": 1}, "fluency": {"rating": 5}, "marks": span}
    files, notes = {"export": export([annotation(1, answers)])}, []
    with pytest.raises(InputError, match="several questions: “adequacy”, “fluency”"):
        read_files(files, scale="1-5")
    collection = read_files(files, notes, scale="1-5", columns={"score": "fluency"})
    assert rated(collection) == {"Thé": [("1", 10)]}
    assert any("“adequacy”, “marks” were not read" in note for note in notes)


def test_a_task_may_have_a_question_for_each_system():
    answers = {"old_rating": {"rating": 1}, "new_rating": {"rating": 5}}
    text = export([annotation(1, answers)], data=[{"source": "Tea", "old": "Té", "new": "Thé"}])
    collection = read_files({"export": text}, scale="1-5")
    assert rated(collection) == {"Té": [("1", 0)], "Thé": [("1", 10)]}
    assert runs(collection) == {"old": ["Té"], "new": ["Thé"]}


def test_unusual_keys_of_the_texts_can_be_named():
    data = [{"pair": {"en": "Tea", "fr": "Thé"}}]
    files = {"export": export([annotation(1, {"stars": {"rating": 5}})], data=data)}
    columns = {"source": "pair.en", "translation": "pair.fr"}
    assert rated(read_files(files, scale="1-5", columns=columns)) == {"Thé": [("1", 10)]}


def test_a_tasks_own_score_is_no_judgement():
    text = export([annotation(1, {"why": {"text": ["Fine"]}})], data=[DATA[0] | {"score": 9}])
    with pytest.raises(InputError, match="which column holds the score"):
        read_files({"export": text})


def test_stars_without_a_scale_are_doubted():
    notes = []
    read_files({"export": TASKS}, notes)
    assert "--scale 1-5" in notes[-1]


def test_a_broken_task_is_named():
    with pytest.raises(InputError, match="Task “2”: “result” is missing or cannot be read"):
        read_files({"export": export([], [annotation(1, {}, result=3)])})
    with pytest.raises(InputError, match="Task “1”: “why” holds NUL"):
        read_files({"export": export([annotation(1, {"why": {"text": ["a\0"]}})])})


def test_it_serves_as_an_output():
    text = read_parallel([InputFile("export", TASKS.encode())], [], [])
    assert text.systems == {"S": ("Thé", "Lait", "Sel")}
