"""Scores reach the run that they are for, and its lines, or are refused."""

import json
from dataclasses import replace

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.outside.assigning import assigned, record_of
from evaltool.formats.outside.layouts import read_scores
from evaltool.formats.outside.score_rows import Wanted
from evaltool.records import RunRecord, Segment
from tests.formats.tables.table_samples import SAVED
from tests.helpers import run_record


def named(*names):
    return [run_record(name, ("eins", f"one of {number}")) for number, name in enumerate(names)]


def records(files, runs, chosen=None, notes=None, metric="M", column=""):
    notes = [] if notes is None else notes
    given = (InputFile(k, v.encode() if isinstance(v, str) else v) for k, v in files.items())
    read = [read_scores(file, notes, Wanted(metric, column=column)) for file in given]
    lined = assigned(read, runs, chosen, notes)
    return {name: record_of(metric, rows, False) for name, rows in lined.items()}


def scores(*arguments, **options):
    return {name: each.scores for name, each in records(*arguments, **options).items()}


def printed(*paths):
    return "".join(f"{path}\tSegment 0\tscore: {n}\n" for n, path in enumerate(paths, 1))


@pytest.mark.parametrize(
    ("files", "names"),
    [
        ({"log": printed("new/out.txt")}, ["out", "out (2)"]),
        ({"log": printed("new/out.txt")}, ["out", "new"]),
        ({"out.comet": "1\n"}, ["out", "out (2)"]),
        ({"log": "S\t1\n"}, ["dev.en-fr.hyp.S", "test.en-fr.hyp.S"]),
    ],
)
def test_a_name_that_fits_two_runs_needs_a_choice(files, names):
    runs, notes = named(*names), []
    with pytest.raises(InputError, match=r"fits the runs .*\(--run\)"):
        scores(files, runs)
    assert (scores(files, runs, runs[1], notes), notes) == ({names[1]: (1,)}, [])


def test_a_numbered_run_does_not_inherit_the_name():
    with pytest.raises(InputError, match="Choose its run"):
        scores({"log": printed("out.txt")}, named("out (2)", "other"))


def test_texts_folders_and_the_other_names_tell_such_runs_apart():
    runs = named("out", "out (2)")
    with_texts = json.dumps({"out.txt": [{"mt": "one of 1", "COMET": 1}]})
    assert scores({"log": with_texts}, runs) == {"out (2)": (1,)}
    assert scores({"log": "out\t1\nout (2)\t2\n"}, runs) == {"out": (1,), "out (2)": (2,)}
    both = {"log": printed("a/out.txt", "b/out.txt")}
    assert scores(both, named("b/out", "a/out")) == {"a/out": (1,), "b/out": (2,)}
    with pytest.raises(InputError, match="all fit the run"):
        scores(both, runs, runs[1])


@pytest.mark.parametrize(
    ("system", "run"),
    [
        ("S", "dev.en-fr.hyp.S"),
        ("Big-3.5", "dev2024.en-fr_FR.hyp.Big-3.5.fr_FR"),
        ("refB", "dev.en-fr.ref.B"),
        ("S.41", "newstest2019.S.41"),
        ("S.41", "newstest2020.en-fr.S.41"),
        ("out/dev.en-fr.hyp.S.fr", "S"),
    ],
)
def test_wmts_file_names_stand_for_their_systems(system, run):
    runs = named("dev.en-fr.hyp.S-2", run, "dev.en-fr.hyp.X.S")
    assert scores({"log": f"{system}\t1\n"}, runs) == {run: (1,)}


@pytest.mark.parametrize(
    ("file", "other"),
    [
        ("big.txt", "big"),
        ("comet_Big_v2.txt", "big"),
        ("big/comet.txt", "big"),
        ("base-2.txt", "base-2"),
        ("big/base.txt", None),
        ("bigger.txt", None),
        ("base-or-big.txt", None),
    ],
)
def test_a_file_named_after_another_run_gives_a_warning(file, other):
    runs, notes = named("base", "big", "base-2"), []
    assert scores({file: "1\n"}, runs, runs[0], notes) == {"base": (1,)}
    assert [f"named after the run “{other}”" in note for note in notes] == [True] * bool(other)


@pytest.mark.parametrize("key", ["src", "mt"])
def test_a_byte_order_mark_in_the_first_text_moves_neither_score_nor_span(key):
    entry = {"src": "eins", "mt": "one of 0", "COMET": 1}
    entry[key] = f"\ufeff{entry[key]}"
    start = entry["mt"].index("of")
    entry["errors"] = [{"start": start, "end": start + 2}]
    for text in (json.dumps({"S": [entry]}, ensure_ascii=False), json.dumps(entry)):
        found = records({"log": text}, named("S", "T"))["S"]
        assert (found.scores, found.spans[0].span.start, found.spans[0].span.end) == ((1,), 4, 6)


WMT = "".join(
    json.dumps(
        {"language_pair": pair, "domain": "news", "document_id": document}
        | {"metric_scores": {"Other": [0] * len(values), "M": values}}
    )
    + "\n"
    for pair, document, values in (
        ("en-fi_FI", "a", [9, 9, 9]),
        ("en-fr_FR", "a", [1, 2, 6]),
        ("en-fr_FR", "b", [4, None]),
    )
)


def wmt_run(*places):
    segments = tuple(Segment(each, f"en-fr_FR_#_news_#_{each[0]}", each[1]) for each in places)
    return RunRecord("S-4.1", segments, places)


def test_wmt25s_scores_reach_the_paragraphs_that_were_judged():
    run = wmt_run("b0", "b1", "a2", "a0", "c0")
    for form, save in SAVED.items():
        found = scores({"auto/S-4.1.jsonl": save(WMT)}, [run, *named("S")])
        assert found == {"S-4.1": (4, None, 6, 1, None)}, form
    assert scores({"x": WMT}, [run], run, metric="N", column="other")["S-4.1"][0] == 0


def test_a_whole_document_gets_the_mean_of_its_paragraphs():
    notes = []
    assert scores({"S-4.1.jsonl": WMT}, [wmt_run("a1", "b1")], notes=notes) == {"S-4.1": (3, None)}
    assert "mean of its paragraphs" in notes[0]


def test_the_file_of_a_system_that_was_not_judged_is_left_out():
    notes = []
    files = {"T.jsonl": WMT, "S-4.1.jsonl": WMT}
    assert scores(files, [wmt_run("a0")], notes=notes) == {"S-4.1": (1,)}
    assert notes == ["T.jsonl: Left out, as no run has their name: “T”."]


@pytest.mark.parametrize(
    ("text", "run", "metric", "words"),
    [
        (WMT, wmt_run("a0"), "N", "no scores of “N”. Name one of “Other”, “M”"),
        (WMT, wmt_run("a2", "a3"), "M", "line 2: .* has 3 scores, .* a paragraph “3”"),
        (WMT, wmt_run("c0"), "M", "none of its documents"),
        (WMT, replace(wmt_run("a0"), name="T"), "M", "scores of “S-4.1”, and none of “T”"),
        (WMT.replace("[4,", '["x",'), wmt_run("a0"), "M", "line 3: “x” is not a usable number"),
        (WMT.replace('"b"', '"a"'), wmt_run("a0"), "M", "line 3: .* comes again"),
    ],
)
def test_wmt25s_scores_that_do_not_fit_are_refused(text, run, metric, words):
    with pytest.raises(InputError, match=words):
        scores({"S-4.1.jsonl": text}, [run], metric=metric)
