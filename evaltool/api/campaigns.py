"""The routes that list, start and replay campaigns. Their ranking is among the main routes."""

from typing import Any

from django.http import HttpRequest
from ninja import Field, Query, Router, Schema

from evaltool.analysis.sampled.replay import Terms
from evaltool.api.routes import OF_DATABASE, account_of, answers, database_of, worker_for
from evaltool.errors import InputError
from evaltool.services.reports import campaign_ranking, replaying, results
from evaltool.services.storage import runs
from evaltool.services.tasks import campaigns, planning, stopping

router = Router()
_BEST = "Move the work to the runs that may be among the best so many"


class NewCampaign(Schema):
    name: str
    runs: list[str] = Field(min_length=2)
    judgements: int | None = Field(None, ge=0, le=10**9, description="Over all runs")
    precision: float | None = Field(None, gt=0, le=100, description="Of every difference")
    best: int | None = Field(None, description=_BEST)


class CampaignReplay(Schema):
    budget: float = Field(0.1, ge=0, le=1, description="Judgements for each sentence of each run")
    best: int | None = Field(None, description=_BEST)
    trials: int = Field(100, ge=1, le=500)
    seed: int = Field(0, ge=0)
    until_clear: bool = Field(False, description="A race with no budget. It needs `best`")


@router.get(
    OF_DATABASE + "/campaigns", response=answers(list[results.CampaignRow]), url_name="campaigns"
)
def list_campaigns(request: HttpRequest, database: str) -> list[results.CampaignRow]:
    return [
        results.CampaignRow(
            each.name,
            [run.name for run in campaigns.runs_in(each)],
            stopping.checked_progress(each.queue).left,
        )
        for each in campaigns.campaigns_of(database_of(request, database))
    ]


@router.post(OF_DATABASE + "/campaigns", response=answers(results.Ranking), url_name="campaigns")
def start_campaign(request: HttpRequest, database: str, campaign: NewCampaign) -> dict[str, Any]:
    """Start one, and give its ranking. Sending the same again starts no second one."""
    within = database_of(request, database)
    chosen = [runs.named(within, each) for each in campaign.runs]
    goal = planning.Goal(campaign.precision, campaign.judgements)
    started = worker_for(request).change(
        campaigns.start_unless_started,
        within,
        campaign.name,
        chosen,
        goal,
        campaign.best,
        account_of(request),
    )
    return worker_for(request).compute(campaign_ranking.ranking_as_json, started)


@router.get(OF_DATABASE + "/replay/campaign", response=answers(dict[str, Any]))
def replay_campaign(
    request: HttpRequest, database: str, replay: Query[CampaignReplay]
) -> dict[str, Any]:
    """How well a campaign would have ranked the fully judged runs."""
    if replay.until_clear and replay.best is None:
        raise InputError("`until_clear` is for a race. Give `best` too.")
    terms = Terms(replay.budget, None, replay.trials, replay.seed, replay.until_clear)
    return replaying.campaign(database_of(request, database), terms, replay.best).as_json()
