"""Reads tables with a source, a translation and perhaps a score in each row."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from typing import TypeVar

from evaltool.analysis.origins import origin_of
from evaltool.errors import InputError, quoted
from evaltool.formats.bad_rows import BadRows
from evaltool.formats.builder import CollectionBuilder
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.score_table_columns import Columns, score_table_columns
from evaltool.formats.ratings.score_table_lists import (
    first_evaluator,
    parse_items,
    parse_opinions,
    parse_reference_marks,
    parse_spans,
    parse_verdicts,
)
from evaltool.formats.scales import Scale, is_missing
from evaltool.formats.tables.rows import Table, unguarded
from evaltool.formats.tables.unused_columns import UnusedColumns
from evaltool.formats.values import (
    parse_id,
    parse_name,
    parse_prose,
    parse_seconds,
    parse_sentence,
    parse_time,
)
from evaltool.records import (
    SCORES,
    Collection,
    JudgementRecord,
    ReferenceRecord,
    RunRecord,
    Segment,
    Span,
)

FAULT = "fault"  # The role of a column in which an earlier step says why a row is bad.
_TOTALS = {"total", "totals", "grand total", "sum", "mean", "average", "avg"}
_WHOLE = set(map(str, SCORES))
_Value = TypeVar("_Value")
_Cells = Mapping[str, str]  # By role; blank for an absent column.


def read_score_tables(
    tables: Sequence[Table], notes: list[str], options: ReadOptions, advice: str = ""
) -> Collection:
    """`advice` follows the note on unused columns."""
    bad_rows, unused = BadRows(options.skip_bad_rows), UnusedColumns(options)
    reader = _Reader(Scale(options.scale, options.exact), bad_rows)
    for table in tables:
        columns = score_table_columns(table, options.columns)
        unused.watch(table, columns.unused, columns.has_header)
        reader.read(table, columns)
    collection = reader.build()
    bad_rows.report(notes, reader.has_good_rows)
    is_judged = any(each.judgements for source in collection.sources for each in source.targets)
    unused.report(notes, is_judged, advice)
    for remark, places in reader.remarks.items():
        others = f" The same goes for {len(places) - 1:,} more." if len(places) > 1 else ""
        notes.append(f"{places[0][0].error(remark, places[0][1])}{others}")
    if doubt := reader.scale.doubt():
        notes.append(f"{tables[0].file}: {doubt}")
    return collection


class _Run:
    """A system's lines, in which several evaluators' rows for one sentence count once."""

    def __init__(self) -> None:
        # (segment, translation, repeat) to how often the source came before.
        self.lines: dict[tuple[Segment, str, int], int] = {}
        self._rows: Counter[tuple[Segment, str, str]] = Counter()
        self._sources: Counter[str] = Counter()
        self.skipped_rows = 0

    @property
    def has_good_rows(self) -> bool:
        return self._rows.total() > self.skipped_rows

    def repeat(self, segment: Segment, translation: str, evaluator: str) -> int:
        """Without an id, a sentence is repeated when the same evaluator meets it again."""
        return 0 if segment.id else self._rows[segment, translation, evaluator]

    def add(self, segment: Segment, translation: str, evaluator: str) -> int:
        """Returns how often the source came before this line."""
        line = (segment, translation, self.repeat(segment, translation, evaluator))
        self._rows[segment, translation, evaluator] += 1
        if line not in self.lines:
            self.lines[line] = self._sources[segment.source]
            self._sources[segment.source] += 1
        return self.lines[line]


class _Reader:
    def __init__(self, scale: Scale, bad_rows: BadRows) -> None:
        self.scale, self.has_good_rows = scale, False
        self._bad_rows = bad_rows
        self.remarks: dict[str, list[tuple[Table, int]]] = defaultdict(list)
        self._builder = CollectionBuilder()
        self._runs: dict[str, _Run] = defaultdict(_Run)
        self._occurrences: dict[str, dict[object, int]] = defaultdict(dict)
        self._row_remarks: list[str] = []
        self._first_span_fault = ""  # One note stands for all.

    def read(self, table: Table, columns: Columns) -> None:
        sample, rows, width = table.sample(), table.rows, len(table.headings)
        if not columns.has_header:
            rows = chain([(table.line, table.headings)], rows)
            width = max([width, *map(len, sample)])
            self.remarks["This row was read as data, not as a header."].append((table, table.line))
        elif not sample:
            self.remarks["There are no rows under this header."].append((table, table.line))
        for line, cells in rows:
            try:
                self._add(_padded(cells, width, columns), columns)
            except InputError as error:
                keeps_line = "system" not in columns.by_role
                with suppress(InputError):  # The row is too broken to tell its line.
                    self._add_unjudged(_padded(cells, width, columns), columns)
                    keeps_line = True
                self._bad_rows.add(table.error(error.message, line), keeps_line)
                self._row_remarks.clear()
            while self._row_remarks:
                self.remarks[self._row_remarks.pop()].append((table, line))

    def build(self) -> Collection:
        shortest = min((len(r.lines) for r in self._runs.values() if r.has_good_rows), default=0)
        for name, run in list(self._runs.items()):
            if not run.has_good_rows and len(run.lines) < shortest:
                self._bad_rows.lose_lines(run.skipped_rows)  # Shifted cells have made up its name.
                for segment, translation, _ in self._runs.pop(name).lines:
                    self._builder.drop_if_bare(segment.source, translation)
        for name, run in self._runs.items():
            if run.lines:
                segments, translations, _ = zip(*run.lines, strict=True)
                self._builder.add_run(RunRecord(name, segments, translations))
        return self._builder.build()

    def _add(self, row: list[str], columns: Columns) -> None:
        cells = defaultdict(str, {role: unguarded(row[i]) for role, i in columns.by_role.items()})
        source, target = parse_sentence(cells["source"]), parse_sentence(cells["translation"])
        opinions = parse_opinions(cells["score"], cells["evaluator"])
        system, evaluator = parse_name(cells["system"]), opinions[0][1]
        is_exported = columns.is_export and not all(map(is_missing, cells.values()))
        is_bare = not (target or system or evaluator or is_exported)
        # A test set's blank line, scored in a queue's file: a total would have a label or decimals.
        is_blank_line = (
            len(columns.by_role) == 3 and not source and cells["score"].strip() in _WHOLE
        )
        if is_bare and not is_blank_line and (not source or is_total(source, cells["score"])):
            self._row_remarks.append("This row is a total or has no sentence, and was left out.")
            return
        if not source and not columns.is_export:
            self._row_remarks.append("This row has an empty source.")
        if cells[FAULT]:
            raise InputError(cells[FAULT])
        segment = Segment(source, parse_name(cells["document"]), parse_id(cells["segment"]))
        references = {
            name: parse_sentence(unguarded(row[i])) for name, i in columns.references.items()
        }
        items, marks = parse_items(cells["items"]), parse_reference_marks(cells["reference_marks"])
        origin = ""
        if system:
            repeat = self._runs[system].repeat(segment, target, evaluator)
            origin = origin_of(system, segment.document, segment.id or f"#{repeat + 1}")
        elif "system" in columns.by_role:
            self._row_remarks.append("This row names no system, so it is in no run.")
        judgements = [
            self._judgement(cells, opinion, origin, range(len(items)), columns.is_export)
            for opinion in opinions
        ]
        # Every cell is read by now, so that nothing of a bad row is added here.
        self.has_good_rows = True
        indexes = self._builder.add_source(source, items)
        self._builder.add_target(source, target)
        occurrence = self._runs[system].add(segment, target, evaluator) if system else None
        if any(references.values()):
            self._add_references(segment, references, occurrence)
        for mark in marks:
            self._builder.add_reference(source, target, mark)
        for judgement in filter(None, judgements):
            if judgement.verdicts:
                verdicts = tuple((indexes[item], verdict) for item, verdict in judgement.verdicts)
                judgement = replace(judgement, verdicts=verdicts)
            self._builder.add_judgement(source, target, judgement)

    def _add_unjudged(self, row: list[str], columns: Columns) -> None:
        """A skipped row stays a line of its run, so that the corrected file gives the same run."""
        cells = defaultdict(str, {role: unguarded(row[i]) for role, i in columns.by_role.items()})
        source, target = parse_sentence(cells["source"]), parse_sentence(cells["translation"])
        segment = Segment(source, parse_name(cells["document"]), parse_id(cells["segment"]))
        if not target and (not source or is_total(source, cells["score"])):
            return
        occurrence = None
        if system := parse_name(cells["system"]):
            evaluator = first_evaluator(cells["evaluator"])
            occurrence = self._runs[system].add(segment, target, evaluator)
            self._runs[system].skipped_rows += 1
            self._builder.add_target(source, target)
        references = {}
        for name, index in columns.references.items():
            with suppress(InputError):
                references[name] = parse_sentence(unguarded(row[index]))
        if any(references.values()):
            self._add_references(segment, references, occurrence)

    def _add_references(
        self, segment: Segment, references: Mapping[str, str], occurrence: int | None
    ) -> None:
        if occurrence is None:  # Without a run, only other ids or references show a repeat.
            known = self._occurrences[segment.source]
            occurrence = known.setdefault((segment, *references.values()), len(known))
        for name, text in references.items():
            if text:
                self._builder.add_reference(segment.source, text, ReferenceRecord(name, occurrence))

    def _judgement(
        self,
        cells: _Cells,
        opinion: tuple[str, str],
        origin: str,
        indexes: Sequence[int],
        is_export: bool,
    ) -> JudgementRecord | None:
        score_cell, evaluator = opinion
        score = self.scale.read(score_cell, is_export)
        verdicts = parse_verdicts(cells["verdicts"], indexes)
        if score is None:
            if verdicts or cells["comment"].strip():
                self._row_remarks.append("Without a score, its comment or verdicts were left out.")
            if cells["spans"].strip(" []"):
                self._row_remarks.append("Without a score, its spans were left out.")
            return None
        return JudgementRecord(
            score.value,
            evaluator,
            verdicts,
            time=self._if_legible(parse_time, cells["time"], "time is not in ISO 8601"),
            seconds=self._if_legible(parse_seconds, cells["seconds"], "duration is no number"),
            comment=parse_prose(cells["comment"]),
            origin=parse_name(cells["origin"]) or origin,
            spans=self._spans(cells, "spans", is_export),
            suggested=self._spans(cells, "suggested_spans", is_export),
            other_rounding=score.other_rounding,
        )

    def _spans(self, cells: _Cells, role: str, is_export: bool) -> tuple[Span, ...] | None:
        """Another tool's spans, in a form of its own, are no reason to refuse a score."""
        try:
            return parse_spans(cells[role], cells["source"], cells["translation"])
        except InputError as error:
            if is_export:
                raise
            self._first_span_fault = self._first_span_fault or error.message
            self._row_remarks.append(f"The spans were left out. {self._first_span_fault}")
            return None

    def _if_legible(self, parse: Callable[[str], _Value], cell: str, fault: str) -> _Value | None:
        """A date in some local form is no reason to refuse a score."""
        try:
            return parse(cell)
        except InputError:
            self._row_remarks.append(f"The {fault}, and was left out.")
            return None


def is_total(source: str, score: str) -> bool:
    return bool(score.strip()) and source.lower().rstrip(":") in _TOTALS


def _padded(cells: list[str], width: int, columns: Columns) -> list[str]:
    if extra := next((cell for cell in cells[width:] if cell.strip()), None):
        raise InputError(
            f"This row has more cells than the header, such as {quoted(extra)}. "
            "Put a cell that holds the delimiter in quotation marks."
        )
    if len(cells) <= max(columns.by_role["source"], columns.by_role["translation"]):
        raise InputError(
            "This row lacks the cell for its source or translation. Add it, delete the row, "
            "or put a cell that holds a line break in quotation marks."
        )
    return cells + [""] * (width + 1 - len(cells))
