"""What an import brings, where it conflicts with the database, and how that is settled."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, fields
from enum import StrEnum
from typing import Any

from evaltool.analysis.spans.protocols import DEFAULT_CATEGORIES
from evaltool.errors import counted, quoted
from evaltool.models import digest
from evaltool.models.databases import DEFAULT_SCALE
from evaltool.records import Settings, setting_in_words


class Resolution(StrEnum):
    BOTH = "both"
    KEEP = "keep"
    REPLACE = "replace"
    OWN = "own"  # A score takes the place of the same evaluator's, and of nobody else's.


@dataclass(frozen=True)
class Choices:
    """How to settle conflicts: for all, and for single ones by their key."""

    default: Resolution = Resolution.BOTH
    single: Mapping[str, Resolution] = field(default_factory=dict)
    kept_settings: Container[str] = ()  # The names of those that no file may fill in.

    @classmethod
    def for_all(cls, resolution: str, keeps_settings: bool = False) -> "Choices":
        names = [each.name for each in fields(Settings)] if keeps_settings else ()
        return cls(Resolution(resolution), kept_settings=names)


@dataclass(frozen=True, slots=True)
class Conflict:
    key: str
    kind: str  # "score", "comment", "items", "run" or "outside".
    subject: str  # The source, or the name of the run or of its outside scores.
    translation: str
    old: str
    new: str
    resolution: Resolution
    others: int = 0  # The judgements of other people that taking the new one ends.


@dataclass(frozen=True)
class SettingChange:
    """A file would fill in a setting."""

    name: str  # As `Settings` has it.
    old: Any
    new: Any
    is_made: bool

    @property
    def label(self) -> str:
        return setting_in_words(self.name)

    @property
    def before_and_after(self) -> tuple[str, str]:
        default = {"scale": DEFAULT_SCALE, "categories": DEFAULT_CATEGORIES}.get(self.name, "")
        return _in_words(default if self.old in ("", ()) else self.old), _in_words(self.new)


def _in_words(value: object) -> str:
    """Of a text, a list of names, or the score buttons."""
    if isinstance(value, bool):
        return "on" if value else "off"
    if not isinstance(value, tuple):
        return str(value)
    return ", ".join(
        " ".join(map(str, each)) if isinstance(each, tuple) else each for each in value
    )


@dataclass
class Count:
    new: int = 0
    known: int = 0

    def add(self, is_known: bool) -> None:
        self.known += is_known
        self.new += not is_known


@dataclass
class Summary:
    sources: Count = field(default_factory=Count)
    translations: Count = field(default_factory=Count)
    judgements: Count = field(default_factory=Count)
    references: Count = field(default_factory=Count)
    item_lists: Count = field(default_factory=Count)
    runs: Count = field(default_factory=Count)
    test_sets: Count = field(default_factory=Count)
    conflicts: list[Conflict] = field(default_factory=list)
    corrected: int = 0  # Known judgements whose score came from an earlier rule, or was rounded.
    gained_spans: int = 0  # Known judgements that had come without their spans.
    not_revived: int = 0  # Known judgements that somebody deleted or replaced, and that stay so.
    withheld_settings: list[str] = field(default_factory=list)  # Only an owner may fill them in.
    outside_metrics: Count = field(default_factory=Count)  # Each counts once for each run.
    tasks: Count = field(default_factory=Count)  # Samples, comparisons and campaigns.
    skipped_rows: int = 0
    replaced: int = 0  # Stored judgements that end, whoever gave them.
    left_out: int = 0  # The file's judgements that give way to the stored ones.
    too_late: int = 0  # The file's corrections of scores that were settled since.
    own_at_stake: list[int] = field(default_factory=list)  # The ids of those that "own" ends.
    comments: int = 0  # Known judgements whose comment changes.
    renamed_runs: list[tuple[str, str]] = field(default_factory=list)  # From the file's name to.
    replaced_runs: list[str] = field(default_factory=list)
    completed_runs: list[str] = field(default_factory=list)  # Skipped rows had left them short.
    runs_set_aside: dict[str, str] = field(default_factory=dict)  # Their new names, if they stay.
    left_out_runs: list[str] = field(default_factory=list)
    settings: list[SettingChange] = field(default_factory=list)  # None for a new database.
    warnings: list[str] = field(default_factory=list)

    def settle(
        self,
        choices: Choices,
        kind: str,
        subject: str,
        translation: str,
        old: str,
        new: str,
        others: int = 0,
    ) -> Resolution:
        """Note a conflict, and give what was chosen for it."""
        key = digest("\n".join((kind, subject, translation, old, new)))
        resolution = choices.single.get(key, choices.default)
        self.conflicts.append(
            Conflict(key, kind, subject, translation, old, new, resolution, others)
        )
        return resolution

    @property
    def fingerprint(self) -> str:
        """Of all conflicts, and of what is at stake apart from other people's scores."""
        rest = [conflict.key for conflict in self.conflicts if conflict.kind != "score"]
        settings = [(each.name, each.old, each.new) for each in self.settings]
        parts = [conflict.key for conflict in self.conflicts], (rest, settings, self.own_at_stake)
        return ".".join(digest(repr(part)) for part in parts)

    def was_shown_by(self, fingerprint: str, choices: Choices) -> bool:
        """Others may have judged since that preview, if that ends no score and leaves none out."""
        if fingerprint == self.fingerprint:
            return True
        is_harmless = not (self.others_ended or self.left_out)
        has_all_chosen = choices.single.keys() <= {conflict.key for conflict in self.conflicts}
        has_the_same_stakes = fingerprint.partition(".")[2] == self.fingerprint.partition(".")[2]
        return is_harmless and has_all_chosen and has_the_same_stakes

    @property
    def others_at_stake(self) -> int:
        """How many of other people's judgements would end if the new were taken everywhere."""
        return sum(conflict.others for conflict in self.conflicts)

    @property
    def others_ended(self) -> int:
        return sum(c.others for c in self.conflicts if c.resolution is Resolution.REPLACE)

    @property
    def notes(self) -> list[str]:
        """What the file has and the import leaves out, and what else may surprise."""
        notes = list(self.warnings)
        if self.withheld_settings:
            names = ", ".join(map(setting_in_words, self.withheld_settings))
            notes.append(
                f"Only an owner may change the settings, so these are left out: {names}. "
                "An owner can import the same again, or enter them under Settings."
            )
        for name, aside in self.runs_set_aside.items():
            notes.append(
                f"The short run {quoted(name)} stays as {quoted(aside)}, since a task or outside "
                "scores rest on its lines. The complete run has all its judgements, but needs a "
                "goal, a campaign and outside scores of its own."
            )
        if self.renamed_runs:
            name, stored = map(quoted, self.renamed_runs[0])
            notes.append(
                f"The stored run {name} has other lines than the file’s, which is called {stored}. "
                "If that is its correction, delete the first and rename the second."
            )
        if self.not_revived:
            notes.append(
                f"Left out, as deleted or replaced since the file was first imported: "
                f"{counted(self.not_revived, 'judgements')}. The history can bring them back."
            )
        return notes

    @property
    def rows(self) -> list[tuple[str, Count]]:
        """The kinds of things that came, each with its count."""
        counts = ((name, value) for name, value in vars(self).items() if isinstance(value, Count))
        return [(name.replace("_", " "), count) for name, count in counts if count != Count()]

    @property
    def changes(self) -> list[str]:
        """All that it does besides adding, each in a few words."""
        by_others = f", {self.others_ended:,} of them by other people" * bool(self.others_ended)
        counts = (
            (self.replaced, f"replaced {counted(self.replaced, 'scores')}{by_others}"),
            (self.left_out, f"left out {counted(self.left_out, 'scores')} for the stored ones"),
            (
                self.too_late,
                f"set {counted(self.too_late, 'scores')} aside, since a settled one stands",
            ),
            (self.comments, f"updated {counted(self.comments, 'comments')}"),
            (self.skipped_rows, f"skipped {counted(self.skipped_rows, 'bad rows')}"),
        )
        settings = [each.label for each in self.settings if each.is_made]
        named = (
            ("completed the run", list(map(quoted, self.completed_runs))),
            ("replaced the run", list(map(quoted, self.replaced_runs))),
            ("left out the run", list(map(quoted, self.left_out_runs))),
            ("stored the run", [f"{quoted(a)} as {quoted(b)}" for a, b in self.renamed_runs]),
        )
        return [
            *(words for number, words in counts if number),
            *(f"{words}{'s' * (len(own) > 1)} {', '.join(own)}" for words, own in named if own),
            *([f"set the {', '.join(settings)}"] if settings else []),
        ]

    def __str__(self) -> str:
        parts = [counted(count.new, kind) for kind, count in self.rows if count.new]
        if self.corrected:
            parts.append(counted(self.corrected, "corrected scores"))
        if self.gained_spans:
            parts.append(f"spans for {counted(self.gained_spans, 'known judgements')}")
        return "; ".join([", ".join(parts) or "nothing new", *self.changes])
