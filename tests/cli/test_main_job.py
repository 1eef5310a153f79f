from pathlib import Path

import pytest


def holds(figures, wanted):
    return {key: figures[key] for key in wanted} == pytest.approx(wanted, abs=1e-6)


@pytest.mark.parametrize("tokenizer", ["words", "none"])
def test_the_ted_figures_hold_also_after_export_and_import(
    evaltool, shared_data, expected, tokenizer
):
    ted = shared_data / "ted-ende"
    wanted = expected["ted-ende/without-Nemo.etdb.xml"][f"tokenize={tokenizer}"]
    evaltool("import", "ted", ted / "without-Nemo.etdb.xml", "--tokenize", tokenizer)
    assert holds(evaltool("stats", "ted", "--json"), wanted["stats"])
    submitted = evaltool(
        "submit", "ted", ted / "systems/Nemo.de", "--source", ted / "source.en", "--json"
    )
    assert holds(submitted, wanted["report of Nemo"])
    assert (submitted["sser"], submitted["ier"]) == (None, None)

    evaltool("export", "ted", "-o", "ted.xml")
    evaltool("import", "copy", "ted.xml")
    assert holds(evaltool("stats", "copy", "--json"), wanted["stats"])
    assert holds(evaltool("report", "copy", "Nemo", "--json"), wanted["report of Nemo"])


def test_the_papers_example_imports_as_printed(evaltool, shared_data):
    paper = shared_data.parent / "papers" / "niessen-2000-evaluation-tool.txt"
    if not paper.exists():
        pytest.skip("the paper is not beside the test data")
    Path("example.xml").write_text(paper.read_text(encoding="utf-8").split("```")[1])
    evaltool("import", "example", "example.xml")
    # The 6 and the 10 are four edits apart and each three from the 5, whose estimate is so 8.
    wanted = {"sources": 1, "targets": 3, "leave_one_out_error": (1 + 5 + 3) / 3}
    assert holds(evaltool("stats", "example", "--json"), wanted)


@pytest.fixture
def files(evaltool):
    for name, text in {"src": "eins\nzwei\n", "hyp": "one\ntwo\n", "ref": "one\ntoo\n"}.items():
        Path(name).write_text(text)


def test_a_run_starts_a_database_whose_test_set_is_then_known(evaltool, files):
    first = evaltool("submit", "db", "hyp", "--source", "src", "-r", "ref", "--json")
    assert (first["unknown"], first["esser"], first["mwer"]) == (2, None, 50)
    assert evaltool("submit", "db", "ref", "--json")["mwer"] == 0


def test_a_name_that_was_asked_for_is_never_changed_silently(evaltool, files):
    evaltool("submit", "db", "hyp", "--source", "src")
    assert "already" in evaltool("submit", "db", "hyp").stderr
    assert "another name" in evaltool("submit", "db", "ref", "--name", "hyp", fails=True).stderr
    Path("hyp").write_text("1\n2\n")
    assert evaltool("submit", "db", "hyp", "--json")["run"] == "hyp (2)"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("stats nothing", "There is no database “nothing”"),
        ("import db missing.xml", "missing.xml: No such file"),
        ("submit db hyp", "Give the source sentences"),
        ("submit db hyp --source src -r short", "short: It has 1 line"),
    ],
)
def test_bad_input_gets_one_message_and_changes_nothing(evaltool, files, arguments, message):
    Path("short").write_text("one\n")
    result = evaltool(*arguments.split(), fails=True)
    assert (message in result.stderr, result.stdout) == (True, "")
    assert "There is no database" in evaltool("stats", "db", fails=True).stderr
