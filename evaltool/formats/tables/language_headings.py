"""Headings that name a language: en, translation.en, sentence_eng_Latn or English."""

import re
from collections.abc import Iterable

from evaltool.formats.tables.headings import is_counter, role_of

_NAMES = (
    "af afrikaans, am amharic, ar arabic, bg bulgarian, bn bengali, ca catalan, cs czech, "
    "cy welsh, da danish, de german deutsch, el greek, en english englisch, es spanish español, "
    "et estonian, eu basque, fa persian, fi finnish, fr french français, ga irish, gu gujarati, "
    "ha hausa, he hebrew, hi hindi, hr croatian, hu hungarian, id indonesian, is icelandic, "
    "it italian italiano, ja japanese, kk kazakh, km khmer, ko korean, lt lithuanian, lv latvian, "
    "mr marathi, ms malay, mt maltese, ne nepali, nl dutch, no norwegian, pl polish, "
    "pt portuguese português, ro romanian, ru russian, sk slovak, sl slovenian, sr serbian, "
    "sv swedish, sw swahili, ta tamil, te telugu, th thai, tr turkish, uk ukrainian, ur urdu, "
    "vi vietnamese, yo yoruba, zh chinese, zu zulu"
)
_CODES = {name: code for code, *names in map(str.split, _NAMES.split(",")) for name in names}
_WORD = "(?:translation|sentence|text|source|src|target|tgt|reference|ref)s?"
_AROUND = re.compile(rf"\A(?:.*\.|{_WORD}[-_ ]+\(?)|[-_ ]+{_WORD}\Z|(?: ?\([^()]*)?\)\Z", re.I)
_CODE = re.compile(r"[a-z]{2,3}(?:[-_](?:[a-z]{2}|(?-i:[A-Z][a-z]{3})|latn|[0-9]{3})){0,2}", re.I)
_COMMON = {
    *_CODES.values(),
    *[
        "ara",
        "ben",
        "ces",
        "dan",
        "deu",
        "ell",
        "eng",
        "est",
        "fas",
        "fin",
        "fra",
        "heb",
        "hin",
        "hun",
        "ind",
        "isl",
        "ita",
        "jpn",
        "kor",
    ],
    *["nld", "pol", "por", "ron", "rus", "spa", "swe", "tha", "tur", "ukr", "vie", "zho"],
}


def language_in(heading: str) -> str:
    """What would be the code if the heading names a language, and else nothing."""
    bare = _AROUND.sub("", heading[:80].strip())
    if bare[-3:-2] in ("-", "_") and role_of(bare[:-3]):  # As in mt_de.
        return ""
    return _CODES.get(bare.casefold()) or (bare if _CODE.fullmatch(bare) else "")


def likely_languages(headings: Iterable[str]) -> dict[int, str]:
    """By column. Many a short heading is also the code of some rare language."""
    return {i: code for i, code in _codes(headings).items() if _is_common(code) or len(code) == 2}


def names_two_languages(headings: Iterable[str]) -> bool:
    codes = set(_codes(headings).values())
    return len(codes) > 1 and any(map(_is_common, codes))


def _codes(headings: Iterable[str]) -> dict[int, str]:
    """Unless the user names the language, mt is no Maltese and id no Indonesian."""
    return {
        index: code
        for index, heading in enumerate(headings)
        if (code := language_in(heading)) and not (role_of(heading) or is_counter(heading))
    }


def _is_common(code: str) -> bool:
    return code.casefold() in _COMMON or not code.isalpha()
