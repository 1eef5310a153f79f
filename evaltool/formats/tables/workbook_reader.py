"""The sheets of an xlsx workbook as tables."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from datetime import date, datetime, time
from typing import Any

from openpyxl import load_workbook

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import unpack
from evaltool.formats.files import InputFile
from evaltool.formats.limits import MAX_COLUMNS, check_file_size
from evaltool.formats.tables.headings import is_header
from evaltool.formats.tables.rows import Row, Table, find_table

_MAX_ROWS = 1_048_576  # The format's own limit.
# Excel's way to write characters that XML cannot hold, and the underscore before such a code.
_ESCAPE = re.compile("_x(00(?!00)[01][0-9A-F]|005F|FFF[EF])_", re.I)
_ENTITY = re.compile(rb"<\0*!\0*D\0*O\0*C\0*T\0*Y\0*P\0*E")
_CURE = "Open it in a spreadsheet program and save it as .xlsx or CSV, without a password."

_Sheets = dict[str, list[Row]]


def read_sheets(file: InputFile, notes: list[str]) -> list[Table]:
    """The sheets with usual headings. If none has them, those like the largest sheet."""
    sheets = _load(file, notes)
    found = [
        table
        for name, rows in sheets.items()
        if (table := find_table(file.name, _of_one_width(rows), name))
    ]
    if not found:
        raise InputError("The workbook is empty. Check that it was saved completely.", file.name)
    largest = max(found, key=lambda table: len(sheets[table.sheet]))
    tables = [table for table in found if is_header(table.headings)]
    tables = tables or [table for table in found if table.headings == largest.headings]
    taken = [table.sheet for table in tables]
    if len(found) > 1:
        others = ", ".join(quoted(table.sheet) for table in found if table.sheet not in taken)
        left_out = f" Left out, for lack of the same headings: {others}." if others else ""
        notes.append(f"{file.name}: Sheets read: {', '.join(map(quoted, taken))}.{left_out}")
    return tables


def _load(file: InputFile, notes: list[str]) -> _Sheets:
    data = unpack(file)
    if not data.startswith(b"PK"):
        raise InputError(f"This is an old .xls file, or it is encrypted. {_CURE}", file.name)
    try:
        _check_archive(data, file.name)
        with warnings.catch_warnings(action="ignore"):  # About styles and other features we skip.
            return _cells(data, file.name, notes)
    except (InputError, MemoryError):
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise on a damaged file.
        message = f"This is a damaged workbook or zip file. Is it complete? {_CURE}"
        raise InputError(message, file.name) from None


def _check_archive(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        # zipfile unpacks no more than an entry declares.
        check_file_size(sum(entry.file_size for entry in archive.infolist()), name)
        for entry in archive.infolist():
            with archive.open(entry) as part:
                if entry.filename.endswith((".xml", ".rels")) and _ENTITY.search(part.read(4096)):
                    raise InputError(f"The workbook holds a DOCTYPE. {_CURE}", name)


def _cells(data: bytes, name: str, notes: list[str]) -> _Sheets:
    sheets: _Sheets = {}
    formulas: dict[tuple[str, int], tuple[list[str], list[int]]] = {}
    size = 0
    for sheet, number, cells in _rows(data, name, data_only=False):
        texts = [_text(cell) for cell in cells]
        size += sum(map(len, texts)) + len(texts)  # One shared string can fill many cells.
        check_file_size(size, name)
        if any(texts):
            sheets.setdefault(sheet, []).append((number, texts))
        if indexes := [index for index, cell in enumerate(cells) if cell.data_type == "f"]:
            formulas[sheet, number] = texts, indexes
    if not formulas:
        return sheets
    unsolved = []
    for sheet, number, cells in _rows(data, name, data_only=True):
        texts, indexes = formulas.get((sheet, number), ([], []))
        for index in indexes:
            cell = cells[index]
            if cell.data_type == "e" or (cell.value is None and cell.data_type == "n"):
                unsolved.append(f"sheet {quoted(sheet)}, line {number}")
            else:
                texts[index] = _text(cell)
    if unsolved:
        notes.append(
            f"{name}, {unsolved[0]}: A formula has no saved result, and was read as text "
            f"({len(unsolved):,} in all). Open and save the workbook to have it computed."
        )
    return sheets


def _rows(data: bytes, name: str, data_only: bool) -> Iterator[tuple[str, int, tuple[Any, ...]]]:
    workbook = load_workbook(io.BytesIO(data), True, data_only=data_only, keep_links=False)
    with closing(workbook):
        sheet: Any
        for sheet in workbook.worksheets:
            sheet.reset_dimensions()  # Some programs state a wrong size.
            for number, cells in enumerate(sheet.iter_rows(), 1):
                if number > _MAX_ROWS:
                    raise InputError(f"A sheet has more rows than xlsx allows. {_CURE}", name)
                if any(cell.value is not None for cell in cells[MAX_COLUMNS:]):
                    raise InputError(
                        f"This row has more than the limit of {MAX_COLUMNS:,} columns. Delete "
                        "those that are not needed, or save the sheet as CSV.",
                        f"{name}, sheet {quoted(sheet.title)}",
                        number,
                    )
                yield sheet.title, number, cells[:MAX_COLUMNS]


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        # Fifteen digits are what a spreadsheet shows; more would bring out binary noise.
        if cell.number_format.endswith("0%"):
            return f"{100 * value:.15g}%"
        return str(value) if isinstance(value, int) else f"{value:.15g}"
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return value.isoformat() if isinstance(value, date | time) else str(value)


def _of_one_width(rows: list[Row]) -> Iterator[Row]:
    width = max(len(cells) for _, cells in rows)
    return ((number, cells + [""] * (width - len(cells))) for number, cells in rows)
