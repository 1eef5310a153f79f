"""What waits to be judged, and who is looking at it. None of this is part of the history."""

from django.contrib.auth.models import User
from django.db import models

from evaltool.models.databases import Database
from evaltool.models.texts import Run, Target

NO_CUTOFF = 2**31 - 1


class Queue(models.Model):
    """The work of one run, or of its difference to a rival.

    Without a run it holds the translations that came with no score.
    """

    database = models.ForeignKey(Database, models.CASCADE, related_name="queues")
    run = models.ForeignKey(Run, models.CASCADE, null=True, blank=True, related_name="queues")
    rival = models.ForeignKey(Run, models.CASCADE, null=True, blank=True, related_name="+")
    size = models.PositiveIntegerField(default=0)  # Its number of entries.

    # Its random order, and the revision whose judgements the predictions were made from.
    seed = models.PositiveIntegerField(null=True, blank=True)
    planned = models.PositiveIntegerField(null=True, blank=True)

    # The goal is at most one of these. With none, everything is judged in random order.
    in_document_order = models.BooleanField(default=False)
    precision = models.FloatField(null=True, blank=True)
    budget = models.PositiveIntegerField(null=True, blank=True)

    # Derived from the goal: the first turn not offered, and the judgements expected after it.
    cutoff = models.IntegerField(default=NO_CUTOFF)
    beyond = models.PositiveIntegerField(default=0)

    @property
    def is_random(self) -> bool:
        return self.run_id is not None and not self.in_document_order


class QueueEntry(models.Model):
    queue = models.ForeignKey(Queue, models.CASCADE, related_name="entries", db_index=False)
    target = models.ForeignKey(Target, models.CASCADE, related_name="entries")
    position = models.PositiveIntegerField()  # Where the run first has this translation.
    # Derived, so that finding the next sentence is one index look-up.
    open = models.BooleanField(default=True)
    lacks = models.PositiveSmallIntegerField(default=1)  # Evaluators. It is open until this is 0.
    turn = models.IntegerField(default=0)
    lent = models.BooleanField(default=False)  # Its translation is out in a file, of any queue.

    # Its part in the plan, if it was unjudged then. Entries of one rank are sampled together.
    rank = models.PositiveIntegerField(null=True, blank=True)
    stratum = models.PositiveSmallIntegerField(default=0)
    prediction = models.FloatField(default=0)
    spread = models.FloatField(default=0)

    drawn = models.BooleanField(default=False)  # Handed out in the random order.
    in_file = models.BooleanField(default=False)  # Drawn for a file, not for a screen.
    skipped = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["queue", "target"], name="one_entry_a_target")
        ]
        indexes = [
            models.Index(
                fields=["queue", "lent", "turn", "lacks"],
                condition=models.Q(open=True),
                name="open_entries",
            )
        ]


class Claim(models.Model):
    """Keeps a translation from other evaluators while one has it on the screen."""

    target = models.OneToOneField(Target, models.CASCADE, primary_key=True, related_name="claim")
    queue = models.ForeignKey(Queue, models.CASCADE, related_name="+")
    account = models.ForeignKey(User, models.CASCADE, related_name="+")
    until = models.DateTimeField()


class Repeat(models.Model):
    """A judged translation that is on an evaluator's screen on purpose."""

    queue = models.ForeignKey(Queue, models.CASCADE, related_name="+", db_index=False)
    account = models.ForeignKey(User, models.CASCADE, related_name="+")
    target = models.ForeignKey(Target, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["queue", "account"], name="one_repeat")]


class Skip(models.Model):
    target = models.ForeignKey(Target, models.CASCADE, related_name="skips", db_index=False)
    account = models.ForeignKey(User, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["target", "account"], name="one_skip")]
