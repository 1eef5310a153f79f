import json
import os
import shutil
import time
from itertools import count
from pathlib import Path
from threading import Event, Thread
from types import SimpleNamespace

import pytest
from django.core.handlers.wsgi import WSGIHandler
from django.db import connections
from hypothesis import HealthCheck, settings

from evaltool.models import Role
from evaltool.services.jobs import packing, table
from evaltool.services.jobs.lanes import Lane
from evaltool.services.storage import databases
from evaltool.services.tasks import planning
from evaltool.services.transfer import importing

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=60,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parent.parent


def pytest_collection_modifyitems(items):
    """The longest tests start first, or the other processes would wait for them at the end."""
    items.sort(key=lambda item: item.path.name != "test_any_sequence.py")


def skip_unless_ci(reason):
    if os.environ.get("CI"):
        pytest.fail(f"CI must not skip this test: {reason}")
    pytest.skip(reason)


def find_program(name, *commands):
    """The path of a program that browser tests need: the one named by its variable, or on PATH."""
    variable = f"EVALTOOL_TEST_{name.upper()}"
    named = os.environ.get(variable)
    found = next(filter(None, map(shutil.which, [named] if named else commands)), None)
    if not found:
        skip_unless_ci(f"browser tests left out: install {name} or set {variable}")
    return found


@pytest.fixture(scope="session")
def shared_data():
    folder = Path(os.environ.get("EVALTOOL_TEST_DATA", ROOT.parent / "shared" / "data"))
    if not (folder / "expected.json").is_file():
        skip_unless_ci("public test data not found: set EVALTOOL_TEST_DATA to its folder")
    return folder.resolve()


@pytest.fixture(scope="session")
def expected(shared_data):
    return json.loads((shared_data / "expected.json").read_text(encoding="utf-8"))


@pytest.fixture(autouse=True)
def seeded_queues(monkeypatch):
    seeds = count()
    monkeypatch.setattr(planning, "secrets", SimpleNamespace(randbelow=lambda _: next(seeds)))


@pytest.fixture
def owner(django_user_model):
    """The first account, which owns every database."""
    return django_user_model.objects.create_superuser("owner", password="a long password")


@pytest.fixture
def demo(db):
    importing.load_demo()
    return databases.named("demo")


@pytest.fixture
def member(django_user_model):
    """Makes an account with a role in a database."""

    def make(database, name, role=Role.EVALUATOR):
        account = django_user_model.objects.create_user(name, password="a long password")
        database.memberships.create(account=account, role=role)
        return account

    return make


@pytest.fixture
def signed_in(client, owner):
    client.force_login(owner)
    return client


@pytest.fixture
def session_cookie(signed_in, settings):
    """Signs the owner in to a browser."""
    name = settings.SESSION_COOKIE_NAME
    return {"name": name, "value": signed_in.cookies[name].value}


@pytest.fixture
def busy_worker(transactional_db):
    """One has been heard, but does nothing unless the test does it."""
    table.create_tables()
    for lane in Lane:
        lane.note_worker()
    yield
    for lane in Lane:
        lane.huey.flush()
    for model in (table.Job, table.Piece):
        model.objects.all().delete()


@pytest.fixture
def worker(busy_worker):
    """A thread for each lane. Gives the lane and the function of each job that they have done."""
    called, over = [], Event()

    def work(lane):
        while not over.wait(0.005):
            if task := lane.huey.dequeue():
                for job in table.Job.objects.filter(pk=task.args[1], state="waiting"):
                    called.append((lane.value, packing.unpack(job.packed).func.__name__))
                lane.huey.execute(task)
        connections.close_all()

    threads = [Thread(target=work, args=(lane,)) for lane in Lane]
    for thread in threads:
        thread.start()
    yield called
    over.set()
    for thread in threads:
        thread.join()


@pytest.fixture
def idle_at_the_end(live_server, transactional_db, monkeypatch):
    """A closed page's panels are still being computed, and must not meet the emptying of tables."""
    working, respond = [], WSGIHandler.get_response

    def counted(handler, request):
        working.append(request)
        try:
            return respond(handler, request)
        finally:
            working.remove(request)

    monkeypatch.setattr(WSGIHandler, "get_response", counted)
    yield
    quiet, deadline = 0, time.monotonic() + 60
    while quiet < 3 and time.monotonic() < deadline:
        time.sleep(0.05)
        quiet = 0 if working else quiet + 1
