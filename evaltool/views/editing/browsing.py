"""Search the sentences of a database, and export or delete a selection."""

from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaltool.errors import InputError, counted
from evaltool.formats.catalogue import writer_named
from evaltool.models import Database
from evaltool.records import PERFECT, Verdict
from evaltool.services.editing import browsing
from evaltool.services.storage import runs
from evaltool.services.storage.revisions import checked_revision
from evaltool.views.common.access import account_of, database_for, page
from evaltool.views.common.downloads import download
from evaltool.views.common.forms import whole_number, whole_numbers
from evaltool.views.common.tables import Column, search_text, table
from evaltool.views.common.waiting import worker_for

_ANY = ("", "Any")

COLUMNS = [
    Column("text", "Text", "text"),
    Column("score", "Score", "score", numeric=True, hint="The mean of the judgements"),
    Column("count", "Judgements", "count", numeric=True),
]


class FilterForm(forms.Form):
    show = forms.ChoiceField(
        choices=[
            ("", "Translations"),
            ("unjudged", "Unjudged translations"),
            ("sources", "Sources"),
        ]
    )
    least = forms.FloatField(label="Score from", min_value=0, max_value=PERFECT)
    most = forms.FloatField(label="to", min_value=0, max_value=PERFECT)
    evaluator = forms.ChoiceField()
    run = forms.TypedChoiceField(coerce=int, empty_value=None)
    verdict = forms.ChoiceField(
        label="Item class", choices=[_ANY, *((verdict, verdict) for verdict in Verdict)]
    )

    def __init__(self, request: HttpRequest, database: Database) -> None:
        super().__init__(request.GET, label_suffix="")
        fields: dict[str, Any] = self.fields
        for field in fields.values():
            field.required = False
        evaluators = [(name, name) for name in browsing.evaluators(database)]
        fields["evaluator"].choices = [_ANY, *evaluators]
        fields["run"].choices = [_ANY, *((run.pk, run.name) for run in runs.runs_of(database))]


def browse(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    form = FilterForm(request, database)
    if not form.is_valid():
        raise InputError(f"The filter on {', '.join(form.errors)} does not fit. Choose it again.")
    given = form.cleaned_data
    chosen = browsing.Filter(
        search_text(request),
        given["least"],
        given["most"],
        given["evaluator"],
        given["run"],
        given["verdict"],
        unjudged=given["show"] == "unjudged",
    )
    revision = checked_revision(database, whole_number(request.POST, "revision"))
    selection = browsing.Selection(
        database, revision, chosen, of_sources=given["show"] == "sources"
    )
    if request.method == "POST":
        return _act_on(request, selection)
    rows = selection.rows().order_by("pk")
    if not selection.of_sources:
        rows = rows.select_related("source").order_by("source", "pk")
    listed = table(request, rows, COLUMNS)
    return page(
        request,
        "databases/browse.html",
        form=form,
        table=listed,
        selection=selection,
        writers=selection.writers(),
    )


def _act_on(request: HttpRequest, selection: browsing.Selection) -> HttpResponse:
    if "all" not in request.POST:
        selection = replace(selection, ids=whole_numbers(request.POST, "row"))
        if not selection.ids:
            messages.info(request, "Tick some rows first, or all that match.")
            return redirect(request.get_full_path())
    if "export" in request.POST or "confirmed" in request.POST:
        try:
            return _export_or_delete(request, selection)
        except InputError as error:  # Few rows may be ticked, or a double click has deleted them.
            messages.error(request, str(error))
            return redirect(request.get_full_path())
    counts = ((facts.count(), kind) for kind, facts in selection.facts().items())
    losses = [counted(number, kind) for number, kind in counts if number]
    return page(request, "databases/delete_selection.html", selection=selection, losses=losses)


def _export_or_delete(request: HttpRequest, selection: browsing.Selection) -> HttpResponse:
    if "export" in request.POST:
        format_name = request.POST.get("format", "xml")
        writer = writer_named(format_name)
        data = worker_for(request).compute(browsing.export, selection, format_name)
        name = f"{selection.database.name} (selection).{writer.extension}"
        return download(data, name, writer.content_type)
    deleted = worker_for(request).change(browsing.delete, selection, account_of(request))
    messages.success(request, f"Deleted {deleted}. The history can undo this.")
    return redirect("browse", selection.database.pk)
