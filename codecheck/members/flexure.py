"""Flexure at a member's stations, with the code's own clause and strength factor."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from codecheck.calc import Expr, Result, Symbol, given, holds, maximum, phrase, refuse, sqrt, step
from codecheck.calc.chart import Chart, Series
from codecheck.calc.clause import clause_of
from codecheck.calc.expression import Input
from codecheck.calc.grouping import Index, Numbers, agreed, for_each_row, numbers, splitting
from codecheck.calc.remarks import ByRow, Phrase
from codecheck.calc.remedy import Lever
from codecheck.model.wall_sections import WallSection
from codecheck.section.bending import Solution, interaction_curve
from codecheck.units import AREA, FORCE, MOMENT, Array, Measure

from .action_sets import MOMENT_Y
from .bending import Bending, MoreSteel, bar_layout, layouts, settled, varied_layers
from .elements import AxialRange
from .many import least
from .member import MemberStations, joined
from .sections import Sections
from .strength import Bent
from .theory import Theory
from .walls import Walls

_OTHER_AXIS, _WITHIN_THE_RANGE = "about the other axis alone", "reduced to within the range"
_JUST_INSIDE = 1 - 1e-6  # keeps round-off from putting an end of the curve beyond the axial range
_NO_EARTHQUAKE = "loads has no earthquake case, so the moments include none."
_TOO_UNEQUAL = "No moment can be carried: the steel is too unequal for the section to hold this axial load {}."


@dataclass(frozen=True)
class Flexure:
    """How one code checks flexure.

    Args:
        clause: takes `M_u`, `M_n` and, if the code has a strength factor, `phi`.
        theory: how the nominal strength is found.
        phi: gives the strength factor.
        axial_limit: gives the greatest design axial load, at which the interaction curve is cut off.
        dip: gives the design axial load at which a falling strength factor levels off. Within a range of axial load,
            the design strength can be least there.
    """

    clause: Callable[..., Result]
    theory: Theory
    phi: Callable[[Bending], Symbol] | None = None
    axial_limit: Callable[[Sections], Symbol] | None = None
    dip: Callable[[Bending], Expr] | None = None

    def results(self, at: MemberStations) -> Iterator[Result]:
        """Yield the check in the sense of each station's moment, or in both if that was not given."""
        at.section.same(lambda section: len(section.layers) + len(section.tendons))  # the strength has a term for each
        for sagging in (holds(at.M >= 0),) if at.M.given else (True, False):
            if sagging not in at.places.same(lambda place: place.senses):
                continue
            for variant in self._variants(at, sagging):
                result = self._at_stations(at, sagging, variant)
                result = result.with_levers(partial(self._steel_levers, at, sagging, variant))
                if at.element.carries_axial_load and at.section.has_steel:
                    result = result.with_charts(partial(self._charts, at))
                if at.element.is_seismic and at.element.has_loads("D") and not at.element.has_loads("E"):
                    result = result.noting(_NO_EARTHQUAKE, "warning")
                yield result.at(case=joined(variant, at.element.name_of_sense(sagging)))

    def _variants(self, at: MemberStations, sagging: bool) -> Iterator[str]:
        yield ""
        if not at.M.given and at.M_y.given and not at.section.is_negligible(at.M_y):
            yield _OTHER_AXIS
        least_load = at.element.least_of_a_given_range
        if self.dip and least_load is not None and at.section.has_steel and holds(least_load < at.P):
            P = self.dip(self._bending(at, sagging, "")[0])
            if holds((least_load < P) & (P < at.P)):
                yield _WITHIN_THE_RANGE

    def least_capacity(self, section: Sections, loads: AxialRange, trial: MoreSteel | None = None) -> Symbol:
        """Return a column's least design strength in the plane of the frame, over `loads`, in either sense."""
        no_moment, found = given("M_u", None, MOMENT, ""), list[Symbol]()
        for sagging in section.senses:
            bent, tried = Bent(section, self.theory, sagging, tag="c"), list(loads)
            if self.dip and bent.unknown(loads.most) is None:
                P = self._at_the_dip(Bending(bent, loads.most, trial=trial))
                tried += [P] if holds((loads.least < P) & (loads.most > P)) else []
            found += (self._check(Bending(bent, P, trial=trial), no_moment).limit for P in tried)
        return least(found)

    def _at_the_dip(self, bending: Bending) -> Symbol:
        assert self.dip is not None
        return step("P_u", self.dip(bending), "the axial load in the range at which the strength factor levels off")

    def _bending(
        self, at: MemberStations, sagging: bool, variant: str, trial: MoreSteel | None = None
    ) -> tuple[Bending, Symbol]:
        """Return how the stations are bent, and by what moment."""
        bending, M = Bending(Bent(at.section, self.theory, sagging), at.element.as_axial_load(at.P), trial=trial), at.M
        if variant == _OTHER_AXIS:
            M = given("M_u", 0, MOMENT, "moment in the plane of the frame, which was not given")
        if M.given and at.M_y.given and not at.section.is_negligible(at.M_y):
            bending = replace(bending, direction=np.arctan2(at.M_y.value, np.copysign(M.value, 1 if sagging else -1)))
            M = step("M_r", sqrt(M**2 + at.M_y**2), "resultant design moment")
        return replace(bending, P=self._at_the_dip(bending)) if variant == _WITHIN_THE_RANGE else bending, M

    def _at_stations(self, at: MemberStations, sagging: bool, variant: str, trial: MoreSteel | None = None) -> Result:
        return self._check(*self._bending(at, sagging, variant, trial))

    def _check(self, bending: Bending, M_u: Symbol) -> Result:
        P_n, phi = bending.P, self.phi(bending) if self.phi else None
        if P_n is not None and phi is not None:
            P_n = step("P_n", P_n / phi, "axial load at nominal strength")

        def against(M_n: Symbol) -> Result:
            return self.clause(M_u=M_u, M_n=M_n) if phi is None else self.clause(M_u=M_u, M_n=M_n, phi=phi)

        if (unknown := bending.bent.unknown(P_n)) is not None:
            return against(unknown)
        solution = bending.solve(bending.bent.loads(P_n))
        if reason := _why_none(bending, P_n, solution, abs(M_u) if phi is None else abs(M_u) / phi):
            return against(given("M_n", 0, MOMENT, "nominal flexural strength")).failing(reason)
        M_n = bending.bent.strength(P_n, bending.rows, solution)
        return against(step("M_n0", maximum(M_n, 0), "strength, not below zero") if holds(M_n < 0) else M_n)

    def _steel_levers(self, at: MemberStations, sagging: bool, variant: str) -> list[Lever]:
        if not at.section.has_steel:
            return []
        whole = at.element.carries_axial_load
        marked = Bent(at.section, self.theory, sagging).materials.kept(varied_layers, sagging, whole)
        layout = layouts(marked.each(lambda one: bar_layout(one.section, [one.section.layers[n] for n in one.varied])))
        now = layout.pop("area")

        def recheck(rows: Index, areas: Numbers) -> Result:
            some = at.take(rows)
            refuse(Input(areas, AREA.dim) > some.section.A_g / 10, "so much steel cannot be placed")
            trial = MoreSteel(whole, areas / for_each_row(now, len(at.rows))[rows])
            return self._at_stations(some, sagging, variant, trial)

        name, bars = ("A_st", "longitudinal bars") if whole else ("A_s", "tension bars")
        return [Lever(name, f"area of {bars}", AREA.dim, now, recheck, layout)]

    def design_curve(self, section: Sections, sagging: bool, points: int = 35) -> tuple[Array, Array]:
        """Return one section's reduced axial loads and moments. The factor depends on the reduced load."""
        loads, moments = interaction_curve(
            Bent(section, self.theory, sagging).materials.only().bendable, sagging, points
        )
        if self.phi and isinstance(section.items[0], WallSection):
            loads, moments = self._as_checked(section, sagging, loads)
        elif (phi := self.phi) is not None:

            def factor(rows: Index, trial: Array) -> Numbers:
                P_u = given("P_u", numbers(trial * loads[rows]), FORCE, "")
                found: Numbers = phi(Bending(Bent(section.take(0 * rows), self.theory, sagging), P_u)).value
                return found

            factors = settled(factor, len(loads))
            loads, moments = loads * factors, moments * factors
        if self.axial_limit:
            cap = self.axial_limit(section).value
            if first := int(np.argmax(loads > cap)):
                moments[first] = np.interp(cap, loads, moments)
            loads = np.minimum(loads, cap)
        return loads, moments

    def _as_checked(self, section: Sections, sagging: bool, nominal: Array) -> tuple[Array, Array]:
        """Return design loads across the range of the `nominal` ones, each with the strength that a check would find.

        With a flange in compression, several nominal loads can reduce to one design load, so the two cannot be paired.
        """

        def reduced(loads: Array) -> tuple[Numbers, Array]:
            assert self.phi is not None
            bent = Bent(section.take(np.zeros(len(loads), np.intp)), self.theory, sagging)
            bending = Bending(bent, given("P_u", numbers(loads), FORCE, ""))
            with splitting(False):
                factors = self.phi(bending).value
            return factors, factors * bending.solve(loads / factors).moment

        ends = nominal[[0, -1]]
        low, high = _JUST_INSIDE * ends * reduced(ends)[0]
        loads = np.linspace(low, high, len(nominal))
        return loads, reduced(loads)[1]

    def _charts(self, at: MemberStations) -> list[Chart]:
        """Return the interaction diagram. A wall has one about the other axis too, if its flanges are bent."""
        plane = at.element.plane
        charts = [self._chart(at.section, *at.all_of_element(), f"in the plane of the {plane}")]
        if isinstance(at.element, Walls) and at.element.has_flanges:
            loads, moments = at.all_of_element(MOMENT_Y)
            if moments.any():
                charts.append(self._chart(at.section.turned, loads, moments, f"across the {plane}"))
        return charts

    def _chart(self, section: Sections, loads: Array, moments: Array, way: str) -> Chart:
        (up, right), (down, left) = self.design_curve(section, True), self.design_curve(section, False)
        series = [Series("design strength", np.r_[right, -left[::-1]], np.r_[up, down[::-1]])]
        if len(loads):
            series.append(Series("design actions", moments, loads, "points"))
        title = f"Interaction {way}, {clause_of(self.clause).info.code_title}"
        return Chart(title, ("Moment", MOMENT), ("Axial load", FORCE), series)


def _why_none(bending: Bending, P_n: Symbol | None, solution: Solution, moment: Expr) -> str | Phrase:
    """Return why the sections cannot hold their axial load under the nominal `moment`, or nothing if they can."""
    section, loads = bending.section, bending.bent.loads(P_n)
    if agreed(solution.beyond(loads)):
        forces = (ByRow(f, Measure(f[0], FORCE.dim)) for f in (loads, solution.least, solution.most))
        shown = [force if len(loads) > 1 else force.worst for force in forces]
        return phrase("No moment can be carried: an axial load of {} is beyond the section's range, {} to {}.", *shown)
    if agreed(np.isnan(solution.moment)):
        return "No moment can be carried: at this axial load the section has no strength in the moment's direction."
    if P_n is None or (len(section.senses) == 1 and section.is_mirrored and bending.trial is None):
        return ""
    # Near its axial limits, a section with unequal steel needs some moment in one sense just to hold the load.
    round_off = 1e-9 * (section.A_g * section.h * section.fc).value
    if agreed(solution.moment < -round_off):
        return _TOO_UNEQUAL.format("in this sense")
    opposite = replace(bending.rows, direction=bending.rows.direction + math.pi).solve(loads).moment
    if agreed((opposite < -round_off) & (moment.value < -opposite)):
        return _TOO_UNEQUAL.format("at this moment")
    return ""
