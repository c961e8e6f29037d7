"""Assembling a draft from stored runs, and what has changed around it since."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from msgspec import structs

from calculators import __version__
from calculators.checks.report import assembly
from calculators.checks.report.closing import Explanation
from calculators.checks.report.editions import Appendix, Edition, report_title
from calculators.checks.report.findings import Verdicts
from calculators.checks.report.omissions import Omission
from calculators.engine.model.building import Building
from calculators.engine.model.status import Status, worst
from calculators.framework import workers
from calculators.framework.declaration import all_checks
from calculators.projects import buildings, register
from calculators.projects.findings import Findings
from calculators.projects.models import Revision, Run
from calculators.projects.queries import BULKY, latest_runs, needed_checks, runs_in_order
from calculators.projects.views.runs import PROJECT_LABELS, project_facts, source_fact
from calculators.reports.models import Draft, Letterhead
from calculators.sheets.model import Basis, Fact, Sheet, Verdict
from calculators.sheets.report.model import SEALS, Report
from calculators.sheets.storage import pack, unpack
from calculators.text import Text, join

DRAFTING = Text("Assembling the report", "正在生成计算书")
NOT_LATEST = Text(
    "{check}: an earlier result is used. A later run of this check exists.",
    "{check}：采用的是较早的计算结果，该项其后曾重新计算。",
)
LATER_RUNS = Text("There are later runs of: {checks}.", "以下校核项已有更新的记录：{checks}。")
NEW_DETAILS = Text("The project's details have changed.", "工程信息已修改。")
NEW_TEMPLATE = Text("The office's Word template has changed.", "Word 模板已修改。")
NEW_ROLES = Text("The office's signing roles have changed.", "签署岗位已调整。")
NEW_LETTERHEAD = Text("The office's name or logo has changed.", "单位名称或标志已修改。")


def make_draft(
    revision: Revision,
    author: User,
    runs: Sequence[Run],
    *,
    full: bool,
    token: str,
    edition: Edition = Edition.WORKING,
    appendices: Sequence[Appendix] = (),
) -> Draft:
    """One draft for one `token` and choice, however often it is asked for."""
    request = (token, author.pk, revision.pk, full, [run.pk for run in runs], edition, appendices)
    request_key = hashlib.sha256(repr(request).encode()).hexdigest()
    # Taken first, so that whatever is older than the draft is in it.
    letterhead, started = Letterhead.current(), timezone.now()
    report = Report(
        title=report_title(edition, full=full),
        project=revision.project.name,
        office=letterhead.name,
        logo=bytes(letterhead.logo),
        word_template=bytes(letterhead.word_template),
        cover=_cover(revision, runs),
        seals=SEALS,
    )
    omitted = omissions(revision, runs)
    chapters = _chapters(revision, runs, omitted, edition, appendices, full=full)
    fields = {
        "revision": revision,
        "author": author,
        "created_at": started,
        "full": full,
        "edition": edition.value,
        "roles": letterhead.roles,
        "product_version": __version__,
        "status": _status(runs, omitted).value,
        "packed_report": workers.run(DRAFTING, _packed, report, chapters),
    }
    with transaction.atomic():
        draft, made = Draft.objects.get_or_create(request_key=request_key, defaults=fields)
        if made:
            draft.runs.add(*runs)
    return draft


def runs_of(draft: Draft) -> list[Run]:
    return list(draft.runs.select_related("author").defer(*BULKY).order_by("pk"))


def omissions(revision: Revision, runs: Sequence[Run]) -> dict[str, Omission]:
    """The checks that the revision has or needs, and that these runs do not cover."""
    checks, needed = all_checks(), needed_checks([revision.pk])[revision.pk]
    found = {name: Omission(checks[name].title, note) for name, note in needed.items()}
    for run in runs_in_order(revision.pk, *BULKY):
        if (check_of_run := checks.get(run.check_name)) and check_of_run.basis is Basis.CODE:
            found[run.check_name] = Omission(check_of_run.title, verdicts=run.read_verdicts())
    covered = {run.check_name for run in runs if not run.what_if}
    return {name: omission for name, omission in found.items() if name not in covered}


def changes_since(draft: Draft, report: Report) -> list[Text]:
    """What a signer should know before signing this draft and not a new one."""
    changes = []
    if overtaken := _overtaken(draft.revision, runs_of(draft)):
        changes.append(LATER_RUNS.format(checks=join(run.title for run in overtaken)))
    details = project_facts(draft.revision.project)
    if details != [fact for fact in report.cover if fact.label in PROJECT_LABELS]:
        changes.append(NEW_DETAILS)
    letterhead = Letterhead.current()
    if (letterhead.name, bytes(letterhead.logo)) != (report.office, report.logo):
        changes.append(NEW_LETTERHEAD)
    if bytes(letterhead.word_template) != report.word_template:
        changes.append(NEW_TEMPLATE)
    if letterhead.roles != draft.roles:
        changes.append(NEW_ROLES)
    return changes


def _overtaken(revision: Revision, runs: Sequence[Run]) -> list[Run]:
    latest = dict(latest_runs([revision.pk]).values_list("check_name", "pk"))
    return [run for run in runs if not run.what_if and latest[run.check_name] != run.pk]


def _status(runs: Sequence[Run], omitted: Mapping[str, Omission]) -> Status:
    """Leaving a check out never improves it."""
    statuses = [Status(run.status) for run in runs if not run.what_if]
    for omission in omitted.values():
        statuses.append(Status.NOT_CHECKED)
        statuses += [v.status for v in omission.verdicts if v.basis is Basis.CODE]
    return worst(statuses)


def _chapters(
    revision: Revision,
    runs: Sequence[Run],
    omitted: Mapping[str, Omission],
    edition: Edition,
    appendices: Sequence[Appendix],
    *,
    full: bool,
) -> Callable[[], list[Sheet]]:
    """With all that they need from the database, so that a worker can assemble them."""
    rows = Run.objects.only("packed_sheet", "result").in_bulk([run.pk for run in runs])
    counting = {run.check_name: run for run in runs if not run.what_if}
    results = {name: rows[run.pk].result for name, run in counting.items()}
    verdicts: dict[str, Sequence[Verdict]] = {n: run.read_verdicts() for n, run in counting.items()}
    verdicts |= {name: each.verdicts for name, each in omitted.items()}
    loaded = buildings.load(revision)
    return partial(
        _assembled,
        loaded.building,
        {name: bytes(rows[run.pk].packed_sheet) for name, run in counting.items()},
        [bytes(rows[run.pk].packed_sheet) for run in runs if run.what_if],
        {run.check_name: NOT_LATEST.format(check=run.title) for run in _overtaken(revision, runs)},
        full=full,
        edition=edition,
        appendices=appendices,
        sources=buildings.names_and_hashes(revision),
        omissions=omitted,
        notices=[notice.text for notice in (*revision.read_notices(), *loaded.notices)],
        missing=loaded.missing,
        versions={run.product_version for run in runs},
        facts={name: result.get("facts", {}) for name, result in results.items()},
        results=results,
        explanations=_explanations(revision, verdicts),
        reviews=register.reviews(),
    )


def _assembled(
    building: Building,
    packed: Mapping[str, bytes],
    what_ifs: Sequence[bytes],
    warnings: Mapping[str, Text],
    **others: Any,
) -> list[Sheet]:
    sheets = {name: unpack(data) for name, data in packed.items()}
    for name, warning in warnings.items():
        sheets[name] = structs.replace(sheets[name], warnings=[warning, *sheets[name].warnings])
    return assembly.chapters(building, sheets, what_ifs=list(map(unpack, what_ifs)), **others)


def _packed(report: Report, chapters: Callable[[], list[Sheet]]) -> bytes:
    return pack(structs.replace(report, chapters=chapters()))


def _explanations(revision: Revision, verdicts: Verdicts) -> list[Explanation]:
    """The answers that stand to the codes' verdicts, gravest first."""
    findings, answers = Findings.of(revision), {}
    for name, each in verdicts.items():
        for verdict in (v for v in each if v.basis is Basis.CODE):
            if (finding := findings.about(name, verdict)) and (answer := finding.answer):
                date = f"{timezone.localdate(answer.created_at):%Y-%m-%d}"
                answers[answer.pk] = Explanation(verdict, answer.text, answer.author_name, date)
    return sorted(answers.values(), key=lambda answer: answer.verdict.status.rank)


def _cover(revision: Revision, runs: Sequence[Run]) -> list[Fact]:
    versions = sorted({__version__, *(run.product_version for run in runs)})
    return [
        *project_facts(revision.project),
        Fact(Text("Revision", "版本"), str(revision.number)),
        source_fact(revision),
        Fact(Text("Date", "编制日期"), f"{timezone.localdate():%Y-%m-%d}"),
        Fact(Text("Calculated with", "校核软件"), f"TallCheck {', '.join(versions)}"),
    ]
