"""Sources, references or outputs in a table's columns: CSV, TSV, xlsx or JSON."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain, islice, zip_longest
from operator import itemgetter

from evaltool.errors import InputError, quoted
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import parse_pair
from evaltool.formats.options import ReadOptions
from evaltool.formats.parts import CONTENT, Part, Role
from evaltool.formats.scales import is_number
from evaltool.formats.tables.compound_headings import system_name
from evaltool.formats.tables.delimited_reader import Header, find_header, sample_rows
from evaltool.formats.tables.headings import role_of, roles_of
from evaltool.formats.tables.language_headings import language_in, names_two_languages
from evaltool.formats.tables.opening import open_tables
from evaltool.formats.tables.rows import Row, Table, unguarded
from evaltool.formats.tables.unused_columns import UnusedColumns
from evaltool.formats.testsets.text_columns import TextColumns, without_nesting
from evaltool.formats.values import parse_id, parse_lines, parse_name, parse_sentence
from evaltool.records import Segment

_TEXT_ROLES = {"source", "translation", "reference"}
_PROSE = re.compile(r"[.!?。]\s*$|(?:\S+\s+){4}\S")
_NESTED = re.compile(r"""\s*\[?[\[{]\s*["']""")
_SAMPLE_ROWS = 50


def tables_unless_plain(file: InputFile, notes: list[str], system: str = "") -> list[Table]:
    """Nothing for plain text, which may well begin like a table. `system` may be a heading."""
    start = FileStart(file)
    if not start.is_json:
        header = find_header(start.lines, lambda cells: _names_texts(cells, system))
        is_table = header and _has_rows(header, start)
        return open_tables(file, notes, header=header) if is_table else []
    own_notes: list[str] = []
    try:
        [table] = open_tables(file, own_notes, keep_empty=True)
    except InputError:
        if roles_of(start.json_keys) or all(line.startswith("{") for line in start.filled_lines):
            raise
        return []
    if not roles_of(table.headings) and all(map(is_number, chain(*table.sample()))):
        return []
    notes += own_notes
    return [table]


def table_parts(
    tables: Sequence[Table], role: Role, notes: list[str], options: ReadOptions, system: str = ""
) -> list[Part]:
    """The texts in that role, and the sources and references beside them."""
    table, rows = _as_one(tables, role)
    columns = TextColumns(table, None if options.only_texts else options.columns)
    texts = columns.texts(role, system, notes if options.only_texts or role is Role.SYSTEM else [])
    _note_json(table, [i for i, own in texts.items() if own in (role, Role.REFERENCE)], notes)
    if not options.only_texts:
        used = {*texts, *table.roles, *map(columns.by_role.get, ("document", "segment"))}
        unused = UnusedColumns(options)
        unused.watch(table, (index for index in range(len(table.headings)) if index not in used))
        unused.report(notes, has_judgements=False)
    names = _names(table, texts, system if columns.headed(system) else "")
    by_system: dict[str, list[Row]] = defaultdict(list)
    systems = _cells(table, rows, columns.by_role.get("system"), parse_name)
    for name, row in zip(systems, rows, strict=True):
        by_system[name].append(row)
    parts = []
    for number, (name, own_rows) in enumerate(by_system.items()):
        segments = _segments(table, own_rows, columns)
        for index, own in texts.items():
            if own is Role.SYSTEM or not number:
                cells = _cells(table, own_rows, index)
                own_name = names.get(index, name if own is Role.SYSTEM else "")
                parts.append(Part(own, table.file, cells, segments, own_name, has_own_ids=True))
    if columns.has_languages:
        pair = parse_pair(options.language_pair)
        source, target = (parse_name(language_in(each) or each) for each in pair)
        return [replace(each, source_language=source, target_language=target) for each in parts]
    return parts


def _as_one(tables: Sequence[Table], role: Role) -> tuple[Table, list[Row]]:
    table = tables[0]
    if any(other.headings != table.headings for other in tables):
        raise InputError("Its sheets have different columns. Give one at a time.", table.file)
    rows = [_of_full_width(each, row) for each in tables for row in each.rows]
    if not rows:
        raise table.error(f"There are no rows. Give one {CONTENT[role]} in each.", table.line)
    # The columns are judged by the first rows, so each needs a cell among those.
    columns = (map(itemgetter(i), map(itemgetter(1), rows)) for i in range(len(table.headings)))
    filled = (islice(filter(str.strip, cells), _SAMPLE_ROWS) for cells in columns)
    sample = ((0, list(cells)) for cells in zip_longest(*filled, fillvalue=""))
    return replace(table, rows=sample), rows


def _names(table: Table, texts: dict[int, Role], picked: str) -> dict[int, str]:
    """A column without a name of its own is named after the file."""
    outputs = [index for index, role in texts.items() if role is Role.SYSTEM]
    names = {i: picked or system_name(table.headings[i]) for i in outputs if picked or outputs[1:]}
    for index, role in texts.items():
        heading = table.headings[index]
        if role is Role.REFERENCE and role_of(without_nesting(heading)) == "reference":
            names[index] = heading
    return {index: parse_name(name) for index, name in names.items()}


def _note_json(table: Table, indexes: Sequence[int], notes: list[str]) -> None:
    for index in indexes:
        if (cells := table.first_cells(index)) and all(map(_NESTED.match, cells)):
            notes.append(
                f"{table.file}: {quoted(table.headings[index])} holds JSON, which was read as it "
                "stands. If that is not meant, give the bare sentences there."
            )


def _cells(
    table: Table, rows: list[Row], index: int | None, parse: Callable[[str], str] = parse_sentence
) -> list[str]:
    cells = ((line, "" if index is None else unguarded(row[index])) for line, row in rows)
    return parse_lines(cells, table.error("").file, parse)


def _segments(table: Table, rows: list[Row], columns: TextColumns) -> list[Segment]:
    """Nothing without documents or ids. A row without an id is numbered in its document."""
    document, segment = columns.by_role.get("document"), columns.by_role.get("segment")
    if document is None and segment is None:
        return []
    segments = []
    counts: Counter[str] = Counter()
    places = _cells(table, rows, document, parse_id), _cells(table, rows, segment, parse_id)
    for name, own_id in zip(*places, strict=True):
        counts[name] += 1
        segments.append(Segment("", name, own_id or str(counts[name])))
    return segments


def _names_texts(cells: list[str], system: str) -> bool:
    is_prose = any(_PROSE.search(cell[:200]) and not role_of(cell) for cell in cells)
    is_named = roles_of(cells) & _TEXT_ROLES or (system and system in cells)
    is_by_language = names_two_languages(cells) and not any(map(is_number, cells))
    return len(cells) > 1 and not is_prose and bool(is_named or is_by_language)


def _has_rows(header: Header, start: FileStart) -> bool:
    """A sentence may be "Input, output", but the lines after it do not line up."""
    below = sample_rows(start.lines[header.index + 1 :], header.delimiter)
    rows = [cells for cells in islice(below, _SAMPLE_ROWS) if cells != header.cells]
    titles = sum(bool(line.strip()) for line in start.lines[: header.index])
    if not titles and start.is_text_table:
        return bool(rows)
    even = sum(len(cells) == len(header.cells) for cells in rows)
    return even >= max(0.9 * len(rows), min(titles, 2), 1)


def _of_full_width(table: Table, row: Row) -> Row:
    (line, cells), width = row, len(table.headings)
    if any(map(str.strip, cells[width:])):
        message = (
            "This row has more cells than the header. "
            "Put a cell that holds the delimiter in quotation marks."
        )
        raise table.error(message, line)
    return line, cells + [""] * (width - len(cells))
