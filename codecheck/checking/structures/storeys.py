"""Gives a building's storeys their weights, stiffnesses and twist, from the analysis of the whole."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from codecheck.model import Building, Directed, along
from codecheck.model.sways import Drift, Sway
from codecheck.space.analysis import Analysis
from codecheck.space.responses import Static
from codecheck.units import FORCE, LENGTH, LINE_LOAD, TIME, Array

from .stiffness import summed

AXES = "XY"
_LEAST_WEIGHT = 1.0  # N; a level with no mass still needs a weight
_ROUND_OFF = 1e-9
_TAKES_PART = 0.1  # a mode with more than this share of the mass along a direction counts as swaying that way


def directed(values: Mapping[str, Any]) -> Directed[Any]:
    """Return some `values` by direction as one."""
    return Directed.model_construct(X=values.get("X"), Y=values.get("Y"), differs=True)


def storey_shears(forces: Array) -> Array:
    """Return the shear in each storey, from the force on each floor."""
    return np.cumsum(forces[::-1], axis=0)[::-1]


class Pushed(NamedTuple):
    """The response to floor forces along one direction.

    Attributes:
        direct: that with the forces at the centres of mass.
        accidental: what is added if each is moved aside by the whole width of its floor.
    """

    direct: Static
    accidental: Static


class Storeys:
    """The storeys of one `analysis`. Periods, centres and twist are found without P-delta, in `first_order`."""

    def __init__(self, analysis: Analysis, first_order: Analysis) -> None:
        self.analysis, self.first_order = analysis, first_order
        self.structure = analysis.structure
        self.axes = [AXES[way] for way in analysis.directions]
        self.heights = np.diff([level.z for level in self.structure.levels])
        self.weights = analysis.masses.weights
        self.can_twist = self.structure.active[5]

    @cached_property
    def periods(self) -> dict[str, float]:
        """For each direction, the period of the mode that has the most mass in it. With no mass there is none."""
        if not self.weights.any():
            return {}
        modes = self.first_order.modes()
        return {axis: TIME(modes.periods[modes.shares[:, AXES.index(axis)].argmax()]) for axis in self.axes}

    @cached_property
    def dead_and_live(self) -> tuple[Array, Array]:
        """Each storey's dead load and its live load."""
        dead = self.analysis.storey_loads(0.0)
        return dead, self.analysis.storey_loads(1.0) - dead

    @cached_property
    def triangle(self) -> Array:
        """Each floor's share of an inverted triangle of force."""
        moments = self.weights * np.cumsum(self.heights)
        return np.asarray(moments / (moments.sum() or 1))

    @cached_property
    def widths(self) -> Array:
        """Each floor's size along X and along Y."""
        mesh, floors = self.analysis.mesh, self.analysis.floors.storeys
        nodes = np.unique(mesh.ends)
        points = [mesh.points[nodes[floors[nodes] == n], :2] for n in range(1, len(self.heights) + 1)]
        return np.array([np.ptp(own, axis=0) if len(own) else (0.0, 0.0) for own in points])

    def pushed(self, analysis: Analysis, axis: str, forces: Array, gains: Array | float = 1.0) -> Pushed:
        """Return the response to `forces` along an `axis`. `gains` multiply the floors' accidental torques."""
        way = AXES.index(axis)
        torques = self.can_twist * gains * forces * self.widths[:, 1 - way]
        on_floors = np.outer(forces, np.eye(3)[way]), np.outer(torques, np.eye(3)[2])
        return Pushed(*map(analysis.under_floor_forces, on_floors))

    def amplification(self, axis: str, pushed: Pushed, share: float) -> Array:
        """Return each floor's Ax, from its two ends' displacements with the mass moved by a `share` of its width."""
        way, found = AXES.index(axis), np.ones(len(self.heights))
        for n, (_, tops) in enumerate(self._uprights(way)):
            for moved in (share, -share) if len(tops) else ():
                ends = (pushed.direct.nodes + moved * pushed.accidental.nodes)[tops[[0, -1]], way]
                if worst := abs(ends).max():
                    found[n] = max(found[n], min((worst / max(1.2 * ends.mean(), 0.1 * worst)) ** 2, 3))
        return found

    def weighed(self, building: Building) -> Building:
        """Return the building with each storey's weight and centre of mass, and with its plan."""
        keys: list[dict[str, Any]] = [{"weight": FORCE(max(weight, _LEAST_WEIGHT))} for weight in self.weights]
        if self.structure.mass is None:
            keys = [
                {"weight": None, "dead": FORCE(max(D, _LEAST_WEIGHT)), "live": FORCE(max(L, 0))}
                for D, L in zip(*self.dead_and_live, strict=True)
            ]
        storeys = tuple(
            storey.changed(**{"dead": None, "live": None} | own, mass_centre=tuple(map(LENGTH, centre)))
            for storey, own, centre in zip(building.storeys, keys, self.analysis.masses.centres, strict=True)
        )
        sides = tuple(map(LENGTH, self.widths.max(axis=0)))
        return building.changed(storeys=storeys, plan=building.plan or (sides if all(sides) else None))

    def swaying(self, building: Building, forces: Mapping[str, Array], gains: Mapping[str, Array]) -> Building:
        """Return the building with each storey's stiffness and twist, under the floor `forces` of each direction.

        `gains` has, for a direction with a spectrum, each storey's drift under that over its drift under the forces.
        """
        sways = {axis: self._sways(axis, own) for axis, own in forces.items() if own.any()}
        for axis, own_gains in gains.items():
            for n, (sway, K) in sways[axis].items():
                sways[axis][n] = sway._replace(by_spectrum=max(float(own_gains[n]), 1.0)), K
        storeys = []
        for n, storey in enumerate(building.storeys):
            own = {axis: found[n] for axis, found in sways.items() if n in found}
            stiffness = {axis: LINE_LOAD(K) for axis, (_, K) in own.items()}
            storeys.append(
                storey.changed(sways={axis: sway for axis, (sway, _) in own.items()}, stiffness=directed(stiffness))
            )
        return building.changed(storeys=tuple(storeys))

    def with_periods(self, building: Building) -> Building:
        """Return the building with the analysed period in each direction in which it gives none."""
        periods = {axis: along(building.period, axis) or period for axis, period in self.periods.items()}
        if not periods:
            return building
        modes = self.first_order.modes()
        longest = {axis: modes.periods[(modes.shares[:, AXES.index(axis)] > _TAKES_PART).argmax()] for axis in periods}
        return building.changed(period=directed(periods), longest_periods=longest)

    def _sways(self, axis: str, forces: Array) -> dict[int, tuple[Sway, float]]:
        """Return how each storey that has a stiffness sways, and that stiffness with any P-delta, by its index."""
        way, first_order = AXES.index(axis), self.first_order
        rigidity, pushed = first_order.rigidity(forces), self.pushed(first_order, axis, forces)
        centres = [first_order.drifts(response).centres[:, way] * self.heights for response in pushed]
        with_p_delta = centres[0]
        if self.analysis.p_delta:
            second_order = self.pushed(self.analysis, axis, forces).direct
            with_p_delta = self.analysis.drifts(second_order).centres[:, way] * self.heights
        carried = np.maximum(storey_shears(self.weights), _LEAST_WEIGHT)
        of_the_weight = storey_shears(self.weights * first_order.masses.centres[:, 1 - way]) / carried
        z, shears, found = first_order.geometry.points[:, 2], storey_shears(forces), {}
        for n, (bottoms, tops) in enumerate(self._uprights(way)):
            K = float(rigidity.lateral[n, way])
            if not (K > 0 and shears[n] > 0 and len(tops) and centres[0][n] * with_p_delta[n] > 0):
                continue
            scale = K / shears[n] * self.heights[n] / (z[tops] - z[bottoms])
            drifts = [scale * (own.nodes[tops, way] - own.nodes[bottoms, way]) for own in pushed]
            lines = [Drift(*pair) for pair in np.round(drifts, 9).T.tolist()]
            offset = abs(of_the_weight[n] - rigidity.centres[n, 1 - way])
            sway = Sway(
                K,
                float(rigidity.torsional[n]) if self.can_twist and len(self.axes) == 2 else 0.0,
                float(offset) if offset > _ROUND_OFF * self.widths.max() else 0.0,
                (*dict.fromkeys(lines[:-1]), lines[-1]),
                Drift(*(float(own[n] * K / shears[n]) for own in centres)),
                float(self._gravity[n]),
            )
            found[n] = sway, K * min(float(centres[0][n] / with_p_delta[n]), 1.0)
        return found

    @cached_property
    def _gravity(self) -> Array:
        """The dead and live load on each storey, or the weight of its mass if that is more."""
        analysis, on_floors = self.analysis, np.zeros(len(self.heights) + 1)
        for pattern in filter(None, (summed(analysis, "dead"), summed(analysis, "live"))):
            np.add.at(on_floors, analysis.floors.storeys, analysis.loads.weights_at_nodes(analysis.loading(pattern)))
        return np.asarray(np.maximum(storey_shears(on_floors[1:]), storey_shears(self.weights)))

    def _uprights(self, way: int) -> list[tuple[Any, Any]]:
        """Return the bottoms and the tops of each storey's columns and walls' ends, in order across `way`."""
        geometry, structure = self.analysis.geometry, self.structure
        columns = np.flatnonzero(~geometry.is_beam).tolist()
        walls = [n for n, panel in enumerate(structure.panels) if panel.is_structural and not panel.is_spandrel]
        ends = np.vstack(
            [geometry.storey_ends[columns], *(geometry.corners[walls][:, own] for own in ([0, 3], [1, 2]))]
        )
        numbers = np.array(
            [structure.lines[n].storey for n in columns] + 2 * [structure.panels[n].storey for n in walls]
        )
        order = np.argsort(geometry.points[ends[:, 1], 1 - way], kind="stable")
        return [tuple(ends[order[numbers[order] == n]].T) for n in range(1, len(self.heights) + 1)]
