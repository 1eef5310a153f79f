"""Which judgements of a translation stand, given the revisions that count.

A judgement stands if a revision that brought it counts, none that ended it counts, and nothing
took its place while it was away. So the outcome does not depend on the order of the undos.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from evaltool.records import SETTLED
from evaltool.services.editing.standing_facts import Changes, Holders, holders_of
from evaltool.services.editing.timeline import IMPORTS, Timeline


class Row(NamedTuple):
    """Columns of `Judgement`."""

    id: int
    target_id: int
    added: int
    ended: int | None
    first_added: int | None
    account_id: int | None
    score: float
    evaluator: str
    time: datetime | None
    origin: str

    @property
    def statement(self) -> Hashable:
        return self.score, self.evaluator, self.time, self.origin

    def may_be_copy_of(self, other: "Row") -> bool:
        """A member's judgement is the same one under any name."""
        is_one_account = self.account_id is not None and self.account_id == other.account_id
        renamed = self._replace(evaluator=other.evaluator) if is_one_account else self
        return renamed.statement == other.statement


@dataclass(eq=False)
class Life:
    """A judgement, and the copies of it that undos or a member's new name made."""

    original: Row
    copies: list[Row] = field(default_factory=list)
    since: int = 0  # The first revision that brought it and counts. 0 if there is none.

    @property
    def rows(self) -> list[Row]:
        return [self.original, *self.copies]

    @property
    def current(self) -> Row | None:
        return next((row for row in self.rows if row.ended is None), None)

    def as_before(self, revision: int) -> Row:
        """With the name that it had then."""
        return next(row for row in reversed(self.rows) if row.added < revision)

    def stood_before(self, revision: int) -> bool:
        return any(row.added < revision <= (row.ended or revision) for row in self.rows)


def changes(history: Iterable[Row], timeline: Timeline, holders: Holders) -> Changes:
    """`history` is by rising id."""
    lives = _lives(history, timeline)
    for life in lives:
        life.since = timeline.since(life.original.added, holders_of(life.rows, holders)) or 0
    overrulings = list(filter(timeline.decides, _overrulings(lives, timeline)))
    counting = [life for life in lives if life.since]
    standing: list[Life] = []
    twins: set[Life] = set()
    for life in counting:
        if any(row.ended != row.added and timeline.decides(row.ended) for row in life.rows):
            continue
        if any(at > life.since and not life.stood_before(at) for at in overrulings):
            continue
        if not _has_successor(life, counting, twins):
            standing.append(life)
    if any(life.original.origin == SETTLED for life in standing):
        # An answer that came too late for a settlement ended in the revision that made it.
        standing = [life for life in standing if life.original.ended != life.original.added]
    going = [life.current.id for life in lives if life.current and life not in standing]
    return going, [life.original.id for life in standing if not life.current]


def _lives(history: Iterable[Row], timeline: Timeline) -> list[Life]:
    lives: list[Life] = []
    for row in history:
        is_copy = row.first_added or timeline.only_copies(row.added)
        if life := next((each for each in lives if is_copy and _goes_on_in(each, row)), None):
            life.copies.append(row)
        else:
            lives.append(Life(row._replace(added=row.first_added or row.added)))
    return lives


def _goes_on_in(life: Life, copy: Row) -> bool:
    if not copy.may_be_copy_of(life.original) or life.stood_before(copy.added + 1):
        return False
    if copy.first_added is None:  # Release 0.2.0 did not note it when a member took a new name.
        return life.rows[-1].ended == copy.added
    return any(copy.first_added == (row.first_added or row.added) for row in life.rows)


def _overrulings(lives: list[Life], timeline: Timeline) -> list[int]:
    """The imports that put their scores in place of other people's, or of nameless ones."""
    came: dict[int, list[Row]] = defaultdict(list)
    for life in lives:
        came[life.original.added].append(life.original)
    return [
        row.ended
        for life in lives
        for row in life.rows
        if row.ended in came and timeline.kinds.get(row.ended) in IMPORTS
        if not any(
            new.statement == row.statement or (row.evaluator and new.evaluator == row.evaluator)
            for new in came[row.ended]
        )
    ]


def _has_successor(life: Life, others: list[Life], twins: set[Life]) -> bool:
    """`twins` are those that already stand for an equal nameless judgement. Each can only once."""
    for other in others:
        if other.since <= life.since or life.stood_before(other.since):
            continue
        old, new = life.as_before(other.since), other.original
        if new.origin == SETTLED or _is_second_thought(old, new):
            return True
        if new.statement == old.statement and other not in twins:
            twins.add(other)
            return True
    return False


def _is_second_thought(old: Row, new: Row) -> bool:
    if old.account_id and old.account_id == new.account_id:
        return True
    rated_apart = old.origin and new.origin and old.origin != new.origin
    return bool(old.evaluator) and old.evaluator == new.evaluator and not rated_apart
