"""The page that a project opens on: the building, what to do about it, and its indices.

It is made from stored runs. The building is assessed again only to put its open questions.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculators.checks.report import index_table
from calculators.checks.report.findings import OVER_LIMIT, actions, changes, findings
from calculators.checks.report.index_table import IndexRow, Tolerances
from calculators.checks.report.key_figures import READ_CHECKS, Results, building_line
from calculators.code_values.listing import Fault, marked
from calculators.engine.assessment.facts import Provenance
from calculators.engine.codes.scope import STATEMENTS
from calculators.engine.model.building import Building
from calculators.engine.model.status import Status, worst
from calculators.framework.declaration import all_checks
from calculators.projects import buildings
from calculators.projects.access import Access, project_view
from calculators.projects.findings import Findings
from calculators.projects.models import Revision, Run
from calculators.projects.queries import BULKY, needed_checks, runs_in_order
from calculators.projects.questions import QuestionForm
from calculators.projects.register import faults_of
from calculators.projects.views.page import project_page
from calculators.projects.views.upload import upload_page
from calculators.sheets.html import section_anchor
from calculators.sheets.model import Chart, Verdict
from calculators.sheets.numbers import show
from calculators.text import Text, Words

MOST_NOTICES = 3  # the rest are folded
MOST_CHANGES = 3  # of each kind, likewise


@dataclass(frozen=True)
class StoredResults:
    """The latest run of each check of one revision."""

    revision: Revision

    @cached_property
    def runs(self) -> dict[str, Run]:
        return {run.check_name: run for run in runs_in_order(self.revision.pk, *BULKY)}

    @cached_property
    def faults(self) -> Mapping[str, list[Fault]]:
        return faults_of(self.runs.values())

    @cached_property
    def judged(self) -> dict[str, list[Verdict]]:
        return {name: run.read_verdicts() for name, run in self.runs.items()}

    @cached_property
    def verdicts(self) -> dict[str, list[Verdict]]:
        """With "not checked" for each check that the revision needs and has no run of."""
        checks, status = all_checks(), Status.NOT_CHECKED
        judged = {name: marked(own, self.faults.get(name, ())) for name, own in self.judged.items()}
        return judged | {
            name: [Verdict(key=name, title=checks[name].title, status=status, note=note)]
            for name, note in needed_checks([self.revision.pk])[self.revision.pk].items()
            if name not in self.runs
        }

    @cached_property
    def building(self) -> Building:
        return buildings.without_files(self.revision)

    @cached_property
    def results(self) -> Results:
        return dict(self._rows(READ_CHECKS).values_list("check_name", "result"))

    @property
    def questions(self) -> QuestionForm | None:
        """None once the runs assumed nothing. Those of the first release stored no facts."""
        stored = [result["facts"] for result in self.results.values() if "facts" in result]
        origins = {fact["origin"] for facts in stored for fact in facts.values()}
        if stored and Provenance.ASSUMED not in origins:
            return None
        return QuestionForm(buildings.load(self.revision).assessment)

    @property
    def index_rows(self) -> dict[Text, list[IndexRow]]:
        return index_table.index_rows(self.building, self.verdicts, self.results)

    @property
    def profiles(self) -> list[Chart]:
        runs = self._rows(index_table.PROFILE_CHECKS).only("check_name", "packed_sheet")
        return index_table.profiles({run.check_name: run.read_sheet() for run in runs})

    def _rows(self, names: Iterable[str]) -> Any:
        return Run.objects.filter(pk__in=[self.runs[n].pk for n in names if n in self.runs])

    def link(self, name: str, verdict: Verdict | None = None) -> str:
        """To a check's tab, or to the saved run of a tool, at the verdict's section."""
        check, revision = all_checks().get(name), self.revision
        if check and (check.automatic or check.has_tab or name not in self.runs):
            address = reverse("projects:check", args=[revision.project_id, revision.number, name])
        else:
            address = reverse("projects:run", args=[revision.project_id, self.runs[name].pk])
        return (
            f"{address}#{section_anchor(verdict.subject)}"
            if verdict and verdict.subject
            else address
        )


@project_view
@require_safe
def summary(request: HttpRequest, access: Access, number: int | None = None) -> HttpResponse:
    revision = access.latest_revision() if number is None else access.revision(number)
    if revision is None:
        return upload_page(request, access, tab="summary")
    stored = StoredResults(revision)
    others = list(
        access.project.revisions.exclude(pk=revision.pk)
        .defer("parameters", "notices")
        .order_by("-number")
    )
    context = {
        **_first_screen(stored),
        **_changes(stored, others),
        **_indices(stored, others, request.GET),
    }
    return project_page(request, access, "summary", context, tab="summary", revision=revision)


def _first_screen(stored: StoredResults) -> dict[str, Any]:
    found = findings(stored.verdicts)
    tally = Counter(sorted((each.status for each in found), key=lambda status: status.rank))
    over_limit = stored.verdicts.get(OVER_LIMIT, [])[:1]
    said = Findings.of(stored.revision)
    to_do = [
        (action, stored.link(*action.sources[0]), said.together(action.sources))
        for action in actions(stored.verdicts, analysed=bool(stored.revision.program))
    ]
    warnings: dict[Words, tuple[Words, str]] = {}
    for name, run in stored.runs.items():
        for warning in run.read_warnings():
            warnings.setdefault(warning, (run.title, stored.link(name)))
    notices = [n.text for n in stored.revision.read_notices() if n.cause not in warnings]
    return {
        "status": worst(tally),
        "tally": list(tally.items()),
        "faults": [(f, stored.link(name)) for name, own in stored.faults.items() for f in own],
        "statements": [warning for warning in warnings if warning in STATEMENTS],
        "building_line": [
            (fact, fact.value if isinstance(fact.value, Text) else show(fact.value, fact.format))
            for fact in building_line(stored.building, stored.results)
        ],
        "questions": stored.questions,
        "over_limit": over_limit and over_limit[0],
        "over_limit_findings": said.together((OVER_LIMIT, v) for v in over_limit),
        "over_limit_link": over_limit and stored.link(OVER_LIMIT),
        "actions": [each for each in to_do if each[0].status is not Status.NOT_CHECKED],
        "unchecked": [each for each in to_do if each[0].status is Status.NOT_CHECKED],
        "warnings": [(w, *source) for w, source in warnings.items() if w not in STATEMENTS],
        "notices": notices[:MOST_NOTICES],
        "more_notices": notices[MOST_NOTICES:],
    }


def _changes(stored: StoredResults, others: Sequence[Revision]) -> dict[str, Any]:
    """Since the revision that this one was edited from, or else the one before it."""
    revision = stored.revision
    earlier = [other for other in others if other.number < revision.number]
    previous = next((o for o in earlier if revision.parent_id in (None, o.pk)), None)
    if previous is None:
        return {}
    found = changes(StoredResults(previous).judged, stored.judged)
    kinds = []
    for better in (False, True):
        own = [(c, stored.link(c.check, c.after)) for c in found if c.better is better]
        kinds += [(better, len(own), own[:MOST_CHANGES], own[MOST_CHANGES:])] if own else []
    return {"previous": previous, "changes": kinds}


def _indices(stored: StoredResults, others: Sequence[Revision], query: QueryDict) -> dict[str, Any]:
    """`?beside=2` puts that revision's figures beside these."""
    other = next((each for each in others if str(each.number) == query.get("beside")), None)
    theirs = [r for rows in StoredResults(other).index_rows.values() for r in rows] if other else []
    programs = {each.program for each in (stored.revision, other) if each and each.program}
    tolerances = _tolerances(query) if len(programs) > 1 else None

    def shown(rows: Sequence[IndexRow], beside: bool) -> list[Mapping[str, Any]]:
        return [
            {
                "row": row,
                "link": stored.link(row.finding.check, row.finding.verdicts[0]),
                "beside": index_table.beside(row, theirs, tolerances) if beside else [],
            }
            for row in rows
        ]

    proposals = shown(index_table.proposal_rows(stored.verdicts), False)
    return {
        "groups": {group: shown(rows, bool(other)) for group, rows in stored.index_rows.items()},
        "table_note": index_table.NOTE,
        "proposals": {"": proposals} if proposals else {},
        "profiles": stored.profiles,
        "others": others,
        "other": other,
        "percents": tolerances
        and {f.name: f"{100 * getattr(tolerances, f.name):g}" for f in fields(tolerances)},
    }


def _tolerances(query: QueryDict) -> Tolerances:
    """Given in per cent. The form shows the usual one again in place of what is no percentage."""
    given = {}
    for name in (field.name for field in fields(Tolerances)):
        try:
            percent = float(query.get(name) or "")
        except ValueError:
            percent = math.nan
        if 0 <= percent <= 100:
            given[name] = percent / 100
    return Tolerances(**given)
