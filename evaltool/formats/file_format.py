"""What a format's module says about its format. `catalogue.py` lists them all."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.options import ReadOptions
from evaltool.formats.parts import Part, Role
from evaltool.formats.tables.rows import Table
from evaltool.records import Collection


@dataclass(frozen=True)
class Writer:
    write: Callable[[Collection], bytes]
    extension: str  # Without the leading dot.
    content_type: str
    label: str
    needs_spans: bool = False
    leaves_out: str = ""  # One sentence for the user. Empty if the format holds everything.


@dataclass(frozen=True)
class TableLayout:
    """What a table's columns mean, whether it came as text, as a workbook or as JSON."""

    fits: Callable[[Sequence[Table], ReadOptions], bool]
    read: Callable[[Sequence[Table], list[str], ReadOptions], Collection]


@dataclass(frozen=True, kw_only=True, eq=False)
class FileFormat:
    """A format gives only what applies to it. Readers add warnings for the user to their list.

    One reader serves `import`, `submit` and `score` alike. Where a format has `read_parts` and
    another, `import` uses the other.
    """

    name: str
    label: str = ""  # For help texts. Empty if another format's label covers this one.

    # Never fails: what is wrong with a file is for its reader to say. None: it is only written.
    recognizes: Callable[[FileStart], bool] | None = None

    # For a file with judgements or whole runs.
    read: Callable[[InputFile, list[str], ReadOptions], Collection] | None = None
    # In place of `read`, where several files of one import make one whole.
    read_together: Callable[[Sequence[InputFile], list[str], ReadOptions], Collection] | None = None
    # For a file of rows and columns. The first layout in the catalogue that fits reads them.
    read_tables: Callable[[InputFile, list[str], ReadOptions], list[Table]] | None = None
    # For sources, references or outputs. It is told as which of them the file was given, if any.
    # Last comes the language pair that the user named. An import joins the parts of all its files
    # by their segments' ids.
    read_parts: Callable[[InputFile, list[str], Role | None, str], list[Part]] | None = None

    layout: TableLayout | None = None
    # Which other files of an import belong to this one. It gets them as `options.companions`.
    is_companion: Callable[[FileStart], bool] | None = None
    # `submit` and `score` read a table's columns as they stand if this is false.
    names_systems: Callable[[FileStart], bool] | None = None
    # They want only the texts, so that scores may be on any scale.
    options_for_texts: ReadOptions = field(
        default_factory=lambda: ReadOptions(columns={"score": "-"})
    )

    writers: Mapping[str, Writer] = field(default_factory=dict)  # By their name in `--format`.
