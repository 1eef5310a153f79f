"""Sorts the parts of an import's files into test sets, each with its references and runs."""

from collections.abc import Sequence
from dataclasses import replace

from evaltool.errors import InputError, quoted
from evaltool.formats.builder import parallel_collection
from evaltool.formats.languages import may_be_same, variety
from evaltool.formats.parts import Part, Role, source_part
from evaltool.formats.testsets.joining import named_columns, segments_of
from evaltool.formats.testsets.naming import stem_of
from evaltool.records import Collection, Settings, TestSetRecord


def join_sets(
    parts: Sequence[Part], notes: list[str], stored: Sequence[TestSetRecord]
) -> list[Collection]:
    """One collection for each test set and target language."""
    sources = [part for part in parts if part.role is Role.SOURCE]
    known = [source_part(each, f"the test set of {quoted(each.name)}") for each in stored]
    first: dict[object, Part] = {}  # Each WMT output repeats the sources.
    same = {part: first.setdefault(_content(part), part) for part in (*sources, *known)}
    groups: dict[Part, list[Part]] = {same[part]: [] for part in sources}
    for part in parts:
        if part.role is not Role.SOURCE:
            frame = same[_sources_for(part, sources, known)]
            groups.setdefault(frame, []).append(part)
    collections = []
    for frame, targets in groups.items():
        for group in _by_language(targets):
            collection = _collection(frame, group, notes)
            collections.append(replace(collection, test_sets=()) if frame in known else collection)
    return collections


def _content(sources: Part) -> object:
    return frozenset(zip(sources.keys, sources.texts, strict=False))


def _sources_for(part: Part, given: list[Part], known: list[Part]) -> Part:
    """Set ids and languages are often careless, so the segment ids count most."""
    fits = _fits(part, given) or _fits(part, known)
    if not fits:
        if len(given) == 1:
            return given[0]  # Joining says which ids do not fit.
        raise InputError(
            "Its source sentences are missing: no file given and no stored test set has its "
            f"document {quoted(part.segments[0].document)}. Give the source file too.",
            part.file,
        )
    best_fit = max(fits.values())
    best, *others = (each for each, fit in fits.items() if fit == best_fit)
    if rival := next((each for each in others if _content(each) != _content(best)), None):
        raise InputError(
            f"Its ids fit both {best.file} and {rival.file}. Give it with its own source file, "
            "one language pair at a time.",
            part.file,
        )
    return best


def _fits(part: Part, candidates: list[Part]) -> dict[Part, tuple[int, ...]]:
    fits = {sources: _fit(part, sources) for sources in candidates}
    return {sources: fit for sources, fit in fits.items() if fit}


def _fit(part: Part, sources: Part) -> tuple[int, ...]:
    """Greater is better, and earlier places count more. Empty if they share no id."""
    shared = len(part.keys.keys() & sources.keys.keys())
    if not shared:
        return ()
    return (
        shared,
        part.file == sources.file,
        bool(part.set_id) and part.set_id.casefold() == sources.set_id.casefold(),
        _agreement(part.source_language, sources.source_language),
        _agreement(part.target_language, sources.target_language),
        -len(sources.texts),
    )


def _agreement(one: str, other: str) -> int:
    if not (one and other):
        return 0
    return 1 if may_be_same(one, other) else -1


def _by_language(parts: list[Part]) -> list[list[Part]]:
    groups: list[list[Part]] = []
    for part in parts:
        fitting = (group for group in groups if all(_share_language(part, each) for each in group))
        if own := next(fitting, None):
            own.append(part)
        else:
            groups.append([part])
    return groups if sum(bool(group[0].target_language) for group in groups) > 1 else [parts]


def _share_language(one: Part, other: Part) -> bool:
    """One tool may write de where another writes de_DE. One file with both tells them apart."""
    languages = one.target_language, other.target_language
    if languages[0] == languages[1] or not all(languages):
        return languages[0] == languages[1]
    if one.file == other.file:
        return variety(languages[0]) == variety(languages[1])
    return may_be_same(*languages)


def _collection(frame: Part, parts: list[Part], notes: list[str]) -> Collection:
    systems = named_columns(parts, Role.SYSTEM, frame, notes)
    references = named_columns(parts, Role.REFERENCE, frame, notes)
    for name, column in systems.items():
        if omitted := column.count(None):
            notes.append(
                f"The system {quoted(name)} leaves out documents with {omitted:,} of the "
                f"{len(column):,} segments in {frame.file}, so its run is shorter."
            )
    every = (frame, *parts)
    settings = Settings(
        source_language=next((p.source_language for p in every if p.source_language), ""),
        target_language=next((p.target_language for p in every[::-1] if p.target_language), ""),
    )
    test_set = TestSetRecord(frame.set_id or stem_of(frame.file) or "test set", segments_of(frame))
    return parallel_collection(test_set, systems, references, settings)
