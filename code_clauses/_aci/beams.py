"""How both editions apply their limits to beams."""

from collections.abc import Callable, Iterator

from codecheck.calc import Result, holds
from codecheck.members.beams import Beams, sections_of
from codecheck.members.combinations import Combinations
from codecheck.members.many import greatest, least
from codecheck.members.member import joined
from codecheck.members.sections import Face, Sections, negligible_size
from codecheck.members.strength import Bent
from codecheck.members.theory import Theory
from codecheck.model import Beam
from codecheck.units import MOMENT

from .bars import bar_count


def _only_sags(beam: Beam) -> bool:
    """Say whether the moments that are given show that the top is never in tension."""
    if beam.hinges:
        return False
    if loads := beam.loads:
        # A lateral case acts in both senses, so its moments count as hogging.
        moments = [
            -abs(M) if loads.letter_of(name) in ("E", "W") else M
            for name, case in loads.cases.items()
            for M in case.moment
        ]
    elif any(row.moment is None for row in beam.combinations):
        return False
    else:
        moments = [row.moment or 0.0 for row in beam.combinations] or list(beam.moment)
    small = negligible_size(beam.section, MOMENT.dim)
    return bool(moments) and min(moments) >= -small and max(moments) > small


def faces_in_tension(beam: Beams, seismic: bool) -> Iterator[tuple[str, Sections, Face]]:
    """Yield each face that needs the limits on tension steel, with the name of its case.

    In a `seismic` beam that is every face of every section. Otherwise hanger bars that nothing stretches are spared.
    """
    only_sags = beam.read(_only_sags).same(bool)
    for place, section, face, _ in beam.faces():
        if face.sagging or not only_sags:
            yield joined(place, face.name), section, face
    if seismic and beam.middle is not None:
        top = beam.middle.face(sagging=False)
        yield joined("midspan", top.name), beam.middle, top


def bar_counts(clause: Callable[..., Result], beam: Beams) -> Iterator[Result]:
    for place, section in sections_of(beam):
        for sagging, face in ((False, "top steel"), (True, "bottom steel")):
            yield clause(n=bar_count(section, sagging)).at(case=joined(place, face))


def reversed_strengths(
    at_the_face: Callable[..., Result], anywhere: Callable[..., Result], beam: Beams, theory: Theory, intermediate: bool
) -> Iterator[Result]:
    """Yield the checks that a beam is strong enough for a reversed moment, `at_the_face` and `anywhere` along it."""
    strengths = [
        (Bent(section, theory, True, tag="s").moment(), Bent(section, theory, False, tag="h").moment())
        for _, section in sections_of(beam)
    ]
    for (end, _), (M_sag, M_hog) in zip(beam.ends, strengths, strict=False):
        yield at_the_face(M_hog=M_hog, M_sag=M_sag, intermediate=intermediate).at(case=end)
    M_face = greatest(M for pair in strengths[: len(beam.ends)] for M in pair)
    yield anywhere(M_face=M_face, M_n=least(M for pair in strengths for M in pair), intermediate=intermediate)


def is_compressed(beam: Beams, section: Sections, rule: Combinations) -> bool:
    """Say whether a beam's axial load is above a tenth of f′c Ag, where a column's rules begin."""
    return holds(beam.axial_range(rule).most > section.A_g * section.fc / 10)
