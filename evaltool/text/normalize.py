"""When two sentences are the same."""

import unicodedata


def normalize(text: str) -> str:
    """NFC, trimmed, with each run of white space as one space."""
    return " ".join(unicodedata.normalize("NFC", text).split())


def normalize_name(text: str) -> str:
    """A name or an id: one line, without characters that XML or PostgreSQL cannot hold."""
    if text.isprintable():
        return normalize(text)
    return normalize("".join(" " if _is_unstorable(c) else c for c in text))


def normalize_prose(text: str) -> str:
    """A comment or a guideline: like a name, but it keeps its line breaks."""
    return "\n".join(normalize_name(line) for line in text.splitlines()).strip()


def _is_unstorable(character: str) -> bool:
    return unicodedata.category(character) in ("Cc", "Cs") or character in "\ufffe\uffff"
