"""Secrets that open something. Only their digest is stored, so a backup opens nothing."""

from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone

from evaltool.models.databases import Database, Role


class Invitation(models.Model):
    """A link that works once: to join a database or, with an account, to set its password."""

    digest = models.CharField(max_length=64, unique=True)
    database = models.ForeignKey(Database, models.CASCADE, related_name="invitations")
    role = models.PositiveSmallIntegerField(choices=Role, default=Role.EVALUATOR)
    account = models.ForeignKey(User, models.CASCADE, null=True, blank=True, related_name="+")
    note = models.CharField(max_length=200, blank=True)
    author = models.ForeignKey(User, models.CASCADE, related_name="+")
    expires = models.DateTimeField()


class Token(models.Model):
    """Lets a program use the API as its account."""

    digest = models.CharField(max_length=64, unique=True)
    account = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=200)
    created = models.DateTimeField(default=timezone.now)
