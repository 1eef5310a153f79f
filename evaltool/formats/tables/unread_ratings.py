"""Whether something that was not read looks like ratings."""

import re

from evaltool.formats.scales import is_number

_WORD = re.compile(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\d_A-Z]*")
_RATING_WORD = re.compile(
    "(?:score|rating|grade|judge?ment|annotation|error|span|label|rank|verdict|star|vote|point)s?"
    "|adequacy|fluency|accuracy|quality|severity|acceptab.*|prefer.*|winner|likert|assessment"
    "|eval(?:uation)?s?|mqm|esa|da|sqm|hter"
)
_RATER = re.compile(r"(?:rater|annotator|evaluator|judge|human)\W*_?[0-9]+", re.I)
_RATING_CELL = re.compile(
    r"(?:very )?(?:good|bad|poor|fair)|excellent|perfect|(?:un)?acceptable|(?:in)?correct|wrong"
    r"|ok(?:ay)?|minor|major|critical|pass|fail|better|worse|[*★☆]+|[0-9.,]+ ?(?:/ ?[0-9]+|%)"
    r"|[\[(][-0-9.,;\s\"']+[\])]|[\[{].*(?:severity|score|rating).*",
    re.I | re.S,
)
_LONGEST_RATING = 40  # A longer cell is prose, unless it is a list.


def names_ratings(heading: str) -> bool:
    words = [word.lower() for word in _WORD.findall(heading[:80])]
    if words and words[-1] in ("id", "name", "time", "date"):
        return False
    return any(map(_RATING_WORD.fullmatch, words)) or bool(_RATER.fullmatch(heading))


def are_ratings(heading: str, cells: list[str], has_judgements: bool) -> bool:
    if names_ratings(heading):
        return any(len(cell) <= _LONGEST_RATING or cell[0] in "[{" for cell in cells)
    if has_judgements:
        return False
    fitting = sum(bool(_RATING_CELL.fullmatch(cell[:1000])) for cell in cells)
    return 2 * fitting > len(cells) and not all(map(is_number, cells))
