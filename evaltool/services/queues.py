"""Keep the queues in step with the judgements, and hand out their entries."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cache

from django.contrib.auth.models import User
from django.db.models import Count, Exists, Min, OuterRef, Q, QuerySet
from django.utils import timezone

from evaltool.models import (
    Claim,
    Database,
    Judgement,
    Listing,
    Queue,
    QueueEntry,
    Run,
    RunName,
    RunSentence,
    Skip,
    Source,
    Target,
    digest,
)
from evaltool.services import sql

CLAIM_LIFETIME = timedelta(minutes=15)

_CLOSE = "UPDATE evaltool_queueentry SET open = FALSE WHERE target_id = %(target)s"
_COUNT_OPEN = "SELECT COUNT(*) FROM evaltool_queueentry WHERE queue_id = %(queue)s AND open"
_NEXT_FREE = """
    SELECT entry.id, entry.position, target.id, target.text, source.id, source.text
    FROM evaltool_queueentry entry
    JOIN evaltool_target target ON target.id = entry.target_id
    JOIN evaltool_source source ON source.id = target.source_id
    WHERE entry.queue_id = %(queue)s AND entry.open
    AND NOT EXISTS (
        SELECT 1 FROM evaltool_claim
        WHERE target_id = entry.target_id AND account_id <> %(account)s AND until > %(now)s
    )
    AND NOT EXISTS (
        SELECT 1 FROM evaltool_skip WHERE target_id = entry.target_id AND account_id = %(account)s
    )
    ORDER BY entry.position LIMIT 1
"""
_CLAIM = """
    INSERT INTO evaltool_claim (target_id, queue_id, account_id, until)
    VALUES (%(target)s, %(queue)s, %(account)s, %(until)s)
"""
_RELEASE = """
    DELETE FROM evaltool_claim
    WHERE queue_id = %(queue)s AND account_id = %(account)s OR target_id = %(target)s
"""


@dataclass(frozen=True)
class Progress:
    done: int
    left: int
    reused: int  # Sentences of the run that never needed a judgement of their own.

    @property
    def total(self) -> int:
        return self.done + self.left


def _is_judged() -> Exists:
    return Exists(Judgement.objects.current().filter(target=OuterRef("target")))


def synchronize(database: Database) -> None:
    """Queue what is unjudged and close what is not. Call this under the database's lock."""
    runs = RunName.objects.current().filter(database=database).values("run")
    sentences = RunSentence.objects.filter(~_is_judged(), run__in=runs)
    unjudged = sentences.values_list("run", "target").annotate(Min("position")).order_by("run")
    listings = Listing.objects.current().filter(database=database).exclude(target=None)
    loose = listings.filter(~_is_judged()).order_by("target").values_list("target", flat=True)
    wanted = [*unjudged, *((None, target, at) for at, target in enumerate(loose.distinct()))]

    entries = QueueEntry.objects.filter(queue__database=database)
    queue_ids = dict(database.queues.values_list("run", "id"))
    for run_id in dict.fromkeys(run_id for run_id, _, _ in wanted if run_id not in queue_ids):
        queue_ids[run_id] = Queue.objects.create(database=database, run_id=run_id).pk
    entries.filter(queue__run=None).exclude(target__in=listings.values("target")).delete()
    queued = set(entries.values_list("queue", "target"))
    sql.insert(
        QueueEntry,
        "queue_id target_id position",
        (
            (queue_ids[run_id], target_id, position)
            for run_id, target_id, position in wanted
            if (queue_ids[run_id], target_id) not in queued
        ),
    )
    entries.filter(_is_judged(), open=True).update(open=False)
    entries.filter(~_is_judged(), open=False).update(open=True)
    for queue_id, size in database.queues.values_list("id").annotate(Count("entries")):
        Queue.objects.filter(pk=queue_id).update(size=size)


def close(target_id: int) -> None:
    """A translation was judged, for every run that has it."""
    sql.execute(_CLOSE, target=target_id)


def active(database: Database | None = None) -> QuerySet[Queue]:
    """Queues whose database and run are not deleted."""
    return _active().filter(database=database) if database else _active().all()


@cache
def _active() -> QuerySet[Queue]:
    """Built once, which is slow. Only its copies are ever evaluated."""
    named = Exists(RunName.objects.current().filter(run=OuterRef("run")))
    queues = Queue.objects.filter(Q(run=None) | named, database__deleted=None)
    return queues.select_related("database", "run").order_by("id")


def queue_of(run: Run) -> Queue | None:
    return run.queues.first()


def progress(queue: Queue) -> Progress:
    [(left,)] = sql.execute(_COUNT_OPEN, queue=queue.pk)
    return Progress(queue.size - left, left, queue.run.length - queue.size if queue.run else 0)


def claim_next(queue: Queue, account: User) -> QueueEntry | None:
    """The next entry for this evaluator. Call this under the database's lock."""
    rows = sql.execute(_NEXT_FREE, queue=queue.pk, account=account.pk, now=timezone.now())
    if not rows:
        return None
    [(entry_id, position, target_id, text, source_id, source_text)] = rows
    source = Source(
        pk=source_id, database_id=queue.database_id, text=source_text, digest=digest(source_text)
    )
    target = Target(pk=target_id, source=source, text=text, digest=digest(text))
    entry = QueueEntry(pk=entry_id, queue=queue, target=target, position=position)
    claim(entry, account)
    return entry


def resume(queue: Queue, account: User) -> QueueEntry | None:
    """The entry that this evaluator had on the screen, so that a reload shows it again."""
    mine = Claim.objects.filter(queue=queue, account=account).values("target")
    entries = queue.entries.filter(target__in=mine, open=True)
    entry = entries.exclude(target__skips__account=account).select_related("target__source").first()
    if entry is None:
        return claim_next(queue, account)
    claim(entry, account)
    return entry


def claim(entry: QueueEntry, account: User) -> None:
    keys = {"target": entry.target_id, "queue": entry.queue_id, "account": account.pk}
    sql.execute(_RELEASE, **keys)
    sql.execute(_CLAIM, **keys, until=timezone.now() + CLAIM_LIFETIME)


def skip(target_id: int, account: User) -> None:
    Skip.objects.get_or_create(target_id=target_id, account=account)
    Claim.objects.filter(pk=target_id, account=account).delete()


def skips(queue: Queue, account: User) -> QuerySet[Skip]:
    waiting = queue.entries.filter(open=True).values("target")
    return Skip.objects.filter(account=account, target__in=waiting)
