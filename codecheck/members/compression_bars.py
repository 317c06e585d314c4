"""Finds where a beam relies on its bars in compression, which then need ties."""

from codecheck.calc import holds
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed
from codecheck.model import Section
from codecheck.model.reinforcement import Bars
from codecheck.model.sections import Layer

from .beams import Beams
from .bending import Bending
from .flexure import Flexure
from .sections import Face, Sections
from .stations import Stations
from .strength import Bent


def _is_compressed(section: Section, depth: float, sagging: bool) -> bool:
    return section.from_compression_face(depth, sagging) < section.depth / 3


def compression_bars(section: Section, sagging: bool) -> list[Layer]:
    """Return the layers of the web in the third of the depth that one sense of bending compresses."""
    return [layer for layer in section.web_layers if _is_compressed(section, layer.depth, sagging)]


def _without_compression_bars(section: Section, sagging: bool) -> Section:
    if section.ring and section.hoopless:
        layers = (
            Bars.model_construct(area=x.area, diameter=x.diameter, depth=x.depth, steel=x.steel, x=x.xs)
            for x in section.layers
        )
        section = section.changed(ring=None, bars=tuple(layers))
    return section.changed(bars=tuple(x for x in section.bars if not _is_compressed(section, x.depth, sagging)))


def without_compression_bars(section: Sections, sagging: bool) -> Sections:
    """Return the sections without the bars that one sense of bending compresses."""
    return Sections.like(section.kept(_without_compression_bars, sagging))


def tied_steel(section: Sections, face: Face) -> Input:
    """Return the area of the bars opposite `face` that may count in compression, which is none without hoops."""
    return Input(0.0, face.A_s_prime.dim) if section.is_hoopless else face.A_s_prime


def sense_that_needs_ties(at: Stations[Beams], flexure: Flexure) -> bool | None:
    """Return the sense of the stations' moment, true for sagging, if they are too weak without compression bars."""
    if not at.M.given:
        return None
    section, sagging = at.section, holds(at.M >= 0)
    if sagging not in at.places.same(lambda place: place.senses):
        return None
    if not section.same(lambda one: bool(compression_bars(one, sagging))):
        return None
    bare = without_compression_bars(section, sagging)
    bending = Bending(Bent(bare, flexure.theory, sagging), at.element.as_axial_load(at.P))
    if not bending.is_solvable:
        return None
    bare.same(lambda one: len(one.layers) + len(one.tendons))
    phi = flexure.phi(bending).value if flexure.phi else 1.0
    loads = bending.bent.loads(bending.P) / phi
    found = bending.solve(loads)
    enough = ~found.beyond(loads) & (abs(at.M.value) <= phi * found.moment)
    # Bars beyond a shallow neutral axis add strength in tension, and cannot buckle.
    nearest = section.numbers(
        lambda one: min(one.from_compression_face(x.depth, sagging) for x in compression_bars(one, sagging))
    )
    return None if agreed(enough | (found.c <= nearest)) else sagging
