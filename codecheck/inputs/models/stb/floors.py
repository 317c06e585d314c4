"""Makes the slabs, the rigid floors and the supports."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import fmean

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from codecheck.model.materials import UNIT_WEIGHT
from codecheck.model.structures import Deck, Line, Panel
from codecheck.space.indices import with_short_indices
from codecheck.units import Array

from .document import Item, by_id
from .site import FAR, NEAR, Site, added, corner_ids

_SLIGHT_GROWTH = 0.02  # of a slab's area
_SLAB_SECTIONS = {"RC": "secslabrc", "DECK": "secslabdeck", "PRECAST": "secslabprecast"}
_ALONG_AN_AXIS = 0.5  # a girder within 60° of X or Y stops a column's base turning that way


def read_decks(root: Item, site: Site) -> Iterator[Deck]:
    """Yield the slabs, once the members have their nodes. One that only other materials can carry is left out."""
    on_concrete = set(range(len(site.nodes)))
    is_mixed = any(item.word("kind_structure") not in ("RC", "") for item in root.all("column", "girder", "beam"))
    notes, sections = site.notes, {kind: by_id(root.all(tag)) for kind, tag in _SLAB_SECTIONS.items()}
    for slab in root.all("slab"):
        ids = corner_ids(slab)
        if len(ids) < 3:
            slab.refuse("needs three corners or more")
        points = np.array([site.point(slab, node) for node in ids])
        storey, described = site.floor_at(points[:, 2].mean()), site.described(slab, points[:, 2].mean())
        section = sections.get(slab.word("kind_structure") or "RC", {}).get(slab.text("id_section"))
        if section is None:
            slab.refuse(f"has the section {slab.text('id_section')!r}, which is no slab of its kind in the file")
        if section.flag("isearthen") and not storey:
            notes.leave_out("slabs on the ground", "nothing", described)
            continue
        if is_mixed and not any(site.used(slab, node) in on_concrete for node in ids):
            notes.leave_out("slabs that no concrete member carries", "load", described)
            continue
        if any(abs(item.number(f"offset_{axis}")) > FAR for item in slab.all("slaboffset") for axis in "xy"):
            notes.leave_out(f"slabs' edges that lie more than {FAR:g} mm from their nodes", "load", described)
        elif _area(points + _offsets(slab, ids)) > (1 + _SLIGHT_GROWTH) * _area(points):
            notes.leave_out("the edges of slabs that reach beyond their nodes", "load", described)
        for _ in slab.all("open", "openid"):
            notes.leave_out("openings in slabs, which are loaded as floor", "nothing", described)
        span = None
        if slab.word("direction_load") == "1WAY":
            x, y, _ = points[1] - points[0]
            span = (math.atan2(y, x) + math.radians(slab.number("angle_load"))) % math.pi
            if abs(y) > NEAR:  # measured from X instead, the angle would give another direction
                notes.leave_out("one-way slabs whose direction of span is uncertain", "load", described)
        weight = UNIT_WEIGHT * (_thickness(section) + added(slab, "top", "bottom"))
        yield Deck(site.name(slab), storey, tuple(site.number(slab, node) for node in ids), weight, span)


def _offsets(slab: Item, ids: list[str]) -> Array:
    """Return how far in plan each corner of a slab lies from its node."""
    given = {item.text("id_node"): item for item in slab.all("slaboffset")}
    return np.array([[given[node].number(f"offset_{axis}") if node in given else 0 for axis in "xyz"] for node in ids])


def _area(corners: Array) -> float:
    return float(shapely.Polygon(corners[:, :2]).area)


def _thickness(section: Item) -> float:
    """Return the mean of a slab's depths."""
    figures = [item for each in section.children if each.tag.startswith("secfigure") for item in each.children]
    keys = ("depth", "depth_concrete", "depth_base", "depth_center", "depth_tip")
    depths = [item.size(key) for item in figures or [section] for key in keys if item.text(key)]
    return fmean(depths) if depths else section.refuse("has no depth")


def tie_floors(site: Site, lines: Sequence[Line], panels: Sequence[Panel], decks: Sequence[Deck]) -> None:
    """Make each joined-up part of a level one rigid floor, unless it has no slab in a building that has some."""
    nodes = site.nodes
    levels = [site.floor_at(node.z) for node in nodes]
    is_on = [n > 0 and abs(site.levels[n].z - node.z) <= NEAR for n, node in zip(levels, nodes, strict=True)]
    runs = [line.nodes for line in lines if line.kind == "beam"]
    runs += [panel.nodes[2:] for panel in panels if panel.is_structural]
    links = [pair for run in (*runs, *(deck.nodes for deck in decks)) for pair in pairwise(n for n in run if is_on[n])]
    first, second = np.array([(a, b) for a, b in links if levels[a] == levels[b]], int).reshape(-1, 2).T
    groups = connected_components(
        with_short_indices(sparse.coo_array((np.ones(len(first)), (first, second)), (len(nodes),) * 2)), False
    )[1]
    names: dict[int, str] = {}
    counts: dict[int, int] = defaultdict(int)
    for n in (n for deck in decks for n in deck.nodes) if decks else first.tolist():
        if is_on[n] and groups[n] not in names:
            counts[levels[n]] += 1
            names[groups[n]] = f"{site.levels[levels[n]].name} ({levels[n]}.{counts[levels[n]]})"
    for n, node in enumerate(nodes):
        if groups[n] in names and not any(node.held):
            nodes[n] = node._replace(diaphragm=names[groups[n]])
    site.notes.remark("Each floor is rigid in plan. A node that lies off its level is held only by its members.")


def hold_the_base(root: Item, site: Site, lines: Sequence[Line], panels: Sequence[Panel]) -> None:
    """Support the building on its footings and piles or, if it has none, under its lowest columns and walls."""
    nodes, base = site.nodes, site.levels[0].z + NEAR
    reach = np.zeros((len(nodes), 2))  # how nearly the girders at each node run along X and along Y
    for line in lines:
        if line.kind == "beam":
            run = np.subtract(nodes[line.nodes[1]][1:3], nodes[line.nodes[0]][1:3])
            reach[list(line.nodes)] = np.maximum(reach[list(line.nodes)], np.abs(run) / max(np.hypot(*run), NEAR))
    columns = root.all("column", "post")
    bottoms, tops = ({site.used(item, item.text(f"id_node_{end}")) for item in columns} for end in ("bottom", "top"))
    feet = (bottoms - tops) | {n for panel in panels if panel.is_structural for n in panel.nodes[:2]}
    footings = {site.used(item, item.text("id_node")) for item in root.all("footing", "pile", "foundationcolumn")}
    is_spread = _is_spread(root)
    for n, node in enumerate(nodes):
        is_foot = n in feet and node.z <= base and (is_spread or not reach[n].any())
        if is_foot or n in footings:
            along_x, along_y = (reach[n] >= _ALONG_AN_AXIS).tolist()
            nodes[n] = node._replace(held=(True, True, True, not along_y, not along_x, True))
        elif node.z <= base:
            nodes[n] = node._replace(held=(True, True, False, False, False, True))
    site.notes.remark(
        "The lowest level is held in plan. A support is pinned in each direction that has a foundation girder, and "
        "is otherwise fixed."
    )


def doubt_the_foundation(root: Item, site: Site, lines: Sequence[Line], decks: Sequence[Deck]) -> None:
    """Doubt the beams of the lowest level, if they may carry loads that the analysis does not put on them."""
    is_raft = any(slab.flag("isfoundation") for slab in root.all("slab"))
    loads = {
        "the ground's pressure": is_raft or _is_spread(root),
        "the piles' moments": bool(root.all("pile")),
        "the finishes and live load of the lowest floor": any(not deck.storey for deck in decks),
    }
    if left_out := [load for load, applies in loads.items() if applies]:
        text = f"The analysis leaves out {' and '.join(left_out)}. Check this foundation beam for that by hand."
        for name in (name for line in lines if not line.storey for name in line.sections):
            site.notes.doubt("section", name, "foundation", text)


def _is_spread(root: Item) -> bool:
    """Say whether the ground may bear on the building anywhere, and not only at footings and piles."""
    return not root.all("footing", "pile") or bool(root.all("stripfooting"))
