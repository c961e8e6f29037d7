"""Storey displacements and drifts under one load case, and where they peak."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from msgspec import Struct

from calculators.engine.model.basis import Direction


class Load(StrEnum):
    EARTHQUAKE = "earthquake"
    WIND = "wind"
    PRESCRIBED = "prescribed"  # 规定水平力
    VERTICAL = "vertical"  # dead, live and vertical earthquake
    OTHER = "other"


class StoreyDisplacement(Struct, frozen=True, gc=False):
    """One tower's storey. A file has thousands, so they must be quick to make and to keep."""

    key: tuple[int, int]  # storey number, tower
    height_m: float
    max_displacement_m: float
    mean_displacement_m: float
    max_drift_m: float
    mean_drift_m: float
    printed_angle: float | None = None  # 1/646 as a fraction
    angle_is_bound: bool = False  # printed as 1/9999: the true angle is no larger
    printed_displacement_ratio: float | None = None  # Ratio-(X)
    printed_drift_ratio: float | None = None  # Ratio-Dx
    force_induced_share: float | None = None  # DxR/Dx, as a fraction

    @property
    def angle(self) -> float:
        """层间位移角. The printed one has more digits than the printed drift."""
        if self.printed_angle is not None:
            return self.printed_angle
        return abs(self.max_drift_m) / self.height_m

    @property
    def displacement_ratio(self) -> float | None:
        """位移比: as printed, else largest over mean; None where the storey does not move."""
        if self.printed_displacement_ratio is not None:
            return self.printed_displacement_ratio
        return _ratio(self.max_displacement_m, self.mean_displacement_m)

    @property
    def drift_ratio(self) -> float | None:
        """层间位移比, taken in the same way."""
        if self.printed_drift_ratio is not None:
            return self.printed_drift_ratio
        return _ratio(self.max_drift_m, self.mean_drift_m)


class VerticalDisplacement(Struct, frozen=True, gc=False):
    key: tuple[int, int]
    max_displacement_m: float  # upward is positive


@dataclass(frozen=True)
class Peak:
    value: float
    key: tuple[int, int]


@dataclass(frozen=True, kw_only=True)
class DisplacementCase:
    name: str  # as printed
    number: int  # the program's; repeated where a case is printed for two models
    load: Load
    direction: Direction | None  # of the displacements; None for oblique and vertical ones
    angle_deg: float | None = None  # of an oblique case
    eccentric: bool = False  # 偶然偏心
    two_way: bool = False  # 双向地震
    cross_wind: bool = False  # 横风向风振
    rigid_floors: bool | None = None  # 强制刚性楼板; None where the file does not say
    unreduced_coupling_beams: bool = False  # from the extra model 连梁刚度不折减
    rows: tuple[StoreyDisplacement, ...] = ()  # sorted by key; none in a vertical case
    vertical_rows: tuple[VerticalDisplacement, ...] = ()
    # The storeys whose rows could not be read; all of them where the heading could not.
    unread: tuple[tuple[int, int], ...] = ()
    printed_peak_angle: Peak | None = None  # the file's own summary lines
    printed_peak_displacement_ratio: Peak | None = None
    printed_peak_drift_ratio: Peak | None = None

    def leaves_open(self, load: Load, direction: Direction | None) -> bool:
        """What was not read of it might have governed under this load, in this direction."""
        return bool(self.unread) and self.load in (load, Load.OTHER) and self.direction is direction

    @cached_property
    def angles(self) -> Mapping[tuple[int, int], float]:
        return {row.key: row.angle for row in self.rows}

    def peak_angle(self, *, above: int = 0) -> Peak | None:
        """The largest drift angle of the storeys numbered over `above`.

        Of rows that print alike, the one the program names: it saw the unrounded values.
        """
        values = {key: angle for key, angle in self.angles.items() if key[0] > above}
        printed = self.printed_peak_angle
        if not values:
            return None
        largest = max(values.values())
        tied = [key for key, value in values.items() if value == largest]
        return Peak(largest, printed.key if printed and printed.key in tied else tied[0])


def _ratio(largest_m: float, mean_m: float) -> float | None:
    return abs(largest_m / mean_m) if mean_m else None
