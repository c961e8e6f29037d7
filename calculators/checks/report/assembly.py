"""A report's chapters, from a building and the stored sheets of its runs."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from msgspec import structs

from calculators.checks.blocks.edit_notes import standing_warnings
from calculators.checks.blocks.inputs import FACT_LABELS
from calculators.checks.report import closing, editions, front, verdicts
from calculators.checks.report.chapters import (
    BASIS,
    IRREGULARITIES,
    PLACED,
    arranged,
    warnings_about,
)
from calculators.checks.report.editions import Appendix, Edition
from calculators.checks.report.findings import OVER_LIMIT, Verdicts
from calculators.checks.report.index_table import index_table
from calculators.checks.report.key_figures import Results
from calculators.checks.report.omissions import Omission, all_omissions, unchecked_chapter
from calculators.checks.report.trimming import filled_in, said_once
from calculators.code_values.listing import Review, faults, flagged, values_section
from calculators.engine.assessment import Assessment
from calculators.engine.model.building import Building
from calculators.sheets.model import Basis, Role, Section, Sheet
from calculators.sheets.paper import on_paper
from calculators.sheets.summary import distinct
from calculators.text import Text, Words, join, printed, say

INDICES = Text("Main indices", "主要指标汇总")
WHAT_IF_TITLE = Text("What-if: {title}", "试算：{title}")
WHAT_IF = Text(
    "This is a trial on assumptions other than the building's. Its verdicts are not the "
    "building's, and are left out of the summary and the conclusions.",
    "本章为试算，所用假定与本工程不同；其结果不代表本工程，不计入结果汇总和总体结论。",
)
OTHER_FACTS = Text(
    "“{check}” was run on other facts than this report lists: {facts}.",
    "“{check}”计算时所取的{facts}与本计算书所列不一致。",
)


def chapters(
    building: Building,
    sheets: Mapping[str, Sheet],
    *,
    full: bool,
    edition: Edition = Edition.WORKING,
    appendices: Collection[Appendix] = (),
    sources: Sequence[tuple[str, str]] = (),
    what_ifs: Sequence[Sheet] = (),
    omissions: Mapping[str, Omission] | None = None,
    notices: Sequence[Words] = (),
    missing: Sequence[Words] = (),
    versions: Collection[str] = (),
    facts: Mapping[str, Mapping[str, Any]] | None = None,
    results: Results | None = None,
    explanations: Sequence[closing.Explanation] = (),
    reviews: Sequence[Review] = (),
) -> list[Sheet]:
    """`sheets` are the runs that count, by check name; `what_ifs` are those that do not.

    Unless `full`, it is a summary, which is the same in both editions.

    `sources` are file names with their SHA-256. `omissions`, by check name, are the checks left
    out or required but not run; a whole-building check that is absent is listed even if it is not
    among them. `notices` and `missing` are the reader's. `versions` are those that made the runs.
    `facts` and `results`, by check name, are those that each run stored. `reviews` are the
    office's, of the recalled code values.
    """
    assessment, omitted = Assessment(building), all_omissions(sheets, omissions or {})
    scope = assessment.classification.scope
    # Runs that were stored before such a run was recognised did apply the limits.
    stated = [s for s in scope.statements if any(s in each.warnings for each in sheets.values())]
    edits = [w for w in standing_warnings(assessment) if w in stated or w not in scope.statements]
    mixed = [
        OTHER_FACTS.format(check=sheet.title, facts=join(labels))
        for name, sheet in sheets.items()
        if (labels := _other_facts(assessment, (facts or {}).get(name, {})))
    ]
    whole = {name: on_paper(flagged(name, sheet, reviews)) for name, sheet in sheets.items()}
    warnings = list(dict.fromkeys([*mixed, *map(printed, edits), *warnings_about(BASIS, whole)]))
    cautions = [*warnings, *warnings_about(IRREGULARITIES, whole)]

    shown, trials = whole, [_what_if(on_paper(flagged("", sheet, reviews))) for sheet in what_ifs]
    working = full and edition is Edition.WORKING
    if not working:
        whole |= {n: editions.results_only(s) for n, s in whole.items() if _is_early(n, s, facts)}
        shown = _by_the_codes(whole)
        trials = [editions.by_the_codes(t) for t in trials if not editions.is_research(t)]

    wrong = [f.warning for name, sheet in shown.items() for f in faults(name, sheet, reviews)]
    cautions += wrong
    tried = {f"what-if {number}": trial for number, trial in enumerate(trials)}
    recalled = values_section({**shown, **tried}, reviews, short=not full)
    body = arranged(shown)
    found = distinct(verdict for chapter in body for verdict in chapter.verdicts)
    judged = {name: sheet.verdicts for name, sheet in shown.items()}
    indices = Section("", [index_table(building, _with_omitted(judged, omitted), results or {})])
    basis = front.basis_chapter(building, [*shown.values(), *trials], sources, versions, full=full)
    parameters = filled_in(front.parameters_chapter(assessment, full=full), body)
    body = said_once(body, parameters, warnings)
    remarks = [notice for notice in notices if notice not in stated]

    parts = _Parts(
        basis=basis,
        recalled=recalled,
        parameters=parameters,
        indices=Sheet(
            title=verdicts.titled(INDICES, scope.name),
            warnings=[*wrong, *warnings],
            sections=[indices],
        ),
        body=body,
        trials=trials,
        answers=closing.answers_chapter(explanations),
        unchecked=unchecked_chapter(found, omitted, remarks, missing),
    )
    if working:
        summary = verdicts.summary_chapter(found, omitted, warnings, scope.name)
        made = parts.working(summary, verdicts.conclusions_chapter(found, omitted, cautions))
    else:
        conclusion = closing.short_conclusion(judged, omitted, cautions, len(explanations))
        research = editions.research_appendix(whole.values())
        made = (
            parts.submission(conclusion, research, appendices)
            if full
            else parts.summary(closing.findings_chapter(judged), conclusion)
        )
    return [
        s for s in map(on_paper, made) if s.verdicts or s.warnings or s.sections or s.conclusions
    ]


@dataclass(frozen=True, kw_only=True)
class _Parts:
    """What every edition is made from, and each one's order."""

    basis: Sheet
    recalled: Section | None
    parameters: Sheet
    indices: Sheet
    body: Sequence[Sheet]
    trials: Sequence[Sheet]
    answers: Sheet
    unchecked: Sheet

    def working(self, summary: Sheet, conclusions: Sheet) -> list[Sheet]:
        summary = structs.replace(summary, sections=self.indices.sections)
        opening = [_ending_with(self.basis, self.recalled), self.parameters, summary]
        return [*opening, *self.body, *self.trials, self.answers, conclusions, self.unchecked]

    def submission(
        self, conclusion: Sheet, research: Sheet, appendices: Collection[Appendix]
    ) -> list[Sheet]:
        screening = [c for c in self.body if any(v.key == OVER_LIMIT for v in c.verdicts)]
        body = [chapter for chapter in self.body if chapter not in screening]
        tables = editions.tables_appendix([self.basis, self.parameters, *body, *self.trials])
        appended = {Appendix.TABLES: tables, Appendix.RESEARCH: research}
        return [
            *self._opening(),
            self.indices,
            # Its conclusion says it better than a status: to need the review is no fault.
            *(structs.replace(c, verdicts=()) if c.conclusions else c for c in screening),
            *filter(editions.has_results, editions.shortened(body)),
            *self._ending(conclusion),
            *editions.shortened(self.trials),
            *(sheet for kind, sheet in appended.items() if kind in appendices),
        ]

    def summary(self, findings: Sheet, conclusion: Sheet) -> list[Sheet]:
        warnings = [w for chapter in (self.indices, *self.body) for w in chapter.warnings]
        return [
            *map(editions.unheaded, self._opening()),
            structs.replace(self.indices, warnings=warnings),
            findings,
            *self._ending(conclusion),
            *(structs.replace(trial, sections=(), conclusions=()) for trial in self.trials),
        ]

    def _opening(self) -> list[Sheet]:
        parameters, basis = editions.shortened([self.parameters, self.basis])
        return [parameters, _ending_with(basis, self.recalled)]

    def _ending(self, conclusion: Sheet) -> list[Sheet]:
        return [self.answers, editions.unheaded(self.unchecked), conclusion]


def _ending_with(chapter: Sheet, section: Section | None) -> Sheet:
    return structs.replace(chapter, sections=[*chapter.sections, section]) if section else chapter


def _is_early(name: str, sheet: Sheet, facts: Mapping[str, Mapping[str, Any]] | None) -> bool:
    """The first release stored no facts. Nor does a tool today, but it marks its research."""
    if facts is None or facts.get(name) != {}:
        return False
    roles = {section.role for section in sheet.sections}
    proposes = any(verdict.basis is Basis.PROPOSAL for verdict in sheet.verdicts)
    return name in PLACED or (proposes and Role.RESEARCH not in roles)


def _by_the_codes(sheets: Mapping[str, Sheet]) -> dict[str, Sheet]:
    return {n: editions.by_the_codes(s) for n, s in sheets.items() if not editions.is_research(s)}


def _with_omitted(judged: Verdicts, omitted: Mapping[str, Omission]) -> Verdicts:
    return {**judged, **{verdict.key: [verdict] for verdict in verdicts.as_verdicts(omitted)}}


def _other_facts(assessment: Assessment, stored: Mapping[str, Any]) -> list[Words]:
    """Only values count: confirming an assumption changes no result."""
    return [
        FACT_LABELS.get(name, name)
        for name, fact in assessment.facts_data.items()
        if name in stored and stored[name]["value"] != fact["value"]
    ]


def _what_if(sheet: Sheet) -> Sheet:
    """It keeps its own inputs, which are what makes it a trial."""
    says_so = "what-if" in say(sheet.title, "en")
    title = sheet.title if says_so else WHAT_IF_TITLE.format(title=sheet.title)
    return structs.replace(sheet, title=title, warnings=[WHAT_IF, *sheet.warnings])
