"""Applies the clauses on flexure and axial load to beams and columns."""

from collections.abc import Iterator

from code_clauses._aci.bars import is_spiral_column, noting_a_light_spiral
from code_clauses._aci.checks import is_slender
from codecheck.calc import Result, Symbol, factor, rules
from codecheck.calc.expression import Input
from codecheck.members.bending import Bending
from codecheck.members.columns import Columns
from codecheck.members.flexure import Flexure
from codecheck.members.kinds import COLUMNS, MEMBERS, stations
from codecheck.members.member import AnyMembers, MemberStations
from codecheck.members.sections import Sections
from codecheck.members.stations import Stations
from codecheck.members.theory import Theory

from ._code import CODE, options_of
from ._loads import combinations_of, with_doubts
from .flexure import axial_strength, flexure, strength_factor, theory


def theory_of(member: AnyMembers) -> Theory:
    return theory(member.models.same(is_slender))


def is_spiral(section: Sections) -> bool:
    return is_spiral_column(section, "100000 psi")


def axial_result(section: Sections, P_u: Symbol | None) -> Result:
    return axial_strength(
        fc=section.fc,
        fy=section.mean_fy,
        A_g=section.A_g,
        A_st=section.A_st,
        P_p=section.P_p,
        P_u=P_u,
        spiral=is_spiral(section),
    )


def _phi(bent: Bending) -> Symbol:
    spiral = is_spiral(bent.section)
    least = 0.75 if spiral else 0.65
    if not (bent.is_solvable and rules().factors):
        return factor("phi", least, "strength reduction factor")
    return bent.at_own_strain(
        lambda c, d_t, eps_ty: strength_factor(c=c, d_t=d_t, eps_ty=eps_ty, spiral=spiral).symbol,
        tendon_strain=0.002,
        least=least,
    )


def _dip(bent: Bending) -> Input:
    return Input.of((0.75 if is_spiral(bent.section) else 0.65) * bent.balanced_load())


def bending(used: Theory) -> Flexure:
    return Flexure(flexure, used, _phi, lambda section: axial_result(section, None).limit, _dip)


CODE.bending = lambda section: bending(theory())


@CODE.on(*stations(combinations_of, *MEMBERS))
def check_flexure(at: MemberStations) -> Iterator[Result]:
    return with_doubts(bending(theory_of(at.element)).results(at), at.element, options_of(at.element))


@CODE.on(*stations(combinations_of, COLUMNS))
def check_axial_load(at: Stations[Columns]) -> Iterator[Result]:
    result = noting_a_light_spiral(axial_result(at.section, at.P), at.section, is_spiral(at.section))
    return with_doubts([result], at.element, options_of(at.element))
