"""What stands on what. Result files give only a storey and a tower number to each row, and the
programs number the towers afresh on every storey, so the layout has to be inferred.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise

import numpy as np

from calculators.engine.model.building import Array, Storey

# A storey's distance to its support, over its distance to another candidate.
CLEARLY_NEARER = 0.4
DIRECTLY_ABOVE = 0.05


@dataclass(frozen=True)
class Layout:
    """Rows are in the building's order, so a support always comes before what it carries."""

    supports: tuple[int | None, ...]  # the row that each row stands on; None on the foundation
    by_number: bool = False  # a tower ended, and only tower numbers told which

    def carried(self, values: Array) -> Array:
        """Each row's value plus those of all it carries. Rows run along the last axis."""
        totals = np.array(values, dtype=float)
        if self.supports == _stacked(len(self.supports)):
            top_first = totals[..., ::-1]
            np.add.accumulate(top_first, axis=-1, out=top_first)
            return totals
        for row in reversed(range(len(self.supports))):
            if (support := self.supports[row]) is not None:
                totals[..., support] += totals[..., row]
        return totals


@dataclass(frozen=True)
class Unclear:
    """Linked towers (连体), or another layout where a storey has no single, certain support."""

    storey: int


@lru_cache(maxsize=16)
def _stacked(count: int) -> tuple[int | None, ...]:
    """The supports of a single tower."""
    return (None, *range(count))[:count]


def find_layout(storeys: Sequence[Storey]) -> Layout | Unclear:
    if len({storey.number for storey in storeys}) == len(storeys):
        return Layout(_stacked(len(storeys)))
    levels = [list(level) for _, level in groupby(storeys, key=lambda storey: storey.number)]
    rows = {storey.key: row for row, storey in enumerate(storeys)}
    supports: list[int | None] = [None] * len(storeys)
    roofs: list[Storey] = []
    by_number = False
    for lower, upper in pairwise(levels):
        located = _located(lower) and _located(upper)
        found = [_support(storey, lower, located) for storey in upper]
        below = [support for support in found if support is not None]
        if len(below) < len(upper):
            return Unclear(upper[0].number)
        ended = [storey for storey in lower if storey not in below]
        splits = len({support.key for support in below}) < len(upper)
        for storey, support in zip(upper, below, strict=True):
            if any(_may_span(storey, support, roof, located) for roof in ended):
                return Unclear(storey.number)
            # Towers that part again above a lost one were probably joined, not ended.
            if splits and not all(_nearer(storey, support, roof) for roof in roofs):
                return Unclear(storey.number)
            supports[rows[storey.key]] = rows[support.key]
        roofs += ended
        by_number |= bool(ended) and not located
    return Layout(tuple(supports), by_number)


def whole_storeys(storeys: Sequence[Storey]) -> tuple[Storey, ...]:
    """All towers of each storey as one row, their masses and shears added."""
    levels = [list(level) for _, level in groupby(storeys, key=lambda storey: storey.number)]
    return tuple(
        Storey(
            number=level[0].number,
            height_m=max(storey.height_m for storey in level),
            mass_t=sum(storey.mass_t for storey in level),
            shear_x_kn=_total([storey.shear_x_kn for storey in level]),
            shear_y_kn=_total([storey.shear_y_kn for storey in level]),
            weak=any(storey.weak for storey in level),
        )
        for level in levels
    )


def _total(values: Sequence[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return sum(known) if len(known) == len(values) else None


def _centre(storey: Storey) -> tuple[float, float] | None:
    x_m, y_m = storey.centre_x_m, storey.centre_y_m
    return None if x_m is None or y_m is None else (x_m, y_m)


def _located(level: Sequence[Storey]) -> bool:
    centres = {_centre(storey) for storey in level}
    return None not in centres and len(centres) == len(level)


def _distance_m(one: Storey, other: Storey) -> float:
    """NaN where a centre is unknown, so that no test of nearness succeeds."""
    start, end = _centre(one), _centre(other)
    return math.dist(start, end) if start and end else math.nan


def _nearer(storey: Storey, support: Storey, rival: Storey, share: float = CLEARLY_NEARER) -> bool:
    return _distance_m(storey, support) < share * _distance_m(storey, rival)


def _support(storey: Storey, lower: Sequence[Storey], located: bool) -> Storey | None:
    if len(lower) == 1:
        return lower[0]
    if not located:
        return next((below for below in lower if below.tower == storey.tower), None)
    nearest, rival, *_ = sorted(lower, key=lambda below: _distance_m(storey, below))
    return nearest if _nearer(storey, nearest, rival) else None


def _may_span(storey: Storey, support: Storey, roof: Storey, located: bool) -> bool:
    """Whether a storey is heavy enough to cover also the neighbour that seems to end below it."""
    if located and _nearer(storey, support, roof, DIRECTLY_ABOVE):
        return False
    return storey.mass_t > support.mass_t + 0.5 * roof.mass_t
