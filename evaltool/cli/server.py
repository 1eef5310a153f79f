"""`serve`, `manage`, `backup` and `recover`."""

import os
import socket
from pathlib import Path
from typing import Any

import click

from evaltool.cli.common import progress_shown, storage
from evaltool.cli.worker import start_worker
from evaltool.errors import InputError

_EVERY_ADDRESS = ("0.0.0.0", "::")
_CONNECTIONS = 400  # A browser keeps up to six open.


@click.command()
@click.option("--demo", is_flag=True, help="Load the demo database the first time.")
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535))
def serve(demo: bool, host: str, port: int) -> None:
    """Serve the site, with a worker for its long work."""
    listener = _listen(host, port)
    name = f"[{host}]" if ":" in host else host
    is_open = host in _EVERY_ADDRESS and not os.environ.get("EVALTOOL_URL")
    if not os.environ.get("EVALTOOL_ALLOWED_HOSTS"):  # Compose passes an unset one on as empty.
        os.environ["EVALTOOL_ALLOWED_HOSTS"] = "*" if is_open else name
    address = f"http://{'localhost' if host in _EVERY_ADDRESS else name}"
    address += f":{listener.getsockname()[1]}"

    with storage():
        from django.conf import settings
        from django.db import connection
        from django.urls import reverse
        from waitress.server import create_server

        from evaltool.cli.spooling import Channel
        from evaltool.cli.threads import Threads
        from evaltool.formats.limits import MAX_FILE_BYTES
        from evaltool.services.people import accounts
        from evaltool.services.transfer import importing
        from evaltool.wsgi import application

        if demo:
            importing.load_demo()
        start_worker()
        click.echo(f"evaltool is running at {address}/ (Ctrl+C stops it)")
        if token := accounts.first_account_token():
            link = (settings.SITE_URL or address) + reverse("first-account", args=[token])
            click.echo(f"Create the first account with this one-time link:\n  {link}")
        connection.close()
        server: Any = create_server(
            application,
            sockets=[listener],
            _dispatcher=Threads(),
            max_request_body_size=2 * MAX_FILE_BYTES,
            ident="evaltool",
            # Behind a proxy that ends TLS. No header of the request can change this.
            url_scheme="https" if settings.SITE_URL.startswith("https:") else "http",
            connection_limit=_CONNECTIONS,
        )
        server.channel_class = Channel
        server.run()


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except OSError as error:
        raise InputError(
            f"Cannot listen on {host}:{port}: {error.strerror}. Choose another --port or --host."
        ) from error


@click.command(context_settings={"ignore_unknown_options": True}, add_help_option=False)
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def manage(arguments: tuple[str, ...]) -> None:
    """Run one of Django's own commands."""
    from django.core.management import execute_from_command_line

    with storage(migrated=arguments[:1] not in (("migrate",), ("showmigrations",), ("check",))):
        if arguments[:1] == ("migrate",):
            from django.db import connection

            from evaltool.services.storage import installation

            installation.refuse_later_version(connection)
        execute_from_command_line(["evaltool manage", *arguments])


@click.command()
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
def backup(path: Path) -> None:
    """Write all databases, accounts and history to one file. The site can keep running."""
    with storage(), progress_shown():
        from evaltool.services.transfer import backups

        backups.back_up(path)
    click.echo(f"Wrote {path}.")


@click.command()
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
def recover(path: Path) -> None:
    """Fill an empty installation from a backup. This also moves one to PostgreSQL."""
    with storage(), progress_shown():
        from evaltool.services.transfer import backups

        backups.recover(path)
    click.echo("Recovered.")
