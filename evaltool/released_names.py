"""Import paths of earlier releases keep working, through the table here.

Only `evaltool/__init__.py` imports this module, to install it. A released function that the
product no longer needs lives on in `released_functions.py`.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import Any

# Below `evaltool.`, from the released place to today's: a whole module, or "module:name".
# A name needs a line only if it is not in today's module under its released name.
MOVED = {
    "analysis.character_order": "analysis.metaevaluation.character_order",
    "analysis.correlation": "analysis.metaevaluation.correlation",
    "analysis.design": "analysis.sampled.random_order",
    "analysis.features": "analysis.sampled.features",
    "analysis.metric_scores": "analysis.metaevaluation.metric_scores",
    "analysis.features:Translations": "released_functions:Translations",
    "analysis.prediction": "analysis.sampled.prediction",
    "analysis.questions": "analysis.sampled.weighted_sums",
    "analysis.questions:Question": "analysis.sampled.weighted_sums:WeightedSum",
    "analysis.replay": "analysis.sampled.replay",
    "analysis.replay:Rehearsal": "analysis.earlier.one_run:Rehearsal",
    "analysis.sampling": "analysis.earlier.one_run",
    "analysis.scores": "analysis.metaevaluation.human_scores",
    "analysis.study": "analysis.metaevaluation.study",
    "analysis.variation": "analysis.metaevaluation.variation",
    "exhibits": "dashboards",
    "exhibits.agreement": "dashboards.agreement",
    "exhibits.base": "dashboards.panels",
    "exhibits.base:Exhibit": "dashboards.panels:PanelContent",
    "exhibits.base:Scope": "dashboards.panels:Selection",
    "exhibits.base:TooThin": "dashboards.panels:NotEnoughData",
    "exhibits.catalogue": "dashboards.catalogue",
    "exhibits.estimates": "dashboards.estimates",
    "exhibits.faults": "dashboards.error_analysis",
    "exhibits.filters": "dashboards.filters",
    "exhibits.meta": "dashboards.metaevaluation",
    "exhibits.meta.agreement": "dashboards.metaevaluation.correlations",
    "exhibits.meta.babych": "dashboards.metaevaluation.reference_variation",
    "exhibits.meta.bench": "dashboards.metaevaluation.selected_study",
    "exhibits.meta.bench:Bench": "dashboards.metaevaluation.selected_study:SelectedStudy",
    "exhibits.meta.bench:MATERIAL": "dashboards.metaevaluation.selected_study:STUDY_FILTERS",
    "exhibits.meta.denoual": "dashboards.metaevaluation.character_order",
    "exhibits.meta.doddington": "dashboards.metaevaluation.stability",
    "exhibits.meta.leusch": "dashboards.metaevaluation.preprocessing",
    "exhibits.meta.scatter": "dashboards.metaevaluation.scatter",
    "exhibits.metrics": "dashboards.run_metrics",
    "exhibits.ranking": "dashboards.ranking",
    "exhibits.replay": "dashboards.replay",
    "formats.aachen": "formats.ratings.aachen",
    "formats.columns": "formats.ratings.score_table_columns",
    "formats.columns:find_columns": "released_functions:find_columns",
    "formats.decoding": "formats.encoding.decoding",
    "formats.delimited": "formats.tables.delimited_reader",
    "formats.detection:Format": "released_functions:Format",
    "formats.detection:detect": "released_functions:detect",
    "formats.detection:names_systems": "released_functions:names_systems",
    "formats.guessing": "formats.encoding.guessing",
    "formats.headings": "formats.tables.headings",
    "formats.joining": "formats.testsets.joining",
    "formats.json_table": "formats.tables.json_reader",
    "formats.latex": "formats.tables.latex_writer",
    "formats.list_cells": "formats.ratings.score_table_lists",
    "formats.markup": "formats.testsets.nist_wmt",
    "formats.markup_sets": "formats.testsets.grouping",
    "formats.mqm": "formats.ratings.mqm",
    "formats.mqm:penalty_tenths": "analysis.spans.penalties:penalty_tenths",
    "formats.naming": "formats.testsets.naming",
    "formats.part_reading:read_document_ids": "formats.testsets.plain_text:read_document_ids",
    "formats.part_reading:read_parts": "formats.reading:read_parts",
    "formats.plain": "formats.testsets.plain_text",
    "formats.readers:read_as": "released_functions:read_as",
    "formats.score_table": "formats.ratings.score_table_reader",
    "formats.systems": "formats.ratings.systems",
    "formats.systems:origin_of": "analysis.origins:origin_of",
    "formats.table": "formats.tables.rows",
    "formats.table_writer": "formats.tables.spreadsheet_writer",
    "formats.table_writer:HEADINGS": "formats.ratings.score_table_writer:HEADINGS",
    "formats.table_writer:write_collection_csv": (
        "formats.ratings.score_table_writer:write_collection_csv"
    ),
    "formats.table_writer:write_collection_jsonl": (
        "formats.ratings.score_table_writer:write_collection_jsonl"
    ),
    "formats.writing:WRITERS": "formats.catalogue:WRITERS",
    "formats.writing:Writer": "formats.file_format:Writer",
    "formats.writing:write_csv": "formats.tables.spreadsheet_writer:write_csv",
    "formats.writing:write_xlsx": "formats.tables.spreadsheet_writer:write_xlsx",
    "formats.writing:writer_named": "formats.catalogue:writer_named",
    "formats.xlsx_reader": "formats.tables.workbook_reader",
    "formats.xml_elements": "formats.xml.database_elements",
    "formats.xml_parsing": "formats.xml.parsing",
    "formats.xml_reader": "formats.xml.database_reader",
    "formats.xml_writer": "formats.xml.database_writer",
    "metrics.arrays": "metrics.counting.arrays",
    "metrics.catalogue:Family": "released_functions:Family",
    "metrics.coding": "metrics.counting.coding",
    "metrics.english": "metrics.counting.english",
    "metrics.ngrams": "metrics.counting.ngrams",
    "metrics.references": "metrics.counting.references",
    "metrics.tokenizers": "metrics.counting.tokenizers",
    "models:Claim": "released_claims:Claim",
    "models:Repeat": "released_claims:Repeat",
    "models.queues:Claim": "released_claims:Claim",
    "models.queues:Repeat": "released_claims:Repeat",
    "services.accounts": "services.people.accounts",
    "services.backups": "services.transfer.backups",
    "services.browsing": "services.editing.browsing",
    "services.caching": "services.storage.caching",
    "services.comparing": "services.reports.comparing",
    "services.databases": "services.storage.databases",
    "services.exporting": "services.transfer.exporting",
    "services.growth": "services.reports.growth",
    "services.importing": "services.transfer.importing",
    "services.importing:doubts": "services.transfer.importing:unknown_sources_warning",
    "services.installation": "services.storage.installation",
    "services.items": "services.judging.items",
    "services.judging:Answer": "services.judging.answers:Answer",
    "services.judging:Outcome": "services.judging.saving:Outcome",
    "services.judging:Saved": "services.judging.saving:Saved",
    "services.judging:bring_back_skipped": "services.judging.saving:bring_back_skipped",
    "services.judging:correct": "services.judging.revising:correct",
    "services.judging:last_judgement": "services.judging.revising:last_judgement",
    "services.judging:open_queue": "services.judging.saving:open_queue",
    "services.judging:own_judgements": "services.judging.revising:own_judgements",
    "services.judging:save_and_next": "services.judging.saving:save_and_next",
    "services.judging:settle": "services.judging.revising:settle",
    "services.judging:skip_and_next": "services.judging.saving:skip_and_next",
    "services.judging:take_back": "services.judging.revising:take_back",
    "services.judging:work": "services.tasks.workload:work",
    "services.keys": "services.people.keys",
    "services.lending": "services.tasks.offline",
    "services.lending:lend": "services.tasks.offline:write_sheet",
    "services.loading": "services.storage.loading",
    "services.managing": "services.editing.managing",
    "services.merging": "services.storage.merging",
    "services.permissions": "services.people.permissions",
    "services.permissions:require": "released_functions:require",
    "services.planning": "services.tasks.planning",
    "services.planning:USUAL_SECONDS": "services.tasks.stopping:USUAL_SECONDS",
    "services.planning:advance": "services.tasks.stopping:advance",
    "services.planning:checked_progress": "services.tasks.stopping:checked_progress",
    "services.planning:frame_of": "released_functions:frame_of",
    "services.planning:judgements_needed": "released_functions:judgements_needed",
    "services.planning:pace": "services.tasks.stopping:pace",
    "services.questions:lines_of": "released_functions:lines_of",
    "services.questions:question_of": "released_functions:question_of",
    "services.questions:scores_of": "released_functions:scores_of",
    "services.queueing": "services.tasks.queue_entries",
    "services.queues": "services.tasks.queues",
    "services.queues:CLAIM_LIFETIME": "services.tasks.hands:CLAIM_LIFETIME",
    "services.queues:claim": "released_claims:claim",
    "services.queues:claim_next": "released_claims:claim_next",
    "services.queues:release": "released_claims:release",
    "services.queues:resume": "released_claims:resume",
    "services.queues:skip": "released_claims:skip",
    "services.repeats": "services.tasks.repeats",
    "services.repeats:by_chance": "released_claims:by_chance",
    "services.repeats:finish": "released_claims:finish",
    "services.repeats:offer": "released_claims:offer",
    "services.repeats:pending": "released_claims:pending",
    "services.replaying": "services.reports.replaying",
    "services.reporting": "services.reports.reporting",
    "services.reporting:samples_of_runs": "released_functions:samples_of_runs",
    "services.revisions": "services.storage.revisions",
    "services.runs": "services.storage.runs",
    "services.sampling:Survey": "analysis.earlier.samples:RunSurvey",
    "services.sampling:sampled": "released_functions:sampled",
    "services.sampling:survey": "released_functions:survey",
    "services.scoring": "services.reports.scoring",
    "services.scoring:references": "analysis.references:references_by_line",
    "services.scoring:supplied_references": "analysis.references:supplied_references",
    "services.screen": "services.judging.screen",
    "services.sql": "services.storage.sql",
    "services.storing": "services.storage.storing",
    "services.storing:Writer": "released_functions:Writer",
    "services.studying": "services.reports.studying",
    "services.submitting": "services.transfer.submitting",
    "services.team": "services.people.team",
    "services.test_sets": "services.storage.test_sets",
    "services.undoing": "services.editing.undoing",
    "services.uploads": "services.transfer.uploads",
    "views.access": "views.common.access",
    "views.accounts": "views.people.accounts",
    "views.browsing": "views.editing.browsing",
    "views.comparing": "views.reports.comparing",
    "views.dashboards": "views.reports.dashboards",
    "views.databases": "views.reports.databases",
    "views.deferring": "views.common.deferring",
    "views.downloads": "views.common.downloads",
    "views.forms": "views.common.forms",
    "views.goals": "views.tasks.goals",
    "views.history": "views.editing.history",
    "views.importing": "views.transfer.importing",
    "views.managing": "views.editing.managing",
    "views.markup": "views.common.markup",
    "views.middleware": "views.common.middleware",
    "views.runs": "views.reports.runs",
    "views.sources": "views.editing.sources",
    "views.stage": "views.judging.sentence",
    "views.streaming": "views.common.streaming",
    "views.submitting": "views.transfer.submitting",
    "views.tables": "views.common.tables",
    "views.team": "views.people.team",
    "views.template_tags": "views.common.template_tags",
}

_PACKAGE = "evaltool."
_WITH_MOVED_NAMES = {old.partition(":")[0] for old in MOVED if ":" in old}


def install() -> None:
    if not any(isinstance(finder, _Finder) for finder in sys.meta_path):
        sys.meta_path.insert(0, _Finder())


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        old = name.removeprefix(_PACKAGE)
        if old == name or not (old in MOVED or old in _WITH_MOVED_NAMES):
            return None
        if old in MOVED:
            return ModuleSpec(name, _SameModule())  # type: ignore[arg-type]
        spec = PathFinder.find_spec(name, path)
        if spec is None:  # All its names went elsewhere.
            return ModuleSpec(name, _SameModule())  # type: ignore[arg-type]
        if isinstance(spec.loader, SourceFileLoader):
            spec.loader = _StillThere(name, spec.loader.path)
        return spec


class _SameModule:
    """The old path gives today's module itself, so that both paths share one state."""

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix(_PACKAGE)
        if old in MOVED:
            module = import_module(_PACKAGE + MOVED[old])
            sys.modules[_PACKAGE + old] = module
        _answer_to_moved_names(module, old)


class _StillThere(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _answer_to_moved_names(module, module.__name__.removeprefix(_PACKAGE))


def _answer_to_moved_names(module: ModuleType, old: str) -> None:
    asked_before = vars(module).get("__getattr__")

    def find(name: str) -> Any:
        if place := MOVED.get(f"{old}:{name}"):
            new_module, _, new_name = place.partition(":")
            return getattr(import_module(_PACKAGE + new_module), new_name)
        if asked_before:
            return asked_before(name)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = find
