"""A check's workbench for one revision, and the runs that it has stored."""

from copy import copy
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_safe

from calculators.engine.assessment import Assessment
from calculators.engine.model.building import Building
from calculators.framework.calculator import Attempt, attempt
from calculators.framework.decisions import decision_field
from calculators.framework.declaration import Check, Options, Outcome, Proposal, all_checks
from calculators.framework.language import local
from calculators.framework.running import changed_decisions, default_options, resting_options
from calculators.framework.views import find_check
from calculators.framework.workbench import attempt_context, preview_response, print_response
from calculators.framework.workers import JobError
from calculators.projects import buildings
from calculators.projects.access import Access, project_view
from calculators.projects.forms import person
from calculators.projects.letterhead import running_header
from calculators.projects.models import Project, Revision, Run
from calculators.projects.once import submission_key
from calculators.projects.queries import latest_runs
from calculators.projects.register import shown_sheet, with_faults
from calculators.projects.services import Calculation, OvertakenError, add_revision, add_run
from calculators.projects.views.overtaken import differences, saved_since, sent_number
from calculators.projects.views.page import project_page
from calculators.sheets.model import Fact
from calculators.text import Text, join

NOTE_LENGTH = 300
STORED = Text("Saved by {author}, {time}", "{author} 保存于 {time}")
REVISED = Text("Saved as revision {n}. {note}.", "已保存为版本 {n}。{note}。")
DECIDED = Text("Decided: {what}", "确定：{what}")
PROJECT_LABELS = (
    Text("Project", "工程名称"),
    Text("Sub-project", "子项名称"),
    Text("Project number", "工程编号"),
    Text("Client", "建设单位"),
    Text("Location", "建设地点"),
    Text("Stage", "设计阶段"),
)
NOTHING_PROPOSED = Text(
    "No revision was made: the form does not say where to write the result.",
    "未生成新版本：尚未指定结果写入的位置。",
)


@project_view
def check_page(request: HttpRequest, access: Access, number: int, check_name: str) -> HttpResponse:
    revision, check = access.revision(number), find_check(check_name).in_project
    posted = request.method == "POST"
    saving = posted and request.POST.get("action") == "save"
    revising = posted and request.POST.get("action") == "revise"
    if saving or revising:
        access.require_edit()
    loaded = buildings.load(revision)
    runs = latest_runs([revision.pk]).filter(check_name=check.name)
    run = None if posted else runs.select_related("author").defer("result").first()
    context = {"check": check, "can_save": access.can_edit, "notices": loaded.notices}
    if run:
        context |= {
            "options_form": check.form(building=loaded.building, initial=run.options),
            **_stored(run),
            "stored_run": run,
            "print_url": reverse("projects:print", args=[access.project.pk, run.pk]),
            "stored_note": local(STORED.format(author=person(run.author), time=_time(run))),
        }
    elif not posted:
        context |= _opened(check, loaded.assessment)
    else:
        building = loaded.building
        data = _sent(request, access, check, building)
        tried = attempt(check, loaded.assessment, data)
        if (saving or revising) and tried.outcome:
            made = Calculation(check.name, tried.options_form.cleaned_data, tried.outcome)
            if proposed := _proposal(building, tried.outcome, revising):
                try:
                    return _revise(request, access, revision, proposed, made)
                except OvertakenError:
                    context["overtaken"] = _overtaken(request, access, revision, check, data)
                except JobError as error:
                    messages.error(request, local(error.text))
            elif saving:
                run = add_run(revision, access.user, made, submission_key(request))
                return redirect(run if run.what_if else request.path)
            else:
                messages.warning(request, local(NOTHING_PROPOSED))
        tried = _flagged(check, tried)
        if request.headers.get("HX-Request"):
            return preview_response(request, tried)
        context |= attempt_context(tried)
    return project_page(request, access, "check", context, tab=check.name, revision=revision)


def _sent(request: HttpRequest, access: Access, check: Check, building: Building) -> Options:
    """A form that was filled in on an earlier revision comes with `?from=` its number."""
    if not (number := sent_number(request.GET, "from")):
        return request.POST
    return _carried(check, request.POST, buildings.load(access.revision(number)).building, building)


def _carried(check: Check, data: Options, start: Building, latest: Building) -> Options:
    """A decision that the author left as it was takes the newer revision's answer."""
    form = check.form(data, building=start)
    if not form.is_valid():
        return data
    changed = changed_decisions(check, start, form.cleaned_data)
    theirs, carried = resting_options(check, latest), copy(data)
    for name in set(check.form.decisions) - changed.keys():
        carried[name] = theirs[name]  # type: ignore[index]
    return carried


def _proposal(building: Building, outcome: Outcome, revising: bool) -> Proposal | None:
    """The next revision, if this makes one. Saving a what-if decides nothing."""
    if revising or outcome.what_if or outcome.decided is None:
        return outcome.proposed if revising else None
    names = [answer.name for answer in outcome.decided.answers if answer not in building.answers]
    labels = join(str(decision_field(name).label) for name in names)
    return Proposal(outcome.decided, DECIDED.format(what=labels))


def _revise(
    request: HttpRequest, access: Access, parent: Revision, proposed: Proposal, made_by: Calculation
) -> HttpResponse:
    note = local(proposed.note)
    revision = add_revision(
        access.project,
        access.user,
        proposed.building,
        note=note[:NOTE_LENGTH],
        parent=parent,
        made_by=made_by,
        seen=sent_number(request.GET, "over") or parent.number,
        key=submission_key(request),
    )
    messages.success(request, local(REVISED.format(n=revision.number, note=note)))
    return redirect("projects:check", access.project.pk, revision.number, made_by.check_name)


def _overtaken(
    request: HttpRequest, access: Access, parent: Revision, check: Check, data: Options
) -> dict[str, object]:
    """A proposal follows from its building, so it is calculated afresh on the latest revision."""
    newer = saved_since(access.project, parent.number)
    latest = newer[0]
    action = request.POST["action"]
    start, assessment = buildings.load(parent).building, buildings.load(latest).assessment
    theirs = assessment.given
    together = None
    if outcome := attempt(check, assessment, _carried(check, data, start, theirs)).outcome:
        if proposed := _proposal(theirs, outcome, action == "revise"):
            together = proposed.building
        elif action == "save":  # they decided the same
            together = theirs
    onto_url = reverse("projects:check", args=[access.project.pk, latest.number, check.name])
    return {
        "newer": newer,
        "action": action,
        "onto_url": f"{onto_url}?from={parent.number}",
        "over_url": f"{request.path}?over={latest.number}",
        **differences(parent, latest, together),
    }


@project_view
@require_safe
def run_page(request: HttpRequest, access: Access, run_id: int) -> HttpResponse:
    run = find_run(access, run_id)
    later = latest_runs([run.revision_id]).filter(check_name=run.check_name, pk__gt=run.pk)
    context = {
        "run": run,
        **_stored(run),
        "superseded": later.exists(),
    }
    return project_page(request, access, "run", context, tab="history", revision=run.revision)


@project_view
@require_safe
def print_page(request: HttpRequest, access: Access, run_id: int) -> HttpResponse:
    run = find_run(access, run_id)
    header = running_header(access.project, run)
    return print_response(request, [shown_sheet(run)], run_title_block(run), header)


def run_title_block(run: Run) -> list[Fact]:
    revision = run.revision
    return [
        *project_facts(revision.project),
        Fact(Text("Revision", "版本"), str(revision.number)),
        source_fact(revision),
        Fact(Text("Run by", "计算人"), person(run.author)),
        Fact(Text("Time", "计算时间"), _time(run)),
        Fact(Text("Calculated with", "校核软件"), f"TallCheck {run.product_version}"),
    ]


def project_facts(project: Project) -> list[Fact]:
    """Many projects have no sub-project or location, so those take a line only when given."""
    values = (
        project.name,
        project.sub_item,
        project.number or None,
        project.client or None,
        project.location,
        project.stage_name or None,
    )
    return [Fact(*fact) for fact in zip(PROJECT_LABELS, values, strict=True) if fact[1] != ""]


def source_fact(revision: Revision) -> Fact:
    program = f"{revision.program} {revision.program_version}".strip()
    if program and buildings.is_edited(revision):
        program_shown: Text | str = Text("{p} (edited)", "{p}（数据经编辑）").format(p=program)
    else:
        program_shown = program or Text("Storey table", "楼层表")
    return Fact(Text("Source of data", "数据来源"), program_shown)


def find_run(access: Access, run_id: int) -> Run:
    runs = Run.objects.select_related("author", "revision").defer("result")
    return get_object_or_404(runs, pk=run_id, revision__project=access.project)


def _stored(run: Run) -> dict[str, object]:
    """The run's sheet, and the titles and addresses of its check's own pages."""
    sheet, check = shown_sheet(run), all_checks().get(run.check_name)
    keys = {section.key for section in sheet.sections}
    pages = [
        (page.title, reverse(page.route, args=[run.revision.project_id, run.pk]))
        for page in (check.pages if check else ())
        if page.section in keys
    ]
    return {"sheet": sheet, "run_pages": pages}


def _time(run: Run) -> str:
    return f"{timezone.localtime(run.created_at):%Y-%m-%d %H:%M}"


def _flagged(check: Check, tried: Attempt) -> Attempt:
    if not (outcome := tried.outcome):
        return tried
    return replace(tried, outcome=replace(outcome, sheet=with_faults(check.name, outcome.sheet)))


def _opened(check: Check, assessment: Assessment) -> dict[str, Any]:
    """A page without a run. A tool that takes nothing from the building opens on its example."""
    building = assessment.given
    taken = check.form(building=building).initial
    is_example = check.stands_alone and not taken
    data = {**default_options(check, building), **(check.example if is_example else {})}
    tried = _flagged(check, attempt(check, assessment, data))
    context = attempt_context(tried) | {"is_example": is_example}
    form = tried.options_form
    if check.stands_alone:
        context["taken"] = join(str(each.label) for each in form if taken.get(each.name))
    if form.errors and all(name in data and not data[name] for name in form.errors):
        context["wanted"] = join(str(form[name].label) for name in form.errors)
        context["options_form"] = check.form(building=building)  # nothing is wrong yet
    return context
