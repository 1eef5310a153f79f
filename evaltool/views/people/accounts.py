"""The first account, links from an owner, and one's own password and tokens."""

from contextlib import AbstractContextManager, nullcontext

from django.contrib import messages
from django.contrib.auth import authenticate, login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm, UserCreationForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from evaltool.errors import InputError
from evaltool.models import Invitation
from evaltool.services.people import accounts, keys, namesakes
from evaltool.views.common.access import account_of, page
from evaltool.views.common.forms import show_notes, submitted, whole_number
from evaltool.views.common.sent_twice import page_key

_BACKEND = "evaltool.services.people.sessions.AccountBackend"


@login_not_required
def first_account(request: HttpRequest, token: str) -> HttpResponse:
    with _locked_for_a_post(request):
        if accounts.opens_first_account(token):
            form: UserCreationForm[User] = UserCreationForm(submitted(request))
            if not form.is_valid():
                return page(request, "accounts/first_account.html", form=form)
            form.instance.is_superuser = True
            login(request, form.save(), _BACKEND)
            show_notes(request, namesakes.keep_apart_everywhere(form.instance))
            return redirect("home")
    if _comes_again(request, accounts.made_with(token)):
        return redirect("home")
    messages.info(request, "That link has been used, or is incomplete. Please sign in.")
    return redirect("sign-in")


@login_not_required
def join(request: HttpRequest, token: str) -> HttpResponse:
    try:
        with _locked_for_a_post(request):
            return _follow(request, keys.invitation(token))
    except InputError:
        if _comes_again(request, keys.used_by(token)):
            return redirect("home")
        raise


def _follow(request: HttpRequest, link: Invitation) -> HttpResponse:
    data = submitted(request)
    if request.user.is_authenticated and not link.account:
        if data is None:
            return page(request, "accounts/join.html", link=link)
        keys.use(link, account_of(request))
        return redirect("home")
    form: SetPasswordForm[User] | UserCreationForm[User]
    form = SetPasswordForm(link.account, data) if link.account else UserCreationForm(data)
    if not form.is_valid():
        return page(request, "accounts/join.html", link=link, form=form)
    account = form.save()
    keys.use(link, account)
    login(request, account, _BACKEND)
    return redirect("home")


def _locked_for_a_post(request: HttpRequest) -> AbstractContextManager[None]:
    return accounts.locked() if request.method == "POST" else nullcontext()


def _comes_again(request: HttpRequest, account: User | None) -> bool:
    """Whether this is the account that has used a link. If so, it is now signed in.

    After a double click, the browser drops the first answer with its cookies. The second post has
    the password, which counts as any other try to sign in.
    """
    if account is None or request.user == account:
        return account is not None
    name = User.normalize_username(request.POST.get("username", account.username).strip())
    password = request.POST.get("password1") or request.POST.get("new_password1")
    if name != account.username or not password:
        return False
    if known := authenticate(request, username=name, password=password):
        login(request, known, _BACKEND)
    return known is not None


def account(request: HttpRequest) -> HttpResponse:
    own, wanted = account_of(request), request.POST.get("new_password1")
    form = PasswordChangeForm(own, submitted(request))
    with _locked_for_a_post(request):
        own.refresh_from_db()
        if form.is_valid():
            form.save()
    # After a double click, the old password is wrong, and the new one is right.
    is_only_old = list(form.errors) == ["old_password"]
    if form.is_valid() or (is_only_old and wanted and own.check_password(wanted)):
        update_session_auth_hash(request, own)
        messages.success(request, "Your password is changed.")
        return redirect("account")
    return page(
        request,
        "accounts/account.html",
        form=form,
        tokens=account_of(request).tokens.order_by("id"),
    )


@require_POST
def tokens(request: HttpRequest) -> HttpResponse:
    if "revoke" in request.POST:
        account_of(request).tokens.filter(pk=whole_number(request.POST, "revoke") or 0).delete()
        messages.success(request, "The token is revoked.")
        return redirect("account")
    return page(
        request,
        "accounts/secret.html",
        title="Your new token",
        secret=keys.new_token(account_of(request), request.POST.get("name", ""), page_key(request)),
        purpose="It lets a program do what you may do.",
        back=reverse("account"),
    )
