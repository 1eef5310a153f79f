"""An import as a page, the API or a command asks for it: one call, which a worker can make."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from django.contrib.auth.models import User

from evaltool.formats.files import InputFile
from evaltool.formats.options import ReadOptions
from evaltool.models import Database
from evaltool.records import TargetRecord
from evaltool.services.storage.merging import Choices, Summary
from evaltool.services.transfer import importing


@dataclass(frozen=True)
class ImportOrder:
    # Each gives a file when it is needed, so that none stays in memory beside its rows.
    files: Sequence[Callable[[], InputFile]] = ()
    other: Database | None = None  # To merge, in place of files.
    options: ReadOptions | None = None  # None if the caller offers no choices.
    judged_by: str = ""
    tokenizer: str = ""
    choices: Choices = field(default_factory=Choices)


@dataclass(frozen=True)
class Receipt:
    database: Database
    revision: int  # The newest when it was done.
    label: str
    summary: Summary
    notes: list[str]  # With the summary's.
    examples: list[tuple[str, TargetRecord]]
    is_stored: bool
    can_be_undone: bool


def read(database: Database, order: ImportOrder, notes: list[str]) -> importing.Incoming:
    if order.other:
        incoming = importing.read_database(order.other)
    else:
        files = [give() for give in order.files]
        incoming = importing.read_files(database, files, notes, order.options)
    incoming = importing.credited(incoming, order.judged_by)
    return replace(incoming, tokenizer=order.tokenizer, choices=order.choices)


def carry_out(
    database: Database,
    order: ImportOrder,
    actor: User | None,
    dry_run: bool = False,
    if_unchanged_from: str | None = None,
) -> Receipt:
    """With the fingerprint of a preview's summary, it stores only what that preview has shown."""
    notes: list[str] = []
    incoming, before = read(database, order, notes), database.revision
    is_stored = not dry_run
    if dry_run or if_unchanged_from is not None:
        summary = importing.preview(database, incoming, actor)
        is_stored = is_stored and summary.was_shown_by(if_unchanged_from or "", order.choices)
    if is_stored:
        summary = importing.store(database, incoming, actor)
    return Receipt(
        database,
        database.revision,
        incoming.label,
        summary,
        notes + summary.notes,
        importing.examples(incoming),
        is_stored,
        can_be_undone=is_stored and database.revision > before,
    )
