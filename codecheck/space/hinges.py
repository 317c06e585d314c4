"""Where a building's sticks can yield, as linear limits on their actions.

A stick has six hinge actions: its axial load, its moment at each end, its moment_y at each end, and its torsion.
"""

from typing import NamedTuple

import numpy as np

from codecheck.section.surface import Surface
from codecheck.units import Array

from .geometry import Indices
from .loads import Loading
from .sticks import Sticks

AXIAL, MOMENTS, MOMENTS_Y, TORSION = 0, [1, 2], [3, 4], 5
PLACES = np.linspace(0, 1, 17)  # along a beam's stick; the peak between two is at most 0.6 % above its strength


class Limits(NamedTuple):
    """Some sticks stay within their strength while `normals @ x <= bounds`, for the `x` that their movements cause.

    Attributes:
        sticks: their numbers.
        normals: for each limit, its factor on each hinge action.
        bounds: for each stick and limit, what the loads along the stick leave of its strength.
        margins: likewise, the whole of that strength, which shows how near the limit a stick is.
    """

    sticks: Indices
    normals: Array
    bounds: Array
    margins: Array


class Hinges:
    """The places at which some `sticks` can yield, under the `gravity` that stays on them.

    Attributes:
        sticks: as given.
        nodal, fixed, unmoved: what `Sticks.loaded` gives for that gravity.
        places: for each stick, the distances along it at which a beam can hinge. Others hinge at the first and last.
        is_clear: whether any of each stick is outside the joints.
        actions: for each stick, takes the twelve forces on its span to its hinge actions.
    """

    def __init__(self, sticks: Sticks, gravity: Loading) -> None:
        self.sticks, mesh = sticks, sticks.mesh
        self.nodal, self.fixed, self.unmoved = sticks.loaded(gravity)
        faces = (mesh.starts[mesh.stations] + mesh.places)[mesh.parts][:, ::2] - mesh.starts[:, None]
        first, last = np.maximum(faces[:, 0], 0), np.minimum(faces[:, 1], mesh.lengths)
        self.is_clear = first < last - 1e-6
        self.places: Array = first[:, None] + np.outer(last - first, PLACES)
        levers = self.places - mesh.rigid[:, :1]

        ends = self._ends_by_plane(levers[:, [0, -1]])

        self.actions = np.zeros((len(levers), 6, 12))
        self.actions[:, AXIAL, 0], self.actions[:, TORSION, 3] = 1.0, -1.0
        self.actions[:, MOMENTS, 1], self.actions[:, MOMENTS, 5] = ends[..., 0], -1.0
        self.actions[:, MOMENTS_Y, 2], self.actions[:, MOMENTS_Y, 4] = ends[..., 1], 1.0
        # With the nodes held still, gravity already causes these.
        of_loads = self._of_loads(gravity, 1)
        self._moments = self.fixed[:, 1:2] * levers - self.fixed[:, 5:6] + of_loads
        self._at_rest = np.einsum("nij,nj->ni", self.actions, self.fixed)
        self._at_rest[:, MOMENTS] += of_loads[:, [0, -1]]
        self._at_rest[:, MOMENTS_Y] += self._of_loads(gravity, 2)[:, [0, -1]]

    def of_beams(self, sticks: Indices, sagging: Array, hogging: Array, torques: Array) -> Limits:
        """Return the limits of beams' `sticks`, which have these strengths at their `places`, and in torsion."""
        along = np.zeros((len(PLACES), 6))
        along[:, MOMENTS] = np.c_[1 - PLACES, PLACES]
        bounds = np.hstack([sagging - self._moments[sticks], hogging + self._moments[sticks]])
        margins = np.tile((sagging + hogging) / 2, 2)
        return self._with_torsion(Limits(sticks, np.vstack([along, -along]), bounds, margins), torques)

    def of_uprights(self, sticks: Indices, ends: tuple[Surface, Surface], torques: Array) -> Limits:
        """Return the limits of the `sticks` of columns or walls that all have the same surfaces at their two `ends`."""
        blocks = [np.zeros((len(surface.bounds), 6)) for surface in ends]
        for end, (block, surface) in enumerate(zip(blocks, ends, strict=True)):
            block[:, [AXIAL, MOMENTS[end], MOMENTS_Y[end]]] = surface.normals
        normals = np.vstack(blocks)
        bounds = np.r_[ends[0].bounds, ends[1].bounds] - self._at_rest[sticks] @ normals.T
        # The stick's own weight is not on its second end.
        weights = self.fixed[sticks, 0] + self.fixed[sticks, 6]
        bounds[:, len(blocks[0]) :] += np.outer(weights, blocks[1][:, AXIAL])
        margins = np.broadcast_to(np.r_[ends[0].margins, ends[1].margins], bounds.shape)
        return self._with_torsion(Limits(sticks, normals, bounds, margins), torques)

    def _ends_by_plane(self, levers: Array) -> Array:
        """Return the `levers` of each stick's two end hinges for each plane. A column's lie at that plane's beams."""
        mesh = self.sticks.mesh
        ends = np.repeat(levers[:, :, None], 2, axis=2)
        for end, sign in enumerate((-1, 1)):
            ends[mesh.stations[: len(mesh.geometry.ends), 2 * end], end] += sign * mesh.geometry.beyond_faces[:, end]
        return ends

    def _with_torsion(self, limits: Limits, torques: Array) -> Limits:
        twist, senses = np.eye(6)[TORSION], np.array([1.0, -1.0])
        bounds = torques[:, None] - np.outer(self._at_rest[limits.sticks, TORSION], senses)
        return Limits(
            limits.sticks,
            np.vstack([limits.normals, twist, -twist]),
            np.c_[limits.bounds, bounds],
            np.c_[limits.margins, torques, torques],
        )

    def _of_loads(self, loading: Loading, axis: int) -> Array:
        """Return the moment at each of the `places` from the loads before it on its span, along one of its axes."""
        mesh, on = self.sticks.mesh, loading.sticks
        forces = np.einsum("ni,ni->n", mesh.axes[on, axis], loading.forces)
        forces *= loading.places > mesh.rigid[on, 0] - 1e-6
        levers = (np.maximum(places[on] - loading.places, 0) for places in self.places.T)
        return np.stack([np.bincount(on, forces * lever, len(self.places)) for lever in levers], axis=1)
