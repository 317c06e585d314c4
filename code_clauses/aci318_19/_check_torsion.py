"""Applies the torsion clauses to beams and columns."""

from collections.abc import Iterator
from typing import Any

from code_clauses._aci.checks import is_twisted, torsion_without_design
from code_clauses._aci.shear import Demand
from codecheck.calc import PI, Result, Symbol, capped, given, maximum, minimum, need, not_checked, questioning, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed
from codecheck.members.action_sets import TORSION
from codecheck.members.hoops import HoopSets
from codecheck.members.kinds import MEMBERS_BOTH_WAYS, stations
from codecheck.members.member import AnyMembers, MemberStations, has_action
from codecheck.members.sections import Sections
from codecheck.model import Beam, Column
from codecheck.units import AREA, FORCE, LENGTH, STRESS

from . import torsion
from ._check_shear import design_shears, has_capacity_design, least_axial_load, resistance
from ._code import CODE, options_of
from ._loads import combinations, combinations_of

_TOO_MUCH_STEEL = "torsion_steel is over 3 % of the section, beside its other bars; check it and its unit."
_ONLY_RECTANGLES = "Above the threshold, torsion is checked only in a rectangular web; check it by hand."
_HOLLOW_AREA = "area of the concrete alone, which stands for Acp in a hollow section"


def threshold_of(section: Sections, T_u: Symbol, P: Symbol | None, metric: bool) -> Result:
    if section.same(lambda one: bool(one.outline)):
        return not_checked(torsion.torsion_threshold, "Torsion is not checked in a section given by its outline.")
    A_cp, p_cp = (
        (section.A_g, PI * section.h) if section.is_round else (section.b * section.h, 2 * (section.b + section.h))
    )
    return torsion.torsion_threshold(
        fc=section.fc,
        A_cp=step("A_cp", A_cp, _HOLLOW_AREA if section.is_hollow else "area inside the web's outline"),
        p_cp=step("p_cp", p_cp, "length of that outline"),
        T_u=T_u,
        P_u=FORCE(0) if P is None else P,
        A_g=section.A_g,
        metric=metric,
    )


def _needs_steel(section: Sections, threshold: Result) -> bool:
    return section.same(lambda one: bool(one.b)) and agreed(threshold.status == "fail")


def _outer_hoop(hoops: HoopSets) -> tuple[Symbol, Symbol]:
    """Return the area inside the centre line of the outer hoop, and that line's length."""
    section = hoops.section
    cover, d_h = given("cover", section.cover, LENGTH, "cover"), given("d_h", hoops.d_h, LENGTH, "hoop bar diameter")
    x_1 = step("x_1", given("b", section.b, LENGTH, "web width") - 2 * cover - d_h, "width of the outer hoop")
    y_1 = step("y_1", given("h", section.h, LENGTH, "depth") - 2 * cover - d_h, "depth of the outer hoop")
    return step("A_oh", x_1 * y_1, "area inside the outer hoop"), step("p_h", 2 * (x_1 + y_1), "its length")


def _with_shear(member: AnyMembers, demand: Demand, T_u: Symbol, P: Symbol | None) -> Iterator[Result]:
    web, metric, found = demand.web, options_of(member).metric, resistance(member, demand, P)
    A_oh, p_h = _outer_hoop(web.hoops)
    yield torsion.torsion_section(
        fc=web.fc, b_w=web.b_w, d=web.d, A_oh=A_oh, p_h=p_h, V_u=demand.V_u, V_c=found.V_c, T_u=T_u, metric=metric
    )
    fyh = capped(given("fyh", web.fyh, STRESS, "yield strength of the hoops"), "420 MPa", "fyh_d")
    s, d = given("s", Input.of(web.s), LENGTH, "hoop spacing"), given("d", web.d, LENGTH, "effective depth")
    spare = step("A_spare", maximum(web.A_v - found.V_s * s / (fyh * d), 0), "area of legs that the shear leaves free")
    one_leg = given("A_leg", web.hoops.leg_area, AREA, "area of one leg")
    A_t = step("A_t", minimum(spare / 2, one_leg), "area of one outer leg for torsion")
    yield torsion.torsion_hoops(A_oh=A_oh, A_t=A_t, fyh=web.fyh, s=web.s, T_u=T_u, metric=metric)
    yield torsion.torsion_spacing(p_h=p_h, s=web.s, metric=metric)


@CODE.on(*stations(combinations_of, *MEMBERS_BOTH_WAYS))
def check_torsion(at: MemberStations) -> Iterator[Result]:
    if not is_twisted(at.section, at.T):
        return
    member, section, options = at.element, at.section, options_of(at.element)
    P = member.as_axial_load(at.P)
    threshold = threshold_of(section, at.T, P, options.metric)
    if not _needs_steel(section, threshold):
        yield torsion_without_design(threshold, at.hoops, _ONLY_RECTANGLES)
        return
    if at.V.given or not has_capacity_design(member):
        yield from _with_shear(member, Demand("", member.web(at.hoops), False, at.V), at.T, P)
    A_oh, p_h = _outer_hoop(at.hoops)
    A_l: Any = need(options.torsion_steel, f"{CODE.id}.torsion_steel")
    if options.torsion_steel:
        A_l = given("A_l", options.torsion_steel, AREA, "area of longitudinal bars for torsion")
        questioning(A_l, f"{CODE.id}.torsion_steel", _TOO_MUCH_STEEL, when=A_l > 0.03 * section.A_g)
    bars: dict[str, Any] = {
        "A_oh": A_oh,
        "p_h": p_h,
        "fy": section.mean_fy,
        "A_l": A_l,
        "T_u": at.T,
        "metric": options.metric,
    }
    yield torsion.torsion_bars(**bars)
    yield torsion.minimum_torsion_bars(fc=section.fc, b_w=section.b, A_cp=Input.of(section.b * section.h), **bars)


def _has_torsion(member: Beam | Column) -> bool:
    return has_action(member, "torsion")


@CODE.on(*MEMBERS_BOTH_WAYS)
def check_torsion_with_hinges(member: AnyMembers) -> Iterator[Result]:
    """The hoops must carry the earthquake's torsion together with the shear of capacity design."""
    if not member.read(_has_torsion).same(bool):
        return
    options = options_of(member)
    rule = combinations(options)
    T_u = member.largest(rule, TORSION, with_earthquake=True)
    if T_u is None:
        T_u = member.largest(rule.with_earthquake(0), TORSION)
    if T_u is None:
        return
    for demand in design_shears(member):
        section, P = demand.web.section, least_axial_load(member)
        if _needs_steel(section, threshold_of(section, T_u, P, options.metric)):
            yield from (result.at(case=demand.case) for result in _with_shear(member, demand, T_u, P))
