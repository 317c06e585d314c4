"""Pushes a whole building sideways, free to twist, from its gravity load to a mechanism. It works in N and mm."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from codecheck.units import Array, SolverError

from .analysis import Analysis
from .geometry import Mask
from .hinges import MOMENTS, MOMENTS_Y, Hinges, Limits
from .plastic import Overloaded, Plastic, State
from .responses import Static

_DRIFTS = (1 / 1600, 1 / 800, 1 / 400, 1 / 270, 1 / 200, 1 / 140, 1 / 100, 1 / 70, 1 / 50, 1 / 35, 1 / 25, 1 / 17)
_NEAR = 0.005  # a limit is taken to be reached within this share of it
_MOST_STEPS = 60
_SETTLED = 0.003  # of the base shear: the most by which P-delta may leave a storey out of balance
_YIELDED = 2e-4  # the least plastic rotation that counts as a hinge
_COLLAPSED = 0.5  # of the peak


class Point(NamedTuple):
    """One point of a pushover.

    Attributes:
        shear: the base shear.
        roof: the movement of the roof's centre of mass in the direction of the push, beyond that under gravity.
        drift: the greatest drift ratio of any column or end of a wall, likewise.
        response: the displacements and the actions, with those of gravity.
        state: what the next step starts from.
    """

    shear: float
    roof: float
    drift: float
    response: Static
    state: State

    @property
    def hinges(self) -> Mask:
        """Whether each end of each stick has yielded. A hinge within a span counts at both."""
        return np.asarray(np.hypot(self.state.turns[:, MOMENTS], self.state.turns[:, MOMENTS_Y]) > _YIELDED)


class Yielding:
    """The building of an `analysis`, whose `hinges` have these `limits`. P-delta acts if it does in the analysis."""

    def __init__(self, analysis: Analysis, hinges: Hinges, limits: Sequence[Limits]) -> None:
        self.analysis, self._hinges = analysis, hinges
        self.ties, self._plastic = analysis.first_order.ties, Plastic(hinges, limits, analysis.first_order)
        self._softening = analysis.sticks.softening(analysis.compression)
        self._gravity = self.ties.T @ hinges.nodal

    @cached_property
    def under_gravity(self) -> Point:
        """The point before any push. It raises `SolverError` if the building cannot carry its gravity load."""
        mesh, elastic = self.analysis.mesh, self.analysis.equations.solve(self._hinges.nodal[:, None])[:, 0]
        try:
            loads = self._gravity + self.ties.T @ (self._softening @ elastic)
            state = self._plastic.step(self._plastic.at_rest(), loads)
        except Overloaded as error:
            raise SolverError(f"{mesh.part_name(mesh.parts[error.stick])} collapses under gravity alone") from None
        return Point(0.0, 0.0, 0.0, self.response(state, np.zeros(3)), state)

    def response(self, state: State, applied: Array) -> Static:
        """Return the displacements and the actions of a `state`, in which the lateral forces add up to `applied`."""
        forces = np.einsum("nij,nj->ni", self._plastic.roots, state.forces)
        return self.analysis.response(self.ties @ state.unknowns, forces, self._hinges.unmoved, applied)

    def step(self, start: State, pattern: Array, guess: Array) -> State | None:
        """Return the state in which the `pattern` has moved as far as in the `guess` at the nodes' movements.

        P-delta is a load that is corrected until it settles. If it does not, the building is unstable and has no state.
        """
        on_unknowns, floors = self.ties.T @ pattern, self.analysis.floors.storeys
        for _ in range(5):
            loads = self._gravity + self.ties.T @ (self._softening @ guess)
            state = self._plastic.step(start, loads, on_unknowns, float(pattern @ guess))
            moved = self.ties @ state.unknowns
            errors = (self._softening @ (moved - guess)).reshape(-1, 6)[:, :2].T
            shears = np.cumsum([np.bincount(floors, own)[:0:-1] for own in errors], axis=1)
            if abs(shears).max() <= _SETTLED * abs(state.factor):
                return state
            guess = moved
        return None


class Pushover:
    """A push on a `building`, which stops where any column or wall reaches a `drift` or the building is unstable.

    It raises `SolverError` if a step has no answer.

    Args:
        building: the building.
        forces: for each floor, the force along X, that along Y, and the torque. Only their proportions matter.
        drift: the drift ratio.

    Attributes:
        points: the points, from that under gravity alone.
    """

    def __init__(self, building: Yielding, forces: Array, drift: float) -> None:
        self._building, self._analysis = building, building.analysis
        total = np.r_[forces[:, :2].sum(axis=0), 0.0]
        self._direction = total / np.linalg.norm(total)
        self._pattern = self._analysis.spread(forces / np.linalg.norm(total))
        self._start = building.under_gravity
        try:
            self.points = [self._start, *self._up_to(drift)]
        except Overloaded as error:
            name = self._analysis.mesh.part_name(self._analysis.mesh.parts[error.stick])
            raise SolverError(f"a step found no equilibrium, with {name} yielding most") from None

    def until(self, ratio: Callable[[Point], float]) -> list[Point]:
        """Return the points up to that at which a `ratio` first reaches 1, or all of them if it never does."""
        reached = next((n for n, point in enumerate(self.points) if ratio(point) > 1), None)
        if reached is None:
            return self.points
        points, beyond = self.points[: max(reached, 1)], self.points[reached]
        for attempt in range(8 * bool(reached)):
            if (low := ratio(points[-1])) > 1 - _NEAR:
                break
            share = (1 - _NEAR / 2 - low) / (ratio(beyond) - low)
            share = share if attempt < 2 else min(share, 0.5)  # halving is surer where the ratio has a knee
            point = self._after(points[-1], share * (self._moved(beyond) - self._moved(points[-1])))
            if point is None:
                break
            points, beyond = (points, point) if ratio(point) > 1 else ([*points, point], beyond)
        return points

    def _up_to(self, drift: float) -> Iterator[Point]:
        last, peak = self._start, 0.0
        shape = self._analysis.equations.solve(self._pattern[:, None])[:, 0]
        for _ in range(_MOST_STEPS):
            target = min([drift, *(one for one in _DRIFTS if one > 1.15 * last.drift)]) * (1 - _NEAR / 2)
            movement = shape * (target - last.drift) / self._drift_of(shape)
            attempts = (self._after(last, share * movement) for share in (1, 1 / 3, 1 / 10))
            if (point := next(filter(None, attempts), None)) is None:
                return
            yield point
            shape, last, peak = self._moved(point) - self._moved(last), point, max(peak, point.shear)
            if point.drift > (1 - _NEAR) * drift or point.shear < _COLLAPSED * peak:
                return
        raise SolverError(f"{_MOST_STEPS} steps did not reach a drift of {drift:g}")

    def _after(self, last: Point, movement: Array) -> Point | None:
        """Return the point at which the forces have moved on from the `last` as far as in this `movement`."""
        state = self._building.step(last.state, self._pattern, self._moved(last) + movement)
        if state is None:
            return None
        response = self._building.response(state, state.factor * self._direction)
        roof = float((response.floors - self._start.response.floors)[-1, :2] @ self._direction[:2])
        drift = self._drift_of(self._building.ties @ state.unknowns - self._moved(self._start))
        return Point(state.factor, roof, drift, response, state)

    def _moved(self, point: Point) -> Array:
        return np.asarray(self._building.ties @ point.state.unknowns)

    def _drift_of(self, movements: Array) -> float:
        floors = self._analysis.floors
        drifts = floors.drifts(movements.reshape(-1, 6), (floors.motions @ movements).reshape(-1, 3))
        return float(max(abs(own).max(initial=0) for own in drifts))
