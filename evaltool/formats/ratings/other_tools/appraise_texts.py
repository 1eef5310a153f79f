"""The texts that Appraise's rows point to: in its batch files, or in plain text files."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from evaltool.errors import InputError, counted, first_of, quoted
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.files import InputFile
from evaltool.formats.ratings.json_values import (
    JsonObject,
    as_list,
    as_object,
    required_text,
    text_at,
)
from evaltool.formats.ratings.other_tools.appraise_ids import numbering_of
from evaltool.formats.ratings.other_tools.appraise_rows import AppraiseRow
from evaltool.formats.tables.json_reader import json_objects
from evaltool.formats.testsets.plain_text import split_lines
from evaltool.formats.values import parse_count, parse_name
from evaltool.text.normalize import normalize_name

_LINE_IN_LABEL = re.compile(r"\| ([0-9]{1,9}) \|")  # "system | line | document"
_SOURCES = re.compile(r"(?<![a-z])(?:sources?|src)(?![a-z])", re.I)


class Texts(NamedTuple):
    """As the file has them, since spans count in those."""

    source: str
    translation: str
    segment_id: str
    rank: tuple[int, ...]  # Orders the lines of a run.


class _Item(NamedTuple):
    texts: Texts
    systems: list[str]
    batch: int  # Among the batches of all files.
    batch_number: str
    pair: tuple[str, str]


class BatchTexts:
    """An item's id counts within its batch, which a row seldom names. Its user's rows tell."""

    def __init__(
        self, files: Sequence[InputFile], rows: Sequence[AppraiseRow], notes: list[str]
    ) -> None:
        self._items: dict[int, list[_Item]] = defaultdict(list)
        self._by_document: dict[tuple[int, str], list[_Item]] = defaultdict(list)
        self._sizes: list[int] = []
        self._systems: set[str] = set()
        self._rated = {name for row in rows for name in row.system.split("+")}
        for file in files:
            for line, batch in json_objects(decode(file, notes), file.name):
                try:
                    self._add(batch)
                except InputError as error:
                    message = f"In the batch that starts here: {error.message}"
                    raise InputError(message, file.name, line) from None
        self._done: dict[str, set[tuple[int, int]]] = defaultdict(set)
        for row in rows:
            items = self._fitting(row)
            self._done[row.user] |= {(item.batch, row.item) for item in items}
            if items:
                self._systems.add(row.system)

    def has_system(self, row: AppraiseRow) -> bool:
        return row.system in self._systems

    def of(self, row: AppraiseRow) -> Texts:
        items = self._fitting(row)
        if not items:
            raise InputError(
                f"No batch has the item {row.item} of {quoted(row.document or row.system)}. "
                "Give this campaign's batch file."
            )
        if len(items) > 1:
            done = Counter(batch for batch, _ in self._done[row.user])
            shares = [done[item.batch] / self._sizes[item.batch] for item in items]
            items = [x for x, share in zip(items, shares, strict=True) if share == max(shares)]
        if len({item.texts[:2] for item in items}) > 1:
            raise InputError(
                f"Several batches have an item {row.item} that fits, with different texts. "
                "Export the scores with --batch-info."
            )
        return items[0].texts

    def _fitting(self, row: AppraiseRow) -> list[_Item]:
        items = self._by_document[row.item, row.document] if row.document else self._items[row.item]
        items = [item for item in items if item.pair in (row.pair, ("", ""))]
        own = [item for item in items if set(row.system.split("+")) <= set(item.systems)]
        if not own and row.document:  # That is evidence enough where systems have been renamed.
            own = [item for item in items if self._rated.isdisjoint(item.systems)]
        return [item for item in own if item.batch_number == row.batch] or own

    def _add(self, batch: JsonObject) -> None:
        task, number = as_object(batch.get("task", {}), "task"), len(self._sizes)
        pair = text_at(task, "sourceLanguage"), text_at(task, "targetLanguage")
        ids = set()
        for position, value in enumerate(as_list(batch.get("items"), "items")):
            fields = as_object(value, "items")
            if text_at(fields, "itemType") not in ("TGT", ""):
                continue
            line = _LINE_IN_LABEL.search(text_at(fields, "_item"))
            texts = Texts(
                required_text(fields, "sourceText"),
                required_text(fields, "targetText"),
                line[1] if line else "",
                (-1, int(line[1])) if line else (number, position),
            )
            document, systems = (
                parse_name(text_at(fields, "documentID")),
                text_at(fields, "targetID"),
            )
            item = _Item(texts, systems.split("+"), number, text_at(task, "batchNo"), pair)
            id_ = parse_count(required_text(fields, "itemID"))
            ids.add(id_)
            self._systems.update(item.systems)
            self._items[id_].append(item)
            self._by_document[id_, document].append(item)
        self._sizes.append(len(ids))


class PlainTexts:
    """Each system has a file that is named after it. An item's id tells its line."""

    def __init__(
        self,
        files: Sequence[InputFile],
        rows: Sequence[AppraiseRow],
        notes: list[str],
        first_id: int | None,
    ) -> None:
        systems = {row.system for row in rows}
        named = {name: file for name in sorted(systems) if (file := _file_of(name, files, systems))}
        if rows and not named:
            raise InputError(
                f"No file is named after a system: {first_of(sorted(systems))}. "
                "Give their outputs too, each in a file such as SYSTEM.txt."
            )
        others = {x: split_lines(decode(x, notes)) for x in files if x not in named.values()}
        documents_file, documents = _documents_file(others, {row.bare_document for row in rows})
        source = _source_file([x for x in others if x != documents_file], systems - named.keys())
        self.source_file, self._sources = source.name, others[source]
        self._outputs = {name: split_lines(decode(file, notes)) for name, file in named.items()}
        for name, lines in self._outputs.items():
            self._check_length(named[name], lines)
        if documents_file:
            self._check_length(documents_file, documents)
        if unused := [file.name for file in others if file not in (source, documents_file)]:
            notes.append(
                f"No rating points to these files, so they were left out: {first_of(unused)}."
            )
        self.numbering = numbering_of(rows, self._sources, self._outputs, documents, first_id)

    def has_system(self, row: AppraiseRow) -> bool:
        return row.system in self._outputs

    def of(self, row: AppraiseRow) -> Texts:
        line, lines = self.numbering.line_of(row), self._outputs[row.system]
        if line is None or line >= len(lines):
            raise InputError(self.numbering.why_no_line(row))
        return Texts(self._sources[line], lines[line], str(row.item), (line,))

    def _check_length(self, file: InputFile, lines: list[str]) -> None:
        shorter, longer = sorted((lines, self._sources), key=len)
        if any(map(str.strip, longer[len(shorter) :])):
            raise InputError(
                f"It has {counted(len(lines), 'lines')}, and {self.source_file} has "
                f"{len(self._sources):,}. Give the files that the campaign was made from.",
                file.name,
            )


def _file_of(system: str, files: Sequence[InputFile], systems: set[str]) -> InputFile | None:
    """alpha.txt, or else en-de.alpha.txt. The system wmt23.alpha may be in alpha.txt too."""

    def is_in(part: str, name: str) -> bool:
        return f".{part}.".lower() in f".{name}.".lower()

    names = {file: normalize_name(re.split(r"[/\\]", file.name)[-1]) for file in files}
    stems = {file: name.removesuffix(".gz").rsplit(".", 1)[0] for file, name in names.items()}
    # alpha.5.txt is not alpha's if there is a system alpha.5.
    longer = [other for other in systems if len(other) > len(system) and is_in(system, other)]
    free = [file for file in files if not any(is_in(other, names[file]) for other in longer)]
    found = (
        [file for file in files if system in (names[file], stems[file])]
        or [file for file in free if is_in(system, names[file])]
        or [x for x in files if system.endswith(f".{stems[x]}") and stems[x] not in systems]
    )
    if len(found) > 1:
        raise InputError(
            f"Several files are named after the system {quoted(system)}: "
            f"{first_of([file.name for file in found])}. Give only those of one language pair."
        )
    return found[0] if found else None


def _documents_file(
    files: dict[InputFile, list[str]], rated: set[str]
) -> tuple[InputFile | None, list[str]]:
    """The one that names each line's document, perhaps after its domain, and those names."""
    for file, lines in files.items() if len(files) > 1 else ():
        for separator in "\t ":
            names = [normalize_name(line.rstrip().rpartition(separator)[2]) for line in lines]
            if 2 * len(rated.intersection(names) - {""}) > len(rated):
                return file, names
    return None, []


def _source_file(files: Sequence[InputFile], systems_without_file: set[str]) -> InputFile:
    found = files if len(files) == 1 else [file for file in files if _SOURCES.search(file.name)]
    if not files:
        raise InputError("Each text file is a system's. Give the file of the sources too.")
    if len(found) != 1:
        lacking = first_of(sorted(map(quoted, systems_without_file)))
        raise InputError(
            f"It is not clear which file holds the sources: {first_of([x.name for x in files])}. "
            "Call it source.txt"
            + (f", and name a file after each of these systems: {lacking}." if lacking else ".")
        )
    return found[0]
