import pytest
import sacrebleu
from scipy import stats


def test_the_command_prints_every_panel_and_follows_the_filters(evaltool, demo):
    assert "BLEU in characters (character-order)" in evaltool("meta", "demo").stdout
    found = evaltool(
        *("meta", "demo", "-p", "metric-systems", "-p", "normalization", "-m", "wer"),
        *("--without", "v1-baseline", "--test-set-of", "v2-more-data", "--json"),
    )
    systems, normalization = found["panels"].values()
    assert (found["filters"]["metric"], systems["missing"]) == ("wer", None)
    assert sorted(row["run"][:2] for row in systems["rows"]) == ["v2", "v3", "v4", "v5", "v6"]
    assert normalization["answer"] is None and "two evaluators" in normalization["missing"]


@pytest.mark.parametrize("option", ["--panel", "--metric", "--references", "--without"])
def test_a_wrong_choice_is_refused_with_the_right_ones(evaltool, demo, option):
    assert "Choose" in evaltool("meta", "demo", option, "nonsense", fails=True).stderr


def test_the_public_ratings_against_sacrebleu_without_the_reference_run(evaltool, shared_data):
    def lines(path):
        return path.read_text(encoding="utf-8").removesuffix("\n").split("\n")

    folder = shared_data / "ted-ende"
    evaltool("import", "ted", shared_data / "mqm" / "ted-ende.tsv", "--reference-system", "ref")
    panels = evaltool("meta", "ted", "-p", "metric-systems", "-p", "metrics-by-system", "--json")
    points, metrics = (each["rows"] for each in panels["panels"].values())
    peer = sacrebleu.BLEU(references=[lines(folder / "reference.de")])
    outputs = [lines(folder / "systems" / f"{each['run']}.de") for each in points]
    bleu = [peer.corpus_score(each, None).score for each in outputs]
    expected = stats.pearsonr(bleu, [each["human"] for each in points]).statistic
    assert len(points) == 13
    assert next(r["pearson"] for r in metrics if r["metric"] == "BLEU") == pytest.approx(expected)
