"""Writes the paper's XML, with our additions or bare."""

import io
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

from lxml import etree

from evaltool.formats.xml.database_elements import FORMAT_VERSION
from evaltool.formats.xml.database_runs import add_outside, place_of
from evaltool.formats.xml.database_task_writer import write_task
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
from evaltool.records import (
    DEFAULT_PROTOCOL,
    Collection,
    JudgementRecord,
    Settings,
    Side,
    SourceRecord,
    TargetRecord,
    Verdict,
    asked_of,
)


def write_xml(collection: Collection) -> bytes:
    settings = collection.settings
    attributes = {
        "format": str(FORMAT_VERSION),
        "tokenizer": settings.tokenizer,
        "source-lang": settings.source_language,
        "target-lang": settings.target_language,
        "protocol": "" if settings.protocol == DEFAULT_PROTOCOL else settings.protocol,
        "suggests": "" if settings.suggests else "false",
        "shows-candidates": "" if settings.shows_candidates else "false",
        "evaluators-wanted": ""
        if settings.evaluators_wanted == 1
        else str(settings.evaluators_wanted),
        "repeat-percent": str(settings.repeat_percent or ""),
    }
    target_ids = _target_ids(collection)
    output = io.BytesIO()
    with _document(output, given(attributes)) as xml:
        for part in _parts(collection, target_ids):
            xml.write(part)
        for task in collection.tasks:
            write_task(xml, task, target_ids)
    return _content(output)


def write_paper_xml(collection: Collection) -> bytes:
    """One score for each judged translation, and each item's most frequent verdict."""
    output = io.BytesIO()
    with _document(output, {}) as xml:
        for source in collection.sources:
            xml.write(_source(_bare(source), {}, {}))
    return _content(output)


@contextmanager
def _document(output: io.BytesIO, attributes: dict[str, str]) -> Iterator[XmlStream]:
    output.write(b'<?xml version="1.0" encoding="UTF-8"?>\n')
    with (
        etree.xmlfile(output, encoding="UTF-8") as xml,
        xml.element("database", attributes),
    ):
        xml.write("\n")
        yield xml
    output.write(b"\n")


def _content(output: io.BytesIO) -> bytes:
    # At the start of a line, a literal U+FEFF would be dropped as a stray byte-order mark.
    return output.getvalue().replace("\ufeff".encode(), b"&#xFEFF;")


def _target_ids(collection: Collection) -> dict[tuple[str, str], str]:
    """Only what a run or an anchor points to needs an id."""
    pairs = dict.fromkeys(
        (segment.source, translation)
        for run in collection.runs
        for segment, translation in zip(run.segments, run.translations, strict=True)
    )
    anchors = (anchor for task in collection.tasks for anchor in task.anchors)
    pairs |= dict.fromkeys((anchor.source, anchor.translation) for anchor in anchors)
    return {pair: f"t{number}" for number, pair in enumerate(pairs, 1)}


def _parts(collection: Collection, target_ids: dict[tuple[str, str], str]) -> Iterator[Element]:
    sources = dict.fromkeys(s.source for each in collection.test_sets for s in each.segments)
    source_ids = {source: f"s{number}" for number, source in enumerate(sources, 1)}

    yield from _settings(collection.settings)
    for source in collection.sources:
        yield _source(source, source_ids, target_ids)
    for test_set in collection.test_sets:
        element = container("testset", {"name": test_set.name})
        for segment in test_set.segments:
            add_child(element, "line", {"source": source_ids[segment.source], **place_of(segment)})
        yield element
    for run in collection.runs:
        attributes = {"name": run.name, "created": time_text(run.created)}
        element = container("run", given(attributes | {"lost-rows": str(run.lost_rows or "")}))
        for segment, translation in zip(run.segments, run.translations, strict=True):
            id_ = target_ids[segment.source, translation]
            add_child(element, "sent", {"tgt": id_, **place_of(segment)})
        for outside in run.outside:
            add_outside(element, outside)
        yield element


def _settings(settings: Settings) -> Iterator[Element]:
    for tag, text in (("description", settings.description), ("guidelines", settings.guidelines)):
        if text:
            element = new_element(tag)
            set_text(element, text)
            yield element
    if settings.scale:
        scale = container("scale")
        for score, meaning in settings.scale:
            set_text(add_child(scale, "grade", {"val": str(score)}), meaning)
        yield scale
    if settings.categories:
        categories = container("categories")
        for category in settings.categories:
            set_text(add_child(categories, "category"), category)
        yield categories
    if settings.panel:
        panel = container("panel")
        for name in settings.panel:
            add_child(panel, "evaluator", given({"name": name}))
        yield panel


def _source(
    source: SourceRecord, source_ids: dict[str, str], target_ids: dict[tuple[str, str], str]
) -> Element:
    element = container("source", _id(source_ids.get(source.text)))
    set_text(add_child(element, "s_sent"), source.text)
    if source.items:
        items = add_child(element, "ielist")
        items.text = "\n"
        for index, item in enumerate(source.items):
            set_text(add_child(items, "iedef", {"id": str(index)}), item)
    targets = add_child(element, "targets")
    targets.text = "\n"
    for target in source.targets:
        _fill_target(
            add_child(targets, "tgt", _id(target_ids.get((source.text, target.text)))), target
        )
    return element


def _fill_target(element: Element, target: TargetRecord) -> None:
    set_text(add_child(element, "t_sent"), target.text)
    for reference in target.references:
        attributes = {"name": reference.name, "occurrence": str(reference.occurrence or "")}
        add_child(element, "reference", given(attributes))
    for judgement in target.judgements:
        _add_spans(add_child(element, "eval", _judgement_attributes(judgement)), judgement)
        for index, verdict in judgement.verdicts:
            add_child(element, "ie", {"id": str(index), "val": str(verdict)})
    # Under other names, so that whoever counts <eval> and <ie> counts only what stands.
    for judgement in target.replaced:
        replaced = add_child(element, "replaced", _judgement_attributes(judgement))
        _add_spans(replaced, judgement)
        for index, verdict in judgement.verdicts:
            etree.SubElement(replaced, "verdict", {"id": str(index), "val": str(verdict)})
    element[-1].tail = None


def _judgement_attributes(judgement: JudgementRecord) -> dict[str, str]:
    attributes = {
        "val": str(judgement.score),
        "evaluator": judgement.evaluator,
        "time": time_text(judgement.time),
        "seconds": number_text(judgement.seconds),
        "origin": judgement.origin,
        "comment": judgement.comment,
    }
    return given(attributes)


def _add_spans(element: Element, judgement: JudgementRecord) -> None:
    for tag, spans in asked_of(judgement).items():
        if spans is not None:
            listed = etree.SubElement(element, tag)
            listed.text = "\n" if spans else None
            for span in spans:
                attributes = {name: str(value) for name, value in span.as_json().items()}
                if span.side is Side.TRANSLATION:
                    del attributes["side"]
                add_child(listed, "span", given(attributes))


def _bare(source: SourceRecord) -> SourceRecord:
    targets = tuple(
        TargetRecord(target.text, (JudgementRecord(score, verdicts=_majority(target)),))
        for target in source.targets
        if (score := target.whole_score) is not None
    )
    return SourceRecord(source.text, source.items, targets)


def _majority(target: TargetRecord) -> tuple[tuple[int, Verdict], ...]:
    """Of equally frequent verdicts, the one given first."""
    if len(target.judgements) == 1:
        return target.judgements[0].verdicts
    votes: defaultdict[int, Counter[Verdict]] = defaultdict(Counter)
    for judgement in target.judgements:
        for index, verdict in judgement.verdicts:
            votes[index][verdict] += 1
    return tuple((index, votes[index].most_common(1)[0][0]) for index in sorted(votes))


def _id(id_: str | None) -> dict[str, str] | None:
    return {"id": id_} if id_ else None
