"""The list of a run's piers, and the page of each."""

from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculators.checks.walls.editor.opening import editor_data
from calculators.checks.walls.piers import words
from calculators.checks.walls.piers.check import WALLS, pier_sheet, wall_piers
from calculators.checks.walls.piers.listing import (
    COLUMNS,
    FilterForm,
    Listed,
    in_order,
    stored_piers,
)
from calculators.engine.model.status import Status
from calculators.engine.walls.result import WallResult
from calculators.errors import InputError
from calculators.framework.workbench import print_response
from calculators.projects import buildings
from calculators.projects.access import Access, project_view
from calculators.projects.letterhead import running_header
from calculators.projects.models import Run
from calculators.projects.queries import latest_runs
from calculators.projects.views.page import project_frame
from calculators.projects.views.runs import find_run, run_title_block
from calculators.sheets.model import Sheet, Verdict
from calculators.sheets.numbers import show
from calculators.text import Words

PAGE_LENGTH = 100


@project_view
@require_safe
def pier_list(request: HttpRequest, access: Access, run_id: int) -> HttpResponse:
    run = _find(access, run_id)
    piers, form, sort = stored_piers(run), FilterForm(request.GET), request.GET.get("sort", "")
    chosen = in_order(form.select(piers), sort)
    page = Paginator(chosen, PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {
        "filter": form,
        "sort": sort,
        "headings": _headings(sort),
        "page": page,
        "total": len(piers),
        "rows": [_row(access, run, pier) for pier in page],
        "legend": words.LEGEND,
    }
    return _page(request, access, run, "piers", context)


@project_view
@require_safe
def pier_page(
    request: HttpRequest, access: Access, run_id: int, storey: int, number: int
) -> HttpResponse:
    run = _find(access, run_id)
    sheet, wall = _worked(run, storey, number)
    context = {
        "sheet": sheet,
        "storey": storey,
        "number": number,
        "editor": wall and editor_data(wall),
    }
    return _page(request, access, run, "pier", context)


@project_view
@require_safe
def pier_print(
    request: HttpRequest, access: Access, run_id: int, storey: int, number: int
) -> HttpResponse:
    run = _find(access, run_id)
    header = running_header(access.project, run)
    return print_response(request, [_worked(run, storey, number)[0]], run_title_block(run), header)


def _find(access: Access, run_id: int) -> Run:
    run = find_run(access, run_id)
    if run.check_name != WALLS.name:
        raise Http404
    return run


def _worked(run: Run, storey: int, number: int) -> tuple[Sheet, WallResult | None]:
    """Worked again from the run's building and options, since a run stores only one wall's."""
    if not any((pier.storey, pier.number) == (storey, number) for pier in stored_piers(run)):
        raise Http404
    assessment = buildings.load(run.revision).assessment
    try:
        members = wall_piers(assessment, run.options, storey, number)
        return pier_sheet(assessment, members, run.product_version), members[0].wall.result
    except InputError as error:
        title = words.TITLE
        verdict = Verdict(key=WALLS.name, title=title, status=Status.NOT_CHECKED, note=error.text)
        return Sheet(title=title, verdicts=[verdict]), None


def _page(
    request: HttpRequest, access: Access, run: Run, template: str, context: dict[str, Any]
) -> HttpResponse:
    later = latest_runs([run.revision_id]).filter(check_name=run.check_name, pk__gt=run.pk)
    frame = project_frame(access, run.check_name, run.revision)
    about = {"run": run, "superseded": later.exists()}
    return render(request, f"walls/{template}.html", frame | about | context)


def _headings(sort: str) -> list[tuple[Words, str, str]]:
    """Each heading, the order that a click on it gives, and the order that it has now."""
    found = []
    for column in COLUMNS:
        up, down = column.name, f"-{column.name}"
        first, second = (down, up) if column.largest_first else (up, down)
        state = {up: "ascending", down: "descending"}.get(sort, "")
        found.append((column.heading, second if sort == first else first, state))
    return found


def _row(access: Access, run: Run, pier: Listed) -> dict[str, Any]:
    marked = {
        "axial_ratio": pier.status is Status.ADVISORY,
        "utilisation": words.beyond(pier.utilisation),
        "segment_utilisation": words.beyond(pier.segment_utilisation),
    }
    return {
        "url": reverse("walls:pier", args=[access.project.pk, run.pk, pier.storey, pier.number]),
        "cells": [(show(getattr(pier, c.name), c.format), marked.get(c.name)) for c in COLUMNS],
        "status": pier.status,
        "remark": words.remark(pier.remarks),
    }
