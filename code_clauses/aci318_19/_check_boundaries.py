"""Applies the clauses on boundaries and end steel to special walls."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from code_clauses._aci.bars import largest_bar
from code_clauses._aci.printing import Printing
from code_clauses._aci.sources import WALL_NOTES
from code_clauses._aci.wall_ends import (
    has_hoops,
    height_by_stress,
    hooped_flanges,
    stress_and_limit,
    unless_needed,
    with_steps,
)
from code_clauses._aci.wall_rules import is_slender
from codecheck.calc import (
    Provision,
    Result,
    Symbol,
    decided,
    given,
    holds,
    maximum,
    minimum,
    not_applicable,
    not_checked,
    step,
)
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed, numbers
from codecheck.calc.sheet import missing
from codecheck.members.action_sets import MOMENT_X, MOMENT_Y, PRINTED, SHEAR_X, SHEAR_Y
from codecheck.members.hoops import EVERY_FACE, HoopSets
from codecheck.members.kinds import WALLS_BOTH_WAYS, stations
from codecheck.members.means import by_more_legs
from codecheck.members.sections import Sections
from codecheck.members.wall_actions import at_the_base, compressed_ends, depth_in_compression, neutral_axis
from codecheck.members.wall_parts import Ends
from codecheck.members.wall_shear_spans import by_shear_span, shaken_states
from codecheck.members.walls import Walls, WallStations
from codecheck.model.actions import ACTIONS
from codecheck.units import AREA, FORCE, LENGTH, MOMENT, NUMBER

from . import boundaries, ties, walls
from ._check_walls import RULES, amplified_shear, by_displacement
from ._code import CODE
from ._loads import combinations_of
from .flexure import theory

FLANGE_HOOPS = CODE.rule("18.10.6.4", "Hoops in a compressed flange", topic="column-confinement", evidence=WALL_NOTES)
_BY_STRESS = Provision("18.10.6.3", WALL_NOTES)
_WEB_AS_FLANGE = "Bending along the flanges compresses the web, which needs hoops; check them by hand."
_NO_DISPLACEMENT = "The stress sets the need for a special boundary. Give displacement to use the drift in its place."


def _greatest_at_the_base(wall: Walls, action: int) -> Symbol:
    """Return the greatest of one action under the earthquake, or under any combination if none has earthquake."""
    base = wall.base
    for with_earthquake in (True, False):
        if (found := base.largest(RULES.combinations(base), action, with_earthquake=with_earthquake)) is not None:
            return found
    return missing(ACTIONS[action], PRINTED[action].kind.dim)


def _base_actions(wall: Walls) -> tuple[Symbol, Symbol]:
    """Return the moment and the shear at the base in the combination with the greatest M/V, where both are known."""
    base = wall.base
    M, V = by_shear_span(shaken_states(base, RULES.combinations(base)), max)
    if base.across != wall.across or agreed(np.isnan(M)):
        moment, shear = (MOMENT_Y, SHEAR_Y) if wall.across else (MOMENT_X, SHEAR_X)
        return _greatest_at_the_base(wall, moment), _greatest_at_the_base(wall, shear)
    M_u = given("M_u", numbers(M), MOMENT, "moment at the base, in the combination with the greatest M/V")
    return M_u, given("V_u", numbers(V), FORCE, "shear that acts with it")


def _hinge_height(wall: Walls, l_o: Input | None = None) -> Result:
    M_u, V_u = _base_actions(wall)
    return boundaries.boundary_height(l_w=wall.base.l_w, M_u=M_u, V_u=V_u, level=wall.level, l_o=l_o)


def _is_in_the_hinge(wall: Walls) -> bool:
    return wall.is_base or not holds(_hinge_height(wall).symbol <= 0)


def _end_steel(wall: Walls, end: Ends) -> tuple[Input | Symbol, Input]:
    """Return the bars and the concrete within 0.15 of the length from an end. A flange's outstands do not count."""
    l_e, zone = Input.of(0.15 * wall.l_w), end.zone
    if zone is not None and end.flange is None:
        return end.within(l_e)
    A_c = Input.of(l_e * wall.t_w * wall.webs)
    area, rho = given("A_c", A_c, AREA, "area of the end"), wall.vertical.rho
    if zone is None:
        return step("A_s", rho * area, "area of its bars"), A_c
    share = given("k_b", Input.of(minimum(zone.h / l_e, 1)), NUMBER, "share of the end that is its boundary zone")
    rho_b = given("rho_b", Input.of(zone.A_st / zone.A_g), NUMBER, "ratio of steel in that zone")
    return step("A_s", (share * rho_b + (1 - share) * rho) * area, "area of its bars"), A_c


@CODE.on(WALLS_BOTH_WAYS)
def check_end_steel(wall: Walls) -> Iterator[Result]:
    if not (RULES.is_special(wall) and wall.is_loaded and is_slender(wall.base)):
        return
    M_u, V_u = _base_actions(wall)
    if holds(wall.level >= maximum(wall.base.l_w, abs(M_u) / (3 * maximum(abs(V_u), "1 N")))):
        return
    for end in wall.edges:
        A_s, A_c = _end_steel(wall, end)
        fy, metric = wall.vertical.fy if end.zone is None else end.zone.mean_fy, RULES.options(wall).metric
        yield walls.wall_end_steel(fc=wall.fc, fy=fy, A_c=A_c, A_s=A_s, metric=metric).at(case=end.name)


@CODE.on(*stations(combinations_of, WALLS_BOTH_WAYS))
def check_boundaries(at: WallStations) -> Iterator[Result]:
    if RULES.is_shaken(at) and at.element.is_loaded:
        for end in compressed_ends(at):
            yield from (result.at(case=end.name) for result in _end(at, end))


def _end(at: WallStations, end: Ends) -> Iterator[Result]:
    wall, c = at.element, neutral_axis(at, end, theory())
    if not by_displacement(wall):
        reasons = stress_and_limit(at, end, _BY_STRESS)
    elif _is_in_the_hinge(wall):
        base = wall.base
        P = at_the_base(at, combinations_of).P
        c_base = c if P is at.P else depth_in_compression(base.section, end, theory(), P)
        reasons = c_base, boundaries.boundary_neutral_axis(l_w=base.l_w, h_w=wall.h_w, delta_u=wall.displacement).symbol
    else:
        yield not_applicable(boundaries.boundary_length, "This part is above the hinge region.")
        yield from _tied_end(wall, end, c)
        return
    if (result := unless_needed(boundaries.boundary_length, *reasons)) is None:
        yield from _special_boundary(at, end, c, reasons)
    else:
        yield result
        yield from _tied_end(wall, end, c)


def _special_boundary(at: WallStations, end: Ends, c: Symbol, reasons: tuple[Symbol, Symbol]) -> Iterator[Result]:
    wall, metric, flange = at.element, RULES.options(at.element).metric, end.flange
    tips = hooped_flanges(wall, end)
    l_be = wall.l_w if tips else LENGTH(0) if end.zone is None else end.zone.h
    length = boundaries.boundary_length(c=c, l_w=wall.l_w, l_be=l_be, t_f=flange and flange.h, metric=metric)
    if end.zone is None and not tips:
        length = length.noting(f"This end needs a special boundary, and has none; give {end.key}.")
    if not (wall.displacement.given or wall.across) and is_slender(wall):
        length = length.noting(_NO_DISPLACEMENT)
    yield with_steps(length, *reasons)
    b = flange.b if flange is not None and holds(c <= flange.h) else end.b
    yield boundaries.boundary_width(h_u=wall.h_u, c=c, l_w=wall.l_w, b=b, slender=is_slender(wall), metric=metric)
    if by_displacement(wall):
        yield _drift(at, b, c)
    if end.zone is not None:
        yield from _confined(wall, end.zone, end.zone.b)
    for tip in tips:
        yield from _confined(wall, tip, tip.h)
    if flange is not None and _has_outstands(end):
        if has_hoops(flange):
            yield from (result.at(case="flange") for result in _confined(wall, flange, flange.h))
        else:
            yield _without_flange_hoops(wall)


def _has_outstands(end: Ends) -> bool:
    return end.flange is not None and holds(end.flange.b > end.b)


def _without_flange_hoops(wall: Walls) -> Result:
    if wall.across:
        return not_checked(FLANGE_HOOPS, _WEB_AS_FLANGE)
    return decided(FLANGE_HOOPS, False, "The compressed flange needs hoops across its width, and has none.")


def _drift(at: WallStations, b: Input, c: Symbol) -> Result:
    wall = at.element
    b_d = boundaries.boundary_width_for_drift(c=c, l_w=wall.l_w).symbol
    if holds(b >= b_d):
        return with_steps(not_applicable(boundaries.drift_capacity, "The boundary is wide enough to waive it."), b_d)
    return boundaries.drift_capacity(
        fc=wall.fc,
        l_w=wall.l_w,
        h_w=wall.h_w,
        A_cv=wall.A_cv,
        b=b,
        c=c,
        V_e=amplified_shear(at),
        delta_u=wall.displacement,
        metric=RULES.options(wall).metric,
    )


def _confined(wall: Walls, zone: Sections, thickness: Input) -> Iterator[Result]:
    hoops, metric = HoopSets.of(zone), RULES.options(wall).metric
    for name, legs in hoops.both_ways():
        sides: dict[str, Any] = {"b": legs.section.b, "h": legs.section.h, "cover": zone.cover}
        yield boundaries.boundary_confinement(
            fc=zone.fc, fyh=hoops.fyh, **sides, s=hoops.s, A_sh=legs.area(), metric=metric
        ).at(case=name)
    yield boundaries.boundary_hoop_spacing(
        s=hoops.s,
        b=zone.b,
        h=zone.h,
        d_b=zone.smallest_bar,
        fy=zone.greatest_fy,
        h_x=hoops.bar_gap(EVERY_FACE),
        metric=metric,
    )
    yield from _held_bars(hoops, thickness, metric)
    if by_displacement(wall):
        yield hoops.where_they_change(_hinge_height(wall, hoops.length))
    else:
        yield from height_by_stress(boundaries.boundary_height, wall, hoops)
    if hoops.vary and _needs_ties(zone.A_st / zone.A_g, zone.greatest_fy, metric):
        yield _tie_spacing(hoops, hoops.spacing_elsewhere, False, metric).at(case="above the close hoops")


def _held_bars(hoops: HoopSets, thickness: Input | None, metric: bool) -> Iterator[Result]:
    spacing = boundaries.boundary_leg_spacing(h_x=hoops.bar_gap(EVERY_FACE), b=thickness, metric=metric)
    yield by_more_legs(spacing, hoops, EVERY_FACE)
    yield ties.bar_support(n_s=hoops.run(EVERY_FACE), x_c=hoops.free_gap(EVERY_FACE), metric=metric)
    yield ties.hoop_size(d_b=largest_bar(hoops.section), d_h=hoops.d_h)


def _needs_ties(ratio: Any, fy: Input, metric: bool) -> bool:
    return holds(ratio * fy > Printing(metric)("400 psi", "2.8 MPa"))


def _tie_spacing(hoops: HoopSets, s: Input, hinge: bool, metric: bool) -> Result:
    zone = hoops.section
    return boundaries.boundary_ties(s=s, d_b=zone.smallest_bar, fy=zone.greatest_fy, hinge=hinge, metric=metric)


def _tied_end(wall: Walls, end: Ends, c: Symbol) -> Iterator[Result]:
    """Yield the checks of 18.10.6.5, for an end that needs no special boundary."""
    metric, zone, flange = RULES.options(wall).metric, end.zone, end.flange
    if zone is None and flange is None and _needs_ties(wall.vertical.rho, wall.vertical.fy, metric):
        if not (tips := hooped_flanges(wall, end)):
            yield decided(boundaries.boundary_ties, False, f"The bars at this end need ties; give {end.key}.")
        for tip in tips:
            yield from _tied(wall, HoopSets.of(tip))
    if zone is not None and _needs_ties(zone.A_st / zone.A_g, zone.greatest_fy, metric):
        yield boundaries.boundary_length(c=c, l_w=wall.l_w, l_be=zone.h, metric=metric).at(case="ties")
        yield from _tied(wall, HoopSets.of(zone))
    if flange is not None and _has_outstands(end) and _needs_ties(flange.A_st / flange.A_g, flange.greatest_fy, metric):
        if has_hoops(flange):
            yield from (result.at(case="flange") for result in _tied(wall, HoopSets.of(flange)))
        else:
            yield _without_flange_hoops(wall)


def _tied(wall: Walls, hoops: HoopSets) -> Iterator[Result]:
    metric, hinge = RULES.options(wall).metric, _is_in_the_hinge(wall)
    yield _tie_spacing(hoops, hoops.s, hinge, metric)
    yield from _held_bars(hoops, None, metric)
    if hoops.vary:
        yield _tie_spacing(hoops, hoops.spacing_elsewhere, False, metric).at(case="above the close hoops")
        if hinge:
            yield _hinge_height(wall, hoops.length)
