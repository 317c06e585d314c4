"""The columns, openings, loads and tendons of a floor."""

from itertools import pairwise
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import AfterValidator, Field, model_validator

from codecheck.units import LENGTH, InputError

from .base import Model
from .fields import Area, Count, Length, Several, Stiffness, Stress, Usual, Weight, reads
from .floor_shapes import SAME_PLACE, Box, Range


def _in_order(ends: tuple[float, ...]) -> tuple[float, ...]:
    if len(ends) not in (1, 2):
        raise InputError("give one coordinate, or a [from, to] pair")
    if len(ends) == 2 and abs(ends[1] - ends[0]) <= 2 * SAME_PLACE:
        raise InputError("the two coordinates are the same; give one, or a [from, to] pair")
    return tuple(sorted(ends))


Ordinate = Annotated[float, reads(LENGTH, "-10000 m", "10000 m")]
_Ordinates = Annotated[Several[Ordinate], Field(min_length=1, max_length=100)]
_Extent = Annotated[Several[Ordinate], AfterValidator(_in_order)]
_Side = Annotated[Length, Usual("100 mm", "2.45 m")]


class Columns(Model):
    """These are like columns of a floor. One stands at every pair of an x and a y."""

    x: _Ordinates = Field(description="The x of the column's centre, or a list of them.")
    y: _Ordinates = Field(description="The y of the column's centre, or a list of them.")
    cx: _Side = Field(description="The column's side along x.")
    cy: _Side = Field(description="The column's side along y.")
    fixed: bool = Field(default=False, description="True if the column holds the slab against any rotation.")
    top_x: Area | None = Field(default=None, description="The area of added top bars along x in each metre of width.")
    top_y: Area | None = Field(default=None, description="The area of added top bars along y in each metre of width.")
    reach: Length | None = Field(
        default=None,
        description="How far the added bars are effective from the column's centre, along x and along y. Leave "
        "their anchorage out of it.",
    )

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if bool(self.reach) != bool(self.top_x or self.top_y):
            raise InputError("added bars need both their area, top_x or top_y, and their reach")
        if min(self.cx, self.cy) < 10:
            raise InputError("a column's side is under 10 mm; check the unit of cx and cy")
        return self


class FloorColumn(NamedTuple):
    """One column, with its grid reference, such as "B2", and the table that `gave` it."""

    name: str
    box: Box
    gave: Columns


class Opening(Model):
    """An opening is a rectangular hole in a floor."""

    x: _Extent = Field(description="Where it starts and ends along x.")
    y: _Extent = Field(description="Where it starts and ends along y.")

    @model_validator(mode="after")
    def _has_an_area(self) -> Self:
        if len(self.x) + len(self.y) < 4:
            raise InputError("give both x and y as a [from, to] pair")
        return self

    @property
    def box(self) -> Box:
        """The rectangle that it takes up."""
        return Box((self.x[0], self.x[1]), (self.y[0], self.y[1]))


class FloorLoad(Model):
    """A floor load acts downwards on an area, along a line or at a point. It is not factored."""

    pressure: Stress | None = Field(default=None, description="The load on each unit of an area.")
    line: Stiffness | None = Field(default=None, description="The load on each unit of a line along x or y.")
    force: Weight | None = Field(default=None, description="The load at a point.")
    x: _Extent | None = Field(
        default=None, description="Its x, or where it starts and ends. A pressure with none covers the whole length."
    )
    y: _Extent | None = Field(
        default=None, description="Its y, or where it starts and ends. A pressure with none covers the whole width."
    )

    @model_validator(mode="after")
    def _has_its_place(self) -> Self:
        counts = sorted(len(ends or ()) for ends in (self.x, self.y))
        if sum(size is not None for size in (self.pressure, self.line, self.force)) != 1:
            raise InputError("give one of pressure, line and force")
        if self.pressure and 1 in counts:
            raise InputError("a pressure takes x and y as [from, to] pairs, or neither for the whole floor")
        if self.line and counts != [1, 2]:
            raise InputError("a line load runs along x or y; give one as a [from, to] pair, the other as one value")
        if self.force and counts != [1, 1]:
            raise InputError("a point load needs one x and one y")
        return self

    def box(self, floor: Box) -> Box:
        """Return where it acts.

        Args:
            floor: the bounds of the floor, which stand for a coordinate that is left out.
        """
        x, y = self.x or floor.x, self.y or floor.y
        return Box((x[0], x[-1]), (y[0], y[-1]))


class TendonSpan(NamedTuple):
    """A tendon between two stations. Its heights there are from the slab's mid-plane, and upwards."""

    ends: Range
    heights: Range
    drape: float

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]

    @property
    def slopes(self) -> Range:
        """The slope at each end."""
        chord, turn = (self.heights[1] - self.heights[0]) / self.length, 4 * self.drape / self.length
        return chord - turn, chord + turn

    def height_at(self, place: float) -> float:
        share = (place - self.ends[0]) / self.length
        return self.heights[0] + share * (self.heights[1] - self.heights[0]) - 4 * self.drape * share * (1 - share)

    @property
    def farthest(self) -> float:
        """The greatest distance from the mid-plane."""
        first, last = self.slopes
        level = [self.height_at(self.ends[0] + self.length * first / (first - last))] if first * last < 0 else []
        return max(map(abs, (*self.heights, *level)))


class Tendons(Model):
    """These are like tendons of a floor, which are straight in plan and are spread evenly over a band."""

    along: Literal["x", "y"] = Field(description="The axis along which they run.")
    across: _Extent = Field(description="The other coordinate of their line, or of the two edges of their band.")
    count: Count = Field(description="How many there are.")
    force: Weight = Field(description="The force in each, after all losses.")
    area: Area = Field(description="The area of each.")
    stations: _Ordinates = Field(description="The coordinates of one anchor, of each support, and of the other anchor.")
    heights: _Ordinates = Field(
        description="The height above the slab's mid-plane at each station, or one height for them all."
    )
    drapes: _Ordinates = Field(
        default=(LENGTH(0),),
        description="For each span, or for them all, how far the middle of its parabola hangs below its chord. "
        "Without it the tendons are straight between the stations.",
    )

    @model_validator(mode="after")
    def _possible(self) -> Self:
        count = len(self.stations)
        if count < 2 or any(b - a <= 2 * SAME_PLACE for a, b in pairwise(self.stations)):
            raise InputError("stations: give at least the two anchors, in rising order")
        if len(self.heights) not in (1, count):
            raise InputError(f"heights: give one, or one for each of the {count} stations")
        if len(self.drapes) not in (1, count - 1):
            raise InputError(f"drapes: give one, or one for each of the {count - 1} spans")
        return self

    @property
    def axis(self) -> int:
        """The axis along which they run, 0 for x and 1 for y."""
        return "xy".index(self.along)

    @property
    def band(self) -> Range:
        """The range that they take up across their length."""
        return self.across[0], self.across[-1]

    @property
    def box(self) -> Box:
        """The rectangle that they take up in plan."""
        return Box.oriented(self.axis, (self.stations[0], self.stations[-1]), self.band)

    @property
    def spans(self) -> list[TendonSpan]:
        """Their profile, from one station to the next."""
        count = len(self.stations)  # a list of one is repeated, and what is left over of a whole list is not used
        parts = zip(pairwise(self.stations), pairwise(self.heights * count), self.drapes * count, strict=False)
        return [TendonSpan(*part) for part in parts]
