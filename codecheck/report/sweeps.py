"""A sweep as charts, text and the rows of a spreadsheet."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from codecheck.calc.chart import Chart, Series
from codecheck.checking.sweeps import Sweep
from codecheck.units import Kind, Measure, UnitSystem
from codecheck.units.text import printable

from .alignment import table
from .comparison import HEADER, heading, sheet_rows
from .spreadsheet import Table


def sweep_table(swept: Sweep, system: UnitSystem) -> Table:
    dim = swept.measures[0].dim
    rows = (
        [float(system.number(value, dim)), *row]
        for value, comparison in zip(swept.measures, swept.comparisons, strict=True)
        for row in sheet_rows(comparison, system, with_causes=False)
    )
    return Table((f"{swept.key} [{system.unit(dim)}]".removesuffix(" []"), *HEADER), rows)


def _varies(values: list[float]) -> bool:
    known = [value for value in values if not math.isnan(value)]
    return not math.isclose(min(known), max(known), rel_tol=1e-6)


def sweep_charts(swept: Sweep) -> list[Chart]:
    """Return a chart for each topic that the input changes: capacities as full lines, and demands dashed."""
    curves: dict[tuple[str, int], dict[tuple[str, str], list[float]]] = {}
    for n, comparison in enumerate(swept.comparisons):
        for topic in comparison:
            for entry in topic.entries:
                demand, capacity = entry.result.measures
                for side, figure in (("capacity", capacity), ("demand", demand)):
                    if figure is not None:
                        lines = curves.setdefault((heading(topic), figure.dim), {})
                        line = lines.setdefault((entry.result.info.code_title, side), [math.nan] * len(swept.measures))
                        line[n] = figure
    return [
        sides_chart(title, swept.key, swept.measures, lines, dim)
        for (title, dim), lines in curves.items()
        if any(map(_varies, lines.values()))
    ]


def sides_chart(
    title: str, key: str, values: Sequence[Measure], lines: Mapping[tuple[str, str], Any], dim: int
) -> Chart:
    """Return the chart of some `lines`, each named by its code and its side, against the `values` of an input."""
    both = len({side for _, side in lines}) == 2
    series = [
        Series(f"{code}, {side}" if both else code, values, ys, "dashed" if both and side == "demand" else "line", code)
        for (code, side), ys in lines.items()
    ]
    return Chart(title, (key, Kind("", values[0].dim, "")), (title.rpartition(": ")[2], Kind("", dim, "")), series)


def sweep_lines(swept: Sweep, system: UnitSystem) -> Iterator[str]:
    charts = sweep_charts(swept)
    for chart in charts:
        rows = [
            [system(x), *("" if math.isnan(s.y[n]) else system.show(s.y[n], chart.y[1].dim) for s in chart.series)]
            for n, x in enumerate(swept.measures)
        ]
        yield printable(chart.title)
        yield from table([swept.key, *(s.label for s in chart.series)], rows, range(len(chart.series) + 1))
        yield ""
    if not charts:
        yield printable(f"No result changes with {swept.key}.")
