"""Word edit distance, and the edits between two sentences."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from enum import StrEnum

from rapidfuzz.distance import Levenshtein

Tokens = Sequence[str]

_LONGEST_WITH_MOVES = 500  # Tokens. The search is too slow for a page beyond that.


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

    for edit in rest:
        for offset in range(max(len(edit.old), len(edit.new))):
            if edit.old:
                advance(Mark.MOVE, old_rest[edit.old[offset]], new_at)
            if edit.new:
                advance(Mark.MOVE, old_at, new_rest[edit.new[offset]])
            advance(edit.mark, old_at + bool(edit.old), new_at + bool(edit.new))
    advance(Mark.MOVE, len(old), new_at)
    advance(Mark.MOVE, old_at, len(new))
    return steps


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
    blocks = SequenceMatcher(None, old_free, new_free, autojunk=False)
    for old_start, new_start, size in blocks.get_matching_blocks():
        _take(old_free, old_start, size)
        _take(new_free, new_start, size)

    moves: list[Edit] = []
    while True:
        matcher = SequenceMatcher(None, old_free, new_free, autojunk=False)
        old_start, new_start, size = matcher.find_longest_match()
        if not size:
            return moves
        if _is_telling(old[old_start : old_start + size], old, new):
            was, now = range(old_start, old_start + size), range(new_start, new_start + size)
            moves.append(Edit(Mark.MOVE, was, now))
        _take(old_free, old_start, size)
        _take(new_free, new_start, size)


def _take(tokens: list[object], start: int, size: int) -> None:
    tokens[start : start + size] = [object() for _ in range(size)]


def _is_telling(block: Tokens, old: Tokens, new: Tokens) -> bool:
    """A comma, or one of several "the", that turns up elsewhere is chance and no move."""
    words = [token for token in block if token[0].isalnum()]
    if len(words) == 1:
        return old.count(words[0]) == new.count(words[0]) == 1
    return bool(words)
