"""wzq.out: storey shears, and the program's own shear-weight figures."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Modes, PrintedShear, StoreyKey
from calculators.readers.columns import STOREY_HEADER, Table, rest_of, storey_table
from calculators.readers.document import Document, Remarks, Value
from calculators.readers.modes import read_modes
from calculators.readers.secondary import column
from calculators.readers.wmass import General
from calculators.text import Text

GRAVITY_M_S2 = 10.0  # as both programs take it

_FACTORS = Text("the adjustment factor table", "剪重比调整系数表")
_SHEAR_ROUNDING_KN = 0.005
_WEIGHT_TOLERANCE = 0.001


@dataclass(frozen=True)
class Seismic:
    modes: Modes
    rigid_floor_modes: Modes | None
    periods_s: dict[Direction, float | None]
    shears_kn: dict[Direction, dict[StoreyKey, float]]
    printed: dict[Direction, PrintedShear]


def read_wzq(document: Document, general: General, source: str, remarks: Remarks) -> Seismic:
    """`general` is the same run's wmass.out, and `source` that file's name."""
    keys = [storey.key for storey in general.storeys]
    tables = {direction: _shear_table(document, direction, keys, source) for direction in Direction}
    modes, rigid_floor_modes = read_modes(document, keys, source, remarks)
    periods_s = {
        direction: _dominant_period_s(document, modes, direction) for direction in Direction
    }
    factors = _factor_table(document, general, source, remarks)
    shares = _displacement_shares(general, periods_s)
    shears_kn, printed = {}, {}
    for direction, table in tables.items():
        shears_kn[direction] = _shears_kn(table, direction)
        ratios = table.values(f"V{direction}", bracket=True)
        _check_weights(general, shears_kn[direction], ratios, source, remarks)
        printed[direction] = PrintedShear(
            limit=_limit(document, direction, remarks),
            ratios={key: ratio.number() / 100 for key, ratio in ratios.items()},
            ratio_step=max(ratio.step for ratio in ratios.values()) / 100,
            factors=column(factors, f"{direction.name}向调整系数"),
            adjusted_kn=column(factors, f"调整后{direction.name}向剪力"),
            displacement_share=shares[direction],
        )
    if factors is None or (document.ends_mid_line and not factors.ends_file):
        remarks.notices.append(document.early_end())
    return Seismic(modes, rigid_floor_modes, periods_s, shears_kn, printed)


def _shear_table(
    document: Document, direction: Direction, keys: list[StoreyKey], source: str
) -> Table[StoreyKey]:
    what = Text("the {axis} storey shear table", "{axis} 向楼层剪力表").format(axis=direction.name)
    table = storey_table(document, document.require(f"{STOREY_HEADER}.*V{direction}", what), what)
    table.expect(keys, source)
    return table


def _shears_kn(table: Table[StoreyKey], direction: Direction) -> dict[StoreyKey, float]:
    """A storey held by the soil may print no shear at all; none prints a negative one."""
    what = Text("A storey shear", "楼层剪力")
    values = table.values(f"V{direction}")
    return {key: 0.0 if v.number() == 0 else v.positive(what) for key, v in values.items()}


def _dominant_period_s(document: Document, modes: Modes, direction: Direction) -> float | None:
    if printed := document.value(rf"{direction.name} *向.*主振型的周期 *= *(\S*)"):
        return printed.positive(Text("A period", "周期"))
    if direction in modes.mass_share:
        return float(modes.periods_s[np.argmax(modes.mass_share[direction])])
    return None


def _displacement_shares(
    general: General, periods_s: dict[Direction, float | None]
) -> dict[Direction, float | None]:
    """The first translational period, and the weak axis, lie where the period is longer."""
    first, second = general.settings.displacement_shares
    x_s, y_s = periods_s[Direction.X], periods_s[Direction.Y]
    if x_s is None or y_s is None:
        return dict.fromkeys(Direction, first if first == second else None)
    if x_s >= y_s:
        return {Direction.X: first, Direction.Y: second}
    return {Direction.X: second, Direction.Y: first}


def _limit(document: Document, direction: Direction, remarks: Remarks) -> float | None:
    what = Text("The program's minimum ratio in {axis}", "{axis} 向楼层最小剪重比")
    what = what.format(axis=direction.name)
    if value := document.value(rf"{direction.name} *向楼层最小剪重比 *= *([^%]*)"):
        return value.positive(what, at_most=100) / 100
    remarks.lacks(document, what)
    return None


def _factor_table(
    document: Document, general: General, source: str, remarks: Remarks
) -> Table[StoreyKey] | None:
    header = document.find(f"{STOREY_HEADER}.*X向调整系数")
    if header is None:
        remarks.lacks(document, Text("The program's adjustment factors", "程序的剪重比调整系数"))
        return None
    table = storey_table(document, header, _FACTORS)
    keys = {storey.key for storey in general.storeys}
    # YJK leaves out the basement.
    above_ground = {storey.key for storey in general.above_ground}
    if not table.rows.keys() <= keys:
        table.expect(keys, source)
    if above_ground - table.rows.keys():
        if table.ends_file:
            raise document.cut_off(rest_of(_FACTORS))
        remarks.lacks(
            document, Text("Some storeys' adjustment factors", "部分楼层的剪重比调整系数")
        )
    return table


def _check_weights(
    general: General,
    shears_kn: dict[StoreyKey, float],
    ratios: dict[StoreyKey, Value],
    source: str,
    remarks: Remarks,
) -> None:
    """wzq.out prints no masses, but its ratios betray them wherever one tower carries all."""
    towers = Counter(storey.number for storey in general.storeys)
    weight_kn, below_several_towers = 0.0, False
    for storey in reversed(general.above_ground):
        weight_kn += storey.mass_t * GRAVITY_M_S2
        if towers[storey.number] > 1:
            below_several_towers = True
            continue
        printed = ratios[storey.key]
        percent = 100 * shears_kn[storey.key] / weight_kn
        slack = printed.step / 2 + 100 * _SHEAR_ROUNDING_KN / weight_kn
        if abs(percent - printed.number()) <= slack + _WEIGHT_TOLERANCE * percent:
            continue
        cause = Text(
            "Storey {n} prints a ratio of {printed}%, but the masses in {source} give "
            "{percent:.3f}%. The files seem to be from different runs.",
            "第 {n} 层剪重比为 {printed}%，而按 {source} 的质量计算为 {percent:.3f}%，"
            "两个文件可能不是同一次计算的结果。",
        ).format(n=storey.number, printed=printed.text, source=source, percent=percent)
        # A podium's ratio is known to count every tower only in SATWE's layout.
        document = printed.document
        if not below_several_towers or document.find("整层剪重比"):
            raise document.error(cause, printed.line)
        remarks.notices.append(document.notice(cause, printed.line))
        return
