"""What the judgements in a queue's random order say about its run, or its pair of runs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter
from typing import Any

import numpy as np
from django.db.models import Exists, OuterRef

from evaltool.analysis.design import Unit
from evaltool.analysis.prediction import Prediction
from evaltool.analysis.questions import Question
from evaltool.analysis.sampling import Frame, Sampled, estimate
from evaltool.models import Judgement, Queue, Run, Skip
from evaltool.records import PERFECT
from evaltool.services.questions import question_of, scores_of

_PLAN = ("target_id", "rank", "stratum", "prediction", "spread", "drawn", "in_file", "skipped")


@dataclass(frozen=True)
class Survey:
    frame: Frame  # Its units are in the order of their ranks, which count from 0.
    unplanned: Unit  # Unjudged and outside the plan, because their judgements were deleted since.

    def estimate(self) -> Sampled | None:
        found, rest = estimate(self.frame), self.unplanned
        if found is None:
            return None
        value, low, high = (
            found.value + rest.predicted,
            found.low + rest.least,
            found.high + rest.most,
        )
        return replace(found, value=value, low=low, high=high)


def survey(run: Run, rival: Run | None, revision: int) -> Survey:
    question, scores = question_of(run, rival), scores_of(run, rival, revision)
    plan = Queue.objects.filter(run=run, rival=rival, planned__lte=revision).first()
    entries = _planned_entries(plan, revision) if plan else []
    planned = {entry.target_id for entry in entries}
    known = question.known({key: score for key, score in scores.items() if key not in planned})
    rest = [key for key in question.weights if key not in scores and key not in planned]
    usual = Prediction(sum(scores.values()) / len(scores) if scores else PERFECT / 2, 0)
    unplanned = Unit(tuple(question.weights[key] for key in rest), (usual,) * len(rest))
    return Survey(_frame(question, known, entries, scores), unplanned)


def sampled(run: Run, rival: Run | None, revision: int) -> Sampled | None:
    """None while there is too small a sample, unless everything is judged."""
    found = survey(run, rival, revision)
    if found.unplanned.weights and not found.frame.drawn.any():
        return None
    return found.estimate()


def _planned_entries(queue: Queue, revision: int) -> list[Any]:
    own = {"target": OuterRef("target")}
    ranked = queue.entries.exclude(rank=None).annotate(
        # The queue also passes over what its evaluator has skipped in another run.
        shunned=Exists(Skip.objects.filter(**own)),
        deleted=Exists(
            Judgement.objects.filter(**own, ended__gt=queue.planned, ended__lte=revision)
        ),
    )
    return list(ranked.order_by("rank", "id").values_list(*_PLAN, "shunned", "deleted", named=True))


def _frame(
    question: Question[int], known: float, entries: list[Any], scores: Mapping[int, float]
) -> Frame:
    groups = [list(group) for _, group in groupby(entries, attrgetter("rank"))]
    predictions = {entry.target_id: Prediction(entry.prediction, entry.spread) for entry in entries}
    targets = [[entry.target_id for entry in group] for group in groups]
    units = [question.unit(own, predictions) for own in targets]
    values = (
        u.value([scores.get(key, np.nan) for key in own])
        for u, own in zip(units, targets, strict=True)
    )
    frame = replace(
        Frame.of(known, units, [g[0].stratum for g in groups]), values=np.fromiter(values, float)
    )
    drawn, in_file, skipped, shunned, deleted = (
        np.array([any(getattr(entry, flag) for entry in group) for group in groups], dtype=bool)
        for flag in ("drawn", "in_file", "skipped", "shunned", "deleted")
    )
    # A row that came back blank between scored ones was skipped. Later ones may be yet to come.
    blank = in_file & np.logical_or.accumulate((in_file & drawn & frame.judged)[::-1])[::-1]
    return replace(frame, drawn=drawn, passed=shunned | drawn & (skipped | blank | deleted))
