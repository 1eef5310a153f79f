"""The command line: read the arguments, call a service, print the result."""

from importlib import import_module
from typing import Any

import click

from evaltool import __version__
from evaltool.cli import output
from evaltool.errors import InputError

# Loaded on demand, so that no command pays for the imports of another.
COMMANDS = {
    "serve": "server.serve",
    "worker": "worker.worker",
    "import": "transfer.import_files",
    "export": "transfer.export",
    "submit": "figures.submit",
    "attach": "attaching.attach",
    "report": "figures.report",
    "stats": "figures.stats",
    "evaluators": "evaluators.evaluators",
    "panel": "evaluators.panel",
    "spans": "spans.spans",
    "score": "scoring.score",
    "meta": "meta.meta",
    "compare": "sampling.compare",
    "ranking": "ranking.ranking",
    "campaign": "campaigns.campaign",
    "goal": "sampling.goal",
    "queue": "sampling.queue",
    "replay": "sampling.replay",
    "list": "managing.list_contents",
    "merge": "transfer.merge",
    "rename": "managing.rename",
    "delete": "managing.delete",
    "restore": "managing.restore",
    "history": "managing.history",
    "undo": "managing.undo",
    "backup": "server.backup",
    "recover": "server.recover",
    "manage": "server.manage",
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module, function = COMMANDS[cmd_name].split(".")
        command: click.Command = getattr(import_module(f"evaltool.cli.{module}"), function)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            raise click.ClickException(str(error)) from error
        except (MemoryError, OSError, ImportError) as error:  # Of work that needs no database.
            from evaltool.services.storage import failures

            if not (message := failures.shortage(error)):
                raise
            raise click.ClickException(message) from error


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="evaltool")
def main() -> None:
    """Semi-automatic human evaluation of machine translation."""
    output.set_up()
