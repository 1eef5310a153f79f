"""Which columns of a table hold the sources, the references and the systems' outputs."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from evaltool.errors import quoted
from evaltool.formats.options import UnclearColumns
from evaltool.formats.parts import CONTENT, Role
from evaltool.formats.scales import is_number
from evaltool.formats.tables.columns import Column, find_columns
from evaltool.formats.tables.compound_headings import system_name
from evaltool.formats.tables.headings import heading_key, role_of, word_pattern
from evaltool.formats.tables.language_headings import likely_languages
from evaltool.formats.tables.rows import Table, are_ids, is_sentence
from evaltool.formats.tables.unread_ratings import names_ratings

_GOLD = re.compile("(?:target|tgt|trg).*|gold.*|tsent")  # Beside an output, it is the reference.
# JSON's lists and nested keys give headings such as "source 1" and "output.text".
_NESTING = re.compile(r" [0-9]+$|\.text$|^.*\.")
_ABOUT_THE_TEXT = word_pattern(
    "id domain genre topic category title url path file context instruction comment note remark "
    "explanation reasoning description gloss source src reference ref gold"
)
_MOST_TIMES_LONGER = 5  # As English may be than Chinese.


def _are_texts(cells: list[str]) -> bool:
    """Beside a hypothesis, a prediction may be a metric's score."""
    return not all(map(is_number, cells))


_TEXTS = ("source", "reference", "translation")
_WANTED = (
    *(Column(role, many=True, holds=_are_texts) for role in _TEXTS),
    *map(Column, (*_TEXTS, "system", "document")),
    Column("segment", holds=are_ids),
    Column("segment", ("id", "idx", "index", "uid", "sampleid", "exampleid"), usual=False),
)


class TextColumns:
    def __init__(self, table: Table, named: Mapping[str, str] | None = None) -> None:
        self._table = table
        plain = list(map(without_nesting, table.headings))
        sample = ((0, cells) for cells in table.sample())
        found = find_columns(replace(table, headings=plain, rows=sample), _WANTED, named)
        self.by_role = found.by_role
        self.sources, self.references, self.outputs = (
            list(found.all_by_role.get(role, ())) for role in _TEXTS
        )
        self.has_languages = not set(table.roles.values()).isdisjoint(_TEXTS)
        others = likely_languages(table.headings) if self.has_languages else {}
        self._spare = [i for i in found.unused if not role_of(plain[i]) and i not in others]

    def texts(self, role: Role, system: str, notes: list[str]) -> dict[int, Role]:
        """The role of each column that is to be read. `system` may pick one by its heading."""
        picked = self.headed(system) if role is Role.SYSTEM else []
        outputs = list(dict.fromkeys(self.outputs + picked))
        gold = [i for i in outputs if _GOLD.fullmatch(heading_key(self._table.headings[i][:80]))]
        references = self.references
        if 0 < len(gold) < len(outputs):
            references, outputs = references + gold, [i for i in outputs if i not in gold]
        usual = {Role.SOURCE: self.sources, Role.REFERENCE: references or outputs}
        found = picked or usual.get(role, outputs)
        if len(found) > 1 and found is not references:
            raise self._unclear(role, found)
        if not found or (self._other_sentences() and not picked):
            found = found or self._unusual(role)
            notes.append(
                f"{self._table.file}: The {CONTENT[role]}s were taken from {self._listed(found)}."
                + " Each column is a system." * (len(found) > 1 and role is Role.SYSTEM)
            )
        beside = dict.fromkeys(references, Role.REFERENCE)
        if len(self.sources) == 1:
            beside[self.sources[0]] = Role.SOURCE
        return beside | dict.fromkeys(found, role)

    def headed(self, system: str) -> list[int]:
        """The column that has this system's name, in a table that names none in its rows."""
        if not system or "system" in self.by_role:
            return []
        headings = {i: x for i, x in enumerate(self._table.headings) if i not in self.sources}
        for form in (str, heading_key):
            if found := [i for i, x in headings.items() if form(system) in _names(x, form)]:
                return found
        return []

    def side_by_side(self) -> list[int]:
        """The columns without a usual heading that read like translations of the same rows."""
        known = [*self.references, *self.sources]
        model = self._table.first_cells(known[0]) if known else []
        if not model or "system" in self.by_role:
            return []
        return [index for index in self._spare if self._is_output(index, model)]

    def _is_output(self, index: int, model: list[str]) -> bool:
        heading, cells = self._table.headings[index][:80], self._table.first_cells(index)
        if not (heading and cells) or _ABOUT_THE_TEXT.search(heading) or names_ratings(heading):
            return False
        if not any(map(is_sentence, cells)):
            return False
        shorter, longer = sorted(sum(map(len, each)) / len(each) for each in (cells, model))
        return longer <= _MOST_TIMES_LONGER * shorter and 2 * len(set(cells)) > len(set(model))

    def _other_sentences(self) -> list[int]:
        return [i for i in self._spare if any(map(is_sentence, self._table.first_cells(i)))]

    def _unusual(self, role: Role) -> list[int]:
        """Systems side by side, the target language's column, or the only one with sentences."""
        table = self._table
        in_language = [index for index in self.references if index in table.roles]
        if role is Role.SYSTEM and (found := self.side_by_side() or in_language):
            return found
        found = self._other_sentences() or [
            index for index in self._spare if heading_key(table.headings[index]) == "text"
        ]
        # Without one usual heading, a sheet's first row may be a sentence.
        if len(found) != 1 or (table.line and not any(map(role_of, table.headings))):
            raise self._unclear(role, found or range(len(table.headings)))
        return found

    def _listed(self, indexes: Sequence[int]) -> str:
        return ", ".join(quoted(self._table.headings[index], 30) for index in indexes[:30])

    def _unclear(self, role: Role, indexes: Sequence[int]) -> UnclearColumns:
        """`submit` and `score` have no options for columns, so the cure lies in the file."""
        table, heading = self._table, "translation" if role is Role.SYSTEM else role.value
        message = (
            f"It is not clear which column holds the {CONTENT[role]}s: {self._listed(indexes)}. "
            f"Call one, and only one, “{heading}”."
        )
        return UnclearColumns(message, table.error("").file, table.headings, {}, table.line)


def without_nesting(heading: str) -> str:
    bare = _NESTING.sub("", heading[:80])
    return bare if role_of(bare) and not role_of(heading) else heading


def _names(heading: str, form: Callable[[str], str]) -> set[str]:
    return {form(heading), form(system_name(heading))} - {""}
