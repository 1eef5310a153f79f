"""The one table of jobs, and the large pieces of what they take and give.

Neither is part of an installation's data: no migration or backup knows them. So a table whose
columns change needs a new name.
"""

import uuid
from typing import ClassVar, Self, TypeVar

from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connections, models

from evaltool.services.jobs.lanes import Lane

# Beside SQLite they have a file of their own, since an import locks the main one.
ALIAS = "jobs" if "jobs" in settings.DATABASES else DEFAULT_DB_ALIAS

_Row = TypeVar("_Row", bound=models.Model)


class _InTheirDatabase(models.Manager[_Row]):
    def get_queryset(self) -> models.QuerySet[_Row]:
        return super().get_queryset().using(ALIAS)


class Job(models.Model):
    """A call of a function. Processes change a row only by an update that names its state."""

    class State(models.TextChoices):
        WAITING = "waiting"
        RUNNING = "running"
        ENDED = "ended"

    id: "models.UUIDField[uuid.UUID, uuid.UUID]" = models.UUIDField(
        primary_key=True, default=uuid.uuid4
    )
    lane = models.CharField(max_length=20)
    subject = models.CharField(max_length=64)  # The same for all who ask the same.
    number = models.PositiveIntegerField()  # Counts the jobs of a subject.
    revision = models.PositiveIntegerField(null=True)  # Of the database that it reads.
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    # The times are seconds since 1970.
    queued = models.FloatField(default=0)  # When it was last put into its lane.
    heard = models.FloatField()  # When it was last asked for, reported on or ended.
    worker = models.CharField(max_length=300, blank=True)
    step = models.TextField(blank=True)
    share = models.FloatField(null=True)
    is_cancelled = models.BooleanField(default=False)
    has_lost_a_worker = models.BooleanField(default=False)
    is_reusable = models.BooleanField(default=False)  # By whoever asks the same at its revision.
    problem = models.TextField(blank=True)  # Why it has ended without a result.
    pieces = models.JSONField(default=list)  # The digests of those that `packed` refers to.
    packed = models.BinaryField()  # The call, and once it has ended what came of it.

    objects: ClassVar[models.Manager[Self]] = _InTheirDatabase()

    class Meta:
        app_label = "evaltool_jobs"
        db_table = "evaltool_job"
        constraints = [models.UniqueConstraint(fields=["subject", "number"], name="one_job_a_turn")]

    @property
    def is_change(self) -> bool:
        return self.lane == Lane.CHANGES

    def update_if(self, was: str, **values: object) -> bool:
        """Of all processes that try to take it out of a state, one succeeds."""
        return bool(Job.objects.filter(pk=self.pk, state=was).update(**values))


class Piece(models.Model):
    """Equal uploads and downloads are stored once."""

    digest = models.CharField(max_length=64, primary_key=True)
    used = models.FloatField()
    data = models.BinaryField()

    objects: ClassVar[models.Manager[Self]] = _InTheirDatabase()

    class Meta:
        app_label = "evaltool_jobs"
        db_table = "evaltool_job_piece"


def create_tables() -> None:
    if _are_there():
        return
    for lane in Lane:
        lane.huey.flush()  # Release 0.2.0 kept its jobs there.
    try:
        with connections[ALIAS].schema_editor() as editor:
            editor.create_model(Piece)
            editor.create_model(Job)
    except DatabaseError:
        if not _are_there():  # Another process may have been quicker.
            raise


def _are_there() -> bool:
    try:
        return Job._meta.db_table in connections[ALIAS].introspection.table_names()
    except DatabaseError as error:
        cause = error.__cause__ or error
    raise cause  # As the driver's, a damage is not taken for one of the main file.
