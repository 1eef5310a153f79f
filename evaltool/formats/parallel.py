"""Sources, references and systems' outputs, side by side, from files in any mix of formats."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.archives import only_file, unpacked_files
from evaltool.formats.builder import parallel_collection
from evaltool.formats.files import InputFile
from evaltool.formats.parts import Part, Role, source_part
from evaltool.formats.reading import read_parts
from evaltool.formats.testsets.joining import (
    Column,
    check_same_sources,
    joined,
    named_columns,
    segments_of,
)
from evaltool.formats.testsets.naming import distinct_names, stem_of
from evaltool.formats.testsets.plain_text import read_document_ids
from evaltool.records import Collection, Segment, Settings, TestSetRecord


@dataclass(frozen=True)
class ParallelText:
    name: str
    segments: tuple[Segment, ...]
    has_sources: bool  # If not, each segment's source is "".
    systems: Mapping[str, tuple[str, ...]]
    references: Mapping[str, tuple[str, ...]]  # "" is a missing reference.
    source_language: str = ""
    target_language: str = ""

    def collection(self) -> Collection:
        """A run for each system, or a test set if there is none."""
        settings = Settings(
            source_language=self.source_language, target_language=self.target_language
        )
        test_set = TestSetRecord(self.name, self.segments)
        return parallel_collection(test_set, self.systems, self.references, settings)


def read_parallel(
    hypotheses: Sequence[InputFile],
    references: Sequence[InputFile],
    notes: list[str],
    *,
    source: InputFile | None = None,
    documents: InputFile | None = None,
    stored: TestSetRecord | None = None,
    language_pair: str = "",
    system: str = "",
) -> ParallelText:
    """`stored` is used if no file gives sources. Warnings for the user are added to `notes`.

    `system` picks the outputs' column by its heading, if they are in a table.
    """

    def read(files: Sequence[InputFile], role: Role) -> list[Part]:
        members = unpacked_files(files, notes)
        return [x for file in members for x in read_parts(file, role, notes, language_pair, system)]

    given = read([only_file(source, notes)], Role.SOURCE) if source else []
    parts = [*given, *read(hypotheses, Role.SYSTEM), *read(references, Role.REFERENCE)]
    parts = _without_blank_ends(parts, stored)
    frame = _frame(parts, parts[: len(given)], stored, notes)
    segments = segments_of(frame)
    if documents:
        segments = _in_documents(segments, only_file(documents, notes), frame, notes)
    supplied = named_columns(parts, Role.REFERENCE, frame, notes)
    systems = _systems(parts, frame, supplied, notes)
    kept = _translated_by_all(systems, len(segments), notes)
    return ParallelText(
        frame.set_id or stem_of(frame.file) or "test set",
        tuple(compress(segments, kept)),
        frame.role is Role.SOURCE,
        _kept_texts(systems, kept),
        _kept_texts(supplied, kept),
        next((part.source_language for part in parts if part.source_language), ""),
        next((part.target_language for part in parts if part.target_language), ""),
    )


def _without_blank_ends(parts: list[Part], stored: TestSetRecord | None) -> list[Part]:
    """Blank lines at the end of plain text count only as far as another file has sentences."""

    def needed(part: Part) -> int:
        if part.segments:
            return _length(part)
        return max((number for number, text in enumerate(part.texts, 1) if text), default=1)

    fixed = [len(stored.segments)] if stored and not _in_role(parts, Role.SOURCE) else []
    if len({*map(_length, parts), *fixed}) <= 1:
        return parts  # Files that agree in length keep every line.
    length = max([*map(needed, parts), *fixed])
    return [part if part.segments else replace(part, texts=part.texts[:length]) for part in parts]


def _frame(
    parts: list[Part], given: list[Part], stored: TestSetRecord | None, notes: list[str]
) -> Part:
    """The part that gives the segments and their order."""
    sources = _in_role(parts, Role.SOURCE)
    targets = _in_role(parts, Role.REFERENCE) + _in_role(parts, Role.SYSTEM)
    with_ids = [part for part in (*sources, *targets) if part.keys]
    if sources:
        chosen = max(_in_role(given, Role.SOURCE) or sources, key=_length)
        frame = _with_ids(chosen, with_ids)
        for other in sources:
            if other is not chosen:
                check_same_sources(other, frame, notes)
        return frame
    if stored:
        return _with_ids(source_part(stored, f"the test set of {quoted(stored.name)}"), with_ids)
    if not targets:
        raise InputError("There is nothing to read. Give at least one file.")
    return max(with_ids, key=_length) if with_ids else targets[0]


def _with_ids(sources: Part, with_ids: list[Part]) -> Part:
    """Sources without ids borrow them, so that the other files can still differ in order."""
    if sources.keys:
        return sources
    for part in with_ids:
        if _length(part) == _length(sources):
            return replace(sources, segments=part.segments, has_own_ids=part.has_own_ids)
    return sources


def _in_documents(
    segments: Sequence[Segment], file: InputFile, frame: Part, notes: list[str]
) -> tuple[Segment, ...]:
    documents = read_document_ids(file, notes)
    if len(documents) < len(segments) or any(documents[len(segments) :]):
        raise InputError(
            f"It has {counted(len(documents), 'lines')}, but {frame.file} has {len(segments):,}. "
            "Give one document id for each source sentence.",
            file.name,
        )
    return tuple(Segment(s.source, doc, s.id) for s, doc in zip(segments, documents, strict=False))


def _systems(
    parts: list[Part], frame: Part, references: Mapping[str, Column], notes: list[str]
) -> dict[str, Column]:
    systems = _in_role(parts, Role.SYSTEM)
    return {
        name: _of_referenced(part, frame, references) or joined(part, frame, notes)
        for name, part in zip(distinct_names(systems), systems, strict=True)
    }


def _of_referenced(part: Part, frame: Part, references: Mapping[str, Column]) -> Column | None:
    """Plain text made from a WMT file often leaves out the documents that have no reference."""
    if part.segments or not frame.may_omit_documents or _length(part) == _length(frame):
        return None
    rows = zip(*references.values(), strict=True)
    referenced = [any(text is not None for text in row) for row in rows]
    if sum(referenced) != _length(part):
        return None
    texts = iter(part.texts)
    return [next(texts) if is_referenced else None for is_referenced in referenced]


def _translated_by_all(systems: Mapping[str, Column], length: int, notes: list[str]) -> list[bool]:
    """Systems can be compared only on the segments that all of them have."""
    partial = {name: column for name, column in systems.items() if None in column}
    if not partial:
        return [True] * length
    kept = [None not in row for row in zip(*partial.values(), strict=True)]
    names = ", ".join(map(quoted, list(partial)[:5])) + (" and more" if len(partial) > 5 else "")
    if not any(kept):
        raise InputError(f"The systems {names} have no segment in common. Give one at a time.")
    left_out = kept.count(False)
    verb = "was left out, as it is" if left_out == 1 else "were left out, as they are"
    notes.append(f"{left_out:,} of {length:,} segments {verb} not in the output of {names}.")
    return kept


def _kept_texts(columns: Mapping[str, Column], kept: list[bool]) -> dict[str, tuple[str, ...]]:
    return {
        name: tuple(text or "" for text in compress(column, kept))
        for name, column in columns.items()
    }


def _in_role(parts: list[Part], role: Role) -> list[Part]:
    return [part for part in parts if part.role is role]


def _length(part: Part) -> int:
    return len(part.texts)
