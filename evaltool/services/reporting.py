"""The figures of a database and of its runs."""

from dataclasses import asdict, dataclass
from typing import Any

from evaltool.analysis.database_figures import DatabaseFigures, database_figures
from evaltool.analysis.run_figures import RunFigures, RunScorer, SentenceFigures, summarize
from evaltool.models import Database, Run
from evaltool.services.loading import load_collection, load_sources, source_ids_of
from evaltool.services.revisions import as_set_at, cached, checked_revision
from evaltool.services.runs import load_run


@dataclass(frozen=True)
class Report:
    run: str
    revision: int
    figures: RunFigures
    sentences: list[SentenceFigures]

    def as_json(self) -> dict[str, Any]:
        return {"run": self.run, **asdict(self.figures), "sampled": None, "revision": self.revision}


@dataclass(frozen=True)
class Stats:
    revision: int
    figures: DatabaseFigures

    def as_json(self) -> dict[str, Any]:
        return {**asdict(self.figures), "revision": self.revision}


def report(run: Run, revision: int | None = None) -> Report:
    database, number = run.database, checked_revision(run.database, revision)

    def compute() -> Report:
        sources = load_sources(database, source_ids_of(run), number)
        scorer = RunScorer(sources, as_set_at(database, number).tokenize)
        sentences = scorer.sentences(load_run(run))
        return Report(run.name, number, summarize(sentences), sentences)

    return cached(database, f"report {run.pk}", compute, number)


def stats(database: Database, revision: int | None = None) -> Stats:
    number = checked_revision(database, revision)

    def compute() -> Stats:
        sources = load_collection(database, number).sources
        return Stats(number, database_figures(sources, as_set_at(database, number).tokenize))

    return cached(database, "stats", compute, number)


def figures_of_runs(database: Database, revision: int | None = None) -> dict[str, RunFigures]:
    """Each run's figures by its name, from one reading of the database."""

    def compute() -> dict[str, RunFigures]:
        collection = load_collection(database, revision)
        scorer = RunScorer(collection.sources, as_set_at(database, revision).tokenize)
        return {run.name: summarize(scorer.sentences(run)) for run in collection.runs}

    return cached(database, "figures of runs", compute, revision)
