import csv
import io
import json

import pytest

from evaltool.analysis.database_figures import database_figures
from evaltool.analysis.run_figures import RunScorer, summarize
from evaltool.errors import InputError
from evaltool.formats.ratings.mqm_writer import write_mqm
from evaltool.records import Segment
from evaltool.text.tokenize import words
from tests.formats.tables.table_samples import (
    MQM_HEADER,
    SAMPLES,
    judgements,
    read,
    scores,
    workbook,
)

PUNCTUATION = ("Fluency/Punctuation", "Minor")


def row(error=("No-error", "No-error"), system="A", doc="d", seg=1, rater="rater1", **texts):
    source, target = texts.get("source", f"s{seg}"), texts.get("target", "t")
    cells = (system, doc, "1", str(seg), rater, source, target, *error, texts.get("comment", ""))
    return "\t".join(cells) + "\n"


def mqm(*rows, notes=None):
    return read(MQM_HEADER + "".join(rows), notes)


@pytest.mark.parametrize("name", ["mqm/ted-ende.tsv", "mqm/wmt23-zhen.tsv"])
def test_published_files_give_the_expected_figures(name, shared_data, expected):
    notes = []
    collection = read((shared_data / name).read_bytes(), notes)
    figures = database_figures(collection.sources, words)
    stats = {key: getattr(figures, key) for key in expected[name]["stats"]}
    assert stats == pytest.approx(expected[name]["stats"], abs=1e-6)
    scorer = RunScorer(collection.sources, words)
    runs = {run.name: summarize(scorer.sentences(run)) for run in collection.runs}
    for key in ("sser", "mqm_as_rated"):
        found = {run: getattr(figures, key) for run, figures in runs.items()}
        assert found == pytest.approx(expected[name][key], abs=1e-6)
    assert notes == []


@pytest.mark.parametrize(
    ("errors", "score"),
    [
        ([("Other", "minor")], 9),
        ([("Other", "MAJOR")], 5),
        ([("Other", "Critical"), ("Other", "Minor")], 4),
        ([("Other", "Major")] * 3, 0),
        ([("Other", "Neutral"), ("Found", "HOTW-test")], 10),
        ([("Source error", "Major")], 10),
        ([("Accuracy/Creative Reinterpretation", "Major"), ("Other", "Minor")], 9),
        ([("reinterpretation", "Minor")], 10),
        ([("Accuracy/Source language fragment", "Major")], 5),
        ([("Non-translation!", "Minor")], 0),
        ([("Non-translation!", "Neutral")], 10),
        ([("Fluency/Punctuation", "Major")], 5),
        ([PUNCTUATION] * 5, 10),
        ([PUNCTUATION] * 6, 9),
        ([PUNCTUATION] * 15, 9),  # Adding floats would give 8.4999…
    ],
)
def test_penalties_add_up_to_a_score(errors, score):
    assert scores(mqm(*map(row, errors))) == [("s1", "t", [score])]


def test_each_system_and_rater_gives_a_judgement_with_its_comments():
    rows = row(comment="one"), row(comment="two"), row(rater="rater2"), row(system="B")
    assert [(j.evaluator, j.origin, j.comment) for j in judgements(mqm(*rows))] == [
        ("rater1", "A/d/1", "one\ntwo"),
        ("rater2", "A/d/1", ""),
        ("rater1", "B/d/1", ""),
    ]


def test_long_names_give_short_origins_that_still_differ():
    origins = {j.origin for j in judgements(mqm(*(row(doc="d" * 200, seg=n) for n in (1, 2))))}
    assert [len(origin) for origin in origins] == [200, 200]


def test_a_span_that_moves_white_space_makes_no_second_sentence():
    collection = mqm(
        row(source="a<v> </v>, b", target="x<v> </v>."),
        row(source="a, b", target="x."),
        row(system="B", source="a,<v>b</v>", target="x."),
    )
    assert scores(collection) == [("a, b", "x.", [10, 10])]


@pytest.mark.parametrize(
    ("given", "ordered"),
    [
        ("b:10 a:2 b:9", "a:2 b:9 b:10"),
        ("b:2 a:1 b:1", "b:1 b:2 a:1"),
        ("a:s10 a:s9", "a:s9 a:s10"),
        ("a:z a:y", "a:z a:y"),
    ],
)
def test_runs_are_in_segment_order(given, ordered):
    places = [place.split(":") for place in given.split()]
    (run,) = mqm(*(row(doc=doc, seg=seg) for doc, seg in places)).runs
    assert " ".join(f"{each.document}:{each.id}" for each in run.segments) == ordered


def test_a_system_may_lack_segments():
    notes = []
    runs = mqm(row(), row(seg=2), row(system="B", seg=2), notes=notes).runs
    assert runs[1].segments == (Segment("s2", "d", "2"),)
    assert "shorter: “B”" in notes[0]


def test_rows_may_lack_trailing_cells_and_hold_very_long_ones():
    header = MQM_HEADER.replace("comment", "metadata\t# Documentation: a, b")
    text = header + row().rstrip() + "\n" + row(seg=2, comment='{"a": "' + "x" * 300_000 + '"}')
    assert scores(read(text)) == [("s1", "t", [10]), ("s2", "t", [10])]


def test_quotation_marks_are_text():
    collection = mqm(row(source='"Yes, sir."', target='"Ja'), row(seg=2, target='Nein"'))
    assert scores(collection) == [('"Yes, sir."', '"Ja', [10]), ("s2", 'Nein"', [10])]


@pytest.mark.parametrize("delimiter", ["\t", ",", ";", "xlsx"])
def test_a_file_saved_by_a_spreadsheet_reads_the_same(delimiter):
    rows = [line.split("\t") for line in SAMPLES["mqm"].splitlines()]
    if delimiter == "xlsx":
        saved = workbook(one=[[int(c) if c.isdigit() else c for c in cells] for cells in rows])
    else:
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter).writerows(rows)
        saved = text.getvalue()
    assert read(saved) == read(SAMPLES["mqm"])


@pytest.mark.parametrize("end", ["A\td\t1\t1\trater1\ts", "A\td\t1\t1\trater1\ts\tt\tOther"])
def test_a_row_that_is_cut_short_is_refused(end):
    with pytest.raises(InputError, match="line 3: This row lacks cells"):
        mqm(row(), end)


@pytest.mark.parametrize("constant", ["0", ""])
def test_a_constant_segment_id_gives_way_to_the_next(constant):
    header = MQM_HEADER.replace("doc_id\tseg_id", "globalSegId\tdocSegId")
    rows = (row(seg=n).replace("\td\t1\t", f"\td\t{constant}\t") for n in (1, 1, 2))
    (run,) = read(header + "".join(rows)).runs
    assert run.segments == (Segment("s1", "d", "1"), Segment("s2", "d", "2"))


def test_two_sentences_under_one_id_are_refused():
    with pytest.raises(InputError, match=r"line 3: .* Give each segment an id of its own"):
        mqm(row(source="It rains today."), row(source="Who has the key?"))


def test_a_row_without_rater_and_rating_is_no_judgement():
    notes = []
    collection = mqm(row(("Other", "Major")), row(("", ""), rater=""), notes=notes)
    assert scores(collection) == [("s1", "t", [5])]
    assert notes[0].startswith("file, line 3: This row has no rater")


@pytest.mark.parametrize("error", [("Other", "Major"), ("No-error", "No-error")])
@pytest.mark.parametrize("lost", ["rater1\t", "2\trater1\t"])
def test_a_row_whose_cells_have_shifted_is_refused_or_skipped(error, lost):
    text = MQM_HEADER + row() + row(error, seg=2, comment="seen").replace(lost, "")
    with pytest.raises(InputError, match=r"line 3: .* lacks cells"):
        read(text)
    assert scores(read(text, skip_bad_rows=True)) == [("s1", "t", [10])]


def test_the_text_is_that_of_most_raters_and_not_of_most_rows():
    edited = row(("Other", "Minor"), source="a big cat!", target="<v>my fix</v>")
    others = (row(rater=rater, source="a big cat") for rater in ("rater2", "rater3"))
    assert scores(mqm(edited * 3, *others)) == [("a big cat", "t", [7, 10, 10])]


def test_an_unknown_severity_is_named_and_counted():
    notes = []
    mqm(row(("Other", "Neutral")), row(("Other", "Grave")) * 2, row(("Other", "")), notes=notes)
    assert len(notes) == 2
    assert "line 3: The severity “grave” is unknown, and weighs nothing (2 rows)" in notes[0]
    assert "line 5: An error has no severity" in notes[1]


@pytest.mark.parametrize("text", ["=2+2", "-ish", "@home", '"=2+2"', "'=2", "'tis"])
def test_no_exported_cell_is_a_formula_and_each_reads_back(text):
    names = ("system", "doc", "seg_id", "rater", "source", "category", "comment")
    record = dict.fromkeys(names, text) | {"target": f"{text} <v>x</v>", "severity": "Minor"}
    collection = read(json.dumps(record))
    [judgement] = judgements(collection)
    assert (collection.runs[0].name, judgement.comment, scores(collection)[0][0]) == (text,) * 3
    data = write_mqm(collection)
    [_, cells] = csv.reader(data.decode().splitlines(), delimiter="\t")
    assert not any(cell.startswith(("=", "+", "-", "@")) for cell in cells)
    assert read(data) == collection
