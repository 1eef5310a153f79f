"""Submit a run, and its page."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaltool.analysis.run_figures import State
from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.models import Database
from evaltool.services import queues, reporting, submitting
from evaltool.services.test_sets import known_test_sets
from evaltool.views.access import account_of, database_or_new, page, run_for
from evaltool.views.forms import FilesForm, SeveralFiles, errors_shown_in, show_notes
from evaltool.views.tables import Column, table

COLUMNS = [
    Column("line", "Line", lambda sentence: sentence.position, True),
    Column("text", "Source and translation"),
    Column("score", "Score", lambda sentence: sentence.score, True, "≈ marks an estimate"),
    Column("distance", "Distance", lambda s: s.distance, True, "Edits to the nearest judged one"),
    Column("mwer", "mWER", lambda s: s.mwer, True, "Edits to the nearest reference, in percent"),
    Column("items", "Items correct", lambda s: s.items.correct if s.items.items else None, True),
]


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

    def __init__(self, request: HttpRequest, database: Database | None) -> None:
        super().__init__(request, database)
        known = known_test_sets(database) if database else []
        field: Any = self.fields["test_set"]
        field.choices = [(t.name, f"{len(t.segments):,} lines, as in {t.name}") for t in known]
        field.help_text = "Used unless you give other sources below."
        if not known:
            del self.fields["test_set"]

    def submission(self) -> submitting.Submission:
        hypothesis, source = self._given("hypothesis", "run"), self._given("source", "sources")
        if not hypothesis:
            raise InputError("Choose a file with the system's output, or paste it.")
        if len(hypothesis) > 1 or len(source) > 1:
            raise InputError("You gave both a file and pasted text. Give one of them.")
        return submitting.Submission(
            hypothesis=hypothesis[0],
            source=source[0] if source else None,
            references=self._given("reference", "references"),
            name=self.cleaned_data["name"],
            test_set=self.cleaned_data.get("test_set", ""),
            tokenizer=self.cleaned_data.get("tokenizer", ""),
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
    if form.is_valid():
        with errors_shown_in(form):
            notes: list[str] = []
            added = submitting.submit(
                form.database(), form.submission(), notes, account_of(request)
            )
            show_notes(request, notes)
            return redirect("run", added.database_id, added.pk)
    return page(request, "runs/submit.html", form=form)


def run(request: HttpRequest, database_id: int, run_id: int) -> HttpResponse:
    shown = run_for(request, database_id, run_id)
    report = reporting.report(shown)
    state = request.GET.get("state", "")
    sentences = [sentence for sentence in report.sentences if state in ("", sentence.state)]
    listed = table(
        request, sentences, COLUMNS, "line", lambda s: f"{s.segment.source}\n{s.translation}"
    )
    lines = shown.sentences.filter(position__in=[sentence.position for sentence in listed.page])
    source_ids = dict(lines.values_list("position", "target__source"))
    queue = queues.queue_of(shown)
    return page(
        request,
        "runs/run.html",
        run=shown,
        figures=report.figures,
        table=listed,
        rows=[(sentence, source_ids[sentence.position]) for sentence in listed.page],
        states=list(State),
        queue=queue,
        progress=queue and queues.progress(queue),
    )
