"""How both editions check a coupling beam that has diagonal bars."""

from collections.abc import Iterator
from operator import attrgetter
from typing import Any, NamedTuple

from codecheck.calc import Result, Symbol, given, holds, maximum, need, not_checked, step
from codecheck.calc.expression import Input
from codecheck.members.beams import sections_of
from codecheck.members.combinations import Combinations
from codecheck.members.coupling_beams import CouplingBeams
from codecheck.members.flexure import Flexure
from codecheck.members.hoops import EVERY_FACE, HoopSets
from codecheck.members.many import Many
from codecheck.members.member import needs_shear_check
from codecheck.members.sections import Sections
from codecheck.members.stations import Stations
from codecheck.model.coupling_beams import Diagonals
from codecheck.units import AREA, FORCE, LENGTH, NUMBER, STRESS

from .beams import is_compressed
from .wall_rules import Clause

TWISTED = "The torsion cannot be ignored, and steel for it is not checked in a beam with diagonal bars."
MUST_HINGE = "A coupling beam between special walls yields, so it needs a hinge's rules; remove hinges = false."


class DiagonalRules(NamedTuple):
    """These are one edition's clauses, each with the name that the edition gives it."""

    diagonal_shear: Clause
    diagonal_flexure: Clause
    diagonal_bar_count: Clause
    diagonal_core: Clause
    diagonal_confinement: Clause
    diagonal_hoop_spacing: Clause
    diagonal_leg_spacing: Clause
    perimeter_steel: Clause
    perimeter_spacing: Clause
    compressed: Clause
    long_span: Clause


def yield_strength(bars: Many[Diagonals]) -> Input:
    return bars.quantity(STRESS, lambda one: one.steel.fy)


def axial_load(at: Stations[CouplingBeams]) -> Any:
    P = at.element.as_axial_load(at.P)
    return FORCE(0) if P is None else P


def strength(
    rules: DiagonalRules, at: Stations[CouplingBeams], bars: Many[Diagonals], flexure: Flexure, metric: bool
) -> Iterator[Result]:
    """Yield the checks of shear and flexure.

    The groups' lever arm falls to nothing at midspan. Where it is too little, the section's bars take all the moment.
    """
    section = at.section
    groups = {
        "fy": yield_strength(bars),
        "A_vd": bars.quantity(AREA, lambda one: one.area),
        "edge": bars.quantity(LENGTH, lambda one: one.edge),
        "h": section.h,
        "l_n": at.element.clear_length,
        "P_u": axial_load(at),
    }
    if needs_shear_check(at, required=True):
        yield rules.diagonal_shear(**groups, fc=section.fc, b_w=section.b, V_u=at.V, metric=metric)
    if at.region == "end":
        yield rules.diagonal_flexure(**groups, M_u=at.M)
    elif not holds(abs(at.M) <= rules.diagonal_flexure(**groups).limit * abs(1 - 2 * at.x)):
        yield from flexure.results(at)


def detailing(
    rules: DiagonalRules, beam: CouplingBeams, bars: Many[Diagonals], rule: Combinations, metric: bool
) -> Iterator[Result]:
    yield rules.diagonal_bar_count(n=bars.quantity(NUMBER, lambda one: need(one.count, "diagonals.count")))
    if is_compressed(beam, beam.section, rule):
        yield not_checked(rules.compressed, "The axial load is above a tenth of f′c Ag; check its effect by hand.")
    if holds(beam.clear_length >= 4 * beam.section.h):
        yield not_checked(rules.long_span, "A span of four depths or more needs the bars and hoops of a frame's beam.")
    d_b = bars.quantity(LENGTH, lambda one: need(one.d_b, "diagonals.size"))
    has_own_hoops = bars.same(lambda one: bool(one.hoops))
    if has_own_hoops:
        yield from (result.at(case="each group") for result in _each_group(rules, beam.section, bars, d_b, metric))
    for place, section in sections_of(beam):
        hoops = HoopSets.of(section)
        if has_own_hoops:
            results = [
                rules.perimeter_steel(b_w=section.b, s=hoops.widest_spacing, A_v=hoops.A_v),
                rules.perimeter_spacing(s=hoops.widest_spacing, metric=metric),
            ]
        else:
            results = list(_whole_beam(rules, hoops, d_b, metric))
        yield from (result.at(case=place) for result in results)


def _whole_beam(rules: DiagonalRules, hoops: HoopSets, d_b: Input, metric: bool) -> Iterator[Result]:
    section, s = hoops.section, hoops.widest_spacing
    if not section.is_rectangle:
        yield hoops.unchecked(rules.diagonal_confinement, "The whole beam's hoops are checked only in a rectangle.")
        return
    for name, legs in hoops.both_ways():
        sides = {"b": legs.section.b, "h": legs.section.h, "cover": section.cover}
        yield rules.diagonal_confinement(
            fc=section.fc, fyh=hoops.fyh, **sides, s=s, A_sh=legs.area(), metric=metric
        ).at(case=name)
    yield rules.diagonal_hoop_spacing(s=s, d_b=d_b, metric=metric)
    yield rules.diagonal_leg_spacing(h_x=hoops.leg_gap(EVERY_FACE), metric=metric)


def _each_group(
    rules: DiagonalRules, section: Sections, bars: Many[Diagonals], d_b: Input, metric: bool
) -> Iterator[Result]:
    sets = bars.optional(lambda one: one.hoops)
    assert sets is not None
    hoops = HoopSets(sets, section)
    cover = given("cover", section.cover, LENGTH, "cover")

    def side(n: int) -> Symbol:
        size = bars.quantity(LENGTH, lambda one: need(one.core and one.core[n], "diagonals.core"))
        return given(f"b_c{n + 1}", size, LENGTH, "side of the group, to the outside of its hoops")

    gaps = []
    for n, key in enumerate(("legs", "legs_across")):
        legs = sets.quantity(NUMBER, attrgetter(key))
        yield rules.diagonal_core(b_w=section.b, b_c=side(n), across=n == 0)
        b, h = (step(name, side(k) + 2 * cover, "the same, with the cover") for name, k in (("b", n), ("h", 1 - n)))
        A_sh = step(
            "A_sh",
            given("n_legs", legs, NUMBER, "legs") * given("A_leg", hoops.leg_area, AREA, "area of one leg"),
            "area of one set of legs",
        )
        yield rules.diagonal_confinement(
            fc=section.fc, fyh=hoops.fyh, b=b, h=h, cover=cover, s=hoops.widest_spacing, A_sh=A_sh, metric=metric
        )
        gaps.append((side(n) - hoops.d_h) / (legs - 1))
    h_x = step("h_x", maximum(*gaps), "greatest distance between legs, if they are evenly spaced")
    yield rules.diagonal_hoop_spacing(s=hoops.widest_spacing, d_b=d_b, h_x=h_x, metric=metric)
    yield rules.diagonal_leg_spacing(h_x=h_x, whole=False, metric=metric)
