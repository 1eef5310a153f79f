"""Which run each system of a file is."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from evaltool.errors import InputError, counted, first_of, quoted
from evaltool.formats.outside.lining_up import Lined, by_texts, fits_texts, lined_up
from evaltool.formats.outside.paragraphs import by_paragraphs
from evaltool.formats.outside.run_names import mentioned_runs, runs_named
from evaltool.formats.outside.score_rows import ScoreFile, ScoreRow
from evaltool.records import OutsideRecord, RunRecord

_MOST_NAMED = 10

_Systems = dict[str, list[ScoreRow]]  # A file's rows by their system's name, which may be empty.
_Runs = dict[str, list[RunRecord]]  # By the name of a system or a file.


def assigned(
    files: Sequence[ScoreFile],
    runs: Sequence[RunRecord],
    chosen: RunRecord | None,
    notes: list[str],
) -> dict[str, Lined]:
    """For each run that the files have scores for, the row of each of its lines."""
    by_file = [(file, _systems(file)) for file in files]
    names = {system or file.name for file, systems in by_file for system in systems}
    fitting = runs_named(names, runs)
    found: dict[str, Lined] = {}
    for file, systems in by_file:
        owners = _owners(file, systems, fitting, runs, chosen)
        if not any(owners.values()) and (chosen or "" in systems):
            raise _no_run(file, list(systems), [chosen] if chosen else runs)
        _note_names(file, owners, fitting, runs, chosen, notes)
        for run, lined in _lined_up(file, systems, owners, notes):
            earlier = found.get(run.name, lined)
            found[run.name] = [
                _one_of(old, new, file, run) for old, new in zip(earlier, lined, strict=True)
            ]
    if files and not found:
        raise _no_run(files[0], list(by_file[0][1]), runs)
    return found


def record_of(metric: str, lined: Lined, lower_is_better: bool) -> OutsideRecord:
    scores = tuple(row.score if row else None for row in lined)
    spans = (
        replace(span, position=position)
        for position, row in enumerate(lined)
        for span in (row.spans if row else ())
    )
    return OutsideRecord(metric, scores, lower_is_better, tuple(spans))


def _one_of(
    old: ScoreRow | None, new: ScoreRow | None, file: ScoreFile, run: RunRecord
) -> ScoreRow | None:
    if old and new and old.score != new.score:
        message = f"The run {quoted(run.name)} has another score for this line already."
        raise InputError(f"{message} Attach one set of scores for each run.", file.name, new.line)
    return old or new


def _systems(file: ScoreFile) -> _Systems:
    systems = defaultdict(list)
    for row in file.rows:
        systems[row.system].append(row)
    if "" in systems and len(systems) > 1:
        raise InputError("This row names no system. Fill it in.", file.name, systems[""][0].line)
    return dict(systems)


def _owners(
    file: ScoreFile,
    systems: _Systems,
    fitting: _Runs,
    runs: Sequence[RunRecord],
    chosen: RunRecord | None,
) -> _Runs:
    """The runs that get each system's scores."""
    if chosen and len(systems) == 1:
        return {system: [chosen] for system in systems}
    owners = {}
    for system, rows in systems.items():
        name, has_texts = system or file.name, rows[0].translation is not None
        own = fitting[name]
        if len(own) > 1 and has_texts:
            own = [run for run in own if fits_texts(rows, run)] or own
        if len(own) > 1 and not chosen and not (has_texts and _have_one_output(own)):
            raise InputError(
                f"The name {quoted(name)} fits the runs {_listed([run.name for run in own])}. "
                "Choose its run (--run), or rename the runs.",
                file.name,
                rows[0].line if system else None,
            )
        if not own and has_texts:
            own = [run for run in runs if None not in by_texts(rows, run)]
        if not own and not system and len(runs) == 1:
            own = list(runs)
        owners[system] = [run for run in own if chosen in (None, run)]
    if chosen:
        _check_one_system(file, owners, fitting, chosen)
    return owners


def _have_one_output(runs: Sequence[RunRecord]) -> bool:
    return all(run.pairs == runs[0].pairs for run in runs)


def _check_one_system(file: ScoreFile, owners: _Runs, fitting: _Runs, chosen: RunRecord) -> None:
    rivals = [system for system, own in owners.items() if own]
    if len(rivals) > 1 and any(len(fitting[system]) > 1 for system in rivals):
        raise InputError(
            f"The systems {_listed(rivals)} all fit the run {quoted(chosen.name)}. Give the "
            "scores of one of them, or rename each run as the file names its system.",
            file.name,
        )


def _note_names(
    file: ScoreFile,
    owners: _Runs,
    fitting: _Runs,
    runs: Sequence[RunRecord],
    chosen: RunRecord | None,
    notes: list[str],
) -> None:
    """Warns of systems without a run, and of names that speak for another run."""
    if not chosen and (unknown := [system for system, own in owners.items() if not own]):
        notes.append(f"{file.name}: Left out, as no run has their name: {_listed(unknown)}.")
    (system, own), *others = owners.items()
    if others or not own:
        return
    goal = f"run that you chose, {quoted(chosen.name)}" if chosen else f"run {quoted(own[0].name)}"
    if system and fitting[system] and not any(run in own for run in fitting[system]):
        notes.append(
            f"{file.name}: It names the system {quoted(system)}, but its scores go to the {goal}."
        )
    elif (named := mentioned_runs(file.name, runs)) and not any(run in own for run in named):
        notes.append(
            f"{file.name}: It is named after the run {quoted(named[0].name)}, but its scores go "
            f"to the {goal}. If that is wrong, the history can undo it."
        )


def _lined_up(
    file: ScoreFile, systems: _Systems, owners: _Runs, notes: list[str]
) -> list[tuple[RunRecord, Lined]]:
    pairs = [(run, rows) for system, rows in systems.items() for run in owners[system]]
    if file.rows[0].is_paragraph:  # Such a file has all language pairs, so most rows are spare.
        return [(run, by_paragraphs(file.name, rows, run, notes)) for run, rows in pairs]
    found = [(run, lined_up(file.name, rows, run)) for run, rows in pairs]
    used = {id(row) for _, lined in found for row in lined}
    rows_of_runs = (row for system, rows in systems.items() if owners[system] for row in rows)
    if spare := [row for row in rows_of_runs if id(row) not in used and not row.is_blank]:
        notes.append(
            f"{file.name}: Left out, as no line of a run is left for them: "
            f"{counted(len(spare), 'rows')}, the first in line {spare[0].line}."
        )
    return found


def _no_run(file: ScoreFile, systems: Sequence[str], runs: Sequence[RunRecord]) -> InputError:
    names = _listed([run.name for run in runs])
    if systems == [""]:
        return InputError(f"It names no system. Choose its run (--run) from {names}.", file.name)
    cure = "Choose its run (--run)" if len(systems) == 1 else "Rename the systems or the runs"
    message = f"It has scores of {_listed(systems)}, and none of {names}. {cure}."
    return InputError(message, file.name, file.rows[0].line)


def _listed(names: Sequence[str]) -> str:
    return first_of(list(map(quoted, names)), _MOST_NAMED)
