"""Django refuses a request that is too large. This names the limit and the cure."""

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views import defaults

from evaltool.views.common.access import error_response


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    message = _message(exception)
    if not message or not request.resolver_match:
        return defaults.bad_request(request, exception)
    if request.resolver_match.namespace == "api":
        return JsonResponse({"detail": message}, status=400)
    return error_response(request, message)


def _most_bytes() -> int:
    return int(settings.DATA_UPLOAD_MAX_MEMORY_SIZE)


def _message(exception: Exception) -> str | None:
    match exception:
        case TooManyFilesSent():
            return (
                f"An upload takes at most {settings.DATA_UPLOAD_MAX_NUMBER_FILES:,} files. "
                "Send them in parts or, to import them, as one zip archive."
            )
        case RequestDataTooBig():
            return (
                f"Apart from its files, a request takes at most {_most_bytes() / 2**20:g} MiB. "
                "Send it in parts, or as a file."
            )
        case TooManyFieldsSent():
            return (
                "The request cannot be read, since it has more than "
                f"{settings.DATA_UPLOAD_MAX_NUMBER_FIELDS:,} fields. Send it in parts."
            )
    return None
