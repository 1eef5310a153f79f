"""`list`, `rename`, `delete`, `restore`, `history` and `undo`."""

from dataclasses import astuple, fields

import click

from evaltool.cli.common import json_option, print_json, print_table, progress_shown, storage
from evaltool.errors import InputError

_run_option = click.option("--run", "run_name", metavar="RUN", help="This run, not the database.")
_campaign_option = click.option("--campaign", metavar="NAME", help="This campaign, likewise.")


@click.command("list")
@click.argument("name", metavar="[DB]", required=False)
@json_option
def list_contents(name: str | None, as_json: bool) -> None:
    """List the databases, or the runs of one."""
    with storage():
        from evaltool.services.reports.results import DatabaseRow, RunRow
        from evaltool.services.storage import databases, runs

        rows: list[tuple[object, ...]]
        if name is None:
            # The API leaves out the deleted ones, and so the key.
            keys = [field.name for field in fields(DatabaseRow)] + ["deleted"]
            rows = [
                (*astuple(DatabaseRow(each.name, each.revision)), bool(each.deleted))
                for each in (*databases.existing(), *databases.deleted())
            ]
        else:
            keys = [field.name for field in fields(RunRow)]
            found = runs.runs_of(databases.named(name))
            rows = [astuple(RunRow(run.name, run.length)) for run in found]
    _print(keys, rows, as_json)


@click.command()
@click.argument("name", metavar="DB")
@click.argument("new_name", metavar="NEW_NAME")
@_run_option
@_campaign_option
def rename(name: str, new_name: str, run_name: str | None, campaign: str | None = None) -> None:
    """Rename a database, a run or a campaign."""
    _refuse_both(run_name, campaign)
    with storage():
        from evaltool.services.editing import managing
        from evaltool.services.storage import databases, runs
        from evaltool.services.tasks import campaigns

        database = databases.named(name)
        if campaign is not None:
            managing.rename_campaign(campaigns.named(database, campaign), new_name, None)
        elif run_name is None:
            managing.rename_database(database, new_name, None)
        else:
            managing.rename_run(runs.named(database, run_name), new_name, None)
    click.echo("Renamed.")


@click.command()
@click.argument("name", metavar="DB")
@_run_option
@_campaign_option
def delete(name: str, run_name: str | None, campaign: str | None = None) -> None:
    """Delete a database, a run or a campaign. Each can be brought back."""
    _refuse_both(run_name, campaign)
    with storage():
        from evaltool.services.editing import managing
        from evaltool.services.storage import databases, runs
        from evaltool.services.tasks import campaigns

        database = databases.named(name)
        if campaign is not None:
            managing.delete_campaign(campaigns.named(database, campaign), None)
        elif run_name is not None:
            managing.delete_run(runs.named(database, run_name), None)
        else:
            managing.delete_database(database, None)
            return click.echo("Deleted. `evaltool restore` brings it back.")
    return click.echo(f"Deleted. `evaltool undo` of revision {database.revision} brings it back.")


def _refuse_both(run_name: str | None, campaign: str | None) -> None:
    if run_name is not None and campaign is not None:
        raise InputError("Give only one of --run and --campaign.")


@click.command()
@click.argument("name", metavar="DB")
def restore(name: str) -> None:
    """Bring back a deleted database."""
    with storage():
        from evaltool.services.editing import managing
        from evaltool.services.storage import databases

        database = databases.named_deleted(name)
        managing.restore_database(database, None)
    click.echo(f"Restored as {database.name}.")


@click.command()
@click.argument("name", metavar="DB")
@click.option(
    "--limit", default=50, show_default=True, type=click.IntRange(0, 10**9), help="0: all."
)
@json_option
def history(name: str, limit: int, as_json: bool) -> None:
    """List who changed what and when, newest first."""
    with storage():
        from evaltool.services.storage import databases

        revisions = databases.named(name).revisions.order_by("-number")
        if limit:
            revisions = revisions[:limit]
        rows: list[tuple[object, ...]] = []
        for each in revisions:
            time = each.time.isoformat(timespec="seconds")
            rows.append((each.number, time, each.actor, each.kind, each.undone_by, each.summary))
    _print(["revision", "time", "actor", "kind", "undone_by", "summary"], rows, as_json)


@click.command()
@click.argument("name", metavar="DB")
@click.argument("revision", type=int)
def undo(name: str, revision: int) -> None:
    """Take back one revision, such as an import or a deletion. Later ones stay."""
    with storage(), progress_shown():
        from evaltool.services.editing import undoing
        from evaltool.services.storage import databases

        database = databases.named(name)
        remark = undoing.undo(database, revision, None)
    click.echo(f"Undone. The database is now at revision {database.revision}. {remark}".strip())


def _print(keys: list[str], rows: list[tuple[object, ...]], as_json: bool) -> None:
    if as_json:
        return print_json([dict(zip(keys, row, strict=True)) for row in rows])
    return print_table(keys, ([_cell(value) for value in row] for row in rows))


def _cell(value: object) -> str:
    if value is None or isinstance(value, bool):
        return "yes" if value else ""
    return str(value)
