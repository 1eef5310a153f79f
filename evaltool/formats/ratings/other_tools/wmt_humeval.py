"""WMT's human evaluation as JSON Lines: a segment a line, with each system's text and ratings."""

import re
from collections.abc import Iterator

from evaltool.errors import InputError, quoted
from evaltool.formats.bad_rows import BadRows
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.file_format import FileFormat
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import LanguagePair, of_one_pair, pair_in_document_id
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.json_values import (
    JsonObject,
    as_list,
    as_object,
    as_text,
    required_text,
    text_at,
)
from evaltool.formats.ratings.listed_errors import placed_errors
from evaltool.formats.ratings.other_tools.rated_lines import (
    LacksText,
    RatedLine,
    collection_of,
    parse_epoch,
    parse_system,
    slider_scale,
    timed,
)
from evaltool.formats.scales import Scale
from evaltool.formats.tables.json_reader import json_objects
from evaltool.formats.values import parse_name, parse_sentence
from evaltool.records import Collection, JudgementRecord, Segment

_NUMBERED_SCORE = re.compile("human([0-9]*)")
_NUMBERED_ID = re.compile("(.+)_#_([0-9]+)", re.S)


def read(file: InputFile, notes: list[str], options: ReadOptions) -> Collection:
    records = json_objects(decode(file, notes), file.name)
    kept = of_one_pair(records, lambda each: _pair(each[1]), options.language_pair, file.name)
    scale, bad_rows = slider_scale(options), BadRows(options.skip_bad_rows)
    lines: list[RatedLine] = []
    has_good_rows = False
    for number, record in kept:
        unjudged: list[RatedLine] = []
        try:
            unjudged = _lines(record)
            lines += _judged(unjudged, record, scale)
            has_good_rows = has_good_rows or bool(unjudged)
        except InputError as error:
            lines += unjudged
            keeps_line = bool(unjudged) and not isinstance(error, LacksText)
            bad_rows.add(InputError(error.message, file.name, number), keeps_line)
    bad_rows.report(notes, has_good_rows)
    return collection_of(lines)


def _pair(record: JsonObject) -> LanguagePair:
    named = LanguagePair(*(str(record.get(key) or "") for key in ("src_lang", "tgt_lang")))
    return named if any(named) else pair_in_document_id(str(record.get("doc_id", "")))


def _lines(record: JsonObject) -> list[RatedLine]:
    source, place = required_text(record, "src_text"), parse_name(text_at(record, "doc_id"))
    numbered = _NUMBERED_ID.fullmatch(place)
    segment = Segment(parse_sentence(source), *(numbered.groups() if numbered else (place, "")))
    return [
        RatedLine(parse_system(system), segment, parse_sentence(as_text(text, "tgt_text")))
        for system, text in _texts(record).items()
    ]


def _texts(record: JsonObject) -> JsonObject:
    texts = as_object(record.get("tgt_text"), "tgt_text")
    return {system: text for system, text in texts.items() if text is not None}


def _judged(lines: list[RatedLine], record: JsonObject, scale: Scale) -> list[RatedLine]:
    source, texts = text_at(record, "src_text"), _texts(record)
    scores = as_object(record.get("scores") or {}, "scores")
    for system in scores:
        if system not in texts and any(_judgements(scores[system], source, "", scale)):
            raise LacksText(f"{quoted(system)} has scores, but no text. Add it to tgt_text.")
    return [
        line._replace(judgements=list(_judgements(scores.get(system), source, str(text), scale)))
        for line, (system, text) in zip(lines, texts.items(), strict=True)
    ]


def _judgements(
    scores: object, source: str, translation: str, scale: Scale
) -> Iterator[JudgementRecord]:
    for rating in _ratings(scores):
        if "score" not in rating:
            raise InputError("A rating has no “score”. Give it one, or null.")
        if (score := scale.score(text_at(rating, "score"))) is None:
            continue
        spans = placed_errors(rating.get("errors"), source, translation)
        judgement = JudgementRecord(score, parse_name(text_at(rating, "annotator")), spans=spans)
        times = as_list(rating.get("times") or [], "times")
        yield timed(judgement, [parse_epoch(as_text(time, "times")) for time in times])


def _ratings(scores: object) -> list[JsonObject]:
    """A list of ratings, or one object whose keys end in the rating's number."""
    if not isinstance(scores, dict):
        return [as_object(rating, "scores") for rating in as_list(scores or [], "scores")]
    numbered = [
        {"score": scores[match[0]]}
        | {name: scores.get(name + match[1]) for name in ("annotator", "errors", "times")}
        for match in map(_NUMBERED_SCORE.fullmatch, scores)
        if match
    ]
    return numbered or ([scores] if scores else [])


FORMAT = FileFormat(
    name="wmt-humeval",
    label="WMT's human evaluation (JSON Lines)",
    recognizes=lambda start: (
        start.json_keys >= {"scores", "src_text", "tgt_text"}
        and re.search(r'"tgt_text"\s*:\s*\{', start.text) is not None
    ),
    read=read,
)
