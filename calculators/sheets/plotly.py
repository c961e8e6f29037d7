"""A chart as a Plotly figure. Plain dictionaries: importing plotly would only cost time."""

import math
from collections.abc import Sequence
from html import escape
from itertools import chain, count
from typing import Any

from calculators.sheets.model import Axis, Chart, Series
from calculators.sheets.numbers import DRIFT, show
from calculators.text import Language, Words, say

# X is dark and Y light, so that they differ in grey print too.
COLOURS = {
    "x": "#17427c",
    "y": "#e8962e",
    "limit": "#b3261e",
    "failure": "#b3261e",
    "muted": "#9aa3ad",
}
OTHER_COLOURS = ("#00796b", "#7b4fa3", "#6aa9dc", "#8a6d1f", "#d4669b", "#6fae45", "#3b4652")
_OTHERS = len(OTHER_COLOURS)
PALE = "#d9dde2"
_DASHES = {"dashed": "dash", "dotted": "dot"}
_MODES = {"markers": "markers", "line_markers": "lines+markers"}
_SYMBOLS = {"y": "square", "failure": "x-thin"}


def colours(chart: Chart) -> list[str]:
    free = count()
    return [
        COLOURS.get(series.colour)
        or OTHER_COLOURS[(next(free) if series.palette is None else series.palette) % _OTHERS]
        for series in chart.series
    ]


def figure(chart: Chart, language: Language) -> dict[str, Any]:
    pairs = zip(chart.series, colours(chart), strict=True)
    stacked = any(series.style == "bars" for series in chart.series)
    bars = {"barmode": "relative", "bargap": 0.2} if stacked else {}
    x_values = [series.x for series in chart.series] + [_bar_ends(chart)]
    limits = [series for series in chart.series if series.colour == "limit"]
    return {
        "data": [_trace(chart, series, colour, language) for series, colour in pairs],
        "layout": {
            "xaxis": _axis(chart.x_axis, x_values, language) | _room([s.x for s in limits]),
            "yaxis": _axis(chart.y_axis, [s.y for s in chart.series], language)
            | _room([s.y for s in limits]),
            "margin": {"l": 52, "r": 14, "t": 8, "b": 42},
            "font": {"size": 11, "color": "#1f2933"},
            "showlegend": True,
            "legend": {
                "orientation": "h",
                "x": 0,
                "y": 1.01,
                "yanchor": "bottom",
                "traceorder": "normal",
            },
            "hovermode": "closest",
            **bars,
        },
    }


def _room(limits: Sequence[Sequence[float | None]]) -> dict[str, Any]:
    """Keeps a limit off the frame, which would hide half of it; not along the line's length."""
    rows = ([value for value in _points(row) if value is not None] for row in limits)
    levels = [max(row) for row in rows if row and len(set(row)) <= max(1, len(row) // 4)]
    return {"autorangeoptions": {"include": 1.04 * max(levels)}} if levels else {}


def _bar_ends(chart: Chart) -> list[float]:
    ends: dict[float | None, float] = {}
    for series in chart.series:
        if series.style == "bars":
            for length, place in zip(_points(series.x), series.y, strict=True):
                ends[place] = ends.get(place, 0.0) + max(length or 0.0, 0.0)
    return list(ends.values())


def _label(words: Words, language: Language) -> str:
    """Plotly reads tags in labels, and users' text must stay text."""
    return escape(say(words, language), quote=False)


def _trace(chart: Chart, series: Series, colour: str, language: Language) -> dict[str, Any]:
    name = _label(series.name, language)
    trace: dict[str, Any] = {
        "type": "scatter",
        "name": name,
        "showlegend": bool(name),
        "x": _points(series.x),
        "y": _points(series.y),
        "mode": _MODES.get(series.style, "lines"),
        "line": {"color": colour, "width": 1.7, "dash": _DASHES.get(series.style, "solid")},
        "marker": {
            "color": colour,
            "size": 4 if series.style == "line_markers" else 7,
            "symbol": _SYMBOLS.get(series.colour, "circle"),
            "line": {"color": colour, "width": 1.4 if series.colour == "failure" else 0},
        },
        "hovertemplate": f"{_hover('x', chart.x_axis)}, {_hover('y', chart.y_axis)}",
    }
    for axis, values in ((chart.x_axis, series.x), (chart.y_axis, series.y)):
        if axis.format == DRIFT:
            trace["customdata"] = [show(value, DRIFT) for value in values]
    if series.style == "bars":
        del trace["mode"], trace["line"]
        # Muted bars are pale, so that either direction's colour stands out in grey print.
        fill = PALE if series.colour == "muted" else colour
        trace |= {"type": "bar", "orientation": "h", "marker": {"color": fill}}
    elif series.labels:
        trace["mode"] += "+text"
        trace["text"] = [_label(label, language) for label in series.labels]
        # X and Y often lie close together: their labels go to opposite sides.
        trace["textposition"] = "bottom left" if series.colour == "y" else "top right"
        trace["cliponaxis"] = False
    return trace


def _points(values: Sequence[float | None]) -> list[float | None]:
    return [None if v is None or not math.isfinite(v) else float(f"{v:.6g}") for v in values]


def _hover(name: str, axis: Axis) -> str:
    if axis.format == DRIFT:
        return "%{customdata}"
    return f"%{{{name}:{'.5~g' if axis.format == 'g' else axis.format}}}"


def _axis(
    axis: Axis, values: Sequence[Sequence[float | None]], language: Language
) -> dict[str, Any]:
    layout: dict[str, Any] = {
        "title": {"text": _label(axis.title, language), "standoff": 6, "font": {"size": 11}},
        "rangemode": "tozero" if axis.from_zero else "normal",
        "type": "log" if axis.log else "linear",
        "gridcolor": "#e6e9ed",
        "zerolinecolor": "#c3c9d0",
        "linecolor": "#7b8794",
        "showline": True,
        "mirror": True,
        "ticks": "outside",
        "ticklen": 3,
        "automargin": True,
        "exponentformat": "none",
    }
    sizes = filter(math.isfinite, map(abs, filter(None, chain(*values))))
    largest = _points([max(sizes, default=0)])[0] or 0
    if axis.format == DRIFT and largest > 0:
        ticks = drift_ticks(largest)
        layout |= {"tickvals": ticks, "ticktext": [show(tick, DRIFT) for tick in ticks]}
    elif axis.format == "d":
        layout |= {"tickformat": "d"} | ({"dtick": 1} if largest <= 8 else {})
    elif axis.format.endswith("%"):
        layout["tickformat"] = ".2~%"
    elif largest >= 1000:
        layout["tickformat"] = "~f"
    return layout


def drift_ticks(largest: float) -> list[float]:
    """Evenly spaced angles whose denominators are round: 1/2400, 1/1200, 1/800, 1/600."""
    scale = 10 ** math.floor(math.log10(4 / largest / 1.2))
    denominator = max(m * scale for m in (1.2, 2.4, 3.6, 6) if m * scale <= 4.0001 / largest)
    return [step / denominator for step in range(10)]
