"""What a database holds after an import. Pure, so that a preview is exact and takes no lock."""

from evaltool.services.storage.merging.judgements import Corrected
from evaltool.services.storage.merging.merger import Merger
from evaltool.services.storage.merging.runs import free_names, same_output
from evaltool.services.storage.merging.summary import (
    Choices,
    Conflict,
    Count,
    Resolution,
    SettingChange,
    Summary,
)

__all__ = [
    "Choices",
    "Conflict",
    "Corrected",
    "Count",
    "Merger",
    "Resolution",
    "SettingChange",
    "Summary",
    "free_names",
    "same_output",
]
