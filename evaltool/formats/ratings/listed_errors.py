"""Error spans as other tools list them. Errors carry no place: the reader adds it."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from evaltool.analysis.spans.penalties import WEIGHTED_SEVERITIES
from evaltool.errors import quoted
from evaltool.formats.ratings.json_values import JsonObject, as_list, as_object, as_text, text_at
from evaltool.formats.spans import parse_severity, parse_side, placed
from evaltool.formats.values import parse_count, parse_name
from evaltool.records import Side, Span
from evaltool.text.normalize import normalize

_NO_ERROR = ("no-error", "no error", "no_error")
_KNOWN_SEVERITIES = (*WEIGHTED_SEVERITIES, "neutral")


def placed_errors(
    errors: object, source: str, translation: str, counts_line_feeds: bool = True
) -> tuple[Span, ...] | None:
    """In the normalized texts. None if there is no list, as nobody was asked for one."""
    if errors is None or errors == "":
        return None
    if errors in ([], "[]"):
        return ()
    counted = translation if counts_line_feeds else translation.replace("\n", "")
    spans = parse_errors(as_list(errors, "errors"), source, counted)
    if counted != translation:
        spans = [_with_line_feeds(span, translation) for span in spans]
    return tuple(placed(span, source, translation) for span in spans)


def parse_errors(
    errors: Iterable[object], source: str, translation: str, side: Side = Side.TRANSLATION
) -> list[Span]:
    """In code points of the texts as the file has them."""
    spans = (_span(as_object(error, "error"), source, translation, side) for error in errors)
    return [span for span in spans if span.severity not in _NO_ERROR]


def note_unknown_severities(spans: Iterable[Span], file: str, notes: list[str]) -> None:
    """For scores that follow from the spans."""
    unknown = Counter(span.severity for span in spans if span.severity not in _KNOWN_SEVERITIES)
    if unknown:
        listed = ", ".join(f"{quoted(name)} ({count:,})" for name, count in unknown.most_common(10))
        notes.append(
            f"{file}: Errors of an unknown severity cost nothing: {listed}. "
            "If they should, call them minor, major or critical."
        )


def marked_units(error: JsonObject) -> tuple[int, int] | None:
    """The first and the last UTF-16 unit of a mark that was made in a browser."""
    ends = text_at(error, "start_i", "startIndex"), text_at(error, "end_i", "endIndex")
    if not ends[0] or "missing" in ends:
        return None
    first, last = sorted(map(parse_count, ends))
    return first, last


def _with_line_feeds(span: Span, translation: str) -> Span:
    if span.side is Side.SOURCE:
        return span
    places = [at for at, character in enumerate(translation) if character != "\n"]
    start, last = (
        places[at] if 0 <= at < len(places) else max(at, len(translation))
        for at in (span.start, span.end - 1)
    )
    return replace(span, start=start, end=last + 1 if span.start != span.end else start)


def _span(error: JsonObject, source: str, translation: str, side: Side) -> Span:
    severity = parse_severity(text_at(error, "severity")) or "undecided"
    side = parse_side(text_at(error, "side") or side)
    text = source if side is Side.SOURCE else translation
    place = _at_words(_offsets(error, text), text_at(error, "term", "text", "span"), text)
    if place is None:
        place, side = (len(translation), len(translation)), Side.TRANSLATION
    return Span(*place, severity, _category(error), side)


def _offsets(error: JsonObject, text: str) -> tuple[int, int] | None:
    """The keys tell how a tool counts. None for an omission, or an error without a place."""
    if text_at(error, "start"):
        return parse_count(text_at(error, "start")), parse_count(text_at(error, "end"))
    if not (units := marked_units(error)):
        return None
    first, last = (_code_point_at(text, unit) for unit in units)
    return (first, min(last + 1, len(text))) if first < len(text) else None


def _code_point_at(text: str, unit: int) -> int:
    """A browser counts in UTF-16 units, of which an emoji has two."""
    return len(text.encode("utf-16-le")[: 2 * unit].decode("utf-16-le", "ignore"))


def _at_words(place: tuple[int, int] | None, words: str, text: str) -> tuple[int, int] | None:
    """Where an error quotes its words, they count for more than its offsets."""
    if not words.strip() or (place and normalize(text[slice(*place)]) == normalize(words)):
        return place
    start = place[0] if place else 0
    found = (match.span() for match in re.finditer(re.escape(words), text))
    return min(found, key=lambda each: abs(each[0] - start), default=place)


def _category(error: JsonObject) -> str:
    main = next(filter(None, map(error.get, ("category", "error_category", "error_type"))), None)
    levels = main if isinstance(main, list) else [main]
    names = [as_text(each, "category") for each in levels]
    names.append(text_at(error, "subcategory", "error_subcategory"))
    return parse_name("/".join(filter(None, names)))
