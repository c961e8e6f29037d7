"""Wei's force-induced drift (受力层间位移): what is left when rigid-body rotation is taken out."""

import math
from collections.abc import Mapping, Sequence
from enum import StrEnum

import numpy as np
from msgspec import Struct

from calculators.engine.drift.case import Case, CaseSource
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Array, Storey, StoreyKey
from calculators.engine.model.displacements import Load, StoreyDisplacement
from calculators.engine.model.towers import Layout, find_layout
from calculators.engine.storey_model import StoreyAnalysis, two_way
from calculators.engine.storey_model.structure import ACROSS, AXIS, LEVER_SIGN, TWIST

# Denominators of the proposed limits, the stricter end first.
TOTAL_LIMITS = (500, 400)
INDUCED_LIMITS = (1200, 1000)
_NOISE_M = 1e-14  # what floating point leaves of two equal drifts

Supports = Mapping[StoreyKey, StoreyKey | None]


class Rotation(StrEnum):
    """Where the wall's rotation came from. Results store these values."""

    ENTERED = "entered"
    STOREY_MODEL = "storey_model"
    SECANT = "secant"


class Split(Struct, frozen=True, gc=False):
    key: StoreyKey
    height_m: float
    drift_m: float
    rotation_rad: float  # at the storey's foot
    induced_m: float  # its size, whichever way it points
    method: Rotation

    @property
    def angle(self) -> float:
        return self.induced_m / self.height_m

    @property
    def share(self) -> float | None:
        return self.induced_m / abs(self.drift_m) if self.drift_m else None


def split(
    key: StoreyKey, height_m: float, drift_m: float, rotation_rad: float, method: Rotation
) -> Split:
    """δ = Δu − θ·h."""
    induced_m = abs(drift_m - rotation_rad * height_m)
    induced_m = 0.0 if induced_m < _NOISE_M else induced_m
    return Split(key, height_m, drift_m, rotation_rad, induced_m, method)


def supports_of(storeys: Sequence[Storey]) -> Supports:
    """What each storey stands on: None for the foundation, and no entry where it is unknown."""
    keys, layout = [storey.key for storey in storeys], find_layout(storeys)
    if isinstance(layout, Layout):
        rows = zip(keys, layout.supports, strict=True)
        return {key: None if row is None else keys[row] for key, row in rows}
    supports: dict[StoreyKey, StoreyKey | None] = {}
    for key in keys:
        lower = [other for other in keys if other[0] == key[0] - 1]
        own = lower if len(lower) == 1 else [other for other in lower if other[1] == key[1]]
        if own or not lower:
            supports[key] = own[0] if own else None
    return supports


def splits(case: Case, supports: Supports, analysis: StoreyAnalysis | None) -> list[Split]:
    """Each storey whose rotation is known: the model's, the designer's, or else the secant."""
    if analysis and case.direction in analysis.structure.rotation_maps and is_modal(case):
        assert case.direction is not None
        return _modelled(analysis, case.direction, both_ways=case.two_way)
    if case.wall_drifts_m:
        return [_static(case, row, supports[row.key]) for row in case.rows]
    drifts_m = {row.key: _mean_drift_m(row) for row in case.rows}
    secants = {row.key: drifts_m[row.key] / row.height_m for row in case.rows}
    typed = Rotation.ENTERED if case.rotations_rad else Rotation.SECANT
    found = []
    for row in case.rows:
        if row.key not in supports:
            continue
        if (below := supports[row.key]) is None:
            rotation_rad, method = 0.0, typed
        elif below in case.rotations_rad:
            rotation_rad, method = abs(case.rotations_rad[below]), Rotation.ENTERED
        elif below in secants:
            rotation_rad, method = secants[below], Rotation.SECANT
        else:
            continue
        found.append(split(row.key, row.height_m, drifts_m[row.key], rotation_rad, method))
    return found


def is_modal(case: Case) -> bool:
    """Whether the case is the storey model's own modes, with nothing added."""
    modelled = case.source is CaseSource.STOREY_MODEL
    return modelled and case.load is Load.EARTHQUAKE and not case.eccentric


def _static(case: Case, row: StoreyDisplacement, below: StoreyKey | None) -> Split:
    rotation_rad = 0.0 if below is None else case.rotations_rad[below]
    drift_m = case.wall_drifts_m[row.key]
    return split(row.key, row.height_m, drift_m, rotation_rad, Rotation.STOREY_MODEL)


def _mean_drift_m(row: StoreyDisplacement) -> float:
    """A typed row has only the one drift."""
    return abs(row.max_drift_m if math.isnan(row.mean_drift_m) else row.mean_drift_m)


def _modelled(analysis: StoreyAnalysis, direction: Direction, *, both_ways: bool) -> list[Split]:
    effects = _combined(analysis, direction, direction)
    if both_ways:
        effects = two_way(effects, _combined(analysis, direction, ACROSS[direction]))
    rows = zip(analysis.response.building.storeys, effects.T.tolist(), strict=True)
    return [Split(s.key, s.height_m, u, t, d, Rotation.STOREY_MODEL) for s, (u, t, d) in rows]


def _combined(analysis: StoreyAnalysis, direction: Direction, earthquake: Direction) -> Array:
    """The wall's drift, rotation at the foot and force-induced drift, each formed per mode."""
    response, motion = analysis.response, analysis.modal_motion(earthquake)
    drifts_m = response.across_storeys(motion[:, AXIS[direction]])
    if torsional := analysis.properties.torsional:  # the wall stands at the centre of stiffness
        across, sways = ACROSS[direction], LEVER_SIGN[direction] * motion[:, TWIST]
        centres_m = torsional.centres_m[across]
        walls_m = centres_m + torsional.eccentricities_m[across]
        drifts_m += response.across_storeys(sways) * walls_m
        drifts_m -= response.across_storeys(sways * centres_m)
    tops = analysis.modal_rotations_rad(direction)
    assert tops is not None
    feet = tops - response.across_storeys(tops)
    induced_m = drifts_m - feet * analysis.properties.heights_m
    return np.array([response.combine(each) for each in (drifts_m, feet, induced_m)])
