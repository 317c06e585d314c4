"""Doubts about walls and coupling beams."""

from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model.coupling_beams import CouplingBeam
from codecheck.model.wall_parts import Curtains
from codecheck.model.wall_plans import Panel
from codecheck.model.walls import StructuralWall
from codecheck.units import LENGTH

from .hoops import about_hoops_within
from .members import about_beam, about_the_ductility
from .usual import doubt
from .wall_actions import about_the_actions

_THICKEST_BAR = 44.0  # in mm; a #14 bar is 43
_LEAST_STOREY, _TALLEST_STOREY = 2000.0, 8000.0  # in mm, as the mean over a wall's height
_LARGEST_SPECIMEN = 3000.0  # in mm of length
_LEAST_DRIFT = 0.00005  # a drift of 5 % that is given in mm for m; only a squat wall moves so little


def about_wall(wall: StructuralWall) -> Iterator[Doubt]:
    yield from _about_the_plan(wall)
    yield from _about_the_zones(wall)
    yield from _about_the_flanges_hoops(wall)
    for panel in {panel.key: panel for panel in wall.plan.panels}.values():
        yield from _about_the_curtains(wall, panel)
    yield from _about_the_height(wall)
    if wall.below:
        yield from _about_the_part_below(wall, wall.below)
    yield from about_the_ductility(wall.curvature_ductility)
    yield from about_the_actions(wall)


def _about_the_plan(wall: StructuralWall) -> Iterator[Doubt]:
    if wall.thickness > min(1500, max(wall.length / 2, 600)):
        yield doubt("thickness", "{} is very thick for a wall that is {} long.", wall.thickness, wall.length)
    elif wall.length > min(150 * wall.thickness, 40_000):
        yield doubt("length", "{} is very long for a wall that is {} thick.", wall.length, wall.thickness)
    if wall.cover and not min(7.7, wall.thickness / 15) <= wall.cover <= 110:
        yield doubt("cover", "{} is far from the usual cover for a wall.", wall.cover)
    for flange in filter(None, wall.plan.flanges):
        if not wall.thickness / 4 <= flange.thickness <= 4 * wall.thickness:
            text = "{} is far from the web's {}."
            yield doubt(f"{flange.key}.thickness", text, LENGTH(flange.thickness), wall.thickness)
        elif flange.length > max(3 * wall.length, 30 * flange.thickness):
            text = "{} is far more than a web {} long can bring to bear. Give the effective width."
            yield doubt(f"{flange.key}.width", text, LENGTH(flange.length), wall.length)
    holes = wall.plan.holes[:: len(wall.plan.webs)]
    for n, (opening, hole) in enumerate(zip(wall.openings, holes, strict=True)):
        if any(hole.overlaps(other) for other in holes[:n]):
            yield doubt(f"openings[{n + 1}].start", "It overlaps another opening. Check where each one starts.")
        for key, size in (("length", opening.length), ("height", opening.height)):
            if size < min(wall.thickness, 150) or size < max(opening.length, opening.height) / 8:
                yield doubt(f"openings[{n + 1}].{key}", "{} is very small for this opening; check its unit.", size)


def _about_the_zones(wall: StructuralWall) -> Iterator[Doubt]:
    for key, zone in wall.named_zones:
        if zone.width > max(6 * wall.thickness, 1500) or zone.width > 4 * zone.depth + wall.thickness:
            yield doubt(f"{key}.thickness", "{} is far thicker than the wall; give a flange as flange.", zone.width)
        if zone.hoops and zone.hoops.length and wall.height and zone.hoops.length > 1.5 * wall.height:
            yield doubt(f"{key}.hoops.length", "{} is more than the wall's height.", zone.hoops.length)


def _about_the_flanges_hoops(wall: StructuralWall) -> Iterator[Doubt]:
    for name in ("flange", "flange_1", "flange_2"):
        if not (flange := getattr(wall, name)) or not (hoops := flange.hoops):
            continue
        key, bars = f"{name}.hoops", flange.vertical or wall.vertical
        yield from about_hoops_within(
            hoops, flange.width, flange.thickness, key, cover=wall.cover, d_b=bars.d_b if bars else None
        )
        if bars and hoops.legs > 2 * (count := round(flange.width / bars.spacing) + 1):
            yield doubt(f"{key}.legs", "A curtain has only {} bars for these {} legs to hold.", count, hoops.legs)


def _about_the_curtains(wall: StructuralWall, panel: Panel) -> Iterator[Doubt]:
    if panel.horizontal is False and not panel.key:
        yield doubt("horizontal", "The wall has no horizontal bars, so nothing carries its shear once it cracks.")
    for name, bars in (("vertical", panel.vertical), ("horizontal", panel.horizontal)):
        if bars and (not panel.key or bars is not getattr(wall, name)):
            yield from _about_one_direction(f"{panel.key}.{name}".lstrip("."), bars, panel.thickness)


def _about_one_direction(key: str, bars: Curtains, thickness: float) -> Iterator[Doubt]:
    d_b, ratio = bars.d_b or 0, bars.area_per_length / thickness
    if d_b > min(_THICKEST_BAR, thickness / 5):
        text = "A bar of {} is very thick for this wall. Give one bar of one curtain."
        yield doubt(f"{key}.{'size' if bars.size else 'area'}", text, LENGTH(d_b))
    elif bars.spacing < min(3.5 * d_b, 75) or bars.spacing < min(50, thickness / 3):
        yield doubt(f"{key}.spacing", "Concrete cannot be placed between bars at {}.", bars.spacing)
    elif ratio > 0.045:
        yield doubt(key, "The bars fill {} % of the wall.", round(100 * ratio))
    if bars.curtains > 2 and thickness < 140 * bars.curtains:
        yield doubt(f"{key}.curtains", "There is no room for {} curtains in {}.", bars.curtains, LENGTH(thickness))


def _about_the_height(wall: StructuralWall) -> Iterator[Doubt]:
    height, h_u = wall.height, wall.storey_height
    is_a_specimen = wall.length <= _LARGEST_SPECIMEN and wall.thickness <= 150
    if h_u and h_u < (wall.thickness if is_a_specimen else 1500):
        yield doubt("storey_height", "{} is very low for a storey.", h_u)
    if not height or wall.below:
        return
    if height > 400_000 or (height < _LEAST_STOREY and not is_a_specimen):
        yield doubt("height", "{} is far from the height of a building. Give that of the whole wall.", height)
    elif h_u and h_u > 1.001 * height:
        yield doubt("height", "{} is less than one storey of {}. Give the height of the whole wall.", height, h_u)
    elif wall.storeys and height / wall.storeys > max(_TALLEST_STOREY, 1.5 * (h_u or 0)):
        yield doubt("storeys", "{} storeys are too few for a height of {}.", wall.storeys, height)
    elif wall.storeys and height / wall.storeys < _LEAST_STOREY and not is_a_specimen:
        yield doubt("height", "{} is too little for {} storeys.", height, wall.storeys)
    elif wall.storeys and h_u and wall.storeys * h_u < 0.7 * height:
        yield doubt("storeys", "{} storeys of {} fall far short of a height of {}.", wall.storeys, h_u, height)
    if wall.displacement and wall.displacement > 0.06 * height:
        yield doubt("displacement", "{} is far more than a wall {} high could reach.", wall.displacement, height)
    elif wall.displacement and wall.displacement < _LEAST_DRIFT * height and height >= 2 * wall.length:
        yield doubt("displacement", "{} is next to nothing for a wall {} high.", wall.displacement, height)


def _about_the_part_below(wall: StructuralWall, below: StructuralWall) -> Iterator[Doubt]:
    for key in ("length", "thickness"):
        if getattr(wall, key) > 1.5 * getattr(below, key):
            yield doubt(key, "{} is far more than the {} below it.", getattr(wall, key), getattr(below, key))
    if wall.level - below.level < min(_LEAST_STOREY / 2, (below.storey_height or wall.length) / 2):
        yield doubt("level", "{} is next to nothing above the part below; check its unit.", wall.level)


def about_coupling_beam(beam: CouplingBeam) -> Iterator[Doubt]:
    yield from about_beam(beam)
    if not beam.hinges:
        yield doubt("hinges", "A coupling beam yields before its walls do, so it needs the rules for hinges.")
    if diagonals := beam.diagonals:
        if (diagonals.d_b or 0) > 60 or diagonals.area > 0.06 * beam.section.A_g:
            yield doubt("diagonals", "So much steel cannot be placed. Give the bars of one of the two groups.")
        if diagonals.core and diagonals.core[0] > beam.section.width - 2 * (beam.section.cover or 0) + 1:
            yield doubt("diagonals.core", "A group {} wide lies in the beam's cover.", diagonals.core[0])
        if hoops := diagonals.hoops:
            sides = diagonals.core or (beam.section.width, beam.section.width)
            yield from about_hoops_within(hoops, *sides, "diagonals.hoops", d_b=diagonals.d_b)
            if diagonals.count and max(hoops.legs, hoops.legs_across) > max(diagonals.count, 2):
                yield doubt("diagonals.hoops.legs", "A group's {} bars are too few for these legs.", diagonals.count)
        if diagonals.edge < (beam.section.cover or 0) + max(diagonals.d_b or 0, (diagonals.core or (0, 0))[1] / 3):
            text = "{} leaves no room for the group. Measure it to the centre of all its bars."
            yield doubt("diagonals.edge", text, diagonals.edge)
