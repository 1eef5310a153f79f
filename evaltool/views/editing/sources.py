"""One source: its translations, and its split into information items."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from evaltool.analysis.spans.penalties import is_error
from evaltool.analysis.verdicts import verdicts_by_item
from evaltool.dashboards.error_analysis import OF_SOURCE
from evaltool.dashboards.panels import Selection
from evaltool.errors import InputError, counted, quoted
from evaltool.models import Judgement, Source
from evaltool.records import PERFECT, SCORES, SETTLED, JudgementRecord, SourceRecord, plain_score
from evaltool.services.judging import items, revising
from evaltool.services.storage.loading import load_sources
from evaltool.services.storage.revisions import adding_texts
from evaltool.text.items import cut, item_keys, suggest_cuts, word_starts
from evaltool.views.common.access import account_of, database_for, page
from evaltool.views.common.forms import whole_number
from evaltool.views.common.left_open import editing, fingerprint, is_overtaken, overtaken
from evaltool.views.common.tables import Column, table
from evaltool.views.reports.dashboards import address

COLUMNS = [
    Column("score", "Score", lambda target: target.score, numeric=True),
    Column("translation", "Translation", lambda target: target.text),
    Column("items", "Item verdicts"),
    Column("judgements", "Judgements", lambda target: len(target.judgements)),
    Column("settle", "Settle", hint="One score of yours in place of the judgements"),
]


def source(request: HttpRequest, database_id: int, source_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    stored = get_object_or_404(database.sources, pk=source_id)
    (record,) = load_sources(database, [stored.pk]) or [SourceRecord(stored.text)]
    listed = table(
        request, record.targets, COLUMNS, sort="-score", searched=lambda target: target.text
    )
    rows, ids = [], dict(stored.targets.values_list("text", "id"))
    for target in listed.page:
        given = verdicts_by_item(target.judgements)
        verdicts = [" / ".join(given.get(at, ())) for at in range(len(record.items))]
        errors = [span for each in target.judgements for span in each.spans or () if is_error(span)]
        shown = fingerprint(_settled(target.judgements))
        rows.append((target, ids[target.text], verdicts, errors, shown))
    return page(
        request,
        "sources/source.html",
        source=stored,
        record=record,
        table=listed,
        rows=rows,
        panel=OF_SOURCE,
        url=address(OF_SOURCE, Selection(database, {"source": str(stored.pk)})),
    )


@require_POST
def settle(request: HttpRequest, database_id: int, source_id: int) -> HttpResponse:
    stored = get_object_or_404(database_for(request, database_id).sources, pk=source_id)
    target = get_object_or_404(stored.targets, pk=whole_number(request.POST, "target"))
    score = whole_number(request.POST, "score")
    if score is None or score not in SCORES:
        raise InputError(f"Choose a score from 0 to {PERFECT}.")
    with editing(request, stored.database):
        standing = target.judgements.filter(ended=None)
        if is_overtaken(request, settled := _settled(standing), score):
            now = "none" if settled is None else f"{settled:g}"
            messages.error(request, overtaken("the settled score has", now))
            return redirect("source", database_id, source_id)
        if settled != score or len(standing) > 1:
            revising.settle(target, score, account_of(request))
    messages.success(request, f"Settled at {score}. The history can undo this.")
    return redirect("source", database_id, source_id)


def _settled(judgements: Iterable[Judgement | JudgementRecord]) -> float | None:
    return next((plain_score(each.score) for each in judgements if each.origin == SETTLED), None)


def split(request: HttpRequest, database_id: int, source_id: int) -> HttpResponse:
    database = database_for(request, database_id)
    stored = get_object_or_404(database.sources, pk=source_id)
    if not stored.text:
        raise Http404
    current = _item_texts(stored)
    placed = {start for start, _ in item_keys(stored.text, current) if start > 0}
    starts = sorted({*word_starts(stored.text), *placed})
    cuts = placed if current else set(suggest_cuts(stored.text))
    set_aside, confirmation, removing = 0, "", False

    if request.method == "POST":
        cuts = {start for start in starts if str(start) in request.POST.getlist("cut")}
        confirms_removal = "confirmed" in request.POST and "removing" in request.POST
        removing = "remove" in request.POST or confirms_removal
        chosen = [] if removing else cut(stored.text, sorted(cuts))
        set_aside = items.verdicts_set_aside(stored, chosen)
        confirmation = f"{set_aside} {chosen}"  # It holds for the loss that was shown, no other.
        is_confirmed = not set_aside or request.POST.get("confirmed") == confirmation
        if _save_items(request, stored, chosen, is_confirmed):
            messages.success(request, f"Saved {counted(len(chosen), 'information items')}.")
            if "next" in request.POST and (following := items.next_without_items(stored)):
                return redirect("split", database.pk, following)
            return redirect("source", database.pk, stored.pk)

    return page(
        request,
        "sources/split.html",
        source=stored,
        current=current,
        words=[
            (start, stored.text[start:end], start in cuts)
            for start, end in pairwise([0, *starts, len(stored.text)])
        ],
        set_aside=set_aside,
        confirmation=confirmation,
        removing=removing,
        shown=fingerprint(current),
    )


def _item_texts(stored: Source) -> list[str]:
    return [text for _, text in items.current_items(stored.pk)]


def _save_items(
    request: HttpRequest, stored: Source, chosen: Sequence[str], is_confirmed: bool
) -> bool:
    """Whether they are saved."""
    with adding_texts(stored.database), editing(request, stored.database):
        if is_overtaken(request, current := _item_texts(stored), chosen):
            now = quoted(" | ".join(current), 2000) if current else "none"
            messages.error(request, overtaken("the items have", now))
            return False
        if is_confirmed:
            items.set_items(stored, chosen, account_of(request))
        return is_confirmed
