"""Stage 5: unadjusted drifts, and the ratios of periods, torsion, stiffness, capacity, mass,
stability, slenderness, overturning and frame shares.

Nothing is judged here.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from math import inf

from calculators.engine.assessment.classification import Classification
from calculators.engine.assessment.geometry import Geometry
from calculators.engine.assessment.loads import Loads
from calculators.engine.assessment.validity import Printed, Validity
from calculators.engine.drift.case import Case, CaseSource
from calculators.engine.drift.check import Finding, check_drift
from calculators.engine.drift.modelled import modelled_cases
from calculators.engine.drift.typed import RowError, typed_cases
from calculators.engine.indices.capacity import CapacityRow, capacity_rows
from calculators.engine.indices.frame_share import BaseMoments, Shears, base_moments, frame_shears
from calculators.engine.indices.height import Slenderness, slenderness
from calculators.engine.indices.mass import MassRow, mass_rows
from calculators.engine.indices.overturning import (
    Overturning,
    earthquake_overturning,
    printed_overturning,
    wind_overturning,
)
from calculators.engine.indices.period_ratio import PeriodRatio, period_ratio
from calculators.engine.indices.stability import (
    Cantilever,
    Stability,
    estimated_cantilever,
    printed_design_weights_kn,
    stability_of,
)
from calculators.engine.indices.stiffness import StiffnessRow, stiffness_rows
from calculators.engine.indices.torsion import Torsion, torsion_ratios
from calculators.engine.model.basis import Direction, System
from calculators.engine.model.building import Building, Modes, StoreyKey
from calculators.engine.model.displacements import Load
from calculators.engine.storey_model import has_storey_model


def embedded_switch(geometry: Geometry) -> bool | None:
    """The file's, over a basement. YJK holds a storey on the foundation to 1.5 in any case."""
    return geometry.given.switches.embedded_stiffness_rule if geometry.embedded_storey > 1 else None


@dataclass(frozen=True, eq=False)
class Measures:
    geometry: Geometry
    validity: Validity
    classification: Classification
    loads: Loads

    @property
    def building(self) -> Building:
        return self.loads.action.building

    @cached_property
    def cases(self) -> Sequence[Case]:
        """A typed case displaces the modelled and the stale cases of its load and direction."""
        building = self.building
        typed = typed_cases(
            building, building.decided("displacements") or (), building.decided("typed_load")
        )
        given = {(c.load, c.direction) for c in typed if not (c.rare or c.eccentric)}
        kept = [
            case
            for case in self._analysed_cases()
            if (case.source is CaseSource.FILE and not case.stale)
            or (case.load, case.direction) not in given
        ]
        return (*kept, *typed)

    @property
    def counts_two_way(self) -> bool:
        return bool(self.building.decided("count_two_way", True))

    @cached_property
    def drifts(self) -> Sequence[Finding]:
        """The cases that count, by load and direction, beside the code's limits."""
        return self.drifts_of_model(unreduced=bool(self.building.decided("unreduced_beams")))

    def drifts_of_model(self, *, unreduced: bool) -> Sequence[Finding]:
        """Where the file prints one with reduced coupling beams and one without."""
        limits, two_way = self.classification.drift_limits, self.counts_two_way
        return check_drift(self.cases, limits, two_way=two_way, unreduced_beams=unreduced)

    def _analysed_cases(self) -> Sequence[Case]:
        """The file's horizontal cases, or else the storey model's.

        Drifts are never replayed from a file's modes: twist between mass centres spoils them.
        """
        building = self.building
        if building.analysis is None:
            modelled = has_storey_model(building)
            return modelled_cases(building, self.loads.model, self.loads.wind) if modelled else []
        kinds = {Load.WIND: Printed.WIND_DRIFTS}
        return [
            Case(
                **{field.name: getattr(case, field.name) for field in fields(case)},
                source=CaseSource.FILE,
                stale=not self.validity.holds(kinds.get(case.load, Printed.EARTHQUAKE_DRIFTS)),
            )
            for case in building.analysis.displacements
            if case.rows
        ]

    @cached_property
    def modes(self) -> Modes | None:
        """For the period ratio: the table with forced rigid floors, where there is one."""
        if analysis := self.building.analysis:
            return analysis.rigid_floor_modes or analysis.modes
        return self.loads.model.response.modes if self.loads.model else None

    @cached_property
    def period_ratio(self) -> PeriodRatio | None:
        return period_ratio(self.modes) if self.modes else None

    @cached_property
    def torsion(self) -> Mapping[Direction, Torsion]:
        if not self.validity.holds(Printed.STIFFNESS):
            return dict.fromkeys(Direction, Torsion([], False, None))
        building, model = self.building, self.loads.model
        return {d: torsion_ratios(building, model, d, self._drift_shares(d)) for d in Direction}

    @property
    def embedded_rule(self) -> bool:
        """Whether the embedded storey is held to a stiffness ratio of 1.5 (JGJ 3-2010, 3.5.2)."""
        return self.stated_embedded_rule is not False

    @property
    def stated_embedded_rule(self) -> bool | None:
        """By the designer, or else by the file's switch."""
        stated: bool | None = self.building.decided("embedded_rule", embedded_switch(self.geometry))
        return stated

    def cannot_show_embedding(self, row: StiffnessRow, direction: Direction) -> bool:
        """It lacks only the 1.5, which nobody chose, in a model of shear springs.

        A fixed base stiffens the storey on it through bending, which such a model has not.
        """
        building = self.building
        if building.analysis or self.stated_embedded_rule or not row.soft_only_as_embedded:
            return False
        return not any(storey.flexural_knm2(direction) for storey in building.storeys)

    def is_fitted(self, direction: Direction) -> bool:
        """Stiffness that we fitted to the periods is uniform by assumption, and shows nothing."""
        model = self.loads.model
        lateral = model.properties.lateral.get(direction) if model else None
        return lateral is not None and lateral.fitted

    @cached_property
    def stiffness(self) -> Mapping[Direction, Sequence[StiffnessRow]]:
        embedded = self.geometry.embedded_storey if self.embedded_rule else None
        stacking, region = self.geometry.stacking, self.building.region
        return {
            d: stiffness_rows(stacking, self._stiffness_kn_m(d), embedded, region)
            for d in Direction
        }

    @cached_property
    def capacity(self) -> Mapping[Direction, Sequence[CapacityRow]]:
        """Typed capacities stand over the file's."""
        building, found = self.building, {}
        for d in Direction:
            typed = {s.key: kn for s in building.storeys if (kn := s.capacity_kn(d)) is not None}
            values = {**building.printed.capacity_kn.get(d, {}), **typed}
            found[d] = capacity_rows(self.geometry.stacking, values)
        return found

    @cached_property
    def mass(self) -> Mapping[StoreyKey, MassRow]:
        return mass_rows(self.geometry.stacking)

    @cached_property
    def areas_m2(self) -> Mapping[StoreyKey, float]:
        """The file's floor areas, or a typed building's plan rectangles."""
        building = self.building
        if building.analysis is not None:
            return building.printed.area_m2
        sides_m = {s.key: [building.plan_m(s, d) for d in Direction] for s in building.storeys}
        return {key: x_m * y_m for key, (x_m, y_m) in sides_m.items() if x_m and y_m}

    @cached_property
    def design_weights_kn(self) -> Mapping[StoreyKey, float]:
        """重力荷载设计值. Typed ones stand over the file's."""
        storeys = self.geometry.given.storeys
        typed = {s.key: s.design_weight_kn for s in storeys if s.design_weight_kn}
        return {**self._printed_weights_kn, **typed}

    @cached_property
    def stability(self) -> Mapping[Direction, Stability]:
        """Of the first-order model, in the directions that can be worked out. Not for steel."""
        building, towers = self.classification.building, self.geometry.towers
        if building.system in (None, System.STEEL):
            return {}
        weights_kn = self.design_weights_kn, self._printed_weights_kn
        return {d: s for d in Direction if (s := stability_of(building, towers, d, *weights_kn))}

    @cached_property
    def cantilevers(self) -> Mapping[Direction, Cantilever]:
        """Estimates to set beside the printed stability ratios, under the earthquake as run."""
        storeys, found = self.validity.before(lambda run: run.storeys), {}
        for d in Direction:
            shears_kn = {s.key: kn for s in storeys if (kn := s.shear_kn(d))}
            found[d] = estimated_cantilever(
                self.building, self.geometry.towers, d, self._printed_weights_kn, shears_kn
            )
        return {d: each for d, each in found.items() if each}

    @cached_property
    def slenderness(self) -> Slenderness | None:
        return slenderness(self.classification.building, self.geometry.towers)

    @cached_property
    def earthquake_overturning(self) -> Sequence[Overturning]:
        """The file's cases, or else our own where both directions have one."""
        if printed := printed_overturning(self.building, wind=False):
            return printed
        own = [case for d in Direction if (case := earthquake_overturning(self.building, d))]
        return own if len(own) == len(Direction) else []

    @cached_property
    def wind_overturning(self) -> Sequence[Overturning]:
        printed = printed_overturning(self.building, wind=True)
        return printed or wind_overturning(self.building, self.loads.wind)

    @cached_property
    def frame_shears(self) -> Mapping[Direction, Mapping[StoreyKey, Shears]]:
        """Unadjusted, in the directions in which the whole main structure has them."""
        building, towers = self.building, self.geometry.towers
        return {d: found for d in Direction if (found := frame_shears(building, towers, d))}

    @cached_property
    def frame_moments(self) -> Mapping[Direction, BaseMoments]:
        building, shears = self.building, self.frame_shears
        return {d: m for d in Direction if (m := base_moments(building, d, shears.get(d, {})))}

    @cached_property
    def short_leg_shares(self) -> Mapping[Direction, float]:
        """Of the file's moment in the first storey above ground; of towers, the largest."""
        frames, base = self.building.printed.frames, self.building.basement_storeys + 1
        found = {}
        for d, moments_knm in frames.short_leg_moments_knm.items():
            totals_knm = frames.total_moments_knm.get(d, {})
            keys = [s.key for s in self.building.storeys if s.number == base]
            if keys and all(key in moments_knm and totals_knm.get(key) for key in keys):
                found[d] = max(abs(moments_knm[key] / totals_knm[key]) for key in keys)
        return found

    @cached_property
    def _printed_weights_kn(self) -> Mapping[StoreyKey, float]:
        if not self.validity.holds(Printed.STABILITY):
            return {}
        gravity_m_s2 = self.validity.before(lambda run: run.gravity_m_s2)
        return printed_design_weights_kn(self.classification.building, gravity_m_s2)

    def _stiffness_kn_m(self, direction: Direction) -> Mapping[StoreyKey, float | None]:
        """K = V/Δ under the earthquake."""
        building, model = self.building, self.loads.model
        if building.analysis is not None:
            return building.printed.stiffness_kn_m.get(direction, {})
        if self.is_fitted(direction):
            return {}
        if model is not None and direction in model.directions:
            response = model.response
            drifts_m = response.combine(response.modal_drifts_m(direction)).tolist()
            shears_kn = response.shears_kn(direction).tolist()
            rows = zip(building.storeys, shears_kn, drifts_m, strict=True)
            return {s.key: kn / drift_m if drift_m else None for s, kn, drift_m in rows}
        if any(storey.flexural_knm2(direction) for storey in building.storeys):
            return {}
        return {storey.key: storey.stiffness_kn_m(direction) for storey in building.storeys}

    def _drift_shares(self, direction: Direction) -> dict[StoreyKey, float]:
        """Each storey's largest drift under wind or earthquake, over its limit (3.7.3)."""
        loads = (Load.EARTHQUAKE, Load.WIND)
        try:
            counted = [case for finding in self.drifts for case in finding.cases]
        except RowError:  # the typed table no longer fits the building: the drift check says so
            return {}
        cases = [case for case in counted if case.direction is direction and not case.rare]
        if any(case.stale for case in cases) or not self.classification.scope.frequent:
            return {}
        shaken = {row.key for case in cases if case.load is Load.EARTHQUAKE for row in case.rows}
        for case in self.building.analysis.displacements if self.building.analysis else ():
            # A drift that was not read may not be small.
            if not case.eccentric and any(case.leaves_open(load, direction) for load in loads):
                shaken -= set(case.unread)
        angles = dict.fromkeys(shaken, 0.0)
        for case in cases:
            for key, angle in case.angles.items():
                if angle > angles.get(key, inf):
                    angles[key] = angle
        limits = self.classification.drift_limits.along(direction).elastic
        return {key: angle / limits[key] for key, angle in angles.items() if key in limits}
