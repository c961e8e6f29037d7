"""What a preview has read, kept in the database under a token until it is confirmed."""

import hashlib
import pickle
import secrets
import zlib
from datetime import timedelta
from functools import cache
from pathlib import Path
from typing import Any

from django.http import HttpRequest, JsonResponse
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from calculators.framework.language import local
from calculators.projects.models import PendingUpload
from calculators.text import Text

KEPT = timedelta(hours=2)
EXPIRED = Text("The preview has expired. Choose the files again.", "预览已过期，请重新选择文件。")


def pack(value: object) -> bytes:
    return zlib.compress(pickle.dumps(value), 1)


def unpack(packed: bytes) -> Any:
    return pickle.loads(zlib.decompress(packed))


def keep(request: HttpRequest, packed: bytes) -> str:
    """Returns the token. It replaces the request's own, and abandoned uploads go too."""
    drop(request)
    PendingUpload.objects.filter(created_at__lt=timezone.now() - KEPT).delete()
    row = PendingUpload(token=secrets.token_hex(16), seal=_seal(request, packed), packed=packed)
    PendingUpload.objects.bulk_create([row])  # which keeps it out of the log of what was stored
    return row.token


def is_named(request: HttpRequest) -> bool:
    return "token" in request.POST and "files" not in request.FILES


def find(request: HttpRequest) -> Any:
    """What was kept under the request's token, or None."""
    row = PendingUpload.objects.filter(pk=token(request)).first()
    if row is None or not constant_time_compare(row.seal, _seal(request, bytes(row.packed))):
        return None
    return unpack(bytes(row.packed))


def drop(request: HttpRequest, kept: str = "") -> None:
    """The request's upload, unless another token is given."""
    PendingUpload.objects.filter(pk=kept or token(request)).delete()


def expired() -> JsonResponse:
    """The page still has the files, and sends them again by itself."""
    return JsonResponse({"error": local(EXPIRED), "expired": True})


def token(request: HttpRequest) -> str:
    sent = request.POST.get("token", "")
    return sent if sent.isalnum() else ""


def _seal(request: HttpRequest, packed: bytes) -> str:
    """Only what this release packed, for this user and page, is ever unpickled."""
    whose = f"{__name__} {_source_digest()} {request.user.pk} {request.path}"
    return salted_hmac(whose, hashlib.sha256(packed).digest(), algorithm="sha256").hexdigest()


@cache
def _source_digest() -> str:
    """Records may change their shape from one checkout to the next, under one version number."""
    sources = sorted(Path(__file__).parents[1].rglob("*.py"))
    return hashlib.sha256(b"".join(map(Path.read_bytes, sources))).hexdigest()
