from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from evaltool.models import Invitation, Judgement, Role
from evaltool.services.people import keys, permissions
from tests.helpers import judge_next, judgement, source, store, submit, target
from tests.views.forms import press, texts

pytestmark = pytest.mark.django_db

NEW = "another long password"


@pytest.fixture
def run():
    return submit("run", *((f"s{n}", f"t{n}") for n in range(5)))


@pytest.fixture
def team(client, run, member):
    client.force_login(member(run.database, "boss", Role.OWNER))
    return lambda: client.get(f"/databases/{run.database_id}/team/")


def link_on(page):
    return texts(page, "//input[@id='secret']/@value")[0]


def join(link, name="rater"):
    return Client().post(link, {"username": name, "password1": NEW, "password2": NEW}, follow=True)


def test_an_invitation_works_once_and_the_evaluator_lands_on_their_work(client, team):
    link = link_on(press(client, team(), "Make a link"))
    assert texts(join(link), "//main//a")[0] == "Start judging"
    assert join(link, "second").status_code == 400
    assert texts(team(), "//tbody/tr/td[1]") == ["boss", "rater"]


@pytest.mark.parametrize("end", ["withdrawn", "expired", "its author left"])
def test_an_invitation_ends(client, team, run, end):
    link = link_on(press(client, team(), "Make a link"))
    if end == "withdrawn":
        press(client, team(), "Withdraw")
    elif end == "expired":
        Invitation.objects.update(expires=timezone.now() - timedelta(seconds=1))
    else:
        run.database.memberships.all().delete()
    assert "Ask for a new one" in join(link).text


def test_an_account_joins_a_second_database_and_is_never_demoted_by_a_link(
    client, team, run, member
):
    account, other = member(store(name="other")[0], "rater"), Client()
    other.force_login(account)
    for role in (Role.RESEARCHER, Role.EVALUATOR):
        press(
            other, other.get(link_on(press(client, team(), "Make a link", role=role.value))), "Join"
        )
    assert permissions.role_in(run.database, account) is Role.RESEARCHER


def sign_in(password):
    return Client().post("/sign-in/", {"username": "rater", "password": password}).status_code


def test_sign_in_is_throttled_and_a_reset_link_opens_it_again(client, team, run, member):
    token = keys.new_token(member(run.database, "rater"), "old")
    assert [sign_in("guess") for _ in range(5)] == [200] * 4 + [429]
    assert sign_in("a long password") == 429
    link = link_on(press(client, team(), "Reset the password"))
    Client().post(link, {"new_password1": NEW, "new_password2": NEW})
    assert (sign_in("a long password"), sign_in(NEW)) == (200, 302)
    assert keys.account_of_token(token) is None


def test_a_reset_link_ends_when_the_password_changes(client, team, run, member):
    account = member(run.database, "rater")
    link = link_on(press(client, team(), "Reset the password"))
    assert "Password of" in team().text
    account.set_password(NEW)
    account.save()
    assert "Ask for a new one" in Client().get(link).text
    assert "Password of" not in team().text


def test_an_owner_cannot_take_over_an_account_that_reaches_further(client, team, run, member):
    account = member(run.database, "rater")
    link = link_on(press(client, team(), "Reset the password"))
    store(name="other")[0].memberships.create(account=account, role=Role.EVALUATOR)
    assert Client().get(link).status_code == 400
    assert (
        client.post(f"/databases/{run.database_id}/team/{account.pk}/", {"reset": ""}).status_code
        == 403
    )


def test_the_owner_sees_progress_and_pace_and_a_removed_members_work_stays(
    client, team, run, member
):
    account = member(run.database, "rater")
    for seconds in (10, 20, 600):
        judge_next(run, account, 5, seconds=seconds)
    assert texts(team(), "//tbody/tr[2]/td[position() < 5]") == ["rater", "3", "3", "20"]
    question = press(client, team(), "Remove")
    assert permissions.role_in(run.database, account) is Role.EVALUATOR
    press(client, question, "Remove")
    assert permissions.role_in(run.database, account) is None
    assert Judgement.objects.current().filter(account=account).count() == 3


def test_a_form_from_another_site_is_refused(owner):
    client = Client(enforce_csrf_checks=True)
    client.force_login(owner)
    for headers in ({}, {"X-Progress": "1"}):
        response = client.post("/account/tokens/", {"name": "x"}, headers=headers)
        assert b"The form was too old" in response.getvalue()


def test_a_link_has_the_sites_public_address(client, team, settings):
    settings.SITE_URL = "https://mt.example.org:8443"
    assert link_on(press(client, team(), "Make a link")).startswith(f"{settings.SITE_URL}/join/")


def test_a_member_is_linked_to_the_first_imported_rater_unless_another_is_chosen(
    client, team, run, member
):
    store(source("s0", target("t0", judgement(7, evaluator="<b>rater</b> 1"))))
    account = member(run.database, "newcomer")
    linked = press(client, team(), "Link", account=account.pk)
    assert texts(linked, "//p[@role='status']") == ["newcomer now judges as <b>rater</b> 1."]


def test_a_role_or_a_member_that_is_not_offered_is_refused(client, team, run, member):
    store(source("s0", target("t0", judgement(7, evaluator="rater"))))
    outsider = member(store(name="other")[0], "outsider")
    for button, field, value in ("Make a link", "Role", 4), ("Link", "Member", outsider.pk):
        refusal = press(client, team(), button, role=value, account=value)
        assert refusal.status_code == 400
        assert f"{field}: Select a valid choice." in refusal.text
    assert not Invitation.objects.exists()
