"""Write the difference between two states of a database as the facts of one revision."""

from collections.abc import Iterable
from typing import Any

from evaltool.models import (
    CampaignName,
    Database,
    InformationItem,
    ItemPlace,
    Judgement,
    Run,
    RunName,
    TestSet,
    digest,
)
from evaltool.progress import announce
from evaltool.records import RunRecord, Segment, SourceRecord
from evaltool.services.storage import outside_scores, scores, sql
from evaltool.services.storage.difference import Difference
from evaltool.services.storage.names import require_free
from evaltool.services.storage.sql import batches, insert
from evaltool.text.items import item_keys


def end_facts(model: Any, ids: Iterable[int], revision: int) -> None:
    for batch in batches(ids):
        model.objects.filter(id__in=batch).update(ended=revision)


def name_anew(naming: RunName | CampaignName, revision: int, **changes: object) -> None:
    """Undoing the revision that brought the run or campaign still has to find the new row."""
    end_facts(type(naming), [naming.pk], revision)
    vars(naming).update(changes, first_added=naming.first_added or naming.added)
    naming.pk, naming.added = None, revision
    naming.save()


def test_set_digest(segments: Iterable[Segment]) -> str:
    return digest("\n".join(segment.source for segment in segments))


def place_items(database: Database, revision: int, splits: dict[int, SourceRecord]) -> None:
    """Give sources, by id, new items. One that stays the same keeps its verdicts."""
    for source_ids in batches(splits):
        keys = {
            source_id: item_keys(splits[source_id].text, splits[source_id].items)
            for source_id in source_ids
        }
        items = InformationItem.objects.filter(source__in=source_ids)
        known = set(items.values_list("source", "start", "text"))
        wanted = ((source_id, *key) for source_id in source_ids for key in keys[source_id])
        new = ((*item, digest(item[2])) for item in wanted if item not in known)
        insert(InformationItem, "source_id start text digest", new)
        ids = {row[1:]: row[0] for row in items.values_list("id", "source", "start", "text")}
        ItemPlace.objects.current().filter(item__in=items).update(ended=revision)
        places = (
            (ids[source_id, *key], at)
            for source_id in source_ids
            for at, key in enumerate(keys[source_id])
        )
        insert(ItemPlace, "item_id position", places, database_id=database.pk, added=revision)


class DifferenceWriter:
    """Two steps of one transaction, of which only the second needs the database's lock."""

    def __init__(self, database: Database, difference: Difference) -> None:
        self._database, self._difference = database, difference
        self._runs: list[tuple[RunRecord, Run]] = []
        self._expected_revision = 0

    def write_ahead(self, expected_revision: int) -> None:
        """Add the rows that are in nobody's way, which are nearly all. It needs `adding_texts`."""
        database, difference = self._database, self._difference
        self._expected_revision = expected_revision
        announce("Storing the sentences")
        difference.sources.insert(database_id=database.pk)
        difference.targets.insert()
        difference.items.insert()
        for record, sentences in difference.runs:
            run = Run.objects.create(
                database=database,
                created=record.created,
                length=len(record.segments),
                test_set=test_set_digest(record.segments),
            )
            sentences.insert(run_id=run.pk)
            self._runs.append((record, run))
        announce("Storing the judgements")
        difference.judgements.insert(database_id=database.pk, added=expected_revision)
        announce("Storing the verdicts")
        difference.verdicts.insert()
        sql.check_new_rows()

    def finish(self, revision: int) -> None:
        difference = self._difference
        fact: dict[str, Any] = {"database_id": self._database.pk, "added": revision}
        if revision != self._expected_revision:  # Saves have come in between.
            for ids in batches(difference.judgements.ids):
                Judgement.objects.filter(pk__in=ids).update(added=revision)
        end_facts(Judgement, difference.ended_judgements, revision)
        for ids in batches(map(difference.judgements.id_of, difference.replaced)):
            Judgement.objects.filter(pk__in=ids).update(ended=revision, corrected=True)
        scores.note_evaluators(self._database, difference.evaluators)
        for sources in batches(difference.split_sources):
            ItemPlace.objects.current().filter(item__source__in=sources).update(ended=revision)
        for rows in (difference.places, difference.references, difference.listings):
            rows.insert(**fact)
        self._name_runs(revision)
        for name, lines in difference.test_sets:
            segments = [[difference.sources.id_of(source), *ids] for source, *ids in lines]
            TestSet.objects.create(name=name, segments=segments, **fact)
        self._database.adopt(difference.settings.chosen())

    def _name_runs(self, revision: int) -> None:
        names = RunName.objects.current().filter(database=self._database)
        for name, new_name in self._difference.renamed.items():
            require_free(self._database, new_name)
            name_anew(names.get(name=name), revision, name=new_name)
        for name, records in self._difference.outside.items():
            outside_scores.put(names.get(name=name).run, records, revision)
        for name, lost_rows in self._difference.lost_rows.items():
            name_anew(names.get(name=name), revision, lost_rows=lost_rows)
        for record, run in self._runs:
            names.filter(name=record.name).update(ended=revision)
            require_free(self._database, record.name)
            RunName.objects.create(
                run=run,
                name=record.name,
                lost_rows=record.lost_rows,
                database=self._database,
                added=revision,
            )
            outside_scores.put(run, record.outside, revision)
