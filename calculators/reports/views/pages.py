"""A project's list of reports, the form for a new one, and a report with its log."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from calculators.errors import InputError
from calculators.framework.language import local
from calculators.framework.workers import JobError
from calculators.projects.access import Access, project_view
from calculators.projects.register import faults_of
from calculators.projects.views.page import project_frame
from calculators.reports import drafting, open_items, signoff
from calculators.reports.documents import newer_revision
from calculators.reports.forms import DraftForm, EntryForm
from calculators.reports.issued_pdf import kept_pdf
from calculators.reports.models import (
    APPROVE,
    AUTHORISE,
    CHECK,
    COMMENT,
    DESIGN,
    LEAD,
    SEND_BACK,
    Draft,
    Issue,
    IssuedPdf,
    Letterhead,
)
from calculators.reports.signoff import Progress
from calculators.text import Text

REPORTS_PER_PAGE = 30
TAB = "reports"
AWAITING = {
    DESIGN: Text("Draft", "草稿"),
    CHECK: Text("Awaiting check", "待校对"),
    LEAD: Text("Awaiting the discipline lead", "待专业负责人签署"),
    APPROVE: Text("Awaiting approval", "待审核"),
    AUTHORISE: Text("Awaiting authorisation", "待审定"),
}
IMPORTED_ISSUE = Text("Imported, issued", "导入，已签发")
IMPORTED_DRAFT = Text("Imported draft", "导入的草稿")
SIGN_AS = {
    DESIGN: Text("Sign as designer", "设计签署"),
    CHECK: Text("Sign as checker", "校对签署"),
    LEAD: Text("Sign as discipline lead", "专业负责人签署"),
    APPROVE: Text("Sign as approver", "审核签署"),
}
ISSUE_AS = {
    APPROVE: Text("Approve and issue", "审核并签发"),
    AUTHORISE: Text("Authorise and issue", "审定并签发"),
}


def drafts(access: Access) -> QuerySet[Draft]:
    found = Draft.objects.filter(revision__project=access.project)
    related = found.select_related("revision", "author", "issue").prefetch_related("entries")
    return related.defer("packed_report", "issue__packed_report")


@project_view
@require_safe
def report_list(request: HttpRequest, access: Access) -> HttpResponse:
    pages = Paginator(drafts(access).order_by("-pk"), REPORTS_PER_PAGE)
    page = pages.get_page(request.GET.get("page"))
    asked = request.GET.get("revision", "")
    revision = access.revision(int(asked)) if asked.isdecimal() and len(asked) < 10 else None
    rows = [{"draft": draft, **_state(Progress.of(draft))} for draft in page]
    context = {"page": page, "rows": rows}
    return render(request, "reports/list.html", project_frame(access, TAB, revision) | context)


@project_view
def new_report(request: HttpRequest, access: Access, number: int) -> HttpResponse:
    revision = access.revision(number)
    access.require_edit()
    form = DraftForm(request.POST if request.method == "POST" else None, revision=revision)
    if form.is_valid():
        try:
            draft = drafting.make_draft(
                revision,
                access.user,
                form.chosen_runs(),
                full=form.cleaned_data["extent"] == "full",
                token=form.cleaned_data["token"],
                edition=form.chosen_edition(),
                appendices=form.cleaned_data["appendices"],
            )
            return redirect(draft)
        except JobError as error:
            form.add_error(None, local(error.text))
    never_run = {n: o for n, o in drafting.omissions(revision, []).items() if not o.has_run}
    like = request.GET.get("like", "")
    if like.isdecimal() and len(like) < 10 and (old := drafts(access).filter(pk=like).first()):
        form.initial = {"extent": "full" if old.full else "summary", "edition": old.edition}
    context = {
        "form": form,
        "office": Letterhead.current().name,
        "never_run": never_run,
        "open_items": open_items.before_drafting(revision),
    }
    return render(request, "reports/new.html", project_frame(access, TAB, revision) | context)


@project_view
def report_page(request: HttpRequest, access: Access, report_id: int) -> HttpResponse:
    draft = get_object_or_404(drafts(access), pk=report_id)
    errors = []
    if request.method == "POST":
        if not (errors := _record(request, access, draft)):
            _keep_pdf(request, draft)
            return redirect(draft)
        draft = drafts(access).get(pk=report_id)  # someone else may have just acted
    progress, report = Progress.of(draft), draft.read()
    role, runs = progress.next_role, drafting.runs_of(draft)
    can_comment = not progress.obstacle(access, COMMENT)
    context = {
        "draft": draft,
        "report": report,
        "progress": progress,
        **_state(progress),
        "newer": newer_revision(draft.revision),
        "changes": drafting.changes_since(draft, report) if role else [],
        "runs": runs,
        "omissions": drafting.omissions(draft.revision, runs).values(),
        "files": draft.revision.files.order_by("pk"),
        "pdfs": IssuedPdf.objects.filter(issue__draft=draft).defer("content").order_by("pk"),
        "sign_as": role and (ISSUE_AS if role == draft.roles[-1] else SIGN_AS)[role],
        "obstacle": role and progress.obstacle(access, role),
        "open_items": role and can_comment and open_items.before_signing(draft, role),
        "faults": [fault for own in faults_of(runs).values() for fault in own],
        "can_comment": can_comment,
        "can_send_back": not progress.obstacle(access, SEND_BACK),
        "errors": errors,
        "typed": request.POST.get("comment", ""),
    }
    frame = project_frame(access, TAB, draft.revision)
    return render(request, "reports/report.html", frame | context)


def _record(request: HttpRequest, access: Access, draft: Draft) -> list[str]:
    """What was wrong with the request; nothing if it is in the log."""
    if access.project.archived or not signoff.is_member(access):
        raise PermissionDenied
    form = EntryForm(request.POST)
    if not form.is_valid():
        return [f"{field.label}: {error}" for field in form for error in field.errors]
    data = form.cleaned_data
    try:
        signoff.record(draft, access, data["action"], data["round"], data["comment"])
    except signoff.RefusedError as refusal:
        return [local(refusal.text)]
    return []


def _keep_pdf(request: HttpRequest, draft: Draft) -> None:
    """Once it is issued. Without a font it is issued all the same, and its PDF made on request."""
    if issue := Issue.objects.filter(draft=draft).first():
        try:
            kept_pdf(issue, "zh")
        except InputError as error:
            messages.warning(request, local(error.text))


def _state(progress: Progress) -> dict[str, object]:
    if progress.imported:
        issued = progress.next_role is None
        return {"state": IMPORTED_ISSUE if issued else IMPORTED_DRAFT, "colour": "secondary"}
    if progress.next_role is None:
        return {"state": Text("Issued", "已签发"), "colour": "success"}
    if progress.sent_back:
        return {"state": Text("Sent back", "已退回"), "colour": "danger"}
    return {"state": AWAITING[progress.next_role], "colour": "secondary"}
