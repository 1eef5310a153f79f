"""Undo a revision by making a new one, so that an undo can be undone too.

Later work stays: nothing comes back whose place a later revision has taken.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby, pairwise
from operator import attrgetter
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet

from evaltool.errors import InputError, counted
from evaltool.models import (
    CampaignName,
    Database,
    ItemPlace,
    ItemVerdict,
    Judgement,
    Listing,
    OutsideScores,
    Reference,
    Revision,
    RunName,
    Skip,
    TestSet,
)
from evaltool.services.editing import standing, standing_facts
from evaltool.services.editing.standing_facts import Changes, Holders
from evaltool.services.editing.timeline import IMPORTS, Timeline
from evaltool.services.people import evaluators
from evaltool.services.storage import holding, names, scores, sql
from evaltool.services.storage.merging import free_names
from evaltool.services.storage.revisions import commit, locked, settings_as_json, settings_before
from evaltool.services.storage.sql import batches
from evaltool.services.storage.storing import end_facts
from evaltool.services.tasks import planning, queue_entries

NO_CHANGE = "That changes nothing for now, since later revisions have taken its place."

_FACTS: dict[str, Any] = {
    "judgements": Judgement,
    "references": Reference,
    "information items": ItemPlace,
    "runs": RunName,
    "lists of outside scores": OutsideScores,
    "campaigns": CampaignName,
    "test sets": TestSet,
    "unjudged sentences": Listing,
    "skips": Skip,
}
_NAMES = (RunName, CampaignName)
# The rows of each translation or place, and the way to decide about them.
_Histories = Iterator[tuple[Sequence[Any], Callable[[], Changes]]]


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
    timeline, counts = Timeline.without(revision), []
    for kind, model in _FACTS.items():
        going, returning = _changes(model, revision, timeline)
        if going or returning:
            counts.append((kind, len(going), len(returning)))
    return counts


def remark_on(revision: Revision, changes_facts: bool) -> str:
    """What `undo` would say."""
    timeline, now = Timeline.without(revision), settings_as_json(revision.database.settings)
    after = _settings_after(revision, timeline)
    changes = changes_facts or any(value != now[name] for name, value in after.items())
    return _what_stays(revision, timeline) or ("" if changes else NO_CHANGE)


def _what_stays(revision: Revision, timeline: Timeline) -> str:
    """A sentence on what it brought, and what later imports brought too. Empty if nothing."""
    if revision.kind not in IMPORTS:
        return ""
    parts, later = [], set[int]()
    for kind, model in _FACTS.items():
        if not (holders := holding.holders(revision.database, model)):
            continue
        own = Q(added=revision.number) | Q(first_added=revision.number)
        facts = model.objects.filter(own, database=revision.database_id)
        held = [set(holders.get(each, ())) for each in facts.values_list("id", flat=True)]
        if held := [counting for each in held if (counting := each - timeline.undone.keys())]:
            parts.append(counted(len(held), kind.replace("lists of outside", "outside")))
            later.update(*held)
    numbers = ", ".join(map(str, sorted(later)[:10])) + " and more" * (len(later) > 10)
    revisions = f"revision{'s' * (len(later) > 1)} {numbers}"
    return f"What {revisions} also brought stays: {', '.join(parts)}." if parts else ""


def undo(database: Database, number: int, actor: User | None) -> str:
    """Gives what the user would not expect of it, if anything."""
    with locked(database) as new:
        database.refresh_from_db()
        revision, settings = undoable(database, number), database.settings
        timeline = Timeline.without(revision)
        remark, changed = _what_stays(revision, timeline), False
        for model in _FACTS.values():
            going, returning = _changes(model, revision, timeline)
            end_facts(model, going, new)
            _restore(model, returning, database, new)
            changed = changed or bool(going or returning)
        database.adopt(_settings_after(revision, timeline))
        _mark(database, timeline.undone)
        first = _first_change(revision)
        state = "is undone" if first.number in timeline.undone else "counts"
        outcome = f", so revision {first.number} {state} again" * (first != revision)
        summary = f"Undid revision {number}{outcome}: {first.summary}"
        commit(database, Revision.Kind.UNDO, actor, summary, settings, undoes=number)
        queue_entries.synchronize(database)
        planning.bring_back_samples(database)
        planning.take_in_outside_scores(database)
    return remark or ("" if changed or database.settings != settings else NO_CHANGE)


def _mark(database: Database, undone: Mapping[int, int]) -> None:
    marked = dict(database.revisions.exclude(undone_by=None).values_list("number", "undone_by"))
    for number in marked.keys() | undone.keys():
        if marked.get(number) != undone.get(number):
            database.revisions.filter(number=number).update(undone_by=undone.get(number))


def _first_change(revision: Revision) -> Revision:
    """What a chain of undos is about."""
    while revision.undoes:
        revision = revision.database.revisions.get(number=revision.undoes)
    return revision


def _changes(model: Any, revision: Revision, timeline: Timeline) -> Changes:
    """Of the translations or places that the revision bears on."""
    first = _first_change(revision).number
    numbers = {revision.number, first}
    holders = holding.holders(revision.database, model)
    held = {fact_id for fact_id, revisions in holders.items() if first in revisions}
    rows = model.objects.filter(database=revision.database_id)
    touched = rows.filter(Q(added__in=numbers) | Q(ended__in=numbers))
    if not held and model not in (*_NAMES, TestSet):  # Which spares reading them all.
        column = _place_of(model)[0]
        rows = model.objects.filter(**{f"{column}__in": touched.values(column)})
    find = _of_judgements if model is Judgement else _of_places
    going, returning = [], []
    for history, decide in find(rows, timeline, holders):
        if any(row.added in numbers or row.ended in numbers or row.id in held for row in history):
            to_end, to_restore = decide()
            going += to_end
            returning += to_restore
    return going, sorted(returning)


def _place_of(model: Any) -> tuple[str, ...]:
    """The columns in which rows agree when one takes the other's place. A split goes as a whole."""
    return ("item__source",) if model is ItemPlace else model.identity


def _of_judgements(rows: QuerySet[Any], timeline: Timeline, holders: Holders) -> _Histories:
    columns = rows.order_by("target", "id").values_list(*standing.Row._fields)
    for _, own in groupby(map(standing.Row._make, columns.iterator()), attrgetter("target_id")):
        history = list(own)
        yield history, partial(standing.changes, history, timeline, holders)


def _of_places(rows: QuerySet[Any], timeline: Timeline, holders: Holders) -> _Histories:
    is_name = rows.model in _NAMES
    columns = standing_facts.Row._fields[: None if is_name else -1]
    places: dict[object, list[standing_facts.Row]] = defaultdict(list)
    for row in rows.order_by("id").values_list(*columns, *_place_of(rows.model)):
        places[repr(row[len(columns) :])].append(standing_facts.Row(*row[: len(columns)]))
    for own in places.values():
        if is_name:
            yield own, partial(standing_facts.changes_of_name, own, places, timeline, holders)
        else:
            yield own, partial(standing_facts.changes, own, timeline, holders)


def _restore(model: Any, ids: list[int], database: Database, revision: int) -> None:
    for originals in batches(ids):
        facts = list(model.objects.filter(pk__in=originals).order_by("id"))
        if model in _NAMES:
            _give_free_names(facts, database)
        if model is Judgement:
            _sign_as_today(facts, database)
        for fact in facts:
            fact.first_added = fact.first_added or fact.added
            fact.pk, fact.added, fact.ended = None, revision, None
        copies = model.objects.bulk_create(facts)
        if model is Judgement:
            _copy_verdicts(dict(zip(originals, (copy.pk for copy in copies), strict=True)))


def _sign_as_today(judgements: list[Judgement], database: Database) -> None:
    """Their evaluators may have been linked to imported raters meanwhile."""
    today, renamed = evaluators.names_by_account(database), []
    for each in judgements:
        each.token, each.corrected = None, False
        if each.account_id and today[each.account_id] != each.evaluator:
            each.evaluator = today[each.account_id]
            renamed.append(each)
    # So that an old export does not bring them back under the former name.
    Judgement.objects.filter(pk__in=[each.pk for each in renamed]).update(corrected=True)
    scores.note_evaluators(database, {each.evaluator for each in renamed})


def _give_free_names(namings: list[Any], database: Database) -> None:
    taken = set(names.taken(database))
    for naming in namings:
        naming.name = next(name for name in free_names(naming.name) if name not in taken)
        taken.add(naming.name)


def _copy_verdicts(copies: dict[int, int]) -> None:
    verdicts = ItemVerdict.objects.filter(judgement__in=copies)
    rows = [
        (copies[old], *rest) for old, *rest in verdicts.values_list("judgement", "item", "verdict")
    ]
    sql.insert(ItemVerdict, "judgement_id item_id verdict", rows)


def _settings_after(revision: Revision, timeline: Timeline) -> dict[str, Any]:
    """Each setting that the revision touched is what the last change that counts made of it."""
    database, first = revision.database, _first_change(revision)
    if first.settings_before is None:
        return {}
    changes = list(database.revisions.filter(settings_before__isnull=False).order_by("number"))
    states = [*map(settings_before, changes), settings_as_json(database.settings)]
    values, touched = dict(states[0]), set()
    for change, (before, after) in zip(changes, pairwise(states), strict=True):
        changed = {name: value for name, value in after.items() if value != before[name]}
        if change == first:
            touched = set(changed)
        if timeline.decides(change.number):
            values |= changed
    return {name: values[name] for name in touched}
