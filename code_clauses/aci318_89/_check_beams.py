"""Applies the limits on materials, size, steel and hoops to beams."""

from collections.abc import Iterator
from typing import Any

from code_clauses._aci.beams import bar_counts, faces_in_tension, is_compressed, reversed_strengths
from code_clauses._aci.options import is_coupling_beam
from codecheck.calc import Result, decided, holds, not_checked
from codecheck.members.beams import Beams, sections_of
from codecheck.members.compression_bars import sense_that_needs_ties, tied_steel
from codecheck.members.hoops import TOP_AND_BOTTOM, HoopSets
from codecheck.members.kinds import BEAMS, stations
from codecheck.members.member import joined
from codecheck.members.stations import Stations

from . import confinement, limits
from ._check_flexure import bending, theory_of
from ._code import CODE, options_of
from ._loads import combinations, combinations_of

COMPRESSED = CODE.rule("21.3.1", "Hoops of a beam under axial load", topic="column-confinement")
DEEP_BEAM = CODE.rule("10.7, 11.8", "Deep beam", topic="member-size")
TENDONS = CODE.rule("", "Tendons in a hinge", topic="hinge-prestress")


@CODE.on(BEAMS)
def check_beam_steel(beam: Beams) -> Iterator[Result]:
    options = options_of(beam)
    metric, ductile = options.metric, beam.hinges and options.is_ductile
    for place, section in sections_of(beam):
        if ductile:
            yield limits.concrete_strength(fc=section.fc, metric=metric).at(case=place)
        if section.greatest_fy.given:
            yield limits.bar_strength(fy=section.greatest_fy, special=ductile).at(case=place)
    for case, section, face in faces_in_tension(beam, ductile):
        if section.has_tendons:
            continue  # chapter 18 limits its steel
        web: dict[str, Any] = {"fy": face.fy, "b_w": section.b, "d": face.d, "A_s": face.A_s, "metric": metric}
        main = section.face(face.sagging, main=True)
        yield limits.beam_minimum_steel(fy=main.fy, b_w=section.b, d=main.d, A_s=main.A_s, metric=metric).at(case=case)
        yield limits.beam_maximum_steel(fc=section.fc, **web, A_s_prime=tied_steel(section, face), hinge=ductile).at(
            case=case
        )
    if not is_coupling_beam(beam) and holds(beam.clear_length < 5 * beam.web(HoopSets.of(beam.section)).d):
        yield not_checked(DEEP_BEAM, "The clear span is less than five effective depths, so the beam is deep in shear.")


@CODE.on(*stations(combinations_of, BEAMS))
def check_compression_bars(at: Stations[Beams]) -> Iterator[Result]:
    if (
        at.hoops.none
        and sense_that_needs_ties(at, bending(options_of(at.element).metric, theory_of(at.element))) is not None
    ):
        yield decided(
            confinement.bar_support, False, "The beam needs its compression bars, and has no ties to hold them."
        )


@CODE.on(BEAMS)
def check_beam_hinges(beam: Beams) -> Iterator[Result]:
    options = options_of(beam)
    if not beam.hinges or options.frame == "ordinary":
        return
    rule, used, metric = combinations(options), theory_of(beam), options.metric
    if any(is_compressed(beam, section, rule) for _, section in beam.ends):
        yield not_checked(COMPRESSED, "The axial load is above a tenth of f′c Ag; check this as a column.")
    if options.is_ductile:
        yield from bar_counts(limits.beam_bar_count, beam)
    if options.frame == "gravity":
        return
    special = options.frame == "special"
    yield from reversed_strengths(limits.reversal_strength, limits.span_strength, beam, used, not special)
    for end, section in beam.ends:
        hoops, case = HoopSets.of(section), joined("hinge region", end)
        d = beam.web(hoops).d
        yield confinement.beam_hoop_spacing(s=hoops.s, d=d, d_b=section.smallest_bar, d_h=hoops.d_h, metric=metric).at(
            case=case
        )
        if special:
            if not is_coupling_beam(beam):
                yield limits.beam_span(d=d, l_n=beam.clear_length).at(case=end)
            yield confinement.bar_support(
                n_s=hoops.run(TOP_AND_BOTTOM), x_c=hoops.free_gap(TOP_AND_BOTTOM), metric=metric
            ).at(case=case)
    yield from beam.hinge_lengths(confinement.beam_hinge_length, used, rule)
    if special:
        for place, section in sections_of(beam):
            if not is_coupling_beam(beam):
                yield limits.beam_width(b_w=section.b, h=section.h, metric=metric).at(case=place)
        if any(section.has_tendons for _, section in beam.ends):
            yield not_checked(TENDONS, "Chapter 21 has no rules for a prestressed hinge; its toughness must be shown.")
