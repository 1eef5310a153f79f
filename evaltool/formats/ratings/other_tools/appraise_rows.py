"""A row of Appraise's CSV. Which columns it has after the score depends on the kind of task."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from evaltool.errors import InputError, quoted
from evaltool.formats.language_pairs import LanguagePair
from evaltool.formats.ratings.other_tools.rated_lines import parse_epoch
from evaltool.formats.scales import is_number
from evaltool.formats.values import parse_count, parse_name

_TYPES = ("TGT", "BAD", "REF", "CHK")
_LANGUAGE = re.compile(r"[a-z]{2,3}(?:[-_]\w{2,8})*", re.I)
_TRUE = ("true", "1", "wahr", "vrai", "verdadero", "vero", "waar")  # As spreadsheets save it.
_LAYOUT = (
    "user, system, item, type, two languages, score, perhaps document, flag and spans, start, end"
)


class AppraiseRow(NamedTuple):
    file: str
    line: int
    user: str
    system: str
    item: int
    item_type: str
    pair: LanguagePair
    score: str
    document: str
    is_whole_document: bool
    spans: str
    start: float | None
    end: float | None
    batch: str
    fault: str  # Of a cell that its line in the run does not depend on.

    @property
    def why_no_judgement(self) -> str:
        if reason := why_no_item(self.system, self.item_type):
            return reason
        if "#dup" in self.document or "#incomplete" in self.document:
            return "that only fill a batch"
        return "for whole documents" if self.is_whole_document else ""

    @property
    def bare_document(self) -> str:
        """Without the system, which some campaigns put after it."""
        document, _, suffix = self.document.rpartition("#")
        return document if document and suffix and self.system.endswith(suffix) else self.document


def why_no_item(system: str, item_type: str) -> str:
    """Empty for an item of the test set."""
    if "tutorial" in system.lower():
        return "of the tutorial"
    return "" if item_type.strip().upper() == "TGT" else "for quality control"


def has_shape(cells: Sequence[str]) -> bool:
    return (
        len(cells) >= 7
        and cells[3].strip().upper() in _TYPES
        and all(_LANGUAGE.fullmatch(cell.strip()) for cell in cells[4:6])
    )


def is_pairwise(rows: Sequence[AppraiseRow]) -> bool:
    """A pairwise task gives two rows for an item, which share their times."""
    return any(
        (one.user, one.item, one.start, one.end) == (other.user, other.item, other.start, other.end)
        and one.system != other.system
        and one.score != other.score
        for one, other in pairwise(rows)
    )


def parse_row(file: str, line: int, cells: Sequence[str]) -> AppraiseRow:
    if not has_shape(cells) or len(cells) < 9:
        raise InputError(f"This is no row of Appraise's. It needs these cells: {_LAYOUT}.")
    user, system, item, item_type, source, target, score, *rest = map(str.strip, cells)
    if not system:
        raise InputError("This row names no system. Fill it in.")
    document = flag = spans = ""
    if rest[1] in ("0", "1") or (rest[1] and not is_number(rest[1])):
        document, flag, *rest = rest
        if len(rest) < 2:
            raise InputError(f"This row ends after {quoted(flag)}. It needs: {_LAYOUT}.")
        if not is_number(rest[0]) and (rest[0] or len(rest) > 2):
            spans, *rest = rest
    start, end, batch, *_ = (*rest, "", "")
    try:
        user, times, fault = parse_name(user), (parse_epoch(start), parse_epoch(end)), ""
    except InputError as error:
        times, fault = (None, None), error.message
    return AppraiseRow(
        file,
        line,
        user,
        parse_name(system),
        parse_count(item),
        item_type.upper(),
        LanguagePair(source, target),
        score,
        parse_name(document),
        flag.lower() in _TRUE,
        spans,
        *times,
        batch,
        fault,
    )
