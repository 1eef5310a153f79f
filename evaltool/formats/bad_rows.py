"""Gathers a file's bad rows, so that the user hears of all of them at once."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from evaltool.errors import InputError, counted

_MOST_DESCRIBED = 20
_MOST_LISTED = 100  # By their line alone.
_FAULT_AND_CURE = re.compile(r"((?:“.*?”|[^“])*?\.) (.+)", re.S)


class BadRowsFound(InputError):
    """A refusal that skipping the bad rows would get past."""


class SkippedRows(str):
    """The note that names a file's skipped rows, with their numbers for the import's summary."""

    rows: int
    lost_lines: int  # Those that were too broken to stay a line of their run.


def lost_lines(notes: Iterable[str]) -> int:
    return sum(note.lost_lines for note in notes if isinstance(note, SkippedRows))


class BadRows:
    """A reader adds each fault and goes on. Then it calls `report`.

    It keeps nothing of a bad row but its line in the run, and that only if it can tell the line.
    """

    def __init__(self, skip: bool) -> None:
        self._skip = skip
        self._errors: list[InputError] = []
        self._count = self._lost_lines = 0

    def add(self, error: InputError, keeps_line: bool = False) -> None:
        """The error names its file and line. `keeps_line` says that no run is shorter for it."""
        self._count += 1
        self._lost_lines += not keeps_line
        if len(self._errors) < _MOST_LISTED:
            self._errors.append(error)

    def lose_lines(self, number: int) -> None:
        """So many rows that seemed to keep their line do not."""
        self._lost_lines += number

    @contextmanager
    def at(self, file: str, line: int, keeps_line: bool = False) -> Iterator[None]:
        """Adds an error raised in the block, as a fault of that line."""
        try:
            yield
        except InputError as error:
            self.add(InputError(error.message, file, line), keeps_line)

    def report(self, notes: list[str], has_good_rows: bool = True) -> None:
        """Refuses the file, or names the rows that were skipped."""
        if not self._errors:
            return
        first, rows = self._errors[0], counted(self._count, "bad rows")
        lines = [first.message, *self._further_faults()]
        if self._skip and has_good_rows:
            skipped = InputError("\n".join(lines), first.file, first.line)
            note = SkippedRows(f"Skipped {rows}. {skipped}")
            note.rows, note.lost_lines = self._count, self._lost_lines
            notes.append(note)
            return
        if self._count > 1:
            lines.append(f"That makes {rows}.")
        refusal = BadRowsFound if has_good_rows else InputError
        raise refusal("\n".join(lines), first.file, first.line)

    def _further_faults(self) -> Iterator[str]:
        """Each cure is given once."""
        first = self._errors[0]
        cures = {_fault_and_cure(first)[1]}

        def place(error: InputError) -> str:
            line = f"line {error.line}"
            return line if error.file == first.file else f"{error.file}, {line}"

        for error in self._errors[1:_MOST_DESCRIBED]:
            fault, cure = _fault_and_cure(error)
            yield f"Also {place(error)}: {fault if cure in cures else error.message}"
            cures.add(cure)
        if listed := self._errors[_MOST_DESCRIBED:]:
            others = self._count - len(self._errors)
            more = f" and {others:,} more" if others else ""
            yield f"Also {', '.join(map(place, listed))}{more}."


def _fault_and_cure(error: InputError) -> tuple[str, str]:
    match = _FAULT_AND_CURE.fullmatch(error.message)
    return (match[1], match[2]) if match else (error.message, "")
