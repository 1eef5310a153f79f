"""A skipped row stays a line of its run, so that the corrected file gives the same run."""

import pytest

from evaltool.errors import InputError
from tests.formats.ratings.rating_samples import rated, runs
from tests.formats.tables.table_samples import MQM_HEADER, judgements, read, workbook

LONG = "n" * 100_001
SPAN = '"[{""start"": 0, ""end"": %s, ""severity"": ""minor""}]"'
# The sentence comes twice, so that the second one's origin rests on the first.
TABLES = {
    "score": ("source,mt,system,ref,score\na,x,S,r,%s\nb,y,S,,4\na,x,S,q,5\n", "x", "3"),
    "comment": ("source,mt,system,score,note\na,x,S,3,%s\na,x,S,5,\n", LONG, "odd"),
    "no run": ("source,mt,ref,score\na,x,r,%s\na,x,q,5\n", "x", "3"),
    "wide": ("source,ref,one,one score,two,two score\na,r,x,%s,y,4\na,q,x,5,y,6\n", "11", "3"),
    "raters": ("source,mt,system,rater1,rater2\na,x,S,%s,\na,x,S,5,6\n", "?", "3"),
    "lists": (
        'source,mt,system,scores,raters\na,x,S,%s,"[""p""]"\na,x,S,[5],"[""p""]"\n',
        "1;2",
        "[3]",
    ),
    "errors": (f"source,mt,system,ref,errors\na,x,S,r,{SPAN}\na,x,S,q,[]\n", "9", "1"),
}
BIO_HEADER = (
    "SEG_ID\tDoc\tSource\tTarget\tMT\tTagged_Target\tError Category\tSeverity\tAnnotator_ID\n"
)
TEXTS = {1: ("It rains today.", "Es regnet."), 2: ("Who has the key?", "Wer hat ihn?")}


def mqm_row(segment, rater, severity):
    source, target = TEXTS[segment]
    return f"S\td\t{segment}\t{segment}\t{rater}\t{source}\t{target}\tOther\t{severity}\t\n"


def bio_row(segment, rater, severity):
    source, target = TEXTS[segment]
    return f"{segment}\td\t{source}\t{target}\tS\t\tOther\t{severity}\t{rater}\n"


def skipping(data):
    notes = []
    collection = read(data, notes, skip_bad_rows=True)
    [note] = [each for each in notes if each.startswith("Skipped")]
    return collection, (note.rows, note.lost_lines)


def references(collection):
    return {t.text: t.references for s in collection.sources for t in s.targets if t.references}


@pytest.mark.parametrize("kind", TABLES)
def test_the_corrected_table_only_adds_the_judgement(kind):
    text, bad, good = TABLES[kind]
    (first, counts), corrected = skipping(text % bad), read(text % good)
    assert counts == (1, 0)
    assert (first.runs, references(first)) == (corrected.runs, references(corrected))
    assert judgements(first) == judgements(corrected)[1:]
    assert skipping((text % bad).replace("\n", "\r\n").encode("utf-16"))[0] == first


def test_a_row_whose_cells_cannot_be_told_apart_is_a_lost_line():
    collection, counts = skipping("source,mt,system,score\na,x,S,1\nb\nc,d,z,S,2\ne,w,T,12\n")
    assert (runs(collection), counts) == ({"S": ["x"], "T": ["w"]}, (3, 2))
    assert skipping("source,mt,score\na,x,1\nb\n")[1] == (1, 0)


def test_a_mean_under_the_table_is_no_line():
    rows = [["source", "mt", "system", "score"], ["a", "x", "S", 1], ["Mean", "", "S", 7.5]]
    assert runs(skipping(workbook(one=rows))[0]) == {"S": ["x"]}


def test_lines_alone_are_nothing_to_import():
    with pytest.raises(InputError, match="is not a score"):
        read("source,mt,system,score\na,x,S,50\n", skip_bad_rows=True)
    with pytest.raises(InputError, match="more cells"):
        read(MQM_HEADER + mqm_row(1, "p", "Major\ta\tb"), skip_bad_rows=True)


@pytest.mark.parametrize(("header", "row"), [(MQM_HEADER, mqm_row), (BIO_HEADER, bio_row)])
class TestARowForEachError:
    @pytest.mark.parametrize(
        ("old", "new", "lost"),
        [
            ("\n", "\tmore\n", 0),
            ("Other", LONG, 0),
            ("\td\t", "\t", 0),
            ("It rains", "It\trains", 0),
            ("S\t", "\t", 1),
        ],
        ids=["extra cell", "long cell", "shifted left", "shifted right", "no system"],
    )
    def test_the_rest_of_a_rating_gives_no_better_score(self, header, row, old, new, lost):
        bad = row(1, "p", "Major").replace(old, new)
        others = row(1, "p", "Minor") + row(1, "q", "Minor") + row(2, "p", "Major")
        for text in (bad + others, others + bad):
            collection, counts = skipping(header + text)
            assert rated(collection) == {"Es regnet.": [("q", 9)], "Wer hat ihn?": [("p", 5)]}
            assert counts == (1, lost)

    @pytest.mark.parametrize("cut", [False, True])
    def test_a_lines_only_row_keeps_it(self, header, row, cut):
        own, other = row(1, "p", "Major"), row(2, "p", "Minor")
        bad = own.split("\tMajor")[0] + "\n" if cut else own.replace("\n", "\tmore\n")
        (first, counts), corrected = skipping(header + bad + other), read(header + own + other)
        assert (first.runs, counts) == (corrected.runs, (1, 0))
        assert judgements(first) == judgements(corrected)[1:]

    def test_shifted_cells_are_not_taken_for_texts(self, header, row):
        bad = row(1, "p", "Major").replace("\td\t", "\t")
        collection, counts = skipping(header + bad + row(2, "p", "Minor"))
        assert (runs(collection), counts) == ({"S": ["Wer hat ihn?"]}, (1, 1))


def test_a_row_under_a_wrong_id_spoils_only_its_own_rating():
    bad = mqm_row(2, "p", "Major").replace("2", "1")
    rows = mqm_row(1, "p", "Minor") + bad + mqm_row(2, "p", "Minor")
    assert rated(skipping(MQM_HEADER + rows)[0]) == {"Es regnet.": [("p", 9)]}
