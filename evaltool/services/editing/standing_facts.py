"""Which facts other than judgements stand, given the revisions that count.

Such facts fill *places*: a source has one split, and a run one name and one list of a metric's
scores. The last revision that counts, and that filled or emptied a place, decides.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from evaltool.services.editing.timeline import Timeline

Holders = Mapping[int, Sequence[int]]  # By a fact's id, the later imports that brought it too.
Changes = tuple[list[int], list[int]]  # The ids of the rows to end, and of those to bring back.


class Row(NamedTuple):
    id: int
    added: int
    ended: int | None
    first_added: int | None
    name: str = ""

    @property
    def made(self) -> int:
        return self.first_added or self.added


def changes(place: Sequence[Row], timeline: Timeline, holders: Holders) -> Changes:
    """`place` has all rows that ever filled it."""
    fillings = defaultdict(list)
    for row in place:
        if row.added != row.ended:
            fillings[row.made].append(row)
    counting = {
        since: rows
        for made, rows in fillings.items()
        if (since := timeline.since(made, holders_of(rows, holders)))
    }
    last = max(counting, default=0)
    wanted = counting.get(last, [])
    if any(timeline.decides(row.ended) and (row in wanted or row.ended > last) for row in place):  # type: ignore[operator]
        wanted = []
    current = [row for row in place if row.ended is None]
    going = [row.id for row in current if row not in wanted]
    is_there = len(going) < len(current)
    return going, [] if is_there else [row.id for row in wanted if row.first_added is None]


def changes_of_name(
    own: Sequence[Row], every: Mapping[object, Sequence[Row]], timeline: Timeline, holders: Holders
) -> Changes:
    """`own` are the names of one run or campaign, oldest first, and `every` has those of each."""
    wanted = None
    if timeline.since(own[0].made, holders_of(own, holders)) and not _is_gone(own, every, timeline):
        wanted = next((row for row in reversed(own) if timeline.decides(row.added)), own[0])
    current = next((row for row in own if row.ended is None), None)
    if current and wanted and _stands_for(current, own, timeline) == wanted:
        return [], []
    return [current.id] if current else [], [wanted.id] if wanted else []


def holders_of(rows: Iterable[Any], holders: Holders) -> Iterable[int]:
    return (revision for row in rows for revision in holders.get(row.id, ()))


def _stands_for(row: Row, own: Sequence[Row], timeline: Timeline) -> Row | None:
    """The row that it is a copy of, if its name tells."""
    if not timeline.only_copies(row.added):
        return row
    originals = [
        each for each in own if each.name == row.name and not timeline.only_copies(each.added)
    ]
    return originals[0] if len(originals) == 1 else None


def _is_gone(
    own: Sequence[Row],
    every: Mapping[object, Sequence[Row]],
    timeline: Timeline,
    by_deletion_too: bool = True,
) -> bool:
    """Whether it was deleted or replaced, or what replaced it was replaced in its turn."""
    renamings = {row.added for row in own}
    for row in own:
        if row.ended is None or row.ended in renamings or timeline.only_copies(row.ended):
            continue
        heirs = [r for r in every.values() if (r[0].added, r[0].name) == (row.ended, row.name)]
        if timeline.decides(row.ended) and (heirs or by_deletion_too):
            return True
        if any(_is_gone(heir, every, timeline, by_deletion_too=False) for heir in heirs):
            return True
    return False
