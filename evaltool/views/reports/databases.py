"""A database's page."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from evaltool.analysis.figures.table import Figure
from evaltool.analysis.run_figures import RunFigures
from evaltool.dashboards.panels import Selection
from evaltool.dashboards.standings import OF_OVERVIEW
from evaltool.models import Queue, Run
from evaltool.services.reports import figures, measures
from evaltool.services.storage import runs
from evaltool.services.tasks import campaigns, costs, queues, stopping
from evaltool.services.transfer.exporting import offered_writers
from evaltool.views.common.access import account_of, database_for, page
from evaltool.views.common.forms import whole_number
from evaltool.views.common.tables import Column, table


@dataclass(frozen=True)
class RunRow:
    run: Run
    measures: RunFigures
    figure: Figure | None
    queue: Queue | None


COLUMNS = [
    Column("run", "Run", lambda row: row.run.name.casefold()),
    Column("sser", "SSER", lambda row: row.figure and row.figure.value, numeric=True),
    Column("added", "Added", lambda row: row.run.pk),
    Column("judged", "Judged", lambda row: row.measures.judged / row.run.length, numeric=True),
    Column("esser", "eSSER", lambda row: row.measures.esser, numeric=True, hint="With estimates"),
    Column(
        "mwer",
        "mWER",
        lambda row: row.measures.mwer,
        numeric=True,
        hint="Multi-reference word error rate",
    ),
    Column("ier", "IER", lambda row: row.measures.ier, numeric=True, hint="Information error rate"),
    Column("work", "To do"),
]


def overview(request: HttpRequest, database_id: int) -> HttpResponse:
    database, revision = database_for(request, database_id), whole_number(request.GET, "revision")
    every, measured = runs.runs_of(database, revision), measures.figures_of_runs(database, revision)
    found = figures.of_runs(database, every, revision)
    of_runs = [queue for queue in queues.active(database) if len(queue.run_ids) < 2]
    active = of_runs if revision is None else ()
    waiting = {queue.run_id: queue for queue in active if stopping.checked_progress(queue).left}
    rows = [
        RunRow(run, measured[run.name], found.of_run(run.pk), waiting.get(run.pk)) for run in every
    ]
    selection = Selection(database, {"revision": "" if revision is None else str(revision)})
    return page(
        request,
        "databases/overview.html",
        revision=revision,
        panel=OF_OVERVIEW,
        content=OF_OVERVIEW.content(selection) if every else None,
        files=reverse(
            "panel",
            args=[database.pk, OF_OVERVIEW.name],
            query={**selection.values, "at": database.revision},
        ),
        figures=measures.stats(database, revision).figures,
        table=table(request, rows, COLUMNS, sort="-added", searched=lambda row: row.run.name),
        queue_without_run=waiting.get(None),
        has_several_runs=len(rows) > 1,
        campaigns=[
            (each, costs.of_goal(each.queue, account_of(request)))
            for each in (campaigns.campaigns_of(database) if revision is None else ())
        ],
        writers=offered_writers(database, revision),
    )
