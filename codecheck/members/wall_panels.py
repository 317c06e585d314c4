"""A group's walls taken apart: each web, flange and boundary zone alone, and a web that is loaded out of its plane."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from codecheck.calc import Expr, Symbol, cases, given, holds, maximum, minimum, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Index
from codecheck.model.wall_plans import Panel
from codecheck.model.walls import StructuralWall
from codecheck.units import LENGTH, NUMBER

from .many import Many
from .sections import Sections
from .stations import Stations
from .wall_parts import WebBars
from .walls import Walls, WallStations


class Panels(NamedTuple):
    """The web, or the flange at one end, of each of a group of walls."""

    name: str
    l_w: Input
    t_w: Input
    vertical: WebBars
    horizontal: WebBars


def _flanges(name: str, flange: Many[Panel]) -> Panels:
    t_w, none = flange.quantity(LENGTH, lambda one: one.thickness), flange.same(lambda one: one.horizontal is False)
    return Panels(
        name,
        flange.quantity(LENGTH, lambda one: one.length),
        t_w,
        WebBars("vertical", flange.optional(lambda one: one.vertical), False, t_w),
        WebBars("horizontal", flange.optional(lambda one: one.horizontal or None), none, t_w),
    )


def panels_of(wall: Walls) -> Iterator[Panels]:
    """Yield the web and each flange, as each has its own thickness and bars."""
    yield Panels("", wall.l_w, wall.t_w, wall.vertical, wall.horizontal)
    for end in (0, 1):
        flange = wall.models.optional(lambda one: one.plan.flanges[end])  # noqa: B023
        if flange is not None:
            yield _flanges(f"flange at end {end + 1}", flange)


def zones_of(wall: Walls) -> Iterator[tuple[str, Sections]]:
    """Yield each boundary zone that is given, with its key."""
    for key in wall.models.same(lambda one: tuple(dict(one.named_zones))):
        yield key, Sections.like(wall.models.each(lambda one: dict(one.named_zones)[key]))  # noqa: B023


def is_sheared_out_of_plane(at: WallStations) -> bool:
    """Say whether shear passes through the thickness of a wall that has no flanges to carry it."""
    return not at.element.has_flanges and at.V_y.given and not at.section.is_negligible(at.V_y)


def as_a_slab(wall: Walls) -> dict[str, Any]:
    """Return the width, the effective depth and the tension steel of a plane wall that bends out of its plane."""
    bars, t_w = wall.vertical, given("t_w", wall.t_w, LENGTH, "thickness of the web")
    b_w = given("b_w", wall.l_net, LENGTH, "length of the wall, less its openings")
    curtains = given("n_c", bars.curtains, NUMBER, "curtains of vertical bars")
    depth = t_w / 2
    if holds(curtains > 1):
        inside = t_w - given("cover", wall.cover, LENGTH, "cover") - given("d_v", bars.d_b, LENGTH, "vertical bar") / 2
        outer = 0 if wall.horizontal.none else given("d_h", wall.horizontal.d_b, LENGTH, "horizontal bar")
        depth = maximum(inside - outer, depth)
    A_s = step("A_s", bars.rho * b_w * t_w / curtains, "area of one curtain")
    return {"b_w": b_w, "d": step("d", depth, "effective depth through the wall"), "A_s": A_s}


def thinnest_panel(wall: StructuralWall) -> float:
    """Return the least thickness among a wall's webs and flanges."""
    return min(panel.thickness for panel in wall.plan.panels)


class Bowed(Stations[Walls]):
    """These are a plane wall's stations, with the moment across it that `magnify` gives."""

    def __init__(self, at: WallStations, magnify: Callable[[WallStations], Symbol]) -> None:
        super().__init__(at.table, at.rows)
        self.magnify = magnify

    def take(self, rows: Index) -> "Bowed":
        return Bowed(super().take(rows), self.magnify)

    @cached_property
    def M_y(self) -> Symbol:
        return self.magnify(Stations(self.table, self.rows))


def at_least(M_y: Symbol, least: Expr) -> Expr:
    """Return the moment across a wall in its own sense, and no smaller than `least`."""
    return cases((M_y < 0, minimum(M_y, -least)), otherwise=maximum(M_y, least)) if M_y.given else least
