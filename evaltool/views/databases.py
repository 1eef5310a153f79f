"""A database's page."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse

from evaltool.analysis.run_figures import RunFigures
from evaltool.formats.writing import WRITERS
from evaltool.models import Queue, Run
from evaltool.services import queues, reporting, runs
from evaltool.views.access import database_for, page
from evaltool.views.forms import whole_number
from evaltool.views.tables import Column, table


@dataclass(frozen=True)
class RunRow:
    run: Run
    figures: RunFigures
    queue: Queue | None


COLUMNS = [
    Column("run", "Run", lambda row: row.run.name.casefold()),
    Column("added", "Added", lambda row: row.run.pk),
    Column("judged", "Judged", lambda row: row.figures.judged / row.run.length, True),
    Column("sser", "SSER", lambda row: row.figures.esser, True, "≈ marks an estimate, eSSER"),
    Column("mwer", "mWER", lambda row: row.figures.mwer, True, "Multi-reference word error rate"),
    Column("ier", "IER", lambda row: row.figures.ier, True, "Information error rate"),
    Column("work", "To do"),
]


def overview(request: HttpRequest, database_id: int) -> HttpResponse:
    database, revision = database_for(request, database_id), whole_number(request.GET, "revision")
    figures = reporting.figures_of_runs(database, revision)
    active = queues.active(database).filter(rival=None) if revision is None else ()
    waiting = {queue.run_id: queue for queue in active if queues.progress(queue).left}
    rows = [RunRow(r, figures[r.name], waiting.get(r.pk)) for r in runs.runs_of(database, revision)]
    return page(
        request,
        "databases/overview.html",
        revision=revision,
        figures=reporting.stats(database, revision).figures,
        table=table(request, rows, COLUMNS, "-added", lambda row: row.run.name),
        loose_queue=waiting.get(None),
        writers=WRITERS,
    )
