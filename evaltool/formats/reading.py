"""Reads files in whichever format they are: whole for an import, or as parts of a parallel text.

Warnings for the user are added to `notes`.
"""

from collections.abc import Sequence
from dataclasses import replace

from evaltool.errors import InputError
from evaltool.formats.archives import unpacked_files
from evaltool.formats.bad_rows import lost_lines
from evaltool.formats.catalogue import FORMATS, detect
from evaltool.formats.file_format import FileFormat, TableLayout
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.languages import variety
from evaltool.formats.options import ReadOptions
from evaltool.formats.outside.unifying import with_unified_metrics
from evaltool.formats.parts import CONTENT, Part, Role, parts_of
from evaltool.formats.ratings import score_table
from evaltool.formats.ratings.score_table_columns import spare_numbers
from evaltool.formats.ratings.systems import note_alike_names, with_reference_system
from evaltool.formats.tables.columns import NO_COLUMN, column_of
from evaltool.formats.tables.headings import roles_of
from evaltool.formats.tables.language_columns import asking_for_the_pair, tables_of_one_pair
from evaltool.formats.tables.opening import NoTable, open_tables
from evaltool.formats.tables.rows import Table
from evaltool.formats.testsets import plain_text
from evaltool.formats.testsets.doubts import note_doubts
from evaltool.formats.testsets.grouping import join_sets
from evaltool.formats.testsets.text_columns import TextColumns
from evaltool.formats.testsets.text_tables import table_parts, tables_unless_plain
from evaltool.records import Collection, TestSetRecord
from evaltool.text.normalize import normalize_name

_NO_OPTIONS = ReadOptions()
# The roles that can serve as the wanted one, best first: a reference can be scored too.
_STAND_INS = {
    Role.SOURCE: (Role.SOURCE,),
    Role.REFERENCE: (Role.REFERENCE, Role.SYSTEM),
    Role.SYSTEM: (Role.SYSTEM, Role.REFERENCE),
}


def read_collection(
    files: Sequence[InputFile],
    notes: list[str],
    options: ReadOptions = _NO_OPTIONS,
    stored: Sequence[TestSetRecord] = (),
) -> list[Collection]:
    """One collection for each file or campaign, and then one for each test set among the parts.

    References and outputs without their sources join one of `stored`.
    """
    given, files = files, unpacked_files(files, notes)
    formats = {file: detect(file) for file in files}
    companions = {file: _companions(file, formats) for file in files}
    read_with_others = {each for own in companions.values() for each in own}
    collections = []
    parts: list[Part] = []
    plain_members: list[NoTable] = []  # No reason to refuse the rest of their archive.
    for file in files:
        if file in read_with_others:
            continue
        file_format, own_options = formats[file], replace(options, companions=companions[file])
        earlier_notes = len(notes)
        if file_format.read_parts and not (file_format.read or file_format.read_tables):
            parts += file_format.read_parts(file, notes, None, options.language_pair)
        elif file_format.read_together:
            together = [each for each in files if formats[each] is file_format]
            read_with_others.update(together)
            collections.append(file_format.read_together(together, notes, own_options))
            note_alike_names(collections[-1], ", ".join(each.name for each in together), notes)
        else:
            try:
                collections.append(read_whole_file(file_format, file, notes, own_options))
            except NoTable as error:
                if file in given:
                    raise
                plain_members.append(error)
        # Nothing tells which of the file's runs they were in.
        if lost := lost_lines(notes[earlier_notes:]):
            runs = tuple(replace(run, lost_rows=lost) for run in collections[-1].runs)
            collections[-1] = replace(collections[-1], runs=runs)
    if plain_members and not (collections or parts):
        raise plain_members[0]
    notes.extend(f"Left out {error}" for error in plain_members)
    if parts:
        collections += join_sets(parts, notes, stored)
    if name := normalize_name(options.reference_system):
        return _with_reference(collections, name, ", ".join(file.name for file in files))
    return collections


def read_whole_file(
    file_format: FileFormat, file: InputFile, notes: list[str], options: ReadOptions
) -> Collection:
    """For a format whose files can stand alone."""
    if file_format.read:
        collection = file_format.read(file, notes, options)
    elif file_format.read_tables:
        tables = tables_of_one_pair(file_format.read_tables(file, notes, options), options)
        with asking_for_the_pair(tables[0], options.language_pair):
            collection = _read_tables(tables, notes, options)
    else:
        raise ValueError(f"{file_format.name} is read together with the files that belong to it.")
    note_alike_names(collection, file.name, notes)
    return with_unified_metrics(collection, notes)


def read_parts(
    file: InputFile, role: Role, notes: list[str], language_pair: str = "", system: str = ""
) -> list[Part]:
    """The parts in that role, and the sources and references that come with them.

    `system` picks a table's column by its heading.
    """
    parts = _all_parts(file, role, notes, language_pair, system)
    _check_one_set(parts, file.name)
    roles = {part.role for part in parts}
    found = next((each for each in _STAND_INS[role] if each in roles), None)
    if found is None:
        message = f"It holds no {CONTENT[role]}s. Check the order of the files."
        raise InputError(message, file.name)
    kept = [part for part in parts if part.role is found or part.role is not Role.SYSTEM]
    if role is not Role.SOURCE:
        note_doubts(file, kept, notes)
    return [replace(part, role=role) if part.role is found else part for part in kept]


def _companions(file: InputFile, formats: dict[InputFile, FileFormat]) -> list[InputFile]:
    own = formats[file]
    if own.is_companion is None:
        return []
    others = (other for other, its_format in formats.items() if its_format is not own)
    return [other for other in others if own.is_companion(FileStart(other))]


def _with_reference(collections: list[Collection], name: str, files: str) -> list[Collection]:
    def has_system(collection: Collection) -> bool:
        return any(run.name.casefold() == name.casefold() for run in collection.runs)

    if not any(has_system(each) for each in collections):
        runs = {run.name: run for collection in collections for run in collection.runs}
        with_reference_system(Collection(runs=tuple(runs.values())), name, files)  # Refuses.
    return [
        with_reference_system(each, name, files) if has_system(each) else each
        for each in collections
    ]


def _layout_of(tables: Sequence[Table], options: ReadOptions) -> TableLayout:
    layouts = (each.layout for each in FORMATS if each.layout)
    return next(each for each in layouts if each.fits(tables, options))


def _read_tables(tables: Sequence[Table], notes: list[str], options: ReadOptions) -> Collection:
    layout = _layout_of(tables, options)
    if layout is score_table.TEXT.layout and (role := _role_of_bare_texts(tables[0], options)):
        return join_sets(table_parts(tables, role, notes, options), notes, ())[0]
    return layout.read(tables, notes, options)


def _role_of_bare_texts(table: Table, options: ReadOptions) -> Role | None:
    """For a test set, or for outputs side by side. None if it may be a score table."""
    named = options.columns
    for role in ("translation", "score", "system", "evaluator"):
        is_named = named.get(role, "").strip() not in ("", NO_COLUMN)
        if is_named or column_of(table, role, named) is not None:
            return None
    columns = TextColumns(table, named)
    if len(columns.sources) != 1 or columns.outputs or not table.first_cells(columns.sources[0]):
        return None
    # Beside columns that are named by language, any other may be a further language.
    if columns.has_languages or "translation" in named or not columns.side_by_side():
        return Role.REFERENCE if columns.references else None
    has_scores = "score" not in named and spare_numbers(table, named)
    return Role.SYSTEM if len(columns.side_by_side()) > 1 and not has_scores else None


def _all_parts(
    file: InputFile, role: Role, notes: list[str], language_pair: str, system: str
) -> list[Part]:
    file_format = detect(file)
    options = replace(file_format.options_for_texts, language_pair=language_pair, only_texts=True)
    start = FileStart(file)
    lacks_systems = file_format.names_systems and not file_format.names_systems(start)
    if file_format is plain_text.FORMAT or lacks_systems:
        if tables := tables_unless_plain(file, notes, system):
            return _parts_of_tables(tables, role, notes, options, system)
        if lacks_systems:
            notes.append(
                f"{file.name}: It begins like a table, but has no column of sentences. "
                "It was read as plain text, one sentence a line."
            )
        return plain_text.read_plain_parts(file, notes, role)
    if file_format.read_parts:
        return file_format.read_parts(file, notes, role, language_pair)
    if file_format is score_table.WORKBOOK:
        return _parts_of_tables(open_tables(file, notes), role, notes, options, system)
    return _parts_of(read_whole_file(file_format, file, notes, options), role, file.name)


def _parts_of_tables(
    tables: Sequence[Table], role: Role, notes: list[str], options: ReadOptions, system: str
) -> list[Part]:
    tables = tables_of_one_pair(tables, options)
    table, layout = tables[0], _layout_of(tables, options)
    roles = roles_of(table.headings) | {*table.roles.values()}
    with asking_for_the_pair(table, options.language_pair):
        if layout is score_table.TEXT.layout and not roles >= {"source", "translation", "system"}:
            return table_parts(tables, role, notes, options, system)
        collection = layout.read(tables, notes, options)
    note_alike_names(collection, table.file, notes)
    return _parts_of(collection, role, table.file)


def _parts_of(collection: Collection, role: Role, file: str) -> list[Part]:
    if not collection.sources or (role is Role.SYSTEM and not collection.runs):
        message = "It names no system. Give a table with a system column, or plain text."
        raise InputError(message, file)
    return parts_of(collection, file)


def _check_one_set(parts: list[Part], file: str) -> None:
    languages = {variety(part.target_language) for part in parts if part.target_language}
    if len(languages) > 1 or sum(part.role is Role.SOURCE for part in parts) > 1:
        message = "It holds several test sets or language pairs. Give a file with one of them."
        raise InputError(message, file)
