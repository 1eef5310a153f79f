"""Add systems' outputs to a database as runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from django.contrib.auth.models import User
from django.utils import timezone

from evaltool.errors import InputError, quoted
from evaltool.formats.files import InputFile
from evaltool.formats.parallel import ParallelText, read_parallel
from evaltool.models import Database, Revision, Run
from evaltool.progress import announce
from evaltool.records import RunRecord
from evaltool.services.storage import runs
from evaltool.services.storage.databases import checked_name
from evaltool.services.storage.merging import free_names, same_output
from evaltool.services.storage.test_sets import chosen_test_set
from evaltool.services.transfer import importing


@dataclass(frozen=True)
class Submission:
    hypothesis: InputFile
    source: InputFile | None = None
    references: Sequence[InputFile] = ()
    name: str = ""
    test_set: str = ""  # The name of a stored one, in place of a source file.
    tokenizer: str = ""
    documents: InputFile | None = None
    system: str = ""  # Which one, of a file with several. Empty: all of them.
    language_pair: str = ""  # Which one, of files with several.


@dataclass(frozen=True)
class Submitted:
    runs: list[Run]  # None of them, if it stopped at a doubt.
    notes: list[str]
    doubts: list[str]


def carry_out(
    database: Database,
    submission: Submission,
    actor: User | None,
    stops_at_doubts: bool = False,
    takes_one_system: bool = False,
) -> Submitted:
    """Read and store in one call, which a worker can make."""
    notes: list[str] = []
    incoming = read(database, submission, notes)
    if takes_one_system and len(incoming.collections[0].runs) > 1:
        raise InputError(
            "It has several systems. Name one in `system`, or import the file.",
            submission.hypothesis.name,
        )
    doubts = importing.unknown_sources_warning(database, incoming)
    stored = [] if doubts and stops_at_doubts else store(database, incoming, notes, actor)
    return Submitted(stored, notes, doubts)


def submit(
    database: Database, submission: Submission, notes: list[str], actor: User | None = None
) -> list[Run]:
    """For a caller who cannot be asked about a doubt."""
    done = carry_out(database, submission, actor)
    notes += done.notes + done.doubts
    return done.runs


def read(database: Database, submission: Submission, notes: list[str]) -> importing.Incoming:
    announce(f"Reading {submission.hypothesis.name}")
    collection = _named(_parallel_text(database, submission, notes), submission).collection()
    records = tuple(replace(run, created=timezone.now()) for run in collection.runs)
    if submission.name:
        _check_name_is_free(database, records[0])
    label = f"Run {', '.join(quoted(run.name) for run in records)}"
    collections = [replace(collection, runs=records)]
    return importing.Incoming(collections, label, submission.tokenizer, kind=Revision.Kind.SUBMIT)


def store(
    database: Database, incoming: importing.Incoming, notes: list[str], actor: User | None = None
) -> list[Run]:
    summary = importing.store(database, incoming, actor)
    notes.extend(summary.notes)
    if summary.changes:
        notes.append(f"This {'; '.join(summary.changes)}.")
    if not summary.runs.new:
        notes.append("This run was in the database already.")
    stored = {each.name: each for each in runs.runs_of(database)}
    return [_stored_as(stored, record) for record in incoming.collections[0].runs]


def _parallel_text(database: Database, submission: Submission, notes: list[str]) -> ParallelText:
    stored, lack = None, None
    try:
        stored = None if submission.source else chosen_test_set(database, submission.test_set)
    except InputError as error:
        lack = error  # No fault yet: some formats bring their sources along.
    text = read_parallel(
        [submission.hypothesis],
        submission.references,
        notes,
        source=submission.source,
        documents=submission.documents,
        stored=stored,
        language_pair=submission.language_pair,
        system=submission.system,
    )
    if lack and not text.has_sources:
        raise lack
    return text


def _named(text: ParallelText, submission: Submission) -> ParallelText:
    systems, file = dict(text.systems), submission.hypothesis.name
    listed = ", ".join(map(quoted, systems))
    if submission.system:
        if submission.system not in systems:
            raise InputError(
                f"It has no system {quoted(submission.system)}. Choose from {listed}.", file
            )
        systems = {submission.system: systems[submission.system]}
    if submission.name:
        if len(systems) > 1:
            message = (
                f"It has the systems {listed}. Choose one of them, or leave the run's name out."
            )
            raise InputError(message, file)
        systems = {checked_name(submission.name, "run"): next(iter(systems.values()))}
    return replace(text, systems=systems)


def _check_name_is_free(database: Database, run: RunRecord) -> None:
    for stored in runs.runs_of(database) if database.pk else ():
        if stored.name == run.name and not same_output(runs.load_run(stored), run):
            raise InputError(
                f"There is already a run {quoted(run.name)} with other translations. "
                "Choose another name."
            )


def _stored_as(stored: Mapping[str, Run], run: RunRecord) -> Run:
    """A run named after its file gets a number where that name is taken."""
    candidates = (stored[name] for name in free_names(run.name))
    return next(each for each in candidates if same_output(runs.load_run(each), run))
