"""Where a building's wind data come from: what was entered, else the file, else its own figures."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import repeat
from typing import NamedTuple

import numpy as np
from msgspec import Struct

from calculators.engine.codes.jgj3 import mixed
from calculators.engine.codes.jgj3.regularity import MAINLY_TORSIONAL
from calculators.engine.model.basis import Direction, System
from calculators.engine.model.building import Array, Building, Storey, StoreyKey
from calculators.engine.model.printed import Directed
from calculators.engine.model.stacking import Tower
from calculators.engine.model.wind import PlanSection, Terrain, Wind
from calculators.engine.storey_model import has_storey_model
from calculators.engine.storey_model.structure import ACROSS, AXIS, TWIST, Structure, structure_of
from calculators.engine.wind.results import Origin
from calculators.errors import InputError

STEEL_DAMPING = 0.01  # 8.4.4; with infill walls 0.02, which has to be entered


class Found(Struct, frozen=True, gc=False):
    value: float
    origin: Origin


class FirstMode(NamedTuple):
    period_s: float
    shape: Mapping[StoreyKey, float]  # 1 at the tower's roof


def wind_in_force(building: Building) -> tuple[Wind, dict[str, Origin]]:
    """With the file's settings where none were entered."""
    own, filed = building.wind, building.printed.wind
    steel = STEEL_DAMPING if building.system is System.STEEL else None
    usual = steel or (mixed.DAMPING if building.mixed else None)
    pairs = {
        "pressure": (own.wind_pressure_kn_m2, filed.pressure_kn_m2),
        "terrain": (own.terrain, filed.terrain),
        "damping": (own.wind_damping, filed.damping),
        "strength_factor": (own.wind_strength_factor, filed.strength_factor),
    }
    origins = {
        name: Origin.ENTERED if mine is not None else Origin.FILE if theirs else Origin.CODE
        for name, (mine, theirs) in pairs.items()
    }
    if own.wind_return_years not in (None, 50):
        origins["pressure"] = Origin.ENTERED
    wind = replace(
        own,
        wind_pressure_kn_m2=_or(own.wind_pressure_kn_m2, filed.pressure_kn_m2),
        wind_pressure_10_kn_m2=_or(own.wind_pressure_10_kn_m2, filed.comfort_pressure_kn_m2),
        terrain=own.terrain or (Terrain(filed.terrain) if filed.terrain else None),
        wind_damping=_or(own.wind_damping, filed.damping or usual),
        wind_comfort_damping=_or(own.wind_comfort_damping, filed.comfort_damping or steel),
        wind_strength_factor=_or(own.wind_strength_factor, filed.strength_factor),
    )
    return wind, origins


def widths_m(
    building: Building, direction: Direction, implied_m: Directed
) -> dict[StoreyKey, Found]:
    """Of each storey's face that the wind meets, which runs across it."""
    storeys, wind, across = building.above_ground, building.wind, ACROSS[direction]
    along_x = direction is Direction.X
    whole_m = wind.wind_width_x_m if along_x else wind.wind_width_y_m
    implied, printed_m = implied_m.get(direction, {}), building.printed.plan_m.get(across, {})
    return _by_storey(
        storeys,
        ((s.wind_width_x_m if along_x else s.wind_width_y_m for s in storeys), Origin.ENTERED),
        (repeat(whole_m), Origin.ENTERED),
        ((building.plan_m(s, across) for s in storeys), Origin.PLAN),
        ((implied.get(s.key) for s in storeys), Origin.IMPLIED),
        ((printed_m.get(s.key) or None for s in storeys), Origin.FILE),
    )


def shape_factors(building: Building, direction: Direction) -> dict[StoreyKey, Found]:
    storeys, wind, along_x = building.above_ground, building.wind, direction is Direction.X
    bands = building.printed.wind.shapes

    def filed(storey: Storey) -> float | None:
        for band in bands:
            if storey.number <= band.top_storey or band is bands[-1]:
                return band.factors.get(direction) or None
        return None

    return _by_storey(
        storeys,
        ((s.shape_factor_x if along_x else s.shape_factor_y for s in storeys), Origin.ENTERED),
        (repeat(wind.shape_factor_x if along_x else wind.shape_factor_y), Origin.ENTERED),
        (map(filed, storeys), Origin.FILE),
    )


def period_s(building: Building, tower: Tower, direction: Direction) -> Found | None:
    wind = building.wind
    stated = _first(
        (
            wind.wind_period_x_s if direction is Direction.X else wind.wind_period_y_s,
            Origin.ENTERED,
        ),
        (building.printed.wind.periods_s.get(direction), Origin.FILE),
    )
    if stated:
        return stated
    if building.analysis is None and (mode := first_mode(building, tower, direction)):
        return Found(mode.period_s, Origin.STOREY_MODEL)
    return _first((building.period_s(direction), Origin.BUILDING))


def section(building: Building, direction: Direction) -> tuple[PlanSection, float | None]:
    """With the corners' size. A file gives that, but not whether they are chamfered or recessed."""
    wind, filed = building.wind, building.printed.wind
    usual = PlanSection.OTHER if filed.rectangular is False else PlanSection.RECTANGLE
    return wind.wind_section or usual, wind.wind_corner_m or filed.corners_m.get(direction)


def torsion_period_s(building: Building, tower: Tower) -> float | None:
    if stated_s := building.wind.wind_torsion_period_s or building.printed.wind.torsion_period_s:
        return stated_s
    if (analysis := building.analysis) is not None:
        modes = analysis.modes
        periods_s = modes.periods_s[modes.torsion > MAINLY_TORSIONAL] if modes else ()
        return max(map(float, periods_s), default=None)
    if (structure := _structure(building)) is None or structure.properties.torsional is None:
        return None
    (group,) = structure.groups
    keys = {storey.key for storey in tower.storeys}
    rows = [row for row, storey in enumerate(building.storeys) if storey.key in keys]
    energies = group.shapes**2 * structure.inertias
    shares = energies[:, TWIST, rows].sum(1) / energies.sum((1, 2))
    twisting = group.omega_squared[shares > MAINLY_TORSIONAL]
    return float(2 * np.pi / np.sqrt(twisting.min())) if twisting.size else None


def first_mode(building: Building, tower: Tower, direction: Direction) -> FirstMode | None:
    """The mode that moves most of this tower's mass along the direction."""
    if (modes := _modes(building, direction)) is None:
        return None
    periods_s, shapes = modes
    keys = [storey.key for storey in building.storeys]
    rows = [keys.index(storey.key) for storey in tower.storeys]
    masses_t = np.array([storey.mass_t for storey in building.storeys])
    mode = int(np.argmax(np.abs(shapes[:, rows] @ masses_t[rows])))
    if not (at_roof := shapes[mode, rows[-1]]):
        return None
    shape = np.abs(shapes[mode] / at_roof).tolist()
    return FirstMode(float(periods_s[mode]), dict(zip(keys, shape, strict=True)))


def _modes(building: Building, direction: Direction) -> tuple[Array, Array] | None:
    """Periods, and shapes times their participation factors, as [mode, storey row]."""
    masses_t = np.array([storey.mass_t for storey in building.storeys])
    if (analysis := building.analysis) is not None:
        modes = analysis.modes
        if modes is None or direction not in modes.forces or not masses_t.all():
            return None
        # Forces are α·γ·φ·G, and α would favour the higher modes: keep the dominant one alone.
        if (dominant_s := analysis.as_run.period_s(direction)) is None:
            return None
        forces_kn = modes.forces[direction].along_kn
        mode = int(np.argmin(np.abs(modes.periods_s[: len(forces_kn)] - dominant_s)))
        return modes.periods_s[[mode]], forces_kn[[mode]] / masses_t
    structure = _structure(building)
    if structure is None or direction not in structure.properties.lateral:
        return None
    omega_squared = np.concatenate([group.omega_squared for group in structure.groups])
    shapes = np.concatenate([group.shapes for group in structure.groups])[:, AXIS[direction]]
    return 2 * np.pi / np.sqrt(omega_squared), shapes * (shapes @ masses_t)[:, None]


def _structure(building: Building) -> Structure | None:
    try:
        return structure_of(building) if has_storey_model(building) else None
    except InputError:  # the checks that need the model say what is wrong with it
        return None


def _by_storey(
    storeys: Sequence[Storey], *columns: tuple[Iterable[float | None], Origin]
) -> dict[StoreyKey, Found]:
    """Each storey's value from the first column that has one."""
    found: dict[StoreyKey, Found] = {}
    keys = [storey.key for storey in storeys]
    for values, origin in columns:
        if len(found) < len(storeys):
            for key, value in zip(keys, values, strict=False):
                if value is not None and key not in found:
                    found[key] = Found(value, origin)
    return {key: found[key] for key in keys if key in found}


def _first(*candidates: tuple[float | None, Origin]) -> Found | None:
    for value, origin in candidates:
        if value is not None:
            return Found(value, origin)
    return None


def _or(entered: float | None, filed: float | None) -> float | None:
    """Programs print 0 for a setting that was left out."""
    return (filed or None) if entered is None else entered
