"""Where the legs of a section's hoops are. A leg holds a bar, so the legs are where the bars are."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from codecheck.model import Section
from codecheck.model.sections import Layer, level_rows

_MOST_ARRANGEMENTS = 3000


class Bar(NamedTuple):
    """One bar on a face, at `position` along it from its middle. `holdable` is false if the user ruled that out."""

    position: float
    area: float
    fy: float
    holdable: bool
    depth: float
    diameter: float | None = None


class HeldFace(NamedTuple):
    """The bars of one face, with the legs that hold some of them."""

    held: tuple[float, ...]  # the positions of the held bars, in order
    busiest: float  # the greatest area of bars that one leg restrains
    fy: float
    core: float  # the distance between the outermost legs
    bars: tuple[Bar, ...] = ()

    @property
    def run(self) -> int:
        """The most bar spacings from one held bar to the next: 1 if every bar is held, and 2 if every other one is."""
        positions = sorted({bar.position for bar in self.bars})
        return max((positions.index(b) - positions.index(a) for a, b in pairwise(self.held)), default=1)

    @property
    def free_gap(self) -> float:
        """The greatest clear distance from a free bar to the held bar on either side of it; 0 if none is free."""
        radii = {bar.position: math.sqrt(bar.area / math.pi) for bar in self.bars}
        gaps = [
            abs(x - end) - radii[x] - radii[end]
            for a, b in pairwise(self.held)
            for x in radii
            if a < x < b
            for end in (a, b)
        ]
        return max([0.0, *gaps])

    @property
    def bar_gap(self) -> float:
        """The greatest distance between held bars. A bar that is alone on its face leaves the whole core free."""
        return _widest_gap(self.held) if len(self.held) > 1 else self.core

    @property
    def leg_gap(self) -> float:
        """The greatest distance between legs. The outer ones pass outside the corner bars."""
        return _widest_gap((-self.core / 2, *self.held[1:-1], self.core / 2))


def _widest_gap(positions: Sequence[float]) -> float:
    return max(b - a for a, b in pairwise(positions))


def _busiest(bars: Sequence[Bar], held: Sequence[float]) -> float:
    """Return the greatest area on one leg. A bar between two legs is shared by them, by its distances."""
    areas = [0.0] * len(held)
    for bar in bars:
        after = min(bisect_left(held, bar.position), len(held) - 1)
        before = max(after - 1, 0)
        span = held[after] - held[before]
        share = min((bar.position - held[before]) / span, 1) if span else 1
        areas[after] += share * bar.area
        areas[before] += (1 - share) * bar.area
    return max(areas)


def _held_face(bars: Sequence[Bar], legs: int, core: float) -> HeldFace:
    """The corner bars are always held. The other legs go to the bars that leave the narrowest gap."""
    positions = sorted({bar.position for bar in bars})
    inner = sorted({bar.position for bar in bars if bar.holdable} - {positions[0], positions[-1]})
    count = min(legs - 2, len(inner))
    if math.comb(len(inner), count) <= _MOST_ARRANGEMENTS:
        choices = list(combinations(inner, count))
    else:
        choices = [tuple(inner[round((n + 1) * (len(inner) + 1) / (count + 1)) - 1] for n in range(count))]
    arrangements = [tuple(dict.fromkeys((positions[0], *choice, positions[-1]))) for choice in choices]
    if len(arrangements) > 1:
        arrangements.sort(key=lambda held: (round(_widest_gap(held), 3), round(_busiest(bars, held), 3)))
    return HeldFace(arrangements[0], _busiest(bars, arrangements[0]), max(bar.fy for bar in bars), core, tuple(bars))


def most_bars_on_a_face(section: Section) -> float:
    """Return the number of bars in the fuller of the top and bottom rows. Bars that are not counted set no limit."""
    rows = level_rows(section)
    if not rows or not is_counted(section):
        return math.inf
    return max(sum(len(layer.xs) for layer in row) for row in (rows[0], rows[-1]))


def _row(layers: Sequence[Layer]) -> list[Bar]:
    """Return the bars at one depth. Entries that were each spread across the width share it, largest outermost."""
    bars = [
        Bar(
            round(x, 6),
            layer.area / len(layer.xs),
            layer.steel.fy,
            layer.held is None or x in layer.held,
            layer.depth,
            layer.diameter,
        )
        for layer in layers
        for x in layer.xs
    ]
    if len({bar.position for bar in bars}) == len(bars) or not all(layer.spread for layer in layers):
        return sorted(bars)
    left, right = min(bars).position, max(bars).position
    places = [left + (right - left) * n / (len(bars) - 1) for n in range(len(bars))]
    places.sort(key=lambda x: -abs(x - (left + right) / 2))
    bars.sort(key=lambda bar: (-bar.area, -bar.fy, bar.holdable))
    return sorted(bar._replace(position=x) for bar, x in zip(bars, places, strict=True))


def _radius(bar: Bar) -> float:
    return math.sqrt(bar.area / math.pi)


def _on_side(rows: Sequence[Sequence[Bar]], end: int) -> list[Bar]:
    """A row's end bar is on the side face if it is within its own size of the outermost one there."""
    sign = 1 if end else -1
    outermost = max(sign * row[end].position for row in rows)
    return [row[end] for row in rows if outermost - sign * row[end].position <= 2 * _radius(row[end])]


def _seen_from_the_side(bar: Bar, section: Section) -> Bar:
    return bar._replace(position=round(bar.depth - section.depth / 2, 6))


class HeldBars(NamedTuple):
    """The four faces of a section's web."""

    top: HeldFace
    bottom: HeldFace
    left: HeldFace
    right: HeldFace

    @property
    def round_the_perimeter(self) -> int:
        """The number of held bars round the perimeter. A hoop's four corners always count."""
        return 4 + sum(max(len(face.held) - 2, 0) for face in self)


def held_bars(section: Section, legs: int, legs_across: int, d_h: float) -> HeldBars:
    """Return how `legs` along the depth, and `legs_across` it, hold the bars of a section that has some."""
    rows = list(map(_row, level_rows(section)))
    wide, deep = (side - 2 * (section.cover or 0) - d_h for side in (section.width, section.depth))

    def side(end: int) -> HeldFace:
        return _held_face([_seen_from_the_side(bar, section) for bar in _on_side(rows, end)], legs_across, deep)

    return HeldBars(_held_face(rows[0], legs, wide), _held_face(rows[-1], legs, wide), side(0), side(-1))


def with_inner_bars(
    section: Section, legs: int, legs_across: int, d_h: float, reach: float, all_round: bool
) -> HeldBars:
    """Return `held_bars`, with each face's legs also restraining the bars that lie behind that face.

    Those are the bars centred within `reach` of the inside of the hoop. If the section is tied `all_round`, as a
    column is, a bar on another face is left to the legs of that face.
    """
    faces = held_bars(section, legs, legs_across, d_h)
    rows = list(map(_row, level_rows(section)))
    every, sides = [bar for row in rows for bar in row], (_on_side(rows, 0), _on_side(rows, -1))
    perimeter = [*rows[0], *rows[-1], *sides[0], *sides[1]]

    def loaded(face: HeldFace, own: Sequence[Bar], sign: int, is_side: bool) -> HeldFace:
        half = (section.width if is_side else section.depth) / 2

        def inset(bar: Bar) -> float:
            return half - sign * (bar.position if is_side else bar.depth - half)

        # The hoop touches the face's bars, even where they lie deeper than the cover needs.
        hoop = max((section.cover or 0) + d_h, min(inset(bar) - _radius(bar) for bar in own))
        taken = perimeter if all_round else own
        behind = [bar for bar in every if inset(bar) <= min(hoop + reach, half) + 1e-6 and bar not in taken]
        bars = [*face.bars, *(_seen_from_the_side(bar, section) if is_side else bar for bar in behind)]
        return face._replace(busiest=_busiest(bars, face.held), fy=max(bar.fy for bar in bars))

    return HeldBars(
        loaded(faces.top, rows[0], -1, False),
        loaded(faces.bottom, rows[-1], 1, False),
        loaded(faces.left, sides[0], -1, True),
        loaded(faces.right, sides[1], 1, True),
    )


def is_counted(section: Section) -> bool:
    """Say whether the number of bars in every layer of the web is known, and so where they are."""
    return bool(section.web_layers) and all(bars.count or bars.x for bars in section.bars)
