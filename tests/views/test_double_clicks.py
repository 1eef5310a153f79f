"""A form that is sent twice does its work once, and both answers say that it is done."""

from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy
from threading import Barrier

import pytest
from django.contrib.auth.models import User
from django.db import connections
from django.test import Client

from evaltool.models import Invitation, Revision, Role, Token
from evaltool.services.editing import managing
from evaltool.services.people import accounts, keys
from evaltool.services.tasks import campaigns
from tests.helpers import judgement, source, store, submit, target
from tests.views.forms import press, texts

OLD, NEW = "a long password", "another long password"
NEWCOMER = {"username": "newcomer", "password1": NEW, "password2": NEW}
RESET = {"new_password1": NEW, "new_password2": NEW}


def browser(account=None, like=None):
    client = Client(enforce_csrf_checks=True)
    if account:
        client.force_login(account)
    if like:
        client.cookies = deepcopy(like.cookies)
    return client


def at_once(client, page, label, **values):
    start = Barrier(2)

    def send(own):
        try:
            start.wait()
            return press(own, page, label, **values)
        finally:
            connections.close_all()

    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(send, [browser(like=client), browser(like=client)]))


def first_answer_dropped(client, page, label, **values):
    return [press(browser(like=client), page, label, **values) for _ in range(2)]


def first_cookies_kept(client, page, label, **values):
    return [press(client, page, label, **values) for _ in range(2)]


AT_ONCE = pytest.param(at_once, marks=pytest.mark.django_db(transaction=True))


@pytest.fixture(params=[AT_ONCE, first_answer_dropped, first_cookies_kept])
def twice(request, db):
    """Presses a button twice, and gives the two pages."""

    def click(client, page, label, **values):
        page = client.get(page) if isinstance(page, str) else page
        answers = request.param(client, page, label, **values)
        for answer in answers:
            assert answer.status_code == 200, (label, texts(answer, "//main"))
            assert texts(answer, "//*[@role='alert' or @class='errorlist']") == [], label
        assert answers[0].wsgi_request.path == answers[1].wsgi_request.path, label
        return answers

    return click


def signed_in_as(answers):
    return {name for each in answers for name in texts(each, "//a[@href='/account/']") or [None]}


def test_the_first_account_and_signing_in(twice):
    link = f"/welcome/{accounts.first_account_token()}/"
    assert signed_in_as(twice(browser(), link, "Create the account", **NEWCOMER)) == {"newcomer"}
    answers = twice(
        browser(), "/sign-in/?next=/help/", "Sign in", username="newcomer", password=NEW
    )
    assert signed_in_as(answers) == {"newcomer"}


def test_signing_out_twice_does_not_lead_back_there(signed_in):
    signed_in.post("/sign-out/")
    page = signed_in.post("/sign-out/", follow=True)
    assert press(signed_in, page, "Sign in", username="owner", password=OLD).status_code == 200


def test_links(twice, owner):
    database, other = store(name="one")[0], store(name="other")[0]
    link = f"/join/{keys.invite(database, owner, Role.EVALUATOR)}/"
    assert signed_in_as(twice(browser(), link, "Join", **NEWCOMER)) == {"newcomer"}
    account = User.objects.get(username="newcomer")
    twice(browser(account), f"/join/{keys.invite(other, owner, Role.EVALUATOR)}/", "Join")
    assert account.memberships.count() == 2
    link = f"/join/{keys.allow_reset(database, owner, account)}/"
    assert signed_in_as(twice(browser(), link, "Set it", **RESET)) == {"newcomer"}


def test_a_used_link_opens_nothing_without_the_password(db, owner):
    database = store()[0]
    link = f"/join/{keys.invite(database, owner, Role.EVALUATOR)}/"
    Client().post(link, NEWCOMER)
    for given in ({"password1": "a guess"}, {"username": "owner", "password1": OLD}):
        answer = Client().post(link, NEWCOMER | given)
        assert answer.status_code == 400 and "sign in" in answer.text
    assert Client().post(link, RESET | {"new_password1": "a guess"}).status_code == 400
    assert User.objects.get(username="newcomer").check_password(NEW)
    assert not keys.open_links(database)
    assert Client().post("/welcome/wrong/", {"password1": OLD})["Location"] == "/sign-in/"


@pytest.mark.parametrize("twice", [first_cookies_kept], indirect=True)
def test_a_new_password(twice, owner):
    answers = twice(browser(owner), "/account/", "Change it", old_password=OLD, **RESET)
    assert "Your password is changed" in answers[1].text


def test_secrets(twice, owner, member):
    database, client = store()[0], browser(owner)
    member(database, "rater")
    team = f"/databases/{database.pk}/team/"
    for address, label, made, find in [
        (team, "Make a link", Invitation.objects.filter(account=None), keys.invitation),
        (team, "Reset the password", Invitation.objects.exclude(account=None), keys.invitation),
        ("/account/", "Make a token", Token.objects.all(), keys.account_of_token),
    ]:
        answers = twice(client, address, label, name="script")
        [secret] = {texts(each, "//input[@id='secret']/@value")[0] for each in answers}
        assert made.count() == 1 and find(secret.strip("/").split("/")[-1])
    twice(client, team, "Withdraw")
    twice(client, "/account/", "Revoke")


def test_a_secret_is_new_for_a_new_page_and_never_comes_back(signed_in):
    def token(page):
        return texts(press(signed_in, page, "Make a token", name="x"), "//*[@id='secret']/@value")[
            0
        ]

    page = signed_in.get("/account/")
    first = token(page)
    assert token(signed_in.get("/account/")) != first
    Token.objects.all().delete()
    assert token(page) != first


def test_each_change_makes_one_revision(twice, owner, member):
    given = (judgement(n, evaluator=name) for n, name in enumerate(["one", "two"]))
    store(source("eins zwei", target("a", *given)))
    both = [submit(name, ("s", name)) for name in ("first", "second")]
    database, client = both[1].database, browser(owner)
    campaign = f"/campaigns/{campaigns.start(database, 'race', both).queue.pk}/manage/"
    account, here = member(database, "rater"), f"/databases/{database.pk}/"
    of_source = f"{here}sources/{database.sources.get(text='eins zwei').pk}/"
    run = f"{here}runs/{both[0].pk}/manage/"
    for address, label, values in [
        (here + "settings/", "Save", {"name": "renamed"}),
        (here + "settings/", "Save", {"guidelines": "New"}),
        (here + "team/", "Save", {"repeat_percent": 5}),
        (here + "team/", "Save the panel", {"panel": ["one"]}),
        (here + "team/", "Link", {"account": account.pk, "rater": "two"}),
        (of_source + "items/", "Save", {"cut": ["5"]}),
        (of_source, "Settle", {"score": 5}),
        (campaign, "Rename", {"name": "final"}),
        (campaign, "Delete the campaign", {}),
        (run, "Rename", {"name": "better"}),
        (run, "Delete the run", {}),
        (here + "settings/", "Delete it", {}),
        ("/", "Restore", {}),
    ]:
        before = Revision.objects.count()
        twice(client, address, label, **values)
        assert Revision.objects.count() == before + 1, label
    twice(client, here + "team/", "Change", role=Role.OWNER.value)
    twice(client, press(client, client.get(here + "team/"), "Remove"), "Remove")
    assert not account.memberships.exists()


def test_somebody_elses_database_does_not_seem_deleted_by_them(db, client, member):
    database = store()[0]
    client.force_login(member(database, "rater"))
    managing.delete_database(database, None)
    assert client.post(f"/databases/{database.pk}/delete/").status_code == 404
