"""A worker process: huey's threads do the jobs, and the main one says how far they are."""

import logging
import os
import signal
import socket
import sys
import time
from collections.abc import Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db import close_old_connections
from django.db.models import Exists, OuterRef, Q

from evaltool.errors import InputError, NotFound
from evaltool.progress import Progress, heard_by
from evaltool.services.jobs import packing
from evaltool.services.jobs.lanes import SILENCE_SECONDS, Lane
from evaltool.services.jobs.table import Job
from evaltool.services.storage import failures

CANCELLED = "Cancelled."
BROKEN = "The worker met an error, which is in its log."

_THREADS = {Lane.PAGES: 3, Lane.ANALYSES: 3, Lane.CHANGES: 1}
_BEAT_SECONDS = 0.5
_IDLE_BEAT_SECONDS = 3
_STOP_SECONDS = 10  # For cancelled work to reach its next step.
_TIDY_SECONDS = 60
_KEEP_SECONDS = 10 * 60
_KEEP_REUSABLE_SECONDS = 24 * 3600

_NOTHING = packing.Packed(b"", [])
_log = logging.getLogger(__name__)
_lane_here: ContextVar[Lane | None] = ContextVar("lane", default=None)


@dataclass(frozen=True)
class Reusable:
    """A call returns this for a result that serves whoever asks the same at the same revision."""

    result: object


class _Cancelled(BaseException):
    """No `Exception`, which Django would turn into a page."""


@dataclass
class _Running:
    progress: Progress
    cancelled_at: float | None = None

    def hear(self, step: str, share: float | None) -> None:
        if self.cancelled_at is not None:
            raise _Cancelled
        self.progress = Progress(step, share)


_in_hand: dict[UUID, _Running] = {}


def run(lanes: Sequence[Lane]) -> None:
    sys.setswitchinterval(0.001)  # A thread that talks to the database soon gets its next turn.
    for lane in lanes:
        lane.huey.create_consumer(
            workers=_THREADS[lane],
            periodic=False,
            initial_delay=0.01,
            backoff=1.01,  # Slowly, since a page's jobs come one after the other.
            max_delay=0.1,
            scheduler_interval=60,
        ).start()
    # In place of huey's handlers: ending at once is safe, since a worker may die at any time.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    _beat(lanes)


def lane_here() -> Lane | None:
    """That of the job which this thread is doing."""
    return _lane_here.get()


def note_end(process_id: int) -> None:
    """Spares those who wait for a worker's jobs the time that its silence would take."""
    jobs = Job.objects.filter(worker=_name(process_id), state=Job.State.RUNNING)
    jobs.update(heard=time.time() - SILENCE_SECONDS)


def fail(job: Job, state: str, problem: str) -> bool:
    """Ends it without a result, if it is still in that state."""
    if job.is_change and state == Job.State.RUNNING:
        problem += " Nothing is stored by half. If it was stored at all, the history lists it."
    return _end(job, state, _NOTHING, problem=problem)


def work_on(job_id: UUID) -> None:
    """The queue may hold a job several times. Only the first to take it does it."""
    close_old_connections()
    taken = {"worker": _name(os.getpid()), "heard": time.time(), "step": "Working", "share": None}
    if not Job(job_id).update_if(Job.State.WAITING, state=Job.State.RUNNING, **taken):
        return
    running = _in_hand[job_id] = _Running(Progress("Working"))
    try:
        job = Job.objects.get(pk=job_id)
        _do(job, running)
        packing.drop_pieces(job.queued, among=job.pieces)
    finally:
        _in_hand.pop(job_id, None)


def _do(job: Job, running: _Running) -> None:
    token = _lane_here.set(Lane(job.lane))
    try:
        with heard_by(running.hear):
            result, refusal = _result_or_refusal(job)
        value = result.result if isinstance(result, Reusable) else result
        packed = packing.pack((value, refusal))
        _end(job, Job.State.RUNNING, packed, is_reusable=isinstance(result, Reusable))
    except _Cancelled:
        fail(job, Job.State.RUNNING, CANCELLED)
    except Exception as error:
        problem = failures.for_visitors(error)
        _log.exception("A job failed")
        close_old_connections()  # It may have been the connection.
        if problem:
            _end(job, Job.State.RUNNING, _NOTHING, problem=problem)
        else:
            fail(job, Job.State.RUNNING, BROKEN)
    finally:
        _lane_here.reset(token)


def _result_or_refusal(job: Job) -> tuple[object, Exception | None]:
    try:
        return packing.unpack(job.packed)(), None
    except (InputError, NotFound, PermissionDenied) as refusal:
        return None, refusal


def _end(job: Job, was: str, packed: packing.Packed, **values: object) -> bool:
    ended = {"state": Job.State.ENDED, "heard": time.time()}
    return job.update_if(was, packed=packed.data, pieces=packed.pieces, **ended, **values)


def _name(process_id: int) -> str:
    return f"worker {socket.gethostname()} {process_id}"


def _beat(lanes: Sequence[Lane]) -> None:
    noted = tidied = -float("inf")
    while True:
        try:
            if time.monotonic() - noted > _IDLE_BEAT_SECONDS:
                noted = time.monotonic()
                for lane in lanes:
                    lane.note_worker()
            _report()
            if time.monotonic() - tidied > _TIDY_SECONDS:
                tidied = time.monotonic()
                _forget_old_jobs()
        except Exception as error:  # The database may come back.
            _log.error("The worker cannot report: %s", error)
            close_old_connections()
        time.sleep(_BEAT_SECONDS)


def _report() -> None:
    """Which also finds the jobs that are no longer wanted."""
    for job_id, running in _in_hand.copy().items():
        own = Job.objects.filter(pk=job_id, state=Job.State.RUNNING, worker=_name(os.getpid()))
        step = running.progress
        is_own = own.update(heard=time.time(), step=step.step, share=step.share)
        if running.cancelled_at is None:
            if not is_own or own.filter(is_cancelled=True).exists():
                running.cancelled_at = time.monotonic()
        elif time.monotonic() - running.cancelled_at > _STOP_SECONDS:
            _end_process()


def _end_process() -> None:
    """Nothing else stops a thread. A new process does the other jobs, which are not to blame."""
    others = [job_id for job_id, each in _in_hand.copy().items() if each.cancelled_at is None]
    jobs = Job.objects.filter(pk__in=others, state=Job.State.RUNNING).exclude(lane=Lane.CHANGES)
    jobs.update(state=Job.State.WAITING, queued=0)
    os._exit(0)


def _forget_old_jobs() -> None:
    now = time.time()
    later = Job.objects.filter(subject=OuterRef("subject"), number__gt=OuterRef("number"))
    is_kept = Q(is_reusable=True, heard__gt=now - _KEEP_REUSABLE_SECONDS) & ~Exists(later)
    Job.objects.filter(heard__lt=now - _KEEP_SECONDS).exclude(is_kept).delete()
    packing.drop_pieces(now - _KEEP_SECONDS)
