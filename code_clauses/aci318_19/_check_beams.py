"""Applies the limits on materials, size, steel and hoops to beams."""

from collections.abc import Iterator
from typing import Any

from code_clauses._aci.beams import bar_counts, faces_in_tension, is_compressed, reversed_strengths
from code_clauses._aci.options import is_coupling_beam
from codecheck.calc import Result, decided, given, holds, not_checked
from codecheck.members.beams import Beams, sections_of
from codecheck.members.compression_bars import sense_that_needs_ties, without_compression_bars
from codecheck.members.hoops import TOP_AND_BOTTOM, HoopSets
from codecheck.members.kinds import BEAMS, stations
from codecheck.members.means import by_more_legs
from codecheck.members.member import joined
from codecheck.members.sections import Sections
from codecheck.members.stations import Stations
from codecheck.members.strength import Bent
from codecheck.model import Section
from codecheck.model.sections import Layer
from codecheck.units import LENGTH, NUMBER

from . import confinement, limits, ties
from ._check_flexure import bending, theory_of
from ._code import CODE, options_of
from ._loads import combinations, combinations_of

COMPRESSED = CODE.rule("18.6.4, 18.4.2.6", "Hoops of a beam under axial load", topic="column-confinement")
DEEP_BEAM = CODE.rule("9.9", "Deep beam", topic="member-size")


@CODE.on(BEAMS)
def check_beam_steel(beam: Beams) -> Iterator[Result]:
    options = options_of(beam)
    ductile = beam.hinges and options.is_ductile
    for place, section in sections_of(beam):
        yield limits.concrete_strength(fc=section.fc, special=ductile, metric=options.metric).at(case=place)
        if section.greatest_fy.given:
            yield limits.bar_strength(fy=section.greatest_fy, special=ductile).at(case=place)
    for case, section, face in faces_in_tension(beam, ductile):
        web: dict[str, Any] = {"b_w": section.b, "d": face.d, "A_s": face.A_s}
        if ductile:
            yield limits.beam_maximum_steel(fy=section.greatest_fy, **web).at(case=case)
        # A prestressed beam has a least strength in place of these, unless it must hinge.
        if ductile or not section.has_tendons:
            main = section.face(face.sagging, main=True)
            least = limits.beam_minimum_steel(
                fc=section.fc, fy=main.fy, b_w=section.b, d=main.d, A_s=main.A_s, metric=options.metric
            )
            yield least.at(case=case)
        if face.d.given and not section.has_tendons:
            # Bars that no ties hold are not counted in compression.
            held = without_compression_bars(section, face.sagging) if section.is_hoopless else section
            yield _tension_controlled(Bent(held, theory_of(beam), face.sagging)).at(case=case)
    if not is_coupling_beam(beam) and holds(beam.clear_length <= 4 * beam.section.h):
        yield not_checked(DEEP_BEAM, "The clear span is at most four depths, so the beam needs a strut-and-tie model.")


def _tension_controlled(bent: Bent) -> Result:
    def outermost(section: Section) -> Layer:
        return section.layers[-1 if bent.sagging else 0]

    depth = bent.materials.numbers(lambda used: used.bendable.level(bent.sagging).at_load().c)
    return limits.tension_controlled(
        c=bent.resting_on_materials(given("c", depth, LENGTH, "depth of the neutral axis at nominal strength")),
        d_t=bent.section.quantity(LENGTH, lambda one: one.from_compression_face(outermost(one).depth, bent.sagging)),
        eps_ty=bent.section.quantity(NUMBER, lambda one: outermost(one).steel.fy / outermost(one).steel.Es),
    )


@CODE.on(*stations(combinations_of, BEAMS))
def check_compression_bars(at: Stations[Beams]) -> Iterator[Result]:
    if at.hoops.none and sense_that_needs_ties(at, bending(theory_of(at.element))) is not None:
        yield decided(ties.bar_support, False, "The beam needs its compression bars, and has no ties to hold them.")


@CODE.on(BEAMS)
def check_beam_hinges(beam: Beams) -> Iterator[Result]:
    options = options_of(beam)
    if not beam.hinges:
        return
    yield from bar_counts(limits.beam_bar_count, beam)
    if options.frame == "ordinary":
        return
    rule, used = combinations(options), theory_of(beam)
    if any(is_compressed(beam, section, rule) for _, section in beam.ends):
        reason = "The axial load is above a tenth of f′c Ag, so the hinge needs a column's hoops; check it as a column."
        yield not_checked(COMPRESSED, reason)
    if options.frame == "gravity":
        return
    intermediate = options.frame == "intermediate"
    yield from reversed_strengths(limits.reversal_strength, limits.span_strength, beam, used, intermediate)
    for end, section in beam.ends:
        results = (_intermediate_end if intermediate else _special_end)(beam, section, options.metric)
        yield from (result.at(case=joined("hinge region", end)) for result in results)
    if not (intermediate or _is_short_coupling_beam(beam)):
        for place, section in sections_of(beam):
            yield limits.beam_width(b_w=section.b, h=section.h, metric=options.metric).at(case=place)
    yield from beam.hinge_lengths(confinement.beam_hinge_length, used, rule)


def _is_short_coupling_beam(beam: Beams) -> bool:
    """18.10.7.3 gives such a beam the rules of a frame's beam, without those on its size."""
    return is_coupling_beam(beam) and holds(beam.clear_length < 4 * beam.section.h)


def _special_end(beam: Beams, section: Sections, metric: bool) -> Iterator[Result]:
    hoops = HoopSets.of(section)
    d = beam.web(hoops).d
    if not is_coupling_beam(beam):
        yield limits.beam_span(d=d, l_n=beam.clear_length)
    yield confinement.beam_hoop_spacing(s=hoops.s, d=d, d_b=section.smallest_bar, fy=section.greatest_fy, metric=metric)
    yield by_more_legs(ties.beam_leg_spacing(h_x=hoops.bar_gap(TOP_AND_BOTTOM), metric=metric), hoops, TOP_AND_BOTTOM)
    yield ties.bar_support(n_s=hoops.run(TOP_AND_BOTTOM), x_c=hoops.free_gap(TOP_AND_BOTTOM), metric=metric)


def _intermediate_end(beam: Beams, section: Sections, metric: bool) -> Iterator[Result]:
    hoops = HoopSets.of(section)
    yield ties.intermediate_beam_hoop_spacing(
        s=hoops.s, d=beam.web(hoops).d, d_b=section.smallest_bar, d_h=hoops.d_h, metric=metric
    )
