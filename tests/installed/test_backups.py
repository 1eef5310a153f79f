from contextlib import closing

import pytest

from benchmarks.harness import Client, Failure, installation
from benchmarks.postgresql import site_on

PASSWORD = "a long password"


def state(site):
    commands = (
        ("export", "demo"),
        ("export", "demo", "--revision", "1"),
        ("history", "demo"),
        ("list",),
    )
    return [site.run(*command).output for command in commands]


def judge(server, times):
    with closing(Client(server.port)) as client:
        client.sign_in("owner", PASSWORD)
        screen = client.open_queue()
        for _ in range(times):
            screen = client.judge(screen, 7)


def test_a_backup_moves_to_postgresql_and_back_with_accounts_and_history(needs_postgresql):
    with installation() as first, site_on("postgresql") as (second, _), installation() as third:
        with first.serve("--demo") as server:
            server.create_account("owner", PASSWORD)
            judge(server, 2)
            first.run("backup", "moving")
        second.run("recover", first.folder / "moving")
        assert state(second) == state(first)
        with second.serve() as server:
            judge(server, 1)
            second.run("backup", "nightly")
        third.run("recover", second.folder / "nightly")
        assert state(third) == state(second) != state(first)


def test_a_backup_overwrites_nothing_and_neither_does_recovering():
    with installation() as site, installation() as empty:
        (site.folder / "ratings").write_text("SOURCE s\nTARGET 3 t\n")
        site.run("import", "db", "ratings")
        site.run("backup", "copy")
        for where, command, complaint in (
            (site, ("backup", "ratings"), "exists already"),
            (site, ("recover", "copy"), "not empty"),
            (empty, ("recover", site.folder / "ratings"), "cannot be read"),
        ):
            with pytest.raises(Failure, match=complaint):
                where.run(*command)
        empty.run("recover", site.folder / "copy")
        assert empty.run("export", "db").output == site.run("export", "db").output
