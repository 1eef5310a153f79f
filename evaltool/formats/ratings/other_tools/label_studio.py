"""Label Studio's exports, as score tables whose answers are taken out of their JSON."""

import json
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from evaltool.errors import counted, quoted
from evaltool.formats.encoding.decoding import NOT_TEXT
from evaltool.formats.file_format import FileFormat, TableLayout
from evaltool.formats.options import ReadOptions, UnclearColumns
from evaltool.formats.ratings import score_table
from evaltool.formats.ratings.other_tools.label_studio_json import FLAT_KEYS, has_tasks, read_tables
from evaltool.formats.ratings.score_table_reader import read_score_tables
from evaltool.formats.ratings.sheets import wide_sheet
from evaltool.formats.tables.columns import index_of
from evaltool.formats.tables.headings import heading_key, role_of
from evaltool.formats.tables.rows import Row, Table
from evaltool.records import PERFECT, Collection

_KINDS = ("rating", "number", "choices", "text")
_OTHER = "other"  # Such as labels on spans.
_NUMBERED_CHOICE = re.compile(r"([0-9]+)\s*(?:[-–:.)=(]\s*|\s)[^\W\d].*", re.S)  # "4 - good"
_BOOKKEEPING = ("annotationid", "createdat", "updatedat", "leadtime", "wascancelled")
_TEXT_ROLES = ("source", "translation", "reference")


class _Answer(NamedTuple):
    kind: str  # Empty for a cell that is no answer in JSON.
    text: str


def _read(tables: Sequence[Table], notes: list[str], options: ReadOptions) -> Collection:
    export = _Export(tables, options)
    layout, own_notes = wide_sheet.FORMAT.layout, list[str]()
    table, scores = export.score_table([]), export.of_kind("rating", "number", "choices")
    if len(scores) > 1 and layout and layout.fits([table], options):  # A question for each system.
        collection = layout.read([export.score_table(scores)], own_notes, options)
    else:
        scores = export.score_column()
        named = {"evaluator": "annotator"} | ({"score": str(scores[0] + 1)} if scores else {})
        named |= {role: name for role, name in options.columns.items() if name.strip()}
        own_options = replace(options, columns=named)
        collection = read_score_tables([export.score_table(scores)], own_notes, own_options)
    if options.columns.get("score") != "-":
        has_doubt = any("--scale 1-5" in note for note in own_notes)
        own_notes += [str(table.error(each)) for each in export.remarks(scores, has_doubt)]
    notes += own_notes
    return collection


class _Export:
    def __init__(self, tables: Sequence[Table], options: ReadOptions) -> None:
        self._table, self._options = tables[0], options
        self._headings = self._table.headings
        self._places = {heading_key(each): index for index, each in enumerate(self._headings)}
        self._kinds: dict[int, str] = {}  # Of each column that holds a question's answers.
        self._rows: list[Row] = []
        self._cancelled = 0
        for table in tables:
            for line, cells in table.rows:
                self._rows.append((line, self._plain(cells)))

    def score_column(self) -> list[int]:
        """The one that the user named, or the only question that may be a score, or none."""
        if name := self._options.columns.get("score", "").strip():
            return [] if (index := index_of(self._headings, name)) is None else [index]
        questions = self.of_kind("rating", "number") or self.of_kind("choices")
        usual = [index for index in questions if role_of(self._headings[index]) == "score"]
        if len(chosen := usual or questions) > 1:
            raise UnclearColumns(
                f"It has several questions: {self._listed(questions)}. Name the one that is the "
                "score (--score-column).",
                self._table.file,
                self._headings,
                {"score": str(chosen[0] + 1)},
            )
        if chosen:
            return chosen
        # CSV and JSON-MIN have a single choice as bare text.
        bare = [index for index, each in enumerate(self._headings) if role_of(each) == "score"]
        return bare if len(bare) == 1 else []

    def score_table(self, scores: Sequence[int]) -> Table:
        """The columns keep their numbers. Those of the time, duration and comment are added."""
        named = {index_of(self._headings, name) for name in self._options.columns.values()}
        comments = [
            index
            for index, role in enumerate(map(role_of, self._headings))
            if (self._kinds.get(index) == "text" or role == "comment")
            and index not in named
            and role not in _TEXT_ROLES
        ]
        added = ["time", "seconds", "comment"]
        headings = [
            f"task {heading}" if role_of(heading) in added and index not in named else heading
            for index, heading in enumerate(self._headings)
        ]
        spent = {*comments, *(self._places[key] for key in _BOOKKEEPING if key in self._places)}
        rows = (
            (line, _without(self._row(cells, scores, comments), spent - named))
            for line, cells in self._rows
        )
        return replace(self._table, headings=headings + added, rows=rows)

    def remarks(self, scores: Sequence[int], has_doubt: bool) -> list[str]:
        remarks = []
        if self._cancelled:
            remarks.append(f"Left out: {counted(self._cancelled, 'cancelled annotations')}.")
        if unread := [i for i, kind in self._kinds.items() if kind != "text" and i not in scores]:
            remarks.append(
                f"The answers to {self._listed(unread)} were not read. To take a question as the "
                "score, name it (--score-column)."
            )
        has_stars = any(self._kinds.get(index) == "rating" for index in scores)
        if has_stars and not (self._options.scale or has_doubt):
            remarks.append(
                f"It does not say how many stars there were, so they were read as scores out of "
                f"{PERFECT}. If there were five, name the scale (--scale 1-5)."
            )
        return remarks

    def _plain(self, cells: list[str]) -> list[str]:
        """The cells with each answer as text."""
        cells = cells + [""] * (len(self._headings) - len(cells))
        self._cancelled += self._is_cancelled(cells)
        for index, cell in enumerate(cells[: len(self._headings)]):
            if cell.startswith(("[", "{")) and (answer := _answer(cell)).kind:
                cells[index] = answer.text
                self._kinds.setdefault(index, answer.kind)
        return cells

    def _is_cancelled(self, cells: Sequence[str]) -> bool:
        return self._cell(cells, "wascancelled").lower() in ("true", "1")

    def _row(self, cells: list[str], scores: Sequence[int], comments: Sequence[int]) -> list[str]:
        """A cancelled annotation leaves its sentences unjudged."""
        is_cancelled = self._is_cancelled(cells)
        for score in scores:
            numbered = _NUMBERED_CHOICE.fullmatch(cells[score].strip())
            if numbered and numbered[0].casefold() not in self._options.scale.casefold():
                cells[score] = numbered[1]
            if is_cancelled:
                cells[score] = ""
        if (author := self._cell(cells, "annotator")).endswith(".0"):  # From pandas.
            cells[self._places["annotator"]] = author.removesuffix(".0")
        time = self._cell(cells, "updatedat") or self._cell(cells, "createdat")
        comment = "" if is_cancelled else "\n".join(filter(None, (cells[i] for i in comments)))
        width = len(self._headings)
        return [*cells[:width], time, self._cell(cells, "leadtime"), comment, *cells[width:]]

    def _cell(self, cells: Sequence[str], key: str) -> str:
        return cells[self._places[key]].strip() if key in self._places else ""

    def of_kind(self, *kinds: str) -> list[int]:
        return sorted(index for index, kind in self._kinds.items() if kind in kinds)

    def _listed(self, columns: Sequence[int]) -> str:
        return ", ".join(quoted(self._headings[index], 30) for index in columns[:20])


def _without(cells: list[str], spent: set[int]) -> list[str]:
    """What went into the added columns must not look like data that was not read."""
    return ["" if index in spent else cell for index, cell in enumerate(cells)]


@lru_cache(maxsize=200)  # A rating has few values.
def _answer(cell: str) -> _Answer:
    """Of a cell such as [{"rating": 4}] or {"choices": ["good", "fluent"]}."""
    try:
        parsed = json.loads(cell, parse_int=str, parse_float=str, strict=False)
    except (ValueError, RecursionError):
        return _Answer("", cell)
    values = parsed if isinstance(parsed, list) else [parsed]
    if not (values and all(isinstance(each, dict) for each in values)):
        return _Answer("", cell)
    kind = next((kind for kind in _KINDS if all(each.keys() == {kind} for each in values)), "")
    given = [each[kind] for each in values] if kind else []
    texts = [text for each in given for text in (each if isinstance(each, list) else [each])]
    if not kind or not all(
        isinstance(x, str | None) and not NOT_TEXT.search(x or "") for x in texts
    ):
        return _Answer(_OTHER if isinstance(parsed, list) else "", cell)
    return _Answer(kind, ("\n" if kind == "text" else " + ").join(filter(None, texts)))


FORMAT = FileFormat(
    name="label-studio",
    label="Label Studio's exports",
    recognizes=lambda start: has_tasks(start) or start.json_keys >= FLAT_KEYS,
    read_tables=read_tables,
    layout=TableLayout(
        fits=lambda tables, options: (
            set(map(heading_key, FLAT_KEYS)).issubset(map(heading_key, tables[0].headings))
            and all(table.headings == tables[0].headings for table in tables)
        ),
        read=_read,
    ),
    names_systems=lambda start: has_tasks(start) or score_table.names_systems(start),
)
