"""The route of outside scores."""

from django.http import HttpRequest
from ninja import Field, File, Form, Router, Schema, UploadedFile

from evaltool.api.routes import OF_DATABASE, account_of, answers, database_of, worker_for
from evaltool.services.transfer import attaching, uploads

router = Router()


class AttachOptions(Schema):
    metric: str
    run: str = Field("", description="For a file that names no system")
    column: str = Field("", description="The heading of a table's scores")
    lower_is_better: bool | None = None
    encoding: str = ""


@router.post(OF_DATABASE + "/attach", response=answers(attaching.Attached), url_name="attach")
def attach(
    request: HttpRequest,
    database: str,
    options: Form[AttachOptions],
    file: File[list[UploadedFile]],
) -> attaching.Attached:
    """Store another tool's scores of runs."""
    into = database_of(request, database)
    files = [uploads.read(each, options.encoding) for each in file]
    attachment = attaching.Attachment(
        files, options.metric, options.run, options.column, options.lower_is_better
    )
    return worker_for(request).change(attaching.attach, into, attachment, account_of(request))
