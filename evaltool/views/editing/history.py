"""Who changed what and when, and undo."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaltool.models import Revision, Role
from evaltool.services.editing import undoing
from evaltool.services.storage.sql import has_text
from evaltool.views.common.access import account_of, database_for, page, require, role_of
from evaltool.views.common.tables import Column, search_text, table
from evaltool.views.common.waiting import worker_for

COLUMNS = [
    Column("number", "Revision", "number", numeric=True),
    Column("time", "When", "time"),
    Column("actor", "Who", "actor"),
    Column("summary", "What", "summary"),
    Column("actions", "Go back"),
]


class KindForm(forms.Form):
    kind = forms.ChoiceField(
        choices=[("", "All changes"), ("other", "All but judging"), *Revision.Kind.choices],
        required=False,
        widget=forms.Select({"aria-label": "Kind of change"}),
    )


def history(request: HttpRequest, database_id: int) -> HttpResponse:
    revisions = database_for(request, database_id).revisions.all()
    form = KindForm(request.GET)
    kind = form.cleaned_data["kind"] if form.is_valid() else ""
    if kind == "other":
        revisions = revisions.exclude(kind__in=(Revision.Kind.JUDGE, Revision.Kind.SKIP))
    elif kind:
        revisions = revisions.filter(kind=kind)
    if text := search_text(request):
        revisions = revisions.filter(has_text(text, "summary", "actor"))
    listed = table(request, revisions, COLUMNS, sort="-number")
    rows = [(change, _may_undo(change, role_of(request))) for change in listed.page]
    return page(request, "databases/history.html", form=form, table=listed, rows=rows)


def _may_undo(change: Revision, role: int) -> bool:
    if change.undone_by or change.kind == Revision.Kind.DATABASE:
        return False
    return role >= _role_to_undo(change)


def _role_to_undo(change: Revision) -> Role:
    """Only an owner changes the settings. An import, too, may have filled some in."""
    return Role.OWNER if change.settings_before else Role.RESEARCHER


def undo(request: HttpRequest, database_id: int, number: int) -> HttpResponse:
    database = database_for(request, database_id)
    if database.revisions.filter(number=min(number, 2**31 - 1)).exclude(undone_by=None).exists():
        messages.info(request, f"Revision {number} is undone already.")  # As by a double click.
        return redirect("history", database.pk)
    change = undoing.undoable(database, number)
    require(request, database, _role_to_undo(change))
    if request.method == "POST":
        remark = worker_for(request).change(undoing.undo, database, number, account_of(request))
        messages.success(request, f"Revision {number} is undone. {remark}".strip())
        return redirect("history", database.pk)
    effects = undoing.effects(change)
    remark = undoing.remark_on(change, changes_facts=bool(effects))
    return page(request, "databases/undo.html", change=change, effects=effects, remark=remark)
