"""Which column of an MQM file holds what, and whether each row's cells are in their places."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from evaltool.analysis.spans.penalties import WEIGHTED_SEVERITIES
from evaltool.errors import InputError, quoted
from evaltool.formats.options import ReadOptions
from evaltool.formats.tables.columns import Column, find_columns
from evaltool.formats.tables.headings import heading_key
from evaltool.formats.tables.rows import Table, unguarded

# Best first. In the files of 2020 and 2021, doc_id numbers the segments of a document.
_SEGMENT_IDS = ("globalsegid", "segid", "segmentid", "segment", "seg", "docsegid", "docid")
_WANTED = (  # In the order of `MqmRow`.
    Column("system", ["system"], required=True),
    Column("document", ["doc"]),
    Column("segment", _SEGMENT_IDS, many=True),
    Column("evaluator", ["rater"]),
    Column("source", ["source"], required=True),
    Column("translation", ["target"], required=True),
    Column("category", ["category"], required=True),
    Column("severity", ["severity"], required=True),
    Column("comment"),
)
_SEVERITIES = {*WEIGHTED_SEVERITIES, "neutral", "noerror", "hotwtest"}
_ABSENT = -1


class MqmRow(NamedTuple):
    system: str
    document: str
    segment: str
    rater: str
    source: str
    target: str
    category: str
    severity: str
    comment: str


class MqmColumns:
    def __init__(self, table: Table, options: ReadOptions) -> None:
        found = find_columns(table, _WANTED, None if options.only_texts else options.columns)
        by_role = dict(found.by_role)
        if ids := found.all_by_role.get("segment"):
            by_role["segment"] = _segment_column(table, ids, by_role)
        elif "document" in by_role and heading_key(table.headings[by_role["document"]]) == "docid":
            by_role["segment"] = by_role.pop("document")
        else:
            raise table.error("MQM ratings need a segment id. Add a column seg_id.", table.line)
        self.unused, self.names_raters = found.unused, "evaluator" in by_role
        self._indexes = [by_role.get(column.role, _ABSENT) for column in _WANTED]
        self._pick, self._width = itemgetter(*self._indexes), len(table.headings)
        self._last_needed, self._severity = max(self._indexes[:-1]), by_role["severity"]

    def row(self, cells: list[str]) -> MqmRow:
        """As the cells stand, whether or not they are in their places."""
        picked = self._pick(cells + [""] * max(1, self._width + 1 - len(cells)))
        if "\t'" in "\t".join(("", *picked)):  # Quicker than a look at each cell.
            return MqmRow._make(map(unguarded, picked))
        return MqmRow._make(picked)

    def is_remark(self, cells: list[str]) -> bool:
        return cells[0].startswith("#") and self._lacks_cells(cells)

    def check(self, cells: list[str], row: MqmRow) -> None:
        if self._lacks_cells(cells):
            raise InputError(
                "This row lacks cells. Keep each rating on one line, with all its cells."
            )
        if any(map(str.strip, cells[self._width :])):
            raise InputError(
                "This row has more cells than the header. Take out the tab in its text."
            )
        if not is_known_severity(row.severity):
            _check_not_shifted(row, cells[self._severity + 1 : self._severity + 2])

    def has_texts_in_place(self, cells: list[str]) -> bool:
        return are_in_place(cells, self._indexes[:6], self._severity, self._width)

    def _lacks_cells(self, cells: list[str]) -> bool:
        """A row without an error may leave off its severity; one with an error may not."""
        if len(cells) > self._last_needed:
            return False
        category = self._indexes[6]
        has_error = len(cells) > category and heading_key(cells[category]) not in ("", "noerror")
        return has_error or len(cells) <= max(self._indexes[:6])


def are_in_place(cells: list[str], indexes: Sequence[int], severity: int, width: int) -> bool:
    """Whether a bad row's cells in these columns can be trusted. Its severity shows a shift."""
    last = max(indexes)
    found = [index for index, cell in enumerate(cells) if is_known_severity(cell)]
    if severity in found:
        return last < severity or len(cells) == width
    return not found and last + 1 < len(cells) <= width


@lru_cache(maxsize=100)
def is_known_severity(cell: str) -> bool:
    return heading_key(cell[:80]) in _SEVERITIES


def _check_not_shifted(row: MqmRow, after_severity: list[str]) -> None:
    others = [row.rater, row.source, row.target, *after_severity]
    if row.severity.strip() or heading_key(row.category) != "noerror":
        others.append(row.category)
    if misplaced := next(filter(is_known_severity, others), None):
        raise InputError(
            f"The severity {quoted(misplaced)} is in another column, so this row lacks cells or "
            "has too many. Give it one for each heading."
        )


def _segment_column(table: Table, ids: Sequence[int], by_role: Mapping[str, int]) -> int:
    """The best that tells a document's segments apart: Marot lets globalSegId be constant."""
    if len(ids) == 1:
        return ids[0]
    document, source = by_role.get("document"), by_role["source"]
    table.sample()
    first_rows: dict[str, list[str]] = {}
    seen, differing = [], []
    for row in table.rows:
        seen.append(row)
        cells = row[1]
        if len(cells) <= max(*ids, source, document or 0):
            continue
        first = first_rows.setdefault("" if document is None else cells[document], cells)
        if cells[source] != first[source] and (
            differing := [index for index in ids if cells[index].strip() != first[index].strip()]
        ):
            break
    table.rows = chain(seen, table.rows)
    filled = (index for index in ids if all(cells[index].strip() for cells in first_rows.values()))
    return differing[0] if differing else next(filled, ids[0])
