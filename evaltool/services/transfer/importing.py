"""Bring records into a database: all of them, or none."""

from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import islice
from pathlib import PurePath

from django.contrib.auth.models import User
from django.db import transaction

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.bad_rows import BadRowsFound, SkippedRows
from evaltool.formats.files import InputFile
from evaltool.formats.options import ReadOptions
from evaltool.formats.reading import read_collection
from evaltool.models import Database, Judgement, Revision, Role
from evaltool.paths import ASSETS
from evaltool.progress import announce
from evaltool.records import Collection, JudgementRecord, TargetRecord
from evaltool.services.people import evaluators, namesakes, permissions
from evaltool.services.storage import databases, holding, sql
from evaltool.services.storage.difference import Difference
from evaltool.services.storage.loading import (
    shared_collection,
)
from evaltool.services.storage.merging import (
    Choices,
    Merger,
    Summary,
    free_names,
    rescoring,
)
from evaltool.services.storage.revisions import adding_texts, commit, locked
from evaltool.services.storage.runs import runs_of
from evaltool.services.storage.storing import DifferenceWriter
from evaltool.services.storage.test_sets import known_test_sets
from evaltool.services.tasks import campaigns, draws, panel, planning, queue_entries
from evaltool.services.transfer import exporting, later_work, tasks
from evaltool.text.normalize import normalize_name

_FEW_KNOWN = 0.1
_TRIES_WITHOUT_LOCK = 3


@dataclass(frozen=True)
class Incoming:
    """What is to be imported, and on what terms."""

    collections: Sequence[Collection]
    label: str  # Says in the history where it came from.
    tokenizer: str = ""
    choices: Choices = field(default_factory=Choices)
    kind: Revision.Kind = Revision.Kind.IMPORT
    skipped_rows: int = 0
    members: frozenset[str] = frozenset()  # Names of raters that are known to be those of accounts.

    @cached_property
    def strangers(self) -> set[str]:
        """The names of all other raters."""
        sources = (source for each in self.collections for source in each.sources)
        targets = (target for source in sources for target in source.targets)
        names = {each.evaluator for target in targets for each in target.judgements}
        return names - self.members


def read_files(
    database: Database,
    files: Sequence[InputFile],
    notes: list[str],
    options: ReadOptions | None = None,
) -> Incoming:
    label = ", ".join(PurePath(file.name).name for file in files)
    announce(f"Reading {label}")
    test_sets = known_test_sets(database)
    try:
        collections = read_collection(files, notes, options or ReadOptions(), test_sets)
    except BadRowsFound as error:
        if options is None:  # The caller offers no choices.
            raise
        way_on = "To store the other rows, choose to skip bad rows (--skip-bad-rows)."
        raise BadRowsFound(f"{error.message}\n{way_on}", error.file, error.line) from None
    skipped = sum(note.rows for note in notes if isinstance(note, SkippedRows))
    incoming = Incoming(collections, label, skipped_rows=skipped)
    notes.extend(unknown_sources_warning(database, incoming))
    return incoming


def credited(incoming: Incoming, evaluator: str) -> Incoming:
    """Gives that name to the judgements that have none."""
    if not evaluator.strip():
        return incoming
    name = databases.checked_name(evaluator, "evaluator")

    def signed(judgements: Sequence[JudgementRecord]) -> tuple[JudgementRecord, ...]:
        return tuple(replace(each, evaluator=each.evaluator or name) for each in judgements)

    def of_target(target: TargetRecord) -> TargetRecord:
        return replace(
            target, judgements=signed(target.judgements), replaced=signed(target.replaced)
        )

    def of(collection: Collection) -> Collection:
        sources = (replace(s, targets=tuple(map(of_target, s.targets))) for s in collection.sources)
        members = tuple(sorted({each or name for each in collection.settings.panel}))
        settings = replace(collection.settings, panel=members)
        return replace(collection, sources=tuple(sources), settings=settings)

    collections = list(map(of, incoming.collections))
    return replace(incoming, collections=collections, members=incoming.members | {name})


def read_database(other: Database) -> Incoming:
    announce(f"Reading {other.name}")
    label, members = f"The database {quoted(other.name)}", evaluators.names_of_members(other)
    return Incoming([exporting.everything(other)], label, members=frozenset(members))


def unknown_sources_warning(database: Database, incoming: Incoming) -> list[str]:
    """A warning if hardly any source is known, which mostly means a wrong file or database."""
    stored = set(database.sources.values_list("text", flat=True)) if database.pk else set()
    given = {source.text for each in incoming.collections for source in each.sources}
    known = len(given & stored)
    if known >= _FEW_KNOWN * min(len(given), len(stored)):
        return []
    return [
        f"Of {counted(len(given), 'source sentences')}, {known:,} can be found in the "
        f"database {quoted(database.name)}, so its judgements will hardly be reused. Unless this "
        "is a new test set, check the file, its encoding and whether it was tokenized."
    ]


def examples(incoming: Incoming, number: int = 3) -> list[tuple[str, TargetRecord]]:
    """The first sources with a translation each. They show a wrong column or encoding at once."""
    sources = (source for collection in incoming.collections for source in collection.sources)
    return list(islice(((s.text, s.targets[0]) for s in sources if s.targets), number))


def preview(database: Database, incoming: Incoming, actor: User | None = None) -> Summary:
    _check_tokenizer(database, incoming.tokenizer)
    return _merge(database, _stored(database), incoming, actor).summary


def store(database: Database, incoming: Incoming, actor: User | None = None) -> Summary:
    """Evaluators judge on while it is prepared, and what they save meanwhile stays."""
    began_at = database.revision
    for _ in range(_TRIES_WITHOUT_LOCK):
        with suppress(_Outdated):
            return _prepare_and_write(database, incoming, actor, began_at)
    with adding_texts(database), locked(database):
        return _prepare_and_write(database, incoming, actor, began_at)


class _Outdated(Exception):
    """Somebody changed what the import was prepared for."""


def _prepare_and_write(
    database: Database, incoming: Incoming, actor: User | None, began_at: int
) -> Summary:
    if database.pk:
        database.refresh_from_db()
    _check_tokenizer(database, incoming.tokenizer)
    before = _stored(database)
    merger = _merge(database, before, incoming, actor, later_work.saved_since(database, began_at))
    after = merger.result()
    difference = (
        Difference(database, before, after, merger.summary.runs_set_aside)
        if after != before
        else None
    )
    if difference or not database.pk:
        held = holding.ids_of(database, merger.known, incoming.collections)
        with transaction.atomic():
            if not database.pk:
                databases.create(database, actor)
                namesakes.keep_apart(database, namesakes.among_owners(incoming.strangers, actor))
            if difference:
                _write(database, difference, merger, incoming, actor)
                holding.note(database, database.revision, held)
    return merger.summary


def _write(
    database: Database,
    difference: Difference,
    merger: Merger,
    incoming: Incoming,
    actor: User | None,
) -> None:
    with adding_texts(database):
        database.refresh_from_db()
        if difference.is_outdated(database):  # Another import may have stored the same texts.
            raise _Outdated
        writer = DifferenceWriter(database, difference)
        writer.write_ahead(database.revision + 1)
        with locked(database) as revision:
            if difference.is_outdated(database):
                raise _Outdated
            # A database that has just been made had no settings to go back to.
            settings = database.settings if database.revision else None
            writer.finish(revision)
            for ids in sql.batches(merger.rescored_ids):  # So that no old export revives them.
                Judgement.objects.filter(pk__in=ids).update(corrected=True)
            summary = f"{normalize_name(incoming.label)}: {merger.summary}"
            commit(database, incoming.kind, actor, summary, settings)
            queue_entries.synchronize(database)
            draws.overtake_files_by_import(database)
            if new_tasks := merger.result().tasks:
                tasks.store(database, new_tasks)
            if merger.summary.runs.new:  # It may have replaced one.
                planning.reconsider_campaigns(database)
            sql.note_growth(sum(count.new for _, count in merger.summary.rows))


def load_demo() -> None:
    """Import the demo, unless it was imported before: who deleted it does not want it back."""
    if Database.objects.filter(is_demo=True).exists():
        return
    name = next(name for name in free_names("demo") if not databases.find(name))
    file = InputFile("demo.xml", (ASSETS / "fixtures" / "demo.xml").read_bytes())
    database = Database(name=name, is_demo=True)
    store(database, read_files(database, [file], []))
    campaigns.start(database, "all-versions", runs_of(database))


def _stored(database: Database) -> Collection:
    announce("Comparing with the database")
    # Before its first revision a database has no settings of its own, not even a tokenizer.
    return shared_collection(database) if database.revision else Collection()


def _check_tokenizer(database: Database, tokenizer: str) -> None:
    if database.revision and tokenizer and tokenizer != database.tokenizer:
        raise InputError(
            f"The database {quoted(database.name)} uses the tokenizer {database.tokenizer}. "
            "Leave the tokenizer out, change it in the database's settings, or use a new database."
        )


def _merge(
    database: Database,
    stored: Collection,
    incoming: Incoming,
    actor: User | None,
    spared: Container[int | None] = (),
) -> Merger:
    # The command line has no account, and who makes a database owns it.
    may_set = not (actor and database.pk) or permissions.role_in(database, actor) is Role.OWNER
    if incoming.tokenizer and may_set:
        stored = replace(stored, settings=replace(stored.settings, tokenizer=incoming.tokenizer))
    may_rescore = any(map(rescoring.has_former_scores, incoming.collections))
    withdrawn = later_work.withdrawn(database) if may_rescore else {}
    is_known = partial(tasks.is_known, database)
    corrected = later_work.corrected(database)
    open_panel = None
    if database.pk and any(each.settings.panel for each in incoming.collections):
        is_open = panel.panel_at(database, database.revision, database.revision + 1) is None
        open_panel = panel.candidates(database) if is_open else None
    merger = Merger(
        stored,
        incoming.choices,
        corrected,
        withdrawn,
        may_set,
        spared,
        is_known,
        open_panel,
        is_new=not database.revision,
        runs_in_tasks=tasks.runs_in_tasks(database)
        if any(r.lost_rows for r in stored.runs)
        else (),
    )
    for collection in incoming.collections:
        merger.add(collection)
    merger.summary.skipped_rows = incoming.skipped_rows
    merger.summary.warnings = _mix_ups(database, incoming, actor)
    return merger


def _mix_ups(database: Database, incoming: Incoming, actor: User | None) -> list[str]:
    """Warnings where a name may not mean whom or what the user thinks."""
    if database.pk:
        return namesakes.notes_on_members(database, incoming.strangers)
    warnings = namesakes.notes_on_parting(namesakes.among_owners(incoming.strangers, actor))
    if actor is None:
        warnings = namesakes.notes_on_members(database, incoming.strangers)
    for earlier in databases.named_so_before(database.name):
        if actor is None or permissions.role_in(earlier, actor):  # Others must not learn of it.
            fate = f"is now called {quoted(earlier.name)}. To add to it, use that name"
            if earlier.deleted:
                fate = "is deleted. To add to it, restore it first"
            warning = f"This starts a new database. The earlier {quoted(database.name)} {fate}."
            return [warning, *warnings]
    return warnings
