"""Verdicts on information items, and the information error rate."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from evaltool.analysis.arithmetic import percentage
from evaltool.records import ERROR_CLASSES, JudgementRecord, Verdict


def verdicts_by_item(judgements: Iterable[JudgementRecord]) -> dict[int, Counter[Verdict]]:
    counts: dict[int, Counter[Verdict]] = defaultdict(Counter)
    for judgement in judgements:
        for index, verdict in judgement.verdicts:
            counts[index][verdict] += 1
    return dict(counts)


@dataclass(frozen=True, slots=True)
class ItemTally:
    """Items that have a verdict. Several verdicts on one item share its weight equally."""

    items: int
    weights: dict[Verdict, float]

    @classmethod
    def of(cls, judgements: Iterable[JudgementRecord]) -> "ItemTally":
        by_item = verdicts_by_item(judgements)
        weights: dict[Verdict, float] = {}
        for counts in by_item.values():
            for verdict, count in counts.items():
                weights[verdict] = weights.get(verdict, 0) + count / counts.total()
        return cls(len(by_item), weights)

    @classmethod
    def total(cls, tallies: Iterable["ItemTally"]) -> "ItemTally":
        items = 0
        weights: dict[Verdict, float] = {}
        for tally in tallies:
            items += tally.items
            for verdict, weight in tally.weights.items():
                weights[verdict] = weights.get(verdict, 0) + weight
        return cls(items, weights)

    @property
    def correct(self) -> float:
        return self.weights.get(Verdict.OK, 0)

    @property
    def ier(self) -> float | None:
        return percentage(sum(self.weights.get(kind, 0) for kind in ERROR_CLASSES), self.items)

    @property
    def ier_by_class(self) -> dict[str, float | None]:
        return {
            kind.value: percentage(self.weights.get(kind, 0), self.items) for kind in ERROR_CLASSES
        }
