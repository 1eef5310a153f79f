"""Offer judged translations again, to measure consistency (Nießen et al. 2000, section 6.3)."""

import random

from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef, QuerySet

from evaltool.models import Judgement, Queue, QueueEntry, Repeat, Skip, Target
from evaltool.services import sql

FRESH_IN_MIND = 20  # An evaluator's latest judgements.

_FINISH = """
    DELETE FROM evaltool_repeat
    WHERE queue_id = %(queue)s AND account_id = %(account)s AND target_id = %(target)s RETURNING id
"""


def offer(queue: Queue, account: User, target: Target) -> QueueEntry:
    """An entry that is not stored, and so has no id."""
    Repeat.objects.update_or_create(queue=queue, account=account, defaults={"target": target})
    return QueueEntry(queue=queue, target=target)


def pending(queue: Queue, account: User) -> QueueEntry | None:
    repeat = Repeat.objects.filter(queue=queue, account=account).first()
    return QueueEntry(queue=queue, target=repeat.target) if repeat else None


def finish(queue: Queue, account: User, target_id: int) -> bool:
    """Whether that translation was on offer as a repeat."""
    return bool(sql.execute(_FINISH, queue=queue.pk, account=account.pk, target=target_id))


def by_chance(queue: Queue, account: User) -> QueueEntry | None:
    """Half of them are the evaluator's own, as far as there are any."""
    if random.randrange(100) >= queue.database.repeat_percent:
        return None
    pools = _pools(queue, account)
    random.shuffle(pools)
    for pool in pools:
        if count := pool.count():
            return offer(queue, account, pool.order_by("id")[random.randrange(count)].target)
    return None


def _pools(queue: Queue, account: User) -> list[QuerySet[Judgement]]:
    skipped = Skip.objects.filter(account=account).values("target")
    stored = Judgement.objects.current().filter(database=queue.database)
    own = Judgement.objects.current().filter(evaluator=account.username, target=OuterRef("target"))
    latest = (
        stored.filter(account=account).order_by("-id").values_list("id", flat=True)[:FRESH_IN_MIND]
    )
    stored = stored.exclude(target__in=skipped)
    once = stored.filter(~Exists(own.exclude(pk=OuterRef("pk"))), evaluator=account.username)
    return [once.exclude(pk__in=list(latest)), stored.filter(~Exists(own))]
