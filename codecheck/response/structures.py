"""Modal, pushover and time history analysis of any structure of members with end springs."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from codecheck.units import (
    FORCE,
    GRAVITY,
    LENGTH,
    NUMBER,
    SI,
    TIME,
    Array,
    InputError,
    Quantity,
    SolverError,
    quantity,
    scalar,
    values,
)
from codecheck.units.quantities import whole_number

from . import springs, structure_kernels as kernels
from .banded import Stiffness
from .hysteresis import damping_ratio
from .oscillators import STATUSES
from .records import Record
from .span_kernels import SPAN

COLLAPSE_DRIFT = 0.1
_LEAST_ROTATION = 1e-7  # anything smaller is round-off
_MOST_KEPT = 25_000_000  # the numbers that one time history keeps, at 8 bytes each


class Curve(NamedTuple):
    """An analysis's roof displacement in mm and base shear in N, as plain numbers, for each step."""

    roof: Array
    shear: Array

    @property
    def peak(self) -> float:
        """The greatest base shear, whatever its sign."""
        return float(np.abs(self.shear).max())


@dataclass(frozen=True)
class Analysis:
    """The steps of a pushover or a time history that were in equilibrium.

    Attributes:
        status: "finished", "collapsed" or "not-converged". A wall's failure in shear counts as collapse.
        reason: when and where the analysis stopped, unless it finished.
        hinge_rotations: the greatest inelastic rotation at each end of each member, so two for each member.
        yielded: whether each of those ends has passed its yield point.
        energy_error: the share of a record's energy that a time history leaves unbalanced.
        span_rotations: for each member, the greatest plastic rotation between its ends, added up along the span.
        span_places: for each member, the share of its clear span at which most of that rotation is; NaN if it has none.
        last_actions: for each member at the last step, its compression and its two anticlockwise end moments.
        shear_failure: the name of the wall that failed in shear, if one did.
    """

    status: str
    reason: str
    hinge_rotations: Array
    yielded: Any
    energy_error: float
    _rows: Array
    _heights: Array
    span_rotations: Array = field(default_factory=lambda: np.zeros(0))
    span_places: Array = field(default_factory=lambda: np.zeros(0))
    last_actions: Array = field(default_factory=lambda: np.zeros((0, 3)))
    _whole_rotations: Array = field(default_factory=lambda: np.zeros((0, 2)))  # each end's greatest, in each direction
    shear_failure: str = ""

    @property
    def span_yielded(self) -> Any:
        """Whether each member has hinged between its ends."""
        return self.span_rotations > _LEAST_ROTATION

    @property
    def member_rotations(self) -> Array:
        """Each member's greatest inelastic rotation, whether at an end or in its span."""
        return np.asarray(np.maximum(self.hinge_rotations.reshape(-1, 2).max(axis=1), self.span_rotations))

    @property
    def displacements(self) -> Quantity:
        """The floors' displacements, with a row for each step and a column for each floor."""
        return quantity(self._rows[:, :-1], LENGTH.dim)

    @property
    def base_shear(self) -> Quantity:
        """The base shear at each step."""
        return quantity(self._rows[:, -1], FORCE.dim)

    @property
    def curve(self) -> Curve:
        """The base shear against the roof's displacement."""
        return Curve(self._rows[:, -2], self._rows[:, -1])

    @property
    def peak_base_shear(self) -> Quantity:
        """The greatest base shear, whatever its sign. It raises `SolverError` if the analysis did not converge."""
        if self.status == "not-converged":
            raise SolverError(f"there is no peak base shear: {self.reason}")
        return quantity(self.curve.peak, FORCE.dim)

    @property
    def drifts(self) -> Array:
        """The drift ratios, with a row for each step and a column for each storey."""
        return np.asarray(np.diff(self._rows[:, :-1], axis=1, prepend=0) / self._heights)

    @property
    def peak_drifts(self) -> Array:
        """Each storey's greatest drift ratio. It raises `SolverError` unless the analysis finished."""
        if self.status != "finished":
            raise SolverError(f"there is no peak drift: {self.reason}")
        return np.asarray(np.abs(self.drifts).max(axis=0))


class Modes(NamedTuple):
    """The periods in seconds, longest first, and the shapes, with a row for each mode and a column for each floor."""

    periods: Array
    shapes: Array


class _State(NamedTuple):
    """What one analysis works on, in the order of the kernels' first arguments."""

    members: Any
    spans: Any
    laws: Any
    springs: Any
    displacements: Array
    geometric: Array
    gravity: Array

    def member_actions(self) -> Array:
        """Return a row for each member, of its compression and its two end moments."""
        members = self.members
        moved = np.r_[self.displacements, 0.0][members["dofs"]]  # index -1 stands for a fixed degree of freedom
        stretch = (members["T"][:, 0] * moved).sum(axis=1) - members["v_0"][:, 0]
        return np.asarray(np.c_[-members["axial"] * stretch, self.springs[0]["f"].reshape(-1, 2)])


class Structure:
    """Members with a spring at each end, and a mass at each floor. `frame` and `shear_building` make one.

    Args:
        members: a `MEMBER` record for each member.
        laws: two `SPRING` records for each member.
        floors: a row for each floor, of its horizontal degrees of freedom from left to right.
        heights: the height of each storey.
        mass: the mass at each degree of freedom.
        gravity: the gravity load at each degree of freedom.
        p_delta: whether the floors' weights act through the drifts.
        spans: a `SPAN` record for each member. Without them, members hinge only at their ends.
        weights: the load that P-delta takes at each of `floors`, if it is not the weight of the mass there.
    """

    _shear_limits: Array = np.zeros(0)  # as the kernels take them

    def _name_of(self, member: int) -> str:
        return str(member + 1)

    def __init__(
        self,
        members: Any,
        laws: Any,
        floors: Any,
        heights: Array,
        mass: Array,
        gravity: Array,
        p_delta: bool,
        *,
        spans: Any = None,
        weights: Array | None = None,
    ) -> None:
        self._members = members
        self._spans = np.zeros(len(members), SPAN) if spans is None else spans
        self._laws = laws
        self._floors = floors
        self._heights = heights
        self._mass = mass
        self._gravity = gravity
        self._p_delta = p_delta
        self._weights = mass[floors] * GRAVITY if weights is None else weights
        reach = members["dofs"].max(axis=1) - np.where(members["dofs"] < 0, len(mass), members["dofs"]).min(axis=1)
        self._geometric = np.zeros((len(mass), reach.max() + 1))
        if p_delta:
            carried = np.cumsum(self._weights[::-1], axis=0)[::-1] / heights[:, None]
            self._geometric[floors, 0] -= carried
            self._geometric[floors[:-1], 0] -= carried[1:]
            self._geometric[floors[:-1], floors[1:] - floors[:-1]] += carried[1:]
        self._elastic = np.zeros_like(self._geometric)
        kernels.add_stiffness(members, self._spans, laws, laws["k"].copy(), self._elastic)
        self._scales = 1e-8 * GRAVITY * mass.sum() * np.where(mass > 0, 1, 1e3)

    def kept_elastic(self) -> "Structure":
        """Return the same structure with members that never crack or yield."""
        laws, members = self._laws.copy(), self._members.copy()
        laws["kind"] = springs.ELASTIC
        members["varies"] = 0
        return Structure(
            members, laws, self._floors, self._heights, self._mass, self._gravity, self._p_delta, weights=self._weights
        )

    def _stiffness(self, p_delta: bool) -> Stiffness:
        return Stiffness(self._elastic + self._geometric if p_delta else self._elastic)

    def _modes_with(self, masses: Array, p_delta: bool, count: int) -> Modes:
        """Return `count` modes with these `masses`, one at each of the floors' horizontal degrees of freedom."""
        periods, shapes = self._stiffness(p_delta).modes(self._floors.ravel(), masses.ravel(), count)
        shapes = shapes.reshape(-1, *self._floors.shape).mean(axis=2)
        largest = shapes[np.arange(len(shapes)), np.abs(shapes).argmax(axis=1)]
        return Modes(periods, shapes / np.where(largest, largest, 1)[:, None])

    @cached_property
    def modes(self) -> Modes:
        """The periods and shapes as plain numbers. It raises `SolverError` if P-delta makes the structure buckle."""
        return self._modes_with(self._mass[self._floors], p_delta=True, count=len(self._heights))

    @property
    def periods(self) -> Quantity:
        """One period for each storey, longest first. They include P-delta if the structure has it."""
        return quantity(self.modes.periods, TIME.dim)

    @property
    def mode_shapes(self) -> Array:
        """The shapes, with a row for each mode and a column for each floor. The largest value in a row is 1."""
        return self.modes.shapes

    def _lateral(self, forces: Array) -> Array:
        """Return the load at each degree of freedom. A floor's force is inertia, so it is shared as its mass is."""
        if len(forces) != len(self._heights) or not forces.sum() > 0:
            raise InputError("forces: give one for each floor, with a positive sum")
        masses, load = self._mass[self._floors], np.zeros(len(self._mass))
        load[self._floors] = forces[:, None] * masses / masses.sum(axis=1, keepdims=True)
        return load

    def _pattern(self, forces: Any) -> Array:
        """Return the load at each degree of freedom, for `forces` as `pushover` takes them."""
        if forces is None:
            return self._lateral(self._mass[self._floors].sum(axis=1) * np.cumsum(self._heights))
        return self._lateral(values("forces", forces, FORCE))

    def _pushed(self, pattern: Array, step: float, limit: float) -> tuple[int, Array, _State, Array]:
        state = _State(
            members=self._members,
            spans=self._spans.copy(),
            laws=self._laws.copy(),
            springs=np.zeros((2, len(self._laws)), springs.STATE),
            displacements=np.zeros(len(self._mass)),
            geometric=self._geometric,
            gravity=self._gravity,
        )
        turns = np.zeros((len(self._laws), 3))
        # Measuring at the side that the push comes from makes a mirrored frame give the mirrored answer.
        measured = self._floors[:, -1 if step < 0 else 0].copy()
        outcome, rows = kernels.push(
            *state, pattern, measured, self._heights, self._scales, step, limit, turns, self._shear_limits
        )
        if not len(rows):
            raise SolverError("the structure cannot be brought to equilibrium under gravity")
        return outcome, rows, state, turns

    def _analysis(
        self, outcome: int, rows: Array, state: _State, turns: Array, when: str, error: float = 0.0
    ) -> Analysis:
        storey = int(np.abs(np.diff(rows[-1, :-1], prepend=0) / self._heights).argmax()) + 1
        at_yield = (state.laws["x_y"] - self._laws["f_y"] / state.laws["k"][:, None]).max(axis=1)
        broken = kernels.broken_member(state.springs, self._shear_limits)
        failed = self._name_of(broken) if broken >= 0 and STATUSES[outcome] == "collapsed" else ""
        reasons = (
            "",
            f"wall {failed} failed in shear {when}" if failed else f"storey {storey} collapsed {when}",
            f"the step {when} did not converge, with the greatest drift in storey {storey}",
        )
        in_span = state.spans["peak"].copy()
        return Analysis(
            status=STATUSES[outcome],
            reason=reasons[outcome],
            hinge_rotations=turns[:, 0],
            yielded=turns[:, 0] > at_yield + _LEAST_ROTATION,
            energy_error=error,
            _rows=rows,
            _heights=self._heights,
            span_rotations=in_span,
            span_places=np.where(in_span > _LEAST_ROTATION, state.spans["peak_place"], np.nan),
            last_actions=state.member_actions(),
            _whole_rotations=turns[:, 1:],
            shear_failure=failed,
        )

    def pushover(self, forces: Any = None, *, drift: float = 0.02, steps: int = 400, reverse: bool = False) -> Analysis:
        """Apply gravity, and then push the structure sideways until a storey reaches a drift.

        Args:
            forces: a force for each floor, of which only the proportions matter. Without them, each floor's force is
                in proportion to its mass times its height above the base.
            drift: the storey drift ratio at which to stop.
            steps: how many steps would take every storey to `drift`. A step that does not converge is halved.
            reverse: whether to push from right to left, which gives negative displacements and base shears.
        """
        pattern = self._pattern(forces)
        limit = scalar("drift", drift, NUMBER.positive)
        step = limit * self._heights.sum() / whole_number("steps", steps, 10, 3000)
        sense = -1.0 if reverse else 1.0
        outcome, rows, state, turns = self._pushed(sense * pattern / pattern.sum(), sense * step, limit)
        rows[:, -1] *= sense
        return self._analysis(outcome, rows, state, turns, f"at a roof displacement of {SI(LENGTH(rows[-1, -2]))}")

    def _rayleigh(self, ratio: float) -> tuple[float, float]:
        first, second = 2 * np.pi / self.modes.periods[[0, min(1, len(self._heights) - 1)]]
        return 2 * ratio * first * second / (first + second), 2 * ratio / (first + second)

    def time_history(self, record: Record, *, damping: float = 0.05, substeps: int | None = None) -> Analysis:
        """Apply gravity, and then shake the structure with a ground motion. A drift of 0.1 counts as collapse.

        Args:
            record: the motion, from `read_record` or `synthetic_record`.
            damping: the share of critical damping in the first two modes. It is Rayleigh's, on the initial stiffness.
            substeps: how many steps to take for each of the record's. By default there are at least 150 in the first
                period and 40 in the second.
        """
        on_mass, on_stiffness = self._rayleigh(damping_ratio(damping))
        matrix, periods = on_stiffness * self._elastic, self.modes.periods
        matrix[:, 0] += on_mass * self._mass
        automatic = math.ceil(record._step / min(periods[0] / 150, periods[min(1, len(periods) - 1)] / 40))
        parts = min(automatic, 200) if substeps is None else whole_number("substeps", substeps, 1, 1000)
        steps, most = (record.points - 1) * parts + 1, _MOST_KEPT // (len(self._heights) + 1)
        if steps > most:
            raise SolverError(
                f"{record.name} would take {steps:,} steps, and the limit for this many storeys is {most:,}; "
                "cut the record to its strong motion"
            )
        samples = np.arange(steps) / parts
        ground = np.interp(samples, np.arange(record.points), record._acceleration)
        h = record._step / parts
        _, _, state, turns = self._pushed(self._mass, 0.0, 1.0)
        measured = self._floors[:, 0].copy()
        system = (*state, self._mass, matrix, measured, self._heights, self._scales)
        outcome, rows, error = kernels.shake(*system, ground, h, COLLAPSE_DRIFT, turns, self._shear_limits)
        return self._analysis(outcome, rows, state, turns, f"at {(len(rows) - 1) * h:.2f} s", error)
