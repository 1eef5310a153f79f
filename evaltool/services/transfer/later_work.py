"""What people have done to judgements, which an import must respect."""

from collections import defaultdict

from django.db.models import QuerySet

from evaltool.models import Database, Judgement, Revision
from evaltool.services.storage.loading import (
    JUDGEMENT_COLUMNS,
    judgement_record,
)
from evaltool.services.storage.merging import (
    Corrected,
)


def saved_since(database: Database, revision: int) -> set[int | None]:
    """The ids of those that were given meanwhile. The import ends none of them."""
    if revision == database.revision:
        return set()
    saves = _revisions(database, Revision.Kind.JUDGE).filter(number__gt=revision)
    rows = Judgement.objects.filter(database=database, added__in=saves.values("number"))
    return set(rows.values_list("id", flat=True))


def corrected(database: Database) -> Corrected:
    """Those that somebody has corrected. No file revives them."""
    rows = Judgement.objects.filter(database_id=database.pk or 0, corrected=True)
    rows = rows.filter(ended__lte=database.revision)
    undone = _revisions(database, Revision.Kind.IMPORT).exclude(undone_by=None)
    return _by_pair(rows.exclude(ended__in=undone.values("number")))


def withdrawn(database: Database) -> Corrected:
    """Those that a deletion or an import ended, unless that was undone."""
    standing = _revisions(database, Revision.Kind.DELETE, Revision.Kind.IMPORT)
    numbers = standing.filter(undone_by=None).values("number")
    rows = Judgement.objects.filter(database_id=database.pk or 0, corrected=False)
    return _by_pair(rows.filter(ended__in=numbers))


def _revisions(database: Database, *kinds: Revision.Kind) -> QuerySet[Revision]:
    return Revision.objects.filter(database_id=database.pk or 0, kind__in=kinds)


def _by_pair(rows: QuerySet[Judgement]) -> Corrected:
    records = defaultdict(list)
    for row in rows.values_list("target__source__text", "target__text", *JUDGEMENT_COLUMNS):
        records[row[0], row[1]].append(judgement_record(row[2:]))
    return records
