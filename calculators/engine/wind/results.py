"""What wind calculations take and give. z is from outdoor ground; loads are characteristic."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct

from calculators.engine.model.basis import Direction
from calculators.engine.model.building import StoreyKey
from calculators.engine.model.wind import Edition, HeightRule, ModeShape, Terrain
from calculators.engine.storey_model.structure import ACROSS
from calculators.engine.wind.prism import CrossResponse, Prism, TwistResponse, Unmet
from calculators.text import Text

PERIOD_AGREEMENT = 0.10


class Origin(StrEnum):
    ENTERED = "entered"
    FILE = "file"
    PLAN = "plan"  # a width, from the plan's dimensions
    IMPLIED = "implied"  # a width, from the printed forces
    BUILDING = "building"  # the building's period, or its basements' height
    STOREY_MODEL = "storey_model"
    CODE = "code"


@dataclass(frozen=True, kw_only=True)
class Exposure:
    """The settings in force, the same for both directions."""

    edition: Edition
    terrain: Terrain
    stated_pressure_kn_m2: float  # of 50 years, as entered or filed; may be below the minimum
    pressure_kn_m2: float  # w0 as used: of the return period, and from at least 0.30
    return_years: float
    mode_shape: ModeShape
    height_rule: HeightRule
    damping: float
    interference_factor: float
    terrain_factor: float
    direction_factor: float
    least_beta_z: float  # 1.2 by GB 55001, else 1
    vibration_always: bool
    vibration_omitted: bool
    notices: tuple[Text, ...] = ()

    @cached_property
    def factor(self) -> float:
        return self.interference_factor * self.speed_factor

    @property
    def speed_factor(self) -> float:
        """On the pressure of the oncoming wind."""
        return self.terrain_factor * self.direction_factor


@dataclass(frozen=True, kw_only=True)
class Gust2012:
    """βz = 1 + 2·g·I10·Bz·√(1 + R²), with Bz = k·H^a1·ρx·ρz·φ1/μz."""

    peak_factor: float  # g
    intensity: float  # I10
    kw: float
    k: float
    a1: float
    height_m: float  # H, capped at the gradient height
    width_m: float  # B, capped at 2H
    frequency_hz: float
    x1: float
    resonance: float  # R
    rho_x: float
    rho_z: float

    @cached_property
    def background(self) -> float:
        """Bz·μz/φ1, the same at every height."""
        return float(self.k * self.height_m**self.a1 * self.rho_x * self.rho_z)


@dataclass(frozen=True, kw_only=True)
class Gust2001:
    """βz = 1 + ξ·ν·φz/μz."""

    w0_t1_squared: float
    xi: float
    nu: float
    xi_entered: bool
    nu_entered: bool


@dataclass(frozen=True, kw_only=True)
class Vibration:
    """Of one tower in one direction."""

    height_m: float  # H
    width_m: float  # B, the typical windward width
    period_s: float | None
    required: bool  # by 8.4.1
    gust: Gust2012 | Gust2001 | None  # None where βz is not worked out
    notices: tuple[Text, ...] = ()

    @property
    def slenderness(self) -> float:
        return self.height_m / self.width_m


class Band(Struct, frozen=True, kw_only=True, gc=False):
    bottom_m: float
    top_m: float
    width_m: float
    shape_factor: float
    at_m: float | None = None  # where the pressure is taken and the force acts; None is mid-height
    mode_value: float | None = None  # φ1 there, for the building's own mode shape


class BandLoad(Struct, frozen=True, kw_only=True, gc=False):
    band: Band
    z_m: float
    mu_z: float
    phi: float | None  # None where βz is not worked out
    background: float | None  # Bz, in the 2012 edition
    computed_beta_z: float  # before GB 55001's floor
    beta_z: float
    pressure_kn_m2: float  # wk, with the interference, terrain and direction factors
    line_load_kn_m: float
    force_kn: float  # without any rooftop load
    shear_kn: float = 0.0  # at the band's foot, with the rooftop load
    moment_knm: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Profile:
    """From `profile.band_loads`."""

    exposure: Exposure
    vibration: Vibration
    bands: tuple[BandLoad, ...]  # from the bottom
    rooftop_kn: float  # acts at the top of the last band
    base_shear_kn: float
    base_moment_knm: float  # at ground level
    foundation_depth_m: float
    foundation_moment_knm: float
    strength_factor: float  # on the effects, for strength design; not in the figures above
    notices: tuple[Text, ...]  # all, with those of the exposure and the vibration


class StoreyLoad(Struct, frozen=True, kw_only=True, gc=False):
    load: BandLoad | None  # None in a basement; its own shear and moment are not filled
    force_kn: float  # at the floor above, with any rooftop load
    shear_kn: float
    moment_knm: float  # at the storey's foot


@dataclass(frozen=True, kw_only=True)
class TowerLoad:
    keys: tuple[StoreyKey, ...]  # from the ground to its main roof, podium included
    shaft: tuple[StoreyKey, ...]  # without a podium that it shares
    vibration: Vibration
    mass_t_m: float  # m of appendix J
    depth_m: float | None  # D, along the wind
    cross_wind: bool  # must be considered: H > 150 m or H/B > 5
    torsion: bool | None = None  # must be considered (commentary to 8.5.4); None without D
    reduced_speed: float | None = None  # TT1·vH/√(BD); the sway period stands in for an unknown TT1
    prism: Prism | None = None
    cross_period_s: float | Text | None = None  # TL, or its name where it is not known
    cross: CrossResponse | Unmet
    twist: TwistResponse | Unmet

    @property
    def roof(self) -> StoreyKey:
        return self.keys[-1]


@dataclass(frozen=True, kw_only=True)
class Lateral:
    """Forces on the floors, carried to the ground."""

    forces_kn: Mapping[StoreyKey, float]  # of the loaded storeys alone
    storeys: Mapping[StoreyKey, StoreyLoad]  # every storey, in the building's order
    base_shear_kn: float
    base_moment_knm: float
    foundation_moment_knm: float


@dataclass(frozen=True, kw_only=True)
class DirectionLoads:
    storeys: Mapping[StoreyKey, StoreyLoad]  # every storey, in the building's order
    towers: tuple[TowerLoad, ...]  # tallest first; a podium takes the tallest's βz
    rooftop_kn: float  # on the tallest tower's roof
    base_shear_kn: float
    base_moment_knm: float  # at the top of the basements
    foundation_moment_knm: float
    origins: Mapping[str, Origin]  # of "period", "width" and "shape"
    cross: Lateral | None  # of this wind, so at right angles to it
    torques_knm: Mapping[StoreyKey, float]  # on each floor

    @property
    def forces_kn(self) -> list[float]:
        return [storey.force_kn for storey in self.storeys.values()]


@dataclass(frozen=True, kw_only=True)
class WindLoads:
    """From `loads.wind_loads`. A direction that lacks data is left out, and `missing` says why."""

    exposure: Exposure | None = None
    directions: Mapping[Direction, DirectionLoads] = field(default_factory=dict)
    missing: tuple[Text, ...] = ()  # noun phrases: what to supply
    strength_factor: float = 1.0  # on the effects, for strength design; not in the forces
    foundation_depth_m: float = 0.0
    linked: bool = False  # linked towers: shears and moments are those of the whole storey
    # Of "pressure", "terrain", "damping", "strength_factor" and "foundation_depth".
    origins: Mapping[str, Origin] = field(default_factory=dict)
    notices: tuple[Text, ...] = ()  # all of them

    @property
    def cross_wind(self) -> bool:
        """It must be considered. A building that needs it in one wind takes it in both."""
        return any(t.cross_wind for along in self.directions.values() for t in along.towers)

    def acting_along(self, axis: Direction) -> list[DirectionLoads | Lateral]:
        """The wind along this axis and, where it counts, the cross-wind load of the other."""
        other = self.directions.get(ACROSS[axis])
        cross = [other.cross] if other and other.cross and self.cross_wind else []
        return [self.directions[axis], *cross]


@dataclass(frozen=True, kw_only=True)
class TopAcceleration:
    """aD = 2·g·I10·wR·μs·μz·Bz·ηa·B/m, times `factor` (GB 50009-2012, J.1.1)."""

    direction: Direction
    roof: StoreyKey
    pressure_kn_m2: float  # wR, of 10 years
    damping: float
    gust: Gust2012  # under that pressure and damping
    factor: float  # interference, terrain and direction
    shape_factor: float
    mu_z: float
    background: float  # Bz
    eta_a: float
    width_m: float
    mass_t_m: float
    m_s2: float


@dataclass(frozen=True, kw_only=True)
class CrossAcceleration:
    """GB 50009-2012, J.2.1."""

    direction: Direction  # of the wind
    roof: StoreyKey
    response: CrossResponse  # to the comfort pressure and damping
    mass_t_m: float
    m_s2: float


@dataclass(frozen=True, kw_only=True)
class Accelerations:
    """From `comfort.top_accelerations`."""

    accelerations: tuple[TopAcceleration, ...] = ()  # for each direction and tower
    across: tuple[CrossAcceleration, ...] = ()
    unmet: Mapping[tuple[Direction, StoreyKey], Unmet] = field(default_factory=dict)  # by roof
    missing: tuple[Text, ...] = ()
    notices: tuple[Text, ...] = ()

    @property
    def values_m_s2(self) -> list[float]:
        return [a.m_s2 for a in self.accelerations] + [a.m_s2 for a in self.across]


@dataclass(frozen=True, kw_only=True)
class ImpliedWidths:
    """Those that give one direction's printed forces under the file's own settings."""

    by_storey_m: Mapping[StoreyKey, float]
    by_plan_m: Mapping[StoreyKey, float]  # the median over the storeys of the same plan
    typical: tuple[StoreyKey, ...]  # the most storeys of one plan
    width_m: float  # the median over those
    spread: float  # their largest width over their smallest, less 1
    equivalent_m: float | None  # their 等效宽 or 等效高
    specified: bool  # the file's forces were given, as from a wind tunnel
    credible: bool  # as the widths of that plan


@dataclass(frozen=True, kw_only=True)
class Implied:
    """One direction beside the program's, from `implied.compare_with_file`."""

    height_m: float  # the program's H, of the tallest tower
    ours_kn: Mapping[StoreyKey, float]  # at that H
    printed_kn: Mapping[StoreyKey, float]
    ours_across_kn: Mapping[StoreyKey, float]
    printed_across_kn: Mapping[StoreyKey, float]
    ratios: Mapping[StoreyKey, float]  # our along-wind force over the printed one
    ratio: float  # the median over the typical storeys
    widths: ImpliedWidths


class WindPeriod(NamedTuple):
    """The period typed into the program for wind, and the one that it then computed."""

    direction: Direction
    entered_s: float
    computed_s: float | None

    @property
    def differs(self) -> bool:
        computed_s = self.computed_s or self.entered_s
        return abs(self.entered_s - computed_s) > PERIOD_AGREEMENT * computed_s
