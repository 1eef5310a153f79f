"""WMT25's automatic scores: a file for each system, a line for each document, and in it a list
for each metric with a score for each paragraph."""

from collections.abc import Iterable

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.files import InputFile
from evaltool.formats.outside.score_rows import (
    Layout,
    ScoreFile,
    ScoreRow,
    Wanted,
    at_line,
    parse_outside_score,
)
from evaltool.formats.tables.headings import heading_key
from evaltool.formats.tables.json_reader import json_objects
from evaltool.formats.testsets.naming import stem_of
from evaltool.formats.values import parse_name

_SCORES = "metric_scores"


def _read(file: InputFile, notes: list[str], wanted: Wanted) -> ScoreFile:
    documents = []
    for line, record in json_objects(decode(file, notes), file.name):
        with at_line(file.name, line):
            documents.append((line, _document(record), _scores(record)))
    metric = _chosen((name for _, _, scores in documents for name in scores), wanted, file.name)
    system, rows = stem_of(file.name), []
    for line, document, scores in documents:
        with at_line(file.name, line):
            for paragraph, value in enumerate(scores.get(metric) or []):
                score, segment = parse_outside_score(str(value)), str(paragraph)
                rows.append(
                    ScoreRow(line, score, system, None, None, document, segment, is_paragraph=True)
                )
    return ScoreFile(file.name, rows)


def _document(record: dict[str, object]) -> str:
    """The test set and the human evaluation have these three as one id."""
    if not record.get("document_id"):
        raise InputError("This line has no document_id. Add it.")
    place = filter(None, map(record.get, ("language_pair", "domain", "document_id")))
    return parse_name("_#_".join(str(each).strip() for each in place))


def _scores(record: dict[str, object]) -> dict[str, list[object] | None]:
    scores = record.get(_SCORES)
    if isinstance(scores, dict) and all(isinstance(x, list | None) for x in scores.values()):
        return scores
    raise InputError(f'This line needs a list for each metric: "{_SCORES}": {{"M": [0.8, 0.6]}}.')


def _chosen(metrics: Iterable[str], wanted: Wanted, file: str) -> str:
    known = list(dict.fromkeys(metrics))
    name = wanted.column or wanted.metric
    if alike := [each for each in known if heading_key(each) == heading_key(name)]:
        return name if name in alike else alike[0]
    if len(known) < 2 and not wanted.column:
        return known[0] if known else ""
    raise InputError(
        f"It has no scores of {quoted(name)}. Name one of {', '.join(map(quoted, known[:20]))} "
        "as the metric, or as the column (--column).",
        file,
    )


LAYOUT = Layout(lambda start: start.json_keys >= {_SCORES, "document_id"}, _read)
