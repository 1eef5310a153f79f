"""What the commands print as JSON and the API answers.

A field here is a key in both, and in the OpenAPI document. So is a field of `RunFigures` or
`DatabaseFigures`. They are plain dataclasses, so that no command waits for pydantic to load.
"""

from dataclasses import dataclass, field

from evaltool.analysis.database_figures import DatabaseFigures
from evaltool.analysis.figures.published import Difference as Difference
from evaltool.analysis.figures.published import Figure as Figure
from evaltool.analysis.run_figures import RunFigures


@dataclass(frozen=True)
class DatabaseRow:
    database: str
    revision: int


@dataclass(frozen=True)
class RunRow:
    run: str
    sentences: int


@dataclass(frozen=True)
class Stats(DatabaseFigures):
    """The figures of a database."""

    revision: int


@dataclass(frozen=True)
class Evaluator:
    """Leniency is their score less the others' on the translations that they share."""

    evaluator: str
    judgements: int
    shared: int
    leniency: float | None
    low: float | None
    high: float | None
    practised: int


@dataclass(frozen=True)
class Panel:
    """The evaluators on whose scale the figures are. "" stands for the nameless scores."""

    panel: list[str]
    outsiders: list[str]
    named: bool = field(metadata={"description": "By an owner or a file, not by the first task"})


@dataclass(frozen=True)
class Bounds:
    """A 95 % confidence interval."""

    low: float
    high: float


@dataclass(frozen=True)
class Sampled(Bounds):
    """The SSER as estimated from a random sample, with its 95 % confidence interval."""

    sser: float
    sample_size: int
    skipped: int


@dataclass(frozen=True)
class Calibrated(Bounds):
    """The SSER that the panel would have given, with its 95 % confidence interval."""

    sser: float
    anchors: int


@dataclass(frozen=True)
class CalibratedDifference(Bounds):
    """The difference that the panel would have found, with its 95 % confidence interval."""

    difference: float
    anchors: int


_UNLINKED = {"description": "Groups of evaluators whom the figure mixes, and whom nothing links"}


@dataclass(frozen=True)
class Report(RunFigures):
    """The figures of a run."""

    run: str
    figure: Figure | None
    sampled: Sampled | None
    calibrated: Calibrated | None
    attached: dict[str, float] = field(metadata={"description": "Each outside metric's mean"})
    unlinked: list[list[str]] = field(metadata=_UNLINKED)
    lost_rows: int = field(metadata={"description": "Lines it may lack, for skipped bad rows"})
    revision: int


@dataclass(frozen=True)
class Comparison:
    """The difference between two runs."""

    runs: list[str]
    figure: Difference | None
    sentences: int
    differing: int
    judged: int
    difference: float | None = field(
        metadata={"description": "The first run's SSER minus the second's"}
    )
    low: float | None
    high: float | None
    basis: str | None
    sample_size: int
    esser_difference: float | None
    beyond_test_set: Bounds | None
    calibrated: CalibratedDifference | None
    unlinked: list[list[str]] = field(metadata=_UNLINKED)


@dataclass(frozen=True)
class CampaignRow:
    campaign: str
    runs: list[str]
    left: int = field(metadata={"description": "Judgements to go"})


@dataclass(frozen=True)
class RankedRun:
    """Its figures are null while too little is judged."""

    run: str
    sser: float | None
    low: float | None
    high: float | None
    best_rank: int | None
    worst_rank: int | None
    in_race: bool
    figure: Figure | None


@dataclass(frozen=True)
class RankedPair:
    """The difference is the first run's SSER minus the second's."""

    runs: list[str]
    difference: float | None
    low: float | None
    high: float | None
    figure: Difference | None


@dataclass(frozen=True)
class CalibratedRanking:
    """The ranking that the panel would have made."""

    runs: list[RankedRun]
    pairs: list[RankedPair]
    anchors: int


@dataclass(frozen=True)
class Ranking:
    """A campaign's runs, the best first, and all their pairs, with 95 % confidence intervals."""

    campaign: str
    revision: int
    sentences: int
    judgements: int
    reused: int
    sources: int
    runs: list[RankedRun]
    pairs: list[RankedPair]
    calibrated: CalibratedRanking | None
    unlinked: list[list[str]] = field(metadata=_UNLINKED)
    notes: list[str]


@dataclass(frozen=True)
class Standing:
    """The ranks are the best and the worst that the clear differences allow."""

    run: str
    figure: Figure | None
    best_rank: int | None
    worst_rank: int | None


@dataclass(frozen=True)
class Pair:
    runs: list[str]
    figure: Difference | None


@dataclass(frozen=True)
class RankingOfRuns:
    """Runs, the best first, and all their pairs. A figure is null while too little is judged."""

    revision: int
    runs: list[Standing]
    pairs: list[Pair]
    unlinked: list[list[str]] = field(metadata=_UNLINKED)
    notes: list[str]
