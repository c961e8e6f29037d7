"""This building's drift and top displacement against the limits of the 1990s."""

import math
from collections.abc import Sequence

from calculators.checks.displacement_methods.forms import FINISH
from calculators.engine.assessment import Assessment
from calculators.engine.codes import historical_drift as limits
from calculators.engine.drift.case import Case
from calculators.engine.drift.limits import ByStorey
from calculators.engine.model.building import Building
from calculators.engine.model.displacements import Load
from calculators.framework.declaration import Options
from calculators.sheets.model import Column, Role, Row, Section, Table
from calculators.sheets.numbers import DRIFT
from calculators.sheets.part import SheetPart
from calculators.text import Text, Words

TITLE = Text("Historical limits, for comparison", "各国规范位移限值对比（历史版本）")
CAPTION = Text("Limits and this building", "限值与本结构位移")
LOADS = {Load.WIND: Text("Wind", "风荷载"), Load.EARTHQUAKE: Text("Earthquake", "地震作用")}
NOTE = Text(
    "Editions of the 1990s as Wei Lian lists them, all superseded; none is a verdict. The "
    "building's figures are under Chinese loads, and each code has loads of its own. JGJ 3-91 "
    "finish: {finish}; it has no row for some systems. UBC: 1/200 or 0.04/Rw below 0.7 s, "
    "otherwise 1/250 or 0.03/Rw, whichever is smaller; Rw {rw}.",
    "按魏琏文中所列 20 世纪 90 年代版本，均已废止，不作判定。本结构数值按我国规范荷载计算，各国荷载"
    "取值并不相同。JGJ 3-91 按{finish}，部分结构体系无对应限值。UBC：周期小于 0.7 s 取 1/200 与 "
    "0.04/Rw 的较小值，否则取 1/250 与 0.03/Rw 的较小值；Rw {rw}。",
)
COLUMNS = (
    Column(Text("Code (historical)", "规范（历史版本）")),
    Column(Text("Load", "作用")),
    Column(Text("Measure", "指标")),
    Column(Text("Limit", "限值"), DRIFT),
    Column(Text("This building", "本结构"), DRIFT),
    Column(Text("Over the limit", "与限值之比"), ".2f"),
)
Limit = tuple[Words, Load | None, bool, float | None]  # code, load (None: both), at the top, limit


def part(assessment: Assessment, cases: Sequence[Case], options: Options) -> SheetPart:
    building = assessment.building
    if not cases:
        return SheetPart()
    finish, rw = limits.Finish(options.get("finish") or "ordinary"), options.get("ubc_rw")
    roofs_m = assessment.classification.drift_limits.roofs_m
    rows: list[Row] = []
    for code, load, top, limit in _limits(building, finish, rw):
        own = [case for case in cases if load in (None, case.load)]
        value = _top_angle(own, roofs_m) if top else _drift_angle(own, building)
        name = LOADS[load] if load else Text("Either", "风或地震")
        ratio = value / limit if value is not None and limit else None
        rows.append((code, name, "u/H" if top else "Δu/h", limit, value, ratio))
    note = NOTE.format(finish=FINISH[finish], rw=f"= {rw:g}" if rw else Text("not given", "未输入"))
    return SheetPart([Section(TITLE, [Table(CAPTION, COLUMNS, rows, note)], role=Role.DETAIL)])


def _limits(building: Building, finish: limits.Finish, rw: float | None) -> list[Limit]:
    period_s = max(building.period_x_s or 0.0, building.period_y_s or 0.0)
    strict, loose = limits.JAPAN
    system, quake = building.system, Load.EARTHQUAKE
    return [
        *(
            ("JGJ 3-91", load, top, limits.jgj3_91(system, finish, wind=load is Load.WIND, top=top))
            for top in (False, True)
            for load in LOADS
        ),
        ("UBC 1994", quake, False, limits.ubc_1994(period_s, rw) if period_s else None),
        (Text("Canada, Britain", "加拿大、英国"), None, False, limits.CANADA_AND_BRITAIN),
        (Text("Japan, stricter end", "日本（较严值）"), quake, False, strict),
        (Text("Japan, looser end", "日本（较宽值）"), quake, False, loose),
        (Text("Hong Kong", "中国香港"), Load.WIND, True, limits.HONG_KONG_TOP),
    ]


def _drift_angle(cases: Sequence[Case], building: Building) -> float | None:
    main = {storey.key for storey in building.above_ground if not storey.rooftop}
    angles = [case.angles[key] for case in cases for key in main & case.angles.keys()]
    return max(angles, default=None)


def _top_angle(cases: Sequence[Case], roofs_m: ByStorey) -> float | None:
    angles = [
        abs(row.max_displacement_m) / roofs_m[row.key]
        for case in cases
        for row in case.rows
        if roofs_m.get(row.key) and math.isfinite(row.max_displacement_m)
    ]
    return max(angles, default=None)
