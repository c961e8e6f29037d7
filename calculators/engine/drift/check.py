"""Drift against its limit, for each load and direction (JGJ 3-2010, 3.7.3 and 3.7.5)."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from msgspec import Struct, structs

from calculators.engine.drift.case import Case
from calculators.engine.drift.limits import Limits
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import StoreyKey
from calculators.engine.model.decisions import marked
from calculators.engine.model.displacements import DisplacementCase, Load, StoreyDisplacement
from calculators.engine.model.status import Status, exceeds


class Group(StrEnum):
    """The cases that share a verdict. Results store these values."""

    EARTHQUAKE_X = "earthquake_x"
    EARTHQUAKE_Y = "earthquake_y"
    EARTHQUAKE_OBLIQUE = "earthquake_oblique"
    WIND_X = "wind_x"
    WIND_Y = "wind_y"
    WIND_OBLIQUE = "wind_oblique"
    CROSS_WIND = "cross_wind"
    RARE_X = "rare_x"
    RARE_Y = "rare_y"

    @property
    def load(self) -> Load:
        return Load.WIND if "wind" in self else Load.EARTHQUAKE

    @property
    def rare(self) -> bool:
        return self.startswith("rare")

    @property
    def direction(self) -> Direction | None:
        return next((d for d in Direction if self.endswith(f"_{d}")), None)


REQUIRED = (Group.EARTHQUAKE_X, Group.EARTHQUAKE_Y, Group.WIND_X, Group.WIND_Y)


def group_of(case: Case) -> Group | None:
    if case.load not in (Load.WIND, Load.EARTHQUAKE):
        return None
    if case.cross_wind:
        return Group.CROSS_WIND
    return Group(f"{'rare' if case.rare else case.load}_{case.direction or 'oblique'}")


class Drift(Struct, frozen=True, gc=False):
    """One storey in one case."""

    case: Case
    row: StoreyDisplacement
    limit: float | None
    factor: float = 1.0

    @property
    def angle(self) -> float:
        return self.factor * self.row.angle

    @property
    def utilisation(self) -> float | None:
        return None if self.limit is None else self.angle / self.limit

    @property
    def fails(self) -> bool:
        return self.limit is not None and exceeds(self.angle, self.limit)


class Top(NamedTuple):
    case: Case
    key: StoreyKey
    displacement_m: float
    height_m: float

    @property
    def ratio(self) -> float:
        return self.displacement_m / self.height_m


@dataclass(frozen=True)
class Finding:
    group: Group
    cases: Sequence[Case]  # those that count
    limits: Limits
    unread: Sequence[DisplacementCase] = ()  # those that might count, but were not read whole
    # What the cases lack, and are multiplied by before they are judged.
    shear_factors: Mapping[StoreyKey, float] = field(default_factory=dict)
    p_delta_factors: Mapping[StoreyKey, float] = field(default_factory=dict)

    @cached_property
    def envelope(self) -> dict[StoreyKey, Drift]:
        """Each storey's worst case."""
        worst: dict[StoreyKey, tuple[float, Case, StoreyDisplacement, float | None]] = {}
        for case in self.cases:
            limits = self.limits.of(case)
            for row in case.rows:
                key, angle = row.key, row.angle
                if key not in worst or angle > worst[key][0]:
                    worst[key] = angle, case, row, limits.get(key)
        return {k: Drift(c, row, limit, self._factor(k)) for k, (_, c, row, limit) in worst.items()}

    def _factor(self, key: StoreyKey) -> float:
        return self.shear_factors.get(key, 1.0) * self.p_delta_factors.get(key, 1.0)

    @cached_property
    def main(self) -> dict[StoreyKey, Drift]:
        """The envelope without the rooftop structures, which are judged apart."""
        rooftops = marked(self.limits.building, "rooftop")
        return {key: drift for key, drift in self.envelope.items() if key not in rooftops}

    @cached_property
    def rooftop(self) -> Drift | None:
        return _worst(drift for key, drift in self.envelope.items() if key not in self.main)

    @cached_property
    def displacements_m(self) -> dict[StoreyKey, float]:
        largest: dict[StoreyKey, float] = {}
        for case in self.cases:
            for row in case.rows:
                if not math.isnan(row.max_displacement_m):
                    largest[row.key] = max(abs(row.max_displacement_m), largest.get(row.key, 0.0))
        return largest

    @cached_property
    def governing(self) -> Drift | None:
        return _worst(self.main.values())

    def of_tower(self, tower: int) -> "Finding":
        if len(self.limits.building.towers) == 1:
            return self
        cases = [replace(c, rows=tuple(r for r in c.rows if r.key[1] == tower)) for c in self.cases]
        return replace(self, cases=cases)

    def scaled(self, factors: Mapping[StoreyKey, float]) -> Drift | None:
        """The governing storey once each storey's drift is multiplied by its factor."""
        return _worst(structs.replace(d, factor=factors.get(k, 1.0)) for k, d in self.main.items())

    @property
    def stale(self) -> bool:
        return any(case.stale for case in self.cases)

    @cached_property
    def failing(self) -> list[StoreyKey]:
        return [] if self.stale else [key for key, drift in self.main.items() if drift.fails]

    @cached_property
    def lacking(self) -> list[StoreyKey]:
        """Main storeys above ground with no drift."""
        storeys = self.limits.building.above_ground
        return [s.key for s in storeys if s.key not in self.envelope and not s.rooftop]

    @cached_property
    def tops(self) -> list[Top]:
        """Each main roof's largest displacement."""
        found: dict[StoreyKey, Top] = {}
        roofs_m = {} if self.stale else self.limits.roofs_m
        for case in self.cases:
            for row in case.rows:
                top_m = abs(row.max_displacement_m)
                if roofs_m.get(row.key) and top_m == self.displacements_m.get(row.key):
                    found.setdefault(row.key, Top(case, row.key, top_m, roofs_m[row.key]))
        return list(found.values())

    @property
    def status(self) -> Status:
        """Wind is limited only by JGJ 3's 宜; earthquake also by GB 50011's 应."""
        if self.governing is None or self.governing.limit is None or self.stale:
            return Status.NOT_CHECKED
        if self.failing:
            return Status.ADVISORY if self.group.load is Load.WIND else Status.FAIL
        if self.unread:
            return Status.NOT_CHECKED
        # The rare earthquake is checked at the weak storeys, which the designer chooses.
        return Status.NOT_CHECKED if self.lacking and not self.group.rare else Status.PASS


def check_drift(
    cases: Sequence[Case], limits: Limits, *, two_way: bool = True, unreduced_beams: bool = False
) -> list[Finding]:
    """Cases with accidental eccentricity never count (3.7.3, note)."""

    def counts(case: DisplacementCase) -> bool:
        return not case.eccentric and (two_way or not case.two_way)

    counted = [(case, group_of(case)) for case in cases if counts(case)]
    analysis = limits.building.analysis
    filed = [c for c in analysis.displacements if c.unread and counts(c)] if analysis else []
    findings = []
    for group in Group:
        found = _of_one_model([case for case, own in counted if own is group], unreduced_beams)
        unread = [case for case in filed if _leaves_open(case, group)]
        if found or group in REQUIRED or any(case.load is group.load for case in unread):
            findings.append(Finding(group, found, limits, unread))
    return findings


def _leaves_open(case: DisplacementCase, group: Group) -> bool:
    if group.rare or case.cross_wind != (group is Group.CROSS_WIND):
        return False
    return case.leaves_open(group.load, case.direction if case.cross_wind else group.direction)


def _of_one_model(cases: list[Case], unreduced_beams: bool) -> list[Case]:
    """Of a case printed both with and without reduced coupling beams, the chosen one."""
    chosen = {case.name for case in cases if case.unreduced_coupling_beams is unreduced_beams}
    return [
        c for c in cases if c.unreduced_coupling_beams is unreduced_beams or c.name not in chosen
    ]


def _worst(drifts: Iterable[Drift]) -> Drift | None:
    """Of storeys that print alike, the one that the program names."""

    def severity(drift: Drift) -> tuple[float, bool]:
        printed = drift.case.printed_peak_angle
        return drift.utilisation or drift.angle, bool(printed and printed.key == drift.row.key)

    return max(drifts, key=severity, default=None)
