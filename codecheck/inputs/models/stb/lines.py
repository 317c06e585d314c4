"""Makes the columns and the beams."""

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from codecheck.model.structures import NONE_OF_SIX, Line, Six
from codecheck.units import Array

from .document import Item
from .sections import Sections, profile_of, varies
from .site import FAR, NEAR, Site, added, corner_ids

_PINNED: Six = (False, False, False, False, True, True)
# The AIJ's rigid zone stops a quarter of a member's depth inside the face, which is half way in a square joint.
_RIGID_SHARE = 0.5
_OTHER_MATERIALS = {"S": "steel", "SRC": "SRC", "CFT": "CFT"}


def read_lines(root: Item, site: Site) -> list[Line]:
    """Return the concrete columns and beams, and count the others as left out."""
    sections, lines = Sections(root, site.notes), []
    for member in root.all("column", "post", "girder", "beam"):
        is_column = member.tag in ("column", "post")
        ends = ("bottom", "top") if is_column else ("start", "end")
        points = np.array([site.point(member, member.text(f"id_node_{end}")) for end in ends])
        if (kind := member.word("kind_structure")) in ("RC", ""):
            lines.append(_line(member, ends, points, site, sections))
        else:
            what = f"{_OTHER_MATERIALS.get(kind, 'undefined')} {'columns' if is_column else 'beams'}"
            site.notes.leave_out(what, "stiffness", site.described(member, points[1, 2]))
    site.notes.remark("Half of each member's length inside a joint is rigid, and slabs add nothing to its stiffness.")
    return _with_column_faces(lines)


def _line(member: Item, ends: tuple[str, str], points: Array, site: Site, sections: Sections) -> Line:
    notes, is_column = site.notes, ends[0] == "bottom"
    length, described = math.dist(*points), site.described(member, points[1, 2])
    if length <= NEAR or (is_column and points[1, 2] <= points[0, 2]):
        member.refuse("has a top that is not above its bottom" if is_column else "has no length")
    storey = site.storey_under(points[1, 2]) if is_column else site.floor_at(points[:, 2].mean())
    section = sections.item(member, is_column)
    material = site.material(member, section, (storey - 1, storey) if is_column else (storey,))
    start, middle, end = sections.cuts(section, material.concrete, not storey)
    # A section may be given for an outer end, which comes first, and for an inner end.
    cuts = (
        end if member.word("section_io_start") == "IN" else start,
        middle,
        start if member.word("section_io_end") == "OUT" else end,
    )
    wider = added(member, "start_y", "end_y", "left", "right") / middle.width
    deeper = added(member, "start_x", "end_x", "top", "bottom") / middle.depth
    swell = (1 + wider) * (1 + deeper)
    material = material._replace(unit_weight=material.unit_weight * swell, swell=swell)
    haunches = member.number("haunch_start") / length, member.number("haunch_end") / length
    if varies(cuts):
        notes.remark("A beam with haunches or a taper is analysed as an even one of the same stiffness in a sway.")
        text = "The beam's size changes along it, and it is checked only at its ends and its middle."
        notes.doubt("section", middle.name, "haunch", text)

    along = (points[1] - points[0]) / length
    offsets = _offsets(member, ends, along)
    across = offsets - np.outer(offsets @ along, along)  # along a beam, an offset only draws it to a column's face
    if np.abs(offsets if is_column else across).max() > FAR:
        notes.leave_out(f"offsets of more than {FAR:g} mm from the nodes", "stiffness", described)
    if any(np.linalg.norm(np.cross(site.point(member, via) - points[0], along)) > NEAR for via in corner_ids(member)):
        notes.leave_out("bends in members", "stiffness", described)
    x, y, z = across[np.linalg.norm(across[:, :2], axis=1).argmax()].round(3).tolist()  # the worse end serves both
    first, second = (site.number(member, member.text(f"id_node_{end}")) for end in ends)
    at_first, at_second = (_PINNED if member.word(f"condition_{end}") == "PIN" else NONE_OF_SIX for end in ends)
    return Line(
        name=site.name(member),
        kind="column" if is_column else "beam",
        storey=storey,
        nodes=(first, second),
        profile=profile_of(cuts, material, haunches),
        sections=(cuts[0].name, cuts[1].name, cuts[2].name),
        angle=math.radians(member.number("rotate")),
        rigid_share=_RIGID_SHARE,
        released=(at_first, at_second),
        shift=(x, y, z if is_column else z - middle.depth / 2),  # a beam's nodes are on its top face
        label=member.text("name"),
    )


def _offsets(member: Item, ends: tuple[str, str], along: Array) -> Array:
    """Return how far each end lies from its node. Version 1 may give one offset for the whole member instead."""
    offsets = np.array([[member.number(f"offset_{end}_{axis}") for axis in "xyz"] for end in ends])
    if offsets.any():
        return offsets
    to_the_left = np.array([-along[1], along[0], 0.0])
    whole = member.number("offset") * to_the_left + [member.number(key) for key in ("offset_x", "offset_y", "level")]
    return np.array([whole, whole])


def _with_column_faces(lines: list[Line]) -> list[Line]:
    """Give each column its clear height: from the top of the beams below it to the soffit of those above."""
    above: dict[int, float] = defaultdict(float)
    below: dict[int, float] = defaultdict(float)
    for line in lines:
        for node in line.nodes if line.kind == "beam" else ():
            above[node] = max(above[node], line.profile.depth / 2 + line.shift[2])
            below[node] = max(below[node], line.profile.depth / 2 - line.shift[2])
    return [
        replace(line, to_faces=(above[line.nodes[0]], below[line.nodes[1]])) if line.kind == "column" else line
        for line in lines
    ]
