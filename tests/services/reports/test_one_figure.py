"""Each run has one figure on one scale, through all the ways in which it can be judged."""

import ast
import csv
import io
from dataclasses import replace

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.models import Target
from evaltool.paths import PACKAGE
from evaltool.services.editing import managing, undoing
from evaltool.services.judging import revising, saving
from evaltool.services.reports import comparing, leniency
from evaltool.services.reports.opinions import opinions
from evaltool.services.storage import databases
from evaltool.services.storage.runs import named
from evaltool.services.tasks import campaigns, costs, offline, planning, queues
from evaltool.services.tasks.planning import Goal
from evaltool.services.transfer import exporting, importing
from tests.helpers import change_settings, judge_next, judgement, source, store, submit, target
from tests.services.reports.one_figure import check_one_figure, command, copy_of
from tests.views.forms import press, texts

pytestmark = pytest.mark.django_db

SIZE = 80
LEVELS = {"old": 6, "good": 8, "fair": 7, "poor": 4}  # So their SSERs are 40, 20, 30 and 60.


def true_score(text):
    kind, n = text.split()
    return LEVELS[kind] + (1, -1, 0, 0)[int(n) % 4]


def add(kind):
    return submit(kind, *((f"s{n}", f"{kind} {n}") for n in range(SIZE)))


def db(name="db"):
    return databases.named(name)


def stored_by(name, kind="old"):
    rated = ((n, f"{kind} {n}") for n in range(SIZE))
    store(*(source(f"s{n}", target(t, judgement(true_score(t), evaluator=name))) for n, t in rated))
    return add(kind)


def sheet(task, name, limit=None, against=None, database="db", **options):
    queue = comparing.task_named(db(database), task, against)
    data = offline.write_sheet(queue, "csv", limit, evaluator=name, calibrate=True, **options)
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))[1:]


def give_back(rows, less=0, database="db"):
    lines = "".join(f"{s},{t},{true_score(t) - less},{name}\n" for s, t, _, name in rows)
    file = InputFile("x", f"source,translation,score,evaluator\n{lines}".encode())
    importing.store(db(database), importing.read_files(db(database), [file], []))
    return rows


def figures():
    return check_one_figure(db())


def test_a_campaign_gives_each_run_its_figure_everywhere(signed_in):
    runs = [add(kind) for kind in ("poor", "good", "fair")]
    campaigns.start(db(), "all", runs, Goal(budget=90))
    give_back(sheet("all", "anna"))
    found = figures()
    assert found["good"]["low"] < 20 < found["good"]["high"] and found["good"]["basis"] == "sample"
    assert found["poor", "good"]["difference"] == pytest.approx(40, abs=1)
    page = signed_in.get(f"/databases/{db().pk}/runs/{runs[1].pk}/")
    assert (
        "the campaign all" in texts(page, "//section[1]")[0]
        and "new translations" not in texts(page, "//*[@class='title']")[0]
    )


def test_a_comparison_and_other_samples_join():
    stored_by("anna"), add("good"), add("poor")
    give_back(sheet("good", "anna", 24, against="old"))
    assert figures()["good"]["sser"] == pytest.approx(20, abs=4)
    give_back(sheet("poor", "anna", 20))
    give_back(sheet("good", "anna", 30, against="poor"))
    campaigns.start(db(), "all", [named(db(), kind) for kind in ("old", "good", "poor")])
    give_back(sheet("all", "anna", 30))
    assert figures()["poor", "good"]["difference"] == pytest.approx(40, abs=3)


def test_a_strict_evaluator_stays_on_the_scale_in_later_tasks_with_few_anchors():
    stored_by("anna"), add("good")
    give_back(sheet("good", "guest", 70), less=2)
    add("fair")
    later = give_back(sheet("fair", "guest"), less=2)
    assert len(later) == SIZE + SIZE // 10
    found = figures()
    assert [found[run]["sser"] for run in ("old", "fair")] == pytest.approx([40, 30])
    assert found["fair"]["low"] < 29.5 and (
        found["fair"]["basis"],
        found["fair"]["calibrated"],
    ) == ("exact", True)
    assert found["good", "fair"]["low"] < -10 < found["good", "fair"]["high"]


def test_settling_keeps_the_scale_and_the_export_what_it_replaced(owner):
    stored_by("anna"), add("good")
    rows = give_back(sheet("good", "guest"), less=2)
    anchor = next(text for _, text, *_ in rows if text.startswith("old"))
    for text in (anchor, "good 2"):
        revising.settle(Target.objects.get(text=text), 0, owner)
    found = figures()
    assert (found["good"]["sser"], found["good"]["calibrated"]) == (pytest.approx(21), True)
    assert opinions(copy_of(db(), "other")) == opinions(db())
    undoing.undo(db(), db().revision, None)
    assert figures()["good"]["sser"] == pytest.approx(20)


def test_an_owner_names_another_panel_and_can_undo_that(signed_in):
    stored_by("anna"), add("good")
    give_back(sheet("good", "guest"), less=2)
    before, published = figures(), db().revision
    press(signed_in, signed_in.get(f"/databases/{db().pk}/team/"), "Save the panel", panel="guest")
    change_settings(db(), guidelines="These leave the panel alone.")
    assert [figures()[run]["sser"] for run in ("old", "good")] == pytest.approx([60, 40])
    assert command("report", "db", "good", "--revision", published)["figure"] == before["good"]
    assert command("panel", "db") == {"panel": ["guest"], "outsiders": ["anna"], "named": True}
    undoing.undo(db(), published + 1, None)
    assert figures() == before
    assert command("panel", "db", "anna", "guest")["outsiders"] == []
    with pytest.raises(InputError, match="Nobody called “ben” has judged"):
        managing.name_panel(db(), ["ben"], None)


def test_all_who_judge_a_first_task_are_the_panel_and_nobody_later():
    add("old"), add("good")
    first, second = sheet("old", "anna", 40), sheet("old", "ben", fresh=True)
    give_back(first)
    rows = sheet("good", "guest")
    give_back(second), give_back(rows, less=2)
    assert leniency.panel_of(db()).panel == ["anna", "ben"]
    assert figures()["good"]["sser"] == pytest.approx(20)


def test_an_undone_import_leaves_no_panel_behind():
    add("good"), stored_by("anna")
    planning.prepare(queues.queue_of(named(db(), "good")))
    undoing.undo(db(), 2, None)
    give_back(sheet("good", "ben"))
    assert command("report", "db", "good")["unlinked"] == []


def test_a_member_of_the_panel_stays_one_under_an_imported_name(owner):
    run = add("good")
    for _ in range(12):
        judge_next(run, owner, 8)
    stored_by("rater")
    managing.link_to_rater(db(), owner, "rater", owner)
    assert leniency.panel_of(db()).panel == ["rater"]
    assert sorted(db().evaluators.values_list("name", flat=True)) == ["owner", "rater"]


def test_a_copy_goes_on_where_the_database_stood(owner):
    runs = [stored_by("anna"), *map(add, ("poor", "good", "fair"))]
    race = campaigns.start(db(), "race", runs, best=1)
    managing.set_consistency(db(), 1, 5, None)
    managing.delete_run(runs[1], None)
    saving.skip_and_next(race.queue, owner, saving.open_queue(race.queue, owner).target_id)
    give_back(sheet("race", "guest"), less=1)
    give_back(sheet("race", "guest")[:-8], less=1)
    figures()
    copy = copy_of(db())
    assert exporting.export(copy, "xml") == exporting.export(db(), "xml")
    assert copy.settings == replace(db().settings, panel=("anna",))
    before = command("campaign", "copy", "race")["judgements"]
    more = give_back(sheet("race", "anna", database="copy"), database="copy")
    assert command("campaign", "copy", "race")["judgements"] == before + len(more) > before


def test_a_copy_keeps_its_sample_when_the_task_is_opened_later():
    add("good")
    give_back(sheet("good", "anna", 20))
    copy_of(db())
    store(source("else", target("x", 5)), name="copy")
    give_back(sheet("good", "anna", 5, database="copy"), database="copy")
    assert command("report", "copy", "good")["sampled"]["sample_size"] == 25


def test_a_races_intervals_widen_from_when_it_has_no_budget():
    race = campaigns.start(
        add("good").database, "race", [named(db(), "good"), add("fair")], Goal(budget=100), best=1
    )
    rows = sheet("race", "anna")
    give_back([row for row in rows if int(row[0][1:]) % 2], less=3)
    give_back([row for row in rows if not int(row[0][1:]) % 2])
    before, published = figures()["good"], db().revision
    planning.set_goal(race.queue, Goal())
    store(source("else", target("x", 5)))
    assert figures()["good"]["high"] > before["high"] + 0.3
    assert command("report", "db", "good", "--revision", published)["figure"] == before


def test_blank_rows_that_another_tasks_sheet_judges_leave_no_gaps():
    add("good")
    rows = sheet("good", "anna", 40)
    give_back(rows[:20])
    submit("like", *((s, t) for s, t, *_ in rows[22::4]), ("s99", "poor 99"))
    give_back(sheet("like", "anna"))
    found = command("report", "db", "good")["sampled"]
    assert (found["sample_size"], found["skipped"]) == (20, 0)


def test_a_campaign_shows_the_one_figure_of_a_run_that_it_has_whole():
    add("good")
    give_back(sheet("good", "anna", 50))
    short = submit("short", *((f"s{n}", f"poor {n}") for n in range(60)))
    campaigns.start(db(), "mixed", [short, named(db(), "good")])
    give_back(sheet("mixed", "anna", 24), less=1)
    shown = command("campaign", "db", "mixed")["runs"][1]
    assert shown["figure"] == command("report", "db", "short")["figure"]
    assert shown["sser"] == shown["figure"]["sser"]


def test_merged_into_a_database_with_no_panel_yet_an_outsider_stays_one():
    stored_by("anna"), add("good")
    give_back(sheet("good", "guest"), less=2)
    other, _ = store(source("else", target("x", judgement(5, evaluator="ben"))), name="other")
    importing.store(other, importing.read_database(db()))
    assert command("panel", "other")["panel"] == ["anna", "ben"]
    assert command("report", "other", "good")["figure"]["sser"] == pytest.approx(20)


def test_importing_an_export_again_doubles_no_sample():
    run = add("good")
    give_back(sheet("good", "anna", 20))
    file, before = InputFile("x", exporting.export(db(), "xml")), figures()["good"]
    assert str(importing.store(db(), importing.read_files(db(), [file], []))) == "nothing new"
    managing.rename_run(named(db(), run.name), "renamed", None)
    importing.store(db(), importing.read_files(db(), [file], []))
    assert figures()["renamed"] == figures()["good"] == before


def test_a_goals_cost_counts_its_anchors(owner):
    stored_by("anna")
    queue = queues.queue_of(run := add("good"))
    planning.set_goal(queue, Goal(precision=9))
    expected, taken = costs.of_goal(queue, owner), 0
    while entry := saving.open_queue(queues.queue_of(run), owner):
        judge_next(run, owner, true_score(entry.target.text))
        taken += 1
    assert expected.judgements == 2 * expected.anchors == pytest.approx(taken, rel=0.25)


def test_a_goal_that_is_too_small_says_so_and_is_never_reached(signed_in, owner):
    run = add("good")
    planning.set_goal(queues.queue_of(run), Goal(budget=9))
    for _ in range(9):
        judge_next(run, owner, 8)
    page = signed_in.get(f"/databases/{db().pk}/runs/{run.pk}/")
    assert "Raise it to 10 judgements" in page.text and "reached" not in page.text


def test_only_researchers_see_what_a_task_is_about(client, owner, member):
    campaigns.start(add("good").database, "finals", [named(db(), "good"), add("poor")])
    for account, sees in ((owner, True), (member(db(), "ben"), False)):
        client.force_login(account)
        assert ("finals: good, poor" in client.get("/").text) is sees


def test_the_difference_of_esser_is_that_of_the_two_essers():
    store(source("s", target("a", 8), target("b", 4)), source("u", target("other", 9)))
    for name, text in (("one", "a"), ("two", "b")):
        submit(name, ("s", text), ("t", "equal and unknown"), ("u", "equal"))
    assert command("compare", "db", "one", "two")["esser_difference"] == pytest.approx(15 - 35)


def test_nothing_but_the_one_reader_reads_judgements_for_figures():
    """The others store and hand out judgements, show them one by one, or count them."""
    others = {
        *("models", "migrations", "services/judging", "views/judging", "services/editing"),
        *("services/people", "services/storage/difference.py", "services/storage/storing.py"),
        *(f"services/tasks/{name}.py" for name in ("anchoring", "assigning", "draws", "queues")),
        *(
            f"services/tasks/{name}.py"
            for name in ("queue_entries", "dealing", "repeats", "stopping")
        ),
        *("services/transfer/importing.py", "services/transfer/exporting.py"),
        "services/transfer/later_work.py",
        *("services/storage/revisions.py", "services/storage/holding.py"),
        "views/editing/sources.py",
    }

    def reads(path):
        text = path.read_text(encoding="utf-8")
        imports = (node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.ImportFrom))
        names = {each.name for node in imports for each in node.names}
        return "Judgement" in names or "evaltool_judgement" in text or "judgements__" in text

    readers = {
        path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.py") if reads(path)
    }
    assert {path for path in readers if not path.startswith(tuple(others))} == {
        "services/storage/scores.py"
    }
