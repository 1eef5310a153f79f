"""When a subtitle is shown. That is its segment's id, so that a stored test set keeps it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from evaltool.errors import InputError, counted
from evaltool.formats.parts import Part

_TIME = r"(?:([0-9]{1,4}):)?([0-9]{1,2}):([0-9]{1,2})(?:[.,:]([0-9]{1,3}))?"
# Settings or coordinates may follow.
_TIMING = re.compile(rf"\s*{_TIME}\s*-->\s*{_TIME}(?!\S)")
_SAME_DELAY = 100  # Milliseconds, for times that were rounded to frames.


class Timing(NamedTuple):
    """In milliseconds."""

    start: int
    end: int

    def __str__(self) -> str:
        return " --> ".join(map(_written, self))


def parse_timing(line: str) -> Timing | None:
    if "-->" not in line or not (match := _TIMING.match(line)):
        return None
    return Timing(_milliseconds(*match.groups("")[:4]), _milliseconds(*match.groups("")[4:]))


def are_retimed(part: Part, frame: Part) -> bool:
    """Whether both are subtitles that differ in their times, and so can only be matched in order.

    They are refused unless each cue is shown at about the time of its counterpart, or all are
    delayed alike. Otherwise the text was cut at other places.
    """
    own, other = _timings(part), _timings(frame)
    if not (own and other) or sorted(own) == sorted(other):
        return False
    pairs = list(zip(own, other, strict=False))
    apart = next((at for at, pair in enumerate(pairs) if not _coincide(*pair)), len(pairs))
    delays = [one - two for pair in pairs for one, two in zip(*pair, strict=True)]
    is_delayed = max(delays) - min(delays) <= _SAME_DELAY
    if len(own) == len(other) and (apart == len(pairs) or is_delayed):
        return True
    counts = f"It has {counted(len(own), 'cues')} for {len(other):,}. " * (len(own) != len(other))
    raise InputError(
        f"Its subtitles do not line up with those of {frame.file}. {counts}Cue {apart + 1:,} is "
        f"{_place(own, apart)} here, and {_place(other, apart)} there. Give the same cues in "
        "both files, empty where there is no translation, or give plain text line by line.",
        part.file,
    )


def _timings(part: Part) -> list[Timing]:
    """Nothing unless the part is subtitles."""
    if not (part.segments and parse_timing(part.segments[0].id)):
        return []
    timings = [timing for segment in part.segments if (timing := parse_timing(segment.id))]
    return timings if len(timings) == len(part.segments) else []


def _coincide(one: Timing, other: Timing) -> bool:
    """The middle of one lies within the other."""
    return any(a.start <= sum(b) / 2 <= a.end for a, b in ((one, other), (other, one)))


def _place(timings: Sequence[Timing], at: int) -> str:
    return f"at {timings[at]}" if at < len(timings) else "missing"


def _milliseconds(hours: str, minutes: str, seconds: str, fraction: str) -> int:
    whole = 3600 * int(hours or 0) + 60 * int(minutes) + int(seconds)
    return 1000 * whole + int(fraction.ljust(3, "0"))


def _written(time: int) -> str:
    minutes, rest = divmod(time, 60_000)
    return f"{minutes // 60:02}:{minutes % 60:02}:{rest / 1000:06.3f}"
