"""Who may do what. An administrator, such as the first account, owns every database."""

from django.contrib.auth.models import User
from django.db.models import QuerySet

from evaltool.models import Database, Membership, Role
from evaltool.services import databases


def role_in(database: Database, account: User) -> Role | None:
    if account.is_superuser:
        return Role.OWNER
    memberships = Membership.objects.filter(database=database, account=account)
    role = memberships.values_list("role", flat=True).first()
    return Role(role) if role else None


def databases_of(account: User, at_least: Role) -> QuerySet[Database]:
    if account.is_superuser:
        return databases.existing()
    return databases.existing().filter(
        memberships__account=account, memberships__role__gte=at_least
    )


def deleted_databases_of(account: User) -> QuerySet[Database]:
    """Those that the account can restore."""
    if account.is_superuser:
        return databases.deleted()
    return databases.deleted().filter(memberships__account=account, memberships__role=Role.OWNER)


def may_create_databases(account: User) -> bool:
    researches = account.memberships.filter(role__gte=Role.RESEARCHER)
    return account.is_superuser or researches.exists()
