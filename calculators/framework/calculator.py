"""A check on its own, outside any project: its example, and an attempt at what was typed."""

from dataclasses import dataclass
from typing import Any

from calculators.engine.assessment import Assessment
from calculators.engine.model.building import Building
from calculators.errors import InputError
from calculators.framework.building_form import BuildingForm, building_data
from calculators.framework.declaration import Check, Options, OptionsForm, Outcome
from calculators.framework.example import example_building
from calculators.framework.running import default_options, form_error, outcome_of, run_check
from calculators.readers.storey_table import STOREY_COLUMNS

NO_BUILDING = Building(storeys=())


@dataclass(frozen=True)
class Attempt:
    """The forms as they are to be shown, and the outcome or what prevented one."""

    building_form: BuildingForm | None
    options_form: OptionsForm
    outcome: Outcome | None = None
    error: InputError | None = None


def example_input(check: Check) -> dict[str, Any]:
    """Every field that the calculator shows, filled in."""
    building = _example_building(check)
    fields = {} if check.stands_alone else _read_by(check, building_data(building))
    return {**fields, **default_options(check, building), **check.example}


def example_attempt(check: Check) -> Attempt:
    building = _example_building(check)
    options, outcome = run_check(check, Assessment(building), check.example)
    form = None if check.stands_alone else BuildingForm(building=building, only=check.reads)
    return Attempt(form, check.form(building=building, initial=options), outcome)


def typed_attempt(check: Check, data: Options) -> Attempt:
    if check.stands_alone:
        return attempt(check, Assessment(NO_BUILDING), data)
    form = BuildingForm(data, only=check.reads)
    return attempt(check, Assessment(form.to_building()) if form.is_valid() else None, data, form)


def attempt(
    check: Check, assessment: Assessment | None, data: Options, form: BuildingForm | None = None
) -> Attempt:
    options_form = check.form(data, building=assessment.given if assessment else None)
    if not options_form.is_valid() or assessment is None:
        return Attempt(form, options_form)
    try:
        return Attempt(form, options_form, outcome_of(check, assessment, options_form.cleaned_data))
    except InputError as error:
        return Attempt(form, options_form, error=error)


def _example_building(check: Check) -> Building:
    """Only what the calculator shows, so that nothing unseen enters its result."""
    if check.stands_alone:
        return NO_BUILDING
    form = BuildingForm({**_read_by(check, building_data(example_building())), **check.example})
    if not form.is_valid():
        raise form_error(form)
    return form.to_building()


def _read_by(check: Check, data: dict[str, Any]) -> dict[str, Any]:
    if check.reads is None:
        return data
    shown = {*check.reads, *(column.name for column in STOREY_COLUMNS if column.required)}
    storeys = [{n: value for n, value in row.items() if n in shown} for row in data["storeys"]]
    return {name: value for name, value in data.items() if name in shown} | {"storeys": storeys}
