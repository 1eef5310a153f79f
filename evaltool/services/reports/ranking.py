"""Runs in order, with the differences between all of them."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from itertools import combinations
from typing import Any

from evaltool.analysis.figures import linking
from evaltool.analysis.figures.figures import Figures
from evaltool.analysis.figures.table import Figure
from evaltool.errors import counted
from evaltool.models import Database, Run
from evaltool.services.reports import figures, results
from evaltool.services.storage import runs as stored_runs
from evaltool.services.storage.revisions import checked_revision
from evaltool.services.storage.runs import warning_of_lost_rows

_OTHER_TEST_SETS = (
    "These runs have different test sets. Each figure is about its run’s own, and each difference "
    "about the sentences that its two runs share."
)


@dataclass(frozen=True)
class RankedRun:
    run: Run
    figure: Figure | None  # None while too little is judged, and so are the ranks.
    best_rank: int | None
    worst_rank: int | None

    @property
    def ranks(self) -> str:
        return range_of_ranks(self.best_rank, self.worst_rank)


@dataclass(frozen=True)
class Pair:
    run: Run  # The one that is ranked higher.
    rival: Run
    figure: Figure | None  # The run's SSER minus the rival's.

    @property
    def is_clear(self) -> bool:
        return self.figure is not None and not self.figure.holds(0)


class Ranking:
    def __init__(self, runs: Sequence[Run], found: Figures, revision: int) -> None:
        by_id = {run.pk: run for run in runs}
        self.figures, self.revision = found, revision
        self.runs = [  # The best first.
            RankedRun(by_id[each.run], each.figure, each.best_rank, each.worst_rank)
            for each in found.standings
        ]

    @cached_property
    def pairs(self) -> list[Pair]:
        return [
            Pair(one, other, self.figures.difference(one.pk, other.pk))
            for one, other in combinations((each.run for each in self.runs), 2)
        ]

    @property
    def unlinked(self) -> list[list[str]]:
        return self.figures.unlinked_in_differences

    @property
    def warning(self) -> str:
        return f"{linking.warning(self.unlinked)} {self._lost_rows}".strip()

    @property
    def _lost_rows(self) -> str:
        return warning_of_lost_rows(each.run for each in self.runs)

    @property
    def finding(self) -> str:
        """The ranking in a sentence."""
        placed = [each for each in self.runs if each.figure]
        if not placed:
            return "No run can be ranked yet. Judge a sample of each, or all of it."
        if len(placed) == 1:
            return f"Only {placed[0].run.name} is judged far enough to be ranked."
        found = leaders([each.run.name for each in placed if each.best_rank == 1])
        if unplaced := [each.run.name for each in self.runs if not each.figure]:
            subject = f"{unplaced[0]} is" if len(unplaced) == 1 else f"{len(unplaced)} runs are"
            found += f" But {subject} not judged far enough to be ranked."
        return found

    @property
    def notes(self) -> list[str]:
        found = [each.figure for each in self.runs if each.figure]
        notes = [_OTHER_TEST_SETS] * (
            len({self.figures.lines(r.run.pk).test_set for r in self.runs}) > 1
        )
        if outsiders := sorted({name for each in found for name in each.outsiders}):
            notes.append(
                f"The figures are calibrated: anchors put the scores of "
                f"{linking.listed(outsiders)} on the scale of the panel."
            )
        if not self.unlinked and any(self.figures.unlinked_in(each.run.pk) for each in self.runs):
            notes.append(
                "Several people shared the sources. Their strictness cancels in the differences "
                "and ranks, but each run’s own SSER is on their mixed scale."
            )
        return notes

    def as_json(self) -> dict[str, Any]:
        runs = [
            results.Standing(r.run.name, results.Figure.of(r.figure), r.best_rank, r.worst_rank)
            for r in self.runs
        ]
        pairs = [
            results.Pair([each.run.name, each.rival.name], results.Difference.of(each.figure))
            for each in self.pairs
        ]
        notes = [*self.notes, *filter(None, [self._lost_rows])]
        return asdict(results.RankingOfRuns(self.revision, runs, pairs, self.unlinked, notes))


def range_of_ranks(best: int | None, worst: int | None) -> str:
    return str(best or "") if best == worst else f"{best}–{worst}"


def leaders(names: Sequence[str]) -> str:
    """For the runs that may be the best, in their order."""
    first, *rivals = names
    if len(rivals) > 3:
        return f"{first} leads, but {counted(len(rivals), 'other runs')} may be as good."
    if rivals:
        return f"{first} leads, but {' or '.join(rivals)} may be as good."
    return f"{first} is best."


def of_runs(database: Database, runs: Sequence[Run], revision: int | None = None) -> Ranking:
    number = checked_revision(database, revision)
    return Ranking(runs, figures.of_runs(database, runs, number), number)


def of_named_runs(database: Database, names: Sequence[str], revision: int | None = None) -> Ranking:
    """Without names, of all runs."""
    runs = [stored_runs.named(database, name, revision) for name in names]
    stored_runs.check_each_is_named_once(runs)
    return of_runs(database, runs or stored_runs.runs_of(database, revision), revision)
