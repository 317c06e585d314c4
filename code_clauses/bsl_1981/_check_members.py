"""Checks members against shear failure, and ranks them for the ultimate-strength route."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from code_clauses._japan.snow import snow_noted
from code_clauses._japan.strength import at_material_strength
from code_clauses._japan.webs import OTHER_SHAPES, has_a_web, shear_section
from code_clauses.aij_rc.methods import shear_for_safety
from codecheck.calc import Result, Symbol, const, given, holds, minimum, not_checked, stated, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed
from codecheck.calc.presentation import asking_for
from codecheck.members.beams import Beams
from codecheck.members.columns import Columns
from codecheck.members.elements import AxialRange
from codecheck.members.kinds import MEMBERS_BOTH_WAYS
from codecheck.members.many import greatest
from codecheck.members.member import AnyMembers, joined
from codecheck.model import Section
from codecheck.units import AREA, FORCE, LENGTH, NUMBER, STRESS

from . import ranks, shear
from ._code import CODE, MemberOptions
from ._mechanism import AtMechanism, beam_at_mechanism, column_at_mechanism, rule_of

FAILS_IN_SHEAR = "Its shear strength is below the shear at the mechanism with its margin."
DECLARED_BRITTLE = "It fails in shear, as rank D allows. Show that no floor then falls, and take Qu no later."
PULLED_APART = (
    "The tension at the mechanism is more than all of its steel can carry, so that mechanism cannot form. Add "
    "bars, or correct mechanism_axial_load."
)
_SAFETY_FORMULA = "The Law names no formula for this strength, so the AIJ allowable shear for safety is used."
_EARTHQUAKE_SHEAR_FACTOR = {"1": 1.5, "2-1": 2.0, "2-2": 2.0}
_SECOND_LAYER = 3  # bar diameters: a layer this near the outermost one counts as tension steel too


class Ranked(NamedTuple):
    """A member in one sway: its rank, its shear at the mechanism, and the checks of that shear."""

    result: Result
    shear: Symbol
    strengths: list[Result]


def _axial_stress(column: AnyMembers, N: Symbol) -> Symbol:
    return step("sigma_0", N / given("A_g", column.section.A_g, AREA, "gross area of the section"), "axial stress")


def _tension_limit(section: Section) -> float:
    """Return the axial load, which is negative, at which all the steel yields."""
    return float(at_material_strength(section).level(True).tension_limit)


def is_pulled_apart(member: AnyMembers, loads: AxialRange | None) -> bool:
    if loads is None or not member.section.has_steel or not holds(loads.least < 0):
        return False
    return holds(loads.least < member.section.quantity(FORCE, _tension_limit))


def _strengths(member: AnyMembers, state: AtMechanism) -> Iterator[Result]:
    if is_pulled_apart(member, state.loads):
        yield not_checked(shear.ultimate_shear, PULLED_APART).at(case=joined("mechanism", state.case))
    if not has_a_web(member):
        yield not_checked(shear.ultimate_shear, OTHER_SHAPES)
        return
    sigma_0 = _axial_stress(member, state.loads.least) if state.loads else STRESS(0)
    for name, _, web in member.zones(hinging=False):
        b_w, _, d, A_s, A_v = shear_section(member, web)
        result = shear.ultimate_shear(
            fc=web.fc,
            b_w=b_w,
            d=d,
            A_s=A_s,
            A_v=A_v,
            fyh=web.fyh,
            s=web.s,
            shear_span=state.shear_span,
            V_u=state.Q_D,
            sigma_0=sigma_0,
        )
        yield result.at(case=joined("mechanism", state.case, name))


def _shear_stress(member: AnyMembers, Q: Symbol) -> Symbol:
    stresses = []
    for zone in member.zones():
        b_w, _, depth, _, _ = shear_section(member, zone.web)
        b = b_w if isinstance(b_w, Symbol) else given("b", b_w, LENGTH, "width")
        d = given("d", depth, LENGTH, "effective depth")
        stresses.append(step("tau_u", Q / (b * (const(7) / 8) * d), "mean shear stress at the mechanism"))
    return greatest(stresses)


def _tension_steel_ratio(section: Section) -> float:
    """Return the bars along a column's heavier face over its area. A side of a circle's square has both corner bars."""
    if not section.layers:
        return 0.0
    if section.diameter:
        return (section.A_st / 4 + max(layer.area / len(layer.xs) for layer in section.layers)) / section.A_g
    areas = (
        sum(x.area for x in section.layers if abs(x.depth - face.depth) <= _SECOND_LAYER * (face.diameter or 1e-6))
        for face in (section.layers[0], section.layers[-1])
    )
    return max(areas) / section.A_g


def _rank_from_stresses(member: AnyMembers, state: AtMechanism, brittle: bool) -> Result:
    section, tau_u = member.section, _shear_stress(member, state.Q)
    if state.loads is None:
        weakest = Input.of(minimum(*(zone.web.fc for zone in member.zones())))
        return ranks.beam_rank(fc=weakest, tau_u=tau_u, brittle=brittle)
    return ranks.column_rank(
        fc=section.fc,
        h_0=member.clear_length,
        h=section.h,
        sigma_0=_axial_stress(member, state.loads.most),
        p_t=section.quantity(NUMBER, _tension_steel_ratio),
        tau_u=tau_u,
        brittle=brittle,
    )


def unranked(clause: Callable[..., Result], strength: Result) -> Result:
    """Return the rank of a member whose shear `strength` is not checked."""
    reason = asking_for(strength.missing) if strength.missing else " ".join(strength.notes)
    return not_checked(clause, f"{reason} Or give the rank itself, as {CODE.id}.rank.")


def _worked_rank(
    member: AnyMembers, state: AtMechanism, clause: Callable[..., Result], strengths: list[Result]
) -> Result:
    if unknown := [strength for strength in strengths if agreed(strength.status == "not-checked")]:
        return unranked(clause, unknown[0])
    if all(agreed(strength.passes) for strength in strengths):
        return _rank_from_stresses(member, state, brittle=False)
    return _rank_from_stresses(member, state, brittle=True).noting(FAILS_IN_SHEAR)


def given_rank(declared: str, worked: Result, clause: Callable[..., Result], prefix: str = "F") -> Result:
    """Return the `declared` rank, with a warning if the one that was `worked` out is worse."""
    numbers = {letter: number for number, letter in enumerate("ABCD", 1)}
    rank = given("r", numbers[declared], NUMBER, f"rank {prefix}{declared}, as given")
    result = stated(clause, rank).noting("The rank is as given.")
    if agreed(worked.status == "value"):
        for letter, number in numbers.items():
            if number > numbers[declared] and agreed(worked.symbol.value == number):
                return result.questioning(
                    f"{CODE.id}.rank", f"{CODE.id}.rank is better than the {prefix}{letter} that is worked out."
                )
    return result


def _ranked(member: AnyMembers, state: AtMechanism, clause: Callable[..., Result]) -> Ranked:
    strengths = list(_strengths(member, state))
    result = _worked_rank(member, state, clause, strengths)
    if declared := member.options(MemberOptions).rank:
        result = given_rank(declared, result, clause)
    return Ranked(result.at(case=state.case), state.Q, strengths)


def ranks_of(member: AnyMembers) -> list[Ranked]:
    """Return a member's rank in each sway. A beam that does not hinge has one only if its shear is given."""
    if isinstance(member, Columns):
        return [_ranked(member, state, ranks.column_rank) for state in column_at_mechanism(member)]
    assert isinstance(member, Beams)
    state = beam_at_mechanism(member)
    return [] if state is None else [_ranked(member, state, ranks.beam_rank)]


def _on_route_3(member: AnyMembers, options: MemberOptions) -> Iterator[Result]:
    found = ranks_of(member)
    for ranked in found:
        if member.is_seismic:
            yield ranked.result
        for strength in ranked.strengths:
            is_allowed = options.rank == "D" and agreed(strength.status == "fail")
            yield not_checked(shear.BRITTLE, DECLARED_BRITTLE) if is_allowed else strength
    if not found and member.has_loads("E"):
        yield not_checked(shear.NO_HINGES, "The beam resists the earthquake without hinging; give mechanism_shear.")


def _on_routes_1_and_2(member: AnyMembers, n: float) -> Iterator[Result]:
    for result in shear_for_safety(member, rule_of(member), n):
        if result.working.capacity is None:
            yield not_checked(shear.route_shear, " ".join(result.notes))
        else:
            own = shear.route_shear(V_n=result.limit, V_u=result.symbol).with_levers(result.levers)
            yield own.noting(_SAFETY_FORMULA, "assumption").at(case=result.case)


@CODE.on(*MEMBERS_BOTH_WAYS)
def check_against_shear_failure(member: AnyMembers) -> Iterator[Result]:
    options = member.options(MemberOptions)
    if options.route == "prestressed":
        return
    if n := _EARTHQUAKE_SHEAR_FACTOR.get(options.route or ""):
        results = _on_routes_1_and_2(member, max(n, options.n or n))
    else:
        results = _on_route_3(member, options)
    yield from (snow_noted(result, member, options) for result in results)
