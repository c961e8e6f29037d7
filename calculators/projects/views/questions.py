"""A revision's questions, open and answered. Answering makes the next revision."""

from collections.abc import Mapping
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from calculators.engine.model.building import Building
from calculators.framework.decisions import decision_names
from calculators.framework.language import local
from calculators.framework.workers import JobError
from calculators.projects import buildings
from calculators.projects.access import Access, project_view
from calculators.projects.models import Revision
from calculators.projects.once import made_before, submission_key
from calculators.projects.questions import QuestionForm, with_answers
from calculators.projects.services import OvertakenError, add_revision
from calculators.projects.views.page import project_page
from calculators.projects.views.runs import DECIDED, NOTE_LENGTH, REVISED
from calculators.projects.wording import label, shown
from calculators.text import Text, join

_OTHER_MODEL = Text(
    "Not saved yet: revision {n} is another model. Your answers are below: confirm them for it.",
    "尚未保存：版本 {n} 已是新的模型。您的答复保留如下，请核对后再次确认。",
)
_OTHER_ANSWER = Text(
    "Not saved yet: “{label}” has just been set to {value}. Save again to replace that with yours.",
    "尚未保存：“{label}”刚被改为 {value}。再次保存即以您的取值为准。",
)


@project_view
def questions(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    revision = access.revision(number)
    assessment = buildings.load(revision).assessment
    if request.method != "POST":
        return _page(request, access, revision, QuestionForm(assessment))
    access.require_edit()
    form = QuestionForm(assessment, request.POST)
    if not form.is_valid():
        return _page(request, access, revision, form)
    given = form.given(request.POST.get("confirm", ""))
    while True:
        try:
            return _answer(request, access, revision, form, given)
        except OvertakenError:  # by a colleague's answer, to which this one is then added
            continue
        except JobError as error:
            messages.error(request, local(error.text))
            return _page(request, access, revision, form)


def _answer(
    request: HttpRequest,
    access: Access,
    start: Revision,
    form: QuestionForm,
    given: Mapping[str, Any],
) -> HttpResponse:
    latest = access.latest_revision() or start
    if made_before(submission_key(request), Revision):
        return redirect(access.project)
    assessment = buildings.load(latest).assessment
    building = assessment.given
    if latest != start:
        mine = {key: request.POST[key] for key in map(form.add_prefix, given)}
        again = QuestionForm(assessment, mine)
        if obstacle := _obstacle(start, latest, form.building, building, given):
            messages.warning(request, local(obstacle))
        if obstacle or not again.is_valid():
            return _page(request, access, latest, again)
    given = {name: value for name, value in given.items() if building.decided(name) != value}
    if given:
        note = local(DECIDED.format(what=join(map(label, given))))
        revision = add_revision(
            access.project,
            access.user,
            with_answers(building, given),
            note=note[:NOTE_LENGTH],
            parent=latest,
            seen=latest.number,
            key=submission_key(request),
        )
        messages.success(request, local(REVISED.format(n=revision.number, note=note)))
    return redirect(access.project)


def _obstacle(
    start: Revision, latest: Revision, seen: Building, now: Building, given: Mapping[str, Any]
) -> Text | None:
    """Why answers that were given on `start` cannot be added to the latest revision unasked."""
    ancestor: Revision | None = latest
    while ancestor and ancestor.number > start.number:
        ancestor = ancestor.parent
    if ancestor != start or [s.key for s in seen.storeys] != [s.key for s in now.storeys]:
        return _OTHER_MODEL.format(n=latest.number)
    for name, value in given.items():
        if (theirs := now.decided(name)) not in (seen.decided(name), value):
            return _OTHER_ANSWER.format(label=label(name), value=shown(name, theirs, now))
    return None


def _page(
    request: HttpRequest, access: Access, revision: Revision, form: QuestionForm
) -> HttpResponse:
    building = form.building
    others = [
        (label(a.name), shown(a.name, a.value, building), a)
        for a in building.answers
        if a.name not in form.fields and a.name in decision_names()
    ]
    context = {"questions": form, "others": others}
    return project_page(request, access, "decisions", context, tab="summary", revision=revision)
