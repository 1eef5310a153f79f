"""A campaign's ranking: that of its runs on the lines that they share, and how far it has come."""

from dataclasses import asdict, dataclass
from itertools import combinations
from typing import Any

import numpy as np

from evaltool.analysis.earlier import samples as earlier
from evaltool.analysis.intervals import value_and_bounds
from evaltool.analysis.ranking import places
from evaltool.analysis.sampled.estimates import Estimates
from evaltool.analysis.sampled.estimator import FEWEST
from evaltool.analysis.sampled.plans import Method
from evaltool.analysis.sampled.survey import Survey
from evaltool.errors import counted, quoted
from evaltool.models import Run
from evaltool.services.reports import figures, results
from evaltool.services.reports.ranking import Ranking
from evaltool.services.storage.caching import cached
from evaltool.services.storage.revisions import checked_revision
from evaltool.services.storage.runs import runs_of
from evaltool.services.tasks import samples
from evaltool.services.tasks.campaigns import Campaign


@dataclass(frozen=True)
class CampaignRanking:
    campaign: Campaign
    runs: list[Run]  # Those that are not deleted, in the campaign's order.
    ranking: Ranking
    lines: int  # That all the runs have.
    judgements: int  # Translations that were judged for it.
    reused: int  # Translations that had a score when it was planned.
    sources: int  # In the sample.
    gaps: int  # Those of them in which a translation was skipped.
    racing: frozenset[int]  # The ids of the runs that have not left.

    @property
    def finding(self) -> str:
        if not self.runs:
            return "All its runs are deleted."
        if not all(each.figure for each in self.ranking.runs):
            what = "is complete" if self.ranking.runs[0].figure else "appears"
            return f"The ranking {what} once {FEWEST} sources are judged."
        return self.ranking.finding

    @property
    def notes(self) -> list[str]:
        notes, began_with = [], len(self.campaign.queue.run_ids)
        if longer := [quoted(run.name) for run in self.runs if run.length > self.lines]:
            notes.append(
                f"The figures are for the {counted(self.lines, 'sentences')} that all the runs "
                f"have. Other sentences of {', '.join(longer)} are left out."
            )
        if len(self.runs) < began_with:
            notes.append(
                f"Deleted runs are left out: {began_with - len(self.runs)} of {began_with}."
            )
        if self.gaps:
            notes.append(
                f"Translations of {counted(self.gaps, 'sources')} were skipped, which widens the "
                "intervals. Have them judged to narrow them."
            )
        return notes + self.ranking.notes

    def as_json(self) -> dict[str, Any]:
        queue, revision, found = self.campaign.queue, self.ranking.revision, self.ranking.figures
        evidence = figures.evidence_at(queue.database, revision).raw
        if figures.is_from_earlier_release(evidence, queue.pk):
            own = evidence.estimated(queue.pk)[1]
            raw = self._listed(own, order_by=own)
        else:
            as_given = figures.of_runs(queue.database, self.runs, revision, queue, raw=True)
            raw = self._listed(as_given.estimates, order_by=found.estimates)
        every = [each.figure for each in self.ranking.runs if each.figure]
        calibrated = None
        if self.runs and not any(each.unlinked for each in every):
            anchors = max((each.anchors for each in every), default=0)
            listed = self._listed(found.estimates, order_by=found.estimates)
            calibrated = results.CalibratedRanking(*listed, anchors)
        counts = self.lines, self.judgements, self.reused, self.sources
        shown = results.Ranking(
            self.campaign.name,
            revision,
            *counts,
            *raw,
            calibrated,
            self.ranking.unlinked,
            self.notes,
        )
        return asdict(shown)

    def _listed(
        self, table: Estimates, order_by: Estimates
    ) -> tuple[list[results.RankedRun], list[results.RankedPair]]:
        """Each run and pair with its figure, and beside that with what the table has."""
        runs, found, order, beats = (
            self.runs,
            self.ranking.figures,
            order_by.order(),
            order_by.beats,
        )
        ranks: dict[int, tuple[int | None, int | None]] = {
            each.index: (each.best_rank, each.worst_rank)
            for each in places([at for at in order if order_by.sser(at)], lambda a, b: beats[a, b])
        }
        ranked = [
            results.RankedRun(
                runs[at].name,
                *value_and_bounds(table.sser(at)),
                *ranks.get(at, (None, None)),
                runs[at].pk in self.racing,
                results.Figure.of(found.of_run(runs[at].pk)),
            )
            for at in order
        ]
        pairs = [
            results.RankedPair(
                [runs[one].name, runs[other].name],
                *value_and_bounds(table.difference(one, other)),
                results.Difference.of(found.difference(runs[one].pk, runs[other].pk)),
            )
            for one, other in combinations(order, 2)
        ]
        return ranked, pairs


def ranking(campaign: Campaign, revision: int | None = None) -> CampaignRanking:
    database = campaign.queue.database
    number = checked_revision(database, revision)
    key = ("campaign", campaign.queue.pk, campaign.name)
    return cached(database, key, lambda: _ranking(campaign, number), number)


def _ranking(campaign: Campaign, revision: int) -> CampaignRanking:
    queue, database = campaign.queue, campaign.queue.database
    by_id = {run.pk: run for run in runs_of(database, revision)}
    runs = [by_id[run_id] for run_id in queue.run_ids if run_id in by_id]
    sample, scores = (
        samples.sample_at(queue, revision),
        figures.evidence_at(database, revision).scores.raw,
    )
    lines = sample.task.lines_of([run.pk for run in runs])
    survey: Any = Survey.of(sample, lines, scores)
    judgements = int(survey.paid.sum())
    if sample.plan.method is not Method.SOURCES:
        survey = earlier.campaign_survey(sample, list(lines), scores)
        judgements = survey.judgements
    every = np.concatenate([sample.plan.targets[:0], *(own.targets for own in lines.values())])
    return CampaignRanking(
        campaign,
        runs,
        Ranking(runs, figures.of_runs(database, runs, revision, on_lines_of=queue), revision),
        lines=len(sample.task.lines[0]),
        judgements=judgements,
        reused=int(np.isin(np.setdiff1d(every, sample.plan.targets), scores.targets).sum()),
        sources=int(survey.sample.sum()),
        gaps=int((survey.sample & survey.passed).sum()),
        racing=frozenset(run.pk for run in runs if run.pk not in sample.exits),
    )


def ranking_as_json(campaign: Campaign) -> dict[str, Any]:
    """Small enough to pass between processes."""
    return ranking(campaign).as_json()
