"""Applies the clauses for coupling beams. A plain one also gets every check of a beam."""

from collections.abc import Iterator

from code_clauses._new_zealand import coupling_beams as shared
from code_clauses._new_zealand.walls import twist
from code_clauses.nzs1170_2004.seismic import COMBINATIONS
from codecheck.calc import Result, given, rules
from codecheck.members.beams import sections_of
from codecheck.members.coupling_beams import CouplingBeams
from codecheck.members.kinds import COUPLING_BEAMS, stations
from codecheck.members.stations import Stations
from codecheck.units import STRESS

from . import confinement, limits, shear, walls
from ._code import CODE
from .flexure import THEORY, flexure


@CODE.on(COUPLING_BEAMS)
def check_coupling_beam(beam: CouplingBeams) -> Iterator[Result]:
    if beam.diagonals is None:
        yield from shared.need_of_diagonals(walls.diagonal_bars, beam, THEORY, COMBINATIONS)
        return
    for place, section in sections_of(beam) if rules().caps else ():
        yield limits.least_concrete_strength(fc=section.fc).at(case=place)
        yield limits.greatest_concrete_strength(fc=section.fc).at(case=place)
    if rules().caps:
        yield limits.greatest_bar_strength(fy=shared.yield_strength(beam.diagonals))
    yield from shared.diagonal_ties(walls.diagonal_tie_spacing, confinement.beam_ties, walls.WHOLE_BEAM_HOOPS, beam)
    yield from shared.flag_other_actions(walls.OTHER_ACTIONS, beam, COMBINATIONS)


@CODE.on(*stations(COMBINATIONS, COUPLING_BEAMS))
def check_diagonal_strength(at: Stations[CouplingBeams]) -> Iterator[Result]:
    if at.element.diagonals is None:
        return
    section = at.section
    v_max = walls.greatest_stress(given("fc", section.fc, STRESS, "concrete cylinder strength"))
    yield from shared.diagonal_strength(walls.diagonal_shear, flexure, at, shear.shear_factor(False), v_max)
    yield from twist(walls.torsion_threshold, at, section.b, section.h)
