"""Finds the columns that a reader wants, by the user's word or else by their headings."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from evaltool.errors import quoted
from evaltool.formats.options import COLUMN_ROLES, UnclearColumns
from evaltool.formats.tables.headings import heading_key, role_of
from evaltool.formats.tables.rows import Table
from evaltool.text.normalize import normalize_name

NO_COLUMN = "-"  # In place of a heading, the user's word that no column has the role.


@dataclass(frozen=True)
class Column:
    """A column that a reader wants. A second one for the same role counts if the first fails."""

    role: str
    headings: Sequence[str] = ()  # As `heading_key` gives them, best first.
    usual: bool = True  # After those, the role's usual headings count too.
    required: bool = False
    many: bool = False
    holds: Callable[[list[str]], bool] | None = None  # A test of its first filled cells.


@dataclass(frozen=True)
class FoundColumns:
    by_role: Mapping[str, int]  # Of many, the best.
    all_by_role: Mapping[str, Sequence[int]]
    unused: Sequence[int]


def find_columns(
    table: Table, wanted: Sequence[Column], named: Mapping[str, str] | None = None
) -> FoundColumns:
    """The user's word counts first, then what the table has settled, then the headings.

    A column gets one role, the first in `wanted` that it fits. Of columns that fit equally well,
    the user has to name one. Where they have no way to, `named` is None and the first is taken.
    """
    said = {role: name.strip() for role, name in (named or {}).items() if name.strip()}
    found = _named_columns(table, said)
    for index, role in table.roles.items():
        if role not in said and [index] not in found.values():
            found.setdefault(role, []).append(index)
    rivals: dict[str, list[int]] = {}
    free = dict(enumerate(table.headings))
    for index in (*table.roles, *(own[0] for own in found.values())):
        free.pop(index, None)
    for column in wanted:
        role = column.role
        if role in said or role in rivals or (role in found and not column.many):
            continue
        if not (ranked := _fitting(table, free, column)):
            continue
        if column.many:
            found.setdefault(role, []).extend(index for equals in ranked for index in equals)
        elif len(ranked[0]) > 1 and named is not None and role in COLUMN_ROLES:
            rivals[role] = ranked[0]
        else:
            found[role] = ranked[0][:1]
        for index in found.get(role) or rivals[role]:
            free.pop(index, None)
    missing = [x.role for x in wanted if x.required and x.role not in found | rivals]
    if missing or rivals:
        raise _unclear(table, _problem(table, missing, rivals), found)
    return FoundColumns({role: own[0] for role, own in found.items()}, found, list(free))


def column_of(table: Table, role: str, named: Mapping[str, str]) -> int | None:
    """A first look, by which a layout tells whether it fits. It asks no question."""
    if name := named.get(role, "").strip():
        return index_of(table.headings, name)
    return find_columns(table, [Column(role)]).by_role.get(role)


def index_of(headings: Sequence[str], name: str) -> int | None:
    """The one column with that number from 1, or with that heading."""
    if name.isdecimal() and len(name) < 9 and 1 <= int(name) <= len(headings):
        return int(name) - 1
    for form in (normalize_name, heading_key):
        matches = [index for index, heading in enumerate(headings) if form(heading) == form(name)]
        if len(matches) == 1 and form(name):
            return matches[0]
    return None


def _named_columns(table: Table, named: Mapping[str, str]) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for role, name in named.items():
        if name == NO_COLUMN:
            continue
        index = index_of(table.headings, name)
        if role not in COLUMN_ROLES:
            problem = f"{quoted(role)} is not one of: {', '.join(COLUMN_ROLES)}."
        elif index is None:
            problem = f"There is no single column {quoted(name)} for the {role}."
        elif [index] in found.values():
            problem = "One column is named for two things."
        else:
            found[role] = [index]
            continue
        raise _unclear(table, problem, found)
    return found


def _fitting(table: Table, free: Mapping[int, str], column: Column) -> list[list[int]]:
    """In groups that fit equally well, best first."""
    by_rank: dict[int, list[int]] = {}
    for index, heading in free.items():
        if column.headings and (key := heading_key(heading[:80])) in column.headings:
            rank = column.headings.index(key)
        elif column.usual and role_of(heading) == column.role:
            rank = len(column.headings)
        else:
            continue
        if column.holds is None or column.holds(table.first_cells(index)):
            by_rank.setdefault(rank, []).append(index)
    return [by_rank[rank] for rank in sorted(by_rank)]


def _problem(table: Table, missing: Sequence[str], rivals: Mapping[str, list[int]]) -> str:
    lack = [f"It is not clear which column holds the {', the '.join(missing)}."] if missing else []
    choices = (
        f"The {role} could be {' or '.join(quoted(table.headings[i]) for i in indexes[:5])}."
        for role, indexes in rivals.items()
    )
    return " ".join([*lack, *choices])


def _unclear(table: Table, problem: str, found: Mapping[str, list[int]]) -> UnclearColumns:
    listed = ", ".join(f"{n} {quoted(each, 30)}" for n, each in enumerate(table.headings[:30], 1))
    message = f"{problem} Name the columns by heading or number: {listed}."
    guessed = {role: str(own[0] + 1) for role, own in found.items() if role in COLUMN_ROLES}
    return UnclearColumns(message, table.error("").file, table.headings, guessed)
