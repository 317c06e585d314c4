"""What loads that are not uniform add to the diagrams of many combinations at once. `Diagram` does this for one."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from codecheck.calc.grouping import Index
from codecheck.model.actions import ACTIONS
from codecheck.units import Array

from .diagrams import TRIAL_PLACES, Shape, between

_HALVES = np.array([0.0, 0.5])  # the x at which each half of a member starts
_TO_POWERS = np.array([[1, -3, 2], [0, 4, -4], [0, -1, 2]])  # from a parabola's three moments to its terms in 1, x, x²


class UnevenLoads:
    """The load cases that have kinks in one `moment`, in the rows of a table of combinations.

    A case's kinks add two things to its parabola. An arch in each half takes it to the chord between the stations, and
    a triangle on that chord reaches the kink. A triangle counts only where it makes the moment worse.

    Args:
        moment: the place of that moment among the actions.
        shapes: the load cases of each element that has any kinks, by the element's place.
        unfactored: the actions of those cases, as `at_three_stations` gives them.
        owners: each row's element, in rising order.
        origin: each row's place in `factors`.
        factors: for each combination, its factors by the name of the case.
    """

    def __init__(
        self,
        moment: int,
        shapes: Mapping[int, Mapping[str, Shape]],
        unfactored: Mapping[int, Array],
        owners: Index,
        origin: Index,
        factors: Sequence[Mapping[str, float] | None],
    ) -> None:
        self._moment, self._owners = moment, owners
        kinked = {n: [name for name, one in own.items() if moment in one.kinks] for n, own in shapes.items()}
        kinked = {n: names for n, names in kinked.items() if names}
        most, count = max(map(len, kinked.values()), default=0), max([*shapes, owners.max(initial=0)]) + 1
        self._factors = np.zeros((len(owners), most))
        self._actions = np.zeros((count, most, len(ACTIONS), 3))
        kinks = np.tile([0.25, 0.0, 0.75, 0.0, 0.0], (count, most, 1))  # each kink's x and moment, and the share
        by_names: dict[tuple[str, ...], list[int]] = {}
        for n, names in kinked.items():
            own = [shapes[n][name].kinks[moment] for name in names]
            self._actions[n, : len(own)] = unfactored[n][[name in names for name in shapes[n]]]
            kinks[n, : len(own)] = [(*left, *right, share) for left, right, share in own]
            by_names.setdefault(tuple(names), []).append(n)
        for alike, elements in by_names.items():
            rows = np.flatnonzero(np.isin(owners, elements))
            by_origin = np.array([[(own or {}).get(name, 0.0) for name in alike] for own in factors])
            self._factors[rows, : len(alike)] = by_origin.reshape(-1, len(alike))[origin[rows]]

        # Each of these is by element and case, and those of the kinks by half too.
        ends, middle = self._actions[:, :, moment, ::2], self._actions[:, :, moment, 1:2]
        self._shares, self._apexes = kinks[..., 4], kinks[..., [0, 2]]
        self._arches = self._shares * (ends - middle).sum(axis=-1)
        chords = middle + (ends - middle) * abs(1 - 2 * self._apexes)
        self._rises = self._shares[..., None] * (kinks[..., [1, 3]] - chords)

    def added(self, rows: Index, action: int, x: Array, sign: int) -> Array:
        """Return what the kinks add to an `action` at `x` in each of `rows`. `sign` is as for `Shape.at`."""
        is_moment = action == self._moment
        inside = np.flatnonzero((x != 0) & (x != 1) & ((x != 0.5) | (not is_moment)))  # elsewhere they add nothing
        places, cases = np.nonzero(self._factors[rows[inside]])
        places = inside[places]
        owners, factors, x = self._owners[rows[places]], self._factors[rows[places], cases], x[places]
        if is_moment:
            half = (x > 0.5).astype(np.intp)
            rises = sign * np.maximum(sign * factors * self._rises[owners, cases, half], 0)
            added = factors * self._arches[owners, cases] * _arch(x)
            added += rises * _triangle(_HALVES[half], self._apexes[owners, cases, half], x)
        else:
            (first, middle, last), (x_1, x_2) = self._actions[owners, cases, action].T, self._apexes[owners, cases].T
            stepped = np.where(x <= x_1 + 1e-6, first, np.where(x >= x_2 - 1e-6, last, middle))
            added = factors * self._shares[owners, cases] * (stepped - between(first, middle, last, x, action))
        return np.asarray(np.bincount(places, added, len(rows)), float)

    def find_peaks(self, moments: Array, peaks: Array) -> None:
        """Put in `peaks` the x at which the moment turns, in each row that has kinks. `moments` has three for each."""
        rows = np.flatnonzero(self._factors.any(axis=1))
        signs = np.where(moments[rows] @ (-1, 2, -1) >= 0, 1, -1)[:, None]
        owners, factors = self._owners[rows], signs * self._factors[rows]
        # A row's diagram is the sum of these amounts of 1, x, x², the arch and each triangle.
        arches = (factors * self._arches[owners]).sum(axis=1, keepdims=True)
        rises = np.maximum(factors[..., None] * self._rises[owners], 0).reshape(len(rows), 2 * factors.shape[1])
        amounts = np.hstack([signs * moments[rows] @ _TO_POWERS, arches, rises])
        best = np.empty(len(rows))
        for start, stop in pairwise([*np.flatnonzero(np.diff(owners, prepend=-1)).tolist(), len(rows)]):
            apexes = self._apexes[owners[start]]
            x = np.sort(np.append(TRIAL_PLACES, apexes))
            triangles = _triangle(_HALVES[:, None], apexes[..., None], x).reshape(-1, len(x))
            diagrams = amounts[start:stop] @ np.concatenate([[np.ones(len(x)), x, x * x, _arch(x)], triangles])
            best[start:stop] = x[diagrams.argmax(axis=1)]
        peaks[rows] = np.where((best > 0) & (best < 1), best, np.nan)


def _arch(x: Array) -> Array:
    """Return how far the chords are above a parabola at `x`, if its end moments exceed its middle one by 1 in all."""
    from_an_end = np.minimum(x, 1 - x)
    arch: Array = from_an_end * (1 - 2 * from_an_end)
    return arch


def _triangle(start: Array, apex: Array, x: Array) -> Array:
    """Return the height at `x` of a triangle that stands on the half from `start`, and is 1 high at its `apex`."""
    height: Array = np.maximum(np.minimum((x - start) / (apex - start), (start + 0.5 - x) / (start + 0.5 - apex)), 0)
    return height
