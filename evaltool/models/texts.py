"""Texts. Each is stored once and never changed or removed.

A text belongs to a revision of its database as long as some fact mentions it.
"""

import hashlib
from typing import TYPE_CHECKING, Any

from django.db import models

from evaltool.models.databases import Database

if TYPE_CHECKING:
    from evaltool.models.assignments import Assignment


def digest(text: str) -> str:
    """Stands in for a text in unique indexes, since PostgreSQL cannot index a long one."""
    return hashlib.blake2b(text.encode(), digest_size=16).hexdigest()


class Source(models.Model):
    database = models.ForeignKey(Database, models.CASCADE, related_name="sources", db_index=False)
    text = models.TextField()
    digest = models.CharField(max_length=32)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["database", "digest"], name="one_source")]


class Target(models.Model):
    source = models.ForeignKey(Source, models.CASCADE, related_name="targets", db_index=False)
    text = models.TextField()
    digest = models.CharField(max_length=32)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["source", "digest"], name="one_target")]

    @property
    def claim(self) -> "Assignment":
        """For programs of release 0.1.0: the assignment that keeps it from other evaluators."""
        return self.assignments.filter(purpose="new", until__isnull=False).latest("until")


class InformationItem(models.Model):
    source = models.ForeignKey(Source, models.CASCADE, related_name="items", db_index=False)
    start = models.IntegerField()  # See `evaltool.text.items.item_keys`.
    text = models.TextField()
    digest = models.CharField(max_length=32)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["source", "start", "digest"], name="one_item")
        ]


class Run(models.Model):
    database = models.ForeignKey(Database, models.CASCADE, related_name="runs")
    created = models.DateTimeField(null=True, blank=True)  # Unknown for an imported run.
    length = models.PositiveIntegerField()
    test_set = models.CharField(max_length=32)  # The digest of its sources, in order.

    name: str  # These two are from its `RunName`; `evaltool.services.storage.runs` fills them in.
    lost_rows: int = 0

    @property
    def queues(self) -> "models.QuerySet[Any]":
        """Its own task, and the comparisons in which it is the first run."""
        return self.database.queues.filter(run_ids__0=self.pk, is_campaign=False)


class RunSentence(models.Model):
    run = models.ForeignKey(Run, models.CASCADE, related_name="sentences", db_index=False)
    position = models.PositiveIntegerField()
    target = models.ForeignKey(Target, models.CASCADE, related_name="sentences")
    document = models.CharField(max_length=200, blank=True)
    segment = models.CharField(max_length=200, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["run", "position"], name="one_sentence_a_position")
        ]
