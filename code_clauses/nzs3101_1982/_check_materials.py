"""Applies the limits on materials to members and joints."""

from collections.abc import Iterator

from code_clauses._new_zealand.joints import sections_at
from codecheck.calc import Result, holds, not_checked, rules
from codecheck.members.beams import sections_of
from codecheck.members.joints import Joints
from codecheck.members.kinds import JOINTS, MEMBERS
from codecheck.members.member import AnyMembers
from codecheck.members.sections import Sections, bars_key

from . import limits
from ._code import CODE

TOO_STRONG = "The code lists Grades 275 and 380. Its limit is recalled as 415 MPa; check these bars against your copy."


def check_sections(sections: list[tuple[str, Sections]], seismic: bool) -> Iterator[Result]:
    for place, section in sections if rules().caps else ():
        yield limits.least_concrete_strength(fc=section.fc).at(case=place)
        if seismic:
            yield limits.greatest_concrete_strength(fc=section.fc).at(case=place)
            if not section.has_steel:
                yield not_checked(limits.STRONG_BARS, f"Give {section.same(bars_key)}.").at(case=place)
            elif holds(section.greatest_fy > "415 MPa"):
                yield not_checked(limits.STRONG_BARS, TOO_STRONG).at(case=place)


@CODE.on(*MEMBERS)
def check_materials(member: AnyMembers) -> Iterator[Result]:
    return check_sections(sections_of(member), member.is_seismic)


@CODE.on(JOINTS)
def check_materials_at_a_joint(joint: Joints) -> Iterator[Result]:
    yield from check_sections(sections_at(joint), seismic=True)
    if joint.own_concrete is not None and rules().caps:
        yield limits.least_concrete_strength(fc=joint.fc).at(case="joint")
        yield limits.greatest_concrete_strength(fc=joint.fc).at(case="joint")
