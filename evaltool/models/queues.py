"""What waits to be judged, and who is looking at it. None of this is part of the history."""

from django.contrib.auth.models import User
from django.db import models

from evaltool.models.databases import Database
from evaltool.models.texts import Run, Target


class Queue(models.Model):
    """The work of one run or, without a run, the translations that came with no score."""

    database = models.ForeignKey(Database, models.CASCADE, related_name="queues")
    run = models.ForeignKey(Run, models.CASCADE, null=True, blank=True, related_name="queues")
    size = models.PositiveIntegerField(default=0)  # Its number of entries.


class QueueEntry(models.Model):
    queue = models.ForeignKey(Queue, models.CASCADE, related_name="entries", db_index=False)
    target = models.ForeignKey(Target, models.CASCADE, related_name="entries")
    position = models.PositiveIntegerField()  # Where the run first has this translation.
    # Derived from the judgements, so that finding the next sentence is one index look-up.
    open = models.BooleanField(default=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["queue", "target"], name="one_entry_a_target")
        ]
        indexes = [
            models.Index(
                fields=["queue", "position"], condition=models.Q(open=True), name="open_entries"
            )
        ]


class Claim(models.Model):
    """Keeps a translation from other evaluators while one has it on the screen."""

    target = models.OneToOneField(Target, models.CASCADE, primary_key=True, related_name="claim")
    queue = models.ForeignKey(Queue, models.CASCADE, related_name="+")
    account = models.ForeignKey(User, models.CASCADE, related_name="+")
    until = models.DateTimeField()


class Skip(models.Model):
    target = models.ForeignKey(Target, models.CASCADE, related_name="skips", db_index=False)
    account = models.ForeignKey(User, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["target", "account"], name="one_skip")]
