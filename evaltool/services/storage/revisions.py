"""Every change of a database is one numbered revision, made under the database's lock."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import asdict
from typing import Any

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.db.models import Q

from evaltool.errors import InputError
from evaltool.models import Database, ItemPlace, Judgement, Revision
from evaltool.records import Settings
from evaltool.services.storage import sql

# What evaluators do. Of a database's content, it changes only judgements and items.
JUDGING = (Revision.Kind.JUDGE, Revision.Kind.SKIP, Revision.Kind.ITEMS)

_REVISION = "SELECT revision, evaluators_wanted FROM evaltool_database WHERE id = %(database)s"
_LOCK_TEXTS = "SELECT pg_advisory_xact_lock(hashtext('evaltool texts'), %(database)s)"
_ADVANCE = "UPDATE evaltool_database SET revision = %(revision)s WHERE id = %(database)s"


@contextmanager
def locked(database: Database) -> Iterator[int]:
    """One transaction in which nobody else changes the database. Gives the next revision."""
    with transaction.atomic():
        # SQLite's transaction is itself the lock.
        lock = " FOR NO KEY UPDATE" if connection.vendor == "postgresql" else ""
        [row] = sql.execute(_REVISION + lock, database=database.pk)
        database.revision, database.evaluators_wanted = row
        yield database.revision + 1


@contextmanager
def adding_texts(database: Database) -> Iterator[None]:
    """One transaction in which nobody else adds sentences or items. Enter it before `locked`.

    On PostgreSQL it holds up no save.
    """
    with transaction.atomic():
        if connection.vendor == "postgresql":
            sql.execute(_LOCK_TEXTS, database=database.pk)
        yield


def commit(
    database: Database,
    kind: Revision.Kind,
    actor: User | None,
    summary: str,
    settings_before: Settings | None = None,
    undoes: int | None = None,
) -> None:
    """Close the revision that `locked` gave."""
    changed = settings_before if settings_before and settings_before != database.settings else None
    database.revision += 1
    sql.execute(_ADVANCE, database=database.pk, revision=database.revision)
    revision = Revision(
        database_id=database.pk,
        number=database.revision,
        kind=kind,
        actor=actor.username if actor else "",
        summary=summary,
        undoes=undoes,
        settings_before=asdict(changed) if changed else None,
    )
    sql.add(revision)


def checked_revision(database: Database, revision: int | None) -> int:
    """The revision asked for, or else the newest."""
    if revision is None:
        return database.revision
    if not 0 <= revision <= database.revision:
        raise InputError(
            f"There is no revision {revision}. Choose one from 0 to {database.revision}."
        )
    return revision


def sources_judged_between(database: Database, one: int, other: int) -> set[int] | None:
    """The ids of the sources in which two revisions differ. None unless only judging parts them."""
    between = min(one, other) + 1, max(one, other)
    if database.revisions.filter(number__range=between).exclude(kind__in=JUDGING).exists():
        return None
    changed = Q(database=database) & (Q(added__range=between) | Q(ended__range=between))
    return {
        *Judgement.objects.filter(changed).values_list("target__source", flat=True),
        *ItemPlace.objects.filter(changed).values_list("item__source", flat=True),
    }


def as_set_at(database: Database, revision: int | None) -> Database:
    """A copy with the settings of that time. Never save it."""
    if checked_revision(database, revision) == database.revision:
        return database
    later = database.revisions.filter(number__gt=revision, settings_before__isnull=False)
    earlier = copy(database)
    if change := later.order_by("number").first():
        vars(earlier).update(settings_before(change))
    return earlier


def settings_before(change: Revision) -> dict[str, Any]:
    """As JSON holds them. A setting that did not exist at that time was at its default."""
    return settings_as_json(Settings()) | dict(change.settings_before or {})


def settings_as_json(settings: Settings) -> dict[str, Any]:
    return dict(json.loads(json.dumps(asdict(settings))))
