"""What each element of the database format may hold, and how to get at it."""

import re
from collections.abc import Callable
from typing import TypeVar

from lxml import etree

from evaltool.errors import InputError, quoted
from evaltool.formats.xml.parsing import Element
from evaltool.records import ASKED_FIELDS

FORMAT_VERSION = 3

_SETTINGS = ("description", "guidelines", "scale", "categories", "panel")
_CHILDREN = {
    "database": (*_SETTINGS, "source", "testset", "run", "task"),
    "panel": ("evaluator",),
    "scale": ("grade",),
    "categories": ("category",),
    "source": ("s_sent", "ielist", "targets"),
    "ielist": ("iedef",),
    "targets": ("tgt",),
    "tgt": ("t_sent", "reference", "eval", "ie", "replaced"),
    "replaced": (*ASKED_FIELDS, "verdict"),
    "eval": ASKED_FIELDS,
    **dict.fromkeys(ASKED_FIELDS, ("span",)),
    "testset": ("line",),
    "run": ("sent", "outside"),
    "outside": ("score",),
    "score": ("error",),
    "task": ("member", "deleted-run", "plan", "anchor"),
    "deleted-run": ("pair", "outside"),
    "pair": ("s_sent", "t_sent"),
    "plan": ("planned", "exit"),
}
_HOLDS_TEXT = {"description", "guidelines", "grade", "category", "s_sent", "iedef", "t_sent"}
_EMPTY = {"reference", "span", "ie", "line", "sent", "error"}
_EMPTY |= {"evaluator", "verdict", "member", "planned", "exit", "anchor"}
_OF_JUDGEMENT = {"val", "evaluator", "time", "seconds", "origin", "comment"}
_ATTRIBUTES = {
    "database": {
        *("format", "tokenizer", "source-lang", "target-lang", "protocol", "suggests"),
        *("shows-candidates", "evaluators-wanted", "repeat-percent"),
    },
    "evaluator": {"name"},
    "grade": {"val"},
    "source": {"id"},
    "iedef": {"id"},
    "tgt": {"id"},
    "reference": {"name", "occurrence"},
    "eval": _OF_JUDGEMENT,
    "replaced": _OF_JUDGEMENT,
    "verdict": {"id", "val"},
    "span": {"side", "start", "end", "severity", "category"},
    "ie": {"id", "val"},
    "testset": {"name"},
    "line": {"source", "doc", "seg"},
    "run": {"name", "created", "lost-rows"},
    "sent": {"tgt", "doc", "seg"},
    "outside": {"metric", "lower-is-better"},
    "score": {"val"},
    "error": {"start", "end", "severity", "category", "confidence"},
    "task": {"name", "best", "precision", "budget", "document-order", "calibrates", "open", "seed"},
    "member": {"run"},
    "deleted-run": {"created"},
    "pair": {"doc", "seg"},
    "plan": {"method", "until_clear"},
    "planned": {
        *("run", "position", "turn", "stratum", "prediction", "spread", "covariates"),
        *("way", "gap", "skipped"),
    },
    "exit": {"run", "turn"},
    "anchor": {"evaluator", "tgt"},
}
_NONE: frozenset[str] = frozenset()
_FILLER = re.compile(r"[\s.…]*")  # The paper's example has lines of dots.

T = TypeVar("T")


class ElementError(Exception):
    """A fault whose line is yet to be looked up."""

    def __init__(self, element: Element, message: str) -> None:
        super().__init__(message)
        self.element, self.message = element, message


class Node:
    """An element whose content is either read or reported, never dropped."""

    __slots__ = ("_ignored", "attributes", "element", "tag")

    def __init__(self, element: Element, tag: str, ignored: dict[str, None]) -> None:
        """Unknown attributes are added to `ignored`."""
        self.element, self.tag, self._ignored = element, tag, ignored
        pairs = element.items()
        self.attributes: dict[str, str] = dict(pairs) if pairs else {}  # type: ignore[arg-type]
        if pairs and not self.attributes.keys() <= _ATTRIBUTES.get(self.tag, _NONE):
            self._sort_out_attributes()

    def error(self, message: str) -> ElementError:
        return ElementError(self.element, message)

    def children(self) -> list["Node"]:
        self.check_no_text(self.element.text, self.element)
        return [node for element in self.element if (node := self.child(element))]

    def child(self, element: Element) -> "Node | None":
        """None for a processing instruction."""
        if (tail := element.tail) and tail != "\n":
            self.check_no_text(tail, element)
        tag = element.tag
        if tag not in _CHILDREN.get(self.tag, ()):
            if isinstance(element, etree._ProcessingInstruction):
                return None
            raise self._misplaced(element)
        node = Node(element, tag, self._ignored)
        if tag in _EMPTY and (element.text or len(element)):
            node.children()  # None is allowed, so this reports what is there.
        return node

    def known_child(self, element: Element) -> "Node":
        """For one whose tag has been seen."""
        node = self.child(element)
        assert node
        return node

    def check_no_text(self, text: str | None, near: Element) -> None:
        if text and text != "\n" and not _FILLER.fullmatch(text):
            place = near if isinstance(near.tag, str) else self.element
            message = f"<{self.tag}> cannot hold the text {quoted(text.strip())}."
            raise ElementError(place, f"{message} Move it into its own element, or remove it.")

    def text(self, parse: Callable[[str], T]) -> T:
        text = self.element.text or ""
        if len(self.element):
            text += "".join(self._inline(part) + (part.tail or "") for part in self.element)
        try:
            return parse(text)
        except InputError as error:
            raise self.error(error.message) from None

    def get(self, name: str, parse: Callable[[str], T], default: str = "") -> T:
        try:
            return parse(self.attributes.get(name) or default)
        except InputError as error:
            raise self.error(f"<{self.tag} {name}>: {error.message}") from None

    def optional(self, name: str, parse: Callable[[str], T]) -> T | None:
        return self.get(name, parse) if self.attributes.get(name) else None

    def require(self, name: str, parse: Callable[[str], T]) -> T:
        value = self.optional(name, parse)
        if value is None or value == "":
            raise self.error(f'<{self.tag}> has no {name}. Add {name}="…" with a value.')
        return value

    def _inline(self, part: Element) -> str:
        if not isinstance(part, etree._ProcessingInstruction):
            raise self._misplaced(part)
        if part.target != "char":
            return ""
        digits = (part.text or "").strip()
        code = int(digits) if re.fullmatch("[0-9]{1,7}", digits) else 0
        if not 0 < code <= 0x10FFFF or 0xD800 <= code <= 0xDFFF:
            raise self.error(
                f"{quoted(digits)} in <?char?> is not a usable character. "
                "Give a decimal code point other than NUL or a surrogate."
            )
        return chr(code)

    def _misplaced(self, element: Element) -> ElementError:
        allowed = ", ".join(f"<{tag}>" for tag in _CHILDREN.get(self.tag, ()))
        cure = f"Use one of {allowed}, or remove it." if allowed else "Remove it."
        if self.tag in _HOLDS_TEXT:
            cure = "If it is part of the text, write < as &lt;."
        return ElementError(element, f"<{self.tag}> cannot hold <{element.tag[:60]}>. {cure}")

    def _sort_out_attributes(self) -> None:
        lowered = {name.lower(): value for name, value in self.attributes.items()}
        if len(lowered) < len(self.attributes):
            raise self.error(f"<{self.tag}> has an attribute twice. Remove one.")
        self.attributes = lowered
        for name in lowered:
            if name not in _ATTRIBUTES.get(self.tag, _NONE) and "xmlschema-instance}" not in name:
                self._ignored[f"<{self.tag} {name[:60]}>"] = None
