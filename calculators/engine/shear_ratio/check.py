"""The shear-weight ratio of a building in one direction."""

import math
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property

from msgspec import Struct, structs

from calculators.engine.codes.scope import Rule, run_kind
from calculators.engine.earthquake.spectrum import site_alpha_max, site_tg_s
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Building, Storey
from calculators.engine.model.status import ROUND_OFF, Status
from calculators.engine.model.towers import Layout, Unclear, find_layout, whole_storeys
from calculators.engine.shear_ratio.adjustment import (
    Adjusted,
    Demand,
    adjust,
    choose_share,
)
from calculators.engine.shear_ratio.limit import Limit, allowed_shortfall, find_limit
from calculators.engine.shear_ratio.options import Options
from calculators.errors import InputError
from calculators.text import Text


class Missing(StrEnum):
    INTENSITY = "intensity"
    PERIOD = "period"
    SHEARS = "shears"
    STOREYS = "storeys_above_ground"
    RULE = "applicable_limit"  # the minimum shear does not apply to this kind of run


class Row(Struct, frozen=True, gc=False):
    storey: Storey
    shear_kn: float | None
    weight_kn: float
    basement: bool
    adjusted: Adjusted | None = None

    @property
    def exempt(self) -> bool:
        return self.basement or self.weight_kn == 0

    @property
    def lacks_shear(self) -> bool:
        """Zero counts as absent: no factor can raise it."""
        return not self.exempt and not self.shear_kn

    @property
    def ratio(self) -> float | None:
        if self.shear_kn is None or self.weight_kn == 0:
            return None
        return self.shear_kn / self.weight_kn

    @property
    def factor(self) -> float | None:
        if self.exempt:
            return 1.0
        return self.adjusted.factor if self.adjusted else None


@dataclass(frozen=True, kw_only=True)
class ShearCheck:
    direction: Direction
    options: Options
    period_s: float | None
    tg_s: float | None
    limit: Limit | None
    share: float | None  # None when unknown: one factor is then used, which is never smaller
    rows: tuple[Row, ...]  # bottom up; whole storeys when the layout is unclear
    layout: Layout | Unclear
    missing: tuple[Missing, ...]

    @cached_property
    def adjusted(self) -> list[Adjusted]:
        return [row.adjusted for row in self.rows if row.adjusted]

    @cached_property
    def main(self) -> list[Adjusted]:
        """Without the rooftop structures, unless there is nothing else."""
        return [each for each in self.adjusted if not each.demand.storey.rooftop] or self.adjusted

    @cached_property
    def failing(self) -> list[Adjusted]:
        return [each for each in self.adjusted if each.demand.fails]

    @cached_property
    def governing(self) -> Adjusted:
        return max(self.main, key=lambda each: each.demand.utilisation)

    @cached_property
    def base(self) -> Demand:
        """The first storey above ground; of several towers there, the one with the lowest ratio."""
        demands = (each.demand for each in self.adjusted)
        return min(demands, key=lambda demand: (demand.storey.number, demand.ratio))

    @property
    def allowed_shortfall(self) -> float:
        return allowed_shortfall(self.period_s)

    @property
    def large_shortfall(self) -> bool:
        return not self.missing and self.base.shortfall > self.allowed_shortfall + ROUND_OFF

    @cached_property
    def needs_adjustment(self) -> bool:
        return any(each.factor > 1 for each in self.adjusted)

    @property
    def status(self) -> Status:
        """Of the main structure; it says nothing of single towers when the layout is unclear."""
        if self.missing:
            return Status.NOT_CHECKED
        if self.large_shortfall:
            return Status.ADVISORY
        return Status.ADJUSTED if any(each.factor > 1 for each in self.main) else Status.PASS


def check_shear(building: Building, direction: Direction, options: Options) -> ShearCheck:
    """V ≥ λ·G at every storey above ground, and the factors that make it so (GB 50011 5.2.5)."""
    _refuse_bad_numbers(building, direction, options)
    found = layout = find_layout(building.storeys)
    if isinstance(layout, Unclear):
        building = replace(building, storeys=whole_storeys(building.storeys))
        layout = Layout((None, *range(len(building.storeys) - 1)))
    weights_kn = layout.carried(building.weights_kn).tolist()
    rows = [
        Row(s, s.shear_kn(direction), weight_kn, s.number <= building.basement_storeys)
        for s, weight_kn in zip(building.storeys, weights_kn, strict=True)
    ]
    period_s, tg_s = building.period_s(direction), site_tg_s(building.site)
    limit, share = find_limit(building, direction), choose_share(options, period_s, tg_s)
    excluded = Rule.MINIMUM_SHEAR in run_kind(building).excluded
    absent = {
        Missing.RULE: excluded,
        Missing.INTENSITY: site_alpha_max(building.site) is None,
        Missing.PERIOD: period_s is None and not building.torsional,
        Missing.SHEARS: any(row.lacks_shear for row in rows),
        Missing.STOREYS: all(row.exempt for row in rows),
    }
    missing = tuple(what for what, is_absent in absent.items() if is_absent)
    if limit and not missing:
        rows = _with_adjustment(rows, layout, limit.value, options, share or 0.0)
    return ShearCheck(
        direction=direction,
        options=options,
        period_s=period_s,
        tg_s=tg_s,
        limit=None if excluded else limit,
        share=share,
        rows=tuple(rows),
        layout=found,
        missing=missing,
    )


def _with_adjustment(
    rows: list[Row], layout: Layout, limit: float, options: Options, share: float
) -> list[Row]:
    places: dict[int | None, int] = {}
    demands: list[Demand] = []
    supports: list[int | None] = []
    for index, row in enumerate(rows):
        if row.exempt or row.shear_kn is None:
            continue
        support = places.get(layout.supports[index])
        places[index] = len(demands)
        supports.append(support)
        demands.append(
            Demand(
                storey=row.storey,
                shear_kn=row.shear_kn,
                weight_kn=row.weight_kn,
                level_m=row.storey.height_m + (0 if support is None else demands[support].level_m),
                limit=limit,
                weak_factor=options.weak_storey_factor if row.storey.weak else 1.0,
            )
        )
    adjusted = adjust(demands, supports, options, share)
    return [
        structs.replace(row, adjusted=adjusted[places[index]]) if index in places else row
        for index, row in enumerate(rows)
    ]


def _refuse_bad_numbers(building: Building, direction: Direction, options: Options) -> None:
    positive = {
        Text("αmax", "αmax"): building.site.alpha_max,
        Text("Tg", "Tg"): building.site.tg_s,
        Text("g", "g"): building.gravity_m_s2,
        Text("The period", "周期"): building.period_s(direction),
        Text("The weak-storey factor", "薄弱层放大系数"): options.weak_storey_factor,
    }
    for name, value in positive.items():
        if value is not None and not 0 < value < math.inf:
            raise InputError(Text("{n} must be above zero.", "{n} 必须大于 0。").format(n=name))
    if not 0 <= (options.displacement_share or 0) <= 1:
        raise InputError(
            Text("The displacement share must be from 0 to 1.", "动位移比例必须在 0 到 1 之间。")
        )
    for storey in building.storeys:
        values = (storey.height_m, storey.mass_t, storey.shear_kn(direction) or 0)
        if not (min(values) >= 0 and sum(values) < math.inf):  # NaN fails the sum
            cause = Text(
                "Storey {n}, tower {t}: height, mass and shear must be finite and not negative.",
                "{t} 塔第 {n} 层：层高、质量和剪力必须是不小于 0 的有限数值。",
            )
            raise InputError(cause.format(n=storey.number, t=storey.tower))
