"""Earthquake results: the file's, a replay of its modes, a storey model's, or typed ones."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from calculators.engine.assessment.geometry import Geometry
from calculators.engine.assessment.validity import (
    Edit,
    Printed,
    Shaking,
    Validity,
    without_outdated_values,
)
from calculators.engine.earthquake.replay import Refusal, Replay, prepare_replay
from calculators.engine.earthquake.response import Response
from calculators.engine.earthquake.spectrum import Spectrum
from calculators.engine.model.basis import Direction, Intensity, SiteClass
from calculators.engine.model.building import Analysis, Building
from calculators.engine.storey_model import StoreyAnalysis, analyse, has_storey_model
from calculators.errors import InputError
from calculators.text import Text


class Source(StrEnum):
    """Where the storey shears came from. Results store these values."""

    PRINTED = "printed"
    REPLAYED = "replayed"
    STOREY_MODEL = "storey_model"
    TYPED = "typed"
    NONE = "none"  # there are none, or the printed ones belong to another model


@dataclass(frozen=True, eq=False)
class Action:
    building: Building  # with the shears, periods and site that are in force
    source: Source
    response: Response | None = None  # under the building's own site and period reduction
    replay: Replay | None = None  # the proof against the file, also when it failed
    storey_analysis: StoreyAnalysis | None = None
    refusal: Refusal | None = None  # why an imported model has no response

    @property
    def stale(self) -> bool:
        """The model was edited and the printed shears could not follow, so they were dropped."""
        return self.source is Source.NONE and self.refusal is not None


def earthquake_action(building: Building, validity: Validity) -> Action:
    if building.analysis is not None:
        return _imported(building, building.analysis, validity)
    if _has_shears(building):
        return Action(building, Source.TYPED)
    if not has_storey_model(building) or Spectrum.of(building.site) is None:
        return Action(building, Source.NONE)
    return storey_model_action(building, analyse(building))


def what_if(
    building: Building,
    *,
    period_reduction: float | None = None,
    intensity: Intensity | None = None,
    site_class: SiteClass | None = None,
    group: int | None = None,
) -> Building:
    """The building on other assumptions; the same object when none of them differs.

    Shears that no analysis can follow are scaled if αmax alone changes, and otherwise dropped.
    """
    if period_reduction is not None and not 0 < period_reduction <= 1:
        raise InputError(
            Text("Period reduction must be above 0, up to 1.", "周期折减系数应大于 0 且不大于 1。")
        )
    if not (period_reduction or intensity or site_class or group):
        return building
    validity = Validity(Geometry(building))
    own = validity.building.site
    site = replace(
        own,
        period_reduction=period_reduction or own.period_reduction,
        intensity=intensity or own.intensity,
        site_class=site_class or own.site_class,
        group=group or own.group,
    )
    if site == own:
        return building
    changed = replace(building, site=without_outdated_values(site, own))
    old, new = Shaking.of(own), Shaking.of(changed.site)
    # The change is noticed against the file, unless that leaves part of its earthquake unsaid.
    noticed = None not in validity.before(lambda run: Shaking.of(run.site))
    outdated = not validity.holds(Printed.MODES)  # scaling would pass such shears off as typed
    if old == new or (validity.keeps_a_printed_shear and (noticed or outdated)):
        return changed
    if old.alpha_max and new.alpha_max and old[1:] == new[1:]:
        scale = [new.alpha_max / old.alpha_max] * len(building.storeys)
        return _scaled(changed, dict.fromkeys(Direction, scale))
    return _with_shears(changed, {})


def _imported(building: Building, analysis: Analysis, validity: Validity) -> Action:
    if not _has_shears(building):
        return Action(building, Source.NONE)
    if not validity.keeps_a_printed_shear:
        return Action(building, Source.TYPED, refusal=Refusal.SHEARS_EDITED)
    edited = Edit.EARTHQUAKE in validity.edits
    found = _prepare(building, analysis, validity)
    replay, refusal = (found, found.refusal) if isinstance(found, Replay) else (None, found)
    spectrum, reduction = Spectrum.of(building.site), building.site.period_reduction
    if replay is None or refusal or spectrum is None or reduction is None:
        refusal = refusal or Refusal.NO_SPECTRUM
        if edited or refusal is Refusal.MASSES_EDITED:
            return Action(_with_shears(building, {}), Source.NONE, replay=replay, refusal=refusal)
        source = Source.TYPED if refusal is Refusal.SHEARS_EDITED else Source.PRINTED
        return Action(building, source, replay=replay, refusal=refusal)
    tail = building.site.spectrum_tail
    if replay.beyond_curve and tail is analysis.as_run.site.spectrum_tail:
        tail = replay.original.spectrum.tail
    response = replay.original.under(replace(spectrum, tail=tail), reduction)
    if not edited:
        return Action(building, Source.PRINTED, response, replay)
    scales = {d: _growth(replay.original, response, d) for d in Direction}
    return Action(_scaled(building, scales), Source.REPLAYED, response, replay)


def _prepare(building: Building, analysis: Analysis, validity: Validity) -> Replay | Refusal:
    if not validity.holds(Printed.MODES):
        return Refusal.MASSES_EDITED
    if Edit.SHEARS in validity.edits:
        return Refusal.SHEARS_EDITED
    alpha_max, tg_s, damping, reduction = validity.shaking_as_run
    if alpha_max is None or tg_s is None or damping is None or reduction is None:
        return Refusal.NO_SPECTRUM
    return prepare_replay(building, analysis, Spectrum(alpha_max, tg_s, damping), reduction)


def _growth(old: Response, new: Response, direction: Direction) -> Sequence[float]:
    """Applied to the printed shears, so that a replay is continuous with the file."""
    old_kn, new_kn = old.shears_kn(direction), new.shears_kn(direction)
    return list(np.divide(new_kn, old_kn, out=np.ones_like(old_kn), where=old_kn > 0).tolist())


def storey_model_action(building: Building, analysis: StoreyAnalysis) -> Action:
    response = analysis.response
    modes = response.modes  # a planar model may have one direction only
    periods_s = {d: float(modes.periods_s[response.dominant_mode(d)]) for d in modes.forces}
    filled = replace(
        _with_shears(building, {d: response.shears_kn(d).tolist() for d in modes.forces}),
        period_x_s=periods_s.get(Direction.X, building.period_x_s),
        period_y_s=periods_s.get(Direction.Y, building.period_y_s),
    )
    return Action(filled, Source.STOREY_MODEL, response, storey_analysis=analysis)


def _has_shears(building: Building) -> bool:
    return any(s.shear_kn(d) is not None for s in building.storeys for d in Direction)


def _scaled(building: Building, scales: Mapping[Direction, Sequence[float]]) -> Building:
    shears_kn = {
        d: [
            None if (kn := storey.shear_kn(d)) is None else kn * scale
            for storey, scale in zip(building.storeys, scales[d], strict=True)
        ]
        for d in Direction
    }
    return _with_shears(building, shears_kn)


def _with_shears(
    building: Building, shears_kn: Mapping[Direction, Sequence[float | None]]
) -> Building:
    """A direction that is left out loses its shears."""
    unknown = [None] * len(building.storeys)
    x_kn, y_kn = (shears_kn.get(direction, unknown) for direction in Direction)
    rows = zip(building.storeys, x_kn, y_kn, strict=True)
    storeys = tuple(storey.with_shears(x, y) for storey, x, y in rows)
    return replace(building, storeys=storeys)
