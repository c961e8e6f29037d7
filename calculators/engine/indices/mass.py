"""Each storey's mass against that of the storey below (JGJ 3-2010, 3.5.6)."""

from msgspec import Struct

from calculators.engine.codes.jgj3.regularity import LARGEST_MASS_RATIO
from calculators.engine.model.building import Storey, StoreyKey
from calculators.engine.model.stacking import Stacking
from calculators.engine.model.status import exceeds


class MassRow(Struct, frozen=True, gc=False):
    storey: Storey
    mass_t: float  # with the other towers that stand on the same podium
    below_t: float

    @property
    def ratio(self) -> float:
        return self.mass_t / self.below_t

    @property
    def heavy(self) -> bool:
        return exceeds(self.ratio, LARGEST_MASS_RATIO)


def mass_rows(stacking: Stacking) -> dict[StoreyKey, MassRow]:
    """Of the storeys that stand on one with mass."""
    rows: dict[StoreyKey, MassRow] = {}
    for lower in stacking.storeys:
        below_t = sum(storey.mass_t for storey in stacking.own(lower))
        for level in stacking.above(lower) if below_t > 0 else ():
            mass_t = sum(storey.mass_t for storey in level)
            rows |= {storey.key: MassRow(storey, mass_t, below_t) for storey in level}
    return rows
