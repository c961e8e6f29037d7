"""Each storey's lateral stiffness against those above it (JGJ 3-2010, 3.5.2)."""

from collections.abc import Mapping

from msgspec import Struct

from calculators.engine.codes.jgj3 import regularity
from calculators.engine.model.basis import Region, System
from calculators.engine.model.building import Storey, StoreyKey
from calculators.engine.model.stacking import Stacking, total
from calculators.engine.model.status import exceeds


class StiffnessRow(Struct, frozen=True, kw_only=True, gc=False):
    """Both ratios are over their limits, as the programs' Ratx1 and Ratx2, and 1 at a roof."""

    storey: Storey
    stiffness_kn_m: float
    above_kn_m: tuple[float, ...]  # up to three levels, with the towers on a podium added
    above_moment_kn: float  # Σ K·h of the level above
    gamma_2: float  # at a roof, its limit
    ratio_1: float
    ratio_2: float
    limit_2: float
    usual_limit_2: float  # without the 1.5 of the embedded storey
    rooftop: bool  # it is a rooftop structure, or carries nothing else

    def ratio(self, form: int) -> float:
        return self.ratio_1 if form == 1 else self.ratio_2

    def limit(self, form: int) -> float:
        """What `ratio` has been divided by. In the first form, the share that governs."""
        if form == 2:
            return self.limit_2
        by_next = regularity.stiffness_ratio_1(self.stiffness_kn_m, self.above_kn_m[:1])
        return regularity.SHARE_OF_MEAN if self.ratio_1 < by_next else regularity.SHARE_OF_NEXT

    def soft(self, form: int) -> bool:
        return exceeds(1.0, self.ratio(form))

    @property
    def soft_only_as_embedded(self) -> bool:
        return self.soft(2) and not exceeds(self.usual_limit_2, self.gamma_2)


def deciding_form(system: System | None, region: Region = Region.NATIONAL) -> int | None:
    """Which formula of 3.5.2 decides. Steel follows GB 50011 3.4.3, which is the first.

    Guangdong takes the second for concrete frames too (DBJ 15-92-2013, 3.5.2).
    """
    if region is Region.GUANGDONG and system is not System.STEEL:
        return 2
    if system is None:
        return None
    return 1 if system in (System.FRAME, System.STEEL) else 2


def stiffness_rows(
    stacking: Stacking,
    values: Mapping[StoreyKey, float | None],
    embedded_storey: int | None,
    region: Region = Region.NATIONAL,
) -> list[StiffnessRow]:
    """A storey is left out where its own stiffness, or one above it, is not known."""
    rows = []
    for storey in stacking.storeys:
        levels = stacking.above(storey, 3)
        own = total(stacking.own(storey), values)
        above = tuple(known for level in levels if (known := total(level, values)))
        if own is None or len(above) < len(levels):
            continue
        carried = levels[0] if levels else ()
        next_m = min((s.height_m for s in carried), default=storey.height_m)
        if region is Region.GUANGDONG:  # which has no 1.1 for a tall storey
            next_m = storey.height_m
        limit = usual = regularity.corrected_stiffness_limit(
            storey.height_m, next_m, embedded=False
        )
        if storey.number == embedded_storey:
            limit = regularity.corrected_stiffness_limit(storey.height_m, next_m, embedded=True)
        moment_kn = sum((values[s.key] or 0) * s.height_m for s in carried)
        gamma_2 = own * storey.height_m / moment_kn if above else limit
        rows.append(
            StiffnessRow(
                storey=storey,
                stiffness_kn_m=own,
                above_kn_m=above,
                above_moment_kn=moment_kn,
                gamma_2=gamma_2,
                ratio_1=regularity.stiffness_ratio_1(own, above) if above else 1.0,
                ratio_2=gamma_2 / limit,
                limit_2=limit,
                usual_limit_2=usual,
                rooftop=all(s.rooftop for s in carried or (storey,)),
            )
        )
    return rows
