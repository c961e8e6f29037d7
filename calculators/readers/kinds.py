"""Which result file this is and which program wrote it, told from its first lines."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property, lru_cache

from calculators import limits
from calculators.engine.model.basis import Program
from calculators.readers.document import Document
from calculators.readers.files import File, decode

_HEAD_BYTES = 4096


class Kind(StrEnum):
    """Each value is the usual file name."""

    MASS = "wmass.out"
    SEISMIC = "wzq.out"
    DISPLACEMENT = "wdisp.out"
    FRAME_SHARE = "wv02q.out"
    MEMBER_DESIGN = "wpjN.out"
    MEMBER_FORCES = "wwnlN.out"
    BOUNDARY_ELEMENTS = "wbmbN.out"
    OVER_LIMIT = "wgcpj.out"

    @property
    def per_storey(self) -> bool:
        """Lists every member of one storey."""
        return self in (Kind.MEMBER_DESIGN, Kind.MEMBER_FORCES)

    @property
    def of_members(self) -> bool:
        return self.per_storey or self in (Kind.BOUNDARY_ELEMENTS, Kind.OVER_LIMIT)


# A title stands alone on its line or in SATWE's box, so prose that mentions one is not taken.
_TITLES = {
    Kind.MASS: r"总信息文件|建筑结构的总信息|文件名:WMASS\.OUT",
    Kind.SEISMIC: r"周期、地震力与振型输出文件|文件名:WZQ\.OUT",
    Kind.DISPLACEMENT: r"位移输出文件|文件名:WDISP\.OUT",
    Kind.FRAME_SHARE: r"各层各塔的规定水平力|0\.2[VQ][0o]调整信息输出|文件名:WV02Q\.OUT",
    Kind.MEMBER_DESIGN: r"设计结果输出文件|配筋、验算输出文件|(文件名:)?WPJ\d+\.OUT",
    Kind.MEMBER_FORCES: r"\w+-+.*作用下的标准内力|(文件名:)?WWNL\d+\.OUT",
}
_TITLE_LINES = {k: re.compile(f"(?m)^(SATWE)?({title})$") for k, title in _TITLES.items()}
# These have no title, and may hold nothing at all. Each has a name and a first line.
_UNTITLED = {
    Kind.BOUNDARY_ELEMENTS: (r"wbmb\d+\.out", r"第\d+层[^\n]*边缘构件"),
    Kind.OVER_LIMIT: (r"wgcpj\.out", r"第\d+层构件配筋设计及验算"),
}
# What the upload page takes from a folder, besides the names of `File.has_result_name`.
FURTHER_NAME_PATTERN = r"^(mainjss|wgcpj|wbmb[0-9]+)\.out$"


@dataclass(frozen=True)
class ResultFile:
    file: File
    kind: Kind
    program: Program
    version: str
    date: str

    @cached_property
    def document(self) -> Document:
        """Of a file about the whole building."""
        size = limits.GENERAL_FILE if self.kind is Kind.MASS else limits.RESULT_FILE
        return Document(self.file, size)

    def is_of_another_day(self, date: str) -> bool:
        days = {tuple(map(int, re.findall(r"\d{1,4}", text)[:3])) for text in (self.date, date)}
        return len(days) == 2 and all(len(day) == 3 for day in days)


def recognise(file: File) -> ResultFile | None:
    result = _by_head(File(file.name, file.data[:_HEAD_BYTES]))
    if result or file.has_result_name:
        file.require_whole()
    return replace(result, file=file) if result else None


@lru_cache(maxsize=1024)  # several readers ask about each file of a folder
def _by_head(file: File) -> ResultFile | None:
    head = _head(file)
    packed = _packed(head)
    kind = _untitled(file.base_name, packed) or titled(head)
    if kind is None:
        return None
    date = _first(r"计算日期 *: *([0-9](?:[-/.] ?|[0-9])*(?: [0-9:]+)?)", head)
    date = re.sub(r"(?<=[-/.]) ", "0", date)  # SATWE may pad with a space: 2018/ 6/21
    # Most of YJK's files do not name their program; all of SATWE's do.
    if re.search("^SATWE", packed, re.MULTILINE):
        return ResultFile(
            file,
            kind,
            Program.SATWE,
            _first(r"SATWE *([0-9]{4}[!-~]*|V[0-9][!-~]*)[^!-~]", head),
            date,
        )
    return ResultFile(file, kind, Program.YJK, _first(r"版本 *: *([!-~]+)\s", head), date)


def titled(text: str) -> Kind | None:
    """The kind whose title is a line of the text."""
    packed = _packed(text)
    return next((kind for kind, line in _TITLE_LINES.items() if line.search(packed)), None)


def mentions(text: str, *kinds: Kind) -> bool:
    """A quick test of a whole file: only then can such a kind's title be one of its lines."""
    packed = _packed(text)
    return any(re.search(title, packed) for kind in kinds for title in _TITLES[kind].split("|"))


def boundary_storey(result: ResultFile) -> int | None:
    if result.kind is not Kind.BOUNDARY_ELEMENTS:
        return None
    number = _first(r"第(\d{1,4})层", _packed(_head(result.file)))
    return int(number or _first(r"(\d{1,4})", result.file.base_name) or 0) or None


def is_result_file(file: File) -> bool:
    """By content, or by name so that a damaged one gets its reader's message. Unpack first."""
    return file.has_result_name or recognise(file) is not None


def without_other_output(files: Sequence[File]) -> list[File]:
    """Beside results, any other .out file is the program's own, however like a table it looks."""
    results = {file for file in files if is_result_file(file)}
    return [f for f in files if not results or f in results or not f.name.lower().endswith(".out")]


def _untitled(name: str, packed: str) -> Kind | None:
    for kind, (usual_name, first_line) in _UNTITLED.items():
        if re.fullmatch(usual_name, name, re.IGNORECASE):
            return kind
        if re.match(first_line, packed.lstrip()) and not File(name, b"").has_result_name:
            return kind
    return None


def _head(file: File) -> str:
    return unicodedata.normalize("NFKC", decode(File(file.name, file.data[:_HEAD_BYTES])))


def _packed(text: str) -> str:
    return text.encode().translate(None, b" \t|*").decode()


def _first(pattern: str, text: str) -> str:
    match = re.search(pattern, text)
    return match[1] if match else ""
