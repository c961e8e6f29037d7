"""The torsional displacement ratio."""

from dataclasses import replace

from calculators.checks.blocks import terms
from calculators.checks.blocks.edit_notes import unread_cases
from calculators.checks.blocks.profiles import profile_chart
from calculators.checks.blocks.rooftop import rooftop_verdicts
from calculators.checks.blocks.terms import jgj3
from calculators.checks.indices import words
from calculators.engine.assessment import Assessment
from calculators.engine.codes.jgj3.regularity import REGULAR_TORSION_RATIO, torsion_ratio_limit
from calculators.engine.indices.torsion import Ratio, Torsion, TorsionRow
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import StoreyKey
from calculators.engine.model.status import Status
from calculators.sheets.model import (
    AnyBlock,
    Axis,
    Cell,
    Column,
    Mark,
    Origin,
    Paragraph,
    Section,
    Step,
    Table,
    Value,
    Verdict,
)
from calculators.sheets.part import SheetPart
from calculators.text import Text

NAME = Text("Torsional displacement ratio", "扭转位移比")
TITLE = Text("Torsional displacement ratio, {a}", "{a} 向扭转位移比")
RULE = Text(
    "Under the prescribed horizontal forces with ±5% accidental eccentricity, a storey's largest "
    "displacement and drift should not exceed 1.2 times the mean. They shall not exceed 1.5 times, "
    "or 1.4 above class A height and in complex buildings. "
    "Where that storey's drift under wind and "
    "earthquake is within 40% of its limit, 1.6 is allowed. Each storey above ground shows its "
    "worst case.",
    "在考虑 ±5% 偶然偏心的规定水平力作用下，"
    "楼层最大水平位移和层间位移不宜大于平均值的 1.2 倍，不应大于 "
    "1.5 倍；超过 A 级高度及复杂高层建筑不应大于 1.4 倍。"
    "该层在风和地震作用下的层间位移角不大于限值的 "
    "40% 时，可放松至 1.6。各层均取最不利工况。",
)
FROM_FILE = Text(
    "The verdict takes the program's ratios, since the file rounds displacements to 0.01 mm.",
    "文件中的位移仅保留至 0.01 mm，故按程序输出的比值判定，复算值供核对。",
)
MODELLED = Text(
    "The forces are the differences of the storey model's combined shears. The edges lie half the "
    "plan's width to either side of the centre of mass.",
    "规定水平力取层模型振型组合后的楼层剪力之差；两端点取质心两侧各半个平面宽度处。",
)
DIFFERS = Text(
    "Marked program figures differ by more than that rounding: the printed largest and mean do "
    "not give them. Programs print 1.00 where the movement is very small.",
    "标出的程序值与复算之差超出舍入误差，不能由输出的最大值和平均值得到；位移很小时程序输出 1.00。",
).asking("Check those storeys.", "请核对这些楼层。")
SUPPLY = Text(
    "Both cases of prescribed forces with accidental eccentricity are needed at every storey. "
    "Import wdisp.out from a run with 偶然偏心, or enter torsional stiffness and plan lengths.",
    "需要各层正、负偶然偏心规定水平力工况的位移。"
    "请导入考虑偶然偏心的 wdisp.out，或填写扭转刚度和平面尺寸。",
    paper=Text(
        "The cases of prescribed forces with accidental eccentricity are incomplete.",
        "缺少各层正、负偶然偏心规定水平力工况的位移。",
    ),
)
CUT_OFF = Text(
    "The run included accidental eccentricity, but wdisp.out lacks its cases of prescribed "
    "forces, which come last: the file is cut off or incomplete.",
    "计算已考虑偶然偏心，但 wdisp.out 缺少位于文件末尾的偶然偏心规定水平力工况："
    "文件被截断或不完整。",
).asking("Copy it again.", "请重新复制该文件。")
FLEXIBLE = Text(
    "The displacement ratios are not from forced rigid floors, which the clause assumes.",
    "位移比并非强制刚性楼板假定下的结果，与规范的计算假定不符。",
).asking("Rerun with that assumption, and check them again.", "请按该假定重新计算后复核。")
WITHIN = Text(
    "Above 1.2 but within the limit of {limit:g}: allow for torsion under two-way earthquake.",
    "大于 1.2、不大于 {limit:g}，属扭转不规则，应计入双向地震作用下的扭转影响。",
)
RELAXED = Text(
    "That storey's drift is {share:.0%} of its limit, which is why {limit:g} is allowed.",
    "该层层间位移角仅为限值的 {share:.0%}，故上限取 {limit:g}。",
)
CURE = Text(
    "Bring the centres of mass and stiffness together, and stiffen the flexible edge.",
    "减小质心与刚心的偏心，加强位移较大一侧的抗侧力构件。",
)
ON_LIMIT = Text(
    "The file rounds this ratio to the limit itself; confirm the third decimal in the program.",
    "文件中的比值舍入后恰为限值，应在程序中核对第三位小数。",
)
KINDS = (Text("displacement", "位移比"), Text("drift", "层间位移比"))
HALF_STEP_M = 5e-6  # of a printed displacement


def part(assessment: Assessment) -> SheetPart:
    found = {d: assessment.measures.torsion[d] for d in Direction}
    main = {d: _only(each, rooftop=False) for d, each in found.items()}
    verdicts = [_verdict(assessment, d, main[d]) for d in Direction]
    rooftops = [_verdict(assessment, d, _only(found[d], rooftop=True)) for d in Direction]
    shown = {d: each for d, each in found.items() if each.rows}
    lacking = (_lacking(assessment, each) for each in found.values() if not each.complete)
    blocks: list[AnyBlock] = [Paragraph(why, "note") for why in dict.fromkeys(lacking)]
    if shown:
        source = FROM_FILE if assessment.building.analysis else MODELLED
        blocks.append(Paragraph(words.sentences(RULE, source)))
        blocks += [
            _step(assessment, d, row)
            for d, each in main.items()
            if (row := _worst(assessment, each))
        ]
        series = [
            words.compared(d, {r.key: r.value for r in each.rows}, NAME)
            for d, each in shown.items()
        ]
        series.append(words.limit_line(assessment, REGULAR_TORSION_RATIO))
        axis = Axis(Text("Largest over mean", "最大值/平均值"), ".2f", from_zero=False)
        blocks.append(profile_chart(NAME, axis, series))
        blocks += [_table(assessment, d, each) for d, each in shown.items()]
    data = {}
    for direction, verdict in zip(Direction, verdicts, strict=True):
        values = {r.key: r.value for r in shown[direction].rows} if direction in shown else {}
        storeys = {s.key: {"torsion_ratio": values.get(s.key)} for s in assessment.building.storeys}
        data[direction.value] = {"torsion_ratio": verdict.value, "storeys": storeys}
    return SheetPart(
        sections=[Section(NAME, blocks, "torsion")],
        # Small floors twist more as a rule: only a ratio beyond what shall hold is worth saying.
        verdicts=[*verdicts, *rooftop_verdicts(*(v for v in rooftops if v.status is Status.FAIL))],
        warnings=[FLEXIBLE] if any(each.rigid_floors is False for each in shown.values()) else [],
        data=data,
    )


def _only(torsion: Torsion, *, rooftop: bool) -> Torsion:
    return replace(torsion, rows=[row for row in torsion.rows if row.rooftop is rooftop])


def _worst(assessment: Assessment, torsion: Torsion) -> TorsionRow | None:
    strict = assessment.classification.strict
    # A storey whose limit is unknown may yet fail, so it comes before one that is advisory.
    order = (Status.FAIL, Status.NOT_CHECKED, Status.ADVISORY, Status.PASS)
    return min(torsion.rows, key=lambda r: (order.index(r.status(strict)), -r.value), default=None)


def _verdict(assessment: Assessment, direction: Direction, torsion: Torsion) -> Verdict:
    worst = _worst(assessment, torsion)
    status = worst.status(assessment.classification.strict) if worst else Status.NOT_CHECKED
    # With the class unknown, a failure is beyond the lenient limit and the rest within the strict.
    strict = (
        status is not Status.FAIL
        if assessment.classification.strict is None
        else assessment.classification.strict
    )
    shall = worst.limit(strict) if worst else None
    notes = {Status.FAIL: CURE, Status.NOT_CHECKED: words.NO_CLASS}
    note = WITHIN.format(limit=shall) if status is Status.ADVISORY else notes.get(status, "")
    if (
        worst
        and status is Status.ADVISORY
        and shall != torsion_ratio_limit(strict=strict, small_drift=False)
    ):
        note = words.sentences(note, RELAXED.format(share=worst.drift_share, limit=shall))
    if worst and assessment.building.analysis and worst.value in (REGULAR_TORSION_RATIO, shall):
        note = words.sentences(note, ON_LIMIT)
    verdict = Verdict(
        key=f"torsion_ratio_{direction}",
        title=TITLE.format(a=direction.name),
        status=status,
        value=worst.value if worst else None,
        limit=shall if status is Status.FAIL else REGULAR_TORSION_RATIO,
        format=".2f",
        clause=jgj3("3.4.5"),
        place=words.place(assessment, worst.key) if worst else "",
        note=note,
        origin=Origin.FILE if assessment.building.analysis else Origin.RECOMPUTED,
    )
    if torsion.complete or status is Status.FAIL:
        return verdict
    return words.unchecked(verdict, _lacking(assessment, torsion))


def _lacking(assessment: Assessment, torsion: Torsion) -> Text:
    if words.outdated(assessment):
        return words.STALE
    if torsion.unread:
        return unread_cases(torsion.unread)
    return CUT_OFF if torsion.cut_off else SUPPLY


def _step(assessment: Assessment, direction: Direction, row: TorsionRow) -> Step:
    by_drift = row.drift.value > row.displacement.value
    ratio, symbol = (row.drift, r"\Delta u") if by_drift else (row.displacement, "u")
    label = Text("{d}, {kind} at {p} ({case})", "{d}{kind}（{p}，{case}）").format(
        d=terms.DIRECTION[direction],
        kind=KINDS[by_drift],
        p=words.place(assessment, row.key),
        case=ratio.case,
    )
    return Step(
        label=label,
        formula=rf"{symbol}_{{max}} / {symbol}_{{m}}",
        substitution=f"{1000 * ratio.largest_m:.3f} / {1000 * ratio.mean_m:.3f}",
        value=ratio.recomputed,
        clause=jgj3("3.4.5"),
    )


def _differs(ratio: Ratio) -> bool:
    if ratio.recomputed is None:
        return False
    rounding = words.PRINTED_STEP + HALF_STEP_M * (1 + ratio.value) / abs(ratio.mean_m)
    return abs(ratio.recomputed - ratio.value) > rounding


def _table(assessment: Assessment, direction: Direction, torsion: Torsion) -> Table:
    imported = assessment.building.analysis is not None
    columns = words.key_columns(assessment)
    for symbol, name in (("u", Text("Ratio", "位移比")), ("Δu", Text("Ratio", "层间位移比"))):
        digits = ".2f" if imported else ".3f"
        columns += [Column(f"{symbol} max", digits, "mm"), Column(f"{symbol} m", digits, "mm")]
        columns += [Column(name, ".3f"), *([Column(words.PROGRAM, ".2f")] if imported else [])]
    columns += [Column("θ/[θ]", ".0%"), Column(Text("Shall hold", "上限"), ".1f")]
    cells: dict[StoreyKey, list[Value | Cell]] = {}
    strict = assessment.classification.strict is not False
    off = False
    for row in torsion.rows:
        line = cells[row.key] = []
        for ratio in (row.displacement, row.drift):
            over, differs = ratio.value > REGULAR_TORSION_RATIO, _differs(ratio)
            off |= differs
            line += [1000 * ratio.largest_m, 1000 * ratio.mean_m]
            line.append(words.marked(ratio.recomputed, Mark.FAILS, over))
            line += [words.marked(ratio.value, Mark.DIFFERS, differs)] if imported else []
        line += [row.drift_share, row.limit(strict)]
    title = TITLE.format(a=direction.name)
    return Table(title, columns, words.table_rows(assessment, cells), DIFFERS if off else "")
