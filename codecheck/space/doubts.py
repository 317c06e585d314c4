"""What in a structure looks like a slip, or is beyond what its sticks can stand for."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from codecheck.calc.doubts import Doubt

from .decks import Shares
from .faults import NEAR, place
from .floor_plans import FloorPlans
from .indices import with_short_indices
from .mesh import Mesh, Role
from .rigidities import opening_ratio

_LARGEST_OPENINGS = 0.4  # Notification 594 of 2007 takes a wall with a greater ratio as a frame
_MISS = 300.0  # mm; a free end as near as this to another member was probably meant to meet it
_MOST_NAMED = 3


def doubts_about(mesh: Mesh, decks: Shares) -> Iterator[Doubt]:
    """Yield one doubt of each kind that applies, which names the first few places."""
    kinds = (
        ("hanging", "A column or a wall stands on nothing, and hangs from the floor above", _hanging(mesh)),
        ("gaps", "A member ends close to another, and is not joined to it", _gaps(mesh)),
        ("twins", "Two nodes are at one place, and are not joined", _twins(mesh)),
        ("copies", "Two members or walls lie in one place, and share its load", _copies(mesh)),
        ("crossings", "Two beams cross with no node, and are not joined", _crossings(mesh)),
        ("spandrels", "A spandrel is joined along one edge only, and a node lies elsewhere on it", _spandrels(mesh)),
        ("openings", "Openings take more than 16 % of a wall, so that it acts as coupled piers", _openings(mesh)),
        (
            "diaphragms",
            "A rigid floor ties parts that no slab joins, so check each part alone",
            FloorPlans(mesh).loose_parts(),
        ),
        ("rigid_ends", "A rigid end reaches well beyond the face of its support", _long_rigid_ends(mesh)),
        (
            "lintels",
            "A shallow wall spans between others, and is far too stiff unless it is a spandrel",
            _lintels(mesh),
        ),
        (
            "supports",
            "A support above the base holds the building against sway, or holds up a column's top",
            _held_above(mesh),
        ),
        ("floors", "A floor lacks beams. Its load goes to the nearest supports, with no moment", _floors(mesh, decks)),
    )
    for key, text, found in kinds:
        if places := list(dict.fromkeys(islice(found, 100))):
            more = "; and others" if len(places) > _MOST_NAMED else ""
            yield Doubt(f"model.{key}", f"{text}: {'; '.join(places[:_MOST_NAMED])}{more}.")


def _hanging(mesh: Mesh) -> Iterator[str]:
    """Yield each column or wall whose bottom reaches no support and nothing below it, along the sticks at its level."""
    is_upright = np.isin(mesh.roles, (Role.COLUMN, Role.WALL))
    first, second = mesh.ends[~is_upright].T
    links = sparse.coo_array((np.ones(len(first)), (first, second)), shape=(len(mesh.points),) * 2)
    groups = connected_components(with_short_indices(links), directed=False)[1]
    ends = mesh.ends[is_upright]
    bottoms, tops = np.take_along_axis(ends, np.argsort(mesh.points[ends, 2]), axis=1).T
    is_borne = np.isin(groups[bottoms], np.r_[groups[tops], groups[mesh.held[:, 2]]])
    for part, node in zip(mesh.parts[is_upright][~is_borne], bottoms[~is_borne], strict=True):
        yield f"{mesh.part_name(part)} at {place(mesh.points[node])}"


def _held_above(mesh: Mesh) -> Iterator[str]:
    """Yield each node above the base whose support takes load, unless it only founds a column or a wall."""
    is_upright = np.isin(mesh.roles, (Role.COLUMN, Role.WALL))
    nodes = np.arange(len(mesh.points))
    is_a_top = np.isin(nodes, mesh.tops[is_upright])
    is_a_foot = np.isin(nodes, mesh.ends[is_upright]) & ~is_a_top & ~np.array(mesh.diaphragms, bool)
    holds = (mesh.held[:, [0, 1, 5]].any(axis=1) & ~is_a_foot) | (mesh.held[:, 2:5].any(axis=1) & is_a_top)
    is_above = mesh.points[:, 2] > mesh.geometry.structure.levels[0].z + NEAR
    yield from map(mesh.named, nodes[holds & is_above])


def _long_rigid_ends(mesh: Mesh) -> Iterator[str]:
    for line, faces in zip(mesh.geometry.structure.lines, mesh.geometry.faces, strict=True):
        # ETABS puts a beam's whole depth at the top of a column, so a column's two ends are taken together.
        if line.end_offsets and line.rigid_share * sum(line.end_offsets) > 1.2 * faces.sum() + _MISS:
            yield f"{line.kind} {line.name}"


def _lintels(mesh: Mesh) -> Iterator[str]:
    geometry, structure = mesh.geometry, mesh.geometry.structure
    walls = np.flatnonzero(mesh.roles == Role.WALL)
    borne = {*mesh.tops[walls].tolist(), *mesh.ends[np.isin(mesh.roles, (Role.TOP_ARM, Role.BEAM))].ravel().tolist()}
    heights = np.diff([level.z for level in structure.levels])
    for n, panel in enumerate(structure.panels):
        if panel.is_structural and not panel.is_spandrel and panel.storey:
            foot = mesh.ends[mesh.first[len(structure.lines) + n], 0]
            is_shallow = geometry.panel_heights[n] < heights[panel.storey - 1] / 2
            if is_shallow and foot not in borne and not mesh.held[foot, 2]:
                yield f"wall {panel.name}"


def _gaps(mesh: Mesh) -> Iterator[str]:
    counts = np.bincount(mesh.ends.ravel(), minlength=len(mesh.points))
    for node in np.flatnonzero((counts == 1) & ~mesh.held.any(axis=1)).tolist():
        (own,) = np.flatnonzero((mesh.ends == node).any(axis=1))
        gaps = mesh.nearest(mesh.points[node])[1]
        gaps[np.isin(mesh.ends, mesh.ends[own]).any(axis=1)] = np.inf
        if mesh.roles[own] in (Role.BEAM, Role.COLUMN, Role.SPANDREL) and NEAR < gaps.min() < _MISS:
            yield f"{mesh.named(node)}, {gaps.min():.0f} mm from {mesh.part_name(mesh.parts[gaps.argmin()])}"


def _twins(mesh: Mesh) -> Iterator[str]:
    used = np.unique(mesh.ends)
    for pair in sorted(KDTree(mesh.points[used]).query_pairs(NEAR)):
        nodes = used[list(pair)]
        if not mesh.held[nodes].all():
            yield " and ".join(map(mesh.named, nodes))


def _copies(mesh: Mesh) -> Iterator[str]:
    """A member is cut at each node on it, so two that overlap have a stick with the same ends."""
    parts_at: dict[tuple[int, ...], int] = {}
    for stick in np.flatnonzero(np.isin(mesh.roles, (Role.BEAM, Role.COLUMN, Role.WALL, Role.SPANDREL))).tolist():
        part = int(mesh.parts[stick])
        first = parts_at.setdefault((int(mesh.roles[stick]), *sorted(mesh.ends[stick].tolist())), part)
        if first != part:
            yield f"{mesh.part_name(first)} and {mesh.part_name(part)}"


def _crossings(mesh: Mesh) -> Iterator[str]:
    beams = np.flatnonzero(mesh.roles == Role.BEAM)
    heights = mesh.points[mesh.ends[beams], 2].mean(axis=1).round(-1)
    for height in np.unique(heights):
        here = beams[heights == height]
        lines = shapely.linestrings(mesh.points[mesh.ends[here], :2])
        for first, second in shapely.STRtree(lines).query(lines, "crosses").T:
            if first < second:
                point = *lines[first].intersection(lines[second]).coords[0], height
                yield f"{' and '.join(map(mesh.part_name, mesh.parts[here[[first, second]]]))} at {place(point)}"


def _spandrels(mesh: Mesh) -> Iterator[str]:
    geometry, count, used = mesh.geometry, len(mesh.geometry.ends), np.unique(mesh.ends)
    for part in np.unique(mesh.parts[mesh.roles == Role.SPANDREL]):
        corner, along = mesh.points[geometry.corners[part - count, 0]], geometry.panel_directions[part - count]
        half = np.array([geometry.panel_lengths[part - count], 0.0, geometry.panel_heights[part - count]]) / 2
        local = (mesh.points[used] - corner) @ np.array([along, [-along[1], along[0], 0], [0, 0, 1]]).T
        is_on = (np.abs(local - half) < half + NEAR * np.array([-1, 1, 1])).all(axis=1)
        for node in np.setdiff1d(used[is_on], mesh.ends[mesh.parts == part]):
            yield f"{mesh.part_name(part)} and {mesh.named(node)}"


def _openings(mesh: Mesh) -> Iterator[str]:
    geometry = mesh.geometry
    for n, panel in enumerate(geometry.structure.panels):
        ratio = opening_ratio(panel, geometry.panel_lengths[n], geometry.panel_heights[n])
        if panel.is_structural and ratio > _LARGEST_OPENINGS:
            yield f"wall {panel.name}"


def _floors(mesh: Mesh, decks: Shares) -> Iterator[str]:
    sources, sticks = decks.spots[:, :2].astype(np.intp).T
    for deck in sorted({*decks.adrift, *sources[mesh.roles[sticks] == Role.COLUMN].tolist()}):
        yield f"floor {mesh.geometry.structure.decks[deck].name}"
