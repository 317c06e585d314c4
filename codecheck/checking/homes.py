"""Finds the building that each element is in, so that a code can give the element what its building says."""

from collections.abc import Sequence
from itertools import product

from codecheck.calc import Code
from codecheck.model import Building, Element, along
from codecheck.model.walls import StructuralWall


class Homes:
    """The homes of an element are those of the `buildings` that name it. One that none of them names may be in any."""

    def __init__(self, buildings: Sequence[Building]) -> None:
        self._buildings = buildings
        self._by_owner: dict[str, list[Building]] = {}
        for building in buildings:
            for owner in (f"building.{building.name}", *_named_by(building)):
                self._by_owner.setdefault(owner, []).append(building)
        self._walls: dict[tuple[int, ...], Element] = {}

    def as_seen_by(self, code: Code, element: Element, owner: str) -> Element:
        """Return the `element` of an `owner` with what its homes say. Each part below a wall gets that too, once."""
        if not code.in_buildings:
            return element
        homes = self._by_owner.get(owner, self._buildings)
        if not isinstance(element, StructuralWall):
            return code.in_buildings(element, homes)
        seen: Element = element
        for part in (*reversed(element.parts_below), element):
            key = id(code), id(part), *map(id, homes)
            if key not in self._walls:
                self._walls[key] = code.in_buildings(part.changed(below=seen) if part.below else part, homes)
            seen = self._walls[key]
        return seen


def _named_by(building: Building) -> set[str]:
    """Return the places in the project of the members and walls that a building's storeys name, and their joints."""
    names = set()
    for storey, direction in product(building.storeys, "XY"):
        names |= {f"beam.{beam.name}" for beam in along(storey.beams, direction) or ()}
        for column in along(storey.columns, direction) or ():
            names |= {f"column.{column.name}", *(f"joint.{joint.name}" for joint in column.joints)}
        names |= {f"wall.{entry.wall.name}" for entry in storey.walls if entry.wall}
    return names
