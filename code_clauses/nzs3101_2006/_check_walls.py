"""Applies the clauses for strength, spread bars and thickness to walls."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from code_clauses._new_zealand import walls as shared
from code_clauses.nzs1170_2004.seismic import COMBINATIONS
from codecheck.calc import PI, Result, Symbol, const, decided, given, holds, minimum, not_checked, root, rules, step
from codecheck.calc.expression import Input
from codecheck.members.flexure import Flexure
from codecheck.members.kinds import WALLS, WALLS_BOTH_WAYS, stations
from codecheck.members.member import needs_shear_check
from codecheck.members.wall_panels import Bowed, at_least, panels_of, thinnest_panel
from codecheck.members.walls import Walls, WallStations
from codecheck.units import AREA, LENGTH, STRESS

from . import limits, shear, walls
from ._check_members import flexure_at
from ._code import CODE, GREATEST_MU, Ductility, WallOptions
from .flexure import THEORY, flexure
from .wall_hinges import hinge_height

_LEAST_S_P = 0.7  # the design actions are never less than those of elastic response times this, over μ
_OVERSTRENGTH = CODE.provision(
    "2.6.5, App. D",
    "Shear in a wall at overstrength",
    "The analysed shear is multiplied by the base's overstrength over its design moment, and by the dynamic "
    "magnification. That overstrength need not exceed elastic response, which is taken as the class's greatest μ "
    "over 0.7.",
)
_BOWING = CODE.provision(
    "11.3",
    "Bowing of a wall between its floors",
    "The moment across a wall is at least 0.05 t N, and is divided by 1 − N / (0.75 Pc). The buckling load Pc is that "
    "of a strut with pinned ends and a quarter of the gross stiffness, where Ec is 4700 √f′c.",
)


def class_of(wall: Walls) -> Ductility:
    """Return the class of the whole wall, which its base gives."""
    return wall.base.options(WallOptions).ductility or "ductile"


def height_of_hinge(wall: Walls) -> Symbol:
    return hinge_height(given("l_w", wall.base.l_w, LENGTH, "length"), given("h_w", wall.h_w, LENGTH, "height"))


def hinge_of(wall: Walls) -> Ductility:
    """Return the class to which this part of the wall must be detailed, which is nominal above the hinge."""
    return class_of(wall) if shared.lies_within(wall, height_of_hinge(wall)) else "nominal"


def has_one_curtain(wall: Walls) -> bool:
    return wall.read(shared.has_one_curtain).same(bool)


@CODE.on(WALLS)
def check_class(wall: Walls) -> Iterator[Result]:
    own, ductility = wall.options(WallOptions), class_of(wall)
    if own.ductility not in (ductility, None):
        yield not_checked(walls.CLASS, f'The base has ductility = "{ductility}", which is used; give it only there.')
    if not own.building_mu:
        return
    least, greatest, allowed = min(own.building_mu), max(own.building_mu), GREATEST_MU[ductility]
    rule = f'With ductility = "{ductility}", mu may be at most {allowed:g}.'
    if least <= allowed < greatest:
        reason = f"{rule} It is {greatest:g} in one building or direction that this may be in; confirm its own by hand."
        yield not_checked(walls.CLASS, reason)
    else:
        yield decided(walls.CLASS, greatest <= allowed, f"{rule} The building's is {greatest:g}.")


@CODE.on(WALLS)
def check_materials(wall: Walls) -> Iterator[Result]:
    if not rules().caps:
        return
    for key, fc in shared.concretes_of(wall):
        yield limits.least_concrete_strength(fc=fc).at(case=key)
        yield limits.greatest_concrete_strength(fc=fc, ductile=hinge_of(wall) != "nominal").at(case=key)
    yield limits.greatest_bar_strength(fy=wall.section.greatest_fy)


@CODE.on(WALLS)
def check_spread_bars(wall: Walls) -> Iterator[Result]:
    fc = shared.own_concrete(wall)
    for name, l_w, t_w, vertical, _ in panels_of(wall):
        yield walls.wall_vertical_steel(fc=fc, fy=vertical.fy, l_w=l_w, t_w=t_w, rho_v=vertical.rho).at(case=name)
    for case, panel, bars in shared.spread_bars(wall):
        vertically = bars is panel.vertical
        yield walls.wall_bar_spacing(s=bars.s, l_w=panel.l_w, t_w=panel.t_w, vertical=vertically).at(case=case)
        yield walls.wall_curtains(t_w=panel.t_w, curtains=bars.curtains, ductility=class_of(wall)).at(case=case)
    yield from shared.horizontal_steel(walls.wall_horizontal_steel, wall)
    yield from shared.maximum_steel(walls.wall_maximum_steel, wall)
    for case, t_w, d_b in shared.bar_sizes(wall):
        yield walls.wall_bar_size(d_b=d_b, t_w=t_w, ductility=hinge_of(wall)).at(case=case)


@CODE.on(WALLS)
def check_proportions(wall: Walls) -> Iterator[Result]:
    height = wall.h_u if wall.h_u.given else wall.h_w
    for panel in panels_of(wall):
        yield walls.wall_thickness(t_w=panel.t_w).at(case=panel.name)
        if not height.given or holds(height > 30 * panel.t_w):
            slender = "The storey is over 30 thicknesses high; check buckling and the moments from bowing by hand."
            yield not_checked(walls.SLENDER_WALL, slender if wall.h_u.given else "Give storey_height.")
    if wall.has_openings:
        yield not_checked(walls.OPENINGS, shared.OPENINGS)
    if wall.is_base and class_of(wall) != "nominal" and wall.h_w.given and holds(wall.h_w < 2 * wall.l_w):
        reason = "The wall is less than twice as high as it is long; check by hand whether it needs diagonal bars."
        yield not_checked(walls.SQUAT_WALL, reason)


def _bending(one_curtain: bool) -> Flexure:
    return Flexure(
        flexure,
        THEORY,
        lambda _: walls.wall_factor(one_curtain),
        lambda section: walls.wall_axial_strength(fc=section.fc, A_g=section.A_g, one_curtain=one_curtain).limit,
    )


@CODE.on(*stations(COMBINATIONS, WALLS))
def check_flexure(at: WallStations) -> Iterator[Result]:
    one_curtain = has_one_curtain(at.element)
    yield from flexure_at(at, _bending(one_curtain))
    yield walls.wall_axial_strength(fc=at.section.fc, A_g=at.section.A_g, P_u=at.P, one_curtain=one_curtain)
    yield from _bowing(at, _bending(one_curtain))


def _buckling_share(at: WallStations) -> Symbol:
    wall = at.element
    t_w = given("t_w", wall.models.quantity(LENGTH, thinnest_panel), LENGTH, "thickness of the thinnest panel")
    h_u = given("h_u", wall.h_u, LENGTH, "storey height")
    E_c = step("E_c", 4700 * root(given("fc", wall.fc, STRESS, "concrete strength"), "MPa"), "modulus", _BOWING)
    A_g = given("A_g", at.section.A_g, AREA, "gross area")
    P_c = step("P_c", PI**2 * 0.25 * E_c * A_g * t_w**2 / (12 * h_u**2), "buckling load between the floors", _BOWING)
    return step("r_c", at.P / (0.75 * P_c), "share of the buckling load", _BOWING)


def _magnified(at: WallStations) -> Symbol:
    least = 0.05 * given("t_w", at.element.t_w, LENGTH, "thickness of the web") * at.P
    return step("M_c", at_least(at.M_y, least) / (1 - _buckling_share(at)), "magnified moment across the wall", _BOWING)


def _bowing(at: WallStations, bending: Flexure) -> Iterator[Result]:
    """Yield flexure with the moment that the wall's own bowing adds, where that is more than about 5 %."""
    share, has_flanges = _buckling_share(at), at.element.has_flanges
    if not holds(share > 0.05):
        return
    if holds(share > (0.3 if has_flanges else 0.5)):
        yield not_checked(walls.SLENDER_WALL, "The wall is near buckling between its floors; analyse it by hand.")
    elif not has_flanges:
        yield from (result.at(case="with slenderness") for result in flexure_at(Bowed(at, _magnified), bending))


@CODE.on(*stations(COMBINATIONS, WALLS_BOTH_WAYS))
def check_moment_envelope(at: WallStations) -> Iterator[Result]:
    if class_of(at.element) != "nominal":
        yield from shared.moment_envelope(walls.wall_moment_envelope, at, THEORY, COMBINATIONS)


@CODE.on(*stations(COMBINATIONS, WALLS_BOTH_WAYS))
def check_shear(at: WallStations) -> Iterator[Result]:
    wall = at.element
    if not wall.is_loaded or not needs_shear_check(at, required=True):
        return
    yield from _shear(at, at.V, "nominal")
    if at.seismic and class_of(wall) != "nominal":
        elastic = const(GREATEST_MU[class_of(wall)]) / _LEAST_S_P
        phi_ow = shared.base_overstrength(at, THEORY, COMBINATIONS, elastic, _OVERSTRENGTH)
        omega = walls.wall_shear_magnifier(storeys=wall.storeys).symbol
        V_o = step("V_o", omega * phi_ow * abs(at.V), "design shear from capacity design", _OVERSTRENGTH)
        yield from (result.at(case="capacity design") for result in _shear(at, V_o, hinge_of(wall), phi_ow))


def _shear(at: WallStations, V_u: Symbol, hinge: Ductility, phi_ow: Symbol | None = None) -> Iterator[Result]:
    """Yield the checks of the web and of sliding. The shear is from capacity design if `phi_ow` is given."""
    wall, section = at.element, at.section
    web: dict[str, Any] = {"fc": wall.fc, "l_w": wall.l_net, "t_w": wall.t_webs, "ductility": hinge}
    V_c = walls.wall_concrete_shear(**web, A_g=section.A_g, P_u=at.P, M_u=at.M, V_u=at.V).symbol
    web |= {"phi_ow": phi_ow, "capacity_design": phi_ow is not None}
    yield from shared.web_shear(partial(walls.wall_shear, **web), wall, V_c, V_u)
    yield walls.wall_sliding(
        fc=wall.fc,
        fy=Input.of(minimum(section.mean_fy, wall.vertical.fy)) if section.has_steel else section.mean_fy,
        A_cv=wall.A_cv,
        A_vf=wall.A_vf,
        P_u=at.P,
        V_u=V_u,
        roughened=wall.options(WallOptions).roughened,
        capacity_design=phi_ow is not None,
    )


@CODE.on(*stations(COMBINATIONS, WALLS))
def check_out_of_plane(at: WallStations) -> Iterator[Result]:
    wall = at.element
    if slab := shared.slab_through(at):
        V_c = shear.concrete_shear(**slab).symbol
        yield walls.wall_shear_across(V_c=V_c, phi=shear.shear_factor(False), V_u=at.V_y).at("out of plane")
    yield from shared.twist(walls.torsion_threshold, at, wall.t_w, wall.l_net)
