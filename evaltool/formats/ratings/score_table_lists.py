"""The cells of a table that hold lists: scores, items, verdicts, spans, references."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import NOT_TEXT
from evaltool.formats.ratings.json_values import as_list, as_text
from evaltool.formats.scales import is_number
from evaltool.formats.spans import parse_severity, parse_side, placed
from evaltool.formats.values import parse_count, parse_name, parse_sentence, parse_verdict
from evaltool.records import ReferenceRecord, Span, Verdict

_SPANS = '[{"start": 0, "end": 4, "severity": "minor"}]'
_MARKS = '[{"name": "ref", "occurrence": 0}]'


def listed_scores(cell: str) -> list[str]:
    """The scores of [40, 60] or 40;60, or else the cell itself: 7,5 is one number."""
    text = cell.strip()
    if text.startswith(("[", "(")) and text.endswith(("]", ")")):
        inner = text[1:-1]
        parts = re.split("[;|]" if ";" in inner or "|" in inner else ",", inner)
        if len(parts) == 1 and all(map(is_number, inner.split())):  # As NumPy prints it.
            parts = inner.split()
        return [part.strip().strip("\"'") for part in parts] or [""]
    parts = re.split("[;|]", text)
    return parts if len(parts) > 1 and any(map(is_number, parts)) else [cell]


def parse_opinions(scores: str, evaluators: str) -> list[tuple[str, str]]:
    """Each score in a row's cell with its evaluator, whom a list of as many names may give."""
    listed = listed_scores(scores)
    if listed == [scores] or not evaluators.lstrip().startswith("["):
        return [(score, parse_name(evaluators)) for score in listed]
    names = [parse_name(as_text(name, "evaluators")) for name in as_list(evaluators, "evaluators")]
    if len(names or [""]) != len(listed):
        raise InputError("The scores and the evaluators differ in number. Name one for each score.")
    return list(zip(listed, names or [""], strict=True))


def first_evaluator(cell: str) -> str:
    """Whom `parse_opinions` would name first, in a row that it may have refused."""
    with suppress(InputError):
        if cell.lstrip().startswith("[") and (names := as_list(cell, "evaluators")):
            return parse_name(as_text(names[0], "evaluators"))
        return parse_name(cell)
    return cell


def parse_items(cell: str) -> list[str]:
    example = '["first item", "second item"]'
    items = [parse_sentence(_text(value, cell, example)) for value in _list(cell, example)]
    if not all(items):
        raise InputError("An item is empty. Give its words, or take it out.")
    return items


def parse_verdicts(cell: str, indexes: Sequence[int]) -> tuple[tuple[int, Verdict], ...]:
    """`indexes` has the place of each of the row's items among those of its source."""
    example = '["ok", null, "missing"]'
    values = _list(cell, example)
    if len(values) > len(indexes):
        raise InputError("There are more verdicts than items. Give one for each item.")
    return tuple(
        (index, parse_verdict(_text(value, cell, example)))
        for index, value in zip(indexes, values, strict=False)
        if value not in (None, "")
    )


def parse_reference_marks(cell: str) -> list[ReferenceRecord]:
    marks = []
    for value in _list(cell, _MARKS):
        if not isinstance(value, dict):
            raise _not_a_list(cell, _MARKS)
        name = parse_name(_text(value.get("name", ""), cell, _MARKS))
        occurrence = parse_count(_text(value.get("occurrence", "0"), cell, _MARKS))
        marks.append(ReferenceRecord(name, occurrence))
    return marks


def parse_spans(cell: str, source: str, translation: str) -> tuple[Span, ...] | None:
    """The texts are as the file has them. A blank cell says that nobody was asked for spans."""
    if not cell.strip():
        return None
    return tuple(_span(value, cell, source, translation) for value in _list(cell, _SPANS))


def _span(value: object, cell: str, source: str, translation: str) -> Span:
    if not isinstance(value, dict):
        raise _not_a_list(cell, _SPANS)
    start, end, severity = (_text(value.get(k), cell, _SPANS) for k in ("start", "end", "severity"))
    category, side = (_text(value.get(key) or "", cell, _SPANS) for key in ("category", "side"))
    offsets = parse_count(start), parse_count(end)
    span = Span(*offsets, parse_severity(severity), parse_name(category), parse_side(side))
    words = None if value.get("text") is None else _text(value["text"], cell, _SPANS)
    return placed(span, source, translation, words)


def _list(cell: str, example: str) -> list[object]:
    if not cell.strip():
        return []
    try:
        values = json.loads(cell.strip(), parse_int=str, strict=False)
    except (ValueError, RecursionError):
        values = None
    if not isinstance(values, list):
        raise _not_a_list(cell, example)
    return values


def _text(value: object, cell: str, example: str) -> str:
    if not isinstance(value, str) or NOT_TEXT.search(value):
        raise _not_a_list(cell, example)
    return value


def _not_a_list(cell: str, example: str) -> InputError:
    return InputError(f"{quoted(cell)} cannot be read. Write it like {example}.")
