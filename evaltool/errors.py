"""The errors that users are meant to see."""

from collections.abc import Sequence


class InputError(Exception):
    """Input that cannot be used. The message names the place and the cure."""

    def __init__(self, message: str, file: str = "", line: int | None = None) -> None:
        self.message, self.file, self.line = message, file, line
        place = ", ".join(part for part in (file, f"line {line}" if line else "") if part)
        super().__init__(f"{place}: {message}" if place else message)


class NotFound(Exception):
    """It does not exist, or whoever asks is not to learn that it does."""


def quoted(text: str, limit: int = 60) -> str:
    """Users' text, short enough for a message."""
    shown = "".join(c if c.isprintable() else " " for c in text[:limit])
    return f"“{shown}…”" if len(text) > limit else f"“{shown}”"


def counted(number: int, plural: str) -> str:
    """Such as "1 run" and "2 runs"."""
    return f"{number:,} {plural.removesuffix('s') if number == 1 else plural}"


def first_of(names: Sequence[str], most: int = 10) -> str:
    """Such as "a, b and 3 more"."""
    return ", ".join(names[:most]) + f" and {len(names) - most:,} more" * (len(names) > most)
