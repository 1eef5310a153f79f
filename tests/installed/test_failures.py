"""A database or a setting that cannot be used gets a message with the cure."""

import os
import resource
import shutil
import sqlite3
import subprocess
from contextlib import closing
from dataclasses import replace
from pathlib import PurePosixPath, PureWindowsPath
from urllib.parse import unquote, urlsplit

import psycopg
import pytest

from benchmarks import postgresql
from benchmarks.harness import installation
from evaltool.services.transfer.backups import read_only_address
from tests.conftest import skip_unless_ci

CUT = "SELECT pg_terminate_backend(pg_backend_pid())"


def refusal(site, *arguments, **options):
    command = [*site.command, *arguments]
    done = subprocess.run(
        command, cwd=site.folder, env=site.environment, capture_output=True, text=True, **options
    )
    assert (done.returncode, "Traceback" in done.stderr) == (1, False), done.stderr
    return done.stderr.splitlines()[-1]


@pytest.fixture(scope="module")
def server():
    if not postgresql.programs():
        skip_unless_ci(postgresql.MISSING)
    with postgresql.cluster(durable=False) as started:
        yield started


def administer(url, *statements):
    with psycopg.connect(url, autocommit=True) as connection:
        for statement in statements:
            connection.execute(statement)


def with_ratings(site):
    (site.folder / "ratings").write_text("SOURCE s\nTARGET 3 t\n")
    site.run("import", "db", "ratings")
    return site


@pytest.fixture(scope="module")
def on_postgresql(server):
    with installation(DATABASE_URL=server.new_database()) as site:
        yield with_ratings(site)


@pytest.fixture(scope="module")
def whole():
    with installation() as site:
        yield with_ratings(site)


@pytest.fixture
def on_sqlite(whole, tmp_path):
    shutil.copytree(whole.folder, tmp_path, dirs_exist_ok=True)
    return replace(whole, folder=tmp_path)


def test_an_account_that_may_not_create_tables(server):
    url = server.new_database()
    administer(
        url,
        f"CREATE ROLE guest LOGIN PASSWORD '{server.password}'",
        "REVOKE CREATE ON SCHEMA public FROM PUBLIC",
    )
    with installation(DATABASE_URL=url.replace("//evaltool:", "//guest:")) as site:
        assert "GRANT CREATE" in refusal(site, "list")


def test_a_database_in_latin_1(server):
    administer(server.url(), "CREATE DATABASE old ENCODING LATIN1 LOCALE 'C' TEMPLATE template0")
    with installation(DATABASE_URL=server.url("old")) as site:
        assert "uses LATIN1, not UTF-8. Make one with `createdb" in refusal(site, "list")


def test_a_connection_that_is_cut_in_an_import(on_postgresql):
    site, url = on_postgresql, on_postgresql.settings["DATABASE_URL"]
    administer(
        url,
        "CREATE FUNCTION cut() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN PERFORM ({CUT}); RETURN NULL; END $$",
        "CREATE TRIGGER cut AFTER INSERT ON evaltool_judgement EXECUTE FUNCTION cut()",
    )
    message = refusal(site, "import", "other", "ratings")
    assert "terminating connection" in message and "try again" in message
    assert "other" not in site.run("list").output


def test_a_backup_that_postgresql_breaks_off(on_postgresql):
    site, url = on_postgresql, on_postgresql.settings["DATABASE_URL"]
    impatient = replace(site, settings={**site.settings, "PGOPTIONS": "-c lock_timeout=100"})
    with psycopg.connect(url) as other:
        other.execute("LOCK evaltool_judgement")
        assert "No backup was written: canceling" in refusal(impatient, "backup", "copy")
    assert not (site.folder / "copy").exists()


def test_nothing_outlasts_a_transaction_as_a_pool_of_connections_demands(on_postgresql):
    code = """
from django.db import connection
from evaltool.models import Source
from evaltool.services.storage import installation, sql
with installation._one_process_at_a_time():
    rows = Source.objects.iterator()
    next(rows)
    print([state for (state,) in sql.execute(
        "SELECT state FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE locktype = 'advisory'"
    )] == ["idle in transaction"] and sql.execute("SELECT count(*) FROM pg_cursors")[0][0])
"""
    assert on_postgresql.run("manage", "shell", "-v", "0", "-c", code).output == "0\n"


def test_a_backup_without_room(on_sqlite):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    before = set(on_sqlite.folder.iterdir())
    assert "its disk has room" in refusal(on_sqlite, "backup", "copy", preexec_fn=limit)
    assert set(on_sqlite.folder.iterdir()) == before


def room_for(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def test_an_export_without_room_leaves_no_part(on_sqlite):
    (on_sqlite.folder / "long").write_text("".join(f"SOURCE {n} {'s' * 900}\n" for n in range(99)))
    on_sqlite.run("import", "db", "long")
    (earlier := on_sqlite.folder / "earlier").write_text("earlier")
    limit = room_for(50_000)
    assert "Make room" in refusal(on_sqlite, "export", "db", "-o", "earlier", preexec_fn=limit)
    for command in ("export db >> earlier", "list > /dev/full", "export db >&-"):
        shell = replace(on_sqlite, command=["sh", "-c", f'"$@" {command}', "-", *on_sqlite.command])
        assert "Standard output" in refusal(shell, preexec_fn=limit)
    assert earlier.read_text() == "earlier"


def test_recovering_without_room_or_from_a_later_version(on_sqlite):
    on_sqlite.run("backup", copy := on_sqlite.folder / "copy")
    with closing(sqlite3.connect(copy)) as stored, stored:
        stored.execute("INSERT INTO django_migrations VALUES (999, 'evaltool', '9999_later', '')")
        stored.execute("CREATE TABLE ballast AS SELECT zeroblob(3000000)")
    with installation() as empty:
        assert "A newer evaltool wrote it" in refusal(empty, "recover", copy)
        assert "set TMPDIR" in refusal(empty, "recover", copy, preexec_fn=room_for(2_000_000))


def test_a_damaged_file_gives_no_backup_that_seems_whole(on_sqlite):
    path = on_sqlite.folder / "home" / "evaltool.sqlite3"
    with closing(sqlite3.connect(path)) as stored:
        [(start,)] = stored.execute(
            "SELECT (rootpage - 1) * page_size FROM sqlite_master, pragma_page_size "
            "WHERE name = 'evaltool_judgement'"
        )
    with path.open("r+b") as file:
        file.seek(start)
        file.write(bytes(100))
    assert "No backup was written" in refusal(on_sqlite, "backup", "copy")


def test_a_file_that_is_cut_short(on_sqlite):
    path = on_sqlite.folder / "home" / "evaltool.sqlite3"
    os.truncate(path, path.stat().st_size // 2)
    message = refusal(on_sqlite, "list")
    assert f"{path} is damaged" in message and "evaltool recover" in message


@pytest.mark.parametrize("name", ["analyses.jobs", "table.jobs"])
def test_a_damaged_queue_is_not_taken_for_the_database(on_sqlite, name):
    (on_sqlite.folder / "home" / name).write_text("no database" * 100)
    assert "delete the worker’s files" in refusal(on_sqlite, "worker", timeout=60)


@pytest.mark.parametrize("name", ["Europe/Nowhere", "Europe"])
def test_an_unknown_time_zone(name):
    with installation(EVALTOOL_TIME_ZONE=name) as site:
        assert f"EVALTOOL_TIME_ZONE: “{name}” is no known" in refusal(site, "list")


def test_a_network_path_gives_sqlite_no_host(whole):
    on_windows = PureWindowsPath(r"\\server\share\my #1.backup")
    address = urlsplit(read_only_address(on_windows))
    assert (address.netloc, unquote(address.path)) == ("", str(on_windows))
    alike = PurePosixPath(f"/{whole.folder}/home/evaltool.sqlite3")
    with closing(sqlite3.connect(read_only_address(alike), uri=True)) as stored:
        assert stored.execute("SELECT name FROM evaltool_database").fetchall() == [("db",)]
