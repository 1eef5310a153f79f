"""Names the columns of a file that an import does not use."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from evaltool.errors import first_of, quoted
from evaltool.formats.options import ReadOptions
from evaltool.formats.tables.columns import NO_COLUMN
from evaltool.formats.tables.rows import Row, Table, is_sentence
from evaltool.formats.tables.unread_ratings import are_ratings

_UNNAMED = re.compile(r"|unnamed(?:: [0-9]+)?", re.I)
_EMPTY = ("", "[]", "{}")
_MOST_NAMED = 100
_MOST_SHOWN = 10


@dataclass
class _Unused:
    index: int
    heading: str
    cells: list[str]  # The first that are filled.

    @property
    def name(self) -> str:
        return quoted(self.heading, 40) if self.heading else f"column {self.index + 1}"

    @property
    def is_row_counter(self) -> bool:
        if not (_UNNAMED.fullmatch(self.heading) and all(map(str.isdecimal, self.cells))):
            return False
        # pandas puts its index first, and keeps the numbers of rows that were shuffled.
        return self.index == 0 or self.cells == sorted(set(self.cells), key=lambda x: (len(x), x))


class UnusedColumns:
    """A reader has it `watch` each table before reading the rows, and then calls `report`."""

    def __init__(self, options: ReadOptions) -> None:
        self._options = options
        self._file = ""
        self._columns: list[_Unused] = []

    def watch(self, table: Table, unused: Iterable[int], has_header: bool = True) -> None:
        """A column that starts empty may be filled further down."""
        columns = [
            _Unused(index, table.headings[index] if has_header else "", _filled(table, index))
            for index in unused
        ]
        self._file = table.file
        self._columns += columns
        if empty := [each for each in columns if not each.cells]:
            table.rows = _watched(table.rows, empty)

    def report(self, notes: list[str], has_judgements: bool, advice: str = "") -> None:
        columns = [each for each in self._columns if each.cells and not each.is_row_counter]
        if self._options.only_texts:
            columns = [each for each in columns if any(map(is_sentence, each.cells))]
        if not (names := list(dict.fromkeys(each.name for each in columns))):
            return
        lead = "This column was" if len(names) == 1 else "These columns were"
        sentences = [f"{self._file}: {lead} not used: {first_of(names, _MOST_NAMED)}.", advice]
        if not self._options.only_texts and self._options.columns.get("score") != NO_COLUMN:
            sentences.append(_hint(columns, has_judgements))
        notes.append(" ".join(filter(None, sentences)))


def _filled(table: Table, index: int) -> list[str]:
    return [cell for cell in table.first_cells(index) if cell not in _EMPTY]


def _watched(rows: Iterator[Row], empty: list[_Unused]) -> Iterator[Row]:
    for row in rows:
        cells = row[1]
        for column in empty:
            if column.index < len(cells) and (cell := cells[column.index].strip()) not in _EMPTY:
                column.cells.append(cell)
                empty = [each for each in empty if each is not column]
        yield row


def _hint(columns: Sequence[_Unused], has_judgements: bool) -> str:
    ratings = {
        each.name: f"{each.name} ({quoted(each.cells[0], 20)})"
        for each in columns
        if are_ratings(each.heading, each.cells, has_judgements)
    }
    if not ratings:
        return ""
    return (
        f"{'' if has_judgements else 'No judgement was read. '}This looks like ratings: "
        f"{first_of(list(ratings.values()), _MOST_SHOWN)}. To read a column, name it and its "
        "scale (--score-column, --scale). A scale may be words from worst to best: poor,fair,good."
    )
