"""Error spans as files give them. Errors carry no place: the reader adds it."""

from dataclasses import replace

from evaltool.analysis.spans.penalties import WEIGHTED_SEVERITIES
from evaltool.errors import InputError, quoted
from evaltool.formats.tables.headings import heading_key
from evaltool.formats.values import parse_name
from evaltool.records import Side, Span
from evaltool.text.normalize import normalize
from evaltool.text.offsets import moved_offsets


def placed(span: Span, source: str, translation: str, words: str | None = None) -> Span:
    """A span that counts in the texts as the file has them, moved to the normalized ones.

    `words` are what it marks, if the file says so. With them, it also finds its place in a text
    that an editor has padded or decomposed since, and notices any other change.
    """
    raw = source if span.side is Side.SOURCE else translation
    sentence = normalize(raw)
    if (
        words is not None
        and span.start <= span.end <= len(sentence)
        and _marks(span, sentence, words)
    ):
        return span
    _check_inside(span, raw)
    if words is None and raw == sentence:
        return span
    start, end = moved_offsets(raw, span.start, span.end, sentence)
    moved = replace(span, start=start, end=end)
    if words is not None and not _marks(moved, sentence, words):
        raise InputError(
            f"The span from {span.start} to {span.end} marks {quoted(sentence[start:end])}, and "
            f"not its text {quoted(words)}. Restore the {span.side}, or mend the span."
        )
    return moved


def _marks(span: Span, sentence: str, words: str) -> bool:
    return normalize(sentence[span.start : span.end]) == normalize(words)


def _check_inside(span: Span, text: str) -> None:
    if not 0 <= span.start <= span.end <= len(text):
        raise InputError(
            f"The span from {span.start} to {span.end} does not lie in the {span.side}, whose "
            f"length is {len(text):,}. Count code points from 0, and end after the last one."
        )


def parse_side(text: str) -> Side:
    try:
        return Side(text.strip().lower() or Side.TRANSLATION)
    except ValueError:
        raise InputError(f"{quoted(text)} is not a side. Use {' or '.join(Side)}.") from None


def parse_severity(text: str) -> str:
    key = heading_key(text)
    return key if key in WEIGHTED_SEVERITIES else parse_name(text.lower())


def marked_offsets(cell: str, sentence: str, tag: str) -> tuple[int, int]:
    """From the first mark to the last. One that is not closed runs to the end."""
    opening, closing = f"<{tag}>", f"</{tag}>"

    def bare(text: str) -> str:
        return text.replace(opening, "").replace(closing, "")

    last = cell.rfind(closing)
    start = len(bare(cell[: cell.index(opening)]))
    end = len(bare(cell[:last] if last > cell.rfind(opening) else cell))
    return moved_offsets(bare(cell), start, end, sentence)
