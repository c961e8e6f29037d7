"""A what-if beside the building as it stands."""

from collections.abc import Callable, Sequence

from calculators.checks.blocks import edit_notes, terms
from calculators.engine.assessment import Assessment
from calculators.engine.model.basis import Direction
from calculators.engine.shear_ratio.check import ShearCheck
from calculators.sheets import labels
from calculators.sheets.model import Cell, Column, Row, Table, Value
from calculators.text import SEMICOLON, Text, join

TITLE = Text("Shear-weight ratio (what-if)", "剪重比（试算）")
BEFORE = Text("As it stands", "原方案")
AFTER = Text("What-if", "试算")
WARNING = Text(
    "This is a what-if, not the building's verdict: {changes}. To adopt it, change the model and "
    "rerun the analysis.",
    "本项计算为试算，不作为本工程的校核结论：{changes}。如予采用，应修改模型后重新计算。",
)
CANNOT_FOLLOW = Text(
    "Entered shears cannot follow another Tg or period reduction.",
    "输入的楼层剪力无法随 Tg 或周期折减系数重算。",
).asking(
    "Import the result files with wzq.out, or enter storey stiffnesses.",
    "请导入含 wzq.out 的结果文件或输入楼层刚度。",
)
OTHER_SOURCE = Text(
    "The what-if's shears come from the storey model, and the building's do not. Part of the "
    "difference between them is the model's.",
    "试算剪力由层模型算得，与原方案剪力的来源不同，两者之差含有模型差异。",
)

_FIGURES: Sequence[tuple[Text, Callable[[ShearCheck], Value], str]] = (
    (Text("Base shear (kN)", "底部剪力（kN）"), lambda c: c.base.shear_kn, ".1f"),
    (Text("Base V/G", "底部剪重比"), lambda c: c.base.ratio, ".3%"),
    (Text("Limit λ", "限值 λ"), lambda c: c.base.limit, ".3%"),
    (Text("Storeys that fall short", "不满足的楼层数"), lambda c: len(c.failing), "d"),
    (Text("Largest factor", "最大调整系数"), lambda c: max(a.factor for a in c.adjusted), ".3f"),
)


def warning(before: Assessment, after: Assessment) -> Text:
    changes = edit_notes.parameter_changes(before.adjustments.building, after.adjustments.building)
    return WARNING.format(changes=join(changes, SEMICOLON))


def comparison_table(before: Assessment, after: Assessment) -> Table:
    columns, checks = [Column("")], []
    for direction in Direction:
        for name, assessment in ((BEFORE, before), (AFTER, after)):
            check = assessment.adjustments.shear[direction]
            heading = Text("{d}: {name}", "{d}{name}")
            columns.append(Column(heading.format(d=terms.DIRECTION[check.direction], name=name)))
            checks.append(check)
    rows: list[Row] = [
        [label, *(None if c.missing else Cell(read(c), format=digits) for c in checks)]
        for label, read, digits in _FIGURES
    ]
    statuses = (each.adjustments.shear_status(d) for d in Direction for each in (before, after))
    rows.append([Text("Result", "结果"), *(labels.STATUS[status] for status in statuses)])
    return Table(Text("The building and the what-if", "原方案与试算对比"), columns, rows)
