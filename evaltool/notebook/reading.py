"""Read a file, or a database of the installation."""

import os
import subprocess
import sys
import warnings
from collections.abc import Mapping
from pathlib import Path

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.options import ReadOptions
from evaltool.formats.paths import read_path
from evaltool.formats.reading import read_collection
from evaltool.notebook.database import Database


def read_file(
    path: str | os.PathLike[str],
    *,
    tokenizer: str = "",
    columns: Mapping[str, str | int] | None = None,
    scale: str = "",
    exact: bool = False,
    reference_system: str = "",
    encoding: str = "",
    language_pair: str = "",
    skip_bad_rows: bool = False,
) -> Database:
    """Read an XML export or a ratings file, and return it as a Database. Nothing is stored.

    tokenizer: "words" or "none", for distances and mWER. Default: the file's, or else "words".
    columns: a table's heading or column number for a role, such as {"score": "adequacy"}.
    scale: that of a table's scores, such as "0-100". Default: 0 to 10.
    exact: keep the scores unrounded, so that 87 of 100 is 8.7.
    reference_system: the system whose translations are also supplied references.
    encoding: the file's. Default: detected.
    language_pair: the one to read, of a file with several, such as "en-de".
    skip_bad_rows: leave them out with a warning, instead of refusing the file.

    Raises InputError for a file that cannot be used, and warns of what is doubtful in it.
    """
    file = read_path(Path(path).expanduser(), os.fspath(path), encoding)
    headings = {role: str(column) for role, column in (columns or {}).items()}
    options = ReadOptions(
        columns=headings,
        scale=scale,
        reference_system=reference_system,
        exact=exact,
        language_pair=language_pair,
        skip_bad_rows=skip_bad_rows,
    )
    return _read(file, options, tokenizer)


def read_database(name: str, *, revision: int | None = None, tokenizer: str = "") -> Database:
    """Return a copy of the database that `evaltool list` shows under this name.

    revision: the database as it was then. Default: as it is now.
    tokenizer: "words" or "none", for distances and mWER. Default: the database's.

    EVALTOOL_HOME and DATABASE_URL choose the installation, as they do for the commands. No server
    needs to run. Raises InputError if there is no such database or revision.
    """
    # In a process of its own: Django refuses queries under Jupyter's event loop, and would
    # change the caller's time zone and logging, and clash with a Django project of theirs.
    command = [sys.executable, "-m", "evaltool", "export"]
    if revision is not None:
        command.append(f"--revision={revision}")
    environment = os.environ | {
        "DJANGO_SETTINGS_MODULE": "evaltool.settings",
        "PYTHONIOENCODING": "utf-8",
    }
    export = subprocess.run([*command, "--", name], capture_output=True, env=environment)
    if export.returncode:
        message = export.stderr.decode("utf-8", "replace").strip()
        stopped = "Reading the database was stopped, perhaps for want of memory. Try again."
        raise InputError(message.removeprefix("Error: ") or stopped)
    return _read(InputFile(name, export.stdout), ReadOptions(), tokenizer)


def _read(file: InputFile, options: ReadOptions, tokenizer: str) -> Database:
    notes: list[str] = []
    collections = read_collection([file], notes, options)
    if len(collections) != 1:
        raise InputError(
            f"It has {len(collections)} test sets. Add it to a database with `evaltool import`, "
            "and read that with `read_database`.",
            file.name,
        )
    for note in dict.fromkeys(notes):
        warnings.warn(note, stacklevel=3)
    return Database(collections[0], tokenizer)
