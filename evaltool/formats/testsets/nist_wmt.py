"""NIST SGML, NIST XML and WMT XML.

Real files are often not well-formed, so one lenient scanner reads all three. It knows nothing of
DTDs and so loads none.
"""

import html
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from html.entities import html5

from evaltool.errors import InputError, quoted
from evaltool.formats.encoding.decoding import decode, line_at
from evaltool.formats.file_format import FileFormat
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import LanguagePair, of_one_pair
from evaltool.formats.languages import variety
from evaltool.formats.limits import check_name
from evaltool.formats.parts import Part, Role
from evaltool.formats.values import parse_sentence
from evaltool.records import Segment
from evaltool.text.normalize import normalize_name

_SETS = {"srcset": Role.SOURCE, "refset": Role.REFERENCE, "tstset": Role.SYSTEM}
_WMT_SIDES = {"src": Role.SOURCE, "ref": Role.REFERENCE, "hyp": Role.SYSTEM}
_ATTRIBUTES = r"""(?:=\s*+"[^"<]*+"|=\s*+'[^'<]*+'|[^<>])*+"""
_TOKEN = re.compile(
    rf"<!--.*?(?:-->|\Z)|(?P<entity><!ENTITY)|<(?P<end>/?)\s*+(?P<tag>[a-z][\w.:-]*+)"
    rf"(?P<attributes>{_ATTRIBUTES})>",
    re.I | re.S,
)
_ATTRIBUTE = re.compile(
    r"""([\w.:-]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|[“”„]([^“”]*+)[“”]|(\S*+)))?"""
)
_CDATA = r"<!\[CDATA\[(?P<cdata>.{0,100000}?)]]>"
_COMMENT = r"<!--(?:(?!<!--).)*?-->"
_SEGMENT_END = re.compile(r"(?P<end></\s*+seg\s*+>)|(?P<literal><!\[CDATA\[)|<seg\s++id\b", re.I)
_ESCAPE = re.compile(
    r"&(?:#(?P<decimal>[0-9]{1,8})|#[xX](?P<hex>[0-9a-fA-F]{1,8})|(?P<name>\w{1,32}));"
    rf"|{_CDATA}|{_COMMENT}",
    re.S,
)
_NO_LANGUAGE = {"any", "unknown", "xx"}
_TEST_SET_TAGS = {*_SETS, "mteval"}
_COMMON_TAGS = {"dataset", "doc"}
_SEGMENT_OR_PROLOGUE = re.compile(r"<seg\s+id\b|</seg>|\A\s*<\?xml\s", re.I)

_Attributes = dict[str, str]


@dataclass(frozen=True)
class _Side:
    """Whose segments are being read."""

    role: Role
    name: str
    set_number: int
    set_id: str
    source_language: str
    target_language: str
    is_wmt: bool


@dataclass
class _Content:
    segments: list[Segment] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)  # Segments so far, by document.


def read_markup(
    file: InputFile, notes: list[str], role: Role | None = None, language_pair: str = ""
) -> list[Part]:
    """`role` is that of documents that stand in no set."""
    parts = _Scanner(decode(file, notes), file.name, role).read(notes)
    targets = [part for part in parts if part.role is not Role.SOURCE]
    if not language_pair.strip():
        if len({variety(part.target_language) for part in targets if part.target_language}) < 2:
            return parts
        if role is None:  # Each pair has its own references and runs.
            pairs = ", ".join(dict.fromkeys(str(_pair(part)) for part in targets))
            notes.append(
                f"{file.name}: It holds several language pairs, and all were read: {pairs}. "
                "To read one, name it (--language-pair)."
            )
            return parts
    kept = of_one_pair(targets or parts, _pair, language_pair, file.name)
    keys = {key for part in kept for key in part.keys}
    sources = [part for part in parts if targets and part.role is Role.SOURCE]
    return [part for part in sources if not keys.isdisjoint(part.keys)] + kept


def _pair(part: Part) -> LanguagePair:
    return LanguagePair(part.source_language, part.target_language)


def _recognizes(start: FileStart) -> bool:
    if start.first_tag in _COMMON_TAGS:
        # Systems that translate whole documents write tags such as <doc> into plain text.
        return start.first_tag_has_attribute or bool(_SEGMENT_OR_PROLOGUE.search(start.text))
    return start.first_tag in _TEST_SET_TAGS


class _Scanner:
    def __init__(self, text: str, file: str, role: Role | None) -> None:
        self._text, self._file, self._default_role = text, file, role
        self._contents: dict[_Side, _Content] = {}
        self._open: dict[str, _Attributes] = {}  # By "set", "doc", "side" and "supplemental".
        self._sets = 0
        self._source_language = ""  # Of the last <src>.
        self._current: _Content | None = None

    def read(self, notes: list[str]) -> list[Part]:
        position = 0
        while token := _TOKEN.search(self._text, position):
            try:
                position = self._read_token(token)
            except InputError as error:
                line = line_at(self._text, token.start())
                raise InputError(error.message, self._file, line) from None
        if "doc" in self._open:
            message = "The file ends inside a document. Check that it is complete."
            raise InputError(message, self._file, line_at(self._text, len(self._text.rstrip())))
        if not self._contents:
            message = "There is no <seg> in this file. Check that it is complete."
            raise InputError(message, self._file)
        if "set" in self._open:
            notes.append(f"{self._file}: The last set has no end tag. The file may be cut short.")
        return [self._part(side, content) for side, content in self._contents.items()]

    def _read_token(self, token: re.Match[str]) -> int:
        """Returns where to go on."""
        if token["entity"]:
            raise InputError(
                "Entity declarations are not read. Remove them and write out their text."
            )
        tag = (token["tag"] or "").lower()
        if tag == "seg":
            return self._read_segment(token)
        if level := _level(tag):
            self._current = None
            if token["end"] or token["attributes"].endswith("/"):
                self._close(level)
            else:
                self._enter(level, _attributes(token["attributes"]) | {"": tag})
        return token.end()

    def _enter(self, level: str, attributes: _Attributes) -> None:
        self._close(level)
        self._open[level] = attributes
        self._sets += level == "set"
        if attributes[""] == "src" and "supplemental" not in self._open:
            self._source_language = _language(attributes, "lang", "language")

    def _close(self, level: str) -> None:
        inside = {"set": ("doc", "side", "supplemental"), "doc": ("side", "supplemental")}
        for each in (level, *inside.get(level, ())):
            self._open.pop(each, None)

    def _read_segment(self, token: re.Match[str]) -> int:
        if token["end"]:
            raise InputError('This </seg> has no start tag. Begin the segment with <seg id="…">.')
        attributes, text, end = token["attributes"], "", token.end()
        if not attributes.endswith("/"):
            closing = self._end_tag(end)
            text, end = self._text[end : closing.start()], closing.end()
        if "supplemental" not in self._open:
            self._add(_attributes(attributes.removesuffix("/")).get("id", ""), text)
        return end

    def _end_tag(self, position: int) -> re.Match[str]:
        while (found := _SEGMENT_END.search(self._text, position)) and found["literal"]:
            position = self._text.find("]]>", found.end())
            if position < 0:
                raise InputError("A CDATA section in this segment does not end. Add ]]>.")
        if not found or not found["end"]:
            raise InputError("This segment has no </seg>. Add it, or check that the file is whole.")
        return found

    def _add(self, segment_id: str, text: str) -> None:
        if self._current is None:
            self._current = self._contents.setdefault(self._side(), _Content())
        document = _first(self._open.get("doc", {}), "docid", "id")
        self._current.counts[document] += 1
        segment_id = check_name(segment_id) or str(self._current.counts[document])
        self._current.segments.append(Segment("", document, segment_id))
        self._current.texts.append(parse_sentence(_unescaped(text)))

    def _side(self) -> _Side:
        group, document = self._open.get("set", {}), self._open.get("doc", {})
        side = _Side(
            _SETS.get(group.get("", "")) or self._default_role or _role_of_bare(document),
            _first(group, "refid") or _first(document, "sysid") or _first(group, "sysid"),
            self._sets,
            _first(group, "setid", "id"),
            _language(group, "srclang"),
            _language(group, "trglang", "tgtlang"),
            is_wmt=False,
        )
        if wmt := self._open.get("side"):
            side = self._wmt_side(side, wmt)
        elif group.get("") == "dataset":
            raise InputError("This segment is in no <src>, <ref> or <hyp>. Put it into one.")
        elif group.get("") == "tstset" and document.get("sysid") in (None, "", "ref"):
            # Scripts that wrap an output in its source's markup leave sysid="ref" behind.
            side = replace(side, name=_first(group, "sysid") or side.name)
        return replace(side, name="") if side.role is Role.SOURCE else side

    def _wmt_side(self, side: _Side, attributes: _Attributes) -> _Side:
        role = _WMT_SIDES[attributes[""]]
        name = _first(attributes, "system" if role is Role.SYSTEM else "translator")
        target = "" if role is Role.SOURCE else _language(attributes, "lang", "language")
        return _Side(role, name, side.set_number, side.set_id, self._source_language, target, True)

    def _part(self, side: _Side, content: _Content) -> Part:
        return Part(
            side.role,
            self._file,
            content.texts,
            content.segments,
            side.name,
            side.set_id,
            side.source_language,
            side.target_language,
            may_omit_documents=side.is_wmt,
        )


def _level(tag: str) -> str | None:
    if tag in _SETS or tag == "dataset":
        return "set"
    if tag in _WMT_SIDES:
        return "side"
    return tag if tag in ("doc", "supplemental") else None


def _role_of_bare(document: _Attributes) -> Role:
    name = document.get("sysid", "").lower()
    if name in ("", "src", "source"):
        return Role.SOURCE
    return Role.REFERENCE if name.startswith("ref") else Role.SYSTEM


def _attributes(text: str) -> _Attributes:
    """Of an attribute that is given twice, the first counts."""
    attributes: _Attributes = {}
    for name, *values in _ATTRIBUTE.findall(text):
        attributes.setdefault(name.lower(), normalize_name(_unescaped("".join(values))))
    return attributes


def _first(attributes: _Attributes, *names: str) -> str:
    return check_name(next(filter(None, map(attributes.get, names)), ""))


def _language(attributes: _Attributes, *names: str) -> str:
    language = _first(attributes, *names)
    return "" if language.lower() in _NO_LANGUAGE else language


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(_meaning, text) if "&" in text or "<!" in text else text


def _meaning(escape: re.Match[str]) -> str:
    """Unlike `html.unescape`, this leaves "&copy=1" in an address alone."""
    if escape[0].startswith("<"):
        return escape["cdata"] or ""
    if escape["name"]:
        return html5.get(f"{escape['name']};", escape[0])
    code = int(escape["decimal"]) if escape["decimal"] else int(escape["hex"], 16)
    if not 0 < code <= 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        raise InputError(f"{quoted(escape[0])} stands for no character. Write the character out.")
    # Text taken from web pages numbers these characters as Windows-1252 does.
    return html.unescape(escape[0]) if 0x80 <= code <= 0x9F else chr(code)


FORMAT = FileFormat(
    name="test-set-markup",
    label="test sets and outputs in NIST or WMT markup",
    recognizes=_recognizes,
    read_parts=read_markup,
)
