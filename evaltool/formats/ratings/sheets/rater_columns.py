"""A score table with a column of scores for each rater."""

import re
from collections.abc import Sequence

from evaltool.formats.file_format import FileFormat, TableLayout
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.score_table_columns import score_table_columns
from evaltool.formats.ratings.sheets.stacking import Rating, read_stacked
from evaltool.formats.tables.columns import NO_COLUMN, column_of, index_of
from evaltool.formats.tables.compound_headings import RATER, owned_columns, owner, trimmed
from evaltool.formats.tables.headings import heading_key, role_of
from evaltool.formats.tables.rows import Table
from evaltool.records import Collection

_NUMBER = re.compile("[ar]?([0-9]+)|([a-z])")


def read(tables: Sequence[Table], notes: list[str], options: ReadOptions) -> Collection:
    for table in tables:  # Any question is to be about the columns that the user sees.
        score_table_columns(table, {**options.columns, "score": NO_COLUMN})
    return read_stacked([(table, _ratings(table, options)) for table in tables], notes, options)


def _ratings(table: Table, options: ReadOptions) -> list[Rating]:
    """Empty unless the table has several raters' columns."""
    named = options.columns.get("score", "").strip()
    raters = _named(table, named) if named else _by_headings(table, options)
    if len(raters) < 2:
        return []
    comments = owned_columns(table.headings, "comment")
    ratings: list[Rating] = []
    for index, rater in raters.items():
        rating = {"score": index, "evaluator": rater}
        heading = table.headings[index]
        whose = heading_key(owner(heading, "score") or heading)
        if (comment := comments.get(whose, comments.get(_number(whose)))) is not None:
            rating["comment"] = comment
        ratings.append(rating)
    return ratings


def _named(table: Table, names: str) -> dict[int, int | str]:
    """From a list such as "4,5"."""
    indexes = [index_of(table.headings, name.strip()) for name in names.split(",")]
    if None in indexes or index_of(table.headings, names) is not None:
        return {}
    headings = {index: table.headings[index] for index in indexes if index is not None}
    return {index: owner(heading, "score") or heading for index, heading in headings.items()}


def _by_headings(table: Table, options: ReadOptions) -> dict[int, int | str]:
    """Each column of scores with its rater: a name, or the column that has the names."""
    if column_of(table, "evaluator", options.columns) is not None:
        return {}  # One person's several scores are for several criteria.
    scores: dict[int, str] = {}
    bare: dict[int, str] = {}  # "rater 1" has scores, or else the names for "score 1".
    for index, heading in enumerate(table.headings):
        whose = owner(heading, "score")
        if whose and RATER.fullmatch(whose):
            scores[index] = whose
        elif whose and _NUMBER.fullmatch(heading_key(whose)):
            scores[index] = heading
        elif role_of(heading) == "score":
            return {}
        elif RATER.fullmatch(trimmed(heading)):
            bare[index] = trimmed(heading)
    if not scores:
        return dict(bare)
    names = {_number(heading): index for index, heading in bare.items()}
    return {i: names.get(_number(owner(each, "score") or each), each) for i, each in scores.items()}


def _number(rater: str) -> str:
    if match := RATER.fullmatch(rater):
        return match["number"].lower()
    match = _NUMBER.fullmatch(heading_key(rater))
    return match[1] or match[2] if match else ""


def _fits(tables: Sequence[Table], options: ReadOptions) -> bool:
    return all(_ratings(table, options) for table in tables)


FORMAT = FileFormat(name="rater-columns", layout=TableLayout(_fits, read))
