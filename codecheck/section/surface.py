"""A section's strength under an axial load and two moments, as a convex surface with flat faces."""

from typing import NamedTuple

import numpy as np

from codecheck.units import Array

from .stack import DEPTH, Outline, Stack

_DIRECTIONS = 8
_OF_THE_SQUASH_LOAD = np.array([0.0, 0.06, 0.14, 0.24, 0.36, 0.52, 0.72, 1.0])
_OF_THE_PULL = np.array([1.0, 0.5])


class Surface(NamedTuple):
    """The section can carry the actions `x` = (axial load, moment, moment_y) if `normals @ x <= bounds`.

    Attributes:
        normals, bounds: those of each face.
        margins: what each bound exceeds the actions by at the middle of the surface.
    """

    normals: Array
    bounds: Array
    margins: Array

    @property
    def pure_moment(self) -> float:
        """The strength under `moment` alone, in the weaker sense."""
        return float((self.bounds / np.maximum(abs(self.normals[:, 1]), 1e-30)).min())

    def widened(self, moment: float) -> "Surface":
        """Return the surface with this much more strength under `moment`, in both senses."""
        added = moment * abs(self.normals[:, 1])
        return Surface(self.normals, self.bounds + added, self.margins + added)

    def capped(self, axis: int, load: float) -> "Surface":
        """Return the surface with one moment, `x[axis]`, held to its strength under this axial `load` or under none."""
        senses = np.outer([1.0, -1.0], np.eye(3)[axis])
        levers = np.maximum(senses @ self.normals.T, 1e-30)
        caps = np.max([((self.bounds - self.normals[:, 0] * N) / levers).min(axis=1) for N in (0.0, load)], axis=0)
        return Surface(np.vstack([self.normals, senses]), np.r_[self.bounds, caps], np.r_[self.margins, caps])


def surface_of(outline: Outline) -> Surface:
    """Return the surface through some of the stress block's strengths. It lies inside the true one."""
    from scipy.spatial import ConvexHull  # it is slow to import, and few checks need it

    width, depth = (1.0, 1.0) if outline.radius else np.ptp(outline.corners, axis=0)
    turns = np.linspace(0, 2 * np.pi, _DIRECTIONS, endpoint=False)
    # Between its axes the neutral axis lies along a diagonal, even in a long wall.
    angles = np.arctan2(np.sin(turns).round(12) * depth, np.cos(turns).round(12) * width)
    angles = np.repeat(angles, len(_OF_THE_PULL) + len(_OF_THE_SQUASH_LOAD))
    stack = Stack.of([outline], np.zeros(len(angles), np.intp), angles)
    least, most = limits = stack.limits()
    loads = np.tile(np.r_[least.min() * _OF_THE_PULL, most.max() * _OF_THE_SQUASH_LOAD], _DIRECTIONS)
    c = stack.under(loads, limits)
    (main, lateral), cos, sin = stack.moments(c), np.cos(angles), np.sin(angles)
    points = np.c_[stack.axial_load(c), main * cos - lateral * sin, main * sin + lateral * cos]

    middle, sizes = points.mean(axis=0), np.ptp(points, axis=0)
    hull = ConvexHull(((points - middle) / sizes).round(5))
    faces = np.unique(hull.equations.round(9), axis=0)
    normals, margins = faces[:, :3] / sizes, -faces[:, 3]
    return Surface(normals, margins + normals @ middle, margins)


def slice_of(outline: Outline, first: float, last: float, centre: float, *, reverse: bool = False) -> Outline:
    """Return the part of a wall's outline between two depths, about the depth `centre`, and turned round if `reverse`.

    The depths are from the outline's own centroid.
    """
    sign = -1.0 if reverse else 1.0
    corners = [(sign * x, sign * (min(max(y, first), last) - centre)) for x, y in outline.corners]
    # A bar that is outside keeps a place with no area, so that a slice with no bars can still be solved.
    steel = [
        (sign * (min(max(depth, first), last) - centre), area * (first <= bar[DEPTH] < last), *rest, sign * x, layer)
        for bar in outline.steel
        for depth, area, *rest, x, layer in [bar]
    ]
    return outline._replace(corners=corners, steel=steel)
