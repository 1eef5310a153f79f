"""The values in another tool's JSON. Errors carry no place: the reader adds it."""

import ast
import json
import warnings

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import NOT_TEXT

JsonObject = dict[str, object]
_DECODER = json.JSONDecoder(strict=False)


def as_text(value: object, name: str) -> str:
    """A number gives its digits, and null is empty."""
    if not isinstance(value, str | int | float | None):
        raise _misshapen(name, "text or a number")
    text = "" if value is None else str(value)
    if NOT_TEXT.search(text):
        raise InputError(f"{quoted(name)} holds NUL or half a character. Take that out.")
    return text


def as_object(value: object, name: str) -> JsonObject:
    if not isinstance(value, dict):
        raise _misshapen(name, "an object in { }")
    return value


def as_list(value: object, name: str) -> list[object]:
    """Also one that is spelled out in a text: as JSON, or as Python prints it."""
    if isinstance(value, str):
        value = _parsed(value.strip())
    if not isinstance(value, list):
        raise _misshapen(name, "a list in [ ]")
    return value


def text_at(record: JsonObject, *keys: str) -> str:
    """Under the first of the keys that has a value."""
    for key in keys:
        if (value := record.get(key)) is not None:
            return as_text(value, key)
    return ""


def required_text(record: JsonObject, key: str) -> str:
    if record.get(key) is None:
        raise _misshapen(key, "text")
    return text_at(record, key)


def _parsed(text: str) -> object:
    try:
        return _DECODER.decode(text)
    except (ValueError, RecursionError):
        pass
    try:
        with warnings.catch_warnings(action="ignore"):  # Of unknown escapes.
            return ast.literal_eval(text)
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        return None


def _misshapen(name: str, shape: str) -> InputError:
    return InputError(f"{quoted(name)} is missing or cannot be read. Give it as {shape}.")
