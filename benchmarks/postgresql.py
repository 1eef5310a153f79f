"""A throwaway PostgreSQL on loopback, for tests and benchmarks."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from benchmarks.harness import Installation, installation

MISSING = "PostgreSQL's server programs (initdb, pg_ctl) were not found"


def programs() -> Path | None:
    """Their folder. Debian keeps it off the PATH."""
    if found := shutil.which("initdb"):
        return Path(found).resolve().parent
    installed = Path("/usr/lib/postgresql").glob("*/bin/initdb")
    return max((path.parent for path in installed), default=None)


def _account() -> str | None:
    """PostgreSQL refuses to run as root."""
    return "nobody" if os.geteuid() == 0 else None


@dataclass(frozen=True)
class Cluster:
    folder: Path
    port: int
    password: str
    durable: bool

    def url(self, name: str = "postgres") -> str:
        return f"postgresql://evaltool:{self.password}@127.0.0.1:{self.port}/{name}"

    def new_database(self) -> str:
        """The URL of an empty database."""
        name = f"site_{secrets.token_hex(4)}"
        self.run("psql", self.url(), "-c", f"CREATE DATABASE {name}")
        return self.url(name)

    def control(self, action: str) -> None:
        """Start, restart or stop the server. Stopping gives it no time to tidy up."""
        options = f"-p {self.port} -k '' -h 127.0.0.1"
        if not self.durable:
            # Tests never commit, so autovacuum would record empty tables and ruin the query plans.
            options += " -F -c autovacuum=off"
        self.run(
            "pg_ctl", action, "-w", "-m", "immediate", "-D", "data", "-l", "log", "-o", options
        )

    def run(self, program: str, *arguments: str) -> None:
        folder = programs()
        assert folder, MISSING
        command = [folder / program, *arguments]
        subprocess.run(
            command, cwd=self.folder, user=_account(), check=True, stdout=subprocess.DEVNULL
        )


@contextmanager
def site_on(engine: str) -> Iterator[tuple[Installation, Cluster | None]]:
    """An empty installation on "sqlite" or "postgresql"."""
    with ExitStack() as stack:
        server = stack.enter_context(cluster()) if engine == "postgresql" else None
        settings = {"DATABASE_URL": server.new_database()} if server else {}
        yield stack.enter_context(installation(**settings)), server


@contextmanager
def cluster(durable: bool = True) -> Iterator[Cluster]:
    """Where it need not be durable, it does not wait for the disk."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(prefix="evaltool-postgresql-") as folder:
        server = Cluster(Path(folder), port, secrets.token_hex(16), durable)
        (server.folder / "password").write_text(server.password)
        if account := _account():
            for path in (server.folder, server.folder / "password"):
                shutil.chown(path, account)
        options = "-D data -U evaltool -A scram-sha-256 --pwfile password -E UTF8 --locale C.UTF-8"
        server.run("initdb", *options.split(), "--no-sync")
        server.control("start")
        try:
            yield server
        finally:
            server.control("stop")
