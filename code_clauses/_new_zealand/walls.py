"""What both concrete standards read from walls, and how both apply their clauses to them."""

from collections.abc import Callable, Iterator
from typing import Any

from codecheck.calc import (
    PI,
    Expr,
    Provision,
    Result,
    Symbol,
    decided,
    given,
    holds,
    maximum,
    minimum,
    need,
    not_checked,
    step,
)
from codecheck.calc.expression import Input
from codecheck.members.combinations import Combinations
from codecheck.members.elements import AxialRange
from codecheck.members.many import greatest, known
from codecheck.members.member import MemberStations, joined
from codecheck.members.strength import Bent, greatest_strength
from codecheck.members.theory import Theory
from codecheck.members.wall_actions import at_the_base, compressed_ends, strength
from codecheck.members.wall_panels import Panels, as_a_slab, is_sheared_out_of_plane, panels_of, zones_of
from codecheck.members.wall_parts import WebBars
from codecheck.members.walls import Walls, WallStations
from codecheck.model.walls import StructuralWall
from codecheck.units import AREA, LENGTH, NUMBER, STRESS

Clause = Callable[..., Result]
OPENINGS = (
    "The piers and the strip between the openings are checked for shear. Check the bars that trim the openings, and "
    "the path of the forces round them, by hand."
)


def has_one_curtain(wall: StructuralWall) -> bool:
    return any(panel.vertical and panel.vertical.curtains == 1 for panel in wall.plan.panels)


def own_concrete(wall: Walls) -> Input:
    """Return the strength of the concrete outside the boundary zones."""
    return wall.models.quantity(STRESS, lambda one: one.concrete.fc)


def concretes_of(wall: Walls) -> Iterator[tuple[str, Input]]:
    """Yield the strength of the wall's own concrete and of each boundary zone's."""
    yield "", own_concrete(wall)
    yield from ((key, zone.fc) for key, zone in zones_of(wall))


def lies_within(wall: Walls, hinge_height: Symbol) -> bool:
    """Say whether a part of a wall starts within the hinge. It is taken to, if that height is not known."""
    return wall.is_base or not known(hinge_height) or holds(wall.level < hinge_height)


# Steel


def maximum_steel(clause: Clause, wall: Walls) -> Iterator[Result]:
    for panel in panels_of(wall):
        yield clause(fy=panel.vertical.fy, rho_v=panel.vertical.rho).at(case=panel.name)
    for key, zone in zones_of(wall):
        yield clause(fy=zone.mean_fy, rho_v=Input.of(zone.A_st / zone.A_g)).at(case=key)


def horizontal_steel(clause: Clause, wall: Walls) -> Iterator[Result]:
    for panel in panels_of(wall):
        bars = panel.horizontal
        if bars.none:
            yield decided(clause, False, "A wall needs horizontal bars, and there are none.").at(case=panel.name)
        else:
            yield clause(fyh=bars.fy, t_w=panel.t_w, s=bars.s, rho_h=bars.rho).at(case=panel.name)


def spread_bars(wall: Walls) -> Iterator[tuple[str, Panels, WebBars]]:
    """Yield each panel's vertical bars and, unless there are none, its horizontal ones, with the name of their case."""
    for panel in panels_of(wall):
        for bars in (panel.vertical, panel.horizontal):
            if not bars.none:
                yield joined(panel.name, f"{bars.key} bars"), panel, bars


def bar_sizes(wall: Walls) -> Iterator[tuple[str, Input, Input]]:
    """Yield the name, the thickness and the largest bar of each part of the section."""
    yield from ((case, panel.t_w, bars.d_b) for case, panel, bars in spread_bars(wall))
    for key, zone in zones_of(wall):
        largest = zone.quantity(
            LENGTH, lambda one: need(max(bars.diameter or 0 for bars in one.layers) or None, f"sizes in {one.name}")
        )
        yield key, zone.b, largest


def held_by_one_leg(A_st: Input, d_b: Input, legs: Input) -> Symbol:
    """Return the area that a leg restrains, where the bars lie on two faces and their places are not known."""
    bar = PI / 4 * given("d_b", d_b, LENGTH, "bar diameter") ** 2
    share = given("A_st", A_st, AREA, "area of all the bars") / (2 * given("n_legs", legs, NUMBER, "number of legs"))
    return step("A_b", maximum(bar, share), "area of the bars that one leg restrains")


# Actions


def base_overstrength(
    at: WallStations, theory: Theory, rule: Combinations, elastic: Expr, provision: Provision
) -> Symbol:
    """Return the overstrength of the wall's base over its design moment, in each station's combination.

    It is at least 1, and at most `elastic`, the factor that turns the design actions into those of elastic response.
    """
    base, (P, M, _) = at.element.base, at_the_base(at, rule)
    if base.overstrength == "fibre":
        bent = (Bent(base.at_its_strongest, theory, sagging, "fibre", "w") for sagging in base.section.senses)
        M_o = greatest(greatest_strength(one, AxialRange(P, P)) for one in bent)
    else:
        M_o = greatest(strength(base, sagging, theory, P, "code") for sagging in base.section.senses)
    ratio = maximum(minimum(M_o / maximum(abs(M), "1 N*mm"), elastic), 1)
    return step("phi_ow", ratio, "overstrength of the base over its design moment, up to elastic response", provision)


def moment_envelope(clause: Clause, at: WallStations, theory: Theory, rule: Combinations) -> Iterator[Result]:
    """Yield the check that a higher part, if its section is weaker than the base's, will not hinge."""
    wall = at.element
    if wall.is_base or not (at.seismic and wall.is_loaded) or holds(at.x > 0):
        return
    for end in compressed_ends(at):
        M_n = strength(wall, end.at_the_top, theory, at.P)
        M_same = strength(wall.base, end.at_the_top, theory, at.P).renamed("M_same")
        if known(M_n) and known(M_same) and holds(M_n >= M_same):
            continue
        M_b = strength(wall.base, end.at_the_top, theory, at_the_base(at, rule).P).renamed("M_b")
        result = clause(M_b=M_b, M_same=M_same, l_w=wall.base.l_w, h_w=wall.h_w, z=wall.level, M_n=M_n)
        yield result.at(case=f"envelope, {end.name} in compression")


def web_shear(clause: Clause, wall: Walls, V_c: Symbol, V_u: Symbol) -> Iterator[Result]:
    """Yield the check of the web, and that of the strip between one storey's openings and the next.

    The strip is a wall on its side, whose concrete is not counted. The `clause` already has the web's sizes.
    """
    yield clause(fyh=wall.horizontal.fy, rho_h=wall.horizontal.rho, V_c=V_c, V_u=V_u)
    if not wall.has_openings:
        return
    tallest = wall.models.quantity(LENGTH, lambda one: one.opening_height)
    h_u, l_w = given("h_u", wall.h_u, LENGTH, "storey height"), given("l_w", wall.l_w, LENGTH, "length of the wall")
    h_s = step("h_s", h_u - given("h_o", tallest, LENGTH, "height of the opening"), "depth of the strip")
    V_z = step("V_z", abs(V_u) * h_u / (0.8 * l_w), "vertical shear in one storey")
    strip = clause(l_w=h_s, fyh=wall.vertical.fy, rho_h=wall.vertical.rho, V_c="0 kN", V_u=V_z)
    yield strip.at(case="strip between the openings")


def slab_through(at: WallStations) -> dict[str, Any] | None:
    """Return a plane wall as the slab that carries shear through its thickness, or None if it has no such shear."""
    if not is_sheared_out_of_plane(at):
        return None
    return as_a_slab(at.element) | {"fc": at.element.fc, "P_u": at.P, "A_g": at.section.A_g}


def twist(threshold: Clause, at: MemberStations, b: Input, h: Input) -> Iterator[Result]:
    """Yield the check of a `b` by `h` web against the `threshold` of torsion. No bars are counted to carry more."""
    if not at.T.given or at.section.is_negligible(at.T):
        return
    result = threshold(fc=at.section.fc, b=b, h=h, T_u=at.T)
    is_large = holds(result.symbol > result.limit)
    yield not_checked(threshold, "The torsion is too large to ignore; check it by hand.") if is_large else result
