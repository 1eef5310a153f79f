"""Tasks with their samples, between a database and the records of its export."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from evaltool.analysis.sampled.plans import Plan as PlanArrays
from evaltool.analysis.sampled.plans import Sample
from evaltool.models import (
    CampaignName,
    Database,
    Draw,
    Exit,
    Plan,
    Queue,
    Run,
    RunSentence,
    Skip,
    Source,
    Target,
    digest,
)
from evaltool.records import AnchorRecord, PlannedRecord, PlanRecord, RunRecord, TaskRecord, Way
from evaltool.services.storage import names, scores, sql
from evaltool.services.storage.merging import free_names
from evaltool.services.storage.runs import load_run, runs_of
from evaltool.services.storage.storing import test_set_digest
from evaltool.services.tasks import (
    campaigns,
    draws,
    offline,
    planning,
    queue_entries,
    queues,
    samples,
    stopping,
)

_COPIED = ("best", "precision", "budget", "in_document_order", "calibrates", "seed", "is_open")
_WAYS = {(True, False): Way.SCREEN, (True, True): Way.FILE, (False, True): Way.OVERTAKEN}


def load(database: Database, revision: int) -> tuple[TaskRecord, ...]:
    """Those that somebody has set up or begun. Goals have no history, so they are today's."""
    run_names = {run.pk: run.name for run in runs_of(database, revision)}
    named = {each.queue.pk: each.name for each in campaigns.campaigns_of(database, revision)}
    records = []
    # The same order in a copy, which makes the runs' own tasks first.
    for queue in sorted(
        database.queues.exclude(run_ids=[]),
        key=lambda q: (len(q.run_ids) > 1, q.run_ids[0] if len(q.run_ids) == 1 else q.pk),
    ):
        if not (queue.pk in named if queue.is_campaign else run_names.keys() >= set(queue.run_ids)):
            continue
        if len(set(queue.run_ids)) < len(queue.run_ids):  # A run was compared with itself.
            continue
        runs = tuple(run_names.get(run) or _deleted_run(run) for run in queue.run_ids)
        record = TaskRecord(
            runs, named.get(queue.pk, ""), **{n: getattr(queue, n) for n in _COPIED}
        )
        if Plan.objects.at(revision).filter(queue=queue).exists():
            record = replace(record, plan=_plan_record(samples.sample_at(queue, revision)))
        if len(runs) > 1 or record != TaskRecord(runs):
            records.append(replace(record, anchors=_anchors_of(queue, revision)))
    return tuple(records)


def _deleted_run(run_id: int) -> RunRecord:
    run = Run(pk=run_id)
    run.name = ""
    return load_run(run)


def _anchors_of(queue: Queue, revision: int) -> tuple[AnchorRecord, ...]:
    """They count towards its goal."""
    judged = scores.counting(queue.database, revision).values("target")
    rows = queue.anchors.filter(target__in=judged).order_by("id")
    texts = rows.values_list("evaluator", "target__source__text", "target__text")
    return tuple(AnchorRecord(*row) for row in texts)


def _plan_record(sample: Sample) -> PlanRecord:
    places: dict[int, tuple[int, int]] = {}
    for run, lines in enumerate(sample.task.lines):
        for target, position in zip(lines.targets.tolist(), lines.positions.tolist(), strict=True):
            places.setdefault(target, (run, position))
    columns = sample.plan.covariates, sample.drawn, sample.in_file, sample.gaps, sample.skipped
    rows = zip(sample.plan.rows(), *(column.tolist() for column in columns), strict=True)
    entries = tuple(
        PlannedRecord(
            *places[target],
            *planned,
            tuple(covariates),
            _WAYS.get((drawn, in_file)),
            is_gap,
            is_skipped,
        )  # type: ignore[call-arg]
        for (target, *planned), covariates, drawn, in_file, is_gap, is_skipped in rows
    )
    exits = sorted((sample.task.runs.index(run), turn) for run, turn in sample.exits.items())
    return PlanRecord(int(sample.plan.method), entries, tuple(exits), sample.until_clear)


def runs_in_tasks(database: Database) -> set[str]:
    """The names of those that are in a task which somebody has set up or begun."""
    ids = {run for queue in queues.active(database) if queue.is_set_up for run in queue.run_ids}
    return {run.name for run in runs_of(database) if run.pk in ids}


def is_known(database: Database, record: TaskRecord) -> bool:
    """Whether the database has this task, or a sample of its own in its place.

    A seed tells a task under any name. Two copies of one sample would pass for twice the evidence.
    """
    if not database.pk:
        return False
    stored = queues.active(database)
    if record.plan and record.seed is not None and stored.filter(seed=record.seed).exists():
        return True
    ids = {run.name: run.pk for run in runs_of(database)}
    wanted = {ids.get(run) for run in record.runs if isinstance(run, str)}
    if record.name:
        found = campaigns.find(database, record.name)
        same_runs = found and wanted == set(found.queue.run_ids) & set(ids.values())
        own = [found.queue] if found and same_runs else []
    else:
        own = [queue for queue in stored.filter(is_campaign=False) if set(queue.run_ids) == wanted]
    if Draw.objects.filter(plan__queue__in=own).exists():
        return True
    is_set_up = any(
        queue.is_set_up or (queue.calibrates, queue.is_open) != (None, None) for queue in own
    )
    return is_set_up and not record.plan


def store(database: Database, records: Sequence[TaskRecord]) -> None:
    """Call this under the lock that made the newest revision, once its runs are there."""
    ids = {run.name: run.pk for run in runs_of(database)}
    for record in records:
        run_ids = [
            ids[r] if isinstance(r, str) else _nameless_run(database, r) for r in record.runs
        ]
        queue = _queue_for(database, record, run_ids)
        vars(queue).update({name: getattr(record, name) for name in _COPIED})
        queue.until_clear = database.revision if record.plan and record.plan.until_clear else None
        queue.save()
        queue.anchors.all().delete()
        targets = _target_ids(database, [(a.source, a.translation) for a in record.anchors])
        anchors = zip(record.anchors, targets, strict=True)
        rows = dict.fromkeys((each.evaluator, target) for each, target in anchors)
        offline.note_anchors_in_file(queue, rows)
        if record.plan:
            _store_plan(queue, record.plan, run_ids)
    queue_entries.synchronize(database)
    for queue in queues.active(database).filter(planned=database.revision):
        queue.database = database
        queue.entries.filter(draws.is_in_file(queue), open=True).update(in_file=True)
        queue_entries.set_turns(queue)
        stopping.set_cutoff(queue)


def _queue_for(database: Database, record: TaskRecord, run_ids: list[int]) -> Queue:
    if not record.name:
        return database.queues.get_or_create(run_ids=sorted(run_ids), is_campaign=False)[0]
    found = campaigns.find(database, record.name)
    if found and found.queue.run_ids == run_ids and found.queue.best == record.best:
        return found.queue
    queue, taken = (
        database.queues.create(run_ids=run_ids, is_campaign=True),
        set(names.taken(database)),
    )
    name = next(name for name in free_names(record.name) if name not in taken)
    CampaignName.objects.create(database=database, queue=queue, name=name, added=database.revision)
    return queue


def _store_plan(queue: Queue, record: PlanRecord, run_ids: Sequence[int]) -> None:
    database, revision = queue.database, queue.database.revision
    lines = [samples.lines_of(database, run_id).targets.tolist() for run_id in run_ids]
    entries = {lines[each.run][each.position]: each for each in record.entries}
    queue_entries.enter(queue, np.array(list(entries), np.int64))
    plan = samples.row_of(PlanArrays.of_records(entries, record.method), revision, added=revision)
    planning.adopt(queue, plan)
    fact = {"database_id": database.pk, "added": revision}
    ways = [(target, each.way.value) for target, each in entries.items() if each.way]
    sql.insert(Draw, "target_id way", ways, plan_id=plan.pk, **fact)
    exits = [(run_ids[run], turn) for run, turn in record.exits]
    sql.insert(Exit, "run_id turn", exits, plan_id=plan.pk, **fact)
    # Neither kind has an account, so they keep nobody from a translation.
    gaps = [(target,) for target, each in entries.items() if each.is_gap]
    sql.insert(Skip, "target_id", gaps, database_id=database.pk, plan_id=plan.pk, added=0, ended=0)
    sql.insert(Skip, "target_id", [(t,) for t, each in entries.items() if each.is_skipped], **fact)


def _nameless_run(database: Database, record: RunRecord) -> int:
    run = Run.objects.create(
        database=database, length=len(record.segments), test_set=test_set_digest(record.segments)
    )
    lines = enumerate(zip(_target_ids(database, record.pairs), record.segments, strict=True))
    rows = [(position, target, each.document, each.id) for position, (target, each) in lines]
    sql.insert(RunSentence, "position target_id document segment", rows, run_id=run.pk)
    return run.pk


def _target_ids(database: Database, pairs: Sequence[tuple[str, str]]) -> list[int]:
    """Texts that the database lacks are added. No fact mentions them, so they show nowhere."""
    found = []
    for source_text, text in pairs:
        source, _ = Source.objects.get_or_create(
            database=database, digest=digest(source_text), defaults={"text": source_text}
        )
        found.append(
            Target.objects.get_or_create(
                source=source, digest=digest(text), defaults={"text": text}
            )[0].pk
        )
    return found
