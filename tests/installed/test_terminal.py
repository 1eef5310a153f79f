from benchmarks.harness import installation


def test_a_report_is_printed_in_an_encoding_that_lacks_its_signs():
    with installation(PYTHONIOENCODING="ascii") as site:
        (site.folder / "text").write_text("für\n", encoding="utf-8")
        printed = site.run("submit", "db", "text", "--source", "text", "--name", "größer").output
    assert "gr??er, revision 1" in printed
