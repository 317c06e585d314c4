"""Applies the clauses for walls and coupling beams. A plain coupling beam also gets every check of a beam."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from code_clauses._new_zealand import coupling_beams, walls as shared
from code_clauses._new_zealand.members import flag_torsion
from code_clauses.nzs4203_1984.combinations import COMBINATIONS
from codecheck.calc import Result, Symbol, const, given, holds, not_checked, rules, step
from codecheck.members.beams import sections_of
from codecheck.members.coupling_beams import CouplingBeams
from codecheck.members.kinds import COUPLING_BEAMS, WALLS, WALLS_BOTH_WAYS, stations
from codecheck.members.member import needs_shear_check
from codecheck.members.stations import Stations
from codecheck.members.wall_panels import panels_of, zones_of
from codecheck.members.walls import Walls, WallStations
from codecheck.units import LENGTH, STRESS

from . import confinement, limits, shear, walls
from ._check_ductility import against_the_forces
from ._check_materials import TOO_STRONG, check_sections
from ._check_members import bending
from ._code import CODE, BeamOptions, WallOptions
from .flexure import flexure
from .materials import THEORY

_NOT_KNOWN = "This edition's rule is not known well enough here; check it by hand."
_ELASTIC = const(6) / 0.8
_OVERSTRENGTH = CODE.provision(
    "",
    "Shear in a wall at overstrength",
    "The analysed shear is multiplied by the base's overstrength over its design moment, and by the dynamic "
    "magnification. That overstrength need not exceed elastic response, which is taken as S = 6 over S = 0.8.",
)


def _is_ductile(wall: Walls) -> bool:
    return wall.base.options(WallOptions).ductility == "full"


def _is_in_the_hinge(wall: Walls) -> bool:
    l_w, h_w = given("l_w", wall.base.l_w, LENGTH, "length"), given("h_w", wall.h_w, LENGTH, "height")
    return _is_ductile(wall) and shared.lies_within(wall, walls.hinge_height(l_w, h_w))


@CODE.on(WALLS)
def check_wall(wall: Walls) -> Iterator[Result]:
    yield from check_sections([("", wall.section), *zones_of(wall)], seismic=True)
    if rules().caps:
        yield limits.greatest_concrete_strength(fc=shared.own_concrete(wall))
    yield from flag_torsion(shear.TORSION, wall)
    yield not_checked(walls.THICKNESS, _NOT_KNOWN)
    yield not_checked(walls.SLIDING, _NOT_KNOWN)
    if _is_in_the_hinge(wall):
        yield not_checked(walls.END_HOOPS, _NOT_KNOWN)
    if not _is_ductile(wall):
        yield not_checked(walls.LIMITED_WALL, _NOT_KNOWN)
    if wall.has_openings:
        yield not_checked(walls.OPENINGS, shared.OPENINGS)
    yield from against_the_forces(wall.options(WallOptions).building_S)


@CODE.on(WALLS)
def check_spread_bars(wall: Walls) -> Iterator[Result]:
    for name, l_w, t_w, vertical, _ in panels_of(wall):
        yield walls.wall_vertical_steel(fy=vertical.fy, l_w=l_w, t_w=t_w, rho_v=vertical.rho).at(case=name)
    for case, panel, bars in shared.spread_bars(wall):
        vertically = bars is panel.vertical
        yield walls.wall_bar_spacing(s=bars.s, l_w=panel.l_w, t_w=panel.t_w, vertical=vertically).at(case=case)
        yield walls.wall_curtains(t_w=panel.t_w, curtains=bars.curtains).at(case=case)
    yield from shared.horizontal_steel(walls.wall_horizontal_steel, wall)
    yield from shared.maximum_steel(walls.wall_maximum_steel, wall)
    for case, t_w, d_b in shared.bar_sizes(wall):
        yield walls.wall_bar_size(d_b=d_b, t_w=t_w).at(case=case)


@CODE.on(*stations(COMBINATIONS, WALLS))
def check_flexure(at: WallStations) -> Iterator[Result]:
    yield from bending(confined=False).results(at)
    if slab := shared.slab_through(at):
        V_c = shear.concrete_shear(**slab).symbol
        yield walls.wall_shear_across(V_c=V_c, phi=shear.shear_factor(False), V_u=at.V_y).at("out of plane")


@CODE.on(*stations(COMBINATIONS, WALLS_BOTH_WAYS))
def check_moment_envelope(at: WallStations) -> Iterator[Result]:
    if _is_ductile(at.element):
        yield from shared.moment_envelope(walls.wall_moment_envelope, at, THEORY, COMBINATIONS)


@CODE.on(*stations(COMBINATIONS, WALLS_BOTH_WAYS))
def check_shear(at: WallStations) -> Iterator[Result]:
    wall = at.element
    if not wall.is_loaded or not needs_shear_check(at, required=True):
        return
    yield from _shear(at, at.V, hinge=False)
    if at.seismic and _is_ductile(wall):
        phi_ow = shared.base_overstrength(at, THEORY, COMBINATIONS, _ELASTIC, _OVERSTRENGTH)
        omega = walls.wall_shear_magnifier(storeys=wall.storeys).symbol
        V_o = step("V_o", omega * phi_ow * abs(at.V), "design shear from capacity design", _OVERSTRENGTH)
        yield from (result.at(case="capacity design") for result in _shear(at, V_o, _is_in_the_hinge(wall), phi_ow))


def _shear(at: WallStations, V_u: Symbol, hinge: bool, phi_ow: Symbol | None = None) -> Iterator[Result]:
    """Yield the checks of the web. The shear is from capacity design if `phi_ow` is given."""
    wall = at.element
    web: dict[str, Any] = {"fc": wall.fc, "l_w": wall.l_net, "t_w": wall.t_webs, "hinge": hinge}
    V_c = walls.wall_concrete_shear(**web, A_g=at.section.A_g, P_u=at.P, M_u=at.M, V_u=at.V).symbol
    web |= {"phi_ow": phi_ow, "capacity_design": phi_ow is not None}
    yield from shared.web_shear(partial(walls.wall_shear, **web), wall, V_c, V_u)


def _ties(d_b: object, **arguments: Any) -> Result:
    """This edition's rule for ties does not depend on the bars' diameter."""
    return confinement.beam_ties(**arguments)


@CODE.on(COUPLING_BEAMS)
def check_coupling_beam(beam: CouplingBeams) -> Iterator[Result]:
    if beam.diagonals is None:
        yield from coupling_beams.need_of_diagonals(walls.diagonal_bars, beam, THEORY, COMBINATIONS)
        return
    for place, section in sections_of(beam) if rules().caps else ():
        yield limits.least_concrete_strength(fc=section.fc).at(case=place)
        yield limits.greatest_concrete_strength(fc=section.fc).at(case=place)
    if rules().caps and holds(coupling_beams.yield_strength(beam.diagonals) > "415 MPa"):
        yield not_checked(limits.STRONG_BARS, TOO_STRONG)
    yield from against_the_forces(beam.options(BeamOptions).building_S)
    yield from coupling_beams.diagonal_ties(walls.diagonal_tie_spacing, _ties, walls.WHOLE_BEAM_HOOPS, beam)
    yield from coupling_beams.flag_other_actions(walls.OTHER_ACTIONS, beam, COMBINATIONS)
    yield from flag_torsion(shear.TORSION, beam)


@CODE.on(*stations(COMBINATIONS, COUPLING_BEAMS))
def check_diagonal_strength(at: Stations[CouplingBeams]) -> Iterator[Result]:
    v_max = walls.greatest_stress(given("fc", at.section.fc, STRESS, "concrete cylinder strength"))
    return coupling_beams.diagonal_strength(walls.diagonal_shear, flexure, at, shear.shear_factor(False), v_max)
