"""Doubts about floors."""

import math
from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model.floors import Floor
from codecheck.model.materials import UNIT_WEIGHT
from codecheck.model.shapes import Polygon
from codecheck.units import LENGTH, STRESS

from .slabs import about_bars, about_cover
from .usual import LEAST_LIVE_LOAD, doubt, unusual_values


def about_floor(floor: Floor) -> Iterator[Doubt]:
    yield from unusual_values(floor)
    yield from about_cover(floor.h, floor.d)
    yield from about_bars(floor, floor.h)
    for n, group in enumerate(floor.columns, 1):
        yield from unusual_values(group, f"columns[{n}].")
        yield from about_bars(group, floor.h, f"columns[{n}].")
    if floor.storey_above and not 300 <= floor.storey_above <= 12_000:
        yield doubt("storey_above", "{} is not the height of a storey.", floor.storey_above)
    if floor.sigma_c and floor.sigma_c > 0.85 * floor.concrete.fc:
        yield doubt("sigma_c", "{} is more than 0.85 of the concrete's strength.", floor.sigma_c)
    if floor.layer_thickness < 1.95 * (floor.h - floor.d):
        text = "The method puts the bars at the middle of a layer {} thick, which is farther out than d says they are."
        yield doubt("layer" if floor.layer else "d", text, floor.layer_thickness)
    yield from _about_spans(floor)
    yield from _about_loads(floor)
    yield from _about_tendons(floor)


def _about_spans(floor: Floor) -> Iterator[Doubt]:
    centres = [column.box.centre for column in floor.each_column]
    to_nearest = sorted(min((math.dist(a, b) for b in centres if b != a), default=0.0) for a in centres)
    span = LENGTH(to_nearest[len(centres) // 2] or min(floor.shape.bounds.sides))
    if not 4 <= span / floor.h <= 60:
        yield doubt("h", "{} does not suit a flat slab that spans {}.", floor.h, span)
    if floor.strip_width and floor.strip_width > 0.501 * span:
        text = "{} is more than half of the span, {}, so it hides the moments at the columns."
        yield doubt("strip_width", text, floor.strip_width, span)
    for n, group in enumerate(floor.columns, 1):
        if group.reach and group.reach > 0.75 * span:
            text = "{} takes the added bars most of the way to the next column, which is {} off."
            yield doubt(f"columns[{n}].reach", text, group.reach, span)


def _about_loads(floor: Floor) -> Iterator[Doubt]:
    weight = UNIT_WEIGHT * floor.h
    if not 0.6 <= floor.own_weight / weight <= 1.5:
        yield doubt("self_weight", "It is far from the weight of concrete that is {} thick.", floor.h)
    if not floor.live:
        yield doubt("live", "The floor has no live load.")
    elif 0.005 * weight <= max(load.pressure or 0 for load in floor.live) < LEAST_LIVE_LOAD:
        yield doubt("live", "It is less than even a roof is designed for; check its unit.")
    # About what a point at a free edge can carry: a perimeter of 2 d, at a working stress of √f'c / 8.
    punches = 0.25 * math.sqrt(floor.concrete.fc) * floor.d**2
    for key in ("dead", "live"):
        for n, load in enumerate(getattr(floor, key), 1):
            x, y = load.box(floor.shape.bounds).sides
            if load.pressure and load.pressure < 0.005 * weight:
                yield doubt(f"{key}[{n}].pressure", "It is next to nothing beside the slab's weight; check its unit.")
            elif load.pressure and load.pressure > 10 * weight:
                yield doubt(f"{key}[{n}].pressure", "It is over ten times the slab's weight; check its unit.")
            elif load.pressure and min(x, y) < 100:
                text = "It puts the pressure on a strip only {} wide; check its unit."
                yield doubt(f"{key}[{n}].{'x' if x < y else 'y'}", text, LENGTH(min(x, y)))
            elif load.line and 0 < x + y < 100:
                text = "It puts the load on a line only {} long; check its unit."
                yield doubt(f"{key}[{n}].{'x' if x > y else 'y'}", text, LENGTH(x + y))
            elif load.line and load.line < 0.05:
                yield doubt(f"{key}[{n}].line", "{} is next to nothing; check its unit.", load.line)
            elif load.force and load.force < 200:
                yield doubt(f"{key}[{n}].force", "{} is next to nothing; check its unit.", load.force)
            elif (load.force or (load.line or 0) * min(x + y, floor.d)) > punches:
                text = "It is heavy enough to punch through, which is not checked. Give it a [punching] table too."
                yield doubt(f"{key}[{n}].{'force' if load.force else 'line'}", text)


def _about_tendons(floor: Floor) -> Iterator[Doubt]:
    for n, tendons in enumerate(floor.tendons, 1):
        key, stress = f"tendons[{n}]", STRESS(tendons.force / tendons.area)
        if floor.prestressing_steel and not 0.3 <= stress / floor.prestressing_steel.fpy <= 0.85:
            text = "It gives a stress of {}, which is not what one tendon of this steel keeps after its losses."
            yield doubt(f"{key}.force", text, stress)
        if floor.h / 2 - max(span.farthest for span in tendons.spans) < min(0.1 * floor.h, 20):
            yield doubt(f"{key}.heights", "With the drapes, they leave the tendons no cover.")
        if sum(span.drape * span.length for span in tendons.spans) < 0:
            yield doubt(f"{key}.drapes", "The tendons arch, and so push the spans down. A sag is positive.")
        if tendons in floor.tendons[: n - 1]:
            yield doubt(key, "The same tendons are given twice.")
    for axis in sorted({tendons.axis for tendons in floor.tendons}):
        total = sum(t.count * t.force * t.box.sides[axis] for t in floor.tendons if t.axis == axis)
        if not 0.7 <= (mean := STRESS(total / (floor.h * Polygon(floor.outline).area))) <= 6:
            text = "Those along {} give a mean precompression of {}, outside the usual {} to {}."
            yield doubt("tendons", text, "xy"[axis], mean, STRESS(0.7), STRESS(6))
