"""Uploaded files as bytes: the one place that decodes them and opens zips."""

import codecs
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from calculators import limits
from calculators.errors import InputError
from calculators.limits import MAX_UNPACKED_BYTES, MAX_UNPACKED_FILES, MB
from calculators.text import Text

# Valid in Python and JavaScript; match it against a base name, ignoring case.
RESULT_NAME_PATTERN = r"^(wmass|wzq|wdisp|wv02q|wpj[0-9]+|wwnl[0-9]+)\.out$"

_MAX_ZIP_DEPTH = 3
_ENCRYPTED_FLAG, _UTF8_FLAG = 0x1, 0x800
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError)
_DOCUMENT_ENDINGS = (".xlsx", ".xlsm", ".xlsb", ".ods", ".docx", ".pptx")  # zips, but one document
_SIZE_BY_ENDING = {  # the first that fits
    **dict.fromkeys(("wmass.out", "mainjss.out"), limits.GENERAL_FILE),
    **dict.fromkeys(("wzq.out", "wdisp.out", "wv02q.out"), limits.RESULT_FILE),
    **dict.fromkeys((".csv", ".tsv"), limits.PIER_TABLE),
    **dict.fromkeys((".xls", ".xlsx", ".xlsm", ".et"), limits.WORKBOOK),
    **dict.fromkeys((".at2", ".acc"), limits.RECORD),
    **dict.fromkeys((".out", ".txt"), limits.TEXT_FILE),
}
_CONTAINERS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # zips and workbooks
_CONTROLS = re.compile(rb"[\x00-\x08\x0e-\x19]")
_SMALL_BYTES, _PEEK_BYTES, _STUB_BYTES = 64 * 1024, 4096, 16
_ON_DAMAGE = {"utf-8": "replace", "gb18030": "tallcheck.skip-byte"}
_TELLING_FAULTS = 20  # in the head of a file: the rest need not be tried


@dataclass(frozen=True)
class File:
    name: str  # may hold folders
    data: bytes = field(repr=False)
    # Set where only the head was unpacked: enough to tell what it is, and not to read it.
    refusal: Text | None = None

    def require_whole(self) -> None:
        if self.refusal:
            raise InputError(self.refusal, self.name)

    @property
    def base_name(self) -> str:
        return re.split(r"[/\\]", self.name)[-1]

    @property
    def has_result_name(self) -> bool:
        return re.match(RESULT_NAME_PATTERN, self.base_name, re.IGNORECASE) is not None


def decode(file: File, size: limits.Size = limits.TEXT_FILE) -> str:
    """The file's text with "\\n" line ends. Damaged characters become U+FFFD; no line is lost."""
    data, decoded = narrowed(file, size)
    return decoded(data)


def narrowed(file: File, size: limits.Size) -> tuple[bytes, Callable[[bytes], str]]:
    """That text as bytes, with what decodes any of its lines. Each ASCII line is as it reads."""
    file.require_whole()
    size.check(file.data, file.name)
    data, codec = _narrow(file.data)
    data = data.removeprefix("\ufeff".encode(codec)).rstrip(b"\0\x1a").replace(b"\0", b" ")
    tidy = data.replace(b"\r", b"")  # ten times as fast as replacing two bytes
    if len(data) - len(tidy) != data.count(b"\r\n"):
        tidy = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return tidy, lambda part: part.decode(codec, _ON_DAMAGE[codec])


def _narrow(data: bytes) -> tuple[bytes, str]:
    if wide := _utf16(data):
        return data.decode(wide, "replace").encode(), "utf-8"
    is_gb18030 = not data.startswith(codecs.BOM_UTF8) and _is_gb18030(data)
    return data, "gb18030" if is_gb18030 else "utf-8"


def _is_gb18030(data: bytes) -> bool:
    """Its Chinese is mostly invalid as UTF-8; a cut UTF-8 file has only a stray fault."""
    if data.isascii():
        return False
    for sample, least in ((data[:_PEEK_BYTES], _TELLING_FAULTS), (data, 1)):
        as_utf8 = sample.decode("utf-8", "replace")
        if (damaged := as_utf8.count("\ufffd")) >= least:
            beyond_ascii = len(as_utf8) - len(as_utf8.encode("ascii", "ignore"))
            if damaged * 10 >= beyond_ascii:
                return True
    return False


def _skip_byte(error: UnicodeError) -> tuple[str, int]:
    """Half a character must not swallow the digit or line end that follows it."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return "\ufffd", error.start + 1


codecs.register_error("tallcheck.skip-byte", _skip_byte)


def _utf16(data: bytes) -> str | None:
    if data.startswith(codecs.BOM_UTF16_LE):
        return "utf-16-le"
    if data.startswith(codecs.BOM_UTF16_BE):
        return "utf-16-be"
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) * 6 > len(data[:2000]) and min(even, odd) * 8 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


@dataclass
class _Allowance:
    size: int
    count: int


def unpack(files: Iterable[File]) -> list[File]:
    """The files with each zip replaced by its members. Workbooks stay whole.

    A drawing or a database, which no reader wants, is listed with only its first few bytes.
    """
    allowance = _Allowance(MAX_UNPACKED_BYTES, MAX_UNPACKED_FILES)
    return [member for file in files for member in _expand(file, allowance, depth=0)]


def _expand(file: File, allowance: _Allowance, depth: int) -> list[File]:
    if "__MACOSX" in file.name or file.base_name.startswith("._"):
        return []
    name = file.name.lower()
    is_zip = name.endswith(".zip") or file.data.startswith(b"PK\x03\x04")
    if not is_zip or name.endswith(_DOCUMENT_ENDINGS) or depth == _MAX_ZIP_DEPTH:
        return [file]
    members = _members(file, allowance)
    has_model = any(map(_is_wmass, members))
    found = []
    for member in members:
        # Beside a model, a zip that is damaged, locked or of a model too is somebody's backup.
        try:
            inner = _expand(member, allowance, depth + 1)
        except InputError:
            if has_model:
                continue
            raise
        if inner == [member] or not (has_model and any(map(_is_wmass, inner))):
            found += inner
    return found


def _is_wmass(file: File) -> bool:
    return file.base_name.lower() == "wmass.out"


def _members(file: File, allowance: _Allowance) -> list[File]:
    stated = _stated_count(file.data)  # listing a zip is costly too; folders are entries
    if stated > 2 * MAX_UNPACKED_FILES:
        raise _too_much(file)
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            if stated != len(archive.infolist()):  # a damaged directory can hide members
                raise zipfile.BadZipFile
            entries = [entry for entry in archive.infolist() if not entry.filename.endswith("/")]
            admitted = _admit(file, archive, entries, allowance)
            return [File(_name(e), _contents(archive, e, n), _refusal(e)) for e, n in admitted]
    except InputError:
        raise
    except (*_ZIP_FAULTS, NotImplementedError) as fault:
        cause = Text(
            "The zip is damaged or packed by an unsupported method. Pack it again.",
            "压缩包已损坏或压缩方式不受支持，请重新压缩。",
        )
        raise InputError(cause, file.name) from fault


def _stated_count(data: bytes) -> int:
    """From the closing record, or from ZIP64's where that one has no room."""
    if (end := data.rfind(b"PK\x05\x06")) < 0:
        return 0
    count = int.from_bytes(data[end + 10 : end + 12], "little")
    if count == 0xFFFF and (wide := data.rfind(b"PK\x06\x06")) >= 0:
        return int.from_bytes(data[wide + 32 : wide + 40], "little")
    return count


def _contents(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, size: int) -> bytes:
    with archive.open(entry) as stream:
        return stream.read(size)  # never more than was admitted


def _admit(
    file: File, archive: zipfile.ZipFile, entries: list[zipfile.ZipInfo], allowance: _Allowance
) -> list[tuple[zipfile.ZipInfo, int]]:
    """Each entry with the number of its bytes to unpack."""
    if any(entry.flag_bits & _ENCRYPTED_FLAG for entry in entries):
        cause = Text(
            "The zip has a password. Pack it again without one.",
            "压缩包已加密，请去掉密码后重新压缩。",
        )
        raise InputError(cause, file.name)
    allowance.count -= len(entries)
    if allowance.count < 0:
        raise _too_much(file)
    try:
        admitted = [(entry, _wanted_bytes(archive, entry)) for entry in entries]
    except InputError as error:
        raise InputError(error.text, file.name) from None
    allowance.size -= sum(size for _, size in admitted)
    if allowance.size < 0:
        raise _too_much(file)
    return admitted


def _wanted_bytes(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> int:
    if entry.file_size <= _SMALL_BYTES:
        return entry.file_size
    # Other methods cannot unpack a little at a time.
    in_steps = entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    if refusal := _refusal(entry):
        if in_steps and _size_of(entry) in (limits.PIER_TABLE, limits.TEXT_FILE):
            return _SMALL_BYTES  # it may be a file that no reader wants
        raise InputError(refusal, _name(entry))
    if in_steps and not _size_of(entry):
        head = _contents(archive, entry, _PEEK_BYTES)
        is_binary = len(_CONTROLS.findall(_narrow(head)[0])) * 50 > len(head)
        if is_binary and not head.startswith(_CONTAINERS):
            return _STUB_BYTES
    return entry.file_size


def _size_of(entry: zipfile.ZipInfo) -> limits.Size | None:
    name = entry.filename.lower()
    return next((size for ending, size in _SIZE_BY_ENDING.items() if name.endswith(ending)), None)


def _refusal(entry: zipfile.ZipInfo) -> Text | None:
    try:
        if size := _size_of(entry):
            size.check_bytes(entry.file_size)
    except InputError as error:
        return error.cause
    return None


def _too_much(file: File) -> InputError:
    cause = Text(
        "The zip unpacks to more than {size} MB or {count} files. Pack only what is to be "
        "read: a model's .out files, or records in several smaller uploads.",
        "解压后超过 {size} MB 或 {count} 个文件。模型请只压缩 .out 文件，地震波请分批上传。",
    ).format(size=MAX_UNPACKED_BYTES // MB, count=MAX_UNPACKED_FILES)
    return InputError(cause, file.name)


def _name(entry: zipfile.ZipInfo) -> str:
    """Chinese Windows writes names in GBK without saying so; zipfile takes them as cp437."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_FLAG:
        name = decode(File("", entry.orig_filename.encode("cp437")))
    return "/".join(part for part in re.split(r"[/\\]", name) if part not in ("", ".", ".."))
