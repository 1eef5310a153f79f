"""Store another tool's scores of runs: all of them, or none."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

from django.contrib.auth.models import User

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.files import InputFile
from evaltool.formats.outside.assigning import assigned, record_of
from evaltool.formats.outside.layouts import read_scores
from evaltool.formats.outside.run_names import names_of_run
from evaltool.formats.outside.score_rows import ScoreFile, Wanted
from evaltool.models import Database, Revision, Run
from evaltool.records import OutsideRecord
from evaltool.services.storage import outside_scores, runs
from evaltool.services.storage.databases import checked_name
from evaltool.services.storage.revisions import commit, locked
from evaltool.services.tasks import planning
from evaltool.text.normalize import normalize_name


@dataclass(frozen=True)
class Attachment:
    files: Sequence[InputFile]
    metric: str
    run: str = ""  # For a file that names no system, or to pick one of several.
    column: str = ""
    lower_is_better: bool | None = None  # None: as before, or else as the file suggests.


@dataclass(frozen=True)
class AttachedRun:
    run: str
    sentences: int
    scored: int
    mean: float
    spans: int = field(metadata={"description": "The errors that the model marked"})


@dataclass(frozen=True)
class Attached:
    """The runs that the files had scores for."""

    metric: str
    lower_is_better: bool
    runs: list[AttachedRun]
    revision: int
    warnings: list[str]

    def __str__(self) -> str:
        better = "lower" if self.lower_is_better else "higher"
        return (
            f"{self.metric} is attached to {counted(len(self.runs), 'runs')}; {better} is better."
        )


def attach(database: Database, attachment: Attachment, actor: User | None = None) -> Attached:
    metric, notes = checked_name(attachment.metric, "metric"), list[str]()
    stored = {run.name: run for run in runs.runs_of(database)}
    if not stored:
        raise InputError("Outside scores belong to a run, and there is none yet. Submit it first.")
    chosen = runs.load_run(runs.named(database, attachment.run)) if attachment.run else None
    wanted = Wanted(
        metric, [name for run in stored for name in names_of_run(run)], attachment.column
    )
    files = [read_scores(file, notes, wanted) for file in attachment.files]
    lined = assigned(files, list(map(runs.load_run, stored.values())), chosen, notes)
    known = outside_scores.metrics(database)
    metric, is_lower = known.name(metric), attachment.lower_is_better
    if is_lower is None:
        is_lower = known.lower_is_better(metric, _is_penalty(metric, files))
    elif is_lower != known.lower_is_better(metric, is_lower):
        better = "lower" if is_lower else "higher"
        notes.append(f"For {quoted(metric)}, {better} is now better in all runs.")
    found = {stored[name]: record_of(metric, rows, is_lower) for name, rows in lined.items()}
    notes += [_gaps(run, each) for run, each in found.items() if None in each.scores]
    found = {run: each for run, each in found.items() if each.scored}
    label = normalize_name(", ".join(PurePath(file.name).name for file in files))
    if not found:
        raise InputError("All of the run's scores are missing. Check the file.", label)
    _store(database, found, f"{label}: {quoted(metric)}", notes, actor)
    rows = [
        AttachedRun(run.name, run.length, each.scored, each.mean, len(each.spans))
        for run, each in found.items()
    ]
    return Attached(metric, is_lower, rows, database.revision, list(dict.fromkeys(notes)))


def _is_penalty(metric: str, files: Sequence[ScoreFile]) -> bool:
    """MetricX counts errors, except in mt-metrics-eval's files, which have it negated."""
    if "metricx" in metric.casefold():
        return sum(row.score or 0 for file in files for row in file.rows) >= 0
    return any(file.lower_is_better for file in files)


def _gaps(run: Run, record: OutsideRecord) -> str:
    return (
        f"The run {quoted(run.name)} gets no score for {run.length - record.scored:,} of its "
        f"{counted(run.length, 'lines')}, the first being line {record.scores.index(None) + 1}."
    )


def _store(
    database: Database,
    found: dict[Run, OutsideRecord],
    label: str,
    notes: list[str],
    actor: User | None,
) -> None:
    with locked(database) as revision:
        before = outside_scores.by_run(database)
        changed = {run: each for run, each in found.items() if each not in before.get(run.pk, ())}
        if not changed:
            notes.append("These scores were attached already.")
            return
        for run, record in changed.items():
            if any(each.metric == record.metric for each in before.get(run.pk, ())):
                notes.append(
                    f"These take the place of the earlier scores of the run {quoted(run.name)}. "
                    "The history can undo that."
                )
            outside_scores.put(run, [record], revision)
        summary = f"{label} for {counted(len(changed), 'runs')}"
        commit(database, Revision.Kind.ATTACH, actor, summary)
        late = planning.take_in_outside_scores(database)
    notes += [
        f"A sample of the run {quoted(run.name)} has begun, and goes on without these scores."
        for run in changed
        if run.pk in late
    ]
