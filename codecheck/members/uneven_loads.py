"""What loads that are not uniform add to the diagrams of many combinations at once. `Diagram` does this for one."""

from collections.abc import Mapping, Sequence

import numpy as np

from codecheck.calc.grouping import Index
from codecheck.model.actions import ACTIONS
from codecheck.units import Array

from .action_sets import MOMENT_X, MOMENT_Y
from .diagrams import TRIAL_PLACES, Shape, between


class UnevenLoads:
    """The load cases that have kinks in one `moment`, in the rows of a table of combinations.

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
        self._kinked = {n: names for n, names in kinked.items() if names}
        most, count = max(map(len, self._kinked.values()), default=0), max([*shapes, owners.max(initial=0)]) + 1
        self._factors = np.zeros((len(owners), most))
        self._actions = np.zeros((count, most, len(ACTIONS), 3))
        self._kinks = np.tile([0.25, 0.0, 0.75, 0.0, 0.0], (count, most, 1))  # each kink's x and moment, and the share
        by_names: dict[tuple[str, ...], list[int]] = {}
        for n, names in self._kinked.items():
            own = [shapes[n][name] for name in names]
            self._actions[n, : len(own)] = unfactored[n][[name in names for name in shapes[n]]]
            self._kinks[n, : len(own)] = [
                (*left, *right, share) for one in own for left, right, share in [one.kinks[moment]]
            ]
            by_names.setdefault(tuple(names), []).append(n)
        for alike, elements in by_names.items():
            rows = np.flatnonzero(np.isin(owners, elements))
            by_origin = np.array([[(own or {}).get(name, 0.0) for name in alike] for own in factors])
            self._factors[rows, : len(alike)] = by_origin.reshape(-1, len(alike))[origin[rows]]

    def added(self, rows: Index, action: int, x: Array, sign: int) -> Array:
        """Return what the kinks add to an `action` at `x` in each of `rows`. `sign` is as for `Shape.at`."""
        found = np.zeros(len(rows))
        inside = np.flatnonzero((x != 0) & (x != 1))  # they add nothing at the ends
        places, cases = np.nonzero(self._factors[rows[inside]])
        if len(places := inside[places]):
            owners, factors = self._owners[rows[places]], self._factors[rows[places], cases]
            own = self._actions[owners, cases, action].T, self._kinks[owners, cases].T
            greatest, least = _added(*own, action, x[places])
            found += np.bincount(places, factors * np.where(sign * factors > 0, greatest, least), len(rows))
        return found

    def find_peaks(self, moments: Array, peaks: Array) -> None:
        """Put in `peaks` the x at which the moment turns, in each row that has kinks. `moments` has three for each."""
        for n, names in self._kinked.items():
            rows = np.arange(*np.searchsorted(self._owners, (n, n + 1)))
            rows = rows[self._factors[rows].any(axis=1)]
            kinks, own = self._kinks[n, : len(names)], self._actions[n, : len(names), self._moment]
            x = np.unique(np.concatenate([TRIAL_PLACES, kinks[:, 0], kinks[:, 2]]))
            signs = np.where(moments[rows] @ (-1, 2, -1) >= 0, 1, -1)[:, None]
            factors = signs * self._factors[rows, : len(names)]
            first, middle, last = np.eye(3)[..., None]
            added = _added(own.T[..., None], kinks.T[..., None], self._moment, x)
            diagrams = np.vstack([between(first, middle, last, x, self._moment), *added])
            sizes = np.hstack([signs * moments[rows], np.maximum(factors, 0), np.minimum(factors, 0)]) @ diagrams
            best = x[sizes.argmax(axis=1)]
            peaks[rows] = np.where((best > 0) & (best < 1), best, np.nan)


def _added(values: Array, kinks: Array, action: int, x: Array) -> tuple[Array, Array]:
    """Return the greatest and the least that some kinks add at `x`, to an action that has these three `values`."""
    (first, middle, last), (x_1, M_1, x_2, M_2, share) = values, kinks
    uniform = between(first, middle, last, x, action)
    if action not in (MOMENT_X, MOMENT_Y):
        stepped = share * (np.where(x <= x_1 + 1e-6, first, np.where(x >= x_2 - 1e-6, last, middle)) - uniform)
        return stepped, stepped
    is_left = x <= 0.5
    along, end = np.where(is_left, x, 1 - x), np.where(is_left, first, last)
    x_k, M_k = np.where(is_left, x_1, 1 - x_2), np.where(is_left, M_1, M_2)
    kinked = np.where(
        along <= x_k, end + (M_k - end) * along / x_k, middle + (M_k - middle) * (0.5 - along) / (0.5 - x_k)
    )
    chord = end + (middle - end) * 2 * along
    return share * (np.maximum(kinked, chord) - uniform), share * (np.minimum(kinked, chord) - uniform)
