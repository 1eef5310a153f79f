"""What the formats that name systems have in common."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace

from evaltool.errors import InputError, counted, quoted
from evaltool.records import Collection, ReferenceRecord, RunRecord, SourceRecord
from evaltool.text.normalize import normalize_name

_MOST_ALIKE_NOTED = 5
_Marks = dict[tuple[str, str], list[ReferenceRecord]]


def with_reference_system(collection: Collection, name: str, file: str) -> Collection:
    """The system's translations become supplied references too. Its run stays."""
    run = _run_named(collection, normalize_name(name), file)
    marks: _Marks = defaultdict(list)
    seen: Counter[str] = Counter()
    for segment, translation in zip(run.segments, run.translations, strict=True):
        if translation:
            mark = ReferenceRecord(run.name, seen[segment.source])
            marks[segment.source, translation].append(mark)
        seen[segment.source] += 1
    return replace(collection, sources=tuple(_marked(each, marks) for each in collection.sources))


def note_alike_names(collection: Collection, file: str, notes: list[str]) -> None:
    """A slip in one row splits a run in two, but only the user knows whether it is a slip."""
    targets = (target for source in collection.sources for target in source.targets)
    evaluators = dict.fromkeys(each.evaluator for target in targets for each in target.judgements)
    systems = [run.name for run in collection.runs]
    longest = max((len(run.segments) for run in collection.runs), default=0)
    notes.extend(
        f"{file}: The system {quoted(run.name)} has the name of an evaluator, and only "
        f"{counted(len(run.segments), 'lines')}. Check whether a row lacks a cell."
        for run in collection.runs
        if run.name in evaluators and len(run.segments) <= longest / 2
    )
    for kind, names in (("systems", systems), ("evaluators", list(evaluators))):
        notes.extend(
            f"{file}: The {kind} {quoted(one)} and {quoted(other)} were kept apart. "
            "If they are one, spell the name one way."
            for one, other in _alike(names)[:_MOST_ALIKE_NOTED]
        )


def _alike(names: Iterable[str]) -> list[tuple[str, str]]:
    spellings: dict[str, list[str]] = defaultdict(list)
    for name in filter(None, names):
        spellings[unicodedata.normalize("NFKC", name).casefold().rstrip(".")].append(name)
    return [(each[0], each[1]) for each in spellings.values() if len(each) > 1]


def _run_named(collection: Collection, name: str, file: str) -> RunRecord:
    runs = collection.runs
    alike = [run for run in runs if run.name.casefold() == name.casefold()]
    matches = [run for run in alike if run.name == name] or alike
    if len(matches) == 1:
        return matches[0]
    names = ", ".join(run.name for run in runs[:100])
    cure = f"Name one of: {names}." if runs else "The file names no systems, so leave that out."
    raise InputError(f"There is no system {quoted(name)} to take as the reference. {cure}", file)


def _marked(source: SourceRecord, marks: _Marks) -> SourceRecord:
    targets = (
        replace(target, references=tuple(dict.fromkeys((*target.references, *new))))
        if (new := marks.get((source.text, target.text)))
        else target
        for target in source.targets
    )
    return replace(source, targets=tuple(targets))
