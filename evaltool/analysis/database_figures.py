"""How full a database is, and how well it estimates (the paper's Tables 2 and 3)."""

from collections.abc import Sequence
from dataclasses import dataclass

from evaltool.analysis.arithmetic import mean, ratio
from evaltool.analysis.estimate import leave_one_out
from evaltool.records import SourceRecord
from evaltool.text.tokenize import Tokenizer


@dataclass(frozen=True, slots=True)
class DatabaseFigures:
    sources: int
    targets: int  # The judged ones.
    judgements: int
    targets_per_source: float | None
    references_per_source: float | None
    leave_one_out_error: float | None
    leave_one_out_signed_error: float | None
    leave_one_out_targets: int
    leave_one_out_distance: float | None  # To the nearest other one, for each token of the source.


def database_figures(sources: Sequence[SourceRecord], tokenize: Tokenizer) -> DatabaseFigures:
    targets = [target for source in sources for target in source.targets]
    judged = sum(1 for target in targets if target.judgements)
    left_out = list(leave_one_out(sources, tokenize))
    errors = [each.error for each in left_out]
    lengths = {source.text: max(len(tokenize(source.text)), 1) for source in sources}
    return DatabaseFigures(
        sources=len(sources),
        targets=judged,
        judgements=sum(len(target.judgements) for target in targets),
        targets_per_source=ratio(judged, len(sources)),
        references_per_source=ratio(sum(target.is_reference for target in targets), len(sources)),
        leave_one_out_error=mean(map(abs, errors)),
        leave_one_out_signed_error=mean(errors),
        leave_one_out_targets=len(errors),
        leave_one_out_distance=mean(each.distance / lengths[each.source] for each in left_out),
    )
