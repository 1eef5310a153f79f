"""How far evaluators agree with each other and with themselves."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import fmean, variance

from evaltool.records import SourceRecord, TargetRecord
from evaltool.text.align import distance
from evaltool.text.tokenize import Tokenizer

DISTANT = 3  # Points of 10.
_MOST_EDITS, _MOST_SHARE_EDITED = 2, 0.2  # Of translations that are nearly identical.


@dataclass(frozen=True, slots=True)
class Agreement:
    units: int
    alpha: float | None  # Krippendorff's, on an interval scale. None if all scores are the same.
    difference: float  # Absolute, between two scores of one unit.
    noise: float  # The standard deviation of a unit's scores.


def agreement(units: Iterable[Sequence[int]]) -> Agreement | None:
    """Each unit has the scores that one thing was given."""
    pairable = [unit for unit in units if len(unit) > 1]
    if not pairable:
        return None
    scores = [score for unit in pairable for score in unit]
    within = sum(len(unit) * _variance(unit) for unit in pairable) / len(scores)
    overall = variance(scores)
    difference = fmean(fmean(abs(a - b) for a, b in combinations(unit, 2)) for unit in pairable)
    return Agreement(
        len(pairable), 1 - within / overall if overall else None, difference, within**0.5
    )


def _variance(scores: Sequence[int]) -> float:
    mean = fmean(scores)
    return sum((score - mean) ** 2 for score in scores) / (len(scores) - 1)


def by_evaluator(target: TargetRecord) -> dict[str, list[int]]:
    scores = defaultdict(list)
    for judgement in target.judgements:
        scores[judgement.evaluator].append(judgement.score)
    return scores


def between(targets: Iterable[TargetRecord]) -> Agreement | None:
    """On each evaluator's first score: a mean of several would hide some of the noise."""
    return agreement([own[0] for own in by_evaluator(target).values()] for target in targets)


def within(targets: Iterable[TargetRecord], evaluator: str | None = None) -> Agreement | None:
    """Judgements without a name may be anybody's, and are left out."""
    groups = (group for target in targets for group in by_evaluator(target).items())
    return agreement(own for name, own in groups if name and evaluator in (None, name))


def leniency(targets: Iterable[TargetRecord]) -> dict[str, float]:
    """How much higher each evaluator scores than the others do on the same translations."""
    gaps = defaultdict(list)
    for target in targets:
        means = {name: fmean(own) for name, own in by_evaluator(target).items()}
        for name, own in means.items() if len(means) > 1 else ():
            gaps[name].append(own - (sum(means.values()) - own) / (len(means) - 1))
    return {name: fmean(own) for name, own in gaps.items()}


def spread(target: TargetRecord) -> int:
    scores = [judgement.score for judgement in target.judgements]
    return max(scores, default=0) - min(scores, default=0)


def near_but_distant(
    source: SourceRecord, tokenize: Tokenizer
) -> Iterator[tuple[TargetRecord, TargetRecord, int]]:
    """The better and the worse of two nearly identical translations, and the edits between them."""
    judged = [(t.score, tokenize(t.text), t) for t in source.targets if t.score is not None]
    best_first = sorted(judged, key=lambda each: -each[0])
    for (high, one, better), (low, other, worse) in combinations(best_first, 2):
        if high - low >= DISTANT:
            edits = distance(one, other)
            if edits <= min(_MOST_EDITS, _MOST_SHARE_EDITED * max(len(one), len(other))):
                yield better, worse, edits
