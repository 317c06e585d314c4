"""Applies the allowable shear and bond stress to beams and columns."""

from collections.abc import Iterator

import numpy as np

from code_clauses._japan.snow import snow_noted
from code_clauses._japan.webs import OTHER_SHAPES, has_a_web, shear_section
from codecheck.calc import Result, Symbol, given, holds, not_checked, step
from codecheck.calc.expression import Input
from codecheck.calc.grouping import numbers
from codecheck.calc.sheet import Absent
from codecheck.members.action_sets import MOMENT_X, MOMENT_Y, SHEAR_X, SHEAR_Y
from codecheck.members.kinds import MEMBERS_BOTH_WAYS, stations
from codecheck.members.member import AnyMembers, MemberStations, needs_shear_check
from codecheck.members.sections import main_bars, sized_bars_key
from codecheck.model import Section
from codecheck.model.sections import level_rows
from codecheck.units import FORCE, LENGTH, MOMENT

from . import members
from ._code import CODE, MemberOptions
from ._terms import combinations_of, is_covered, rule_of, term_noted, term_of
from .methods import shear_for_safety

_IN_TENSION = "The column is in tension, for which the formula makes no allowance."


def _shear_span(at: MemberStations) -> Symbol | None:
    """Return the member's greatest moment over its greatest shear, under the stations' combination."""
    member, section = at.element, at.section
    if not (at.M.given and at.V.given) or section.is_negligible(at.V):
        return None
    if section.is_round and at.V_y.given and not section.is_negligible(at.V_y):
        return None  # the resultant shear has no one moment to go with it
    moment, shear = (MOMENT_Y, SHEAR_Y) if member.across else (MOMENT_X, SHEAR_X)
    greatest, shears = (at.table.actions.sizes(action)[at.table.sets[at.rows]] for action in (moment, shear))
    if not member.models.same(lambda one: bool(one.loads)):
        # Given actions may each be for one place, so any of the member's moments may go with this shear.
        largest = member.largest(rule_of(member), moment)
        greatest = np.maximum(greatest, 0 if largest is None else abs(largest.value))
    M = given("M_max", numbers(greatest), MOMENT, "greatest moment in the member")
    Q = given("Q_max", numbers(shears), FORCE, "greatest shear in the member")
    if section.is_negligible(M) or section.is_negligible(Q):
        return None
    return step("a", M / Q, "shear span M/Q")


def _perimeter(section: Section, sagging: bool, column: bool) -> float | Absent:
    """Return the sum of the perimeters of the tension bars: in a column, those along one face."""
    if section.diameter:
        layers, share = list(section.layers), 0.25
    elif column and section.layers:
        layers, share = level_rows(section)[-1 if sagging else 0], 1.0
    else:
        layers, share = [layer for layer in main_bars(section, sagging) if not layer.in_slab], 1.0
    if not layers or not all(layer.diameter for layer in layers):
        return Absent(sized_bars_key(section))
    return share * sum(4 * layer.area / (layer.diameter or 0) for layer in layers)


def _bond(at: MemberStations, d: Input) -> Iterator[Result]:
    section, column = at.section, at.element.carries_axial_load
    if column or not at.M.given or section.is_negligible(at.M):
        senses = section.senses if column else (True, False)
    else:
        senses = (holds(at.M > 0),)
    for sagging in senses:
        psi = section.kept(_perimeter, sagging, column).quantity(LENGTH, lambda perimeter: perimeter)
        result = members.bond(fc=section.fc, d=d, psi=psi, V_u=at.V, top_bar=not (column or sagging), term=term_of(at))
        yield result if column else result.at(case=section.face(sagging).name)


@CODE.on(*stations(combinations_of, *MEMBERS_BOTH_WAYS))
def check_analysed_shear(at: MemberStations) -> Iterator[Result]:
    member = at.element
    if not needs_shear_check(at, required=True):
        return
    if not has_a_web(member):
        yield not_checked(members.member_shear, OTHER_SHAPES)
        return
    web = member.web(at.hoops)
    b_w, _, d, _, A_v = shear_section(member, web)
    result = members.member_shear(
        fc=web.fc,
        b_w=b_w,
        d=d,
        A_v=A_v,
        fyh=web.fyh,
        s=web.s,
        V_u=at.V,
        shear_span=_shear_span(at),
        column=member.carries_axial_load,
        term=term_of(at),
    )
    if member.carries_axial_load and holds(at.P < 0) and not at.section.is_negligible(at.P):
        result = result.noting(_IN_TENSION, "warning")
    yield from (term_noted(one, at) for one in (result, *_bond(at, d)))


@CODE.on(*MEMBERS_BOTH_WAYS)
def check_shear_for_safety(member: AnyMembers) -> Iterator[Result]:
    if member.read(is_covered).same(bool):
        options = member.options(MemberOptions)
        yield from (snow_noted(one, member, options) for one in shear_for_safety(member, rule_of(member), options.n))
