"""A database as a file."""

from collections.abc import Sequence
from dataclasses import replace

from django.db.models import QuerySet

from evaltool.errors import InputError
from evaltool.formats.catalogue import WRITERS
from evaltool.formats.file_format import Writer
from evaltool.models import Database, Judgement
from evaltool.records import Collection, RunRecord, Segment, SourceRecord, TargetRecord
from evaltool.services.storage import runs
from evaltool.services.storage.loading import load_collection, load_replaced
from evaltool.services.storage.revisions import checked_revision
from evaltool.services.tasks.panel import panel_at
from evaltool.services.transfer import tasks


def offered_writers(database: Database, revision: int | None = None) -> dict[str, Writer]:
    """For a page's menu: those that can write the database as it is at the revision."""
    number = checked_revision(database, revision)
    names = [run.name for run in runs.runs_of(database, number)]
    return writers_for(Judgement.objects.at(number).filter(database=database), names)


def writers_for(
    judgements: QuerySet[Judgement], run_names: Sequence[str] = ()
) -> dict[str, Writer]:
    """Each format is tried on runs of one line, so that it alone knows what it asks of runs."""
    has_spans = judgements.filter(spans__isnull=False).exists()
    trial = Collection(
        (SourceRecord("source", targets=(TargetRecord("translation"),)),),
        tuple(RunRecord(name, (Segment("source"),), ("translation",)) for name in run_names),
    )
    return {
        name: writer
        for name, writer in WRITERS.items()
        if (has_spans if writer.needs_spans else _can_write(writer, trial))
    }


def _can_write(writer: Writer, collection: Collection) -> bool:
    try:
        writer.write(collection)
    except InputError:
        return False
    return True


def export(database: Database, format_name: str, revision: int | None = None) -> bytes:
    return WRITERS[format_name].write(everything(database, revision))


def everything(database: Database, revision: int | None = None) -> Collection:
    """With all that its figures rest on: tasks, the panel, and what settled scores replaced."""
    number = checked_revision(database, revision)
    content, replaced = load_collection(database, number), load_replaced(database, number)

    def completed(source: SourceRecord) -> SourceRecord:
        own = replaced[source.text]
        targets = (replace(each, replaced=tuple(own.get(each.text, ()))) for each in source.targets)
        return replace(source, targets=tuple(targets))

    return replace(
        content,
        sources=tuple(completed(s) if s.text in replaced else s for s in content.sources),
        settings=replace(content.settings, panel=tuple(panel_at(database, number) or ())),
        tasks=tasks.load(database, number),
    )
