"""The wind check of a building."""

from dataclasses import fields, replace

from calculators.checks.blocks.edit_notes import wind_edit_warnings
from calculators.checks.blocks.wind_terms import SETTINGS
from calculators.checks.wind import words
from calculators.checks.wind.load.across import across_part
from calculators.checks.wind.load.comfort import comfort_part
from calculators.checks.wind.load.forms import WindForm
from calculators.checks.wind.load.governing import governing_part
from calculators.checks.wind.load.program import comparison_part, periods_part, settings_part
from calculators.checks.wind.load.storeys import direction_data, loads_part
from calculators.engine.assessment import Assessment
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Building, Site, Storey
from calculators.engine.model.status import Status
from calculators.engine.model.wind import Wind
from calculators.framework.declaration import Check, Options, Outcome, Proposal
from calculators.framework.wind_form import wind_from
from calculators.sheets.model import Verdict
from calculators.sheets.part import SheetPart, join_data, join_sheet
from calculators.text import BLANK, Text, join

_ADOPT = Text("Adopt as a new revision", "采用并存为新版本")
_ADOPTED = Text("Wind settings changed: {what}", "修改风荷载参数：{what}")
_WHAT_IF = Text(
    "This is a what-if, not the building's verdict. It differs from the building in: {what}. So "
    'that every check takes this wind, choose "{adopt}", or edit the building.',
    "本项计算为试算，不作为本工程的校核结论。与结构数据不同的参数：{what}。"
    "如予采用，请点击“{adopt}”或编辑结构数据，使各项校核取用同一风荷载。",
    paper=Text(
        "This is a what-if, not the building's verdict. It differs from the building in: {what}.",
        "本项计算为试算，不作为本工程的校核结论。与结构数据不同的参数：{what}。",
    ),
)
_ONLY_HERE = BLANK.asking(
    'These wind settings hold for this sheet only. In a project, choose "{adopt}" so that the '
    "drift check takes them too.",
    "风荷载参数仅用于本计算书。在项目中点击“{adopt}”后，位移验算方可取用。",
)
# The wind's own fields are the options; showing them twice would make their names clash.
_UNREAD = {*SETTINGS, "weak", "region", "category", "embedded_storey", "transfer_storey"}
_UNREAD |= {"mixed", "complex", "capacity_x_kn", "capacity_y_kn", "design_weight_kn"}
_UNREAD |= {"frame_shear_x_kn", "frame_shear_y_kn"}


def run(assessment: Assessment, options: Options) -> Outcome:
    building = assessment.given
    given = replace(building, wind=wind_from(options))
    if given != building:
        assessment = Assessment(given)
    tried, loads = assessment.building, assessment.loads.wind
    implied = assessment.loads.wind_beside_program
    changed = join(
        label
        for name, (label, _) in SETTINGS.items()
        if getattr(building.wind, name) != getattr(tried.wind, name)
    )
    title, warnings = words.TITLE, wind_edit_warnings(assessment)
    if changed and building.analysis is None and building.wind == Wind():  # as in the calculator
        warnings = [_ONLY_HERE.format(adopt=_ADOPT)]
    elif changed:
        title = Text("Wind load (what-if)", "风荷载（试算）")
        warnings = [_WHAT_IF.format(what=changed, adopt=_ADOPT)]
    parts = [SheetPart(warnings=warnings), settings_part(assessment)]
    if loads.missing:
        note = words.SUPPLY.format(what=join(loads.missing))
        unchecked = Verdict(key="wind", title=words.TITLE, status=Status.NOT_CHECKED, note=note)
        parts.append(SheetPart(verdicts=[unchecked]))
    if loads.exposure and loads.directions:
        parts += [
            loads_part(tried, loads, loads.exposure, implied).about("wind_loads"),
            comparison_part(assessment),
            across_part(assessment).about("cross_wind"),
            comfort_part(assessment).about("wind_comfort"),
            periods_part(assessment),
            governing_part(assessment),
        ]
    data = {"missing": [what.en for what in loads.missing]}
    directions = {
        d.value: direction_data(along, implied.get(d))
        if (along := loads.directions.get(d))
        else {"storeys": []}
        for d in Direction
    }
    return Outcome(
        data | join_data(parts) | directions,
        join_sheet(title, parts),
        what_if=bool(changed),
        proposed=Proposal(given, _ADOPTED.format(what=changed)) if changed else None,
    )


WIND = Check(
    name="wind",
    title=words.TITLE,
    summary=Text(
        "Along-wind, cross-wind and torsional loads, comfort, and wind against earthquake.",
        "计算顺风向、横风向及扭转风振荷载与顶点加速度，并与地震作用比较。",
    ),
    order=40,
    form=WindForm,
    run=run,
    proposes=_ADOPT,
    options_first=True,
    example={
        "wind_pressure_kn_m2": 0.45,
        "wind_pressure_10_kn_m2": 0.3,
        "terrain": "C",
        "shape_factor_x": 1.4,
        "shape_factor_y": 1.4,
    },
    reads={field.name for kind in (Site, Building, Storey) for field in fields(kind)} - _UNREAD,
)
