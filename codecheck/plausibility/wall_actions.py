"""Doubts about the actions on a wall."""

from collections.abc import Iterator
from typing import Any

from codecheck.calc.doubts import Doubt
from codecheck.model import Loads
from codecheck.model.walls import StructuralWall
from codecheck.units import FORCE, LENGTH, MOMENT

from .axial_load import about_gravity, own_weight
from .combination_names import about_the_names, about_the_types
from .diagrams import by_combination, largest_in, values_in
from .statics import about_the_sizes, small_moment
from .usual import doubt

_LOW_STOREY = 2500.0  # in mm
_TALLEST_SPECIMEN = 10_000.0  # in mm; a test may add a moment at the top, for the storeys that it leaves out


def about_the_actions(wall: StructuralWall) -> Iterator[Doubt]:
    column = wall.as_column
    sways = wall.loads.of_type("E").values() if wall.loads else ()
    first_phase = largest_in(sways, "moment")
    if wall.mechanism_moment and (least := min(map(abs, wall.mechanism_moment))) < 0.9 * first_phase:
        text = "{} is less than the {} of the earthquake's load case."
        yield doubt("mechanism_moment", text, MOMENT(least), MOMENT(first_phase))
    if wall.loads:
        yield from _about_load_cases(wall, wall.loads)
    elif wall.combinations:
        yield from about_the_names(column, by_combination(column))
        loads = [row.axial_load for row in wall.combinations if row.axial_load is not None]
        yield from _about_the_axial_load(wall, "combinations.axial_load", loads)
        yield from _about_the_lever(wall, "combinations.", wall.combinations)
    else:
        yield from _about_the_axial_load(wall, "axial_load", [*(wall.axial_load or ())])
        yield from _about_the_lever(wall, "", (column,))


def _height_above(wall: StructuralWall) -> float | None:
    return wall.height - wall.level if wall.height else None


def _about_the_axial_load(wall: StructuralWall, key: str, loads: list[float]) -> Iterator[Doubt]:
    if loads and max(loads) < 0:
        yield doubt(key, "The wall is in tension throughout. Compression is positive here, unlike in many programs.")
    elif 0 < max(map(abs, loads), default=0) < own_weight(wall.section, _height_carried(wall)):
        yield doubt(key, "{} is less than the wall's own weight.", FORCE(max(loads, key=abs)))


def _height_carried(wall: StructuralWall) -> float:
    """Return the least height whose weight the wall carries. It may be thinner higher up, or hang partly on others."""
    return (_height_above(wall) or _LOW_STOREY) / 3


def _about_load_cases(wall: StructuralWall, loads: Loads) -> Iterator[Doubt]:
    yield from about_the_types(loads)
    yield from about_the_sizes(loads, wall.section)
    yield from about_gravity(loads, wall.section, _height_carried(wall))
    lateral = {name: case for letter in "EW" for name, case in loads.of_type(letter).items()}
    for letter in "EW":
        if own := loads.of_type(letter):
            yield from _about_the_lever(wall, f"loads.{next(iter(own))}.", tuple(own.values()))
    for name, case in lateral.items():
        if case.shear and not case.moment and any(other.moment for other in loads.cases.values()):
            yield doubt(f"loads.{name}.moment", "It is not given, though the case has a shear.")


def _is_at_a_buildings_base(wall: StructuralWall, sets: tuple[Any, ...]) -> bool:
    """Actions at both ends of a storey may be an export's for a basement, whose floors change the wall's shear."""
    has_two_ends = any(getattr(one, "end", None) == 2 or len(values_in([one], "moment")) > 1 for one in sets)
    return not wall.below and (wall.height or 0) > _TALLEST_SPECIMEN and not has_two_ends


def _about_the_lever(wall: StructuralWall, prefix: str, sets: tuple[Any, ...]) -> Iterator[Doubt]:
    """The moment over the shear is the height at which the load acts, so it is of the order of the wall's."""
    above = _height_above(wall)
    directions = [("moment", "shear"), *([("moment_y", "shear_y")] if any(wall.flanges) else [])]
    for moment, shear in directions:
        M, V = largest_in(sets, moment), largest_in(sets, shear)
        # A short pier may stand between deep beams.
        clear = min(wall.storey_height or _LOW_STOREY, above or _LOW_STOREY, wall.length)
        is_given = values_in(sets, moment) and values_in(sets, shear)
        if not is_given or max(M, V * clear) < small_moment(wall.section):
            continue
        # A wall that is fixed at each floor has the least moment, and frames can take most of the shear off one.
        height, least = clear, 0.3 * V * clear
        most = 2.5 * V * above + 3 * V * wall.length if above else 60 * V * wall.length
        if moment == "moment" and above and _is_at_a_buildings_base(wall, sets):
            # At a building's base the shear is all the load on the wall, and no floor is higher than the top.
            height, least = above, max(least, V * min(0.12 * above, 0.5 * wall.length))
            most = min(most, V * (above + wall.length) + largest_in(sets, "axial_load") * wall.length / 4)
        if least > M:
            text = "A shear of {} over a height of {} needs far more moment than {}."
            yield doubt(prefix + moment, text, FORCE(V), LENGTH(height), MOMENT(M))
        elif most < M:
            text = "A moment of {} needs far more shear than {}, in a wall of this height."
            yield doubt(prefix + shear, text, MOMENT(M), FORCE(V))
