"""The metrics there are, and the defaults of each."""

from dataclasses import dataclass
from enum import Enum, auto

from evaltool.errors import InputError, quoted


class Family(Enum):
    """Metrics of one family share their statistics."""

    WER = auto()
    PER = auto()
    BLEU = auto()
    NIST = auto()
    WEIGHTED = auto()
    SACREBLEU = auto()


@dataclass(frozen=True)
class Metric:
    name: str
    label: str
    summary: str
    family: Family
    order: int = 0
    higher_is_better: bool = True
    slow: bool = False  # It takes seconds where the others take hundredths.
    digits: int = 2  # The decimals that are usually printed.

    @property
    def needs_documents(self) -> bool:
        return self.family is Family.WEIGHTED


def _per(order: int) -> Metric:
    summary = f"Errors per 100 reference {order}-grams, wherever they stand."
    return Metric(f"per{order}", f"{order}-PER", summary, Family.PER, order, higher_is_better=False)


_ALL = (
    Metric("bleu", "BLEU", "Precision of word n-grams, with a brevity penalty.", Family.BLEU, 4),
    Metric("bleu-s", "BLEU-S", "BLEU smoothed for single sentences.", Family.BLEU, 4),
    Metric("bleu-char", "BLEU-char", "BLEU in characters; needs no spaces.", Family.BLEU, 18),
    Metric("nist", "NIST", "Matching n-grams; rare ones count more.", Family.NIST, 5, digits=4),
    Metric("wer", "WER", "Word edits per 100 reference words.", Family.WER, higher_is_better=False),
    Metric(
        "per", "PER", "WER without regard to word order.", Family.PER, 1, higher_is_better=False
    ),
    *map(_per, (2, 3, 4)),
    Metric("wprecision", "Weighted P", "N-gram precision by salience.", Family.WEIGHTED, 4),
    Metric("wrecall", "Weighted R", "N-gram recall by salience.", Family.WEIGHTED, 4),
    Metric("wf", "Weighted F", "The harmonic mean of weighted P and R.", Family.WEIGHTED, 4),
    Metric("chrf", "chrF", "F-score of character n-grams.", Family.SACREBLEU, slow=True),
    Metric(
        "ter",
        "TER",
        "Word edits and moves per 100 reference words.",
        Family.SACREBLEU,
        higher_is_better=False,
        slow=True,
    ),
)
METRICS = {metric.name: metric for metric in _ALL}


def metric_named(name: str) -> Metric:
    if name not in METRICS:
        raise InputError(f"There is no metric {quoted(name)}. Choose from {', '.join(METRICS)}.")
    return METRICS[name]
