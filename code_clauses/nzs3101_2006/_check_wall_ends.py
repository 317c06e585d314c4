"""Applies the clauses for a wall's hinge: the steel, thickness and hoops of its ends, and its curvature."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from code_clauses._new_zealand.bars import TIE_REACH
from code_clauses._new_zealand.walls import held_by_one_leg
from code_clauses.nzs1170_2004.seismic import COMBINATIONS
from codecheck.calc import (
    Result,
    Symbol,
    given,
    holds,
    maximum,
    minimum,
    not_applicable,
    not_checked,
    sqrt,
    stated,
    step,
)
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed, numbers
from codecheck.calc.sheet import missing
from codecheck.members.action_sets import MOMENT_X
from codecheck.members.hoops import EVERY_FACE, HoopSets
from codecheck.members.kinds import WALLS, WALLS_BOTH_WAYS, stations
from codecheck.members.many import known
from codecheck.members.means import by_more_legs
from codecheck.members.sections import Sections
from codecheck.members.wall_actions import compressed_ends, neutral_axis
from codecheck.members.wall_panels import zones_of
from codecheck.members.wall_parts import Ends
from codecheck.members.wall_shear_spans import by_shear_span, shaken_states
from codecheck.members.walls import Walls, WallStations
from codecheck.units import AREA, LENGTH, NUMBER

from . import confinement, wall_hinges
from ._check_walls import class_of, has_one_curtain, hinge_of
from ._code import CODE
from .flexure import THEORY
from .wall_hinges import Hinge

_END_ZONE = 0.15  # of the wall's length
_DEEP_AXIS = 0.07  # of the wall's length; the formula for confinement asks for hoops beyond it
_TIED_ABOVE = {"ductile": "2 MPa", "limited": "3 MPa"}  # the steel ratio times fy above which bars need ties
_TIED_ELSEWHERE = 0.01  # the steel ratio above which a zone needs ties outside a hinge
_NO_HOOPS_NEEDED = "The neutral axis is within 0.07 of the length, and the end has too little steel to need ties."


def _parts(end: Ends) -> list[Sections]:
    """Return the boundary zone and the flange, as far as the end has them."""
    return [part for part in (end.zone, end.flange) if part is not None]


def _steel_in(wall: Walls, end: Ends) -> tuple[Input | Symbol, Input]:
    """Return the ratio and the yield strength of the vertical bars at the very end."""
    if parts := _parts(end):
        return Input.of(parts[0].A_st / parts[0].A_g) if parts[0].has_steel else wall.vertical.rho, parts[0].mean_fy
    return wall.vertical.rho, wall.vertical.fy


def _end_zone_steel(wall: Walls, end: Ends) -> Result:
    """The web's bars count at exactly their ratio, as their strips need not end where the zone does."""
    l_e = _END_ZONE * wall.l_w
    built = minimum(maximum(0 * l_e, *(part.h for part in _parts(end))), l_e)
    in_parts = given("A_sb", end.within(Input.of(built))[0], AREA, "bars in any boundary zone or flange")
    web = given("A_w", Input.of((l_e - built) * wall.t_w * wall.webs), AREA, "area of the web in the end zone")
    A_s = step("A_s", in_parts + wall.vertical.rho * web, "area of the bars in the end zone")
    fy = _steel_in(wall, end)[1]
    if fy.given and wall.vertical.fy.given and holds(built < l_e):
        fy = Input.of(minimum(fy, wall.vertical.fy))
    fc = Input.of(maximum(wall.fc, *(part.fc for part in _parts(end))))
    return wall_hinges.end_zone_steel(fc=fc, fy=fy, A_e=end.within(Input.of(l_e))[1], A_s=A_s)


def _thickness_of(wall: Walls, end: Ends) -> Symbol:
    """Return the greatest thickness t for which the end has an area of both t² and t l_w/10, or else the web's."""
    t_w, l_w = given("t_w", wall.t_w, LENGTH, "thickness of the web"), given("l_w", wall.l_w, LENGTH, "length")
    options = []
    for part in _parts(end):
        b = given("b_b", Input.of(minimum(part.b, 3 * part.h)), LENGTH, "width of the end, up to three times its depth")
        area = b * given("h_b", part.h, LENGTH, "depth of the end, along the wall")
        options.append(minimum(b, sqrt(area), 10 * area / l_w))
    return step("b_e", maximum(t_w, *options), "thickness of the end") if options else t_w


@CODE.on(WALLS_BOTH_WAYS)
def check_ends(wall: Walls) -> Iterator[Result]:
    hinge = hinge_of(wall)
    if hinge == "nominal" or not wall.is_loaded:
        return
    for end in wall.edges:
        yield _end_zone_steel(wall, end).at(case=f"end zone at {end.name}")
        rho, fy = _steel_in(wall, end)
        b = _thickness_of(wall, end)
        yield wall_hinges.boundary_width(
            fc=wall.fc, fy=fy, l_w=wall.l_w, h_w=wall.h_w, h_u=wall.h_u, rho_v=rho, b=b, ductility=hinge
        ).at(case=end.name)


@CODE.on(WALLS)
def check_ties_outside_the_hinge(wall: Walls) -> Iterator[Result]:
    is_outside = hinge_of(wall) == "nominal"
    if is_outside:
        yield not_applicable(wall_hinges.boundary_length, "This part has no ductile or limited ductile hinge.")
    for key, zone in zones_of(wall):
        hoops = HoopSets.of(zone)
        if (is_outside or hoops.vary) and holds(zone.A_st > _TIED_ELSEWHERE * zone.A_g):
            s = hoops.widest_spacing
            result = wall_hinges.boundary_hoop_spacing(s=s, d_b=zone.smallest_bar, t_w=zone.b, ductility="nominal")
            yield result.at(case=f"{key}, outside the hinge")


@CODE.on(*stations(COMBINATIONS, WALLS_BOTH_WAYS))
def check_hoops(at: WallStations) -> Iterator[Result]:
    wall, hinge = at.element, hinge_of(at.element)
    if hinge == "nominal" or not (at.seismic and wall.is_loaded):
        return
    for end in compressed_ends(at):
        results = _hoops_at(wall, end, neutral_axis(at, end, THEORY), hinge)
        yield from (result.at(case=end.name) for result in results)


def _hoops_at(wall: Walls, end: Ends, c: Symbol, hinge: Hinge) -> Iterator[Result]:
    rho, fy = _steel_in(wall, end)
    if not (known(rho) and fy.given and holds(rho * fy > _TIED_ABOVE[hinge])):
        if not known(c):
            yield stated(wall_hinges.boundary_length, c)
            return
        if holds(c <= _DEEP_AXIS * wall.l_w):
            yield not_applicable(wall_hinges.boundary_length, _NO_HOOPS_NEEDED)
            return
    lengths = [part.h for part in _parts(end) if part is end.zone or HoopSets.of(part).hoops is not None]
    if lengths:
        yield wall_hinges.boundary_length(c=c, l_b=Input.of(maximum(*lengths)))
    elif not (wall.across and end.flange is not None):
        what = end.key if end.flange is None else f"{end.key}, or the flange's hoops"
        yield wall_hinges.boundary_length(c=c, l_b="0 mm").failing(f"The end needs hoops, and has none; give {what}.")
    if end.zone is not None:
        yield from _in_a_zone(wall, end.zone, c, hinge)
    if end.flange is not None and wall.across:
        yield not_checked(wall_hinges.WEB_AS_FLANGE, "The web is the compression flange; check its hoops by hand.")
    elif end.flange is not None:
        yield from (result.at(case="flange") for result in _in_a_flange(wall, end.flange, c, hinge))


def _confined(wall: Walls, hoops: HoopSets, c: Symbol, hinge: Hinge) -> Iterator[Result]:
    """Yield the checks of the amount, the spacing and the height of one part's hoops."""
    part = hoops.section
    b, h = given("b", part.b, LENGTH, "width of the end"), given("h", part.h, LENGTH, "its depth along the wall")
    cover = given("cover", part.cover, LENGTH, "cover")
    A_c = step("A_c", (b - 2 * cover) * (h - 2 * cover), "area of the core")
    shared: dict[str, Any] = {"fc": part.fc, "fyh": hoops.fyh, "s": hoops.s, "A_g": part.A_g, "A_c": A_c}
    shared |= {"c": c, "l_w": wall.l_w, "ductility": hinge}
    for name, side, legs in (("legs", b, hoops), ("cross_legs", h, hoops.turned)):
        h_core = step("h_core", side - 2 * cover, "width of the core across the legs")
        yield wall_hinges.boundary_confinement(**shared, h_core=h_core, A_sh=legs.area()).at(case=name)
    t_w = Input.of(minimum(part.b, part.h))
    yield wall_hinges.boundary_hoop_spacing(s=hoops.s, d_b=part.smallest_bar, t_w=t_w, ductility=hinge)
    height = wall_hinges.boundary_height(l_w=wall.base.l_w, h_w=wall.h_w, z=wall.level, l_o=hoops.length)
    yield hoops.where_they_change(height)


def _in_a_zone(wall: Walls, zone: Sections, c: Symbol, hinge: Hinge) -> Iterator[Result]:
    hoops = HoopSets.of(zone)
    yield from _confined(wall, hoops, c, hinge)
    for face in EVERY_FACE:
        A_b, fy = hoops.restrained(face, TIE_REACH, all_round=True)
        yield _ties(hoops, A_b, fy).at(case=f"{face} face")
    yield by_more_legs(confinement.leg_spacing(h_x=hoops.bar_gap(EVERY_FACE)), hoops, EVERY_FACE)


def _in_a_flange(wall: Walls, flange: Sections, c: Symbol, hinge: Hinge) -> Iterator[Result]:
    """A flange's bars have no places of their own, so its legs are taken to be evenly spread."""
    hoops = HoopSets.of(flange)
    if hoops.hoops is None:
        yield not_checked(wall_hinges.boundary_confinement, "The flange is in compression, and needs hoops; give them.")
        return
    yield from _confined(wall, hoops, c, hinge)
    legs = hoops.hoops.quantity(NUMBER, lambda one: one.legs)
    yield _ties(hoops, held_by_one_leg(flange.A_st, flange.smallest_bar, legs), flange.mean_fy)
    yield confinement.leg_spacing(h_x=Input.of(flange.b / maximum(legs - 1, 1)))


def _ties(hoops: HoopSets, A_b: Input | Symbol, fy: Input) -> Result:
    d_b = hoops.section.smallest_bar
    return confinement.column_ties(A_b=A_b, fy=fy, fyh=hoops.fyh, s=hoops.s, d_b=d_b, A_te=hoops.leg_area)


@CODE.on(WALLS)
def check_curvature(wall: Walls) -> Iterator[Result]:
    if not wall.is_base:
        return
    states = shaken_states(wall, COMBINATIONS)
    spans = np.divide(*by_shear_span(states, min))
    if agreed(np.isnan(spans)):
        M = wall.largest(COMBINATIONS, MOMENT_X, with_earthquake=wall.has_loads("E"))
        is_bent = M is not None and not wall.section.is_negligible(M)
        a = missing("shear" if is_bent else "the earthquake's moment", LENGTH.dim, "a")
    else:
        a = given("a", numbers(spans), LENGTH, "least moment over shear under the earthquake")
    yield wall_hinges.wall_drift_capacity(
        fy=wall.section.mean_fy,
        l_w=wall.l_w,
        h_w=wall.h_w,
        a=a,
        delta_u=wall.displacement,
        ductility=class_of(wall),
        one_curtain=has_one_curtain(wall),
    )
