"""The formats that a database can be exported in."""

from collections.abc import Callable
from dataclasses import dataclass

from evaltool.formats.xml_writer import write_paper_xml, write_xml
from evaltool.records import Collection


@dataclass(frozen=True)
class Writer:
    write: Callable[[Collection], bytes]
    extension: str  # Without the leading dot.
    content_type: str
    label: str


WRITERS: dict[str, Writer] = {
    "xml": Writer(write_xml, "xml", "application/xml", "XML with everything"),
    "paper-xml": Writer(write_paper_xml, "xml", "application/xml", "XML as in the paper"),
}
