import json

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.options import UnclearColumns
from evaltool.formats.parts import Role
from evaltool.formats.reading import read_parts
from tests.formats.ratings.rating_samples import as_csv, as_json_lines, marks, rated, runs
from tests.formats.tables.table_samples import judgements, read, scores, workbook

WIDE = "id,source,one,one score,two,two score\n1,a,x,3,y,4\n2,b,z,,w,6\n"
RATERS = "source,mt,system,rater1,rater2\na,x,S,3,4\nb,y,S,,5\na,x,S,7,\n"


@pytest.mark.parametrize(
    ("headings", "names"),
    [
        ("Annotator A,Annotator B", ["Annotator A", "Annotator B"]),
        ("score_1,score_2", ["score_1", "score_2"]),
        ("Score (judge 1),Score (judge 2)", ["judge 1", "judge 2"]),
        ("rater1Score,rater2Score", ["rater1", "rater2"]),
    ],
)
def test_headings_of_raters(headings, names):
    collection = read(f"source,mt,{headings},mean\na,x,3,4,3.5\n")
    assert rated(collection) == {"x": [(names[0], 3), (names[1], 4)]}


def test_a_repeated_row_of_raters_is_a_further_line():
    collection = read(RATERS)
    assert runs(collection) == {"S": ["x", "y", "x"]}
    assert rated(collection)["x"] == [("rater1", 3), ("rater2", 4), ("rater1", 7)]


def test_raters_names_and_comments_in_columns_of_their_own():
    text = "source,mt,annotator1,score1,comment1,annotator2,score2\na,x,17,3,odd,18,4\n"
    found = [(j.evaluator, j.score, j.comment) for j in judgements(read(text))]
    assert found == [("17", 3, "odd"), ("18", 4, "")]


@pytest.mark.parametrize("headings", ["north,south", "fluency score,adequacy score"])
def test_other_columns_are_raters_only_if_named(headings):
    text = f"source,mt,{headings}\na,x,3,4\n"
    with pytest.raises(UnclearColumns):
        read(text)
    assert scores(read(text, columns={"score": "3,4"})) == [("a", "x", [3, 4])]
    assert scores(read(text, columns={"score": "4"})) == [("a", "x", [4])]


@pytest.mark.parametrize(
    "headings",
    [
        "one,one score,two,two score",
        "one,score,two,score",
        "one,Score,two,Score.1",
        "one_translation,one_rating,two_translation,two_rating",
        "MT (one),Score (one),MT (two),Score (two)",
        "one,Score (0-10),two,Score (0-10)",
        "one,score_one,two,score_two",
    ],
)
def test_headings_of_a_wide_sheet(headings):
    collection = read(f"source,{headings}\na,x,3,y,4\n")
    assert runs(collection) == {"one": ["x"], "two": ["y"]}
    assert scores(collection) == [("a", "x", [3]), ("a", "y", [4])]


def test_a_wide_sheet_with_raters_a_reference_a_total_and_a_spare_column():
    notes = []
    collection = read(
        "source,ref,one,two,three,one rater1,one rater2,two rater1\n"
        "a,r,x,y,z,1,2,3\nTotal,,,,,1,2,3",
        notes,
    )
    assert rated(collection) == {"x": [("rater1", 1), ("rater2", 2)], "y": [("rater1", 3)]}
    assert [t.text for t in collection.sources[0].targets if t.references] == ["r"]
    assert "not used: “three”" in notes[0]
    assert "line 3: This row is a total" in notes[1]


def test_a_blind_sheet_names_the_systems_in_each_row():
    text = "source,system 1,output 1,score 1,system 2,output 2,score 2\n"
    text += "a,S,x,1,T,y,2\nb,T,z,3,S,w,4\n"
    assert runs(read(text)) == {"S": ["x", "w"], "T": ["y", "z"]}


def test_wide_json():
    record = {"src": "a", "outputs": {"one": "x", "two": "y"}, "scores": {"one": 1, "two": 2}}
    assert runs(read(as_json_lines([record]))) == {"one": ["x"], "two": ["y"]}


def test_a_wide_sheet_gives_outputs_whatever_its_scale():
    parts = read_parts(InputFile("f", WIDE.replace("3", "30").encode()), Role.SYSTEM, [])
    assert [(p.name, p.texts) for p in parts[1:]] == [("one", ["x", "z"]), ("two", ["y", "w"])]


@pytest.mark.parametrize("text", [WIDE, RATERS])
def test_as_a_spreadsheet_saves_it(text):
    rows = [["Ratings, May"], [], *(line.split(",") for line in text.splitlines())]
    assert read(as_csv(rows, ";").replace("\n", "\r\n").encode("utf-16")) == read(text)
    assert read(workbook(one=rows)) == read(text)


@pytest.mark.parametrize("text", [WIDE, RATERS])
@pytest.mark.parametrize(
    ("old", "new", "message"), [(",4", ",44", "“44” is not a score"), (",4", ",4,5", "more cells")]
)
def test_a_bad_row_is_named(text, old, new, message):
    with pytest.raises(InputError, match=f"line 2: .*{message}"):
        read(text.replace(old, new))


@pytest.mark.parametrize("cell", ["[40, 40, 70]", "[40. 40. 70.]", "40;40;70", "['40','40','70']"])
def test_a_list_of_scores(cell):
    text = as_csv([["source", "mt", "system", "scores", "mean"], ["a", "x", "S", cell, 50]])
    collection = read(text, scale="0-100")
    assert scores(collection) == [("a", "x", [4, 4, 7])]
    assert runs(collection) == {"S": ["x"]}


def test_lists_of_scores_and_of_raters():
    record = {"src": "a", "mt": "x", "ratings": [1, None, 3], "raters": ["p", "q", "r"]}
    assert rated(read(as_json_lines([record]))) == {"x": [("p", 1), ("r", 3)]}
    with pytest.raises(InputError, match="line 1: The scores and the evaluators differ"):
        read(as_json_lines([record | {"raters": ["p"]}]))


def test_a_list_under_another_heading_is_asked_about():
    with pytest.raises(UnclearColumns, match="which column holds the score"):
        read("source\tmt\tda\na\tx\t[1, 2]\n")


def test_words_as_a_scale():
    text = "source,mt,rating\na,x,None\nb,y,most\nc,z,All  of it\nd,w,\n"
    collection = read(text, scale="none, some, most, all of it")
    assert [each.score for each in judgements(collection)] == [0, 7, 10]
    with pytest.raises(InputError, match=r"line 3: “most” is not a score.*worst to best"):
        read(text)
    with pytest.raises(InputError, match=r"line 4: .* is not a score on the scale none,most"):
        read(text, scale="none,most")


@pytest.mark.parametrize(
    "place",
    [
        {"start": 4, "end": 7},
        {"start_i": 4, "end_i": 6},
        {"startIndex": 4, "endIndex": 6},
        {"text": "Bus"},
        {"start": 4, "end": 6, "text": "Bus"},
    ],
)
@pytest.mark.parametrize("spelled", [json.dumps, repr])
def test_errors_give_the_score_by_mqm(place, spelled):
    errors = spelled([place | {"severity": "Major"}, {"severity": "minor", "category": "Omission"}])
    rows = [["source", "mt", "errors"], ["a", "Ein Bus.", errors], ["b", "y", "[]"], ["c", "z", ""]]
    collection = read(as_csv(rows))
    assert scores(collection) == [("a", "Ein Bus.", [4]), ("b", "y", [10]), ("c", "z", [])]
    assert marks(collection) == {"Ein Bus.": [("Bus", "major", ""), ("", "minor", "Omission")]}


def test_errors_of_the_source_and_of_the_target():
    error = {"startIndex": 2, "endIndex": 4, "severity": "Minor", "error_category": "Accuracy"}
    record = {"source": "A red car.", "target": "Ein Auto.", "MT_Engine": "S", "Annotator_ID": 7}
    record |= {"source_errors": [error | {"error_subcategory": "Omission"}], "target_errors": []}
    collection = read(json.dumps([record], indent=1))
    assert rated(collection) == {"Ein Auto.": [("7", 9)]}
    assert marks(collection) == {"Ein Auto.": [("red", "minor", "Accuracy/Omission")]}


def test_errors_that_cannot_be_read_cost_a_row_only_if_they_give_its_score():
    record = {"src": "a", "mt": "x", "errors": [{"start": 0, "end": 9, "severity": "major"}]}
    with pytest.raises(InputError, match="line 1: The span from 0 to 9 does not lie"):
        read(as_json_lines([record]))
    notes = []
    assert scores(read(as_json_lines([record | {"score": 8}]), notes)) == [("a", "x", [8])]
    assert "line 1: The spans were left out" in notes[0]


def test_a_model_s_errors_are_no_judgement():
    errors = [{"start": 0, "end": 1, "severity": "major", "confidence": 0.4}]
    assert rated(read(as_json_lines([{"src": "a", "mt": "x", "errors": errors}]))) == {}


def test_the_errors_may_be_named_as_the_score():
    text = as_json_lines([{"src": "a", "mt": "x", "errors": [{"severity": "minor"}]}])
    assert scores(read(text, columns={"score": "errors"})) == [("a", "x", [9])]
