"""The frames' share of the storey shear, and its adjustment (JGJ 3-2010, 8.1.4 and 9.1.11)."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct

from calculators.engine.codes.jgj3 import frame_share as code
from calculators.engine.model.basis import Direction, System
from calculators.engine.model.building import Building, Storey, StoreyKey
from calculators.engine.model.stacking import Tower
from calculators.engine.model.status import exceeds

TUBES = (System.FRAME_CORE, System.TUBE_IN_TUBE)
DUAL_SYSTEMS = (System.FRAME_WALL, System.SLAB_COLUMN_WALL, *TUBES)
PRINTED_AGREEMENT = 0.005  # a printed shear this near the adjusted one was adjusted already


class Shears(NamedTuple):
    frame_kn: float
    total_kn: float
    printed: bool = False


class BaseMoments(NamedTuple):
    frame_knm: float
    total_knm: float
    printed: bool = False

    @property
    def share(self) -> float:
        return self.frame_knm / self.total_knm


class Row(Struct, frozen=True, gc=False):
    storey: Storey
    given: Shears
    raised_by: float  # the minimum-shear factor, where the given shears lack it
    frame_kn: float  # raised, and without its sign

    @property
    def total_kn(self) -> float:
        return self.raised_by * self.given.total_kn


@dataclass(frozen=True)
class Segment:
    rows: tuple[Row, ...]  # bottom up
    tube: bool
    flat_slab: bool = False  # one storey, whose own shear stands for V0 (8.1.10)

    @property
    def base_kn(self) -> float:
        """V0."""
        return self.rows[0].total_kn

    @cached_property
    def largest(self) -> Row:
        return max(self.rows, key=lambda row: row.frame_kn)

    @property
    def peak_share(self) -> float:
        return self.largest.frame_kn / self.base_kn

    @property
    def weak_frame(self) -> bool:
        return self.tube and exceeds(code.TUBE_LEAST_PEAK_SHARE, self.peak_share)

    @property
    def design_kn(self) -> float:
        if self.flat_slab:
            return code.LEAST_SHARE * self.base_kn
        if self.weak_frame:
            return code.weak_frame_design_shear_kn(self.base_kn)
        return code.frame_design_shear_kn(self.base_kn, self.largest.frame_kn)

    def factors(self) -> dict[StoreyKey, float | None]:
        """None where a storey has no frame shear to raise."""
        design_kn = self.design_kn
        return {
            row.storey.key: (design_kn / row.frame_kn if exceeds(design_kn, row.frame_kn) else 1.0)
            if row.frame_kn
            else None
            for row in self.rows
        }


def frame_shears(
    building: Building, towers: Sequence[Tower], direction: Direction
) -> dict[StoreyKey, Shears]:
    """Typed ones over the file's. Empty unless every storey of the towers has them."""
    printed, found = building.printed.frames, {}
    needed = {storey.key for tower in towers for storey in tower.storeys}
    for storey in (s for s in building.storeys if s.key in needed):
        frame_kn, total_kn = storey.frame_shear_kn(direction), storey.shear_kn(direction)
        if from_file := frame_kn is None:
            frame_kn = printed.shears_kn.get(direction, {}).get(storey.key)
            total_kn = printed.total_shears_kn.get(direction, {}).get(storey.key)
        if frame_kn is None or not total_kn:
            return {}
        found[storey.key] = Shears(frame_kn, abs(total_kn), from_file)
    return found if any(each.frame_kn for each in found.values()) else {}


def base_moments(
    building: Building, direction: Direction, shears: Mapping[StoreyKey, Shears]
) -> BaseMoments | None:
    """The file's, in the first storey above ground; of separate towers, the largest share.

    Without them, or with typed shears, ΣVf·h and ΣV·h (commentary to GB 50011 6.1.3).
    """
    frames = building.printed.frames
    own_knm = frames.moments_knm.get(direction, {})
    totals_knm = frames.total_moments_knm.get(direction, {})
    base = [s.key for s in building.storeys if s.number == building.basement_storeys + 1]
    is_printed = base and all(key in own_knm and totals_knm.get(key) for key in base)
    if is_printed and all(each.printed for each in shears.values()):
        found = (BaseMoments(abs(own_knm[k]), abs(totals_knm[k]), printed=True) for k in base)
        return max(found, key=lambda each: each.share)
    if not (rows := [(shears[s.key], s.height_m) for s in building.storeys if s.key in shears]):
        return None
    return BaseMoments(
        sum(abs(each.frame_kn) * height_m for each, height_m in rows),
        sum(each.total_kn * height_m for each, height_m in rows),
    )


def segment_starts(text: str) -> list[int]:
    return sorted({int(number) for number in re.findall("[0-9]+", text)})


def frame_segments(
    building: Building,
    towers: Sequence[Tower],
    shears: Mapping[StoreyKey, Shears],
    adjusted_kn: Mapping[StoreyKey, float],
    system: System | None,
) -> list[Segment]:
    """One to each tower and range of storeys. Storeys that towers share have their own."""
    chosen = segment_starts(building.decided("frame_segments") or "")
    starts = chosen or building.printed.frame_segment_starts
    flat_slab = system is System.SLAB_COLUMN_WALL
    groups: dict[tuple[int, tuple[int, ...]], list[Row]] = {}
    owners: dict[Storey, list[int]] = {}
    for index, tower in enumerate(towers):
        for storey in tower.storeys:
            owners.setdefault(storey, []).append(index)
    for storey in sorted(owners, key=lambda storey: storey.key):
        given = shears[storey.key]
        factor = adjusted_kn.get(storey.key, given.total_kn) / given.total_kn
        if given.printed and factor < 1 + PRINTED_AGREEMENT:
            factor = 1.0
        band = storey.number if flat_slab else sum(start <= storey.number for start in starts)
        row = Row(storey, given, factor, factor * abs(given.frame_kn))
        groups.setdefault((band, tuple(owners[storey])), []).append(row)
    return [Segment(tuple(rows), system in TUBES, flat_slab) for rows in groups.values()]
