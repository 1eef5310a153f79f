"""The server's threads. Requests that wait for the worker have their own, so no save waits too."""

from functools import lru_cache
from typing import Any

from django.urls import Resolver404, resolve
from waitress.task import ThreadedTaskDispatcher

from evaltool.services.jobs.routes import waits

_THREADS = 8  # In each of the three pools.


class Threads(ThreadedTaskDispatcher):
    def __init__(self) -> None:
        super().__init__()
        # A browser waits for a moment, and then asks again. A download waits to the end.
        self._brief, self._long = ThreadedTaskDispatcher(), ThreadedTaskDispatcher()
        for pool in (self, self._brief, self._long):
            pool.set_thread_count(_THREADS)

    def add_task(self, task: Any) -> None:
        """The task is a connection, whose first request is next."""
        request = task.requests[0]
        if not _waits(request):
            super().add_task(task)
        elif "PREFER" in request.headers or "text/html" in request.headers.get("ACCEPT", ""):
            self._brief.add_task(task)
        else:
            self._long.add_task(task)


def _waits(request: Any) -> bool:
    return not request.error and _route_waits(request.command, request.path)


@lru_cache(maxsize=200)
def _route_waits(method: str, path: str) -> bool:
    try:
        return waits(resolve(path), method)
    except Resolver404:
        return False
