"""Plain text, one sentence a line."""

import json
import re
from itertools import zip_longest

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.encoding.decoding import NOT_TEXT, decode
from evaltool.formats.file_format import FileFormat
from evaltool.formats.files import InputFile
from evaltool.formats.parts import CONTENT, Part, Role
from evaltool.formats.scales import is_number
from evaltool.formats.tables.delimited_reader import read_rows
from evaltool.formats.tables.headings import role_of
from evaltool.formats.tables.opening import required_tables
from evaltool.formats.values import parse_lines, parse_name

DESCRIPTION = "plain text with one sentence a line"

_MOST_TABS = 50  # More are no references, but the layout of a document.
_ARRAY_START = re.compile(r'\s*\[\s*"')


def read_plain_parts(
    file: InputFile, notes: list[str], role: Role | None, language_pair: str = ""
) -> list[Part]:
    role = role or Role.SOURCE
    text = decode(file, notes)
    lines = _json_strings(text) or split_lines(text)
    if not lines:
        raise InputError(f"It is empty. Give one {CONTENT[role]} a line.", file.name)
    columns = _tabbed_columns(lines, file.name)
    if role is Role.REFERENCE and (worded := [each for each in columns if _has_words(each)]):
        notes.append(
            f"{file.name}: Its lines were split at their tabs, which gives "
            f"{counted(len(worded), 'references')} for each sentence. If a column holds "
            "something else, give the file a header such as source, reference."
        )
        return [
            Part(role, file.name, parse_lines(enumerate(each, 1), file.name)) for each in worded
        ]
    if lines[0].isidentifier() and role_of(lines[0]) in ("source", "translation", "reference"):
        notes.append(
            f"{file.name}, line 1: {quoted(lines[0])} was read as a {CONTENT[role]}. "
            "If it is a heading, take it out."
        )
    if columns:
        notes.append(
            f"{file.name}: Most lines have tabs, but each was read whole as a {CONTENT[role]}. "
            "If this is a table, give it a header such as id, source, translation."
        )
    return [Part(role, file.name, parse_lines(enumerate(lines, 1), file.name))]


def _json_strings(text: str) -> list[str]:
    """The sentences of a file that is one JSON array of them."""
    if not _ARRAY_START.match(text):
        return []
    try:
        values = json.loads(text)
    except (ValueError, RecursionError):
        return []
    is_text = all(isinstance(each, str) and not NOT_TEXT.search(each) for each in values)
    return values if is_text else []


def _tabbed_columns(lines: list[str], file: str) -> list[list[str]]:
    """Nothing unless most lines have tabs, and text stands in more than one column."""
    counts = [line.count("\t") for line in lines if line.strip()]
    if 2 * counts.count(0) >= len(counts) or max(counts) > _MOST_TABS:
        return []
    rows = [cells for _, cells in read_rows("\n".join(lines), "\t", file)]
    if len(rows) != len(lines):  # Quotation marks that span lines are the authors'.
        rows = [line.split("\t") for line in lines]
    cells = zip_longest(*rows, fillvalue="")
    columns = [list(column) for column in cells if any(map(str.strip, column))]
    return columns if len(columns) > 1 else []


def _has_words(column: list[str]) -> bool:
    """A column of ids or scores has none."""
    return not all(is_number(cell) for cell in column if cell.strip())


def read_lines(file: InputFile, notes: list[str]) -> list[str]:
    """The normalized sentences. A blank line keeps its place."""
    return parse_lines(enumerate(split_lines(decode(file, notes)), 1), file.name)


def read_document_ids(file: InputFile, notes: list[str]) -> list[str]:
    """One a line. WMT puts the domain and a tab before it."""
    ids = (line.rstrip().rpartition("\t")[2] for line in split_lines(decode(file, notes)))
    return parse_lines(enumerate(ids, 1), file.name, parse_name)


def split_lines(text: str) -> list[str]:
    """Unlike `str.splitlines`, this does not break at U+2028, a form feed or a stray CR."""
    lines = text.replace("\r\n", "\n").split("\n" if "\n" in text else "\r")
    if not lines[-1]:
        lines.pop()
    return lines


FORMAT = FileFormat(
    name="plain",
    recognizes=lambda start: True,
    read_tables=required_tables,  # It may be a table with unusual headings, or none.
    read_parts=read_plain_parts,
)
