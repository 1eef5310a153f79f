"""Import of the public MQM files: `python -m benchmarks.importing`."""

import click

from benchmarks.harness import installation, public_data, require

TARGET_SECONDS = 10


@click.command()
def main() -> None:
    """Time the whole command, which also creates the tables."""
    for file in sorted((public_data() / "mqm").glob("*.tsv")):
        with installation() as site:
            done = site.run("import", "db", file)
            judgements = site.run("stats", "db", "--json").json()["judgements"]
        click.echo(
            f"{file.name}: {judgements} judgements, {done.seconds:.1f} s, {done.peak_mib:.0f} MiB"
        )
        require(done.seconds <= TARGET_SECONDS, f"The target is {TARGET_SECONDS} s.")


if __name__ == "__main__":
    main()
