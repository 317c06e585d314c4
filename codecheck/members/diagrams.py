"""How a load case's actions vary between the places at which they are given. `x` is a share of the length."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from codecheck.calc.grouping import Index
from codecheck.model.actions import ACTIONS, LoadCase, actions_of
from codecheck.units import Array

from .action_sets import MOMENT_X, MOMENT_Y, SHEAR_X, SHEAR_Y, TORSION

# Shares of the load by which the shears differ from those of a uniform load. Between the two, it is partly uneven.
_ROUND_OFF, _MISFIT = 0.005, 0.06
TRIAL_PLACES = np.linspace(0, 1, 401)  # at which the peak of an uneven diagram is looked for
MOMENT_OF = {SHEAR_X: MOMENT_X, SHEAR_Y: MOMENT_Y, TORSION: MOMENT_X}  # each steps where that moment has a kink

Slopes: TypeAlias = tuple[float, float, float]  # of the moment against x, at end 1, the middle and end 2


class Kink(NamedTuple):
    """The one point load, at `x`, that explains the moments and shears given for one half of a member."""

    x: float
    moment: float


class Kinks(NamedTuple):
    """The kink in each half of a member, and the `share` of the way from a uniform load to them that is taken."""

    left: Kink
    right: Kink
    share: float


def at_three_points(values: Sequence[float]) -> Sequence[float]:
    """Return an action at end 1, the middle and end 2, from the none, one, two or three values that were given."""
    if len(values) == 3:
        return values
    return (values[0], (values[0] + values[-1]) / 2, values[-1]) if values else (0.0, 0.0, 0.0)


def at_three_stations(cases: Iterable[LoadCase]) -> tuple[Array, Index]:
    """Return `at_three_points` for each of the six actions of many `cases`, and how many values each was given."""
    actions = list(chain.from_iterable(map(actions_of, cases)))
    counts = np.fromiter(map(len, actions), np.intp, len(actions))
    given, is_given = np.fromiter(chain.from_iterable(actions), float), counts > 0
    stops = np.cumsum(counts[is_given])
    starts = stops - counts[is_given]
    first, last = given[starts], given[stops - 1]
    middle = np.where(stops - starts == 3, given[(starts + stops) // 2], (first + last) / 2)
    found = np.zeros((len(counts), 3))
    found[is_given] = np.column_stack([first, middle, last])
    return found.reshape(-1, len(ACTIONS), 3), counts.reshape(-1, len(ACTIONS))


def between(first: Any, middle: Any, last: Any, x: Any, action: int) -> Any:
    """Return an action at `x` under a uniform load. A moment follows a parabola, and the others straight lines."""
    if action in (MOMENT_X, MOMENT_Y):
        return first * (1 - x) * (1 - 2 * x) + 4 * middle * x * (1 - x) + last * x * (2 * x - 1)
    return first * np.maximum(1 - 2 * x, 0) + middle * (1 - abs(1 - 2 * x)) + last * np.maximum(2 * x - 1, 0)


def peak_of(first: Any, middle: Any, last: Any) -> Any:
    """Return the `x` at which a parabola of moment turns; NaN if it is a straight line."""
    bulge = 4 * (first + last - 2 * middle)
    curved = abs(bulge) > 1e-9 * (abs(first) + abs(last))
    return 0.5 - (last - first) / np.where(curved, bulge, np.nan)


def moment_beyond(M: float, slopes: Sequence[float], step: float, distance: float) -> float:
    """Return the moment at a `distance` from a moment `M` under a uniform load, from `slopes` there and a `step` on."""
    share = distance / (2 * step)  # the mean slope is that half way along
    return M + ((1 - share) * slopes[0] + share * slopes[1]) * distance


def _slopes(shears: Sequence[float], length: float) -> list[Slopes]:
    """Return each way to read the `shears` as slopes of the moment."""
    first, middle, last = at_three_points(shears)
    V_1, V_m, V_2 = first * length, middle * length, last * length
    # Programs differ in the sign of shear, and people often give only its size.
    readings = [(V_1, V_m, V_2)]
    if min(shears) >= 0 or max(shears) <= 0:
        readings += [(V_1, V_m, -V_2), (V_1, -V_m, -V_2)] if len(shears) == 3 else [(V_1, (V_1 - V_2) / 2, -V_2)]
    return [(sign * V_1, sign * V_m, sign * V_2) for V_1, V_m, V_2 in readings for sign in (1.0, -1.0)]


def fits_a_uniform_load(moments: Sequence[float], shears: Sequence[float], length: float) -> bool:
    """Say whether three `moments` and two or three `shears` are those of a uniform load."""
    return misfit_of(moments, shears, length) <= _MISFIT


def misfit_of(moments: Sequence[float], shears: Sequence[float], length: float) -> float:
    """Return how far the shears are from the slopes of a parabola through the moments, as a share of the load."""
    return _misfit(moments, _slopes(shears, length))


def _misfit(moments: Sequence[float], readings: Iterable[Slopes]) -> float:
    M_1, M_m, M_2 = moments
    first, middle, last, shares = 4 * M_m - 3 * M_1 - M_2, M_2 - M_1, M_1 + 3 * M_2 - 4 * M_m, []
    for V_1, V_m, V_2 in readings:
        gap = max(abs(V_1 - first), abs(V_m - middle), abs(V_2 - last))
        load = max(abs(V_1), abs(V_2), abs(V_1 - V_2))
        shares.append(gap / load if load else math.inf if gap else 0.0)
    return min(shares)


def _is_exactly_uniform(moments: Sequence[float], shears: Sequence[float], length: float) -> bool:
    """This is the quick answer for most of the cases that an analysis gives."""
    (M_1, M_m, M_2), (V_1, V_m, V_2) = moments, shears
    gaps = abs(4 * M_m - 3 * M_1 - M_2 - V_1 * length) + abs(M_1 + 3 * M_2 - 4 * M_m - V_2 * length)
    return gaps + abs(M_2 - M_1 - V_m * length) <= _ROUND_OFF * abs(V_1) * length


def _kinks(moments: Sequence[float], shears: Sequence[float], length: float) -> Kinks | None:
    """Return a kink for each half if the shears show that the load behind three `moments` is not uniform."""
    if len(shears) < 2 or (len(shears) == 3 and _is_exactly_uniform(moments, shears, length)):
        return None
    (M_1, M_m, M_2), readings = moments, _slopes(shears, length)
    if (misfit := _misfit(moments, readings)) <= _ROUND_OFF:
        return None
    possible = [
        (left, Kink(1 - right.x, right.moment))
        for first, middle, last in readings
        if (left := _kink(M_1, M_m, first, middle)) and (right := _kink(M_2, M_m, -last, -middle))
    ]

    def bulge(kinks: tuple[Kink, Kink]) -> float:
        return sum(abs(kink.moment - float(np.interp(kink.x, (0, 0.5, 1), moments))) for kink in kinks)

    share = min((misfit - _ROUND_OFF) / (_MISFIT - _ROUND_OFF), 1.0)
    return Kinks(*(max(possible, key=bulge) if possible[1:] else possible[0]), share) if possible else None


def _kink(M_end: float, M_middle: float, at_end: float, at_middle: float) -> Kink | None:
    """Return where the tangents at the end and the middle meet, or None if no load of one sign lets them."""
    mean, slack = 2 * (M_middle - M_end), _MISFIT * max(abs(at_end), abs(at_middle), abs(M_middle - M_end))
    if not min(at_end, at_middle) - slack <= mean <= max(at_end, at_middle) + slack:
        return None
    if abs(at_end - at_middle) <= slack:
        return Kink(0.25, (M_end + M_middle) / 2)
    x = min(max((mean - at_middle) / (at_end - at_middle) / 2, 1e-6), 0.5 - 1e-6)
    return Kink(x, M_end + at_end * x if 1e-6 < x < 0.5 - 1e-6 else M_end + mean * x)


class Shape(NamedTuple):
    """A load case, with the kinks of each moment whose load is not uniform."""

    case: LoadCase
    kinks: Mapping[int, Kinks]

    @classmethod
    def of(cls, case: LoadCase, length: float | None) -> "Shape":
        found = {}
        for moment, moments, shears in ((MOMENT_X, case.moment, case.shear), (MOMENT_Y, case.moment_y, case.shear_y)):
            if length and len(moments) == 3 and (kinks := _kinks(moments, shears, length)):
                found[moment] = kinks
        return cls(case, found)

    def at(self, action: int, x: Any, sign: float = 1) -> Any:
        """Return one action at `x`. Where a moment is in doubt, it is the greatest or, by `sign`, the least.

        Of all the loads with the given moments and shears, point loads at the kinks bend the member most between the
        stations, and loads at the stations least.
        """
        first, middle, last = at_three_points(getattr(self.case, ACTIONS[action]))
        uniform = between(first, middle, last, x, action)
        if (kinks := self.kinks.get(MOMENT_OF.get(action, action))) is None:
            return uniform
        left, right, share = kinks
        if action in MOMENT_OF:
            uneven = np.where(x <= left.x + 1e-6, first, np.where(x >= right.x - 1e-6, last, middle))[()]
        else:
            kinked = np.interp(x, (0, left.x, 0.5, right.x, 1), (first, left.moment, middle, right.moment, last))
            uneven = (np.maximum if sign > 0 else np.minimum)(kinked, np.interp(x, (0, 0.5, 1), (first, middle, last)))
        return share * uneven + (1 - share) * uniform


class Diagram(NamedTuple):
    """The actions along a member under a sum of load cases, each with its factor."""

    terms: Sequence[tuple[float, Shape]]

    def at(self, action: int, x: Any, sign: float = 1) -> Any:
        """Return one action at `x`, as `Shape.at` does."""
        return sum((factor * shape.at(action, x, sign * factor) for factor, shape in self.terms), 0 * x)

    @property
    def trial_places(self) -> Array:
        """Places that are close enough together to search, with the kinks among them."""
        kinks = [kink.x for _, shape in self.terms for own in shape.kinks.values() for kink in (own.left, own.right)]
        return np.unique(np.r_[kinks, TRIAL_PLACES])

    def peak(self, action: int) -> float:
        """Return the `x` at which a moment turns. It may be NaN, or beyond the ends."""
        first, middle, last = self.at(action, np.array([0, 0.5, 1]))
        if not any(action in shape.kinks for _, shape in self.terms):
            return float(peak_of(first, middle, last))
        x, sign = self.trial_places, 1 if 2 * middle >= first + last else -1
        best = float(x[np.argmax(sign * self.at(action, x, sign))])
        return best if 0 < best < 1 else math.nan
