"""Which revisions count once one more is undone. All else about an undo follows from that."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Self

from evaltool.models import Revision

IMPORTS = (Revision.Kind.IMPORT, Revision.Kind.SUBMIT)
# An undo moves facts to copies, and so does a member's new name. Neither decides anything.
_COPYING = (Revision.Kind.UNDO, Revision.Kind.DATABASE)


@dataclass(frozen=True)
class Timeline:
    kinds: Mapping[int, str]  # Of every revision, by its number.
    undone: Mapping[int, int]  # Those that do not count, each with the undo that did it.

    @classmethod
    def without(cls, revision: Revision) -> Self:
        """An undo takes a revision back as long as it counts itself."""
        history = revision.database.revisions.order_by("-number")
        kinds, undone = {}, {revision.number: revision.database.revision + 1}
        for number, kind, undoes in history.values_list("number", "kind", "undoes"):
            kinds[number] = kind
            if undoes and number not in undone:
                undone.setdefault(undoes, number)
        return cls(kinds, undone)

    def only_copies(self, revision: int) -> bool:
        return self.kinds.get(revision) in _COPYING

    def decides(self, revision: int | None) -> bool:
        """Whether what it added or ended holds."""
        return bool(revision and revision not in self.undone and not self.only_copies(revision))

    def since(self, made: int, holders: Iterable[int]) -> int | None:
        """The first revision that counts, of the one that made a fact and the imports that hold it.

        What somebody did on a page is theirs to take back, whichever file has it.
        """
        if made not in self.undone:
            return made
        if self.kinds.get(made) not in IMPORTS:
            return None
        return min((each for each in holders if each not in self.undone), default=None)
