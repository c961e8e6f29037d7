"""The office's reviews of recalled code values, and what they mean for a revision's runs."""

from collections.abc import Iterable, Mapping

from calculators.code_values import VALUES
from calculators.code_values.listing import (
    Fault,
    Review,
    Standing,
    faults,
    in_force,
    standing_alone,
)
from calculators.projects.models import Run, ValueReview
from calculators.sheets.model import Sheet


def reviews() -> list[Review]:
    """Those in force."""
    rows = ValueReview.objects.order_by("pk")
    return list(in_force(row.read() for row in rows if row.key in VALUES).values())


def with_faults(check_name: str, sheet: Sheet) -> Sheet:
    return standing_alone(check_name, sheet, reviews())


def shown_sheet(run: Run) -> Sheet:
    return with_faults(run.check_name, run.read_sheet())


def faults_of(runs: Iterable[Run]) -> Mapping[str, list[Fault]]:
    """By check. No sheet is opened unless some value is marked as wrong."""
    if not (wrong := [review for review in reviews() if review.standing is Standing.WRONG]):
        return {}
    counting = (run for run in runs if not run.what_if)
    found = {run.check_name: faults(run.check_name, run.read_sheet(), wrong) for run in counting}
    return {name: own for name, own in found.items() if own}
