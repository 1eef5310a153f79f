"""The owner's page: members, invitations, and how often a translation is judged."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from evaltool.analysis.figures.linking import listed
from evaltool.errors import InputError
from evaltool.formats.limits import MAX_EVALUATORS_WANTED, MAX_NAME_LENGTH, MAX_REPEAT_PERCENT
from evaltool.models import Database, Role
from evaltool.services.editing import managing
from evaltool.services.people import evaluators, keys, namesakes, permissions, team
from evaltool.services.reports import leniency
from evaltool.views.common.access import account_of, database_for, page
from evaltool.views.common.forms import cleaned, submitted, whole_number
from evaltool.views.common.left_open import (
    EditingForm,
    editing,
    fingerprint,
    is_overtaken,
    overtaken,
)
from evaltool.views.common.sent_twice import page_key
from evaltool.views.common.tables import Column, table

COLUMNS = [
    Column("name", "Member", lambda member: member.account.username.casefold()),
    Column("judgements", "Judgements", lambda member: member.judgements, numeric=True),
    Column("week", "Last 7 days", lambda member: member.this_week, numeric=True),
    Column("pace", "Seconds each", lambda member: member.seconds, numeric=True, hint="The median"),
    Column("latest", "Latest", lambda member: member.latest),
    Column("role", "Role", lambda member: member.role),
]


class RoleForm(forms.Form):
    role = forms.TypedChoiceField(choices=Role.choices, coerce=lambda value: Role(int(value)))


class InvitationForm(RoleForm):
    note = forms.CharField(
        label="For whom (a note to yourself)", required=False, max_length=MAX_NAME_LENGTH
    )
    field_order = ["note", "role"]


class RaterForm(forms.Form):
    """Links a member to the name on imported judgements."""

    account = forms.TypedChoiceField(label="Member", coerce=int)
    # The service checks the name, and says why one cannot be had.
    rater = forms.CharField(label="Is the rater", required=False, strip=False, widget=forms.Select)

    def __init__(self, data: Any, members: list[team.Member], raters: Sequence[str] = ()) -> None:
        super().__init__(data)
        fields: dict[str, Any] = self.fields
        fields["account"].choices = [(each.account.pk, each.account.username) for each in members]
        fields["rater"].widget.choices = [*((name, name) for name in raters), ("", "None of them")]
        fields["rater"].initial = next(iter(raters), "")


class ConsistencyForm(EditingForm):
    evaluators_wanted = forms.IntegerField(
        label="Evaluators for each translation",
        min_value=1,
        max_value=MAX_EVALUATORS_WANTED,
        help_text="Holds for all runs, old and new. Nobody sees another’s score.",
    )
    repeat_percent = forms.IntegerField(
        label="Repeats, in percent of the screens",
        min_value=0,
        max_value=MAX_REPEAT_PERCENT,
        help_text="Judged translations come again unannounced, with their score hidden.",
    )


def members(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id, Role.OWNER)
    with editing(request, database):
        form = ConsistencyForm(submitted(request), initial=vars(database))
        if form.is_valid():
            wanted = form.cleaned_data["evaluators_wanted"]
            percent = form.cleaned_data["repeat_percent"]
            managing.set_consistency(database, wanted, percent, account_of(request))
            messages.success(request, "Saved.")
            return redirect("team", database.pk)
    return _team_page(request, database, form)


def _team_page(
    request: HttpRequest,
    database: Database,
    form: ConsistencyForm | None = None,
    unsaved_panel: Sequence[str] | None = None,
) -> HttpResponse:
    everybody, raters = team.members(database), evaluators.unlinked_raters(database)
    has_linked = any(each.evaluator != each.account.username for each in everybody)
    may_link = raters or has_linked or namesakes.has_scores_from_files(database)
    shown, owner = table(request, everybody, COLUMNS, sort="name"), account_of(request)
    judged = [each for each in leniency.of_evaluators(database) if each.judgements]
    panel = leniency.panel_of(database)
    return page(
        request,
        "databases/team.html",
        form=form or ConsistencyForm(initial=vars(database)),
        table=shown,
        rows=[
            (each, permissions.may_reset_password(owner, each.account), fingerprint(each.role))
            for each in shown.page
        ],
        roles=list(Role),
        leniencies=judged if len(judged) > 1 else [],
        panel=panel,
        panel_shown=fingerprint(database.panel),
        ticked=unsaved_panel or panel.panel,
        panel_is_open=unsaved_panel is not None,
        links=keys.open_links(database),
        invitation_form=InvitationForm(),
        rater_form=RaterForm(None, everybody, raters) if may_link else None,
    )


@require_POST
def invite(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id, Role.OWNER)
    given = cleaned(InvitationForm(request.POST))
    role, note = given["role"], given["note"]
    secret = keys.invite(database, account_of(request), role, note, page_key(request))
    return _show_link(request, database, secret, "It lets one person join, within seven days.")


@require_POST
def withdraw(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id, Role.OWNER)
    database.invitations.filter(pk=whole_number(request.POST, "link") or 0).delete()
    return redirect("team", database.pk)


@require_POST
def change_member(request: HttpRequest, database_id: int, account_id: int) -> HttpResponse:
    database = database_for(request, database_id, Role.OWNER)
    membership = database.memberships.filter(account=account_id).first()
    if membership is None:
        messages.info(request, "That member has been removed.")
        return redirect("team", database.pk)
    account = membership.account
    if "reset" in request.POST:
        secret = keys.allow_reset(database, account_of(request), account, page_key(request))
        purpose = f"It sets a new password for {account.username}, within a day."
        return _show_link(request, database, secret, purpose)
    if "remove" not in request.POST:
        _change_role(request, database, account)
    elif "confirmed" in request.POST:
        team.set_role(database, account, None, account_of(request))
        messages.success(request, f"Removed {account.username}.")
    else:
        return page(request, "databases/remove_member.html", member=account)
    return redirect("team", database.pk)


def _change_role(request: HttpRequest, database: Database, account: User) -> None:
    role = cleaned(RoleForm(request.POST))["role"]
    with editing(request, database):
        stored = permissions.role_in(database, account)
        if is_overtaken(request, stored, role):
            now = stored.label if stored else "none"
            messages.error(request, overtaken(f"the role of {account.username} has", now))
            return
        team.set_role(database, account, role, account_of(request))
    messages.success(request, f"Saved the change for {account.username}.")


@require_POST
def link_rater(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id, Role.OWNER)
    given = cleaned(RaterForm(request.POST, team.members(database)))
    account = User.objects.get(pk=given["account"])
    managing.link_to_rater(database, account, given["rater"], account_of(request))
    name = evaluators.evaluator_name(database, account)
    messages.success(request, f"{account.username} now judges as {name}.")
    return redirect("team", database.pk)


def name_panel(request: HttpRequest, database_id: int) -> HttpResponse:
    database = database_for(request, database_id, Role.OWNER)
    if request.method != "POST":  # The page that this form came back with sorts its table.
        return redirect(reverse("team", args=[database.pk], query=request.GET))
    chosen = [] if "reset" in request.POST else request.POST.getlist("panel")
    if not (chosen or "reset" in request.POST):
        raise InputError("A panel needs at least one evaluator. Go back and tick one.")
    with editing(request, database):
        if not is_overtaken(request, database.panel, sorted(set(chosen))):
            managing.name_panel(database, chosen, account_of(request))
            messages.success(request, "Saved. All figures are on this panel’s scale.")
            return redirect("team", database.pk)
    now = listed(database.panel) or "that of the first task"
    messages.error(request, overtaken("the panel has", now))
    return _team_page(request, database, unsaved_panel=chosen)


def _show_link(request: HttpRequest, database: Database, secret: str, purpose: str) -> HttpResponse:
    link = request.build_absolute_uri(settings.SITE_URL + reverse("join", args=[secret]))
    back = reverse("team", args=[database.pk])
    return page(
        request,
        "accounts/secret.html",
        title="Pass on this link",
        secret=link,
        purpose=purpose,
        back=back,
    )
