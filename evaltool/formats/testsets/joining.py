"""Lines up references and outputs with their sources: by ids if both have them, else in order."""

from collections.abc import Sequence

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.parts import Key, Part, Role
from evaltool.formats.testsets.cue_times import are_retimed
from evaltool.formats.testsets.naming import distinct_names
from evaltool.records import Segment

Column = list[str | None]  # A text for each segment of the frame, or None where there is none.


def segments_of(frame: Part) -> tuple[Segment, ...]:
    """The frame is the part that gives the order: the sources, if there are any."""
    places = frame.segments or [Segment("")] * len(frame.texts)
    if frame.role is not Role.SOURCE:
        return tuple(places)
    return tuple(
        Segment(text or "", place.document, place.id)
        for text, place in zip(frame.texts, places, strict=True)
    )


def named_columns(
    parts: Sequence[Part], role: Role, frame: Part, notes: list[str]
) -> dict[str, Column]:
    """The parts in that role. One that several files bring under the same name counts once."""
    distinct: dict[tuple[str | Part, tuple[str | None, ...]], Part] = {}
    for part in parts:
        if part.role is role:
            texts = tuple(joined(part, frame, notes))
            identity = part.name or part  # A part without a name is like no other.
            distinct.setdefault((identity, texts), part)
    names = distinct_names(list(distinct.values()))
    return {name: list(texts) for name, (_, texts) in zip(names, distinct, strict=True)}


def joined(part: Part, frame: Part, notes: list[str]) -> Column:
    if not _is_matched_by_id(part, frame):
        check_length(part, frame)
        return list(part.texts)
    if excess := [key for key in part.keys if key not in frame.keys]:
        raise InputError(
            f"{_owner(part)} has {_listed(excess)}, which {frame.file} lacks. "
            f"{_both_counts(part, frame)}Give files of one test set, or mend the ids.",
            part.file,
        )
    if lacking := [key for key in frame.keys if key not in part.keys]:
        _check_lacking(part, frame, lacking, notes)
    return [part.texts[part.keys[key]] if key in part.keys else None for key in frame.keys]


def check_length(part: Part, frame: Part) -> None:
    if counts := _both_counts(part, frame):
        raise InputError(
            f"{counts}{_blank_end(part, frame)}"
            "Give one line for each source sentence, blank if there is no translation.",
            part.file,
        )


def check_same_sources(part: Part, frame: Part, notes: list[str]) -> None:
    """A second file with sources shows whether the files belong together."""
    if _is_matched_by_id(part, frame):
        shared = [key for key in part.keys if key in frame.keys]
        pairs = [(part.texts[part.keys[key]], frame.texts[frame.keys[key]]) for key in shared]
    else:
        check_length(part, frame)
        pairs = list(zip(part.texts, frame.texts, strict=True))
    if different := [own or "" for own, other in pairs if own != other]:
        message = (
            f"{len(different):,} of its {counted(len(pairs), 'sources')} "
            f"{'differs' if len(different) == 1 else 'differ'} from those in {frame.file}, "
            f"such as {quoted(different[0])}."
        )
        if 2 * len(different) > len(pairs):
            raise InputError(f"{message} Give files of one test set, in one order.", part.file)
        notes.append(f"{part.file}: {message} Those in {frame.file} were taken.")


def _is_matched_by_id(part: Part, frame: Part) -> bool:
    return not are_retimed(part, frame) and part.is_matched_by_id(frame)


def _check_lacking(part: Part, frame: Part, lacking: Sequence[Key], notes: list[str]) -> None:
    own = {segment.document for segment in part.segments}
    gaps = [((document, id_), repeat) for (document, id_), repeat in lacking if document in own]
    if part.role is Role.REFERENCE and (frame.role is Role.SOURCE or not gaps):
        notes.append(f"{part.file}: {_owner(part)} lacks {_listed(lacking)}.")
    elif gaps or not part.may_omit_documents:
        raise InputError(
            f"{_owner(part)} lacks {_listed(gaps or lacking)}, which {frame.file} has. "
            f"{_both_counts(part, frame)}Give every segment, empty if there is no translation.",
            part.file,
        )


def _both_counts(part: Part, frame: Part) -> str:
    """Nothing if they are equal."""
    if len(part.texts) == len(frame.texts):
        return ""
    own = counted(len(part.texts), "segments" if part.keys else "lines")
    return f"It has {own}, but {frame.file} has {len(frame.texts):,}. "


def _blank_end(part: Part, frame: Part) -> str:
    """An editor hides such lines, so the counts alone would puzzle."""
    shorter, longer = sorted((part, frame), key=lambda each: len(each.texts))
    if longer.keys or any(longer.texts[len(shorter.texts) :]):
        return ""
    return f"{longer.file} is blank from line {len(shorter.texts) + 1:,} on. "


def _owner(part: Part) -> str:
    return f"The {part.role} {quoted(part.name)}" if part.name else "It"


def _listed(keys: Sequence[Key]) -> str:
    (document, segment), repeat = keys[0]
    place = f" of document {quoted(document)}" if document else ""
    more = f" and {len(keys) - 1:,} more" if len(keys) > 1 else ""
    return f"{'a second ' if repeat else ''}segment {quoted(segment)}{place}{more}"
