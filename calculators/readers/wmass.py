"""wmass.out: parameters, and each storey's height, mass and weakness."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from calculators import limits
from calculators.engine.model.building import Storey, StoreyKey
from calculators.errors import InputError
from calculators.readers.columns import STOREY_HEADER, Table, rest_of, storey_table
from calculators.readers.document import Document, Parameters, Remarks, Value
from calculators.readers.settings import Settings, read_settings
from calculators.text import Text, ranges

_MASSES = Text("the storey mass table", "楼层质量表")
_HEIGHTS = Text("the storey height table", "层高表")
_STIFFNESS = Text("the storey stiffness data", "各层刚度信息")
_WEAK = Text("the list of weak storeys", "薄弱层信息")
_CAPACITY = Text("the shear capacity table", "楼层受剪承载力表")

_BLOCK = r"Floor +No\."
_WEAK_FACTOR = r"薄弱层地震剪力放大系数 *= *(\S*)"
_GMASS = r"Gmass[^=]*=[^(&]*(?:\((?!t\))|&)([^()]*)(?:\)|\(t\))"  # "a( b)(t)" or "a & b(t)"
_MASS_ROUNDING_T = 0.2  # three columns, each printed to 0.1 t


@dataclass(frozen=True)
class General:
    parameters: Parameters
    settings: Settings
    storeys: tuple[Storey, ...]
    blocks: Mapping[StoreyKey, range]  # the lines of each storey's stiffness paragraph

    @property
    def above_ground(self) -> list[Storey]:
        return [s for s in self.storeys if s.number > self.settings.basement_storeys]


def read_wmass(document: Document, remarks: Remarks) -> General:
    masses = _table(document, "恒载质量", _MASSES)
    limits.check_storeys(masses.rows, document.name, masses.header_line)
    heights = _table(document, "层高", _HEIGHTS)
    keys = sorted(masses.rows)
    heights.expect(keys, _MASSES)
    parameters = Parameters(document, masses.header_line)
    settings = read_settings(parameters, remarks)
    _check_numbering(masses, settings.basement_storeys)
    blocks = _stiffness_blocks(document, keys)
    whole = _reaches_last_table(document, keys)
    weak = _weak_storeys(document, blocks, whole, remarks)
    if not whole and settings.switches.amplifies_weak_by_capacity:  # those are listed last
        raise document.cut_off(_WEAK)
    if not whole or document.ends_mid_line:
        remarks.notices.append(document.early_end())
    height, x, y = heights.values("层高"), masses.values("质心X"), masses.values("质心Y")
    storeys = tuple(
        Storey(
            number=key[0],
            tower=key[1],
            height_m=height[key].positive(Text("The storey height", "层高")),
            mass_t=_mass_t(document, blocks[key]),
            weak=key in weak,
            centre_x_m=x[key].number(),
            centre_y_m=y[key].number(),
        )
        for key in keys
    )
    _compare_masses(masses, storeys, remarks)
    return General(parameters, settings, storeys, blocks)


def _table(document: Document, column: str, what: Text) -> Table[StoreyKey]:
    return storey_table(document, document.require(f"{STOREY_HEADER}.*{column}", what), what)


def _check_numbering(masses: Table[StoreyKey], basement_storeys: int) -> None:
    numbers = {number for number, _ in masses.rows}
    top = max(numbers, default=1)
    if absent := set(range(1, top + 1)) - numbers:
        cause = Text("Storey {absent} is not in {what}.", "{what}缺少第 {absent} 层。")
        cause = cause.format(absent=ranges(absent), what=_MASSES)
    elif basement_storeys > top:
        cause = Text(
            "There are {count} basement storeys but only {top} storeys.",
            "地下室层数为 {count}，而总层数只有 {top}。",
        ).format(count=basement_storeys, top=top)
    else:
        return
    raise masses.document.error(cause, masses.header_line)


def _stiffness_blocks(document: Document, keys: list[StoreyKey]) -> dict[StoreyKey, range]:
    """The lines of each storey's "Floor No. Tower No." paragraph."""
    starts = list(document.find_all(_BLOCK))
    blocks: dict[StoreyKey, range] = {}
    for start, stop in pairwise([*starts, document.last_line + 1]):
        lines = range(start, stop)
        number = _in_block(document, lines, rf"{_BLOCK} *(\S+)").integer()
        tower = _in_block(document, lines, r"Tower +No\. *(\S+)").integer()
        blocks.setdefault((number, tower), lines)
    for number, tower in keys:
        if (number, tower) not in blocks:
            what = Text("{what} of storey {n}, tower {t}", "第 {n} 层 {t} 塔的刚度信息")
            raise document.cut_off(what.format(what=_STIFFNESS, n=number, t=tower))
    if extra := blocks.keys() - set(keys):
        cause = Text("This storey is not in {what}.", "{what}中没有本层。").format(what=_MASSES)
        raise document.error(cause, blocks[min(extra)].start)
    return blocks


def _in_block(document: Document, lines: range, pattern: str) -> Value:
    if value := document.value(pattern, lines.start, lines.stop):
        return value
    if lines.stop > document.last_line:
        raise document.cut_off(rest_of(_STIFFNESS))
    cause = Text(
        "This storey's paragraph is damaged: its number, Gmass or weak-storey factor is lost.",
        "本层刚度信息已损坏：缺少层号、Gmass 或薄弱层放大系数。",
    )
    raise document.error(cause, lines.start)


def _mass_t(document: Document, lines: range) -> float:
    """Gmass's second number: dead, reduced live and added mass, with more digits than the table."""
    value = _in_block(document, lines, _GMASS)
    return value.positive(Text("The storey mass", "楼层质量"))


def _weak_storeys(
    document: Document, blocks: dict[StoreyKey, range], whole: bool, remarks: Remarks
) -> set[StoreyKey]:
    weak: set[StoreyKey] = set()
    if whole and document.find(_WEAK_FACTOR) is None:
        remarks.lacks(document, Text("Weak-storey marks", "各层薄弱层放大系数"))
    else:
        for key, lines in blocks.items():
            factor = _in_block(document, lines, _WEAK_FACTOR)
            if factor.positive(Text("The weak-storey factor", "薄弱层放大系数")) > 1:
                weak.add(key)
    heading = document.find("如下楼层为薄弱层")
    if heading and (header := document.find(STOREY_HEADER, heading, heading + 4)):
        weak.update(storey_table(document, header, _WEAK).rows)
    return weak


def _reaches_last_table(document: Document, keys: list[StoreyKey]) -> bool:
    """Both programs close the file with the shear capacities."""
    try:
        _table(document, "X向承载力", _CAPACITY).expect(keys, _MASSES)
    except InputError:
        return False
    return True


def _compare_masses(
    masses: Table[StoreyKey], storeys: tuple[Storey, ...], remarks: Remarks
) -> None:
    masses = masses.in_order([storey.key for storey in storeys])
    parts = ["恒载质量", "活载质量", *(["附加质量"] if masses.has("附加质量") else [])]
    columns = [masses.floats(part) for part in parts]
    differing = [
        storey
        for storey, *parts_t in zip(storeys, *columns, strict=True)
        if abs(sum(parts_t) - storey.mass_t) > _MASS_ROUNDING_T
    ]
    if differing:
        cause = Text(
            "At storey {storeys} the mass table differs from Gmass. Gmass is used.",
            "第 {storeys} 层质量表之和与 Gmass 不一致，按 Gmass 取值。",
        ).format(storeys=ranges(storey.number for storey in differing))
        remarks.notices.append(masses.document.notice(cause, masses.rows[differing[0].key]))
