import errno
import tempfile

import pytest
from waitress.adjustments import Adjustments

from evaltool.cli.spooling import Channel
from evaltool.services.storage import failures


def received(size):
    request = Channel.parser_class(Adjustments())
    request.received(f"POST / HTTP/1.1\r\nContent-Length: {100 * size}\r\n\r\n".encode())
    for _ in range(100):
        request.received(bytes(size))
    assert request.completed
    return request


def test_an_upload_without_room_is_taken_to_its_end_and_explained(monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    whole = received(10_000)
    assert whole.get_body_stream().read() == bytes(1_000_000)
    whole.close()
    monkeypatch.setattr(tempfile, "TemporaryFile", refuse)
    with pytest.raises(RuntimeError) as failure:
        received(10_000).get_body_stream().read(10)
    assert "temporary folder is full" in failures.for_visitors(failure.value)
