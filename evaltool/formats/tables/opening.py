"""From a file to its tables, whether they were saved as text, as JSON or as a workbook."""

import zlib

from evaltool.errors import InputError
from evaltool.formats.encoding.decoding import decode, decode_start
from evaltool.formats.files import InputFile
from evaltool.formats.options import ReadOptions
from evaltool.formats.tables.delimited_reader import (
    Header,
    read_delimited,
    read_under,
    with_line_feeds,
)
from evaltool.formats.tables.json_reader import is_json, read_json_table
from evaltool.formats.tables.rows import Table

START_BYTES = 1 << 18
_GZIP = b"\x1f\x8b"
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # The reader explains an old .xls.


class NoTable(InputError):
    """Plain text, where a table was expected."""


def open_tables(
    file: InputFile,
    notes: list[str],
    *,
    is_table: bool = False,
    header: Header | None = None,
    keep_empty: bool = False,
) -> list[Table]:
    """One for each sheet that is to be read, and none for plain text.

    `is_table`: the user says so, and it needs neither usual headings nor a column of numbers.
    `header`: the caller has found it in the text. `keep_empty`: an empty JSON object is a row.
    """
    if is_workbook(unpacked_start(file.data)):
        from evaltool.formats.tables.workbook_reader import read_sheets  # Slow to load.

        return read_sheets(file, notes)
    text, top = decode(file, notes), _top(file)
    if is_json(top) or (is_table and top.startswith("{")):
        return [read_json_table(text, file.name, notes, keep_empty)]
    if header:
        table = read_under(header, text, file.name)
    else:
        table = read_delimited(text, file.name, has_named_columns=is_table)
    return [table] if table else []


def required_tables(file: InputFile, notes: list[str], options: ReadOptions) -> list[Table]:
    """As `open_tables`, but plain text is refused."""
    if tables := open_tables(file, notes, is_table=bool(options.columns)):
        return tables
    if not _top(file):
        raise InputError("The file is empty. Check that it was saved completely.", file.name)
    raise NoTable(
        "This is plain text, and no table or other format with judgements. To add a system's "
        "output, use `evaltool submit` or submit it as a run. A table needs a header such as "
        "source, translation, score.",
        file.name,
    )


def is_workbook(start: bytes) -> bool:
    return start.startswith(_WORKBOOK_STARTS)


def unpacked_start(data: bytes) -> bytes:
    start = data[:START_BYTES]
    if not start.startswith(_GZIP):
        return start
    try:
        return zlib.decompressobj(wbits=31).decompress(start, START_BYTES)
    except zlib.error:
        return b""


def _top(file: InputFile) -> str:
    return with_line_feeds(decode_start(unpacked_start(file.data), file.encoding)).lstrip()
