from evaltool.formats.builder import CollectionBuilder, parallel_collection
from evaltool.records import (
    ReferenceRecord,
    RunRecord,
    Segment,
    Settings,
    SourceRecord,
    TargetRecord,
    TestSetRecord,
)


def test_a_run_counts_repeated_sources_and_skips_blank_references():
    segments = (Segment("ja"), Segment(""), Segment("ja", "doc", "3"))
    references = {"A": ["yes", "", "yeah"], "B": ["", "", "yes"]}
    test_set = TestSetRecord("dev", segments)
    collection = parallel_collection(test_set, {"v1": ["yes", "", ""]}, references, Settings())
    yes = TargetRecord("yes", references=(ReferenceRecord("A", 0), ReferenceRecord("B", 1)))
    yeah = TargetRecord("yeah", references=(ReferenceRecord("A", 1),))
    assert collection.sources == (
        SourceRecord("ja", targets=(yes, TargetRecord(""), yeah)),
        SourceRecord("", targets=(TargetRecord(""),)),
    )
    assert collection.runs == (RunRecord("v1", segments, ("yes", "", "")),)


def test_items_are_matched_by_wording_and_repeat():
    builder = CollectionBuilder()
    assert builder.add_source("ja ja gut", ["ja", "ja", "gut"]) == [0, 1, 2]
    assert builder.add_source("ja ja gut", ["ja ja", "gut"]) == [3, 2]
    assert builder.build().sources[0].items == ("ja", "ja", "gut", "ja ja")


def test_a_test_set_brings_its_sources():
    builder = CollectionBuilder()
    builder.add_test_set(TestSetRecord("dev", (Segment("b"), Segment("a"), Segment("b"))))
    assert builder.build().sources == (SourceRecord("b"), SourceRecord("a"))
