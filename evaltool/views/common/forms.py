"""What the forms share."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib import messages
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, QueryDict

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.models import Database
from evaltool.services.storage import databases
from evaltool.services.transfer import uploads

_FLAG = re.compile(
    r" \(--(?:scale|score-column|column|run|language-pair|skip-bad-rows)"
    r"(?:, --scale| ([^()]+))?\)"
)
TOKENIZER_CHOICES = [
    ("words", "Words and punctuation, in any script"),
    ("none", "Split at spaces only"),
]


class SeveralFilesInput(forms.FileInput):
    allow_multiple_selected = True


class SeveralFiles(forms.FileField):
    widget = SeveralFilesInput

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        chosen = data or [None]  # With no file, a required field must still complain.
        files = [clean_one(each, initial) for each in chosen]
        return [file for file in files if file]


class FilesForm(forms.Form):
    """Takes files for an existing database, or for a new one that it asks the name of."""

    database_name = forms.CharField(label="Name of the new database", max_length=MAX_NAME_LENGTH)
    tokenizer = forms.ChoiceField(
        choices=[("", "Default"), *TOKENIZER_CHOICES],
        required=False,
        help_text="For distances and highlights. The default is words and punctuation.",
    )
    language_pair = forms.CharField(
        required=False, max_length=100, help_text="Of a file with several, such as en-de."
    )
    encoding = forms.CharField(
        required=False, max_length=40, help_text="Detected unless you name one, such as cp1251."
    )

    def __init__(self, request: HttpRequest, database: Database | None) -> None:
        super().__init__(submitted(request), request.FILES or None)
        self._database = database
        if database:
            del self.fields["database_name"], self.fields["tokenizer"]

    def database(self) -> Database:
        return self._database or databases.unsaved(self.cleaned_data["database_name"])

    def file(self, upload: "UploadedFile[Any]") -> InputFile:
        return uploads.read(upload, self.cleaned_data["encoding"])


def submitted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def cleaned(form: forms.BaseForm) -> dict[str, Any]:
    """The values of a form that is not shown again with its errors."""
    for field in form:
        if field.errors:
            raise InputError(f"{field.label}: {field.errors[0]} Go back and try again.")
    return form.cleaned_data


@contextmanager
def errors_shown_in(form: forms.BaseForm) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        form.add_error(None, _without_flags(str(error)))


def show_notes(request: HttpRequest, notes: list[str]) -> None:
    for note in dict.fromkeys(notes):
        messages.warning(request, _without_flags(note))


def _without_flags(message: str) -> str:
    """A reader names the command's flag in brackets. A form has a field in its place."""
    return _FLAG.sub(lambda found: f" ({found[1]})" if found[1] else "", message)


def whole_number(values: QueryDict, name: str) -> int | None:
    """An id or a revision from a link or a button; None where it is absent."""
    text = values.get(name)
    return _whole(text, name) if text else None


def whole_numbers(values: QueryDict, name: str) -> list[int]:
    return [_whole(text, name) for text in values.getlist(name)]


def _whole(text: str, name: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) < 19):
        raise InputError(f"“{name}” must be a whole number. Go back and try again.")
    return int(text)
