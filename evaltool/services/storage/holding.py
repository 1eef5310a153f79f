"""Which stored facts an import also brought. They stay when their first import is undone."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from evaltool.models import (
    CampaignName,
    Database,
    Held,
    ItemPlace,
    Judgement,
    Listing,
    OutsideScores,
    Reference,
    RunName,
    TestSet,
)
from evaltool.records import Collection

HeldIds = dict[Any, list[int]]  # By the facts' model.


@dataclass
class Known:
    """What a merge has found in the database already, where the files alone do not tell."""

    judgements: list[int] = field(default_factory=list)  # Their ids.
    splits: set[str] = field(default_factory=set)  # The sources.
    runs: set[str] = field(default_factory=set)  # These are all by their names in the database.
    outside: set[tuple[str, str]] = field(default_factory=set)  # The run and the metric.
    test_sets: set[str] = field(default_factory=set)
    campaigns: set[str] = field(default_factory=set)


def ids_of(database: Database, known: Known, files: Iterable[Collection]) -> HeldIds:
    if not database.revision:
        return {}

    def among(model: Any, wanted: Any, *columns: str) -> list[int]:
        rows = model.objects.at(database.revision).filter(database=database) if wanted else None
        found = rows.values_list("id", *columns) if rows is not None else ()
        return [row[0] for row in found if (row[1:] if len(columns) > 1 else row[1]) in wanted]

    sources = [source for file in files for source in file.sources]
    references = {
        (source.text, target.text, each.name, each.occurrence)
        for source in sources
        for target in source.targets
        for each in target.references
    }
    listed: set[tuple[str, str | None]] = {(source.text, None) for source in sources}
    if Listing.objects.filter(database=database).exclude(target=None).exists():
        listed.update((source.text, each.text) for source in sources for each in source.targets)
    run_ids = dict(
        RunName.objects.at(database.revision).filter(database=database).values_list("name", "run")
    )
    outside = {(run_ids.get(run), metric) for run, metric in known.outside}
    pair = "target__source__text", "target__text"
    return {
        Judgement: known.judgements,
        Reference: among(Reference, references, *pair, "name", "occurrence"),
        ItemPlace: among(ItemPlace, known.splits, "item__source__text"),
        RunName: among(RunName, known.runs, "name"),
        OutsideScores: among(OutsideScores, outside, "run", "metric"),
        CampaignName: among(CampaignName, known.campaigns, "name"),
        TestSet: among(TestSet, known.test_sets, "name"),
        Listing: among(Listing, listed, "source__text", "target__text"),
    }


def note(database: Database, revision: int, held: HeldIds) -> None:
    Held.objects.bulk_create(
        Held(database=database, revision=revision, model=model.__name__, ids=list(_ranges(ids)))
        for model, ids in held.items()
        if ids
    )


def holders(database: Database, model: Any) -> dict[int, list[int]]:
    """For each fact that later imports brought too, their revisions."""
    found = defaultdict(list)
    rows = Held.objects.filter(database=database, model=model.__name__)
    for revision, ranges in rows.values_list("revision", "ids"):
        for first, last in ranges:
            for fact_id in range(first, last + 1):
                found[fact_id].append(revision)
    return dict(found)


def _ranges(ids: Iterable[int]) -> Iterator[tuple[int, int]]:
    for _, run in groupby(enumerate(sorted(set(ids))), lambda each: each[1] - each[0]):
        consecutive = [fact_id for _, fact_id in run]
        yield consecutive[0], consecutive[-1]
