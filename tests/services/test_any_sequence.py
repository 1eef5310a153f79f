"""Whatever people do, in whatever order: no judgement is lost or doubled, no report moves,
and each run has one figure.
"""

import csv
import io
from collections import Counter
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from types import SimpleNamespace
from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.db import transaction
from hypothesis import Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from evaltool.formats.options import ReadOptions
from evaltool.models import Judgement, Role, Source, Target
from evaltool.records import Span
from evaltool.services.editing import browsing, managing, undoing
from evaltool.services.judging import items, revising, saving
from evaltool.services.judging.saving import Answer
from evaltool.services.reports import campaign_ranking, reporting
from evaltool.services.storage import caching
from evaltool.services.tasks import campaigns, offline, planning, queues
from evaltool.services.transfer import importing
from tests.helpers import judgement, source, store, submit, target, text_file
from tests.services.plain_model import History, Opinion
from tests.services.reports.one_figure import check_one_figure

LINES = [(f"source {n}", f"t {n}") for n in range(32)]
RIVAL_LINES = [(f"source {n}", f"{'u' if n % 3 else 't'} {n}") for n in range(32)]
SOURCE_OF = {translation: text for text, translation in LINES + RIVAL_LINES} | {"aside": "aside"}
REUSED = 12  # More than the first sample, so that undoing their import outdates its plan.

scores = st.sampled_from([3, 5, 7])
people = st.sampled_from(["anna", "ben"])
choices = st.sampled_from(["replace", "own", "both", "keep"])
raters = st.sampled_from(["", "anna", "rater"])
places = st.integers(0, 1000)
versions = st.sampled_from([(5, 5), (3, 5, 7), (7, 3), (5, 5, 7), (5,), (3, 5, 3), (3,)])
marks = st.sampled_from([(1, 2), (), (0,)])  # Which versions have spans.
regrets = st.sampled_from([2, None, 1])  # How many revisions back is the one undone at once.


def spans_for(score):
    """They differ with the score, so that spans which stay with the wrong judgement show."""
    return (Span(0, 1, "minor"),) * ((10 - score) // 2)


class AnySequence(RuleBasedStateMachine):
    """Anna and Ben are outside the panel that the first import makes, so they get anchors."""

    def __init__(self):
        super().__init__()
        self.savepoint = transaction.savepoint()
        seeds = count()
        planning.secrets = SimpleNamespace(randbelow=lambda _: next(seeds))
        self.model, self.reports, self.checked = History(), {}, None
        self.names = {"ben": "ben"}  # Under which he judges.
        rated = [Opinion(t, "rater", 8) for _, t in LINES[:REUSED]]
        self.import_new([*rated, Opinion("aside", "benjamin", 4)])
        self.run = submit("run", *LINES)
        self.database = self.run.database
        self.accounts = {name: User.objects.create(username=name) for name in ("anna", "ben")}
        for account in self.accounts.values():
            self.database.memberships.create(account=account, role=Role.RESEARCHER)
        self.start_the_task()

    def start_the_task(self):
        self.judge_offline(11, None)

    @initialize(presses=st.sampled_from([8, 0]))
    def begin_to_judge(self, presses):
        """Or else few sequences would get as far as a calibrated figure."""
        self.judge("anna", 5, presses)

    def teardown(self):
        try:
            assert {number: self.report(number) for number in self.reports} == self.reports
        finally:
            transaction.savepoint_rollback(self.savepoint)

    @property
    def queue(self):
        return queues.queue_of(self.run)

    def revision(self):
        self.database.refresh_from_db()
        return self.database.revision

    @contextmanager
    def changing(self, **effects):
        before = self.revision()
        yield
        assert self.revision() == before + 1
        self.model.record(before + 1, **effects)

    def import_new(self, opinions):
        database, _ = store(*map(self.record_of, opinions))
        self.model.record(database.revision, made=opinions)

    @staticmethod
    def record_of(opinion):
        given = judgement(opinion.score, evaluator=opinion.evaluator, spans=opinion.spans)
        return source(SOURCE_OF[opinion.translation], target(opinion.translation, given))

    def name_on(self, opinion):
        return self.names.get(opinion.evaluator, opinion.evaluator)

    def made_on_screen(self):
        return [o for o in self.model.standing() if o.on_screen and not o.is_settlement]

    def row_of(self, opinion):
        rows = Judgement.objects.current().filter(account=self.accounts[opinion.evaluator])
        return rows.get(target__text=opinion.translation, score=opinion.score, origin="")

    def recent(self, place):
        """Steps that meet on a few translations find more than those spread over all."""
        touched = [o.translation for change in self.model.changes[2:] for o in change.made[:1]]
        touched = [text for text in touched if text in SOURCE_OF]
        return ["t 0", *touched[-2:]][place % (1 + len(touched[-2:]))]

    @rule(
        place=places, evaluator=raters, given=versions, choice=choices, regret=regrets, marks=marks
    )
    def import_versions_of_a_sheet(self, place, evaluator, given, choice, regret, marks):
        translation = self.recent(place)
        for version, score in enumerate(given):
            spans = spans_for(score) if version in marks else None
            new, before = Opinion(translation, evaluator, score, spans), self.revision()
            effects = self.model.effects_of_import(new, choice)
            store(self.record_of(new), on_conflict=choice)
            assert self.revision() == before + bool(effects)
            if effects:
                ended = effects.get("ended", ())
                self.met["added spans"] += "made" in effects and any(
                    o.score == score and o.evaluator == evaluator and o.spans != spans
                    for o in ended
                )
                self.model.record(before + 1, **effects)
            self.note_the_report()
        if regret:
            self.undo(regret)

    @rule(place=places, has_bad_row=st.booleans(), regret=st.sampled_from([True, False]))
    def import_a_longer_sheet(self, place, has_bad_row, regret):
        """It repeats the scores of an earlier one, which may then be undone."""
        made = [(change, o) for change in self.model.counting() for o in change.made]
        standing = self.model.standing()
        made = [
            (change, o)
            for change, o in made
            if o in standing and o.evaluator and not o.on_screen
            if sum(o.translation == other.translation for other in standing) == 1
        ]
        if not made:
            return
        earlier = made[place % len(made)][0]
        held = [o for change, o in made if change is earlier][:2]
        new = Opinion(f"new {self.revision()}", "sheet", 6)
        rows = [
            f"{SOURCE_OF.get(o.translation, 'new')},{o.translation},{o.evaluator},{o.score}"
            for o in (*held, new)
        ]
        rows += ["source 20,t 20,sheet,x"] * has_bad_row
        file = text_file("sheet.csv", "source,translation,evaluator,score", *rows)
        with self.changing(made=[new], held=held):
            options = ReadOptions(skip_bad_rows=True)
            incoming = importing.read_files(self.database, [file], [], options)
            assert importing.store(self.database, incoming).skipped_rows == has_bad_row
        if regret:
            self.met["held"] += 1
            self.undo_revision(earlier.number)

    @rule()
    def link_or_part(self):
        rater = "benjamin" if self.names["ben"] == "ben" else ""
        if rater and not self.model.standing("aside"):
            return
        before, ben = self.revision(), self.accounts["ben"]
        managing.link_to_rater(self.database, ben, rater, ben)
        self.names["ben"] = rater or "ben"
        for number in range(before + 1, self.revision() + 1):  # The panel may have changed too.
            self.model.record(number, is_link=number == before + 1)
        self.met["links"] += any(o.evaluator == "ben" for o in self.model.standing())

    @rule(split=st.sampled_from([("source", "0"), ("source 0",), ("0",)]))
    def split(self, split):
        if split != self.model.items():
            with self.changing(split=split):
                items.set_items(Source.objects.get(text="source 0"), split, self.accounts["anna"])

    @precondition(lambda self: self.model.items())
    @rule()
    def delete_the_split_source(self):
        ids = [Source.objects.get(text="source 0").pk]
        whole = browsing.Selection(self.database, self.revision(), browsing.Filter(), True, ids)
        with self.changing(ended=self.model.standing("t 0"), split=()):
            browsing.delete(whole, None)
        self.met["deleted splits"] += 1

    @rule(rows=st.sampled_from([0, 3]), blank=st.sampled_from([None, 1]))
    def judge_offline(self, rows, blank):
        sheet = offline.write_sheet(self.queue, "csv", rows, fresh=True).decode()
        texts = [row["translation"] for row in csv.DictReader(io.StringIO(sheet))]
        assert not any(self.model.standing(text) for text in texts)
        assert len(set(texts)) == len(texts)
        filled = [Opinion(t, "sheet", at % 4 * 3) for at, t in enumerate(texts) if at != blank]
        if filled := [new for new in filled if self.model.effects_of_import(new, "both")]:
            self.import_new(filled)

    @rule(name=people, score=scores, presses=st.sampled_from([1, 3]))
    def judge(self, name, score, presses):
        for _ in range(presses):
            self.press_a_key(name, score)

    def press_a_key(self, name, score):
        queue, account = self.queue, self.accounts[name]
        if entry := saving.open_queue(queue, account):
            text, answer = entry.target.text, Answer(uuid4(), score, spans=spans_for(score))
            others = self.model.standing(text)
            is_anchor = entry.pk is None
            self.met["anchors" if is_anchor else "new translations"] += 1
            assert name not in [each.evaluator for each in others], "asked twice by accident"
            assert not others or is_anchor, "asked twice by accident"
            if is_anchor:
                assert self.model.was_ever_judged(text, but_by=name), "an anchor holds nothing"
            if any(each.is_settlement for each in others):
                return
            with self.changing(made=[Opinion(text, name, score, answer.spans, on_screen=True)]):
                for _ in ("sent", "sent again"):
                    saving.save_and_next(queue, account, entry.target_id, answer)

    @precondition(made_on_screen)
    @rule(place=places, score=st.sampled_from([0, 10]))
    def correct(self, place, score):
        old = self.made_on_screen()[place % len(self.made_on_screen())]
        row, old.was_corrected = self.row_of(old), True
        new = replace(old, score=score, spans=spans_for(score), was_corrected=False)
        with self.changing(made=[new], ended=[old]):
            revising.correct(row, row.account, Answer(uuid4(), score, spans=new.spans))

    @precondition(made_on_screen)
    @rule(place=places)
    def take_back(self, place):
        old = self.made_on_screen()[place % len(self.made_on_screen())]
        row, old.was_corrected = self.row_of(old), True
        with self.changing(ended=[old]):
            revising.take_back(self.queue, row, row.account)

    @rule(name=people, brings_back=st.booleans())
    def skip(self, name, brings_back):
        queue, account, before = self.queue, self.accounts[name], self.revision()
        if brings_back:
            saving.bring_back_skipped(queue, account)
        elif entry := saving.open_queue(queue, account):
            saving.skip_and_next(queue, account, entry.target_id)
        if self.revision() > before:
            self.model.record(before + 1)

    @rule(place=places, score=scores)
    def settle(self, place, score):
        text = self.recent(place)
        if old := self.model.standing(text):
            for each in old:
                each.was_corrected = True
            new = Opinion(text, "ben", score, on_screen=True, is_settlement=True)
            with self.changing(made=[new], ended=old):
                revising.settle(Target.objects.get(text=text), score, self.accounts["ben"])
            marked = [each for each in old if each.spans is not None]
            least = min((abs(each.score - score) for each in marked), default=None)
            nearest = [each.spans for each in marked if abs(each.score - score) == least]
            new.spans = Judgement.objects.current().get(target__text=text).spans
            assert new.spans in (nearest or [None])

    @rule(evaluator=st.sampled_from(["rater", "anna", "ben", "sheet"]))
    def delete(self, evaluator):
        evaluator = self.names.get(evaluator, evaluator)
        if theirs := [o for o in self.model.standing() if self.name_on(o) == evaluator]:
            wish = browsing.Filter(evaluator=evaluator)
            with self.changing(ended=theirs):
                browsing.delete(browsing.Selection(self.database, self.revision(), wish), None)

    @rule(text=st.sampled_from(["", "strict", "mild"]))
    def change_a_setting(self, text):
        if text != self.model.guidelines():
            with self.changing(guidelines=text):
                changed = replace(self.database.settings, guidelines=text)
                managing.change_settings(self.database, changed, None)

    @rule(age=st.sampled_from([1, 2, 2, 3, 5, 1000]))
    def undo(self, age):
        counting = [each for each in self.model.counting() if not each.is_link]
        self.undo_revision(counting[min(age, len(counting)) - 1].number)

    def undo_revision(self, number):
        with self.changing(undoes=number):
            undoing.undo(self.database, number, None)

    @invariant()
    def the_judgements_and_settings_are_the_models(self):
        stored = Judgement.objects.current().values_list(
            "target__text", "evaluator", "score", "spans"
        )
        wanted = [(o.translation, self.name_on(o), o.score, o.spans) for o in self.model.standing()]
        assert Counter(stored) == Counter(wanted)
        self.database.refresh_from_db()
        assert self.database.guidelines == self.model.guidelines()
        placed = items.current_items(Source.objects.get(text="source 0").pk)
        assert tuple(text for _, text in placed) == self.model.items()

    def report(self, revision):
        caching._entries.clear()
        return reporting.report(self.run, revision).as_json()

    def note_the_report(self):
        if self.revision() not in self.reports:
            self.reports[self.database.revision] = self.report(self.database.revision)

    @invariant()
    def the_last_report_is_what_it_was(self):
        """All of them are compared at the end."""
        if self.reports and self.revision():
            number = max(self.reports)
            assert self.report(number) == self.reports[number]
        self.note_the_report()

    @invariant()
    def each_run_has_one_figure(self):
        if self.revision() != self.checked:
            figure = check_one_figure(self.database)["run"]
            self.checked = self.database.revision
            self.met[figure and ("calibrated figures" if figure["calibrated"] else "figures")] += 1


class AnySequenceInACampaign(AnySequence):
    """The same steps, with the work of a campaign and its ranking as the report."""

    def start_the_task(self):
        rival = submit("rival", *RIVAL_LINES)
        campaigns.start(self.database, "both", [self.run, rival], best=1)
        self.judge_offline(20, None)

    @property
    def campaign(self):
        self.database.refresh_from_db()
        return campaigns.named(self.database, "both")

    @property
    def queue(self):
        return self.campaign.queue

    def report(self, revision):
        caching._entries.clear()
        return campaign_ranking.ranking(self.campaign, revision).as_json()


class AnyEditing(AnySequence):
    """Without the figures, which take most of the time, so that many more sequences are tried."""

    def report(self, revision):
        return None

    def each_run_has_one_figure(self):
        pass


def run(machine, examples, steps, number):
    machine.met = Counter()
    effort = settings(max_examples=examples, stateful_step_count=steps, phases=[Phase.generate])
    run_state_machine_as_test(seed(number)(machine), settings=effort)
    return machine.met


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("machine", "examples", "number"),
    [(AnySequenceInACampaign, 5, 0), (AnySequence, 8, 1), (AnySequence, 8, 2)],
)
def test_any_sequence_of_steps(machine, examples, number):
    met = run(machine, examples, 12, number)
    assert met["anchors"] and met["new translations"], "the steps missed them"
    assert met["figures"] and met["calibrated figures"], "no run had one"


@pytest.mark.django_db
def test_any_long_sequence_of_edits():
    met = run(AnyEditing, 25, 30, 0)
    assert met["held"] and met["links"] and met["deleted splits"], "the steps missed them"


@pytest.mark.django_db
def test_a_rare_sequence_in_which_an_import_adds_spans():
    AnySequence.met, machine = Counter(), AnySequence()
    machine.import_versions_of_a_sheet(0, "anna", (5, 5, 7), "replace", 0, (1, 2))
    assert machine.met["added spans"]
    for _ in range(2):
        machine.the_judgements_and_settings_are_the_models()
        machine.the_last_report_is_what_it_was()
        machine.undo(1)
    machine.teardown()
