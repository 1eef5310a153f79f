"""Import and export."""

from dataclasses import replace

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import content_disposition_header

from evaltool.errors import InputError
from evaltool.formats.writing import WRITERS
from evaltool.services import exporting, importing
from evaltool.views.access import account_of, database_for, database_or_new, page
from evaltool.views.forms import FilesForm, SeveralFiles, errors_shown_in, show_notes, whole_number


class ImportForm(FilesForm):
    uploads = SeveralFiles(label="Files", help_text="A database in XML.")


def import_files(request: HttpRequest, database_id: int | None = None) -> HttpResponse:
    form = ImportForm(request, database_or_new(request, database_id))
    if form.is_valid():
        with errors_shown_in(form):
            notes: list[str] = []
            incoming = importing.read_files(
                list(map(form.file, form.cleaned_data["uploads"])), notes
            )
            incoming = replace(incoming, tokenizer=form.cleaned_data.get("tokenizer", ""))
            database = form.database()
            summary = importing.store(database, incoming, account_of(request))
            messages.success(request, f"Imported {summary}.")
            show_notes(request, notes)
            return redirect("database", database.pk)
    return page(request, "databases/import.html", form=form)


def export(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    format_name = request.GET.get("format", "xml")
    if format_name not in WRITERS:
        raise InputError(f"Choose one of these formats: {', '.join(WRITERS)}.")
    writer = WRITERS[format_name]
    data = exporting.export(database, format_name, whole_number(request.GET, "revision"))
    return download(data, f"{database.name}.{writer.extension}", writer.content_type)


def download(data: bytes, name: str, content_type: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=name)
    return HttpResponse(data, content_type, headers={"Content-Disposition": disposition})
