"""Joins a structure's lines into whole beams and columns, and says what holds each of their ends."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np

from codecheck.model.structures import Line
from codecheck.space.mesh import Mesh, Role
from codecheck.units import Array

IN_LINE = float(np.cos(np.radians(5)))  # the cosine of the greatest angle between two things that are in line
_SQUARE = 0.5  # the cosine up to which an edge beam lies across its cantilever
_RESTING = 0.1  # of a beam's greatest shear; a node that lifts it by more is a support
_MAJOR_MOMENT = 5  # its place among a line's releases

_PASSES_A_SUPPORT = (
    "It runs past a column or the end of a wall as one member, so its actions there are not known. Divide it at that "
    "point in the model."
)
_MET_BETWEEN_ITS_ENDS = (
    "A beam meets it between its ends, so its actions and its joint there are not known. Divide it at that point in "
    "the model."
)
_HELD_ONE_WAY = (
    "No floor holds one of its ends, and beams do not hold it both ways, so it is longer than was taken. Check its "
    "slenderness and size, and the shear in its joints, by hand."
)
_TWO_SECTIONS = (
    "It is checked as if it had section {} throughout, but its top has {}. Check that section, and the shear from the "
    "two together, by hand."
)
_MANY_SECTIONS = "Its pieces have more sections than those at its ends and its middle; check the others by hand."


@dataclass(eq=False)
class Run:
    """A run is one whole beam or column, from one support to the next.

    Attributes:
        pieces: the numbers of its lines in order, each with whether it points backwards.
        nodes: its two ends.
        hinges: for each end of a beam, whether the earthquake can hinge it against a column or a wall.
        is_cantilever: true for a beam with a free end.
        gaps: what cannot be checked about it, each as whole sentences.
    """

    pieces: tuple[tuple[int, bool], ...]
    nodes: tuple[int, int]
    hinges: tuple[bool, bool] = (False, False)
    is_cantilever: bool = False
    gaps: list[str] = field(default_factory=list)

    @property
    def first(self) -> int:
        """The number of its first line, which names it."""
        return self.pieces[0][0]

    def at_end(self, end: int) -> tuple[int, int]:
        """Return the line at one `end`, 0 or 1, and which end of that line it is."""
        line, backwards = self.pieces[-end]
        return line, end ^ backwards


class Framing:
    """The whole beams and columns of a `mesh`, in mm.

    Args:
        mesh: the mesh.
        shears: each line's shear at its two ends under the dead load, which shows where one beam rests on another.

    Attributes:
        beams, columns: the runs.
        beams_at: for each node, the beams that end there, each with its end.
        under, over: for each node, the column that is under it, and the one that stands on it.
        on_walls: for each node on a wall, the numbers of those panels.
    """

    def __init__(self, mesh: Mesh, shears: Array) -> None:
        self._lifts = shears * [1, -1]  # the force with which each node holds up each line
        self.mesh, self.geometry = mesh, mesh.geometry
        self.lines: Sequence[Line] = mesh.geometry.structure.lines
        self._through: dict[int, set[int]] = defaultdict(set)  # the lines that end at a node or pass through it
        self.on_walls: dict[int, set[int]] = defaultdict(set)
        for part, role, nodes in zip(mesh.parts.tolist(), mesh.roles.tolist(), mesh.ends.tolist(), strict=True):
            for node in nodes:
                if role in (Role.BEAM, Role.COLUMN):
                    self._through[node].add(part)
                elif role != Role.SPANDREL:
                    self.on_walls[node].add(part - len(self.lines))
        is_beam = self.geometry.is_beam.tolist()
        self._at_columns = {node for node, lines in self._through.items() if not all(is_beam[n] for n in lines)}
        self._at_beams = {node for node, lines in self._through.items() if any(is_beam[n] for n in lines)}
        self._stations: dict[Run, list[tuple[int, float, bool]]] = {}
        self._held = set(np.flatnonzero(mesh.held[:, 2]).tolist())

        self.columns = self._whole_columns()
        self.under = {run.nodes[1]: run for run in self.columns}
        self.over = {run.nodes[0]: run for run in self.columns}
        self._tips: dict[Run, set[int]] = {}  # the ends of each beam that rest on nothing
        self.beams = self._whole_beams()
        self._run_of = {line: run for run in self.beams for line, _ in run.pieces}
        self.beams_at: dict[int, list[tuple[Run, int]]] = defaultdict(list)
        for run in self.beams:
            self._describe(run)
            for end, node in enumerate(run.nodes):
                self.beams_at[node].append((run, end))
        floored = {node for deck in self.geometry.structure.decks if not deck.is_opening for node in deck.nodes}
        for node in self.under.keys() & self.over.keys() - floored - self.on_walls.keys():
            if not self._is_held_by_beams(node):
                for run in (self.under[node], self.over[node]):
                    run.gaps.append(_HELD_ONE_WAY)

    def _is_held_by_beams(self, node: int) -> bool:
        """Say whether the beams at a node hold it in every direction in which the model can sway."""
        active = np.array(self.geometry.structure.active[:2])
        ways = np.reshape([self.outwards(run, end)[:2] for run, end in self.beams_at.get(node, ())], (-1, 2))[:, active]
        return bool(len(ways)) and np.linalg.matrix_rank(ways, tol=0.3) == active.sum()

    def clear_length(self, run: Run) -> float:
        """Return the length of a run between the faces of its supports."""
        whole = sum(self.geometry.lengths[line] for line, _ in run.pieces)
        return float(whole - sum(self.geometry.faces[run.at_end(end)] for end in (0, 1)))

    def stations(self, run: Run) -> list[tuple[int, float, bool]]:
        """Return, for each face and the middle, the line there, the share of its length, and if it is reversed."""
        if run not in self._stations:
            self._stations[run] = self._find_stations(run)
        return self._stations[run]

    def _find_stations(self, run: Run) -> list[tuple[int, float, bool]]:
        geometry = self.geometry
        first, last = ((line, float(own), bool(own ^ end)) for end in (0, 1) for line, own in [run.at_end(end)])
        left = geometry.faces[run.at_end(0)] + self.clear_length(run) / 2
        for line, backwards in run.pieces:  # noqa: B007 - the loop finds the piece
            if left <= geometry.lengths[line] + 1e-6:
                break
            left -= geometry.lengths[line]
        along = geometry.lengths[line] - left if backwards else left
        share = (along - geometry.faces[line, 0]) / geometry.clear_lengths[line]
        return [first, (line, min(max(float(share), 0.0), 1.0), backwards), last]

    def sections(self, run: Run) -> list[str]:
        """Return the names of a run's sections at end 1, at midspan and at end 2."""
        first, middle, last = (self.lines[line].sections for line, _, _ in self.stations(run))
        return [first[2 * run.at_end(0)[1]], middle[1], last[2 * run.at_end(1)[1]]]

    def outwards(self, run: Run, end: int) -> Array:
        """Return the unit vector along a run, away from one of its ends."""
        line, own = run.at_end(end)
        return np.asarray(self.geometry.axes[line, 0] * (-1 if own else 1))

    def is_released(self, run: Run, end: int) -> bool:
        """Say whether one end of a beam carries no moment in its own plane."""
        line, own = run.at_end(end)
        return self.lines[line].released[own][_MAJOR_MOMENT]

    def lies_on_a_wall(self, run: Run) -> bool:
        """Say whether both ends of a run are on one panel, which then holds all of it."""
        return bool(self.on_walls.get(run.nodes[0], set()) & self.on_walls.get(run.nodes[1], set()))

    def has_two_sections(self, run: Run) -> bool:
        """Say whether the sections at the two ends of a run differ."""
        first, _, last = self.sections(run)
        return first != last

    def meets_an_upright(self, run: Run) -> bool:
        """Say whether a column or a wall meets a beam anywhere."""
        return any(node in self._at_columns or node in self.on_walls for node in (*run.nodes, *self._inner_nodes(run)))

    def _whole_columns(self) -> list[Run]:
        nodes = self.geometry.structure.nodes
        floors = {n for n, node in enumerate(nodes) if node.diaphragm or any(node.held)}
        corners = set(self.geometry.corners.ravel().tolist())
        runs = self._joined(np.flatnonzero(~self.geometry.is_beam).tolist(), floors | corners | self._at_beams)
        for run in runs:
            if self._at_beams.intersection(self._inner_nodes(run)):
                run.gaps.append(_MET_BETWEEN_ITS_ENDS)
            if self.has_two_sections(run):
                run.gaps.append(_TWO_SECTIONS.format(*self.sections(run)[::2]))
        return runs

    def _whole_beams(self) -> list[Run]:
        """Girders are found first. The beams that they carry then end on them, and so on down to the lightest."""
        supports = self._at_columns | self._held | self.on_walls.keys()
        left, found = np.flatnonzero(self.geometry.is_beam).tolist(), list[Run]()
        while left:
            runs = self._joined(left, supports)
            held = [sum(node in supports for node in run.nodes) for run in runs]
            most, supports_before = max(held), set(supports)
            for run, count in zip(runs, held, strict=True):
                if count == most:
                    found.append(run)
                    self._tips[run] = set(run.nodes) - supports_before
                    supports.update(run.nodes, self._inner_nodes(run))
            left = [line for run, count in zip(runs, held, strict=True) if count < most for line, _ in run.pieces]
        return sorted(found, key=lambda run: run.first)

    def _describe(self, run: Run) -> None:
        rigid = self._at_columns, self.on_walls
        is_fixed = [any(run.nodes[end] in own for own in rigid) and not self.is_released(run, end) for end in (0, 1)]
        run.is_cantilever = any(self._is_free(run, node) for node in run.nodes)
        on_a_wall = self.lies_on_a_wall(run)
        is_in_the_ground = self.lines[run.first].storey == 0 or self._held.issuperset(run.nodes)
        if not (run.is_cantilever or on_a_wall or is_in_the_ground):
            run.hinges = is_fixed[0], is_fixed[1]
        if not on_a_wall and any(node in own for node in self._inner_nodes(run) for own in rigid):
            run.gaps.append(_PASSES_A_SUPPORT)
        if len(run.pieces) > 1 and {s for n, _ in run.pieces for s in self.lines[n].sections} - {*self.sections(run)}:
            run.gaps.append(_MANY_SECTIONS)

    def _is_free(self, run: Run, node: int) -> bool:
        """Say whether an end rests on nothing, and meets at most beams that it carries square to it, as on a balcony.

        A beam that only turns in plan, or that meets another from a column, can still hinge.
        """
        if node not in self._tips[run]:
            return False
        axes, own = self.geometry.axes[:, 0], run.at_end(run.nodes.index(node))[0]
        others = self._through[node] - {line for line, _ in run.pieces}
        return not any(abs(axes[n] @ axes[own]) > _SQUARE or self.meets_an_upright(self._run_of[n]) for n in others)

    def _inner_nodes(self, run: Run) -> set[int]:
        first, ends = self.mesh.first, self.mesh.ends
        nodes = {node for line, _ in run.pieces for node in ends[first[line] : first[line + 1]].ravel().tolist()}
        return nodes.difference(run.nodes)

    def _joined(self, lines: Sequence[int], supports: Collection[int]) -> list[Run]:
        """Return `lines` as runs, each of which goes straight on through any node that is not a support."""
        onwards = dict(self._links(set(lines), supports))
        runs, taken = [], set[int]()
        # A run points the way of its first line if it can, so that a lone line keeps its own ends.
        for start in [(line, end) for end in (0, 1) for line in lines if (line, end) not in onwards]:
            pieces, entry = list[tuple[int, bool]](), start
            while entry[0] not in taken:
                taken.add(entry[0])
                pieces.append((entry[0], bool(entry[1])))
                last = entry[0], 1 - entry[1]
                entry = onwards.get(last, entry)
            if pieces:
                runs.append(
                    Run(tuple(pieces), (self.lines[start[0]].nodes[start[1]], self.lines[last[0]].nodes[last[1]]))
                )
        # A ring of short lines has no end to start from.
        return runs + [Run(((line, False),), self.lines[line].nodes) for line in lines if line not in taken]

    def _links(self, lines: set[int], supports: Collection[int]) -> Iterator[tuple[tuple[int, int], tuple[int, int]]]:
        """Yield each end of a line with the end of the line that continues it."""
        axes = self.geometry.axes
        for node, meeting in self.geometry.meeting.items():
            if node in supports:
                continue
            free = [(n, end) for n, end in meeting if n in lines and not self.lines[n].released[end][_MAJOR_MOMENT]]
            for a, b in combinations(free, 2):
                is_straight = axes[a[0], 0] @ axes[b[0], 0] * (1 if a[1] != b[1] else -1) > IN_LINE
                is_alike = self.lines[a[0]].kind == "beam" or self.lines[a[0]].sections == self.lines[b[0]].sections
                if is_straight and is_alike and axes[a[0], 1] @ axes[b[0], 1] > IN_LINE and not self._rests(a, b):
                    yield from ((a, b), (b, a))

    def _rests(self, a: tuple[int, int], b: tuple[int, int]) -> bool:
        """Say whether two beams' ends are held up at their node, as by a beam that crosses there."""
        lift = self._lifts[a] + self._lifts[b]
        return bool(self.geometry.is_beam[a[0]] and lift > 1 + _RESTING * abs(self._lifts[[a[0], b[0]]]).max())
