"""Plots of a clause against one of its inputs, alone and beside other codes' clauses."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from codecheck.calc import Result
from codecheck.calc.chart import Chart, Series
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Index, Mask, in_groups, numbers
from codecheck.calc.info import ClauseInfo
from codecheck.calc.working import FAIL
from codecheck.units import NUMBER, Array, CodecheckError, Kind, Measure, UnitSystem

from .canvas import Figure
from .plots import chart_figure
from .rows import Row
from .sweeps import sides_chart

_POINTS = 41
_OTHERS_IN_A_CHART = 4  # with the clause itself and the limit, that takes all of a chart's colours


class Plotted(NamedTuple):
    """A clause, and the call that works it with one argument changed."""

    info: ClauseInfo
    work: Callable[..., Result]


class Plots(NamedTuple):
    """The figures, and what the clauses warn of or refuse somewhere along them, each with its codes."""

    figures: list[Figure]
    warnings: list[tuple[str, str]]


class _Curve:
    """One clause at each of the `values` of the input `name`. What it does not give is NaN."""

    def __init__(self, plotted: Plotted, name: str, values: Array, dim: int, system: UnitSystem) -> None:
        self.code = plotted.info.code_title
        self.dim: int | None = None
        self.lines = {side: np.full(len(values), np.nan) for side in ("capacity", "demand", "ratio")}
        self.fails: Mask = np.zeros(len(values), bool)
        self.warnings: list[str] = []
        self.refusal = ""

        def work(rows: Index) -> Result:
            return plotted.work(**{name: Input(numbers(values[rows]), dim)})

        for rows, found in in_groups(np.arange(len(values)), work):
            if isinstance(found, CodecheckError):
                self.refusal = self.refusal or str(found)
            else:
                self._add(rows, Row(found, system))

    def _add(self, rows: Index, row: Row) -> None:
        result, working = row.result, row.result.working
        for side, symbol in (("capacity", working.capacity), ("demand", working.demand)):
            if symbol is not None:
                self.lines[side][rows], self.dim = symbol.value, symbol.dim
        self.lines["ratio"][rows] = result.utilisation  # NumPy stores None as NaN
        self.fails[rows] = working.rank() == FAIL
        self.warnings += row.warnings
        if row.evidence == "unconfirmed":
            self.code = f"{result.info.code_title} †"

    def has(self, side: str) -> bool:
        return bool(np.isfinite(self.lines[side]).any())


def clause_plots(
    clauses: Sequence[Plotted], name: str, ends: tuple[Measure, Measure], now: float | None, system: UnitSystem
) -> Plots:
    """Plot the demand and capacity of the first of the `clauses`, and then set the others beside it.

    Args:
        clauses: the clauses, which all take the input.
        name: the name of the input.
        ends: its least and greatest values.
        now: its value as given, if it has one.
        system: the display units.
    """
    values, dim = np.linspace(float(ends[0]), float(ends[1]), _POINTS), ends[0].dim
    if is_marked := now is not None and ends[0] <= now <= ends[1]:
        values[at := np.abs(values - now).argmin()] = now
    own, *others = curves = [_Curve(one, name, values, dim, system) for one in clauses]
    charts = []
    if sides := [side for side in ("capacity", "demand") if own.has(side)]:
        lines = {(own.code, side): own.lines[side] for side in sides}
        chart = sides_chart(clauses[0].info.topic, name, [Measure(x, dim) for x in values], lines, own.dim or 0)
        shown, marks = own.lines[sides[0]], []
        if (unseen := own.fails & ~(own.lines["demand"] > own.lines["capacity"])).any():
            marks.append(Series("fails for another reason", values[unseen], shown[unseen], "points"))
        if is_marked:
            marks.append(Series("as given", values[at], shown[at], "points"))
        caption = f"{own.code}: {' and '.join(sides) if clauses[0].info.topic.capacity else 'value'} against {name}"
        charts.append(chart._replace(title=caption, series=[*chart.series, *marks]))
        charts += _side_by_side(own, others, "ratio" if own.has("ratio") else sides[0], chart.x, values)
    warned: dict[str, dict[str, None]] = {}
    for curve in curves:
        for text in filter(None, (*curve.warnings, curve.refusal)):
            warned.setdefault(text, {})[curve.code] = None
    figures = [chart_figure(chart, system) for chart in charts]
    return Plots(figures, [(text, ", ".join(codes)) for text, codes in warned.items()])


def _side_by_side(own: _Curve, others: list[_Curve], side: str, x: tuple[str, Kind], values: Array) -> list[Chart]:
    alike = [one for one in others if one.has(side) and (side == "ratio" or one.dim == own.dim)]
    y = ("demand / capacity", NUMBER) if side == "ratio" else (side, Kind("", own.dim or 0, ""))
    charts = []
    for start in range(0, len(alike), _OTHERS_IN_A_CHART):
        series = [
            Series(one.code, values, one.lines[side]) for one in (own, *alike[start : start + _OTHERS_IN_A_CHART])
        ]
        if side == "ratio":
            series.append(Series("limit", values[[0, -1]], [1, 1], "thin"))
        charts.append(Chart(f"The {side} under other codes, against {x[0]}", x, y, series))
    return charts
