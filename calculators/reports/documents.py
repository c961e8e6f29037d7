"""The `Report` that print, PDF, Word and Excel are given today: what was stored, and its stamp."""

from msgspec.structs import replace

from calculators.projects.models import Revision, Run
from calculators.projects.register import shown_sheet
from calculators.projects.views.runs import run_title_block
from calculators.reports.models import Draft, Letterhead
from calculators.reports.signoff import Progress
from calculators.sheets.page import document_title
from calculators.sheets.paper import on_paper
from calculators.sheets.report.model import Report
from calculators.text import SEMICOLON, Text, join

DRAFT = Text("Draft, not issued", "草稿，未签发")
SUPERSEDED = Text("Superseded by revision {n}", "已被版本 {n} 取代")
IMPORTED = Text("Imported from another installation", "自其他系统导入")
WHAT_IF = Text("What-if", "假设试算")


def newer_revision(revision: Revision) -> Revision | None:
    later = Revision.objects.filter(project=revision.project_id, number__gt=revision.number)
    return later.order_by("number").last()


def report_of(draft: Draft) -> Report:
    origin = [IMPORTED] if draft.imported else []
    if hasattr(draft, "issue"):
        issued = replace(draft.issue.read(), number=draft.issue.number)  # importing prefixes it
        return _stamped(issued, draft.revision, *origin)
    report = replace(draft.read(), signatures=Progress.of(draft).signatures())
    return _stamped(report, draft.revision, DRAFT, *origin)


def report_of_run(run: Run) -> Report:
    sheet, letterhead = shown_sheet(run), Letterhead.current()
    report = Report(
        title=document_title([sheet]),
        project=run.revision.project.name,
        office=letterhead.name,
        logo=bytes(letterhead.logo),
        word_template=bytes(letterhead.word_template),
        cover=run_title_block(run),
        signatures=Progress([], letterhead.roles).signatures(),
        chapters=[on_paper(sheet)],
    )
    return stamped_for(run, report)


def stamped_for(run: Run, report: Report) -> Report:
    return _stamped(report, run.revision, WHAT_IF if run.what_if else DRAFT)


def _stamped(report: Report, revision: Revision, *stamps: Text) -> Report:
    if newer := newer_revision(revision):
        stamps = (*stamps, SUPERSEDED.format(n=newer.number))
    return replace(report, stamp=join(stamps, SEMICOLON)) if stamps else report
