"""Subtitles in SRT and WebVTT. Each cue is a line, without its number, times and styling."""

import re
from collections.abc import Sequence
from itertools import groupby, pairwise

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.encoding.entities import without_entities
from evaltool.formats.file_format import FileFormat
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.options import ReadOptions
from evaltool.formats.parts import Part, Role
from evaltool.formats.tables.opening import NoTable
from evaltool.formats.testsets.cue_times import parse_timing
from evaltool.formats.testsets.plain_text import split_lines
from evaltool.formats.values import parse_lines
from evaltool.records import Collection, Segment

DESCRIPTION = "subtitles (SRT, WebVTT)"

_WEBVTT = re.compile(r"\s*WEBVTT(?!\S)")
_NO_CUE = re.compile(r"(?:NOTE|STYLE|REGION|WEBVTT)(?!\S)")
_LIKE_TIMING = re.compile(r"[0-9]+:[0-9]+:[0-9]+[.,][0-9]+\s*(?:[-–—=>→]|\Z)|[0-9:.,]{5,}\s*-->")
# SubStation Alpha, SubViewer and MicroDVD, which would pass for plain text.
_OTHER_KIND = re.compile(
    r"\s*(?:\[Script Info\]|[0-9]+:[0-9:]{5}\.[0-9]+,[0-9]+:[0-9:]{5}\.[0-9]+ *\n"
    r"|(?:\{[0-9]+\}\{[0-9]+\}.*\n){2})"
)
_BREAK = re.compile(r"<(?i:br|v)(?:[\s./][^<>]*)?>|(?<!\b[A-Z]:)\\[Nh]")
# Only the tags of subtitles: a system's <unk> is text.
_STYLING = re.compile(
    r"<rt(?:\.[^<>]*)?>[^<]*"  # How to pronounce the characters before it.
    r"|</?(?:[bius]|c|v|lang|ruby|rt|font|span|em|strong)(?:[\s.][^<>]*)?>"
    r"|<[0-9:]+\.[0-9]{3}>|\{\\[^{}]*\}|\{/?[biu]\}|\{y:[biu]+\}",
    re.I,
)
_DIRECTION_MARKS = re.compile("[\u200e\u200f\u202a-\u202c]")
_TOP_LINES = 5  # A title may stand above the first cue.

_Line = tuple[int, str]  # Its number, and its text without white space around it.


def read_parts(
    file: InputFile, notes: list[str], role: Role | None, language_pair: str = ""
) -> list[Part]:
    text = decode(file, notes)
    lines = [(number, line.strip()) for number, line in enumerate(split_lines(text), 1)]
    timings = {at: timing for at, (_, line) in enumerate(lines) if (timing := parse_timing(line))}
    is_webvtt = bool(_WEBVTT.match(text))
    above = lines[: min(timings, default=len(lines))]
    if not is_webvtt and _OTHER_KIND.match("".join(f"{line}\n" for _, line in above)):
        message = "These subtitles are neither SRT nor WebVTT. Save them as one of the two."
        raise InputError(message, file.name)
    _check_timings(above, file.name)
    if not timings:
        raise InputError("These subtitles have no cue. Check that they are complete.", file.name)
    is_numbered = next((line for _, line in reversed(above) if line), "").isdecimal()
    cues = []
    for start, end in pairwise([*timings, len(lines)]):
        body = lines[start + 1 : end]
        if end < len(lines):
            body = _without_next_id(body, is_webvtt, is_numbered)
        own = _first_block(body, file.name) if is_webvtt else body
        _check_timings(own, file.name)
        _check_no_lost_cue(own, lines[start - 1][1] if start else "", file.name)
        cues.append((lines[start][0], _plain(" ".join(line for _, line in own))))
    segments = [Segment("", id=str(timing)) for timing in timings.values()]
    texts = parse_lines(cues, file.name)
    return [Part(role or Role.SOURCE, file.name, texts, segments, has_own_ids=True)]


def _without_next_id(body: list[_Line], is_webvtt: bool, is_numbered: bool) -> list[_Line]:
    """WebVTT's ids are optional and may be any text, so only their place tells them."""
    if len(body) > 1 and body[-1][1] and not body[-2][1] and (is_webvtt or body[-1][1].isdecimal()):
        return body[:-1]
    last = max((at for at, (_, line) in enumerate(body) if line), default=0)
    is_id = body and body[last][1].isdecimal() and (not is_webvtt or last == len(body) - 1)
    return body[:last] if is_numbered and is_id else body


def _first_block(body: Sequence[_Line], file: str) -> list[_Line]:
    """In WebVTT an empty line ends a cue, and only notes and styles may follow."""
    runs = groupby(body, key=lambda each: bool(each[1]))
    blocks = [list(lines) for is_filled, lines in runs if is_filled]
    # YouTube's cues begin with a line that holds a space.
    has_text = bool(blocks) and (blocks[0][0] == body[0] or not _NO_CUE.match(blocks[0][0][1]))
    for block in blocks[has_text:]:
        if not _NO_CUE.match(block[0][1]):
            _check_timings(block, file)
            raise InputError(
                f"{quoted(block[0][1])} belongs to no subtitle. Give it its times, or take out "
                "the empty line above it.",
                file,
                block[0][0],
            )
    return blocks[0] if has_text else []


def _check_timings(lines: Sequence[_Line], file: str) -> None:
    """A damaged one would become text, and join two cues."""
    for number, line in lines:
        if _LIKE_TIMING.match(line):
            raise InputError(
                f"{quoted(line)} is not the time of a subtitle. "
                "Write it like 00:01:02,500 --> 00:01:04,000.",
                file,
                number,
            )


def _check_no_lost_cue(body: Sequence[_Line], own_id: str, file: str) -> None:
    following = str(int(own_id) + 1) if own_id.isdecimal() and len(own_id) < 10 else None
    for (_, before), (number, line) in pairwise(body):
        if line == following and not before:
            message = "This subtitle has no times. Add them, or check that the file is complete."
            raise InputError(message, file, number)


def _plain(text: str) -> str:
    text = without_entities(_STYLING.sub("", _BREAK.sub(" ", text)))
    return _DIRECTION_MARKS.sub("", text)


def _refuse_import(file: InputFile, notes: list[str], options: ReadOptions) -> Collection:
    raise NoTable(
        "Subtitles hold no judgements, and do not say whether they are sources or translations. "
        "Use `evaltool submit`, or submit them as a run.",
        file.name,
    )


def _recognizes(start: FileStart) -> bool:
    if _WEBVTT.match(start.text) or _OTHER_KIND.match(start.text):
        return True
    top = [line.strip() for line in start.text.lstrip()[:2000].split("\n") if line.strip()]
    return bool(top and parse_timing(top[0])) or any(
        above.isdecimal() and (parse_timing(line) or _LIKE_TIMING.match(line))
        for above, line in pairwise(top[:_TOP_LINES])
    )


FORMAT = FileFormat(
    name="subtitles", recognizes=_recognizes, read=_refuse_import, read_parts=read_parts
)
