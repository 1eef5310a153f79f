"""MQM ratings as Google publishes them: one row for each error that a rater marked."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from evaltool.analysis.origins import origin_of
from evaltool.analysis.spans.penalties import (
    WEIGHTED_SEVERITIES,
    former_penalty_tenths,
    score_after,
    score_from,
)
from evaltool.errors import InputError, counted, quoted
from evaltool.formats.builder import CollectionBuilder
from evaltool.formats.file_format import FileFormat, TableLayout, Writer
from evaltool.formats.file_start import FileStart
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.mqm_rows import MqmColumns, MqmRow, is_known_severity
from evaltool.formats.ratings.mqm_wordings import (
    OtherSegment,
    Votes,
    Wording,
    check_same_segment,
    is_first,
    most_given,
    wording_among,
)
from evaltool.formats.ratings.mqm_writer import write_mqm
from evaltool.formats.ratings.skipped_errors import Place, RatingKey, SkippedErrors
from evaltool.formats.spans import marked_offsets, parse_severity
from evaltool.formats.tables.headings import heading_key, is_mqm_header
from evaltool.formats.tables.opening import required_tables
from evaltool.formats.tables.rows import Table
from evaltool.formats.tables.unused_columns import UnusedColumns
from evaltool.formats.values import parse_id, parse_name, parse_prose
from evaltool.records import Collection, JudgementRecord, RunRecord, Segment, Side, Span

_NO_OPTIONS = ReadOptions()
_MOST_NAMED = 20
_DIGITS = re.compile("[0-9]+")
_name = lru_cache(maxsize=10_000)(parse_name)
_severity = lru_cache(maxsize=100)(parse_severity)
_id = lru_cache(maxsize=10_000)(parse_id)


class _Error(NamedTuple):
    """A row as it was read. Its span is placed once the wording of the sentences is settled."""

    source: str
    target: str
    category: str
    severity: str

    @property
    def counts(self) -> bool:
        """A row with neither a weight nor a mark is no error: an attention check, for example."""
        is_marked = "<v>" in self.source or "<v>" in self.target
        return self.severity in WEIGHTED_SEVERITIES or (
            is_marked and heading_key(self.severity) != "noerror"
        )

    @property
    def has_category(self) -> bool:
        return heading_key(self.category) not in ("", "noerror")

    def span(self, source: str, translation: str) -> Span:
        """An error without a mark has no place, and so lies where an omission does."""
        sides = (Side.TRANSLATION, self.target, translation), (Side.SOURCE, self.source, source)
        for side, cell, sentence in sides:
            if "<v>" in cell:
                return Span(
                    *marked_offsets(cell, sentence, "v"), self.severity, self.category, side
                )
        return Span(len(translation), len(translation), self.severity, self.category)


@dataclass(slots=True)
class _Rating:
    errors: list[_Error] = field(default_factory=list)
    comments: dict[str, None] = field(default_factory=dict)

    def judgement(self, rater: str, origin: str, source: str, translation: str) -> JudgementRecord:
        spans = tuple(error.span(source, translation) for error in self.errors)
        score = score_from(spans)
        former = score_after(sum(former_penalty_tenths(s.category, s.severity) for s in spans))
        return JudgementRecord(
            score,
            rater,
            comment=parse_prose("\n".join(self.comments)),
            origin=origin,
            former_score=None if former == score else former,
            spans=spans,
        )


@dataclass(slots=True)
class _Output:
    sources: Votes = field(default_factory=dict)
    targets: Votes = field(default_factory=dict)
    ratings: dict[str, _Rating] = field(default_factory=dict)


def read_mqm(
    tables: Sequence[Table], notes: list[str], options: ReadOptions = _NO_OPTIONS
) -> Collection:
    ratings, unused = _Ratings(SkippedErrors(options.skip_bad_rows)), UnusedColumns(options)
    for table in tables:
        columns = MqmColumns(table, options)
        unused.watch(table, columns.unused)
        ratings.read(table, columns)
    ratings.leave_out_incomplete(notes)
    if not ratings.systems:
        message = "There are no ratings under the header. Use the whole file."
        raise InputError(message, tables[0].file)
    unused.report(notes, has_judgements=True)
    notes.extend(ratings.remarks(tables[0].file))
    return ratings.build()


class _Ratings:
    def __init__(self, skipped: SkippedErrors) -> None:
        self._skipped, self._has_good_rows = skipped, False
        self.systems: dict[str, dict[Place, _Output]] = {}
        # Systems share the wording of a source, unless they were given different ones.
        self._sources: dict[Place, dict[Wording, None]] = {}
        self._differing_lines: list[int] = []
        self._unrated_lines: list[int] = []
        self._lines_by_unknown_severity: dict[str, list[int]] = defaultdict(list)

    def read(self, table: Table, columns: MqmColumns) -> None:
        for line, cells in table.rows:
            row = columns.row(cells)
            try:
                columns.check(cells, row)
                self._add(line, row, columns.names_raters)
            except OtherSegment as error:
                texts = [*cells, error.earlier]
                self._skipped.add(table.error(error.message, line), texts, None, keeps_line=False)
            except InputError as error:
                if not columns.is_remark(cells):
                    place, keeps_line = None, False
                    with suppress(InputError):
                        place = _name(row.document), _id(row.segment)
                        if columns.has_texts_in_place(cells):
                            output, rater = self._add_line(line, row)
                            output.ratings.setdefault(rater, _Rating())
                            keeps_line = True
                    self._skipped.add(table.error(error.message, line), cells, place, keeps_line)

    def leave_out_incomplete(self, notes: list[str]) -> None:
        keys = (
            RatingKey(system, place, rater, most_given(output.sources), most_given(output.targets))
            for system, outputs in self.systems.items()
            for place, output in outputs.items()
            for rater in output.ratings
        )
        for key in self._skipped.report(keys, notes, self._has_good_rows):
            del self.systems[key.system][key.place].ratings[key.rater]

    def remarks(self, file: str) -> Iterator[str]:
        if lines := self._differing_lines:
            yield (
                f"{file}, line {lines[0]}: The text differs from that of an earlier row for the "
                f"same system and segment ({counted(len(lines), 'such rows')}). "
                "The text that most raters give was taken."
            )
        if lines := self._unrated_lines:
            yield (
                f"{file}, line {lines[0]}: This row has no rater, category or severity, so it is "
                f"no judgement ({counted(len(lines), 'such rows')})."
            )
        for severity, lines in islice(self._lines_by_unknown_severity.items(), _MOST_NAMED):
            fault = (
                f"The severity {quoted(severity)} is unknown"
                if severity
                else "An error has no severity"
            )
            yield (
                f"{file}, line {lines[0]}: {fault}, and weighs nothing "
                f"({counted(len(lines), 'rows')}). For it to count, write Minor, Major or Critical."
            )
        partial = [name for name, each in self.systems.items() if len(each) < len(self._sources)]
        if partial:
            yield (
                f"{file}: Not every system is rated on all {len(self._sources):,} segments, so "
                f"some runs are shorter: {', '.join(map(quoted, partial[:_MOST_NAMED]))}."
            )

    def build(self) -> Collection:
        builder, order = CollectionBuilder(), _segment_order(self._sources)
        for system, outputs in self.systems.items():
            places = sorted(outputs, key=order.__getitem__)
            segments = tuple(Segment(most_given(outputs[each].sources), *each) for each in places)
            translations = tuple(most_given(outputs[place].targets) for place in places)
            builder.add_run(RunRecord(system, segments, translations))
            for place, segment, translation in zip(places, segments, translations, strict=True):
                origin = origin_of(system, *place)
                for rater, rating in outputs[place].ratings.items():
                    judgement = rating.judgement(rater, origin, segment.source, translation)
                    builder.add_judgement(segment.source, translation, judgement)
        return builder.build()

    def _add_line(self, line: int, row: MqmRow) -> tuple[_Output, str]:
        """Returns it with the row's rater."""
        system, place = _name(row.system), (_name(row.document), _id(row.segment))
        if not system or not place[1]:
            raise InputError("This row has no system or no segment id. Fill it in.")
        rater = _name(row.rater)
        output = self.systems.get(system, {}).get(place) or _Output()
        source = wording_among(self._sources.get(place, ()), row.source)
        target = wording_among(output.targets, row.target)
        if output.sources and source not in output.sources:
            check_same_segment(source.text, most_given(output.sources))
        self.systems.setdefault(system, {})[place] = output
        self._sources.setdefault(place, {})[source] = None
        if output.sources and not (
            is_first(source, output.sources) and is_first(target, output.targets)
        ):
            self._differing_lines.append(line)
        output.sources.setdefault(source, set()).add(rater)
        output.targets.setdefault(target, set()).add(rater)
        return output, rater

    def _add(self, line: int, row: MqmRow, names_raters: bool) -> None:
        comment = parse_prose(row.comment)
        error = _Error(row.source, row.target, _name(row.category), _severity(row.severity))
        output, rater = self._add_line(line, row)
        self._has_good_rows = True
        if names_raters and not (rater or error.category or error.severity):
            self._unrated_lines.append(line)  # Marot keeps automatic metrics in such rows.
            return
        rating = output.ratings.setdefault(rater, _Rating())
        if error.counts:
            rating.errors.append(error)
        if comment:
            rating.comments[comment] = None
        if not is_known_severity(row.severity) and (error.severity or error.has_category):
            self._lines_by_unknown_severity[error.severity].append(line)


def _segment_order(places: Iterable[Place]) -> dict[Place, int]:
    """By the numbers in the ids; within each document if the ids start again there."""
    ordered = list(places)
    ids = {segment for _, segment in ordered}
    documents = {name: rank for rank, name in enumerate(dict.fromkeys(d for d, _ in ordered))}
    numbered = all(_DIGITS.search(segment) for segment in ids)
    patterns = {(document, _DIGITS.sub("0", segment)) for document, segment in ordered}
    if numbered and len(patterns) == len(documents):
        ordered.sort(key=lambda place: [int(digits) for digits in _DIGITS.findall(place[1])])
        if len(ids) < len(ordered) or len({pattern for _, pattern in patterns}) > 1:
            ordered.sort(key=lambda place: documents[place[0]])
    return {place: rank for rank, place in enumerate(ordered)}


def _recognizes(start: FileStart) -> bool:
    return start.header is not None and is_mqm_header(start.header.cells)


def _fits(tables: Sequence[Table], options: ReadOptions) -> bool:
    if "score" in options.columns:  # Whoever names a score column wants that, and not MQM's rule.
        return False
    return all(is_mqm_header(table.headings) for table in tables)


FORMAT = FileFormat(
    name="mqm",
    label="MQM ratings",
    recognizes=_recognizes,
    read_tables=required_tables,
    layout=TableLayout(_fits, read_mqm),
    options_for_texts=ReadOptions(),  # Only this layout takes the span tags out of the texts.
    writers={
        "mqm": Writer(
            write_mqm,
            "tsv",
            "text/tab-separated-values; charset=utf-8",
            "MQM ratings",
            needs_spans=True,
            leaves_out="Leaves out scores and everything else except the judgements' error spans "
            "with their sentences, systems, raters and comments.",
        )
    },
)
