"""The first account, and the lock for changes of accounts."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib.auth.models import User
from django.db import connection, transaction
from django.utils.crypto import constant_time_compare, salted_hmac

from evaltool.services.storage import sql


@contextmanager
def locked() -> Iterator[None]:
    """One transaction in which nobody else makes accounts, passwords, links or tokens."""
    with transaction.atomic():  # On SQLite, that is itself the lock.
        if connection.vendor == "postgresql":
            sql.execute("SELECT pg_advisory_xact_lock(hashtext('evaltool accounts'))")
        yield


def first_account_token() -> str | None:
    """Derived from the secret key, and good only until an account exists."""
    return None if User.objects.exists() else _token()


def opens_first_account(token: str) -> bool:
    return constant_time_compare(token, _token()) and not User.objects.exists()


def made_with(token: str) -> User | None:
    """The first account, for the token that opened it."""
    return User.objects.order_by("pk").first() if constant_time_compare(token, _token()) else None


def _token() -> str:
    return salted_hmac("evaltool.first-account", "", algorithm="sha256").hexdigest()[:32]
