"""The linear analysis of a whole building, in N, mm and s."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from codecheck.calc.doubts import Doubt
from codecheck.model.structures import MassSource, Pattern, Structure
from codecheck.units import GRAVITY, Array, InputError, SolverError

from .centres import rigidity_under
from .doubts import doubts_about
from .equations import Equations, Freedoms
from .floors import Floors
from .geometry import Geometry
from .loads import Loading, Loads
from .mesh import Mesh
from .responses import Drifts, Masses, Modes, Rigidity, Spectral, Static
from .rigidities import Stiffness, rigidities
from .spectra import spectral
from .sticks import Sticks
from .vibration import MOST_MODES, Vibration

_ENOUGH_MASS = 0.9
_BALANCE = 1e-4  # the reactions may differ from the loads by this share of them


class Analysis:
    """The linear analysis of a structure. Its stiffness is factorised once, when it is first needed.

    Args:
        structure: the building.
        stiffness: gives the shares of its gross stiffness to a line or a panel that has no factors of its own.
        p_delta: whether gravity acts through the drifts. None follows the model.
        live_share: the share of the live load that is in the mass, if the model has no mass source of its own.
        gravity: the factor on each pattern that acts through the drifts. None takes the dead load and `live_share` of
            the live load, or the weight of the mass if that is more.
        at_most: gives the greatest shares that any line or panel may have, even one with factors of its own.
        like: another analysis of the same structure, whose geometry and shared-out floors are used again.
    """

    def __init__(
        self,
        structure: Structure,
        stiffness: Stiffness | None = None,
        p_delta: bool | None = None,
        *,
        live_share: float = 0.0,
        gravity: Mapping[str, float] | None = None,
        at_most: Stiffness | None = None,
        like: "Analysis | None" = None,
    ) -> None:
        self.structure, self.live_share = structure, live_share
        self.p_delta = structure.p_delta if p_delta is None else p_delta
        self.loads: Loads = like.loads if like and like.structure is structure else Loads(Mesh(Geometry(structure)))
        self.mesh, self.geometry = self.loads.mesh, self.loads.mesh.geometry
        self._stiffness, self._at_most, self._gravity = stiffness, at_most, gravity

    @cached_property
    def sticks(self) -> Sticks:
        """The elements."""
        return Sticks(self.mesh, rigidities(self.mesh, self._stiffness, self._at_most))

    @cached_property
    def freedoms(self) -> Freedoms:
        """The independent freedoms."""
        return Freedoms(self.mesh)

    @cached_property
    def floors(self) -> Floors:
        """The floors."""
        return Floors(self.mesh, self._weights)

    @property
    def masses(self) -> Masses:
        """The mass at the top of each storey."""
        return self.floors.masses

    @property
    def directions(self) -> tuple[int, ...]:
        """The directions in plan that are active: 0 for X and 1 for Y."""
        return tuple(way for way in (0, 1) if self.structure.active[way])

    @cached_property
    def doubts(self) -> list[Doubt]:
        """What looks like a slip in the model, or is beyond the analysis. No result that rests on it is a pass."""
        return list(doubts_about(self.mesh, self.loads.decks))

    @property
    def gravity(self) -> Loading:
        """The gravity load that acts together with the earthquake."""
        return self.loads.factored(self._dead_and_live(self.live_share) if self._gravity is None else self._gravity)

    @cached_property
    def compression(self) -> Array:
        """Each stick's mean axial load under the gravity that acts through the drifts. It is 0 with no P-delta."""
        if not self.p_delta:
            return np.zeros(len(self.mesh.ends))
        nodal, fixed, _ = self.sticks.loaded(self.gravity)
        if self._gravity is None and self._weights.sum() > -nodal[2::6].sum():
            nodal, fixed = np.outer(self._weights, [0, 0, -1, 0, 0, 0]).ravel(), 0 * fixed
        forces = self.sticks.end_forces(self.first_order.solve(nodal[:, None]))[..., 0] + fixed
        return np.asarray((forces[:, 0] - forces[:, 6]) / 2)

    def loading(self, pattern: str | Pattern) -> Loading:
        """Return the forces of a `pattern`, which is one of the structure's by name, or any other."""
        return self.loads.of(pattern) if isinstance(pattern, Pattern) else self.loads.named(pattern)

    def static(self, pattern: str | Pattern, beams: ArrayLike | None = None) -> Static:
        """Return the response to a load case.

        Args:
            pattern: the name of one of the structure's patterns, or any other pattern.
            beams: the numbers of some lines, or a mask of them, to take only the loads that they carry. The beams
                whose `geometry.span_numbers` are even make a chequerboard.
        """
        loading = self.loading(pattern)
        if beams is not None:
            chosen = np.arange(len(self.structure.lines))[np.asarray(beams)] if np.size(beams) else []
            loading = loading.only(np.isin(self.mesh.parts, chosen))
        nodal, _, actions = self.sticks.loaded(loading)
        return self._static(nodal, actions, loading.total)

    def under_floor_forces(self, forces: ArrayLike) -> Static:
        """Return the response to `forces` at the floors' centres of mass.

        Args:
            forces: for each storey from the bottom up, a force along X, a force along Y, and a torque about Z.
        """
        nodal = self.spread(forces)
        return self._static(nodal, 0.0, np.r_[np.asarray(forces, float)[:, :2].sum(axis=0), 0.0])

    def drifts(self, response: Static) -> Drifts:
        """Return the drifts of a static `response`."""
        return self.floors.with_worst(*self.floors.drifts(response.nodes, response.floors))

    def modes(self, count: int | None = None) -> Modes:
        """Return the first `count` modes, or all there are. None takes 12, or more if 90 % of the mass needs them."""
        return self._modes(count)[0]

    def spectrum(
        self,
        acceleration: Callable[[Array], ArrayLike],
        direction: int,
        damping: float = 0.05,
        count: int | None = None,
    ) -> Spectral:
        """Return the response to a spectrum, by the complete quadratic combination.

        Args:
            acceleration: gives the spectral accelerations, in mm/s², at an array of periods.
            direction: 0 for shaking along X, or 1 for Y.
            damping: the modes' share of critical damping.
            count: how many modes to take, as in `modes`.
        """
        self._refuse_inactive(direction)
        modes, shapes, factors = self._modes(count)
        accelerations = np.asarray(acceleration(modes.periods), float)
        if not np.isfinite(accelerations).all() or not 0 < damping < 1:
            raise InputError("a spectrum needs an acceleration at every period, and a damping between 0 and 1")
        peaks = shapes * factors[:, direction] * accelerations
        inertia = (self._vibration.masses[:, None] * peaks).reshape(len(self.mesh.points), 6, -1)[:, :3]
        movements = peaks * (modes.periods / (2 * np.pi)) ** 2
        figures = *self._responses(movements, self.sticks.end_forces(movements)), inertia.sum(0), -inertia.sum(0)
        by_mode = [Static(*(each[..., n] for each in figures)) for n in range(len(factors))]
        return spectral(self.floors, modes, by_mode, inertia, direction, damping)

    def rigidity(self, forces: ArrayLike | None = None) -> Rigidity:
        """Return each storey's centre of rigidity and stiffness, without P-delta.

        Args:
            forces: the lateral force on each floor. None takes its weight times its height above the base.
        """
        heights = self.floors.levels[1:] - self.floors.levels[0]
        pattern = self.masses.weights * heights if forces is None else np.asarray(forces, float)
        pushes = {way: self.spread(np.outer(pattern, np.eye(3)[way])) for way in self.directions}
        return rigidity_under(pushes, self.sticks, self.floors, self.first_order)

    def response(self, movements: Array, end_forces: Array, unmoved: Array | float, applied: Array) -> Static:
        """Return a response that is in equilibrium.

        Args:
            movements: those of the nodes' freedoms.
            end_forces: the forces that they cause on each stick's span.
            unmoved: the actions that the loads cause with no movement.
            applied: the sum of the loads.
        """
        nodes, floors, lines, panels = (x[..., 0] for x in self._responses(movements[:, None], end_forces[..., None]))
        fixed = np.broadcast_to(unmoved, (len(lines) + len(panels), 3, 6))
        return Static(nodes, floors, lines + fixed[: len(lines)], panels + fixed[len(lines) :, ::2], applied, -applied)

    def storey_loads(self, live_share: float) -> Array:
        """Return each storey's dead load with a `live_share` of its live load, whatever the model's mass source is."""
        return Floors(self.mesh, self._weights_of(MassSource(0.0, self._dead_and_live(live_share)))).masses.weights

    def _dead_and_live(self, live_share: float) -> dict[str, float]:
        shares = {"dead": 1.0, "live": live_share}
        patterns = self.structure.patterns.items()
        return {name: share for name, pattern in patterns if (share := shares.get(pattern.type or ""))}

    @cached_property
    def _weights(self) -> Array:
        """The weight of the mass at each node that can move in plan."""
        return self._weights_of(self.structure.mass or MassSource(0.0, self._dead_and_live(self.live_share)))

    def _weights_of(self, source: MassSource) -> Array:
        own = self.loads.of(Pattern(None, source.self_weight), as_mass=True)
        weights = self.loads.weights_at_nodes(own)
        for name, factor in source.patterns.items():
            weights += factor * self.loads.weights_at_nodes(self.loading(name))
        for node, weight in source.at_nodes:
            weights[node] += weight
        return np.asarray(np.maximum(weights, 0) * ~self.mesh.held[:, self.directions].all(axis=1))

    @cached_property
    def first_order(self) -> Equations:
        """The equations without P-delta."""
        return Equations(self.mesh, self.freedoms, self.sticks.matrix())

    @cached_property
    def equations(self) -> Equations:
        """The equations, with any P-delta."""
        if not self.p_delta:
            return self.first_order
        return Equations(self.mesh, self.freedoms, self.first_order.matrix, self.sticks.softening(self.compression))

    @cached_property
    def _vibration(self) -> Vibration:
        return Vibration(self.mesh, self.equations, self.freedoms.groups, self._weights / GRAVITY)

    def _modes(self, count: int | None) -> tuple[Modes, Array, Array]:
        if count is not None and not 1 <= count <= MOST_MODES:
            raise InputError(f"the number of modes must be from 1 to {MOST_MODES}, not {count}")
        vibration, number = self._vibration, count or 12
        moves = vibration.totals > 1e-9 * vibration.totals[:2].max()
        while True:
            periods, shapes, factors = vibration.modes(number)
            shares = factors**2 / np.where(moves, vibration.totals, np.inf)
            is_enough = (shares.sum(axis=0) >= _ENOUGH_MASS)[:2][moves[:2]].all()
            if count or is_enough or number >= min(vibration.size, MOST_MODES):
                floors = (self.floors.motions @ shapes).T.reshape(len(periods), -1, 3)
                return Modes(periods, shares, floors), shapes, factors
            number = min(2 * number, MOST_MODES)

    def _refuse_inactive(self, direction: int) -> None:
        if direction not in self.directions:
            ways = " and ".join("XY"[way] for way in self.directions) or "neither X nor Y"
            raise InputError(f"{self.structure.source} can be pushed or shaken only along {ways}")

    def spread(self, forces: ArrayLike) -> Array:
        """Return the loads on the nodes' freedoms from forces on the floors."""
        on_floors, storeys = np.asarray(forces, float), len(self.structure.levels) - 1
        if on_floors.shape != (storeys, 3) or not np.isfinite(on_floors).all():
            raise InputError(f"give two forces and a torque for each of the {storeys} floors")
        for way in np.flatnonzero(on_floors[:, :2].any(axis=0)):
            self._refuse_inactive(int(way))
        for floor in np.flatnonzero(on_floors.any(axis=1) & ~np.isin(np.arange(storeys) + 1, self.floors.storeys))[:1]:
            raise InputError(f"level {self.structure.levels[floor + 1].name} has a force, and no member to take it")
        return np.asarray(self.floors.means.T @ on_floors.ravel())

    def _responses(self, movements: Array, end_forces: Array) -> tuple[Array, Array, Array, Array]:
        """Return the first four figures of a `Static`, with a last axis for the columns of `movements`."""
        count, lines = movements.shape[1], len(self.structure.lines)
        actions = self.sticks.actions(end_forces)
        nodes = movements.reshape(-1, 6, count)[: len(self.structure.nodes)]
        return nodes, (self.floors.motions @ movements).reshape(-1, 3, count), actions[:lines], actions[lines:, ::2]

    def _static(self, nodal: Array, unmoved: Array | float, applied: Array) -> Static:
        """Return the response to loads on the nodes, from the actions that they cause with the nodes `unmoved`."""
        movements = self.equations.solve(nodal[:, None])
        unbalanced = (self.equations.matrix @ movements[:, 0] - nodal).reshape(-1, 6)
        reactions = (unbalanced * self.freedoms.supported)[:, :3].sum(axis=0)
        sizes = np.abs(nodal.reshape(-1, 6)) * [1, 1, 1, 1e-3, 1e-3, 1e-3]
        if not np.abs(applied + reactions).max() <= _BALANCE * sizes.sum():
            raise SolverError(
                f"{self.structure.source}: the reactions do not balance the loads. "
                "Look for members whose stiffness is far greater or far less than that of the rest"
            )
        response = self.response(movements[:, 0], self.sticks.end_forces(movements)[..., 0], unmoved, applied)
        return replace(response, reactions=reactions)
