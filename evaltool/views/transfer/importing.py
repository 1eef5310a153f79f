"""Import files or another database: choose, preview, confirm."""

from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaltool.errors import InputError
from evaltool.formats.catalogue import import_help
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.formats.options import COLUMN_ROLES, ReadOptions, UnclearColumns
from evaltool.models import Database, Role, digest
from evaltool.records import PERFECT
from evaltool.services.jobs.calling import Worker
from evaltool.services.people import permissions
from evaltool.services.storage.merging import Choices, Resolution
from evaltool.services.transfer import import_orders, uploads
from evaltool.views.common.access import account_of, database_or_new, page
from evaltool.views.common.forms import (
    FilesForm,
    SeveralFiles,
    errors_shown_in,
    show_notes,
    whole_numbers,
)
from evaltool.views.common.tables import PAGE_SIZE
from evaltool.views.common.waiting import worker_for

RESOLUTIONS = {
    Resolution.BOTH: "Keep both",
    Resolution.KEEP: "Keep the stored",
    Resolution.REPLACE: "Take the new",
    Resolution.OWN: "Replace only the evaluator’s own",
}
_SINGLE = "conflict-"


class ImportForm(FilesForm):
    uploads = SeveralFiles(
        label="Files",
        required=False,
        help_text=import_help(),
    )
    other = forms.ModelChoiceField(
        Database.objects.none(), label="or merge a database", required=False
    )
    scale = forms.CharField(
        label="Scale of a table’s scores",
        required=False,
        max_length=200,
        help_text="Worst to best, such as 0-100, 1-5 or poor,fair,good. "
        f"Default: whole numbers from 0 to {PERFECT}.",
    )
    exact = forms.BooleanField(
        label="Keep the scores unrounded", required=False, help_text="87 of 100 is then 8.7, not 9."
    )
    skip_bad_rows = forms.BooleanField(
        required=False, help_text="Stores the good rows, and names the others."
    )
    reference_system = forms.CharField(
        required=False, max_length=MAX_NAME_LENGTH, help_text="Its translations become references."
    )
    judged_by = forms.CharField(
        required=False, max_length=MAX_NAME_LENGTH, help_text="For scores that name no evaluator."
    )
    on_conflict = forms.ChoiceField(
        label="For all conflicts", choices=RESOLUTIONS.items(), required=False
    )

    def __init__(self, request: HttpRequest, database: Database | None) -> None:
        super().__init__(request, database)
        self.account, self.posted = account_of(request), request.POST
        self.kept = whole_numbers(request.POST, "kept")  # The uploads of an earlier preview.
        others = permissions.databases_of(self.account, Role.RESEARCHER)
        field: Any = self.fields["other"]
        field.queryset = others.exclude(pk=database.pk) if database else others
        field.empty_label = "None"
        field.label_from_instance = lambda other: other.name
        for role in COLUMN_ROLES:
            widget = forms.TextInput({"list": "headings", "placeholder": "automatic"})
            self.fields[role] = forms.CharField(required=False, max_length=1000, widget=widget)

    def columns(self) -> list[forms.BoundField]:
        return [self[role] for role in COLUMN_ROLES]

    def order(self, worker: Worker) -> import_orders.ImportOrder:
        given = self.cleaned_data
        if given["uploads"]:
            self.kept += worker.change(uploads.keep_all, self.account, given["uploads"])
        if bool(given["other"]) == bool(self.kept):
            self.kept = []
            raise InputError("Choose either files or a database to merge.")
        options = ReadOptions(
            {role: given[role] for role in COLUMN_ROLES if given[role]},
            given["scale"],
            given["reference_system"],
            exact=given["exact"],
            language_pair=given["language_pair"],
            skip_bad_rows=given["skip_bad_rows"],
        )
        return import_orders.ImportOrder(
            [partial(uploads.kept, self.account, each, given["encoding"]) for each in self.kept],
            given["other"],
            options,
            given["judged_by"],
            given.get("tokenizer", ""),
            self.choices(),
        )

    def choices(self) -> Choices:
        single = {
            name.removeprefix(_SINGLE): Resolution(value)
            for name, value in self.data.items()
            if name.startswith(_SINGLE) and value in RESOLUTIONS
        }
        # The preview lists the settings that would change, and the owner unticks some.
        offered, taken = (set(self.posted.getlist(name)) for name in ("offered", "setting"))
        resolution = Resolution(self.cleaned_data["on_conflict"] or "both")
        return Choices(resolution, single, sorted(offered - taken))

    def fingerprint(self) -> str:
        """Changes with the way in which the files are read."""
        options = ["encoding", "scale", "exact", "reference_system", *COLUMN_ROLES]
        options += ["language_pair", "skip_bad_rows"]
        return digest(repr([self.cleaned_data[name] for name in options]))


def import_files(request: HttpRequest, database_id: int | None = None) -> HttpResponse:
    form = ImportForm(request, database_or_new(request, database_id))
    headings = None
    if form.is_valid():
        with errors_shown_in(form):
            try:
                return _preview_or_store(request, form)
            except UnclearColumns as error:
                headings = error.headings
                raise
    template = "importing/preview.html" if form.kept else "importing/choose.html"
    return page(request, template, form=form, headings=headings)


def _preview_or_store(request: HttpRequest, form: ImportForm) -> HttpResponse:
    database, worker = form.database(), worker_for(request)
    order = form.order(worker)
    options_seen, _, summary_seen = request.POST.get("store", "").partition("-")
    done = worker.change(
        import_orders.carry_out,
        database,
        order,
        form.account,
        dry_run=options_seen != form.fingerprint(),
        if_unchanged_from=summary_seen,
    )
    summary = done.summary
    if done.is_stored:
        uploads.discard(form.account, form.kept)
        undo = " The history can undo this." if done.can_be_undone else ""
        messages.success(request, f"Imported {summary}.{undo}")
        show_notes(request, summary.notes)
        return redirect("database", done.database.pk)
    if "store" in request.POST:
        messages.info(
            request,
            "Nothing is stored yet, since the preview has changed: an option is another, or "
            "somebody has worked on these sentences meanwhile. Check it again.",
        )
    show_notes(request, done.notes)
    conflicts = Paginator(summary.conflicts, PAGE_SIZE).get_page(request.POST.get("page"))
    # The choices for the conflicts on other pages travel along in hidden fields.
    elsewhere = dict(order.choices.single)
    rows = [(conflict, elsewhere.pop(conflict.key, "")) for conflict in conflicts]
    return page(
        request,
        "importing/preview.html",
        form=form,
        label=done.label,
        summary=summary,
        examples=done.examples,
        fingerprint=f"{form.fingerprint()}-{summary.fingerprint}",
        conflicts=conflicts,
        rows=rows,
        elsewhere=elsewhere.items(),
        resolutions=RESOLUTIONS.items(),
    )
