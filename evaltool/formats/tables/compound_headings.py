"""Headings that say whose a column is, such as "alpha score" or "comment_2"."""

import re
from functools import lru_cache

from evaltool.formats.tables.headings import SCORE_WORD, heading_key, word_pattern

_RATERS = "rater|annotator|judge|evaluator|reviewer|assessor|human|linguist|expert|worker"
RATER = re.compile(
    rf"(?<![a-z])(?:{_RATERS})[\s_#.-]*(?P<number>[0-9]+|(?<![a-z])[a-z]|(?-i:[A-Z]))(?![a-z])",
    re.I,
)
_WORDS = {
    "score": SCORE_WORD,
    "comment": word_pattern("comment note remark"),
    "translation": word_pattern("translation output hypothesis hyp target tgt mt candidate text"),
    "system": word_pattern("system sys model engine"),
}
_SCALE = re.compile(r"[(\[]\s*[0-9]+\s*(?:[-–—]|to)\s*[0-9]+\s*[)\]]")
_GLUE = " _-.:/()[]"


@lru_cache(maxsize=4_000)
def owner(heading: str, role: str) -> str | None:
    """What the heading says besides a word for the role. None if it has no such word."""
    rest, count = _WORDS[role].subn(" ", _SCALE.sub("", heading[:200]), 1)
    return trimmed(rest) if count else None


def system_name(heading: str) -> str:
    """From the heading of its translations: "alpha output" is alpha, but "output 2" stays."""
    system = owner(heading, "translation") or ""
    return system if len(system) > 1 and not system.isdecimal() else heading


def trimmed(words: str) -> str:
    return " ".join(_SCALE.sub("", words).strip(_GLUE).split())


def owned_columns(headings: list[str], role: str) -> dict[str, int]:
    """The columns for that role, by their owner's key."""
    owners = (heading_key(owner(heading, role) or "") for heading in headings)
    return {key: index for index, key in reversed(list(enumerate(owners))) if key}
