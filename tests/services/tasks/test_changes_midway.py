"""Deletions, undos and offline files, while a run is being judged."""

import csv
import io
from uuid import uuid4

import pytest

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.models import Judgement, Target
from evaltool.services.editing import browsing, managing, undoing
from evaltool.services.judging import revising, saving
from evaltool.services.reports import comparing, reporting
from evaltool.services.storage import runs
from evaltool.services.tasks import offline, planning, queues, stopping
from evaltool.services.tasks.planning import Goal
from evaltool.services.transfer import exporting, importing
from tests.helpers import (
    judge_next,
    judgement,
    scores,
    source,
    store,
    submit,
    target,
    without_anchors,
)

pytestmark = pytest.mark.django_db


def lines(count, kind="t"):
    return [(f"source {n}", f"{kind} {n}") for n in range(count)]


def true_score(translation):
    return 10 if int(translation.split()[1]) % 3 else 0


def sampled(run):
    run.database.refresh_from_db()
    return reporting.report(run).sampled


def judge(run, account, most=1000):
    """Gives the number of judgements made."""
    entry, done = saving.open_queue(queues.queue_of(run), account), 0
    while entry and done < most:
        answer = saving.Answer(uuid4(), true_score(entry.target.text))
        entry = saving.save_and_next(
            queues.queue_of(run), account, entry.target_id, answer
        ).next_entry
        done += 1
    return done


def delete(database, **wish):
    database.refresh_from_db()
    browsing.delete(browsing.Selection(database, database.revision, browsing.Filter(**wish)), None)
    return database.revision


def lent(queue, limit=None, **options):
    return list(
        csv.reader(io.StringIO(offline.write_sheet(queue, "csv", limit, **options).decode()))
    )[1:]


def bring_in(database, data):
    importing.store(database, importing.read_files(database, [InputFile("file", data)], []))


def give_back(run, rows, blank=()):
    heading = ["source", "translation", "score", "evaluator"][: len(rows[0])]
    filled = (
        [s, t, "" if at in blank else str(true_score(t)), *rest]
        for at, (s, t, _, *rest) in enumerate(rows)
    )
    bring_in(run.database, "\n".join(map(",".join, [heading, *filled])).encode())


@pytest.fixture
def partly_reused():
    store(*(source(s, target(t, judgement(true_score(t), evaluator="old"))) for s, t in lines(30)))
    run = submit("run", *lines(120))
    planning.set_goal(queues.queue_of(run), Goal(budget=20))
    return run


def test_deleting_the_samples_bad_scores_does_not_make_the_run_look_good(owner):
    run = submit("run", *lines(150))
    judge(run, owner, 60)
    delete(run.database, most=3)
    assert sampled(run).holds(100 / 3)


def test_undoing_a_deletion_brings_back_the_sample_and_the_goal(partly_reused, owner):
    judge(partly_reused, owner)
    before = sampled(partly_reused)
    undoing.undo(partly_reused.database, delete(partly_reused.database, evaluator="old"), None)
    assert (sampled(partly_reused), judge(partly_reused, owner)) == (before, 0)


def test_many_deleted_judgements_make_a_new_plan_under_the_same_goal(partly_reused, owner):
    judge(without_anchors(partly_reused), owner)
    delete(partly_reused.database, evaluator="old")
    assert judge(partly_reused, owner) == sampled(partly_reused).sample_size == 20


def test_neither_a_skip_nor_a_blank_row_holds_up_a_precision_goal(owner):
    run = submit("run", *lines(200))
    planning.set_goal(queues.queue_of(run), Goal(precision=6))
    give_back(run, lent(queues.queue_of(run)), blank=[3])
    queue = queues.queue_of(run)
    assert lent(queue, fresh=True)
    saving.skip_and_next(queue, owner, saving.open_queue(queue, owner).target_id)
    judge(run, owner)
    assert sampled(run).half_width <= 6


def test_rows_stay_lent_through_a_new_goal_and_for_other_queues():
    run, rival = submit("run", *lines(40)), submit("rival", *lines(40, "u"))
    planning.set_goal(queues.queue_of(run), Goal(in_document_order=True))
    first = lent(queues.queue_of(run), 20)
    planning.set_goal(queues.queue_of(run), Goal())
    second = lent(queues.queue_of(run), fresh=True)
    assert sorted(row[1] for row in first + second) == sorted(t for _, t in lines(40))
    assert {row[1][0] for row in lent(comparing.start_queue(run, rival), fresh=True)} == {"u"}


def test_rows_that_are_judged_for_another_run_make_no_gaps_in_a_file(owner):
    run, other = submit("run", *lines(120)), submit("other", *lines(120)[::2])
    give_back(run, lent(queues.queue_of(run))[:30])
    judge(other, owner)
    assert (sampled(run).sample_size, sampled(run).skipped) == (30, 0)


def test_a_second_evaluator_gets_everything_at_once_and_may_work_offline(owner, member):
    run = submit("run", *lines(5))
    managing.set_consistency(run.database, 3, 0, None)
    assert (judge(run, owner), judge(run, member(run.database, "second"))) == (5, 5)
    with pytest.raises(InputError, match="Name the one"):
        lent(queues.queue_of(run))
    assert lent(queues.queue_of(run), evaluator="owner") == []
    give_back(run, lent(queues.queue_of(run), evaluator="third"))
    assert scores(run.database)["t 1"] == [10, 10, 10]
    assert queues.progress(queues.queue_of(run)).left == 0


def test_a_test_sets_blank_line_can_be_judged_offline():
    run = submit("run", ("a", "b"), ("", ""))
    bring_in(run.database, b"source,translation,score\na,b,4\n,,10\n")
    assert sampled(run).value == 30


def test_a_settlement_outlasts_the_undo_key_and_its_correction(owner, member):
    run = submit("run", *lines(1))
    managing.set_consistency(run.database, 2, 0, None)
    first = member(run.database, "first")
    judge_next(run, first, 2)
    revising.settle(Target.objects.get(), 6, owner)
    assert revising.last_judgement(queues.queue_of(run), owner) is None
    revising.correct(Judgement.objects.current().get(), owner, saving.Answer(uuid4(), 7))
    submit("other", *lines(1, "u"))
    assert saving.open_queue(queues.queue_of(run), first) is None


def test_a_score_that_was_taken_back_and_given_anew_never_returns(owner):
    run = submit("run", *lines(1))
    first, database = judge_next(run, owner, 2).judgement, run.database
    old_export = exporting.export(first.database, "xml")
    revising.take_back(queues.queue_of(run), first, owner)
    judge_next(run, owner, 9)
    assert undoing.undo(database, 3, None) == undoing.NO_CHANGE
    bring_in(database, old_export)
    assert scores(database) == {"t 0": [9]}


def test_undo_follows_a_run_through_its_names():
    deleted, undone = submit("deleted", *lines(2)), submit("undone", *lines(2, "u"))
    database = undone.database
    for run in (deleted, undone):
        managing.rename_run(run, f"{run.name} and renamed", None)
    managing.delete_run(deleted, None)
    undoing.undo(database, 2, None)
    assert undoing.undo(database, 3, None) == undoing.NO_CHANGE
    assert runs.runs_of(database) == []


def test_an_absurd_duration_in_a_file_is_no_pace():
    database, _ = store(*(source(s, target(t, judgement(5, seconds=1e308))) for s, t in lines(6)))
    assert stopping.pace(database) is None
