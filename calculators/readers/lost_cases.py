"""The load cases that wdisp.out should hold and does not. It has no list and no closing line."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from calculators.engine.model.basis import Direction
from calculators.engine.model.building import StoreyKey
from calculators.engine.model.displacements import DisplacementCase, Load
from calculators.readers.document import Document

_SIGN = re.compile(r"[-+](?= *[XY])|(?<=[XY])[-+]|(?<=[XY] )[-+]")
_ACROSS = {Direction.X: Direction.Y, Direction.Y: Direction.X}
_OTHER_AXIS, _OTHER_SIGN = str.maketrans("XY", "YX"), str.maketrans("+-", "-+")


@dataclass(frozen=True)
class Announced:
    """What wmass.out says was calculated."""

    wind: bool
    cross_wind: bool
    two_way: bool
    oblique_pairs: int


def announced(wmass: Document) -> Announced:
    def says(pattern: str) -> str:
        return value.text if (value := wmass.value(pattern)) else ""

    return Announced(
        wind=bool(says(r"风荷载计算信息 *: *([^不\s])")),
        # YJK's label: SATWE is not known to print these cases. Specified loads have none.
        cross_wind=bool(says("考虑横向风振 *: *(是)")) and not says("使用指定风荷载数据 *: *(是)"),
        two_way=bool(says(r"考虑双向地震(?:扭转效应|作用)? *: *(是)")),
        oblique_pairs=int(says(r"附加地震数 *:[ A-Z=]*([0-9]{1,2})\b") or 0)
        + bool(says("自动计算最不利地震方向的作用 *: *(是)")),
    )


def ends_early(cases: Sequence[DisplacementCase]) -> bool:
    """Prescribed forces come last, and Y after X."""
    loads = {case.load for case in cases}
    if Load.EARTHQUAKE not in loads:
        return Load.VERTICAL not in loads
    return not any(c.load is Load.PRESCRIBED and c.direction is Direction.Y for c in cases)


def lost_cases(
    cases: Sequence[DisplacementCase], run: Announced, keys: tuple[StoreyKey, ...]
) -> list[DisplacementCase]:
    """Each with all its storeys unread, so that what it could have decided cannot pass."""
    numbers, kinds = {case.number for case in cases}, set(map(_kind, cases))
    # Sound files skip numbers too, and versions differ in what they print. So what is merely
    # usual is asked only of a file that has a gap.
    has_gap = ends_early(cases) or len(numbers) < max(numbers)
    known = [c for c in cases if c.direction and c.load is not Load.OTHER]
    wanted = [*known, *(_usual(known, run) if has_gap else ())]
    for case in list(wanted):
        if case.direction and _kind(case, _ACROSS[case.direction]) not in kinds:
            name = case.name.translate(_OTHER_AXIS)
            wanted.append(replace(case, name=name, direction=_ACROSS[case.direction]))
    absent: dict[tuple[object, ...], DisplacementCase] = {}
    for case in wanted:
        if _kind(case) not in kinds:
            absent.setdefault(_kind(case), case)
    lost = []
    for case in (*absent.values(), *_oblique(cases, run.oblique_pairs * has_gap)):
        numbers.add(number := next(n for n in count(case.number) if n not in numbers))
        lost.append(
            replace(
                case,
                number=number,  # a case is numbered next to its fellows
                rows=(),
                unread=keys,
                printed_peak_angle=None,
                printed_peak_displacement_ratio=None,
                printed_peak_drift_ratio=None,
            )
        )
    return lost


def _kind(case: DisplacementCase, direction: Direction | None = None) -> tuple[object, ...]:
    flags = case.eccentric, case.two_way, case.cross_wind, case.unreduced_coupling_beams
    return case.load, direction or case.direction, "-" in _SIGN.findall(case.name), *flags


def _usual(known: list[DisplacementCase], run: Announced) -> Iterator[DisplacementCase]:
    main = [case for case in known if not case.unreduced_coupling_beams]
    eccentric = any(case.eccentric for case in main)
    lacks_cross_wind = run.cross_wind and not any(case.cross_wind for case in main)
    for case in main:
        axis = str(case.direction).upper()
        if _SIGN.search(case.name):
            yield replace(case, name=_SIGN.sub(lambda s: s[0].translate(_OTHER_SIGN), case.name))
        if case.load is Load.EARTHQUAKE and run.two_way and not case.eccentric:
            yield replace(case, name=f"{axis} 双向地震作用", two_way=True)
        if case.load is Load.WIND and case.direction and lacks_cross_wind:
            name, across = f"{case.name} 横风向风振", _ACROSS[case.direction]
            yield replace(case, name=name, direction=across, cross_wind=True)
        if case.load is Load.PRESCRIBED and eccentric:
            for sign in "+-":
                name = f"{axis}{sign} 偶然偏心规定水平力作用"
                yield replace(case, name=name, eccentric=True)
    if run.wind and not any(case.load is Load.WIND for case in main):
        yield DisplacementCase(
            name="X 方向风荷载作用", number=1, load=Load.WIND, direction=Direction.X
        )


def _oblique(cases: Sequence[DisplacementCase], pairs: int) -> Iterator[DisplacementCase]:
    """An oblique earthquake comes with the one at right angles to it."""
    quakes = [c for c in cases if c.load is Load.EARTHQUAKE and not c.unreduced_coupling_beams]
    found = sum(case.direction is None for case in quakes)
    if quakes and (found % 2 or found < 2 * pairs):
        number = max(case.number for case in quakes)
        yield DisplacementCase(
            name="斜交方向地震作用", number=number, load=Load.EARTHQUAKE, direction=None
        )
