"""Cut a source into information items, and tell one item from another."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from evaltool.text.tokenize import token_spans, words

# An item means the same as long as it has the same words at the same place in its source.
ItemKey = tuple[int, str]

_CLAUSE_ENDS = frozenset(",;:.!?…，；：。！？、،؛؟।")
_SHORTEST_SUGGESTED = 2  # Words.


def item_keys(source: str, items: Iterable[str]) -> list[ItemKey]:
    """Each item with its offset in the source, or a negative number if it is no quotation."""
    keys: list[ItemKey] = []
    searched = 0
    for text in items:
        start = source.find(text, searched)
        if start < 0:
            start = source.find(text)
        if start >= 0:
            searched = start + len(text)
        while (start, text) in keys:
            start = min(start, 0) - 1
        keys.append((start, text))
    return keys


def word_starts(source: str) -> list[int]:
    """The offsets at which a new item may start: after a space, or between unspaced words."""
    starts = []
    for (before, end), (start, _) in pairwise(token_spans(source, words(source))):
        unspaced_word = source[start].isalnum() and not source[start].isascii()
        if start > end or (unspaced_word and not source[before].isascii()):
            starts.append(start)
    return starts


def suggest_cuts(source: str) -> list[int]:
    """Cuts at the ends of clauses, leaving no item of a single word."""
    starts = word_starts(source)
    cuts, last = [], 0
    for count, start in enumerate(starts, 1):
        long_enough = min(count - last, len(starts) + 1 - count) >= _SHORTEST_SUGGESTED
        if long_enough and source[:start].rstrip()[-1] in _CLAUSE_ENDS:
            cuts.append(start)
            last = count
    return cuts


def cut(source: str, cuts: Sequence[int]) -> list[str]:
    pieces = (source[start:end].strip() for start, end in pairwise([0, *sorted(cuts), None]))
    return [piece for piece in pieces if piece]
