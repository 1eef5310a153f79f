"""The routes. Databases and runs are named, and a name may hold a slash."""

import json
from functools import partial
from typing import Annotated, Any

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from ninja import Body, File, Form, Query, Router, UploadedFile
from pydantic import FailFast

from evaltool.api import schemas
from evaltool.errors import InputError, quoted
from evaltool.formats.catalogue import export_help, import_help, writer_named
from evaltool.formats.files import InputFile
from evaltool.formats.options import COLUMN_ROLES, ReadOptions
from evaltool.models import Database, Role
from evaltool.services.jobs.calling import Worker
from evaltool.services.people import evaluators, permissions
from evaltool.services.reports import campaign_ranking, comparing, reporting, results
from evaltool.services.reports.ranking import of_named_runs
from evaltool.services.storage import databases, runs
from evaltool.services.storage.merging import Choices
from evaltool.services.tasks import campaigns
from evaltool.services.transfer import exporting, submitting, uploads
from evaltool.services.transfer.import_orders import ImportOrder, carry_out

router = Router()
OF_DATABASE = "/databases/{path:database}"


def answers(schema: Any) -> dict[Any, Any]:
    return {200: schema, frozenset({400, 401, 403, 404}): schemas.Problem}


def account_of(request: HttpRequest) -> User:
    account: User = vars(request)["auth"]
    return account


def worker_for(request: HttpRequest) -> Worker:
    return Worker(account_of(request).pk)


def database_of(
    request: HttpRequest, name: str, or_new: bool = False, least: Role = Role.RESEARCHER
) -> Database:
    if database := databases.find(name):
        permissions.require_role(database, account_of(request), least)
        return database
    if not or_new:
        raise Http404
    if not permissions.may_create_databases(account_of(request)):
        raise PermissionDenied
    return databases.unsaved(name)


@router.get("/databases", response=answers(list[results.DatabaseRow]))
def list_databases(request: HttpRequest) -> list[results.DatabaseRow]:
    mine = permissions.databases_of(account_of(request), Role.RESEARCHER)
    return [results.DatabaseRow(each.name, each.revision) for each in mine]


@router.get(OF_DATABASE + "/runs/{path:run}", response=answers(results.Report))
def report(
    request: HttpRequest, database: str, run: str, revision: int | None = None
) -> dict[str, Any]:
    found = runs.named(database_of(request, database), run, revision)
    return reporting.report(found, revision).as_json()


# Routes are tried in order. Further down, a campaign named "stats" would not be found.
@router.get(OF_DATABASE + "/campaigns/{path:campaign}", response=answers(results.Ranking))
def ranking(
    request: HttpRequest, database: str, campaign: str, revision: int | None = None
) -> dict[str, Any]:
    found = campaigns.named(database_of(request, database), campaign, revision)
    return campaign_ranking.ranking(found, revision).as_json()


@router.get(OF_DATABASE + "/runs", response=answers(list[results.RunRow]), url_name="runs")
def list_runs(request: HttpRequest, database: str) -> list[results.RunRow]:
    found = runs.runs_of(database_of(request, database))
    return [results.RunRow(run.name, run.length) for run in found]


@router.post(OF_DATABASE + "/runs", response=answers(schemas.Submitted), url_name="runs")
def submit(
    request: HttpRequest,
    database: str,
    options: Form[schemas.SubmitOptions],
    hypothesis: File[UploadedFile],
    source: File[UploadedFile | None] = None,
    reference: File[list[UploadedFile] | None] = None,
    documents: File[UploadedFile | None] = None,
) -> dict[str, Any]:
    """Add one system's output as a run, and give its report. Creates the database if need be."""
    into = database_of(request, database, or_new=True)
    encoding = options.encoding
    submission = submitting.Submission(
        hypothesis=uploads.read(hypothesis, encoding),
        source=uploads.read(source, encoding) if source else None,
        references=[uploads.read(each, encoding) for each in reference or ()],
        name=options.name,
        test_set=options.test_set,
        tokenizer=options.tokenize,
        documents=uploads.read(documents, encoding) if documents else None,
        system=options.system,
        language_pair=options.language_pair,
    )
    worker, account = worker_for(request), account_of(request)
    done = worker.change(submitting.carry_out, into, submission, account, takes_one_system=True)
    figures = worker.compute(reporting.report_as_json, done.runs[0])
    return {**figures, "warnings": done.notes + done.doubts}


@router.get(OF_DATABASE + "/stats", response=answers(results.Stats))
def stats(request: HttpRequest, database: str, revision: int | None = None) -> dict[str, Any]:
    return reporting.stats(database_of(request, database), revision).as_json()


@router.get(OF_DATABASE + "/compare", response=answers(results.Comparison))
def compare(request: HttpRequest, database: str, run: str, rival: str) -> dict[str, Any]:
    within = database_of(request, database)
    return comparing.compare(runs.named(within, run), runs.named(within, rival)).as_json()


@router.get(OF_DATABASE + "/ranking", response=answers(results.RankingOfRuns))
def rank_runs(
    request: HttpRequest,
    database: str,
    run: Query[list[str] | None] = None,
    revision: int | None = None,
) -> dict[str, Any]:
    """The runs' figures, the best first, and all their differences. Default: all runs."""
    return of_named_runs(database_of(request, database), run or (), revision).as_json()


@router.get(OF_DATABASE + "/export", description=export_help())
def export(
    request: HttpRequest, database: str, format: str = "xml", revision: int | None = None
) -> HttpResponse:
    found, writer = database_of(request, database), writer_named(format)
    disposition = content_disposition_header(True, f"{found.name}.{writer.extension}")
    data = exporting.export(found, format, revision)
    return HttpResponse(data, writer.content_type, headers={"Content-Disposition": disposition})


@router.post(
    OF_DATABASE + "/import",
    response=answers(schemas.Imported),
    description=f"Create the database from files, or merge them into it. {import_help()}",
)
def import_files(
    request: HttpRequest,
    database: str,
    options: Form[schemas.ImportOptions],
    file: File[list[UploadedFile]],
) -> dict[str, Any]:
    into = database_of(request, database, or_new=True)
    reading = ReadOptions(
        _columns(options.column),
        options.scale,
        options.reference_system,
        exact=options.exact,
        language_pair=options.language_pair,
        skip_bad_rows=options.skip_bad_rows,
    )
    order = ImportOrder(
        [partial(uploads.read, each, options.encoding) for each in file],
        options=reading,
        judged_by=options.judged_by,
        tokenizer=options.tokenize,
        choices=Choices.for_all(options.on_conflict, options.keep_settings),
    )
    return _import(request, into, order, options.dry_run)


def _columns(given: list[str]) -> dict[str, str]:
    """Headings by their role, from texts such as "score=grade"."""
    columns = {}
    for text in given:
        role, _, heading = text.partition("=")
        if role not in COLUMN_ROLES:
            raise InputError(
                f"{quoted(role)} is no role of a column. Choose from {', '.join(COLUMN_ROLES)}."
            )
        columns[role] = heading
    return columns


@router.post(OF_DATABASE + "/judgements", response=answers(schemas.Imported))
def add_judgements(
    request: HttpRequest,
    database: str,
    # A complaint about each of many judgements would take gigabytes.
    judgements: Body[Annotated[list[schemas.NewJudgement], FailFast()]],
    on_conflict: schemas.OnConflict = "both",
    exact: bool = False,
) -> dict[str, Any]:
    """Add judgements, all or none. Sending the same ones again adds nothing."""
    into = database_of(request, database)
    if not judgements:
        raise InputError("The list is empty. Give at least one judgement.")
    for line, each in enumerate(judgements, 1):
        if each.score % 1 and not exact:
            message = f"The score {each.score} is not whole. Round it, or set `exact`."
            raise InputError(message, "judgements", line)
    own_name = evaluators.evaluator_name(into, account_of(request))
    rows = [
        each.model_dump(mode="json") | {"evaluator": each.evaluator or own_name}
        for each in judgements
    ]
    # As a file, so that they meet the same checks. An error's line is the place in the list.
    table = partial(InputFile, "judgements", "\n".join(map(json.dumps, rows)).encode(), "utf-8")
    order = ImportOrder([table], judged_by=own_name, choices=Choices.for_all(on_conflict))
    return _import(request, into, order)


def _import(
    request: HttpRequest, into: Database, order: ImportOrder, dry_run: bool = False
) -> dict[str, Any]:
    done = worker_for(request).change(carry_out, into, order, account_of(request), dry_run)
    summary = done.summary
    rows = [(kind.replace(" ", "_"), count) for kind, count in summary.rows]
    return {
        "revision": done.revision,
        "new": {kind: count.new for kind, count in rows},
        "known": {kind: count.known for kind, count in rows},
        "conflicts": len(summary.conflicts),
        "corrected": summary.corrected,
        "gained_spans": summary.gained_spans,
        "others_ended": summary.others_ended,
        "skipped_rows": summary.skipped_rows,
        "replaced": summary.replaced,
        "renamed_runs": dict(summary.renamed_runs),
        "settings": [each.name for each in summary.settings if each.is_made],
        "changes": summary.changes,
        "warnings": done.notes,
    }
