"""Rows of text, whichever kind of file they came from."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from evaltool.errors import InputError, quoted
from evaltool.formats.tables.headings import TITLE_ROWS, heading_key, is_header, roles_of

Row = tuple[int, list[str]]  # The line on which it starts, and its cells.
Cell = str | int | float | None

USED = "used"  # The role of a column that an earlier step has made full use of.
_SAMPLE_ROWS = 50
# Apostrophes before the sign count too, so that taking one off always gives the text back.
# U+FEFF is no formula, but would be taken for a byte-order mark at the start of a line.
_FORMULA = re.compile(r"""(?:'+[\s"]*|\s*)[=+\-@＝＋－＠\ufeff]""")


@dataclass
class Table:
    """The rows can be read once. `headings` may turn out to be the first row of data."""

    file: str
    line: int
    headings: list[str]
    rows: Iterator[Row]
    sheet: str = ""
    # By column, the roles that an earlier step has settled, whatever the headings say.
    roles: Mapping[int, str] = field(default_factory=dict)
    _sample: list[list[str]] | None = field(default=None, init=False, repr=False)

    def sample(self) -> list[list[str]]:
        """The cells of the first rows, which stay to be read. Ask before reading any."""
        if self._sample is None:
            top = list(islice(self.rows, _SAMPLE_ROWS))
            self.rows = chain(top, self.rows)
            self._sample = [cells for _, cells in top]
        return self._sample

    def first_cells(self, index: int) -> list[str]:
        """Those of the sample that are filled in this column."""
        cells = (row[index].strip() for row in self.sample() if index < len(row))
        return list(filter(None, cells))

    def with_roles(self, roles: Mapping[int, str]) -> "Table":
        """The same rows, which can still be read only once: in this table or in that."""
        sample = self.sample()
        table = replace(self, roles={**self.roles, **roles})
        table._sample = sample
        return table

    def error(self, message: str, line: int | None = None) -> InputError:
        place = f"{self.file}, sheet {quoted(self.sheet)}" if self.sheet else self.file
        return InputError(message, place, line)


def find_table(file: str, rows: Iterable[Row], sheet: str = "") -> Table | None:
    """The table without its title, empty rows and repeated headers. None if all is empty."""
    filled = (row for row in rows if any(map(str.strip, row[1])))
    top = list(islice(filled, TITLE_ROWS))
    if not top:
        return None
    start = _header_index([cells for _, cells in top])
    line, headings = top[start]
    body: Iterator[Row] = chain(top[start + 1 :], filled)
    if len(roles_of(headings)) > 1:
        body = _without_header(body, headings)
    return Table(file, line, [heading.strip() for heading in headings], body, sheet)


def guarded(text: str) -> str:
    """Text that a spreadsheet will not run."""
    return f"'{text}" if _FORMULA.match(text) else text


def guarded_unquoted(text: str) -> str:
    """For a file that quotes no cells: a spreadsheet would take the text's own marks off."""
    return f"'{text}" if _FORMULA.match(f"'{text}") else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def are_ids(cells: list[str]) -> bool:
    return all(len(cell.split(maxsplit=3)) <= 3 for cell in cells)


def is_sentence(cell: str) -> bool:
    return not cell.startswith(("[", "{")) and (" " in cell.strip() or not cell.isascii())


def _header_index(rows: Sequence[list[str]]) -> int:
    known = [index for index, cells in enumerate(rows) if is_header(cells)]
    if known:
        return max(known, key=lambda index: len(roles_of(rows[index])))
    if len(rows[0]) > 1 and roles_of(rows[0]) & {"translation", "reference"}:
        return 0  # Even with a blank heading, as pandas leaves over its index.
    counts = [sum(1 for cell in cells if cell.strip()) for cells in rows]
    if len(rows) > 1 and _is_over_index(rows[0], rows[1]):
        return 0
    least = min(max(counts), max(2, max(counts) // 2 + 1))
    return next(index for index, count in enumerate(counts) if count >= least)


def _is_over_index(cells: list[str], below: list[str]) -> bool:
    """pandas and R leave the first heading blank, so that the header looks like a title."""
    first, *others = (cell.strip() for cell in cells)
    return not first and len(cells) == len(below) and all(others) and bool(below[0].strip())


def _without_header(rows: Iterable[Row], headings: list[str]) -> Iterator[Row]:
    keys = [(i, key) for i, heading in enumerate(headings) if (key := heading_key(heading))][:5]
    # Comparing one length first keeps this cheap on a large file.
    first, size = keys[0][0], len(headings[keys[0][0]].strip())
    for row in rows:
        cells = row[1]
        could_be = len(cells) > keys[-1][0] and len(cells[first].strip()) == size
        if not (could_be and all(heading_key(cells[index]) == key for index, key in keys)):
            yield row
