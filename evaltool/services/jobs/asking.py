"""Start a job, watch it and cancel it. Watching is also what notices a dead worker."""

import time
from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass
from uuid import UUID

from django.db import IntegrityError, connection, transaction
from django.db.models import QuerySet
from django.utils.crypto import salted_hmac

from evaltool.progress import Progress, announce
from evaltool.services.jobs import packing
from evaltool.services.jobs.lanes import Lane, is_recent
from evaltool.services.jobs.table import ALIAS, Job, Piece
from evaltool.services.jobs.working import CANCELLED, fail, work_on

EXPIRED = "This work is no longer kept. Ask for it again."
DIED = "The worker stopped before it was done, perhaps for want of memory. Try again."
NO_WORKER = "No worker is running any more. Try again."

_REQUEUE_SECONDS = 10
_BRIEF_SECONDS = 2


class JobFailed(Exception):
    """It was cancelled, was lost or met an error. The message is for the user."""


@dataclass(frozen=True)
class Ended:
    job: Job | None

    def result(self) -> object:
        """What the call gave. If it refused, that error is raised here."""
        if self.job is None or self.job.problem:
            raise JobFailed(self.job.problem if self.job else EXPIRED)
        try:
            value, refusal = packing.unpack(self.job.packed)
        except Piece.DoesNotExist:
            raise JobFailed(EXPIRED) from None
        if refusal:
            raise refusal
        return value


def start(
    lane: Lane,
    call: Callable[[], object],
    asker: Hashable = None,
    subject: Hashable = None,
    revision: int | None = None,
) -> UUID:
    """The job that serves this call. It is a new one only if there is none yet.

    Calls are the same if they have one `asker`, and one `subject` or else equal arguments.
    """
    packed = None if subject else packing.pack(call)
    what = repr((asker, packed.data if packed else subject))
    key = salted_hmac("job", what, algorithm="sha256").hexdigest()
    while True:
        latest = _rows().filter(subject=key).order_by("number").last()
        if latest and _serves(latest, revision):
            return latest.id
        packed = packed or packing.pack(call)
        with suppress(IntegrityError), transaction.atomic(ALIAS):
            job = Job.objects.create(
                lane=lane,
                subject=key,
                number=latest.number + 1 if latest else 0,
                revision=revision,
                heard=time.time(),
                packed=packed.data,
                pieces=packed.pieces,
            )
            break
    _state_of_waiting(job)
    return job.id


def state(job_id: UUID) -> Ended | Progress:
    job = _rows().filter(pk=job_id).first()
    if job and job.state == Job.State.RUNNING:
        return _progress(job) or state(job_id)
    if job and job.state == Job.State.WAITING:
        return _state_of_waiting(job) or state(job_id)
    return Ended(Job.objects.filter(pk=job_id).first())


def wait(job_id: UUID, seconds: float) -> Ended | Progress:
    """Announces its steps meanwhile."""
    start, shown = time.monotonic(), None
    while isinstance(now := state(job_id), Progress):
        waited = time.monotonic() - start
        if waited > seconds:
            break
        if now != shown:
            announce(now.step, now.share)
            shown = now
        if waited > _BRIEF_SECONDS and connection.vendor == "postgresql":
            connection.close()  # It has only so many.
        time.sleep(min(0.01 + waited / 30, 0.5))
    return now


def cancel(job_id: UUID) -> None:
    job = _rows().filter(pk=job_id).first()
    if job is None or fail(job, Job.State.WAITING, CANCELLED):
        return
    job.update_if(Job.State.RUNNING, is_cancelled=True)
    if not job.is_change:  # Only its worker knows if a change can still be stopped.
        fail(job, Job.State.RUNNING, CANCELLED)


def _rows() -> QuerySet[Job]:
    return Job.objects.defer("packed", "pieces")


def _serves(job: Job, revision: int | None) -> bool:
    if job.is_cancelled:
        return False
    if job.state == Job.State.ENDED:
        return job.is_reusable and job.revision == revision
    if job.state == Job.State.RUNNING and not _progress(job):
        return _serves(_rows().get(pk=job.pk), revision)
    # One that has not begun will read the newest revision.
    return job.revision == revision or job.state == Job.State.WAITING or job.is_change


def _state_of_waiting(job: Job) -> Progress | None:
    """None if that has ended it."""
    # Behind the job for an earlier revision, so that reloading a page does not fill the worker.
    earlier = _rows().filter(subject=job.subject, state=Job.State.RUNNING, number__lt=job.number)
    if job.number and (progress := next(filter(None, map(_progress, earlier)), None)):
        return progress
    lane, now = Lane(job.lane), time.time()
    if not lane.has_worker():
        fail(job, Job.State.WAITING, NO_WORKER)
        return None
    # Now and then again, since a worker may die just as it takes the job out of the queue.
    if now - job.queued > _REQUEUE_SECONDS and job.update_if(job.state, queued=now, heard=now):
        lane.enqueue(work_on, job.pk)
    return Progress("Waiting for the worker")


def _progress(job: Job) -> Progress | None:
    """Of a running job. None if its worker is dead: it is then set free once, or else fails."""
    if is_recent(job.heard):
        return Progress("Cancelling") if job.is_cancelled else Progress(job.step, job.share)
    # A change is never repeated unasked: it may have been stored at the last moment.
    if job.is_change or job.has_lost_a_worker:
        fail(job, Job.State.RUNNING, CANCELLED if job.is_cancelled else DIED)
    else:
        lost = Job.objects.filter(pk=job.pk, state=Job.State.RUNNING, has_lost_a_worker=False)
        lost.update(state=Job.State.WAITING, has_lost_a_worker=True, queued=0, heard=time.time())
    return None
