"""Largest over mean displacement and drift, under the prescribed forces (JGJ 3-2010, 3.4.5)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from operator import itemgetter

import numpy as np
from msgspec import Struct

from calculators.engine.codes.jgj3 import regularity
from calculators.engine.drift.case import Case
from calculators.engine.drift.modelled import model_case
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Building, StoreyKey
from calculators.engine.model.decisions import marked
from calculators.engine.model.displacements import DisplacementCase, Load
from calculators.engine.model.status import Status, agreed, cases_of, exceeds
from calculators.engine.storey_model import ACCIDENTAL_SHARE, StoreyAnalysis
from calculators.engine.storey_model.properties import plan_lengths_m
from calculators.engine.storey_model.structure import ACROSS, AXIS, LEVER_SIGN, TWIST


class Ratio(Struct, frozen=True, gc=False):
    value: float  # the program's where it prints one: it saw the unrounded displacements
    largest_m: float
    mean_m: float
    case: str

    @property
    def recomputed(self) -> float | None:
        return abs(self.largest_m / self.mean_m) if self.mean_m else None


class TorsionRow(Struct, frozen=True, gc=False):
    """The worst of the cases, at one storey."""

    key: StoreyKey
    displacement: Ratio
    drift: Ratio
    drift_share: float | None  # its drift angle over the limit; None where either is not known
    rooftop: bool = False

    @property
    def value(self) -> float:
        return max(self.displacement.value, self.drift.value)

    @property
    def irregular(self) -> bool:
        return exceeds(self.value, regularity.REGULAR_TORSION_RATIO)

    def limit(self, strict: bool) -> float:
        share = self.drift_share
        small = share is not None and not exceeds(share, regularity.SMALL_DRIFT_SHARE)
        return regularity.torsion_ratio_limit(strict=strict, small_drift=small)

    def status(self, strict: bool | None) -> Status:
        if not self.irregular:  # every limit is above that of regularity
            return Status.PASS
        beyond = (exceeds(self.value, self.limit(each)) for each in cases_of(strict))
        return agreed(Status.FAIL if each else Status.ADVISORY for each in beyond)


@dataclass(frozen=True)
class Torsion:
    rows: Sequence[TorsionRow]  # above ground
    complete: bool  # both eccentric cases are there, at every storey
    rigid_floors: bool | None
    unread: Sequence[DisplacementCase] = ()  # those that might count, but were not read whole
    cut_off: bool = False  # the run had accidental eccentricity, yet the file lacks its cases


def torsion_ratios(
    building: Building,
    model: StoreyAnalysis | None,
    direction: Direction,
    drift_shares: Mapping[StoreyKey, float],
) -> Torsion:
    cases = _prescribed_cases(building, model, direction)
    keys = [storey.key for storey in building.above_ground]
    by_case = [(case, {row.key: row for row in case.rows}) for case in cases]
    rows, rooftops = [], marked(building, "rooftop")
    for key in keys:
        found = [
            (floor, drift, row, case.name)
            for case, at in by_case
            if (row := at.get(key))
            and (floor := row.displacement_ratio) is not None
            and (drift := row.drift_ratio) is not None
        ]
        if found:
            value, _, row, name = max(found, key=itemgetter(0))
            of_floor = Ratio(value, row.max_displacement_m, row.mean_displacement_m, name)
            _, value, row, name = max(found, key=itemgetter(1))
            of_drift = Ratio(value, row.max_drift_m, row.mean_drift_m, name)
            rows.append(TorsionRow(key, of_floor, of_drift, drift_shares.get(key), key in rooftops))
    whole = {case.name for case, at in by_case if case.eccentric and at.keys() >= set(keys)}
    printed = building.analysis.displacements if building.analysis else ()
    unread = [case for case in printed if case.leaves_open(Load.PRESCRIBED, direction)]
    complete = len(whole) >= 2 and len(rows) == len(keys) and not unread
    was_run = building.switches.accidental_eccentricity or any(case.eccentric for case in printed)
    cut_off = bool(printed and was_run) and sum(case.eccentric for case in cases) < 2
    return Torsion(rows, complete, cases[0].rigid_floors if cases else None, unread, cut_off)


def _prescribed_cases(
    building: Building, model: StoreyAnalysis | None, direction: Direction
) -> Sequence[DisplacementCase]:
    if building.analysis is None:
        return _modelled_cases(model, direction) if model else []
    cases = [
        case
        for case in building.analysis.displacements
        if case.load is Load.PRESCRIBED and case.direction is direction
    ]
    cases = [case for case in cases if not case.unreduced_coupling_beams] or cases
    return [case for case in cases if case.rigid_floors] or cases


def _modelled_cases(model: StoreyAnalysis, direction: Direction) -> list[Case]:
    """The forces are the differences of the combined storey shears, moved by ±0.05·L."""
    response, torsional, across = model.response, model.properties.torsional, ACROSS[direction]
    building = response.building
    if torsional is None or not all(building.plan_m(s, across) for s in building.storeys):
        return []
    shears_kn = response.shears_kn(direction)
    forces_kn = shears_kn.copy()
    for shear_kn, support in zip(shears_kn, response.layout.supports, strict=True):
        if support is not None:
            forces_kn[support] -= shear_kn
    widths_m, centres_m = plan_lengths_m(building, across), torsional.centres_m[across]
    sides_m = np.array([centres_m - widths_m / 2, centres_m + widths_m / 2])
    cases = []
    for sign, share in (("+", ACCIDENTAL_SHARE), ("-", -ACCIDENTAL_SHARE)):
        loads = np.zeros(model.structure.inertias.shape)
        loads[TWIST] = LEVER_SIGN[direction] * share * widths_m * np.abs(forces_kn)
        loads[AXIS[direction]] = np.abs(forces_kn)
        motion = model.structure.deflect(loads)
        sways = LEVER_SIGN[direction] * motion[TWIST]
        at_origin = motion[AXIS[direction]] - sways * centres_m
        drifts_m = response.across_storeys(at_origin) + response.across_storeys(sways) * sides_m
        edges = at_origin + sways * sides_m, drifts_m
        case = model_case(building, direction.name + sign, Load.PRESCRIBED, direction, edges)
        cases.append(replace(case, eccentric=True))
    return cases
