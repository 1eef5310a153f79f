"""Keeps a page that was left open from reverting what somebody else has saved meanwhile.

A form's hidden field `shown` has a fingerprint of what was stored when the page was made. A post
without it saves all that it has.
"""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.http import HttpRequest, QueryDict

from evaltool.errors import quoted
from evaltool.models import Database
from evaltool.services.storage.revisions import locked


@contextmanager
def editing(request: HttpRequest, database: Database) -> Iterator[None]:
    """For a post, nobody else changes the database between comparing and saving."""
    if request.method != "POST":
        yield
        return
    with locked(database):
        database.refresh_from_db()
        yield


def fingerprint(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]


def is_overtaken(request: HttpRequest, stored: object, given: object) -> bool:
    """For a form with one value: whether it would replace one that the user has not seen."""
    shown = request.POST.get("shown")
    return bool(shown) and fingerprint(stored) not in (shown, fingerprint(given))


def overtaken(what: str, now: str = "") -> str:
    return (
        f"Not saved: {what} changed since you opened this page{now and f', to {now}'}. "
        "Send it again to replace that with yours."
    )


class EditingForm(forms.Form):
    """Its initial values are the stored ones. A field that the user left alone keeps that value.

    Fields such as `grade-0` and `grade-1` are one setting, and are never mixed.
    """

    @property
    def shown(self) -> str:
        return json.dumps(
            {
                setting: fingerprint(_texts(self.initial, names))
                for setting, names in self._settings().items()
            }
        )

    def full_clean(self) -> None:
        clashing = self._merge() if self.is_bound else []
        super().full_clean()
        for name in clashing:
            text = self._in_words(name)
            self.add_error(name, f"Saved meanwhile: {quoted(text, 2000) if text else 'nothing'}")
        if clashing:
            self.add_error(None, overtaken("what is marked below has"))

    def _merge(self) -> list[str]:
        """Gives the fields that both have changed."""
        shown, clashing = _read(self.data.get("shown", "")), []
        merged = QueryDict(mutable=True)
        merged.update(self.data)
        for setting, names in self._settings().items():
            if not isinstance(seen := shown.get(setting), str):
                continue
            stored, given = _texts(self.initial, names), _texts(self.data, names)
            if fingerprint(given) == seen:
                for name, text in stored.items():
                    merged[name] = text
            elif fingerprint(stored) != seen:
                clashing += [name for name in names if stored[name] != given[name]]
        self.data = merged
        return clashing

    def _settings(self) -> dict[str, list[str]]:
        names = defaultdict(list)
        for name in self.fields:
            names[name.partition("-")[0]].append(name)
        return names

    def _in_words(self, name: str) -> str:
        labels = dict(getattr(self.fields[name], "choices", ()))
        return _text(labels.get(self.initial.get(name), self.initial.get(name)))


def _texts(values: Any, names: list[str]) -> dict[str, str]:
    return {name: _text(values.get(name)) for name in names}


def _text(value: object) -> str:
    """The same before and after the way through a browser."""
    return "" if value is None else "\n".join(str(value).strip().splitlines())


def _read(shown: str) -> dict[str, object]:
    try:
        found = json.loads(shown)
    except (ValueError, RecursionError):
        return {}
    return found if isinstance(found, dict) else {}
