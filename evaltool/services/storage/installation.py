"""Bring the tables up to date before a command uses them."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache

from django.apps import apps
from django.conf import settings
from django.core.management import call_command
from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from evaltool.errors import InputError
from evaltool.services.storage import failures, sql

_APP = "evaltool"
_ADVISORY_LOCK = 0x6576616C  # Any number that all processes agree on.


def migrate() -> None:
    refuse_later_version(connection)
    executor = MigrationExecutor(connection)
    if not executor.loader.applied_migrations:  # Or else its data could not be backed up.
        _check_encoding()
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        with _one_process_at_a_time():
            update_tables(DEFAULT_DB_ALIAS)


def refuse_later_version(stored: BaseDatabaseWrapper) -> None:
    if is_from_later_version(stored):
        raise InputError(
            "A newer evaltool has changed this database, and this one could damage it. "
            "Upgrade evaltool. To go back instead, point EVALTOOL_HOME or DATABASE_URL at a "
            "new installation, and run `evaltool recover` with a backup from before the upgrade.",
            str(stored.settings_dict["NAME"]),
        )


def is_from_later_version(stored: BaseDatabaseWrapper) -> bool:
    recorder = MigrationRecorder(stored)
    unknown = recorder.migration_qs.filter(app=_APP).exclude(name__in=_known_migrations())
    return recorder.has_table() and unknown.exists()


@cache
def _known_migrations() -> list[str]:
    return [name for app, name in MigrationLoader(None).disk_migrations if app == _APP]


def update_tables(alias: str) -> None:
    executor = MigrationExecutor(connections[alias])
    if not any(app == _APP for app, _ in executor.loader.applied_migrations):
        _create_tables(executor)
    call_command("migrate", database=alias, verbosity=0, interactive=False)


def _create_tables(executor: MigrationExecutor) -> None:
    """Straight from the models. Going through every migration takes seconds longer."""
    graph = executor.loader.graph
    executor.migrate([leaf for leaf in graph.leaf_nodes() if leaf[0] != _APP])
    with executor.connection.schema_editor() as editor:  # One transaction.
        for model in apps.get_app_config(_APP).get_models():
            editor.create_model(model)
        for app, name in sorted(graph.nodes):
            if app == _APP:
                executor.recorder.record_applied(app, name)


def _check_encoding() -> None:
    if connection.vendor == "postgresql":
        [(encoding,)] = sql.execute("SHOW server_encoding")
        if encoding != "UTF8":
            raise InputError(f"The database uses {encoding}, not UTF-8. {failures.NEEDS_UTF8}")


@contextmanager
def _one_process_at_a_time() -> Iterator[None]:
    if connection.vendor == "postgresql":
        # Behind a pool such as PgBouncer, only a transaction can hold a lock.
        with closing(connection.copy()) as holder:
            holder.set_autocommit(False)
            holder.cursor().execute("SELECT pg_advisory_xact_lock(%s)", [_ADVISORY_LOCK])
            yield
        return
    # An empty SQLite file is a lock that works on every system and dies with its process.
    with closing(sqlite3.connect(settings.HOME / "migration.lock", timeout=600)) as lock:
        lock.execute("BEGIN EXCLUSIVE")
        yield
