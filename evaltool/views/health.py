"""For a container's health check."""

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse

from evaltool.services.storage.health import problem


@login_not_required
def health(request: HttpRequest) -> HttpResponse:
    found = problem()
    return HttpResponse(found or "ok", "text/plain", status=503 if found else 200)
