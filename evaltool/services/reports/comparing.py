"""The difference between two runs: the first one's SSER minus the second one's."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

import numpy as np

from evaltool.analysis.arithmetic import error_rate, mean_of_known
from evaltool.analysis.figures import linking, table
from evaltool.analysis.figures.table import Figure
from evaltool.analysis.intervals import Interval, difference, interval_of_mean, value_and_bounds
from evaltool.analysis.run_figures import SentenceFigures, State
from evaltool.errors import InputError, quoted
from evaltool.models import Database, Queue, Run
from evaltool.records import SSER_PER_POINT
from evaltool.services.reports import figures, measures, reporting, results
from evaltool.services.storage import runs
from evaltool.services.storage.revisions import locked
from evaltool.services.tasks import campaigns, queue_entries, queues


class Basis(StrEnum):
    EXACT = "exact"  # All that differs is judged.
    PAIRED = "paired sample"
    SEPARATE = "separate samples"  # The runs' own.


@dataclass(frozen=True)
class Change:
    """A sentence that the two runs translate differently."""

    own: SentenceFigures
    other: SentenceFigures
    source_id: int

    @property
    def gain(self) -> float | None:
        """In points of 10, with estimates where scores are missing."""
        one, other = self.own.score, self.other.score
        return None if one is None or other is None else one - other

    @property
    def is_judged(self) -> bool:
        return self.own.state is State.JUDGED and self.other.state is State.JUDGED


@dataclass(frozen=True)
class Comparison:
    run: str
    rival: str
    sentences: int
    changes: list[Change]
    interval: Interval | None = None  # This and the next two are on raw scores.
    basis: Basis | None = None
    sample_size: int = 0
    figure: Figure | None = None
    essers: tuple[float | None, float | None] = (None, None)  # On the shared lines.
    unlinked: Sequence[Sequence[str]] = ()
    lost_rows: str = ""  # A warning.

    @property
    def is_clear(self) -> bool:
        return self.figure is not None and not self.figure.holds(0)

    @property
    def warning(self) -> str:
        return f"{linking.warning(self.unlinked)} {self.lost_rows}".strip()

    @property
    def judged(self) -> int:
        return sum(change.is_judged for change in self.changes)

    @property
    def differences(self) -> list[float]:
        """In points of SSER, for each sentence that is unchanged, judged or estimated."""
        gains = [change.gain for change in self.changes if change.gain is not None]
        unchanged = [0.0] * (self.sentences - len(self.changes))
        return [-SSER_PER_POINT * gain for gain in gains] + unchanged

    @property
    def beyond_the_test_set(self) -> Interval | None:
        """For other text of the kind, once there is no sampling error left."""
        is_complete = self.judged == len(self.changes)
        return interval_of_mean(self.differences) if is_complete else None

    @property
    def esser_difference(self) -> float | None:
        """None if no change has a score: the unchanged sentences alone would always give 0."""
        own, other = self.essers
        is_unknown = self.changes and all(change.gain is None for change in self.changes)
        return None if own is None or other is None or is_unknown else own - other

    def as_json(self) -> dict[str, Any]:
        beyond, fair, calibrated = self.beyond_the_test_set, self.figure, None
        if fair and not fair.unlinked:
            calibrated = results.CalibratedDifference(fair.low, fair.high, fair.value, fair.anchors)
        value, low, high = value_and_bounds(self.interval)
        comparison = results.Comparison(
            runs=[self.run, self.rival],
            figure=results.Difference.of(self.figure),
            sentences=self.sentences,
            differing=len(self.changes),
            judged=self.judged,
            difference=value,
            low=low,
            high=high,
            basis=self.basis,
            sample_size=self.sample_size,
            esser_difference=self.esser_difference,
            beyond_test_set=results.Bounds(beyond.low, beyond.high) if beyond else None,
            calibrated=calibrated,
            unlinked=[list(group) for group in self.unlinked],
        )
        return asdict(comparison)


def compare(run: Run, rival: Run) -> Comparison:
    database, revision = run.database, run.database.revision
    found = figures.of_runs(database, [run, rival], revision)
    lines, rival_lines = found.lines(run.pk), found.lines(rival.pk)
    _, own_places, other_places = np.intersect1d(lines.keys, rival_lines.keys, return_indices=True)
    shared = sorted(zip(own_places.tolist(), other_places.tolist(), strict=True))
    if not shared:
        raise InputError(
            f"The runs {quoted(run.name)} and {quoted(rival.name)} have no source in common. "
            "Choose two runs of one test set."
        )
    own, other = (measures.sentences_of(each, revision) for each in (run, rival))
    pairs = [Change(own[a], other[b], int(lines.sources[a])) for a, b in shared]
    means = (
        mean_of_known(getattr(pair, side).score for pair in pairs) for side in ("own", "other")
    )
    own_esser, other_esser = (None if each is None else error_rate(each) for each in means)
    figure = found.difference(run.pk, rival.pk)
    return Comparison(
        run.name,
        rival.name,
        len(shared),
        [each for each in pairs if each.own.translation != each.other.translation],
        *_on_raw_scores(run, rival, revision, len(shared) == run.length == rival.length),
        figure,
        (own_esser, other_esser),
        found.unlinked_in_differences if figure else [],
        runs.warning_of_lost_rows([run, rival]),
    )


def _on_raw_scores(
    run: Run, rival: Run, revision: int, is_one_test_set: bool
) -> tuple[Interval | None, Basis | None, int]:
    """With its basis and its judgements. Plans of earlier releases keep the sharper of two ways."""
    raw = figures.of_runs(run.database, [run, rival], revision, raw=True).difference(
        run.pk, rival.pk
    )
    if raw is None:
        return None, None, 0
    of_pair = figures.of_own_sample(_in_order(run, rival), revision)
    if raw.basis is table.Basis.EXACT:
        return raw, Basis.EXACT, of_pair.sample_size if of_pair else 0
    evidence, ways = figures.evidence_at(run.database, revision), []
    own_tasks = (
        figures.own_task(evidence, each) for each in ([run], [rival], _in_order(run, rival))
    )
    if all(figures.is_from_earlier_release(evidence, task) for task in own_tasks if task):
        if of_pair and (paired := of_pair.difference(*(0, 1) if run.pk < rival.pk else (1, 0))):
            ways.append((paired, Basis.PAIRED, of_pair.sample_size))
        own, other = (reporting.sampled(each, revision, on_its_own=True) for each in (run, rival))
        if own and other and is_one_test_set:
            ways.append(
                (difference(own, other), Basis.SEPARATE, own.sample_size + other.sample_size)
            )
    is_paired = any({run.pk, rival.pk} <= set(evidence.tasks[task]) for task in raw.tasks)
    joined = raw, Basis.PAIRED if is_paired else Basis.SEPARATE, raw.sample_size
    return min(ways, key=lambda each: each[0].half_width, default=joined)


def _in_order(run: Run, rival: Run) -> tuple[Run, Run]:
    """A pair has one queue, whichever way round it is asked for."""
    return (run, rival) if run.pk <= rival.pk else (rival, run)


def task_named(database: Database, name: str, against: str | None = None) -> Queue | None:
    """Of a run, a comparison or a campaign. None if it never had anything to judge."""
    if against is None and (campaign := campaigns.find(database, name)):
        return campaign.queue
    run = runs.named(database, name)
    if against is None:
        return queues.queue_of(run)
    return start_queue(run, runs.named(database, against))


def find_queue(run: Run, rival: Run) -> Queue | None:
    return queues.queue_of(*_in_order(run, rival))


def start_if_comparable(run: Run, rival: Run) -> Queue | None:
    compare(run, rival)  # Which refuses runs with no source in common.
    return start_queue(run, rival)


def start_queue(run: Run, rival: Run) -> Queue | None:
    """Of the unjudged translations on which the runs differ."""
    first, second = _in_order(run, rival)
    with locked(run.database):
        if run.database.queues.get_or_create(run_ids=[first.pk, second.pk], is_campaign=False)[1]:
            queue_entries.synchronize(run.database)
    return find_queue(run, rival)
