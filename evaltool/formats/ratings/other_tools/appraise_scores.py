"""The judgement in a row of Appraise's: by its score, or in an MQM campaign by its spans."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from evaltool.analysis.spans.penalties import score_from
from evaltool.errors import InputError, counted
from evaltool.formats.ratings.listed_errors import note_unknown_severities, placed_errors
from evaltool.formats.ratings.other_tools.appraise_rows import AppraiseRow
from evaltool.formats.ratings.other_tools.rated_lines import RatedLine, timed
from evaltool.formats.scales import Scale, is_number
from evaltool.records import JudgementRecord

_ZERO = re.compile(r"0+(?:[.,]0*)?")
_CATEGORY = re.compile(r"""error_type["']\s*:\s*\[?\s*["'][^"']""")
_MANY_ZEROS = 10  # Among other users' scores, fewer may be meant.
_Rater = tuple[str, str]  # A file and a user, whose account belongs to one campaign.


class Scoring:
    """An MQM campaign has no slider, and Appraise writes 0 for it. Its errors have categories."""

    def __init__(self, rows: Sequence[AppraiseRow], scale: Scale) -> None:
        self._scale, self._percent = scale, Scale("0-100")
        zeros = _rows_of_raters_with_only_zeros(rows)
        marked = {rater for rater, own in zeros.items() if any("{" in row.spans for row in own)}
        sorting = {x for x in marked if any(_CATEGORY.search(row.spans) for row in zeros[x])}
        self._by_spans = zeros.keys() - (marked - sorting) if sorting else set()
        self._kept_zeros = sum(len(own) for x, own in zeros.items() if x not in self._by_spans)

    def judgements(self, row: AppraiseRow, source: str, translation: str) -> list[JudgementRecord]:
        """None for a row without a score."""
        if row.fault:
            raise InputError(row.fault)
        by_spans = (row.file, row.user) in self._by_spans
        score = (self._percent if by_spans else self._scale).score(row.score)
        if score is None:
            return []
        spans = placed_errors(row.spans, source, translation)
        if not by_spans:
            judgement = JudgementRecord(score, row.user, spans=spans)
        elif spans is None:
            raise InputError("This row of an MQM campaign lists no errors. Write [] for none.")
        else:
            # The former score lets this mend a database that took the zeros for scores.
            judgement = JudgementRecord(score_from(spans), row.user, spans=spans, former_score=0)
        return [timed(judgement, [row.start, row.end])]

    def note(self, lines: Iterable[RatedLine], file: str, notes: list[str]) -> None:
        computed = [j for line in lines for j in line.judgements if j.former_score is not None]
        if computed:
            notes.append(
                f"{file}: An MQM campaign has 0 in place of each score. The scores of "
                f"{counted(len(computed), 'rows')} follow from their errors, by MQM's weights."
            )
            note_unknown_severities((x for j in computed for x in j.spans or ()), file, notes)
        if self._kept_zeros:
            notes.append(
                f"{file}: Some users gave only 0, in {counted(self._kept_zeros, 'rows')}. That was "
                "read as the worst score, since no error has a category as in an MQM campaign."
            )


def _rows_of_raters_with_only_zeros(rows: Sequence[AppraiseRow]) -> dict[_Rater, list[AppraiseRow]]:
    zeros: dict[_Rater, list[AppraiseRow]] = defaultdict(list)
    scoring: set[_Rater] = set()
    for row in rows:
        if (rater := (row.file, row.user)) in scoring:
            continue
        if is_number(row.score) and not _ZERO.fullmatch(row.score):
            scoring.add(rater)
            zeros.pop(rater, None)
        else:
            zeros[rater].append(row)
    files_with_scores = {file for file, _ in scoring}
    return {
        rater: own
        for rater, own in zeros.items()
        if (rater[0] not in files_with_scores or len(own) >= _MANY_ZEROS)
        and any(_ZERO.fullmatch(row.score) for row in own)
    }
