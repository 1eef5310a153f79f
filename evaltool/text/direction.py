"""Which way a sentence runs."""

import regex

_HEBREW = "\u0590"  # No letter below it runs from the right.
_LETTER = regex.compile(r"\p{Bidi_Class=L}")
_RIGHT_TO_LEFT = regex.compile(r"[\p{Bidi_Class=R}\p{Bidi_Class=AL}]")


def direction(text: str) -> str:
    """For HTML's `dir`. "auto" goes by the first letter, and so fails for "Google …" in Arabic."""
    first = not text.isascii() and max(text) >= _HEBREW and _RIGHT_TO_LEFT.search(text)
    if not first or not _LETTER.search(text, 0, first.start()):
        return "auto"
    return "rtl" if len(_RIGHT_TO_LEFT.findall(text)) > len(_LETTER.findall(text)) else "auto"
