"""Applies the equivalent static method to a building."""

import math
from collections.abc import Iterator
from itertools import pairwise
from statistics import fmean
from typing import Any

from code_clauses._new_zealand.checks import period_from_stiffness
from code_clauses._new_zealand.overrides import (
    against_the_drifts,
    against_the_live_load,
    period_for_forces,
    worst_drift,
)
from codecheck.calc import (
    Result,
    Symbol,
    assuming,
    decided,
    given,
    holds,
    need,
    not_applicable,
    not_checked,
    stated,
    step,
    total,
)
from codecheck.calc.sheet import Absent, missing
from codecheck.members.building import LEEWAY, BuildingView, building_views, falls_short
from codecheck.members.many import known
from codecheck.model import Building
from codecheck.units import NUMBER, TIME

from . import seismic
from ._code import CODE, Site
from ._site import fault_distance, hazard_factor, return_period_factor


class _Loads:
    """The forces on a building in one direction. `period` is in seconds, and is None if it is not known."""

    def __init__(self, view: BuildingView) -> None:
        self.view = view
        self.site = site = view.building.table(Site)
        self.mu = need(view.pick(site.mu), f"{CODE.id}.mu")
        self.weights = view.reduced_weights(site.live_share, f"{CODE.id}.live_share", seismic.seismic_weight)
        rayleigh = period_from_stiffness(view, self.weights, seismic.rayleigh_period)
        self.rayleigh_period = rayleigh.symbol.value if rayleigh else None
        self.period = view.period or self.rayleigh_period
        # A short period waives some rules, so a longer mode that also twists must not be overlooked.
        self.longest = self.period and max(self.period, view.building.longest_periods.get(view.axis, 0.0))
        self.coefficient = self._coefficient(period_for_forces(view, rayleigh))
        W = step("W", total(self.weights), "seismic weight of the building")
        self.base = seismic.base_shear(C_d=self.coefficient, W=W, V_n=view.known_strength(1))
        shares = zip(view.numbers, view.triangle_shares(self.weights), strict=True)
        self.storeys = [seismic.storey_shear(V=self.base, k=k, V_n=view.known_strength(i)) for i, k in shares]

    def _coefficient(self, period: float | Symbol | Result | None) -> Result:
        site = self.site
        unknown = "With no period or storey stiffness, the greatest coefficient, that for short periods, is used."
        T = assuming(given("T", 0.399, TIME, "fundamental period"), unknown) if period is None else period
        needed: dict[str, Any] = {"Z": hazard_factor(site), "R": return_period_factor(site), "mu": self.mu}
        if site.site_class is None:
            keys = [f"{CODE.id}.site_class", *(value.key for value in needed.values() if isinstance(value, Absent))]
            unknown_C_d = missing(", ".join(keys), NUMBER.dim, "C_d", "design action coefficient")
            return stated(seismic.seismic_coefficient, unknown_C_d)
        return seismic.seismic_coefficient(
            T=T, site_class=site.site_class, **needed, S_p=site.S_p, D=fault_distance(site, self.period)
        )

    def doubting_a_short_period(self, result: Result) -> Result:
        """Return a `result` that a short period can waive, with a warning if the stiffnesses give a much longer one."""
        if self.longest and (self.rayleigh_period or 0) > LEEWAY * self.longest and not self.view.building.structure:
            warning = f"period is well below the {self.rayleigh_period:.2f} s that the storeys' stiffnesses give."
            return result.questioning("period", warning)
        return result


def static_coefficient(view: BuildingView) -> Result:
    """Return the design action coefficient in one direction."""
    return _Loads(view).coefficient


@CODE.loads
def storey_shears(building: Building, direction: str) -> list[float]:
    return [result.symbol.value for result in _Loads(BuildingView(building, direction)).storeys]


def _drift_and_stability(loads: _Loads, i: int) -> Iterator[Result]:
    view, shear, T = loads.view, loads.storeys[i - 1].symbol, loads.longest
    drifts = loads.site.drifts
    shared: dict[str, Any] = {"h": view.storey(i).height, "H": view.building.height, "mu": loads.mu}
    drift = seismic.drift(delta=worst_drift(view, i, shear, drifts, CODE.id), **shared)
    if T is not None and (T < 0.4 or (T < 0.6 and view.building.height < 15_000)):
        reason = "The period is below 0.4 s, or below 0.6 s in a building under 15 m high."
        yield from (drift, loads.doubting_a_short_period(not_applicable(seismic.stability, reason)))
        return
    W = step("W_i", total(loads.weights[i - 1 :]), f"seismic weight that storey {i} carries")
    delta, strength = view.drift(i, shear, drifts, f"{CODE.id}.drifts", p_delta=False), view.known_strength(i)
    stability = seismic.stability(W=W, V=strength or shear, delta=delta, **shared)
    yield stability if strength else stability.noting("The storey's strength is taken as its shear.", "assumption")
    if known(stability.symbol) and holds(stability.symbol >= 0.1):
        reason = (
            f"The stability coefficient is {stability.symbol.value:.2f}. From 0.1, the actions and drifts need the "
            "P-delta of the yielding frame, which is more than frame.p_delta gives; add it by hand."
        )
        yield not_checked(seismic.P_DELTA, reason)
        drift = drift.noting(
            "P-delta must be added to this drift, as the stability coefficient reaches 0.1.", "warning"
        )
    yield drift


def _irregularities(loads: _Loads) -> Iterator[str]:
    """Yield what the storeys' own figures show. A light roof is allowed."""
    view, top = loads.view, len(loads.weights)
    for below, above in pairwise(view.numbers):
        w_1, w_2 = (loads.weights[i - 1].value for i in (below, above))
        K_1, K_2 = (view.storey(i).lateral_stiffness(view.axis) for i in (below, above))
        V_1, V_2 = map(view.known_strength, (below, above))
        if w_2 > 1.5 * w_1 or (w_1 > 1.5 * w_2 and above < top):
            yield f"floors {below} and {above} differ in weight by more than half"
        if K_1 and K_2 and K_1 < 0.7 * K_2:
            yield f"storey {below} has under 70 % of the stiffness of the one above"
        if V_1 and V_2 and V_1 < 0.9 * V_2:
            yield f"storey {below} has under 90 % of the strength of the one above"
    stiffnesses = [view.storey(i).lateral_stiffness(view.axis) for i in view.numbers]
    for i, K in enumerate(stiffnesses, 1):
        three_above = [other for other in stiffnesses[i : i + 3] if other]
        if K and len(three_above) == 3 and 0.8 * fmean(three_above) > K:
            yield f"storey {i} has under 80 % of the mean stiffness of the three above"
        twist = view.twist_factor(i, accidental=0.1)
        if twist is not None and twist.value > 1.4:
            yield f"twist adds more than 40 % to the drift at the edge of storey {i}"


def _method(loads: _Loads) -> Result:
    rule, T, regular = seismic.STATIC_METHOD, loads.longest, loads.site.regular
    if loads.view.uses_the_spectrum:
        if regular and (found := next(_irregularities(loads), None)):
            reason = (
                f"Its spectrum is scaled as that of a regular building, but {found}. Give {CODE.id}.regular = false."
            )
            return not_checked(seismic.IRREGULARITY, reason)
        return not_applicable(rule, "The members' actions come from the response spectrum.")
    if (low := loads.view.building.height < 10_000) or (T is not None and T < 0.4):
        result = decided(rule, True, "The building is under 10 m high, or its period is below 0.4 s.")
        return result if low else loads.doubting_a_short_period(result)
    if T is None or math.isnan(T):
        return not_checked(rule, "The building is 10 m high or more; give period, or the storeys' stiffness.")
    if T >= 2 or regular is False:
        return decided(
            rule, False, "A building that is irregular, or has a period of 2 s or more, needs modal analysis."
        )
    if found := next(_irregularities(loads), None):
        return not_checked(seismic.IRREGULARITY, f"The building may need modal analysis, as {found}.")
    result = decided(rule, True, "The building is regular, and its period is below 2 s.")
    if (loads.rayleigh_period or 0) >= 2:
        result = loads.doubting_a_short_period(result)
    return result if regular else result.noting(f"It is taken as regular; confirm with {CODE.id}.regular.", "warning")


def _doubting_the_ductility(base: Result, view: BuildingView, mu: float | None) -> Result:
    """Doubt a ductility above that of ductile cantilever walls: NZS 3101:2006 Table 2.5, as recalled."""
    by_storey = [
        [entry.wall for entry in storey.walls if entry.wall and entry.direction == view.axis]
        for storey in view.building.storeys
    ]
    aspects = [wall.height / wall.length for walls in by_storey for wall in walls if wall.height and not wall.below]
    if not (mu and aspects):
        return base
    count = max(map(len, by_storey))  # every storey that a wall passes through lists it again
    most = (5 if count > 1 else 4) / min(max(2.5 - 0.5 * min(aspects), 1), 2)
    text = f"The building has walls, which can supply a ductility of no more than {most:.2g} (unconfirmed)."
    return base.questioning(f"{CODE.id}.mu", text) if falls_short(most, mu) else base


@CODE.checks("building")
def check_building(building: Building) -> Iterator[Result]:
    for view in building_views(building):
        loads = _Loads(view)
        base = against_the_drifts(
            loads.base, view, loads.weights, loads.storeys, loads.site.drifts, seismic.rayleigh_period
        )
        base = against_the_live_load(base, view, loads.site.live_share, CODE.id)
        base = _doubting_the_ductility(base, view, view.pick(loads.site.mu))
        yield from (result.at(view.location()) for result in (loads.coefficient, base, _method(loads)))
        for i, shear in zip(view.numbers, loads.storeys, strict=True):
            yield from (result.at(view.location(i)) for result in (shear, *_drift_and_stability(loads, i)))
            if view.storey(i).mass_centre:
                eccentricity = seismic.design_eccentricity(e_s=view.plan(i).e, b=need(view.plan_sides[1], "plan"))
                yield eccentricity.at(view.location(i))
