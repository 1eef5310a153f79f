"""A sheet with a row for each source, and columns of translations and scores for each system."""

import re
from collections.abc import Mapping, Sequence

from evaltool.formats.file_format import FileFormat, TableLayout
from evaltool.formats.file_start import FileStart
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.sheets.stacking import Rating, read_stacked
from evaltool.formats.tables.compound_headings import (
    RATER,
    owned_columns,
    owner,
    system_name,
    trimmed,
)
from evaltool.formats.tables.headings import heading_key, role_of, roles_of
from evaltool.formats.tables.opening import required_tables
from evaltool.formats.tables.rows import Table
from evaltool.records import Collection

_COPY_NUMBER = re.compile(r"\.[0-9]+$")  # pandas makes the second "score" into "score.1".


def read(tables: Sequence[Table], notes: list[str], options: ReadOptions) -> Collection:
    sheets = [(table, _ratings_of(table, options)) for table in tables]
    advice = "A system needs a pair such as “alpha” and “alpha score”."
    return read_stacked(sheets, notes, options, advice)


def _ratings_of(table: Table, options: ReadOptions) -> list[Rating]:
    settled = {role: str(index + 1) for index, role in table.roles.items()}
    return _ratings(table.headings, {**settled, **options.columns})


def _ratings(headings: list[str], named: Mapping[str, str]) -> list[Rating]:
    """One for each column of scores. Empty unless the sheet is wide."""
    if named.keys() & {"translation", "system"} or named.get("score", "-") != "-":
        return []
    scores = {index: each for index, x in enumerate(headings) if (each := _system_and_rater(x))}
    texts = _text_columns(["" if index in scores else x for index, x in enumerate(headings)])
    comments, names = owned_columns(headings, "comment"), owned_columns(headings, "system")
    ratings: list[Rating] = []
    for index, (system, rater) in scores.items():
        key = heading_key(system)
        text = texts.get(key) if key else index - 1
        if text is None or text not in texts.values():
            continue
        # A blind sheet names each row's systems in columns of their own.
        name = names[key] if names.get(key, text) != text else system_name(headings[text])
        rating = {"translation": text, "system": name, "score": index}
        if rater:
            rating["evaluator"] = rater
        if (comment := comments.get(key + heading_key(rater), comments.get(key))) is not None:
            rating["comment"] = comment
        ratings.append(rating)
    paired = {rating["translation"] for rating in ratings}
    usual = {index for index, heading in enumerate(headings) if role_of(heading) == "translation"}
    has_source = "source" in named or "source" in roles_of(headings)
    is_wide = (
        usual <= paired if len(paired) > 1 else not usual and all(s for s, _ in scores.values())
    )
    return ratings if has_source and is_wide and "system" not in roles_of(headings) else []


def _system_and_rater(heading: str) -> tuple[str, str] | None:
    """None unless it heads scores. Without a system, they are for the column before."""
    if role_of(_COPY_NUMBER.sub("", heading)) == "score" and "(" not in heading:
        return "", ""
    whose, rater = owner(heading, "score"), RATER.search(heading)
    if rater is None or owner(heading, "comment") is not None:
        return None if whose is None else (whose, "")
    system = trimmed(RATER.sub(" ", heading if whose is None else whose))
    return (system, rater[0]) if system else None


def _text_columns(headings: list[str]) -> dict[str, int]:
    """By each key that their scores' heading may have: "alpha output" is "alpha" too."""
    columns: dict[str, int] = {}
    for role in ("system", "translation", None):  # The later ones count for more.
        for index, heading in enumerate(headings):
            key = heading_key((owner(heading, role) if role else heading) or "")
            if key and role_of(heading) in (None, "translation", "reference"):
                columns[key] = index
    return columns


def _recognizes(start: FileStart) -> bool:
    return start.is_text_table and bool(start.header and _ratings(start.header.cells, {}))


def _fits(tables: Sequence[Table], options: ReadOptions) -> bool:
    return all(_ratings_of(table, options) for table in tables)


FORMAT = FileFormat(
    name="wide-sheet",
    recognizes=_recognizes,
    read_tables=required_tables,
    layout=TableLayout(_fits, read),
)
