"""Beams: where they are checked, and the shear that their hinges cause."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import ClassVar

import numpy as np

from codecheck.calc import Expr, Provision, Result, Symbol, assuming, given, holds, need, step
from codecheck.calc.checkers import ElementKind
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed, for_each_row, numbers
from codecheck.model import Beam
from codecheck.model.members import QUARTER
from codecheck.units import FORCE, LENGTH

from .action_sets import SHEAR_X, ActionSource
from .beam_places import borrows_hoops, end_sections, places_on_beam
from .combinations import Combinations
from .elements import AxialRange, Every, Place
from .hoops import HoopSets
from .many import greatest, known
from .member import AnyMembers, CapacityShear, Magnifier, Members, Zone, given_sets, joined
from .sections import Face, Sections
from .span_hinges import cutoff_hinge, span_hinge
from .stations import borrowed_hoops
from .strength import Bent, greatest_strength
from .theory import Level, Theory

_OTHER_HINGES = (
    (span_hinge, "hinge in the span", "Gravity load moves the sagging hinge into the span"),
    (cutoff_hinge, "hinge at the cut-off", "The hogging hinge forms where the top bars stop"),
)


class Beams(Members[Beam]):
    """A group of beams."""

    kind: ClassVar[ElementKind] = "beam"
    length_key = "clear_span"
    carries_axial_load = False

    @staticmethod
    def actions_on(element: Beam) -> ActionSource:
        return element.loads or given_sets(element, [(M, None) for M in element.moment or (None,)])

    @staticmethod
    def places_on(element: Beam) -> Sequence[Place]:
        return places_on_beam(element)

    @property
    def is_seismic(self) -> bool:
        return self.hinges

    @cached_property
    def ends(self) -> list[tuple[str, Sections]]:
        if self.models.same(lambda beam: end_sections(beam)[1] is beam.section):
            return [("", self.section)]
        return [("end 1", self.section), ("end 2", self._sections("end 2", lambda beam: end_sections(beam)[1]))]

    @cached_property
    def middle(self) -> Sections | None:
        """The section at midspan, if it has one of its own."""
        middle = self.models.optional(lambda beam: beam.midspan_section)
        return None if middle is None else Sections.like(middle)

    def name_of_sense(self, sagging: bool) -> str:
        return "sagging" if sagging else "hogging"

    def zones(self, hinging: bool = True) -> Iterator[Zone]:
        yield from super().zones(hinging)
        if self.middle is None:
            return
        own = HoopSets.of(self.middle)
        if not self.models.same(borrows_hoops):
            yield Zone("midspan", False, self.web(own))
        else:
            for end, section in self.ends:
                yield Zone(joined("midspan", end), False, self.web(borrowed_hoops(self.middle, section)))

    def faces_of(self, section: Sections) -> list[Face]:
        """Return both faces of an end that hinges; otherwise those that have steel."""
        both = [section.face(sagging) for sagging in (False, True)]
        return both if self.hinges else [face for face in both if face.d.given] or both[:1]

    def faces(self) -> Iterator[tuple[str, Sections, Face, bool]]:
        """Yield each face that bending stretches: the name of its place, its section, and whether that is an end."""
        for end, section in self.ends:
            yield from ((end, section, face, True) for face in self.faces_of(section))
        if self.middle is not None:
            yield "midspan", self.middle, self.middle.face(sagging=True), False

    def hinge_lengths(self, clause: Callable[..., Result], theory: Theory, rule: Combinations) -> Iterator[Result]:
        first, second = self.ends[0][1], self.ends[-1][1]
        for end, section in self.ends:
            hoops = HoopSets.of(section)
            if hoops.vary or not self.models.same(_has_lighter_hoops_at_midspan):
                yield hoops.where_they_change(clause(h=section.h, l_o=hoops.length)).at(case=end)
                l_o = given("l_o", hoops.length, LENGTH, "length of the close hoops")
            else:
                l_o = step("l_o", QUARTER * self.clear_length, "length of the close hoops")
                assuming(l_o, "The end section's hoops run for a quarter of the span; give hoops.length.")
                yield clause(h=section.h, l_o=l_o).at(case=end)
            if not known(l_o) or holds(2 * l_o >= self.clear_length):
                continue
            for find, case, note in _OTHER_HINGES:
                x_h = find(self, section, second if section is first else first, theory, rule)
                if x_h is not None:
                    result = clause(h=section.h, l_o=l_o, x_h=x_h).at(case=joined(case, end))
                    yield result.noting(f"{note}, so the close hoops must run on past it.") if known(x_h) else result

    def with_less_gravity(self, shear: CapacityShear, rule: Combinations) -> CapacityShear | None:
        if not self.models.same(_has_gravity_shear) or not known(shear.total):
            return None
        if holds(2 * shear.earthquake >= shear.total):
            return None
        table = self.action_table(self.batch, rule.with_earthquake(0))
        sizes = table.end_shears_within(self.owners, for_each_row(shear.earthquake.value, len(self.owners)))
        if agreed(np.isnan(sizes)):
            return None
        V_g = given("V_g", numbers(sizes), FORCE, "greatest gravity shear at an end that is within the hinges' shear")
        total = step("V_e", shear.earthquake + V_g, shear.total.meaning, shear.total.provision)
        return CapacityShear(total, shear.earthquake)

    def capacity_shear(
        self,
        theory: Theory,
        rule: Combinations,
        magnifier: "Magnifier | None",
        provision: Provision | None = None,
        level: Level | None = None,
    ) -> CapacityShear:
        # One end sags while the other hogs. Where the ends differ, either may be the one that sags.
        first, second = self.ends[0][1], self.ends[-1][1]
        loads, shears = self.axial_range(rule), []
        for sags, hogs in [(first, second)] if first is second else [(first, second), (second, first)]:
            M_s = self._hinge_moment(Bent(sags, theory, True, level or self.overstrength, "s"), loads)
            M_h = self._hinge_moment(Bent(hogs, theory, False, level or self.overstrength, "h"), loads)
            shears.append(step("V_o", (M_s + M_h) / self.clear_length, "shear from hinges at both ends"))
        V_E = greatest(shears)
        meaning = "design shear from capacity design" if level is None else "shear at the mechanism"
        return CapacityShear(step("V_e", V_E + self.gravity_shear(rule), meaning, provision), V_E)

    def _hinge_moment(self, bent: Bent, loads: AxialRange) -> Symbol:
        """Compression strengthens a hinge. Tension is not relied on to weaken it."""
        if holds(loads.most > 0) and not self.section.is_negligible(loads.most):
            return greatest([greatest_strength(bent, loads), bent.moment()])
        return bent.moment()

    def gravity_shear(self, rule: Combinations, x: float | None = None) -> Symbol:
        """Return the factored gravity shear that acts with the earthquake: the greatest, or that at the end `x`."""
        meaning = "gravity shear that acts with the earthquake"
        if not self.models.same(lambda beam: bool(beam.loads)):
            shear = self.models.quantity(
                FORCE, lambda beam: need(beam.gravity_shear and abs(beam.gravity_shear), "gravity_shear")
            )
            return given("V_g", shear, FORCE, meaning)
        V = self.largest(rule.with_earthquake(0), SHEAR_X, x=x)
        if V is None or not self.models.same(_has_gravity_shear):
            return given("V_g", None, FORCE, meaning, "loads.D.shear")
        size = step("V_g", abs(Expr(V.value, V.dim, V.formula)), meaning, rule.provision)
        size.remarks = V.remarks
        return self._as_a_simple_span(size, rule, x) if self.read(_has_shear_at_both_ends).same(bool) else size

    def _as_a_simple_span(self, V_g: Symbol, rule: Combinations, x: float | None) -> Symbol:
        """Hinges replace the gravity moments at the ends, so the shear from those is taken out where that is worse."""
        table = self.action_table(self.batch, rule.with_earthquake(0))
        lengths = self.batch.once(
            None, "spans", lambda: np.array([one.length or np.inf for one in self.batch.elements])
        )
        ends = self.batch.once(rule, "simple spans", lambda: table.simple_span_shears(lengths))[self.owners]
        simple = Input(numbers(ends.max(axis=1) if x is None else ends[:, int(x)]), FORCE.dim)
        if not holds(simple > 1.001 * V_g if x is None else simple < 0.999 * V_g):
            return V_g
        V_m = given("V_m", (simple - V_g).value, FORCE, "change in that shear once the ends' gravity moments are gone")
        return step("V_g0", V_g + V_m, "gravity shear of a simple span")


def _has_lighter_hoops_at_midspan(beam: Beam) -> bool:
    if beam.midspan_section and beam.midspan_section.hoopless:
        return any(section.hoops for section in end_sections(beam))
    middle = beam.midspan_section.hoops if beam.midspan_section else None
    return middle is not None and any(
        (end := section.hoops) is not None
        and (
            max(middle.spacing, middle.spacing_elsewhere or 0) > end.spacing
            or middle.area * middle.steel.fy < end.area * end.steel.fy
            or middle.legs < end.legs
        )
        for section in end_sections(beam)
    )


def _has_shear_at_both_ends(beam: Beam) -> bool:
    cases = beam.loads.of_type("D").values() if beam.loads else ()
    return any(len(case.shear) > 1 and len(case.moment) > 1 for case in cases)


def _has_gravity_shear(beam: Beam) -> bool:
    loads = beam.loads
    return bool(loads and any(case.shear and loads.letter_of(name) not in "EW" for name, case in loads.cases.items()))


BEAMS = Every(Beams)


def sections_of(member: AnyMembers) -> list[tuple[str, Sections]]:
    """Return each of a member's sections, with the name of its place. Only a beam can have its own at midspan."""
    middle = member.middle if isinstance(member, Beams) else None
    return member.ends if middle is None else [*member.ends, ("midspan", middle)]
