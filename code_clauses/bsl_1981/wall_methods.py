"""A wall at the collapse mechanism: its shear, its strength and its rank. The prestressed proposal borrows them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from code_clauses._japan.strength import THEORY
from code_clauses._japan.walls import (
    between_centres,
    columns_of,
    end_bars,
    equivalent_rectangle,
    is_a_shear_wall,
    opening_factors,
    web_thickness,
)
from codecheck.calc import Result, Symbol, assuming, given, holds, maximum, minimum, not_checked, questioning, step
from codecheck.calc.grouping import agreed
from codecheck.calc.sheet import doubting
from codecheck.members.elements import AxialRange
from codecheck.members.many import greatest, known
from codecheck.members.member import joined
from codecheck.members.strength import greatest_column_strength
from codecheck.members.wall_rules import general_shear_strength
from codecheck.members.walls import Walls
from codecheck.model.walls import StructuralWall
from codecheck.units import AREA, FORCE, LENGTH, MOMENT

from . import ranks, walls
from ._check_members import FAILS_IN_SHEAR, PULLED_APART, given_rank, is_pulled_apart, unranked
from ._code import WallOptions
from ._mechanism import axial_loads, given_shear, in_sway, is_from_a_frame, relied_on
from ._wall_shear_spans import first_phase, share_of_the_base

FlexuralStrength = Callable[[Walls, AxialRange], Symbol]

_IN_PROPORTION = (
    "The shear at the mechanism is that at which the wall yields, if its actions grow in proportion. A frame beside "
    "it can raise that; give mechanism_shear and mechanism_moment from a pushover."
)
_LONGEST = "With no moment to go with the shear, M/Q is taken at its upper limit."
_BEYOND_ITS_STRENGTH = "mechanism_moment is well above the wall's flexural strength, so the wall cannot reach it."
_NO_COLUMNS = (
    "The wall has no columns. As recalled, practice then ranks it by the stricter limits of bearing walls; give "
    "its rank if that applies."
)


class Sway(NamedTuple):
    """A wall at the mechanism in one sway: the name of that sway, its shear, its M/Q and its axial loads."""

    case: str
    Q: Symbol
    shear_span: Symbol
    loads: AxialRange


class RankedWall(NamedTuple):
    """A wall in one sway: its rank, the check of its shear, and its shear stress and lateral strength."""

    rank: Result
    check: Result
    tau_u: Symbol
    strength: Symbol


def ultimate_moment(wall: Walls, loads: AxialRange) -> Symbol:
    """Return the greatest flexural strength in either sense, at the material strengths that the Law allows."""
    return greatest_column_strength(wall.at_its_strongest, THEORY, loads, "code")


def ultimate_shear(wall: Walls, P: Symbol, shear_span: Symbol, V_u: Symbol | None = None) -> Result:
    """Return the check of `V_u` against the wall's shear strength under the axial load `P`."""
    (t_e, d), factors = equivalent_rectangle(wall), opening_factors(wall)
    A_g = given("A_g", wall.models.numbers(lambda one: one.plan.solid_section.A_g), AREA, "gross area of the wall")
    return walls.wall_shear(
        fc=wall.fc,
        l_w=wall.l_w,
        t_w=web_thickness(wall),
        t_e=t_e,
        d=d,
        A_s=end_bars(wall),
        rho_v=wall.vertical.rho,
        rho_h=wall.horizontal.rho,
        fyh=wall.vertical.fy if wall.horizontal.none else wall.horizontal.fy,
        shear_span=shear_span,
        sigma_0=step("sigma_0", P / A_g, "axial stress"),
        r_2=factors.r_2 if factors else 1,
        formula=wall.options(WallOptions).shear_formula,
        V_u=V_u,
    )


def shear_of_a_hinge(wall: StructuralWall, P: float, shear_span: float) -> float:
    """Return one wall's shear strength along its web, in N, for a frame's pushover."""
    actions = given("P", P, FORCE, "axial load"), given("a", abs(shear_span), LENGTH, "shear span")
    Q_su = ultimate_shear(Walls.alone(wall), *actions).limit
    # A wall that lacks some input is not checked and has no rank, but the rest of its frame can still be analysed.
    return float(Q_su.value) if known(Q_su) else general_shear_strength(wall, P, shear_span)


def design_shear_span(wall: Walls) -> Symbol:
    """Return M/Q under the design actions, or the longest that the formula takes if they do not give it."""
    if (longest := first_phase(wall).longest).given:
        return longest
    return assuming(step("a", 3 * given("l_w", wall.l_w, LENGTH, "length"), "shear span M/Q"), _LONGEST)


def shear_at_yield(wall: Walls, loads: AxialRange, strength: FlexuralStrength) -> Symbol:
    """Return the shear at which this part yields or, if that comes first, the wall's base does."""
    Q, shear_span, _ = first_phase(wall)
    Q_y = step("Q_y", strength(wall, loads) / shear_span, "shear at which it yields in flexure")
    if wall.is_base or wall.base.across != wall.across:
        return Q_y
    at_base, Q_b = greatest(sway.Q for sway in sways(wall.base, strength)), first_phase(wall.base).Q
    if not (known(at_base) and known(Q_b) and known(Q)):
        return Q_y
    # The base's own results derive its shear.
    grown = share_of_the_base(wall) * given("Q_mb", at_base.value, FORCE, "shear at the base at the mechanism")
    return step("Q_yb", minimum(Q_y, maximum(grown, Q)), "shear at which it or the wall's base yields")


def sways(wall: Walls, strength: FlexuralStrength = ultimate_moment) -> Iterator[Sway]:
    """Yield the wall's state in each sway. It takes the mechanism's actions that are given, or else its `strength`."""
    for sway, loads in axial_loads(wall):
        case, span = "" if sway is None else f"sway {sway + 1}", design_shear_span(wall)
        if (Q := given_shear(wall, sway)) is None:
            yield Sway(
                case, doubting(shear_at_yield(wall, loads, strength).renamed("Q_m"), _IN_PROPORTION), span, loads
            )
            continue
        if not wall.models.same(is_from_a_frame):
            Q = relied_on(wall, Q)
        # Once a wall yields it sheds shear to the frames, so the pushover may end below the wall's peak.
        elif holds((at_yield := shear_at_yield(wall, loads, strength)) > Q):
            yield Sway(case, at_yield, span, loads)
            continue
        if wall.models.same(lambda one: bool(one.mechanism_moment)):
            M = given("M_a", in_sway(wall, "mechanism_moment", sway), MOMENT, "moment at the mechanism")
            if not wall.models.same(is_from_a_frame):
                questioning(M, "mechanism_moment", _BEYOND_ITS_STRENGTH, when=abs(M) > 1.2 * strength(wall, loads))
            span = step("a", M / maximum(Q, "1 N"), "shear span M/Q")
        yield Sway(case, Q, span, loads)


def _shear_stress(wall: Walls, Q: Symbol) -> Symbol:
    area = web_thickness(wall) * between_centres(wall)
    if factors := opening_factors(wall):
        area = area * maximum(factors.r_2, 0.001)
    return step("tau_u", Q / area, "mean shear stress at the mechanism")


def ranked(wall: Walls, bearing_walls: bool, strength: FlexuralStrength = ultimate_moment) -> Iterator[RankedWall]:
    """Yield the wall's rank in each sway, with what it rests on."""
    for case, Q, span, loads in sways(wall, strength):
        check = ultimate_shear(wall, loads.least, span, walls.wall_design_shear(Q_M=Q).symbol)
        reached = step("Q_w", minimum(Q, check.limit), "lateral strength, in flexure or in shear")
        if is_pulled_apart(wall, loads) and not agreed(check.status == "fail"):
            check = not_checked(walls.wall_shear, PULLED_APART)
        tau_u, brittle = _shear_stress(wall, reached), agreed(check.status == "fail")
        if agreed(check.status == "not-checked"):
            rank = unranked(ranks.wall_rank, check)
        elif not is_a_shear_wall(wall):
            rank = not_checked(ranks.wall_rank, "Its openings are too large for a shear wall.")
        else:
            rank = ranks.wall_rank(fc=wall.fc, tau_u=tau_u, brittle=brittle, bearing_walls=bearing_walls)
            rank = rank.noting(FAILS_IN_SHEAR) if brittle else rank
            if not (bearing_walls or brittle or columns_of(wall)) and holds(tau_u > 0.1 * wall.fc):
                rank = rank.noting(_NO_COLUMNS, "warning")
        if declared := wall.options(WallOptions).rank:
            rank = given_rank(declared, rank, ranks.wall_rank, "W")
        yield RankedWall(rank.at(case=case), check.at(case=joined("mechanism", case)), tau_u, reached)
