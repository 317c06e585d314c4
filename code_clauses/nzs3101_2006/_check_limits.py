"""Applies the limits on materials, size, steel and axial load."""

from collections.abc import Iterator
from typing import Any

from code_clauses._new_zealand.axial_load import noting_its_axial_load
from code_clauses._new_zealand.bars import faces_in_tension, mixed_bars, ties_round_compression_bars
from code_clauses._new_zealand.joints import sections_at
from code_clauses._new_zealand.members import flag_beam_in_compression, flag_slenderness
from code_clauses.nzs1170_2004.seismic import COMBINATIONS
from codecheck.calc import Result, holds, not_checked, rules
from codecheck.members.beams import Beams, sections_of
from codecheck.members.columns import Columns
from codecheck.members.hoops import HoopSets
from codecheck.members.joints import Joints
from codecheck.members.kinds import BEAMS, COLUMNS, JOINTS, MEMBERS, MEMBERS_BOTH_WAYS, stations
from codecheck.members.member import AnyMembers, joined
from codecheck.members.sections import Sections
from codecheck.members.stations import Stations, borrowed_hoops

from . import limits
from ._code import CODE, ColumnOptions


def _materials(sections: list[tuple[str, Sections]], ductile: bool) -> Iterator[Result]:
    for place, section in sections if rules().caps else ():
        yield limits.least_concrete_strength(fc=section.fc).at(case=place)
        yield limits.greatest_concrete_strength(fc=section.fc, ductile=ductile).at(case=place)
        if section.greatest_fy.given or not section.has_tendons:
            yield limits.greatest_bar_strength(fy=section.greatest_fy).at(case=place)


@CODE.on(*MEMBERS)
def check_materials(member: AnyMembers) -> Iterator[Result]:
    yield from _materials(sections_of(member), member.is_seismic)
    if any(section.has_tendons for _, section in sections_of(member)):
        yield not_checked(limits.PRESTRESS, "This edition's rules for members with tendons are not known here.")


@CODE.on(JOINTS)
def check_materials_at_a_joint(joint: Joints) -> Iterator[Result]:
    yield from _materials(sections_at(joint), ductile=True)
    if joint.own_concrete is not None and rules().caps:
        yield limits.least_concrete_strength(fc=joint.fc).at(case="joint")
        yield limits.greatest_concrete_strength(fc=joint.fc, ductile=True).at(case="joint")


def _hoops_round(beam: Beams, section: Sections) -> list[HoopSets]:
    own = HoopSets.of(section)
    if own.hoops is None and not own.none and section is beam.middle:
        return [borrowed_hoops(section, end) for _, end in beam.ends]
    return [own]


@CODE.on(BEAMS)
def check_beam_steel(beam: Beams) -> Iterator[Result]:
    for place, section, face, at_an_end in faces_in_tension(beam, COMBINATIONS):
        if section.has_tendons:
            continue
        hinge, case = at_an_end and beam.hinges, joined(place, face.name)
        web: dict[str, Any] = {"fc": section.fc, "fy": face.fy, "b_w": section.b, "d": face.d, "A_s": face.A_s}
        main = section.face(face.sagging, main=True)
        yield limits.beam_minimum_steel(
            fc=section.fc, fy=main.fy, b_w=section.b, d=main.d, A_s=main.A_s, hinge=beam.hinges
        ).at(case=case)
        yield limits.beam_maximum_steel(**web, A_s_prime=face.A_s_prime, hinge=hinge).at(case=case)
        if hinge:
            yield limits.compression_steel(A_s=main.A_s, A_s_prime=face.A_s_prime).at(case=case)
        elif (
            face.d.given
            and holds(face.A_s_prime > 0)
            and holds(face.A_s > limits.beam_maximum_steel(**web, hinge=False).limit)
        ):
            # The limit is met, if at all, only by counting the compression bars.
            for hoops in _hoops_round(beam, section):
                yield ties_round_compression_bars(limits.compression_ties, hoops, face.sagging).at(case=place)
    if beam.hinges:
        yield from flag_beam_in_compression(limits.BEAM_AS_COLUMN, beam, COMBINATIONS)


@CODE.on(*MEMBERS_BOTH_WAYS)
def check_width(member: AnyMembers) -> Iterator[Result]:
    for place, section in sections_of(member) if member.is_seismic else ():
        b_w = section.breadth if member.carries_axial_load else section.b
        yield limits.member_width(b_w=b_w, h=section.h, l_n=member.clear_length).at(case=place)


@CODE.on(COLUMNS)
def check_column_steel(column: Columns) -> Iterator[Result]:
    section = column.section
    yield limits.column_minimum_steel(A_g=section.A_g, A_st=section.A_st)
    yield limits.column_maximum_steel(fy=section.mean_fy, A_g=section.A_g, A_st=section.A_st)
    yield from mixed_bars(limits.column_bar_mix, section)


@CODE.on(*stations(COMBINATIONS, COLUMNS))
def check_axial_load(at: Stations[Columns]) -> Iterator[Result]:
    section, column = at.section, at.element
    # With an earthquake, 0.7 is always the lower limit, as 0.85 φ is 0.72.
    clause = limits.ductile_axial_strength if at.seismic else limits.axial_strength
    result = clause(fc=section.fc, fy=section.mean_fy, A_g=section.A_g, A_st=section.A_st, P_p=section.P_p, P_u=at.P)
    yield noting_its_axial_load(result, column, column.options(ColumnOptions))
    yield from flag_slenderness(limits.SLENDERNESS, at)
