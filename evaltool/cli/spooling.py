"""The server keeps a large request in the temporary folder. If that is full, the sender is told.

Waitress itself would cut the connection.
"""

import io
from contextlib import suppress
from typing import Any

from waitress.buffers import OverflowableBuffer
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser


class _Lost(io.RawIOBase):
    def __init__(self, cause: OSError) -> None:
        self._cause = cause

    def readinto(self, buffer: Any) -> int:
        # Django takes an OSError for a sender who has gone.
        raise RuntimeError("The request could not be kept.") from self._cause


class _Body(OverflowableBuffer):
    _failure: OSError | None = None
    _length = 0

    def append(self, s: bytes) -> None:
        self._length += len(s)
        if self._failure:
            return
        try:
            super().append(s)
        except OSError as error:
            self._failure = error
            with suppress(OSError):
                super().close()

    def __len__(self) -> int:
        return self._length

    def getfile(self) -> Any:
        return _Lost(self._failure) if self._failure else super().getfile()


class _Parser(HTTPRequestParser):
    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            self.body_rcv.buf = _Body(self.adj.inbuf_overflow)


class Channel(HTTPChannel):
    parser_class = _Parser
