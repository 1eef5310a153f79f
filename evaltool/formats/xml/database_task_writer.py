"""Writes a <task>. Its plan may be long, so it goes out entry by entry."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from evaltool.formats.xml.database_runs import add_outside, place_of
from evaltool.formats.xml.parsing import Element
from evaltool.formats.xml.writing import (
    XmlStream,
    add_child,
    container,
    given,
    new_element,
    number_text,
    set_text,
    time_text,
)
from evaltool.records import PlannedRecord, PlanRecord, RunRecord, TaskRecord


def write_task(xml: XmlStream, task: TaskRecord, target_ids: Mapping[tuple[str, str], str]) -> None:
    attributes = {
        "name": task.name,
        "best": number_text(task.best),
        "precision": number_text(task.precision),
        "budget": number_text(task.budget),
        "document-order": _flag(task.in_document_order),
        "calibrates": _choice(task.calibrates),
        "open": _choice(task.is_open),
        "seed": number_text(task.seed),
    }
    with _opened(xml, "task", given(attributes)):
        for run in task.runs:
            if isinstance(run, str):
                xml.write(new_element("member", {"run": run}))
            else:
                xml.write(_deleted_run(run))
        if task.plan:
            _write_plan(xml, task.plan)
        for anchor in task.anchors:
            id_ = target_ids[anchor.source, anchor.translation]
            xml.write(new_element("anchor", given({"evaluator": anchor.evaluator, "tgt": id_})))


@contextmanager
def _opened(xml: XmlStream, tag: str, attributes: dict[str, str]) -> Iterator[None]:
    with xml.element(tag, attributes):
        xml.write("\n")
        yield
    xml.write("\n")


def _deleted_run(run: RunRecord) -> Element:
    """With its own texts: as <tgt>, they would come back as translations of the database."""
    element = container("deleted-run", given({"created": time_text(run.created)}))
    for segment, translation in zip(run.segments, run.translations, strict=True):
        pair = add_child(element, "pair", place_of(segment))
        for tag, text in (("s_sent", segment.source), ("t_sent", translation)):
            sentence = add_child(pair, tag)
            sentence.tail = None
            set_text(sentence, text)
    for outside in run.outside:
        add_outside(element, outside)
    return element


def _write_plan(xml: XmlStream, plan: PlanRecord) -> None:
    with _opened(
        xml,
        "plan",
        {"method": str(plan.method)} | ({"until_clear": "true"} if plan.until_clear else {}),
    ):
        for entry in plan.entries:
            xml.write(_planned(entry))
        for run, turn in plan.exits:
            xml.write(new_element("exit", {"run": str(run), "turn": str(turn)}))


def _planned(entry: PlannedRecord) -> Element:
    attributes = {
        "run": str(entry.run),
        "position": str(entry.position),
        "turn": str(entry.turn),
        "stratum": str(entry.stratum),
        "prediction": number_text(entry.prediction),
        "spread": number_text(entry.spread),
        "covariates": " ".join(map(number_text, entry.covariates)),
        "way": str(entry.way or ""),
        "gap": _flag(entry.is_gap),
        "skipped": _flag(entry.is_skipped),
    }
    return new_element("planned", given(attributes))


def _flag(is_set: bool) -> str:
    return _choice(is_set or None)


def _choice(chosen: bool | None) -> str:
    return "" if chosen is None else str(chosen).lower()
