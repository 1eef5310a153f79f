"""Rules that hold for every page."""

from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse

from evaltool.errors import InputError, NotFound
from evaltool.views.common.access import error_response

View = Callable[[HttpRequest], HttpResponse]

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
# The same for both, since an outsider must not learn that a database exists.
_GONE = (
    "What you asked for has been deleted, or you are no longer in its team. Ask the team's owner."
)


class SignInRequired(LoginRequiredMiddleware):
    def process_view(self, request: HttpRequest, *view: Any, **keys: Any) -> Any:
        if request.resolver_match and request.resolver_match.namespace == "api":
            return None  # It asks for a token instead.
        return super().process_view(request, *view, **keys)

    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> Any:
        if request.headers.get("HX-Request"):
            # A redirect would swap the sign-in page over the evaluator's unsaved input.
            return HttpResponse("Your sign-in has expired.", "text/plain", status=401)
        if request.resolver_match and request.resolver_match.view_name == "sign-out":
            return redirect_to_login(reverse("home"))  # Signing in must not lead to signing out.
        return super().handle_no_permission(request, view_func)


class PageRules:
    """Sets the content security policy, and shows an `InputError` that no form caught."""

    def __init__(self, get_response: View) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        # Back must not show an old sentence to judge, nor any page after signing out.
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, NotFound | Http404) and request.headers.get("HX-Request"):
            return HttpResponse(_GONE, "text/plain; charset=utf-8", status=404)
        if isinstance(error, NotFound):
            raise Http404 from error
        return error_response(request, str(error)) if isinstance(error, InputError) else None
