"""Applies the equivalent lateral force procedure to a building, and checks that it may be used."""

from collections.abc import Iterator

from code_clauses._america.frames_with_walls import WALLS_ALONE, frames_carry_a_quarter
from code_clauses._america.sources import ASCE_7_10
from code_clauses._america.storeys import Regularity, Tests, as_figures, has_p_delta, if_regular, vertical_load
from code_clauses._america.twist import PLAN_KEYS, Twist, twist_of
from codecheck.calc import Result, const, decided, holds, not_applicable, not_checked, step
from codecheck.members.building import building_views
from codecheck.model import Building

from . import seismic
from ._code import CODE
from ._forces import Forces

SYSTEM_ALLOWED = CODE.rule("12.2.1", "System allowed at the site", topic="structural-system", evidence=ASCE_7_10)
DUAL_FRAMES = CODE.rule("12.2.5.1", "A dual system's frames carry a quarter of the force", topic="structural-system")
METHOD_ALLOWED = CODE.rule("12.6", "Static method allowed", topic="analysis-method", evidence=ASCE_7_10)
P_DELTA = CODE.rule("12.8.7", "P-delta in the members' forces", topic="earthquake-actions", evidence=ASCE_7_10)
_TESTS = Tests(seismic.soft_storey, seismic.weak_storey, seismic.heavy_storey, seismic.torsional_irregularity)
_NOT_REDUNDANT = "The torsional irregularity is extreme, so 12.3.4.2 asks for a rho of 1.3."
_NO_CATEGORY = f"Give {CODE.id}.S_DS, S_D1 and risk_category, which set the design category."


@CODE.checks("building")
def check_building(building: Building) -> Iterator[Result]:
    directions = [Forces(view) for view in building_views(building)]
    regularity = [_regularity(forces) for forces in directions]
    for forces, storeys in zip(directions, regularity, strict=True):
        view = forces.view
        # An irregularity in either direction bars the method in both.
        method = _method(forces, [storey for own in regularity for storey in own])
        for result in (forces.period, forces.coefficient, forces.base, _system(forces), method):
            yield result.at(view.location())
        if forces.is_dual and view.has_analysed_walls:
            V_u = forces.rho.value * forces.base.symbol.value
            yield frames_carry_a_quarter(DUAL_FRAMES, view, V_u)
        for i, storey in zip(view.numbers, storeys, strict=True):
            for result in (forces.storeys[i - 1], *_sway(forces, i, storey.twist), *_irregularities(forces, storey)):
                yield result.at(view.location(i))


def _regularity(forces: Forces) -> list[Regularity]:
    view, shears = forces.view, [result.symbol.value for result in forces.storeys]
    return [Regularity(_TESTS, view, i, forces.weights, twist_of(view, i, shears)) for i in view.numbers]


def _sway(forces: Forces, i: int, twist: Twist | None) -> Iterator[Result]:
    view, V_x, category = forces.view, forces.storeys[i - 1].symbol, forces.category or "F"
    delta, h = view.drift(i, V_x, forces.site.drifts, f"{CODE.id}.drifts", p_delta=False), view.storey(i).height
    if twist is not None:
        delta_m = step("delta_m", twist.at_the_mass * delta, "drift at the centre of mass")
        at_an_end = category >= "C" and holds(twist.worst_end > 1.2 * twist.mean)
        worst = step("delta_e", twist.amplified_end * delta, "drift at the worse end") if at_an_end else delta_m
    else:
        worst = delta
    stability = seismic.stability(P_x=vertical_load(view, i), delta=worst, V_x=V_x, h=h, C_d=forces.C_d)
    yield stability
    if holds(stability.symbol > 0.1) and not has_p_delta(view):
        yield not_checked(P_DELTA, "The stability coefficient is above 0.10, so the members' forces need P-delta.")
    frames_alone = forces.is_frame or forces.system is None
    drift = seismic.drift(
        delta=worst,
        h=h,
        C_d=forces.C_d,
        I_e=forces.I_e,
        risk_category=forces.risk or "IV",  # without a category there is no I_e either, so nothing is checked
        theta=stability.symbol,
        rho=forces.rho if frames_alone and category >= "D" else 1,
    )
    yield drift if twist else drift.noting(f"Twist is left out of the drift; give {PLAN_KEYS}.", "warning")


def _irregularities(forces: Forces, storey: Regularity) -> Iterator[Result]:
    """Yield a check of each irregularity that 12.3.3 forbids here, and a figure for the others."""
    category, building = forces.category, forces.view.building
    if category is None:
        yield not_checked(seismic.torsional_irregularity, _NO_CATEGORY)
        return
    if category >= "E":
        yield from (*storey.soft(extreme=True), *storey.twisted(extreme=True), *storey.weak())
    elif category == "D" or (category > "A" and (len(building.storeys) > 2 or building.height > const("30 ft").value)):
        yield from storey.weak(extreme=True)
    figures = as_figures((*storey.soft(), *storey.weak(), *storey.heavy(), *storey.twisted()))
    if category == "D" and forces.rho.value < 1.3 and any(r.status == "fail" for r in storey.twisted(extreme=True)):
        figures = (figure.questioning(f"{CODE.id}.rho", _NOT_REDUNDANT) for figure in figures)
    yield from figures


def _system(forces: Forces) -> Result:
    category, system = forces.category, forces.system
    if category is None or system is None:
        return not_checked(SYSTEM_ALLOWED, f"Give {CODE.id}.system." if category else _NO_CATEGORY)
    said = f"The design category is {category}"
    if category > system.last_category:
        return decided(SYSTEM_ALLOWED, False, f"{said}, and this system is allowed only up to {system.last_category}.")
    if forces.is_frame and forces.view.has_walls:
        return decided(
            SYSTEM_ALLOWED, False, "The system is a frame alone, but the building has walls. Name one with walls."
        )
    tallest = "100 ft" if category == "F" else "160 ft"
    if system.frame is None and category >= "D" and forces.view.building.height > const(tallest).value:
        return decided(SYSTEM_ALLOWED, False, f"{said}, in which walls alone may be at most {tallest} high.")
    allowed = decided(SYSTEM_ALLOWED, True, f"{said}.")
    is_shared = system.frame is None and forces.view.has_analysed_walls
    return allowed.questioning(f"{CODE.id}.system", WALLS_ALONE) if is_shared else allowed


def _method(forces: Forces, storeys: list[Regularity]) -> Result:
    site, building, category = forces.site, forces.view.building, forces.category
    if forces.view.uses_the_spectrum:
        return not_applicable(METHOD_ALLOWED, "The members' actions come from the response spectrum.")
    if category is None or site.S_DS is None or site.S_D1 is None:
        return not_checked(METHOD_ALLOWED, _NO_CATEGORY)
    if category < "D" or (len(building.storeys) <= 2 and forces.risk in ("I", "II")):
        return decided(METHOD_ALLOWED, True, "It is allowed below category D, and for two storeys of ordinary risk.")
    tests = [result for storey in storeys for result in (*storey.soft(), *storey.heavy(), *storey.twisted())]
    if building.height > const("160 ft").value:
        if max(forces.period.symbol.value, forces.view.period or 0) >= 3.5 * site.S_D1 / site.S_DS:
            return decided(METHOD_ALLOWED, False, "Above 160 ft the period must be less than 3.5 S_D1 / S_DS.")
        tests += [result for storey in storeys for result in storey.weak()]
    return if_regular(METHOD_ALLOWED, tests, site.irregular)
