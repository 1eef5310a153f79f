"""Which judgements a translation has after an import."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from math import isclose
from statistics import fmean

from evaltool.analysis.verdicts import verdicts_by_item
from evaltool.errors import counted
from evaltool.formats.limits import MAX_PROSE_LENGTH
from evaltool.records import SETTLED, Collection, JudgementRecord, SourceRecord, TargetRecord
from evaltool.services.storage.merging import matching, rescoring
from evaltool.services.storage.merging.summary import Choices, Resolution, Summary

# Judgements that were corrected since, by (source, translation). A file must not revive them.
Corrected = Mapping[tuple[str, str], Sequence[JudgementRecord]]


class JudgementMerger:
    def __init__(
        self,
        summary: Summary,
        choices: Choices,
        corrected: Corrected,
        withdrawn: Corrected,
        spared: Container[int | None],
    ) -> None:
        self.rescored_ids: list[int] = []
        self.known_ids: list[int] = []
        self._summary, self._choices = summary, choices
        self._corrected, self._withdrawn, self._spared = corrected, withdrawn, spared
        self._is_rescoring = False  # Whether the file at hand came before, under an earlier rule.

    def begin(self, file: Collection, stored: Sequence[SourceRecord]) -> None:
        self._is_rescoring = rescoring.has_former_scores(file) and (
            rescoring.was_imported_by_former_rule(
                file,
                rescoring.Held(dict(rescoring.by_pair(stored)), (self._corrected, self._withdrawn)),
            )
        )

    def are_all_new(self, source: str, target: TargetRecord) -> bool:
        """Whether those of a translation that the database lacks can be stored as they come."""
        if self._is_rescoring or (source, target.text) in self._corrected:
            return False
        return not any(judgement.stored_id for judgement in target.judgements)

    def merge(
        self, source: str, old: TargetRecord, incoming: Sequence[JudgementRecord]
    ) -> tuple[list[JudgementRecord], list[JudgementRecord]]:
        """Those that count, and the corrections of scores that a settled one has replaced."""
        corrected = self._corrected.get((source, old.text), ())
        if self._is_rescoring:
            old, incoming = self._rescore(source, old, incoming)
        takes_own = self._choices.default is Resolution.OWN
        found = matching.match(old.judgements, corrected, incoming)
        kept, unmatched, fresh, known = found.kept, found.unmatched, found.fresh, found.known
        self.rescored_ids += found.unrounded_ids
        self._summary.corrected += len(found.unrounded_ids)
        self._summary.gained_spans += found.gained_spans
        self._merge_comments(source, old, found)
        self.known_ids += filter(None, (old.judgements[at].stored_id for at in found.twins))
        too_late = _too_late(kept, corrected, fresh) if takes_own else []
        if too_late:
            self._summary.too_late += len(too_late)
            incoming = [each for each in incoming if each not in too_late]
            fresh = [each for each in fresh if each not in too_late]
        own = [index for index in unmatched if any(_yields_to(kept[index], j) for j in fresh)]
        if len(incoming) == 1 and fresh and not (takes_own and own) and _sums_up(fresh[0], old):
            own, fresh = [], []
        # An earlier import of the corrected sheet may have kept both scores.
        own += [i for i in unmatched if i not in own and any(_corrects(j, kept[i]) for j in known)]
        self._summary.judgements.known += len(incoming) - len(fresh)
        self._summary.own_at_stake += filter(None, (kept[at].stored_id for at in own))
        resolution = Resolution.OWN if takes_own else Resolution.BOTH
        at_stake = unmatched if fresh else own
        rivals, given = [kept[index] for index in at_stake], [*fresh, *known]
        if (fresh and rivals and _disagree(rivals, fresh)) or any(
            _disagree([kept[i]], [j]) for i in own for j in given if _yields_to(kept[i], j)
        ):
            names = {judgement.evaluator for judgement in incoming}
            ending = (j for j in rivals if j.stored_id not in self._spared)
            others = sum(j.evaluator not in names or j.origin == SETTLED for j in ending)
            scores = _describe(old.judgements), _describe(incoming)
            resolution = self._summary.settle(
                self._choices, "score", source, old.text, *scores, others
            )
        if resolution is Resolution.KEEP:
            self._summary.left_out += len(fresh)
            return kept, too_late
        ended = {Resolution.REPLACE: at_stake, Resolution.OWN: own}.get(resolution, [])
        staying = [j for at, j in enumerate(kept) if at not in ended or j.stored_id in self._spared]
        self._summary.replaced += len(kept) - len(staying)
        self._summary.judgements.new += len(fresh)
        return staying + [replace(j, stored_id=None) if j.stored_id else j for j in fresh], too_late

    def _merge_comments(self, source: str, old: TargetRecord, found: matching.Match) -> None:
        """Of the judgements that the database has already. A blank cell takes no comment away."""
        before = self._summary.comments
        for at, new in zip(found.twins, found.known, strict=True):
            stored, comment = found.kept[at].comment, new.comment
            if comment in ("", stored):
                continue
            if stored:
                texts = source, old.text, stored, comment
                resolution = self._summary.settle(self._choices, "comment", *texts)
                if resolution is Resolution.KEEP:
                    continue
                comment = _joined(stored, comment) if resolution is Resolution.BOTH else comment
            if comment != stored:
                found.kept[at] = replace(found.kept[at], comment=comment, stored_id=None)
                self._summary.comments += 1
        if self._summary.comments > before:
            found.kept[:] = rescoring.in_their_order(found.kept)

    def _rescore(
        self, source: str, old: TargetRecord, ratings: Sequence[JudgementRecord]
    ) -> tuple[TargetRecord, list[JudgementRecord]]:
        """The corrected translation, and the ratings that nobody has ended on purpose since."""
        corrected = self._corrected.get((source, old.text), ())
        withdrawn = self._withdrawn.get((source, old.text), ())
        judgements, ids = rescoring.rescored(old.judgements, ratings, [*corrected, *withdrawn])
        self.rescored_ids += ids
        self._summary.corrected += len(ids)
        # Who chooses the file's scores over the stored ones wants the replaced ones back too.
        if self._choices.default in (Resolution.REPLACE, Resolution.OWN):
            withdrawn = ()
        wanted = []
        for rating in ratings:
            stands, was_corrected, was_withdrawn = (
                any(rescoring.is_version(each, rating) for each in stored)
                for stored in (judgements, corrected, withdrawn)
            )
            if stands or not (was_corrected or was_withdrawn):
                wanted.append(rating)
            else:
                self._summary.judgements.known += 1
                self._summary.not_revived += was_withdrawn
        return replace(old, judgements=tuple(judgements)), wanted


def _too_late(
    stored: Sequence[JudgementRecord],
    corrected: Sequence[JudgementRecord],
    fresh: Sequence[JudgementRecord],
) -> list[JudgementRecord]:
    if all(j.origin != SETTLED for j in stored) or any(j.origin == SETTLED for j in fresh):
        return []
    names = {j.evaluator for j in corrected} - {j.evaluator for j in stored if j.origin != SETTLED}
    return [replace(j, stored_id=None) for j in fresh if j.evaluator in names]


def _joined(stored: str, comment: str) -> str:
    both = f"{stored}\n{comment}"
    is_there = f"\n{comment}\n" in f"\n{stored}\n"
    return stored if is_there or len(both) > MAX_PROSE_LENGTH else both


def _yields_to(stored: JudgementRecord, new: JudgementRecord) -> bool:
    """Whether the new one is the same evaluator's correction. All nameless scores are one's.

    Not of what they gave for another system or segment, nor of a settlement, which stands for all.
    """
    if stored.evaluator != new.evaluator:
        return False
    if SETTLED in (stored.origin, new.origin) or (stored.origin and new.origin):
        return stored.origin == new.origin
    return True


def _corrects(known: JudgementRecord, stored: JudgementRecord) -> bool:
    """Whether a score that the database has already is the evaluator's later word."""
    is_older = stored.time is None or (known.time is not None and stored.time < known.time)
    return is_older and _yields_to(stored, known)


def _sums_up(judgement: JudgementRecord, stored: TargetRecord) -> bool:
    """Whether this is what a format with one nameless score would make of the stored ones."""
    if judgement.evaluator or judgement.time or judgement.origin or judgement.comment:
        return False
    if judgement.spans is not None:
        return False
    given = verdicts_by_item(stored.judgements)
    return judgement.score == stored.whole_score and all(
        verdict in given.get(index, ()) for index, verdict in judgement.verdicts
    )


def _disagree(old: Sequence[JudgementRecord], new: Sequence[JudgementRecord]) -> bool:
    """A second opinion that agrees is no conflict."""
    if not isclose(fmean(j.score for j in old), fmean(j.score for j in new)):
        return True
    if any(_yields_to(a, b) and matching.has_other_spans(a, b) for a in old for b in new):
        return True
    given = verdicts_by_item(old)
    return any(i in given and v not in given[i] for j in new for i, v in j.verdicts)


def _describe(judgements: Iterable[JudgementRecord]) -> str:
    def described(judgement: JudgementRecord) -> str:
        who = "settled" if judgement.origin == SETTLED else judgement.evaluator
        details = [who, " ".join(verdict for _, verdict in judgement.verdicts)]
        shown = ": ".join(filter(None, details))
        if judgement.spans:
            shown = ": ".join(filter(None, (shown, counted(len(judgement.spans), "spans"))))
        return f"{judgement.score:g} ({shown})" if shown else f"{judgement.score:g}"

    return ", ".join(map(described, judgements))
