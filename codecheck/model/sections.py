"""A cross-section with its steel. Depths are from the top face, and x is from the centre line."""

import math
from collections import defaultdict
from collections.abc import Hashable
from functools import cached_property
from typing import Annotated, Any, NamedTuple, Self

from pydantic import Field, ValidationInfo, model_validator

from codecheck.units import AREA, FORCE, LENGTH, InputError

from .base import Confirmable, Model
from .context import context_of
from .faces import with_bars_placed, with_sizes_apart
from .fields import Coordinate, Distance, Length, Several, Text, refers_to
from .materials import ConcreteRef, Steel
from .no_hoops import Hoopless, HoopsOrFalse, note_no_hoops
from .reinforcement import Bars, Ring, SlabBars, Tendon
from .section_faults import faults_of
from .shapes import Circle, Polygon, Shape, rectangle


class Layer(NamedTuple):
    """A layer holds all the bars of one entry of a section, with the x of each."""

    depth: float
    area: float
    diameter: float | None
    steel: Steel
    xs: tuple[float, ...]
    label: str
    in_slab: bool = False
    held: tuple[float, ...] | None = None  # the x of each bar that a leg may hold; None if the user did not say
    spread: bool = False  # true if the bars were spread across the width, as their x was not given


class Flange(Model):
    """A flange is a slab at the top of a rectangular web."""

    width: Length = Field(description="The effective width, with the web included.")
    thickness: Length = Field(description="The slab's thickness.")
    sides: Annotated[int, Field(ge=1, le=2)] = Field(default=2, description="2 for a T, or 1 for an L.")
    bars: Several[SlabBars] = Field(default=(), description="The layers of bars in the overhangs.")


class Section(Confirmable):
    """A section is a rectangle (`b`, `h`), a T or L (with `flange`), a circle (`diameter`) or a polygon (`outline`).

    A circle with a `bore` is hollow. Depths are measured down from the top face, and x from the centre line.
    """

    name: Text = Field(default="", description="The section's name, which the heading of its table gives.")
    concrete: ConcreteRef = Field(description="The section's concrete.")
    b: Length | None = Field(default=None, description="The width of a rectangle, or of the web below a flange.")
    h: Length | None = Field(default=None, description="The overall depth of a rectangle or a flanged section.")
    flange: Flange | None = Field(default=None, description="The slab that makes it a T or an L.")
    diameter: Length | None = Field(default=None, description="The diameter of a circle.")
    bore: Distance | None = Field(
        default=None, description='The diameter of the hole in a hollow circle, beside `diameter`. "0 mm" is solid.'
    )
    outline: Annotated[tuple[tuple[Coordinate, Coordinate], ...], Field(min_length=3, max_length=200)] | None = Field(
        default=None, description="The [x, depth] corners of a polygon, in order around it."
    )
    core: Annotated[tuple[tuple[Coordinate, Coordinate], ...], Field(min_length=3, max_length=200)] | None = Field(
        default=None, description="The [x, depth] corners of the confined part of an outline."
    )
    cover: Distance | None = Field(default=None, description="The cover to the outside of the hoops.")
    bars: Several[Bars] = Field(default=(), description="The layers of longitudinal bars.")
    ring: Ring | None = Field(default=None, description="The ring of bars in a circle.")
    tendons: Several[Tendon] = Field(default=(), description="The prestressing tendons.")
    hoops: HoopsOrFalse | None = Field(
        default=None,
        description='The transverse steel, or false if there is none. In a schedule, write "false" or "none".',
    )
    hoopless: Hoopless = Field(default=False, description="True if hoops was given as false. It is then None.")

    @model_validator(mode="before")
    @classmethod
    def _from_faces(cls, data: Any, info: ValidationInfo) -> Any:
        return with_bars_placed(data, context_of(info))

    @model_validator(mode="after")
    def _fits_together(self, info: ValidationInfo) -> Self:
        note_no_hoops(self)
        if faults := faults_of(self, context_of(info).units):
            raise InputError(*faults)
        if any(bars.is_mixed for bars in self.bars):
            self.__dict__["bars"] = with_sizes_apart(self.bars, self._spread, context_of(info))
            self._drop_cached()
        return self

    @cached_property
    def shape(self) -> Shape:
        """The outline of the concrete."""
        if self.diameter:
            return Circle(self.diameter, bore=self.bore or 0.0)
        if self.outline:
            return Polygon(self.outline)
        web, h = (self.b or 0) / 2, self.h or 0
        if not self.flange:
            return rectangle(-web, 0, web, h)
        t = self.flange.thickness
        left = -self.flange.width / 2 if self.flange.sides == 2 else -web
        right = left + self.flange.width
        return Polygon([(left, 0), (right, 0), (right, t), (web, t), (web, h), (-web, h), (-web, t), (left, t)])

    @property
    def is_rectangle(self) -> bool:
        """True for a rectangle with no flange."""
        return bool(self.b) and not self.flange

    @cached_property
    def depth(self) -> float:
        """The overall depth, whatever the shape."""
        return LENGTH(self.shape.h)

    @cached_property
    def width(self) -> float:
        """The web's width: `b`, the diameter, or the least width over the middle half of an outline's depth.

        For a hollow circle it is the outside diameter too, which is no web.
        """
        widths = (sum(b - a for a, b in self.shape.spans(self.depth * share / 20)) for share in range(5, 16))
        return self.b or self.diameter or LENGTH(min(widths))

    @cached_property
    def A_g(self) -> float:
        """The gross area of the concrete."""
        return AREA(self.shape.area)

    @cached_property
    def A_st(self) -> float:
        """The total area of the longitudinal bars."""
        return AREA(sum(layer.area for layer in self.layers))

    @property
    def prestress(self) -> float:
        """The tendons' total effective force."""
        return FORCE(sum(tendon.force for tendon in self.tendons))

    @property
    def prestress_moment(self) -> float:
        """The moment of the tendons' force about the centroid, which is positive for tendons below it."""
        return sum(tendon.force * (tendon.depth - self.shape.centroid) for tendon in self.tendons)

    @property
    def has_steel(self) -> bool:
        """Whether it has any bars or tendons."""
        return bool(self.layers or self.tendons)

    @cached_property
    def layers(self) -> tuple[Layer, ...]:
        """The layers of bars from the top down, with those of the ring and the slab."""
        layers = [self._layer(bars) for bars in self.bars]
        return tuple(sorted([*layers, *self._ring_layers(), *self._slab_layers()], key=lambda layer: layer.depth))

    @cached_property
    def web_layers(self) -> tuple[Layer, ...]:
        """The layers of bars that are not in the slab."""
        return tuple(layer for layer in self.layers if not layer.in_slab)

    def _layer(self, bars: Bars) -> Layer:
        xs = bars.x or self._spread(bars)
        held = None if bars.held is None else tuple(sorted(xs)[number - 1] for number in bars.held)
        return Layer(bars.depth, bars.area, bars.d_b, bars.steel, xs, bars.size or "bars", False, held, not bars.x)

    def _spread(self, bars: Bars) -> tuple[float, ...]:
        count = bars.count or 2
        web = [(-self.b / 2, self.b / 2)] if self.b else self.shape.spans(bars.depth)
        left, right = max(web, key=lambda span: span[1] - span[0])
        edge = min(min(other.depth, self.depth - other.depth) for other in self.bars)
        half = max((right - left) / 2 - edge, (right - left) / 4)
        return tuple((left + right) / 2 + (half * (2 * n / (count - 1) - 1) if count > 1 else 0) for n in range(count))

    def _ring_layers(self) -> list[Layer]:
        if not self.ring or not self.ring.count:
            return []
        ring, count = self.ring, self.ring.count
        radius = self.depth / 2 - (self.cover or 0) - (self.hoops.d_h if self.hoops else 0) - (ring.d_b or 0) / 2
        layers = []
        for n in range(count // 2 + 1):
            angle = 2 * math.pi * n / count
            x = radius * math.sin(angle)
            xs = (0.0,) if n == 0 or 2 * n == count else (-x, x)
            depth, area = LENGTH(self.depth / 2 - radius * math.cos(angle)), AREA(ring.area * len(xs) / count)
            layers.append(Layer(depth, area, ring.d_b, ring.steel, xs, f"{len(xs)} of {ring.size or 'the ring'}"))
        return layers

    def _slab_layers(self) -> list[Layer]:
        if not self.flange:
            return []
        overhang, sides = self.flange.width - self.width, self.flange.sides
        layers = []
        for bars in self.flange.bars:
            each_side = max(round(overhang / sides / bars.spacing), 1)
            right = [self.width / 2 + (n + 0.5) * overhang / sides / each_side for n in range(each_side)]
            xs = (*right, *(-x for x in right if sides == 2))
            area = AREA(bars.area * overhang / bars.spacing)
            layers.append(Layer(bars.depth, area, bars.d_b, bars.steel, xs, f"slab bars {bars.size}".strip(), True))
        return layers

    def tension_bars(self, sagging: bool) -> list[Layer]:
        """Return the layers in the half of the section that bending stretches.

        Args:
            sagging: true for the bottom half, and false for the top.
        """
        middle = self.depth / 2
        return [x for x in self.layers if abs(x.depth - middle) > 1e-6 * middle and (x.depth > middle) == sagging]

    @cached_property
    def senses(self) -> tuple[bool, ...]:
        """The senses of bending that need checking: True for sagging and False for hogging.

        A section that is the same upside down needs only one.
        """
        if self.tendons or not (self.is_rectangle or self.diameter):
            return True, False
        alike = all(
            math.isclose(a.depth + b.depth, self.depth)
            and (a.area, a.diameter) == (b.area, b.diameter)
            and a.steel is b.steel
            and all(map(_at_one_place, sorted(a.xs), sorted(b.xs)))
            for a, b in zip(self.layers, reversed(self.layers), strict=True)
        )
        return (True,) if alike else (True, False)

    def from_compression_face(self, depth: float, sagging: bool) -> float:
        """Return a depth as it is measured from the face that bending compresses.

        Args:
            depth: the depth below the top face, in mm.
            sagging: true if the top face is compressed.
        """
        return LENGTH(depth if sagging else self.depth - depth)

    @cached_property
    def turned(self) -> "Section":
        """The same column seen from its other direction: its left face becomes the top, and its top the left."""
        if not (self.is_rectangle or self.diameter):
            raise InputError(f"section {self.name!r}: only a rectangle or a circle can be used in two directions")
        tendons = tuple(
            tendon.changed(depth=LENGTH(self.width / 2 + tendon.x), x=LENGTH(tendon.depth - self.depth / 2))
            for tendon in self.tendons
        )
        hoops = self.hoops and self.hoops.turned()
        if self.diameter and not self.bars and not (self.ring and (self.ring.count or 0) % 4):
            return self.changed(tendons=tendons, hoops=hoops)
        return self.changed(b=self.h, h=self.b, bars=self._turned_bars(), ring=None, tendons=tendons, hoops=hoops)

    def _turned_bars(self) -> tuple[Bars, ...]:
        """Return the layers of the turned section. Like bars that lie one above another make one layer."""
        stacks: dict[Hashable, list[tuple[Layer, float]]] = defaultdict(list)
        for layer in self.layers:
            # A bar that is said not to be held is unlike one of which nothing is said.
            kind = (layer.diameter, round(layer.area / len(layer.xs), 6), id(layer.steel), layer.held is None)
            for x in layer.xs:
                stacks[round(x, 6), kind].append((layer, x))
        turned = []
        for stack in stacks.values():  # each runs from the top down, which becomes from the left
            first, first_x = stack[0]
            held = tuple(number for number, (layer, x) in enumerate(stack, 1) if x in (layer.held or ()))
            bars = Bars.model_construct(
                area=AREA(sum(layer.area / len(layer.xs) for layer, _ in stack)),
                count=len(stack) if first.diameter else None,  # a count would imply a diameter that is not known
                diameter=first.diameter,
                depth=LENGTH(self.width / 2 + round(first_x, 6)),
                steel=first.steel,
                x=tuple(LENGTH(layer.depth - self.depth / 2) for layer, _ in stack),
                held=None if first.held is None else held,
            )
            turned.append(bars)
        return tuple(turned)


def _at_one_place(a: float, b: float) -> bool:
    return abs(a - b) < 1e-6


def require_steel(section: Section) -> None:
    """Raise unless a solver's argument is a section that has bars or tendons."""
    if not isinstance(section, Section):
        raise InputError(f"section: {section!r:.40} is not a section; give one of project.sections")
    if not section.layers and not section.tendons:
        raise InputError(f"section {section.name}: it has no bars or tendons; add some")


SectionRef = Annotated[Section, refers_to("section")]


def level_rows(section: Section) -> list[list[Layer]]:
    """Return the web's layers in rows, from the top down. Bars of unlike size at one cover are in one row."""
    rows: list[list[Layer]] = []
    for layer in section.web_layers:
        first = rows[-1][0] if rows else None
        if first and layer.depth - first.depth <= max(layer.diameter or 0, first.diameter or 0, 1e-5) / 2:
            rows[-1].append(layer)
        else:
            rows.append([layer])
    return rows
