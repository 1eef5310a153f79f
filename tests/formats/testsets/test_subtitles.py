"""SRT and WebVTT give their words alone, and are joined only where their cues agree."""

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.parallel import read_parallel
from evaltool.formats.reading import read_collection
from evaltool.records import TestSetRecord
from tests.formats.tables.table_samples import SAVED

WORDS = ("Où est le café, Léa ?", "1984", "", "- Thé & lait. - Si 1 < 2, <unk>.")
SRT = """1
00:00:01,000 --> 00:00:02,500 X1:10 X2:90 Y1:5 Y2:20
{\\an8}<i>Où est le <b>ca</b>fé,</i>
<font color="#ff0000">Léa ?</font>

2
00:00:03,000 --> 00:00:04,000
1984

3
00:00:05,000 --> 00:00:06,000

4
01:00:07,000 --> 01:00:09,000
- Thé & lait.<br>- Si 1 < 2,

<unk>.
"""
WEBVTT = """WEBVTT - A film
Kind: captions

STYLE
::cue(b) { color: red }

REGION
id:top

NOTE Checked twice

opening
00:01.000 --> 00:02.500 align:start region:top
\x20
<v.loud Anne Marie><c.red>Où</c> est <00:01.500>le <ruby>café<rt>kafe</rt></ruby>,
&lrm;L&#233;a&nbsp;?</v>

NOTE
Two lines
of notes

00:03.000 --> 00:04.000
1984

3
00:05.000 --> 00:06.000

the end
01:00:07.000 --> 01:00:09.000
<v A>- Thé &amp; lait.</v><v B>- Si 1 &lt; 2, &lt;unk&gt;.

NOTE Done
"""


def file(text, name):
    return InputFile(name, text.encode() if isinstance(text, str) else text)


def cues(*seconds):
    return "".join(
        f"{n}\n00:00:{start:06.3f} --> 00:00:{end:06.3f}\nCue {start}\n\n"
        for n, (start, end) in enumerate(seconds, 1)
    )


def read(output, reference, **options):
    return read_parallel([file(output, "out")], [file(reference, "ref")], [], **options)


@pytest.mark.parametrize("text", [SRT, WEBVTT], ids=["srt", "webvtt"])
def test_only_the_words_are_read_in_each_role_however_the_file_was_saved(text):
    for form, save in SAVED.items():
        if (text, form) == (WEBVTT, "empty rows"):  # They end its cues.
            continue
        found = read(save(text), SRT, source=file(save(text), "src"))
        assert (found.systems, found.references) == ({"out": WORDS}, {"ref": WORDS}), form
        assert tuple(segment.source for segment in found.segments) == WORDS


@pytest.mark.parametrize(
    "text",
    [
        "1\n0:0:1,5-->0:0:2,0\na\n2\n0:0:3,0-->0:0:4,0\n7\n",
        "00:00:01,000 --> 00:00:02,000\na\n\n00:00:03,000 --> 00:00:04,000\n7",
        "\n1\n\n00:00:01,000 --> 00:00:02,000\n\na\n\n2\n\n00:00:03,000 --> 00:00:04,000\n\n7\n\n",
    ],
)
def test_careless_files_join_plain_text(text):
    assert read(text, "x\ny\n").systems == {"out": ("a", "7")}


def test_cues_may_be_retimed_delayed_or_in_another_order():
    for times, first in ((((1.2, 2.4), (2.9, 4)), 1.2), (((11, 12), (13, 14)), 11)):
        assert read(cues(*times), cues((1, 2), (3, 4))).systems["out"][0] == f"Cue {first}"
    assert read(cues((3, 4), (1, 2)), cues((1, 2), (3, 4))).systems["out"] == ("Cue 1", "Cue 3")


@pytest.mark.parametrize(
    ("output", "words"),
    [
        (cues((1, 2), (5, 8)), "2 cues for 3. Cue 2 is at 00:00:05.000 --> 00:00:08.000 here"),
        (cues((1, 2), (3, 4)), "Cue 3 is missing here"),
        (cues((1, 4), (5, 6), (7, 8)), "Cue 2 is at .* here, and at 00:00:03.000"),
    ],
)
def test_cues_that_do_not_line_up_are_refused(output, words):
    reference = cues((1, 2), (3, 4), (5, 8))
    with pytest.raises(InputError, match=f"out: Its subtitles do not line up .* ref.*{words}"):
        read(output, reference)
    stored = read_parallel([], [], [], source=file(reference, "src")).segments
    with pytest.raises(InputError, match=words):
        read_parallel([file(output, "out")], [], [], stored=TestSetRecord("film", stored))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SRT.replace("03,000 -->", "03,000 ->"), "line 7: .* not the time of a subtitle"),
        (SRT.replace("01,000 -->", "01,000 ->"), "line 2: .* not the time of a subtitle"),
        (SRT + "\n5\n", "line 19: This subtitle has no times"),
        (WEBVTT.replace("1984", "19\n\n84"), "line 25: “84” belongs to no subtitle"),
        ("WEBVTT\n\nNOTE nothing\n", "no cue"),
        ("[Script Info]\nTitle: A film\n", "neither SRT nor WebVTT"),
        ("0:00:01.000,0:00:02.000\nHello\n", "neither SRT nor WebVTT"),
    ],
)
def test_a_fault_is_named(text, words):
    with pytest.raises(InputError, match=words):
        read(text, SRT)


def test_an_import_cannot_tell_their_role():
    with pytest.raises(InputError, match=r"Subtitles .* submit"):
        read_collection([file(SRT, "film")], [])


def test_sentences_with_times_or_arrows_stay_sentences():
    lines = ("12", "10:30 - 11:00 Pause", "a --> b")
    assert read("\n".join(lines), "x\ny\nz").systems == {"out": lines}
