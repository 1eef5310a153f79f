"""Submit a run."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaltool.errors import InputError, counted
from evaltool.formats.catalogue import texts_help
from evaltool.formats.files import InputFile
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.models import Database
from evaltool.services.storage.test_sets import known_test_sets
from evaltool.services.transfer import submitting
from evaltool.views.common.access import account_of, database_or_new, page
from evaltool.views.common.forms import FilesForm, SeveralFiles, errors_shown_in, show_notes
from evaltool.views.common.waiting import worker_for


def _pasted() -> forms.CharField:
    widget = forms.Textarea({"rows": 4, "dir": "auto", "wrap": "off"})
    return forms.CharField(label="or paste", required=False, strip=False, widget=widget)


class SubmitForm(FilesForm):
    name = forms.CharField(
        label="Name of the run",
        max_length=MAX_NAME_LENGTH,
        required=False,
        help_text="Default: the name of its file. Evaluators never see it.",
    )
    hypothesis_file = forms.FileField(label="File", required=False)
    hypothesis_text = _pasted()
    test_set = forms.ChoiceField(label="Stored test set", required=False)
    source_file = forms.FileField(label="File", required=False)
    source_text = _pasted()
    reference_file = SeveralFiles(label="Files", required=False)
    reference_text = _pasted()
    documents = forms.FileField(
        label="Document ids", required=False, help_text="For plain text: one id for each line."
    )
    system = forms.CharField(
        required=False,
        max_length=MAX_NAME_LENGTH,
        help_text="Of a file with several systems. Default: each becomes a run.",
    )

    def __init__(self, request: HttpRequest, database: Database | None) -> None:
        super().__init__(request, database)
        known = known_test_sets(database) if database else []
        field: Any = self.fields["test_set"]
        field.choices = [
            (each.name, f"{counted(len(each.segments), 'lines')}, as in {each.name}")
            for each in known
        ]
        field.help_text = "Used unless you give other sources below."
        if not known:
            del self.fields["test_set"]

    def submission(self) -> submitting.Submission:
        hypothesis, source = self._given("hypothesis", "run"), self._given("source", "sources")
        if not hypothesis:
            raise InputError("Choose a file with the system's output, or paste it.")
        if len(hypothesis) > 1 or len(source) > 1:
            raise InputError("You gave both a file and pasted text. Give one of them.")
        documents = self.cleaned_data["documents"]
        return submitting.Submission(
            hypothesis=hypothesis[0],
            source=source[0] if source else None,
            references=self._given("reference", "references"),
            name=self.cleaned_data["name"],
            test_set=self.cleaned_data.get("test_set", ""),
            tokenizer=self.cleaned_data.get("tokenizer", ""),
            documents=self.file(documents) if documents else None,
            system=self.cleaned_data["system"],
            language_pair=self.cleaned_data["language_pair"],
        )

    def _given(self, part: str, label: str) -> list[InputFile]:
        uploads, text = self.cleaned_data[f"{part}_file"], self.cleaned_data[f"{part}_text"]
        uploads = uploads if isinstance(uploads, list) else [uploads]
        files = [self.file(upload) for upload in uploads if upload]
        if text.strip():
            files.append(InputFile(f"pasted {label}", text.encode(), "utf-8"))
        return files


def submit(request: HttpRequest, database_id: int | None = None) -> HttpResponse:
    form = SubmitForm(request, database_or_new(request, database_id))
    warnings: list[str] = []
    if form.is_valid():
        with errors_shown_in(form):
            done = worker_for(request).change(
                submitting.carry_out,
                form.database(),
                form.submission(),
                account_of(request),
                stops_at_doubts="anyway" not in request.POST,
            )
            if done.runs:
                show_notes(request, done.notes)
                if len(done.runs) > 1:
                    return redirect("database", done.runs[0].database_id)
                return redirect("run", done.runs[0].database_id, done.runs[0].pk)
            warnings = done.doubts
    return page(request, "runs/submit.html", form=form, formats=texts_help(), warnings=warnings)
