"""Which of a file's judgements a database already has, and what the file adds to them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from evaltool.analysis.spans.penalties import score_from
from evaltool.records import JudgementRecord, asked_of
from evaltool.services.storage.merging.rescoring import in_their_order


@dataclass
class Match:
    kept: list[JudgementRecord]  # The stored ones, with what the file adds to them.
    unmatched: list[int]  # The indexes of those that the file lacks.
    fresh: list[JudgementRecord] = field(default_factory=list)  # The file's new ones.
    known: list[JudgementRecord] = field(default_factory=list)  # The file's stored ones.
    twins: list[int] = field(default_factory=list)  # For each of those, its index in `kept`.
    gained_spans: int = 0
    unrounded_ids: list[int] = field(default_factory=list)  # Rows whose score is now exact.


def match(
    stored: Sequence[JudgementRecord],
    corrected: Sequence[JudgementRecord],
    incoming: Sequence[JudgementRecord],
) -> Match:
    found, history = Match(list(stored), list(range(len(stored)))), list(corrected)
    for judgement in incoming:
        twins = [index for index in found.unmatched if _is_same(stored[index], judgement)]
        if twins:
            twin = max(twins, key=lambda index: _likeness(stored[index], judgement))
            found.unmatched.remove(twin)
            found.known.append(judgement)
            found.twins.append(twin)
            _complete(found, twin, judgement)
        elif former := next((j for j in history if _is_same(j, judgement)), None):
            history.remove(former)
        elif not any(_is_exported(each, judgement) for each in (*stored, *corrected)):
            found.fresh.append(judgement)
    if found.gained_spans or found.unrounded_ids:
        found.kept = in_their_order(found.kept)
    return found


def has_other_spans(stored: JudgementRecord, new: JudgementRecord) -> bool:
    """Whether both have spans, and not the same. Their order means nothing."""
    if stored.spans is None or new.spans is None or stored.spans == new.spans:
        return False
    return Counter(stored.spans) != Counter(new.spans)


def _is_same_rating(stored: JudgementRecord, new: JudgementRecord) -> bool:
    """Whether they agree in who gave them, when and for which line."""
    if (stored.evaluator, stored.time) != (new.evaluator, new.time):
        return False
    return not (stored.origin and new.origin) or stored.origin == new.origin


def _is_same(stored: JudgementRecord, new: JudgementRecord) -> bool:
    if stored.score not in (new.score, new.other_rounding) or not _is_same_rating(stored, new):
        return False
    given = dict(stored.verdicts)
    agrees = all(given.get(index, verdict) is verdict for index, verdict in new.verdicts)
    return agrees and not has_other_spans(stored, new)


def _likeness(stored: JudgementRecord, new: JudgementRecord) -> tuple[bool, ...]:
    return tuple(
        getattr(stored, name) == getattr(new, name)
        for name in ("score", "verdicts", "spans", "comment")
    )


def _is_exported(stored: JudgementRecord, new: JudgementRecord) -> bool:
    """Whether the new one is what MQM ratings keep of a judgement made here: name and spans."""
    if stored.spans is None or new.spans is None or not stored.time or new.time or not new.origin:
        return False
    is_alike = stored.evaluator == new.evaluator and not has_other_spans(stored, new)
    return is_alike and new.score == score_from(new.spans)


def _complete(found: Match, index: int, new: JudgementRecord) -> None:
    """A file may add verdicts, spans or a score's decimals. That makes a new row."""
    stored = found.kept[index]
    completed = replace(stored, verdicts=tuple(sorted({*stored.verdicts, *new.verdicts})))
    if stored.spans is None and new.spans is not None:
        completed = replace(completed, **asked_of(new))
        found.gained_spans += 1
    if stored.score != new.score and new.score % 1:
        completed = replace(completed, score=new.score)
        found.unrounded_ids += [stored.stored_id] if stored.stored_id else []
    if completed != stored:
        found.kept[index] = replace(completed, stored_id=None)
