"""Where our figures differ from those that the analysis program printed."""

from dataclasses import dataclass

from calculators.engine.model.building import PrintedShear, StoreyKey
from calculators.engine.shear_ratio.check import Row, ShearCheck

FACTOR_TOLERANCE = 0.002
PERCENT_STEP = 1e-4  # a percentage printed with two decimals
PRINTED_SHEAR_STEP_KN = 0.01
PRINTED_MASS_ROUNDING_KN = 1.5  # three masses, each printed to 0.1 t


@dataclass(frozen=True)
class Differences:
    limit: bool
    ratios: frozenset[StoreyKey]
    factors: frozenset[StoreyKey]


def compare(check: ShearCheck, printed: PrintedShear) -> Differences:
    step = printed.ratio_step or PERCENT_STEP
    ratios = {
        row.storey.key
        for row in check.rows
        if _ratio_differs(row, printed.ratios.get(row.storey.key), step)
    }
    pairs = [
        (key, each, printed.factors[key])
        for each in check.adjusted
        if (key := each.demand.storey.key) in printed.factors
    ]
    limit = (
        check.limit is not None
        and printed.limit is not None
        and abs(check.limit.value - printed.limit) > 0.501 * PERCENT_STEP
    )
    return Differences(
        limit,
        frozenset(ratios),
        frozenset(k for k, ours, theirs in pairs if abs(ours.factor - theirs) > FACTOR_TOLERANCE),
    )


def _ratio_differs(row: Row, printed: float | None, step: float) -> bool:
    """By more than the last printed digit and the rounding of a light storey's mass and shear."""
    if (ratio := row.ratio) is None or printed is None:
        return False
    rounding = (PRINTED_SHEAR_STEP_KN + ratio * PRINTED_MASS_ROUNDING_KN) / row.weight_kn
    return abs(ratio - printed) > step + rounding
