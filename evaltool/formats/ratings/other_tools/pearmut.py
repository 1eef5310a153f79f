"""Pearmut's annotations: a record for each screen that a user submitted."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.bad_rows import BadRows
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.file_format import FileFormat
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import LanguagePair, of_one_pair
from evaltool.formats.options import ReadOptions, UnclearColumns
from evaltool.formats.ratings.json_values import JsonObject
from evaltool.formats.ratings.other_tools.pearmut_offsets import counts_line_feeds
from evaltool.formats.ratings.other_tools.pearmut_screens import ScreenReader, Shown
from evaltool.formats.ratings.other_tools.rated_lines import LacksText, RatedLine, collection_of
from evaltool.formats.tables.json_reader import json_objects
from evaltool.records import Collection

_RESET = "__RESET__"


class _Record(NamedTuple):
    fields: JsonObject
    file: str  # With its place in a campaign's list, since those may all share one line.
    line: int
    campaign: str = ""

    @property
    def screen(self) -> str:
        return str(self.fields.get("item_i", self.line)).removesuffix(".0")

    @property
    def pair(self) -> LanguagePair:
        """Pearmut keeps whatever keys a campaign gave its items."""
        items = self.fields.get("item")
        first = items[0] if isinstance(items, list) and items else None
        item = first if isinstance(first, dict) else {}
        return LanguagePair(*(str(item.get(key) or "") for key in ("src_lang", "tgt_lang")))


def read(file: InputFile, notes: list[str], options: ReadOptions) -> Collection:
    records = list(_records(file, notes))
    standing = of_one_pair(_standing(records), lambda r: r.pair, options.language_pair, file.name)
    counting = {
        campaign: counts_line_feeds([record.fields for record in own])
        for campaign, own in groupby(standing, lambda record: record.campaign)
    }
    reader, bad_rows = ScreenReader(options), BadRows(options.skip_bad_rows)
    latest: dict[object, RatedLine] = {}
    skipped: set[object] = set()
    has_good_rows = False
    for record in standing:
        shown: list[Shown] | None = None
        try:
            shown, is_bad = reader.shown(record.fields), False
            counts = counting[record.campaign] is not False
            lines = reader.judged(shown, record.fields, counts) if shown else []
            has_good_rows = has_good_rows or bool(lines)
        except InputError as error:
            lines, is_bad = [each.line for each in shown or ()], True
            keeps_line = shown is not None and not isinstance(error, LacksText)
            bad_rows.add(InputError(error.message, record.file, record.line), keeps_line)
        for position, line in enumerate(lines):
            key = record.campaign, record.screen, line.reader, position, line.system, line.segment
            # A bad record too takes the place of its user's earlier one.
            if line.judgements or is_bad or key not in latest:
                latest[key] = line
            if is_bad:
                skipped.add(key)
    bad_rows.report(notes, has_good_rows)
    if not latest:
        raise InputError("It has no annotation of a test item. Download a later state.", file.name)
    lines = list(latest.values())
    _check_sliders(reader, any(line.judgements for line in lines), file.name, options)
    unscored = sum(not line.judgements for key, line in latest.items() if key not in skipped)
    notes.extend(f"{file.name}: {x}" for x in (*reader.remarks(), *_remarks(counting, unscored)))
    has_spans = any(judgement.spans for line in lines for judgement in line.judgements)
    return collection_of(lines if has_spans else list(map(_not_asked_for_spans, lines)))


def _records(file: InputFile, notes: list[str]) -> Iterator[_Record]:
    for line, value in json_objects(decode(file, notes), file.name):
        campaigns = {name: each for name, each in value.items() if isinstance(each, list)}
        if "annotation" in value or len(campaigns) < len(value):
            yield _Record(value, file.name, line)
            continue
        for campaign, records in campaigns.items():
            for number, fields in enumerate(records, 1):
                place = f"{file.name}, record {number} of {quoted(campaign)}"
                yield _Record(fields if isinstance(fields, dict) else {}, place, line, campaign)


def _standing(records: list[_Record]) -> list[_Record]:
    """Those of test items since their user's last reset, in the order of the screens."""
    by_user: dict[tuple[str, str], list[_Record]] = defaultdict(list)
    for record in records:
        own = by_user[record.campaign, str(record.fields.get("user_id"))]
        if record.fields.get("annotation") == _RESET:
            own.clear()
        elif record.screen.isdecimal():
            own.append(record)
    standing = (record for own in by_user.values() for record in own)
    return sorted(standing, key=lambda each: (each.campaign, len(each.screen), each.screen))


def _check_sliders(reader: ScreenReader, is_judged: bool, file: str, options: ReadOptions) -> None:
    """Pearmut does not save a slider's range, so the user has to name it."""
    sliders, chosen = reader.unread_sliders, options.columns.get("score", "").strip()
    if reader.has_read_slider and not options.scale:
        fault = f"It does not say the range of the slider {quoted(chosen)}."
    elif sliders and not is_judged and chosen != "-":
        fault = f"Its ratings are on the sliders {reader.sliders}."
    else:
        return
    cure = "Name one slider as the score column, and its range as the scale, such as 1-5."
    raise UnclearColumns(f"{fault} {cure}", file, list(sliders), {})


def _remarks(counting: dict[str, bool | None], unscored: int) -> Iterator[str]:
    if unscored:
        yield f"No “score” in {counted(unscored, 'annotations')}, which gave no judgement."
    if False in counting.values():
        yield "Marks were placed without counting line breaks, as Pearmut did before 1.1.5."
    if len(counting) > 1:
        yield (
            f"The campaigns {', '.join(map(quoted, list(counting)[:20]))} were read as one. "
            "If their languages differ, download each by itself."
        )


def _not_asked_for_spans(line: RatedLine) -> RatedLine:
    """Pearmut writes empty lists also where the protocol has no spans."""
    return line._replace(judgements=[replace(each, spans=None) for each in line.judgements])


def _recognizes(start: FileStart) -> bool:
    keys = start.json_keys
    return keys >= {"annotation", "item_i"} or keys >= {"annotation", "item", "tgt"}


FORMAT = FileFormat(
    name="pearmut", label="Pearmut's annotations", recognizes=_recognizes, read=read
)
