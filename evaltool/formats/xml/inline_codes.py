"""A segment of TMX or XLIFF as plain text: each inline code gives way to what it stands for."""

import re

from evaltool.formats.encoding.entities import without_entities
from evaltool.formats.xml.parsing import Element

_ALONE = {"ph", "x", "ut"}
_PAIRED = {"bpt", "ept", "it", "bx", "ex", "sc", "ec"}
_UNITS = ("{*}unit", "{*}trans-unit", "{*}tu")
_BREAK_KINDS = {"lb", "pb", "cb", "x-lb", "x-br", "x-tab", "xlf:lb", "xlf:pb"}
_STYLE_KINDS = {"bold", "italic", "underlined", "link", "xlf:b", "xlf:i", "xlf:u"}
# Those of HTML, of RTF, and of a program's strings.
_BREAK = re.compile(
    r"</?(?:\w+:)?(?:br|hr|tab|p|div|li|[ou]l|t[dhr]|h[1-6])(?![\w-])[^<>]*>"
    r"|\\(?:par|line|tab|[nrt])(?![a-z])",
    re.I,
)
_OBJECT = re.compile(r"<(?:img|input)\b|<(?!wbr)[^<>]*/>", re.I)
_MARKUP = re.compile(r"</?[A-Za-z][^<>]*>|<!--.*?-->|\A\s*\{?\\[a-z*].*|\A\s*\}+\s*\Z", re.S)
_MEMOQ = re.compile(r'<mq:(?:ch|rxt)\b[^<>]*\bval="([^"]*)"[^<>]*>')
_NAME = re.compile(r"[A-Z][A-Z0-9_]+")  # Such as Angular's INTERPOLATION.
# Something of unknown content. It parts two words, but not a word from its punctuation.
_GAP = "\0"
_NO_SPACES = "\u3000-\u30ff\u3400-\u9fff"  # Chinese and Japanese.
_GAP_BETWEEN_WORDS = re.compile(
    rf"(?<=[\w.,;:!?)\]}}%])(?<![{_NO_SPACES}])\0+(?=[\w(\[{{%])(?![{_NO_SPACES}])"
)


def plain_text(segment: Element, unknown: list[Element]) -> str:
    """If a code in it does not say what it stands for, its unit is added to `unknown`."""
    text = _content(segment)
    if _GAP not in text:
        return text
    unknown.append(_unit_of(segment))
    return _GAP_BETWEEN_WORDS.sub(" ", text).replace(_GAP, "")


def tag_of(element: Element) -> str:
    """Empty for a processing instruction."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def _content(element: Element) -> str:
    return (element.text or "") + "".join(_inline(each) + (each.tail or "") for each in element)


def _inline(element: Element) -> str:
    tag = tag_of(element)
    if tag == "cp":
        return _character(element)
    if tag in _ALONE:
        return _placeholder(element)
    if tag in _PAIRED:
        return _formatting(element)
    if tag == "pc":
        return _formatting(element, "Start") + _content(element) + _formatting(element, "End")
    is_deleted = element.get("mtype") == "x-sdl-deleted"  # A tracked change in Trados.
    return "" if not tag or tag == "sub" or is_deleted else _content(element)


def _placeholder(code: Element) -> str:
    """The original's own text if that is a character or a variable, or else its stand-in."""
    code = _described(code)
    original, equivalent, shown = _original(code), _equivalent(code), code.get("disp", "")
    if len(original) == 1 and equivalent == "" and not original.isspace():
        return ""  # Such as the & before a menu's hot key.
    kinds = _kinds(code)
    equivalent = equivalent or ""
    forms = [
        original,
        *((shown, equivalent) if _NAME.fullmatch(equivalent) else (equivalent, shown)),
    ]
    if kinds & _BREAK_KINDS:
        return " "
    for form in filter(None, forms):
        if text := _without_markup(form):
            return text
        if not _OBJECT.search(form) and not (form is original and equivalent):
            return ""  # Mere formatting.
    return "" if kinds & _STYLE_KINDS else _GAP


def _formatting(code: Element, side: str = "") -> str:
    """One end of a pair is no text, unless it ends a line or names its text."""
    equivalent = _equivalent(code, side) or ""
    if not _NAME.fullmatch(equivalent) and (text := _without_markup(equivalent)):
        return text
    forms = (_original(code, side), code.get(f"disp{side}", ""))
    is_break = any(form.isspace() or _BREAK.search(form) for form in forms)
    return " " if is_break or _kinds(code) & _BREAK_KINDS else ""


def _described(code: Element) -> Element:
    """A target's code, or a copy, may leave its description to the code in the source."""
    if code.text or not {"id", "copyOf"}.issuperset(code.keys()):
        return code
    own = code.get("copyOf") or code.get("id")
    alike = (each for each in _unit_of(code).iter(code.tag) if own and each.get("id") == own)
    return next((each for each in alike if each.text or len(each.keys()) > 1), code)


def _original(code: Element, side: str = "") -> str:
    """XLIFF 2 keeps it in the unit's originalData, and the others in the code."""
    if reference := code.get(f"dataRef{side}"):
        data = _unit_of(code).iterfind("{*}originaldata/{*}data")  # Tags come in lower case.
        return next((_content(each) for each in data if each.get("id") == reference), "")
    return "" if side else _content(code)


def _equivalent(code: Element, side: str = "") -> str | None:
    return code.get(f"equiv{side}", code.get("equiv-text"))


def _kinds(code: Element) -> set[str]:
    return {code.get(name, "").lower() for name in ("ctype", "type", "subType")}


def _without_markup(text: str) -> str:
    if text:
        text = _MEMOQ.sub(lambda code: without_entities(code[1]), text)
        text = without_entities(_MARKUP.sub("", _BREAK.sub(" ", text)))
    return text


def _character(element: Element) -> str:
    """One that XML cannot hold."""
    digits = element.get("hex", "").strip()
    code = int(digits, 16) if re.fullmatch("[0-9a-fA-F]{1,6}", digits) else 0
    is_text = 0 < code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF and code not in (0xFFFE, 0xFFFF)
    return chr(code) if is_text else _GAP


def _unit_of(element: Element) -> Element:
    return next(element.iterancestors(*_UNITS), element)
