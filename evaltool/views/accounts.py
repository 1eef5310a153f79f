"""The first account, and one's own password."""

from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm, UserCreationForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from evaltool.services import accounts
from evaltool.views.access import account_of, page
from evaltool.views.forms import submitted


@login_not_required
def first_account(request: HttpRequest, token: str) -> HttpResponse:
    if not accounts.opens_first_account(token):
        messages.info(request, "That link has been used, or is incomplete. Please sign in.")
        return redirect("sign-in")
    form: UserCreationForm[User] = UserCreationForm(submitted(request))
    if form.is_valid():
        form.instance.is_superuser = True
        login(request, form.save())
        return redirect("home")
    return page(request, "accounts/first_account.html", form=form)


def account(request: HttpRequest) -> HttpResponse:
    form = PasswordChangeForm(account_of(request), submitted(request))
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, "Your password is changed.")
        return redirect("account")
    return page(request, "accounts/account.html", form=form)
