"""Holds the walls that a project's buildings list against what those buildings say."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from codecheck.calc import given
from codecheck.calc.doubts import Doubt
from codecheck.members.building import BuildingView
from codecheck.model import Building, Element, Project, Storey
from codecheck.model.buildings import Wall
from codecheck.model.walls import StructuralWall
from codecheck.plausibility.diagrams import largest_in, values_in
from codecheck.plausibility.storey_walls import about_listed_walls, about_unlisted_walls
from codecheck.plausibility.usual import doubt
from codecheck.units import FORCE, LENGTH, MOMENT, CodecheckError

from .codes import find_code
from .earthquake_codes import wall_rules_of

_BESIDE_FRAMES = 0.25  # the walls' least share of the shear, where the stiffnesses are not given
_LEAST_SHARE = 0.8  # of the building's displacement or shear; the engineer's own analysis may fairly give less


def doubts_about_lists(
    project: Project, checked: Sequence[Element], analysed: Mapping[str, Any]
) -> Iterator[tuple[Building, Doubt]]:
    """Yield each doubt about how the buildings list the walls, with its building.

    Args:
        project: the project.
        checked: its walls that are checked alone.
        analysed: by name, each building with what the analysis of its frame adds.
    """
    buildings, tables = (list(project.defined[kind].values()) for kind in ("building", "wall"))
    yield from about_unlisted_walls(buildings, checked)
    for building in buildings:
        yield from ((building, one) for one in about_listed_walls(building, tables))
        if any(entry.wall for storey in building.storeys for entry in storey.walls):
            # A frame works out the actions of its walls, but only along X.
            for axis in (one for one in building.directions if one == "Y" or not building.frame):
                view = BuildingView(analysed.get(building.name, building) if building.frame else building, axis)
                shears = {code: _storey_shears(view, code) for code in view.building.codes}
                for about in (_about_the_displacements, _about_the_actions):
                    yield from ((building, one) for code, own in shears.items() for one in about(view, code, own))


def _storey_shears(view: BuildingView, code: str) -> Sequence[float]:
    """Return each storey's shear under one code, or none if that code cannot give them."""
    find_shears = find_code(code).storey_shears
    with suppress(CodecheckError):
        return (find_shears and find_shears(view.building, view.name)) or ()
    return ()


def _under_earthquake(wall: StructuralWall) -> Iterable[Any]:
    """Return the sets of actions that a wall is given, and that may be the earthquake's."""
    return wall.loads.of_type("E").values() if wall.loads else wall.combinations or (wall,)


def _carried(entries: Sequence[Wall], key: str) -> float:
    """Return the sum of the listed walls' greatest "shear" or "moment", or NaN if one has no table."""
    return sum(
        largest_in(_under_earthquake(one.wall), f"{key}_y" if one.across else key) if one.wall else math.nan
        for one in entries
    )


def _may_be_coupled(wall: StructuralWall | None) -> bool:
    """Say whether the earthquake changes a wall's axial load, which then carries some of the overturning."""
    loads = values_in(_under_earthquake(wall), "axial_load") if wall else []
    return any(loads) if wall and wall.loads else len(set(loads)) > 1


def _least_share(view: BuildingView, storey: Storey, entries: Sequence[Wall]) -> float:
    """Return about the least share of a storey's shear that its walls take."""
    frames, columns = [one for one in storey.frames if one.direction == view.axis], view.pick(storey.columns)
    if frames and all(one.stiffness for one in (*frames, *entries)):
        of_walls = sum(one.stiffness or 0.0 for one in entries)
        return of_walls / (of_walls + sum(one.stiffness or 0.0 for one in frames))
    if columns:  # a wall is stiffer than columns of the same area
        of_walls = sum(one.wall.length * one.wall.thickness for one in entries if one.wall and not one.across)
        return 0.5 * of_walls / (of_walls + sum(one.section.A_g for one in columns))
    return _BESIDE_FRAMES if frames else 1.0


def _about_the_actions(view: BuildingView, code: str, shears: Sequence[float]) -> Iterator[Doubt]:
    """The walls of each storey must carry their share of its shear and, if they stand alone, its overturning."""
    title = find_code(code).title
    for i, V in enumerate(shears, 1):
        storey = view.storey(i)
        entries = [entry for entry in storey.walls if entry.direction == view.axis]
        share = _least_share(view, storey, entries) if entries else 0.0
        overturning = sum(shears[n - 1] * view.storey(n).height for n in view.numbers if n >= i)
        stands_alone = share > 0.9 and not any(_may_be_coupled(entry.wall) for entry in entries)
        for key, kind, needed in (("shear", FORCE, V), ("moment", MOMENT, overturning * stands_alone)):
            if 0 < (carried := _carried(entries, key)) < _LEAST_SHARE * share * needed:
                text = f"The walls' {key}s add up to {{}}, but their share under {{}} is at least {{}}."
                yield doubt(f"storeys[{i}].walls.{key}", text, kind(carried), title, kind(share * needed))


def _design_drifts(view: BuildingView, code: str, shears: Sequence[float]) -> list[float]:
    """Return each storey's design drift under one code, which is NaN if it is not known, or else no drifts at all."""
    find_factor = wall_rules_of(code).displacement_factor
    with suppress(CodecheckError):
        if shears and find_factor and (factor := find_factor(view.building, view.axis)):
            typed = getattr(view.building.codes[code], "drifts", None)
            forces = (given("V", V, FORCE, "") for V in shears)
            return [factor * view.drift(i, V, typed, "drifts").value for i, V in enumerate(forces, 1)]
    return []


def _about_the_displacements(view: BuildingView, code: str, shears: Sequence[float]) -> Iterator[Doubt]:
    moved: dict[tuple[str, float], float] = {}
    for storey, drift in zip(view.building.storeys, _design_drifts(view, code, shears), strict=False):
        walls = (entry.wall for entry in storey.walls if entry.direction == view.axis and not entry.across)
        for key in {(wall.base.name, wall.displacement) for wall in walls if wall and wall.displacement}:
            moved[key] = moved.get(key, 0.0) + drift
    for (name, own), found in moved.items():
        if own < _LEAST_SHARE * found:
            text = "Wall {} has a displacement of {}, but its storeys' design drifts under {} add up to {}."
            yield doubt("storeys.walls.displacement", text, name, own, find_code(code).title, LENGTH(found))
