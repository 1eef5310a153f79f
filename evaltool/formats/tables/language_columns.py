"""Keeps a table's rows or columns of one language pair, whatever its other columns mean."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from evaltool.errors import quoted
from evaltool.formats.language_pairs import (
    ALL_PAIRS,
    LanguagePair,
    is_language,
    of_one_pair,
    pair_in_document_id,
    parse_pair,
)
from evaltool.formats.options import ReadOptions, UnclearColumns
from evaltool.formats.scales import is_number
from evaltool.formats.tables.columns import column_of
from evaltool.formats.tables.headings import heading_key, role_of
from evaltool.formats.tables.language_headings import language_in, likely_languages
from evaltool.formats.tables.rows import USED, Row, Table, is_sentence

_LANGUAGE = "(?:lang|language|locale)"
_SOURCE = re.compile(rf"(?:src|source){_LANGUAGE}(?:code|id)?|{_LANGUAGE}(?:src|source)|sl")
_TARGET = re.compile(rf"(?:tgt|trg|target){_LANGUAGE}(?:code|id)?|{_LANGUAGE}(?:tgt|target)|tl")
_PAIR = re.compile(rf"{_LANGUAGE}(?:pair|direction)|lp|langs")
# These may mean other things, so their cells must look like languages.
_VAGUE = re.compile(rf"{_LANGUAGE}s?|pair|direction")
_CODES = re.compile(r"[a-z]{2,3}(?:[-_][A-Z][A-Za-z]{1,3})?(?P<target>[-_][a-z]{2,3}\b.*)?")

_PairOf = Callable[[list[str]], LanguagePair]


def tables_of_one_pair(tables: Sequence[Table], options: ReadOptions) -> list[Table]:
    """Sheets count together. A table that names no languages stays whole."""
    kept = [table.with_roles(_text_roles(table, options)) for table in tables]
    paired: list[tuple[LanguagePair, int, Row]] = []
    rows: dict[int, list[Row]] = {}
    for number, table in enumerate(kept):
        if table.sample() and (found := _pair_reader(table)):
            pair_of, columns = found
            paired += ((pair_of(row[1]), number, row) for row in table.rows)
            kept[number] = table.with_roles(dict.fromkeys(columns, USED))
            rows[number] = []
    file = tables[0].file
    for _, number, row in of_one_pair(paired, lambda each: each[0], options.language_pair, file):
        rows[number].append(row)
    for number, own in rows.items():
        kept[number] = replace(kept[number], rows=iter(own))
    return [table for number, table in enumerate(kept) if rows.get(number, True)]


@contextmanager
def asking_for_the_pair(table: Table, wanted: str) -> Iterator[None]:
    """Where columns are named by language, the pair answers a question about them."""
    table.sample()
    try:
        yield
    except UnclearColumns as error:
        codes = [x for i, x in likely_languages(table.headings).items() if _has_words(table, i)]
        if len(codes) < 2 or {"source", "reference"} <= {*table.roles.values()}:
            raise
        lack = f"It lacks a column for one language of {quoted(wanted)}. " if wanted else ""
        message = (
            f"{lack}Its columns seem to be named by language: {', '.join(codes[:20])}. Give the "
            f"language pair, the source first, such as {LanguagePair(*codes[:2])}. {error.message}"
        )
        raise UnclearColumns(message, error.file, error.headings, error.guessed) from None


def _text_roles(table: Table, options: ReadOptions) -> dict[int, str]:
    """Of the columns that are named after the pair's languages, the target's is a reference."""
    if options.language_pair.strip().lower() in ("", ALL_PAIRS):
        return {}
    pair, roles = parse_pair(options.language_pair), {}
    if column_of(table, "source", options.columns) is None:
        roles = dict.fromkeys(_in_language(table, pair.source), "source")
    for index in _in_language(table, pair.target):
        if roles or not role_of(table.headings[index]):  # Beside "source", mt is no Maltese.
            roles.setdefault(index, "reference")
    return roles


def _in_language(table: Table, language: str) -> list[int]:
    """At most one column: de also finds de_DE, unless there is another variety of German."""
    codes = {i: code for i, x in enumerate(table.headings) if language and (code := language_in(x))}
    wanted = language_in(language) or language
    fitting = [i for i, code in codes.items() if is_language(code, wanted) and _has_words(table, i)]
    exact = [index for index in fitting if is_language(wanted, codes[index])]
    spelled = [index for index in exact if codes[index].casefold() == wanted.casefold()]
    worded = [index for index in exact if any(map(is_sentence, table.first_cells(index)))]
    return next((each for each in (fitting, exact, spelled, worded) if len(each) == 1), [])


def _has_words(table: Table, index: int) -> bool:
    return not all(map(is_number, table.first_cells(index)))


def _is_text(table: Table, index: int) -> bool:
    return index in table.roles or any(len(cell) > 30 for cell in table.first_cells(index))


def _pair_reader(table: Table) -> tuple[_PairOf, set[int]] | None:
    """With the columns that name only languages."""
    headings, first_row = table.headings, table.sample()[0]
    keys = [heading_key(heading[:80]) for heading in headings]
    # Over sentences, sl and tl are Slovenian and Tagalog.
    keys = ["" if len(x) == 2 and _is_text(table, i) else x for i, x in enumerate(keys)]
    source, target, pair, vague = (
        next((index for index, key in enumerate(keys) if pattern.fullmatch(key)), None)
        for pattern in (_SOURCE, _TARGET, _PAIR, _VAGUE)
    )
    if target is None and pair is None and (codes := _CODES.fullmatch(_cell(first_row, vague))):
        target, pair = (None, vague) if codes["target"] else (vague, None)
    columns = {index for index in (source, target, pair) if index is not None}
    if pair is not None:
        return lambda cells: parse_pair(_cell(cells, pair)), columns
    if columns:
        return lambda cells: LanguagePair(_cell(cells, source), _cell(cells, target)), columns
    documents = (index for index, heading in enumerate(headings) if role_of(heading) == "document")
    document = next((i for i in documents if any(pair_in_document_id(_cell(first_row, i)))), None)
    if document is None:
        return None
    return lambda cells: pair_in_document_id(_cell(cells, document)), columns


def _cell(cells: list[str], index: int | None) -> str:
    return cells[index].strip() if index is not None and index < len(cells) else ""
