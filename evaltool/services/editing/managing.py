"""Rename, delete and set up runs, campaigns and databases. All of it can be taken back."""

from collections.abc import Collection
from dataclasses import asdict
from typing import Any

from django.contrib.auth.models import User
from django.db import IntegrityError
from django.utils import timezone

from evaltool.analysis.figures.linking import listed
from evaltool.errors import InputError, counted, quoted
from evaltool.models import CampaignName, Database, Revision, Run, RunName
from evaltool.records import OF_THE_TEAM, Settings, setting_in_words
from evaltool.services.people import evaluators as raters
from evaltool.services.storage import databases, names
from evaltool.services.storage.merging import free_names
from evaltool.services.storage.revisions import commit, locked
from evaltool.services.storage.storing import end_facts, name_anew
from evaltool.services.tasks import panel, planning, queue_entries, queues
from evaltool.services.tasks.campaigns import Campaign
from evaltool.text.normalize import normalize_name


def rename_run(run: Run, name: str, actor: User | None) -> None:
    name = databases.checked_name(name, "run")
    if name == run.name:
        return
    with locked(run.database) as revision:
        names.require_free(run.database, name)
        name_anew(_naming_of(run), revision, name=name)
        commit(
            run.database,
            Revision.Kind.RENAME,
            actor,
            f"Run {quoted(run.name)} is now {quoted(name)}",
        )


def delete_run(run: Run, actor: User | None) -> None:
    """The judgements of its translations stay, since other runs may need them."""
    with locked(run.database) as revision:
        end_facts(RunName, [_naming_of(run).pk], revision)
        commit(run.database, Revision.Kind.DELETE, actor, f"Deleted the run {quoted(run.name)}")
        planning.reconsider_campaigns(run.database)


def _naming_of(run: Run) -> RunName:
    naming = run.names.filter(ended=None).first()
    if naming is None:
        raise InputError(f"The run {quoted(run.name)} has been deleted. The history can undo that.")
    return naming


def rename_campaign(campaign: Campaign, name: str, actor: User | None) -> None:
    name, database = databases.checked_name(name, "campaign"), campaign.queue.database
    if name == campaign.name:
        return
    with locked(database) as revision:
        names.require_free(database, name)
        name_anew(_naming_of_campaign(campaign), revision, name=name)
        summary = f"Campaign {quoted(campaign.name)} is now {quoted(name)}"
        commit(database, Revision.Kind.RENAME, actor, summary)


def delete_campaign(campaign: Campaign, actor: User | None) -> None:
    """Its runs and its judgements stay."""
    with locked(campaign.queue.database) as revision:
        end_facts(CampaignName, [_naming_of_campaign(campaign).pk], revision)
        summary = f"Deleted the campaign {quoted(campaign.name)}"
        commit(campaign.queue.database, Revision.Kind.DELETE, actor, summary)
        queues.update_activity(campaign.queue.database)


def _naming_of_campaign(campaign: Campaign) -> CampaignName:
    naming = campaign.queue.names.filter(ended=None).first()
    if naming is None:
        raise InputError(
            f"The campaign {quoted(campaign.name)} has been deleted. The history can undo that."
        )
    return naming


def change_settings(database: Database, settings: Settings, actor: User | None) -> None:
    """Those of the Settings page. The panel and the consistency stay as they are."""
    values = {name: value for name, value in asdict(settings).items() if name not in OF_THE_TEAM}
    _set(database, actor, values)


def set_consistency(
    database: Database, evaluators: int, repeat_percent: int, actor: User | None
) -> None:
    summary = (
        f"{counted(evaluators, 'evaluators')} for each translation, {repeat_percent} % repeats"
    )
    with locked(database):
        values = {"evaluators_wanted": evaluators, "repeat_percent": repeat_percent}
        if _set(database, actor, values, summary):
            queue_entries.synchronize(database)


def name_panel(database: Database, evaluators: Collection[str], actor: User | None) -> None:
    """Put all figures on these evaluators' scale. With none, the first task decides again."""
    known, evaluators = panel.candidates(database), list(map(normalize_name, evaluators))
    if unknown := [name for name in evaluators if name not in known]:
        cure = f"Choose from {', '.join(map(quoted, known[:20]))}." if known else "Nobody has yet."
        raise InputError(f"Nobody called {quoted(unknown[0])} has judged here. {cure}")
    chosen = tuple(sorted(set(evaluators)))
    summary = f"The panel is now {listed(chosen) or 'that of the first task'}"
    _set(database, actor, {"panel": chosen}, summary)


def _set(database: Database, actor: User | None, values: dict[str, Any], summary: str = "") -> bool:
    """Whether that changed anything."""
    with locked(database):
        database.refresh_from_db()
        before = database.settings
        if changed := [name for name, value in values.items() if value != getattr(before, name)]:
            database.adopt(values)
            words = map(setting_in_words, changed)
            summary = summary or f"Changed the {', '.join(words)}"
            commit(database, Revision.Kind.SETTINGS, actor, summary, before)
        return bool(changed)


def link_to_rater(database: Database, account: User, rater: str, actor: User) -> None:
    """A member of the panel stays one under their new name."""
    with locked(database):
        database.refresh_from_db()
        former = raters.evaluator_name(database, account)
        members = set(panel.panel_at(database, database.revision) or ())
        raters.link(database, account, rater, actor)
        queue_entries.synchronize(database)  # Two evaluators of a translation may have become one.
        wanted = (members | {raters.evaluator_name(database, account)}) & set(
            panel.candidates(database)
        )
        if former in members and wanted != set(panel.panel_at(database, database.revision) or ()):
            name_panel(database, wanted, actor)


def rename_database(database: Database, name: str, actor: User | None) -> None:
    name = databases.checked_name(name, "database")
    if name != database.name:
        summary = databases.renaming_from(database.name) + quoted(name)
        _change(database, actor, summary, name=name)


def delete_database(database: Database, actor: User | None) -> None:
    _change(database, actor, "Deleted the database", deleted=timezone.now())


def restore_database(database: Database, actor: User | None) -> None:
    name = next(name for name in free_names(database.name) if not databases.find(name))
    _change(database, actor, "Restored the database", name=name, deleted=None)


def _change(database: Database, actor: User | None, summary: str, **values: object) -> None:
    try:
        with locked(database):
            Database.objects.filter(pk=database.pk).update(**values)
            commit(database, Revision.Kind.DATABASE, actor, summary)
    except IntegrityError as error:
        raise databases.name_taken(str(values["name"])) from error
    database.refresh_from_db()
