"""Search a database, and export or delete what was found."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Avg, Count, Exists, OuterRef, Q, QuerySet, Subquery

from evaltool.errors import InputError, counted
from evaltool.formats.catalogue import writer_named
from evaltool.formats.file_format import Writer
from evaltool.models import (
    Database,
    ItemPlace,
    ItemVerdict,
    Judgement,
    Listing,
    Reference,
    Revision,
    RunName,
    RunSentence,
    Source,
    Target,
)
from evaltool.records import Collection, TargetRecord
from evaltool.services.storage.loading import load_collection
from evaltool.services.storage.revisions import commit, locked
from evaltool.services.storage.sql import has_text
from evaltool.services.storage.storing import end_facts
from evaltool.services.tasks import queue_entries
from evaltool.services.transfer.exporting import writers_for


@dataclass(frozen=True)
class Filter:
    text: str = ""
    least: float | None = None
    most: float | None = None
    evaluator: str = ""
    run_id: int | None = None
    verdict: str = ""
    unjudged: bool = False


@dataclass(frozen=True)
class Selection:
    """Rows as they were at one revision, so that nobody deletes what they have not seen.

    With a filter on the evaluator it holds only that evaluator's judgements.
    """

    database: Database
    revision: int
    filter: Filter
    of_sources: bool = False  # Whole sources are selected, rather than translations.
    ids: Sequence[int] | None = None  # None: every row that passes the filter.

    def rows(self) -> QuerySet[Any]:
        """Each with its mean `score` and the `count` of judgements behind it."""
        own = {"target__source" if self.of_sources else "target": OuterRef("pk")}
        judgements = self._facts(Judgement).filter(**own).values(*own)
        rows: QuerySet[Any] = self._chosen().annotate(
            score=Subquery(judgements.annotate(mean=Avg("score")).values("mean")),
            count=Subquery(judgements.annotate(number=Count("id")).values("number")),
        )
        return rows

    def facts(self) -> dict[str, QuerySet[Any]]:
        """What deleting it would end."""
        chosen, source = self._chosen().values("pk"), "__source" * self.of_sources
        within = {f"target{source}__in": chosen}
        judgements = self._facts(Judgement).filter(**within)
        if self.filter.evaluator:
            return {"judgements": judgements.filter(evaluator=self.filter.evaluator)}
        listed = {"source__in": chosen} if self.of_sources else within
        facts = {
            "judgements": judgements,
            "supplied references": self._facts(Reference).filter(**within),
            "unjudged sentences": self._facts(Listing).filter(**listed),
        }
        if self.of_sources:
            facts["information items"] = self._facts(ItemPlace).filter(item__source__in=chosen)
        return facts

    def pairs(self) -> set[tuple[str, str]]:
        """The source and the text of each translation in it."""
        targets = self._targets_of(self._chosen()) if self.of_sources else self._chosen()
        return set(targets.values_list("source__text", "text"))

    def writers(self) -> dict[str, Writer]:
        """The formats that can hold it."""
        marked = self._facts(Judgement).filter(database=self.database, spans__isnull=False)
        # Most databases have no spans, and are spared a second search.
        return writers_for(self.facts()["judgements"] if marked.exists() else marked.none())

    def collection(self) -> Collection:
        """The selected part of the database, without its runs."""
        wanted = defaultdict(set)
        for source, text in self.pairs():
            wanted[source].add(text)
        whole = set(self._chosen().values_list("text", flat=True)) if self.of_sources else set()
        stored = load_collection(self.database, self.revision)
        sources = (
            replace(source, targets=self._records(source.targets, wanted[source.text]))
            for source in stored.sources
            if source.text in wanted or source.text in whole
        )
        return Collection(tuple(sources), settings=replace(stored.settings, panel=()))

    def _records(
        self, targets: Sequence[TargetRecord], texts: set[str]
    ) -> tuple[TargetRecord, ...]:
        chosen = tuple(target for target in targets if target.text in texts)
        if not (name := self.filter.evaluator):
            return chosen
        own = ((t.text, tuple(j for j in t.judgements if j.evaluator == name)) for t in chosen)
        return tuple(TargetRecord(text, judgements) for text, judgements in own if judgements)

    def _facts(self, model: Any) -> QuerySet[Any]:
        """Callers narrow them down to texts of the database, whose indexes are the useful ones."""
        return model.objects.at(self.revision)  # type: ignore[no-any-return]

    def _chosen(self) -> QuerySet[Any]:
        rows = self._sources() if self.of_sources else self._targets()
        return rows if self.ids is None else rows.filter(pk__in=self.ids)

    def _targets_of(self, sources: QuerySet[Source]) -> QuerySet[Target]:
        return Target.objects.filter(source__in=sources.values("pk"))

    def _sources(self) -> QuerySet[Source]:
        found = Q(Exists(self._targets().filter(source=OuterRef("pk"))))
        if replace(self.filter, text="") == Filter():
            placed = Exists(self._facts(ItemPlace).filter(item__source=OuterRef("pk")))
            listed = Exists(self._facts(Listing).filter(source=OuterRef("pk")))
            found |= (placed | listed) & has_text(self.filter.text, "text")
        return self.database.sources.filter(found)

    def _targets(self) -> QuerySet[Target]:
        wish, own = self.filter, {"target": OuterRef("pk")}
        judgements = self._facts(Judgement).filter(**own)
        runs = self._facts(RunName).filter(database=self.database).values("run")
        sentences = RunSentence.objects.filter(**own, run__in=runs)
        others = [Exists(self._facts(model).filter(**own)) for model in (Reference, Listing)]
        targets = Target.objects.filter(
            Exists(judgements) | Exists(sentences) | others[0] | others[1],
            source__database=self.database,
        )
        if wish.text:
            targets = targets.filter(has_text(wish.text, "text", "source__text"))
        if wish.run_id:
            targets = targets.filter(Exists(sentences.filter(run=wish.run_id)))
        if wish.unjudged:
            targets = targets.filter(~Exists(judgements))
        if wish.evaluator:
            judgements = judgements.filter(evaluator=wish.evaluator)
            targets = targets.filter(Exists(judgements))
        if wish.verdict:
            placed = Exists(self._facts(ItemPlace).filter(item=OuterRef("item")))
            given = ItemVerdict.objects.filter(
                placed, judgement=OuterRef("pk"), verdict=wish.verdict
            )
            targets = targets.filter(Exists(judgements.filter(Exists(given))))
        mean = Subquery(judgements.values("target").annotate(mean=Avg("score")).values("mean"))
        bounds = {"mean__gte": wish.least, "mean__lte": wish.most}
        return targets.alias(mean=mean).filter(**{k: v for k, v in bounds.items() if v is not None})


def export(selection: Selection, format_name: str) -> bytes:
    return writer_named(format_name).write(selection.collection())


def evaluators(database: Database) -> list[str]:
    named = Judgement.objects.current().filter(database=database).exclude(evaluator="")
    return sorted(named.values_list("evaluator", flat=True).distinct(), key=str.casefold)


def delete(selection: Selection, actor: User | None) -> str:
    """Gives what was deleted, in words. A sentence that a run has stays in it, unjudged."""
    database = selection.database
    with locked(database) as revision:
        found = [
            (kind, facts.model, list(facts.filter(ended=None).values_list("id", flat=True)))
            for kind, facts in selection.facts().items()
        ]
        summary = ", ".join(counted(len(ids), kind) for kind, _, ids in found if ids)
        if not summary:
            raise InputError(
                "The selection is deleted already, or holds nothing that can be. Select other rows."
            )
        for _, model, ids in found:
            end_facts(model, ids, revision)
        commit(database, Revision.Kind.DELETE, actor, f"Deleted {summary}")
        queue_entries.synchronize(database)
    return summary
