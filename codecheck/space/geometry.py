"""Where the members of a structure lie: their axes, the faces of their supports and their clear lengths."""

from collections import defaultdict
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from codecheck.model.structures import Structure
from codecheck.units import Array

from .faults import NEAR, refuse_faults

Indices: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]
X, Y, Z = np.eye(3)
LEAST_CLEAR_SHARE = 0.1  # of a member that is shorter than its joints
_IN_LINE = np.cos(np.radians(15))


def axes_of(along: Array, towards: Array) -> Array:
    """Return axes 1, 2 and 3 as the rows of a matrix for each member. Axis 2 is as near to `towards` as it can be."""
    first = along / np.linalg.norm(along, axis=1, keepdims=True)
    third = np.cross(first, towards)
    third /= np.linalg.norm(third, axis=1, keepdims=True)
    return np.stack([first, np.cross(third, first), third], axis=1)


class Geometry:
    """The geometry of a structure, in mm. Making it refuses a structure that cannot be analysed.

    Attributes:
        structure: the structure.
        points: each node's X, Y and Z.
        ends: each line's two nodes.
        is_beam: whether each line is a beam.
        lengths: each line's length between its nodes.
        axes: for each line, its axes 1, 2 and 3 as rows.
        faces: for each line, the distance from each node to the face of its support.
        clear_lengths: each line's length between those faces.
        corners: each panel's four nodes.
        panel_lengths, panel_heights: each panel's size.
        panel_directions: for each panel, the unit vector from its end 1 to its end 2.
    """

    def __init__(self, structure: Structure) -> None:
        refuse_faults(structure)
        self.structure = structure
        lines = structure.lines
        self.points = np.array([node[1:4] for node in structure.nodes], float)
        self.ends: Indices = np.array([line.nodes for line in lines], np.intp).reshape(-1, 2)
        self.is_beam: Mask = np.array([line.kind == "beam" for line in lines], bool)
        along = self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]
        self.lengths: Array = np.linalg.norm(along, axis=1)
        self.axes = self._turned(axes_of(along, np.where(self.is_beam[:, None], Z, X)))

        self.corners: Indices = np.array([panel.nodes for panel in structure.panels], np.intp).reshape(-1, 4)
        corners = self.points[self.corners]
        across = (corners[:, 1] - corners[:, 0]) * (X + Y)
        self.panel_lengths: Array = np.linalg.norm(across, axis=1)
        self.panel_heights: Array = corners[:, 2:, 2].mean(axis=1) - corners[:, :2, 2].mean(axis=1)
        self.panel_directions: Array = across / self.panel_lengths[:, None]

        self.faces = self._faces(np.array([line.shift for line in lines], float).reshape(-1, 3))
        self.clear_lengths: Array = self.lengths - self.faces.sum(axis=1)

    @cached_property
    def storeys(self) -> Indices:
        """The storey of each line, and then of each panel."""
        return np.array([part.storey for parts in (self.structure.lines, self.structure.panels) for part in parts])

    @cached_property
    def end_offsets(self) -> Array:
        """For each line, the distances of which a share is rigid: the model's own, or those of a centre-line model."""
        offsets = self._faces(np.zeros((len(self.ends), 3)))
        for n, line in enumerate(self.structure.lines):
            if line.end_offsets:
                offsets[n] = line.end_offsets
        return offsets

    @cached_property
    def meeting(self) -> dict[int, list[tuple[int, int]]]:
        """For each node, the lines that end there, each with its end: 0 or 1."""
        found = defaultdict(list)
        for line, nodes in enumerate(self.ends.tolist()):
            for end, node in enumerate(nodes):
                found[node].append((line, end))
        return dict(found)

    @cached_property
    def beyond_faces(self) -> Array:
        """By line, end and plane of bending, how much further than its face a column is free in that plane.

        Its face is at the deepest beam, but the beams that lie along its depth, or its width, may be shallower.
        """
        beyond, lines = np.zeros((len(self.ends), 2, 2)), self.structure.lines
        for column in np.flatnonzero(~self.is_beam).tolist():
            for end, node in enumerate(self.ends[column].tolist()):
                if beams := [n for n, _ in self.meeting[node] if self.is_beam[n]]:
                    depths = np.array([lines[n].profile.depth for n in beams])
                    is_in_plane = abs(self.axes[column, 1:] @ self.axes[beams, 0].T) > 0.5
                    beyond[column, end] = 1 - (is_in_plane * depths).max(axis=1) / depths.max()
        return np.asarray(beyond * self.faces[:, :, None])

    @cached_property
    def storey_ends(self) -> Indices:
        """For each column, the bottom and the top of the stack of columns that it is part of, within its storey."""
        lines, nodes = self.structure.lines, self.structure.nodes
        columns = np.flatnonzero(~self.is_beam).tolist()
        ends = self.ends.copy()
        ends[columns] = np.take_along_axis(ends, np.argsort(self.points[ends, 2]), axis=1)[columns]
        pairs = ends.tolist()
        for end in (0, 1):
            onwards = {(pairs[n][1 - end], lines[n].storey): pairs[n][end] for n in columns}
            for n in columns:
                node = pairs[n][end]
                while (node, lines[n].storey) in onwards and not nodes[node].diaphragm:
                    node = onwards[node, lines[n].storey]
                ends[n, end] = node
        return ends

    @cached_property
    def span_numbers(self) -> Indices:
        """Each beam's place along its run of beams, plus its storey. The even ones make a chequerboard.

        The pieces of a girder between two columns or walls share a number. A column has -1.
        """
        supports = {*self.ends[~self.is_beam].ravel().tolist(), *self.corners.ravel().tolist()}
        numbers = np.full(len(self.ends), -1, np.intp)
        middles = self.points[self.ends].mean(axis=1)
        beams = np.flatnonzero(self.is_beam)
        for first in beams[np.argsort(middles[beams, :2].sum(axis=1))].tolist():
            if numbers[first] >= 0:
                continue
            numbers[first] = self.structure.lines[first].storey
            reached = [first]
            while reached:
                beam = reached.pop()
                for node in self.ends[beam].tolist():
                    for other, _ in self.meeting[node]:
                        is_new = self.is_beam[other] and numbers[other] < 0
                        if is_new and abs(self.axes[other, 0] @ self.axes[beam, 0]) > _IN_LINE:
                            numbers[other] = numbers[beam] + (node in supports)
                            reached.append(other)
        return numbers

    @cached_property
    def whole_lengths(self) -> Array:
        """For each panel, the length of the straight wall that it makes with the panels beside it."""
        wholes = [{n} for n in range(len(self.corners))]
        at_edge: dict[tuple[int, int], list[int]] = defaultdict(list)
        for n, panel in enumerate(self.structure.panels):
            first, second, third, fourth = panel.nodes
            for edge in ((first, fourth), (second, third)) if panel.is_structural and not panel.is_spandrel else ():
                for other in at_edge[edge]:
                    if abs(self.panel_directions[n] @ self.panel_directions[other]) > _IN_LINE:
                        wholes[other] |= wholes[n]
                        for each in wholes[n]:
                            wholes[each] = wholes[other]
                at_edge[edge].append(n)
        return np.array([self.panel_lengths[list(whole)].sum() for whole in wholes])

    def _turned(self, axes: Array) -> Array:
        angles = np.array([line.angle for line in self.structure.lines], float)[:, None]
        cos, sin = np.cos(angles), np.sin(angles)
        first, second, third = axes.transpose(1, 0, 2)
        return np.stack([first, cos * second + sin * third, cos * third - sin * second], axis=1)

    def _faces(self, shifts: Array) -> Array:
        """Return the distances to the faces, if each line's axis lies off its nodes by its one of the `shifts`."""
        lines = self.structure.lines
        sizes = np.array([(line.profile.depth, line.profile.width) for line in lines], float).reshape(-1, 2)
        # How far the beams at each node reach above it and below it, which is into the bottom and the top of a column.
        reaches = np.zeros((len(self.points), 2))
        np.maximum.at(
            reaches,
            self.ends[self.is_beam],
            sizes[self.is_beam, None, :1] / 2 + shifts[self.is_beam, 2, None, None] * [1, -1],
        )
        to_supports = np.maximum(self._to_column_faces(sizes, shifts), self._to_wall_faces())
        faces = np.where(self.is_beam[:, None], to_supports, reaches[self.ends, [0, 1]])
        for n, line in enumerate(lines):
            if line.to_faces is not None:
                faces[n] = line.to_faces
        room = (1 - LEAST_CLEAR_SHARE) * self.lengths
        return np.asarray(faces * (room / np.maximum(faces.sum(axis=1), room))[:, None])

    def _to_column_faces(self, sizes: Array, shifts: Array) -> Array:
        """Return how far each line runs inside the column under each of its nodes, or else the one over it."""
        columns = np.flatnonzero(~self.is_beam)
        at_node = np.full(len(self.points), -1)
        at_node[self.ends[columns, 0]] = columns
        at_node[self.ends[columns, 1]] = columns
        column = at_node[self.ends]
        # For each unit of its length, the line crosses these shares of the column's half depth and half width.
        rates = np.abs(np.einsum("nejk,nk->nej", self.axes[column, 1:], self.axes[:, 0]))
        rates /= np.maximum(sizes[column] / 2, 1e-9)
        areas = np.array([line.profile.area for line in self.structure.lines])
        is_round = np.isclose(areas, np.pi / 4 * sizes.prod(axis=1), rtol=0.01)
        rate = np.where(is_round[column], np.linalg.norm(rates, axis=2), rates.max(axis=2))
        inside = np.divide(1, rate, out=np.zeros_like(rate), where=(column >= 0) & (rate > 0))
        into_the_span = np.einsum("nek,nk->ne", shifts[column, :2], self.axes[:, 0, :2]) * [1, -1]
        return np.asarray(np.maximum(inside + (inside > 0) * into_the_span, 0))

    def _to_wall_faces(self) -> Array:
        """Return how far each line runs inside a wall whose top it meets from the side."""
        faces = np.zeros(self.ends.shape)
        heights = self.points[self.ends, 2]
        for n, panel in enumerate(self.structure.panels):
            if panel.is_structural and not panel.is_spandrel:
                corner, along = self.points[panel.nodes[3]], self.panel_directions[n]
                lines, ends = np.nonzero(np.abs(heights - corner[2]) < NEAR)
                normal = np.cross(along, Z)
                offsets = self.points[self.ends[lines, ends]] - corner
                reach = self.panel_lengths[n] / 2
                meets = (np.abs(offsets @ normal) < NEAR) & (np.abs(offsets @ along - reach) < reach + NEAR)
                inside = meets * panel.thickness / 2 * np.abs(self.axes[lines, 0] @ normal)
                faces[lines, ends] = np.maximum(faces[lines, ends], inside)
        return faces
