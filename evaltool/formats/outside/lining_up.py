"""Which row of a file belongs to which line of a run: by texts, by ids, or else by order."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import replace

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.builder import with_repeats
from evaltool.formats.outside.score_rows import ScoreRow
from evaltool.records import RunRecord
from evaltool.text.normalize import normalize

Lined = list[ScoreRow | None]  # For each line of the run.


def _has_texts(rows: Sequence[ScoreRow]) -> bool:
    return any(row.source is not None or row.translation is not None for row in rows)


def lined_up(file: str, rows: Sequence[ScoreRow], run: RunRecord) -> Lined:
    if _has_texts(rows):
        return _checked_by_texts(file, rows, run)
    if all(row.segment for row in rows):
        return _by_ids(file, rows, run)
    if len(rows) != len(run.segments):
        rows = [row for row in rows if not row.is_blank]
    _check_count(file, rows, run)
    return list(rows)


def by_texts(rows: Sequence[ScoreRow], run: RunRecord) -> Lined:
    with_sources = any(row.source is not None for row in rows)
    with_translations = any(row.translation is not None for row in rows)

    def key(source: str | None, translation: str | None) -> Hashable:
        return (
            with_sources and _unmarked(source or ""),
            with_translations and translation and _unmarked(translation),
        )

    lines = zip(run.segments, run.translations, strict=True)
    own = [key(segment.source, translation) for segment, translation in lines]
    return _by_keys(rows, [key(row.source, row.translation) for row in rows], own)


def fits_texts(rows: Sequence[ScoreRow], run: RunRecord) -> bool:
    """A file may have more lines than the run, or fewer. Both at once means another output."""
    lined = by_texts(rows, run)
    return None not in lined or not _strays(rows, lined)


def _unmarked(text: str) -> str:
    """Other tools take a file's byte-order mark for the start of its first sentence."""
    return normalize(text.lstrip("\ufeff")) if text.startswith("\ufeff") else text


def _with_spans_in(translation: str, row: ScoreRow | None) -> ScoreRow | None:
    """The row's translation may differ from the run's by a byte-order mark."""
    if not (row and row.spans and (shift := len(translation) - len(row.translation or ""))):
        return row
    spans = []
    for each in row.spans:
        start, end = max(each.span.start + shift, 0), each.span.end + shift
        if start < end:
            spans.append(replace(each, span=replace(each.span, start=start, end=end)))
    return replace(row, spans=tuple(spans))


def _strays(rows: Sequence[ScoreRow], used: Sequence[ScoreRow | None]) -> list[ScoreRow]:
    """The rows whose texts no line has."""
    known = {(row.source, row.translation) for row in used if row}
    return [row for row in rows if (row.source, row.translation) not in known]


def _by_keys(rows: Sequence[ScoreRow], keys: Sequence[Hashable], own: Sequence[Hashable]) -> Lined:
    """A repeated line takes the next row with its key, or else the last."""
    given = defaultdict(list)
    for key, row in zip(keys, rows, strict=True):
        given[key].append(row)
    return [
        given[key][min(repeat, len(given[key]) - 1)] if key in given else None
        for key, repeat in with_repeats(own)
    ]


def _checked_by_texts(file: str, rows: Sequence[ScoreRow], run: RunRecord) -> Lined:
    lined = by_texts(rows, run)
    if None in lined and (unknown := _strays(rows, lined)):
        text = unknown[0].translation or unknown[0].source or ""
        raise InputError(
            f"The run {quoted(run.name)} has no line with this row's texts ({quoted(text, 40)}). "
            f"That holds for {len(unknown):,} of {counted(len(rows), 'rows')}. Choose the run "
            "that was scored, or score this run's own text.",
            file,
            unknown[0].line,
        )
    return list(map(_with_spans_in, run.translations, lined))


def _by_ids(file: str, rows: Sequence[ScoreRow], run: RunRecord) -> Lined:
    with_documents = all(row.document for row in rows) and any(s.document for s in run.segments)
    keys = [(with_documents and row.document, row.segment) for row in rows]
    own = [(with_documents and each.document, each.id) for each in run.segments]
    known, is_as_long = set(own), len(keys) == len(own)
    if known.issuperset(keys) or (known.issubset(keys) and not is_as_long):
        return _by_keys(rows, keys, own)
    numbered = {int(row.segment): row for row in rows if _is_line_number(row.segment)}
    if len(numbered) == len(rows):
        _check_count(file, rows, run)
        first = min(numbered)
        if max(numbered) - first == len(rows) - 1:
            return [numbered[first + at] for at in range(len(rows))]
    stray = next(row for row, key in zip(rows, keys, strict=True) if key not in known)
    raise InputError(
        f"The run {quoted(run.name)} has no segment {quoted(stray.segment)}. Use its ids, or "
        "number all of its lines once each, or give the translations.",
        file,
        stray.line,
    )


def _is_line_number(text: str) -> bool:
    return text.isdecimal() and len(text) < 10


def _check_count(file: str, rows: Sequence[ScoreRow], run: RunRecord) -> None:
    length = len(run.segments)
    if len(rows) != length:
        raise InputError(
            f"This makes {counted(len(rows), 'scores')} for the {counted(length, 'lines')} of the "
            f"run {quoted(run.name)}. Give one for each line, and None for a missing one.",
            file,
            rows[-1].line,
        )
