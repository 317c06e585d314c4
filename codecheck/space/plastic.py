"""One step of loading on sticks with elastic-plastic hinges.

Among all the actions that balance the loads and stay within the limits, the true ones have the least energy. That is a
convex problem, so an interior-point method (Mehrotra 1992) solves it however many hinges form or unload in the step.

Each stick's six `forces` and `strains` are scaled so that its elastic stiffness is 1.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from codecheck.units import Array, SolverError

from .equations import Equations
from .hinges import Hinges, Limits

_MOST_ITERATIONS = 60
_TOLERANCE = 1e-5
_TO_THE_LIMIT = 0.99  # an iteration goes this share of the way to the nearest limit


class State(NamedTuple):
    """The building in equilibrium.

    Attributes:
        factor: the factor on the pattern of lateral forces.
        unknowns: the movements of the equations' unknowns.
        forces: each stick's scaled forces.
        turns: each stick's plastic stretch and rotations, in the order of its hinge actions.
    """

    factor: float
    unknowns: Array
    forces: Array
    turns: Array


class _Iterate(NamedTuple):
    """One trial of a step's answer, or a move from one trial to the next."""

    factor: float
    unknowns: Array
    forces: Array
    slack: Array
    flow: Array

    def room_for(self, move: "_Iterate") -> float:
        """Return the share of a `move` that keeps every slack and flow above zero."""
        fastest = -min((move.slack / self.slack).min(), (move.flow / self.flow).min())
        return 1 / max(1.0, float(fastest) / _TO_THE_LIMIT)

    def moved(self, move: "_Iterate", share: float) -> "_Iterate":
        """Return this trial after a `share` of a `move`."""
        pairs: list[tuple[Any, Any]] = list(zip(self, move, strict=True))
        return _Iterate(*(own + share * change for own, change in pairs))


class Overloaded(SolverError):
    """No actions within the limits were found. The `stick` is the one that was yielding most."""

    def __init__(self, stick: int) -> None:
        super().__init__("no equilibrium was found")
        self.stick = stick


class Plastic:
    """The sticks of some `hinges`, with their `limits` and their elastic `equations`.

    Attributes:
        roots: for each stick, takes its scaled forces to the twelve on its span.
    """

    def __init__(self, hinges: Hinges, limits: Sequence[Limits], equations: Equations) -> None:
        sticks, self._equations = hinges.sticks, equations
        self.roots = _roots(sticks.stiffness)
        self._actions = hinges.actions @ self.roots
        blocks = self.roots.transpose(0, 2, 1) @ sticks.transforms
        stick, row, column = np.nonzero(blocks)
        places, shape = (6 * stick + row, sticks.freedoms[stick, column]), (6 * len(blocks), equations.ties.shape[0])
        self._strains = sparse.csr_array(sparse.csr_array((blocks[stick, row, column], places), shape) @ equations.ties)

        self._limits = limits
        self._squares = [np.einsum("mi,mj->mij", one.normals, one.normals).reshape(-1, 36) for one in limits]
        self._ends = np.cumsum([one.bounds.size for one in limits])[:-1]
        self._bounds = np.concatenate([one.bounds.ravel() for one in limits])
        self._margins = np.concatenate([one.margins.ravel() for one in limits])
        self._weights = np.concatenate([*map(self._energies, limits, self._squares)])

    def at_rest(self) -> State:
        """Return the state with no load."""
        nothing = np.zeros((len(self.roots), 6))
        return State(0.0, np.zeros(self._strains.shape[1]), nothing, nothing)

    def step(self, start: State, loads: Array, pattern: Array | None = None, reach: float = 0.0) -> State:
        """Return the state that follows `start`.

        Args:
            start: the last state.
            loads: the loads on the unknowns that do not depend on the factor.
            pattern: the lateral forces on the unknowns, if there are any.
            reach: the work that they do in the new state at a factor of 1, which sets how far the building moves.
        """
        # `slack` is what is left of each limit, and `flow` is the plastic deformation against it.
        slack = np.maximum(self._bounds - self._used(start.forces), 0.2 * self._margins)
        now = _Iterate(start.factor, start.unknowns, start.forces, slack, self._weights / slack)
        set_before, errors_left = self._to_sticks(start.turns), 1.0
        # Where no answer exists, the flow grows until some stick has no stiffness at all.
        with (
            suppress(np.linalg.LinAlgError, RuntimeError, FloatingPointError),
            np.errstate(all="raise", under="ignore"),
        ):
            for _ in range(_MOST_ITERATIONS):
                if max(self._gap(now), errors_left) < _TOLERANCE:
                    return State(float(now.factor), now.unknowns, now.forces, start.turns + self._turns(now.flow))
                towards = self._newton(now, set_before, loads, pattern, reach)
                # A trial aims straight at the limits. It shows how far inside them the real move should stay.
                trial = towards(np.zeros_like(slack))
                share = now.room_for(trial)
                gap = max(self._gap(now.moved(trial, share)) ** 3 / self._gap(now) ** 2, _TOLERANCE / 3)
                move = towards(gap * self._weights - share * trial.slack * trial.flow)
                share = now.room_for(move)
                now, errors_left = now.moved(move, share), errors_left * (1 - share)
        raise Overloaded(int(abs(self._turns(now.flow))[:, 1:].max(axis=1).argmax()))

    def _gap(self, now: _Iterate) -> float:
        """Return the mean of each limit's slack times its flow. In the answer, one or the other is zero."""
        return float(np.mean(now.slack * now.flow / self._weights))

    def _newton(
        self, now: _Iterate, set_before: Array, loads: Array, pattern: Array | None, reach: float
    ) -> Callable[[Array], _Iterate]:
        """Return a function that gives Newton's move towards any aim for each limit's slack times its flow."""
        softness = now.flow / now.slack
        tangents = self._tangents(softness)
        blocks = sparse.bsr_array((tangents, np.arange(len(tangents)), np.arange(len(tangents) + 1))).tocsr()
        factors = self._equations.factorised(sparse.csc_array(self._strains.T @ (blocks @ self._strains)))
        pushed = None if pattern is None else factors.solve(pattern)
        out_of_balance = loads + (0 if pattern is None else now.factor * pattern) - self._strains.T @ now.forces.ravel()
        misfit = (self._strains @ now.unknowns).reshape(-1, 6) - set_before - now.forces
        excess = self._used(now.forces) + now.slack - self._bounds

        def towards(aim: Array) -> _Iterate:
            flow = aim / now.slack + softness * excess
            strains = (misfit - self._to_sticks(self._turns(flow))).ravel()
            factor, unknowns = 0.0, factors.solve(out_of_balance - self._strains.T @ (blocks @ strains))
            if pattern is not None and pushed is not None:
                factor = float((reach - pattern @ (now.unknowns + unknowns)) / (pattern @ pushed))
                unknowns = unknowns + factor * pushed
            forces = (blocks @ (strains + self._strains @ unknowns)).reshape(-1, 6)
            used = self._used(forces)
            return _Iterate(factor, unknowns, forces, -excess - used, flow + softness * used - now.flow)

        return towards

    def _energies(self, limits: Limits, squares: Array) -> Array:
        """Return each limit's share of its stick's energy at yield, so that walls and small beams converge alike."""
        actions = self._actions[limits.sticks]
        stiffness = (actions @ actions.transpose(0, 2, 1)).reshape(-1, 36) @ squares.T
        least = 1 / np.maximum((stiffness / limits.margins**2).max(axis=1), 1e-12)
        return np.repeat(least / len(squares), len(squares))

    def _used(self, forces: Array) -> Array:
        """Return how much of each limit these `forces` use."""
        actions = np.einsum("nij,nj->ni", self._actions, forces)
        return np.concatenate([(actions[one.sticks] @ one.normals.T).ravel() for one in self._limits])

    def _summed(self, figures: Array, factors: Sequence[Array]) -> Array:
        """Return, for each stick, the sum over its limits of their `figures` times their rows of `factors`."""
        sums = np.zeros((len(self.roots), factors[0].shape[1]))
        for one, own, rows in zip(self._limits, np.split(figures, self._ends), factors, strict=True):
            sums[one.sticks] = own.reshape(one.bounds.shape) @ rows
        return sums

    def _turns(self, flow: Array) -> Array:
        return self._summed(flow, [one.normals for one in self._limits])

    def _to_sticks(self, turns: Array) -> Array:
        return np.asarray(np.einsum("nij,ni->nj", self._actions, turns))

    def _tangents(self, softness: Array) -> Array:
        """Return each stick's stiffness, in series with the `softness` of its limits."""
        added = self._summed(softness, self._squares).reshape(-1, 6, 6)
        return np.asarray(np.linalg.inv(np.eye(6) + self._actions.transpose(0, 2, 1) @ added @ self._actions))


def _roots(stiffness: Array) -> Array:
    """Return the six columns of each stick's Cholesky factor. Its other six freedoms move it as a rigid body."""
    left, roots = stiffness.copy(), np.zeros((len(stiffness), 12, 6))
    for n in range(6):
        pivots = left[:, n, n]
        roots[:, :, n] = left[:, :, n] / np.sqrt(np.where(pivots > 1e-9 * stiffness[:, n, n], pivots, np.inf))[:, None]
        left -= roots[:, :, n, None] * roots[:, None, :, n]
    return roots
