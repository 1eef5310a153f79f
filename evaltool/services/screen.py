"""What an evaluator sees beside a translation, in a fixed number of queries."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from evaltool.models import ItemVerdict, Judgement, RunSentence, Target
from evaltool.services.items import current_items
from evaltool.text.align import distance
from evaltool.text.tokenize import Tokenizer

CONTEXT = 2  # Sentences on either side.


@dataclass(frozen=True, slots=True)
class Candidate:
    """A judged translation of the same source."""

    text: str
    tokens: list[str]
    score: float
    judgements: int
    distance: int
    verdicts: list[str]  # For each item its most frequent verdict, or "".


@dataclass(frozen=True)
class Screen:
    target: Target
    tokens: list[str]
    before: list[str]
    after: list[str]
    items: list[tuple[int, str]]
    candidates: list[Candidate]  # Nearest first.


def screen(target: Target, tokenize: Tokenizer, run_id: int | None, position: int) -> Screen:
    tokens, items = tokenize(target.text), current_items(target.source_id)
    before, after = _context(run_id, position) if run_id else ([], [])
    judgements = Judgement.objects.current().filter(target__source=target.source_id)

    scores = defaultdict(list)
    for target_id, text, score in judgements.values_list("target", "target__text", "score"):
        if target_id != target.pk:
            scores[target_id, text].append(score)
    verdicts = defaultdict(list)
    if items:
        rows = ItemVerdict.objects.filter(
            judgement__target__source=target.source_id, judgement__ended=None
        )
        for target_id, item_id, verdict in rows.values_list("judgement__target", "item", "verdict"):
            verdicts[target_id, item_id].append(verdict)

    candidates = []
    for (target_id, text), given in sorted(scores.items()):
        own = tokenize(text)
        usual = [_most_frequent(verdicts[target_id, item_id]) for item_id, _ in items]
        mean = sum(given) / len(given)
        candidates.append(Candidate(text, own, mean, len(given), distance(own, tokens), usual))
    candidates.sort(key=lambda candidate: candidate.distance)
    return Screen(target, tokens, before, after, items, candidates)


def screen_of_judgement(judgement: Judgement) -> Screen:
    sentence = judgement.target.sentences.order_by("-run").first()
    place = (sentence.run_id, sentence.position) if sentence else (None, 0)
    return screen(judgement.target, judgement.database.tokenize, *place)


def _most_frequent(verdicts: list[str]) -> str:
    if len(verdicts) < 2:
        return "".join(verdicts)
    return Counter(verdicts).most_common(1)[0][0]


def _context(run_id: int, position: int) -> tuple[list[str], list[str]]:
    """The sources around a sentence, within its document."""
    near = RunSentence.objects.filter(
        run=run_id, position__range=(max(position - CONTEXT, 0), position + CONTEXT)
    )
    rows = sorted(near.values_list("position", "document", "target__source__text"))
    own = next(document for at, document, _ in rows if at == position)
    before = [text for at, document, text in rows if document == own and at < position]
    after = [text for at, document, text in rows if document == own and at > position]
    return before, after
