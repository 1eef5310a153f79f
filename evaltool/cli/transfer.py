"""`import`, `merge` and `export`."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from evaltool.cli.common import (
    encoding_option,
    language_pair_option,
    print_figures,
    progress_shown,
    read_file,
    revision_option,
    storage,
    warn,
    write_file,
)
from evaltool.errors import InputError, counted, quoted
from evaltool.formats.catalogue import (
    WRITERS,
    default_writer_help,
    export_help,
    import_help,
    writer_name_for,
)
from evaltool.formats.options import COLUMN_ROLES, ReadOptions, UnclearColumns
from evaltool.text.tokenize import TOKENIZERS

if TYPE_CHECKING:
    from evaltool.services.transfer.import_orders import ImportOrder

_CONFLICTS_SHOWN = 10

_conflict_option = click.option(
    "--on-conflict",
    type=click.Choice(["both", "keep", "replace", "own"]),
    default="both",
    show_default=True,
    help="Where the new and the stored disagree: keep both, keep the stored, replace it, "
    "or replace only the same evaluator's own score.",
)
_dry_run_option = click.option(
    "--dry-run", is_flag=True, help="Show what would happen, with every conflict; store nothing."
)
_keep_settings_option = click.option(
    "--keep-settings", is_flag=True, help="Do not fill in the settings that DB lacks."
)


def _column_options(command: Callable[..., Any]) -> Callable[..., Any]:
    for role in reversed(COLUMN_ROLES):
        hint = f"A table's {role} column: its heading, its number from 1, or - for none."
        command = click.option(f"--{role}-column", role, metavar="C", help=hint)(command)
    return command


@click.command("import", epilog=import_help())
@click.argument("name", metavar="DB")
@click.argument("paths", metavar="FILE...", nargs=-1, required=True)
@click.option("--tokenize", type=click.Choice(list(TOKENIZERS)), help="For a new database.")
@_conflict_option
@_dry_run_option
@_keep_settings_option
@encoding_option
@click.option(
    "--scale",
    default="",
    metavar="WORST-BEST",
    help="Of a table's scores, as in 0-100 or poor,fair,good.",
)
@click.option("--exact", is_flag=True, help="Keep a table's scores unrounded: 87 of 100 is 8.7.")
@click.option("--reference-system", default="", metavar="NAME", help="It gives references too.")
@click.option("--judged-by", default="", metavar="NAME", help="For scores that name no evaluator.")
@language_pair_option
@click.option("--skip-bad-rows", is_flag=True, help="Store the good rows, and name the others.")
@_column_options
def import_files(
    name: str,
    paths: tuple[str, ...],
    tokenize: str | None,
    on_conflict: str,
    dry_run: bool,
    encoding: str,
    scale: str,
    reference_system: str,
    judged_by: str,
    exact: bool = False,
    language_pair: str = "",
    skip_bad_rows: bool = False,
    keep_settings: bool = False,
    **columns: str | None,
) -> None:
    """Create a database from files, or merge them into it."""
    files = [partial(read_file, path, encoding) for path in paths]
    named = {role: column for role, column in columns.items() if column}
    options = ReadOptions(
        named,
        scale,
        reference_system,
        exact=exact,
        language_pair=language_pair,
        skip_bad_rows=skip_bad_rows,
    )
    with storage():
        from evaltool.services.storage.merging import Choices
        from evaltool.services.transfer.import_orders import ImportOrder

        choices = Choices.for_all(on_conflict, keep_settings)
        _import(
            name, ImportOrder(files, None, options, judged_by, tokenize or "", choices), dry_run
        )


@click.command()
@click.argument("name", metavar="DB")
@click.argument("other", metavar="OTHER_DB")
@_conflict_option
@_dry_run_option
@_keep_settings_option
def merge(
    name: str, other: str, on_conflict: str, dry_run: bool, keep_settings: bool = False
) -> None:
    """Add the content of OTHER_DB to DB. OTHER_DB stays as it is."""
    with storage():
        from evaltool.services.storage import databases
        from evaltool.services.storage.merging import Choices
        from evaltool.services.transfer.import_orders import ImportOrder

        choices = Choices.for_all(on_conflict, keep_settings)
        _import(name, ImportOrder(other=databases.named(other), choices=choices), dry_run)


def _import(name: str, order: "ImportOrder", dry_run: bool) -> None:
    from evaltool.services.storage import databases
    from evaltool.services.transfer import import_orders, importing

    notes: list[str] = []
    database, on_conflict = databases.named_or_unsaved(name), order.choices.default
    try:
        with progress_shown():
            incoming = import_orders.read(database, order, notes)
    except UnclearColumns as error:
        cure = "The options are --source-column, --translation-column, --score-column and so on" + (
            ", or --language-pair." if "language pair" in error.message else "."
        )
        raise InputError(f"{error} {cure}") from error
    warn(notes)
    before = database.revision
    preview_or_store = importing.preview if dry_run else importing.store
    with progress_shown():
        summary = preview_or_store(database, incoming)
    rows = [(kind, f"{count.new} new", f"{count.known} known") for kind, count in summary.rows]
    done = f"Imported into {database.name}, now at revision {database.revision}"
    print_figures("Nothing was stored" if dry_run else done, rows)
    if not dry_run and database.revision == before:
        click.echo("Nothing was new, so this made no revision.")
    warn(summary.notes)
    if summary.corrected:
        scores = counted(summary.corrected, "scores")
        click.echo(f"{'Would correct' if dry_run else 'Corrected'} {scores} from an earlier rule.")
    if summary.gained_spans:
        known = counted(summary.gained_spans, "known judgements")
        click.echo(f"{'Would add' if dry_run else 'Added'} the error spans of {known}.")
    if summary.changes:
        click.echo(f"It {'would have ' * dry_run}{'; '.join(summary.changes)}.")
    if dry_run and any(each.is_made for each in summary.settings):
        click.echo("--keep-settings leaves the settings as they are.")
    if summary.others_ended:
        click.echo(
            f"{'Would end' if dry_run else 'Ended'} {counted(summary.others_ended, 'judgements')} "
            "by other people. --on-conflict own replaces only the same evaluator's."
        )
    if not summary.conflicts:
        return
    click.echo(
        f"{counted(len(summary.conflicts), 'conflicts')}, decided by --on-conflict {on_conflict}:"
    )
    shown = summary.conflicts if dry_run else summary.conflicts[:_CONFLICTS_SHOWN]
    for conflict in shown:
        texts = [text for text in (conflict.subject, conflict.translation) if text]
        subject = " → ".join(quoted(text) for text in texts)
        click.echo(f"  {conflict.kind} {subject}: stored {conflict.old}; new {conflict.new}")
    if rest := len(summary.conflicts) - len(shown):
        click.echo(f"  and {rest:,} more")


@click.command(epilog=export_help())
@click.argument("name", metavar="DB")
@click.option("-o", "--output", metavar="FILE", help="Default: standard output.")
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(WRITERS)),
    help=default_writer_help(),
)
@revision_option
def export(name: str, output: str | None, format_name: str | None, revision: int | None) -> None:
    """Write a database to a file."""
    if str(output).lower().rpartition(".")[2] == "xlsx":
        raise InputError("There is no export as a workbook. Spreadsheets open a .csv file.")
    format_name = format_name or writer_name_for(output or "")
    with storage():
        from evaltool.services.storage import databases
        from evaltool.services.transfer import exporting

        write_file(output, exporting.export(databases.named(name), format_name, revision))
    if leaves_out := WRITERS[format_name].leaves_out:
        click.echo(f"{format_name}: {leaves_out}", err=True)
