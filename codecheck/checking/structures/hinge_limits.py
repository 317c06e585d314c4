"""Turns the sections of a whole building into the limits of its hinges."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cache

import numpy as np

from codecheck.members.frame_rules import FrameRules
from codecheck.model import Section
from codecheck.section.surface import Surface, slice_of, surface_of
from codecheck.space.faults import NEAR
from codecheck.space.hinges import PLACES, Hinges, Limits
from codecheck.units import Array, SolverError

from .framing import Run
from .layout import Layout
from .walls import Pier, Piers

_SHORTEST_SLICE = 10.0  # mm; a panel that lies within a column still needs some strength
_LEAST_STRENGTH = 1e-4  # times fc A h: too small to matter, for a hinge that would otherwise have none


class HingeLimits:
    """The limits of the `hinges` of a `layout` and its `piers`, by the stress block that the `rules` give.

    Args:
        gravity: each stick's twelve elastic forces under gravity. It may carry that torque, or its cracking torque.
        bent_at_the_top: the piers whose moment is greater at their top than at their bottom.
    """

    def __init__(
        self,
        layout: Layout,
        piers: Piers,
        hinges: Hinges,
        rules: FrameRules,
        gravity: Array,
        bent_at_the_top: Collection[Pier],
    ) -> None:
        self._layout, self._piers, self._hinges, self._mesh = layout, piers, hinges, layout.framing.mesh
        self._loads, self._torques, self._bent_at_the_top = gravity[:, 0], 1.2 * abs(gravity[:, 3]), bent_at_the_top
        self._bendable = cache(rules.bendable)
        self._walls_across = rules.walls_across
        self._surface = cache(lambda section: surface_of(self._bendable(section).by_bar))
        self._strengths = cache(self._of_a_beam)
        self._slices: dict[tuple[object, ...], Surface] = {}

    def all(self) -> list[Limits]:
        """Return the limits. It raises `SolverError` if something that resists sway has no bars."""
        limits = []
        groups: dict[tuple[int, int], tuple[tuple[Surface, Surface], list[tuple[int, float]]]] = {}
        for stick, ends, torque in (*self._columns(), *self._walls()):
            groups.setdefault((id(ends[0]), id(ends[1])), (ends, []))[1].append((stick, torque))
        for ends, own in groups.values():
            sticks, torques = map(np.array, zip(*own, strict=True))
            limits.append(self._hinges.of_uprights(sticks, ends, np.maximum(torques, self._torques[sticks])))
        if beams := [*self._beams(), *self._spandrels()]:
            sticks, strengths, torques = map(np.array, zip(*beams, strict=True))
            torques = np.maximum(torques, self._torques[sticks])
            limits.append(self._hinges.of_beams(sticks, strengths[:, 0], strengths[:, 1], torques))
        return limits

    def _sticks(self, part: int) -> list[int]:
        return [n for n in range(*self._mesh.first[part : part + 2]) if self._hinges.is_clear[n]]

    def _columns(self) -> Iterator[tuple[int, tuple[Surface, Surface], float]]:
        layout, piers_of = self._layout, defaultdict(list)
        for pier in () if self._walls_across else self._piers.all:
            for run in pier.columns:
                piers_of[run].append(pier)
        for run in layout.framing.columns:
            for line, _ in run.pieces:
                sections = [layout.building.sections[name] for name in layout.framing.lines[line].sections]
                _refuse_bare(layout.names[run], *sections[::2])
                for stick in self._sticks(line):
                    along = self._mesh.starts[stick] + self._hinges.places[stick, [0, -1]]
                    first, last = (sections[2 * int(2 * x > layout.geometry.lengths[line])] for x in along)
                    ends = self._surface(first), self._surface(last)
                    for pier in piers_of[run]:
                        ends = self._without_help(ends[0], stick, pier), self._without_help(ends[1], stick, pier)
                    yield stick, ends, _cracking_torque(first)

    def _without_help(self, surface: Surface, stick: int, pier: Pier) -> Surface:
        """Return the surface of a column in a `pier`, whose strength across it is that under its share of the weight.

        A hinge lengthens its column. The wall resists that, and so would compress the column and make it stronger.
        """
        lines = len(self._layout.framing.lines)
        parts = [*(run.first for run in pier.columns), *(lines + n for n, _ in pier.panels)]
        share = float(self._loads[self._mesh.first[parts]].sum()) / len(pier.columns)
        is_along = abs(self._mesh.axes[stick, 1] @ pier.direction) > 0.5**0.5
        key = id(surface), 2 if is_along else 1, round(share, -4)  # so that like columns share one surface
        if key not in self._slices:
            self._slices[key] = surface.capped(*key[1:])
        return self._slices[key]

    def _walls(self) -> Iterator[tuple[int, tuple[Surface, Surface], float]]:
        """Each panel has its own slice of its pier's section. Its columns have the rest, as columns."""
        lines, lengths = len(self._layout.framing.lines), self._layout.geometry.panel_lengths
        for pier in self._piers.all:
            wall, own = pier.wall, lengths[[n for n, _ in pier.panels]]
            if not wall.vertical or wall.horizontal is None:
                raise SolverError(_not_known(wall.name, "its vertical and horizontal bars"))
            places = zip(pier.lead + np.cumsum(own) - own, own, pier.panels, strict=True)
            surfaces = [
                self._slice(pier, float(start), float(size), backwards) for start, size, (_, backwards) in places
            ]
            # The parts' axial loads cannot change within a storey, so the panels' moments take all of the change in the
            # pier's. At the less bent end they may therefore exceed their own strength by twice the parts' couple.
            couple = float(self._strengths(wall.section).min()) - sum(one.pure_moment for one in surfaces)
            couple *= len(pier.panels) + len(pier.columns) > 1
            for (n, _), surface, length in zip(pier.panels, surfaces, own.tolist(), strict=True):
                ends = surface, self._widened(surface, round(2 * max(couple, 0) * length / pier.span))
                torque = _cracking_torque(wall.section, wall.thickness, length)
                for stick in self._sticks(lines + n):
                    yield stick, (ends[1], ends[0]) if pier in self._bent_at_the_top else ends, torque

    def _widened(self, surface: Surface, moment: float) -> Surface:
        return self._slices.setdefault((id(surface), moment), surface.widened(moment))

    def _slice(self, pier: Pier, start: float, length: float, backwards: bool) -> Surface:
        section, first, last = pier.wall.section, start, start + length
        for place, column in pier.columns.values():
            if abs(pier.lead + place - start) < NEAR:
                first += column.depth / 2
            elif abs(pier.lead + place - start - length) < NEAR:
                last -= column.depth / 2
        if last - first < _SHORTEST_SLICE:
            first, last = start, start + _SHORTEST_SLICE
        depths = np.subtract([first, last, start + length / 2], section.shape.centroid).tolist()
        outline = slice_of(self._bendable(section).by_bar, *depths, reverse=backwards)
        key = (
            *np.round(outline.corners, 3).ravel().tolist(),
            *np.round(outline.steel, 3).ravel().tolist(),
            *outline.numbers,
        )
        if key not in self._slices:
            self._slices[key] = surface_of(outline)
        return self._slices[key]

    def _beams(self) -> Iterator[tuple[int, Array, float]]:
        layout, framing = self._layout, self._layout.framing
        for run in framing.beams:
            sections = [layout.building.sections[name] for name in framing.sections(run)]
            if framing.lies_on_a_wall(run) or not (framing.meets_an_upright(run) or all(s.has_steel for s in sections)):
                continue
            _refuse_bare(layout.names[run], *sections)
            for stick, shares in self._along(run):
                yield stick, self._strengths_at(sections, shares), _cracking_torque(sections[1])

    def _along(self, run: Run) -> Iterator[tuple[int, Array]]:
        """Yield each stick of a beam, with its places as shares of the beam's clear span."""
        geometry, span = self._layout.geometry, self._layout.framing.clear_length(run)
        reached = -geometry.faces[run.at_end(0)]
        for line, backwards in run.pieces:
            for stick in self._sticks(line):
                along = self._mesh.starts[stick] + self._hinges.places[stick]
                yield stick, (reached + (geometry.lengths[line] - along if backwards else along)) / span
            reached += geometry.lengths[line]

    def _strengths_at(self, sections: list[Section], shares: Array) -> Array:
        """Return a row of a beam's sagging strengths at these `shares` of its span, and a row of its hogging strengths.

        The weaker section counts at the places next to a cut-off. Tendons are draped in a parabola.
        """
        first, middle, last = map(self._strengths, sections)
        if sections[0] is sections[1] is sections[2]:
            return np.repeat(first, len(shares), axis=1)
        ends, cutoffs = np.where(shares < 0.5, first, last), self._layout.keys.cutoffs
        beyond = np.minimum(shares, 1 - shares) - [[cutoffs.bottom], [cutoffs.top]]
        spacing = 0.999 * abs(shares[1] - shares[0])
        strengths = np.select([beyond > spacing, beyond < -spacing], [middle, ends], np.minimum(middle, ends))
        if sections[1].tendons:
            return np.asarray(np.minimum(strengths, ends + (middle - ends) * 4 * shares * (1 - shares)))
        return np.asarray(strengths)

    def _spandrels(self) -> Iterator[tuple[int, Array, float]]:
        for n, beam in self._piers.spandrels.items():
            _refuse_bare(beam.name, beam.section)
            strengths = np.repeat(self._strengths(beam.section), len(PLACES), axis=1)
            for stick in self._sticks(len(self._layout.framing.lines) + n):
                yield stick, strengths, _cracking_torque(beam.section)

    def _of_a_beam(self, section: Section) -> Array:
        """Return a section's sagging and hogging strengths with no axial load, as a column."""
        least = _LEAST_STRENGTH * section.concrete.fc * section.A_g * section.depth
        solvers = (self._bendable(section).level(sagging) for sagging in (True, False))
        return np.array([[max(solver.at_load(0.0).moment, least)] for solver in solvers])


def _cracking_torque(section: Section, width: float | None = None, depth: float | None = None) -> float:
    """Return the cracking torque of a section's web, or of a rectangle of its concrete, by ACI 318M-19, 22.7.5."""
    b, h = width or section.width, depth or section.depth
    return float(0.33 * section.concrete.fc**0.5 * min(b * h, section.A_g) ** 2 / (2 * (b + h)))


def _refuse_bare(name: str, *sections: Section) -> None:
    if not all(section.has_steel for section in sections):
        raise SolverError(_not_known(name, "its bars"))


def _not_known(name: str, lacking: str) -> str:
    return f"the strength of {name.partition('/')[2]} is not known; give {lacking}"
