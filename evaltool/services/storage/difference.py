"""The rows by which an import changes a database. Working them out takes no lock."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from django.db import connection
from django.db.models import Q

from evaltool.models import (
    Database,
    InformationItem,
    ItemPlace,
    ItemVerdict,
    Judgement,
    Listing,
    Reference,
    Revision,
    RunSentence,
    Source,
    Target,
    digest,
)
from evaltool.records import (
    ASKED_FIELDS,
    Collection,
    JudgementRecord,
    OutsideRecord,
    RunRecord,
    SourceRecord,
    Verdict,
)
from evaltool.services.storage.loading import JUDGEMENT_DETAILS
from evaltool.services.storage.new_rows import Key, NewRows
from evaltool.services.storage.revisions import JUDGING
from evaltool.services.storage.sql import batches
from evaltool.text.items import item_keys

_ASKED_COLUMNS = [
    (field.name, field.get_db_prep_save)
    for name in ASKED_FIELDS
    for field in Judgement._meta.concrete_fields
    if field.name == name
]
_VERDICT_VALUES = {verdict: verdict.value for verdict in Verdict}  # Quicker than the attribute.


class Difference:
    def __init__(
        self, database: Database, before: Collection, after: Collection, renamed: Mapping[str, str]
    ) -> None:
        """`before` is the database at its revision, and may be unsaved. `renamed` are its runs."""
        self.sources = NewRows(Source, "text digest")
        self.targets = NewRows(Target, "source_id text digest", source_id=self.sources)
        self.items = NewRows(InformationItem, "source_id start text digest", source_id=self.sources)
        self.places = NewRows(ItemPlace, "item_id position", item_id=self.items)
        self.judgements = NewRows(
            Judgement, f"target_id {' '.join(JUDGEMENT_DETAILS)}", target_id=self.targets
        )
        self.verdicts = NewRows(
            ItemVerdict,
            "judgement_id item_id verdict",
            judgement_id=self.judgements,
            item_id=self.items,
        )
        self.references = NewRows(Reference, "target_id name occurrence", target_id=self.targets)
        self.listings = NewRows(
            Listing, "source_id target_id", source_id=self.sources, target_id=self.targets
        )
        self.runs: list[tuple[RunRecord, NewRows]] = []  # Each with its sentences.
        self.outside: dict[str, list[OutsideRecord]] = {}  # By the name of a run that stays.
        self.lost_rows: dict[str, int] = {}  # The same.
        self.renamed = {run.name: renamed[run.name] for run in before.runs if run.name in renamed}
        self.test_sets: list[tuple[str, list[tuple[Any, ...]]]] = []
        self.ended_judgements: list[int] = []
        self.replaced: list[Key] = []  # The new judgements that a settled score has ended already.
        self.evaluators: set[str] = set()
        self.split_sources: list[int] = []  # The stored ones that get other items.
        self.settings = after.settings

        self._revision, self._stored = database.revision, _StoredIds(database)
        self._source_keys = self._stored.sources
        self._in_runs: dict[str, dict[str, Key]] = defaultdict(dict)  # By source and translation.
        for run in after.runs:
            for segment, translation in zip(run.segments, run.translations, strict=True):
                self._in_runs[segment.source][translation] = 0
        self._add_sources(before, after)
        self._add_runs(before.runs, after.runs)
        for record in after.test_sets[len(before.test_sets) :]:
            lines = [(self._source_keys[s.source], s.document, s.id) for s in record.segments]
            self.test_sets.append((record.name, lines))

    def is_outdated(self, database: Database) -> bool:
        """Whether the database has since changed in a way that bears on these rows."""
        later = database.revisions.filter(number__gt=self._revision)
        # Judging can stand beside an import that knows nothing of it.
        if later.exclude(kind__in=JUDGING).exists():
            return True
        ended = Judgement.objects.exclude(ended=None)
        if any(ended.filter(pk__in=ids).exists() for ids in batches(self.ended_judgements)):
            return True
        if not (self.split_sources and later.filter(kind=Revision.Kind.ITEMS).exists()):
            return False
        since = Q(added__gt=self._revision) | Q(ended__gt=self._revision)
        split = ItemPlace.objects.filter(since, database=database)
        return not set(split.values_list("item__source", flat=True)).isdisjoint(self.split_sources)

    def _add_sources(self, before: Collection, after: Collection) -> None:
        known = {source.text: source for source in before.sources}
        in_test_sets = {s.source for test_set in after.test_sets for s in test_set.segments}
        for new in after.sources:
            if new.text not in self._source_keys:
                self._source_keys[new.text] = self.sources.add(new.text, digest(new.text))
            source, old = self._source_keys[new.text], known.get(new.text)
            is_bare = not (old or new.items or new.targets)
            if (is_bare or new.text in in_test_sets) and source not in self._stored.listed:
                self.listings.add(source, None)
            targets = self._stored.targets.get(source, {})
            if new != old:
                self._add_targets(source, targets, old or SourceRecord(new.text), new)
            if in_runs := self._in_runs.get(new.text):
                in_runs.update({text: targets[text] for text in in_runs})

    def _add_targets(
        self, source: Key, keys: dict[str, Key], old: SourceRecord, new: SourceRecord
    ) -> None:
        """With their judgements and references. `keys` gains those of the new translations."""
        if old.targets:
            self.ended_judgements += _stored_ids(old) - _stored_ids(new)
        is_split_anew = old.items != new.items
        items = self._split(source, new) if is_split_anew else self._stored.placed.get(source, [])
        known, in_runs = {t.text: t for t in old.targets}, self._in_runs.get(new.text, ())
        for record in new.targets:
            text, was = record.text, known.get(record.text)
            if text not in keys:
                keys[text] = self.targets.add(source, text, digest(text))
            for judgement in record.judgements:
                if judgement.stored_id is None:
                    self._add_judgement(keys[text], judgement, items)
            self.replaced += [self._add_judgement(keys[text], j, items) for j in record.replaced]
            for reference in record.references:
                if not (was and reference in was.references):
                    self.references.add(keys[text], reference.name, reference.occurrence)
            if not (record.judgements or record.references or was or text in in_runs):
                self.listings.add(source, keys[text])  # No other fact mentions it.

    def _add_judgement(self, target: Key, judgement: JudgementRecord, items: list[Key]) -> Key:
        key = self.judgements.add(target, *_details(judgement))
        for at, verdict in judgement.verdicts:
            self.verdicts.add(key, items[at], _VERDICT_VALUES[verdict])
        self.evaluators.add(judgement.evaluator)
        return key

    def _split(self, source: Key, record: SourceRecord) -> list[Key]:
        """An item that stays the same keeps its verdicts."""
        if source > 0:
            self.split_sources.append(source)
        items = [
            self._stored.items.get((source, start, text))
            or self.items.add(source, start, text, digest(text))
            for start, text in item_keys(record.text, record.items)
        ]
        for position, item in enumerate(items):
            self.places.add(item, position)
        return items

    def _add_runs(self, before: Sequence[RunRecord], after: Sequence[RunRecord]) -> None:
        named_anew = (replace(run, name=self.renamed.get(run.name, run.name)) for run in before)
        old = {run.name: run for run in named_anew}
        for record in after:
            was = old.get(record.name)
            if was and record == replace(was, outside=record.outside, lost_rows=record.lost_rows):
                if record.lost_rows != was.lost_rows:
                    self.lost_rows[record.name] = record.lost_rows
                if changed := [each for each in record.outside if each not in was.outside]:
                    self.outside[record.name] = changed
                continue
            rows = NewRows(
                RunSentence, "position target_id document segment", target_id=self.targets
            )
            lines = zip(record.segments, record.translations, strict=True)
            for position, (segment, text) in enumerate(lines):
                rows.add(
                    position, self._in_runs[segment.source][text], segment.document, segment.id
                )
            self.runs.append((record, rows))


class _StoredIds:
    """Of all texts, also those that no fact mentions any more."""

    def __init__(self, database: Database) -> None:
        own = database.pk or 0
        self.sources = dict(Source.objects.filter(database=own).values_list("text", "id"))
        self.targets: dict[int, dict[str, int]] = defaultdict(dict)
        targets = Target.objects.filter(source__database=own).values_list("id", "source", "text")
        for target, source, text in targets:
            self.targets[source][text] = target
        items = InformationItem.objects.filter(source__database=own)
        self.items = {row[1:]: row[0] for row in items.values_list("id", "source", "start", "text")}
        self.placed: dict[int, list[int]] = defaultdict(list)  # Each source's items, in order.
        places = ItemPlace.objects.at(database.revision).filter(database=own).order_by("position")
        for item, source in places.values_list("item", "item__source"):
            self.placed[source].append(item)
        listings = Listing.objects.at(database.revision).filter(database=own, target=None)
        self.listed = set(listings.values_list("source", flat=True))


def _details(judgement: JudgementRecord) -> tuple[Any, ...]:
    time = judgement.time and connection.ops.adapt_datetimefield_value(judgement.time)
    score, evaluator, seconds = judgement.score, judgement.evaluator, judgement.seconds
    asked = [
        None if (value := getattr(judgement, name)) is None else column_of(value, connection)
        for name, column_of in _ASKED_COLUMNS
    ]
    return score, evaluator, time, seconds, judgement.comment, judgement.origin, *asked


def _stored_ids(source: SourceRecord) -> set[int]:
    return {j.stored_id for target in source.targets for j in target.judgements if j.stored_id}
