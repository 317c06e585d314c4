"""The floors of a mesh: their masses, their mean movements, and the drifts between them."""

import numpy as np
from scipy import sparse

from codecheck.units import Array

from .faults import NEAR
from .geometry import Indices
from .mesh import Mesh
from .responses import Drifts, Masses

_AT_A_LEVEL = 0.1  # of the storey's height


class Floors:
    """The floors of a mesh whose nodes have these `weights`. Each node above the base belongs to the nearest floor.

    Attributes:
        levels: the Z of the base and of each floor.
        storeys: for each node, the number from 1 of the storey whose floor it belongs to, or 0.
        masses: each floor's mass.
        means: takes the nodes' freedoms to each floor's mean movement along X and Y and its twist, weighted by mass.
            Its transpose spreads forces on the floors over their nodes.
        motions: likewise, but from the nodes at each floor's own level. It gives the floors' displacements.
    """

    def __init__(self, mesh: Mesh, weights: Array) -> None:
        self._mesh = mesh
        self.levels = np.array([level.z for level in mesh.geometry.structure.levels])
        count, z = len(self.levels) - 1, mesh.points[:, 2]
        nearest = np.searchsorted((self.levels[1:] + self.levels[:-1]) / 2, z, side="right")
        self.storeys: Indices = np.where(z > self.levels[0] + NEAR, np.maximum(nearest, 1), 0)
        nodes = np.intersect1d(np.flatnonzero(self.storeys), np.r_[mesh.ends.ravel(), np.flatnonzero(weights)])
        floor = self.storeys[nodes] - 1
        totals = np.bincount(floor, weights[nodes], count).astype(float)
        # A floor with no mass takes the mean of the nodes that are nearest to its level.
        nearness = np.maximum(np.abs(z[nodes] - self.levels[floor + 1]), NEAR) ** -4
        shares = np.where(totals[floor] > 0, weights[nodes], nearness)
        shares /= np.bincount(floor, shares, count)[floor]
        centres: Array = np.stack(
            [np.bincount(floor, shares * x, count) for x in mesh.points[nodes, :2].T], 1, dtype=float
        )
        x, y = (mesh.points[nodes, :2] - centres[floor]).T
        squares = np.bincount(floor, shares * (x**2 + y**2), count)
        # A level that members only pass through moves with the floors above and below it.
        real = np.unique(floor)
        known = np.r_[self.levels[0], self.levels[1:][real]]
        blend = np.zeros((count, count))
        for n, each in enumerate(real, 1):
            blend[:, each] = np.interp(self.levels[1:], known, np.arange(len(known)) == n)
        self.masses = Masses(totals, blend @ centres / np.maximum(blend.sum(axis=1), 1e-9)[:, None], np.sqrt(squares))

        blending = sparse.kron(sparse.csr_array(blend), np.eye(3))
        self.means = sparse.csr_array(blending @ self._mean_motions(nodes, shares, centres))
        # Mass between the levels belongs to a floor, but does not move with it.
        is_level = np.abs(z[nodes] - self.levels[floor + 1]) <= _AT_A_LEVEL * np.diff(self.levels)[floor]
        on_level = np.bincount(floor, shares * is_level, count)[floor]
        level_shares = np.where(on_level > 0, shares * is_level / np.maximum(on_level, 1e-30), shares)
        self.motions = sparse.csr_array(blending @ self._mean_motions(nodes, level_shares, centres))

    def _mean_motions(self, nodes: Indices, shares: Array, centres: Array) -> sparse.csr_array:
        """Return what takes the nodes' freedoms to the motion of each floor's centre, fitted with these `shares`."""
        mesh, floor, count = self._mesh, self.storeys[nodes] - 1, len(centres)
        own = np.stack([np.bincount(floor, shares * each, count) for each in mesh.points[nodes, :2].T], axis=1)
        (x, y), (dx, dy) = (mesh.points[nodes, :2] - own[floor]).T, (centres - own)[floor].T
        squares = np.bincount(floor, shares * (x**2 + y**2), count)[floor]
        is_point = squares < NEAR**2
        turning = np.where(is_point, 0.0, shares / np.maximum(squares, NEAR**2))
        twists = [(0, -y * turning), (1, x * turning), (5, shares * is_point)]
        terms = [(0, 0, shares), (1, 1, shares)]
        terms += [(way, freedom, arm * size) for way, arm in enumerate((-dy, dx, 1.0)) for freedom, size in twists]
        rows = np.concatenate([3 * floor + way for way, _, _ in terms])
        columns = np.concatenate([6 * nodes + freedom for _, freedom, _ in terms])
        sizes = np.concatenate([size for _, _, size in terms])
        return sparse.csr_array((sizes, (rows, columns)), shape=(3 * count, 6 * len(mesh.points)))

    def drifts(self, nodes: Array, floors: Array) -> tuple[Array, Array, Array]:
        """Return the drift ratios of the lines, the panels' ends and the centres, from a response's movements."""
        geometry, z = self._mesh.geometry, self._mesh.points[:, 2]
        is_wall = [panel.is_structural and not panel.is_spandrel for panel in geometry.structure.panels]

        def between(bottoms: Indices, tops: Indices) -> Array:
            return np.asarray(
                (nodes[tops, :2] - nodes[bottoms, :2]) / np.maximum(z[tops] - z[bottoms], NEAR)[..., None]
            )

        lines = between(*geometry.storey_ends.T) * ~geometry.is_beam[:, None]
        panels = between(geometry.corners[:, [0, 1]], geometry.corners[:, [3, 2]]) * np.reshape(is_wall, (-1, 1, 1))
        return lines, panels, self.centre_drifts(floors)

    def centre_drifts(self, floors: Array) -> Array:
        """Return each storey's drift ratios, between its floor's centre and the point under it in the floor below."""
        x, y = np.diff(self.masses.centres, axis=0).T
        below = np.vstack([[0.0, 0.0], floors[:-1, :2] + floors[:-1, 2:] * np.c_[-y, x]])
        return np.asarray((floors[:, :2] - below) / np.diff(self.levels)[:, None])

    def with_worst(self, lines: Array, panels: Array, centres: Array) -> Drifts:
        """Return these drifts, with the greatest in each storey."""
        geometry, storeys, z = self._mesh.geometry, self._mesh.geometry.storeys, self._mesh.points[:, 2]
        bottoms, tops = np.sort(z[np.vstack([geometry.ends, geometry.corners[:, ::3]])]).T
        sizes = np.vstack([np.abs(lines), np.abs(panels).max(axis=1)])
        middles = (self.levels[1:] + self.levels[:-1]) / 2  # a tall column counts in each storey that it passes
        within = ((storeys == n) | ((bottoms < middle) & (middle < tops)) for n, middle in enumerate(middles, 1))
        return Drifts(lines, panels, centres, np.array([sizes[each].max(axis=0, initial=0.0) for each in within]))
