"""Whether the site could store a judgement or an upload now. No check waits for a lock."""

import shutil
import sys
import tempfile
import time
from functools import lru_cache
from pathlib import Path

from django.conf import settings
from django.db import DatabaseError, connection, transaction

from evaltool.services.storage import failures, installation, sql

_LEAST_FREE_BYTES = 2**20
_TRIAL_SECONDS = 10
_FULL = "The disk of the database is full, or cannot be written to."


def problem() -> str | None:
    """In words for anybody, and so without paths."""
    try:
        if installation.is_from_later_version(connection):
            return "A later version of evaltool has changed the database. Upgrade this one."
        if connection.vendor == "postgresql":
            _try_postgresql(int(time.monotonic() / _TRIAL_SECONDS))
    except DatabaseError as error:
        if failures.is_disk_full(error):
            return _FULL
        return "The database does not answer, or takes no changes."
    if connection.vendor == "sqlite" and not (_has_room(settings.HOME) and _may_grow()):
        return _FULL
    if not _has_room(None):
        return "The temporary folder is full, or cannot be written to."
    return None


def _has_room(folder: Path | None) -> bool:
    """None is the temporary folder. Only writing shows a quota, or a disk that only reads."""
    try:
        with tempfile.TemporaryFile(dir=folder) as file:
            file.write(bytes(8192))
        return shutil.disk_usage(folder or tempfile.gettempdir()).free >= _LEAST_FREE_BYTES
    except OSError:
        return False


def _may_grow() -> bool:
    """Whether SQLite's files are well below the limit on a file's size, as `ulimit -f` sets it."""
    if sys.platform == "win32":
        return True
    import resource

    limit = resource.getrlimit(resource.RLIMIT_FSIZE)[0]
    if limit == resource.RLIM_INFINITY:
        return True
    files = (Path(f"{connection.settings_dict['NAME']}{ending}") for ending in ("", "-wal"))
    return all(each.stat().st_size + _LEAST_FREE_BYTES <= limit for each in files if each.exists())


@lru_cache(maxsize=1)
def _try_postgresql(period: int) -> None:
    """It tells no free space, but a new table takes some. A success holds for its period."""
    [(may,)] = sql.execute("SELECT has_database_privilege(current_database(), 'TEMP')")
    if may:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("CREATE TEMPORARY TABLE evaltool_health AS SELECT 1 AS one")
            transaction.set_rollback(True)
