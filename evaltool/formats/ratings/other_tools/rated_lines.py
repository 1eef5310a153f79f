"""Gathers systems' lines and their ratings into runs and judgements."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from typing import NamedTuple

from evaltool.analysis.origins import origins_of_lines
from evaltool.errors import InputError, quoted
from evaltool.formats.builder import CollectionBuilder
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.json_values import as_text
from evaltool.formats.scales import Scale, is_missing
from evaltool.formats.values import parse_name
from evaltool.records import Collection, JudgementRecord, RunRecord, Segment

_LAST_SECOND = 10**11  # Beyond the year 5000.
_Key = tuple[Segment, str, int]  # With the translation, and how often the two came before.


class RatedLine(NamedTuple):
    system: str
    segment: Segment
    translation: str
    judgements: Sequence[JudgementRecord] = ()
    # Who was shown the line. Without an id, it is a further one if they meet it again.
    reader: str = ""


class LacksText(InputError):
    """A rating without its translation, so that its system's run lacks a line."""


def collection_of(lines: Sequence[RatedLine]) -> Collection:
    """All runs have their segments in the order in which those first came."""
    order = {segment: n for n, segment in enumerate(dict.fromkeys(x.segment for x in lines))}
    systems: dict[str, dict[_Key, list[JudgementRecord]]] = defaultdict(dict)
    met: Counter[tuple[str, Segment, str, str]] = Counter()
    for system, segment, translation, judgements, reader in lines:
        repeat = 0 if segment.id else met[system, segment, translation, reader]
        met[system, segment, translation, reader] += 1
        systems[system].setdefault((segment, translation, repeat), []).extend(judgements)
    builder = CollectionBuilder()
    for system, ratings in systems.items():
        keys = sorted(ratings, key=lambda key: order[key[0]])
        segments, translations, _ = zip(*keys, strict=True)
        run = RunRecord(system, segments, translations)
        builder.add_run(run)
        for key, origin in zip(keys, origins_of_lines(run, system), strict=True):
            for judgement in ratings[key]:
                builder.add_judgement(key[0].source, key[1], replace(judgement, origin=origin))
    return builder.build()


def parse_system(key: str) -> str:
    return parse_name(as_text(key, "system")) or "unnamed"


def slider_scale(options: ReadOptions) -> Scale:
    """Published figures are means of the unrounded scores."""
    return Scale(options.scale or "0-100", exact=True)


def parse_epoch(text: str) -> float | None:
    """In seconds. A file may have milliseconds, as a browser counts."""
    if is_missing(text):
        return None
    try:
        seconds = float(text.replace(",", "."))
    except ValueError:
        seconds = math.nan
    if seconds >= _LAST_SECOND:
        seconds /= 1000
    if not 0 <= seconds < _LAST_SECOND:
        raise InputError(f"{quoted(text)} is not a time. Give seconds since 1970, or nothing.")
    return seconds


def timed(
    judgement: JudgementRecord, moments: Sequence[float | None], shared_by: int = 1
) -> JudgementRecord:
    """It was made at the last moment. Where all are the same, the tool did not time it."""
    known = [moment for moment in moments if moment is not None]
    if not known:
        return judgement
    seconds = round((max(known) - min(known)) / shared_by, 3)
    return replace(judgement, time=datetime.fromtimestamp(max(known), UTC), seconds=seconds or None)
