"""A run's report: its figure, and the paper's other measures."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from evaltool.analysis.earlier.one_run import Sampled
from evaltool.analysis.figures import linking
from evaltool.analysis.figures.table import Basis, Figure
from evaltool.analysis.intervals import interval_of_mean
from evaltool.analysis.run_figures import RunFigures, SentenceFigures, State
from evaltool.models import Run
from evaltool.records import OutsideRecord
from evaltool.services.reports import figures, results
from evaltool.services.reports.measures import Stats as Stats
from evaltool.services.reports.measures import figures_of_runs as figures_of_runs
from evaltool.services.reports.measures import run_figures, sentences_of
from evaltool.services.reports.measures import stats as stats
from evaltool.services.storage import outside_scores
from evaltool.services.storage.revisions import checked_revision
from evaltool.services.storage.runs import warning_of_lost_rows

_FAR = 1.25


@dataclass(frozen=True)
class Report:
    run: str
    revision: int
    figures: RunFigures
    sentences: list[SentenceFigures]
    sampled: Sampled | None  # On raw scores.
    figure: Figure | None = None
    unlinked: Sequence[Sequence[str]] = ()
    outside: Sequence[OutsideRecord] = ()
    lost_rows: int = 0
    warning_of_lost_rows: str = ""

    def as_json(self) -> dict[str, Any]:
        sampled = calibrated = None
        if raw := self.sampled:
            sampled = results.Sampled(raw.low, raw.high, raw.value, raw.sample_size, raw.skipped)
        if (fair := self.figure) and not fair.unlinked:
            calibrated = results.Calibrated(fair.low, fair.high, fair.value, fair.anchors)
        report = results.Report(
            **asdict(self.figures),
            run=self.run,
            figure=results.Figure.of(self.figure),
            sampled=sampled,
            calibrated=calibrated,
            attached={each.metric: each.mean for each in self.outside},
            unlinked=[list(group) for group in self.unlinked],
            lost_rows=self.lost_rows,
            revision=self.revision,
        )
        return {"run": self.run, "figure": None} | asdict(report)  # These first, for a reader.

    @property
    def warning(self) -> str:
        return linking.warning(self.unlinked)

    @property
    def esser_is_outside(self) -> bool:
        esser = self.figures.esser
        return bool(self.sampled and esser is not None and not self.sampled.holds(esser))


def report(run: Run, revision: int | None = None) -> Report:
    number = checked_revision(run.database, revision)
    found = figures.of_runs(run.database, [run], number)
    return Report(
        run.name,
        number,
        run_figures(run, number),
        sentences_of(run, number),
        sampled(run, number),
        found.of_run(run.pk),
        found.unlinked_in(run.pk),
        outside_scores.of_run(run, number),
        run.lost_rows,
        warning_of_lost_rows([run]),
    )


def report_as_json(run: Run) -> dict[str, Any]:
    """Small enough to pass between processes."""
    return report(run).as_json()


def sampled(run: Run, revision: int, on_its_own: bool = False) -> Sampled | None:
    """The figure on raw scores. `on_its_own` leaves out the samples of other tasks."""
    raw = figures.of_runs(run.database, [run], revision, raw=True).of_run(run.pk)
    own = figures.of_own_sample([run], revision)
    if raw and raw.basis is Basis.EXACT:
        return Sampled(raw.value, raw.low, raw.high, own.sample_size if own else 0)
    evidence = figures.evidence_at(run.database, revision)
    is_kept = on_its_own or figures.is_from_earlier_release(
        evidence, figures.own_task(evidence, [run])
    )
    if is_kept and own and (alone := own.sser(0)):
        return Sampled(
            alone.value, alone.low, alone.high, own.sample_size, own.skipped, own.is_doubtful
        )
    if raw is None or on_its_own:
        return None
    return Sampled(raw.value, raw.low, raw.high, raw.sample_size, raw.skipped, raw.is_doubtful)


def unlikeness(run: Run, shown: Report) -> float | None:
    """How many times as far its new translations are from judged ones as is usual, if far."""
    distances = [s.relative_distance for s in shown.sentences if s.state is State.ESTIMATED]
    own = interval_of_mean([each for each in distances if each is not None])
    usual = own and stats(run.database, shown.revision).figures.leave_one_out_distance
    return own.value / usual if own and usual and own.low > _FAR * usual else None
