"""Tables with a source, a translation and perhaps a score in each row: text, xlsx or JSON."""

from collections.abc import Iterable

from evaltool.formats.file_format import FileFormat, TableLayout, Writer
from evaltool.formats.file_start import FileStart
from evaltool.formats.ratings.score_table_reader import read_score_tables
from evaltool.formats.ratings.score_table_writer import write_collection_csv, write_collection_jsonl
from evaltool.formats.tables.headings import roles_of
from evaltool.formats.tables.opening import is_workbook, required_tables

_LEAVES_OUT = (
    "Leaves out runs (except their names), outside scores, test sets, tasks and samples, the "
    "panel, settings, replaced judgements and untranslated sources."
)


def _has_system_column(headings: Iterable[str]) -> bool:
    return roles_of(headings) >= {"source", "translation", "system"}


def names_systems(start: FileStart) -> bool:
    if start.is_json:
        return _has_system_column(start.json_keys)
    return start.header is not None and _has_system_column(start.header.cells)


WORKBOOK = FileFormat(
    name="xlsx",
    recognizes=lambda start: is_workbook(start.data),
    read_tables=required_tables,
)
JSON = FileFormat(
    name="json-lines",
    recognizes=lambda start: start.is_json,
    read_tables=required_tables,
    names_systems=names_systems,
)
TEXT = FileFormat(
    name="table",
    label="a table of scores (CSV, TSV, xlsx, JSON Lines)",
    recognizes=lambda start: start.is_text_table,
    read_tables=required_tables,
    layout=TableLayout(fits=lambda tables, options: True, read=read_score_tables),
    names_systems=names_systems,
    writers={
        "csv": Writer(
            write_collection_csv,
            "csv",
            "text/csv; charset=utf-8",
            "CSV for spreadsheets",
            leaves_out=_LEAVES_OUT,
        ),
        "jsonl": Writer(
            write_collection_jsonl,
            "jsonl",
            "application/jsonl",
            "JSON Lines",
            leaves_out=_LEAVES_OUT,
        ),
    },
)
