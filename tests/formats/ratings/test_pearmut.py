import pytest

from evaltool.errors import InputError
from tests.formats.ratings.rating_samples import as_json_lines, rated, runs
from tests.formats.tables.table_samples import SAVED, judgements, read


def screen(text="Tag.", item=None, number=0, actions=(), **rating):
    return {
        "item": [{"src": f"Source {number}", "tgt": {"S": text}} | (item or {})],
        "annotation": [{"S": {"score": 50} | rating}],
        "actions": list(actions),
        "user_id": "r1",
        "item_i": number,
    }


def marked(text, *offsets, **changes):
    spans = [{"start_i": first, "end_i": last, "severity": "minor"} for first, last in offsets]
    file = SAVED["CRLF"](as_json_lines([screen(text, error_spans=spans, **changes)]))
    collection = read(file)
    [sentence], [judgement] = runs(collection)["S"], judgements(collection)
    return [sentence[span.start : span.end] or span.start for span in judgement.spans]


@pytest.mark.parametrize(
    ("text", "offsets", "wanted"),
    [
        # Up to Pearmut 1.1.4, a line feed has no place. A carriage return has one.
        ("Eins\n\nzwei drei", [(9, 12)], ["drei"]),
        ("Eins\r\nzwei\r\ndrei vier", [(10, 13)], ["drei"]),
        ("😀\nEins\nzwei drei", [(2, 9)], ["Eins zwei"]),
        ("Eins\n\nzwei drei", [(0, 3), (13, 13)], ["Eins", 14]),
        ("Eins\n\nzwei drei\n", [(9, 12), (16, 16)], ["drei", 14]),
        ("一二\n三四五", [(3, 3)], ["四"]),
        # Since 1.1.5, it has.
        ("Eins\n\nzwei drei", [(11, 14)], ["drei"]),
        ("😀\r\nEins\r\nzwei drei", [(10, 13), (19, 19)], ["zwei", 16]),
    ],
)
def test_marks_after_line_breaks(text, offsets, wanted):
    assert marked(text, *offsets) == wanted


def test_an_action_tells_the_version_where_the_marks_do_not():
    assert marked("一二\n三四五", (3, 3), actions=[{"action": "mouse_moved"}]) == ["三"]


def test_an_attention_check_is_no_line_but_took_time():
    check = screen("Klick.", {"validation": {"S": {"score": [7, 7]}}}, score=7)
    both = screen(item={"validation": None}, actions=[{"time": 100}, {"time": 110}])
    both |= {key: check[key] + both[key] for key in ("item", "annotation")}
    notes = []
    collection = read(as_json_lines([both, check | {"item_i": 1}]), notes)
    assert runs(collection) == {"S": ["Tag."]}
    assert [(each.score, each.seconds) for each in judgements(collection)] == [(5, 5)]
    assert notes == ["file: Left out 2 items with “validation”: attention checks and tutorials."]


SLIDERS = as_json_lines([screen(score=None, sliders={"Sense": 4, "Style": 1})])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "on the sliders “Sense”, “Style”. Name one"),
        ({"columns": {"score": "Tone"}, "scale": "1-5"}, "on the sliders “Sense”, “Style”"),
        ({"columns": {"score": "Sense"}}, "does not say the range of the slider “Sense”"),
    ],
)
def test_sliders_are_named(options, message):
    with pytest.raises(InputError, match=message):
        read(SLIDERS, **options)


def test_one_slider_is_the_score():
    notes = []
    collection = read(SLIDERS, notes, columns={"score": "sense"}, scale="1-5")
    assert rated(collection) == {"Tag.": [("r1", 7.5)]}
    assert notes == ["file: These sliders were not read: “Style”."]


def test_the_text_field_is_a_comment_unless_it_is_the_translation():
    records = [
        screen(textfield="Too short.") | {"comment": "Hard screen."},
        screen("Guten  Tag.", number=1, textfield="Guten  Tag."),
    ]
    comments = [each.comment for each in judgements(read(as_json_lines(records)))]
    assert comments == ["Too short.\nHard screen.", ""]


def test_items_without_a_source():
    items = [{"ref": "Guten Tag."}, {"item_id": "k1"}, {}]
    records = [screen(item={"src": None} | item, number=n) for n, item in enumerate(items)]
    [run] = read(as_json_lines(records)).runs
    assert [segment.source for segment in run.segments] == ["Guten Tag.", "[k1]", ""]


def test_a_skipped_record_does_not_bring_back_the_score_that_it_replaced():
    records = [screen(), screen(score="x"), screen("Gut.", number=1)]
    assert list(rated(read(as_json_lines(records), skip_bad_rows=True))) == ["Gut."]
