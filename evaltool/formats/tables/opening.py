"""From a file to its tables, whether they were saved as text, as JSON or as a workbook."""

import zlib

from evaltool.formats.encoding.decoding import decode, decode_start
from evaltool.formats.files import InputFile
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
    start = unpacked_start(file.data)
    if is_workbook(start):
        from evaltool.formats.tables.workbook_reader import read_sheets  # Slow to load.

        return read_sheets(file, notes)
    top, text = with_line_feeds(decode_start(start, file.encoding)), decode(file, notes)
    if is_json(top) or (is_table and top.lstrip().startswith("{")):
        return [read_json_table(text, file.name, notes, keep_empty)]
    if header:
        table = read_under(header, text, file.name)
    else:
        table = read_delimited(text, file.name, has_named_columns=is_table)
    return [table] if table else []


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
