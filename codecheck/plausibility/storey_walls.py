"""Doubts about how a project's buildings list its walls."""

from collections.abc import Iterator, Sequence
from typing import Any

from codecheck.calc.doubts import Doubt
from codecheck.model import Building
from codecheck.model.walls import StructuralWall
from codecheck.units import LENGTH

from .usual import doubt

_DEEPEST_FLOOR = 800.0  # in mm, with its beams
# A listed wall may start or stop this share of the storey's height away from a floor before it is doubted.
_UNDOUBTED_OFFSET = 0.25


def about_listed_walls(building: Building, tables: Sequence[StructuralWall]) -> Iterator[Doubt]:
    """Yield a doubt about each entry whose wall, one of the project's `tables`, does not belong in its storey."""
    in_the_frame = {entry.wall.base.name for entry in building.frame.walls} if building.frame else set()
    bases: dict[str, float] = {}  # the height of each wall's base above the building's
    listing: dict[str, tuple[StructuralWall, set[int]]] = {}  # each wall's base, and the storeys that list its parts
    floor = 0.0
    for i, storey in enumerate(building.storeys, 1):
        for n, entry in enumerate(storey.walls, 1):
            if (wall := entry.wall) and wall.base.name not in in_the_frame:
                level = floor - bases.setdefault(wall.base.name, floor - wall.level)
                parts = [part for part in tables if part.base.name == wall.base.name]
                yield from _about_one_entry(f"storeys[{i}].walls[{n}]", wall, parts, level, storey.height)
                listing.setdefault(wall.base.name, (wall.base, set()))[1].add(i)
        floor += storey.height
    for name, (wall, storeys) in listing.items():
        if gaps := sorted(set(range(1, max(storeys))) - storeys):
            text = "Wall {} is not listed in storey {}, so it stands on something else or its list is incomplete."
            yield doubt("storeys.walls", text, name, gaps[0])
        elif wall.storeys and wall.storeys < len(storeys):
            yield doubt("storeys.walls", "Wall {} has {} storeys, but {} list it.", name, wall.storeys, len(storeys))
        elif wall.height and wall.height > 1.25 * (floor - bases[name]):
            text = "Wall {} is {} high, far more than the building is above its base."
            yield doubt("storeys.walls", text, name, wall.height)


def _about_one_entry(
    key: str, wall: StructuralWall, parts: Sequence[StructuralWall], level: float, height: float
) -> Iterator[Doubt]:
    slack, h_u = _UNDOUBTED_OFFSET * height, wall.storey_height
    higher = [part for part in parts if wall.level < part.level < level + height - slack and wall in part.parts_below]
    if wall.height and wall.height < level + height - slack:
        yield doubt(key, "Wall {} is {} high, so it stops below the top of this storey.", wall.name, wall.height)
    elif higher:
        yield doubt(key, "Wall {} has given way to {} in this storey. List that part.", wall.name, higher[-1].name)
    elif wall.level > level + slack:
        yield doubt(key, "Wall {} starts {} above this storey's floor.", wall.name, LENGTH(wall.level - level))
    # A lower storey is worse for a wall with openings, and a higher one for buckling.
    if h_u and (h_u < height - _DEEPEST_FLOOR or (wall.openings and h_u > 1.02 * height)):
        text = "Wall {} has a storey_height of {}, but this storey is {} high. Give this storey a part of its own."
        yield doubt(f"{key}.storey_height", text, wall.name, h_u, height)


def about_unlisted_walls(buildings: Sequence[Building], walls: Sequence[Any]) -> Iterator[tuple[Building, Doubt]]:
    """Yield a doubt about each building that is worked out as a bare frame, though some `walls` are in no building."""
    listed = [entry.wall for one in buildings for storey in one.storeys for entry in storey.walls]
    listed += (entry.wall for one in buildings if one.frame for entry in one.frame.walls)
    placed = {wall.base.name for wall in listed if wall}
    if unlisted := [wall.name for wall in walls if wall.base.name not in placed]:
        text = (
            f"The project has a wall, {unlisted[0]}, that no building lists, so this one's stiffness and ductility are "
            "worked out without it. List it in the storeys' walls, or in frame.walls."
        )
        for one in buildings:
            # Entries that give their own figures may stand for those walls.
            has_own_figures = any(entry.wall is None for storey in one.storeys for entry in storey.walls)
            if not has_own_figures and (one.frame or any(storey.columns for storey in one.storeys)):
                yield one, Doubt("storeys.walls", text)
