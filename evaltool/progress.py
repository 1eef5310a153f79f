"""Long work says how far it is, to whoever listens: a terminal, a page or nobody."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

# Gets what is being done and, where it is known, the share of it that is done.
Listener = Callable[[str, float | None], None]

_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@dataclass(frozen=True)
class Progress:
    step: str
    share: float | None = None


def announce(step: str, share: float | None = None) -> None:
    if listener := _listener.get():
        listener(step, share)


@contextmanager
def heard_by(listener: Listener) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
