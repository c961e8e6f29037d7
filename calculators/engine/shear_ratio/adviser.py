"""What would cure a failing shear-weight ratio: period reduction, amplification or stiffness."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from calculators.engine.codes.gb50011 import minimum_shear_ratio
from calculators.engine.codes.jgj3.period_reduction import period_reduction_range
from calculators.engine.earthquake.response import Response
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Array, Building
from calculators.engine.model.status import ROUND_OFF
from calculators.engine.shear_ratio.adjustment import Adjusted
from calculators.engine.shear_ratio.check import ShearCheck, check_shear

WIDEST_RANGE = (0.6, 1.0)  # shown, never recommended, for a system that 4.3.17 does not list
STIFFENINGS = np.arange(100, 301, 5) / 100
_TRIALS_AT_ONCE = 8  # all at once would take longer to get their memory than to calculate


class Remedy(StrEnum):
    """Stored with a run: keep the values."""

    NONE = "none"
    CHANGE_FACTOR = "change_period_reduction"
    CHANGE_AND_AMPLIFY = "change_period_reduction_and_amplify"
    AMPLIFY = "amplify"
    REVISE_LAYOUT = "revise_layout"


@dataclass(frozen=True, kw_only=True, eq=False)
class Sweep:
    """One direction's outcome in each of several trials."""

    base_ratios: Array
    failing: NDArray[np.int_]  # storeys; each tower's counts
    utilisation: Array  # the largest

    @property
    def passes(self) -> NDArray[np.bool_]:
        return self.utilisation <= 1 + ROUND_OFF


@dataclass(frozen=True, kw_only=True)
class Stiffening:
    factor: float | None  # None where no factor up to the largest tried passes
    period_s: float | None  # at that factor, or at the largest tried
    limit: float


@dataclass(frozen=True, kw_only=True, eq=False)
class Plan:
    current: float  # ψ
    allowed: tuple[float, float] | None
    factors: Array  # the ψ tried, rising; empty when the system is not known
    sweeps: dict[Direction, Sweep]
    chosen: float
    after: tuple[ShearCheck, ...]  # at the chosen ψ
    stiffening: dict[Direction, Stiffening]  # at the current ψ, for directions that fall short

    def largest_passing(self, direction: Direction | None = None) -> float | None:
        """In one direction, or else in all."""
        sweeps = [self.sweeps[direction]] if direction else self.sweeps.values()
        passing = self.factors[np.all([sweep.passes for sweep in sweeps], axis=0)]
        return float(passing.max()) if passing.size else None

    @property
    def outside(self) -> bool:
        return self.allowed is not None and not self.allowed[0] <= self.current <= self.allowed[1]

    @property
    def remedy(self) -> Remedy:
        if any(check.large_shortfall for check in self.after):
            return Remedy.REVISE_LAYOUT
        amplify = any(check.needs_adjustment for check in self.after)
        if self.chosen == self.current:
            return Remedy.AMPLIFY if amplify else Remedy.NONE
        return Remedy.CHANGE_AND_AMPLIFY if amplify else Remedy.CHANGE_FACTOR


def plan_remedy(building: Building, response: Response, checks: Sequence[ShearCheck]) -> Plan:
    """One ψ for all `checks`, which are complete and whose rows are those of `response`."""
    allowed = period_reduction_range(building.system) if building.system else None
    low, high = allowed or WIDEST_RANGE
    factors = np.arange(round(100 * low), round(100 * high) + 1) / 100
    factors = factors if building.system else factors[:0]
    current = response.period_reduction
    scales = np.concatenate([factors, current / np.sqrt(STIFFENINGS)])
    growth = {direction: _growth(response, direction, scales) for direction in Direction}
    tried = len(factors)
    sweeps = {c.direction: _sweep(c, growth[c.direction][:tried]) for c in checks}
    chosen = _choose(current, checks, factors, sweeps.values()) if allowed else current
    after = tuple(checks)
    if chosen != current:
        trial = factors.tolist().index(chosen)
        after = _recheck(building, checks, *(growth[d][trial].tolist() for d in Direction))
    return Plan(
        current=current,
        allowed=allowed,
        factors=factors,
        sweeps=sweeps,
        chosen=chosen,
        after=after,
        stiffening={
            check.direction: _stiffening(building, check, growth[check.direction][tried:])
            for check in checks
            if check.needs_adjustment
        },
    )


def _sweep(check: ShearCheck, growth: Array, limits: Array | None = None) -> Sweep:
    """With the shears times each row of `growth`, and λ times each of `limits`."""
    rows = [index for index, row in enumerate(check.rows) if row.adjusted]
    adjusted = check.adjusted
    demands = [each.demand for each in adjusted]
    ratios = growth[:, rows] * [d.ratio for d in demands]
    base = [demand.storey.number == demands[0].storey.number for demand in demands]
    required = np.array([demand.required_ratio for demand in demands])
    wanted = np.array([_wanted(each) for each in adjusted])
    held = ratios if limits is None else ratios / limits[:, None]
    with np.errstate(divide="ignore"):
        return Sweep(
            base_ratios=ratios[:, base].min(axis=1),
            failing=(required / held > 1 + ROUND_OFF).sum(axis=1),
            utilisation=(wanted / held).max(axis=1),
        )


def _wanted(each: Adjusted) -> float:
    """The V/G that needs no factor: a reference storey must reach λ even where it is weak."""
    demand = each.demand
    return max(demand.required_ratio, demand.limit if each.reference is demand else 0)


def _growth(response: Response, direction: Direction, scales: Array) -> Array:
    """Of the shears with each of `scales` for ψ, as [trial, row]. The modes' correlation stays."""
    if direction not in response.modes.forces:  # a planar model of the other direction alone
        return np.ones((len(scales), len(response.building.storeys)))
    trials = np.append(scales, response.period_reduction)
    alphas, old = (
        response.spectrum.alpha(trials[:, None] * response.modes.periods_s),
        response.alphas,
    )
    modal_growth = np.divide(alphas, old, out=np.zeros_like(alphas), where=old > 0)
    modal_kn, parts = response.modal_shears_kn(direction), []
    for start in range(0, len(trials), _TRIALS_AT_ONCE):
        grown_kn = modal_growth[start : start + _TRIALS_AT_ONCE, :, None] * modal_kn
        parts.append(np.einsum("tms,tms->ts", response.correlation @ grown_kn, grown_kn))
    squares = np.maximum(np.concatenate(parts), 0)
    new, now = squares[:-1], squares[-1]
    return np.asarray(np.sqrt(np.divide(new, now, out=np.ones_like(new), where=now > 0)))


def _choose(
    current: float, checks: Sequence[ShearCheck], factors: Array, sweeps: Iterable[Sweep]
) -> float:
    """The largest ψ that passes, or else the one that lacks least; the current one if no worse."""
    lacking = np.maximum(np.max([each.utilisation for each in sweeps], axis=0), 1)
    least = lacking.min() + ROUND_OFF
    now = max(_wanted(each) / each.demand.ratio for check in checks for each in check.adjusted)
    return current if now <= least else float(factors[lacking <= least].max())


def _recheck(
    building: Building, checks: Sequence[ShearCheck], x: Sequence[float], y: Sequence[float]
) -> tuple[ShearCheck, ...]:
    storeys = tuple(
        storey.with_shears(
            storey.shear_x_kn and storey.shear_x_kn * x[row],
            storey.shear_y_kn and storey.shear_y_kn * y[row],
        )
        for row, storey in enumerate(each.storey for each in checks[0].rows)
    )
    changed = replace(building, storeys=storeys)
    return tuple(check_shear(changed, check.direction, check.options) for check in checks)


def _stiffening(building: Building, check: ShearCheck, growth: Array) -> Stiffening:
    """Every stiffness times k: periods fall by √k, masses and shapes stay, and λ may rise."""
    shortening, period_s = STIFFENINGS**-0.5, check.period_s
    limits = np.ones_like(shortening)
    if period_s is not None and not building.torsional:
        limits = np.array([minimum_shear_ratio(1.0, period_s * each) for each in shortening])
        limits /= limits[0]
    passes = _sweep(check, growth, limits).passes
    index = int(passes.argmax()) if passes.any() else -1
    return Stiffening(
        factor=float(STIFFENINGS[index]) if passes.any() else None,
        period_s=None if period_s is None else period_s * float(shortening[index]),
        limit=check.base.limit * float(limits[index]),
    )
