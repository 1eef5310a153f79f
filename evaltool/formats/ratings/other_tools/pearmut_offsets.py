"""Whether a Pearmut campaign's offsets count line feeds. They do since 1.1.5.

No record names its version, so the marks themselves have to tell.
"""

from collections.abc import Iterable, Iterator, Sequence

from evaltool.formats.ratings.json_values import JsonObject
from evaltool.formats.ratings.span_fit import Fit, Mark, fit_of, in_units, marks_in


def counts_line_feeds(records: Sequence[JsonObject]) -> bool | None:
    """None if no mark depends on it. In doubt, they do not count."""
    marks = [
        (mark, units)
        for record in records
        for mark, units in _marks_in_several_lines(record)
        if "\n" in units[: mark[1] + 1]
    ]
    if not marks:
        return None
    actions = (action for record in records for action in _objects(record.get("actions")))
    if any(action.get("action") == "mouse_moved" for action in actions):  # New in 1.1.5 too.
        return True
    lead = sum(_fit(mark, units) - _fit(_moved(mark, units), units) for mark, units in marks)
    return lead > Fit.WHOLE_WORDS


def _fit(mark: Mark, units: str) -> int:
    """An omission lies just after the text, and a line feed cannot be clicked."""
    if mark[0] == len(units):
        return Fit.WHOLE_WORDS
    if any(units[at : at + 1] == "\n" for at in mark):
        return Fit.OUTSIDE
    return Fit.UNKNOWN if mark[0] > len(units) else fit_of(mark, units)


def _moved(mark: Mark, units: str) -> Mark:
    """Where it lies if its offsets do not count line feeds."""
    places = [at for at, unit in enumerate(units) if unit != "\n"]
    first, last = (places[at] if at < len(places) else at + units.count("\n") for at in mark)
    return first, last


def _marks_in_several_lines(record: JsonObject) -> Iterator[tuple[Mark, str]]:
    """Passes over whatever is misshapen, which the reader reports."""
    items, annotations = _objects(record.get("item")), _objects(record.get("annotation"))
    for item, ratings in zip(items, annotations, strict=False):
        for system, text in _object(item.get("tgt")).items():
            if isinstance(text, str) and "\n" in text:
                units, errors = in_units(text), _object(ratings.get(system)).get("error_spans")
                yield from ((mark, units) for mark in marks_in(errors))


def _objects(values: object) -> Iterable[JsonObject]:
    return map(_object, values) if isinstance(values, list) else ()


def _object(value: object) -> JsonObject:
    return value if isinstance(value, dict) else {}
