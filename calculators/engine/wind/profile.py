"""Wind pressure over the height, and its forces on a stack of bands."""

import math
from collections.abc import Callable, Mapping, Sequence

from msgspec.structs import replace

from calculators.engine.codes.gb50009 import wind as code
from calculators.engine.codes.gb50009 import wind_2001
from calculators.engine.model.basis import CodeSet, Direction
from calculators.engine.model.building import Storey, StoreyKey
from calculators.engine.model.wind import Edition, HeightRule, ModeShape, Terrain, Wind
from calculators.engine.wind.exposure import (
    exposure_of,
    needs,
    require_positive,
    strength_factor_of,
)
from calculators.engine.wind.results import (
    Band,
    BandLoad,
    Exposure,
    Gust2012,
    Profile,
    Vibration,
)
from calculators.engine.wind.vibration import vibration_of
from calculators.errors import InputError
from calculators.text import Text

OWN_MODE = Text("the building's own mode shape", "结构自身的第一振型")
_MU_Z: Mapping[tuple[Edition, HeightRule], Callable[[Terrain, float], float]] = {
    (Edition.Y2012, HeightRule.FORMULA): code.mu_z_formula,
    (Edition.Y2012, HeightRule.TABLE): code.mu_z_table,
    (Edition.Y2001, HeightRule.FORMULA): wind_2001.mu_z_formula,
    (Edition.Y2001, HeightRule.TABLE): wind_2001.mu_z_table,
}
_TOLERANCE_M = 1e-6


def band_loads(
    wind: Wind,
    code_set: CodeSet,
    direction: Direction,
    bands: Sequence[Band],
    height_m: float | None = None,
) -> Profile:
    """Bands run from the bottom. H is the top of the last, unless given. Raises InputError."""
    exposure = exposure_of(wind, code_set)
    _validate(bands)
    require_positive(Text("the height", "房屋高度"), height_m)
    along_x, top_m = direction is Direction.X, bands[-1].top_m
    height_m = height_m or top_m
    period_s = wind.wind_period_x_s if along_x else wind.wind_period_y_s
    width_m = typical([b.width_m for b in bands], [b.top_m - b.bottom_m for b in bands])
    required = code.vibration_required(height_m, width_m, period_s)
    vibration = vibration_of(wind, exposure, direction, height_m, width_m, period_s, required)
    rooftop_kn = rooftop_load_kn(wind, direction)
    shear_kn, about_ground_knm = rooftop_kn, rooftop_kn * top_m
    loads = []
    for band in reversed(bands):
        load = band_load(exposure, vibration, band)
        shear_kn += load.force_kn
        about_ground_knm += load.force_kn * load.z_m
        moment_knm = about_ground_knm - shear_kn * band.bottom_m
        loads.append(replace(load, shear_kn=shear_kn, moment_knm=moment_knm))
    depth_m = wind.foundation_depth_m or 0.0
    strength_factor, strength_notices = strength_factor_of(wind, height_m)
    return Profile(
        exposure=exposure,
        vibration=vibration,
        bands=tuple(reversed(loads)),
        rooftop_kn=rooftop_kn,
        base_shear_kn=shear_kn,
        base_moment_knm=about_ground_knm,
        foundation_depth_m=depth_m,
        foundation_moment_knm=about_ground_knm + shear_kn * depth_m,
        strength_factor=strength_factor,
        notices=(*exposure.notices, *vibration.notices, *strength_notices),
    )


def band_load(exposure: Exposure, vibration: Vibration, band: Band) -> BandLoad:
    z_m = (band.bottom_m + band.top_m) / 2 if band.at_m is None else band.at_m
    mu, gust = mu_z(exposure, z_m), vibration.gust
    phi = background = None
    computed = 1.0
    if gust is not None:
        phi = _mode_value(exposure.mode_shape, z_m / vibration.height_m, band)
        if isinstance(gust, Gust2012):
            background = gust.background * phi / mu
            peak = 2 * gust.peak_factor * gust.intensity
            computed += peak * background * math.hypot(1, gust.resonance)
        else:
            computed += gust.xi * gust.nu * phi / mu
    beta_z = max(computed, exposure.least_beta_z)
    pressure = beta_z * band.shape_factor * mu * exposure.pressure_kn_m2 * exposure.factor
    return BandLoad(
        band=band,
        z_m=z_m,
        mu_z=mu,
        phi=phi,
        background=background,
        computed_beta_z=computed,
        beta_z=beta_z,
        pressure_kn_m2=pressure,
        line_load_kn_m=pressure * band.width_m,
        force_kn=pressure * band.width_m * (band.top_m - band.bottom_m),
    )


def mu_z(exposure: Exposure, z_m: float) -> float:
    return _MU_Z[exposure.edition, exposure.height_rule](exposure.terrain, z_m)


def rooftop_load_kn(wind: Wind, direction: Direction) -> float:
    return (wind.rooftop_wind_x_kn if direction is Direction.X else wind.rooftop_wind_y_kn) or 0.0


def typical(values: Sequence[float], heights_m: Sequence[float]) -> float:
    """The median over the height, which neither a podium nor a rooftop structure moves."""
    rest_m = sum(heights_m) / 2
    for value, height_m in sorted(zip(values, heights_m, strict=True)):
        if (rest_m := rest_m - height_m) <= _TOLERANCE_M:
            return value
    return max(values)


def typical_of(storeys: Sequence[Storey], values: Mapping[StoreyKey, float]) -> float | None:
    """None unless every storey has a value, and the typical one is above zero."""
    found = [values[storey.key] for storey in storeys if storey.key in values]
    if len(found) < len(storeys):
        return None
    return typical(found, [storey.height_m for storey in storeys]) or None


def _mode_value(shape: ModeShape, share: float, band: Band) -> float:
    """What stands on the roof moves with it."""
    share = min(share, 1.0)
    if shape is ModeShape.OWN:
        if band.mode_value is None:
            raise needs(OWN_MODE)
        return band.mode_value
    if shape is ModeShape.LINEAR:
        return share
    return code.table_mode(share) if shape is ModeShape.TABLE else code.tangent_mode(share)


def _validate(bands: Sequence[Band]) -> None:
    if not bands:
        raise needs(Text("at least one band", "计算区段"))
    below_m = 0.0
    for number, band in enumerate(bands, 1):
        for name, value, or_zero in (
            (Text("foot", "底标高"), band.bottom_m, True),
            (Text("height", "高度"), band.top_m - band.bottom_m, False),
            (Text("width", "迎风面宽度"), band.width_m, False),
            (Text("shape factor", "体型系数"), band.shape_factor, False),
            (Text("mode shape value", "振型系数"), band.mode_value, True),
        ):
            place = Text("the {name} of band {n}", "区段 {n} 的{name}").format(name=name, n=number)
            require_positive(place, value, or_zero=or_zero)
        if band.bottom_m < below_m - _TOLERANCE_M:
            cause = Text("Band {n} overlaps the one below.", "区段 {n} 与下一区段重叠。")
            raise InputError(cause.format(n=number))
        if band.at_m is not None and not band.bottom_m <= band.at_m <= band.top_m + _TOLERANCE_M:
            cause = Text("The force of band {n} acts outside it.", "区段 {n} 的作用点不在区段内。")
            raise InputError(cause.format(n=number))
        below_m = band.top_m
