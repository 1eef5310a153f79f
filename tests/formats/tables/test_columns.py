"""The one finder of columns, as each layout meets it."""

import pytest

from evaltool.formats.options import UnclearColumns
from evaltool.formats.tables.columns import Column, find_columns
from evaltool.formats.tables.rows import Table
from tests.formats.ratings.rating_samples import runs
from tests.formats.tables.table_samples import read

WANTED = [
    Column("system", ["mt"]),
    Column("translation", required=True),
    Column("reference", many=True),
]


def found(headings, named=None):
    columns = find_columns(Table("file", 1, headings.split(), iter([])), WANTED, named)
    return dict(columns.all_by_role), columns.unused


def test_a_layouts_own_heading_outranks_the_usual_ones():
    roles = {"system": [1], "translation": [2], "reference": [3, 4]}
    assert found("engine MT Target ref1 ref2 more") == (roles, [0, 5])


def test_the_users_word_counts_first():
    assert found("mt target", {"translation": "1", "system": "-"}) == ({"translation": [0]}, [1])


def test_rivals_are_asked_about_only_where_the_user_can_answer():
    with pytest.raises(UnclearColumns, match="The translation could be “target” or “hyp”"):
        found("target hyp", {})
    assert found("target hyp") == ({"translation": [0]}, [1])


def test_the_columns_of_mqm_ratings_can_be_named_too():
    text = "system,team,seg_id,source,target,category,severity\nS,T,1,a,x,Other,Minor\n"
    assert runs(read(text, columns={"system": "team"})) == {"T": ["x"]}
    with pytest.raises(UnclearColumns, match="no single column “club”"):
        read(text, columns={"system": "club"})
