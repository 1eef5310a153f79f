"""A database at one revision, as plain records.

Facts are append-only, so reading at a fixed revision is consistent without a lock.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from collections.abc import Collection as Ids
from dataclasses import replace
from typing import Any

from django.db.models import QuerySet, prefetch_related_objects

from evaltool.models import (
    Database,
    ItemPlace,
    ItemVerdict,
    Listing,
    Reference,
    Run,
    RunName,
    RunSentence,
    Source,
    Target,
    TestSet,
)
from evaltool.records import (
    ASKED_FIELDS,
    Collection,
    JudgementRecord,
    ReferenceRecord,
    RunRecord,
    Segment,
    SourceRecord,
    TargetRecord,
    TestSetRecord,
    Verdict,
)
from evaltool.services.storage import outside_scores, scores
from evaltool.services.storage.caching import Figures, cached, remembered
from evaltool.services.storage.revisions import as_set_at, checked_revision, sources_judged_between
from evaltool.services.storage.runs import runs_of

JUDGEMENT_DETAILS = ("score", "evaluator", "time", "seconds", "comment", "origin", *ASKED_FIELDS)
JUDGEMENT_COLUMNS = ("id", *JUDGEMENT_DETAILS)

Verdicts = tuple[tuple[int, Verdict], ...]
SourceIds = Ids[int] | QuerySet[Any, Any]
Changed = Mapping[str, SourceRecord]  # The sources that judging has touched, by their text.

_MOST_CHANGED = 900  # Their ids go into one query, and the oldest SQLite takes 999 values.


def load_collection(database: Database, revision: int | None = None) -> Collection:
    if database.pk is None:
        return Collection()
    loader = _Loader(database, checked_revision(database, revision))
    runs, test_sets = loader.runs(), loader.test_sets()
    return Collection(loader.sources(), runs, test_sets, as_set_at(database, revision).settings)


def shared_collection(database: Database, revision: int | None = None) -> Collection:
    """The same, read once for all the figures of a revision."""
    return kept_up_to_date(
        database, "collection", lambda: load_collection(database, revision), _with_changed, revision
    )


def _with_changed(earlier: Collection, changed: Changed) -> Collection | None:
    if changed.keys() - {source.text for source in earlier.sources}:
        return None  # Only the database knows a new source's place.
    return replace(earlier, sources=tuple(changed.get(s.text, s) for s in earlier.sources))


def kept_up_to_date(
    database: Database,
    what: Hashable,
    compute: Callable[[], Figures],
    update: Callable[[Figures, Changed], Figures | None],
    revision: int | None = None,
) -> Figures:
    """Like `cached`, for figures that can follow the judging source by source.

    Where only judging has happened since they were kept, `update` gets them and the sources that
    changed. It gives new figures and leaves the kept ones alone, or gives None to `compute` anew.
    """
    number = checked_revision(database, revision)

    def from_kept(figures: Figures, kept_at: int) -> Figures | None:
        key, version = (database.key, "changed sources"), (kept_at, number)
        changed = remembered(key, version, lambda: _changed_sources(database, kept_at, number))
        if changed is None:
            return None
        return update(figures, changed) if changed else figures

    return cached(database, what, compute, number, from_kept)


def _changed_sources(database: Database, since: int, revision: int) -> Changed | None:
    """As a collection of that revision has them. None if they do not tell the whole change."""
    ids = sources_judged_between(database, since, revision)
    if ids is None or len(ids) > _MOST_CHANGED:
        return None
    loader = _Loader(database, revision, ids)
    named = RunName.objects.at(revision).filter(database=database).values("run")
    in_runs = RunSentence.objects.filter(target__source__in=ids, run__in=named)
    loader.mentioned_targets.update(in_runs.values_list("target", flat=True))
    changed = {source.text: source for source in loader.sources()}
    return changed if len(changed) == len(ids) else None  # Or else one may have left.


def load_sources(
    database: Database, only: SourceIds, revision: int | None = None
) -> tuple[SourceRecord, ...]:
    """Some sources, with their items, judged translations and references."""
    return _Loader(database, checked_revision(database, revision), only).sources()


def load_replaced(database: Database, revision: int) -> dict[str, dict[str, list[JudgementRecord]]]:
    """The judgements that settled scores have replaced, by source and translation."""
    rows = scores.replaced_by_settling(database, revision)
    places = ItemPlace.objects.at(revision).filter(database=database)
    indexes = dict(places.values_list("item", "position")) if rows else {}
    found: dict[str, dict[str, list[JudgementRecord]]] = {}
    prefetch_related_objects(rows, "verdicts")
    for row in rows:
        given = [each for each in row.verdicts.all() if each.item_id in indexes]
        verdicts = sorted((indexes[each.item_id], Verdict(each.verdict)) for each in given)
        record = judgement_record(
            tuple(getattr(row, name) for name in JUDGEMENT_COLUMNS), tuple(verdicts)
        )
        found.setdefault(row.target.source.text, {}).setdefault(row.target.text, []).append(record)
    return found


def source_ids_of(*runs: Run) -> QuerySet[Any, Any]:
    return RunSentence.objects.filter(run__in=runs).values("target__source_id")


def judgement_record(row: tuple[Any, ...], verdicts: Verdicts = ()) -> JudgementRecord:
    stored_id, score, evaluator, time, seconds, comment, origin, *rest = row
    asked = dict(zip(ASKED_FIELDS, rest, strict=True)) if rest.count(None) < len(rest) else {}
    return JudgementRecord(
        score, evaluator, verdicts, time, seconds, comment, origin, stored_id, **asked
    )


class _Loader:
    def __init__(self, database: Database, revision: int, only: SourceIds | None = None) -> None:
        self.database, self.revision, self.only = database, revision, only
        sources = self._within(Source.objects.all(), "id", "database")
        targets = self._within(Target.objects.all(), "source_id", "source__database")
        self.source_texts = dict(sources.order_by("id").values_list("id", "text"))
        self.targets = {row[0]: row[1:] for row in targets.values_list("id", "source_id", "text")}
        self.mentioned_sources: set[int] = set()
        self.mentioned_targets: set[int] = set()

    def _within(self, rows: QuerySet[Any], source: str, database: str) -> QuerySet[Any]:
        if self.only is None:
            return rows.filter(**{database: self.database})
        return rows.filter(**{f"{source}__in": self.only})

    def _facts(self, model: Any, source: str) -> QuerySet[Any]:
        return self._within(model.objects.at(self.revision), source, "database").order_by("id")

    def runs(self) -> tuple[RunRecord, ...]:
        shared: dict[tuple[int, str, str], Segment] = {}  # Runs mostly have the same segments.
        records = []
        outside = outside_scores.by_run(self.database, self.revision)
        for run in runs_of(self.database, self.revision):
            segments, translations = [], []
            rows = run.sentences.order_by("position").values_list("target", "document", "segment")
            for target_id, document, segment in rows:
                source_id, translation = self.targets[target_id]
                key = (source_id, document, segment)
                if key not in shared:
                    shared[key] = Segment(self.source_texts[source_id], document, segment)
                segments.append(shared[key])
                translations.append(translation)
                self.mentioned_targets.add(target_id)
            lines = tuple(segments), tuple(translations)
            attached = outside.get(run.pk, ())
            records.append(RunRecord(run.name, *lines, run.created, attached, run.lost_rows))
        return tuple(records)

    def test_sets(self) -> tuple[TestSetRecord, ...]:
        records = []
        for name, lines in self._facts(TestSet, "").values_list("name", "segments"):
            self.mentioned_sources.update(line[0] for line in lines)
            segments = (Segment(self.source_texts[source], *ids) for source, *ids in lines)
            records.append(TestSetRecord(name, tuple(segments)))
        return tuple(records)

    def sources(self) -> tuple[SourceRecord, ...]:
        items, item_indexes = self._items()
        judgements, references = self._judgements(item_indexes), self._references()
        for source_id, target_id in self._facts(Listing, "source").values_list("source", "target"):
            self.mentioned_sources.add(source_id)
            if target_id:
                self.mentioned_targets.add(target_id)

        targets = defaultdict(list)
        for target_id in sorted(self.mentioned_targets.union(judgements, references)):
            source_id, text = self.targets[target_id]
            judged, supplied = judgements.get(target_id, ()), references.get(target_id, ())
            targets[source_id].append(TargetRecord(text, tuple(judged), tuple(supplied)))
        return tuple(
            SourceRecord(text, tuple(items.get(source_id, ())), tuple(targets.get(source_id, ())))
            for source_id, text in self.source_texts.items()
            if source_id in targets or source_id in items or source_id in self.mentioned_sources
        )

    def _items(self) -> tuple[dict[int, list[str]], dict[int, int]]:
        """The items of each source, and the index of each item among them."""
        items: dict[int, list[str]] = defaultdict(list)
        indexes = {}
        places = self._facts(ItemPlace, "item__source").order_by("position")
        for item_id, source_id, text in places.values_list("item", "item__source", "item__text"):
            indexes[item_id] = len(items[source_id])
            items[source_id].append(text)
        return items, indexes

    def _judgements(self, item_indexes: dict[int, int]) -> dict[int, list[JudgementRecord]]:
        only = {} if self.only is None else {"target__source__in": self.only}
        rows = scores.counting(self.database, self.revision, **only).order_by("id")
        verdicts = defaultdict(list)
        if item_indexes:
            given = ItemVerdict.objects.filter(judgement__in=rows.values("id"))
            for judgement_id, item_id, verdict in given.values_list("judgement", "item", "verdict"):
                if item_id in item_indexes:
                    verdicts[judgement_id].append((item_indexes[item_id], Verdict(verdict)))
        judgements = defaultdict(list)
        for row in rows.values_list("target", *JUDGEMENT_COLUMNS):
            own = tuple(sorted(verdicts.get(row[1], ())))
            judgements[row[0]].append(judgement_record(row[1:], own))
        return judgements

    def _references(self) -> dict[int, list[ReferenceRecord]]:
        references = defaultdict(list)
        rows = self._facts(Reference, "target__source").values_list("target", "name", "occurrence")
        for target_id, name, occurrence in rows:
            references[target_id].append(ReferenceRecord(name, occurrence))
        return references
