"""A menu offers only the formats that can be written."""

import pytest

from evaltool.records import Span
from evaltool.services.transfer import exporting
from tests.helpers import judgement, source, store, submit, target
from tests.views.forms import press, texts

pytestmark = pytest.mark.django_db

ALWAYS = {"xml", "paper-xml", "aachen", "csv", "jsonl"}
OF_RUNS = {"seg.score", "sys.score"}


@pytest.fixture
def database():
    marked = judgement(5, spans=(Span(0, 3, "major"),))
    return store(source("s", target("marked", marked), target("plain", 7)))[0]


@pytest.mark.parametrize(("query", "offered"), [("", {*ALWAYS, "mqm"}), ("q=plain", ALWAYS)])
def test_every_format_for_a_selection_gives_a_file(signed_in, database, query, offered):
    submit("run", ("s", "plain"))
    page = signed_in.get(f"/databases/{database.pk}/sentences/?{query}")
    assert set(texts(page, "//select[@name='format']/option/@value")) == offered
    for name in offered:
        answer = press(signed_in, page, "Export the selection", all="on", format=name)
        assert "attachment" in answer["Content-Disposition"]


def test_ticked_rows_that_do_not_fit_lead_back_to_the_list(signed_in, database):
    page = signed_in.get(f"/databases/{database.pk}/sentences/")
    plain = texts(page, "//input[@name='row']/@value")[1]
    page = press(signed_in, page, "Export the selection", row=plain, format="mqm")
    assert page.status_code == 200 and "Choose another format" in page.text


def test_the_formats_of_runs_need_runs_that_they_can_name(database):
    def offered(revision=None):
        database.refresh_from_db()
        return set(exporting.offered_writers(database, revision)) - ALWAYS

    assert offered() == {"mqm"}
    submit("my run", ("s", "plain"))
    assert (offered(), offered(1), offered(0)) == ({"mqm", *OF_RUNS}, {"mqm"}, set())
    submit("my_run", ("s", "marked"))
    assert offered() == {"mqm"}
