"""Did my change help?"""

from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.safestring import SafeString

from evaltool.errors import InputError
from evaltool.models import Database, Run, RunSentence
from evaltool.records import PERFECT
from evaltool.services.reports import comparing
from evaltool.services.storage import runs
from evaltool.services.storage.loading import source_ids_of
from evaltool.views.common.access import database_for, page
from evaltool.views.common.forms import whole_number
from evaltool.views.common.markup import Sentence, difference
from evaltool.views.common.tables import Column, table
from evaltool.views.common.waiting import worker_for
from evaltool.views.reports.samples import goal_of, samples_behind

COLUMNS = [
    Column("line", "Line", lambda change: change.own.position, numeric=True),
    Column("text", "Source, edits and the new translation"),
    Column("old", "Baseline", lambda change: change.other.score, numeric=True),
    Column("new", "Run", lambda change: change.own.score, numeric=True),
    Column(
        "gain", "Gain", lambda change: change.gain, numeric=True, hint=f"In points of {PERFECT}"
    ),
]


def compare(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    every = runs.runs_of(database)
    run, rival = _chosen(request, "run", every), _chosen(request, "rival", every)
    if len(every) < 2:
        return page(request, "runs/compare.html")
    run = run or (_partner(rival, every) if rival else _latest_comparable(every))
    rival = rival or _partner(run, every)
    if request.method == "POST":
        queue = worker_for(request).change(comparing.start_if_comparable, run, rival)
        return redirect("goal", queue.pk) if queue else redirect(request.get_full_path())
    try:
        result = comparing.compare(run, rival)
    except InputError as error:
        return page(
            request, "runs/compare.html", runs=every, run=run, rival=rival, problem=error.message
        )
    changes = sorted(result.changes, key=_judged_and_large_first)
    listed = table(request, changes, COLUMNS, searched=_searched)
    rows = [(change, _edits(change, database)) for change in listed.page]
    queue = comparing.find_queue(run, rival)
    return page(
        request,
        "runs/compare.html",
        runs=every,
        run=run,
        rival=rival,
        result=result,
        table=listed,
        rows=rows,
        queue=queue,
        samples=samples_behind(database, result.figure),
        **goal_of(request, queue),
    )


def _judged_and_large_first(change: comparing.Change) -> tuple[bool, float]:
    return not change.is_judged, -abs(change.gain or 0)


def _edits(change: comparing.Change, database: Database) -> SafeString:
    old, new = change.other.translation, change.own.translation
    tokenize = database.tokenize
    return difference(Sentence(old, tokenize(old)), Sentence(new, tokenize(new))).html


def _searched(change: comparing.Change) -> str:
    return f"{change.own.segment.source}\n{change.own.translation}\n{change.other.translation}"


def _chosen(request: HttpRequest, name: str, every: list[Run]) -> Run | None:
    wanted = whole_number(request.GET, name)
    if wanted is None:
        return None
    for run in every:
        if run.pk == wanted:
            return run
    raise Http404


def _latest_comparable(every: list[Run]) -> Run:
    """The latest run with a partner on its test set, or else with one that shares sources."""
    finders = (_on_same_test_set, _sharing_most_sources)
    comparable = (run for find in finders for run in reversed(every) if find(run, every))
    return next(comparable, every[-1])


def _partner(run: Run, every: list[Run]) -> Run:
    """The best run to compare it with. If none will do, any other, so that the page says why."""
    others = [other for other in every if other != run]
    return _on_same_test_set(run, every) or _sharing_most_sources(run, every) or others[-1]


def _on_same_test_set(run: Run, every: list[Run]) -> Run | None:
    """The run before it, or else the one after."""
    others = [other for other in every if other != run and other.test_set == run.test_set]
    earlier = [other for other in others if other.pk < run.pk]
    if earlier:
        return earlier[-1]
    return others[0] if others else None


def _sharing_most_sources(run: Run, every: list[Run]) -> Run | None:
    others = {other.pk: other for other in every if other != run}
    lines = RunSentence.objects.filter(run__in=others, target__source__in=source_ids_of(run))
    best = lines.values("run").annotate(shared=Count("*")).order_by("-shared", "-run_id").first()
    return others[best["run"]] if best else None
