"""Carry a call's arguments and its result between processes.

They are pickled and signed. A database, a task or an account goes by its id and arrives as it is
then. Uploads and long bytes go as pieces, so that no import is in a web process's memory.
"""

import hashlib
import io
import pickle
import time
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from tempfile import TemporaryFile
from typing import Any
from weakref import finalize

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files.uploadedfile import UploadedFile
from huey.serializer import SignedSerializer

from evaltool.errors import InputError
from evaltool.models import Database, Queue
from evaltool.services.jobs.table import Job, Piece

_PIECE_BYTES = 4 * 2**20
_LONG_BYTES = 4096
_BY_ID: dict[str, Any] = {model.__name__: model for model in (Database, Queue, User)}


@dataclass(frozen=True)
class Packed:
    data: bytes
    pieces: list[str]


def pack(value: object) -> Packed:
    file = io.BytesIO()
    packer = _Packer(file)
    packer.dump(value)
    return Packed(_signer().serialize(file.getvalue()), packer.pieces)


def unpack(data: bytes | memoryview) -> Any:
    return _Unpacker(io.BytesIO(_signer().deserialize(bytes(data)))).load()


def drop_pieces(unused_since: float, among: Iterable[str] | None = None) -> None:
    """Those that no job refers to. One that was used later may be about to get its job."""
    old = Piece.objects.filter(used__lte=unused_since)
    spare = set(old.values_list("digest", flat=True))
    if among is not None:
        spare.intersection_update(among)
    for pieces in Job.objects.values_list("pieces", flat=True) if spare else ():
        spare.difference_update(pieces)
    for digest in spare:
        old.filter(digest=digest).delete()


@cache
def _signer() -> SignedSerializer:
    return SignedSerializer(settings.SECRET_KEY)


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file)
        self.pieces: list[str] = []

    def persistent_id(self, value: Any) -> tuple[Any, ...] | None:
        if isinstance(value, bytes) and len(value) > _LONG_BYTES:
            starts = range(0, len(value), _PIECE_BYTES)
            return "bytes", [self._stored(value[at : at + _PIECE_BYTES]) for at in starts]
        if isinstance(value, UploadedFile):
            return "upload", list(map(self._stored, value.chunks(_PIECE_BYTES))), value.name
        if isinstance(value, Database | Queue | User) and value.pk:
            return value.__class__.__name__, value.pk
        return None

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, InputError):  # Its kinds take other arguments than they keep.
            return Exception.__new__, (type(value), *value.args), vars(value)
        return NotImplemented

    def _stored(self, data: bytes) -> str:
        digest, now = hashlib.sha256(data).hexdigest(), time.time()
        if not Piece.objects.filter(digest=digest).update(used=now):
            Piece.objects.bulk_create([Piece(digest, now, data)], ignore_conflicts=True)
        self.pieces.append(digest)
        return digest


class _Unpacker(pickle.Unpickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file)
        self._rows: dict[tuple[str, int], object] = {}

    def persistent_load(self, key: tuple[Any, ...]) -> object:
        kind, where, *name = key
        if kind in _BY_ID:
            if key not in self._rows:
                self._rows[kind, where] = _BY_ID[kind].objects.get(pk=where)
            return self._rows[kind, where]
        pieces = (Piece.objects.get(digest=digest).data for digest in where)
        if kind == "bytes":
            return b"".join(pieces)
        file = TemporaryFile()  # noqa: SIM115
        file.writelines(pieces)
        upload = UploadedFile(file, name[0], size=file.tell())
        file.seek(0)
        finalize(upload, file.close)
        return upload
