"""Bio-MQM's table: a row for each error, marked in a copy of the text, or one for no error."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from evaltool.analysis.spans.penalties import score_from
from evaltool.errors import InputError, counted
from evaltool.formats.file_format import FileFormat, TableLayout
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.listed_errors import note_unknown_severities
from evaltool.formats.ratings.mqm_rows import are_in_place
from evaltool.formats.ratings.other_tools.rated_lines import RatedLine, collection_of
from evaltool.formats.ratings.skipped_errors import RatingKey, SkippedErrors
from evaltool.formats.spans import marked_offsets, parse_severity
from evaltool.formats.tables.columns import Column, find_columns
from evaltool.formats.tables.headings import heading_key
from evaltool.formats.tables.opening import required_tables
from evaltool.formats.tables.rows import Table, unguarded
from evaltool.formats.tables.unused_columns import UnusedColumns
from evaltool.formats.values import parse_id, parse_name, parse_sentence
from evaltool.records import Collection, JudgementRecord, Segment, Side, Span

_WANTED = (
    Column("system", ["mt"], required=True),
    Column("source", ["source"], required=True),
    Column("translation", ["target"], required=True),
    Column("tagged_translation", ["taggedtarget"], required=True),
    Column("category", ["errorcategory"], required=True),
    Column("severity", ["severity"], required=True),
    Column("segment", ["segid"]),
    Column("document", ["doc"]),
    Column("tagged_source", ["taggedsource"]),
    Column("evaluator", ["annotatorid"]),
)
_OF_LINE = ("system", "source", "translation", "segment", "document")


class _Rating(NamedTuple):
    system: str
    segment: Segment
    translation: str
    rater: str

    @property
    def key(self) -> RatingKey:
        place = self.segment.document, self.segment.id
        return RatingKey(self.system, place, self.rater, self.segment.source, self.translation)


def read(tables: Sequence[Table], notes: list[str], options: ReadOptions) -> Collection:
    skipped, unused = SkippedErrors(options.skip_bad_rows), UnusedColumns(options)
    errors: dict[_Rating, list[Span]] = {}
    has_good_rows = False
    for table in tables:
        found = find_columns(table, _WANTED, None if options.only_texts else options.columns)
        unused.watch(table, found.unused)
        has_good_rows |= _read_rows(table, found.by_role, errors, skipped)
    file = tables[0].file
    incomplete = skipped.report((rating.key for rating in errors), notes, has_good_rows)
    if not errors:
        raise InputError("There are no ratings under the header. Use the whole file.", file)
    unused.report(notes, has_judgements=True)
    note_unknown_severities((span for spans in errors.values() for span in spans), file, notes)
    names_raters = any(rating.rater for rating in errors)
    lines = []
    for rating, spans in errors.items():
        system, segment, translation, rater = rating
        is_rated = (rater or spans or not names_raters) and rating.key not in incomplete
        judged = [JudgementRecord(score_from(spans), rater, spans=tuple(spans))] if is_rated else []
        lines.append(RatedLine(system, segment, translation, judged, rater))
    return collection_of(lines)


def _read_rows(
    table: Table,
    columns: Mapping[str, int],
    errors: dict[_Rating, list[Span]],
    skipped: SkippedErrors,
) -> bool:
    """Adds to `errors`, and returns whether any row was good."""
    width, has_good_rows = len(table.headings), False
    of_line = [columns[role] for role in _OF_LINE if role in columns]
    for line, cells in table.rows:
        given = {role: unguarded(cells[i]) for role, i in columns.items() if i < len(cells)}
        row = defaultdict(str, given)
        try:
            if len(given) < len(columns) or any(map(str.strip, cells[width:])):
                raise InputError(
                    f"This row has {counted(len(cells), 'cells')}, and the header {width}. "
                    "Keep each error on one line, with all its cells and no tab in its texts."
                )
            rating = _rating(row)
            spans = _spans(row, rating.segment.source, rating.translation)
        except InputError as error:
            place, keeps_line = None, False
            with suppress(InputError):
                place = parse_name(row["document"]), parse_id(row["segment"])
                if are_in_place(cells, of_line, columns["severity"], width):
                    errors.setdefault(_rating(row), [])
                    keeps_line = True
            skipped.add(table.error(error.message, line), cells, place, keeps_line)
        else:
            errors.setdefault(rating, []).extend(spans)
            has_good_rows = True
    return has_good_rows


def _rating(cells: Mapping[str, str]) -> _Rating:
    source, translation = parse_sentence(cells["source"]), parse_sentence(cells["translation"])
    segment = Segment(source, parse_name(cells["document"]), parse_id(cells["segment"]))
    if not (system := parse_name(cells["system"])):
        raise InputError("This row names no system. Fill it in.")
    return _Rating(system, segment, translation, parse_id(cells["evaluator"]))


def _spans(cells: Mapping[str, str], source: str, translation: str) -> list[Span]:
    category = re.sub(" [-–—] ", "/", parse_name(cells["category"]))
    severity = parse_severity(cells["severity"])
    if {heading_key(category), heading_key(severity)} <= {"", "noerror"}:
        return []
    severity = severity or "undecided"
    for side, sentence in ((Side.TRANSLATION, translation), (Side.SOURCE, source)):
        if "<tag>" in (tagged := cells[f"tagged_{side}"]):
            return [Span(*marked_offsets(tagged, sentence, "tag"), severity, category, side)]
    return [Span(len(translation), len(translation), severity, category)]


def _is_header(headings: Iterable[str]) -> bool:
    keys = {heading_key(heading[:80]) for heading in headings}
    return all(column.headings[0] in keys for column in _WANTED if column.required)


def _fits(tables: Sequence[Table], options: ReadOptions) -> bool:
    return "score" not in options.columns and all(_is_header(table.headings) for table in tables)


FORMAT = FileFormat(
    name="bio-mqm",
    label="Bio-MQM",
    recognizes=lambda start: start.header is not None and _is_header(start.header.cells),
    read_tables=required_tables,
    layout=TableLayout(_fits, read),
    options_for_texts=ReadOptions(),
)
