"""CSV and TSV: which delimiter a text has, and whether its quotation marks are text."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from evaltool.errors import InputError
from evaltool.formats.limits import MAX_FILE_BYTES, MAX_ROW_LENGTH
from evaltool.formats.scales import is_number
from evaltool.formats.tables.headings import TITLE_ROWS, is_header, is_mqm_header, roles_of
from evaltool.formats.tables.language_headings import names_two_languages
from evaltool.formats.tables.rows import Row, Table, find_table

DELIMITERS = "\t;,|"
_SAMPLE = 200_000
_LONGEST_HEADER = 10_000
_SEP_LINE = re.compile(r'"?sep=([^\w\n"])"?[\t;, ]*(?=\n|\Z)', re.I)
_QUOTED_TSV_CELL = re.compile(r'(?<![^\t\n])"((?:[^"]++|"")*+)" *(?![^\t\n])')
_PADDING_AFTER_QUOTE = r'((?<![^{0}\n]) *"(?:[^"]++|"")*+")[^\S\t\n]*(?![^{0}\n])'

csv.field_size_limit(MAX_FILE_BYTES)  # The default of 128 KB is less than published cells hold.


@dataclass(frozen=True)
class Header:
    delimiter: str
    index: int  # Among the lines.
    cells: list[str]


def with_line_feeds(text: str) -> str:
    """Lines end as in plain text: a CR is white space, except in a file with no LF."""
    if "\r" not in text:
        return text
    return text.replace("\r\n", "\n").replace("\r", " " if "\n" in text else "\n")


def find_header(
    lines: Sequence[str], fits: Callable[[list[str]], bool] = is_header
) -> Header | None:
    """The first line near the top that has usual headings."""
    named = _SEP_LINE.match(lines[0]) if lines else None
    filled = ((index, line) for index, line in enumerate(lines) if line.strip())
    for index, line in islice(filled, TITLE_ROWS):
        candidates = [
            Header(delimiter, index, next(sample_rows([line], delimiter), []))
            for delimiter in (named[1] if named else DELIMITERS)
            if delimiter in line and len(line) < _LONGEST_HEADER
        ]
        if known := [header for header in candidates if fits(header.cells)]:
            return max(known, key=lambda header: len(roles_of(header.cells)))
    return None


def sample_rows(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    """A lenient reading, good enough to judge the shape of a text."""
    rows = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    return (cells for cells in rows if any(map(str.strip, cells)))


def read_delimited(text: str, file: str, has_named_columns: bool) -> Table | None:
    """None if the text is no table."""
    text = with_line_feeds(text)
    top = text[:_SAMPLE].split("\n")
    if header := find_header(top) or find_header(top, _is_header_of_test_set):
        return read_under(header, text, file)
    if named := _SEP_LINE.match(text):
        return find_table(file, _rows(text[named.end() :], named[1], file))
    delimiter = _likely_delimiter(top[:200], has_named_columns)
    return find_table(file, _rows(text, delimiter, file)) if delimiter else None


def read_rows(text: str, delimiter: str, file: str) -> Iterable[Row]:
    """All rows of a text that has no header."""
    return _rows(with_line_feeds(text), delimiter, file)


def read_under(header: Header, text: str, file: str) -> Table | None:
    # A title may hold anything, such as a lone quotation mark. Its lines stay for the count.
    text = "\n" * header.index + with_line_feeds(text).split("\n", header.index)[-1]
    rows = _rows(text, header.delimiter, file, is_mqm_header(header.cells))
    return find_table(file, rows)


def _is_header_of_test_set(cells: list[str]) -> bool:
    return roles_of(cells) >= {"source", "reference"}


def _likely_delimiter(lines: list[str], has_named_columns: bool) -> str | None:
    filled = [line for line in lines if line.strip()]
    if 2 * sum("\t" in line for line in filled) > len(filled):
        return "\t"
    for delimiter in DELIMITERS:
        rows = list(sample_rows(filled, delimiter))
        widths = Counter(len(cells) for cells in rows if len(cells) > 1)
        if not widths:
            continue
        width = widths.most_common(1)[0][0]
        even = [cells for cells in rows if len(cells) == width]
        if 3 * len(even) < 2 * len(rows):
            continue
        # Prose has commas too, but no column of numbers and no heading.
        numbers = (sum(map(is_number, column)) for column in zip(*even, strict=True))
        has_headings = has_named_columns or roles_of(even[0]) or names_two_languages(even[0])
        if has_headings or 2 * max(numbers) >= len(even):
            return delimiter
    return None


def _rows(text: str, delimiter: str, file: str, is_mqm: bool = False) -> Iterable[Row]:
    lines = text.split("\n")
    if len(longest := max(lines, key=len)) > MAX_ROW_LENGTH:
        message = (
            f"This line has {len(longest):,} characters; the limit for a row is "
            f"{MAX_ROW_LENGTH:,}. Check the file’s line breaks."
        )
        raise InputError(message, file, lines.index(longest) + 1)
    if '"' not in text or (delimiter == "\t" and not _is_quoted_tsv(text, lines, is_mqm)):
        return _literal_rows(lines, delimiter)
    try:
        return _quoted_rows(lines, delimiter, file)
    except InputError:
        trimmed = re.sub(_PADDING_AFTER_QUOTE.format(re.escape(delimiter)), r"\1", text)
    try:
        return _quoted_rows(trimmed.split("\n"), delimiter, file)
    except InputError:
        if len({line.count(delimiter) for line in lines if line.strip()}) > 1:
            raise
        return _literal_rows(lines, delimiter)


def _literal_rows(lines: list[str], delimiter: str) -> Iterator[Row]:
    return ((number, line.split(delimiter)) for number, line in enumerate(lines, 1))


def _quoted_rows(lines: list[str], delimiter: str, file: str) -> list[Row]:
    ended = (f"{line}\n" for line in lines)
    reader = csv.reader(ended, delimiter=delimiter, skipinitialspace=True, strict=True)
    rows, start = [], 1
    try:
        for cells in reader:
            rows.append((start, cells))
            start = reader.line_num + 1
    except csv.Error:
        message = (
            "A cell opens with a quotation mark and does not end with one. "
            "Put the whole cell in quotation marks, and double those inside it."
        )
        raise InputError(message, file, start) from None
    return rows


def _is_quoted_tsv(text: str, lines: list[str], is_mqm: bool) -> bool:
    """Whether a spreadsheet or a CSV library wrote the quotation marks, and not the authors."""
    cells, end = set(), 0
    while (start := text.find('"', end)) >= 0:
        match = _QUOTED_TSV_CELL.match(text, start)
        if not match:
            return False
        cells.add(match[1])
        end = match.end()
    header = next(line for line in lines if "\t" in line or line is lines[-1])
    if header.count('"') >= 4 and roles_of(header.split("\t")):
        return True
    if any("\t" in cell for cell in cells):
        # A quotation may open in one cell and close in a later one; then no line is too wide.
        width = header.count("\t")
        return any(line.count("\t") > width for line in lines)
    if any('"' in cell or "\n" in cell for cell in cells):
        return True
    # Excel also quotes each cell with a comma. MQM files are unquoted unless that is plain.
    if len(cells) < (3 if is_mqm else 1) or not all("," in cell for cell in cells):
        return False
    return "," not in _QUOTED_TSV_CELL.sub("", text)
