"""How well a browser's marks fit a text, as evidence that they were made in that text."""

import re
import unicodedata
from enum import IntEnum

from evaltool.errors import InputError
from evaltool.formats.ratings.json_values import as_list, as_object
from evaltool.formats.ratings.listed_errors import marked_units

Mark = tuple[int, int]  # Its first and its last UTF-16 unit.
_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")
_LONGEST_WORDS = 20  # On average. Beyond that, the script has no spaces.


class Fit(IntEnum):
    """About the log of how much likelier that is in the right text than in another.

    In a public ESA campaign, 79 % of the marks cover whole words. In other texts 10 % would, and
    32 % would lie outside.
    """

    OUTSIDE = -3
    CUTS_A_WORD = -1
    UNKNOWN = 0
    WHOLE_WORDS = 2


def marks_in(errors: object) -> list[Mark]:
    """Nothing of a bad list, which its reader reports."""
    try:
        marks = [marked_units(as_object(each, "error")) for each in as_list(errors, "errors")]
    except InputError:
        return []
    return [mark for mark in marks if mark]


def in_units(text: str) -> str:
    """With one character for each UTF-16 unit."""
    return _TWO_UNITS.sub("\ufffd\ufffd", text)


def fit_of(mark: Mark, units: str) -> Fit:
    first, last = mark
    if first == len(units):  # An omission.
        return Fit.UNKNOWN
    if last > len(units):
        return Fit.OUTSIDE
    if not (_is_inside_word(units, first) or _is_inside_word(units, last + 1)):
        return Fit.WHOLE_WORDS
    return Fit.CUTS_A_WORD if len(units) < _LONGEST_WORDS * units.count(" ") else Fit.UNKNOWN


def _is_inside_word(units: str, place: int) -> bool:
    around = units[max(place - 1, 0) : place + 1]
    return len(around) == 2 and all(unicodedata.category(each)[0] in "LMN" for each in around)
