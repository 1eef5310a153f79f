"""The columns that a score table has, and whether its first row is a header."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from evaltool.formats.builder import with_repeats
from evaltool.formats.options import UnclearColumns
from evaltool.formats.ratings.score_table_lists import listed_scores
from evaltool.formats.scales import is_number
from evaltool.formats.tables import columns  # A bare `find_columns` would hide the released one.
from evaltool.formats.tables.columns import NO_COLUMN, Column, column_of, index_of
from evaltool.formats.tables.headings import is_counter, plurals_of, role_of, roles_of
from evaltool.formats.tables.rows import USED, Table, are_ids
from evaltool.text.normalize import normalize_name

_EXPORTED = ("origin", "items", "verdicts", "reference_marks")


def _are_scores(cells: list[str]) -> bool:
    return 2 * sum(any(map(is_number, listed_scores(cell))) for cell in cells) > len(cells)


def _are_lists(cells: list[str]) -> bool:
    return any(cell.startswith("[") for cell in cells)


_USUAL = (
    Column("source", required=True),
    Column("translation", required=True),
    Column("reference", many=True),
    Column("segment", holds=are_ids),
    *map(Column, ("score", "system", "evaluator", "document", "comment", "time", "seconds")),
    *map(Column, ("spans", "suggested_spans")),
    Column("score", plurals_of("score"), holds=_are_scores),
    Column("evaluator", plurals_of("evaluator"), holds=_are_lists),
)
_OF_EXPORTS = (*map(Column, _EXPORTED), Column("runs", ["systems"]))


@dataclass(frozen=True)
class Columns:
    by_role: Mapping[str, int]
    references: Mapping[str, int]  # By their name.
    has_header: bool
    unused: Sequence[int] = ()

    @property
    def is_export(self) -> bool:
        return not self.by_role.keys().isdisjoint(_EXPORTED)


def score_table_columns(table: Table, named: Mapping[str, str]) -> Columns:
    """A column of numbers without a role may be the scores, so the user is asked."""
    wanted: list[Column] = [*_USUAL]
    exported = roles_of(table.headings).intersection(_EXPORTED)
    if len(exported) >= 3 or exported >= {"items", "verdicts"}:  # Alone, they may mean anything.
        wanted += _OF_EXPORTS
    spare = [] if named.get("score", "").strip() else spare_numbers(table, named)
    wanted.append(Column("score", required=bool(spare)))
    try:
        found = columns.find_columns(_with_translations(table, named), wanted, named)
    except UnclearColumns as error:
        if len(spare) == 1:
            error.guessed = {"score": str(spare[0] + 1), **error.guessed}
        raise
    indexes = found.all_by_role.get("reference", ())
    names = with_repeats(normalize_name(table.headings[index]) for index in indexes)
    references = [f"{name} ({repeat + 1})" if repeat else name for name, repeat in names]
    by_role = {role: i for role, i in found.by_role.items() if role not in ("reference", USED)}
    has_header = _has_header(table, by_role, named)
    return Columns(by_role, dict(zip(references, indexes, strict=True)), has_header, found.unused)


def spare_numbers(table: Table, named: Mapping[str, str]) -> list[int]:
    """The columns of numbers that are not known to be something else."""
    taken = {*table.roles, *(index_of(table.headings, name.strip()) for name in named.values())}
    return [
        index
        for index, heading in enumerate(table.headings)
        if index not in taken
        and role_of(heading) in (None, *named)
        and not is_counter(heading)
        and _are_scores(table.first_cells(index))
    ]


def _with_translations(table: Table, named: Mapping[str, str]) -> Table:
    """The column in the target language is what was judged, unless another one is."""
    if column_of(table, "translation", named) is not None:
        return table
    roles = {i: "translation" if role == "reference" else role for i, role in table.roles.items()}
    return table.with_roles(roles)


def _has_header(table: Table, found: Mapping[str, int], named: Mapping[str, str]) -> bool:
    headings, texts = table.headings, (found["source"], found["translation"])
    if not table.line or any(role_of(headings[i]) or i in table.roles for i in texts):
        return True  # JSON has keys, which stand on no line of their own.
    if "score" in found and headings[found["score"]]:
        return not is_number(headings[found["score"]])
    if any(not name.strip().isdecimal() for name in named.values() if name.strip(f" {NO_COLUMN}")):
        return True
    return any(
        heading and not is_number(heading) and _are_scores(table.first_cells(index))
        for index, heading in enumerate(headings)
    )
