"""What only the API takes and gives. What commands print too is in `services.reports.results`."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from ninja import Field, Schema

from evaltool.records import PERFECT, Side, Verdict
from evaltool.services.reports import results

OnConflict = Literal["both", "keep", "replace", "own"]


class Problem(Schema):
    detail: str


@dataclass(frozen=True)
class Submitted(results.Report):
    """The figures of a new run."""

    warnings: list[str]


class Imported(Schema):
    revision: int
    new: dict[str, int]
    known: dict[str, int]
    conflicts: int
    corrected: int = Field(0, description="Known judgements whose score was corrected")
    gained_spans: int = Field(0, description="Known judgements that had come without their spans")
    others_ended: int = Field(0, description="Other people's judgements that `replace` ends")
    skipped_rows: int = 0
    replaced: int = Field(0, description="Stored judgements that end, whoever gave them")
    renamed_runs: dict[str, str] = Field({}, description="From the file's name to the stored one")
    settings: list[str] = Field([], description="Those that the file fills in")
    changes: list[str] = Field([], description="All that it does besides adding, in words")
    warnings: list[str]


class Reading(Schema):
    tokenize: Literal["", "words", "none"] = Field("", description="For a new database")
    encoding: str = ""
    language_pair: str = Field("", description="Of a file with several, such as en-de")


class SubmitOptions(Reading):
    name: str = Field("", description="Default: the name of the file")
    test_set: str = Field("", description="A stored one, in place of a source file")
    system: str = Field("", description="Which one, of a file with several")


class ImportOptions(Reading):
    on_conflict: OnConflict = "both"
    dry_run: bool = False
    keep_settings: bool = Field(False, description="Do not fill in those that the database lacks")
    scale: str = Field("", description="Of a table's scores, such as 0-100")
    exact: bool = Field(False, description="Keep a table's scores unrounded")
    skip_bad_rows: bool = Field(False, description="Store the good rows, and name the others")
    reference_system: str = ""
    judged_by: str = Field("", description="For scores that name no evaluator")
    column: list[str] = Field([], description="ROLE=HEADING, such as score=grade")


class NewSpan(Schema):
    """In code points of the text as it is sent, from 0 and with the end excluded."""

    side: Side = Side.TRANSLATION
    start: int = Field(ge=0, strict=True)
    end: int = Field(ge=0, strict=True)
    severity: str = Field(min_length=1, description="Such as minor or major")
    category: str = ""


class NewJudgement(Schema):
    source: str
    translation: str
    score: float = Field(ge=0, le=PERFECT, strict=True, description="Whole, unless `exact` is set")
    evaluator: str = Field("", description="Default: the token's account")
    time: datetime | None = Field(None, description="Tells an equal second opinion from a retry")
    seconds: float | None = Field(None, ge=0, allow_inf_nan=False)
    comment: str = ""
    items: list[str] = []
    verdicts: list[Verdict | None] = Field([], description="One for each item")
    spans: list[NewSpan] | None = Field(None, description="Empty if no error was found")
