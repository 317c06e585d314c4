"""A structure cut into sticks: straight elements that each run between two nodes.

A line is cut at every node that lies on it. A wall is a wide column, which is a stick up its middle with a rigid arm
along its bottom and its top, and with another at the height of any node that lies on it. A spandrel is a deep beam.
"""

from collections.abc import Iterator
from enum import IntEnum
from itertools import chain, pairwise

import numpy as np
from scipy.spatial import KDTree

from codecheck.model.structures import NodeLoad, Structure
from codecheck.units import Array, InputError

from .faults import MOST_NODES, NEAR, place
from .geometry import LEAST_CLEAR_SHARE, Geometry, Indices, Mask, X, Y, Z, axes_of

IN_PLAN = np.array([0, 1, 5])  # the freedoms of a node that its diaphragm ties


class Role(IntEnum):
    """What a stick stands for. Where several lie along one line, the first in this order carries the floor."""

    TOP_ARM = 0
    BEAM = 1
    SPANDREL = 2
    ARM = 3
    COLUMN = 4
    WALL = 5


class Mesh:
    """The sticks of a structure, in mm.

    A part is a line or a panel. The lines are numbered first, so that panel n is part `len(lines) + n`.

    Attributes:
        geometry: the structure's geometry.
        points: the X, Y and Z of the structure's nodes, and then of the nodes that the walls add.
        held: the six restraints of each of those nodes.
        diaphragms: the name of each one's diaphragm.
        joined: the nodes that are joined to any part that they lie on.
        ends: each stick's two nodes.
        parts: the part that each stick belongs to. A part's sticks are together and in order, and the arms are last.
        roles: each stick's `Role`.
        axes: for each stick, its axes 1, 2 and 3 as rows.
        lengths: each stick's length between its nodes.
        starts: how far along its part each stick starts.
        rigid: the rigid length at each end of each stick.
        first: each part's first stick. The next part's first is one past its last.
        stations: for each part, the sticks in which its first face, its middle and its second face lie.
        places: how far along those sticks they lie.
    """

    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        structure = geometry.structure
        self.points = geometry.points
        self.held: Mask = np.array([node.held for node in structure.nodes], bool)
        self.diaphragms = [node.diaphragm for node in structure.nodes]
        panels = [(n, panel) for n, panel in enumerate(structure.panels) if panel.is_structural]
        walls = [n for n, panel in panels if not panel.is_spandrel]
        spandrels = {n: self._floor_edge(n) for n, panel in panels if panel.is_spandrel}
        ends = geometry.ends.ravel(), *geometry.corners[walls], *spandrels.values()
        self.joined = np.unique(np.concatenate([*ends, _with_a_purpose(structure)]))

        rows = self._rows_of_nodes(walls)
        runs = self._runs(np.vstack([geometry.ends, *spandrels.values()]))
        count = len(structure.lines)
        chains = {n: (Role.BEAM if geometry.is_beam[n] else Role.COLUMN, runs[n]) for n in range(count)}
        chains |= {count + n: (Role.SPANDREL, run) for n, run in zip(spandrels, runs[count:], strict=True)}
        chains |= {count + n: (Role.WALL, [middle for middle, _ in rows[n]]) for n in walls}
        sticks = [(part, role, *ends) for part, (role, run) in sorted(chains.items()) for ends in pairwise(run)]
        parts = [stick[0] for stick in sticks]
        self.first: Indices = np.searchsorted(parts, np.arange(count + len(structure.panels) + 1))
        for n in walls:
            for row, (_, run) in enumerate(rows[n]):
                sticks += [(count + n, Role.TOP_ARM if row else Role.ARM, *ends) for ends in pairwise(run)]

        table = np.array(sticks, np.intp)
        self.parts: Indices = table[:, 0]
        self.roles: Indices = table[:, 1]
        self.ends: Indices = table[:, 2:]
        along = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        self.lengths: Array = np.linalg.norm(along, axis=1)
        towards = np.vstack([geometry.axes[:, 1], -geometry.panel_directions])[self.parts]
        towards[np.isin(self.roles, (Role.TOP_ARM, Role.ARM, Role.SPANDREL))] = Z
        self.axes = axes_of(along, towards)
        self._measure()

    @property
    def tops(self) -> Indices:
        """The higher node of each stick."""
        return np.asarray(self.ends[np.arange(len(self.ends)), self.points[self.ends, 2].argmax(axis=1)])

    def named(self, node: int) -> str:
        """Return the words for a node, with a part that meets it and its place."""
        structure = self.geometry.structure
        name = f"node {structure.nodes[node].name}" if node < len(structure.nodes) else "a point"
        sticks = np.flatnonzero((self.ends == node).any(axis=1))
        owner = f" of {self.part_name(self.parts[sticks[0]])}" if len(sticks) else ""
        return f"{name}{owner} ({place(self.points[node])})"

    def part_name(self, part: int) -> str:
        """Return the kind and the name of a part."""
        lines, panels = self.geometry.structure.lines, self.geometry.structure.panels
        if part < len(lines):
            return f"{lines[part].kind} {lines[part].name}"
        return f"wall {panels[part - len(lines)].name}"

    def nearest(self, point: Array) -> tuple[Array, Array]:
        """Return how far along each stick it comes nearest to a point, and the distance that is left."""
        offsets, along = point - self.points[self.ends[:, 0]], self.axes[:, 0]
        places = np.clip((offsets * along).sum(axis=1), 0, self.lengths)
        return places, np.linalg.norm(offsets - places[:, None] * along, axis=1)

    def _floor_edge(self, spandrel: int) -> Indices:
        """Return the corners of the edge of a spandrel that is nearer to a floor, or of its top if both are on one."""
        corners = self.geometry.corners[spandrel]
        levels = np.array([level.z for level in self.geometry.structure.levels])
        bottom, top = (np.abs(levels - z).min() for z in self.points[corners[[0, 3]], 2])
        return np.asarray(corners[[0, 1] if bottom < top - NEAR else [3, 2]])

    def _rows_of_nodes(self, walls: list[int]) -> dict[int, list[tuple[int, list[int]]]]:
        """Return each wall's rows of nodes from the bottom up, each as its middle node and all its nodes in order.

        Every row needs a node at each end and in the middle. A new one may lie on the next wall, and start a row there.
        """
        while True:
            tree = KDTree(self.points[self.joined])
            rows: dict[int, list[tuple[int, list[int]]]] = {wall: [] for wall in walls}
            wanted = []
            for wall in walls:
                corner, along = self.points[self.geometry.corners[wall, 0]], self.geometry.panel_directions[wall]
                targets = self.geometry.panel_lengths[wall] * np.array([0.0, 0.5, 1.0])
                for nodes, distances in self._rows_on(wall, tree):
                    gaps = np.abs(distances[:, None] - targets)
                    rows[wall].append((nodes[gaps[:, 1].argmin()], nodes.tolist()))
                    start = corner * (X + Y) + self.points[nodes[0]] * Z
                    wanted += [(start + target * along, nodes) for target in targets[gaps.min(axis=0) > 2 * NEAR]]
            if not wanted:
                return rows
            self._add_nodes(wanted)

    def _rows_on(self, wall: int, tree: KDTree) -> Iterator[tuple[Indices, Array]]:
        """Yield the nodes on a wall at each height, and their distances from its end 1."""
        geometry = self.geometry
        corners, along = self.points[geometry.corners[wall]], geometry.panel_directions[wall]
        size = np.array([geometry.panel_lengths[wall], 0.0, geometry.panel_heights[wall]])
        nodes = self.joined[tree.query_ball_point(corners.mean(axis=0), np.linalg.norm(size) / 2 + 2 * NEAR)]
        local = (self.points[nodes] - corners[0]) @ np.array([along, np.cross(Z, along), Z]).T
        is_on = (np.abs(local - size / 2) <= size / 2 + NEAR).all(axis=1)
        nodes, local = nodes[is_on], local[is_on]
        upwards = np.argsort(local[:, 2])
        for row in np.split(upwards, np.flatnonzero(np.diff(local[upwards, 2]) > NEAR) + 1):
            # Of two nodes at one place, the wall takes its own corner.
            row = row[np.argsort(~np.isin(nodes[row], geometry.corners[wall]), kind="stable")]
            is_repeat = np.tril(np.abs(local[row, :1] - local[row, 0]) < NEAR, -1).any(axis=1)
            row = row[~is_repeat]
            row = row[np.argsort(local[row, 0])]
            yield nodes[row], local[row, 0]

    def _add_nodes(self, wanted: list[tuple[Array, Indices]]) -> None:
        """Add each wanted point once. It takes the restraints and the diaphragm that the ends of its row share."""
        repeats = {second for _, second in KDTree([point for point, _ in wanted]).query_pairs(NEAR)}
        new = [each for n, each in enumerate(wanted) if n not in repeats]
        if len(self.points) + len(new) > MOST_NODES:
            source = self.geometry.structure.source
            raise InputError(f"{source}: with its walls it has more than the {MOST_NODES:,} nodes that can be analysed")
        self.joined = np.r_[self.joined, len(self.points) + np.arange(len(new))]
        self.points = np.vstack([self.points, [point for point, _ in new]])
        self.held = np.vstack([self.held, [self.held[row[0]] & self.held[row[-1]] & (len(row) > 1) for _, row in new]])
        for _, row in new:
            first, last = self.diaphragms[row[0]], self.diaphragms[row[-1]]
            self.diaphragms.append(first if first == last else "")

    def _runs(self, ends: Indices) -> list[list[int]]:
        """Return the nodes in order along each straight line between two `ends`."""
        runs: list[list[int]] = ends.tolist()
        first, second = self.points[ends[:, 0]], self.points[ends[:, 1]]
        lengths = np.linalg.norm(second - first, axis=1)
        near = KDTree(self.points[self.joined]).query_ball_point((first + second) / 2, lengths / 2 - NEAR / 2)
        line = np.repeat(np.arange(len(ends)), [len(nodes) for nodes in near])
        node = self.joined[np.fromiter(chain.from_iterable(near), np.intp)]
        along, offsets = ((second - first) / lengths[:, None])[line], self.points[node] - first[line]
        distances = (offsets * along).sum(axis=1)
        on = np.flatnonzero(np.linalg.norm(offsets - distances[:, None] * along, axis=1) <= NEAR)
        reached = np.zeros(len(ends))
        for n in on[np.argsort(distances[on])]:
            if reached[line[n]] + NEAR <= distances[n] <= lengths[line[n]] - NEAR:
                runs[line[n]].insert(-1, int(node[n]))
                reached[line[n]] = distances[n]
        return runs

    def _measure(self) -> None:
        """Find where each stick starts, its rigid ends, and the stations."""
        structure, own = self.geometry.structure, slice(self.first[-1])
        parts, lengths = self.parts[own], self.lengths[own]
        reached = np.r_[0.0, np.cumsum(lengths)]
        totals = np.diff(reached[self.first])
        self.starts = np.zeros(len(self.ends))
        self.starts[own] = reached[:-1] - reached[self.first[parts]]

        faces = np.vstack([self.geometry.faces, np.zeros((len(structure.panels), 2))])
        shares = np.array([line.rigid_share for line in structure.lines] + [0.0] * len(structure.panels))
        beyond = np.c_[self.starts[own], totals[parts] - self.starts[own] - lengths]
        offsets = np.vstack([self.geometry.end_offsets, np.zeros((len(structure.panels), 2))])
        rigid = np.maximum((shares[:, None] * offsets)[parts] - np.maximum(beyond, 0), 0)
        room = (1 - LEAST_CLEAR_SHARE) * lengths
        self.rigid = np.zeros(self.ends.shape)
        self.rigid[own] = rigid * (room / np.maximum(rigid.sum(axis=1), room))[:, None]

        along = np.c_[faces[:, 0], (faces[:, 0] + totals - faces[:, 1]) / 2, totals - faces[:, 1]]
        along += reached[self.first[:-1], None]
        # A face that is on a node belongs to the stick on the side of the span.
        found = np.searchsorted(reached, along + np.array([0.01, -0.01, -0.01])) - 1
        self.stations: Indices = np.clip(found, 0, len(lengths) - 1)
        self.places: Array = along - reached[self.stations]


def _with_a_purpose(structure: Structure) -> Indices:
    """Return the nodes that have a support, a diaphragm, a load or a mass."""
    nodes = [n for n, node in enumerate(structure.nodes) if node.diaphragm or any(node.held)]
    nodes += [load.node for case in structure.patterns.values() for load in case.loads if isinstance(load, NodeLoad)]
    nodes += [node for node, _ in structure.mass.at_nodes] if structure.mass else []
    return np.array(nodes, np.intp)
