"""`submit`, `report` and `stats`."""

import sys
from typing import TYPE_CHECKING

import click

from evaltool.cli.common import (
    encoding_option,
    json_option,
    language_pair_option,
    number,
    print_figures,
    print_json,
    progress_shown,
    read_file,
    revision_option,
    storage,
    warn,
)
from evaltool.cli.ranking import described
from evaltool.errors import counted
from evaltool.records import PERFECT
from evaltool.text.tokenize import TOKENIZERS

if TYPE_CHECKING:
    from evaltool.services.reports.reporting import Report


class _NamesFormats(click.Command):
    """Loads the formats only for its help, so that `report` and `stats` start without them."""

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from evaltool.formats.catalogue import texts_help

        self.epilog = texts_help()
        super().format_epilog(ctx, formatter)


@click.command(cls=_NamesFormats)
@click.argument("name", metavar="DB")
@click.argument("hypothesis")
@click.option("--source", metavar="FILE", help="Not needed where the database has one test set.")
@click.option("--test-set", default="", metavar="NAME", help="A stored one, in place of --source.")
@click.option("--name", "run_name", default="", metavar="RUN", help="Default: the file's name.")
@click.option("-r", "--reference", "references", multiple=True, metavar="FILE")
@click.option("--documents", metavar="FILE", help="A document id for each line.")
@click.option("--system", default="", metavar="NAME", help="One of a file with several systems.")
@click.option("--tokenize", type=click.Choice(list(TOKENIZERS)), help="For a new database.")
@language_pair_option
@encoding_option
@json_option
def submit(
    name: str,
    hypothesis: str,
    source: str | None,
    test_set: str,
    run_name: str,
    references: tuple[str, ...],
    documents: str | None,
    system: str,
    tokenize: str | None,
    encoding: str,
    as_json: bool,
    language_pair: str = "",
) -> None:
    """Add a system's output as a run, and print its report."""
    with storage():
        from evaltool.services.reports import measures, reporting
        from evaltool.services.storage import databases
        from evaltool.services.transfer import importing, submitting

        submission = submitting.Submission(
            hypothesis=read_file(hypothesis, encoding),
            source=read_file(source, encoding) if source else None,
            references=[read_file(path, encoding) for path in references],
            name=run_name,
            test_set=test_set,
            tokenizer=tokenize or "",
            documents=read_file(documents, encoding) if documents else None,
            system=system,
            language_pair=language_pair,
        )
        database = databases.named_or_unsaved(name)
        notes: list[str] = []
        incoming = submitting.read(database, submission, notes)
        warnings = importing.unknown_sources_warning(database, incoming)
        warn(notes + warnings)
        if warnings and sys.stdin.isatty():
            click.confirm("Store it all the same?", abort=True, err=True)
        with progress_shown():
            notes.clear()
            stored = submitting.store(database, incoming, notes)
            reports = [reporting.report(run) for run in measures.measured_together(stored)]
        warn(notes)
    if as_json and len(reports) > 1:
        print_json([each.as_json() for each in reports])
        return
    for each in reports:
        _print_report(each, as_json)


@click.command()
@click.argument("name", metavar="DB")
@click.argument("run_name", metavar="RUN")
@revision_option
@json_option
def report(name: str, run_name: str, revision: int | None, as_json: bool) -> None:
    """Print a run's figures."""
    with storage():
        from evaltool.services.reports import reporting
        from evaltool.services.storage import databases, runs

        run = runs.named(databases.named(name), run_name, revision)
        _print_report(reporting.report(run, revision), as_json)


@click.command()
@click.argument("name", metavar="DB")
@revision_option
@json_option
def stats(name: str, revision: int | None, as_json: bool) -> None:
    """Print a database's figures."""
    with storage():
        from evaltool.services.reports import reporting
        from evaltool.services.storage import databases

        result = reporting.stats(databases.named(name), revision)
    if as_json:
        return print_json(result.as_json())
    figures = result.figures
    rows = [
        ("Sources", str(figures.sources), "n"),
        (
            "Judged translations",
            str(figures.targets),
            f"from {counted(figures.judgements, 'judgements')}",
        ),
        ("T/n", number(figures.targets_per_source), "judged translations per source"),
        ("R/n", number(figures.references_per_source), "references per source"),
        (
            "Leave-one-out error",
            number(figures.leave_one_out_error, 3),
            f"points of {PERFECT}; signed {number(figures.leave_one_out_signed_error, 3)}",
        ),
    ]
    return print_figures(f"{name}, revision {result.revision}", rows)


def _print_report(result: "Report", as_json: bool) -> None:
    warn(filter(None, [result.warning, result.warning_of_lost_rows]))
    if as_json:
        return print_json(result.as_json())
    figures = result.figures
    states = f"{figures.judged} judged, {figures.estimated} estimated, {figures.unknown} unknown"
    rows = [
        ("Sentences", str(figures.sentences), states),
        ("SSER", "–", "once a sample is judged; lower is better"),
        ("eSSER", number(figures.esser, 3), "with estimates, without unknown sentences"),
        ("Mean distance", number(figures.mean_distance, 3), "to the nearest judged translation"),
        (
            "mWER",
            number(figures.mwer),
            f"over {counted(figures.mwer_sentences, 'sentences')} with a reference",
        ),
        ("IER", number(figures.ier), f"over {counted(figures.ier_items, 'items')} with a verdict"),
    ]
    if figure := result.figure:
        rows[1] = ("SSER", number(figure.value), f"{described(figure)}; lower is better")
    if figure and figure.calibrated and (raw := result.sampled):
        rows.insert(2, ("SSER, raw", number(raw.value), "from the scores as they were given"))
    if figures.ier_items:
        rows += [(f"  {kind}", number(rate), "") for kind, rate in figures.ier_by_class.items()]
    from_ratings = (
        ("MQM", figures.mqm, "the mean penalty of the error spans"),
        ("SSER, as rated", figures.sser_as_rated, "from this run's own ratings alone"),
        ("MQM, as rated", figures.mqm_as_rated, "from this run's own ratings alone"),
    )
    rows += [(name, number(value), hint) for name, value, hint in from_ratings if value is not None]
    for each in result.outside:
        better = "lower" if each.lower_is_better else "higher"
        basis = f"attached, over {counted(each.scored, 'sentences')}; {better} is better"
        rows.append((each.metric, number(each.mean, 4), basis))
    return print_figures(f"{result.run}, revision {result.revision}", rows)
