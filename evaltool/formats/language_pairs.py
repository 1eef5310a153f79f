"""Picks one language pair from a file that may hold several."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from evaltool.errors import InputError, first_of, quoted
from evaltool.formats.languages import Language, parse_language, subtags, variety
from evaltool.formats.languages import is_language as is_language
from evaltool.text.normalize import normalize_name

ALL_PAIRS = "all"  # In place of a pair, for whoever wants them mixed.

_MOST_NAMED = 40
_BETWEEN_LANGUAGES = re.compile(r"\s*(?:-+>|--+|[→>:/–]|\sto\s|\s-\s)\s*")
_BARE_CODE = re.compile("[a-z]{2,3}")
_WITH_SCRIPT = re.compile("[a-z]{2,3}[-_][A-Z][a-z]{3}(?:[-_][A-Z]{2})?")
_CODE = r"[a-z]{2,3}(?:_[A-Za-z0-9]{2,4}){0,2}"
_IN_DOCUMENT_ID = re.compile(
    rf"\A({_CODE})-({_CODE})_#_"  # WMT25
    rf"|\A[^#]*_###_[^#]*_###_({_CODE})_###_({_CODE})_###_"  # WMT26, after the set and the domain
    rf"|:({_CODE})-({_CODE})\Z"  # Marot
)
_NO_LANGUAGE = Language()
_Varieties = tuple[Language, Language]
_Item = TypeVar("_Item")


class LanguagePair(NamedTuple):
    """As the file spells it. A language that it does not name is empty."""

    source: str = ""
    target: str = ""

    def __str__(self) -> str:
        return "-".join(language.replace("-", "_") for language in self if language)


@lru_cache(maxsize=1000)
def parse_pair(text: str) -> LanguagePair:
    """Such as en-de, en-de_DE, en-US-de-DE or English to German. One language is the target."""
    text = normalize_name(text)
    if _WITH_SCRIPT.fullmatch(text):
        return LanguagePair("", text)
    for languages in (_BETWEEN_LANGUAGES.split(text), text.split("-")):
        if len(languages) == 2:
            return LanguagePair(*languages)
    tags = subtags(text)
    if len(tags) < 2:
        return LanguagePair("", text)
    # The target starts with what is written like a language: en-pt-BR, but pt-BR-en.
    starts = [at for at, tag in enumerate(tags) if at and _BARE_CODE.fullmatch(tag)]
    if len(starts) == 1:
        split = starts[0]
    else:
        split = 1 if len(tags) == 3 and tags[1].islower() else (len(tags) + 1) // 2
    return LanguagePair("-".join(tags[:split]), "-".join(tags[split:]))


def pair_in_document_id(document: str) -> LanguagePair:
    match = _IN_DOCUMENT_ID.search(document.strip())
    return LanguagePair(*filter(None, match.groups())) if match else LanguagePair()


def of_one_pair(
    items: Iterable[_Item], pair_of: Callable[[_Item], LanguagePair], wanted: str, file: str
) -> list[_Item]:
    """The items of the wanted pair, and those that name none. Unasked, there must be only one."""
    paired = [(item, pair_of(item)) for item in items]
    kept = _kept(list(dict.fromkeys(pair for _, pair in paired)), wanted.strip(), file)
    return [item for item, pair in paired if pair in kept]


def shared_pair(pairs: Iterable[LanguagePair]) -> LanguagePair:
    """Empty if they differ."""
    distinct = _distinct(list(dict.fromkeys(pairs)))
    return distinct[0] if len(distinct) == 1 else LanguagePair()


def _kept(pairs: Sequence[LanguagePair], wanted: str, file: str) -> set[LanguagePair]:
    named = _distinct(pairs)
    if not named or wanted.lower() == ALL_PAIRS or (len(named) == 1 and not wanted):
        return set(pairs)
    fitting = _fitting(pairs, wanted) if wanted else named
    if not fitting:
        message = f"It has no language pair {quoted(wanted)}. Choose from: {_listed(named)}."
        raise InputError(message, file)
    if len(fitting) > 1:
        raise InputError(
            f"It holds several language pairs: {_listed(fitting)}. Name the one to read "
            f"(--language-pair {str(fitting[0])[:40]}).",
            file,
        )
    chosen = _varieties(fitting[0])
    same = (chosen, *_halves(*chosen))
    return {pair for pair in pairs if not any(pair) or _varieties(pair) in same}


def _distinct(pairs: Sequence[LanguagePair]) -> list[LanguagePair]:
    """Half a pair, as sources have it, is none of its own beside a whole one that it fits."""
    named = [pair for pair in pairs if any(pair)]
    if len(named) < 2:  # Most files, which so need no table of languages.
        return named
    first = {_varieties(pair): pair for pair in reversed(named)}
    halves = {half for key in first if _NO_LANGUAGE not in key for half in _halves(*key)}
    return sorted((first[key] for key in first.keys() - halves), key=_spelling)


def _fitting(pairs: Sequence[LanguagePair], wanted: str) -> list[LanguagePair]:
    """The pair that is just the wanted one, or else all that it may mean."""
    sought = parse_pair(wanted)
    exact = {
        _varieties(pair)
        for pair in pairs
        if _spelling(pair) == subtags(wanted.casefold())
        or list(map(parse_language, pair)) == list(map(parse_language, sought))
    }
    named = _distinct(pairs)
    return [pair for pair in named if _varieties(pair) in exact] or [
        pair
        for pair in named
        if all(not own or is_language(own, other) for own, other in zip(pair, sought, strict=True))
    ]


def _spelling(pair: LanguagePair) -> list[str]:
    return subtags(str(pair).casefold())


def _varieties(pair: LanguagePair) -> _Varieties:
    return variety(pair.source), variety(pair.target)


def _halves(source: Language, target: Language) -> list[_Varieties]:
    return [(source, _NO_LANGUAGE), (_NO_LANGUAGE, target)]


def _listed(pairs: Sequence[LanguagePair]) -> str:
    return first_of([normalize_name(str(pair))[:40] for pair in pairs], _MOST_NAMED)
