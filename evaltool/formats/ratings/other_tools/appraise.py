"""Appraise's scores: a CSV without header or texts, which the files given with it supply."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from evaltool.errors import InputError, counted, first_of, quoted
from evaltool.formats.bad_rows import BadRows
from evaltool.formats.encoding.decoding import decode
from evaltool.formats.file_format import FileFormat, TableLayout
from evaltool.formats.file_start import FileStart
from evaltool.formats.files import InputFile
from evaltool.formats.language_pairs import of_one_pair
from evaltool.formats.options import ReadOptions
from evaltool.formats.ratings.other_tools.appraise_ids import stated_first_id
from evaltool.formats.ratings.other_tools.appraise_rows import (
    AppraiseRow,
    has_shape,
    is_pairwise,
    parse_row,
    why_no_item,
)
from evaltool.formats.ratings.other_tools.appraise_scores import Scoring
from evaltool.formats.ratings.other_tools.appraise_texts import (
    BatchTexts,
    PlainTexts,
    Texts,
)
from evaltool.formats.ratings.other_tools.rated_lines import RatedLine, collection_of, slider_scale
from evaltool.formats.scales import is_number
from evaltool.formats.tables.delimited_reader import DELIMITERS, read_rows, sample_rows
from evaltool.formats.tables.headings import TITLE_ROWS, roles_of
from evaltool.formats.tables.rows import Table
from evaltool.formats.values import parse_sentence
from evaltool.records import Collection, Segment

_TEXT_FILES = "a text file of the sources and one named after each system"
_GIVE_TEXTS = f"Import them together with the campaign's batch file (JSON), or with {_TEXT_FILES}."
_PAIRWISE = f"Export the scores with ExportSystemScoresToCSV, and import them with {_TEXT_FILES}."


class _Rated(NamedTuple):
    row: AppraiseRow
    texts: Texts
    line: RatedLine


def read(file: InputFile, notes: list[str], options: ReadOptions) -> Collection:
    return read_together([file], notes, options)


def read_together(files: Sequence[InputFile], notes: list[str], options: ReadOptions) -> Collection:
    """A campaign's scores may come in several files, and a system's lines be spread over them."""
    bad_rows = BadRows(options.skip_bad_rows)
    names = ", ".join(file.name for file in files)
    titles: list[str] = []
    all_rows = (row for file in files for row in _rows(file, notes, bad_rows, titles))
    rows = of_one_pair(all_rows, lambda row: row.pair, options.language_pair, names)
    if not rows:
        bad_rows.report(notes, has_good_rows=False)
    left_out = Counter(row.why_no_judgement for row in rows if row.why_no_judgement)
    try:
        texts = _texts(rows, notes, options.companions, stated_first_id(titles))
    except InputError as error:
        raise InputError(error.message, error.file or names, error.line) from None
    rows = [row for row in rows if not row.why_no_judgement]
    scoring = Scoring(rows, slider_scale(options))
    if any(map(texts.has_system, rows)):
        if lacking := Counter(row.system for row in rows if not texts.has_system(row)):
            systems = first_of([quoted(system) for system in sorted(lacking)])
            left_out[f"of systems whose texts were not given ({systems})"] = lacking.total()
        rows = [row for row in rows if row.system not in lacking]
    rated = _rated(rows, texts, scoring, bad_rows, notes)
    rated.sort(key=lambda each: each.row.end or 0)
    latest = {(x.row.user, x.row.system, x.row.document, x.row.item, x.texts): x for x in rated}
    left_out["that their user rated again"] = len(rated) - len(latest)
    remark = ", ".join(f"{counted(count, 'rows')} {why}" for why, count in (+left_out).items())
    if not latest:
        raise InputError(f"It has only {remark}. Export the scores of real items.", names)
    if remark:
        notes.append(f"{names}: Left out {remark}.")
    rated = sorted(latest.values(), key=lambda each: each.texts.rank)
    if isinstance(texts, PlainTexts):
        notes.append(f"{names}: {_joins(texts, rated)}")
    scoring.note((each.line for each in rated), names, notes)
    return collection_of([each.line for each in rated])


def _rows(
    file: InputFile, notes: list[str], bad_rows: BadRows, titles: list[str]
) -> Iterator[AppraiseRow]:
    start, has_begun = FileStart(file), False
    if _has_pairwise_header(start):
        raise InputError(
            f"This export of Appraise's pairwise tasks cannot be read. {_PAIRWISE}", file.name
        )
    for line, cells in read_rows(decode(file, notes), _delimiter(start), file.name):
        # Somebody may have put a title or a header on top.
        has_begun = has_begun or (len(cells) > 2 and is_number(cells[2])) or has_shape(cells)
        if not has_begun:
            titles += cells
        elif any(map(str.strip, cells)):
            try:
                yield parse_row(file.name, line, cells)
            except InputError as error:
                is_in_no_run = has_shape(cells) and bool(why_no_item(cells[1], cells[3]))
                bad_rows.add(InputError(error.message, file.name, line), is_in_no_run)


def _texts(
    rows: list[AppraiseRow], notes: list[str], files: Sequence[InputFile], first_id: int | None
) -> BatchTexts | PlainTexts:
    if not files:
        hint = " They look like a pairwise task's, which needs text files." * is_pairwise(rows)
        raise InputError(f"Appraise's scores have no texts. {_GIVE_TEXTS}{hint}")
    batches = [each for each in files if _is_batch_file(FileStart(each))]
    if not batches:
        return PlainTexts(files, [row for row in rows if not row.why_no_judgement], notes, first_id)
    for file in batches:
        _refuse_pairwise(file)
    unused = (each.name for each in files if each not in batches)
    notes.extend(f"{name}: Left out, since the batch file has the texts." for name in unused)
    return BatchTexts(batches, [row for row in rows if row.item_type == "TGT"], notes)


def _rated(
    rows: list[AppraiseRow],
    texts: BatchTexts | PlainTexts,
    scoring: Scoring,
    bad_rows: BadRows,
    notes: list[str],
) -> list[_Rated]:
    """A bad row whose texts are known stays an unjudged line."""
    rated, has_good_rows = [], False
    for row in rows:
        with bad_rows.at(row.file, row.line):
            own, judgements = texts.of(row), []
            segment = Segment(parse_sentence(own.source), row.bare_document, own.segment_id)
            translation = parse_sentence(own.translation)
            with bad_rows.at(row.file, row.line, keeps_line=True):
                judgements = scoring.judgements(row, own.source, own.translation)
                has_good_rows = True
            line = RatedLine(row.system, segment, translation, judgements, row.user)
            rated.append(_Rated(row, own, line))
    bad_rows.report(notes, has_good_rows)
    return rated


def _joins(texts: PlainTexts, rated: list[_Rated]) -> str:
    """Shows the first, a middle and the last row, so that the user can see a wrong join."""
    shown = (rated[at] for at in sorted({0, len(rated) // 2, len(rated) - 1}))
    examples = (
        f"Item {row.item} of {row.system}, scored {row.score[:20]}: {quoted(line.translation)}"
        for row, _, line in shown
    )
    how = f"The item ids were read as lines of {texts.source_file}, {texts.numbering}."
    return "\n".join([f"{how} Check these:", *examples])


def _delimiter(start: FileStart) -> str:
    """Empty unless a row near the top has Appraise's shape."""
    top = [line[:10_000] for line in start.filled_lines[:TITLE_ROWS]]
    for delimiter in DELIMITERS:
        if any(map(has_shape, chain(*(sample_rows([line], delimiter) for line in top)))):
            return delimiter
    return ""


def _recognizes(start: FileStart) -> bool:
    """With texts of its own, a table is read as any other."""
    has_texts = start.header is not None and "translation" in roles_of(start.header.cells)
    return not (has_texts or start.is_json) and (
        bool(_delimiter(start)) or _has_pairwise_header(start)
    )


def _has_pairwise_header(start: FileStart) -> bool:
    """Appraise's other exports have both systems' scores in one row."""
    top = " ".join(line[:1000] for line in start.filled_lines[:TITLE_ROWS])
    return all(heading in top for heading in ("segmentID", "score1", "score2", "itemType"))


def _is_batch_file(start: FileStart) -> bool:
    keys = start.json_keys
    has_sources = "sourceText" in keys or "segmentText" in keys
    return has_sources and keys >= {"items", "itemID", "itemType", "targetText"}


def _refuse_pairwise(batches: InputFile) -> None:
    if "targets" in FileStart(batches).json_keys:
        message = f"The batch file of Appraise's pairwise tasks cannot be read. {_PAIRWISE}"
        raise InputError(message, batches.name)


def _is_companion(start: FileStart) -> bool:
    is_markup = start.first_tag_has_attribute or start.first_tag == "database"
    is_plain = not (
        start.is_json or start.is_text_table or is_markup or b"PK\3\4" in start.data[:4]
    )
    return is_plain or _is_batch_file(start)


def _refuse_batches(file: InputFile, notes: list[str], options: ReadOptions) -> Collection:
    _refuse_pairwise(file)
    message = "A batch file of Appraise's has no scores. Import it together with their CSV."
    raise InputError(message, file.name)


def _refuse_workbook(tables: Sequence[Table], notes: list[str], options: ReadOptions) -> Collection:
    raise tables[0].error(f"These are Appraise's scores. Save them as CSV. {_GIVE_TEXTS}")


FORMAT = FileFormat(
    name="appraise",
    label="Appraise's CSV, with its batch file or with text files",
    recognizes=_recognizes,
    read=read,
    read_together=read_together,
    is_companion=_is_companion,
    layout=TableLayout(lambda tables, options: has_shape(tables[0].headings), _refuse_workbook),
)
BATCHES = FileFormat(name="appraise-batches", recognizes=_is_batch_file, read=_refuse_batches)
