"""Keep uploaded files between a form and its confirmation."""

import io
import zlib
from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from django.contrib.auth.models import User
from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from evaltool.errors import InputError
from evaltool.formats.files import InputFile
from evaltool.formats.limits import check_file_size
from evaltool.models import Upload
from evaltool.text.normalize import normalize_name

LIFETIME = timedelta(days=1)
_PIECE_BYTES = 4 * 2**20


def read(upload: "UploadedFile[Any]", encoding: str) -> InputFile:
    name = normalize_name(upload.name or "") or "upload"
    check_file_size(upload.size or 0, name)
    return InputFile(name, upload.read(), encoding)


def keep(account: User, file: InputFile) -> int:
    """Without a transaction, which on SQLite would hold up saves. An unfinished one expires."""
    Upload.objects.filter(time__lt=timezone.now() - LIFETIME).only("pk").delete()
    first = None
    for start in range(0, len(file.data) or 1, _PIECE_BYTES):
        packed = zlib.compress(file.data[start : start + _PIECE_BYTES], level=1)
        row = Upload.objects.create(account=account, name=file.name, packed=packed, continues=first)
        first = first or row
    assert first
    return first.pk


def keep_all(account: User, uploads: Iterable["UploadedFile[Any]"]) -> list[int]:
    return [keep(account, read(each, "")) for each in uploads]


def kept(account: User, upload_id: int, encoding: str) -> InputFile:
    own = Upload.objects.filter(account=account)
    further = list(own.filter(continues=upload_id).order_by("pk").values_list("pk", flat=True))
    name, data = "", io.BytesIO()
    for piece_id in (upload_id, *further):
        piece = own.filter(pk=piece_id).first()
        if piece is None:
            raise InputError(
                "These files are imported already, or have waited for more than a day. The history "
                "shows which. To import them again, choose them again."
            )
        name = piece.name
        data.write(zlib.decompress(piece.packed))
    return InputFile(name, data.getvalue(), encoding)


def discard(account: User, ids: Iterable[int]) -> None:
    Upload.objects.filter(account=account, pk__in=ids).only("pk").delete()
