"""An import names each column that it does not use, in one note."""

import pytest

from evaltool.formats.catalogue import WRITERS
from evaltool.formats.files import InputFile
from evaltool.formats.parts import Role
from evaltool.formats.reading import read_parts
from tests.formats.ratings.rating_samples import as_csv, as_json_lines
from tests.formats.tables.table_samples import MQM_HEADER, SAMPLES, read, scores, workbook

LAYOUTS = {
    "scores": "source,mt,score\na,x,3",
    "unjudged": "source,mt\na,x",
    "test set": "source,reference\na,x",
    "wide": "source,one,one score,two,two score\na,x,3,y,4",
    "raters": "source,mt,rater1,rater2\na,x,3,4",
    "errors": "source,mt,errors\na,x,[]",
    "mqm": "system,doc,doc_id,seg_id,source,target,category,severity\nS,d,1,1,a,x,Other,Minor",
    "bio": "Source,Target,MT,Tagged_Target,Error Category,Severity\na,x,S,x,Other,Minor",
}


def notes_of(data, **options):
    notes = []
    read(data, notes, **options)
    return notes


@pytest.mark.parametrize("layout", LAYOUTS)
def test_in_every_layout_however_it_was_saved(layout):
    header, row = (line.split(",") for line in LAYOUTS[layout].splitlines())
    rows = [["", *header, "lp", "domain", "blank", "when"], ["0", *row, "en-de", "news", "", "May"]]
    for data in (
        as_csv(rows),
        as_csv([[*each, "", ""] for each in rows], ";").replace("\n", "\r\n").encode("utf-16"),
        workbook(one=rows),
        as_json_lines([dict(zip(*rows, strict=True))]),
    ):
        [note] = notes_of(data)
        assert note.startswith("file: These columns were not used: “domain”, “when”.")
    assert notes_of(as_csv([header, row])) == []


def test_also_when_the_score_is_named():
    [note] = notes_of("source,mt,score,fluency\na,x,3,4\n", columns={"score": "fluency"})
    assert note.startswith("file: This column was not used: “score”. This looks like ratings")


def test_a_column_that_is_filled_only_far_down_or_has_no_heading():
    text = "source,mt,score,fix,\n" + "a,x,9,,\n" * 80 + "b,y,4,z,odd\n"
    assert notes_of(text) == ["file: These columns were not used: “fix”, column 5."]


@pytest.mark.parametrize(
    ("text", "heading"),
    [
        ("source,mt,score,comment,note\na,x,3,b,c\n", "note"),
        ("source,mt,score,origin\na,x,3,web\n", "origin"),
        ("source,one,one score,one comment,two,two score,two note,note\na,x,3,b,y,4,c,d", "note"),
        (MQM_HEADER.replace("comment", "ref") + "S\td\t1\t1\tr\ta\tx\tOther\tMinor\tb\n", "ref"),
    ],
)
def test_a_usual_heading_that_the_layout_has_no_use_for(text, heading):
    assert f"This column was not used: “{heading}”." in notes_of(text)[0]


def test_two_references_under_one_heading_are_both_used():
    assert [each[1] for each in scores(read("source,mt,ref,ref\na,x,y,z\n"))] == ["x", "y", "z"]


def test_sheets_share_the_note():
    one, two = ([["source", "mt", "score", x], ["a", "x", 3, "b"]] for x in ("when", "where"))
    assert notes_of(workbook(a=one, b=two))[1:] == [
        "file: These columns were not used: “when”, “where”."
    ]


@pytest.mark.parametrize("name", ["csv", "jsonl", "mqm"])
def test_our_exports_have_none(name):
    assert notes_of(WRITERS[name].write(read(SAMPLES["mqm"]))) == []


def test_a_run_is_told_only_of_other_sentences():
    notes, text = [], b"source,mt,system,score,fix\na b,x y,S,3,x z\n"
    read_parts(InputFile("file", text), Role.SYSTEM, notes)
    assert notes == ["file: This column was not used: “fix”."]
