"""Plain values that files are read into, databases are loaded as, and figures are computed from.

All sentences in them are normalized (see `evaltool.text.normalize`).
"""

from dataclasses import asdict, dataclass, field, fields
from datetime import datetime
from enum import StrEnum
from math import fsum
from typing import Any

PERFECT = 10  # The top of the scale.
SSER_PER_POINT = 100 / PERFECT  # What one point of the mean score is worth in SSER.
SCORES = range(PERFECT + 1)
SETTLED = "settled"  # The origin of a judgement that took the place of others, and needs no more.
DEFAULT_PROTOCOL = "score"
OF_THE_TEAM = (
    "panel",
    "evaluators_wanted",
    "repeat_percent",
)  # Those `Settings` have another page.


def plain_score(value: float) -> float:
    """A whole score as an integer, so that it is written as 7 and not as 7.0."""
    return int(value) if value == int(value) else value


class Verdict(StrEnum):
    OK = "ok"
    MISSING = "missing"
    SYNTAX = "syntax"
    MEANING = "meaning"
    OTHER = "other"


ERROR_CLASSES = tuple(verdict for verdict in Verdict if verdict is not Verdict.OK)


class Side(StrEnum):
    TRANSLATION = "translation"
    SOURCE = "source"


@dataclass(frozen=True, slots=True)
class Span:
    """An error's place, in code points of the normalized text, with the end excluded.

    An omission lies in the source, or is an empty span at the translation's end.
    """

    start: int
    end: int
    severity: str  # In lower case: minor, major, or what else a file said.
    category: str = ""
    side: Side = Side.TRANSLATION

    def as_json(self) -> dict[str, int | str]:
        place: dict[str, int | str] = {
            "side": self.side.value,
            "start": self.start,
            "end": self.end,
        }
        return place | {"severity": self.severity, "category": self.category}

    @property
    def is_omission(self) -> bool:
        return self.side is Side.SOURCE or self.start == self.end


@dataclass(frozen=True, slots=True, kw_only=True)
class AskedFields:
    """What a protocol may ask for beside the score. Each is None where it was not asked for.

    Answers and stored judgements both have these, and saving, correcting, loading and the files go
    through `ASKED_FIELDS`. A `Protocol` names those that it asks for.
    """

    spans: tuple[Span, ...] | None = None  # Empty if the evaluator found no error.
    suggested: tuple[Span, ...] | None = None  # By the screen. None if none were on offer.


ASKED_FIELDS = tuple(each.name for each in fields(AskedFields))


def asked_of(holder: object) -> dict[str, Any]:
    """The `AskedFields` of an answer, a record or a row, by their names."""
    return {name: getattr(holder, name) for name in ASKED_FIELDS}


@dataclass(frozen=True, slots=True)
class JudgementRecord(AskedFields):
    score: float  # Whole, unless it was given on a finer scale and kept exactly.
    evaluator: str = ""
    # (index into the source's items, verdict), by rising index; an item may have none.
    verdicts: tuple[tuple[int, Verdict], ...] = ()
    time: datetime | None = None
    seconds: float | None = None
    comment: str = ""
    # Tells apart equal ratings of one text that were given for different systems or segments.
    origin: str = ""
    # The row that holds it, where it was loaded from a database.
    stored_id: int | None = field(default=None, compare=False, repr=False)
    # What an earlier rule made of the same rows of its file, where that differs. It is not stored.
    former_score: int | None = field(default=None, compare=False, repr=False)
    # Its file's score exactly if this one is rounded, and rounded if it is exact. It is not stored.
    other_rounding: float | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class ReferenceRecord:
    """Marks a translation as a supplied reference."""

    name: str = ""
    # A test set may repeat a source with another reference; this counts the repeats from 0.
    occurrence: int = 0


@dataclass(frozen=True, slots=True)
class TargetRecord:
    text: str
    judgements: tuple[JudgementRecord, ...] = ()
    references: tuple[ReferenceRecord, ...] = ()
    # What its settled score took the place of. These count for agreement and as anchors.
    replaced: tuple[JudgementRecord, ...] = ()

    @property
    def score(self) -> float | None:
        """The mean of the judgements: the paper's v."""
        if not self.judgements:
            return None
        return sum(judgement.score for judgement in self.judgements) / len(self.judgements)

    @property
    def whole_score(self) -> int | None:
        """The score rounded half up, for formats that hold one whole number."""
        if not self.judgements:
            return None
        # The first rounding takes out the error that adding up fractions brings in.
        count, total = len(self.judgements), round(sum(j.score for j in self.judgements), 9)
        return int((2 * total + count) // (2 * count))

    @property
    def is_reference(self) -> bool:
        return bool(self.references) or self.score == PERFECT


@dataclass(frozen=True, slots=True)
class SourceRecord:
    text: str
    items: tuple[str, ...] = ()
    targets: tuple[TargetRecord, ...] = ()


@dataclass(frozen=True, slots=True)
class Segment:
    """One line of a test set."""

    source: str
    document: str = ""
    id: str = ""


@dataclass(frozen=True, slots=True)
class TestSetRecord:
    __test__ = False  # Not a test class, whatever pytest makes of the name.

    name: str
    segments: tuple[Segment, ...]


@dataclass(frozen=True, slots=True)
class ModelSpan:
    """An error that a model found in a run's translation."""

    position: int  # Of the run's line, from 0.
    span: Span
    confidence: float | None = None  # From 0 to 1.


@dataclass(frozen=True, slots=True)
class OutsideRecord:
    """Another tool's scores of a run, on that tool's scale. They are never judgements."""

    metric: str
    scores: tuple[float | None, ...]  # One for each line. At least one is known.
    lower_is_better: bool = False
    spans: tuple[ModelSpan, ...] = ()

    @property
    def scored(self) -> int:
        return len(self.scores) - self.scores.count(None)

    @property
    def mean(self) -> float:
        return fsum(score for score in self.scores if score is not None) / self.scored


@dataclass(frozen=True, slots=True)
class RunRecord:
    name: str
    segments: tuple[Segment, ...]
    translations: tuple[str, ...]  # One for each segment.
    created: datetime | None = None
    outside: tuple[OutsideRecord, ...] = ()  # By the metric's name.
    # The skipped rows of its file that were too broken to be a line. It may lack so many lines.
    lost_rows: int = 0

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """The source and the translation of each line."""
        lines = zip(self.segments, self.translations, strict=True)
        return [(segment.source, text) for segment, text in lines]


class Way(StrEnum):
    """How a translation was handed out when its turn in a plan came."""

    SCREEN = "screen"
    FILE = "file"
    OVERTAKEN = "overtaken"  # It went out in a file, and was judged in another task first.


@dataclass(frozen=True, slots=True)
class PlannedRecord:
    """A translation that was unjudged when a task's order was drawn, and what became of it."""

    run: int  # One that has it: an index into the task's runs.
    position: int  # Of that run's line, from 0.
    turn: int  # From 0, and rising through the plan. Those of a turn are sampled together.
    stratum: int  # From 0. The same for all of a turn.
    prediction: float
    spread: float  # Above 0.
    covariates: tuple[float, ...] = ()  # As many for each translation of a plan.
    way: Way | None = None  # None while it has not been handed out.
    is_gap: bool = False  # It was skipped in this task, or its judgement was deleted.
    is_skipped: bool = False  # Somebody passes over it in every task.


@dataclass(frozen=True, slots=True)
class PlanRecord:
    method: int  # The estimator that it was drawn for: 1, 2 or 3.
    entries: tuple[PlannedRecord, ...]
    exits: tuple[tuple[int, int], ...] = ()  # (index of a run that left the race, its turn).
    until_clear: bool = False  # Its race has been without a budget, which widens its intervals.


@dataclass(frozen=True, slots=True)
class AnchorRecord:
    """A translation with a score by the panel, which a task gave to somebody as if it were new."""

    evaluator: str
    source: str
    translation: str


@dataclass(frozen=True, slots=True)
class TaskRecord:
    """The judging of one run, of the difference between two, or of a campaign."""

    # Their names. A run that was deleted from a campaign is given whole, with no name. Its
    # sentences need not be among the collection's.
    runs: tuple[str | RunRecord, ...]
    name: str = ""  # Only a campaign has one. Without, there are one or two runs.
    best: int | None = None  # A campaign looks for so many runs.
    # The goal is at most one of these three.
    precision: float | None = None
    budget: int | None = None
    in_document_order: bool = False
    calibrates: bool | None = None  # Anchors in the browser. None: the default.
    seed: int | None = None
    plan: PlanRecord | None = None
    anchors: tuple[AnchorRecord, ...] = ()
    is_open: bool | None = None  # To evaluators. None: nobody has said.


@dataclass(frozen=True, slots=True)
class Settings:
    """What a database says about itself. An empty value means the default."""

    tokenizer: str = ""
    source_language: str = ""
    target_language: str = ""
    description: str = ""
    guidelines: str = ""
    # (score, meaning) of each score button, by rising score.
    scale: tuple[tuple[int, str], ...] = ()
    protocol: str = DEFAULT_PROTOCOL
    categories: tuple[str, ...] = ()  # Of errors, for a protocol that asks for them.
    suggests: bool = True  # Whether the screen offers the neighbours' spans.
    # The evaluators on whose scale the figures are, sorted. "" stands for the nameless scores.
    panel: tuple[str, ...] = ()
    evaluators_wanted: int = 1  # For each translation.
    repeat_percent: int = 0  # Of the screens.
    shows_candidates: bool = True  # Whether the screen has "Judged before".

    def chosen(self) -> dict[str, Any]:
        """The settings that are not at their default, by name."""
        defaults = asdict(Settings())
        return {name: value for name, value in asdict(self).items() if value != defaults[name]}


def setting_in_words(name: str) -> str:
    words = {
        "scale": "score buttons",
        "shows_candidates": "display of judged translations",
        "suggests": "suggestions",
    }
    return words.get(name, name.replace("_", " "))


@dataclass(frozen=True, slots=True)
class Collection:
    """The content of a file or a database.

    Each source occurs once, each of its translations once, and whatever a run or a test set
    mentions is among them. `evaltool.formats.builder` sees to that.
    """

    sources: tuple[SourceRecord, ...] = ()
    runs: tuple[RunRecord, ...] = ()
    test_sets: tuple[TestSetRecord, ...] = ()
    settings: Settings = Settings()
    tasks: tuple[TaskRecord, ...] = ()
