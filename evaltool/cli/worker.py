"""`worker`, and the processes that it and `serve` keep running."""

import multiprocessing
import os
import signal
import sys
import time
from contextlib import suppress
from threading import Thread, Timer

import click

from evaltool.cli.common import collect_garbage_seldom, storage

_PAUSE_SECONDS = 1


@click.command()
def worker() -> None:
    """Do long work for the site, beside the worker that `serve` has."""
    with storage():
        keepers = start_worker()
    click.echo("The worker is running (Ctrl+C stops it)")
    while any(keeper.is_alive() for keeper in keepers):
        time.sleep(_PAUSE_SECONDS)  # On Windows, Ctrl+C would not interrupt a join.


def start_worker() -> list[Thread]:
    """Its processes end with this one, however this one ends."""
    from evaltool.services.jobs.lanes import PROCESSES, Lane
    from evaltool.services.jobs.table import create_tables

    create_tables()
    for lane in Lane:
        lane.note_worker()  # So that the first requests wait for it.
    keepers = [Thread(target=_keep_running, args=(name,), daemon=True) for name in PROCESSES]
    for keeper in keepers:
        keeper.start()
    return keepers


def _keep_running(name: str) -> None:
    while True:
        process = multiprocessing.get_context("spawn").Process(
            target=_work, args=(name,), daemon=True
        )
        process.start()
        process.join()
        _note_end(process.pid or 0)
        time.sleep(_PAUSE_SECONDS)


def _work(name: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # No traceback for Ctrl+C while it starts.
    Thread(target=_end_with_parent, daemon=True).start()
    os.environ["EVALTOOL_ALLOWED_HOSTS"] = "*"  # The web process has checked the host.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Leaves the other cores to the site.
    import django

    collect_garbage_seldom()
    django.setup()
    from evaltool.services.jobs import lanes, working

    working.run(lanes.PROCESSES[name])


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    Timer(_PAUSE_SECONDS, os._exit, [0]).start()  # Even if the database does not answer.
    if "evaltool.services.jobs.working" in sys.modules:  # Or else it has no jobs yet.
        _note_end(os.getpid())
    os._exit(0)


def _note_end(process_id: int) -> None:
    from django.db import connections

    from evaltool.services.jobs import working

    with suppress(Exception):  # Then its silence will tell.
        working.note_end(process_id)
    connections.close_all()
