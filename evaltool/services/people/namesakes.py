"""An imported rater may have the name of an account, and be somebody else."""

from collections.abc import Container, Iterable
from collections.abc import Set as Names

from django.contrib.auth.models import User

from evaltool.errors import quoted
from evaltool.models import Database, Evaluator, Judgement
from evaltool.services.people import evaluators
from evaltool.services.storage.merging import free_names


def among_owners(raters: Names[str], starter: User | None) -> dict[User, str]:
    """A new database's owners who share a name with its raters, each with another name.

    A command has no starter, and is mostly an administrator's own. It parts nobody.
    """
    owners = {*User.objects.filter(is_superuser=True), starter} if starter else set()
    taken = {*raters, *(owner.username for owner in owners)}
    return {owner: _free(owner, taken) for owner in owners if owner.username in raters}


def keep_apart(database: Database, names: dict[User, str]) -> None:
    for account, name in names.items():
        evaluators.set_name(database, account, name)


def keep_apart_everywhere(administrator: User) -> list[str]:
    """For a new one, who owns every database unasked. Gives a note for each such database."""
    notes = []
    for database in Database.objects.filter(evaluators__name=administrator.username):
        names = {administrator: evaluators.name_for_new_member(database, administrator)}
        keep_apart(database, names)
        notes += [f"{quoted(database.name)}: {note}" for note in notes_on_parting(names)]
    return notes


def notes_on_parting(names: dict[User, str]) -> list[str]:
    return [
        f"An imported rater is called {quoted(account.username)}, so the account of that name "
        f"judges as {quoted(name)}. If they are one person, link them under Team."
        for account, name in names.items()
    ]


def notes_on_members(database: Database, raters: Iterable[str]) -> list[str]:
    """A file that names a member mostly is that member's sheet. The first time, it says so."""
    known = Evaluator.objects.filter(database=database.pk or 0).values_list("name", flat=True)
    first_time = set(raters) - set(known)
    return [
        f"The scores of {quoted(name)} count as those of the member who judges under that name. "
        "If they are two people, an owner can part them under Team."
        for name in sorted(first_time & evaluators.names_of_members(database))
    ]


def has_scores_from_files(database: Database) -> bool:
    """Whether any member has, and so might have to be parted from a namesake."""
    imported = Judgement.objects.current().filter(database=database, account=None)
    return imported.filter(evaluator__in=evaluators.names_of_members(database)).exists()


def _free(account: User, taken: Container[str]) -> str:
    return next(name for name in free_names(account.username) if name not in taken)
