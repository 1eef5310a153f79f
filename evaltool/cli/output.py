"""Standard output, which may be a file on a full disk, or closed."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from evaltool.errors import InputError


def set_up() -> None:
    own = sys.stdout
    if not isinstance(own, io.TextIOWrapper):
        return
    own.reconfigure(errors="replace")  # A legacy encoding lacks some signs of the tables.
    if own is sys.__stdout__ and not own.isatty():
        sys.stdout = _Explaining(own.buffer, own.encoding, own.errors, line_buffering=True)


def write(data: bytes) -> None:
    from evaltool.formats.whole_files import write_stream

    if sys.stdout is None:
        raise InputError("Standard output is closed. Send it to a file or a pipe.")
    if not isinstance(sys.stdout, _Explaining):  # A terminal, or a caller's stream.
        sys.stdout.buffer.write(data)
        return
    sys.stdout.flush()
    with _explained(), open(sys.stdout.fileno(), "wb", buffering=0, closefd=False) as stream:
        write_stream(stream, data)


class _Explaining(io.TextIOWrapper):
    """Tells its own failure from that of any other file."""

    def write(self, text: str) -> int:
        with _explained():
            return super().write(text)

    def flush(self) -> None:
        with _explained():
            super().flush()


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise  # As after `| head`, for which click ends quietly.
    except OSError as error:
        # Python would try the rest again as it ends, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise InputError(
            f"Standard output: {error.strerror}. Make room, or send it elsewhere."
        ) from error
