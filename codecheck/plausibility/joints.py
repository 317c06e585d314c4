"""Doubts about beam-column joints."""

from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Joint, Section
from codecheck.model.joints import Framing
from codecheck.units import FORCE, LENGTH

from .axial_load import about_design_loads, about_gravity
from .hoops import about_hoops
from .usual import LONGEST_BEAM, LONGEST_COLUMN, doubt

_LOWEST_STOREY = 2500  # mm


def about_joint(joint: Joint) -> Iterator[Doubt]:
    column, beam_depth = joint.column, max(joint.beams[0].depth, joint.beams[-1].depth)
    if joint.hoops:
        yield from about_hoops(joint.hoops, column)
        sets, spacing = joint.hoops.sets, joint.hoops.spacing
        if sets and spacing and (sets + 1) * spacing < 0.6 * beam_depth:
            yield doubt("hoops.sets", "So few sets leave a gap that is wider than the {} that is checked.", spacing)
        elif sets and spacing and (sets - 1) * spacing > (room := max(map(_between_the_bars, joint.beams))):
            yield doubt("hoops.sets", "{} sets do not fit in the {} between the beams' bars.", sets, LENGTH(room))
    if joint.loads:
        yield from about_gravity(joint.loads, column)
    for key, loads in (("axial_load", joint.axial_load), ("axial_load_below", joint.axial_load_below)):
        if loads:
            yield from about_design_loads(key, loads, column)
            if loads[1] > (crushing := FORCE(0.85 * column.concrete.fc * column.A_g)):
                yield doubt(key, "{} is more than the {} that crushes the column's concrete.", loads[1], crushing)
    if joint.axial_load and joint.axial_load_below and not joint.roof:
        yield from _about_the_load_below(joint.axial_load, joint.axial_load_below, column)
    if height := joint.column_height:
        if height > LONGEST_COLUMN * column.depth:
            yield doubt("column_height", "{} is {} times the column's depth.", height, round(height / column.depth))
        elif height < beam_depth + max(beam_depth / 2, column.depth):
            yield doubt("column_height", "{} leaves almost no column beyond the beams.", height)
        elif joint.roof and height < min(_LOWEST_STOREY, 5 * beam_depth):
            text = "{} is half a storey, but at a roof it is twice the distance down to the point of contraflexure."
            yield doubt("column_height", text, height)
    yield from _about_the_framing(joint, joint, column, "")
    if joint.two_way:
        yield from _about_the_framing(joint, joint.two_way, column.turned, "two_way.")
    if not joint.roof and joint.storeys and joint.storey == str(joint.storeys):
        yield doubt("roof", "The joint is at the top of the last storey, but is not said to be at the roof.")
    if joint.roof and joint.storeys and joint.storey.isdecimal() and int(joint.storey) < joint.storeys:
        yield doubt("roof", "The joint is said to be at the roof, but the building has storeys above it.")
    if joint.period and joint.storeys and not 0.01 <= joint.period / joint.storeys <= 0.6:
        yield doubt("period", "{} does not go with {} storeys.", joint.period, joint.storeys)


def _between_the_bars(beam: Section) -> float:
    depths = [layer.depth for layer in beam.layers]
    return max(depths) - min(depths) if depths and max(depths) - min(depths) > beam.depth / 2 else beam.depth


def about_a_hook(projection: float | None, column: Section, key: str) -> Iterator[Doubt]:
    if projection and projection > column.depth - (column.cover or 0) / 2:
        yield doubt(key, "{} leaves no cover behind the hooks.", projection)


def _about_the_load_below(above: tuple[float, float], below: tuple[float, float], column: Section) -> Iterator[Doubt]:
    """The column below carries the one above, and one floor more."""
    one_floor = 0.15 * column.concrete.fc * column.A_g
    if below[1] < 0.7 * above[1] and above[1] > 0:
        yield doubt("axial_load_below", "{} is well below the {} in the column above.", below[1], above[1])
    elif any(own > 3 * max(other, 0) + one_floor for own, other in zip(below, above, strict=True)):
        yield doubt("axial_load_below", "It is far more than one floor adds to the load in the column above.")


def _least_shear(joint: Joint, column: Section, beams: tuple[Section, ...]) -> float:
    """Return a fifth of the hinges' tension, which leaves room for a test in which the joint fails before they form."""

    def tension(section: Section, sagging: bool) -> float:
        return sum(layer.area * layer.steel.fy for layer in section.tension_bars(sagging))

    left, *right = beams
    pull = max(tension(left, sense) + sum(tension(beam, not sense) for beam in right) for sense in (True, False))
    return (min(pull, tension(column, True)) if joint.hinges == "column" else pull) / 5


def _about_the_framing(joint: Joint, framing: Framing, column: Section, prefix: str) -> Iterator[Doubt]:
    beams = joint.transverse_beams if prefix else joint.beams
    for span, beam in zip(framing.shear_span or (), beams, strict=False):
        if span > LONGEST_BEAM / 2 * beam.depth:
            yield doubt(f"{prefix}shear_span", "{} is {} times the beam's depth.", span, round(span / beam.depth))
        elif span < 0.75 * beam.depth:
            yield doubt(f"{prefix}shear_span", "{} is well below the beam's depth.", span)
    if 0.01 < abs(framing.eccentricity) < 1:  # anything less is round-off
        yield doubt(f"{prefix}eccentricity", "{} is next to nothing; check its unit.", framing.eccentricity)
    # With a height and a span, each code compares a given shear with its own.
    is_compared = joint.column_height and framing.shear_span and joint.hinges == "beam"
    if framing.shear and not is_compared and framing.shear < _least_shear(joint, column, beams):
        yield doubt(f"{prefix}shear", "{} is far less than the yielding bars deliver to the joint.", framing.shear)
    if framing.anchorage == "core":
        yield from about_a_hook(framing.hook_projection, column, f"{prefix}hook_projection")
    if framing.hook_radius and framing.hook_radius > column.depth / 2:
        yield doubt(f"{prefix}hook_radius", "{} is more than half of the column's depth.", framing.hook_radius)
