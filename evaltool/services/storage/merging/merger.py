"""Merge the runs, sources, items and settings of files into those of a database."""

from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import replace

from evaltool.records import (
    OF_THE_TEAM,
    SETTLED,
    Collection,
    JudgementRecord,
    Settings,
    SourceRecord,
    TargetRecord,
    TaskRecord,
    TestSetRecord,
)
from evaltool.services.storage.holding import Known
from evaltool.services.storage.merging.judgements import Corrected, JudgementMerger
from evaltool.services.storage.merging.runs import RunMerger, free_names
from evaltool.services.storage.merging.summary import Choices, Resolution, SettingChange, Summary
from evaltool.text.items import item_keys


class Merger:
    def __init__(
        self,
        stored: Collection,
        choices: Choices,
        corrected: Corrected,
        withdrawn: Corrected | None = None,
        may_set: bool = True,
        spared: Container[int | None] = (),
        is_known_task: Callable[[TaskRecord], bool] = lambda _: False,
        open_panel: Sequence[str] | None = None,
        is_new: bool = False,
        runs_in_tasks: Container[str] = (),
    ) -> None:
        """`withdrawn` were deleted or replaced. Without `may_set` the settings stay as they are.

        The judgements whose ids are `spared` stay, whatever is chosen for a conflict.
        `open_panel` are the database's evaluators, if no task has yet made them its panel.
        A database that `is_new` has no settings that could change.
        """
        self.summary = Summary()
        self._choices, self._may_set, self._is_new = choices, may_set, is_new
        self._judgements = JudgementMerger(
            self.summary, choices, corrected, withdrawn or {}, spared
        )
        self.rescored_ids = self._judgements.rescored_ids
        self.known = Known(self._judgements.known_ids)
        self._sources = {source.text: source for source in stored.sources}
        self._runs = RunMerger(stored.runs, self.summary, choices, self.known, runs_in_tasks)
        self._test_sets = list(stored.test_sets)
        self._tasks: list[TaskRecord] = []  # The new ones.
        self._is_known_task, self._open_panel = is_known_task, open_panel
        self._settings, self._was_empty = stored.settings, not stored.sources

    def result(self) -> Collection:
        sources, runs = tuple(self._sources.values()), tuple(self._runs.runs.values())
        return Collection(sources, runs, tuple(self._test_sets), self._settings, tuple(self._tasks))

    def add(self, incoming: Collection) -> None:
        self._judgements.begin(incoming, list(self._sources.values()))
        names = {run.name: self._runs.add(run) for run in incoming.runs}
        skipped = {line for run in incoming.runs if not names[run.name] for line in run.pairs}
        if skipped:
            skipped -= {line for run in self._runs.runs.values() for line in run.pairs}
        for source in incoming.sources:
            self._add_source(_without(skipped, source) if skipped else source)
        for test_set in incoming.test_sets:
            self._add_test_set(test_set)
        for task in incoming.tasks:
            self._add_task(task, names)
        self._fill_in(incoming.settings)

    def _fill_in(self, given: Settings) -> None:
        """A file fills in what a database has not set, and overrules nothing."""
        own = self._settings.chosen()
        lacking = {name: value for name, value in given.chosen().items() if name not in own}
        if not self._was_empty:  # The default is a choice too, once people may be judging by it.
            kept = ("protocol", "suggests", "shows_candidates", *OF_THE_TEAM)
            lacking = {name: value for name, value in lacking.items() if name not in kept}
            if given.panel and self._open_panel is not None:  # Or the file's outsiders would join.
                lacking["panel"] = tuple(sorted({*given.panel, *self._open_panel}))
        if not self._may_set:
            withheld = self.summary.withheld_settings
            withheld += [name for name in lacking if name not in withheld]
            return
        for name, value in lacking.items():
            is_made = name not in self._choices.kept_settings
            if not self._is_new and name not in (each.name for each in self.summary.settings):
                old = getattr(self._settings, name)
                self.summary.settings.append(SettingChange(name, old, value, is_made))
            if is_made:
                self._settings = replace(self._settings, **{name: value})

    def _add_task(self, task: TaskRecord, names: Mapping[str, str]) -> None:
        """`names` are those that the file's runs have in the database."""
        runs = tuple(names[run] if isinstance(run, str) else run for run in task.runs)
        named = [run for run in runs if isinstance(run, str)]
        if "" in named or len(set(named)) < len(named):
            return
        task = replace(task, runs=runs)
        is_known = self._is_known_task(task) or any(
            (set(each.runs), each.name) == (set(runs), task.name)
            or (each.plan and each.seed == task.seed is not None)
            for each in self._tasks
        )
        self.summary.tasks.add(is_known)
        if not is_known:
            self._tasks.append(task)
        elif task.name:
            self.known.campaigns.add(task.name)

    def _add_test_set(self, test_set: TestSetRecord) -> None:
        stored = {each.name: each.segments for each in self._test_sets}
        names = free_names(test_set.name)
        name = next(name for name in names if stored.get(name) in (None, test_set.segments))
        self.summary.test_sets.add(name in stored)
        if name not in stored:
            self._test_sets.append(replace(test_set, name=name))
        else:
            self.known.test_sets.add(name)

    def _add_source(self, new: SourceRecord) -> None:
        self.summary.sources.add(new.text in self._sources)
        old = self._sources.get(new.text) or SourceRecord(new.text)
        items, old_indexes, new_indexes = self._merge_items(old, new)
        targets = {target.text: _renumbered(target, old_indexes) for target in old.targets}
        for target in new.targets:
            stored = targets.get(target.text)
            self.summary.translations.add(stored is not None)
            targets[target.text] = self._merge_target(
                new.text, stored, _renumbered(target, new_indexes)
            )
        self._sources[new.text] = SourceRecord(new.text, items, tuple(targets.values()))

    def _merge_items(
        self, old: SourceRecord, new: SourceRecord
    ) -> tuple[tuple[str, ...], dict[int, int] | None, dict[int, int] | None]:
        """The merged items, and where the old and the new ones are among them (None: in place)."""
        if not new.items:
            return old.items, None, None
        if not old.items or old.items == new.items:
            self.summary.item_lists.add(bool(old.items))
            if old.items:
                self.known.splits.add(old.text)
            return new.items, None, None
        in_old = _shared_items(new, old)
        if len(in_old) == len(new.items) and self._choices.default is not Resolution.REPLACE:
            self.summary.item_lists.known += 1
            self.known.splits.add(old.text)
            return old.items, None, in_old
        splits = " | ".join(old.items), " | ".join(new.items)
        resolution = self.summary.settle(self._choices, "items", new.text, "", *splits)
        if resolution is Resolution.KEEP:
            return old.items, None, in_old
        self.summary.item_lists.new += 1
        if resolution is Resolution.REPLACE:
            return new.items, _shared_items(old, new), None
        items = list(old.items)
        for index, text in enumerate(new.items):
            if index not in in_old:
                in_old[index] = len(items)
                items.append(text)
        return tuple(items), None, in_old

    def _merge_target(
        self, source: str, old: TargetRecord | None, new: TargetRecord
    ) -> TargetRecord:
        if old is None and not new.references and self._judgements.are_all_new(source, new):
            self.summary.judgements.new += len(new.judgements)
            return new  # Most of a large import, which so needs no second copy.
        old = old or TargetRecord(new.text)
        references = list(old.references)
        for reference in new.references:
            self.summary.references.add(reference in references)
            if reference not in references:
                references.append(reference)
        judgements, too_late = self._judgements.merge(source, old, new.judgements)
        is_settled_anew = any(j.origin == SETTLED and j.stored_id is None for j in judgements)
        replaced = tuple(too_late) or ((new.replaced or old.replaced) if is_settled_anew else ())
        return TargetRecord(old.text, tuple(judgements), tuple(references), replaced)


def _without(lines: set[tuple[str, str]], source: SourceRecord) -> SourceRecord:
    """Without the translations that only those lines of runs mention."""
    targets = tuple(
        target
        for target in source.targets
        if target.judgements or target.references or (source.text, target.text) not in lines
    )
    return replace(source, targets=targets)


def _shared_items(one: SourceRecord, other: SourceRecord) -> dict[int, int]:
    """For each item of one that the other has too, its index there."""
    places = {key: index for index, key in enumerate(item_keys(other.text, other.items))}
    keys = enumerate(item_keys(one.text, one.items))
    return {index: places[key] for index, key in keys if key in places}


def _renumbered(target: TargetRecord, indexes: dict[int, int] | None) -> TargetRecord:
    if indexes is None:
        return target

    def moved(judgement: JudgementRecord) -> JudgementRecord:
        verdicts = ((indexes[at], verdict) for at, verdict in judgement.verdicts if at in indexes)
        return replace(judgement, verdicts=tuple(sorted(verdicts)))

    judgements, replaced = (tuple(map(moved, own)) for own in (target.judgements, target.replaced))
    return replace(target, judgements=judgements, replaced=replaced)
