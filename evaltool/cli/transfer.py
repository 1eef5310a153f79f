"""`import` and `export`."""

from dataclasses import replace

import click

from evaltool.cli.common import (
    encoding_option,
    print_figures,
    read_file,
    revision_option,
    storage,
    warn,
    write_file,
)
from evaltool.formats.writing import WRITERS
from evaltool.text.tokenize import TOKENIZERS


@click.command("import")
@click.argument("name", metavar="DB")
@click.argument("paths", metavar="FILE...", nargs=-1, required=True)
@click.option("--tokenize", type=click.Choice(list(TOKENIZERS)), help="For a new database.")
@click.option(
    "--on-conflict",
    type=click.Choice(["both", "keep", "replace"]),
    default="both",
    show_default=True,
    help="Where file and database disagree: keep both, keep the stored, or replace it.",
)
@click.option("--dry-run", is_flag=True, help="Show what would happen and store nothing.")
@encoding_option
def import_files(
    name: str,
    paths: tuple[str, ...],
    tokenize: str | None,
    on_conflict: str,
    dry_run: bool,
    encoding: str,
) -> None:
    """Create a database from files, or merge them into it."""
    files = [read_file(path, encoding) for path in paths]
    with storage():
        from evaltool.services import databases, importing
        from evaltool.services.merging import Choices, Resolution

        notes: list[str] = []
        incoming = replace(
            importing.read_files(files, notes),
            tokenizer=tokenize or "",
            choices=Choices(Resolution(on_conflict)),
        )
        warn(notes)
        database = databases.named_or_unsaved(name)
        summary = (importing.preview if dry_run else importing.store)(database, incoming)
    rows = [
        (kind.replace("_", " "), f"{count.new} new", f"{count.known} known")
        for kind, count in summary.counts.items()
        if count.new or count.known
    ]
    print_figures("Nothing was stored" if dry_run else f"Imported into {database.name}", rows)


@click.command()
@click.argument("name", metavar="DB")
@click.option("-o", "--output", metavar="FILE", help="Default: standard output.")
@click.option(
    "--format", "format_name", type=click.Choice(list(WRITERS)), default="xml", show_default=True
)
@revision_option
def export(name: str, output: str | None, format_name: str, revision: int | None) -> None:
    """Write a database to a file."""
    with storage():
        from evaltool.services import databases, exporting

        write_file(output, exporting.export(databases.named(name), format_name, revision))
