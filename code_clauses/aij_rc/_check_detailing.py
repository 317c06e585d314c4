"""Applies the limits on materials, steel, size and cover to beams and columns."""

from collections.abc import Iterator

from code_clauses._japan.detailing import column_hoop_ratios, column_spacings, double_reinforcement, four_bars
from codecheck.calc import Result, maximum
from codecheck.members.beams import Beams, sections_of
from codecheck.members.columns import Columns
from codecheck.members.kinds import BEAMS, COLUMNS, MEMBERS
from codecheck.members.member import AnyMembers

from . import detailing, materials
from ._code import CODE


@CODE.on(*MEMBERS)
def check_materials_and_cover(member: AnyMembers) -> Iterator[Result]:
    for place, section in sections_of(member):
        yield materials.least_concrete_strength(fc=section.fc).at(case=place)
        yield materials.greatest_concrete_strength(fc=section.fc).at(case=place)
        yield materials.greatest_bar_strength(fy=section.greatest_fy).at(case=place)
        yield detailing.minimum_cover(cover=section.least_cover).at(case=place)


@CODE.on(BEAMS)
def check_beam(beam: Beams) -> Iterator[Result]:
    yield from double_reinforcement(beam, detailing.DOUBLE_REINFORCEMENT)
    for name, _, web in beam.zones(hinging=False):
        yield detailing.minimum_shear_steel(b_w=web.b_w, s=web.s, A_v=web.A_v).at(case=name)
        yield detailing.beam_hoop_spacing(s=web.s, h=web.section.h, d_h=web.hoops.d_h).at(case=name)


@CODE.on(COLUMNS)
def check_column(column: Columns) -> Iterator[Result]:
    section = column.section
    yield four_bars(column, detailing.FOUR_BARS)
    yield detailing.column_minimum_steel(A_g=section.A_g, A_st=section.A_st)
    yield detailing.column_size(b=section.breadth, h=section.h, l_n=column.clear_length)
    yield from column_hoop_ratios(column, detailing.minimum_shear_steel)
    for name, s, at_an_end in column_spacings(column, 1.5 * maximum(section.breadth, section.h)):
        yield detailing.column_hoop_spacing(s=s, hinge=at_an_end).at(case=name)
