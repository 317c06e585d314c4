"""Doubts about a column whose moments are far too small for its shear, as when they are zero or have lost a digit."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import numpy as np

from codecheck.calc.doubts import Doubt
from codecheck.members.action_sets import combination_in
from codecheck.model import Column
from codecheck.model.actions import Combination
from codecheck.units import FORCE, MOMENT

from .diagrams import PLANES, Named
from .statics import is_loaded_between, needs_a_moment
from .usual import doubt

# Statics allows a shear times a height of twice the greatest moment. Actions that occur together may exceed that four
# times, which leaves room for a factor of overstrength on the shear. A design shear may come from hinges whose strength
# is well above the design moment, so it may exceed it eight times.
_MOST_TOGETHER, _MOST_BY_DESIGN = 8, 16


def about_column_moments(column: Column, named: Named) -> Iterator[Doubt]:
    """Yield a doubt for each plane in which a column's moments are given, and cannot go with its shear."""
    for moment, shear in PLANES:
        if column.loads:
            for name, case in column.loads.of_type("W").items():  # `statics` has closer limits for the other cases
                shears = getattr(case, shear)
                V = 0 if is_loaded_between(shears) else max(map(abs, shears), default=0)
                yield from _compare(f"loads.{name}.{moment}", getattr(case, moment), V, column, _MOST_TOGETHER)
        elif column.combinations:
            found = (one for rows in named.values() for one in _about_rows(rows, moment, shear, column))
            yield from islice(found, 1)
        elif (given := getattr(column, moment)) is not None:
            moments = list(given) if isinstance(given, tuple) else [given]
            yield from _compare(moment, moments, abs(getattr(column, shear) or 0), column, _MOST_BY_DESIGN)


def _about_rows(rows: Sequence[Combination], moment: str, shear: str, column: Column) -> Iterator[Doubt]:
    moments = [M for row in rows if (M := getattr(row, moment)) is not None]
    shears = [abs(V) for row in rows if (V := getattr(row, shear)) is not None]
    yield from _about_its_slope(rows, moments, shears, f"combinations.{moment}", column)
    # Where the shear varies, a wall or a landing may be joined to the column, and take moment from it.
    if shears and not (rows[0].name and any(moments) and min(shears) <= 0.9 * max(shears)):
        yield from _compare(f"combinations.{moment}", moments, max(shears), column, _MOST_TOGETHER)


def _about_its_slope(
    rows: Sequence[Combination], moments: list[float], shears: list[float], key: str, column: Column
) -> Iterator[Doubt]:
    """Under a steady shear the moment is a straight line, whose ends differ by the shear times the height."""
    ends = [row.end for row in rows if row.end]
    is_one_line = len(rows) == len(moments) == len(shears) > 2 and ends.count(1) == ends.count(2) == 1
    if not (is_one_line and rows[0].name and column.length and min(shears) > 0.95 * max(shears)):
        return
    if min(moments) < 0 and needs_a_moment(min(shears), column):  # an envelope's moments may all be sizes
        change = max(moments) - min(moments)
        ends_mean = np.mean([M for row, M in zip(rows, moments, strict=True) if row.end])
        inner_mean = np.mean([M for row, M in zip(rows, moments, strict=True) if not row.end])
        # The rows between the ends do not say where they are, and are taken as evenly spaced.
        if abs(inner_mean - ends_mean) > 0.15 * change and change < 0.9 * min(shears) * column.length:
            yield doubt(
                key,
                "In {}, the moments do not lie on the straight line of a steady shear.",
                combination_in(rows[0].name),
            )


def _compare(key: str, moments: Iterable[float], V: float, column: Column, most: float) -> Iterator[Doubt]:
    M = max(map(abs, moments), default=None)
    if M is None or not needs_a_moment(V, column):
        return
    if not M:
        yield doubt(key, "It is zero, though a shear of {} needs a moment that flexure must carry.", FORCE(V))
    elif column.length and V * column.length > most * M:
        yield doubt(key, "A shear of {} over {} needs far more moment than {}.", FORCE(V), column.length, MOMENT(M))
