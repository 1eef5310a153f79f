"""What people call the columns of a table."""

import re
import unicodedata
from collections.abc import Iterable

TITLE_ROWS = 30  # How far down a header is looked for.

_NAMES = {
    "source": "source src sourcetext srctext sourcesentence srcsentence sourcesegment srcsent "
    "ssent original originaltext input",
    "translation": "translation target tgt trg mt hypothesis hyp output candidate targettext "
    "tgttext targetsentence tgtsentence targetsegment tgtsent tsent translationtext translated "
    "translatedtext machinetranslation mtoutput mttext systemoutput prediction",
    "score": "score rating grade humanscore humanrating rawscore dascore quality qualityscore "
    "judgement judgment eval",
    "system": "system sys systemname systemid sysid sysname mtsystem engine mtengine model "
    "modelname run",
    "evaluator": "evaluator rater annotator judge reviewer assessor user username userid "
    "evaluatorid raterid annotatorid judgeid workerid evaluatorname ratername annotatorname",
    "document": "document doc docid documentid docname documentname",
    "segment": "segment seg segid segmentid segmentnumber sentenceid sentid globalsegid",
    "comment": "comment comments note notes remark remarks",
    "time": "time timestamp",
    "seconds": "seconds",
    "origin": "origin",
    "items": "items",
    "verdicts": "verdicts",
    "spans": "spans",
    "suggested_spans": "suggestedspans",
    "reference_marks": "referencemarks",
}
_ROLES = {name: role for role, names in _NAMES.items() for name in names.split()}
_REFERENCE = re.compile(r"ref(?:erence)?(?:s|text|translation|sentence)?(?:[0-9]{1,2}|[a-d])?")
_REMARK = re.compile(r"(?<=\S)\s*[(\[][^()\[\]]*[)\]]\s*$")  # As in "Score (0-10)".
_COUNTERS = {"", "id", "no", "nr", "n", "index", "number", "line", "row", "rowid", "unnamed0"}
_MQM = {"system", "source", "translation", "category", "severity"}


def word_pattern(words: str) -> re.Pattern[str]:
    """Finds one of the words, or its plural, in a heading: also in alpha_score and alphaScore."""
    start = r"(?:(?<![^\W_])|(?-i:(?<=[a-z0-9])(?=[A-Z][a-z])))"
    return re.compile(rf"{start}(?:{'|'.join(words.split())})s?(?![^\W\d_])", re.I)


SCORE_WORD = word_pattern("score rating grade")


def heading_key(heading: str) -> str:
    """The heading without letter case, spacing and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", heading).casefold()))


def role_of(heading: str) -> str | None:
    if len(heading) > 80:
        return None
    key = heading_key(_REMARK.sub("", heading))
    return "reference" if _REFERENCE.fullmatch(key) else _ROLES.get(key)


def plurals_of(role: str) -> list[str]:
    return [f"{name}s" for name in _NAMES[role].split()]


def roles_of(headings: Iterable[str]) -> set[str]:
    return {role for heading in headings if (role := role_of(heading))}


def is_counter(heading: str) -> bool:
    return heading_key(heading) in _COUNTERS


def is_header(cells: Iterable[str]) -> bool:
    cells = list(cells)
    roles = roles_of(cells)
    if "source" in roles and sum(len(x) <= 80 and bool(SCORE_WORD.search(x)) for x in cells) > 1:
        return True  # A column of scores for each system.
    return {"source", "translation"} <= roles or ("score" in roles and len(roles) >= 3)


def is_mqm_header(cells: Iterable[str]) -> bool:
    names = {role_of(cell) or heading_key(cell[:80]) for cell in cells}
    # A score table may describe the worst error too, but needs no segment id.
    return names >= _MQM and ("segment" in names or "score" not in names)
