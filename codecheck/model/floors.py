"""A flat floor on columns, which is analysed as a plate."""

from collections.abc import Iterator
from functools import cached_property
from itertools import combinations, product
from string import ascii_uppercase
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from codecheck.units import LENGTH, NUMBER, STRESS, InputError

from .base import Element
from .fields import Area, Count, Distance, Length, Pressure, Several, Stress, Usual, reads
from .floor_parts import Columns, FloorColumn, FloorLoad, Opening, Ordinate, Tendons
from .floor_shapes import SAME_PLACE, Box, FloorShape, in_lines
from .materials import UNIT_WEIGHT, ConcreteRef, PrestressingSteelRef, SteelRef

_MOST_COLUMNS = 400


def _corners(given: object) -> object:
    if not isinstance(given, list | tuple) or not all(isinstance(one, list | tuple) and len(one) == 2 for one in given):
        raise InputError('give a list of [x, y] corners, such as [["0 m", "0 m"], ["8 m", "0 m"], ...]')
    return given[:-1] if len(given) > 1 and given[0] == given[-1] else given


class Floor(Element):
    """A floor is a flat slab of one thickness on columns, under gravity loads and prestress."""

    outline: Annotated[tuple[tuple[Ordinate, Ordinate], ...], BeforeValidator(_corners), Field(max_length=200)] = Field(
        description="The [x, y] corners of the slab, in order. Every edge runs along x or along y."
    )
    openings: Several[Opening] = Field(default=(), description="The holes in the slab.")
    h: Annotated[Length, Usual("50 mm", "1.5 m")] = Field(description="The slab's thickness.")
    d: Length = Field(description="The mean effective depth of the bars in the two directions, top and bottom.")
    concrete: ConcreteRef = Field(description="The slab's concrete.")
    poisson: Annotated[float, reads(NUMBER, "0", "0.3")] = Field(default=0.2, description="Poisson's ratio.")
    columns: Several[Columns] = Field(description="The columns that carry the slab.")
    column_concrete: ConcreteRef | None = Field(
        default=None, description="The columns' concrete, if it is not the slab's."
    )
    storey_below: Annotated[Length, Usual("0.3 m", "12 m")] = Field(description="The length of the columns below.")
    storey_above: Distance = Field(description="The length of the columns above, which is zero for a roof.")
    self_weight: Pressure | None = Field(
        default=None, description="The slab's own weight on a unit area. By default it is 24 kN/m³ times h."
    )
    dead: Several[FloorLoad] = Field(default=(), description="The dead loads, besides the slab's own weight.")
    live: Several[FloorLoad] = Field(default=(), description="The live loads.")
    tendons: Several[Tendons] = Field(default=(), description="The tendons, which act on the slab as loads.")
    prestressing_steel: PrestressingSteelRef | None = Field(default=None, description="The steel of the tendons.")
    steel: SteelRef = Field(description="The steel of the bars.")
    top_x: Area | None = Field(default=None, description="The area of top bars along x in each metre, everywhere.")
    top_y: Area | None = Field(default=None, description="The area of top bars along y in each metre, everywhere.")
    bottom_x: Area | None = Field(default=None, description="The area of bottom bars along x in each metre.")
    bottom_y: Area | None = Field(default=None, description="The area of bottom bars along y in each metre.")
    layer: Length | None = Field(
        default=None,
        description="The thickness of each layer of the sandwich. By default it is 2 (h − d), which puts the bars "
        "at its middle, up to h / 2.",
    )
    sigma_c: Stress | None = Field(default=None, description="The allowable stress in the concrete of a layer.")
    strip_width: Length | None = Field(
        default=None,
        description="The width over which moments are averaged. By default it is the least side of a column plus 3 h.",
    )
    refinement: Annotated[Count, Field(le=4)] = Field(
        default=1, description="How many times finer than usual the mesh is, up to 4."
    )

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if not 0 < sum(len(group.x) * len(group.y) for group in self.columns) <= _MOST_COLUMNS:
            raise InputError(f"columns: give at least one, and at most {_MOST_COLUMNS}")
        faults = list(self._faults_of_outline()) or list(self._faults_of_place())
        if faults := [*faults, *self._faults_of_depth()]:
            raise InputError(*faults)
        return self

    def _faults_of_outline(self) -> Iterator[str]:
        if len(self.outline) < 4:
            yield "outline: give at least four corners"
            return
        edges = self.shape.edges
        for n, edge in enumerate(edges, 1):
            if min(edge.sides) > SAME_PLACE:
                yield f"outline: the edge after corner {n} runs along neither x nor y; skew edges are not covered"
                return
            if max(edge.sides) <= SAME_PLACE:
                yield f"outline: corner {n} is given twice"
                return
        pairs = combinations(enumerate(edges), 2)
        if any(1 < j - i < len(edges) - 1 and a.distance_to(b) <= SAME_PLACE for (i, a), (j, b) in pairs):
            yield "outline: it crosses or touches itself; list the corners in order round the slab"

    def _faults_of_place(self) -> Iterator[str]:
        shape, whole = self.shape, FloorShape(self.outline)
        for n, opening in enumerate(self.openings, 1):
            if not whole.covers(opening.box) or any(opening.box.distance_to(e) <= SAME_PLACE for e in whole.edges):
                yield f"openings[{n}]: it is not clear inside the outline; make a notch in an edge part of the outline"
        for column in self.each_column:
            if not shape.covers(column.box):
                n = self.columns.index(column.gave) + 1
                yield f"columns[{n}]: column {column.name} is not wholly under the slab; x and y are of its centre"
        for a, b in combinations(self.each_column, 2):
            if a.box.distance_to(b.box) <= 2 * SAME_PLACE:
                yield f"columns: {a.name} touches or overlaps another; give each column once"
        for key in ("dead", "live"):
            for n, load in enumerate(getattr(self, key), 1):
                if not (shape.meets if load.pressure else shape.covers)(load.box(shape.bounds)):
                    yield f"{key}[{n}]: it is off the slab, or over an opening"
        for n, tendons in enumerate(self.tendons, 1):
            if not shape.covers(tendons.box):
                yield f"tendons[{n}]: they leave the slab or cross an opening; divide the band, or anchor them there"

    def _faults_of_depth(self) -> Iterator[str]:
        if not self.h / 2 < self.d < self.h:
            yield "d: it must be less than the thickness h, and more than half of it"
        if self.layer and 2 * self.layer > self.h:
            yield "layer: two layers of this thickness do not fit in h"
        if self.tendons and not self.prestressing_steel:
            yield "prestressing_steel: is missing, and the floor has tendons"
        for n, tendons in enumerate(self.tendons, 1):
            if max(span.farthest for span in tendons.spans) >= self.h / 2:
                yield f"tendons[{n}]: they leave the slab's thickness; heights are from its mid-plane, and upwards"

    @cached_property
    def shape(self) -> FloorShape:
        """The outline, with its openings."""
        return FloorShape(self.outline, [opening.box for opening in self.openings])

    @cached_property
    def each_column(self) -> list[FloorColumn]:
        """The columns one by one. Their lines are lettered along x, and numbered along y."""
        places = [(x, y, group) for group in self.columns for x, y in product(group.x, group.y)]
        # Two columns that share both lines would overlap, so no name is used twice.
        along_x, along_y = (
            {at: n for n, line in enumerate(in_lines(ats, self._least_side)) for at in line}
            for ats in ([x for x, _, _ in places], [y for _, y, _ in places])
        )
        letters = [first + second for first in ("", *ascii_uppercase) for second in ascii_uppercase]
        return [
            FloorColumn(
                f"{letters[along_x[x]]}{along_y[y] + 1}",
                Box((x - group.cx / 2, x + group.cx / 2), (y - group.cy / 2, y + group.cy / 2)),
                group,
            )
            for x, y, group in sorted(places, key=lambda place: (along_x[place[0]], along_y[place[1]]))
        ]

    @property
    def _least_side(self) -> float:
        return min(min(group.cx, group.cy) for group in self.columns)

    @property
    def own_weight(self) -> float:
        """The slab's weight on a unit area."""
        return STRESS(UNIT_WEIGHT * self.h) if self.self_weight is None else self.self_weight

    @property
    def layer_thickness(self) -> float:
        """The thickness of each layer of the sandwich."""
        return self.layer or LENGTH(min(2 * (self.h - self.d), self.h / 2))

    @property
    def averaging_width(self) -> float:
        """The width of the strips over which moments are averaged."""
        return self.strip_width or LENGTH(self._least_side + 3 * self.h)
