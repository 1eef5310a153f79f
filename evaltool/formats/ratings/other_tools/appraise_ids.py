"""Finds out how Appraise's item ids count the lines of plain texts, or refuses to guess.

They count from 0 in WMT24, from 1 in Appraise's own script, within each document in WMT21 to
WMT23, and within each batch elsewhere. The file does not say which.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.ratings.other_tools.appraise_rows import AppraiseRow
from evaltool.formats.ratings.span_fit import Fit, Mark, fit_of, in_units, marks_in

_STATED = re.compile(r"\bids from ([01])\b", re.I)
_SUFFIX = re.compile(r"(?<!_)#.*")  # Names a system or a copy. WMT's _#_ is part of the name.
_MOST_MARKS = 200  # Of a system. More would only take longer.
_MANY_MARKS = 50
_LEAD = 3  # In units of `Fit`: one mark that covers whole words here, and cuts one there.
_GIVE_BATCHES = "Give the campaign's batch file in place of the texts"
_SAY = "put a first line above the scores that says “ids from 0” or “ids from 1”"
_Marked = list[tuple[AppraiseRow, Mark]]


@dataclass(frozen=True)
class Numbering:
    first_id: int
    line_count: int
    documents: Sequence[str]  # Each line's, if a file gives them.
    lines_by_document: Mapping[str, list[int]] | None = None  # If the ids count within those.
    reason: str = ""

    def __str__(self) -> str:
        within = " in each document" if self.lines_by_document else ""
        return f"counted from {self.first_id}{within}, {self.reason}"

    def line_of(self, row: AppraiseRow) -> int | None:
        """From 0. None if there is no such line, or it belongs to another document."""
        at = row.item - self.first_id
        if self.lines_by_document:
            lines = self.lines_by_document.get(row.bare_document, ())
            return lines[at] if 0 <= at < len(lines) else None
        if not 0 <= at < self.line_count:
            return None
        is_checked = self.documents and row.document
        return None if is_checked and self.documents[at] != row.bare_document else at

    def why_no_line(self, row: AppraiseRow) -> str:
        texts = f"the document {quoted(row.bare_document)}" if self.documents else "the texts"
        return (
            f"The item {row.item} lies before the start or past the end of {texts}, if the ids "
            f"count from {self.first_id}. Mend it, or give the campaign's batch file."
        )


def stated_first_id(titles: Iterable[str]) -> int | None:
    """What the user wrote above the scores."""
    stated = {int(match[1]) for match in map(_STATED.search, titles) if match}
    if len(stated) > 1:
        raise InputError("The files count their ids differently. Import each by itself.")
    return stated.pop() if stated else None


def numbering_of(
    rows: Sequence[AppraiseRow],
    sources: Sequence[str],
    outputs: Mapping[str, Sequence[str]],
    documents: Sequence[str],
    first_id: int | None,
) -> Numbering:
    """The ways that give most items a line remain. Among those, the marks decide."""
    count = next((at for at in range(len(sources), 0, -1) if sources[at - 1].strip()), 0)
    items = list({(row.item, row.bare_document): row for row in rows}.values())
    if not documents:
        _check_documents([row for row in items if row.item <= count])
    ways = _ways(count, documents, (0, 1) if first_id is None else (first_id,))
    lines = [tuple(map(way.line_of, items)) for way in ways]
    # Ways that lead to the same lines are one.
    ways = [way for at, way in enumerate(ways) if lines.index(lines[at]) == at]
    strays = [[row for row in items if way.line_of(row) is None] for way in ways]
    fewest = min(strays, key=len)
    if len(fewest) > 1:  # One may be a slip, and is a bad row.
        raise _misfit(fewest, count, documents)
    fitting = [at for at in range(len(ways)) if len(strays[at]) == len(fewest)]
    marked = _marked(rows, outputs)
    fits = [_fits(way, marked, outputs) for way in ways]
    weights = [
        sum(sum(own.elements()) for own in fit.values())
        - 3 * _LEAD * sum(_is_never_rated(sources, way.line_of(row)) for row in items)
        for way, fit in zip(ways, fits, strict=True)
    ]
    best, *rivals = sorted(fitting, key=lambda at: -weights[at])
    is_flawless = all(fit >= 0 for own in fits[best].values() for fit in own)
    if rivals and weights[best] - weights[rivals[0]] < (_LEAD if is_flawless else 2 * _LEAD):
        if fewest:
            raise _misfit([row for at in fitting for row in strays[at]], count, documents)
        raise InputError(
            "Nothing shows whether the item ids count the lines from 0 or from 1, and the wrong "
            f"choice would give each score to another sentence. {_GIVE_BATCHES}, or {_SAY}. "
            "Appraise's own script counts from 1, and WMT24 from 0."
        )
    if first_id is not None:
        return replace(ways[best], reason="as the line above the scores says")
    _check_marks(fits[best], is_outdone=weights[best] <= 0 and max(weights) >= 2 * _LEAD)
    by = "the texts and their marks" if rivals else "the documents" if documents else "the range"
    return replace(ways[best], reason=f"going by {by}")


def _ways(count: int, documents: Sequence[str], first_ids: Sequence[int]) -> list[Numbering]:
    by_document = defaultdict(list)
    for line, document in enumerate(documents):
        by_document[document].append(line)
    scopes = [None, dict(by_document)] if documents else [None]
    return [Numbering(first, count, documents, scope) for scope in scopes for first in first_ids]


def _check_documents(items: Sequence[AppraiseRow]) -> None:
    """If ids are lines, each is in one document, and a document's ids follow one another."""
    rows = {(row.item, _SUFFIX.sub("", row.document)): row for row in items if row.document}
    ended = set()
    for (item, document), (next_item, next_document) in pairwise(sorted(rows)):
        if document == next_document:
            continue
        if item == next_item or next_document in ended:
            row = rows[next_item, next_document]
            fault = "both have the item" if item == next_item else "take turns around the item"
            raise InputError(
                f"The item ids are no line numbers: the documents {quoted(document)} and "
                f"{quoted(next_document)} {fault} {item}. {_GIVE_BATCHES}. If the ids count within "
                "each document, you may instead add a file that names each line's document.",
                row.file,
                row.line,
            )
        ended.add(document)


def _misfit(strays: Sequence[AppraiseRow], count: int, documents: Sequence[str]) -> InputError:
    row = max(strays, key=lambda each: each.item)
    if documents:
        fault = f"The item {row.item} is not in the document {quoted(row.bare_document)}"
    else:
        fault = f"The item {row.item} lies past the end of the {counted(count, 'lines')} of text"
    return InputError(
        f"{fault}, and the ids fit neither from 0 nor from 1. Give the whole files that the "
        "campaign was made from, or its batch file.",
        row.file,
        row.line,
    )


def _is_never_rated(sources: Sequence[str], line: int | None) -> bool:
    """WMT's files may begin with a canary, which tells whether a model was trained on them."""
    source = "-" if line is None else sources[line].strip()
    return not source or (line == 0 and source.upper().startswith("CANARY"))


def _marked(rows: Sequence[AppraiseRow], outputs: Mapping[str, object]) -> dict[str, _Marked]:
    marked: dict[str, _Marked] = {system: [] for system in outputs}
    for row in rows:
        own = marked.get(row.system)
        if own is not None and len(own) < _MOST_MARKS and "{" in row.spans:
            own += [(row, mark) for mark in marks_in(row.spans)]
    return marked


def _fits(
    way: Numbering, marked: Mapping[str, _Marked], outputs: Mapping[str, Sequence[str]]
) -> dict[str, Counter[Fit]]:
    fits: dict[str, Counter[Fit]] = defaultdict(Counter)
    for system, own in marked.items():
        for row, mark in own:
            if (line := way.line_of(row)) is not None and line < len(outputs[system]):
                fits[system][fit_of(mark, in_units(outputs[system][line]))] += 1
    return fits


def _check_marks(fits: Mapping[str, Counter[Fit]], is_outdone: bool) -> None:
    """Some raters mark carelessly, but none outside the text. One file alone may be wrong."""
    for system, fit in sorted(fits.items(), key=lambda each: sum(each[1].elements())):
        marks, whole, outside = fit.total(), fit[Fit.WHOLE_WORDS], fit[Fit.OUTSIDE]
        lies_outside = outside >= max(2, marks / 6) and whole < marks / 2
        cuts_words = fit[Fit.CUTS_A_WORD] >= max(_MANY_MARKS, 4 * whole)
        if lies_outside or cuts_words or is_outdone:
            raise InputError(
                f"The marked errors of {quoted(system)} do not fit the lines that the item ids "
                f"point to: of {marks:,}, {outside:,} lie outside the text, and "
                f"{fit[Fit.CUTS_A_WORD]:,} cut a word. Give the files that the campaign was made "
                f"from, or its batch file. If these are right, {_SAY}."
            )
