"""Word edit distance, and the edits between two sentences."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from enum import StrEnum
from itertools import pairwise

from rapidfuzz.distance import Levenshtein

Tokens = Sequence[str]

_LONGEST_WITH_MOVES = 500  # Tokens. The search is too slow for a page beyond that.
_TAKEN_OLD, _TAKEN_NEW = object(), object()  # Equal to no token, nor to each other.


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


@dataclass(frozen=True, slots=True)
class Edit:
    """What happens to a stretch of tokens on the way from the old sentence to the new."""

    mark: Mark
    old: range
    new: range

    @property
    def cost(self) -> int:
        return 0 if self.mark is Mark.EQUAL else max(len(self.old), len(self.new))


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
    left = {index for move in moves for index in move.old}
    arrived = {index for move in moves for index in move.new}
    old_rest = [index for index in range(len(old)) if index not in left]
    new_rest = [index for index in range(len(new)) if index not in arrived]
    rest = align([old[index] for index in old_rest], [new[index] for index in new_rest])

    steps: list[Edit] = []
    old_at = new_at = 0

    def advance(mark: Mark, old_end: int, new_end: int) -> None:
        nonlocal old_at, new_at
        if (old_end, new_end) == (old_at, new_at):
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
    changed = [edit for edit in edits if edit.mark is not Mark.EQUAL]
    gone = {old[index] for edit in changed for index in edit.old}
    came = {new[index] for edit in changed for index in edit.new}
    if not any(token[0].isalnum() for token in gone & came):
        return []

    # The blocks that keep their order are taken out first; what still matches has moved.
    old_free: list[object] = list(old)
    new_free: list[object] = list(new)

    def take(old_start: int, new_start: int, size: int) -> None:
        old_free[old_start : old_start + size] = [_TAKEN_OLD] * size
        new_free[new_start : new_start + size] = [_TAKEN_NEW] * size

    for block in SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks():
        take(*block)

    moves: list[Edit] = []
    while not set(old_free).isdisjoint(new_free):
        matcher = SequenceMatcher(None, old_free, new_free, autojunk=False)
        old_start, new_start, size = matcher.find_longest_match()
        if _is_telling(old[old_start : old_start + size], old, new):
            was, now = range(old_start, old_start + size), range(new_start, new_start + size)
            moves.append(Edit(Mark.MOVE, was, now))
        take(old_start, new_start, size)
    return moves


def _is_telling(block: Tokens, old: Tokens, new: Tokens) -> bool:
    """A comma, or one of several "the", that turns up elsewhere is chance and no move."""
    words = [token for token in block if token[0].isalnum()]
    if len(words) == 1:
        return old.count(words[0]) == new.count(words[0]) == 1
    return bool(words)
