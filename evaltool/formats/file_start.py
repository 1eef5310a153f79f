"""The start of a file, by which its format is recognized."""

import re
from functools import cached_property
from itertools import islice

from evaltool.formats.encoding.decoding import decode_start
from evaltool.formats.files import InputFile
from evaltool.formats.tables.delimited_reader import (
    Header,
    find_header,
    sample_rows,
    with_line_feeds,
)
from evaltool.formats.tables.headings import is_mqm_header, role_of
from evaltool.formats.tables.json_reader import is_json
from evaltool.formats.tables.opening import START_BYTES, unpacked_start

_SAMPLE_ROWS = 20
_FIRST_TAG = re.compile(
    r"(?:\s++|<\?[^>]*+>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*+)?>)*+<(?P<name>[\w.-]++)"
    r"(?:(?P<attribute>\s++\w++=)|[\s/>])",
    re.I | re.S,
)
_JSON_KEY = re.compile(r'"([^"\n]{1,80})"\s*:')


class FileStart:
    """Each view of it is worked out once, however many formats ask. None of them fails."""

    def __init__(self, file: InputFile) -> None:
        self.data = unpacked_start(file.data)
        self._encoding = file.encoding

    @cached_property
    def text(self) -> str:
        return with_line_feeds(decode_start(self.data, self._encoding))

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def filled_lines(self) -> list[str]:
        return [line for line in self.lines if line.strip()]

    @property
    def is_cut_short(self) -> bool:
        """Whether the last line may go on in the rest of the file."""
        return len(self.data) == START_BYTES

    @property
    def first_tag(self) -> str:
        """The root of XML or SGML, in lower case. Empty for other text."""
        return self._first_tag["name"].lower() if self._first_tag else ""

    @property
    def first_tag_has_attribute(self) -> bool:
        return bool(self._first_tag and self._first_tag["attribute"])

    @cached_property
    def is_json(self) -> bool:
        """Whether it is JSON Lines, an object or an array of objects."""
        return is_json(self.text)

    @cached_property
    def json_keys(self) -> set[str]:
        """The keys at any depth. Empty for other text."""
        return set(_JSON_KEY.findall(self.text)) if self.is_json else set()

    @cached_property
    def header(self) -> Header | None:
        """The first line near the top that has a table's usual headings."""
        return find_header(self.lines)

    @cached_property
    def is_text_table(self) -> bool:
        if self.header is None:
            return False
        return is_mqm_header(self.header.cells) or _has_rows(self.header, self.lines)

    @cached_property
    def _first_tag(self) -> re.Match[str] | None:
        return _FIRST_TAG.match(self.text)


def _has_rows(header: Header, lines: list[str]) -> bool:
    """A sentence may list "source, target and more", but the lines after it do not line up."""
    above, below = lines[: header.index], lines[header.index + 1 :]
    rows = list(islice(sample_rows(below, header.delimiter), _SAMPLE_ROWS))
    if not rows:
        return not any(above) and all(role_of(cell) for cell in header.cells)
    text_columns = [
        index
        for index, cell in enumerate(header.cells)
        if role_of(cell) in ("source", "translation")
    ]
    cells_needed = max(2, max(text_columns, default=0) + 1)
    full_rows = sum(len(cells) >= cells_needed for cells in rows)
    return full_rows > len(rows) / 2
