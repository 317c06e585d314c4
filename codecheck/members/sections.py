"""The sections of a group of rows: their sizes and their longitudinal steel, as clause arguments."""

import math
from functools import cached_property
from itertools import pairwise, takewhile
from typing import NamedTuple

from codecheck.calc import Symbol, holds, need
from codecheck.calc.absences import NOT_SOLID
from codecheck.calc.expression import Input
from codecheck.calc.sheet import Absent
from codecheck.model import Section
from codecheck.model.sections import Layer
from codecheck.model.wall_sections import WallSection
from codecheck.section.interaction import is_mirrored
from codecheck.units import AREA, FORCE, LENGTH, STRESS

from .many import Many

_CRUSHING_STRAIN = 0.003

_LAYER_GAP = 120.0  # in mm; layers of main bars are closer than this, and side bars are farther apart


class Face(NamedTuple):
    """The bars that one sense of bending stretches. `A_s_prime` is the area of the main bars at the other face."""

    name: str
    sagging: bool
    A_s: Input
    A_s_prime: Input
    d: Input
    fy: Input


class _Side(NamedTuple):
    area: float | Absent
    d: float | Absent
    fy: float | Absent


def bars_key(section: Section) -> str:
    return "vertical" if isinstance(section, WallSection) else f"bars in section {section.name}"


def sized_bars_key(section: Section) -> str:
    return f"bars with a size in section {section.name}"


def negligible_size(section: Section, dim: int) -> float:
    """Return the force, or the moment, that is about a thousandth of the section's least strength."""
    squash = section.concrete.fc * section.A_g
    return 1e-5 * squash if dim == FORCE.dim else 1e-4 * squash * min(section.width, section.depth)


def _side_name(sagging: bool) -> str:
    return "bottom steel" if sagging else "top steel"


def main_bars(section: Section, sagging: bool) -> list[Layer]:
    """Return the stretched bars in the slab and in the layers at the face, without those up the sides of the web."""
    bars = section.tension_bars(sagging)
    web = sorted((layer for layer in bars if not layer.in_slab), key=lambda layer: layer.depth, reverse=sagging)
    gaps = (abs(inner.depth - outer.depth) for outer, inner in pairwise(web))
    count = 1 + sum(1 for _ in takewhile(lambda gap: gap <= _LAYER_GAP, gaps))
    return bars if section.diameter else [layer for layer in bars if layer.in_slab] + web[:count]


def _side(section: Section, sagging: bool, main: bool = False) -> _Side:
    if not section.has_steel:
        return _Side(*[Absent(bars_key(section))] * 3)
    bars = main_bars(section, sagging) if main else section.tension_bars(sagging)
    area = sum(layer.area for layer in bars)
    if bars:
        d: float | None = section.from_compression_face(sum(x.area * x.depth for x in bars) / area, sagging)
    else:
        depths = (section.from_compression_face(tendon.depth, sagging) for tendon in section.tendons)
        d = max((depth for depth in depths if depth >= section.depth / 2), default=None)
    fy = min((layer.steel.fy for layer in bars or section.layers), default=None)
    if bars and not main:
        fy = sum(layer.area * layer.steel.fy for layer in bars) / area
    return _Side(area, need(d, f"{_side_name(sagging)} in section {section.name}"), need(fy, bars_key(section)))


def _for_shear(section: Section, to_outermost: bool) -> _Side:
    """Return the lesser effective depth and the lesser steel of the two faces."""
    sides = [_side(section, sagging) for sagging in (True, False)]
    known = [(side.area, side.d) for side in sides if not (isinstance(side.area, Absent) or isinstance(side.d, Absent))]
    if not known:
        return sides[0]
    areas, depths = zip(*known, strict=True)
    d = min(depths)
    if not (to_outermost or section.diameter):
        mains = [sum(layer.area for layer in main_bars(section, sagging)) for sagging in (True, False)]
        areas = tuple(main for main, side in zip(mains, sides, strict=True) if not isinstance(side.d, Absent))
    if section.diameter:
        d = 0.8 * section.diameter
        areas = _within(section, section.depth / 3, section.depth / 3)
    elif to_outermost and len(known) == 2 and section.layers:
        top, bottom = section.layers[0].depth, section.depth - section.layers[-1].depth
        d = section.depth - max(top, bottom)
        areas = _within(section, top + d / 4, bottom + d / 4)
    return _Side(min(areas), d, sides[0].fy)


def _within(section: Section, top: float, bottom: float) -> tuple[float, float]:
    """Return the areas of the bars within these distances of each face. Those further in add little to the shear."""
    near_the_top = sum(layer.area for layer in section.layers if layer.depth <= top)
    return near_the_top, sum(layer.area for layer in section.layers if section.depth - layer.depth <= bottom)


def steel_depths(*sections: Section) -> set[float]:
    """Return the depths of the bars in the webs, and those of the tendons too if the bars are not at two depths."""
    depths = {layer.depth for section in sections for layer in section.web_layers}
    return depths if len(depths) > 1 else depths | {tendon.depth for section in sections for tendon in section.tendons}


def _steel_distance(section: Section) -> float | Absent:
    depths = steel_depths(section)
    return max(depths) - min(depths) if len(depths) > 1 else Absent(f"top and bottom {bars_key(section)}")


def _mean_yield_strength(section: Section) -> float | Absent:
    if section.layers:
        return sum(layer.area * layer.steel.fy for layer in section.layers) / section.A_st
    return need(min((tendon.steel.fpy for tendon in section.tendons), default=None), bars_key(section))


def _tension_at_crushing(section: Section) -> float:
    return sum(t.area * max(t.stress - (_CRUSHING_STRAIN * t.steel.Ep if t.bonded else 0), 0) for t in section.tendons)


def _smallest_bar(section: Section) -> float | Absent:
    sizes = [layer.diameter or 0.0 for layer in section.web_layers]
    return min(sizes, default=0.0) or Absent(sized_bars_key(section))


def _least_cover(section: Section) -> float | Absent:
    if section.cover is None or not section.bore:
        return need(section.cover, f"cover in section {section.name}")
    middle = section.depth / 2
    radii = (math.hypot(x, bar.depth - middle) - (bar.diameter or 0) / 2 for bar in section.layers for x in bar.xs)
    return min([section.cover, *(radius - section.bore / 2 for radius in radii)])


def _bar_balance(section: Section) -> float:
    lesser, greater = sorted(sum(layer.area for layer in section.tension_bars(sagging)) for sagging in (True, False))
    return lesser / greater if greater else 0.0


class Sections(Many[Section]):
    """One section for each row."""

    @cached_property
    def fc(self) -> Input:
        return self.quantity(STRESS, lambda section: section.concrete.fc)

    @cached_property
    def b(self) -> Input:
        """The width of the web, or the diameter. A hollow circle has none, so no formula can take it as solid."""
        return self.quantity(LENGTH, lambda section: Absent(NOT_SOLID) if section.bore else section.width)

    @cached_property
    def breadth(self) -> Input:
        """`b`, or a hollow circle's outside diameter, for the rules that ask only for a member's overall size."""
        return self.quantity(LENGTH, lambda section: section.width)

    @cached_property
    def walls(self) -> Input:
        """`b`, or twice the thickness of a hollow circle's wall."""
        return self.quantity(LENGTH, lambda section: section.width - (section.bore or 0))

    @cached_property
    def radius_of_gyration(self) -> Input:
        """That of the gross section, for bending in its depth."""
        return self.quantity(LENGTH, lambda section: math.sqrt(section.shape.inertia / section.A_g))

    @cached_property
    def h(self) -> Input:
        """The depth, or the diameter."""
        return self.quantity(LENGTH, lambda section: section.depth)

    @cached_property
    def A_g(self) -> Input:
        return self.quantity(AREA, lambda section: section.A_g)

    @cached_property
    def cover(self) -> Input:
        return self.quantity(LENGTH, lambda section: need(section.cover, f"cover in section {section.name}"))

    @cached_property
    def least_cover(self) -> Input:
        """The cover or, if it is less, that between the bars and a hollow circle's hole."""
        return self.quantity(LENGTH, _least_cover)

    @cached_property
    def is_round(self) -> bool:
        """Whether it is a circle, solid or hollow."""
        return self.same(lambda section: bool(section.diameter))

    @cached_property
    def is_hollow(self) -> bool:
        return self.same(lambda section: bool(section.bore))

    @cached_property
    def is_hoopless(self) -> bool:
        """Whether it is said to have no hoops."""
        return self.same(lambda section: section.hoopless and not section.hoops)

    @cached_property
    def is_rectangle(self) -> bool:
        return self.same(lambda section: section.is_rectangle)

    @cached_property
    def is_mirrored(self) -> bool:
        """Whether it is the same on both sides of a vertical line."""
        return self.kept(is_mirrored).same(bool)

    @cached_property
    def has_steel(self) -> bool:
        return self.same(lambda section: section.has_steel)

    @cached_property
    def has_tendons(self) -> bool:
        return self.same(lambda section: bool(section.tendons))

    @cached_property
    def has_spiral(self) -> bool:
        return self.same(lambda section: bool(section.hoops and section.hoops.spiral))

    @cached_property
    def senses(self) -> tuple[bool, ...]:
        """Sagging and hogging; or one of them, if the section is the same when it is turned upside down."""
        return self.same(lambda section: section.senses)

    @cached_property
    def turned(self) -> "Sections":
        """The same rectangles or circles, seen from their other direction."""
        return Sections.like(self.each(lambda section: section.turned))

    @cached_property
    def A_st(self) -> Input:
        """The area of all the longitudinal bars."""
        return self.quantity(AREA, lambda s: s.A_st if s.has_steel else Absent(bars_key(s)))

    @cached_property
    def mean_fy(self) -> Input:
        """The bars' yield strength, as a mean by area."""
        return self.quantity(STRESS, _mean_yield_strength)

    @cached_property
    def greatest_fy(self) -> Input:
        return self.quantity(STRESS, lambda s: need(max((x.steel.fy for x in s.layers), default=None), bars_key(s)))

    @cached_property
    def P_p(self) -> Input:
        """The tension that is left in the tendons when the concrete crushes."""
        return self.quantity(FORCE, _tension_at_crushing)

    @cached_property
    def smallest_bar(self) -> Input:
        """The least diameter of the bars in the web."""
        return self.quantity(LENGTH, _smallest_bar)

    @cached_property
    def steel_distance(self) -> Input:
        """The distance between the outermost bars, or between the tendons if there are no bars."""
        return self.quantity(LENGTH, _steel_distance)

    @cached_property
    def bar_balance(self) -> Input:
        """The lesser of the top and bottom bar areas over the greater; 0 if either is missing."""
        return Input(self.kept(_bar_balance).numbers(float), 0)

    def is_negligible(self, action: Symbol) -> bool:
        """Say whether a force or a moment is too small to matter to these sections. A missing one is not."""
        return holds(abs(action) <= Input(self.numbers(lambda one: negligible_size(one, action.dim)), action.dim))

    def face(self, sagging: bool, *, main: bool = False) -> Face:
        """Return the bars that sagging, or else hogging, stretches.

        A limit on the most steel takes them all, at their mean grade. With `main`, for a strength or the least steel,
        the side bars are left out and the grade is the lowest.
        """
        own, other = self.kept(_side, sagging, main), self.kept(_side, not sagging, True)
        return Face(
            _side_name(sagging),
            sagging,
            A_s=own.quantity(AREA, lambda side: side.area),
            A_s_prime=other.quantity(AREA, lambda side: side.area),
            d=own.quantity(LENGTH, lambda side: side.d),
            fy=own.quantity(STRESS, lambda side: side.fy),
        )

    def shear_steel(self, to_outermost: bool) -> tuple[Input, Input]:
        """Return the effective depth and the tension steel for shear, each from the face that has less."""
        side = self.kept(_for_shear, to_outermost)
        return side.quantity(LENGTH, lambda side: side.d), side.quantity(AREA, lambda side: side.area)
