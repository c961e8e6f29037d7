"""Charts that several checks draw: a value up the storeys, and the design spectrum."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from operator import itemgetter
from typing import Literal

import numpy as np

from calculators.checks.blocks import terms
from calculators.engine.earthquake.spectrum import LAST_PERIOD_S, PLATEAU_START_S, Spectrum
from calculators.engine.model.basis import Direction
from calculators.engine.model.building import Building, StoreyKey
from calculators.sheets.model import Axis, Chart, Series
from calculators.text import Text, Words

Colour = Literal["x", "y", "limit", "failure", "muted", "other"]
Style = Literal["line", "dashed", "dotted", "markers", "line_markers"]

COLOUR: dict[Direction, Colour] = {Direction.X: "x", Direction.Y: "y"}


def profile(
    name: Words, values: Mapping[StoreyKey, float | None], colour: Colour, style: Style = "line"
) -> Series:
    """One value up the storeys, with a separate stroke for each tower."""
    keys, numbers, gaps = _strokes(tuple(values))
    x: list[float | None] = list(map(values.__getitem__, keys))
    y: list[float | None] = list(numbers)
    for gap in gaps:
        x.insert(gap, None)
        y.insert(gap, None)
    labels: list[Words] = []
    if style == "line" and keys and keys[0][1] != keys[-1][1]:
        labels = _tower_labels(x, keys, y, colour == "y")
    return Series(name, x, y, colour, style, labels)


@lru_cache(maxsize=32)  # a building's many profiles have a few sets of storeys
def _strokes(given: tuple[StoreyKey, ...]) -> tuple[list[StoreyKey], list[int], list[int]]:
    """The storeys in the order of drawing, their numbers, and where the pen lifts, last first."""
    keys = sorted(given, key=itemgetter(1, 0))
    pairs = enumerate(pairwise(keys), 1)
    gaps = [place for place, (low, (number, tower)) in pairs if low != (number - 1, tower)]
    return keys, [number for number, _ in keys], gaps[::-1]


def _tower_labels(
    x: Sequence[float | None], keys: Sequence[StoreyKey], y: Sequence[float | None], lower: bool
) -> list[Words]:
    """Each tower's number, part of the way up its stroke and clear of its neighbours'.

    Y's labels go `lower` than X's, since the two directions often share a chart.
    """
    points = [index for index, number in enumerate(y) if number is not None]
    strokes: dict[int, list[int]] = {}
    for index, (_, tower) in zip(points, keys, strict=True):
        if x[index] is not None:
            strokes.setdefault(tower, []).append(index)
    labels: list[Words] = [""] * len(x)
    for order, (tower, stroke) in enumerate(strokes.items(), start=1):
        index = stroke[len(stroke) * (2 * order - lower) // (2 * len(strokes) + 2)]
        labels[index] = Text(f"T{tower}", f"{tower} 塔")
    return labels


def profile_chart(title: Words, axis: Axis, series: Sequence[Series]) -> Chart:
    """Storeys on the vertical axis. A series with no value is left out."""
    drawn = [each for each in series if any(value is not None for value in each.x)]
    return Chart(title, axis, Axis(terms.STOREY, "d"), drawn)


def spectrum_chart(spectrum: Spectrum, building: Building) -> Chart:
    """The spectrum, with each direction's period before and after period reduction."""
    periods = {d: period_s for d in Direction if (period_s := building.period_s(d))}
    corners = [PLATEAU_START_S, spectrum.tg_s, min(5 * spectrum.tg_s, LAST_PERIOD_S)]
    grid = np.union1d(np.linspace(0, LAST_PERIOD_S, 121), corners)
    series = [Series("α(T)", grid.tolist(), spectrum.alpha(grid).tolist(), "muted")]
    longest_s = max(periods.values(), default=0.0)
    if longest_s > LAST_PERIOD_S:
        tail = [LAST_PERIOD_S, longest_s]
        name = Text("Beyond 6 s (assumed)", "6 s 以后（假定）")
        series.append(Series(name, tail, spectrum.alpha(tail).tolist(), "muted", "dotted"))
    reduction = building.site.period_reduction or 1.0
    for direction, period_s in periods.items():
        label = f"T{direction} = {period_s:.2f} s"
        points = [period_s]
        if reduction != 1:
            label += f", ψT{direction} = {reduction * period_s:.2f} s"
            points.append(reduction * period_s)
        alphas = spectrum.alpha(points).tolist()
        series.append(Series(label, points, alphas, COLOUR[direction], "markers"))
    return Chart(
        Text("Design spectrum and the building's periods", "设计反应谱与结构周期"),
        Axis(Text("Period T (s)", "周期 T（s）")),
        Axis(Text("Seismic influence coefficient α", "地震影响系数 α"), ".2f"),
        series,
    )
