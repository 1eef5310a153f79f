"""Gathers what a reader finds into a Collection that keeps its invariants."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from evaltool.errors import InputError, quoted
from evaltool.formats.task_checks import check_task
from evaltool.records import (
    Collection,
    JudgementRecord,
    ReferenceRecord,
    RunRecord,
    Settings,
    SourceRecord,
    TargetRecord,
    TaskRecord,
    TestSetRecord,
)

_Value = TypeVar("_Value", bound=Hashable)


@dataclass(slots=True)
class _Target:
    judgements: list[JudgementRecord] = field(default_factory=list)
    references: tuple[ReferenceRecord, ...] = ()
    replaced: tuple[JudgementRecord, ...] = ()


@dataclass(slots=True)
class _Source:
    # Keyed by wording and repeat, as a source may say the same thing twice.
    items: dict[tuple[str, int], int] = field(default_factory=dict)
    # One that came whole stays a record until something is added to it.
    targets: dict[str, _Target | TargetRecord] = field(default_factory=dict)


class CollectionBuilder:
    """Takes normalized text, keeps first-seen order, and merges what is given twice."""

    def __init__(self) -> None:
        self.settings = Settings()
        self._sources: dict[str, _Source] = {}
        self._runs: dict[str, RunRecord] = {}
        self._test_sets: dict[str, TestSetRecord] = {}
        # By a campaign's name, or else by the runs. Campaigns may have the same runs.
        self._tasks: dict[Hashable, TaskRecord] = {}

    def add_source(self, source: str, items: Sequence[str] = ()) -> list[int]:
        """Returns the index of each of `items` among all items of the source."""
        known = self._source(source).items
        return [known.setdefault(key, len(known)) for key in with_repeats(items)]

    def add_target(self, source: str, target: str) -> None:
        if target not in self._source(source).targets:
            self._target(source, target)

    def drop_if_bare(self, source: str, target: str) -> None:
        """Takes back `add_target`. Call it before any run is added."""
        entry = self._source(source)
        if entry.targets.get(target) == _Target():
            del entry.targets[target]
        if entry == _Source():
            del self._sources[source]

    def add_targets(self, source: str, targets: Iterable[TargetRecord]) -> None:
        known = self._source(source).targets
        for target in targets:
            if target.text not in known:
                known[target.text] = target
                continue
            entry = self._target(source, target.text)
            entry.judgements += target.judgements
            entry.replaced += target.replaced
            for reference in target.references:
                self.add_reference(source, target.text, reference)

    def add_judgement(self, source: str, target: str, judgement: JudgementRecord) -> None:
        """The verdicts use the indexes that `add_source` returned, in any order."""
        if len(judgement.verdicts) > 1:
            ordered = tuple(sorted(judgement.verdicts))
            if ordered != judgement.verdicts:
                judgement = replace(judgement, verdicts=ordered)
        self._target(source, target).judgements.append(judgement)

    def add_reference(self, source: str, target: str, reference: ReferenceRecord) -> None:
        entry = self._target(source, target)
        if reference not in entry.references:
            entry.references += (reference,)

    def add_run(self, run: RunRecord) -> None:
        if run.name in self._runs:
            raise InputError(f"Two runs are named {quoted(run.name)}. Rename one.")
        if not run.segments:
            raise InputError(f"The run {quoted(run.name)} has no sentences. Add its translations.")
        for segment, translation in zip(run.segments, run.translations, strict=True):
            self.add_target(segment.source, translation)
        self._runs[run.name] = run

    def add_test_set(self, test_set: TestSetRecord) -> None:
        if test_set.name in self._test_sets:
            raise InputError(f"Two test sets are named {quoted(test_set.name)}. Rename one.")
        for segment in test_set.segments:
            self._source(segment.source)
        self._test_sets[test_set.name] = test_set

    def add_task(self, task: TaskRecord) -> None:
        """Call this after all runs are added."""
        check_task(task, self._runs)
        key = task.name or frozenset(task.runs)
        if key in self._tasks:
            raise InputError(
                f"Two campaigns are named {quoted(task.name)}. Rename one."
                if task.name
                else "An earlier task has the same runs. Keep one of the two."
            )
        for anchor in task.anchors:
            self.add_target(anchor.source, anchor.translation)
        self._tasks[key] = task

    def build(self) -> Collection:
        return Collection(
            sources=tuple(_record(text, source) for text, source in self._sources.items()),
            runs=tuple(self._runs.values()),
            test_sets=tuple(self._test_sets.values()),
            settings=self.settings,
            tasks=tuple(self._tasks.values()),
        )

    def _source(self, source: str) -> _Source:
        if source not in self._sources:
            self._sources[source] = _Source()
        return self._sources[source]

    def _target(self, source: str, target: str) -> _Target:
        targets = self._source(source).targets
        entry = targets.get(target)
        if entry is None:
            entry = targets[target] = _Target()
        elif isinstance(entry, TargetRecord):
            entry = targets[target] = _Target(
                list(entry.judgements), entry.references, entry.replaced
            )
        return entry


def parallel_collection(
    test_set: TestSetRecord,
    systems: Mapping[str, Sequence[str | None]],
    references: Mapping[str, Sequence[str | None]],
    settings: Settings,
) -> Collection:
    """Each list has a text for each segment. None is no part of a run; a blank is no reference.

    The test set is kept as such unless a run has all of it.
    """
    builder = CollectionBuilder()
    builder.settings = settings
    if all(None in texts for texts in systems.values()):
        builder.add_test_set(test_set)
    for name, texts in systems.items():
        pairs = zip(test_set.segments, texts, strict=True)
        segments = tuple(segment for segment, text in pairs if text is not None)
        translations = tuple(text for text in texts if text is not None)
        builder.add_run(RunRecord(name, segments, translations))
    lines = list(with_repeats(segment.source for segment in test_set.segments))
    for name, texts in references.items():
        for (source, occurrence), text in zip(lines, texts, strict=True):
            if text:
                builder.add_reference(source, text, ReferenceRecord(name, occurrence))
    return builder.build()


def with_repeats(values: Iterable[_Value]) -> Iterator[tuple[_Value, int]]:
    """Each value with the number of times it came before."""
    seen: Counter[_Value] = Counter()
    for value in values:
        yield value, seen[value]
        seen[value] += 1


def _record(text: str, source: _Source) -> SourceRecord:
    targets = tuple(
        target
        if isinstance(target, TargetRecord)
        else TargetRecord(translation, tuple(target.judgements), target.references, target.replaced)
        for translation, target in source.targets.items()
    )
    return SourceRecord(text, tuple(item for item, _ in source.items), targets)
