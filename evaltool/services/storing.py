"""Write the difference between two states of a database as the facts of one revision."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from itertools import islice
from typing import Any, TypeVar

from django.db.models import Model

from evaltool.models import (
    Database,
    InformationItem,
    ItemPlace,
    ItemVerdict,
    Judgement,
    Listing,
    Reference,
    Run,
    RunName,
    RunSentence,
    Source,
    Target,
    TestSet,
    digest,
)
from evaltool.records import Collection, JudgementRecord, RunRecord, Segment, SourceRecord
from evaltool.text.items import item_keys

Row = TypeVar("Row")

BATCH = 5000  # Bounds memory, and stays below SQLite's limit on the values in one query.


def batches(rows: Iterable[Row]) -> Iterator[list[Row]]:
    iterator = iter(rows)
    while batch := list(islice(iterator, BATCH)):
        yield batch


def insert(model: Any, rows: Iterable[Model]) -> None:
    for batch in batches(rows):
        model.objects.bulk_create(batch)


def end_facts(model: Any, ids: Iterable[int], revision: int) -> None:
    for batch in batches(ids):
        model.objects.filter(id__in=batch).update(ended=revision)


def test_set_digest(segments: Iterable[Segment]) -> str:
    return digest("\n".join(segment.source for segment in segments))


def place_items(database: Database, revision: int, splits: dict[int, SourceRecord]) -> None:
    """Give sources, by id, new items. One that stays the same keeps its verdicts."""
    for source_ids in batches(splits):
        keys = {
            source_id: item_keys(splits[source_id].text, splits[source_id].items)
            for source_id in source_ids
        }
        InformationItem.objects.bulk_create(
            (
                InformationItem(source_id=source_id, start=start, text=text, digest=digest(text))
                for source_id in source_ids
                for start, text in keys[source_id]
            ),
            ignore_conflicts=True,
        )
        items = InformationItem.objects.filter(source__in=source_ids)
        ids = {row[1:]: row[0] for row in items.values_list("id", "source", "start", "text")}
        ItemPlace.objects.current().filter(item__in=items).update(ended=revision)
        ItemPlace.objects.bulk_create(
            ItemPlace(database=database, added=revision, item_id=ids[source_id, *key], position=at)
            for source_id in source_ids
            for at, key in enumerate(keys[source_id])
        )


class Writer:
    def __init__(self, database: Database, revision: int) -> None:
        self._database, self._revision = database, revision
        self._fact: dict[str, Any] = {"database_id": database.pk, "added": revision}
        self._sources: dict[str, int] = {}
        self._targets: dict[tuple[int, str], int] = {}

    def write(self, before: Collection, after: Collection) -> None:
        old = {source.text: source for source in before.sources}
        changed = [
            (old.get(source.text) or SourceRecord(source.text), source)
            for source in after.sources
            if source != old.get(source.text)
        ]
        self._store_texts([source for _, source in changed])
        splits = {self._sources[new.text]: new for was, new in changed if was.items != new.items}
        place_items(self._database, self._revision, splits)
        self._write_judgements(changed)
        insert(Reference, self._new_references(changed))
        self._write_runs(before.runs, after.runs)
        self._write_test_sets(before, after)
        insert(Listing, self._new_listings(old, after))
        self._write_settings(after)

    def _target_id(self, source: str, translation: str) -> int:
        return self._targets[self._sources[source], translation]

    def _store_texts(self, sources: Sequence[SourceRecord]) -> None:
        self._sources = dict(self._database.sources.values_list("text", "id"))
        new_sources = (
            Source(database=self._database, text=source.text, digest=digest(source.text))
            for source in sources
            if source.text not in self._sources
        )
        for batch in batches(new_sources):
            self._sources.update((row.text, row.pk) for row in Source.objects.bulk_create(batch))

        stored = Target.objects.filter(source__database=self._database)
        self._targets = {row[1:]: row[0] for row in stored.values_list("id", "source", "text")}
        new_targets = (
            Target(source_id=self._sources[s.text], text=target.text, digest=digest(target.text))
            for s in sources
            for target in s.targets
            if (self._sources[s.text], target.text) not in self._targets
        )
        for targets in batches(new_targets):
            rows = Target.objects.bulk_create(targets)
            self._targets.update(((row.source_id, row.text), row.pk) for row in rows)

    def _write_judgements(self, changed: Sequence[tuple[SourceRecord, SourceRecord]]) -> None:
        ended = [
            stored_id for old, new in changed for stored_id in _stored_ids(old) - _stored_ids(new)
        ]
        end_facts(Judgement, ended, self._revision)
        places = ItemPlace.objects.current().filter(database=self._database)
        items = {row[1:]: row[0] for row in places.values_list("item", "item__source", "position")}
        fresh = (
            (source.text, target.text, judgement)
            for _, source in changed
            for target in source.targets
            for judgement in target.judgements
            if judgement.stored_id is None
        )
        for batch in batches(fresh):
            rows = Judgement.objects.bulk_create(self._judgement(*each) for each in batch)
            ItemVerdict.objects.bulk_create(
                ItemVerdict(
                    judgement_id=row.pk, item_id=items[self._sources[source], at], verdict=verdict
                )
                for row, (source, _, judgement) in zip(rows, batch, strict=True)
                for at, verdict in judgement.verdicts
            )

    def _judgement(self, source: str, translation: str, record: JudgementRecord) -> Judgement:
        return Judgement(
            target_id=self._target_id(source, translation),
            score=record.score,
            evaluator=record.evaluator,
            time=record.time,
            seconds=record.seconds,
            comment=record.comment,
            origin=record.origin,
            **self._fact,
        )

    def _new_references(
        self, changed: Sequence[tuple[SourceRecord, SourceRecord]]
    ) -> Iterator[Reference]:
        for old, new in changed:
            known = {(t.text, reference) for t in old.targets for reference in t.references}
            for target in new.targets:
                for reference in target.references:
                    if (target.text, reference) not in known:
                        target_id = self._target_id(new.text, target.text)
                        yield Reference(target_id=target_id, **asdict(reference), **self._fact)

    def _write_runs(self, before: Sequence[RunRecord], after: Sequence[RunRecord]) -> None:
        old = {run.name: run for run in before}
        names = RunName.objects.current().filter(database=self._database)
        for record in after:
            if record == old.get(record.name):
                continue
            names.filter(name=record.name).update(ended=self._revision)
            run = Run.objects.create(
                database=self._database,
                created=record.created,
                length=len(record.segments),
                test_set=test_set_digest(record.segments),
            )
            RunName.objects.create(run=run, name=record.name, **self._fact)
            insert(RunSentence, self._sentences(run, record))

    def _sentences(self, run: Run, record: RunRecord) -> Iterator[RunSentence]:
        for position, segment in enumerate(record.segments):
            yield RunSentence(
                run_id=run.pk,
                position=position,
                target_id=self._target_id(segment.source, record.translations[position]),
                document=segment.document,
                segment=segment.id,
            )

    def _write_test_sets(self, before: Collection, after: Collection) -> None:
        for record in after.test_sets[len(before.test_sets) :]:
            lines = [[self._sources[s.source], s.document, s.id] for s in record.segments]
            TestSet.objects.create(name=record.name, segments=lines, **self._fact)

    def _new_listings(self, old: dict[str, SourceRecord], after: Collection) -> Iterator[Listing]:
        """Listings for new texts that no other fact mentions, and for a test set's sources."""
        in_runs = {
            (segment.source, translation)
            for run in after.runs
            for segment, translation in zip(run.segments, run.translations, strict=True)
        }
        in_test_sets = {s.source for test_set in after.test_sets for s in test_set.segments}
        listings = Listing.objects.current().filter(database=self._database, target=None)
        listed = set(listings.values_list("source", flat=True))
        for source in after.sources:
            source_id = self._sources[source.text]
            is_bare = not (source.text in old or source.items or source.targets)
            if source_id not in listed and (is_bare or source.text in in_test_sets):
                yield Listing(source_id=source_id, **self._fact)
            known = {t.text for t in old[source.text].targets} if source.text in old else set()
            for target in source.targets:
                if target.judgements or target.references or target.text in known:
                    continue
                if (source.text, target.text) not in in_runs:
                    target_id = self._target_id(source.text, target.text)
                    yield Listing(source_id=source_id, target_id=target_id, **self._fact)

    def _write_settings(self, after: Collection) -> None:
        chosen = {name: value for name, value in asdict(after.settings).items() if value}
        for name, value in chosen.items():
            setattr(self._database, name, value)
        self._database.save(update_fields=list(chosen))


def _stored_ids(source: SourceRecord) -> set[int]:
    return {j.stored_id for target in source.targets for j in target.judgements if j.stored_id}
