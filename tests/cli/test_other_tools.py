import json
from pathlib import Path

import pytest

from tests.formats.ratings.rating_samples import CAMPAIGNS, HUND, TEXT_FILES, appraise_row, as_csv


@pytest.mark.parametrize("tool", CAMPAIGNS)
def test_a_campaign_goes_in_once_and_comes_out_as_scores(evaltool, tool):
    for name, text in CAMPAIGNS[tool].items():
        Path(name).write_text(text, encoding="utf-8")
    for _ in range(2):
        evaltool("import", "db", *CAMPAIGNS[tool])
    assert evaltool("stats", "db", "--json")["judgements"] == 4
    assert evaltool("export", "db", "--format", "sys.score").stdout == "one\t6.85\ntwo\t7.25\n"


def test_an_mqm_campaign_mends_the_zeros_that_were_taken_for_its_scores(evaltool):
    for name, text in TEXT_FILES.items():
        Path(name).write_text(text, encoding="utf-8")
    for category in (None, ["Accuracy", "Addition"]):  # Without one, the zeros count.
        rows = [appraise_row("one", 0, 0, [HUND | {"error_type": category}])]
        Path("s.csv").write_text(as_csv([*rows, appraise_row("one", 1, 0)]), encoding="utf-8")
        evaltool("import", "db", "s.csv", "en-de.txt", "one.txt")
    assert evaltool("stats", "db", "--json")["judgements"] == 2
    assert evaltool("export", "db", "--format", "seg.score").stdout == "one\t5\none\t10\n"


def test_the_public_appraise_campaign(evaltool, shared_data, expected):
    folder, wanted = shared_data / "appraise", expected["appraise/esa-scores.csv"]
    evaltool("import", "esa", folder / "esa-scores.csv", folder / "esa-batches.json.gz")
    exported = evaltool("export", "esa", "--format", "jsonl").stdout
    judgements = [json.loads(line) for line in exported.strip().split("\n")]
    assert len(judgements) == wanted["judgements"]
    assert sum(len(each["spans"]) for each in judgements) == wanted["spans"]
    assert len({each["evaluator"] for each in judgements}) == 33
    for system, sser in wanted["sser_as_rated"].items():
        report = evaltool("report", "esa", system, "--json")
        assert (report["sentences"], report["sser_as_rated"]) == (207, pytest.approx(sser))
