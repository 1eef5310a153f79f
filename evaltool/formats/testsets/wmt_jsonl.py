"""WMT's JSON Lines, since 2025: test sets and outputs, with a whole document in each line."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import NOT_TEXT, decode
from evaltool.formats.file_format import FileFormat
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import (
    LanguagePair,
    of_one_pair,
    pair_in_document_id,
    shared_pair,
)
from evaltool.formats.options import COLUMN_ROLES
from evaltool.formats.parts import Part, Role
from evaltool.formats.tables.headings import role_of, roles_of
from evaltool.formats.tables.json_reader import json_objects, read_json_table
from evaltool.formats.tables.rows import unguarded
from evaltool.formats.tables.unread_ratings import names_ratings
from evaltool.formats.values import parse_id, parse_name, parse_sentence
from evaltool.records import Segment

_OWN_KEYS = {"doc_id", "src_text", "hypothesis"}
_TABLE_ROLES = {*COLUMN_ROLES, "spans"}
_TELLING_KEYS = {"refs", "dataset_id", "collection_id", "paragraphs_match"}
_REFERENCES = "refs."
_IN_IDS = re.compile("_#_|_###_")

_Record = tuple[int, dict[str, str]]  # Its line, and its values by key.


@dataclass
class _Side:
    segments: list[Segment] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)


def read_parts(
    file: InputFile, notes: list[str], role: Role | None, language_pair: str = ""
) -> list[Part]:
    table = read_json_table(decode(file, notes), file.name, notes)
    keys = [key if key.startswith(_REFERENCES) else key.lower() for key in table.headings]
    rows = ((line, dict(zip(keys, cells, strict=True))) for line, cells in table.rows)
    records = of_one_pair(rows, _pair, language_pair, file.name)
    sides: dict[tuple[Role, str], _Side] = defaultdict(_Side)
    counts: Counter[str] = Counter()
    for line, record in records:
        try:
            document = parse_id(record.get("doc_id", ""))
            if not document:
                raise InputError("This line has no doc_id. Add it.")
            counts[document] += 1
            for owner, text in _texts(record).items():
                sides[owner].segments.append(Segment("", document, str(counts[document])))
                sides[owner].texts.append(text)
        except InputError as error:
            raise InputError(error.message, file.name, line) from None
    if not sides:
        raise InputError("It holds no documents. Check that it is complete.", file.name)
    source, target = shared_pair(map(_pair, records))
    languages = parse_name(source), parse_name(target)
    set_id = parse_name(records[0][1].get("dataset_id", ""))
    return [
        Part(
            own,
            file.name,
            side.texts,
            side.segments,
            name,
            set_id,
            *languages,
            may_omit_documents=True,
        )
        for (own, name), side in sides.items()
    ]


def _pair(record: _Record) -> LanguagePair:
    values = record[1]
    named = LanguagePair(values.get("src_lang", "").strip(), values.get("tgt_lang", "").strip())
    in_id = pair_in_document_id(values.get("doc_id", ""))
    return LanguagePair(named.source or in_id.source, named.target or in_id.target)


def _texts(record: dict[str, str]) -> dict[tuple[Role, str], str]:
    texts = {}
    for key, cell in record.items():
        if key == "src_text":
            if not cell:
                raise InputError("This line has no src_text. Add it, or take the line out.")
            texts[Role.SOURCE, ""] = unguarded(cell)
        elif key == "hypothesis":
            texts[Role.SYSTEM, ""] = unguarded(cell)
        elif cell and (key.startswith(_REFERENCES) or role_of(key) == "reference"):
            texts[Role.REFERENCE, parse_name(key.removeprefix(_REFERENCES))] = _reference(cell)
    return {owner: parse_sentence(text) for owner, text in texts.items()}


def _reference(cell: str) -> str:
    """The table has a nested object as JSON."""
    try:
        value = json.loads(cell) if cell.startswith("{") else None
    except (ValueError, RecursionError):
        value = None
    if not isinstance(value, dict):
        return unguarded(cell)
    text = value.get("ref") or ""
    if "ref" not in value or not isinstance(text, str) or NOT_TEXT.search(text):
        raise InputError(f'{quoted(cell)} is no reference. Write it like {{"ref": "…"}}.')
    return text


def _recognizes(start: FileStart) -> bool:
    """With a table's other columns, such as a system or a score, it is read as a table."""
    if "doc_id" not in map(str.lower, start.json_keys):
        return False
    keys = _keys(start)
    texts = keys & {"src_text", "hypothesis"}
    others = roles_of(keys - _OWN_KEYS) & _TABLE_ROLES
    if keys >= {"doc_id", "src_text", "refs", "ref"}:  # No table has references nested like this.
        return not others & {"score", "system"}
    if "doc_id" not in keys or not texts or others or any(map(names_ratings, keys)):
        return False
    return texts == {"src_text"} or bool(keys & _TELLING_KEYS or _IN_IDS.search(start.text))


def _keys(start: FileStart) -> set[str]:
    """Without those that only look like a table's: in texts, instructions and metadata."""
    keys: set[str] = set()
    with suppress(InputError, RecursionError):  # The start ends inside a line.
        for _, record in json_objects(start.text, ""):
            keys.update(_keys_in({key: record[key] for key in record if key != "metadata"}))
    return {key.lower() for key in keys or start.json_keys if not key.endswith("_instruction")}


def _keys_in(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        yield from value
        value = list(value.values())
    for inner in value if isinstance(value, list) else ():
        yield from _keys_in(inner)


FORMAT = FileFormat(
    name="wmt-jsonl",
    label="the test sets and outputs of WMT25 and WMT26",
    recognizes=_recognizes,
    read_parts=read_parts,
)
