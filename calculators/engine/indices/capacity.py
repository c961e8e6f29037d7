"""Each storey's shear capacity against that of the storey above (JGJ 3-2010, 3.5.3)."""

from collections.abc import Mapping

from msgspec import Struct

from calculators.engine.codes.jgj3.regularity import REGULAR_CAPACITY_RATIO, capacity_ratio_limit
from calculators.engine.model.building import Storey, StoreyKey
from calculators.engine.model.stacking import Stacking, total
from calculators.engine.model.status import Status, agreed, cases_of, exceeds


class CapacityRow(Struct, frozen=True, gc=False):
    storey: Storey
    capacity_kn: float
    above_kn: float | None  # None at a roof; on a podium, all its towers
    ratio: float  # of the two; 1 at a roof
    rooftop: bool  # it is a rooftop structure, or carries nothing else

    @property
    def weak(self) -> bool:
        return exceeds(REGULAR_CAPACITY_RATIO, self.ratio)

    def status(self, class_b: bool | None) -> Status:
        otherwise = Status.ADVISORY if self.weak else Status.PASS
        limits = (capacity_ratio_limit(class_b=each) for each in cases_of(class_b))
        return agreed(Status.FAIL if exceeds(at, self.ratio) else otherwise for at in limits)


def capacity_rows(stacking: Stacking, values: Mapping[StoreyKey, float]) -> list[CapacityRow]:
    """A storey without its own capacity and that above it is left out."""
    rows = []
    for storey in stacking.storeys:
        own = total(stacking.own(storey), values)
        levels = stacking.above(storey)
        above = [total(level, values) for level in levels]
        if own is not None and None not in above:
            rooftop = all(s.rooftop for s in (levels[0] if levels else (storey,)))
            above_kn = above[0] if above else None
            ratio = own / above_kn if above_kn else 1.0
            rows.append(CapacityRow(storey, own, above_kn, ratio, rooftop))
    return rows
