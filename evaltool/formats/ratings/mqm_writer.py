"""Writes the judgements that have spans as Google's MQM table: one row for each error."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from evaltool.analysis.origins import origins_of_lines
from evaltool.errors import InputError, quoted
from evaltool.formats.tables.rows import guarded_unquoted
from evaltool.records import SETTLED, Collection, JudgementRecord, Side, Span

_HEADINGS = "system doc doc_id seg_id rater source target category severity comment"
_NO_ERROR = "No-error"
_NO_SYSTEM = "none"

_Pair = tuple[str, str]  # Source and translation.


class _Line(NamedTuple):
    system: str
    document: str
    segment: str


def write_mqm(collection: Collection) -> bytes:
    ratings = _ratings_by_line(collection)
    if not ratings:
        raise InputError(
            "No judgement here has error spans, and MQM ratings hold nothing else. "
            "Choose another format."
        )
    rows = [_HEADINGS.split()]
    segments: dict[str, dict[str, int]] = defaultdict(dict)
    for (line, pair), judgements in ratings.items():
        _check_no_marks(pair)
        numbers = segments[line.document]
        in_document = numbers.setdefault(line.segment, len(numbers) + 1)
        place = [line.system, line.document, str(in_document), line.segment]
        raters: Counter[str] = Counter()
        for judgement in judgements:
            rater = judgement.evaluator
            raters[rater] += 1
            if raters[rater] > 1:  # Under one name, the two would be read as one rating.
                rater = f"{rater} ({raters[rater]})".strip()
            rows += ([*place, rater, *cells] for cells in _errors(judgement, *pair))
    return "".join("\t".join(map(guarded_unquoted, row)) + "\n" for row in rows).encode()


def _ratings_by_line(collection: Collection) -> dict[tuple[_Line, _Pair], list[JudgementRecord]]:
    """An imported rating goes to its own line, and any other to each line with its translation."""
    lines: dict[_Pair, list[_Line]] = defaultdict(list)
    by_origin: dict[tuple[str, _Pair], _Line] = {}
    ratings: dict[tuple[_Line, _Pair], list[JudgementRecord]] = {}
    for run in collection.runs:
        origins = origins_of_lines(run, run.name)
        own = zip(run.segments, run.translations, origins, strict=True)
        for number, (segment, translation, origin) in enumerate(own, 1):
            pair = (segment.source, translation)
            line = _Line(run.name, segment.document, segment.id or str(number))
            lines[pair].append(line)
            by_origin[origin, pair] = line
            ratings[line, pair] = []  # Keeps the order of the runs.
    for number, (pair, judgements) in enumerate(_with_spans(collection), 1):
        for judgement in judgements:
            origin = judgement.origin
            found = by_origin.get((origin, pair)) or _line_in(origin, number)
            elsewhere = lines.get(pair) or [_Line(_NO_SYSTEM, "", str(number))]
            for line in [found] if found else elsewhere:
                ratings.setdefault((line, pair), []).append(judgement)
    return {key: judgements for key, judgements in ratings.items() if judgements}


def _with_spans(collection: Collection) -> Iterator[tuple[_Pair, list[JudgementRecord]]]:
    for source in collection.sources:
        for target in source.targets:
            if judgements := [each for each in target.judgements if each.spans is not None]:
                yield (source.text, target.text), judgements


def _line_in(origin: str, number: int) -> _Line | None:
    """For a rating whose run was renamed or deleted. `number` stands in for a missing id."""
    if origin == SETTLED or "/" not in origin:
        return None
    system, *document, segment = origin.split("/")
    if segment.startswith("#"):
        segment = f"{number}{segment}"
    return _Line(system, "/".join(document), segment)


def _errors(judgement: JudgementRecord, source: str, translation: str) -> list[list[str]]:
    rows = [_error(span, source, translation) for span in judgement.spans or ()]
    first, *others = rows or [[source, translation, _NO_ERROR, _NO_ERROR]]
    return [[*first, " ".join(judgement.comment.split())], *([*row, ""] for row in others)]


def _error(span: Span, source: str, translation: str) -> list[str]:
    if span.side is Side.SOURCE:
        source = _marked(source, span)
    elif span.start < len(translation):
        translation = _marked(translation, span)
    else:
        translation += "<v> </v>"  # As Google's raters mark what is missing at the end.
    return [source, translation, span.category, span.severity.capitalize()]


def _marked(text: str, span: Span) -> str:
    return f"{text[: span.start]}<v>{text[span.start : span.end]}</v>{text[span.end :]}"


def _check_no_marks(pair: _Pair) -> None:
    for text in pair:
        if "<v>" in text or "</v>" in text:
            raise InputError(
                f"{quoted(text)} holds <v> or </v>, which MQM ratings cannot tell from a mark. "
                "Choose another format, or export a selection without it."
            )
