import csv
import io
import json
import subprocess
import sys
from math import log, log2
from pathlib import Path

import pytest
from click.testing import CliRunner
from sacrebleu.metrics import BLEU

from evaltool.cli import main


def score(*arguments, fails=False):
    result = CliRunner().invoke(main, ["score", *map(str, arguments)], catch_exceptions=False)
    assert bool(result.exit_code) == fails, result.output
    return json.loads(result.stdout) if "--json" in arguments else result


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    texts = {
        "ref": "a b c d\ne f g h\n",
        "good": "a b c d\ne f g H\n",
        "bad_one": "a b\n\n",
        "docs": "one\ntwo\n",
        "half": "a b c d\n \n",
        "blank": " \n\t\n",
        "short": "a\n",
    }
    for name, text in texts.items():
        Path(name).write_text(text, encoding="utf-8")


def test_the_ted_figures(shared_data, expected):
    ted = shared_data / "ted-ende"
    given = [*sorted((ted / "systems").iterdir()), "-r", ted / "reference.de", "--json"]
    found = {
        each["system"]: each["scores"] | {"wer, tokenize=none": plain["scores"]["wer"]}
        for each, plain in zip(
            score(*given, "-m", "bleu,bleu-char,chrf,nist"),
            score(*given, "-m", "wer", "--tokenize", "none"),
            strict=True,
        )
    }
    wanted = expected["ted-ende/systems against reference.de"]
    assert found == {name: pytest.approx(each, abs=1e-6) for name, each in wanted.items()}


def test_the_ted_figures_with_three_references(shared_data, expected):
    ted = shared_data / "ted-ende"
    wanted = expected[
        "ted-ende/systems/Nemo.de against reference.de, Facebook-AI.de and Online-W.de"
    ]
    names = ("reference.de", "systems/Facebook-AI.de", "systems/Online-W.de")
    references = [f"-r{ted / name}" for name in names]
    (found,) = score(ted / "systems/Nemo.de", *references, "-m", ",".join(wanted), "--json")
    assert found["scores"] == pytest.approx(wanted, abs=1e-6)


@pytest.mark.parametrize(
    ("system", "reference", "nist", "bleu"),
    [
        ("nist-sgml/*6808*.sgm", "*ref.de.sgm", 6.3607, 43.54),
        ("nist-sgml/*6785*.txt", "*ref.de.sgm", 6.3955, 45.58),
        ("nist-sgml/*6974*.sgm", "*ref.de", 6.2512, 42.75),
        ("nist-xml/small-tst.xml", "small-ref.xml", 4.8670, 18.21),
    ],
)
def test_the_figures_of_mteval(shared_data, system, reference, nist, bleu):
    (path,) = shared_data.glob(system)
    (found,) = score(path, "-r", *path.parent.glob(reference), "-m", "nist,bleu", "--json")
    assert (round(found["scores"]["nist"], 4), round(found["scores"]["bleu"], 2)) == (nist, bleu)


def test_a_wmt_file_brings_its_references_and_documents(shared_data):
    from lxml import etree

    (path,) = (shared_data / "wmt-xml").glob("*.xml")
    found = score(path, "-m", "bleu,wf", "--json")
    tree = etree.parse(path)
    texts = tree.xpath("//hyp[@system=$name]//seg/text()", name=found[0]["system"])
    wanted = BLEU().corpus_score(texts, [tree.xpath("//ref//seg/text()")]).score
    assert (len(found), found[0]["scores"]["bleu"]) == (4, pytest.approx(wanted))
    assert f"weights:docs-{len(tree.xpath('//doc'))}|" in found[0]["signatures"]["wf"]


def test_json_keeps_the_order_given_and_two_systems_get_a_paired_test():
    good, bad = score("good", "bad_one", "-r", "ref", "-m", "wer", "--interval", "--json")
    assert (good["system"], good["scores"], bad["scores"]) == ("good", {"wer": 12.5}, {"wer": 75})
    assert good["signatures"]["wer"].startswith("wer|refs:1|tok:13a|case:kept|reflen:nearest|")
    assert good["intervals"] == {"wer": {"low": 0, "high": 25}}
    assert "paired" not in good
    assert bad["baseline"] == "good"
    # Two of the four ways to swap two sentences keep the whole difference.
    assert bad["paired"]["wer"] == {
        "difference": 62.5,
        "interval": {"low": 50, "high": 75},
        "p_value": pytest.approx(0.5, abs=0.05),
    }


def test_more_systems_are_paired_on_request():
    given = ("good", "bad_one", "ref", "-r", "ref", "--json")
    assert [each.get("baseline") for each in score(*given)] == [None] * 3
    assert [each.get("baseline") for each in score(*given, "--paired")] == [None, "good", "good"]


def test_table_csv_and_latex():
    given = ("good", "bad_one", "-r", "ref", "-m", "wer", "-m", "per4", "--no-paired")
    lines = score(*given).stdout.splitlines()
    assert lines[:3] == [
        "System     WER   4-PER",
        "good     12.50   50.00",
        "bad_one  75.00  100.00",
    ]
    assert lines[4].startswith("wer|")
    text = score(*given, "--format", "csv").stdout_bytes.decode("utf-8-sig")
    row = next(csv.DictReader(io.StringIO(text)))
    assert (row["system"], row["wer"], row["wer_signature"]) == ("good", "12.5", lines[4])
    latex = score(*given, "--format", "latex").stdout
    assert r"bad\_one & 75.0 & 100 \\" in latex
    assert f"% {lines[4]}\n" in latex


def test_scores_by_document_and_by_sentence():
    given = ("good", "-m", "wer", "--documents", "docs")
    (found,) = score(*given, "-r", "ref", "--by", "document", "--json")
    assert found["documents"] == {"wer": {"one": 0, "two": 25}}
    (found,) = score(*given, "-r", "half", "--by", "sentence", "--json")
    assert found["sentences"] == {"wer": [0, None]}
    shown = score(*given, "-r", "half", "--by", "sentence")
    assert shown.stdout.splitlines()[2].split() == ["good", "2", "–"]
    assert shown.stderr.count("Left out for lack of a reference: 1 sentence of 2") == 1


def test_each_setting_reaches_the_metric():
    settings = "--tokenize words --lowercase --reference-length best --boundaries end --order 2"
    (found,) = score("good", "-r", "ref", *settings.split(), "--json")
    assert found["scores"] == {"bleu": 100}
    assert "tok:words|case:folded|order:2|bounds:end|reflen:best" in found["signatures"]["bleu"]
    (found,) = score("good", "-rref", "-mwf", "--preset=leusch", "--weighting=none", "--json")
    assert "case:folded|order:4|bounds:both|precision:none" in found["signatures"]["wf"]


def test_a_blank_line_ends_a_document_of_the_weight_corpus():
    Path("corpus").write_text("a x\nx\n\ny\n", encoding="utf-8")
    Path("two").write_text("a z\n", encoding="utf-8")
    given = ("two", "-r", "short", "--weights", "corpus", "--order", 1, "--json")
    a = 1 + log(3 / 2)  # It is in two of three documents, the reference's included.
    wanted = {"nist": log2(4 / 1) / 2, "wprecision": 100 * a / (a + 1)}
    assert score(*given, "-m", "nist,wprecision")[0]["scores"] == pytest.approx(wanted)


def test_chinese_in_a_named_encoding_gets_the_advice_to_use_characters():
    Path("zh").write_text("今天天气很好。\n", encoding="gb18030")
    assert "Use the metric bleu-char" in score("zh", "-r", "zh", "--encoding", "gb18030").stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("good", "Give one with -r"),
        ("good -r blank", "blank: Every reference is blank"),
        ("short -r ref", "short: It has 1 line, but ref has 2"),
        ("good -r ref --source short", "but short has 1"),
        ("good -r nowhere", "nowhere: No such file"),
        ("good -r ref -m blue", "no metric “blue”"),
        ("good -r ref -m wf", "at least two documents"),
        ("good -r ref --by document", "--documents FILE"),
    ],
)
def test_bad_input_gets_one_message(arguments, message):
    result = score(*arguments.split(), fails=True)
    assert (message in result.stderr, result.stdout) == (True, "")


def test_the_command_loads_neither_django_nor_what_bleu_does_not_need():
    command = [sys.executable, "-X", "importtime", "-m", "evaltool", "score", "good", "-r", "ref"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"django", "sacrebleu", "scipy", "rich", "lxml", "regex", "rapidfuzz"}
