"""wv02q.out: the frames' share of shear and overturning moment, and the 0.2V0 factors."""

import re
from collections.abc import Sequence
from dataclasses import replace

from calculators.engine.model.basis import Direction
from calculators.engine.model.building import StoreyKey
from calculators.engine.model.printed import Directed, PrintedFrames
from calculators.readers.columns import damaged_row, out_of_order
from calculators.readers.document import Document
from calculators.readers.secondary import Secondary, named
from calculators.text import Text

NO_WV02Q = Text(
    "wv02q.out: the frames' share of shear and overturning moment",
    "wv02q.out：框架承担的剪力、倾覆力矩及 0.2V0 调整系数",
)
_MOMENTS = Text("the frames' overturning moments", "框架地震倾覆力矩表")
_SHEARS = Text("the frames' storey shears", "框架地震剪力表")
_FACTORS = Text("the 0.2V0 factors", "0.2V0 调整系数")
_NO_FACTORS = Text(
    "The 0.2V0 factors of storey {n} cannot be read.", "无法读取第 {n} 层的 0.2V0 调整系数。"
)
# Not the axial-force variants, which follow it with their name in brackets.
_MOMENT_HEADING = r"规定水平力.*框架柱.*倾覆[力弯]矩(\(抗规[^)]*\))? *\*? *$"
_STOREY = re.compile(r" *(?:层号 *: *(\S+) +塔号 *: *(\S+)|第 *(\S+) *层, *第 *(\S+) *塔) *$")
_COLUMNS_FACTOR = re.compile(r"Coef_.\(Col")
_INLINE_FACTOR = re.compile(r"Coef_([xy])\(Col\) *= *(\S*)")


def read_wv02q(source: Secondary, segment_ends: Sequence[int]) -> PrintedFrames:
    """The file has no closing line: a cut shows as factors that stop below the last segment."""
    moments = source.attempt(lambda: _table(source, _MOMENT_HEADING, "框架柱", _MOMENTS)) or {}
    shears = source.attempt(lambda: _table(source, "框架柱地震剪力", "柱剪力", _SHEARS)) or {}
    frames = PrintedFrames(
        shears_kn=named(shears, "柱剪力"),
        total_shears_kn=named(shears, "总剪力"),
        moments_knm=named(moments, "框架柱"),
        short_leg_moments_knm=named(moments, "短肢墙"),
        total_moments_knm=named(moments, "合计") or _total(list(moments.values())),
    )
    document = source.document
    factors = source.attempt(lambda: _factors(document)) or {}
    reached = min(max(factors.get(d, ()), default=(0, 0))[0] for d in Direction)
    stops_short = reached < min(max(segment_ends, default=0), max(source.keys)[0])
    if document.ends_mid_line or stops_short or not document.find("调整系数"):
        source.remarks.notices.append(document.early_end())
    return replace(frames, factors=factors)


def _table(source: Secondary, heading: str, column: str, what: Text) -> dict[str, Directed]:
    start = source.document.find(heading)
    if start is None or (header := source.header(column, start)) is None:
        source.remarks.lacks(source.document, what)
        return {}
    return source.directed_table(header, what)


def _total(parts: list[Directed]) -> Directed:
    if not parts:
        return {}
    return {d: {key: sum(part[d][key] for part in parts) for key in parts[0][d]} for d in Direction}


def _factors(document: Document) -> Directed:
    """A paragraph to a storey: YJK sets the factors under their names, SATWE beside them."""
    start = document.find("(0.2V[0o]|二道防线) *调整系数")
    factors: dict[Direction, dict[StoreyKey, float]] = {}
    key, names = None, []
    headed: dict[StoreyKey, int] = {}
    for line, text in document.lines_from(start or document.last_line + 1):
        cells = []
        if place := _STOREY.match(text):
            number, tower = (document.integer(cell, line) for cell in place.groups() if cell)
            key = number, tower
            headed[key] = line
        elif "Coef_" in text:
            cells = _INLINE_FACTOR.findall(text)
            names = [] if cells else text.split()
        elif names and text.strip():
            row = text.split()
            if len(row) != len(names):
                raise damaged_row(document, line, _FACTORS, len(row), len(names))
            pairs = zip(names, row, strict=True)
            cells = [(name[5], cell) for name, cell in pairs if _COLUMNS_FACTOR.match(name)]
            names = []
        if cells and document.is_unfinished(line):
            raise document.cut_off(_FACTORS)
        for axis, cell in cells:
            found = factors.setdefault(Direction(axis), {})
            if key is None or key in found:  # its storey's heading is lost
                raise out_of_order(document, line, _FACTORS)
            found[key] = document.number(cell, line)
    for each, line in headed.items():  # the last may be cut off, which is told apart
        if factors and each != key and any(each not in factors.get(d, ()) for d in Direction):
            raise document.error(_NO_FACTORS.format(n=each[0]), line)
    return factors
