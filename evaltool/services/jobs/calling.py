"""Call a service in the worker, as if it were called here."""

import math
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import partial
from typing import ParamSpec, TypeVar, cast
from uuid import UUID

from django.db import connection

from evaltool.services.jobs import asking, working
from evaltool.services.jobs.lanes import Lane

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Worker:
    """A call gives the service's result or raises its error, and announces its steps meanwhile.

    The service gets copies of its arguments, so it must return whatever the caller is to see.
    Where no worker is running, it runs here.
    """

    asker: Hashable = None  # A call that they make twice at once is carried out once.
    on_start: Callable[[UUID], None] = lambda _: None  # Gets the id that cancels the job.

    def change(
        self,
        service: Callable[_Arguments, _Result],
        *arguments: _Arguments.args,
        **named: _Arguments.kwargs,
    ) -> _Result:
        """Changes are made one at a time, and never repeated unasked."""
        return self._call(Lane.CHANGES, partial(service, *arguments, **named))

    def compute(
        self,
        service: Callable[_Arguments, _Result],
        *arguments: _Arguments.args,
        **named: _Arguments.kwargs,
    ) -> _Result:
        """For what only reads. It is done again if its worker dies."""
        return self._call(Lane.PAGES, partial(service, *arguments, **named))

    def _call(self, lane: Lane, call: Callable[[], _Result]) -> _Result:
        # The job would wait for the caller's transaction, or for the caller's own thread.
        if connection.in_atomic_block or working.lane_here() is lane or not lane.has_worker():
            return call()
        job_id = asking.start(lane, call, self.asker)
        self.on_start(job_id)
        ended = asking.wait(job_id, math.inf)
        assert isinstance(ended, asking.Ended)
        return cast(_Result, ended.result())
