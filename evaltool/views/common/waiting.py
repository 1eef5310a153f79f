"""How a request waits for its job. `static/waiting.js` is the other end.

A page of ours soon gets the job's address, and asks there. Any other client waits for the answer.
"""

import math
from http import HTTPStatus
from typing import cast
from uuid import UUID

from django.core import signing
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.views.decorators.http import require_http_methods

from evaltool.progress import Progress
from evaltool.services.jobs import asking
from evaltool.services.jobs.calling import Worker
from evaltool.services.jobs.routes import PAGES
from evaltool.views.common.access import account_of, database_for, page

_PATIENCE_SECONDS = 0.25  # What is done by then needs no sign of progress.


def worker_for(request: HttpRequest) -> Worker:
    """For a view's long calls. A form that watches its work can cancel them."""

    def note(job: UUID) -> None:
        vars(request)["job_address"] = _address(request, job)  # For `streaming.py`.

    return Worker(account_of(request).pk, note)


def response_to(request: HttpRequest, job: UUID) -> HttpResponse:
    title = _title_of_frame(request)
    state = asking.wait(job, _PATIENCE_SECONDS if title or _asks_again(request) else math.inf)
    if title and isinstance(state, Progress):
        # The messages come with the page itself.
        return page(request, "deferred.html", title=title, job=_address(request, job), messages=())
    return _response(request, job, state)


@require_http_methods(["GET", "POST"])
def watch_or_cancel(request: HttpRequest, token: str) -> HttpResponse:
    try:
        database_id, job_id = _signer(request).unsign_object(token)
    except (signing.BadSignature, ValueError):  # Or it is from an earlier release.
        return HttpResponse(asking.EXPIRED, "text/plain", status=HTTPStatus.GONE)
    if database_id:
        database_for(request, database_id)
    job = UUID(job_id)
    if request.method == "POST":
        asking.cancel(job)
        return HttpResponse(status=HTTPStatus.NO_CONTENT)
    return _response(request, job, asking.wait(job, 0 if _asks_again(request) else math.inf))


def _response(request: HttpRequest, job: UUID, state: asking.Ended | Progress) -> HttpResponse:
    if isinstance(state, Progress):
        told = {"step": state.step, "share": state.share, "job": _address(request, job)}
        return JsonResponse(told, status=HTTPStatus.ACCEPTED)
    try:
        return cast(HttpResponse, state.result())
    except asking.JobFailed as error:
        return problem_response(request, str(error))


def problem_response(request: HttpRequest, problem: str) -> HttpResponse:
    response: HttpResponse
    if _is_api(request):
        response = JsonResponse({"detail": problem})
    elif "HX-Request" in request.headers or "X-Progress" in request.headers:
        response = HttpResponse(problem, "text/plain; charset=utf-8")
    else:
        response = page(request, "problem.html", message=problem)
    response.status_code = HTTPStatus.SERVICE_UNAVAILABLE
    return response


def _title_of_frame(request: HttpRequest) -> str | None:
    """None unless a browser opens a page."""
    is_opened = request.method == "GET" and "text/html" in request.headers.get("Accept", "")
    if not is_opened or "whole" in request.GET or "format" in request.GET:
        return None
    return PAGES.get(request.resolver_match.view_name) if request.resolver_match else None


def _asks_again(request: HttpRequest) -> bool:
    return request.headers.get("Prefer") == "respond-async" and not _is_api(request)


def _is_api(request: HttpRequest) -> bool:
    return request.resolver_match is not None and request.resolver_match.namespace == "api"


def _address(request: HttpRequest, job: UUID) -> str:
    database = getattr(request, "database", None)
    token = _signer(request).sign_object([database and database.pk, job.hex])
    return reverse("job", args=[token])


def _signer(request: HttpRequest) -> signing.Signer:
    return signing.Signer(salt=f"job of {account_of(request).pk}")
