"""What is known about the texts. Facts are append-only, so every revision stays readable."""

from typing import ClassVar, Self, TypeVar

from django.contrib.auth.models import User
from django.db import models

from evaltool.models.databases import Database
from evaltool.models.fields import ScoreField, SpansField
from evaltool.models.texts import InformationItem, Run, Source, Target
from evaltool.records import PERFECT, Verdict

AnyFact = TypeVar("AnyFact", bound="Fact")


class FactQuerySet(models.QuerySet[AnyFact]):
    def current(self) -> Self:
        return self.filter(ended=None)

    def at(self, revision: int) -> Self:
        return self.filter(models.Q(ended=None) | models.Q(ended__gt=revision), added__lte=revision)


class Fact(models.Model):
    """Holds from the revision that added it until the one that ended it."""

    database = models.ForeignKey(Database, models.CASCADE, related_name="+")
    added = models.PositiveIntegerField()
    ended = models.PositiveIntegerField(null=True, blank=True)
    # An undo brings a fact back as a copy, which remembers when the original was added.
    first_added = models.PositiveIntegerField(null=True, blank=True)

    objects = FactQuerySet.as_manager()

    # The columns in which two rows agree when they state the same thing.
    identity: ClassVar[tuple[str, ...]]

    class Meta:
        abstract = True


class Judgement(Fact):
    target = models.ForeignKey(Target, models.CASCADE, related_name="judgements")
    score = ScoreField()
    evaluator = models.CharField(max_length=200, blank=True)
    account = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    time = models.DateTimeField(null=True, blank=True)
    seconds = models.FloatField(null=True, blank=True)
    comment = models.TextField(blank=True)
    origin = models.TextField(blank=True)
    spans = SpansField(null=True, blank=True)  # None if the evaluator was not asked for any.
    suggested = SpansField(null=True, blank=True)  # None if suggestions were not on offer.
    corrected = models.BooleanField(default=False)  # Ended by a correction, not a deletion.
    # Made when the form is shown, so that sending it again cannot store it again.
    token = models.UUIDField(null=True, blank=True, unique=True)

    identity = ("target_id", "score", "evaluator", "time", "origin")

    class Meta:
        constraints = [
            models.CheckConstraint(
                condition=models.Q(score__range=(0, PERFECT)), name="score_on_scale"
            )
        ]
        indexes = [models.Index(fields=["database", "evaluator"], name="judgements_by_evaluator")]


class ItemVerdict(models.Model):
    """Lives and ends with its judgement, and counts while its item has a place."""

    judgement = models.ForeignKey(
        Judgement, models.CASCADE, related_name="verdicts", db_index=False
    )
    item = models.ForeignKey(InformationItem, models.CASCADE, related_name="verdicts")
    verdict = models.CharField(max_length=10, choices=[(v.value, v.value) for v in Verdict])

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["judgement", "item"], name="one_verdict_an_item")
        ]


class ItemPlace(Fact):
    """An item is part of its source's split. The places of one source begin and end together."""

    item = models.ForeignKey(InformationItem, models.CASCADE, related_name="places")
    position = models.PositiveIntegerField()

    identity = ("item_id",)


class Reference(Fact):
    """A translation was supplied as a reference."""

    target = models.ForeignKey(Target, models.CASCADE, related_name="references")
    name = models.CharField(max_length=200, blank=True)
    occurrence = models.PositiveIntegerField(default=0)

    identity = ("target_id", "name", "occurrence")


class Listing(Fact):
    """A file listed a source, or a translation of it, and said nothing else about it."""

    source = models.ForeignKey(Source, models.CASCADE, related_name="listings")
    target = models.ForeignKey(
        Target, models.CASCADE, null=True, blank=True, related_name="listings"
    )

    identity = ("source_id", "target_id")


class RunName(Fact):
    """A run is in the database, under this name."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="names")
    name = models.CharField(max_length=200)
    lost_rows = models.PositiveIntegerField(default=0, db_default=0)  # See `RunRecord`.

    identity = ("run_id",)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["database", "name"], condition=models.Q(ended=None), name="one_run_a_name"
            )
        ]


class OutsideScores(Fact):
    """Another tool's scores of a run's lines. They count while the run has a name."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="outside_scores")
    metric = models.CharField(max_length=200)
    lower_is_better = models.BooleanField(default=False)
    scores = models.JSONField()  # A number or null for each line.
    # [position, start, end, severity, category, confidence] of each error, if there are any.
    spans = models.JSONField(null=True, blank=True)

    identity = ("run_id", "metric")


class TestSet(Fact):
    """An ordered list of sources that came without translations, or with ids of its own."""

    __test__ = False  # Not a test class, whatever pytest makes of the name.

    name = models.CharField(max_length=200, blank=True)
    segments = models.JSONField()  # [source id, document, segment id] for each line.

    identity = ("name", "segments")


class Held(models.Model):
    """The stored facts of one kind that an import brought too."""

    database = models.ForeignKey(Database, models.CASCADE, related_name="+")
    revision = models.PositiveIntegerField()
    model = models.CharField(max_length=20)
    ids = models.JSONField()  # [first, last] of each range.
