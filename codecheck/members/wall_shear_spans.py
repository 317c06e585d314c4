"""A wall's moment and shear in each earthquake combination, and so its least and its greatest M/V.

The greatest moment over the greatest shear would mix two combinations, and one could then hide the other's failure.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from codecheck.model.walls import StructuralWall
from codecheck.units import FORCE, MOMENT, Array

from .action_sets import MOMENT_X, MOMENT_Y, SHEAR_X, SHEAR_Y, combination_in
from .actions import ActionTable
from .elements import Rule
from .sections import negligible_size
from .walls import Walls

_SLIGHT = 0.1  # MPa on the web: a combination with less shear, such as one across the wall, says little about M/V


class Shaken(NamedTuple):
    """The sizes of the moment and the shear that act together on a wall. A negligible moment is NaN."""

    combination: str
    M: float
    V: float


def shaken_states(walls: Walls, rule: Rule) -> list[list[Shaken]]:
    """Return, for each of the `walls`, its states under the earthquake that have a shear worth counting."""
    table = walls.action_table(walls.batch, rule)
    actions = [MOMENT_Y, SHEAR_Y] if walls.across else [MOMENT_X, SHEAR_X]
    each = walls.batch.once(table, ("M/V", walls.across), lambda: _of_each(table, walls.batch.elements, actions))
    return [each[owner] for owner in walls.owners.tolist()]


def by_shear_span(states: Sequence[Sequence[Shaken]], pick: Callable[..., Any]) -> Array:
    """Return a row of M and a row of V, from each wall's state whose M/V `pick` chooses. NaN stands for none."""
    none = Shaken("", np.nan, np.nan)
    bent = ([one for one in own if not np.isnan(one.M)] for own in states)
    return np.array([pick(own, key=lambda one: one.M / one.V, default=none)[1:] for own in bent]).T


def _of_each(table: ActionTable, walls: Sequence[StructuralWall], actions: list[int]) -> list[list[Shaken]]:
    rows: list[dict[str, dict[int, list[list[float]]]]] = [defaultdict(lambda: defaultdict(list)) for _ in walls]
    sizes = abs(table.values[:, actions]).max(axis=2).tolist()
    for row in np.flatnonzero(table.column("seismic")).tolist():
        origin = table.origins[table.origin[row]]
        rows[table.owners[row]][combination_in(origin.label)][origin.acts_at].append(sizes[row])
    return [
        _worth_counting(wall, [state for name, places in own.items() for state in _states(name, list(places.values()))])
        for wall, own in zip(walls, rows, strict=True)
    ]


def _states(name: str, places: list[list[list[float]]]) -> Iterator[Shaken]:
    """Yield a state for each row of one name at the place that is bent most. A lone row takes the greatest shear."""
    rows, greatest_shear = max(places, key=max), max(V for own in places for _, V in own)
    for M, V in rows:
        yield Shaken(name, M, V if len(rows) > 1 and V else greatest_shear)
    if greatest_shear > max(V for _, V in rows) and len(rows) > 1:
        yield Shaken(name, max(rows)[0], greatest_shear)


def _worth_counting(wall: StructuralWall, states: list[Shaken]) -> list[Shaken]:
    most = max((one.V for one in states), default=0.0)
    if most <= negligible_size(wall.section, FORCE.dim):
        return []
    least_shear, least_moment = (
        min(most, _SLIGHT * wall.thickness * wall.length),
        negligible_size(wall.section, MOMENT.dim),
    )
    return [one if least_moment < one.M else one._replace(M=np.nan) for one in states if least_shear <= one.V]
