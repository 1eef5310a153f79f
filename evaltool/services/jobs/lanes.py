"""The queues. Each holds the ids of jobs, and knows when a worker was last heard."""

import time
from collections.abc import Callable
from contextlib import suppress
from enum import StrEnum
from functools import cache, partial
from typing import Any

from django.conf import settings
from django.db import connection
from django.utils.crypto import salted_hmac
from huey import PostgresHuey, SqliteHuey
from huey.serializer import SignedSerializer

SILENCE_SECONDS = 20  # A worker that has not been heard for so long counts as dead.
_HEARD = "worker heard"


class Lane(StrEnum):
    """Each has its own threads, so that no page or chart waits for a whole dashboard."""

    PAGES = "pages"
    ANALYSES = "analyses"
    CHANGES = "changes"

    @property
    def huey(self) -> Any:
        return _opened(self)[0]

    def enqueue(self, function: Callable[..., object], *arguments: object) -> None:
        _opened(self)[1](function, *arguments)

    def note_worker(self) -> None:
        self.huey.put(_HEARD, time.time())

    def has_worker(self) -> bool:
        # The first try finds a connection that a restart of PostgreSQL has cut.
        with suppress(connection.Database.OperationalError):  # type: ignore[attr-defined]
            return is_recent(self.huey.get(_HEARD, peek=True) or 0)
        return is_recent(self.huey.get(_HEARD, peek=True) or 0)


# The lanes of each of a worker's processes. Pages and analyses share their cached figures.
# Changes stay apart, so that no computation slows one while it holds the lock.
PROCESSES = {"figures": (Lane.PAGES, Lane.ANALYSES), "changes": (Lane.CHANGES,)}


def is_recent(moment: float) -> bool:
    return time.time() - moment < SILENCE_SECONDS


@cache
def _opened(lane: Lane) -> tuple[Any, Any]:
    # A worker with another secret key could not read a sign-in, so it gets another queue.
    name = f"{lane}-{salted_hmac('lane', lane).hexdigest()[:8]}"
    common = {"results": False, "serializer": SignedSerializer(settings.SECRET_KEY)}
    if connection.vendor == "postgresql":
        huey = _in_postgresql(name, common)
    else:  # A file of its own, since an import locks the main one.
        huey = SqliteHuey(name, filename=settings.HOME / f"{lane}.jobs", timeout=60, **common)
    return huey, huey.task()(_call)


def _in_postgresql(name: str, common: dict[str, Any]) -> Any:
    from psycopg import IntegrityError

    address = connection.get_connection_params()
    del address["cursor_factory"], address["context"]
    # It polls, since LISTEN does not pass a connection pool.
    make = partial(PostgresHuey, name, blocking=False, **common, **address)
    with suppress(IntegrityError):  # Another process is creating the tables too.
        return make()
    return make()


def _call(function: Callable[..., object], *arguments: object) -> None:
    function(*arguments)
