"""Released functions and classes that the product no longer needs. See `released_names.py`."""

from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from django.contrib.auth.models import User

    from evaltool.analysis.earlier.one_run import Frame, Sampled
    from evaltool.analysis.earlier.samples import RunSurvey
    from evaltool.analysis.sampled.features import Floats
    from evaltool.analysis.sampled.weighted_sums import Line, WeightedSum
    from evaltool.formats.files import InputFile
    from evaltool.formats.options import ReadOptions
    from evaltool.formats.ratings.score_table_columns import Columns
    from evaltool.formats.tables.rows import Table
    from evaltool.models import Database, Queue, Role, Run
    from evaltool.records import Collection
    from evaltool.text.tokenize import Tokenizer


def require(database: "Database", account: "User", least: "Role") -> "Role":
    from django.http import Http404

    from evaltool.errors import NotFound
    from evaltool.services.people.permissions import require_role

    try:
        return require_role(database, account, least)
    except NotFound as error:
        raise Http404 from error


class Format(StrEnum):
    DATABASE_XML = "database-xml"
    TEST_SET_MARKUP = "test-set-markup"
    MQM = "mqm"
    TABLE = "table"
    XLSX = "xlsx"
    JSON_LINES = "json-lines"
    AACHEN = "aachen"
    PLAIN = "plain"


def detect(file: "InputFile") -> Format | str:
    """A format that came after the release is given by its name."""
    from evaltool.formats import catalogue

    name = catalogue.detect(file).name
    return Format(name) if name in list(Format) else name


def names_systems(file: "InputFile") -> bool:
    from evaltool.formats.file_start import FileStart
    from evaltool.formats.ratings import score_table

    return score_table.names_systems(FileStart(file))


def find_columns(
    table: "Table", sample: Sequence[list[str]], named: Mapping[str, str]
) -> "Columns":
    from dataclasses import replace

    from evaltool.formats.ratings.score_table_columns import score_table_columns

    return score_table_columns(replace(table, rows=((0, cells) for cells in sample)), named)


def read_as(
    kind: Format | str, file: "InputFile", notes: list[str], options: "ReadOptions"
) -> "Collection":
    from evaltool.formats.catalogue import FORMATS
    from evaltool.formats.ratings.systems import with_reference_system
    from evaltool.formats.reading import read_whole_file

    file_format = next(each for each in FORMATS if each.name == kind)
    collection = read_whole_file(file_format, file, notes, options)
    if options.reference_system.strip():
        return with_reference_system(collection, options.reference_system, file.name)
    return collection


class _Families(type):
    """`Family` was an enumeration. Its members are today's families, so that `is` still holds."""

    def __iter__(cls) -> Iterator[Any]:
        from evaltool.metrics.catalogue import METRICS

        return iter(dict.fromkeys(metric.family for metric in METRICS.values()))

    def __call__(
        cls,
        value: int,
        names: None = None,
        *,
        module: None = None,
        qualname: None = None,
        type: None = None,
        start: int = 1,
        boundary: None = None,
    ) -> Any:
        """The arguments are those of any enumeration. One with members uses only the first."""
        released = dict(enumerate(("WER", "PER", "BLEU", "NIST", "WEIGHTED", "SACREBLEU"), 1))
        if value not in released:
            raise ValueError(f"{value!r} is not a valid Family")
        return cls[released[value]]

    def __instancecheck__(cls, instance: object) -> bool:
        return instance in list(cls)

    def __getitem__(cls, name: str) -> Any:
        return {family.name: family for family in cls}[name]

    def __getattr__(cls, name: str) -> Any:
        if name.isupper() and any(family.name == name for family in cls):
            return cls[name]
        raise AttributeError(name)


class Family(metaclass=_Families):
    pass


class Translations:
    """Those of one source."""

    def __init__(self, source: str, texts: Sequence[str], tokenize: "Tokenizer") -> None:
        self._texts = texts

    def features(self, scores: "Floats", trust: "Floats") -> "Floats":
        from evaltool.analysis.sampled.features import features_of

        return features_of(self._texts, [0], scores, trust)


class Writer:
    def __init__(self, database: "Database", revision: int) -> None:
        self._database, self._revision = database, revision

    def write(self, before: "Collection", after: "Collection") -> None:
        from evaltool.services.storage.difference import Difference
        from evaltool.services.storage.storing import DifferenceWriter

        writer = DifferenceWriter(self._database, Difference(self._database, before, after, {}))
        writer.write_ahead(self._revision)
        writer.finish(self._revision)


def lines_of(run: "Run") -> list["Line[int]"]:
    from evaltool.analysis.sampled.weighted_sums import Line

    rows = run.sentences.order_by("position").values_list("target__source", "target", "document")
    return [Line(*row) for row in rows]


def question_of(run: "Run", rival: "Run | None") -> "WeightedSum[int]":
    from evaltool.analysis.sampled.weighted_sums import difference_of, sser_of

    return difference_of(lines_of(run), lines_of(rival)) if rival else sser_of(lines_of(run))


def scores_of(run: "Run", rival: "Run | None", revision: int) -> dict[int, float]:
    from evaltool.services.storage.scores import scores_at

    targets = {line.target for each in (run, rival) if each for line in lines_of(each)}
    scores = scores_at(run.database, revision).raw.as_dict()
    return {target: score for target, score in scores.items() if target in targets}


def survey(
    run: "Run", rival: "Run | None", revision: int, drawn_until: int | None = None
) -> "RunSurvey":
    from evaltool.analysis.earlier.samples import run_survey
    from evaltool.models import Queue
    from evaltool.services.storage.scores import scores_at
    from evaltool.services.tasks.samples import sample_at

    ids, database = [each.pk for each in (run, rival) if each], run.database
    stored = database.queues.filter(run_ids=ids, is_campaign=False).first()
    sample = sample_at(stored or Queue(pk=0, database=database, run_ids=ids), revision, drawn_until)
    return run_survey(sample, scores_at(database, revision).raw)


def sampled(run: "Run", rival: "Run | None", revision: int) -> "Sampled | None":
    from evaltool.analysis.earlier.one_run import Sampled
    from evaltool.services.reports.figures import of_own_sample

    own = of_own_sample([each for each in (run, rival) if each], revision)
    if own and (found := own.difference(0, 1)):
        return Sampled(
            found.value, found.low, found.high, own.sample_size, own.skipped, own.is_doubtful
        )
    return None if own else survey(run, rival, revision).estimate()


def samples_of_runs(database: "Database", revision: int | None = None) -> dict[int, "Sampled"]:
    from evaltool.services.reports import figures, reporting
    from evaltool.services.storage.runs import runs_of

    number = database.revision if revision is None else revision
    planned = {run for runs in figures.evidence_at(database, number).tasks.values() for run in runs}
    runs = (run for run in runs_of(database, number) if run.pk in planned)
    return {run.pk: found for run in runs if (found := reporting.sampled(run, number))}


def frame_of(queue: "Queue") -> "Frame":
    assert queue.run
    revision = queue.database.revision
    return survey(queue.run, queue.rival, revision, drawn_until=revision + 1).frame


def judgements_needed(frame: "Frame", precision: float) -> int:
    from evaltool.analysis.earlier.one_run import still_needed

    return int(frame.costs[~frame.judged][: still_needed(frame, precision)].sum())
