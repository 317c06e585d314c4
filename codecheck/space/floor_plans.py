"""Where the slabs of a building cannot do what its rigid floors and its shared-out loads assume."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from .faults import place
from .mesh import Mesh, Role

_SUPPORTS = (Role.BEAM, Role.SPANDREL, Role.TOP_ARM)
_TOUCHING = 300.0  # mm; things as near as this in plan are joined
_LONGEST_OVERHANG = 1000.0  # mm from the middle of its beam


class FloorPlans:
    """The slabs of each storey of a `mesh`, and the beams and the tops of the walls under them, in plan."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh, structure = mesh, mesh.geometry.structure
        outlines: dict[tuple[int, bool], list[Any]] = defaultdict(list)
        for deck in structure.decks:
            outline = shapely.make_valid(shapely.Polygon(mesh.points[list(deck.nodes), :2]))
            outlines[deck.storey, deck.is_opening].append(outline)
        self._slabs = {
            storey: shapely.difference(
                shapely.union_all(own), shapely.union_all(outlines.get((storey, True), [])) or shapely.Polygon()
            )
            for (storey, is_opening), own in outlines.items()
            if not is_opening
        }
        self._storeys = mesh.geometry.storeys[mesh.parts]

    def loose_parts(self) -> Iterator[str]:
        """Yield a place in each rigid floor that it ties to the rest, though no slab joins it."""
        mesh, names = self._mesh, np.array(self._mesh.diaphragms)
        tops, is_upright = mesh.tops, np.isin(mesh.roles, (Role.COLUMN, Role.WALL))
        for name in filter(None, np.unique(names[tops[is_upright]])):
            own = np.flatnonzero(is_upright & (names[tops] == name))
            storey = int(self._storeys[own].max())
            slab, points = self._slabs.get(storey), shapely.points(mesh.points[tops[own], :2])
            loose = _apart(shapely.union_all([slab, *self._lines(storey, _SUPPORTS)]), points, tops[own])
            if slab:  # beams can hold a column to a slab, but cannot join two slabs, or bring a wall its load
                solid = shapely.union_all([slab, *self._lines(storey, (Role.SPANDREL, Role.TOP_ARM))])
                is_on = shapely.distance(solid, points) < _TOUCHING
                loose += _apart(solid, points[is_on], tops[own[is_on]])
            yield from map(mesh.named, loose)

    def overhangs(self) -> Iterator[str]:
        """Yield a place in each slab that stands out well beyond its beams and walls."""
        for storey, slab in self._slabs.items():
            lines = shapely.union_all(self._lines(storey, _SUPPORTS)).buffer(_TOUCHING, quad_segs=1)
            held = shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(lines))))
            reached = held.buffer(_LONGEST_OVERHANG - _TOUCHING + 1, join_style="mitre")
            z = self._mesh.geometry.structure.levels[storey].z
            for part in shapely.get_parts(slab.difference(reached)):
                if part.area > _TOUCHING**2:
                    yield place((*part.representative_point().coords[0], z))

    def _lines(self, storey: int, roles: tuple[Role, ...]) -> Any:
        sticks = np.isin(self._mesh.roles, roles) & (self._storeys == storey)
        return shapely.linestrings(self._mesh.points[self._mesh.ends[sticks], :2])


def _apart(shape: Any, points: Any, nodes: Any) -> list[int]:
    """Return one of the `nodes`, whose `points` these are, for each piece of a `shape` but that which has the most."""
    pieces = shapely.get_parts(shapely.union_all([shape, *points]).buffer(_TOUCHING, quad_segs=1))
    groups = sorted((nodes[shapely.intersects(piece, points)] for piece in pieces), key=len)
    return [int(group[0]) for group in groups[:-1] if len(group)]
