"""A run's page."""

from django.http import HttpRequest, HttpResponse

from evaltool.analysis.run_figures import State
from evaltool.analysis.sampling import FEWEST
from evaltool.services import planning, queues, reporting
from evaltool.views.access import page, run_for
from evaltool.views.forms import whole_number
from evaltool.views.tables import Column, table

COLUMNS = [
    Column("line", "Line", lambda sentence: sentence.position, True),
    Column("text", "Source and translation"),
    Column("score", "Score", lambda sentence: sentence.score, True, "≈ marks an estimate"),
    Column("distance", "Distance", lambda s: s.distance, True, "Edits to the nearest judged one"),
    Column("mwer", "mWER", lambda s: s.mwer, True, "Edits to the nearest reference, in percent"),
    Column("items", "Items correct", lambda s: s.items.correct if s.items.items else None, True),
]


def run(request: HttpRequest, database_id: int, run_id: int) -> HttpResponse:
    revision = whole_number(request.GET, "revision")
    shown = run_for(request, database_id, run_id, revision)
    report = reporting.report(shown, revision)
    state = request.GET.get("state", "")
    sentences = [sentence for sentence in report.sentences if state in ("", sentence.state)]
    listed = table(
        request, sentences, COLUMNS, "line", lambda s: f"{s.segment.source}\n{s.translation}"
    )
    lines = shown.sentences.filter(position__in=[sentence.position for sentence in listed.page])
    source_ids = dict(lines.values_list("position", "target__source"))
    queue = queues.queue_of(shown) if revision is None else None
    return page(
        request,
        "runs/run.html",
        run=shown,
        revision=revision,
        report=report,
        figures=report.figures,
        fewest=FEWEST,
        unlikeness=reporting.unlikeness(shown, report),
        table=listed,
        rows=[(sentence, source_ids[sentence.position]) for sentence in listed.page],
        states=list(State),
        queue=queue,
        progress=queue and planning.checked_progress(queue),
    )
