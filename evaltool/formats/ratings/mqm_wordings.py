"""The text of a sentence that several rows of an MQM file give, each in its own way."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from evaltool.errors import InputError, quoted
from evaltool.formats.values import parse_sentence

_SPAN_TAG = re.compile("</?v>")


class OtherSegment(InputError):
    """A row whose segment id cannot be its own, unless its source is what is wrong."""

    def __init__(self, earlier: str) -> None:
        super().__init__(
            f"An earlier row of this system and segment has another source, {quoted(earlier)}. "
            "Give each segment an id of its own."
        )
        self.earlier = earlier


@dataclass(slots=True, eq=False)
class Wording:
    """The text of a sentence that several rows give, each with its own span."""

    text: str
    has_span: bool
    raw: str

    @classmethod
    def of(cls, cell: str) -> "Wording":
        raw = _SPAN_TAG.sub("", cell)
        return cls(parse_sentence(raw), raw != cell, raw)

    def agrees_with(self, cell: str) -> bool:
        """Marking a span may have moved white space, so a row without one is trusted more."""
        raw = _SPAN_TAG.sub("", cell)
        text = self.text if raw == self.raw else parse_sentence(raw)
        if text != self.text and _letters(text) != _letters(self.text):
            return False
        if self.has_span and raw == cell:
            self.text, self.has_span, self.raw = text, False, raw
        return True


Votes = dict[Wording, set[str]]  # The raters who give each wording.


def most_given(votes: Votes) -> str:
    """A rater may have typed a correction into the text, most likely where they marked it."""
    return max(votes, key=lambda wording: (len(votes[wording]), not wording.has_span)).text


def wording_among(known: Iterable[Wording], cell: str) -> Wording:
    for wording in known:
        if wording.agrees_with(cell):
            return wording
    return Wording.of(cell)


def is_first(wording: Wording, votes: Votes) -> bool:
    return wording is next(iter(votes))


def check_same_segment(source: str, earlier: str) -> None:
    """A rater's edit leaves much of a text as it was."""
    one, other = ({text[i : i + 4] for i in range(len(text) - 3)} for text in (source, earlier))
    if 3 * len(one & other) < min(len(one), len(other)):
        raise OtherSegment(earlier)


def _letters(text: str) -> str:
    return text.replace(" ", "")
