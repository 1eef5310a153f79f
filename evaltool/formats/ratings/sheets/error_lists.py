"""A score table with a list of errors in a cell. Without scores, the errors give them, by MQM."""

import json
import re
from collections.abc import Sequence
from dataclasses import replace

from evaltool.analysis.spans.penalties import score_from
from evaltool.errors import InputError, quoted
from evaltool.formats.file_format import FileFormat, TableLayout
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.json_values import as_list
from evaltool.formats.ratings.listed_errors import note_unknown_severities, parse_errors
from evaltool.formats.ratings.score_table_columns import score_table_columns, spare_numbers
from evaltool.formats.ratings.score_table_reader import FAULT, read_score_tables
from evaltool.formats.spans import placed
from evaltool.formats.tables.columns import NO_COLUMN, column_of
from evaltool.formats.tables.headings import heading_key
from evaltool.formats.tables.rows import USED, Row, Table, unguarded
from evaltool.records import Collection, Side, Span

_HEADING = re.compile(
    r"(?:(?P<source>source|src)|target|tgt|translation|mt)?(?:mqm|esa)?"
    r"(?:errors|errorspans|spans|annotations)"
)
_LIST_OF_ERRORS = re.compile(r"""\s*\[\s*(?:\]|\{.*["']severity["'])""", re.S)
_MODELS_MARK = re.compile(r"""["']confidence["']\s*:""")


def read(tables: Sequence[Table], notes: list[str], options: ReadOptions) -> Collection:
    if all(_has_scores(table, options) for table in tables):
        return read_score_tables([_with_spans(x, notes, options) for x in tables], notes, options)
    named = {role: name for role, name in options.columns.items() if role != "score"}
    scored = [_with_scores(table, notes, options) for table in tables]
    return read_score_tables(scored, notes, replace(options, scale="0-10", columns=named))


class _Lists:
    """Puts a row's lists into one cell in our own form, after the others."""

    def __init__(self, table: Table, options: ReadOptions) -> None:
        self._table, self._sides = table, _error_columns(table)
        self.by_role = score_table_columns(table, {"score": NO_COLUMN, **options.columns}).by_role

    def table(self, rows: list[Row], *more: str) -> Table:
        """`more` has the roles of the cells after the spans."""
        table, added = self._table, ("spans", *more)
        roles = dict.fromkeys(self._sides, USED) | dict(enumerate(added, len(table.headings)))
        headings = [*table.headings, *[""] * len(added)]
        return replace(table, headings=headings, rows=iter(rows), roles={**table.roles, **roles})

    def spans(self, cells: list[str]) -> list[Span] | None:
        cells = cells + [""] * len(self._table.headings)
        source, text = (unguarded(cells[self.by_role[role]]) for role in ("source", "translation"))
        filled = {index: side for index, side in self._sides.items() if cells[index].strip()}
        spans = []
        for index, side in filled.items():
            spans += parse_errors(
                as_list(cells[index], self._table.headings[index]), source, text, side
            )
        for span in spans:
            placed(span, source, text)  # Refuses one that lies outside.
        return spans if filled else None

    def row(self, cells: list[str], spans: list[Span] | None, *more: str) -> list[str]:
        if len(cells) <= max(self.by_role["source"], self.by_role["translation"]):
            return cells  # The reader refuses it.
        width = len(self._table.headings)
        kept = (cells + [""] * width)[:width]
        listed = "" if spans is None else json.dumps([span.as_json() for span in spans])
        return [*kept, listed, *more, *cells[width:]]


def _with_spans(table: Table, notes: list[str], options: ReadOptions) -> Table:
    """Spans that cannot be read are no reason to refuse a score."""
    lists = _Lists(table, options)
    rows: list[Row] = []
    faults = []
    for line, cells in table.rows:
        try:
            rows.append((line, lists.row(cells, lists.spans(cells))))
        except InputError as error:
            faults.append(table.error(f"The spans were left out. {error.message}", line))
            rows.append((line, lists.row(cells, None)))
    if faults:
        others = f" The same goes for {len(faults) - 1:,} more." if len(faults) > 1 else ""
        notes.append(f"{faults[0]}{others}")
    return lists.table(rows)


def _with_scores(table: Table, notes: list[str], options: ReadOptions) -> Table:
    lists, file = _Lists(table, options), table.error("").file
    if spare := spare_numbers(table, options.columns):
        notes.append(
            f"{file}: The scores follow from the errors, by MQM's weights. If a column such as "
            f"{quoted(table.headings[spare[0]])} holds them, name it (--score-column)."
        )
    rows: list[Row] = []
    all_spans: list[Span] = []
    for line, cells in table.rows:
        try:
            spans, fault = lists.spans(cells), ""
        except InputError as error:
            spans, fault = None, error.message
        all_spans += spans or ()
        score = "" if spans is None else str(score_from(spans))
        rows.append((line, lists.row(cells, spans, score, fault)))
    note_unknown_severities(all_spans, file, notes)
    return lists.table(rows, "score", FAULT)


def _error_columns(table: Table) -> dict[int, Side]:
    """A model's errors, which come with a confidence, are nobody's judgement."""
    columns = {}
    for index, heading in enumerate(table.headings):
        if match := _HEADING.fullmatch(heading_key(heading[:80])):
            cells = table.first_cells(index)
            listed = sum(bool(_LIST_OF_ERRORS.match(cell)) for cell in cells)
            if 2 * listed >= max(len(cells), 1) and not any(map(_MODELS_MARK.search, cells)):
                columns[index] = Side.SOURCE if match["source"] else Side.TRANSLATION
    return columns


def _has_scores(table: Table, options: ReadOptions) -> bool:
    """The user may name the errors as the score. A misspelt name is for the reader to refuse."""
    column = column_of(table, "score", options.columns)
    is_given = column is not None or "score" in options.columns
    return is_given and column not in _error_columns(table)


def _fits(tables: Sequence[Table], options: ReadOptions) -> bool:
    def needs_converting(table: Table) -> bool:
        """A score table reads its own column `spans`."""
        keys = {heading_key(table.headings[index]) for index in _error_columns(table)}
        is_own = keys == {"spans"} and not any("start_i" in "".join(row) for row in table.sample())
        return bool(keys) and not (is_own and _has_scores(table, options))

    return options.columns.get("score") != "-" and all(map(needs_converting, tables))


FORMAT = FileFormat(name="error-lists", layout=TableLayout(_fits, read))
