"""The sources and targets of TMX, XLIFF 1.2 and XLIFF 2, as plain text."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from evaltool.errors import InputError, counted, quoted
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import LanguagePair, of_one_pair, parse_pair, shared_pair
from evaltool.formats.languages import is_language, parse_language
from evaltool.formats.limits import MAX_NAME_LENGTH
from evaltool.formats.parts import Part, Role
from evaltool.formats.tables.unread_ratings import names_ratings
from evaltool.formats.values import parse_lines
from evaltool.formats.xml.inline_codes import plain_text, tag_of
from evaltool.formats.xml.parsing import Element, XmlDocument
from evaltool.records import Segment
from evaltool.text.normalize import normalize_name

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_UNTRANSLATED = {"new", "needs-translation", "initial"}
_UNFINISHED = {"needs-l10n", "needs-adaptation"}
_LONGEST_NAME = 2  # In words. So much may well be the same in two languages.
_RATINGS = (
    ".//*[local-name() = 'locqualityissue' or @*[starts-with(local-name(), 'locQuality')]]"
    " | .//*[local-name() = 'prop' or local-name() = 'meta'][@type or @prop-type]"
)


class _Unit(NamedTuple):
    pair: LanguagePair
    document: str
    id: str
    source: Element
    target: Element | None


def read_units(
    file: InputFile, notes: list[str], role: Role | None, language_pair: str
) -> list[Part]:
    """The targets are references, unless the file is given as an output."""
    document = XmlDocument(decode(file, notes), file.name)
    root = deque(document.elements(), maxlen=1)[0]
    reader = _Reader(document, file.name, notes)
    every = reader.tmx(root, language_pair) if tag_of(root) == "tmx" else reader.xliff(root)
    units = of_one_pair(every, lambda unit: unit.pair, language_pair, file.name)
    if not units:
        raise InputError("It holds no translation units. Check that it is complete.", file.name)
    if role is None:
        reader.note_ratings(root)
    has_ids = all(unit.id for unit in units)
    segments = [
        Segment("", _fitted(unit.document), _fitted(unit.id) if has_ids else str(number))
        for number, unit in enumerate(units, 1)
    ]
    source, target = map(_fitted, shared_pair(unit.pair for unit in units))

    def part(own: Role, texts: list[str]) -> Part:
        return Part(own, file.name, texts, segments, "", "", source, target, has_own_ids=True)

    sources = reader.texts([unit.source for unit in units])
    parts = [part(Role.SOURCE, sources)]
    # Were an output's targets references when it gives the sources, it would be found perfect.
    if role is not Role.SOURCE and any(unit.target is not None for unit in units):
        reader.note([unit.source for unit in units if unit.target is None], "has no target")
        targets = reader.texts([unit.target for unit in units])
        if role is not Role.SYSTEM and tag_of(root) == "xliff":
            targets = reader.references(units, sources, targets)
        if role is Role.REFERENCE and not any(targets):
            message = "None of its units is translated. Give the file that the translator saved."
            raise InputError(message, file.name)
        parts.append(part(role or Role.REFERENCE, targets))
    reader.note(reader.unknown_codes, "has a placeholder of unknown content, which was left out")
    return parts


class _Reader:
    def __init__(self, document: XmlDocument, file: str, notes: list[str]) -> None:
        self._document, self._file, self._notes = document, file, notes
        self._locked: list[Element] = []
        self.unknown_codes: list[Element] = []  # The units that have one.

    def tmx(self, root: Element, language_pair: str) -> Iterator[_Unit]:
        """A memory has no direction, so the user may name any of its languages as the source."""
        header = root.find("{*}header")
        default = "" if header is None else _attribute(header, "srclang")
        units = [(unit, self._variants(unit)) for unit in root.iter("{*}tu")]
        languages = list(dict.fromkeys(each for _, variants in units for each in variants))
        wanted = parse_pair(language_pair).source
        # If it fits several languages, these make several pairs, of which the user must name one.
        chosen = {each for each in languages if wanted and is_language(each, wanted)}
        if not _among(languages, wanted):
            wanted = ""
        default = default if _among(languages, default) else next(iter(languages), "")
        sourceless = []
        for unit, variants in units:
            own = _attribute(unit, "srclang")
            named = wanted or (own if own.lower() != "*all*" else "") or default
            sources = [each for each in variants if each in chosen]
            sources = sources or _among(list(variants), named)
            if not sources:
                sourceless.append(unit)
            unit_id = _attribute(unit, "tuid")
            for source in sources:
                for target in [each for each in variants if each != source] or [""]:
                    pair = LanguagePair(source, target)
                    yield _Unit(pair, "", unit_id, variants[source], variants.get(target))
        self.note(sourceless, "has no source, and was left out")

    def xliff(self, root: Element) -> Iterator[_Unit]:
        for file in root.iter("{*}file"):
            pair = LanguagePair(
                _attribute(file, "source-language") or _attribute(root, "srclang"),
                _attribute(file, "target-language") or _attribute(root, "trglang"),
            )
            name = _attribute(file, "original") or _attribute(file, "id")
            for unit in file.iter("{*}trans-unit", "{*}unit"):
                if not _is_translatable(unit):
                    self._locked.append(unit)
                    continue
                for unit_id, source, target in self._segments(unit):
                    own = pair.target or ("" if target is None else _language(target))
                    yield _Unit(LanguagePair(pair.source, own), name, unit_id, source, target)

    def texts(self, elements: list[Element | None]) -> list[str]:
        """An element's line is slow to find in a large file, so only an error asks for it."""
        texts = (
            (number, "" if each is None else plain_text(each, self.unknown_codes))
            for number, each in enumerate(elements)
        )
        try:
            return parse_lines(texts, self._file)
        except InputError as error:
            raise self._error(error.message, elements[error.line or 0]) from None

    def references(self, units: list[_Unit], sources: list[str], targets: list[str]) -> list[str]:
        """The targets, blank where nobody has translated them."""
        references, untranslated = [], []
        for unit, source, target in zip(units, sources, targets, strict=True):
            is_left_out = bool(target) and _is_untranslated(unit, source, target)
            references.append("" if is_left_out else target)
            if is_left_out:
                untranslated.append(unit.source)
        self.note(untranslated, "is not translated yet, so its target is no reference")
        self.note(self._locked, 'has translate="no", and was left out')
        return references

    def note(self, elements: list[Element], what: str) -> None:
        if elements:
            message = f"This unit {what} ({counted(len(set(elements)), 'such units')})."
            self._notes.append(str(self._error(message, elements[0])))

    def note_ratings(self, root: Element) -> None:
        found: list[Element] = root.xpath(_RATINGS)  # type: ignore[assignment]
        for element in found:
            name = _attribute(element, "type") or _attribute(element, "prop-type")
            if tag_of(element) not in ("prop", "meta") or names_ratings(name):
                message = (
                    f"{quoted(name or 'locQuality')} looks like a rating, and was not read. "
                    "To import ratings, give them in a table with source, translation and score."
                )
                self._notes.append(str(self._error(message, element)))
                return

    def _variants(self, unit: Element) -> dict[str, Element]:
        """Each language's segment."""
        variants: dict[str, Element] = {}
        for variant in unit.iterfind("{*}tuv"):
            segment = variant.find("{*}seg")
            if segment is None or not _language(variant):
                message = 'A <tuv> needs a language and a text: <tuv xml:lang="de"><seg>…</seg>.'
                raise self._error(message, variant)
            variants.setdefault(_language(variant), segment)
        return variants

    def _segments(self, unit: Element) -> Iterator[tuple[str, Element, Element | None]]:
        """Only direct children count: proposed translations lie deeper."""
        unit_id = _attribute(unit, "id")
        holders = unit.findall("{*}segment") if tag_of(unit) == "unit" else [unit]
        for number, holder in enumerate(holders, 1):
            source = holder.find("{*}source")
            if source is None:
                raise self._error(
                    "This unit has no <source>. Add it, or take the unit out.", holder
                )
            own_id = f"{unit_id}.{number}" if unit_id and len(holders) > 1 else unit_id
            yield own_id, source, holder.find("{*}target")

    def _error(self, message: str, element: Element | None) -> InputError:
        line = None if element is None else self._document.line_of(element)
        return InputError(message, self._file, line)


def _is_untranslated(unit: _Unit, source: str, target: str) -> bool:
    """Tools fill a new target with its source, and not all of them say so in its state."""
    holders = (unit.target, unit.source.getparent())  # Of the state, in XLIFF 1.2 and 2.
    states = (each.get("state", "") for each in holders if each is not None)
    state = next(filter(None, states), "").strip().lower()
    if state in _UNTRANSLATED or source != target:
        return state in _UNTRANSLATED
    if state:
        return state in _UNFINISHED
    codes = {parse_language(each).code for each in unit.pair}
    is_adapted = all(unit.pair) and len(codes) == 1  # Such as from en-US to en-GB.
    return len(source.split()) > _LONGEST_NAME and not is_adapted


def _is_translatable(unit: Element) -> bool:
    said = (_attribute(each, "translate") for each in (unit, *unit.iterancestors()))
    return next(filter(None, said), "").lower() != "no"


def _among(languages: list[str], wanted: str) -> list[str]:
    """The same code if it is there, or else one with more or less detail, as en-US has for en."""
    if not wanted or wanted in languages:
        return [wanted] if wanted else []
    closer = [each for each in languages if is_language(each, wanted)]
    closer.sort(key=lambda each: (parse_language(each) != parse_language(wanted), len(each)))
    return (closer or [each for each in languages if is_language(wanted, each)])[:1]


def _attribute(element: Element, name: str) -> str:
    return next((str(value).strip() for key, value in element.items() if key.lower() == name), "")


def _language(element: Element) -> str:
    return element.get(_XML_LANG, "").strip() or _attribute(element, "lang")


def _fitted(name: str) -> str:
    """Tools use whole paths and sentences as ids."""
    return normalize_name(name[-MAX_NAME_LENGTH:])[-MAX_NAME_LENGTH:]
