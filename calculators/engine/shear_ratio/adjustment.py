"""Raising storey shears to the minimum (GB 50011-2010, 5.2.5 and its commentary)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from msgspec import Struct
from msgspec.structs import force_setattr

from calculators.engine.codes.gb50011 import WEAK_STOREY_LIMIT_FACTOR
from calculators.engine.model.building import Storey
from calculators.engine.model.status import exceeds
from calculators.engine.shear_ratio.options import Options, Scheme, WeakBase


class Demand(Struct, frozen=True, kw_only=True, gc=False):
    """A storey above ground, with what it has and what it needs."""

    storey: Storey
    shear_kn: float  # V
    weight_kn: float  # G, of the storey and all it carries
    level_m: float  # of its floor above ground
    limit: float  # λ
    weak_factor: float  # 1 unless the storey is weak

    # These follow from the fields above. They are kept, as every sheet asks for them many times.
    ratio: float = 0.0  # V/G
    own_limit: float = 0.0
    required_ratio: float = 0.0  # the limit in terms of V/G
    utilisation: float = 0.0
    fails: bool = False

    def __post_init__(self) -> None:
        ratio = self.shear_kn / self.weight_kn
        own_limit = self.limit * (WEAK_STOREY_LIMIT_FACTOR if self.storey.weak else 1.0)
        required = own_limit / self.weak_factor
        force_setattr(self, "ratio", ratio)
        force_setattr(self, "own_limit", own_limit)
        force_setattr(self, "required_ratio", required)
        force_setattr(self, "utilisation", required / ratio)
        force_setattr(self, "fails", exceeds(required / ratio, 1))

    @property
    def amplified_kn(self) -> float:
        """W, the shear that is compared with the limit."""
        return self.weak_factor * self.shear_kn

    @property
    def own_factor(self) -> float:
        """What this storey alone lacks: the whole of Wei's "failing storeys only" proposal."""
        return self.utilisation if self.fails else 1.0

    @property
    def eta(self) -> float:
        """η = λ·G/V, and 1 where the storey reaches λ."""
        eta = self.limit / self.ratio
        return eta if exceeds(eta, 1) else 1.0

    @property
    def delta(self) -> float:
        """Δλ = λ − V/G, and 0 where the storey reaches λ."""
        return (self.eta - 1) * self.ratio

    @property
    def shortfall(self) -> float:
        return self.delta / self.limit


@dataclass(frozen=True)
class Line:
    """The commentary's increase of a whole storey's shear, linear in height."""

    base_m: float
    base_kn: float
    top_m: float
    top_kn: float
    top_amplified_kn: float
    top_weight_kn: float

    def at(self, level_m: float) -> float:
        if self.top_m == self.base_m:
            return self.base_kn
        rise = (level_m - self.base_m) / (self.top_m - self.base_m)
        return self.base_kn + (self.top_kn - self.base_kn) * rise


class Adjusted(Struct, frozen=True, dict=True):
    demand: Demand
    reference: Demand | None  # None for a weak base that is adjusted on its own
    increase_kn: float = 0.0
    line: Line | None = None
    weight_share: float = 1.0  # of the whole storey, which shares the line's increase

    @cached_property
    def factor(self) -> float:
        return max(1 + self.increase_kn / self.demand.amplified_kn, self.demand.own_factor)

    @property
    def adjusted_kn(self) -> float:
        """Without the weak-storey factor, as the programs print it."""
        return self.factor * self.demand.shear_kn


def period_share(period_s: float, tg_s: float) -> float:
    """动位移比例: 0 in the acceleration range, 1 in the displacement range, linear between."""
    return min(1.0, max(0.0, (period_s - tg_s) / (4 * tg_s)))


def choose_share(options: Options, period_s: float | None, tg_s: float | None) -> float | None:
    """The displacement share s, or None where it needs a period or Tg that is not known."""
    if options.scheme in (Scheme.UNIFORM, Scheme.DISPLACEMENT):
        return float(options.scheme is Scheme.DISPLACEMENT)
    if options.scheme is Scheme.BLEND and options.displacement_share is not None:
        return options.displacement_share
    return None if period_s is None or tg_s is None else period_share(period_s, tg_s)


def adjust(
    demands: Sequence[Demand], supports: Sequence[int | None], options: Options, share: float
) -> tuple[Adjusted, ...]:
    """`supports` gives the index in `demands` that each stands on, or None at the ground."""
    references = _references(demands, supports, options.weak_base)
    adjusted = [Adjusted(demand, None) for demand in demands]
    for reference in {row for row in references if row is not None}:
        rows = [row for row, own in enumerate(references) if own == reference]
        group = [demands[row] for row in rows]
        linear = options.scheme is Scheme.COMMENTARY and 0 < share < 1
        raised = _linear(group) if linear else _blended(group, share)
        for row, result in zip(rows, raised, strict=True):
            adjusted[row] = result
    return tuple(adjusted)


def _references(
    demands: Sequence[Demand], supports: Sequence[int | None], weak_base: WeakBase
) -> list[int | None]:
    references: list[int | None] = []
    for row, (demand, support) in enumerate(zip(demands, supports, strict=True)):
        if support is None:
            references.append(None if demand.storey.weak and weak_base is WeakBase.NEXT else row)
        else:
            references.append(row if references[support] is None else references[support])
    return references


def _blended(group: Sequence[Demand], share: float) -> list[Adjusted]:
    base = group[0]
    return [
        Adjusted(
            demand,
            base,
            (1 - share) * (base.eta - 1) * demand.amplified_kn
            + share * base.delta * demand.weight_kn,
        )
        for demand in group
    ]


def _linear(group: Sequence[Demand]) -> list[Adjusted]:
    base, top = group[0], max(group, key=lambda demand: demand.level_m)
    levels: dict[int, list[Demand]] = {}
    for demand in group:
        levels.setdefault(demand.storey.number, []).append(demand)
    weights_kn = {number: sum(d.weight_kn for d in level) for number, level in levels.items()}
    top_weight_kn = weights_kn[top.storey.number]
    top_amplified_kn = sum(demand.amplified_kn for demand in levels[top.storey.number])
    top_kn = ((base.eta - 1) * top_amplified_kn + base.delta * top_weight_kn) / 2
    base_kn = base.delta * base.weight_kn
    line = Line(base.level_m, base_kn, top.level_m, top_kn, top_amplified_kn, top_weight_kn)
    adjusted = []
    for demand in group:
        part = demand.weight_kn / weights_kn[demand.storey.number]
        increase_kn = max(part * line.at(demand.level_m), base.delta * demand.weight_kn)
        adjusted.append(Adjusted(demand, base, increase_kn, line, part))
    return adjusted
