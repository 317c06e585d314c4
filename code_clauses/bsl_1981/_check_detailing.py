"""Applies the rules for materials and details to beams and columns."""

from collections.abc import Iterator

from code_clauses._japan.detailing import column_hoop_ratios, column_spacings, double_reinforcement, four_bars
from codecheck.calc import Result, minimum, not_checked
from codecheck.members.beams import Beams, sections_of
from codecheck.members.columns import Columns
from codecheck.members.hoops import HoopSets
from codecheck.members.kinds import BEAMS, COLUMNS, MEMBERS
from codecheck.members.member import AnyMembers
from codecheck.model import Section

from . import detailing
from ._code import CODE, MemberOptions

MAY_BE_WAIVED = f"The ultimate-strength route waives this rule. If that is the route, give {CODE.id}.route."
_WAIVED_WITH_NO_HOOPS = (
    "The route waives the rules on hoops, but its formulas presume that a column has some. Show by hand that this one "
    "can do without."
)
_UNBONDED = "A main member may have unbonded tendons only if a limit-strength calculation shows it to be safe."


def _has_unbonded_tendons(section: Section) -> bool:
    return not all(tendon.bonded for tendon in section.tendons)


@CODE.on(*MEMBERS)
def check_materials_and_cover(member: AnyMembers) -> Iterator[Result]:
    for place, section in sections_of(member):
        yield detailing.minimum_cover(cover=section.least_cover).at(case=place)
        if not section.has_tendons:
            yield detailing.least_concrete_strength(fc=section.fc).at(case=place)
            continue
        prestressing = member.options(MemberOptions).prestressing
        yield detailing.prestressed_concrete_strength(fc=section.fc, prestressing=prestressing).at(case=place)
        if member.is_seismic and section.same(_has_unbonded_tendons):
            yield not_checked(detailing.UNBONDED, _UNBONDED).at(case=place)


@CODE.on(BEAMS)
def check_beam(beam: Beams) -> Iterator[Result]:
    yield from double_reinforcement(beam, detailing.DOUBLE_REINFORCEMENT)
    prestressed = any(section.has_tendons for _, section in sections_of(beam))
    for name, _, web in beam.zones(hinging=False):
        yield detailing.beam_hoop_spacing(s=web.s, h=web.section.h, prestressed=prestressed).at(case=name)


def _rules_that_a_calculation_waives(column: Columns) -> Iterator[Result]:
    section = column.section
    yield detailing.column_minimum_steel(A_g=section.A_g, A_st=section.A_st)
    yield detailing.column_size(b=section.breadth, h=section.h, l_n=column.clear_length)
    yield detailing.hoop_size(d_h=HoopSets.of(section).d_h)
    yield from column_hoop_ratios(column, detailing.minimum_shear_steel)
    for name, s, at_an_end in column_spacings(column, 2 * minimum(section.breadth, section.h)):
        yield detailing.column_hoop_spacing(s=s, d_b=section.smallest_bar, hinge=at_an_end).at(case=name)


@CODE.on(COLUMNS)
def check_column(column: Columns) -> Iterator[Result]:
    yield four_bars(column, detailing.FOUR_BARS)
    route = column.options(MemberOptions).route
    # The prestressed route waives them too, but only for a column that is itself prestressed.
    if route == "ultimate-strength" or (route == "prestressed" and column.section.has_tendons):
        if column.section.is_hoopless:
            yield not_checked(detailing.minimum_shear_steel, _WAIVED_WITH_NO_HOOPS)
        return
    for result in _rules_that_a_calculation_waives(column):
        yield result if route else result.noting(MAY_BE_WAIVED)
