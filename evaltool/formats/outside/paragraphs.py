"""Lines up the scores of documents' paragraphs with a run of paragraphs, or of whole documents."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.outside.lining_up import Lined
from evaltool.formats.outside.score_rows import ScoreRow
from evaltool.records import RunRecord


def by_paragraphs(file: str, rows: Sequence[ScoreRow], run: RunRecord, notes: list[str]) -> Lined:
    """The file and the run may each have documents that the other lacks."""
    documents: dict[str, dict[str, ScoreRow]] = defaultdict(dict)
    for row in rows:
        if documents[row.document].setdefault(row.segment, row).score != row.score:
            message = f"The document {quoted(row.document)} comes again, with other scores."
            raise InputError(f"{message} Keep one of its lines.", file, row.line)
    if not any(segment.document in documents for segment in run.segments):
        raise InputError(
            f"The run {quoted(run.name)} has none of its documents, such as "
            f"{quoted(rows[0].document)}. Choose a run from WMT's own files, which have these ids.",
            file,
        )
    # The reader of WMT's test sets gives a whole document the id 1.
    if all(segment.id == "1" for segment in run.segments):
        notes.append(
            f"{file}: The lines of the run {quoted(run.name)} are whole documents, so each gets "
            "the mean of its paragraphs' scores."
        )
        return [_mean(list(documents[segment.document].values())) for segment in run.segments]
    for segment in run.segments:
        if (own := documents[segment.document]) and segment.id not in own:
            raise InputError(
                f"The document {quoted(segment.document)} has {counted(len(own), 'scores')}, for "
                f"the paragraphs from 0 on, but the run {quoted(run.name)} has a paragraph "
                f"{quoted(segment.id)}. Give the scores of the same paragraphs.",
                file,
                own["0"].line,
            )
    return [documents[segment.document].get(segment.id) for segment in run.segments]


def _mean(rows: Sequence[ScoreRow]) -> ScoreRow | None:
    """None unless every paragraph has a score."""
    scores = [row.score for row in rows if row.score is not None]
    return replace(rows[0], score=fmean(scores)) if 0 < len(scores) == len(rows) else None
