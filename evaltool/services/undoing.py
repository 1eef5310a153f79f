"""Undo a revision by making a new one, so that an undo can be undone too."""

from collections import Counter
from collections.abc import Hashable
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Q

from evaltool.errors import InputError
from evaltool.models import (
    Database,
    Fact,
    ItemPlace,
    ItemVerdict,
    Judgement,
    Listing,
    Reference,
    Revision,
    RunName,
    TestSet,
)
from evaltool.records import SETTLED
from evaltool.services import queueing, sql
from evaltool.services.merging import free_names
from evaltool.services.revisions import commit, locked
from evaltool.services.storing import batches

_FACTS: dict[str, Any] = {
    "judgements": Judgement,
    "references": Reference,
    "information items": ItemPlace,
    "runs": RunName,
    "test sets": TestSet,
    "unjudged sentences": Listing,
}


def undoable(database: Database, number: int) -> Revision:
    revision = database.revisions.filter(number=number).first() if number < 2**31 else None
    if revision is None:
        raise InputError(f"There is no revision {number}. The history lists them.")
    if revision.kind == Revision.Kind.DATABASE:
        raise InputError(f"Revision {number} changed no content. Change it back where it was made.")
    if revision.undone_by:
        raise InputError(f"Revision {number} is undone already, by revision {revision.undone_by}.")
    return revision


def effects(revision: Revision) -> list[tuple[str, int, int]]:
    """For each kind of fact that an undo touches, how many would go and how many come back."""
    counts = (
        (kind, _added_by(model, revision).count(), len(_to_restore(model, revision)))
        for kind, model in _FACTS.items()
    )
    return [row for row in counts if any(row[1:])]


def undo(database: Database, number: int, actor: User | None) -> None:
    with locked(database) as new:
        database.refresh_from_db()
        revision, settings = undoable(database, number), database.settings
        changed = 0
        for model in _FACTS.values():
            returning = _to_restore(model, revision)
            changed += _added_by(model, revision).update(ended=new) + len(returning)
            _restore(model, returning, database, new)
        database.adopt(_settings_to_restore(revision))
        if not changed and database.settings == settings:
            raise InputError(f"Nothing is left to undo of revision {number}.")
        _mark_undone(revision, new)
        summary = f"Undid revision {number}: {revision.summary}"
        commit(database, Revision.Kind.UNDO, actor, summary, settings)
        queueing.synchronize(database)


def _added_by(model: Any, revision: Revision) -> Any:
    facts = model.objects.current().filter(database=revision.database_id)
    return facts.filter(Q(added=revision.number) | Q(first_added=revision.number))


def _identity(fact: Fact) -> Hashable:
    return repr([getattr(fact, column) for column in fact.identity])


def _to_restore(model: Any, revision: Revision) -> list[Any]:
    """What the revision ended, except what has come back by another way."""
    facts = model.objects.filter(database=revision.database_id)
    ended = list(facts.filter(ended=revision.number).order_by("id"))
    if model is ItemPlace or not ended:  # A split comes back whole, and displaces any other.
        return ended
    later = facts.current().filter(added__gt=revision.number).exclude(first_added=revision.number)
    ended = _not_superseded(ended, revision, later)
    twins = Counter(map(_identity, later))
    returning = []
    for fact in ended:
        twins[_identity(fact)] -= 1
        if twins[_identity(fact)] < 0:
            returning.append(fact)
    return returning


def _not_superseded(ended: list[Any], revision: Revision, later: Any) -> list[Any]:
    if later.model is RunName:  # A former name does not bring back a run that was deleted since.
        own = RunName.objects.filter(database=revision.database_id, added=revision.number)
        gone = set(own.exclude(ended=None).values_list("run", flat=True))
        return [naming for naming in ended if naming.run_id not in gone]
    if later.model is Judgement:  # Nor does a score stand beside its evaluator's later one.
        again = set(later.exclude(account=None).values_list("target", "account"))
        settled = set(later.filter(origin=SETTLED).values_list("target", flat=True))
        return [
            j
            for j in ended
            if (j.target_id, j.account_id) not in again and j.target_id not in settled
        ]
    return ended


def _restore(model: Any, facts: list[Any], database: Database, revision: int) -> None:
    if model is ItemPlace:
        _end_other_splits(facts, revision)
    if model is RunName:
        _give_free_names(facts, database)
    for batch in batches(facts):
        originals = [fact.pk for fact in batch]
        for fact in batch:
            fact.first_added = fact.first_added or fact.added
            fact.pk, fact.added, fact.ended = None, revision, None
            if model is Judgement:
                fact.token, fact.corrected = None, False
        copies = model.objects.bulk_create(batch)
        if model is Judgement:
            _copy_verdicts(dict(zip(originals, (copy.pk for copy in copies), strict=True)))


def _end_other_splits(places: list[ItemPlace], revision: int) -> None:
    for batch in batches(place.pk for place in places):
        sources = ItemPlace.objects.filter(pk__in=batch).values("item__source")
        ItemPlace.objects.current().filter(item__source__in=sources).update(ended=revision)


def _give_free_names(namings: list[RunName], database: Database) -> None:
    taken = set(RunName.objects.current().filter(database=database).values_list("name", flat=True))
    for naming in namings:
        naming.name = next(name for name in free_names(naming.name) if name not in taken)
        taken.add(naming.name)


def _copy_verdicts(copies: dict[int, int]) -> None:
    verdicts = ItemVerdict.objects.filter(judgement__in=copies)
    rows = [
        (copies[old], *rest) for old, *rest in verdicts.values_list("judgement", "item", "verdict")
    ]
    sql.insert(ItemVerdict, "judgement_id item_id verdict", rows)


def _settings_to_restore(revision: Revision) -> dict[str, Any]:
    """Those that the revision changed. The others may have been changed since."""
    if not revision.settings_before:
        return {}
    changes = revision.database.revisions.filter(settings_before__isnull=False).order_by("number")
    following = changes.filter(number__gt=revision.number).first()
    after = following.settings_before if following else vars(revision.database)
    assert after
    return {name: value for name, value in revision.settings_before.items() if value != after[name]}


def _mark_undone(revision: Revision, by: int) -> None:
    revisions = revision.database.revisions
    revisions.filter(pk=revision.pk).update(undone_by=by)
    revisions.filter(undone_by=revision.number).update(undone_by=None)
