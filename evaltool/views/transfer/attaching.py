"""Attach another tool's scores."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.models import Database
from evaltool.services.storage import runs
from evaltool.services.transfer import attaching
from evaltool.views.common.access import account_of, database_for, page
from evaltool.views.common.forms import FilesForm, SeveralFiles, errors_shown_in, show_notes
from evaltool.views.common.waiting import worker_for


class AttachForm(FilesForm):
    scores = SeveralFiles(label="Files")
    metric = forms.CharField(
        label="Name of the metric", max_length=MAX_NAME_LENGTH, help_text="Such as COMET."
    )
    run = forms.ChoiceField(required=False, help_text="Needed for a file that names no system.")
    direction = forms.ChoiceField(
        label="Better is",
        choices=[("", "Default"), ("higher", "Higher"), ("lower", "Lower")],
        required=False,
        help_text="Default: as before, or else higher, except for MetricX.",
    )
    column = forms.CharField(
        required=False,
        max_length=MAX_NAME_LENGTH,
        help_text="The heading of a table’s scores. Detected unless you name one.",
    )

    def __init__(self, request: HttpRequest, database: Database) -> None:
        super().__init__(request, database)
        self.runs = {str(run.pk): run.name for run in runs.runs_of(database)}
        field: Any = self.fields["run"]
        field.choices = [("", "All that the files name"), *self.runs.items()]
        field.initial = request.GET.get("run")

    def attachment(self) -> attaching.Attachment:
        given = self.cleaned_data
        return attaching.Attachment(
            [self.file(upload) for upload in given["scores"]],
            given["metric"],
            self.runs.get(given["run"], ""),
            given["column"],
            {"higher": False, "lower": True}.get(given["direction"]),
        )


def attach(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    form = AttachForm(request, database)
    if form.is_valid():
        with errors_shown_in(form):
            result = worker_for(request).change(
                attaching.attach, database, form.attachment(), account_of(request)
            )
            messages.success(request, str(result))
            show_notes(request, result.warnings)
            if len(result.runs) > 1:
                return redirect("dashboard", database.pk, "best")
            return redirect("run", database.pk, runs.named(database, result.runs[0].run).pk)
    return page(request, "runs/attach.html", form=form)
