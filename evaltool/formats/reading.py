"""Reads files in whichever format they are."""

from collections.abc import Sequence

from evaltool.formats.files import InputFile
from evaltool.records import Collection


def read_collection(files: Sequence[InputFile], notes: list[str]) -> list[Collection]:
    """One collection for each file. Warnings for the user are added to `notes`."""
    from evaltool.formats.xml_reader import read_xml

    return [read_xml(file, notes) for file in files]
