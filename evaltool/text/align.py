"""Word edit distance, and the edits between two sentences."""

from collections.abc import Sequence
from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

Tokens = Sequence[str]

_LONGEST_WITH_MOVES = 500  # Tokens. The search is too slow for a page beyond that.
_TAKEN_OLD, _TAKEN_NEW = "\0", "\1"  # Equal to no token, nor to each other.


class Mark(StrEnum):
    EQUAL = "equal"
    INSERT = "insert"
    DELETE = "delete"
    SUBSTITUTE = "substitute"
    MOVE = "move"


_MARKS = {
    "equal": Mark.EQUAL,
    "insert": Mark.INSERT,
    "delete": Mark.DELETE,
    "replace": Mark.SUBSTITUTE,
}


class Edit(NamedTuple):  # A page makes hundreds, and a frozen dataclass is slow to make.
    """What happens to a stretch of tokens on the way from the old sentence to the new."""

    mark: Mark
    old: range
    new: range


def distance(old: Tokens, new: Tokens) -> int:
    return Levenshtein.distance(old, new)


def align(old: Tokens, new: Tokens) -> list[Edit]:
    """A cheapest way to turn `old` into `new`, covering both from left to right."""
    return [
        Edit(_MARKS[tag], range(old_start, old_end), range(new_start, new_end))
        for tag, old_start, old_end, new_start, new_end in Levenshtein.opcodes(old, new).as_list()
    ]


def align_with_moves(old: Tokens, new: Tokens) -> list[Edit]:
    """Like `align`, for the eye: a block that only moved is a MOVE where it left and arrived.

    Moves do not shorten the distance, which stays the paper's.
    """
    edits = align(old, new)
    moves = _moves(old, new, edits)
    if not moves:
        return edits
    old_rest = sorted(set(range(len(old))).difference(*[move.old for move in moves]))
    new_rest = sorted(set(range(len(new))).difference(*[move.new for move in moves]))
    rest = align([old[index] for index in old_rest], [new[index] for index in new_rest])

    steps: list[Edit] = []
    old_at = new_at = 0

    def advance(mark: Mark, old_end: int, new_end: int) -> None:
        nonlocal old_at, new_at
        if old_end == old_at and new_end == new_at:
            return
        if steps and steps[-1].mark is mark and mark is not Mark.MOVE:
            previous = steps.pop()
            old_at, new_at = previous.old.start, previous.new.start
        steps.append(Edit(mark, range(old_at, old_end), range(new_at, new_end)))
        old_at, new_at = old_end, new_end

    old_gaps, new_gaps = _gaps(old_rest), _gaps(new_rest)
    for edit in rest:
        # An edit is cut wherever a moved block was taken out of it.
        cuts = {0, max(len(edit.old), len(edit.new))}
        cuts.update([gap - edit.old.start for gap in old_gaps if gap in edit.old])
        cuts.update([gap - edit.new.start for gap in new_gaps if gap in edit.new])
        for offset, end in pairwise(sorted(cuts)):
            if edit.old:
                advance(Mark.MOVE, old_rest[edit.old[offset]], new_at)
            if edit.new:
                advance(Mark.MOVE, old_at, new_rest[edit.new[offset]])
            old_size, new_size = len(edit.old[offset:end]), len(edit.new[offset:end])
            advance(edit.mark, old_at + old_size, new_at + new_size)
    advance(Mark.MOVE, len(old), new_at)
    advance(Mark.MOVE, old_at, len(new))
    return steps


def _gaps(indexes: list[int]) -> list[int]:
    return [at for at in range(1, len(indexes)) if indexes[at] != indexes[at - 1] + 1]


def _moves(old: Tokens, new: Tokens, edits: list[Edit]) -> list[Edit]:
    """Blocks that both sentences have, in another order."""
    if max(len(old), len(new)) > _LONGEST_WITH_MOVES:
        return []
    gone: set[str] = set()
    came: set[str] = set()
    for mark, was, now in edits:
        if mark is not Mark.EQUAL:
            gone.update(old[was.start : was.stop])
            came.update(new[now.start : now.stop])
    if not any(token[0].isalnum() for token in gone & came):
        return []

    # With one character for each token, the search for a block is a fast substring search.
    letters = {token: chr(code) for code, token in enumerate({*old, *new}, 2)}
    old_free, new_free = _without_ordered_blocks(
        "".join([letters[token] for token in old]), "".join([letters[token] for token in new])
    )
    moves: list[Edit] = []
    while not set(old_free).isdisjoint(new_free):
        was, now = _longest_block(old_free, new_free)
        if _is_telling(old[was.start : was.stop], old, new):
            moves.append(Edit(Mark.MOVE, was, now))
        old_free = old_free[: was.start] + _TAKEN_OLD * len(was) + old_free[was.stop :]
        new_free = new_free[: now.start] + _TAKEN_NEW * len(now) + new_free[now.stop :]
    return moves


def _without_ordered_blocks(old: str, new: str) -> tuple[str, str]:
    """Takes out the blocks that keep their order, longest first. What still matches has moved."""
    old_parts, new_parts, waiting = [], [], [(old, new)]
    while waiting:
        old, new = waiting.pop()
        if set(old).isdisjoint(new):
            old_parts.append(old)
            new_parts.append(new)
            continue
        was, now = _longest_block(old, new)
        waiting += [
            (old[was.stop :], new[now.stop :]),
            (_TAKEN_OLD * len(was), _TAKEN_NEW * len(now)),
            (old[: was.start], new[: now.start]),
        ]
    return "".join(old_parts), "".join(new_parts)


def _longest_block(old: str, new: str) -> tuple[range, range]:
    """Where the longest common substring is in each; of several, the first."""
    start, longest = 0, ""
    for end in range(1, len(old) + 1):
        longer = old[end - len(longest) - 1 : end]
        if longer in new:
            start, longest = end - len(longer), longer
    found = new.index(longest)
    return range(start, start + len(longest)), range(found, found + len(longest))


def _is_telling(block: Tokens, old: Tokens, new: Tokens) -> bool:
    """A comma, or one of several "the", that turns up elsewhere is chance and no move."""
    words = [token for token in block if token[0].isalnum()]
    if len(words) == 1:
        return old.count(words[0]) == new.count(words[0]) == 1
    return bool(words)
