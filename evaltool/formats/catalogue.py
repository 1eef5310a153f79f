"""The one list of file formats. Detection, reading, writing, choices and help follow from it."""

from evaltool.errors import InputError
from evaltool.formats.file_format import FileFormat, Writer
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.ratings import aachen, mqm, score_table
from evaltool.formats.ratings.other_tools import (
    appraise,
    bio_mqm,
    label_studio,
    mt_metrics_eval,
    pearmut,
    wmt_humeval,
)
from evaltool.formats.ratings.sheets import error_lists, rater_columns, wide_sheet
from evaltool.formats.testsets import fairseq, nist_wmt, plain_text, subtitles, wmt_jsonl
from evaltool.formats.xml import bilingual, database

# The first that recognizes a file reads it, so the particular stand above the general.
FORMATS: list[FileFormat] = [
    score_table.WORKBOOK,
    subtitles.FORMAT,
    nist_wmt.FORMAT,
    bilingual.FORMAT,
    database.FORMAT,  # Takes any other XML.
    label_studio.FORMAT,
    wmt_humeval.FORMAT,
    pearmut.FORMAT,
    appraise.BATCHES,
    wmt_jsonl.FORMAT,
    score_table.JSON,  # Takes any other JSON.
    aachen.FORMAT,
    fairseq.FORMAT,
    appraise.FORMAT,
    bio_mqm.FORMAT,
    mqm.FORMAT,
    wide_sheet.FORMAT,
    rater_columns.FORMAT,
    error_lists.FORMAT,
    score_table.TEXT,  # Takes any other table.
    plain_text.FORMAT,  # Takes anything.
    mt_metrics_eval.FORMAT,
]

WRITERS = {name: writer for each in FORMATS for name, writer in each.writers.items()}
DEFAULT_WRITER = "xml"
# A file's ending chooses a writer only if it is the writer's own name: .csv does, .txt does not.
ENDINGS = [name for name, writer in WRITERS.items() if writer.extension == name]


def detect(file: InputFile) -> FileFormat:
    """By the first bytes alone, never by the file's name."""
    start = FileStart(file)
    return next(each for each in FORMATS if each.recognizes and each.recognizes(start))


def writer_named(name: str) -> Writer:
    if name not in WRITERS:
        raise InputError(f"Choose one of these formats: {', '.join(WRITERS)}.")
    return WRITERS[name]


def writer_name_for(file_name: str) -> str:
    dotted = f".{file_name.lower()}"
    return next((name for name in ENDINGS if dotted.endswith(f".{name}")), DEFAULT_WRITER)


def import_help() -> str:
    labels = [each.label for each in FORMATS if each.recognizes and each.label]
    return f"Formats: {'; '.join(labels)}. They may be gzipped, or in a zip or tar archive."


def texts_help() -> str:
    """For the files of `submit` and `score`. Other formats serve too, if they name systems."""
    labels = [each.label for each in FORMATS if each.read_parts and each.label and not each.read]
    tables = "a table (CSV, TSV, xlsx, JSON Lines)"
    return (
        f"Formats: {'; '.join([plain_text.DESCRIPTION, tables, subtitles.DESCRIPTION, *labels])}."
    )


def export_help() -> str:
    """A paragraph for each format."""
    formats = (f"{name} ({each.label}). {each.leaves_out}" for name, each in WRITERS.items())
    return "\n\n".join(["Formats:", *map(str.rstrip, formats)])


def default_writer_help() -> str:
    endings = " or ".join(f".{name}" for name in ENDINGS if name != DEFAULT_WRITER)
    return f"Default: {DEFAULT_WRITER}, unless FILE ends in {endings}."
