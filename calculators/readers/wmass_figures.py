"""The rest of wmass.out: stiffness, plan sizes, capacities, stability and comfort."""

import re
from collections import Counter
from collections.abc import Callable, Hashable

from msgspec import structs

from calculators.engine.model.basis import Direction, Program
from calculators.engine.model.building import StoreyKey
from calculators.engine.model.printed import (
    ByStorey,
    PrintedAcceleration,
    PrintedOverturning,
    PrintedResults,
    PrintedStability,
)
from calculators.readers.columns import Table, damaged_row
from calculators.readers.document import REST_OF_LINE, Parameters
from calculators.readers.secondary import Secondary, column, directed
from calculators.readers.wmass import General
from calculators.readers.wmass_options import Fields, read_options
from calculators.readers.wmass_stability import finer_masses, notice_lower_ratios
from calculators.readers.wmass_transfer import read_transfers
from calculators.readers.wmass_wind import read_wind
from calculators.text import Text

# It looks behind only after the first letter, which is much quicker.
_PAIR = re.compile(r"(E(?<![\w*].)e[xy]|R(?<![\w*].)(?:at[xy][12]|J[XY][13])) *= *([^\s(]*)")
_BLOCK_FIELDS = {
    "eccentricity": "Ee{d}",
    "stiffness_ratio_1": "Rat{d}1",
    "stiffness_ratio_2": "Rat{d}2",
    "shear_stiffness_kn_m": "RJ{D}1",
    "stiffness_kn_m": "RJ{D}3",
}
_LIVE_FACTOR = (
    "活荷重力荷载代表值组合系数",
    "重力荷载代表值的活载组合值系数",
    "重力荷载代表值效应的活荷组合值系数",
)
_OVERTURNING = r"^ *([XY]) *向? *(风|地 *震)(?:荷载)?((?: +[!-~]+){3,}) *$"
_STABILITY = r"([XY])向刚重比 *EJd/GH\*\*2 *= *(\S*)"
_ACCELERATION = r"([XY])向([顺横])风向顶点最大加速度[^=]*= *(\S*)"


def read_figures(source: Secondary, general: General, program: Program) -> PrintedResults:
    parameters = general.parameters
    parts: list[Callable[[], Fields]] = [
        lambda: read_options(source, parameters, program),
        lambda: _masses(source, general, parameters),
        lambda: notice_lower_ratios(source, parameters),
        lambda: _stiffness(source, general),
        lambda: {"transfers": read_transfers(source.document)},
        lambda: _plans(source),
        lambda: _walls(source),
        lambda: _capacities(source),
        lambda: {"overturning": _overturning(source)},
        lambda: {"stability": _stability(source)},
        lambda: {"accelerations": _accelerations(source)},
        lambda: {"wind": read_wind(source, parameters)},
    ]
    fields: Fields = {}
    for part in parts:
        fields |= source.attempt(part) or {}
    return PrintedResults(**fields)


def _masses(source: Secondary, general: General, parameters: Parameters) -> Fields:
    table = source.table("恒载质量", Text("the storey mass table", "楼层质量表"))
    added = column(table, "附加质量")
    total = source.document.value(r"结构的?总质量[^:]*: *(\S+)")
    dead = {k: t + added.get(k, 0) for k, t in column(table, "恒载质量").items()}
    live = source.attempt(lambda: _live_masses(source, table, parameters)) or {}
    share = parameters.get(*_LIVE_FACTOR)
    finer = source.attempt(lambda: finer_masses(source, general, share, dead, live))
    return {
        **(finer or {"dead_mass_t": dead, "live_mass_t": live}),
        "mass_ratio": source.attempt(lambda: column(table, "质量比")) or {},
        "total_mass_t": total.number() if total else None,
    }


def _live_masses(
    source: Secondary, table: Table[StoreyKey] | None, parameters: Parameters
) -> ByStorey:
    """YJK prints them unreduced in a second column of the same name; SATWE only reduced."""
    if table and table.names.count("活载质量") == 2:
        names = list(table.names)
        names[names.index("活载质量")] = ""
        return column(structs.replace(table, names=tuple(names)), "活载质量")
    factor = parameters.get(*_LIVE_FACTOR)
    what = Text("The live load's combination factor", "重力荷载代表值的活载组合值系数")
    if factor is None:
        source.remarks.lacks(source.document, what)
        return {}
    share = factor.positive(what, at_most=1)
    return {key: mass_t / share for key, mass_t in column(table, "活载质量").items()}


def _stiffness(source: Secondary, general: General) -> Fields:
    document = source.document
    values: dict[str, dict[StoreyKey, float]] = {}
    for key, lines in general.blocks.items():
        stop = min(lines.stop, lines.start + 14)  # the last storey's runs to the end of the file
        for line, whole in enumerate(document.between(lines.start, stop), lines.start):
            for name, text in _PAIR.findall(whole):
                if document.is_unfinished(line):
                    raise document.cut_off(REST_OF_LINE)
                values.setdefault(name, {}).setdefault(key, document.number(text, line))
    return {
        field: {
            d: values[name] for d in Direction if (name := pattern.format(d=d, D=d.name)) in values
        }
        for field, pattern in _BLOCK_FIELDS.items()
    }


def _plans(source: Secondary) -> Fields:
    table = source.calculated_table("等效宽", Text("the equivalent plan sizes", "各楼层等效尺寸"))
    return {
        "area_m2": column(table, "面积"),
        "plan_m": directed(table, ("等效宽", "等效高")),
        "least_width_m": column(table, "最小宽"),
    }


def _walls(source: Secondary) -> Fields:
    if source.header("X向墙截?面积") is None:  # only some versions print it
        return {}
    table = source.table("X向墙截?面积", Text("the wall areas", "剪力墙截面面积"))
    return {"wall_area_m2": directed(table, ("X向墙", "Y向墙"))}


def _capacities(source: Secondary) -> Fields:
    table = source.calculated_table(
        "X向承载力", Text("the shear capacity table", "楼层受剪承载力表")
    )
    return {
        "capacity_kn": directed(table, ("X向承载力", "Y向承载力")),
        "capacity_ratio": directed(table, ("Ratio.*X", "Ratio.*Y")),
    }


def _matches(source: Secondary, pattern: str, what: Text) -> list[tuple[int, re.Match[str]]]:
    document = source.document
    found = list(document.matches(pattern))
    if not found:
        source.remarks.lacks(document, what)
    elif not source.header("X向承载力", found[-1][0]) and document.last_line < found[-1][0] + 3:
        raise document.cut_off(what)
    return found


def _expect_pairs(source: Secondary, lines: list[tuple[int, str, Hashable]], what: Text) -> None:
    """Lines, each with its axis and group. A lost one may be the one that governs."""
    x, y = (Counter(group for _, axis, group in lines if axis == d.name) for d in Direction)
    if line := next((n for n, _, group in lines if x[group] != y[group]), None):
        cause = Text(
            "{what}: X and Y are not printed in pairs, so a line is lost.",
            "{what}：X、Y 向未成对输出，有缺行。",
        )
        raise source.document.error(cause.format(what=what), line)


def _overturning(source: Secondary) -> tuple[PrintedOverturning, ...]:
    found, what = [], Text("Overturning", "抗倾覆验算")
    matches = _matches(source, _OVERTURNING, what)
    _expect_pairs(source, [(line, match[1], match[2] == "风") for line, match in matches], what)
    for line, match in matches:
        numbers = [source.document.number(text, line) for text in match[3].split()]
        if len(numbers) != 4:
            raise damaged_row(source.document, line, what, len(numbers), 4)
        resisting, overturning, ratio, percent = numbers
        if resisting > 0 and overturning != 0:
            direction, wind = Direction(match[1].lower()), match[2] == "风"
            found.append(
                PrintedOverturning(
                    direction, wind, resisting, abs(overturning), abs(ratio), percent / 100
                )
            )
    if matches and not found:
        source.remarks.not_calculated(source.document, what)
    return tuple(found)


def _stability(source: Secondary) -> tuple[PrintedStability, ...]:
    document = source.document
    patterns = "整体稳定验算(结果.*)? *$", "^ *(地震|风荷载) *: *$"  # quicker apart than as one
    headings = [line for pattern in patterns for line in document.find_all(pattern)]
    if source.header("X向?刚重比") and not document.find(_STABILITY):
        return ()  # a frame has a ratio for each storey instead, which the check recomputes
    found, what = [], Text("EJd/GH²", "刚重比 EJd/GH²")
    lines: list[tuple[int, str, Hashable]] = []
    for line, match in _matches(source, _STABILITY, what):
        heading = max((n for n in headings if n < line), default=None)
        wind = "风" in document[heading or line]
        lines.append((line, match[1], heading))
        ratio = document.number(match[2], line)
        found.append(PrintedStability(Direction(match[1].lower()), wind, ratio))
    _expect_pairs(source, lines, what)
    return tuple(found)


def _accelerations(source: Secondary) -> tuple[PrintedAcceleration, ...]:
    """A printed zero means that none was calculated."""
    document = source.document
    what = Text("Wind accelerations", "风振加速度")
    found, tower, steel = [], None, False
    lines: list[tuple[int, str, Hashable]] = []
    for line, match in _matches(source, _ACCELERATION, what):
        for text in (document[n] for n in range(max(1, line - 4), line + 1)):
            if named := re.match(r" *(?:塔号 *: *([0-9]+) *$|第 *([0-9]+) *塔)", text):
                tower = int(named[1] or named[2])
            if re.match(" *按.*计算", text):
                steel = "高钢规" in text
        lines.append((line, match[1], (match[2], steel, tower)))
        if m_s2 := abs(document.number(match[3], line)):
            direction = Direction(match[1].lower())
            found.append(PrintedAcceleration(direction, match[2] == "横", steel, tower, m_s2))
    _expect_pairs(source, lines, what)
    return tuple(found)
