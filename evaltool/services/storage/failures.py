"""Says what to do when the database fails, or room or memory runs out.

A fault in evaltool keeps its traceback.
"""

import errno
import sqlite3
import tempfile
import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from django import db
from django.conf import settings

from evaltool.errors import InputError
from evaltool.formats.whole_files import NO_ROOM

_SAFE = "What was saved before is safe, and nothing is stored by half."
NEEDS_UTF8 = (
    "Make one with `createdb --encoding UTF8 --locale C --template template0 NAME`, "
    "and name it in DATABASE_URL."
)
_CURES = {  # By PostgreSQL's SQLSTATE.
    "42501": "The account needs more rights. Make it the owner of the database and of its tables, "
    "or ask for `GRANT CREATE ON SCHEMA public`.",
    "3F000": "The account needs a schema. Ask for `GRANT USAGE, CREATE ON SCHEMA public`.",
    "25006": "The server only reads. Name the primary server in DATABASE_URL.",
    "22P05": f"The database must use UTF-8. {NEEDS_UTF8} Then move with `backup` and `recover`.",
    "53100": f"{_SAFE} Make room on the server’s disk, and try again.",
    "XX001": "It is damaged. Recover a backup into a new database.",
    "XX002": "An index is damaged. Run `REINDEX DATABASE`.",
}
_DAMAGED = ("SQLITE_CORRUPT", "SQLITE_NOTADB")
_SQLITE_HAS_NO_ROOM = ("SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE")


@contextmanager
def explained() -> Iterator[None]:
    """For whoever runs evaltool: the message may name paths and hosts."""
    try:
        yield
    except Exception as error:
        if message := shortage(error):
            raise InputError(message) from error
        if not is_from_database(error) or not (cure := _cure(error)):
            raise
        raise InputError(f"The database cannot be used: {reason(error)}. {cure}") from error


def for_visitors(error: BaseException) -> str | None:
    """For pages and the API, whose details stay in the log. None for a fault in evaltool."""
    if _lacks_memory(error):
        return (
            f"The server has too little memory for this. {_SAFE} Try again with less at once, "
            "or ask its administrator for more memory."
        )
    if _lack_of_room(error):
        return (
            f"The server’s temporary folder is full. {_SAFE} Ask its administrator to make room, "
            "and try again."
        )
    if not (isinstance(error, Exception) and has_cure(error)):
        return None
    if is_disk_full(error):
        return (
            f"The database cannot be used just now, since a disk is full. {_SAFE} Ask the "
            "server’s administrator to make room, and try again."
        )
    return (
        f"The database cannot be used just now. {_SAFE} Try again in a moment. If it lasts, "
        "the server’s log has the cause."
    )


def shortage(error: BaseException) -> str | None:
    """What to do, if memory or the temporary folder ran out. Needs no Django set-up."""
    if _lacks_memory(error):
        return (
            f"There is too little memory for this. {_SAFE} Close other programs, split the "
            "files, or use a machine with more memory."
        )
    if cause := _lack_of_room(error):
        return no_temporary_room(str(cause.strerror))
    return None


def no_temporary_room(why: str) -> str:
    folder = f" ({tempfile.tempdir})" if tempfile.tempdir else ""
    return (
        f"The temporary folder{folder} is full: {why}. {_SAFE} Make room there, or set TMPDIR "
        "to a folder on another disk."
    )


def is_disk_full(error: BaseException) -> bool:
    """Of an error of the database."""
    first = _first(error)
    name = getattr(first, "sqlite_errorname", "")
    return name in _SQLITE_HAS_NO_ROOM or getattr(first, "sqlstate", "") == "53100"


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    """Tidying up after a shortage may fail too. What users were to see needs no explaining."""
    while error and not isinstance(error, InputError):
        yield error
        error = error.__cause__ or error.__context__


def _lacks_memory(error: BaseException) -> bool:
    lacks = any(
        isinstance(each, MemoryError)
        or (isinstance(each, OSError) and each.errno == errno.ENOMEM)
        or (isinstance(each, ImportError) and "failed to map segment" in str(each))
        for each in _causes(error)
    )
    if lacks:  # The frames still hold all that was read, and answering takes memory too.
        for each in _causes(error):
            traceback.clear_frames(each.__traceback__)
    return lacks


def _lack_of_room(error: BaseException) -> OSError | None:
    """Every other file that evaltool writes explains its own failure."""
    for each in _causes(error):
        if isinstance(each, OSError) and (
            each.errno in NO_ROOM or "No usable temporary directory" in str(each)
        ):
            return each
    return None


def has_cure(error: Exception) -> bool:
    return is_from_database(error) and bool(_cure(error))


def is_from_database(error: BaseException) -> bool:
    """COPY, backups and the worker's queue use a driver without Django."""
    return isinstance(error, db.Error | sqlite3.Error | db.connection.Database.Error)  # type: ignore[attr-defined]


def reason(error: BaseException) -> str:
    """In the database's words, without the statement."""
    return str(_first(error)).partition("\n")[0].rstrip(".")


def _first(error: BaseException) -> BaseException:
    """Tidying up on a broken connection fails too, which hides why it broke."""
    earlier = error.__cause__ or error.__context__
    return _first(earlier) if earlier and is_from_database(earlier) else error


def _cure(error: Exception) -> str | None:
    first = _first(error)
    if isinstance(first, sqlite3.Error):
        if getattr(first, "sqlite_errorname", "").startswith(_DAMAGED):
            return _cure_of_damage(is_main_file=isinstance(error, db.Error))
        if isinstance(first, sqlite3.OperationalError):
            return (
                f"Check that EVALTOOL_HOME ({settings.HOME}) is on a local disk with room, "
                "that you may write there, and that the temporary folder has room too."
            )
        return None
    if cure := _CURES.get(getattr(first, "sqlstate", "")):
        return cure
    if isinstance(first, db.connection.Database.OperationalError):  # type: ignore[attr-defined]
        return "Check DATABASE_URL and the server, and try again. Nothing is stored by half."
    return None


def _cure_of_damage(is_main_file: bool) -> str:
    if not is_main_file:
        return f"Stop evaltool, and delete the worker’s files `*.jobs*` in {settings.HOME}."
    return (
        f"{db.connection.settings_dict['NAME']} is damaged or cut short. Keep it, point "
        "EVALTOOL_HOME at a new folder, and run `evaltool recover` with your last backup."
    )
