"""Doubts about a section's size, and about where its steel is."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise, product

from codecheck.calc.doubts import Doubt
from codecheck.model import Section
from codecheck.model.sections import Flange, Layer
from codecheck.units import AREA, LENGTH, STRESS

from .hoops import about_hoops
from .usual import doubt

_LARGEST = 2450.0  # in mm, for the side of a beam or column
_THICKEST_BAR = 60.0  # in mm; a #18 bar is 57
_SLACK = 2.0  # in mm, for depths that were rounded


def about_section(section: Section) -> Iterator[Doubt]:
    yield from _about_the_size(section)
    yield from _about_the_bars(section)
    yield from _about_the_rows(section)
    yield from _about_the_cover(section)
    if section.flange:
        yield from _about_the_slab_bars(section.flange)
    if section.tendons:
        yield from _about_the_tendons(section)
    if section.hoops:
        yield from about_hoops(section.hoops, section)


def _about_the_size(section: Section) -> Iterator[Doubt]:
    for key, side in (("b", section.b), ("h", section.h), ("diameter", section.diameter)):
        if side and side > _LARGEST and not _bars_suit(section, key):
            yield doubt(key, "{} is very large for a beam or a column with these bars.", side)
    if section.bore and section.bore < 0.05 * section.depth:
        yield doubt("bore", "{} is next to nothing in this section; check its unit.", section.bore)
    if section.b and section.h and section.h > 10 * section.b:
        yield doubt("b", "{} is less than a tenth of the depth.", section.b)
    if (flange := section.flange) and flange.width - section.width > 40 * flange.thickness:
        yield doubt(
            "flange.width", "{} is far more than a slab {} thick can bring to bear.", flange.width, flange.thickness
        )


def _bars_suit(section: Section, key: str) -> bool:
    """Say whether the bars are those of a section whose side `key` is truly large, and has not gained a zero."""
    layers, ratio = section.web_layers, section.A_st / section.A_g
    if key == "b":
        side, places = section.width, [x + section.width / 2 for layer in layers for x in layer.xs]
    else:
        side, places = section.depth, [layer.depth for layer in layers]
    gaps = [b - a for a, b in pairwise(sorted([0, *places, side]))]
    if max(gaps) <= 600:
        return ratio >= 0.001
    # The bars on the sides may have been left out, but those at the faces must then be heavy enough.
    return ratio >= 0.003 and max(gaps[0], gaps[-1]) < side / 4 and side <= 8 * min(section.width, section.depth)


def _about_the_bars(section: Section) -> Iterator[Doubt]:
    for bars in section.bars:
        if bars.d_b and bars.d_b > _THICKEST_BAR:
            yield doubt("bars", "No bar is {} thick.", bars.d_b)
        elif not bars.size and bars.count and bars.diameter:
            nominal = AREA(bars.count * math.pi / 4 * bars.diameter**2)
            if not 0.6 < bars.area / nominal < 1.3:
                yield doubt("bars", "An area of {} is far from the {} of its count and diameter.", bars.area, nominal)
    if section.A_st > 0.12 * section.A_g:
        yield doubt("bars", "The steel fills {} % of the section.", round(100 * section.A_st / section.A_g))


def _about_the_slab_bars(flange: Flange) -> Iterator[Doubt]:
    for n, bars in enumerate(flange.bars, 1):
        key, d_b = f"flange.bars[{n}]", bars.d_b or 0
        if bars in flange.bars[: n - 1]:
            yield doubt(key, "The same layer is given twice. Remove one, or halve its spacing.")
        elif d_b > flange.thickness / 4:
            yield doubt(key, "A bar of {} is very thick for this slab. Give one bar.", LENGTH(d_b))
        elif not min(4 * d_b, 60) <= bars.spacing <= 650:
            yield doubt(f"{key}.spacing", "{} is far from the usual spacing of a slab's bars.", bars.spacing)


def _about_the_rows(section: Section) -> Iterator[Doubt]:
    """Layers that are within a diameter of each other share one row, so their bars must lie side by side."""
    layers = section.web_layers
    inset = (section.cover or 0) + (section.hoops.d_h if section.hoops else 0)
    for first, second in combinations(layers, 2):
        if _share_a_row(first, second) and _overlap(first, second):
            text = "Two layers at a depth of {} lie in the same place. Remove one, or give each bar's x."
            yield doubt("bars", text, first.depth)
    for layer in layers:
        if not layer.spread:
            if layer.diameter and any(abs(a - b) < 0.9 * layer.diameter for a, b in combinations(layer.xs, 2)):
                yield doubt("bars", "The bars at a depth of {} overlap each other.", layer.depth)
            continue
        row = [other for other in layers if other is layer or _share_a_row(layer, other)]
        room = sum(right - left - 2 * inset for left, right in section.shape.spans(layer.depth))
        if sum(map(_width_needed, row)) - (layer.diameter or 0) / 4 > room + _SLACK:
            yield doubt("bars", "The bars at a depth of {} do not fit within {}.", layer.depth, LENGTH(room))


def _share_a_row(first: Layer, second: Layer) -> bool:
    return abs(first.depth - second.depth) <= 0.45 * ((first.diameter or 1) + (second.diameter or 1))


def _overlap(first: Layer, second: Layer) -> bool:
    if first.spread or second.spread:
        # Unlike bars may alternate along a row, but like ones would have been counted together.
        return (first.area, first.diameter, first.steel.fy) == (second.area, second.diameter, second.steel.fy)
    apart = 0.45 * ((first.diameter or 1) + (second.diameter or 1))
    return any(math.hypot(a - b, first.depth - second.depth) < apart for a, b in product(first.xs, second.xs))


def _width_needed(layer: Layer) -> float:
    """Return the width of a layer with a quarter of a diameter beside each bar. An area alone takes the thickest."""
    if layer.diameter:
        return 1.25 * layer.diameter * len(layer.xs)
    return layer.area / (math.pi / 4 * _THICKEST_BAR)


def _about_the_cover(section: Section) -> Iterator[Doubt]:
    cover, side = section.cover, min(section.width, section.depth)
    if not cover:
        return
    # Specimens of up to 500 mm have as little as 8 mm, which is just more than 3 in with a lost zero.
    if cover < (min(7.7, side / 30) if side <= 500 else 10) or cover > 125:
        yield doubt("cover", "{} is far from the usual cover for a section of this size.", cover)
        return
    clear = [(_concrete_over(section, layer), layer.depth) for layer in section.web_layers]
    if not clear:
        return
    least, depth = min(clear)
    if least < cover - _SLACK:
        text = "The bars at a depth of {} have {} of concrete over them, so they lie outside hoops whose cover is {}."
        yield doubt("bars", text, depth, LENGTH(least), cover)
    elif least > 2 * (cover + (section.hoops.d_h if section.hoops else 0)) + 40:
        yield doubt("cover", "No bar is within {} of a face, though the cover is {}.", LENGTH(least), cover)


def _concrete_over(section: Section, layer: Layer) -> float:
    """Return the least concrete over a layer's bars: above or below them, or beside any whose x is given."""
    to_a_face = min(layer.depth, section.depth - layer.depth)
    if section.is_rectangle and not layer.spread:
        to_a_face = min(to_a_face, section.width / 2 - max(map(abs, layer.xs)))
    elif section.diameter and not layer.spread:
        radius = section.diameter / 2
        to_a_face = radius - math.hypot(max(map(abs, layer.xs)), layer.depth - radius)
    return to_a_face - (layer.diameter or 0) / 2


def _about_the_tendons(section: Section) -> Iterator[Doubt]:
    for first, second in combinations(section.tendons, 2):
        if (first.depth, first.x, first.area, first.force) == (second.depth, second.x, second.area, second.force):
            text = "Two like tendons at a depth of {} lie in the same place. Remove one, or give each one's x."
            yield doubt("tendons", text, first.depth)
    for tendon in section.tendons:
        if 0 < tendon.stress < 0.15 * tendon.steel.fpy:
            yield doubt("tendons", "A force of {} stresses its tendon to only {}.", tendon.force, tendon.stress)
        radius = math.sqrt(tendon.area / math.pi)
        if min(tendon.depth, section.depth - tendon.depth) - radius < max(section.cover or 0, 10) - _SLACK:
            yield doubt("tendons", "The tendon at a depth of {} lies in the cover.", tendon.depth)
    if (mean := STRESS(section.prestress / section.A_g)) > 0.6 * section.concrete.fc:
        yield doubt("tendons", "They compress the whole section by {}.", mean)
