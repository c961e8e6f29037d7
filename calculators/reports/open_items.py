"""What must be settled before the designer signs, and what has outdated a draft.

A draft never changes, and its signers vouch for what it prints. So an answer or a fault that came
after it was made is not taken in: it calls for a new draft.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from calculators.checks.blocks.inputs import FACT_LABELS
from calculators.checks.report.findings import stated_figure
from calculators.code_values import VALUES, uses_of
from calculators.code_values.listing import Standing
from calculators.engine.model.status import Status
from calculators.projects import buildings
from calculators.projects.findings import Finding, Findings
from calculators.projects.models import Revision, Run, ValueReview
from calculators.reports import drafting
from calculators.reports.models import DESIGN, Draft
from calculators.sheets.model import Basis
from calculators.sheets.summary import distinct
from calculators.text import Text, Words, join

ASSUMED = Text("Still assumed: {what}.", "尚未确认的假定：{what}。")
UNANSWERED = Text("Failures without an answer: {what}.", "尚无设计说明的不满足项：{what}。")
LATER_ANSWERS = Text(
    "This draft lacks the answers given since it was made: {what}.",
    "以下设计说明在本草稿生成后填写或修改，未包含在内：{what}。",
)
LATER_REVIEWS = Text(
    "Since this draft was made, these code values were marked as wrong or lost their "
    "confirmation: {what}.",
    "本草稿生成后，以下规范取值被标记为有误或撤销了确认：{what}。",
)


@dataclass(frozen=True)
class OpenItems:
    assumed: Sequence[Words] = ()
    unanswered: Sequence[Finding] = ()
    outdated: Sequence[Text] = ()  # why only a new draft can be signed

    def __bool__(self) -> bool:
        return bool(self.assumed or self.unanswered or self.outdated)

    @property
    def failures(self) -> list[tuple[Finding, str]]:
        return [(finding, stated_figure(finding.verdict)) for finding in self.unanswered]

    @property
    def said(self) -> list[Text]:
        titles = [finding.verdict.title for finding in self.unanswered]
        named = ((ASSUMED, self.assumed), (UNANSWERED, titles))
        return [*(line.format(what=join(what)) for line, what in named if what), *self.outdated]


def before_drafting(revision: Revision) -> OpenItems:
    return OpenItems(_assumed(revision), [f for f in _failures(revision, []) if not f.answer])


def before_signing(draft: Draft, role: str) -> OpenItems:
    """Once the designer has signed, only a fault in a code value stops the others."""
    runs = drafting.runs_of(draft)
    outdated = _later_reviews(draft, runs)
    if role != DESIGN:
        return OpenItems(outdated=outdated)
    failures = _failures(draft.revision, runs)
    later = [
        f.verdict.title for f in failures if f.answer and f.answer.created_at > draft.created_at
    ]
    if later:
        outdated.append(LATER_ANSWERS.format(what=join(later)))
    return OpenItems(_assumed(draft.revision), [f for f in failures if not f.answer], outdated)


def _assumed(revision: Revision) -> list[Words]:
    questions = buildings.load(revision).assessment.questions
    return [FACT_LABELS.get(name, name) for name in questions]


def _failures(revision: Revision, runs: Sequence[Run]) -> list[Finding]:
    """Of these runs and of the checks that they leave out, which the report lists too."""
    verdicts = {name: each.verdicts for name, each in drafting.omissions(revision, runs).items()}
    verdicts |= {run.check_name: run.read_verdicts() for run in runs if not run.what_if}
    failing = [
        (name, verdict)
        for name, each in verdicts.items()
        for verdict in each
        if verdict.status is Status.FAIL and verdict.basis is Basis.CODE
    ]
    once, findings = {id(v) for v in distinct(v for _, v in failing)}, Findings.of(revision)
    return [found for name, v in failing if id(v) in once and (found := findings.about(name, v))]


def _later_reviews(draft: Draft, runs: Sequence[Run]) -> list[Text]:
    since = ValueReview.objects.filter(created_at__gt=draft.created_at).order_by("pk")
    latest = {(review.key, review.digest): review.standing for review in since}
    doubted = {identity for identity, standing in latest.items() if standing != Standing.CONFIRMED}
    used = (use for run in runs if doubted for use in uses_of(run.check_name, run.read_sheet()))
    subjects = dict.fromkeys(VALUES[u.key].subject for u in used if (u.key, u.digest) in doubted)
    return [LATER_REVIEWS.format(what=join(subjects))] if subjects else []
