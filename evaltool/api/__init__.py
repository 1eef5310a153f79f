"""The API: the services and permissions of the pages, for a program with a token."""

from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from ninja import NinjaAPI
from ninja.security import HttpBearer

from evaltool import __version__
from evaltool.api import attaching, campaigns, spans, tasks
from evaltool.api.routes import router
from evaltool.errors import InputError, NotFound
from evaltool.services.jobs.asking import JobFailed
from evaltool.services.people import keys


class TokenAuth(HttpBearer):
    def __call__(self, request: HttpRequest) -> Any:
        if keys.ASKER in request.META:
            return User.objects.filter(pk=request.META[keys.ASKER], is_active=True).first()
        return super().__call__(request)

    def authenticate(self, request: HttpRequest, token: str) -> User | None:
        return keys.account_of_token(token)


# Without the interactive page, whose scripts the content security policy would block.
api = NinjaAPI(
    title="evaltool", version=__version__, urls_namespace="api", auth=TokenAuth(), docs_url=None
)
api.add_router("", router)
api.add_router("", tasks.router)
api.add_router("", campaigns.router)
api.add_router("", spans.router)
api.add_router("", attaching.router)


@api.exception_handler(InputError)
def _bad_input(request: HttpRequest, error: Any) -> HttpResponse:
    return api.create_response(request, {"detail": str(error)}, status=400)


@api.exception_handler(JobFailed)
def _lost(request: HttpRequest, error: Any) -> HttpResponse:
    return api.create_response(request, {"detail": str(error)}, status=503)


@api.exception_handler(NotFound)
def _not_found(request: HttpRequest, error: Any) -> HttpResponse:
    return api.on_exception(request, Http404())


@api.exception_handler(PermissionDenied)
def _forbidden(request: HttpRequest, error: Any) -> HttpResponse:
    detail = "This takes the role of a researcher or an owner. Ask an owner of the database."
    return api.create_response(request, {"detail": detail}, status=403)
