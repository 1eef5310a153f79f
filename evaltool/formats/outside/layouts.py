"""The layouts of outside scores. A new one is a module and a line in `LAYOUTS`."""

from evaltool.errors import InputError
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.outside import (
    comet_json,
    comet_output,
    numbers,
    score_columns,
    segment_scores,
    wmt_scores,
)
from evaltool.formats.outside.score_rows import ScoreFile, Wanted

# The first that recognizes a file reads it.
LAYOUTS = (
    wmt_scores.LAYOUT,
    comet_json.LAYOUT,
    comet_output.LAYOUT,
    numbers.LAYOUT,
    segment_scores.LAYOUT,
    score_columns.LAYOUT,
)


def read_scores(file: InputFile, notes: list[str], wanted: Wanted) -> ScoreFile:
    start = FileStart(file)
    found = next(each for each in LAYOUTS if each.recognizes(start)).read(file, notes, wanted)
    if all(row.score is None for row in found.rows):
        raise InputError("It has no scores. Check that it was saved completely.", file.name)
    return found
