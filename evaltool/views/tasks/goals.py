"""How far a queue is judged, and its sentences as a file."""

from dataclasses import astuple
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.models import Queue, Role
from evaltool.services.people import evaluators
from evaltool.services.tasks import anchoring, costs, goals, offline, planning, stopping, workload
from evaltool.views.common.access import account_of, page, queue_for
from evaltool.views.common.downloads import download
from evaltool.views.common.forms import cleaned, submitted
from evaltool.views.common.goal_form import GoalFields
from evaltool.views.common.left_open import fingerprint, is_overtaken, overtaken
from evaltool.views.common.results import result_url
from evaltool.views.common.waiting import worker_for

_PRECISIONS = (3, 2, 1.5, 1, 0.5)
_CAMPAIGN_PRECISIONS = (5, 4, 3, 2, 1)


class GoalForm(GoalFields):
    # A choice and no checkbox, so that a form without it leaves the setting alone.
    anchors = forms.ChoiceField(
        choices=[("on", "Mix in anchors"), ("off", "No anchors")], required=False
    )

    def __init__(self, data: Any, queue: Queue) -> None:
        chosen = {
            "precision": queue.precision is not None,
            "budget": queue.budget is not None,
            "documents": queue.in_document_order,
        }
        kind = next((name for name, is_set in chosen.items() if is_set), "all")
        initial = {"kind": kind, "precision": queue.precision or 2, "budget": queue.budget or 50}
        initial["anchors"] = "on" if anchoring.is_on(queue) else "off"
        super().__init__(data, initial=initial)


class SheetForm(forms.Form):
    limit = forms.IntegerField(
        label="Number of rows",
        required=False,
        min_value=1,
        max_value=10**9,
        widget=forms.NumberInput({"placeholder": "all"}),
    )
    fresh = forms.BooleanField(required=False)
    calibrate = forms.BooleanField(required=False)
    evaluator = forms.CharField(
        required=False,
        max_length=MAX_NAME_LENGTH,
        widget=forms.TextInput({"size": 12, "placeholder": "evaluator"}),
    )

    def __init__(self, data: Any, queue: Queue, evaluator: str = "") -> None:
        super().__init__(data, initial={"evaluator": evaluator})
        # If it is missing all the same, the service says why it is needed.
        self.fields["evaluator"].widget.attrs["required"] = queue.database.evaluators_wanted > 1


def goal(request: HttpRequest, queue_id: int) -> HttpResponse:
    queue = queue_for(request, queue_id, Role.RESEARCHER)
    if not queue.run_ids:
        raise Http404
    form = GoalForm(submitted(request), queue)
    anchors = form.initial["anchors"]
    stored = (queue.precision, queue.budget, queue.in_document_order, anchors)
    if form.is_valid() and is_overtaken(
        request, stored, (*astuple(form.goal()), form.cleaned_data["anchors"] or anchors)
    ):
        form.add_error(None, overtaken("the goal has"))
    if form.is_valid():
        calibrate = {"on": True, "off": False}.get(form.cleaned_data["anchors"])
        worker_for(request).change(
            goals.set_goal, queue, form.goal(), calibrate, account_of(request)
        )
        return redirect(result_url(queue))
    if request.headers.get("HX-Request"):
        return _what_goals_take(request, queue)
    evaluator = evaluators.evaluator_name(queue.database, account_of(request))
    return page(
        request,
        "judging/goal.html",
        subject=workload.subject_of(queue),
        form=form,
        shown=fingerprint(stored),
        sheet_form=SheetForm(None, queue, evaluator),
        queue=queue,
        has_panel=anchoring.may_have_panel(queue),
        back=result_url(queue),
    )


def _what_goals_take(request: HttpRequest, queue: Queue) -> HttpResponse:
    """The judgements and the time for each precision. The page asks for it once it is shown."""
    worker_for(request).change(planning.prepare, queue)
    queue = queue_for(request, queue.pk, Role.RESEARCHER)  # With its plan.
    precisions = _CAMPAIGN_PRECISIONS if queue.is_campaign else _PRECISIONS
    needs = costs.of_precisions(queue, precisions, account_of(request))
    pace = stopping.pace(queue.database)
    seconds = pace or stopping.USUAL_SECONDS
    rows = [(precision, cost, cost.judgements * seconds) for precision, cost in needs.items()]
    has_anchors = any(cost.anchors for cost in needs.values())
    return page(
        request,
        "judging/needs.html",
        rows=rows,
        has_anchors=has_anchors,
        pace=pace,
        seconds=seconds,
        queue=queue,
    )


@require_POST
def open_or_close(request: HttpRequest, queue_id: int) -> HttpResponse:
    queue, is_open = queue_for(request, queue_id, Role.RESEARCHER), "close" not in request.POST
    workload.set_open(queue, is_open)
    messages.success(
        request, f"Task {queue.pk} is {'open to evaluators' if is_open else 'closed'}."
    )
    return redirect("home" if "home" in request.POST else result_url(queue) or "home")


@require_POST
def download_sheet(request: HttpRequest, queue_id: int) -> HttpResponse:
    queue = queue_for(request, queue_id, Role.RESEARCHER)
    kind = "xlsx" if request.POST.get("format") == "xlsx" else "csv"
    given = cleaned(SheetForm(request.POST, queue))
    data = worker_for(request).change(
        offline.write_sheet,
        queue,
        kind,
        given["limit"],
        given["fresh"],
        given["evaluator"],
        given["calibrate"],
    )
    return download(
        data, f"task {queue.pk}.{kind}", offline.CONTENT_TYPES[kind]
    )  # The name hides the system.
