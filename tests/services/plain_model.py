"""What the history promises, in the plainest terms. It knows nothing of the product."""

from dataclasses import dataclass, field


@dataclass(eq=False)
class Opinion:
    translation: str
    evaluator: str
    score: int
    spans: tuple | None = None
    on_screen: bool = False
    is_settlement: bool = False
    was_corrected: bool = False  # By its evaluator or a settlement, so that no file revives it.


@dataclass(eq=False)
class Change:
    number: int
    saw: list = field(default_factory=list)  # The opinions that stood before it.
    made: list = field(default_factory=list)
    ended: list = field(default_factory=list)
    held: list = field(default_factory=list)  # Stored ones that its file had too.
    split: tuple | None = None  # The items that it gave the first source.
    is_link: bool = False
    overrules: str | None = None  # The translation on which it ended other people's scores.
    guidelines: str | None = None
    undoes: int | None = None


class History:
    def __init__(self):
        self.changes = []

    def record(self, number, **effects):
        self.changes.append(Change(number, self.standing(), **effects))

    def counting(self):
        """The changes that are not undone, newest first."""
        undone, counting = set(), []
        for change in reversed(self.changes):
            if change.number not in undone:
                undone.add(change.undoes)
                counting.append(change)
        return counting

    def standing(self, translation=None):
        """An opinion stands unless a later change ended it, or would have if it had seen it."""
        later, standing, doubles = [], [], set()
        counting, brought, seen = self.counting(), {}, set()
        ended = {old for change in counting for old in change.ended}
        for change in reversed(counting):  # An opinion comes with the first change that has it.
            brought[change] = [each for each in change.made + change.held if each not in seen]
            seen.update(brought[change])
        for change in counting:
            kept = []
            for old in brought[change]:
                unaware = [each for each in later if old not in each.saw]
                newer = [new for each in unaware for new in brought[each]]
                newer = [new for new in newer if new.translation == old.translation]
                if old in ended:
                    continue
                if any(each.overrules == old.translation for each in unaware):
                    continue
                if any(new.is_settlement or new.evaluator == old.evaluator != "" for new in newer):
                    continue
                equal = [n for n in newer if (n.evaluator, n.score) == (old.evaluator, old.score)]
                if double := next((new for new in equal if new not in doubles), None):
                    doubles.add(double)
                    continue
                kept.append(old)
            standing += kept
            later.append(change)
        return [each for each in standing if translation in (None, each.translation)]

    def was_ever_judged(self, translation, but_by):
        made = [each for change in self.changes for each in change.made]
        return any(each.translation == translation and each.evaluator != but_by for each in made)

    def guidelines(self):
        written = (each.guidelines for each in self.counting() if each.guidelines is not None)
        return next(written, "")

    def items(self):
        return next((each.split for each in self.counting() if each.split is not None), ())

    def effects_on_the_known(self, known, new, own, choice):
        """It gains the spans that it lacked, and a choice tidies up what an import has doubled."""
        if known not in self.standing():
            return None
        doubled = [each for each in own if each is not known and not each.on_screen]
        differ = any(each.score != new.score for each in doubled)
        doubled = doubled if choice == "own" or (choice == "replace" and differ) else []
        if known.spans is None and new.spans is not None:
            return {"made": [new], "ended": [known, *doubled]}
        return {"ended": doubled, "held": [known]} if doubled else None

    def effects_of_import(self, new, choice):
        """Of a file with this one score, or None if it changes nothing."""
        stored = self.standing(new.translation)
        corrected = [o for change in self.changes for o in change.made if o.was_corrected]
        said = (new.translation, new.evaluator, new.score)
        known = [
            each
            for each in stored + corrected
            if (each.translation, each.evaluator, each.score) == said and not each.on_screen
        ]
        own = [o for o in stored if o.evaluator == new.evaluator and not o.is_settlement]
        if known:
            return self.effects_on_the_known(known[0], new, own, choice)
        total = sum(each.score for each in stored)
        is_their_mean = stored and new.score == int(total / len(stored) + 0.5)
        is_bare = not new.evaluator and new.spans is None
        if is_bare and is_their_mean and not (choice == "own" and own):
            return None
        if choice == "own":
            overrules = own and not new.evaluator
            return {
                "made": [new],
                "ended": own,
                "overrules": new.translation if overrules else None,
            }
        agrees = total == new.score * len(stored) and all(o.score == new.score for o in own)
        if agrees or choice == "both":
            return {"made": [new]}
        if choice == "keep":
            return None
        overrules = any(each.evaluator != new.evaluator or not each.evaluator for each in stored)
        return {"made": [new], "ended": stored, "overrules": new.translation if overrules else None}
