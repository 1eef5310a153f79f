"""Turns a row with several ratings side by side into a row for each."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.score_table_reader import is_total, read_score_tables
from evaltool.formats.tables.columns import NO_COLUMN, column_of
from evaltool.formats.tables.rows import USED, Row, Table
from evaltool.records import Collection

# What one rating has of its own, by role: a column's index, or a text that its heading gives.
Rating = Mapping[str, int | str]


def read_stacked(
    sheets: Sequence[tuple[Table, Sequence[Rating]]],
    notes: list[str],
    options: ReadOptions,
    advice: str = "",
) -> Collection:
    tables = [_Stack(table, ratings, options).table() for table, ratings in sheets]
    own = {role for _, ratings in sheets for rating in ratings for role in rating}
    named = {role: name for role, name in options.columns.items() if role not in own}
    if options.columns.get("score") == NO_COLUMN:
        named["score"] = NO_COLUMN
    return read_score_tables(tables, notes, replace(options, columns=named), advice)


class _Stack:
    """The columns keep their places, and a rating's own come after them."""

    def __init__(self, table: Table, ratings: Sequence[Rating], options: ReadOptions) -> None:
        self._table = table
        self._roles = list(dict.fromkeys(role for rating in ratings for role in rating))
        shared = {
            role: index
            for role in ("translation", "comment", *self._roles)
            if (index := column_of(table, role, options.columns)) is not None
        }
        self._ratings = [{**shared, **rating} for rating in ratings]
        if "comment" in shared and "comment" not in self._roles:
            self._roles.append("comment")
        self._source = column_of(table, "source", options.columns) or 0
        own = (rating.get(role) for rating in self._ratings for role in self._roles)
        self._moved = {index for index in own if isinstance(index, int)}
        texts = (rating.get("translation") for rating in ratings)
        self._last_text = max(
            self._source, shared.get("translation", 0), *(i for i in texts if isinstance(i, int))
        )

    def table(self) -> Table:
        table, width = self._table, len(self._table.headings)
        roles = dict.fromkeys(self._moved, USED) | dict(enumerate(self._roles, width))
        headings = [*table.headings, *[""] * len(self._roles)]
        return replace(table, headings=headings, rows=self._rows(), roles={**table.roles, **roles})

    def _rows(self) -> Iterator[Row]:
        width = len(self._table.headings)
        for line, cells in self._table.rows:
            if len(cells) <= self._last_text:  # The reader refuses these two.
                yield line, cells
            elif any(map(str.strip, cells[width:])):
                yield line, cells[:width] + [""] * len(self._roles) + cells[width:]
            else:
                padded = (cells + [""] * width)[:width]
                for own in self._own_cells(padded):
                    yield line, padded + [own.get(role, "") for role in self._roles]

    def _own_cells(self, cells: list[str]) -> list[dict[str, str]]:
        ratings = [
            {role: cells[at] if isinstance(at, int) else at for role, at in rating.items()}
            for rating in self._ratings
        ]
        source, scores = cells[self._source].strip(), "".join(each["score"] for each in ratings)
        has_text = any(each.get("translation", "").strip() for each in ratings)
        if not has_text and (not source or is_total(source, scores)):
            return [{"score": "total"}]  # The reader leaves it out, with a note.
        if "translation" in self._roles:  # A system may have left out a sentence.
            ratings = [each for each in ratings if (each["translation"] + each["score"]).strip()]
        kept_comments = {each.get("comment") for each in ratings if each["score"].strip()}
        for each in ratings:
            if not each["score"].strip() and each.get("comment") in kept_comments:
                each["comment"] = ""
        return ratings
