"""Keep the queues in step with the judgements, and hand out their entries."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cache

from django.contrib.auth.models import User
from django.db.models import Exists, F, Min, OuterRef, Q, QuerySet
from django.utils import timezone

from evaltool.analysis.questions import difference_of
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
from evaltool.models.queues import NO_CUTOFF
from evaltool.services import sql
from evaltool.services.questions import lines_of

CLAIM_LIFETIME = timedelta(minutes=15)
_FEW_UNPLANNED = 5  # More than these, and than a tenth, are worth a new plan.

_CLOSE = "UPDATE evaltool_queueentry SET open = FALSE WHERE target_id = %(target)s"
_DRAW = "UPDATE evaltool_queueentry SET drawn = TRUE WHERE id = %(entry)s"
_COUNT_OPEN = """
    SELECT COUNT(*), COUNT(*) FILTER (WHERE turn < %(cutoff)s)
    FROM evaltool_queueentry WHERE queue_id = %(queue)s AND open
"""
_NEXT_FREE = """
    SELECT entry.id, entry.position, entry.lent, target.id, target.text, source.id, source.text
    FROM evaltool_queueentry entry
    JOIN evaltool_target target ON target.id = entry.target_id
    JOIN evaltool_source source ON source.id = target.source_id
    WHERE entry.queue_id = %(queue)s AND entry.open AND entry.turn < %(cutoff)s
    AND NOT EXISTS (
        SELECT 1 FROM evaltool_claim
        WHERE target_id = entry.target_id AND account_id <> %(account)s AND until > %(now)s
    )
    AND NOT EXISTS (
        SELECT 1 FROM evaltool_skip WHERE target_id = entry.target_id AND account_id = %(account)s
    )
    ORDER BY entry.lent, entry.turn LIMIT 1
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
    spare: int  # Unjudged translations that the goal does not need.

    @property
    def total(self) -> int:
        return self.done + self.left


def is_judged() -> Exists:
    return Exists(Judgement.objects.current().filter(target=OuterRef("target")))


def synchronize(database: Database, target_id: int | None = None) -> None:
    """Queue what is unjudged and close what is not, of all translations or of one.

    Call this under the database's lock.
    """
    only = Q(target=target_id) if target_id else Q()
    entries = QueueEntry.objects.filter(only, queue__database=database)
    listings = Listing.objects.current().filter(only, database=database).exclude(target=None)
    entries.filter(queue__run=None).exclude(target__in=listings.values("target")).delete()
    queued = set(entries.values_list("queue", "target"))
    new = [row for row in _wanted(database, only, listings) if row[:2] not in queued]
    sql.insert(QueueEntry, "queue_id target_id position", new)
    entries.filter(is_judged(), open=True).update(open=False)
    reopened = entries.filter(~is_judged(), open=False)
    changed = {*(row[0] for row in new), *reopened.values_list("queue", flat=True)}
    reopened.update(open=True)
    for queue in database.queues.filter(Q(pk__in=changed) | Q(run=None)):
        _take_stock(queue)


def _wanted(database: Database, only: Q, listings: QuerySet[Listing]) -> list[tuple[int, int, int]]:
    """Queue, target and position of everything that needs a judgement."""
    runs = RunName.objects.current().filter(database=database).values("run")
    sentences = RunSentence.objects.filter(only, ~is_judged(), run__in=runs)
    of_runs = list(sentences.values_list("run", "target").annotate(Min("position")).order_by("run"))
    loose = listings.filter(~is_judged()).values_list("target", flat=True).distinct()
    rows = [*of_runs, *((None, target, target) for target in loose)]
    queue_ids = dict(database.queues.filter(rival=None).values_list("run", "id"))
    for run_id in dict.fromkeys(run_id for run_id, _, _ in rows if run_id not in queue_ids):
        queue_ids[run_id] = Queue.objects.create(database=database, run_id=run_id).pk
    wanted = [(queue_ids[run_id], target, position) for run_id, target, position in rows]
    unjudged = {target for _, target, _ in of_runs}
    for queue in active(database).exclude(rival=None) if unjudged else ():
        wanted += [(queue.pk, *row) for row in _differing(queue) if row[0] in unjudged]
    return wanted


def _differing(queue: Queue) -> list[tuple[int, int]]:
    """Each translation that bears on a comparison, with its place in the first run."""
    assert queue.run and queue.rival
    lines = lines_of(queue.run)
    places = {line.source: position for position, line in reversed(list(enumerate(lines)))}
    question = difference_of(lines, lines_of(queue.rival))
    return [(target, places[question.lines[target].source]) for target in question.weights]


def _take_stock(queue: Queue) -> None:
    queue.size = queue.entries.count()
    unplanned = queue.entries.filter(~is_judged(), rank=None).count()
    if unplanned > max(_FEW_UNPLANNED, queue.size // 10):
        queue.planned, queue.cutoff, queue.beyond = None, NO_CUTOFF, 0
    queue.save(update_fields=["size", "planned", "cutoff", "beyond"])
    set_turns(queue)


def set_turns(queue: Queue) -> None:
    if not queue.is_random or queue.planned is None:
        queue.entries.update(turn=F("position"))
        return
    queue.entries.exclude(rank=None).exclude(turn=F("rank")).update(turn=F("rank"))
    unplanned = queue.entries.filter(rank=None)
    unplanned.update(turn=F("position") + queue.size)
    unplanned.filter(~is_judged()).update(turn=-1)  # No sample stands for these.


def reload(queue: Queue) -> None:
    """Its own columns, and not its database with the revision that a lock has read."""
    columns = [field.attname for field in Queue._meta.concrete_fields]
    vars(queue).update(Queue.objects.values(*columns).get(pk=queue.pk))


def offered(queue: Queue) -> QuerySet[QueueEntry]:
    return queue.entries.filter(open=True, turn__lt=queue.cutoff)


def close(target_id: int) -> None:
    """A translation was judged, for every run that has it."""
    sql.execute(_CLOSE, target=target_id)


def active(database: Database | None = None) -> QuerySet[Queue]:
    """Queues whose database and run are not deleted."""
    return _active().filter(database=database) if database else _active().all()


@cache
def _active() -> QuerySet[Queue]:
    """Built once, which is slow. Only its copies are ever evaluated."""
    queues = Queue.objects.filter(database__deleted=None)
    for side in ("run", "rival"):
        named = Exists(RunName.objects.current().filter(run=OuterRef(side)))
        queues = queues.filter(Q(**{side: None}) | named)
    return queues.select_related("database", "run").order_by("id")


def queue_of(run: Run, rival: Run | None = None) -> Queue | None:
    return active().filter(run=run, rival=rival).first()


def progress(queue: Queue) -> Progress:
    [(waiting, due)] = sql.execute(_COUNT_OPEN, queue=queue.pk, cutoff=queue.cutoff)
    left = min(waiting, due + queue.beyond)
    reused = queue.run.length - queue.size if queue.run and not queue.rival_id else 0
    return Progress(queue.size - waiting, left, reused, waiting - left)


def claim_next(queue: Queue, account: User) -> QueueEntry | None:
    """The next entry for this evaluator. Call this under the database's lock."""
    keys = {"queue": queue.pk, "cutoff": queue.cutoff, "account": account.pk}
    rows = sql.execute(_NEXT_FREE, **keys, now=timezone.now())
    if not rows:
        return None
    [(entry_id, position, lent, target_id, text, source_id, source_text)] = rows
    source = Source(
        pk=source_id, database_id=queue.database_id, text=source_text, digest=digest(source_text)
    )
    target = Target(pk=target_id, source=source, text=text, digest=digest(text))
    entry = QueueEntry(pk=entry_id, queue=queue, target=target, position=position, lent=lent)
    claim(entry, account)
    if queue.is_random:
        sql.execute(_DRAW, entry=entry_id)
    return entry


def resume(queue: Queue, account: User) -> QueueEntry | None:
    """The entry that this evaluator had on the screen, so that a reload shows it again."""
    mine = Claim.objects.filter(queue=queue, account=account).values("target")
    entries = offered(queue).filter(target__in=mine)
    if queue.is_random:
        entries = entries.filter(drawn=True)
    entry = entries.exclude(target__skips__account=account).select_related("target__source").first()
    if entry:
        claim(entry, account)
    return entry


def claim(entry: QueueEntry, account: User) -> None:
    keys = {"target": entry.target_id, "queue": entry.queue_id, "account": account.pk}
    sql.execute(_RELEASE, **keys)
    sql.execute(_CLAIM, **keys, until=timezone.now() + CLAIM_LIFETIME)


def skip(entry: QueueEntry, account: User) -> None:
    Skip.objects.get_or_create(target_id=entry.target_id, account=account)
    Claim.objects.filter(pk=entry.target_id, account=account).delete()
    QueueEntry.objects.filter(pk=entry.pk).update(skipped=True)


def skips(queue: Queue, account: User) -> QuerySet[Skip]:
    waiting = offered(queue).values("target")
    return Skip.objects.filter(account=account, target__in=waiting)
