"""What the forms share to answer a double click as if it were one."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views import csrf

_SIGNING_IN = ("sign-in", "join", "first-account")


def page_key(request: HttpRequest) -> str:
    """Tells one showing of a page from all others, since Django masks its token anew each time."""
    return request.POST.get("csrfmiddlewaretoken", "")


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Signing in renews the token, so that the second click comes with an old one."""
    match, name = request.resolver_match, request.user.get_username()
    if match and match.view_name in _SIGNING_IN and name:
        if match.view_name == "join":
            return redirect(request.path)  # Which knows who has used the link.
        if request.POST.get("username", "").strip() == name:
            wanted = request.POST.get("next", "")
            is_own = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None)
            return redirect(wanted if is_own else "home")
    return csrf.csrf_failure(request, reason)
