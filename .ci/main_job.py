"""Do the main job with an installed evaltool: `main_job.py EVALTOOL DATA_FOLDER`."""

import json
import math
import re
import sys
from contextlib import closing
from pathlib import Path
from typing import Any

from benchmarks.harness import Client, Installation, installation, require

DATABASE = "ted-ende/without-Nemo.etdb.xml"


def compare(what: str, output: dict[str, Any], expected: dict[str, float]) -> None:
    for name, value in expected.items():
        close = math.isclose(output[name], value, abs_tol=1e-6)
        require(close, f"{what}: {name} is {output[name]}, not {value}")
    print(f"ok: {what}")


def _expected(data: Path, tokenizer: str) -> Any:
    everything = json.loads((data / "expected.json").read_text(encoding="utf-8"))
    return everything[DATABASE][f"tokenize={tokenizer}"]


def commands(site: Installation, data: Path, tokenizer: str) -> None:
    expected = _expected(data, tokenizer)
    stats, report = expected["stats"], expected["report of Nemo"]
    name, copy, bare = tokenizer, f"{tokenizer}-xml", f"{tokenizer}-paper-xml"

    def check(figures: dict[str, float], command: str, database: str, *rest: str | Path) -> None:
        output = site.run(command, database, *rest, "--json").json()
        compare(f"{command} {database}", output, figures)

    site.run("import", name, data / DATABASE, "--tokenize", tokenizer)
    check(stats, "stats", name)
    site.run("export", name, "--format", "paper-xml", "-o", "bare.xml")
    site.run("import", bare, "bare.xml", "--tokenize", tokenizer)
    check(stats, "stats", bare)

    ted = data / "ted-ende"
    run = (ted / "systems" / "Nemo.de", "--source", ted / "source.en", "--name", "Nemo")
    check(report, "submit", name, *run)
    check(report, "report", name, "Nemo")
    site.run("export", name, "-o", "full.xml")
    site.run("import", copy, "full.xml")
    check(report, "report", copy, "Nemo")


def demo(site: Installation) -> None:
    with site.serve("--demo") as server:
        before = site.run("stats", "demo", "--json").json()["judgements"]
        with closing(Client(server.port)) as visitor:
            visitor.request("/", expect=302)
        with server.owner() as client:
            client.request(server.first_account_link, expect=302)  # It works only once.
            screen = client.open_queue()
            files = set(re.findall(r'(?:href|src)="(/static/[^"]+)"', screen.text))
            require("/static/judging.js" in files, "The judging screen loads no script")
            for path in files:
                require(client.request(path).text, f"{path} is empty")
            require("Saved 7." in client.judge(screen, 7).text, "The save was not confirmed")
    added = site.run("stats", "demo", "--json").json()["judgements"] - before
    require(added == 1, f"{added} judgements stored for one save")
    print(f"ok: serve --demo, the one-time link, {len(files)} static files and a judgement")


def long_work(site: Installation, data: Path) -> None:
    with site.serve("--demo") as server, server.owner() as client:
        client.import_file("/new/import/", data / DATABASE, database_name="ted")
        chart = client.request("/databases/1/panels/distribution/?format=svg")
        require("<svg" in chart.text, "The chart is not drawn")
        form = client.request("/databases/1/import/").hidden_fields() | {"other": "2"}
        steps = client.request("/databases/1/import/", form, {"X-Progress": "1"})
        require('"job": "/jobs/' in steps.text, "The form did not go to the worker")
        require(len(server.workers()) == 2, "The worker's processes are not running")
    stats = site.run("stats", "ted", "--json").json()
    compare("an import and a chart by the worker", stats, _expected(data, "words")["stats"])


def main() -> None:
    executable, data = (Path(argument).absolute() for argument in sys.argv[1:])
    with installation([str(executable)]) as site:
        for tokenizer in ("words", "none"):
            commands(site, data, tokenizer)
    with installation([str(executable)]) as site:
        demo(site)
    with installation([str(executable)]) as site:
        long_work(site, data)


if __name__ == "__main__":
    main()
