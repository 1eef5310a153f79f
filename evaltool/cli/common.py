"""What the commands share: options, files, output and the start of Django."""

import gc
import json
import os
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from evaltool.cli import output
from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.paths import read_path, read_stream
from evaltool.progress import heard_by

_LONG_SECONDS = 2

COUNT = click.IntRange(0, 10**9)
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")
encoding_option = click.option(
    "--encoding", default="", metavar="NAME", help="The files' encoding. Default: detected."
)
language_pair_option = click.option(
    "--language-pair", default="", metavar="PAIR", help="Of a file with several, as in en-de."
)
revision_option = click.option(
    "--revision", type=int, metavar="N", help="The database as it was at this revision."
)


class Share(click.FloatRange):
    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> float:
        if str(value).lower().lstrip("+-") == "nan":  # Which no range check catches.
            self.fail("Give a number.", param, ctx)
        return float(super().convert(value, param, ctx))


precision_option = click.option(
    "--precision",
    type=Share(0, 100, min_open=True),
    metavar="P",
    help="Stop at ±P points of SSER.",
)


def collect_garbage_seldom() -> None:
    """Records come by the million and hold no cycles, yet Python would search them very often."""
    gc.set_threshold(50_000)


@contextmanager
def storage(migrated: bool = True) -> Iterator[None]:
    """Start Django on migrated tables. Services can be imported only inside this block."""
    import django

    collect_garbage_seldom()
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "evaltool.settings")
    try:
        django.setup()
    except OSError as error:
        raise InputError(
            f"{error.strerror}. Set EVALTOOL_HOME to a folder you can write to.", error.filename
        ) from error
    from evaltool.services.storage import failures, installation

    with failures.explained():
        if migrated:
            installation.migrate()
        yield


def read_file(path: str, encoding: str = "") -> InputFile:
    if path == "-":
        return read_stream(sys.stdin.buffer, "stdin", encoding)
    if not path:  # An unset variable in a script, which must not mean the current folder.
        raise InputError("A file’s name is empty. Check the command.")
    return read_path(Path(path), click.format_filename(path), encoding)


def write_file(path: str | None, data: bytes) -> None:
    """All of it or nothing. None and "-" are standard output."""
    from evaltool.formats.whole_files import write_path

    if path is None or path == "-":
        output.write(data)
    else:
        write_path(Path(path), data)


@contextmanager
def progress_shown() -> Iterator[None]:
    """A live line in a terminal. Elsewhere, a line for each step once the work has proved long."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.text import Text

        with (
            Console(stderr=True).status("Working") as status,
            heard_by(lambda step, share: status.update(Text(_described(step, share)))),
        ):
            yield
        return
    start = time.monotonic()

    def log(step: str, share: float | None) -> None:
        if time.monotonic() - start > _LONG_SECONDS:
            click.echo(_described(step, share), err=True)

    with heard_by(log):
        yield


def _described(step: str, share: float | None) -> str:
    return f"{step}…" if share is None else f"{step}: {share:.0%}"


def warn(notes: Iterable[str]) -> None:
    for note in dict.fromkeys(notes):
        click.echo(f"Warning: {note}", err=True)


def print_json(value: Any) -> None:
    click.echo(json.dumps(value, indent=2, allow_nan=False))


def print_figures(title: str, rows: Iterable[tuple[str, str, str]]) -> None:
    """Each figure's name, value and explanation."""
    from rich.console import Console
    from rich.table import Column, Table

    table = Table("", Column(justify="right"), Column(style="dim"), box=None, show_header=False)
    for row in rows:
        table.add_row(*row)
    console = Console(markup=False, emoji=False, highlight=False)
    console.print(title, style="bold")
    console.print(table)


def print_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Aligned columns. No cell is cut or wrapped, so that the output can be searched."""
    table = [headings, *rows]
    columns = list(zip(*table, strict=True))
    widths = [max(map(len, column)) for column in columns]
    numeric = [all(cell[:1] in "0123456789-–" for cell in column[1:]) for column in columns]
    for index, row in enumerate(table):
        cells = zip(row, widths, numeric, strict=True)
        padded = [
            cell.rjust(width) if is_numeric else cell.ljust(width)
            for cell, width, is_numeric in cells
        ]
        click.secho("  ".join(padded).rstrip(), bold=index == 0)


def number(value: float | None, digits: int = 2) -> str:
    return "–" if value is None else f"{value:.{digits}f}"
