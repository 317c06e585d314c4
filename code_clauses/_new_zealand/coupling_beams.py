"""How both concrete standards apply their clauses to coupling beams."""

from collections.abc import Iterator
from typing import Any

from codecheck.calc import Result, Symbol, decided, given, need, not_checked, step
from codecheck.calc.expression import Input
from codecheck.members.beams import sections_of
from codecheck.members.combinations import Combinations
from codecheck.members.coupling_beams import CouplingBeams
from codecheck.members.hoops import HoopSets
from codecheck.members.many import Many
from codecheck.members.member import has_action, needs_shear_check
from codecheck.members.stations import Stations
from codecheck.members.theory import Theory
from codecheck.model.coupling_beams import Diagonals
from codecheck.units import AREA, LENGTH, NUMBER, STRESS

from .members import flag_beam_in_compression
from .walls import Clause, held_by_one_leg


def need_of_diagonals(clause: Clause, beam: CouplingBeams, theory: Theory, rule: Combinations) -> Iterator[Result]:
    """Yield the check that a plain beam which hinges can do without diagonal bars."""
    if beam.diagonals is not None or not beam.hinges:
        return
    V_u = beam.capacity_shear(theory, rule, None, level="nominal").earthquake
    for end, section in beam.ends:
        d = beam.web(HoopSets.of(section)).d
        yield clause(fc=section.fc, b_w=section.b, h=section.h, d=d, l_n=beam.clear_length, V_u=V_u).at(case=end)


def yield_strength(diagonals: Many[Diagonals]) -> Input:
    return diagonals.quantity(STRESS, lambda group: group.steel.fy)


def diagonal_strength(
    shear: Clause, flexure: Clause, at: Stations[CouplingBeams], phi: Symbol, v_max: Symbol
) -> Iterator[Result]:
    """Yield the checks of shear and flexure that the diagonal bars carry alone."""
    beam, section = at.element, at.section
    if beam.diagonals is None:
        return
    fy = given("fy", yield_strength(beam.diagonals), STRESS, "yield strength of the diagonal bars")
    A_vd = given("A_vd", beam.diagonals.quantity(AREA, lambda group: group.area), AREA, "area of one diagonal group")
    edge = given("edge", beam.diagonals.quantity(LENGTH, lambda group: group.edge), LENGTH, "group's distance inside")
    h, l_n = given("h", section.h, LENGTH, "depth"), beam.clear_length
    V_max = step("V_max", v_max * given("b_w", section.b, LENGTH, "width") * 0.8 * h, "greatest nominal shear")
    bars: dict[str, Any] = {"fy": fy, "A_vd": A_vd, "h": h, "edge": edge, "l_n": l_n, "phi": phi, "V_max": V_max}
    if at.P.given:
        bars["P_u"] = at.P
    result = shear(**bars, V_u=at.V)
    if needs_shear_check(at, required=True):
        yield result
    # Each end's moment is the couple of the same forces in the bars, so it is the shear times half the span.
    yield flexure(M_n=step("M_n", result.limit / phi * l_n / 2, "nominal strength of the diagonal bars"), M_u=at.M)


def diagonal_ties(spacing: Clause, ties: Clause, whole: Clause, beam: CouplingBeams) -> Iterator[Result]:
    """Yield the checks of the hoops round each diagonal group. `whole` is the rule for hoops round the whole beam."""
    if beam.diagonals is None:
        return
    hoops = beam.diagonals.optional(lambda group: group.hoops)
    if hoops is None:
        if any(section.is_hoopless for _, section in sections_of(beam)):
            yield decided(spacing, False, "The diagonal bars need hoops, and there are none.")
        else:
            yield not_checked(whole, "Give diagonals.hoops, or check by hand that the beam's hoops restrain the bars.")
        return
    d_b = beam.diagonals.quantity(LENGTH, lambda group: need(group.d_b, "diagonals.size"))
    s = hoops.quantity(LENGTH, lambda one: max(one.spacing, one.spacing_elsewhere or 0))
    yield spacing(s=s, d_b=d_b)
    legs = hoops.quantity(NUMBER, lambda one: min(one.legs, one.legs_across))
    yield ties(
        A_b=held_by_one_leg(beam.diagonals.quantity(AREA, lambda group: group.area), d_b, legs),
        fy=yield_strength(beam.diagonals),
        fyh=hoops.quantity(STRESS, lambda one: one.steel.fy),
        s=s,
        A_te=hoops.quantity(AREA, lambda one: one.area),
        d_b=d_b,
    )


def flag_other_actions(flag: Clause, beam: CouplingBeams, rule: Combinations) -> Iterator[Result]:
    """Yield `flag` as not checked if a beam with diagonal bars has something that they alone do not account for."""
    yield from flag_beam_in_compression(flag, beam, rule)
    if beam.models.same(lambda one: has_action(one, "moment_y")):
        yield not_checked(flag, "The beam bends sideways; check that by hand.")
    if any(section.has_tendons for _, section in sections_of(beam)):
        yield not_checked(flag, "The beam has tendons, which are not counted; check it by hand.")
