"""`attach`: another tool's scores."""

from dataclasses import asdict

import click

from evaltool.cli.common import (
    encoding_option,
    json_option,
    number,
    print_json,
    print_table,
    read_file,
    storage,
    warn,
)


@click.command()
@click.argument("name", metavar="DB")
@click.argument("paths", metavar="FILE...", nargs=-1, required=True)
@click.option("--metric", required=True, metavar="NAME", help="Such as COMET.")
@click.option("--run", default="", metavar="RUN", help="For a file that does not tell.")
@click.option("--column", default="", metavar="HEADING", help="Of a table. Default: detected.")
@click.option(
    "--lower-is-better/--higher-is-better",
    default=None,
    help="Default: as before, or else higher, except for MetricX.",
)
@encoding_option
@json_option
def attach(
    name: str,
    paths: tuple[str, ...],
    metric: str,
    run: str,
    column: str,
    lower_is_better: bool | None,
    encoding: str,
    as_json: bool,
) -> None:
    """Store another tool's scores of runs, such as COMET's.

    A file has one number a line, or is a table, or is what comet-score, MetricX or mt-metrics-eval
    saved, or has WMT25's automatic scores. Attach before judging, and a sample needs fewer
    judgements.
    """
    with storage():
        from evaltool.services.storage import databases
        from evaltool.services.transfer import attaching

        files = [read_file(path, encoding) for path in paths]
        attachment = attaching.Attachment(files, metric, run, column, lower_is_better)
        result = attaching.attach(databases.named(name), attachment)
    warn(result.warnings)
    if as_json:
        return print_json(asdict(result))
    click.echo(result)
    rows = ([e.run, str(e.scored), number(e.mean, 4), str(e.spans)] for e in result.runs)
    return print_table(["run", "scores", "mean", "spans"], rows)
