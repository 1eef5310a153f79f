"""What is stored. `docs/architecture.md` explains how the parts fit."""

from evaltool.models.assignments import Assignment
from evaltool.models.campaigns import CampaignName, Exit
from evaltool.models.databases import Database, Evaluator, Membership, Revision, Role
from evaltool.models.facts import (
    Fact,
    Held,
    ItemPlace,
    ItemVerdict,
    Judgement,
    Listing,
    OutsideScores,
    Reference,
    RunName,
    TestSet,
)
from evaltool.models.keys import Invitation, Token
from evaltool.models.queues import (
    Draw,
    Plan,
    Queue,
    QueueEntry,
    Skip,
)
from evaltool.models.texts import InformationItem, Run, RunSentence, Source, Target, digest
from evaltool.models.uploads import Upload

__all__ = [
    "Assignment",
    "CampaignName",
    "Database",
    "Draw",
    "Evaluator",
    "Exit",
    "Fact",
    "Held",
    "InformationItem",
    "Invitation",
    "ItemPlace",
    "ItemVerdict",
    "Judgement",
    "Listing",
    "Membership",
    "OutsideScores",
    "Plan",
    "Queue",
    "QueueEntry",
    "Reference",
    "Revision",
    "Role",
    "Run",
    "RunName",
    "RunSentence",
    "Skip",
    "Source",
    "Target",
    "TestSet",
    "Token",
    "Upload",
    "digest",
]
