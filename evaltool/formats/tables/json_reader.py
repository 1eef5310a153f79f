"""JSON Lines, or a JSON array of objects, as a table."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.encoding.decoding import NOT_TEXT, line_at
from evaltool.formats.limits import MAX_COLUMNS
from evaltool.formats.tables.headings import role_of
from evaltool.formats.tables.rows import Row, Table, guarded

# Numbers stay text, so that they are converted exactly and ids keep their digits.
_DECODER = json.JSONDecoder(
    parse_float=str,
    parse_int=str,
    parse_constant=lambda name: None if name == "NaN" else name,
    strict=False,
)
_BETWEEN_OBJECTS = re.compile(r"(?:[\s,\[\]]++|(?:#|//)[^\r\n]*+)*+")
_JSON = re.compile(
    r'(?:\s++|(?:#|//)[^\n]*+)*+(?:\[\s*+)?\{\s*+"[^"\n]*+"\s*+:[^\n]*+\s*+(?:[\[\]{}",#/]|\Z)'
)
_TOO_DEEP = "This is nested too deeply. Use flat objects."
_role_of = lru_cache(maxsize=MAX_COLUMNS)(role_of)


def is_json(start: str) -> bool:
    """Whether a text begins as JSON Lines, an object or an array of objects."""
    return bool(_JSON.match(start))


def read_json_table(
    text: str, file: str, notes: list[str] | None = None, keep_empty: bool = False
) -> Table:
    columns: dict[str, int] = {}
    headings: list[str] = []
    records = []
    for line, fields in _records(text, file):
        record = {}
        for name, cell in fields:
            if NOT_TEXT.search(name + (cell or "")):
                message = "An escape here stands for NUL or half a character. Take it out."
                raise InputError(message, file, line)
            index = columns.setdefault(name.strip().casefold(), len(columns))
            if index == len(headings):
                headings.append(name.strip())
            # The guard is taken off every table's cells, and JSON never had one.
            if cell is not None:
                record[index] = guarded(cell) if cell.startswith("'") else cell
        if len(columns) > MAX_COLUMNS:
            message = f"There are more than {MAX_COLUMNS:,} keys. Use the same in each object."
            raise InputError(message, file, line)
        records.append((line, record))
    records = [each for each in records if keep_empty or any(each[1].values())]
    if notes is not None:
        _note_lacking_translations(headings, records, file, notes)
    return Table(file, 0, headings, _rows(records, len(headings)))


def _note_lacking_translations(
    headings: list[str], records: list[tuple[int, dict[int, str]]], file: str, notes: list[str]
) -> None:
    """Once it is a row, a missing key looks like an empty text."""
    columns = [index for index, name in enumerate(headings) if _role_of(name) == "translation"]
    for index in columns:
        lines = [line for line, record in records if index not in record]
        if lines and (len(columns) == 1 or len(lines) < len(records)):
            notes.append(
                f"{file}, line {lines[0]}: It has no {quoted(headings[index])}, which counts as "
                f"an empty text ({counted(len(lines), 'such objects')})."
            )


def _rows(records: list[tuple[int, dict[int, str]]], width: int) -> Iterator[Row]:
    for line, record in records:
        yield line, [record.get(index, "") for index in range(width)]


def _records(text: str, file: str) -> Iterator[tuple[int, list[tuple[str, str | None]]]]:
    for line, value in json_objects(text, file):
        try:
            yield from ((line, list(_fields(each))) for each in _unwrapped(value))
        except RecursionError:
            raise InputError(_TOO_DEEP, file, line) from None


def json_objects(text: str, file: str) -> Iterator[tuple[int, dict[str, object]]]:
    """The objects are decoded one by one, also in an array, so that each has its line."""
    line, start, end = 1, 0, 0
    ending = "\n" if "\n" in text else "\r"
    while (gap := _BETWEEN_OBJECTS.match(text, end)) and gap.end() < len(text):
        line += text.count(ending, start, gap.end())
        start = gap.end()
        try:
            value, end = _DECODER.raw_decode(text, start)
            if not isinstance(value, dict):
                message = 'This is not an object. Write it like {"source": "…", "score": 7}.'
                raise InputError(message, file, line)
            yield line, value
        except json.JSONDecodeError as error:
            message = f"This is not valid JSON ({error.msg.removesuffix(' at')}). Mend the line."
            is_one_line = text.startswith("{", text.find(ending, start) + 1)
            place = line if is_one_line else line_at(text, error.pos)
            raise InputError(message, file, place) from None
        except RecursionError:
            raise InputError(_TOO_DEEP, file, line) from None
    if text.lstrip().startswith("[") and "]" not in text[end:]:
        raise InputError("The array does not end. Check that the file is complete.", file, line)


def _unwrapped(value: dict[str, object]) -> list[dict[str, object]]:
    """The rows of a wrapper such as {"data": [...]}, or else the object itself."""
    lists = [
        each
        for each in value.values()
        if isinstance(each, list) and each and all(isinstance(row, dict) for row in each)
    ]
    if len(lists) != 1 or any(_role_of(name) in ("source", "translation") for name in value):
        return [value]
    shared = {name: each for name, each in value.items() if each is not lists[0]}
    return [shared | row for row in lists[0]]


def _fields(record: dict[str, object]) -> Iterator[tuple[str, str | None]]:
    for name, value in record.items():
        if isinstance(value, dict):
            yield from ((f"{name}.{key}", _cell(inner)) for key, inner in value.items())
        elif isinstance(value, list) and _role_of(name) in ("source", "translation", "reference"):
            yield from ((f"{name} {i}", _cell(inner)) for i, inner in enumerate(value, 1))
        else:
            yield name, None if value is None else _cell(value)


def _cell(value: object) -> str:
    if isinstance(value, str):
        return value
    return "" if value is None else json.dumps(value, ensure_ascii=False)
