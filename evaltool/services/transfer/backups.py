"""The whole installation as one SQLite file, whichever database it runs on."""

import os
import sqlite3
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

from django.apps import apps
from django.contrib.auth.models import User
from django.core.management.color import no_style
from django.db import DEFAULT_DB_ALIAS, connection, connections, transaction

from evaltool.errors import InputError
from evaltool.formats.whole_files import drafted, not_written
from evaltool.models import Database, Target, Upload
from evaltool.progress import announce
from evaltool.services.storage import failures, installation, sql
from evaltool.services.storage.sql import BATCH

_FILE = "file"  # The alias of the connection to a backup.


def back_up(path: Path) -> None:
    """One consistent state, while the site keeps running. The file appears whole or not at all."""
    if path.exists():
        raise InputError("It exists already. Choose another name, or remove it.", str(path))
    try:
        with drafted(path, 0o600) as draft:  # It holds the digests of passwords.
            if connection.vendor == "sqlite":
                _snapshot(Path(connection.settings_dict["NAME"]), draft)
            else:
                with _opened(draft), transaction.atomic(), connection.cursor() as cursor:
                    cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                    _copy(DEFAULT_DB_ALIAS, _FILE)
    except OSError as error:
        raise not_written(error, str(path)) from error
    except Exception as error:
        if not failures.is_from_database(error):
            raise
        raise InputError(
            f"No backup was written: {failures.reason(error)}. Check that its disk has room, "
            "and that the database is whole and can be read.",
            str(path),
        ) from error


def recover(path: Path) -> None:
    """Fill an empty installation from a backup, or from another installation's SQLite file."""
    if User.objects.exists() or Database.objects.exists():
        raise InputError(
            "This installation is not empty. Point EVALTOOL_HOME or DATABASE_URL at a new one."
        )
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "copy")  # Migrating must not change the backup.
        try:
            _snapshot(path, copy)
        except sqlite3.Error as error:
            if failures.is_disk_full(error):
                raise InputError(failures.no_temporary_room(str(error))) from error
            message = f"It cannot be read ({error}). Give a file that `evaltool backup` wrote."
            raise InputError(message, str(path)) from error
        with _opened(copy, str(path)), transaction.atomic():
            _copy(_FILE, DEFAULT_DB_ALIAS)
            for database in Database.objects.all():
                Database.objects.filter(pk=database.pk).update(key=uuid.uuid4())
            sql.note_growth(Target.objects.count())


def _snapshot(origin: Path, copy: Path) -> None:
    address = read_only_address(origin)
    with closing(sqlite3.connect(address, uri=True)) as live, closing(sqlite3.connect(copy)) as new:
        live.execute("SELECT revision FROM evaltool_database")  # Fails for any other file.
        # The copy starts in WAL mode, which then needs no shared memory. A network drive has none.
        new.execute("PRAGMA locking_mode=EXCLUSIVE")
        live.backup(new)
        new.execute("PRAGMA journal_mode=DELETE")
        if new.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
            raise sqlite3.DatabaseError("the database is damaged")


def read_only_address(path: PurePath) -> str:
    """Not `as_uri`, which gives a Windows network path a host. SQLite refuses that."""
    return f"file:{quote(os.fsencode(path), safe='')}?mode=ro"


@contextmanager
def _opened(path: Path, name: str = "") -> Iterator[None]:
    settings: Any = {"ENGINE": "django.db.backends.sqlite3", "NAME": path}
    connections.settings[_FILE] = connections.configure_settings({DEFAULT_DB_ALIAS: settings})[
        DEFAULT_DB_ALIAS
    ]
    try:
        if installation.is_from_later_version(connections[_FILE]):
            raise InputError("A newer evaltool wrote it. Upgrade this one.", name)
        installation.update_tables(_FILE)
        yield
    finally:
        connections[_FILE].close()
        del connections[_FILE], connections.settings[_FILE]


def _copy(origin: str, destination: str) -> None:
    """Sessions, failed sign-ins and waiting uploads are left behind."""
    models: list[Any] = [
        User,
        *(m for m in apps.get_app_config("evaltool").get_models() if m is not Upload),
    ]
    with transaction.atomic(destination), connections[destination].cursor() as cursor:
        for done, model in enumerate(models):
            announce("Copying", done / len(models))
            rows = rest = model.objects.using(origin).order_by("pk")
            while batch := list(rest[:BATCH]):
                rest = rows.filter(pk__gt=batch[-1].pk)
                model.objects.using(destination).bulk_create(batch)
        for statement in connections[destination].ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)
