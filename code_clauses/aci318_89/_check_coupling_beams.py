"""Applies the clauses on coupling beams. A plain one is checked as a beam too."""

from collections.abc import Iterator

from code_clauses._aci.checks import is_twisted, unless_it_passes
from code_clauses._aci.coupling_beams import (
    MUST_HINGE,
    TWISTED,
    DiagonalRules,
    axial_load,
    detailing,
    strength,
    yield_strength,
)
from codecheck.calc import Result, holds, not_applicable, not_checked
from codecheck.members.beams import sections_of
from codecheck.members.coupling_beams import CouplingBeams
from codecheck.members.kinds import COUPLING_BEAMS, stations
from codecheck.members.member import needs_shear_check
from codecheck.members.stations import Stations

from . import coupling_beams, limits, shear
from ._check_flexure import bending, theory_of
from ._code import CODE, options_of
from ._loads import combinations, combinations_of

HINGES = CODE.rule("21.3", "A coupling beam must be able to hinge", topic="hinge-length")
RULES = DiagonalRules(
    diagonal_shear=coupling_beams.diagonal_shear,
    diagonal_flexure=coupling_beams.diagonal_flexure,
    diagonal_bar_count=coupling_beams.diagonal_bar_count,
    diagonal_core=coupling_beams.diagonal_core,
    diagonal_confinement=coupling_beams.diagonal_confinement,
    diagonal_hoop_spacing=coupling_beams.diagonal_hoop_spacing,
    diagonal_leg_spacing=coupling_beams.diagonal_leg_spacing,
    perimeter_steel=coupling_beams.perimeter_steel,
    perimeter_spacing=coupling_beams.perimeter_spacing,
    compressed=CODE.rule("21.3.1", "Axial load in a coupling beam", topic="axial-load"),
    long_span=CODE.rule("21.3.1", "Diagonal bars in a long span", topic="diagonal-bars"),
)


@CODE.on(COUPLING_BEAMS)
def check_coupling_beam(beam: CouplingBeams) -> Iterator[Result]:
    options, bars = options_of(beam), beam.diagonals
    special = options.frame == "special"
    if bars is None:
        if special and not beam.hinges:
            yield not_checked(HINGES, MUST_HINGE)
        return
    for place, section in sections_of(beam) if special else ():
        yield limits.concrete_strength(fc=section.fc, metric=options.metric).at(case=place)
    yield limits.bar_strength(fy=yield_strength(bars), special=special)
    yield from detailing(RULES, beam, bars, combinations(options), options.metric)


@CODE.on(*stations(combinations_of, COUPLING_BEAMS))
def check_diagonal_bars(at: Stations[CouplingBeams]) -> Iterator[Result]:
    beam, section, options = at.element, at.section, options_of(at.element)
    if beam.diagonals is None:
        return
    yield from strength(RULES, at, beam.diagonals, bending(options.metric, theory_of(beam)), options.metric)
    if is_twisted(section, at.T):
        threshold = shear.torsion_threshold(
            fc=section.fc, b=section.b, h=section.h, T_u=at.T, P_u=axial_load(at), metric=options.metric
        )
        yield unless_it_passes(threshold, TWISTED)


@CODE.on(*stations(combinations_of, COUPLING_BEAMS))
def check_plain_coupling_beam(at: Stations[CouplingBeams]) -> Iterator[Result]:
    beam, section, options = at.element, at.section, options_of(at.element)
    if (
        beam.diagonals is not None
        or options.frame != "special"
        or not (at.seismic and needs_shear_check(at, required=True))
    ):
        return
    d = beam.web(at.hoops).d
    if holds(beam.clear_length >= 4 * d):
        yield not_applicable(coupling_beams.diagonal_bars, "The clear span is at least four effective depths.")
        return
    result = coupling_beams.diagonal_bars(fc=section.fc, b_w=section.b, d=d, V_u=at.V, metric=options.metric)
    outside = "The beam is too short for this edition's rules on hinges, and the UBC would give it diagonal bars."
    yield result if options.ubc_combinations else unless_it_passes(result, outside)
