"""A table with a column of scores, or one for each run. MetricX's JSON Lines are such a table."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace

from evaltool.errors import InputError, quoted
from evaltool.formats.files import InputFile
from evaltool.formats.outside.model_spans import LIKE_THIS, parse_errors
from evaltool.formats.outside.score_rows import (
    Layout,
    ScoreFile,
    ScoreRow,
    Wanted,
    at_line,
    is_score,
    parse_outside_score,
)
from evaltool.formats.tables.columns import Column, find_columns
from evaltool.formats.tables.headings import heading_key, role_of
from evaltool.formats.tables.opening import open_tables
from evaltool.formats.tables.rows import Row, Table, unguarded
from evaltool.formats.values import parse_id, parse_name, parse_sentence

_TEXTS = {"source", "translation"}
_LINES = ("line", "linenumber", "id", "index", "idx")
_ERRORS = ("errors", "errorspans")
_PLACES = (
    *map(Column, ("source", "translation", "system", "document", "segment")),
    Column("line", _LINES),
    Column("spans", _ERRORS),
)
_NO_TABLE = (
    "No scores were found. Give one number a line, a table with headings such as system and "
    "score, or what comet-score, MetricX or mt-metrics-eval saved."
)


def _read(file: InputFile, notes: list[str], wanted: Wanted) -> ScoreFile:
    rows: list[ScoreRow] = []
    is_metricx = False
    if not (tables := open_tables(file, notes, is_table=True)):
        raise InputError(_NO_TABLE, file.name)
    for table in tables:
        sheet = _Sheet(table, wanted, notes)
        rows += sheet.score_rows()
        is_metricx |= sheet.is_metricx
    return ScoreFile(file.name, rows, lower_is_better=is_metricx)


class _Sheet:
    def __init__(self, table: Table, wanted: Wanted, notes: list[str]) -> None:
        self._table, self._notes = table, notes
        self._headings, self._rows = table.headings, list(table.rows)
        if self._lacks_header():
            self._rows.insert(0, (table.line, table.headings))
            self._headings = ["score" if cell else "" for cell in table.headings]
        self._keys = list(map(heading_key, self._headings))
        self._scores = self._score_columns(wanted)
        scored = replace(table, headings=self._headings, roles=dict.fromkeys(self._scores, "score"))
        self._places = find_columns(scored, _PLACES).by_role

    @property
    def is_metricx(self) -> bool:
        taken = [self._keys[index] for index in self._scores]
        return taken == ["prediction"] and "hypothesis" in self._keys

    def score_rows(self) -> Iterator[ScoreRow]:
        for index, system in self._scores.items():
            for row in self._rows:
                with at_line(self._table.file, row[0]):
                    found = self._score_row(row, index, system)
                yield found

    def _score_row(self, row: Row, index: int, system: str) -> ScoreRow:
        line, cells = row
        if any(map(str.strip, cells[len(self._headings) :])):
            raise InputError(
                "This row has more cells than the header. Put a cell that holds the delimiter, "
                "such as a decimal comma, in quotation marks."
            )
        given = {role: unguarded(_cell(cells, at)) for role, at in self._places.items()}
        texts = {role: parse_sentence(given[role]) for role in given.keys() & _TEXTS}
        errors = given.get("spans", "").strip() if "translation" in given else ""
        return ScoreRow(
            line,
            parse_outside_score(unguarded(_cell(cells, index))),
            system or parse_name(given.get("system", "")),
            texts.get("source") or None,  # MetricX's may be left empty.
            texts.get("translation"),
            parse_id(given.get("document", "")),
            parse_id(given.get("segment") or given.get("line", "")),
            parse_errors(_json(errors), given["translation"]) if errors.startswith("[") else (),
        )

    def _lacks_header(self) -> bool:
        filled = [cell for cell in self._table.headings if cell]
        return len(self._table.headings) == len(filled) == 1 and is_score(filled[0])

    def _is_numeric(self, index: int) -> bool:
        cells = [cell for _, row in self._rows[:200] if (cell := _cell(row, index).strip())]
        return bool(cells) and 2 * sum(is_score(unguarded(cell)) for cell in cells) >= len(cells)

    def _score_columns(self, wanted: Wanted) -> dict[int, str]:
        """Each with its system, where the table has a column for each."""
        named = heading_key(wanted.column or wanted.metric)
        if named and named in self._keys:
            return {self._keys.index(named): ""}
        numeric = [
            index
            for index, key in enumerate(self._keys)
            if (role_of(self._headings[index]) in (None, "score") or key == "prediction")
            and key not in ("", *_LINES, *_ERRORS)
            and not key.startswith("unnamed")
            and (key == "0" or not is_score(self._headings[index]))  # Else it is a row of data.
            and self._is_numeric(index)
        ]
        usual = [i for i in numeric if self._keys[i] in ("score", "prediction", "comet")]
        if not wanted.column:
            if any(self._headings[index] in wanted.runs for index in numeric):
                return {index: self._headings[index] for index in numeric}
            if len(chosen := usual or numeric) == 1:
                self._note_others(chosen[0], numeric)
                return {chosen[0]: ""}
        listed = ", ".join(quoted(heading, 30) for heading in self._headings[:20] if heading)
        message = f"Which column has the scores? Name one of {listed} as the column (--column)."
        raise self._table.error(message if numeric else _NO_TABLE, self._table.line)

    def _note_others(self, chosen: int, numeric: Sequence[int]) -> None:
        if others := [quoted(self._headings[index]) for index in numeric if index != chosen]:
            self._notes.append(
                f"{self._table.file}: The scores are those under {quoted(self._headings[chosen])}. "
                f"To take {' or '.join(others[:5])}, name it as the column (--column)."
            )


def _cell(cells: Sequence[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


def _json(text: str) -> object:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        raise InputError(f"The errors are not valid JSON. {LIKE_THIS}") from None


LAYOUT = Layout(lambda start: True, _read)
