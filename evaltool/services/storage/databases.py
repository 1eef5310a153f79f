"""Find, name and create databases."""

from django.contrib.auth.models import User
from django.db.models import Q, QuerySet

from evaltool.errors import InputError, quoted
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.models import Database, Membership, Revision, Role
from evaltool.text.normalize import normalize_name


def checked_name(name: str, of: str) -> str:
    name = normalize_name(name)
    if not 0 < len(name) <= MAX_NAME_LENGTH:
        raise InputError(f"Give the {of} a name of 1 to {MAX_NAME_LENGTH} characters.")
    return name


def name_taken(name: str) -> InputError:
    return InputError(f"There is already a database {quoted(name)}. Choose another name.")


def deleted() -> QuerySet[Database]:
    return Database.objects.exclude(deleted=None).order_by("-deleted")


def existing() -> QuerySet[Database]:
    return Database.objects.filter(deleted=None).order_by("name")


def find(name: str) -> Database | None:
    return existing().filter(name=normalize_name(name)).first()


def named(name: str) -> Database:
    if database := find(name):
        return database
    if deleted().filter(name=normalize_name(name)).exists():
        raise InputError(
            f"The database {quoted(name)} is deleted. `evaltool restore` brings it back."
        )
    names = ", ".join(quoted(database.name) for database in existing())
    cure = f"Choose one of {names}." if names else "Create it with `evaltool import`."
    raise InputError(f"There is no database {quoted(name)}. {cure}")


def named_deleted(name: str) -> Database:
    """Of several with that name, the one deleted last."""
    if database := deleted().filter(name=normalize_name(name)).first():
        return database
    raise InputError(f"There is no deleted database {quoted(name)}. `evaltool list` shows them.")


def unsaved(name: str) -> Database:
    """A new database, which is stored together with its first content or not at all."""
    name = checked_name(name, "database")
    if find(name):
        raise name_taken(name)
    return Database(name=name)


def named_or_unsaved(name: str) -> Database:
    return find(name) or unsaved(name)


def named_so_before(name: str) -> list[Database]:
    """Those that were deleted under this name, or renamed from it. The latest comes first."""
    renamings = Revision.objects.filter(
        kind=Revision.Kind.DATABASE, summary__startswith=renaming_from(name)
    )
    # SQLite compares without letter case.
    ids = [r.database_id for r in renamings if r.summary.startswith(renaming_from(name))]
    return list(Database.objects.filter(Q(pk__in=ids) | Q(name=name)).order_by("-id"))


def renaming_from(name: str) -> str:
    """How the history begins to say that a database got another name. It is the only record."""
    return f"The database {quoted(name)} is now "


def create(database: Database, owner: User | None) -> None:
    """Store an unsaved database. Call this in the transaction that fills it."""
    stored, created = Database.objects.get_or_create(
        name=database.name, deleted=None, defaults={"is_demo": database.is_demo}
    )
    # Commands that start together share the new database; accounts must not take over another's.
    if owner and not created:
        raise name_taken(stored.name)
    database.pk = stored.pk
    database.refresh_from_db()
    if owner:
        Membership.objects.create(database=database, account=owner, role=Role.OWNER)
