"""HTML's entities in text that is no HTML document."""

import html
import re
from html.entities import html5

_ENTITY = re.compile(r"&(?:#[0-9]{1,8}|#[xX][0-9a-fA-F]{1,8}|(?P<name>\w{1,32}));")


def without_entities(text: str) -> str:
    """Unlike `html.unescape`, this leaves "&copy=1" in an address alone."""
    return _ENTITY.sub(_meaning, text) if "&" in text else text


def _meaning(entity: re.Match[str]) -> str:
    if entity["name"]:
        return html5.get(f"{entity['name']};", entity[0])
    return html.unescape(entity[0])
