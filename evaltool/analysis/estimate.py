"""The paper's estimate of a score from the nearest judged translations (equations 2 to 4)."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from evaltool.records import SourceRecord
from evaltool.text.align import distance
from evaltool.text.tokenize import Tokenizer


@dataclass(frozen=True, slots=True)
class Nearest:
    """The least distance, and the mean of some value over everything at that distance."""

    distance: int
    mean: float


def nearest(distances: Sequence[int], values: Sequence[float]) -> Nearest | None:
    if not distances:
        return None
    least = min(distances)
    tied = [value for gap, value in zip(distances, values, strict=True) if gap == least]
    return Nearest(least, sum(tied) / len(tied))


class Neighbours:
    """The judged translations and the references of one source, tokenized once."""

    def __init__(self, source: SourceRecord, tokenize: Tokenizer) -> None:
        self.judged: list[list[str]] = []
        self.scores: list[float] = []
        self.references: list[list[str]] = []
        for target in source.targets:
            if not (target.judgements or target.references):
                continue
            tokens, score = tokenize(target.text), target.score
            if score is not None:
                self.judged.append(tokens)
                self.scores.append(score)
            if target.is_reference:
                self.references.append(tokens)

    def estimate(self, tokens: list[str]) -> Nearest | None:
        return nearest([distance(tokens, other) for other in self.judged], self.scores)

    def nearest_reference(self, tokens: list[str]) -> Nearest | None:
        """The least distance to a reference, with the mean length of those that near."""
        distances = [distance(tokens, other) for other in self.references]
        return nearest(distances, [len(other) for other in self.references])


@dataclass(frozen=True, slots=True)
class LeftOut:
    """A judged translation, estimated from the other translations of its source."""

    source: str
    translation: str
    score: float
    estimate: float
    distance: int

    @property
    def error(self) -> float:
        """Positive where the translation is better than its estimate."""
        return self.score - self.estimate


def leave_one_out(sources: Iterable[SourceRecord], tokenize: Tokenizer) -> Iterator[LeftOut]:
    for source in sources:
        texts = [target.text for target in source.targets if target.judgements]
        if len(texts) < 2:
            continue
        neighbours = Neighbours(source, tokenize)
        scores = neighbours.scores
        for index, row in enumerate(_distances_to_others(neighbours.judged)):
            found = nearest(row, scores[:index] + scores[index + 1 :])
            assert found
            yield LeftOut(source.text, texts[index], scores[index], found.mean, found.distance)


def _distances_to_others(sentences: list[list[str]]) -> list[list[int]]:
    rows: list[list[int]] = [[] for _ in sentences]
    for index, tokens in enumerate(sentences):
        for other in range(index + 1, len(sentences)):
            gap = distance(tokens, sentences[other])
            rows[index].append(gap)
            rows[other].append(gap)
    return rows
