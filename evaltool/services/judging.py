"""Save, correct and take back judgements made in the browser."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from uuid import UUID

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils import timezone

from evaltool.errors import InputError
from evaltool.models import (
    Database,
    Judgement,
    Queue,
    QueueEntry,
    Revision,
)
from evaltool.records import Verdict
from evaltool.services import planning, queues, sql
from evaltool.services.revisions import commit, locked

_ENTRY = """
    SELECT id, position, open FROM evaltool_queueentry
    WHERE queue_id = %(queue)s AND target_id = %(target)s
"""
_ADD_VERDICT = """
    INSERT INTO evaltool_itemverdict (judgement_id, item_id, verdict) VALUES (%s, %s, %s)
"""
_EARLIER = "SELECT * FROM evaltool_judgement WHERE target_id = %s AND account_id = %s"
_ITEMS_OF_TARGET = """
    SELECT item.id FROM evaltool_informationitem item
    JOIN evaltool_target target ON target.source_id = item.source_id
    WHERE target.id = %(target)s
"""


@dataclass(frozen=True)
class Answer:
    """What an evaluator sent for one translation."""

    token: UUID
    score: int
    verdicts: Mapping[int, Verdict] = field(default_factory=dict)  # By the item's id.
    comment: str = ""
    seconds: float | None = None


class Outcome(Enum):
    SAVED = auto()
    JUDGED_BEFORE = auto()  # By the same evaluator, in another tab. That judgement stands.


@dataclass(frozen=True)
class Saved:
    outcome: Outcome
    judgement: Judgement
    next_entry: QueueEntry | None


def own_judgements(database: Database, account: User) -> QuerySet[Judgement]:
    return Judgement.objects.current().filter(database=database, account=account)


def open_queue(queue: Queue, account: User) -> QueueEntry | None:
    planning.prepare(queue)
    with locked(queue.database):
        return queues.resume(queue, account) or _next(queue, account)


def _next(queue: Queue, account: User) -> QueueEntry | None:
    entry = queues.claim_next(queue, account)
    if entry is None and planning.advance(queue):
        return queues.claim_next(queue, account)
    return entry


def save_and_next(queue: Queue, account: User, target_id: int, answer: Answer) -> Saved:
    with locked(queue.database):
        entry = _entry(queue, target_id)
        earlier = list(Judgement.objects.raw(_EARLIER, [target_id, account.pk]))
        outcome = Outcome.SAVED
        if resent := next((j for j in earlier if j.token == answer.token), None):
            judgement = _as_last_sent(queue.database, resent, account, answer)
        elif standing := next((j for j in earlier if j.ended is None), None):
            outcome, judgement = Outcome.JUDGED_BEFORE, standing
        else:
            # Another evaluator may have been quicker; the work is kept as a second opinion.
            judgement = _add(queue.database, account, entry.target_id, answer)
            commit(queue.database, Revision.Kind.JUDGE, account, f"Scored {answer.score}")
            queues.close(target_id)
        return Saved(outcome, judgement, _next(queue, account))


def skip_and_next(queue: Queue, account: User, target_id: int) -> QueueEntry | None:
    with locked(queue.database):
        queues.skip(_entry(queue, target_id), account)
        return _next(queue, account)


def bring_back_skipped(queue: Queue, account: User) -> QueueEntry | None:
    with locked(queue.database):
        queues.skips(queue, account).delete()
        return _next(queue, account)


def last_judgement(queue: Queue, account: User) -> Judgement | None:
    """What undo would take back."""
    in_queue = Judgement.objects.current().filter(account=account, target__entries__queue=queue)
    return in_queue.order_by("-id").first()


def take_back(queue: Queue, judgement: Judgement, account: User) -> QueueEntry | None:
    """End an evaluator's own judgement, and offer its translation again."""
    with locked(queue.database) as revision:
        entry = _entry(queue, judgement.target_id)
        if Judgement.objects.current().filter(pk=judgement.pk).update(ended=revision):
            commit(queue.database, Revision.Kind.JUDGE, account, f"Took back a {judgement.score}")
            queues.synchronize(queue.database, entry.target_id)
            queues.reload(queue)
        elif own_judgements(queue.database, account).filter(target=entry.target_id).exists():
            raise InputError("You have changed that judgement since. Find it under My judgements.")
        queues.claim(entry, account)
        return entry


def correct(old: Judgement, account: User, answer: Answer) -> None:
    with locked(old.database):
        if resent := Judgement.objects.filter(token=answer.token, account=account).first():
            _as_last_sent(old.database, resent, account, answer)
        else:
            _replace(old.database, old, account, answer)


def _as_last_sent(
    database: Database, stored: Judgement, account: User, answer: Answer
) -> Judgement:
    """A form came again. It may have been edited after a save that only seemed to fail."""
    verdicts = dict(stored.verdicts.values_list("item", "verdict"))
    if (stored.score, stored.comment, verdicts) == (answer.score, answer.comment, answer.verdicts):
        return stored
    Judgement.objects.filter(pk=stored.pk).update(token=None)
    return _replace(database, stored, account, answer)


def _replace(database: Database, old: Judgement, account: User, answer: Answer) -> Judgement:
    current = Judgement.objects.current().filter(pk=old.pk)
    if not current.update(ended=database.revision + 1, corrected=True):
        raise InputError("This judgement was changed elsewhere. Open it from My judgements.")
    new = _add(database, account, old.target_id, answer)
    commit(database, Revision.Kind.JUDGE, account, f"Corrected {old.score} to {answer.score}")
    return new


def _entry(queue: Queue, target_id: int) -> QueueEntry:
    rows = sql.execute(_ENTRY, queue=queue.pk, target=target_id) if sql.fits(target_id) else []
    if not rows:
        raise InputError("This translation is no longer in the queue. Reload the page.")
    [(entry_id, position, is_open)] = rows
    return QueueEntry(entry_id, queue=queue, target_id=target_id, position=position, open=is_open)


def _add(database: Database, account: User, target_id: int, answer: Answer) -> Judgement:
    if answer.verdicts:
        items = {item_id for (item_id,) in sql.execute(_ITEMS_OF_TARGET, target=target_id)}
        if not set(answer.verdicts) <= items:
            raise InputError("A verdict belongs to another sentence. Reload the page.")
    judgement = Judgement.objects.create(
        database=database,
        added=database.revision + 1,
        target_id=target_id,
        score=answer.score,
        evaluator=account.username,
        account=account,
        time=timezone.now(),
        seconds=answer.seconds,
        comment=answer.comment,
        token=answer.token,
    )
    verdicts = [(judgement.pk, item, str(verdict)) for item, verdict in answer.verdicts.items()]
    sql.execute_for_each(_ADD_VERDICT, verdicts)
    return judgement
