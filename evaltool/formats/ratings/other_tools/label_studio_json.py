"""Label Studio's JSON and JSON-MIN as the table that its CSV export is: a row an annotation."""

import json
from collections.abc import Iterator

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.limits import MAX_COLUMNS
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.json_values import JsonObject, as_list, as_object, as_text, text_at
from evaltool.formats.tables.headings import role_of
from evaltool.formats.tables.json_reader import json_objects
from evaltool.formats.tables.rows import Table, guarded

FLAT_KEYS = {"annotator", "annotation_id", "lead_time"}

_ANNOTATIONS = ("annotations", "completions")  # The second is its name before version 1.0.
_TASK_KEYS = {"completed_by", "from_name", "was_cancelled", "total_annotations"}


def has_tasks(start: FileStart) -> bool:
    keys = start.json_keys
    return "data" in keys and not keys.isdisjoint(_ANNOTATIONS) and bool(keys & _TASK_KEYS)


def read_tables(file: InputFile, notes: list[str], options: ReadOptions) -> list[Table]:
    headings: dict[str, None] = {}
    records = []
    for line, task in json_objects(decode(file, notes), file.name):
        try:
            for record in [task] if task.keys() >= FLAT_KEYS else _annotations(task):
                records.append((line, dict(_cells(record))))
                headings.update(dict.fromkeys(records[-1][1]))
            if len(headings) > MAX_COLUMNS:
                raise InputError(f"There are more than {MAX_COLUMNS:,} keys. Use the same in all.")
        except RecursionError:
            raise InputError("This is nested too deeply. Use flat data.", file.name, line) from None
        except InputError as error:
            # The whole export is often one line.
            place = f"Task {quoted(str(task['id']))}: " if "id" in task else ""
            raise InputError(place + error.message, file.name, line) from None
    names = list(headings | dict.fromkeys(sorted(FLAT_KEYS)))
    rows = ((line, [record.get(name, "") for name in names]) for line, record in records)
    return [Table(file.name, 0, names, rows)]


def _annotations(task: JsonObject) -> Iterator[JsonObject]:
    """Drafts and a model's predictions are no annotations. A task without any is one row."""
    # A score that came with the task, such as a metric's, is nobody's answer.
    data = {
        f"task {key}" if role_of(key) == "score" else key: value
        for key, value in as_object(task.get("data"), "data").items()
    }
    listed = as_list(next(filter(None, map(task.get, _ANNOTATIONS)), []), "annotations")
    for each in listed or [{}]:
        annotation = as_object(each, "annotations")
        author = annotation.get("completed_by")
        own = {
            "annotator": text_at(author, "email", "id") if isinstance(author, dict) else author,
            "was_cancelled": annotation.get("was_cancelled") or annotation.get("skipped"),
            **{key: annotation.get(key) for key in ("created_at", "updated_at", "lead_time")},
        }
        yield data | _answers(annotation, data) | own


def _answers(annotation: JsonObject, data: JsonObject) -> dict[str, list[object]]:
    answers: dict[str, list[object]] = {}
    for each in as_list(annotation.get("result") or [], "result"):
        result = as_object(each, "result")
        if question := text_at(result, "from_name"):  # A relation between two answers has none.
            heading = f"{question} answer" if question in data else question
            answers.setdefault(heading, []).append(result.get("value"))
    return answers


def _check_texts(value: object, key: str) -> None:
    """Written as JSON again, a NUL would go unseen."""
    if not isinstance(value, dict | list):
        as_text(value, key)
        return
    for inner in value.values() if isinstance(value, dict) else value:
        _check_texts(inner, key)


def _cells(record: JsonObject) -> Iterator[tuple[str, str]]:
    for key, value in record.items():
        is_group = isinstance(value, dict) and all(isinstance(x, str) for x in value.values())
        inner = as_object(value, key) if is_group else {"": value}
        for name, each in inner.items():
            if isinstance(each, dict | list):
                _check_texts(each, key)
                each = json.dumps(each, ensure_ascii=False)
            cell = as_text(each, key)
            # The guard is taken off every table's cells, and JSON never had one.
            heading = as_text(f"{key}.{name}" if name else key, "key")
            yield heading, guarded(cell) if cell.startswith("'") else cell
