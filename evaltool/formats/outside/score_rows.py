"""What every layout of outside scores is read into."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from evaltool.errors import InputError
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.values import parse_number
from evaltool.records import ModelSpan

_NO_SCORE = {"", "none", "null", "nan", "na", "n/a", "#n/a", "-", "–"}


@dataclass(frozen=True, slots=True)
class ScoreRow:
    """A score, with whatever its file says about the sentence that it is for."""

    line: int
    score: float | None
    system: str = ""
    source: str | None = None  # None where the file has no such texts.
    translation: str | None = None
    document: str = ""
    segment: str = ""
    spans: tuple[ModelSpan, ...] = ()  # Their position is yet to be found.
    is_blank: bool = False  # An empty line, which may be a missing score or mere spacing.
    is_paragraph: bool = False  # Its segment is its place in the document, from 0.


@dataclass(frozen=True)
class ScoreFile:
    name: str
    rows: Sequence[ScoreRow]
    lower_is_better: bool = False  # True only where the layout says so.


@dataclass(frozen=True)
class Wanted:
    """What helps to find the scores in a table."""

    metric: str
    runs: Sequence[str] = ()
    column: str = ""  # The heading that the user named.


@dataclass(frozen=True)
class Layout:
    recognizes: Callable[[FileStart], bool]
    read: Callable[[InputFile, list[str], Wanted], ScoreFile]


def parse_outside_score(text: str) -> float | None:
    return None if text.strip().lower() in _NO_SCORE else parse_number(text)


def is_score(text: str) -> bool:
    """A number, or a word for a missing one."""
    try:
        parse_outside_score(text)
    except InputError:
        return False
    return bool(text.strip())


@contextmanager
def at_line(file: str, line: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(error.message, file, line) from None
