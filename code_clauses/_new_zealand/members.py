"""What both concrete standards read from beams and columns, and the cases that both only flag."""

from collections.abc import Callable, Iterator

from codecheck.calc import PI, Expr, Provision, Result, Symbol, clamp, given, holds, not_checked, step
from codecheck.calc.absences import NOT_SOLID
from codecheck.calc.expression import Input
from codecheck.calc.sheet import missing
from codecheck.members.action_sets import MOMENT_X, MOMENT_Y
from codecheck.members.beams import Beams
from codecheck.members.columns import Columns
from codecheck.members.combinations import Combinations
from codecheck.members.hoops import Web
from codecheck.members.many import least
from codecheck.members.member import AnyMembers, CapacityShear, has_action
from codecheck.members.sections import negligible_size
from codecheck.members.stations import Stations
from codecheck.model import Column
from codecheck.model.actions import ACTIONS
from codecheck.units import AREA, LENGTH, MOMENT

WITHOUT_HOOPS = (
    "Shear that needs no hoops",
    "The least shear steel is needed above half of the concrete's design strength, except in a beam up to 250 mm deep.",
)
NO_REVERSAL = "Gravity load keeps the shear from reversing."


def core_area(web: Web) -> Symbol | None:
    """Return the area on which a circular section carries shear, or None for any other shape."""
    if not web.section.is_round:
        return None
    if web.section.is_hollow:
        return missing(NOT_SOLID, AREA.dim, "A_cv")
    D_c = given("D", web.section.h, LENGTH, "diameter") - 2 * given("cover", web.section.cover, LENGTH, "cover")
    return step("A_cv", PI / 4 * D_c**2, "area of the core, which carries a circular section's shear")


def most_without_hoops(member: AnyMembers, web: Web, phiV_c: Expr, provision: Provision) -> Symbol | None:
    """Return the most shear that needs no hoops, or None for a column or a hinging beam, which always needs them."""
    if member.is_seismic:
        return None
    share = 1 if holds(web.section.h <= "250 mm") else 0.5
    return step("V_0", share * phiV_c, "most shear that needs no hoops", provision)


def reversal(beam: Beams, shear: CapacityShear, dead_load: Combinations) -> Symbol | None:
    """Return the reversed shear over the greatest, as a positive ratio, or None if the shear never reverses.

    The least gravity shear, that of the `dead_load` alone at the lighter end, gives the most reversal.
    """
    V_g = least(beam.gravity_shear(dead_load, x) for x in (0, 1)).renamed("V_g_min")
    if holds(V_g >= shear.earthquake):
        return None
    return step("r", clamp((shear.earthquake - V_g) / shear.total, 0, 1), "reversed shear over the greatest shear")


def _earthquake_moment_ratio(column: Column) -> float:
    """Return the greatest ratio of lesser to greater end moment in an earthquake case, about its main axis."""
    cases = column.loads.of_type("E").values() if column.loads else ()
    ratio = 0.0
    for case in cases:
        ends = [(moments[0], moments[-1]) for moments in (case.moment, case.moment_y) if len(moments) > 1]
        peak = max((abs(M) for pair in ends for M in pair), default=0.0)
        if peak > negligible_size(column.section, MOMENT.dim):
            ratio = max(ratio, *(M_1 * M_2 / peak**2 for M_1, M_2 in ends if peak in (abs(M_1), abs(M_2))))
    return ratio


def single_curvature(column: Columns) -> Input | None:
    """Return the ratio of a column's end moments, if an earthquake is known to bend it in single curvature.

    Gravity is left out: where it cancels the earthquake's moment, the gradient of what remains says nothing of a hinge.
    """
    ratio = Input(column.read(_earthquake_moment_ratio).numbers(float), 0)
    return ratio if holds(ratio > 0) else None


def flag_slenderness(rule: Callable[[], Result], at: Stations[Columns]) -> Iterator[Result]:
    """Yield `rule` as not checked if a column may bow between its ends. Sway belongs to the loading code."""
    section = at.section
    for action, side in ((MOMENT_X, section.h), (MOMENT_Y, section.b)):
        r = section.radius_of_gyration if section.is_hollow else (0.25 if section.is_round else 0.3) * side
        slenderness = at.element.clear_length / r
        if not holds(slenderness > 22):
            continue
        ratio = at.end_moment_ratio(action)
        if ratio is None:
            key = ACTIONS[action]
            yield not_checked(rule, f"The clear height is over 22 radii of gyration. Give loads with both ends' {key}.")
        elif holds(slenderness > 34 - 12 * clamp(ratio, -0.5, 1)):
            reason = "The clear height is over 34 − 12 M1/M2 radii of gyration; magnify the moments by hand."
            yield not_checked(rule, reason)


def flag_beam_in_compression(rule: Callable[[], Result], beam: Beams, combinations: Combinations) -> Iterator[Result]:
    """Yield `rule` as not checked if a beam has so much compression that it must be detailed as a column."""
    P = beam.axial_range(combinations).most
    if any(holds(0.1 * section.fc * section.A_g < P) for _, section in beam.ends):
        yield not_checked(rule, "The compression is above 0.1 f′c Ag; check the member as a column.")


def flag_torsion(rule: Callable[[], Result], member: AnyMembers) -> Iterator[Result]:
    """Yield `rule` as not checked if a member is twisted."""
    if member.models.same(lambda one: has_action(one, "torsion")):
        yield not_checked(rule, "It is given, but is not checked here; check it by hand.")
