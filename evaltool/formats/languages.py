"""When two codes name the same language, as de, deu, deu_Latn and de_DE do."""

import re
from functools import lru_cache
from typing import NamedTuple

_BETWEEN_SUBTAGS = re.compile(r"[-_\s]+")
_CODE = re.compile("[a-z]{2,3}")
_SCRIPT = re.compile("[a-z]{4}")
_REGION = re.compile("[a-z]{2}|[0-9]{3}")
_SAME_SCRIPT = {"hang": "kore"}  # FLORES and WMT26 name Korean's script by its alphabet.


class Language(NamedTuple):
    """In lower case. What the name leaves open is empty."""

    code: str = ""
    script: str = ""
    region: str = ""
    rest: tuple[str, ...] = ()


def subtags(name: str) -> list[str]:
    return [each for each in _BETWEEN_SUBTAGS.split(name) if each]


@lru_cache(maxsize=1000)
def parse_language(name: str) -> Language:
    """With the usual code in place of any other. A name such as German stays as it is."""
    code, *rest = subtags(name.casefold()) or [""]
    if not _CODE.fullmatch(code):
        return Language(code, rest=tuple(rest))
    import langcodes

    usual = langcodes.Language.get(code).prefer_macrolanguage()
    script = next(filter(_SCRIPT.fullmatch, rest), (usual.script or "").lower())
    region = next(filter(_REGION.fullmatch, rest), (usual.territory or "").lower())
    others = tuple(each for each in rest if each not in (script, region))
    return Language(usual.language or code, _SAME_SCRIPT.get(script, script), region, others)


def variety(name: str) -> Language:
    """Equal for de and deu_Latn. A region counts, since a file with pt and pt_BR means two."""
    language = parse_language(name)
    return language._replace(script=_completed(language).script)


def is_language(found: str, wanted: str) -> bool:
    """de_CH is German, and de is that of Germany, but de is not Swiss German."""
    own, sought = _completed(parse_language(found)), parse_language(wanted)
    return (
        sought.code in ("", own.code)
        and sought.script in ("", own.script)
        and sought.region in ("", own.region)
        and sought.rest == own.rest[: len(sought.rest)]
    )


def may_be_same(one: str, other: str) -> bool:
    return one == other or is_language(one, other) or is_language(other, one)


@lru_cache(maxsize=1000)
def _completed(language: Language) -> Language:
    """With the script and the region that are most likely, where it names none."""
    if not _CODE.fullmatch(language.code):
        return language
    import langcodes

    likely = langcodes.Language.make(
        language.code,
        script=language.script.title() or None,
        territory=language.region.upper() or None,
    ).maximize()
    return language._replace(
        script=(likely.script or "").lower(), region=(likely.territory or "").lower()
    )
