"""Revisions side by side, from their stored runs."""

from contextlib import suppress

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculators.errors import InputError
from calculators.framework.workbench import print_response
from calculators.projects import buildings
from calculators.projects.access import Access, project_view
from calculators.projects.comparison import State, comparison
from calculators.projects.letterhead import running_header
from calculators.projects.models import Revision
from calculators.projects.queries import runs_in_order
from calculators.projects.views.page import project_page
from calculators.sheets.model import Fact
from calculators.text import Text

MOST_COMPARED = 6


@project_view
@require_safe
def compare(request: HttpRequest, access: Access) -> HttpResponse:
    """Those named by `?r=1&r=4`, or else the latest two."""
    revisions = list(access.project.revisions.order_by("number").defer("notices"))
    asked = request.GET.getlist("r")
    chosen = [r for r in revisions if str(r.number) in asked] if asked else revisions[-2:]
    comparable = 2 <= len(chosen) <= MOST_COMPARED
    sheet = comparison([_state(revision) for revision in chosen]) if comparable else None
    if sheet and "print" in request.GET:
        title_block = [Fact(Text("Project", "工程名称"), access.project.name)]
        title_block += [Fact(_name(r), r.note or f"{r.created_at:%Y-%m-%d}") for r in chosen]
        return print_response(request, [sheet], title_block, running_header(access.project))
    context = {"revisions": revisions, "chosen": chosen, "sheet": sheet, "most": MOST_COMPARED}
    return project_page(request, access, "compare", context, tab="compare")


def _name(revision: Revision) -> Text:
    return Text(f"Revision {revision.number}", f"版本 {revision.number}")


def _state(revision: Revision) -> State:
    assessment = buildings.load(revision).assessment
    building = assessment.given
    with suppress(InputError):  # its runs say why; periods and shears are then shown as unknown
        building = assessment.loads.action.building
    sheets = [run.read_sheet() for run in runs_in_order(revision.pk, "result", "options")]
    return State(_name(revision), building, sheets)
