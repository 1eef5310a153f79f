"""Tells a failing database or a shortage from a fault of evaltool. The log has the details."""

import sys
from http import HTTPStatus

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views import defaults

from evaltool.services.storage import failures


def server_error(request: HttpRequest) -> HttpResponse:
    error = sys.exc_info()[1]  # Django calls this while it handles the error.
    message = error and failures.for_visitors(error)
    if not message:
        return defaults.server_error(request)
    status = HTTPStatus.SERVICE_UNAVAILABLE
    if request.resolver_match and request.resolver_match.namespace == "api":
        return JsonResponse({"detail": message}, status=status)
    if "HX-Request" in request.headers:
        return HttpResponse(message, "text/plain; charset=utf-8", status=status)
    # Without the request, whose account is in the database.
    return HttpResponse(render_to_string("problem.html", {"message": message}), status=status)
