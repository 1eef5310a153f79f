"""What a user can say about files that their content does not."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from evaltool.errors import InputError
from evaltool.formats.files import InputFile

COLUMN_ROLES = ("source", "translation", "score", "system", "evaluator", "document", "segment")


@dataclass(frozen=True)
class ReadOptions:
    # For some of COLUMN_ROLES, the column's heading or its number from 1; "-" for none.
    columns: Mapping[str, str] = field(default_factory=dict)
    scale: str = ""  # The scale of a table's scores, such as "0-100". Empty: our own.
    reference_system: str = ""  # This system's translations are also supplied references.
    # Files given with it that its format needs, such as the texts that its scores belong to.
    companions: Sequence[InputFile] = ()
    exact: bool = False  # Keeps the scores of a finer scale unrounded.
    language_pair: str = ""  # Such as "en-de": the one to read, of a file with several.
    skip_bad_rows: bool = False  # Leaves them out with a note, instead of refusing the file.
    only_texts: bool = False  # For `submit` and `score`, which have no use for other columns.


class UnclearColumns(InputError):
    """A table whose columns the user has to name."""

    def __init__(
        self,
        message: str,
        file: str,
        headings: Sequence[str],
        guessed: Mapping[str, str],
        line: int | None = None,
    ) -> None:
        super().__init__(message, file, line)
        self.headings, self.guessed = headings, guessed
