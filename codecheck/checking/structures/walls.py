"""Joins a structure's panels into plane walls, with the columns at their ends, and stacks them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from codecheck.model import Section
from codecheck.model.coupling_beams import CouplingBeam
from codecheck.model.wall_parts import Opening
from codecheck.model.walls import StructuralWall
from codecheck.response.walls import LARGEST_OPENINGS, NO_ACTIONS, higher_up, opening_ratio
from codecheck.space.faults import NEAR
from codecheck.units import LENGTH, SI, Array

from .framing import IN_LINE, Run
from .layout import Layout, Whereabouts

AS_PLANE_WALLS = (
    "It meets a wall at an angle. Each is checked as a plane wall under its own axial load, moment and shear, and not "
    "as one flanged section. The overstrength that a flange adds is not in its checks."
)
_REVERSED = np.array([1, -1, -1, -1, -1, 1])  # on the actions of a panel whose ends are the other way round
_NOT_ON_A_WALL = "It stands on beams or columns, and not on a wall. Check those for its overstrength by hand."
_LARGE_OPENINGS = (
    "Its openings take more than 16 % of its elevation, so it acts as coupled piers. As one member it is too stiff "
    "and too strong; model each pier as a wall."
)
_BARE_COLUMN = "One of its columns has no bars, so its own strength is not known."
_ODD_COLUMN = (
    "A column in it is round, skew, unsymmetric or thinner than it, and is not part of its section. Add that column's "
    "bars and load to its overstrength by hand."
)
_DOES_NOT_FIT = "Its table does not fit it, so it is checked without its bars: {}."


@dataclass(eq=False)
class Pier:
    """A pier is one storey of a plane wall.

    Attributes:
        panels: its panels from end 1, each with whether it points backwards.
        start: the bottom of its first panel's outer edge.
        direction: the unit vector from end 1 to end 2.
        span, height: the size of its panels together.
        columns: each column that is part of its section, with its distance from `start` and its section.
        lead: how far the first of those stands out beyond the panels.
        below: the pier that it stands on.
        wall: its element, with no actions.
    """

    panels: list[tuple[int, bool]]
    start: Array
    direction: Array
    span: float
    height: float
    columns: dict[Run, tuple[float, Section]] = field(default_factory=dict)
    lead: float = 0.0
    below: "Pier | None" = None
    wall: StructuralWall = field(init=False)

    @property
    def base(self) -> "Pier":
        """The lowest pier of its wall."""
        return self.below.base if self.below else self

    def overlap(self, other: "Pier") -> float:
        """Return the length over which this pier stands on an `other`."""
        offset = other.start + np.array([0, 0, other.height]) - self.start
        along, cosine = offset @ self.direction, other.direction @ self.direction
        if abs(cosine) < IN_LINE or np.linalg.norm(offset - along * self.direction) > 10 * NEAR:
            return 0.0
        low, high = sorted((along, along + cosine * other.span))
        return float(min(high, self.span) - max(low, 0))


class Piers:
    """The walls of a `layout`.

    Attributes:
        all: the piers, from the bottom up.
        spandrels: each spandrel panel's element, with no actions, by its number.
        flanged: the names of the piers that meet another at an angle.
    """

    def __init__(self, layout: Layout) -> None:
        self._layout, self._geometry = layout, layout.geometry
        self._panels = layout.geometry.structure.panels
        self.all = sorted(self._joined(), key=lambda pier: pier.start[2])
        self.flanged: set[str] = set()
        by_top: dict[int, list[Pier]] = defaultdict(list)
        for pier in self.all:
            level = round(pier.start[2] / 100)
            lower = [other for n in (level - 1, level, level + 1) for other in by_top[n] if pier.overlap(other) > NEAR]
            pier.below = max(lower, key=pier.overlap, default=None)
            by_top[round((pier.start[2] + pier.height) / 100)].append(pier)
        self._stacks: dict[Pier, list[Pier]] = defaultdict(list)
        for pier in self.all:
            self._stacks[pier.base].append(pier)
        for pier in self.all:
            pier.wall = self._wall(pier)
        self.spandrels = {
            n: self._spandrel(n) for n, panel in enumerate(self._panels) if panel.is_structural and panel.is_spandrel
        }

    def between(self, bottom: float, top: float) -> list[Pier]:
        """Return the piers of the storey between two levels: those that cross its middle, or are founded above that."""
        mesh, middle = self._layout.framing.mesh, (bottom + top) / 2

        def is_founded(pier: Pier) -> bool:
            return bool(mesh.held[mesh.ends[mesh.first[len(self._layout.framing.lines) + pier.panels[0][0]], 0], 0])

        return [
            pier
            for pier in self.all
            if pier.start[2] <= middle < pier.start[2] + pier.height
            or (middle < pier.start[2] < top - NEAR and is_founded(pier))
        ]

    def top_of(self, pier: Pier) -> Pier:
        """Return the highest pier of the wall that a `pier` is part of."""
        return self._stacks[pier.base][-1]

    def actions(self, pier: Pier, panels: Array, of_runs: Mapping[Run, Array]) -> Array:
        """Return a pier's actions about its centroid, by case and station, from those of its panels and columns."""
        geometry, total = self._geometry, np.zeros(panels.shape[1:])
        centroid = pier.wall.section.shape.centroid - pier.lead
        for n, backwards in pier.panels:
            middle = (geometry.points[geometry.corners[n, :2]].mean(axis=0) - pier.start) @ pier.direction
            total += panels[n] * (_REVERSED if backwards else 1)
            total[..., 1] += panels[n, ..., 0] * (centroid - middle)
        for run, (place, _) in pier.columns.items():
            own, cosines = of_runs[run][:, ::2], geometry.axes[run.first, 1:] @ -pier.direction
            shear = own[..., 3:5] @ cosines
            to_nodes = [-geometry.faces[run.at_end(0)], geometry.faces[run.at_end(1)]]
            total[..., 0] += own[..., 0]
            total[..., 1] += own[..., 1:3] @ cosines + shear * to_nodes + own[..., 0] * (centroid - place)
            total[..., 3] += shear
        return total

    def _joined(self) -> Iterator[Pier]:
        """Yield the panels that go straight on from one another, with one table and one label, as one pier."""
        geometry, onwards = self._geometry, defaultdict[Any, list[tuple[int, bool]]](list)
        ways = {}
        for n, panel in enumerate(self._panels):
            if panel.is_structural and not panel.is_spandrel:
                x, y, _ = geometry.panel_directions[n]
                ways[n] = backwards = bool(x + 0.1 * y < 0)  # every pier in one line then points the same way
                onwards[self._edge(n, backwards)].append((n, backwards))
        taken = set[int]()

        def direction(n: int) -> Array:
            return np.asarray(geometry.panel_directions[n] * (-1 if ways[n] else 1))

        for first in sorted(ways, key=lambda n: geometry.points[self._edge(n, ways[n])[0]] @ (1, 0.1, 0)):
            row, following = [], [(first, ways[first])]
            while following := [(n, way) for n, way in following if n not in taken][:1]:
                row += following
                n, backwards = following[0]
                taken.add(n)
                beyond = onwards[self._edge(n, not backwards)]
                following = [(m, way) for m, way in beyond if direction(m) @ direction(first) > IN_LINE]
            if row:
                span = float(sum(geometry.panel_lengths[n] for n, _ in row))
                start = geometry.points[self._edge(first, ways[first])[0]]
                yield Pier(row, start, direction(first), span, float(geometry.panel_heights[first]))

    def _edge(self, n: int, at_end_2: bool) -> tuple[Any, ...]:
        """Return the bottom and the top of one end of a panel, with all that the next panel must share with it."""
        panel = self._panels[n]
        return panel.nodes[at_end_2], panel.nodes[3 - at_end_2], panel.wall, panel.thickness, panel.pier

    def _wall(self, pier: Pier) -> StructuralWall:
        layout, panel = self._layout, self._panels[pier.panels[0][0]]
        table, lowest = layout.building.wall_tables[panel.wall], pier
        while lowest.below and self._panels[lowest.below.panels[0][0]].wall == panel.wall:
            lowest = lowest.below
        table = higher_up(table, pier.start[2] - lowest.start[2])
        first, *_, last = self._columns(pier, table)
        zones = first, last
        pier.lead, tail = (zone.depth / 2 if zone else 0.0 for zone in zones)
        top, base = self.top_of(pier), pier.base
        name = layout.named(panel.name, Whereabouts(panels=tuple(n for n, _ in pier.panels)))
        wall: StructuralWall = table.changed(
            **NO_ACTIONS,
            **dict.fromkeys(("flange", "flange_1", "flange_2", "below")),
            name=name,
            made_by=layout.building.name,
            storey=str(panel.storey),
            box=False,
            length=LENGTH(pier.lead + pier.span + tail),
            boundary_1=zones[0] or table.boundary_1,
            boundary_2=zones[1] or table.boundary_2,
            inner_columns=tuple(
                (pier.lead + x, own) for x, own in pier.columns.values() if NEAR < x < pier.span - NEAR
            ),
            openings=tuple(self._openings(pier, table)),
            level=LENGTH(pier.start[2] - base.start[2]),
            height=LENGTH(top.start[2] + top.height - base.start[2]),
            storeys=len({self._panels[one.panels[0][0]].storey for one in self._stacks[base]}),
            storey_height=LENGTH(max(pier.height, layout.building.storeys[max(panel.storey, 1) - 1].height)),
        )
        if gaps := list(self._gaps(pier, wall)):
            layout.gaps[name] += gaps
        if self._meets_another(pier):
            self.flanged.add(name)
        if fault := next(wall.plan.faults(SI), "" if wall.thickness < wall.length else "it is thicker than it is long"):
            layout.gaps[name].append(_DOES_NOT_FIT.format(fault))
            pier.columns, pier.lead = {}, 0.0
            nothing = dict.fromkeys(("boundary", "boundary_1", "boundary_2", "vertical"))
            return wall.changed(**nothing, length=LENGTH(pier.span), openings=(), inner_columns=())
        return wall

    def _at_edges(self, pier: Pier) -> Iterator[tuple[float, Run | None]]:
        """Yield the distance from its start of each upright edge of a pier's panels, with any column there."""
        edges = [self._edge(n, backwards) for n, backwards in pier.panels]
        edges.append(self._edge(pier.panels[-1][0], not pier.panels[-1][1]))
        for bottom, top, *_ in edges:
            run, place = (
                self._layout.framing.over.get(bottom),
                (self._geometry.points[bottom] - pier.start) @ pier.direction,
            )
            yield float(place), run if run and run.nodes[1] == top else None

    def _columns(self, pier: Pier, table: StructuralWall) -> Iterator[Section | None]:
        """Yield the section of the column at each edge, where it can be part of the wall's, and add it to the pier."""
        layout = self._layout
        for place, run in self._at_edges(pier):
            turn, zone = layout.is_turned_to(run, pier.direction) if run else None, None
            if run and turn is not None and layout.section(run).is_rectangle:
                own = layout.section(run).turned if turn else layout.section(run)
                if own.width >= table.thickness and own.depth < pier.span and len(own.senses) == 1:
                    pier.columns[run], zone = (place, own), own
            yield zone

    def _openings(self, pier: Pier, table: StructuralWall) -> Iterator[Opening]:
        reached, usual = pier.lead, table.openings[0] if table.openings else Opening.model_construct()
        for n, backwards in pier.panels:
            length = float(self._geometry.panel_lengths[n])
            for start, _, wide, high in self._panels[n].openings:
                place = reached + (length - start - wide if backwards else start)
                yield usual.model_copy(update={"start": LENGTH(place), "length": LENGTH(wide), "height": LENGTH(high)})
            reached += length

    def _gaps(self, pier: Pier, wall: StructuralWall) -> Iterator[str]:
        feet = [node for n, _ in pier.panels for node in self._panels[n].nodes[:2]]
        if not (pier.below or self._layout.framing.mesh.held[feet, 2].any()):
            yield _NOT_ON_A_WALL
        if opening_ratio(wall, pier.height) > LARGEST_OPENINGS:
            yield _LARGE_OPENINGS
        if wall.vertical and any(not section.layers for _, section in pier.columns.values()):
            yield _BARE_COLUMN
        if any(run and run not in pier.columns for _, run in self._at_edges(pier)):
            yield _ODD_COLUMN

    def _meets_another(self, pier: Pier) -> bool:
        on_walls, directions = self._layout.framing.on_walls, self._geometry.panel_directions
        edges = (self._edge(n, end) for n, _ in pier.panels for end in (False, True))
        beside: Sequence[int] = [n for edge in edges for n in on_walls[edge[0]] & on_walls[edge[1]]]
        return any(abs(directions[n] @ pier.direction) < IN_LINE for n in beside)

    def _spandrel(self, n: int) -> CouplingBeam:
        """A wall's curtains are not a beam's bars, so a spandrel has none unless a section has its table's name."""
        layout, panel = self._layout, self._panels[n]
        table, depth = layout.building.wall_tables[panel.wall], LENGTH(self._geometry.panel_heights[n])
        bare = Section.model_construct(name=panel.wall, concrete=table.concrete, b=table.thickness, h=depth)
        section = layout.sections.get(panel.wall, bare)
        name = layout.named(panel.name, Whereabouts(panels=(n,)))
        return CouplingBeam.model_construct(
            **layout.identity("coupling_beam", name, panel.storey),
            section=section if section.b and abs(section.depth - depth) <= 0.05 * depth else bare,
            clear_span=LENGTH(self._geometry.panel_lengths[n]),
        )
