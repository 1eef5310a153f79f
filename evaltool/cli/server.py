"""`serve` and `manage`."""

import os
import socket

import click

from evaltool.cli.common import storage
from evaltool.errors import InputError

_EVERY_ADDRESS = ("0.0.0.0", "::")
_THREADS = 8


@click.command()
@click.option("--demo", is_flag=True, help="Load the demo database the first time.")
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535))
def serve(demo: bool, host: str, port: int) -> None:
    """Serve the site."""
    listener = _listen(host, port)
    name = f"[{host}]" if ":" in host else host
    os.environ.setdefault("EVALTOOL_ALLOWED_HOSTS", "*" if host in _EVERY_ADDRESS else name)
    address = f"http://{'localhost' if host in _EVERY_ADDRESS else name}"
    address += f":{listener.getsockname()[1]}"

    with storage():
        import waitress
        from django.db import connection
        from django.urls import reverse

        from evaltool.formats.limits import MAX_FILE_BYTES
        from evaltool.services import accounts, importing
        from evaltool.wsgi import application

        if demo:
            importing.load_demo()
        click.echo(f"evaltool is running at {address}/ (Ctrl+C stops it)")
        if token := accounts.first_account_token():
            link = address + reverse("first-account", args=[token])
            click.echo(f"Create the first account with this one-time link:\n  {link}")
        connection.close()
        waitress.serve(
            application,
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=2 * MAX_FILE_BYTES,
            ident="evaltool",
        )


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

    command = ["evaltool manage", *arguments]
    if arguments[:1] in (("migrate",), ("showmigrations",), ("check",)):
        os.environ.setdefault("DJANGO_SETTINGS_MODULE", "evaltool.settings")
        execute_from_command_line(command)
        return
    with storage():
        execute_from_command_line(command)
