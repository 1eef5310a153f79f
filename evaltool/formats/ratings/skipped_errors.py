"""Bad rows in a file with a row for each error. Without one, a rating would score too well."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from evaltool.errors import InputError, counted
from evaltool.formats.bad_rows import BadRows
from evaltool.formats.limits import MAX_SENTENCE_LENGTH
from evaltool.formats.tables.rows import unguarded
from evaltool.text.normalize import normalize

Place = tuple[str, str]  # Document and segment id.
_TAG = re.compile("</?(?:v|tag)>")


class RatingKey(NamedTuple):
    system: str
    place: Place
    rater: str
    source: str
    translation: str


class _BadRow(NamedTuple):
    error: InputError
    cells: set[str]
    place: Place | None
    keeps_line: bool


class SkippedErrors:
    """A reader adds each bad row. Once it has read all, it leaves out what `report` returns."""

    def __init__(self, skip: bool) -> None:
        self._bad_rows = BadRows(skip)
        self._rows: list[_BadRow] = []

    def add(
        self, error: InputError, cells: Sequence[str], place: Place | None, keeps_line: bool
    ) -> None:
        """`place` is what stands in those columns. `keeps_line`: the reader has taken its texts."""
        self._rows.append(_BadRow(error, set(map(_bare, cells)) - {""}, place, keeps_line))

    def report(
        self, ratings: Iterable[RatingKey], notes: list[str], has_good_rows: bool
    ) -> set[RatingKey]:
        """Refuses the file, or returns the ratings that a skipped row may belong to.

        Its cells may have shifted, so a system or a rater counts in whichever it stands.
        """
        if not self._rows:
            return set()
        keys = list(ratings)
        names = {name: _bare(name) for key in keys for name in (key.system, key.rater)}
        systems, raters = {names[x.system] for x in keys}, {names[x.rater] for x in keys}
        by_place: dict[Place | None, list[RatingKey]] = defaultdict(list)
        by_text: dict[str, list[RatingKey]] = defaultdict(list)
        for key in keys:
            by_place[key.place].append(key)
            by_text[_bare(key.translation)].append(key)
        incomplete: set[RatingKey] = set()
        for error, cells, place, keeps_line in self._rows:
            own_systems, own_raters = cells & systems, cells & raters
            if own_systems and place and place[1] and place in by_place:
                near = by_place[place]
            else:
                near = [key for cell in cells for key in by_text.get(cell, ())]
                near = [key for key in near if _bare(key.source) in cells]
            near = [key for key in near if names[key.system] in (own_systems or systems)]
            incomplete.update(key for key in near if names[key.rater] in (own_raters or raters))
            self._bad_rows.add(error, keeps_line or bool(own_systems and near))
        self._bad_rows.report(notes, has_good_rows)
        if incomplete:
            notes.append(
                f"{self._rows[0].error.file}: Left out {counted(len(incomplete), 'ratings')} that "
                "a skipped row may belong to, as a score needs all its errors."
            )
        return incomplete


def _bare(cell: str) -> str:
    """Marking a span may move white space."""
    text = normalize(_TAG.sub("", unguarded(cell[: 2 * MAX_SENTENCE_LENGTH])))
    return text.replace(" ", "").removesuffix(".0")
