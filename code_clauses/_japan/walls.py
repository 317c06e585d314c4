"""A wall as the Japanese formulas take it: one panel between two columns, with a factor for its openings.

A boundary zone is a column only if it is thicker than the web. The two webs of a box count as one of twice the size.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, Unpack

from code_clauses._sources import SEPIKA
from codecheck.calc import (
    Basis,
    Length,
    Provision,
    Result,
    Symbol,
    assuming,
    given,
    holds,
    maximum,
    minimum,
    quoted,
    require,
    sqrt,
    step,
)
from codecheck.calc.sheet import Absent
from codecheck.members.wall_parts import Ends
from codecheck.members.wall_planes import End, Plane
from codecheck.members.walls import Walls
from codecheck.units import AREA, LENGTH

from .sources import BSA

PROGRAMS = quoted(f"{BSA}; {SEPIKA}")
_NOTIFICATION = Provision("BSL 1981 Notif. 594", PROGRAMS)
_GREATEST_OPENING = 0.4
_END_BARS = 0.1  # of the length: the spread bars whose centre is at the effective depth of 0.95 D
_SIDE_BY_SIDE = "The openings count as one, of their summed length. Those that are side by side are at the same level."


def _is_column(plane: Plane, end: End) -> bool:
    return end.thickness > plane.thickness


def _end_depths(plane: Plane) -> list[float]:
    """Return the length that a column or a flange takes up at each end."""
    parts = (end.zone if _is_column(plane, end) else end.flange for end in plane.ends)
    return [part.depth if part else 0.0 for part in parts]


def columns_of(wall: Walls) -> list[Ends]:
    """Return the ends that have a column."""
    has_one = wall.planes.same(lambda plane: tuple(_is_column(plane, end) for end in plane.ends))
    return [end for end, has in zip(wall.edges, has_one, strict=True) if has]


def _length(wall: Walls, name: str, read: Callable[[Plane], float], meaning: str) -> Symbol:
    return given(name, wall.planes.numbers(read), LENGTH, meaning)


def web_thickness(wall: Walls) -> Symbol:
    return given("t_w", wall.t_webs, LENGTH, "thickness of the web, or of both webs")


def between_centres(wall: Walls) -> Symbol:
    meaning = "length between the centres of the columns or flanges, or to a free end"
    return _length(wall, "l", lambda plane: plane.length - sum(_end_depths(plane)) / 2, meaning)


def clear_length(wall: Walls) -> Symbol:
    return _length(wall, "l_p", lambda plane: plane.length - sum(_end_depths(plane)), "clear length of the panel")


def _area_with_columns(plane: Plane) -> float:
    extra = sum((end.thickness - plane.thickness) * end.zone.depth for end in plane.ends if end.zone)
    return plane.webs * (plane.thickness * plane.length + extra)


def equivalent_rectangle(wall: Walls) -> tuple[Symbol, Symbol]:
    """Return the thickness and the effective depth of the rectangle that stands for the wall. Flanges add nothing."""
    t_w, l_w = web_thickness(wall), given("l_w", wall.l_w, LENGTH, "whole length of the wall")
    D_c = _length(wall, "D_c", lambda plane: max(_end_depths(plane)), "depth of the deeper column or flange")
    if len(columns_of(wall)) < 2:
        d = step("d", minimum(0.95 * l_w, l_w - D_c / 2), "effective depth", _NOTIFICATION)
        return t_w, d
    A_w = given("A_w", wall.planes.numbers(_area_with_columns), AREA, "area of the web and its columns")
    t_e = step("t_e", minimum(A_w / l_w, 1.5 * t_w), "equivalent thickness", _NOTIFICATION)
    return t_e, step("d", l_w - D_c / 2, "effective depth", _NOTIFICATION)


def _end_bars(plane: Plane) -> float | Absent:
    if plane.vertical is None:
        return Absent("vertical")
    spread = plane.vertical.area_per_length * _END_BARS * plane.length
    return plane.webs * min(end.zone.A_st if end.zone else spread for end in plane.ends)


def end_bars(wall: Walls) -> Symbol:
    """Return the area of the bars at the end that has less."""
    A_s = given("A_s", wall.planes.quantity(AREA, _end_bars), AREA, "area of the bars at one end")
    if all(end.zone is not None for end in wall.edges):
        return A_s
    return assuming(A_s, "An end with no boundary zone counts the web's bars within a tenth of the length.")


class OpeningFactors(NamedTuple):
    """The size of the openings, and the factors on the wall's shear stiffness and on its shear strength."""

    r_0: Symbol
    r_1: Symbol
    r_2: Symbol


def _factors(l_0: Symbol, h_0: Symbol, l_c: Symbol, h_u: Symbol) -> OpeningFactors:
    r_0 = step("r_0", sqrt(h_0 * l_0 / (h_u * l_c)), "opening ratio", _NOTIFICATION)
    r_1 = step("r_1", maximum(1 - 1.25 * r_0, 0), "factor on the shear stiffness", _NOTIFICATION)
    r_2 = step("r_2", maximum(1 - maximum(r_0, l_0 / l_c, h_0 / h_u), 0), "factor on the shear strength", _NOTIFICATION)
    return OpeningFactors(r_0, r_1, r_2)


def wall_openings(*, l_0: Length, h_0: Length, l_c: Length, h_u: Length, **_: Unpack[Basis]) -> Result:
    """A panel with larger openings is not a shear wall, and must be designed as columns and beams.

    l_0: length of the opening
    h_0: its height
    l_c: length between the centres of the columns
    h_u: height between the centres of the beams
    """
    r_0, *factors = _factors(l_0, h_0, l_c, h_u)
    return require(r_0, at_most=step("r_max", _GREATEST_OPENING, "greatest opening ratio"), also=factors)


def opening_sizes(wall: Walls) -> dict[str, Any]:
    """Return the arguments of `wall_openings` for walls that have some."""
    l_0 = _length(wall, "l_0", lambda plane: plane.length - sum(plane.piers), "length of the openings")
    h_0 = given("h_0", wall.models.numbers(lambda one: one.opening_height), LENGTH, "height of the openings")
    if wall.models.same(lambda one: len(one.openings) > 1):
        assuming(h_0, _SIDE_BY_SIDE)
    return {
        "l_0": l_0,
        "h_0": h_0,
        "l_c": between_centres(wall),
        "h_u": given("h_u", wall.h_u, LENGTH, "storey height"),
    }


def opening_factors(wall: Walls) -> OpeningFactors | None:
    return _factors(**opening_sizes(wall)) if wall.has_openings else None


def is_a_shear_wall(wall: Walls) -> bool:
    """Say whether the openings leave a shear wall. They are taken to if the storey's height is not known."""
    factors = opening_factors(wall)
    return not (factors and holds(factors.r_0 > _GREATEST_OPENING))


def opening_bar(wall: Walls) -> Symbol:
    """Return the diameter of the thinnest bars round the openings."""
    return given("d_b", wall.trimming_bar, LENGTH, "diameter of the bars round the openings")
