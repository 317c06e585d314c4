"""Parts the members where ETABS would mesh them: at the nodes that lie on them, where beams cross, and at floors."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import KDTree

from codecheck.model.structures import NONE_OF_SIX, Deck, Line, Node

from .floors import on_slabs
from .points import TOLERANCE, Points, place


class Piece(NamedTuple):
    """A piece is the line that models a member between two shares of its length."""

    line: int
    start: float
    end: float


class Finder:
    """Finds which of some nodes lie on a straight edge."""

    def __init__(self, points: Points, nodes: Iterable[int]) -> None:
        self._points = points
        self._nodes = np.array(sorted(nodes))
        self._places = np.array([points.place(node) for node in self._nodes]).reshape(-1, 3)
        self._tree = KDTree(self._places)

    def between(self, first: int, second: int) -> list[tuple[float, int]]:
        """Return the nodes between two others in order, each after its share of the way."""
        start, end = np.array([self._points.place(first), self._points.place(second)])
        length = float(np.linalg.norm(end - start))
        near = self._tree.query_ball_point((start + end) / 2, max(length / 2 - TOLERANCE, 0))
        if not near:
            return []
        shares = (self._places[near] - start) @ (end - start) / length**2
        gaps = np.linalg.norm(start + np.outer(shares, end - start) - self._places[near], axis=1)
        on = gaps <= TOLERANCE
        return sorted(zip(shares[on].tolist(), self._nodes[near][on].tolist(), strict=True))


def crossings(points: Points, lines: Iterable[Line]) -> set[int]:
    """Make a node wherever two level beams cross, and return those nodes."""
    by_height = defaultdict(list)
    for line in lines:
        start, end = map(points.place, line.nodes)
        if abs(start[2] - end[2]) <= TOLERANCE:
            by_height[round(start[2] / TOLERANCE)].append(line)
    nodes: set[int] = set()
    for beams in by_height.values():
        plans = shapely.linestrings([[points.place(node)[:2] for node in beam.nodes] for beam in beams])
        tree = shapely.STRtree(plans)
        for number, beam in enumerate(beams):
            for other in tree.query(plans[number], "crosses").tolist():
                if other > number:
                    x, y = plans[number].intersection(plans[other]).coords[0]
                    name = f"the crossing of {beam.label} and {beams[other].name}"
                    nodes.add(points.add(Node(name, x, y, points.place(beam.nodes[0])[2])))
            points.records.check_size(len(nodes))
    return nodes


def piercings(points: Points, lines: Iterable[Line], decks: Iterable[Deck]) -> set[int]:
    """Make a node wherever a column passes through a floor, and return those nodes."""
    passings = []
    for line in lines:
        start, end = map(points.place, line.nodes)
        for name, z in points.levels_between(start[2], end[2]) if line.kind == "column" else ():
            x, y = (a + (b - a) * (z - start[2]) / (end[2] - start[2]) for a, b in zip(start[:2], end[:2], strict=True))
            passings.append(Node(f"{line.label} at {name}", x, y, z))
    places = np.array([place(node) for node in passings]).reshape(-1, 3)
    return {points.add(passings[number]) for number in on_slabs(points, decks, places)}


def parted(
    points: Points, members: Sequence[Line], finder: Finder, unjoined: Collection[str]
) -> tuple[list[Line], dict[str, list[Piece]]]:
    """Return the lines that model the members, and the pieces of each member by its name."""
    lines: list[Line] = []
    pieces: dict[str, list[Piece]] = defaultdict(list)
    for member in members:
        inner = finder.between(*member.nodes)
        if inner and member.name in unjoined:  # the analysis joins a line to every node on it
            points.records.leave_out("members that ETABS does not join to what lies on them", "stiffness", member.name)
        stops = [(0.0, member.nodes[0]), *inner, (1.0, member.nodes[1])]
        for number, ((start, first), (end, second)) in enumerate(pairwise(stops)):
            pieces[member.name].append(Piece(len(lines), start, end))
            lines.append(_piece(points, member, (first, second), number, len(inner)) if inner else member)
        points.records.check_size(len(lines))
    return lines, pieces


def _piece(points: Points, member: Line, nodes: tuple[int, int], number: int, last: int) -> Line:
    """Return one piece of a member. Only the member's own ends keep their releases, offsets and sections."""
    is_first, is_last = number == 0, number == last
    faces, (start, middle, end) = member.end_offsets, member.sections
    return replace(
        member,
        name=f"{member.name}, part {number + 1}",
        storey=points.storey_at(max(points.place(node)[2] for node in nodes)),
        nodes=nodes,
        sections=(start if is_first else middle, middle, end if is_last else middle),
        end_offsets=faces and (faces[0] * is_first, faces[1] * is_last),
        released=(member.released[0] if is_first else NONE_OF_SIX, member.released[1] if is_last else NONE_OF_SIX),
    )
