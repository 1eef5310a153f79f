"""Which runs a database has after an import, under which names and with which outside scores."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from itertools import count

from evaltool.analysis.outside_metrics import OutsideMetrics
from evaltool.errors import counted
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.records import (
    OutsideRecord,
    RunRecord,
)
from evaltool.services.storage.holding import Known
from evaltool.services.storage.merging.directions import with_settled_direction
from evaltool.services.storage.merging.summary import Choices, Resolution, Summary


def free_names(name: str) -> Iterable[str]:
    """The name, then "name (2)" and so on."""
    yield name
    for number in count(2):
        suffix = f" ({number})"
        yield name[: MAX_NAME_LENGTH - len(suffix)] + suffix


def same_output(one: RunRecord, other: RunRecord) -> bool:
    return one.translations == other.translations and all(
        a.source == b.source for a, b in zip(one.segments, other.segments, strict=True)
    )


def _is_cut_from(short: RunRecord, whole: RunRecord) -> bool:
    """Whether the rows that were lost from one run's file explain all that it lacks."""
    if not 0 < len(whole.segments) - len(short.segments) <= short.lost_rows:
        return False
    rest = iter(whole.pairs)
    return all(line in rest for line in short.pairs)


class RunMerger:
    def __init__(
        self,
        stored: Iterable[RunRecord],
        summary: Summary,
        choices: Choices,
        known: Known,
        in_tasks: Container[str],
    ) -> None:
        self.runs = {run.name: run for run in stored}
        self._summary, self._choices, self._known = summary, choices, known
        self._in_tasks = in_tasks

    def add(self, run: RunRecord) -> str:
        """Gives the name that it has in the database afterwards, or "" if it is left out."""
        for name in free_names(run.name):
            stored = self.runs.get(name)
            if stored is None:
                break
            if same_output(stored, run):
                self.runs[name] = replace(stored, lost_rows=min(stored.lost_rows, run.lost_rows))
                return self._known_run(name, run.outside)
            if _is_cut_from(run, stored):
                return self._known_run(name, ())
            if _is_cut_from(stored, run):
                self._summary.completed_runs.append(name)
                if stored.outside or name in self._in_tasks:
                    self._set_aside(stored)
                return self._new_run(name, run)
        if name == run.name:
            return self._new_run(name, run)
        old, new = (counted(len(r.segments), "sentences") for r in (self.runs[run.name], run))
        resolution = self._settle("run", run.name, old, f"{new}, not all the same")
        if resolution is Resolution.KEEP:
            self._summary.left_out_runs.append(run.name)
            return ""
        if resolution is Resolution.REPLACE:
            self._summary.replaced_runs.append(run.name)
            return self._new_run(run.name, run)
        self._summary.renamed_runs.append((run.name, name))
        return self._new_run(name, run)

    def _set_aside(self, short: RunRecord) -> None:
        """A sample, a campaign and outside scores rest on a run's very lines."""
        suffix = " (incomplete)"
        wanted = short.name[: MAX_NAME_LENGTH - len(suffix)] + suffix
        name = next(name for name in free_names(wanted) if name not in self.runs)
        self._summary.runs_set_aside.setdefault(short.name, name)
        self.runs[name] = replace(short, name=name)

    def _known_run(self, name: str, outside: Sequence[OutsideRecord]) -> str:
        self._summary.runs.known += 1
        self._known.runs.add(name)
        self._add_outside(name, outside)
        return name

    def _new_run(self, name: str, run: RunRecord) -> str:
        self._summary.runs.new += 1
        self.runs[name] = replace(run, name=name, outside=())
        self._add_outside(name, run.outside)
        return name

    def _add_outside(self, run: str, incoming: Sequence[OutsideRecord]) -> None:
        for new in incoming:
            self.runs = with_settled_direction(self.runs, new, self._summary, self._choices)
        known = OutsideMetrics.of_runs(self.runs.values())
        stored = {each.metric: each for each in self.runs[run].outside}
        for new in map(known.conformed, incoming):
            versions = (known.conformed(replace(new, metric=n)) for n in free_names(new.metric))
            kept = next(each for each in versions if stored.get(each.metric) in (None, each))
            if kept.metric not in (new.metric, *stored):
                old, given = (f"a mean of {each.mean:g}" for each in (stored[new.metric], new))
                resolution = self._settle("outside", f"{new.metric} of {run}", old, given)
                if resolution is Resolution.KEEP:
                    continue
                kept = new if resolution is Resolution.REPLACE else kept
            self._summary.outside_metrics.add(stored.get(kept.metric) == kept)
            if stored.get(kept.metric) == kept:
                self._known.outside.add((run, kept.metric))
            stored[kept.metric] = kept
        outside = tuple(stored[name] for name in sorted(stored))
        self.runs[run] = replace(self.runs[run], outside=outside)

    def _settle(self, kind: str, subject: str, old: str, new: str) -> Resolution:
        return self._summary.settle(self._choices, kind, subject, "", old, new)
