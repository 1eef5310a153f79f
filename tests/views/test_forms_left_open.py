"""A page that was left open never reverts what somebody else has saved meanwhile."""

import pytest

from evaltool.models import Role
from evaltool.services.editing import managing
from evaltool.services.judging import items, revising
from evaltool.services.people import permissions, team
from evaltool.services.storage import runs
from evaltool.services.tasks import campaigns
from tests.helpers import change_settings, content, judgement, scores, source, store, submit, target
from tests.views.forms import press, texts

pytestmark = pytest.mark.django_db

MEANWHILE = "changed since you opened"


@pytest.fixture
def database():
    given = (judgement(n, evaluator=name) for n, name in enumerate(["one", "two", "three"]))
    return store(source("eins zwei drei", target("a", *given)))[0]


@pytest.fixture
def opened(signed_in, database):
    return lambda rest: signed_in.get(f"/databases/{database.pk}/{rest}/")


def test_only_the_settings_that_were_changed_are_saved(signed_in, database, opened):
    change_settings(database, guidelines="Old\n\nrules", description="Old")
    page = opened("settings")
    theirs = {"guidelines": "New", "scale": ((0, "bad"), (10, "good")), "suggests": False}
    theirs |= {"categories": ("Typo",), "protocol": "mqm", "tokenizer": "none"}
    change_settings(database, **theirs)
    managing.rename_database(database, "renamed", None)
    press(signed_in, page, "Save", description="Mine", guidelines="Old\r\n\r\nrules")
    assert content(database).settings.chosen() == theirs | {"description": "Mine"}
    assert database.name == "renamed"


def test_a_setting_that_both_changed_waits_for_a_second_save(signed_in, database, opened):
    page = opened("settings")
    change_settings(database, guidelines="Theirs", source_language="de")
    page = press(signed_in, page, "Save", guidelines="Mine", description="Also mine")
    assert MEANWHILE in texts(page, "//p[@role='alert']")[0]
    assert texts(page, "//ul[@class='errorlist']") == ["Saved meanwhile: “Theirs”"]
    assert texts(page, "//textarea")[:2] == ["Also mine", "Mine"]
    assert (content(database).settings.guidelines, database.description) == ("Theirs", "")
    press(signed_in, page, "Save")
    assert (content(database).settings.guidelines, database.source_language) == ("Mine", "de")


def test_the_same_change_by_both_is_no_clash(signed_in, database, opened):
    page = opened("settings")
    change_settings(database, guidelines="Same")
    assert "The settings are saved" in press(signed_in, page, "Save", guidelines="Same").text


def test_two_sets_of_score_buttons_are_not_mixed(signed_in, database, opened):
    mine = press(signed_in, opened("settings"), "6 buttons")
    press(signed_in, press(signed_in, opened("settings"), "7 buttons"), "Save")
    mine = press(signed_in, mine, "Save")
    assert MEANWHILE in mine.text and len(content(database).settings.scale) == 7
    press(signed_in, mine, "Save")
    assert [score for score, _ in content(database).settings.scale] == [0, 2, 4, 6, 8, 10]


@pytest.mark.parametrize("shown", ["", "[]", "{", '{"name": []}'])
def test_a_form_that_does_not_say_what_it_showed_saves_all(signed_in, database, opened, shown):
    page = opened("settings")
    change_settings(database, description="Theirs")
    press(signed_in, page, "Save", guidelines="Mine", shown=shown)
    assert (content(database).settings.description, database.guidelines) == ("", "Mine")


def test_the_consistency(signed_in, database, opened):
    page = opened("team")
    managing.set_consistency(database, 2, 0, None)
    press(signed_in, page, "Save", repeat_percent=5)
    assert (content(database).settings.evaluators_wanted, database.repeat_percent) == (2, 5)
    assert MEANWHILE in press(signed_in, page, "Save", evaluators_wanted=3).text


def test_a_role(signed_in, database, opened, member, owner):
    account = member(database, "rater")
    page = opened("team")
    team.set_role(database, account, Role.OWNER, owner)
    page = press(signed_in, page, "Change", role=Role.RESEARCHER.value)
    assert MEANWHILE in page.text and permissions.role_in(database, account) is Role.OWNER
    press(signed_in, page, "Change", role=Role.RESEARCHER.value)
    assert permissions.role_in(database, account) is Role.RESEARCHER


def test_the_panel(signed_in, database, opened):
    page = opened("team")
    managing.name_panel(database, ["one"], None)
    page = press(signed_in, page, "Save the panel", panel=["two", "three"])
    assert MEANWHILE in page.text and content(database).settings.panel == ("one",)
    press(signed_in, page, "Save the panel")
    assert content(database).settings.panel == ("three", "two")


def test_the_items_of_a_source(signed_in, database, opened, owner):
    stored = database.sources.get()
    page = opened(f"sources/{stored.pk}/items")
    items.set_items(stored, ["eins", "zwei drei"], owner)
    page = press(signed_in, page, "Save", cut=["10"])
    assert MEANWHILE in page.text and content(database).sources[0].items == ("eins", "zwei drei")
    press(signed_in, page, "Save")
    assert content(database).sources[0].items == ("eins zwei", "drei")


def test_a_settled_score(signed_in, database, opened, owner):
    stored = database.sources.get()
    page = opened(f"sources/{stored.pk}")
    revising.settle(stored.targets.get(), 4, owner)
    page = press(signed_in, page, "Settle", score=6)
    assert MEANWHILE in page.text and scores(database) == {"a": [4]}
    press(signed_in, page, "Settle", score=6)
    assert scores(database) == {"a": [6]}


def test_the_names_of_runs_and_campaigns(signed_in, database, opened):
    both = [submit(name, ("s", name)) for name in ("first", "second")]
    campaign = campaigns.start(both[1].database, "race", both)
    pages = [opened(f"runs/{both[0].pk}/manage")]
    pages.append(signed_in.get(f"/campaigns/{campaign.queue.pk}/manage/"))
    managing.rename_run(both[0], "better", None)
    managing.rename_campaign(campaign, "final", None)
    for page in pages:
        assert MEANWHILE in press(signed_in, page, "Rename", name="mine").text
        press(signed_in, page, "Rename")
    database.refresh_from_db()
    assert runs.runs_of(database)[0].name == "better"
    assert campaigns.of_queue(campaign.queue).name == "final"
