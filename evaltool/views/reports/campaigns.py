"""Start a campaign, and watch its ranking."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django_htmx.http import trigger_client_event

from evaltool.dashboards.campaign import OF_CAMPAIGN
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.models import Database, Run
from evaltool.services.reports import campaign_ranking
from evaltool.services.storage import names, runs
from evaltool.services.storage.merging import free_names
from evaltool.services.tasks import campaigns
from evaltool.views.common.access import account_of, campaign_for, database_for, page
from evaltool.views.common.forms import errors_shown_in, submitted, whole_number
from evaltool.views.common.goal_form import GoalFields
from evaltool.views.common.waiting import worker_for
from evaltool.views.reports.dashboards import frame
from evaltool.views.reports.samples import goal_of

_USUAL_SHARE = 0.2  # Of the runs' sentences.
_LEAST_SOURCES = 20


class CampaignForm(GoalFields):
    name = forms.CharField(max_length=MAX_NAME_LENGTH)
    runs = forms.MultipleChoiceField(
        widget=forms.CheckboxSelectMultiple, error_messages={"required": "Choose two runs or more."}
    )
    best = forms.IntegerField(
        label="Find only the best",
        min_value=1,
        required=False,
        widget=forms.NumberInput({"placeholder": "all"}),
    )

    def __init__(self, data: Any, database: Database) -> None:
        """The runs of the newest test set are ticked."""
        every, taken = runs.runs_of(database), names.taken(database)
        ticked = [run for run in every if run.test_set == every[-1].test_set]
        initial = {
            "name": next(name for name in free_names("Campaign") if name not in taken),
            "runs": [run.pk for run in ticked],
            "kind": "budget",
            "budget": sum(max(round(_USUAL_SHARE * run.length), _LEAST_SOURCES) for run in ticked),
            "precision": 3,
        }
        super().__init__(data, initial=initial)
        self._runs = {str(run.pk): run for run in every}
        self.fields["runs"].choices = [(run.pk, run.name) for run in every]  # type: ignore[attr-defined]

    def chosen_runs(self) -> list[Run]:
        return [self._runs[key] for key in self.cleaned_data["runs"]]


def start(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    form = CampaignForm(submitted(request), database)
    if form.is_valid():
        with errors_shown_in(form):
            name, best = form.cleaned_data["name"], form.cleaned_data["best"]
            started = worker_for(request).change(
                campaigns.start_unless_started,
                database,
                name,
                form.chosen_runs(),
                form.goal(),
                best,
                account_of(request),
            )
            return redirect("campaign", started.queue.pk)
    return page(request, "campaigns/start.html", form=form)


def campaign(request: HttpRequest, queue_id: int) -> HttpResponse:
    """The open page asks now and then whether anything is new since the revision `seen`."""
    shown, seen = campaign_for(request, queue_id), whole_number(request.GET, "seen")
    queue = shown.queue
    if seen == queue.database.revision:
        return HttpResponse(status=204)
    context = {
        "campaign": shown,
        "queue": queue,
        "shown": campaign_ranking.ranking(shown),
        **goal_of(request, queue),
    }
    if seen is not None:
        return trigger_client_event(page(request, "campaigns/progress.html", **context), "changed")
    panels = frame(request, queue.database, OF_CAMPAIGN, campaign=queue.pk)
    return page(request, "campaigns/campaign.html", **context, **panels)
