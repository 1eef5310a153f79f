"""Filters and tags that every template can use."""

from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

register = template.Library()


@register.filter
def number(value: float | None, digits: int = 1) -> str:
    if value is None or value == "":  # type: ignore[comparison-overlap]
        return "–"
    # Adding zero turns -0.0 into 0.0.
    return f"{round(value, digits) + 0:,.{digits}f}".replace("-", "−")


@register.filter
def short(value: float) -> str:
    """A score with no needless decimals: 7, but 7.5."""
    return f"{round(value, 1):g}"


@register.simple_tag
def score(value: float | None) -> SafeString:
    """The mean of real judgements, never an estimate."""
    if value is None:
        return SafeString("–")
    return format_html('<span class="score">{}</span>', short(value))


@register.simple_tag
def sentence(text: str, language: str) -> SafeString:
    if not text:
        return format_html('<span class="muted">{}</span>', "(empty)")
    return format_html('<span class="text" lang="{}" dir="auto">{}</span>', language, text)


@register.simple_tag(takes_context=True)
def current(context: Any, *url_names: str) -> SafeString:
    """Marks the link to the page that is shown."""
    match = context["request"].resolver_match
    return SafeString('aria-current="page"' if match and match.url_name in url_names else "")
