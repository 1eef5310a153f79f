"""Add a system's output to a database as a run."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from django.contrib.auth.models import User
from django.utils import timezone

from evaltool.errors import InputError, quoted
from evaltool.formats.builder import run_collection
from evaltool.formats.files import InputFile
from evaltool.formats.plain import read_lines
from evaltool.models import Database, Revision, Run
from evaltool.records import Collection, RunRecord, Segment
from evaltool.services import importing, runs
from evaltool.services.databases import checked_name
from evaltool.services.merging import free_names, same_output
from evaltool.services.test_sets import chosen_test_set


@dataclass(frozen=True)
class Submission:
    hypothesis: InputFile
    source: InputFile | None = None
    references: Sequence[InputFile] = ()
    name: str = ""
    test_set: str = ""  # The name of a stored one, in place of a source file.
    tokenizer: str = ""


def submit(
    database: Database, submission: Submission, notes: list[str], actor: User | None = None
) -> Run:
    collection = _read(database, submission, notes)
    run = replace(collection.runs[0], created=timezone.now())
    if submission.name:
        _check_name_is_free(database, run)
    incoming = importing.Incoming(
        [replace(collection, runs=(run,))],
        f"Run {quoted(run.name)}",
        submission.tokenizer,
        kind=Revision.Kind.SUBMIT,
    )
    if not importing.store(database, incoming, actor).runs.new:
        notes.append("This run was in the database already.")
    return _stored_as(database, run)


def _read(database: Database, submission: Submission, notes: list[str]) -> Collection:
    hypothesis = submission.hypothesis
    translations = read_lines(hypothesis, notes)
    if not translations:
        raise InputError("It is empty. Give one translation a line.", hypothesis.name)
    if submission.source:
        segments = tuple(map(Segment, read_lines(submission.source, notes)))
        origin = submission.source.name
    else:
        test_set = chosen_test_set(database, submission.test_set)
        segments, origin = test_set.segments, f"the test set of {quoted(test_set.name)}"

    references: dict[str, list[str]] = {}
    for file in submission.references:
        name = next(name for name in free_names(file.name[-100:]) if name not in references)
        references[name] = _as_long_as(read_lines(file, notes), file, segments, origin)
    name = checked_name(submission.name or PurePath(hypothesis.name).stem, "run")
    _as_long_as(translations, hypothesis, segments, origin)
    return run_collection(name, segments, translations, references)


def _as_long_as(
    lines: list[str], file: InputFile, segments: Sequence[Segment], origin: str
) -> list[str]:
    if len(lines) != len(segments):
        raise InputError(
            f"It has {len(lines)} lines, but {origin} has {len(segments)}. "
            "Give one line for each source sentence, blank if there is no translation.",
            file.name,
        )
    return lines


def _check_name_is_free(database: Database, run: RunRecord) -> None:
    for stored in runs.runs_of(database) if database.pk else ():
        if stored.name == run.name and not same_output(runs.load_run(stored), run):
            raise InputError(
                f"There is already a run {quoted(run.name)} with other translations. "
                "Choose another name."
            )


def _stored_as(database: Database, run: RunRecord) -> Run:
    """A run named after its file gets a number where that name is taken."""
    stored = {each.name: each for each in runs.runs_of(database)}
    candidates = (stored[name] for name in free_names(run.name))
    return next(each for each in candidates if same_output(runs.load_run(each), run))
