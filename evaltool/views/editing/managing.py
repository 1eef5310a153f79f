"""A database's settings, and renaming, deleting and restoring."""

from dataclasses import asdict
from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from evaltool.analysis.spans.protocols import DEFAULT_CATEGORIES, PROTOCOLS
from evaltool.formats.limits import MAX_NAME_LENGTH, MAX_PROSE_LENGTH
from evaltool.models import CampaignName, Database, Queue, Role, RunName
from evaltool.models.databases import DEFAULT_SCALE, SCALES
from evaltool.records import SCORES, Settings
from evaltool.services.editing import managing
from evaltool.services.people import permissions
from evaltool.text.normalize import normalize_name, normalize_prose
from evaltool.views.common.access import account_of, campaign_for, database_for, page, run_for
from evaltool.views.common.forms import TOKENIZER_CHOICES, errors_shown_in, submitted
from evaltool.views.common.left_open import EditingForm, editing


def _prose(rows: int, hint: str) -> forms.CharField:
    widget = forms.Textarea({"rows": rows, "dir": "auto"})
    return forms.CharField(
        required=False, max_length=MAX_PROSE_LENGTH, widget=widget, help_text=hint
    )


def _language() -> forms.CharField:
    return forms.CharField(
        required=False, max_length=MAX_NAME_LENGTH, help_text="Such as de or zh."
    )


class NameForm(EditingForm):
    name = forms.CharField(max_length=MAX_NAME_LENGTH)


class SettingsForm(NameForm):
    description = _prose(2, "Shown to researchers.")
    guidelines = _prose(8, "Evaluators find these under Guide on the judging screen.")
    source_language = _language()
    target_language = _language()
    tokenizer = forms.ChoiceField(
        choices=TOKENIZER_CHOICES, help_text="Changing it changes distances, estimates and mWER."
    )
    protocol = forms.ChoiceField(
        required=False,
        choices=[(name, protocol.label) for name, protocol in PROTOCOLS.items()],
        help_text="It holds for all tasks. Judgements that are stored stay as they are.",
    )
    suggests = forms.TypedChoiceField(
        label="Suggestions",
        required=False,
        choices=[(True, "Suggest the errors of similar translations"), (False, "Suggest nothing")],
        coerce=lambda value: value == "True",
    )
    shows_candidates = forms.TypedChoiceField(
        label="Judged before",
        required=False,
        choices=[(True, "Show similar translations with their scores"), (False, "Hide them")],
        coerce=lambda value: value == "True",
        help_text="Hidden, they also suggest no errors.",
    )
    categories = _prose(6, "For MQM, one a line. The first nine get the keys 1 to 9.")

    def __init__(self, data: Any, database: Database) -> None:
        shown = {"name": database.name, "categories": "\n".join(database.error_categories)}
        shown |= {f"grade-{score}": meaning for score, meaning in database.grades}
        super().__init__(data, initial=asdict(database.settings) | shown)
        for score in SCORES:
            self.fields[f"grade-{score}"] = forms.CharField(
                label=str(score), required=False, max_length=MAX_NAME_LENGTH
            )

    def grades(self) -> list[forms.BoundField]:
        return [self[f"grade-{score}"] for score in SCORES]

    def settings(self) -> Settings:
        given = self.cleaned_data
        meanings = ((score, normalize_name(given[f"grade-{score}"])) for score in SCORES)
        scale = tuple((score, meaning) for score, meaning in meanings if meaning)
        categories = given["categories"]
        return Settings(
            given["tokenizer"],
            normalize_name(given["source_language"]),
            normalize_name(given["target_language"]),
            normalize_prose(given["description"]),
            normalize_prose(given["guidelines"]),
            () if scale == DEFAULT_SCALE else scale,
            self._given_or_kept("protocol"),
            () if categories == DEFAULT_CATEGORIES else categories,
            self._given_or_kept("suggests"),
            shows_candidates=self._given_or_kept("shows_candidates"),
        )

    def _given_or_kept(self, name: str) -> Any:
        return self.initial[name] if self.cleaned_data[name] == "" else self.cleaned_data[name]

    def clean_categories(self) -> tuple[str, ...]:
        text = self.data.get("categories", self.initial["categories"])
        categories = tuple(dict.fromkeys(filter(None, map(normalize_name, text.splitlines()))))
        if any(len(category) > MAX_NAME_LENGTH for category in categories):
            raise forms.ValidationError(f"Shorten each line to {MAX_NAME_LENGTH} characters.")
        return categories

    def clean(self) -> None:
        if sum(bool(self.cleaned_data.get(f"grade-{score}")) for score in SCORES) < 2:
            self.add_error(None, "Give a meaning to at least two scores.")


def settings(request: HttpRequest, database_id: int) -> HttpResponse:
    database, data = database_for(request, database_id, Role.OWNER), submitted(request)
    preset = dict(SCALES.get(request.POST.get("preset", ""), ()))
    if data and preset:
        data = data.copy()
        for score in SCORES:
            data[f"grade-{score}"] = preset.get(score, "")
    with editing(request, database):
        form, account = SettingsForm(data, database), account_of(request)
        if form.is_valid() and not preset:
            with errors_shown_in(form), transaction.atomic():
                managing.rename_database(database, form.cleaned_data["name"], account)
                managing.change_settings(database, form.settings(), account)
                messages.success(request, "The settings are saved.")
                return redirect("settings", database.pk)
    return page(request, "databases/settings.html", form=form, presets=SCALES, unsaved=bool(preset))


@require_POST
def delete_database(request: HttpRequest, database_id: int) -> HttpResponse:
    database = get_object_or_404(Database, pk=database_id)
    with editing(request, database):
        if not permissions.deleted_databases_of(account_of(request)).filter(pk=database_id):
            database_for(request, database_id, Role.OWNER)
            managing.delete_database(database, account_of(request))
    messages.success(request, "The database is deleted. You can restore it below.")
    return redirect("home")


@require_POST
def restore_database(request: HttpRequest, database_id: int) -> HttpResponse:
    database, account = get_object_or_404(Database, pk=database_id), account_of(request)
    if permissions.role_in(database, account) is not Role.OWNER:
        raise Http404
    with editing(request, database):
        if database.deleted:
            managing.restore_database(database, account)
    return redirect("database", database.pk)


def manage_run(request: HttpRequest, database_id: int, run_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    with editing(request, database):
        if "delete" in request.POST:
            if _is_there(RunName.objects.filter(database=database, run=run_id)):
                managing.delete_run(run_for(request, database_id, run_id), account_of(request))
            messages.success(request, "The run is deleted. The history can undo this.")
            return redirect("database", database_id)
        run = run_for(request, database_id, run_id)
        form = NameForm(submitted(request), initial={"name": run.name})
        if form.is_valid():
            with errors_shown_in(form):
                managing.rename_run(run, form.cleaned_data["name"], account_of(request))
                return redirect("run", database_id, run_id)
    return page(request, "runs/manage.html", run=run, form=form)


def manage_campaign(request: HttpRequest, queue_id: int) -> HttpResponse:
    database = database_for(request, get_object_or_404(Queue, pk=queue_id).database_id)
    with editing(request, database):
        if "delete" in request.POST:
            if _is_there(CampaignName.objects.filter(queue=queue_id)):
                managing.delete_campaign(campaign_for(request, queue_id), account_of(request))
            messages.success(request, "The campaign is deleted. The history can undo this.")
            return redirect("database", database.pk)
        campaign = campaign_for(request, queue_id)
        form = NameForm(submitted(request), initial={"name": campaign.name})
        if form.is_valid():
            with errors_shown_in(form):
                managing.rename_campaign(campaign, form.cleaned_data["name"], account_of(request))
                return redirect("campaign", queue_id)
    return page(request, "campaigns/manage.html", campaign=campaign, form=form)


def _is_there(names: QuerySet[Any]) -> bool:
    """False once it is deleted, as by the first of two clicks."""
    if not names.exists():
        raise Http404
    return names.filter(ended=None).exists()
