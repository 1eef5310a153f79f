"""Reads the paper's XML (section 4), with or without our additions."""

from evaltool.errors import InputError, quoted
from evaltool.formats import values
from evaltool.formats.builder import CollectionBuilder
from evaltool.formats.files import InputFile
from evaltool.formats.xml.database_elements import FORMAT_VERSION, ElementError, Node
from evaltool.formats.xml.database_runs import read_outside, read_segment
from evaltool.formats.xml.database_settings import settings_of_root, with_setting
from evaltool.formats.xml.database_targets import TargetReader, only_sentence
from evaltool.formats.xml.database_tasks import TaskReader
from evaltool.formats.xml.parsing import Element, XmlDocument, in_utf8
from evaltool.records import (
    Collection,
    RunRecord,
    TestSetRecord,
)


def read_xml(file: InputFile, notes: list[str]) -> Collection:
    document = XmlDocument(in_utf8(file, notes), file.name)
    if document.root_tag != "database":
        found = f"starts with <{document.root_tag[:60]}>" if document.root_tag else "is not XML"
        message = f"This file {found}. Choose a database: XML that starts with <database>."
        raise InputError(message, file.name)
    reader = _Reader()
    try:
        collection = reader.read(document)
    except ElementError as error:
        raise InputError(error.message, file.name, document.line_of(error.element)) from None
    notes.extend(f"{file.name}: {note}" for note in reader.notes())
    return collection


class _UnknownIdError(ElementError):
    pass


class _Reader:
    def __init__(self) -> None:
        self._builder = CollectionBuilder()
        self._root: Node | None = None
        self._ignored_attributes: dict[str, None] = {}
        self._source_ids: dict[str, str] = {}
        self._target_ids: dict[str, tuple[str, str]] = {}
        self._targets = TargetReader(values.parse_score)
        self._tasks = TaskReader(self._ignored_attributes)
        self._settings_seen: set[str] = set()
        self._waiting: list[Node] = []
        self._item_lists: dict[str, list[str]] = {}
        self._split_twice: dict[str, None] = {}

    def read(self, document: XmlDocument) -> Collection:
        for element in document.elements(self._read_ahead):
            root = self._root_of(element)
            if element is not root.element and (node := root.child(element)):
                self._read_part(node)
        for node in self._waiting:
            self._read_list(node)
        self._tasks.add_to(self._builder, self._pair_of)
        return self._builder.build()

    def notes(self) -> list[str]:
        notes = []
        if self._ignored_attributes:
            names = ", ".join(list(self._ignored_attributes)[:10])
            notes.append(f"Attributes that this format does not have were left out: {names}.")
        if self._split_twice:
            first = quoted(next(iter(self._split_twice)))
            notes.append(
                "Sources given twice with different information items keep them all: "
                f"{len(self._split_twice)}, the first being {first}."
            )
        return notes

    def _root_of(self, element: Element) -> Node:
        if self._root is None:
            self._root = self._read_root(element.getroottree().getroot())
        return self._root

    def _read_ahead(self, unfinished: Element) -> None:
        if unfinished.tag == "task":
            self._root_of(unfinished)  # A newer format is to be refused as such.
            self._tasks.read_ahead(unfinished)

    def _read_root(self, element: Element) -> Node:
        root = Node(element, element.tag, self._ignored_attributes)
        if root.tag != "database":
            raise root.error("This format has no namespace. Remove xmlns from <database>.")
        version = root.get("format", values.parse_count, default="1")
        if version > FORMAT_VERSION:
            raise root.error(
                f"The file is in format {version}, and this evaltool reads up to format "
                f"{FORMAT_VERSION}. Upgrade evaltool."
            )
        if version > 1:
            self._targets = TargetReader(values.parse_exact_score)
        root.check_no_text(element.text, element)
        self._builder.settings = settings_of_root(root)
        return root

    def _read_part(self, node: Node) -> None:
        if node.tag == "task":
            self._tasks.read(node)
            return  # A fault that shows only at the end of the file still needs its line.
        if node.tag == "source":
            self._read_source(node)
        elif node.tag not in ("run", "testset"):
            self._read_setting(node)
        elif self._waiting or not self._try_list(node):
            self._waiting.append(node)  # Its sources may follow. Later lists keep their order.
            return
        node.element.clear()

    def _read_setting(self, node: Node) -> None:
        if node.tag in self._settings_seen:
            raise node.error(f"There is a second <{node.tag}>. Keep one.")
        self._settings_seen.add(node.tag)
        self._builder.settings = with_setting(self._builder.settings, node)

    def _read_source(self, node: Node) -> None:
        parts = node.children()
        source = only_sentence(node, parts, "s_sent")
        if id_ := node.get("id", values.parse_name):
            _check_new(node, id_, id_ in self._source_ids)
            self._source_ids[id_] = source
        items = self._read_items(source, _grandchildren(parts, "ielist"))
        targets = []
        for target in _grandchildren(parts, "targets"):
            targets.append(record := self._targets.read(target, source, items))
            if target.attributes and (id_ := target.get("id", values.parse_name)):
                _check_new(target, id_, id_ in self._target_ids)
                self._target_ids[id_] = (source, record.text)
        self._builder.add_targets(source, targets)

    def _read_items(self, source: str, nodes: list[Node]) -> dict[str, int]:
        """The index among the source's items for each id."""
        texts: dict[str, str] = {}
        for node in nodes:
            id_ = node.require("id", values.parse_name)
            _check_new(node, id_, id_ in texts)
            texts[id_] = node.text(values.parse_sentence)
        items = list(texts.values())
        if items and self._item_lists.setdefault(source, items) != items:
            self._split_twice[source] = None
        return dict(zip(texts, self._builder.add_source(source, items), strict=True))

    def _try_list(self, node: Node) -> bool:
        try:
            self._read_list(node)
        except _UnknownIdError:
            return False
        return True

    def _read_list(self, node: Node) -> None:
        try:
            if node.tag == "run":
                self._builder.add_run(self._run(node))
            else:
                self._builder.add_test_set(self._test_set(node))
        except InputError as error:
            raise node.error(error.message) from None

    def _run(self, node: Node) -> RunRecord:
        segments, translations, parts = [], [], node.children()
        for line in (part for part in parts if part.tag == "sent"):
            source, target = self._pair_of(line)
            segments.append(read_segment(line, source))
            translations.append(target)
        name = node.require("name", values.parse_name)
        created = node.get("created", values.parse_time)
        outside = read_outside([part for part in parts if part.tag == "outside"], translations)
        lost_rows = node.get("lost-rows", values.parse_count, default="0")
        return RunRecord(name, tuple(segments), tuple(translations), created, outside, lost_rows)

    def _pair_of(self, node: Node) -> tuple[str, str]:
        """The source and the translation that an element points to."""
        id_ = node.require("tgt", values.parse_name)
        if id_ not in self._target_ids:
            raise _unknown_id(node, "tgt", id_)
        return self._target_ids[id_]

    def _test_set(self, node: Node) -> TestSetRecord:
        segments = []
        for line in node.children():
            id_ = line.require("source", values.parse_name)
            if id_ not in self._source_ids:
                raise _unknown_id(line, "source", id_)
            segments.append(read_segment(line, self._source_ids[id_]))
        return TestSetRecord(node.require("name", values.parse_name), tuple(segments))


def _grandchildren(parts: list[Node], tag: str) -> list[Node]:
    return [child for part in parts if part.tag == tag for child in part.children()]


def _check_new(node: Node, id_: str, is_taken: bool) -> None:
    if is_taken:
        raise node.error(f"Two <{node.tag}> have the id {quoted(id_)}. Give each its own.")


def _unknown_id(node: Node, tag: str, id_: str) -> _UnknownIdError:
    message = f"No <{tag}> has the id {quoted(id_)}. Correct the id, or add the <{tag}>."
    return _UnknownIdError(node.element, message)
