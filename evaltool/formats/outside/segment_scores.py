"""The `.seg.score` of mt-metrics-eval: a system and a score a line, with no header."""

import re
from collections.abc import Sequence

from evaltool.errors import InputError
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.outside.score_rows import (
    Layout,
    ScoreFile,
    ScoreRow,
    Wanted,
    at_line,
    is_score,
    parse_outside_score,
)
from evaltool.formats.tables.headings import role_of, roles_of
from evaltool.formats.testsets.plain_text import split_lines
from evaltool.text.normalize import normalize_name

# Apart by white space, or as a spreadsheet saves them.
_PAIR = re.compile(r'"?([^\t;,"]{1,200}?)"?[\t;, ]+"?([^\s;,"]+(?:,[0-9][0-9eE+-]*)?)"?')
_MOST_LOOKED_AT = 200


def _body(lines: Sequence[str]) -> tuple[list[str], list[tuple[int, re.Match[str] | None]]]:
    """The lines above the first system and score, and the others with their numbers."""
    filled = [(at, text) for at, line in enumerate(lines, 1) if (text := line.strip(" \t;,"))]
    pairs = [(at, _PAIR.fullmatch(text)) for at, text in filled]
    start = next((i for i, (_, pair) in enumerate(pairs) if pair and is_score(pair[2])), len(pairs))
    return [text for _, text in filled[:start]], pairs[start:]


def _recognizes(start: FileStart) -> bool:
    above, pairs = _body(start.lines[:_MOST_LOOKED_AT])
    systems = [pair[1] for _, pair in pairs if pair and is_score(pair[2])]
    if start.is_json or not systems or 2 * len(systems) < len(pairs):
        return False
    if not above:
        return role_of(systems[0]) in (None, "reference")  # refA is scored like a system.
    # Under a title, blocks of one name tell it from a table of two columns.
    has_blocks = 2 * len(set(systems)) <= len(systems) and not any(map(is_score, systems))
    return has_blocks and not roles_of(re.split(r"[\t;,]", above[-1]))


def _read(file: InputFile, notes: list[str], wanted: Wanted) -> ScoreFile:
    rows = []
    for number, pair in _body(split_lines(decode(file, notes)))[1]:
        with at_line(file.name, number):
            if pair is None:
                raise InputError("This line needs a system and a score, or None for a missing one.")
            rows.append(ScoreRow(number, parse_outside_score(pair[2]), normalize_name(pair[1])))
    return ScoreFile(file.name, rows)


LAYOUT = Layout(_recognizes, _read)
