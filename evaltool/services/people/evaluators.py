"""The name under which a member judges. Imported ratings have names too, and no accounts."""

from django.contrib.auth.models import User
from django.db.models import Max

from evaltool.errors import InputError, counted, quoted
from evaltool.models import Database, ItemVerdict, Judgement, Membership, Revision, Role
from evaltool.services.storage import scores, sql
from evaltool.services.storage.merging import free_names
from evaltool.services.storage.revisions import commit, locked

EVALUATOR_NAME = """
    SELECT COALESCE(MAX(evaluator), %(username)s) FROM evaltool_membership
    WHERE database_id = %(database)s AND account_id = %(account)s AND evaluator <> ''
"""


def evaluator_name(database: Database, account: User) -> str:
    keys = {"database": database.pk, "account": account.pk}
    [(name,)] = sql.execute(EVALUATOR_NAME, **keys, username=account.username)
    return str(name)


def names_by_account(database: Database) -> dict[int, str]:
    """Of all who have judged here. A former member keeps the name that they had last."""
    own = Judgement.objects.filter(database=database).exclude(account=None)
    latest = own.values("account").annotate(latest=Max("id")).values("latest")
    names = dict(Judgement.objects.filter(pk__in=latest).values_list("account", "evaluator"))
    members = database.memberships.exclude(evaluator="")
    return names | dict(members.values_list("account", "evaluator"))


def name_for_new_member(database: Database, account: User) -> str:
    """Their account's name, with a number if somebody else has judged under it."""
    judgements = Judgement.objects.filter(database=database)
    taken = names_of_members(database, but=account)
    latest = judgements.filter(account=account).order_by("id").last()
    if latest and latest.evaluator not in taken:  # A former member is back.
        return latest.evaluator
    taken |= set(database.evaluators.values_list("name", flat=True))
    return next(name for name in free_names(account.username) if name not in taken)


def unlinked_raters(database: Database) -> list[str]:
    """The names on imported judgements that no member has."""
    judgements = Judgement.objects.current().filter(database=database)
    names = set(judgements.values_list("evaluator", flat=True).distinct())
    names -= set(judgements.exclude(account=None).values_list("evaluator", flat=True).distinct())
    return sorted(names - names_of_members(database) - {""}, key=str.casefold)


def link(database: Database, account: User, rater: str, actor: User | None) -> None:
    """Count a member as an imported rater, with what they have judged here. "" parts them again."""
    with locked(database) as revision:
        before = evaluator_name(database, account)
        if rater and rater != before and rater not in unlinked_raters(database):
            raise InputError(
                f"{quoted(rater)} is no imported rater without a member. Choose one from the list."
            )
        name = rater or _own_name(database, account)
        if name == before:
            return
        set_name(database, account, name)
        moved = _sign_anew(database, account, name, revision)
        summary = (
            f"{account.username} judges as {quoted(name)}, with {counted(moved, 'judgements')}"
        )
        commit(database, Revision.Kind.DATABASE, actor, summary)


def set_name(database: Database, account: User, name: str) -> None:
    # An administrator needs no membership until now.
    Membership.objects.update_or_create(
        database=database,
        account=account,
        defaults={"evaluator": name},
        create_defaults={"evaluator": name, "role": Role.OWNER},
    )


def _own_name(database: Database, account: User) -> str:
    others = Judgement.objects.current().filter(database=database).exclude(account=account)
    taken = names_of_members(database, but=account)
    taken |= set(others.values_list("evaluator", flat=True).distinct())
    return next(name for name in free_names(account.username) if name not in taken)


def names_of_members(database: Database, but: User | None = None) -> set[str]:
    names = dict(User.objects.filter(is_superuser=True).values_list("pk", "username"))
    for member in Membership.objects.filter(database=database.pk or 0).select_related("account"):
        names[member.account_id] = member.evaluator or member.account.username
    return {name for pk, name in names.items() if but is None or pk != but.pk}


def _sign_anew(database: Database, account: User, name: str, revision: int) -> int:
    own = list(Judgement.objects.current().filter(database=database, account=account))
    for judgement in own:
        verdicts = list(judgement.verdicts.values_list("item", "verdict"))
        # As a correction, so that an old export does not bring it back under the former name.
        Judgement.objects.filter(pk=judgement.pk).update(ended=revision, corrected=True)
        judgement.pk = judgement.token = None
        judgement.first_added = judgement.first_added or judgement.added
        judgement.evaluator, judgement.added = name, revision
        judgement.save()
        sql.insert(ItemVerdict, "item_id verdict", verdicts, judgement_id=judgement.pk)
    scores.note_evaluators(database, [name] * bool(own))
    return len(own)
