"""Invitations, links that reset a password, and API tokens."""

import base64
import hashlib
import secrets
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.db.models.functions import Right
from django.utils import timezone
from django.utils.crypto import salted_hmac

from evaltool.errors import InputError
from evaltool.models import Database, Invitation, Role, Token
from evaltool.services.people import accounts, evaluators, permissions
from evaltool.services.storage.databases import checked_name
from evaltool.text.normalize import normalize_name

INVITATION_LIFETIME, RESET_LIFETIME = timedelta(days=7), timedelta(days=1)
# In the environment of a request that a worker answers, the account's id stands in for its token.
# No client can set this, since the name of every header there starts with HTTP_.
ASKER = "evaltool.asker"
_SPENT = (
    "This link has been used, has expired or was withdrawn. Ask for a new one, "
    "or sign in if you have used it yourself."
)
_DOUBLE_CLICK = timedelta(seconds=10)
# A reset link's note is this much of the end of the password's digest, which any change alters.
_PASSWORD_MARK = 12


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def _as_used(digest: str) -> str:
    """No secret has this digest."""
    return f"used{digest[4:]}"


def _secret(page_key: str, time: datetime, purpose: object) -> str:
    """Random, but with a `page_key` it can be made again for a form that is sent twice.

    The key is stored nowhere. The time keeps a secret that was revoked from ever coming back.
    """
    given = repr((page_key or secrets.token_hex(32), time.timestamp(), purpose))
    signature = salted_hmac("evaltool.secret", given, algorithm="sha256").digest()
    return base64.urlsafe_b64encode(signature[:30]).decode()


def _link(
    database: Database, author: User, lifetime: timedelta, page_key: str, **details: object
) -> str:
    with accounts.locked():
        expires = timezone.now() + lifetime
        alike = database.invitations.filter(author=author, **details)
        for link in alike.filter(expires__gt=expires - _DOUBLE_CLICK):
            if _digest(secret := _secret(page_key, link.expires, details)) == link.digest:
                return secret
        if isinstance(account := details.get("account"), User):
            _open_links().filter(account=account).delete()
        secret = _secret(page_key, expires, details)
        database.invitations.create(
            digest=_digest(secret), author=author, expires=expires, **details
        )
        return secret


def invite(database: Database, author: User, role: Role, note: str = "", page_key: str = "") -> str:
    """Gives the secret of the link, and the same one for a double click on one page."""
    note = normalize_name(note)[:200]
    return _link(database, author, INVITATION_LIFETIME, page_key, role=role, note=note)


def allow_reset(database: Database, author: User, account: User, page_key: str = "") -> str:
    if not permissions.may_reset_password(author, account):
        raise PermissionDenied
    mark = account.password[-_PASSWORD_MARK:]
    return _link(database, author, RESET_LIFETIME, page_key, account=account, note=mark)


def _open_links() -> QuerySet[Invitation]:
    # An earlier release's reset links have no note.
    same_password = Q(note=Right("account__password", _PASSWORD_MARK)) | Q(note="")
    return Invitation.objects.filter(Q(account=None) | same_password, expires__gt=timezone.now())


def open_links(database: Database) -> QuerySet[Invitation]:
    return _open_links().filter(database=database).order_by("id")


def invitation(secret: str) -> Invitation:
    """A link holds only as long as its author could still make it."""
    found = _open_links().filter(digest=_digest(secret), database__deleted=None).first()
    if found is None or permissions.role_in(found.database, found.author) != Role.OWNER:
        raise InputError(_SPENT)
    if found.account and not permissions.may_reset_password(found.author, found.account):
        raise InputError(_SPENT)
    return found


def used_by(secret: str) -> User | None:
    link = Invitation.objects.filter(digest=_as_used(_digest(secret))).first()
    return link.account if link else None


def use(link: Invitation, account: User) -> None:
    """Call this in the transaction that makes or changes the account."""
    from axes.utils import reset

    expired = timezone.now() - RESET_LIFETIME
    unused = Invitation.objects.filter(digest=link.digest)
    if not unused.update(digest=_as_used(link.digest), account=account, expires=expired):
        raise InputError(_SPENT)
    if link.account:
        account.tokens.all().delete()  # Whoever knew the old password could have made them.
        reset(username=account.username)
        return
    memberships = link.database.memberships
    name = evaluators.name_for_new_member(link.database, account)
    memberships.get_or_create(account=account, defaults={"role": link.role, "evaluator": name})
    memberships.filter(account=account, role__lt=link.role).update(role=link.role)


def new_token(account: User, name: str, page_key: str = "") -> str:
    """The same one for a double click on one page."""
    name = checked_name(name, "token")
    with accounts.locked():
        now = timezone.now()
        for token in account.tokens.filter(name=name, created__gt=now - _DOUBLE_CLICK):
            secret = f"evaltool_{_secret(page_key, token.created, name)}"
            if _digest(secret) == token.digest:
                return secret
        secret = f"evaltool_{_secret(page_key, now, name)}"
        account.tokens.create(name=name, digest=_digest(secret), created=now)
        return secret


def account_of_token(secret: str) -> User | None:
    token = Token.objects.filter(digest=_digest(secret), account__is_active=True).first()
    return token.account if token else None
