import errno
import os
import resource
import stat
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pytest

from evaltool.errors import InputError
from evaltool.formats.whole_files import write_path


@contextmanager
def room_for(size):
    """Python ignores the signal that comes with the limit, and gets an error."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def refusing(number):
    def refuse(*_, **__):
        raise OSError(number, os.strerror(number))

    return refuse


@pytest.fixture(params=["plain", "symbolic link", "hard link", "closed folder", "mounted"])
def earlier(request, tmp_path, monkeypatch):
    """The path to write to, and the file behind it."""
    path = file = tmp_path / ("x" * 250)
    file.write_bytes(b"earlier " * 10)
    file.chmod(0o640)
    if request.param.endswith("link"):
        path = tmp_path / "link"
        (path.hardlink_to if request.param == "hard link" else path.symlink_to)(file)
    elif request.param == "closed folder":
        monkeypatch.setattr(Path, "touch", refusing(errno.EACCES))
    elif request.param == "mounted":
        monkeypatch.setattr(Path, "replace", refusing(errno.EBUSY))
    return path, file


@pytest.mark.parametrize("room", [0, 40, 100])
def test_a_failure_leaves_the_earlier_file(earlier, tmp_path, room):
    (path, file), before = earlier, set(tmp_path.iterdir())
    with pytest.raises(InputError, match="Nothing was written"), room_for(room):
        write_path(path, bytes(200))
    assert (file.read_bytes(), set(tmp_path.iterdir())) == (b"earlier " * 10, before)


def test_the_file_keeps_its_names_and_permissions(earlier, tmp_path):
    (path, file), before = earlier, set(tmp_path.iterdir())
    write_path(path, b"new")
    assert (file.read_bytes(), stat.S_IMODE(file.stat().st_mode)) == (b"new", 0o640)
    assert set(tmp_path.iterdir()) == before


def test_a_new_file_is_whole_or_absent_and_as_open_as_any_other(tmp_path):
    with pytest.raises(InputError), room_for(2):
        write_path(tmp_path / "new", b"new")
    assert list(tmp_path.iterdir()) == []
    write_path(tmp_path / "new", b"new")
    (tmp_path / "other").touch()
    assert (tmp_path / "new").stat().st_mode == (tmp_path / "other").stat().st_mode


def test_a_pipe_stays_one(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with ThreadPoolExecutor() as pool:
        read = pool.submit(pipe.read_bytes)
        write_path(pipe, b"through")
    assert (read.result(), pipe.is_fifo()) == (b"through", True)


def test_a_file_that_the_shell_has_opened_is_added_to(tmp_path):
    (log := tmp_path / "log").write_bytes(b"one ")
    with log.open("ab") as opened:
        (link := tmp_path / "stdout").symlink_to(f"/dev/fd/{opened.fileno()}")
        with pytest.raises(InputError), room_for(6):
            write_path(link, b"too long")
        write_path(link, b"two")
    assert log.read_bytes() == b"one two"


@pytest.mark.parametrize("name", [".", "missing/file", "loop"])
def test_a_path_that_is_no_file(tmp_path, name):
    (tmp_path / "loop").symlink_to("loop")
    with pytest.raises(InputError, match="Choose another path"):
        write_path(tmp_path / name, b"new")
