"""The actions of whole members in each load case, as the `loads` that the codes combine."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import repeat
from typing import Any

import numpy as np

from codecheck.members.action_sets import MOMENT_X, MOMENT_Y, PRINTED, SHEAR_X, SHEAR_Y, TORSION
from codecheck.members.diagrams import between
from codecheck.model import Loads, Section
from codecheck.model.actions import ACTIONS, EVERY_KEY, LoadCase
from codecheck.model.base import constructed
from codecheck.units import Array, Measure

from .framing import Framing, Run

_DIMS = [action.kind.dim for action in PRINTED]
_REVERSED = np.array([1, 1, -1, -1, 1, 1])  # on the actions of a line that is seen from its other end
_ROUND_OFF = 1e-9  # of the greatest action in the building
# No code's factors exceed these by much: 1.4 on the dead load, and 1.7 on any other that acts with it.
_ON_DEAD_LOAD, _ON_OTHERS = 1.4, 1.7

SMALL_ACTIONS = (
    "Torsion is left out where it is below a fifth of the cracking torque, and so is a beam's or a wall's bending "
    "across its plane below a tenth of that cracking moment, and its shear that way below a quarter of the "
    "concrete's strength."
)


def along_runs(framing: Framing, runs: Sequence[Run], lines: Array) -> Array:
    """Return the actions of `runs` by run, case, station and action, from those of the `lines` in the same order."""
    stations = np.array([framing.stations(run) for run in runs], float).reshape(-1, 3, 3)
    own, x = stations[..., 0].astype(np.intp), stations[..., 1, None]
    first, middle, last = np.moveaxis(lines[own], 3, 0)  # each by run, station, case and action
    found = between(first, middle, last, x[..., None], SHEAR_X)
    # Between two stations a moment is the cubic that has their moments and their shears.
    is_late, half = (x > 0.5)[..., None], framing.geometry.clear_lengths[own][..., None] / 2
    start, stop, t = np.where(is_late, middle, first), np.where(is_late, last, middle), 2 * x - (x > 0.5)
    for moment, shear in ((MOMENT_X, SHEAR_X), (MOMENT_Y, SHEAR_Y)):
        chord = stop[..., moment] - start[..., moment]
        bulge = (1 - t) * (half * start[..., shear] - chord) - t * (half * stop[..., shear] - chord)
        found[..., moment] = start[..., moment] + t * chord + t * (1 - t) * bulge
    found *= np.where(stations[..., 2, None, None], _REVERSED, 1)
    return np.asarray(found.transpose(0, 2, 1, 3))


def turned(actions: Array) -> Array:
    """Return a column's `actions` as they are on its `Section.turned`."""
    return np.asarray(actions[..., [0, MOMENT_Y, MOMENT_X, SHEAR_Y, SHEAR_X, TORSION]] * [1, -1, -1, -1, -1, 1])


def without_round_off(actions: Array) -> Array:
    """Return `actions` with zero for each that symmetry, or a rigid floor, makes zero but for round-off."""
    sizes = abs(actions) / [1, 1e3, 1e3, 1, 1, 1e3]
    return np.where(sizes <= max(_ROUND_OFF * sizes.max(initial=0), 1e-3), 0.0, actions)


def small_sizes(section: Section, *, is_plane: bool) -> Array:
    """Return the size below which each factored action is left out. A member that `is_plane` has three such.

    The torque is below the threshold of ACI 318M-19, 22.7.4, with its strength factor of 0.75.
    """
    b, h, root_fc = section.width, section.depth, min(section.concrete.fc**0.5, 8.3)
    area = min(section.A_g, b * h)
    sizes = np.zeros(len(ACTIONS))
    sizes[TORSION] = 0.06 * root_fc * area**2 / (2 * (b + h))
    if is_plane:
        sizes[[MOMENT_Y, SHEAR_Y]] = 0.06 * root_fc * area * b / 6, 0.04 * root_fc * area
    return sizes


def _by_case(values: list[float], dim: int, stations: int) -> Iterator[tuple[Measure, ...]]:
    """Return one action's `values` in a tuple for each case. A beam in a rigid floor shares its axial loads of zero."""
    if not any(values):
        return repeat((Measure(0.0, dim),) * stations, len(values) // stations)
    measures = list(map(float.__new__, repeat(Measure), values))  # twice as quick as calling `Measure` for each
    for measure in measures:
        measure.dim = dim
    return zip(*[iter(measures)] * stations, strict=True)


class Cases:
    """The load cases of one analysis.

    Args:
        facts: by the name of each case, its keys that are not actions, such as its type.
    """

    def __init__(self, facts: Mapping[str, Mapping[str, Any]]) -> None:
        self.facts = facts
        self.names = list(facts)
        types = np.array([own.get("type", "") for own in facts.values()], str)
        self.is_earthquake = types == "earthquake"
        is_lateral = self.is_earthquake | (types == "wind")
        is_pattern = np.array([own.get("pattern", False) for own in facts.values()], bool)
        self._not_patterns = np.flatnonzero(~is_pattern).tolist()
        self._dead_and_live = [n for n, name in enumerate(facts) if name in ("D", "L")]
        # The factors of each case alone, of gravity, and of gravity with each lateral case.
        alone = np.diag(np.where([name == "D" for name in facts], _ON_DEAD_LOAD, _ON_OTHERS))
        gravity = alone[~is_lateral & ~is_pattern].sum(axis=0)
        self._factors = np.vstack([alone, gravity, gravity + alone[is_lateral]])
        self._facts = list(facts.values())

    def loads(self, actions: Array, small: Array) -> Loads:
        """Return one member's loads, from its `actions` by case and station, without those that stay `small`."""
        factored = (self._factors @ abs(actions).max(axis=1)).max(axis=0)
        kept = [n for n, counts in enumerate((factored > small).tolist()) if counts or n in (0, MOMENT_X, SHEAR_X)]
        return self._made(actions, kept, range(len(self.names)))

    def axial_loads(self, actions: Array) -> Loads:
        """Return the axial loads alone, as a joint takes them, from a column's `actions` by case at one station."""
        return self._made(actions[:, None], [0], self._not_patterns)

    def gravity_shears(self, actions: Array, end: int) -> Loads:
        """Return the dead and live shears that a beam puts on the column at one `end`, downwards positive."""
        return self._made(-actions[:, 2:] if end else actions[:, :1], [SHEAR_X], self._dead_and_live)

    def _made(self, actions: Array, kept: Sequence[int], cases: Sequence[int]) -> Loads:
        made = [dict(self._facts[n]) for n in cases]
        stations, by_action = actions.shape[1], actions.take(cases, axis=0).reshape(-1, len(ACTIONS)).T
        for k in kept:
            key, in_cases = ACTIONS[k], _by_case(by_action[k].tolist(), _DIMS[k], stations)
            for own, at_stations in zip(made, in_cases, strict=True):
                own[key] = at_stations
        named = {self.names[n]: constructed(LoadCase, own, EVERY_KEY) for n, own in zip(cases, made, strict=True)}
        return constructed(Loads, named)
