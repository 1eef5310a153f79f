"""The lines and the judgements of one screen that a user submitted to Pearmut."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.json_values import JsonObject, as_list, as_object, as_text, text_at
from evaltool.formats.ratings.listed_errors import placed_errors
from evaltool.formats.ratings.other_tools.rated_lines import (
    LacksText,
    RatedLine,
    parse_epoch,
    parse_system,
    slider_scale,
    timed,
)
from evaltool.formats.values import parse_id, parse_name, parse_prose, parse_sentence
from evaltool.records import JudgementRecord, Segment
from evaltool.text.normalize import normalize


class Shown(NamedTuple):
    """A translation on the screen, with its key and its texts as the file has them."""

    line: RatedLine
    item: int
    system: str
    source: str
    translation: str


class ScreenReader:
    """Counts what it leaves out, for the notes."""

    def __init__(self, options: ReadOptions) -> None:
        self._scale, self._slider = slider_scale(options), options.columns.get("score", "").strip()
        self.unread_sliders: Counter[str] = Counter()
        self.has_read_slider = False
        self._checks = self._without_source = 0

    def shown(self, record: JsonObject) -> list[Shown]:
        """Nothing of a questionnaire or an attention check."""
        items = as_list(record.get("item"), "item")
        if not any(isinstance(item, dict) and "tgt" in item for item in items):
            return []
        user, shown = parse_name(text_at(record, "user_id")), []
        for number, value in enumerate(items):
            item = as_object(value, "item")
            if item.get("validation"):
                self._checks += 1
                continue
            document, id_ = (parse_id(text_at(item, key)) for key in ("doc_id", "item_id"))
            source = self._source(item, id_)
            segment, texts = Segment(parse_sentence(source), document, id_), item.get("tgt")
            for system, each in sorted(as_object(texts, "tgt").items()):  # A screen shuffles them.
                text = as_text(each, "tgt")
                line = RatedLine(parse_system(system), segment, parse_sentence(text), (), user)
                shown.append(Shown(line, number, system, source, text))
        return shown

    def judged(
        self, shown: list[Shown], record: JsonObject, counts_line_feeds: bool
    ) -> list[RatedLine]:
        items, annotations = (as_list(record.get(key), key) for key in ("item", "annotation"))
        if len(items) != len(annotations):
            raise InputError("“item” and “annotation” differ in length. Give one for each item.")
        ratings = {x.item: as_object(annotations[x.item] or {}, "annotation") for x in shown}
        keys = {(item, system) for item, own in ratings.items() for system in own}
        if unknown := sorted(keys - {(each.item, each.system) for each in shown}):
            system = quoted(unknown[0][1])
            raise LacksText(f"{system} is annotated, but has no text. Add it to “tgt”.")
        user, lines = shown[0].line.reader, []
        for each in shown:
            rating = as_object(ratings[each.item].get(each.system) or {}, each.system)
            judgements = []
            if (score := self._scale.score(self._score(rating))) is not None:
                errors = rating.get("error_spans")
                spans = placed_errors(errors, each.source, each.translation, counts_line_feeds)
                comment = _comment(rating, record, each.line.translation)
                judgements = [JudgementRecord(score, user, comment=comment, spans=spans)]
            lines.append(each.line._replace(judgements=judgements))
        actions = as_list(record.get("actions", []), "actions")
        moments = [parse_epoch(text_at(as_object(each, "actions"), "time")) for each in actions]
        checks = (own for at, own in enumerate(annotations) if at not in ratings)
        rated = sum(len(line.judgements) for line in lines)
        rated += sum(len(own) for own in checks if isinstance(own, dict))  # They took time too.
        return [
            line._replace(judgements=[timed(each, moments, rated) for each in line.judgements])
            for line in lines
        ]

    def remarks(self) -> Iterator[str]:
        if self._checks:
            items = counted(self._checks, "items")
            yield f"Left out {items} with “validation”: attention checks and tutorials."
        if self._without_source:
            items = counted(self._without_source, "items")
            yield f"No “src” in {items}. The reference, or else the item's id, stands in for it."
        if self.unread_sliders:
            yield f"These sliders were not read: {self.sliders}."

    @property
    def sliders(self) -> str:
        return ", ".join(map(quoted, list(self.unread_sliders)[:20]))

    def _source(self, item: JsonObject, id_: str) -> str:
        """Translations of one source are compared, so items without one must still differ."""
        if item.get("src") is not None:
            return text_at(item, "src")
        self._without_source += 1
        return text_at(item, "ref") or (f"[{id_}]" if id_ else "")

    def _score(self, rating: JsonObject) -> str:
        if not rating.get("sliders"):
            return text_at(rating, "score")
        sliders = as_object(rating["sliders"], "sliders")
        chosen = next((x for x in sliders if x.casefold() == self._slider.casefold()), None)
        self.unread_sliders.update(x for x in sliders if x != chosen and sliders[x] is not None)
        if chosen is not None:
            self.has_read_slider = True
            return text_at(sliders, chosen)
        return text_at(rating, "score")


def _comment(rating: JsonObject, record: JsonObject, translation: str) -> str:
    """The text field may have been filled with the translation, to be edited."""
    field = text_at(rating, "textfield")
    own = field if field and normalize(field) != translation else ""
    return parse_prose("\n".join(filter(None, (own, text_at(record, "comment")))))
