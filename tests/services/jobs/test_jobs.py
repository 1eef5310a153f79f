"""The test plays the worker, one job at a time."""

import errno
import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connections, transaction

from evaltool.progress import Progress, announce, heard_by
from evaltool.services.editing import managing
from evaltool.services.jobs import asking, lanes, working
from evaltool.services.jobs.calling import Worker
from evaltool.services.jobs.lanes import Lane
from evaltool.services.jobs.table import Job, Piece
from tests.helpers import source, store

done, meanwhile = [], []


class Killed(BaseException):
    pass


@pytest.fixture(autouse=True)
def empty_lanes(busy_worker):
    yield
    for each in (done, meanwhile):
        each.clear()


def shout(upload):
    announce("Shouting", 0.5)
    working._report()
    while meanwhile:
        meanwhile.pop(0)()
    announce("Storing")
    done.append(upload.read().upper())
    return done[-1]


def shout_for_all():
    return working.Reusable(shout(SimpleUploadedFile("file", b"hi")))


def ask(revision=1, lane=Lane.ANALYSES):
    if lane is Lane.CHANGES:
        return asking.start(lane, partial(shout, SimpleUploadedFile("file", b"hello")))
    return asking.start(lane, shout_for_all, subject=lane, revision=revision)


def work(job):
    """Gives its result, or why it has none."""
    asking.state(job)
    huey = Lane(Job.objects.get(pk=job).lane).huey
    while task := huey.dequeue():
        huey.execute(task)
    try:
        return asking.state(job).result()
    except asking.JobFailed as problem:
        return str(problem)


def die(job):
    def kill():
        raise Killed

    meanwhile.append(kill)
    with pytest.raises(Killed):
        work(job)
    working.note_end(os.getpid())


def test_work_is_done_once_for_a_revision_however_many_ask():
    def in_a_thread(revision):
        try:
            return ask(revision)
        finally:
            connections.close_all()

    with ThreadPoolExecutor(8) as pool:
        [job] = set(pool.map(in_a_thread, [1] * 16))
    assert work(job) == b"HI"
    assert ask() == job
    assert len(done) == 1
    work(ask(revision=2))
    assert len(done) == 2


def test_later_revisions_share_one_job_behind_the_running_one():
    first, later, seen = ask(), set(), []

    def reload():
        later.update(ask(revision) for revision in (2, 3, 4))
        seen.extend([*map(asking.state, later), Lane.ANALYSES.huey.pending_count()])

    meanwhile.append(reload)
    work(first)
    assert seen == [Progress("Shouting", 0.5), 0]
    assert first not in later
    work(*later)
    assert len(done) == 2


def test_the_same_change_sent_twice_is_made_once_and_its_input_is_not_kept():
    job = ask(lane=Lane.CHANGES)
    assert ask(lane=Lane.CHANGES) == job
    meanwhile.append(lambda: done.append(ask(lane=Lane.CHANGES)))
    work(job)
    assert done == [job, b"HELLO"]
    work(ask(lane=Lane.CHANGES))  # Once it has ended, asking again is another wish.
    assert len(done) == 3
    assert not Piece.objects.exists()


def test_an_input_stays_for_another_job_that_waits_with_it():
    call = partial(shout, SimpleUploadedFile("file", b"hello"))
    jobs = [asking.start(Lane.CHANGES, call, asker) for asker in ("anna", "ben")]
    Piece.objects.update(used=0)
    assert list(map(work, jobs)) == [b"HELLO"] * 2 == done


@pytest.mark.parametrize("lane", Lane)
def test_cancelled_work_stops_and_can_be_asked_for_again(lane):
    waiting = ask(lane=lane)
    asking.cancel(waiting)
    assert work(waiting) == "Cancelled."
    running = ask(lane=lane)
    meanwhile.extend([lambda: asking.cancel(running), working._report])
    assert work(running).startswith("Cancelled.")
    assert not done
    assert work(ask(lane=lane)) == done[0]


def test_work_that_ignores_a_cancel_ends_its_process_and_frees_the_other_jobs(monkeypatch):
    stubborn, other, exits = ask(), ask(lane=Lane.PAGES), []
    monkeypatch.setattr(working, "_STOP_SECONDS", -1)
    monkeypatch.setattr(os, "_exit", lambda _: exits.append(Job.objects.get(pk=other).state))
    meanwhile.extend([lambda: work(stubborn), lambda: asking.cancel(stubborn)])
    meanwhile.extend([working._report] * 2)
    Lane.PAGES.huey.execute(Lane.PAGES.huey.dequeue())
    assert exits == ["waiting"]


def test_a_change_that_is_cancelled_too_late_says_that_it_was_made():
    job = ask(lane=Lane.CHANGES)
    meanwhile.append(lambda: asking.cancel(job))
    assert work(job) == b"HELLO"


@pytest.mark.parametrize(("deaths", "outcome"), [(1, b"HI"), (2, asking.DIED)])
def test_figures_outlive_one_worker_but_not_two(deaths, outcome):
    job = ask()
    for _ in range(deaths):
        die(job)
    assert work(job) == outcome


def test_a_dead_workers_change_is_reported_and_not_repeated():
    job = ask(lane=Lane.CHANGES)
    die(job)
    assert work(job).startswith(asking.DIED)
    assert not done


def test_a_job_that_the_queue_has_lost_is_queued_again(monkeypatch):
    job = ask()
    assert job and Lane.ANALYSES.huey.dequeue()
    monkeypatch.setattr(asking, "_REQUEUE_SECONDS", -1)
    assert work(job) == b"HI"


def test_nobody_waits_for_a_worker_that_has_fallen_silent(monkeypatch):
    job = ask()
    meanwhile.append(lambda: monkeypatch.setattr(lanes, "SILENCE_SECONDS", 0))
    meanwhile.append(lambda: asking.state(job))
    assert work(job) == asking.NO_WORKER


def long_result():
    return working.Reusable(b"x" * 10_000)


def test_an_old_job_leaves_nothing_behind(monkeypatch):
    job = asking.start(Lane.PAGES, long_result)
    work(job)
    monkeypatch.setattr(working, "_KEEP_SECONDS", -1)
    working._forget_old_jobs()
    assert work(job) == b"x" * 10_000  # It can still be reused.
    monkeypatch.setattr(working, "_KEEP_REUSABLE_SECONDS", -1)
    working._forget_old_jobs()
    assert not (Job.objects.exists() or Piece.objects.exists())
    with pytest.raises(asking.JobFailed, match="no longer kept"):
        asking.state(job).result()


def name_of(database):
    return database.name


def test_a_database_arrives_as_it_is_when_the_job_begins():
    database, _ = store(source("s"))
    job = asking.start(Lane.PAGES, partial(name_of, database))
    managing.rename_database(database, "renamed", None)
    assert work(job) == "renamed"


def test_any_code_can_call_a_service_in_the_worker(worker):
    database, steps = store(source("s"))[0], []
    with heard_by(lambda step, _: steps.append(step)):
        Worker().change(managing.rename_database, database, name="renamed", actor=None)
    assert (database.name, Worker().compute(name_of, database)) == ("db", "renamed")
    assert worker == [("changes", "rename_database"), ("pages", "name_of")]
    assert set(steps) <= {"Waiting for the worker", "Working"}


def change_within_a_change(database):
    return Worker().change(name_of, database)


def test_a_call_that_would_wait_for_its_caller_runs_at_once(worker):
    database, _ = store(source("s"))
    assert Worker().change(change_within_a_change, database) == "db"
    with transaction.atomic():
        assert Worker().change(name_of, database) == "db"
    assert worker == [("changes", "change_within_a_change")]


def fail_with(error):
    raise error


@pytest.mark.parametrize(
    ("error", "told"),
    [
        (MemoryError(), "too little memory"),
        (OSError(errno.ENOSPC, "No space left"), "temporary folder is full"),
        (RuntimeError("private"), working.BROKEN),
    ],
)
def test_a_failure_is_told_with_its_cure_and_without_its_details(worker, error, told):
    with pytest.raises(asking.JobFailed, match=told) as caught:
        Worker().change(fail_with, error)
    assert "private" not in str(caught.value)
