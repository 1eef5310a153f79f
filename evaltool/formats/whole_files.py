"""Writes a whole file or none. Whatever goes wrong, an earlier file stays as it was."""

import errno
import os
import secrets
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from evaltool.errors import InputError

NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# A folder that takes no new file, or a file that is mounted on its own, as into a container.
_NOT_REPLACEABLE = (errno.EACCES, errno.EPERM, errno.EROFS, errno.EBUSY, errno.EXDEV)
_MOST_LINKS = 40


def write_path(path: Path, data: bytes) -> None:
    try:
        if (descriptor := _descriptor(path)) is not None:
            with open(descriptor, "wb", buffering=0, closefd=False) as stream:
                write_stream(stream, data)
        elif not path.exists():
            with drafted(path) as draft:
                draft.write_bytes(data)
        elif path.is_file():
            _overwrite(path, data)
        else:  # A device or a pipe.
            path.write_bytes(data)
    except OSError as error:
        raise not_written(error, str(path)) from error


def not_written(error: OSError, name: str) -> InputError:
    if error.errno in NO_ROOM:
        cure = "Nothing was written. Make room, or choose another path."
        return InputError(f"{error.strerror}. {cure}", name)
    return InputError(f"{error.strerror}. Choose another path.", name)


@contextmanager
def drafted(path: Path, mode: int = 0o666) -> Iterator[Path]:
    """An empty file to fill, which then takes the place of `path` or of what that links to."""
    path = Path(os.path.realpath(path))
    if path.is_symlink():
        raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))
    draft = path.parent / f".evaltool-{secrets.token_hex(8)}"
    draft.touch(mode, exist_ok=False)
    try:
        yield draft
        with draft.open("ab") as file:
            os.fsync(file.fileno())  # A network drive may say only now that it is full.
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_stream(stream: BinaryIO, data: bytes) -> None:
    """To an unbuffered stream. If that is a file, as after `>`, a failure leaves no part in it."""
    before = os.fstat(stream.fileno())
    try:
        _write_all(stream, data)
    except BaseException:
        if stat.S_ISREG(before.st_mode):
            with suppress(OSError):
                stream.seek(stream.truncate(before.st_size))
        raise


def _descriptor(path: Path) -> int | None:
    """That of a name such as /dev/stdout, which the shell has opened and must not be replaced."""
    folder = os.path.realpath("/dev/fd")
    for _ in range(_MOST_LINKS):
        if path.name.isdecimal() and os.path.realpath(path.parent) == folder and path.exists():
            return int(path.name)
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


def _overwrite(path: Path, data: bytes) -> None:
    """The file keeps its owner, its permissions and its other names."""
    os.close(os.open(path, os.O_WRONLY))  # Replacing alone would not respect a read-only file.
    earlier = path.stat()
    if earlier.st_nlink == 1:
        try:
            with drafted(path, 0o600) as draft:
                own = draft.stat()
                if (own.st_uid, own.st_gid) != (earlier.st_uid, earlier.st_gid):  # Not on Windows.
                    os.chown(draft, earlier.st_uid, earlier.st_gid)
                shutil.copystat(path, draft)
                draft.write_bytes(data)
            return
        except OSError as error:
            if error.errno not in _NOT_REPLACEABLE:
                raise
    _overwrite_in_place(path, data)


def _overwrite_in_place(path: Path, data: bytes) -> None:
    """The file gives up none of its room until the end, so the earlier content still fits."""
    with path.open("r+b", buffering=0) as file:
        earlier = file.readall()
        try:
            file.seek(0)
            _write_all(file, data)
            os.fsync(file.fileno())
        except BaseException:
            reached = file.tell()
            file.truncate(len(earlier))
            file.seek(0)
            _write_all(file, earlier[:reached])
            raise
        file.truncate(len(data))


def _write_all(stream: BinaryIO, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        rest = rest[os.write(stream.fileno(), rest) :]
