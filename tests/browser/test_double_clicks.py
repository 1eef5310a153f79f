import time

from django.contrib.auth.models import User
from playwright.sync_api import expect

from evaltool.models import Role
from evaltool.services.people import keys
from tests.helpers import store


def test_a_double_click_on_join_sends_one_form(anonymous_page, owner, monkeypatch):
    page, posts, use = anonymous_page, [], keys.use
    monkeypatch.setattr(keys, "use", lambda *given: (time.sleep(0.5), use(*given)))
    page.on("request", lambda request: request.method == "POST" and posts.append(request))
    page.goto(f"/join/{keys.invite(store()[0], owner, Role.EVALUATOR)}/")
    page.get_by_label("Username").fill("newcomer")
    for name in ("#id_password1", "#id_password2"):
        page.fill(name, "another long password")
    page.get_by_role("button", name="Join").evaluate(
        "button => { button.click(); setTimeout(() => button.click(), 150) }"
    )
    expect(page.get_by_role("link", name="newcomer")).to_be_visible()
    assert (len(posts), User.objects.count()) == (1, 2)
