"""Find runs and load their sentences."""

from collections.abc import Iterable, Sequence

from evaltool.errors import InputError, quoted
from evaltool.models import Database, Run, RunName
from evaltool.records import RunRecord, Segment
from evaltool.services.storage.revisions import checked_revision
from evaltool.text.normalize import normalize_name


def runs_of(database: Database, revision: int | None = None) -> list[Run]:
    """The runs in the order they came, each with its name."""
    names = RunName.objects.at(checked_revision(database, revision)).filter(database=database)
    runs = []
    for naming in names.select_related("run").order_by("run_id"):
        naming.run.name, naming.run.database = naming.name, database
        naming.run.lost_rows = naming.lost_rows
        runs.append(naming.run)
    return runs


def named(database: Database, name: str, revision: int | None = None) -> Run:
    runs = {run.name: run for run in runs_of(database, revision)}
    if run := runs.get(normalize_name(name)):
        return run
    names = ", ".join(map(quoted, runs))
    cure = f"Choose one of {names}." if names else "Add one with `evaltool submit`."
    raise InputError(f"The database {quoted(database.name)} has no run {quoted(name)}. {cure}")


def load_run(run: Run) -> RunRecord:
    rows = run.sentences.order_by("position").values_list(
        "target__source__text", "document", "segment", "target__text"
    )
    segments = tuple(Segment(source, document, segment) for source, document, segment, _ in rows)
    translations = tuple(row[3] for row in rows)
    return RunRecord(run.name, segments, translations, run.created, lost_rows=run.lost_rows)


def check_each_is_named_once(runs: Sequence[Run]) -> None:
    if twice := [run for at, run in enumerate(runs) if run in runs[:at]]:
        raise InputError(f"The run {quoted(twice[0].name)} is named twice. Name each run once.")


def warning_of_lost_rows(runs: Iterable[Run]) -> str:
    if not (short := [quoted(run.name) for run in runs if run.lost_rows]):
        return ""
    named = ", ".join(short[:5]) + " and others" * (len(short) > 5)
    return (
        f"{named} may lack lines, since an import skipped rows that could not be read. "
        "Import the corrected file."
    )
