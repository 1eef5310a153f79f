"""A page that takes long to read becomes a job: a worker runs its view, and stores the response.

So such a view knows nothing of jobs, and where there is no worker it simply runs in its request.
A view that changes something calls its service in the worker instead: see `waiting.worker_for`.
"""

import io
from collections.abc import Callable
from functools import cache, partial
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.core.handlers.wsgi import WSGIHandler, WSGIRequest
from django.http import Http404, HttpRequest, HttpResponse

from evaltool import __version__
from evaltool.errors import NotFound
from evaltool.models import Database, Role
from evaltool.services.jobs import asking
from evaltool.services.jobs.lanes import Lane
from evaltool.services.jobs.routes import lane_of
from evaltool.services.jobs.working import Reusable
from evaltool.services.people import keys, permissions
from evaltool.services.storage import databases
from evaltool.views.common import waiting
from evaltool.views.common.access import database_or_new, queue_for

_PASSED_ON = (
    *("HTTP_", "SERVER_", "REMOTE_ADDR"),
    *("REQUEST_METHOD", "QUERY_STRING", "wsgi.url_scheme"),
)
_HELD_BACK = ("HTTP_AUTHORIZATION", "HTTP_X_PROGRESS")  # An API token is never stored.


class LongRequestsToWorker:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        match = request.resolver_match
        assert match is not None
        if request.method != "GET" or keys.ASKER in request.META:
            return None
        lane = lane_of(match, "format" in request.GET, "HX-Request" in request.headers)
        if lane is None or not lane.has_worker():
            return None
        find = _program_and_database if match.namespace == "api" else _user_and_database
        try:
            account, database = find(request, match.kwargs)
        except (Http404, NotFound, PermissionDenied):
            return None  # The view refuses it, in its own words.
        return waiting.response_to(request, _start(request, lane, account, database))

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        is_lost = isinstance(error, asking.JobFailed)
        return waiting.problem_response(request, str(error)) if is_lost else None


def _user_and_database(request: HttpRequest, ids: dict[str, Any]) -> tuple[User, Database | None]:
    if not isinstance(request.user, User):
        raise PermissionDenied
    if "queue_id" in ids:
        return request.user, queue_for(request, ids["queue_id"], Role.RESEARCHER).database
    return request.user, database_or_new(request, ids.get("database_id"))


def _program_and_database(
    request: HttpRequest, names: dict[str, Any]
) -> tuple[User, Database | None]:
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    account = keys.account_of_token(token) if scheme.lower() == "bearer" else None
    if account is None:
        raise PermissionDenied
    if database := databases.find(names["database"]):
        permissions.require_role(database, account, Role.RESEARCHER)
    elif not permissions.may_create_databases(account):
        raise PermissionDenied
    return account, database


def _start(request: HttpRequest, lane: Lane, account: User, database: Database | None) -> UUID:
    is_part, is_shared = "HX-Request" in request.headers, _is_the_same_for_all(request)
    return asking.start(
        lane,
        partial(_answer, _environ(request) | {keys.ASKER: account.pk}, is_shared),
        asker=None if is_shared else (account.pk, request.session.session_key),
        subject=(__version__, database and database.key, request.get_full_path(), is_part),
        revision=database.revision if database else None,
    )


def _is_the_same_for_all(request: HttpRequest) -> bool:
    """Panels and replays follow from the revision alone. A whole page also has the account."""
    match = request.resolver_match
    assert match is not None
    if match.view_name == "panel":
        return "HX-Request" in request.headers or bool(request.GET.get("format"))
    return match.namespace == "api" and "/replay/" in match.route


def _environ(request: HttpRequest) -> dict[str, Any]:
    passed = {
        name: value
        for name, value in request.META.items()
        if name.startswith(_PASSED_ON) and name not in _HELD_BACK
    }
    # Django has decoded these two, and will do so again.
    paths = ("SCRIPT_NAME", "PATH_INFO")
    return passed | {name: request.META[name].encode().decode("latin-1") for name in paths}


def _answer(environ: dict[str, Any], is_shared: bool) -> object:
    """In the worker."""
    response = _handler().get_response(WSGIRequest(environ | {"wsgi.input": io.BytesIO()}))
    response.close()
    if is_shared:
        response.cookies.clear()  # They are those of whoever asked first.
    return Reusable(response) if is_shared and response.status_code == 200 else response


_handler = cache(WSGIHandler)
