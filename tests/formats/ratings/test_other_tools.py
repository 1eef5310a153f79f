import json
from datetime import UTC, datetime

import pytest

from evaltool.errors import InputError
from evaltool.records import Segment
from tests.formats.ratings.rating_samples import (
    CAMPAIGNS,
    HUMEVAL,
    HUND,
    OUTPUTS,
    PEARMUT,
    RATED,
    SOURCES,
    appraise_row,
    as_csv,
    as_json_lines,
    humeval_record,
    marks,
    pearmut_record,
    rated,
    read_files,
    runs,
)
from tests.formats.tables.table_samples import SAVED, judgements, read, workbook

WAYS = ["byte-order mark", "UTF-16", "CRLF", "no final newline", "gzip"]


@pytest.mark.parametrize("tool", CAMPAIGNS)
def test_scores_spans_raters_and_times_are_kept(tool):
    collection = read_files(CAMPAIGNS[tool])
    assert runs(collection) == OUTPUTS
    assert rated(collection) == RATED
    assert marks(collection) == {
        "😀 Der Hund lief.": [("Hund", "major", "")],
        "Tag.": [("", "minor", "")],
    }
    assert {(each.time, each.seconds) for each in judgements(collection)} == {
        (datetime(2023, 11, 14, 22, 13, 28, tzinfo=UTC), 8)
    }


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("tool", CAMPAIGNS)
def test_as_windows_saves_it(tool, way):
    saved = {name: SAVED[way](text) for name, text in CAMPAIGNS[tool].items()}
    assert read_files(saved) == read_files(CAMPAIGNS[tool])


@pytest.mark.parametrize("tool", CAMPAIGNS)
def test_a_bad_score_is_refused_with_its_line_or_skipped(tool):
    files, notes = dict(CAMPAIGNS[tool]), []
    files["ratings"] = files["ratings"].replace("37", "137")
    line = 1 if tool == "humeval" else 2
    with pytest.raises(InputError, match=f"ratings, line {line}: “137” is not a score.*Mend it"):
        read_files(files)
    assert "😀 Der Hund lief." not in rated(read_files(files, notes, skip_bad_rows=True))
    assert "Skipped 1 bad row" in notes[0]


@pytest.mark.parametrize(
    ("good", "bad"), [("37", "137"), ("start_i", "start"), ("1700000008", "-1")]
)
@pytest.mark.parametrize("tool", CAMPAIGNS)
def test_a_skipped_row_stays_a_line_of_its_run(tool, good, bad):
    files, notes = dict(CAMPAIGNS[tool]), []
    files["ratings"] = files["ratings"].replace(good, bad, 1)
    collection = read_files(files, notes, skip_bad_rows=True)
    assert set(collection.runs) == set(read_files(CAMPAIGNS[tool]).runs)
    assert len(rated(collection)) < len(RATED)
    assert (notes[0].rows, notes[0].lost_lines) == (1, 0)
    assert not any("No “score”" in note for note in notes)


@pytest.mark.parametrize(
    ("tool", "row", "lost_lines"),
    [
        ("appraise", as_csv([appraise_row("one", 99, 50)]), 1),
        ("appraise", as_csv([appraise_row("one", "x", 50)]), 1),
        ("appraise", as_csv([appraise_row("one", "x", 50, type="BAD")]), 0),
        ("humeval", as_json_lines([humeval_record(0, {"three": [{"score": 1}]})]), 1),
        ("humeval", as_json_lines([humeval_record(0, {}) | {"src_text": None}]), 1),
        ("pearmut", as_json_lines([PEARMUT[0] | {"annotation": [{"x": {}}], "item_i": 5}]), 1),
        ("pearmut", as_json_lines([PEARMUT[0] | {"item": 3, "item_i": 5}]), 1),
    ],
)
def test_a_skipped_row_without_its_texts_may_cost_a_line(tool, row, lost_lines):
    files, notes = dict(CAMPAIGNS[tool]), []
    files["ratings"] += row
    read_files(files, notes, skip_bad_rows=True)
    assert (notes[0].rows, notes[0].lost_lines) == (1, lost_lines)


def test_humeval_with_numbered_ratings():
    one = {"human1": 20, "annotator1": "a", "errors1": [HUND], "human2": 40, "human3": None}
    collection = read(as_json_lines([humeval_record(0, {"one": one})]))
    assert rated(collection) == {"😀 Der Hund lief.": [("a", 2), ("", 4)]}
    assert [each.spans is None for each in judgements(collection)] == [False, True]
    assert runs(collection)["two"] == ["Die Katze lief."]
    assert collection.runs[0].segments == (Segment(SOURCES[0], "en-de_DE_#_news_#_d", "0"),)


def test_humeval_with_two_language_pairs():
    text = as_json_lines([humeval_record(0, {"one": [{"score": 1}]}, "en-is_IS"), *HUMEVAL])
    with pytest.raises(InputError, match="en-de_DE, en-is_IS"):
        read(text)
    assert rated(read(text, language_pair="en-de")) == RATED


@pytest.mark.parametrize(
    ("record", "message"),
    [
        (humeval_record(0, {"three": [{"score": 1}]}), "“three” has scores, but no text"),
        (humeval_record(0, {"one": [{"points": 1}]}), "A rating has no “score”"),
        (humeval_record(0, {}) | {"src_text": None}, "“src_text” is missing"),
        (humeval_record(0, {"one": [{"score": 1, "errors": 3}]}), "“errors” is missing or cannot"),
    ],
)
def test_a_misshapen_humeval_line(record, message):
    with pytest.raises(InputError, match=f"line 3: {message}"):
        read(as_json_lines([*HUMEVAL, record]))


def test_pearmut_counts_the_latest_of_a_test_item_since_the_reset():
    records = [
        pearmut_record(0, {"one": 10}),
        pearmut_record(0, {"one": 20}, user="r2"),
        {"annotation": "__RESET__", "user_id": "r1", "item_i": None},
        pearmut_record(0, {"two": 0}, item_i="welcome_0"),
        {"item": [{"text": "Age?"}], "annotation": [30], "user_id": "r1", "item_i": 7},
        pearmut_record(1, {"one": 30, "two": None}),
        pearmut_record(1, {"one": 40, "two": None}),
    ]
    notes = []
    collection = read(as_json_lines(records), notes)
    assert rated(collection) == {"😀 Der Hund lief.": [("r2", 2)], "Schönen Tag.": [("r1", 4)]}
    assert [each.spans for each in judgements(collection)] == [None, None]
    assert notes == ["file: No “score” in 1 annotation, which gave no judgement."]


@pytest.mark.parametrize("indent", [None, 2])
def test_pearmut_s_download(indent):
    assert rated(read(json.dumps({"trial": PEARMUT}, indent=indent))) == RATED
    broken = [PEARMUT[0], PEARMUT[1] | {"annotation": []}]
    with pytest.raises(InputError, match=r"record 2 of “trial”.*differ in length"):
        read(json.dumps({"trial": broken}, indent=indent))


def test_pearmut_with_times_in_milliseconds_and_numbers_with_a_point():
    actions = [{"time": 1_700_000_000_000}, {"time": 1_700_000_002_500}, {"time": "NaN"}]
    record = pearmut_record(0, {"one": 50.0}, item_i=0.0, actions=actions)
    [judgement] = judgements(read(as_json_lines([record])))
    assert (judgement.score, judgement.time.year, judgement.seconds) == (5, 2023, 2.5)


BIO_MQM = [
    "SEG_ID|Doc|Source|Tagged_Source|Target|MT|Tagged_Target|Error Category|Severity|Annotator_ID",
    "1|a|A red car.||Ein  Bus.|S|Ein  <tag>Bus</tag>.|Accuracy - Mistranslation|Major|7",
    "1|a|A red car.|A <tag>red</tag> car.|Ein  Bus.|S||Accuracy - Omission|Minor|7",
    "1|a|A red car.||Ein  Bus.|S||||8",
    "1|b|Hello.||Hallo.|S||||",
]


@pytest.mark.parametrize("save", [lambda r: as_csv(r, "\t"), as_csv, lambda r: workbook(a=r)])
def test_bio_mqm(save):
    collection = read(save([row.split("|") for row in BIO_MQM]))
    assert runs(collection) == {"S": ["Ein Bus.", "Hallo."]}
    assert rated(collection) == {"Ein Bus.": [("7", 4), ("8", 10)]}
    assert marks(collection)["Ein Bus."] == [
        ("Bus", "major", "Accuracy/Mistranslation"),
        ("red", "minor", "Accuracy/Omission"),
    ]


def test_bio_mqm_names_a_short_row_and_an_unknown_severity():
    text, notes = "\n".join(BIO_MQM).replace("|", "\t").replace("Major", "Grave"), []
    assert rated(read(text, notes))["Ein Bus."][0] == ("7", 9)
    assert "“grave” (1)" in notes[0]
    with pytest.raises(InputError, match="line 6: This row has 4 cells"):
        read(f"{text}\n2\tb\tBye.\tS")
