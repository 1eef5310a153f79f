"""The routes that steer the judging: goals, sheets, and who is how strict."""

from typing import Any, Literal

from django.http import HttpRequest, HttpResponse
from ninja import Field, Router, Schema

from evaltool.api.routes import OF_DATABASE, account_of, answers, database_of, worker_for
from evaltool.models import Queue, Role
from evaltool.services.editing import managing
from evaltool.services.reports import comparing, leniency, replaying, results
from evaltool.services.tasks import goals, offline, planning, queues

router = Router()


class Task(Schema):
    run: str = Field(description="Or the name of a campaign")
    against: str | None = Field(None, description="Only where the run differs from this one")


class Goal(Task):
    precision: float | None = Field(None, gt=0, le=100, description="In points of SSER")
    judgements: int | None = Field(None, ge=0, le=10**9)
    document_order: bool = False
    calibrate: bool | None = Field(None, description="Anchors in the browser. Default: as it is")
    open: bool | None = Field(None, description="To evaluators. Default: open, unless closed")


class Left(Schema):
    left: int = Field(description="Judgements to go")
    anchors: int = Field(description="Those of them that are expected beyond the sample")
    warnings: list[str]
    open: bool = Field(description="Whether evaluators are offered the task")


class NewPanel(Schema):
    panel: list[str] = Field(description="If it is empty, the first task decides again")


class Sheet(Task):
    format: Literal["csv", "xlsx"] = "csv"
    limit: int | None = Field(None, ge=0, le=10**9, description="Default: all that the goal needs")
    fresh: bool = Field(False, description="Leave out the rows of earlier sheets")
    evaluator: str = ""
    calibrate: bool = Field(False, description="Mix in anchors")


def _queue_of(request: HttpRequest, database: str, task: Task) -> Queue | None:
    within = database_of(request, database)
    if task.against is None:
        return comparing.task_named(within, task.run)
    return worker_for(request).change(comparing.task_named, within, task.run, task.against)


@router.post(OF_DATABASE + "/goal", response=answers(Left))
def set_goal(request: HttpRequest, database: str, goal: Goal) -> Left:
    """Say where a task stops. With nothing but `calibrate` or `open`, the goal stays as it is."""
    queue = _queue_of(request, database, goal)
    wanted = planning.Goal(goal.precision, goal.judgements, goal.document_order)
    stays = wanted == planning.Goal() and (goal.calibrate, goal.open) != (None, None)
    new, asker = None if stays else wanted, account_of(request)
    cost = worker_for(request).change(goals.set_goal, queue, new, goal.calibrate, asker, goal.open)
    if queue:
        queues.reload(queue)
    return Left(
        left=cost.judgements,
        anchors=cost.anchors,
        warnings=[cost.warning] * bool(cost.warning),
        open=bool(queue and queue.is_offered),
    )


@router.post(OF_DATABASE + "/sheet")
def write_sheet(request: HttpRequest, database: str, sheet: Sheet) -> HttpResponse:
    """What to judge next, offline. Import the file once its scores are filled in."""
    queue = _queue_of(request, database, sheet)
    data = worker_for(request).change(
        offline.write_sheet,
        queue,
        sheet.format,
        sheet.limit,
        sheet.fresh,
        sheet.evaluator,
        sheet.calibrate,
    )
    return HttpResponse(data, offline.CONTENT_TYPES[sheet.format])


@router.get(OF_DATABASE + "/evaluators", response=answers(list[results.Evaluator]))
def evaluators(request: HttpRequest, database: str) -> list[results.Evaluator]:
    return leniency.of_evaluators(database_of(request, database))


@router.get(OF_DATABASE + "/panel", response=answers(results.Panel), url_name="panel")
def panel(request: HttpRequest, database: str) -> results.Panel:
    """On whose scale the figures are. This takes an owner."""
    return leniency.panel_of(database_of(request, database, least=Role.OWNER))


@router.post(OF_DATABASE + "/panel", response=answers(results.Panel), url_name="panel")
def name_panel(request: HttpRequest, database: str, chosen: NewPanel) -> results.Panel:
    """Put all figures on these evaluators' scale. This takes an owner."""
    within = database_of(request, database, least=Role.OWNER)
    worker = worker_for(request)
    worker.change(managing.name_panel, within, chosen.panel, account_of(request))
    return worker.compute(leniency.panel_of, within)


@router.get(OF_DATABASE + "/replay/new-evaluator", response=answers(dict[str, Any]))
def replay_new_evaluator(request: HttpRequest, database: str) -> dict[str, Any]:
    """How well calibration would have told the other raters' SSER from one rater's scores."""
    return replaying.new_evaluator(database_of(request, database)).as_json()
