"""What design takes from a set: storey amplification factors (GB 50011-2010, 5.1.2 and 5.2.5)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Array, Building
from calculators.engine.shear_ratio.check import check_shear
from calculators.engine.shear_ratio.options import options_in_force
from calculators.engine.time_history.history import History
from calculators.engine.time_history.setup import Setup

FEWEST_FOR_MEAN = 7


class Statistic(StrEnum):
    """Results store these values."""

    ENVELOPE = "envelope"
    MEAN = "mean"


@dataclass(frozen=True, kw_only=True, eq=False)
class Amplification:
    """One direction. Arrays run over the building's storey rows; basements keep a factor of 1."""

    statistic: Statistic
    spectrum_kn: Array
    history_kn: Array  # the records' envelope or mean
    drift_ratios: Array  # likewise
    factors: Array  # history over spectrum, never below 1
    # The minimum shear rule's factors before and after amplifying; None where it lacks data.
    minimum_before: Array | None
    minimum_after: Array | None

    @property
    def design_factors(self) -> Array | None:
        """On the unadjusted shear. Amplifying never lessens the spectrum run's own adjustment."""
        if self.minimum_before is None or self.minimum_after is None:
            return None
        return np.maximum(self.factors * self.minimum_after, self.minimum_before)


def amplify(setup: Setup, histories: Sequence[History], direction: Direction) -> Amplification:
    """`histories` holds one record or more. The factors count only if the set meets the rules."""
    statistic = Statistic.MEAN if len(histories) >= FEWEST_FOR_MEAN else Statistic.ENVELOPE
    history_kn = _combine(statistic, [history.shears_kn[direction] for history in histories])
    spectrum_kn = setup.spectrum_runs[direction].shears_kn
    counts = (np.arange(len(spectrum_kn)) >= setup.base_rows[0]) & (spectrum_kn > 0)
    ratios = np.divide(history_kn, spectrum_kn, out=np.ones_like(history_kn), where=counts)
    factors = np.maximum(ratios, 1)
    return Amplification(
        statistic=statistic,
        spectrum_kn=spectrum_kn,
        history_kn=history_kn,
        drift_ratios=_combine(statistic, [each.drift_ratios[direction] for each in histories]),
        factors=factors,
        minimum_before=_minimum_shear_factors(setup.building, direction, spectrum_kn),
        minimum_after=_minimum_shear_factors(setup.building, direction, factors * spectrum_kn),
    )


def _combine(statistic: Statistic, profiles: Sequence[Array]) -> Array:
    stacked = np.array(profiles)
    return np.asarray(stacked.mean(axis=0) if statistic is Statistic.MEAN else stacked.max(axis=0))


def _minimum_shear_factors(
    building: Building, direction: Direction, shears_kn: Array
) -> Array | None:
    storeys = tuple(
        storey.with_shears(kn, storey.shear_y_kn)
        if direction is Direction.X
        else storey.with_shears(storey.shear_x_kn, kn)
        for storey, kn in zip(building.storeys, shears_kn.tolist(), strict=True)
    )
    options = options_in_force(building, direction)
    check = check_shear(replace(building, storeys=storeys), direction, options)
    return None if check.missing else np.array([row.factor for row in check.rows])
