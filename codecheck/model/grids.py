"""A building on a rectangular grid. Its lines are lettered A, B, C along X, and numbered 1, 2, 3 along Y."""

import re
from collections.abc import Iterator
from string import ascii_uppercase
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, PlainValidator, ValidationInfo, model_validator

from codecheck.units import InputError
from codecheck.units.numbers import normalise

from .base import as_text
from .fields import Count, Directed, Distance, Length, LineLoad, Model, Pressure, Several, Text, defined_as
from .sections import Section, SectionRef
from .walls import StructuralWall
from .whole_buildings import WholeBuilding
from .written import Written

MOST_BAYS = len(ascii_uppercase) - 1
_Bays = Annotated[Several[Length], Field(min_length=1, max_length=MOST_BAYS)]
_Sections = Annotated[Several[SectionRef], Field(min_length=1)]


class Point(NamedTuple):
    """A point is a crossing of two grid lines, each counted from 0."""

    i: int
    j: int

    def __str__(self) -> str:
        return f"{ascii_uppercase[self.i]}{self.j + 1}"


def _ends(text: str) -> list[str]:
    return re.split(r"\s*[-–]\s*", normalise(text).strip().upper())


def corners(at: str, last: Point) -> tuple[Point, Point]:
    """Return the least and the greatest point of a part of the grid, such as "B2", "B", "2-3" or "A1-C2".

    Args:
        at: the part, as it was typed. Nothing stands for the whole grid.
        last: the grid's last point.
    """
    ends = [re.fullmatch(r"([A-Z])?(\d{1,3})?", end) for end in _ends(at)]
    letters = [ascii_uppercase.index(end[1]) for end in ends if end and end[1]]
    numbers = [int(end[2]) - 1 for end in ends if end and end[2]]
    is_whole = {len(letters), len(numbers)} <= {0, len(ends)} and (letters or numbers or not at)
    if len(ends) > 2 or not all(ends) or not is_whole:
        raise InputError(f'{at!r} is no part of a grid; give a point, a line or two corners, as "B2", "B" or "A1-C2"')
    letters, numbers = letters or [0, last.i], numbers or [0, last.j]
    if max(letters) > last.i or max(numbers) > last.j or min(numbers) < 0:
        raise InputError(f"{at!r} is not on the grid, which runs from A1 to {last}")
    return Point(min(letters), min(numbers)), Point(max(letters), max(numbers))


def _read_storeys(value: Any) -> tuple[int, int]:
    ends = _ends(str(as_text(value)))
    if len(ends) > 2 or not all(re.fullmatch(r"[1-9]\d{0,2}", end) for end in ends):
        raise InputError('give a storey\'s number, from 1, or a range such as "2-5"')
    return min(map(int, ends)), max(map(int, ends))


def _section_or_false(value: Any, info: ValidationInfo) -> Any:
    return False if value is False else defined_as("section", value, info)


def _wall(value: Any, info: ValidationInfo) -> Any:
    if isinstance(value, dict):
        raise InputError("give the name of a [wall.NAME] table")
    return defined_as("wall", value, info)


_SectionOrFalse = Annotated[Section | Literal[False], PlainValidator(_section_or_false), Written(Text | Literal[False])]


class GridPart(Model):
    """These keys name a part of the grid in some storeys."""

    at: Text = Field(description='A point, a line or two corners of the grid, such as "B2", "B", "2" or "A1-C2".')
    storeys: Annotated[tuple[int, int], PlainValidator(_read_storeys), Written(Count | Text)] | None = Field(
        default=None, description='A storey\'s number, or a range such as "2-5". By default it is every storey.'
    )

    def is_in(self, storey: int) -> bool:
        """Say whether it applies in the `storey` of this number."""
        return not self.storeys or self.storeys[0] <= storey <= self.storeys[1]


class GridWall(GridPart):
    """A wall runs along a grid line between two points. The columns and beams there remain, unless they are removed."""

    wall: Annotated[StructuralWall, PlainValidator(_wall), Written(Text)] = Field(
        description="The wall table that gives its thickness, concrete and bars. That table needs no length."
    )


class GridChange(GridPart):
    """A change applies to all that lies within a part of the grid. A later one wins over an earlier."""

    at: Text = Field(default="", description="A point, a line or two corners of the grid. By default it is all of it.")
    columns: _SectionOrFalse | None = Field(default=None, description="The columns' section, or false for none.")
    turned: bool | None = Field(default=None, description="True if the columns' depth lies along Y.")
    beams: _SectionOrFalse | None = Field(default=None, description="The beams' section, or false for none.")
    midspans: SectionRef | None = Field(default=None, description="The beams' section at midspan.")
    floor: bool | None = Field(default=None, description="False if there is no floor, as at a stair or an atrium.")
    dead_load: Pressure | None = Field(default=None, description="The dead load on the floor, in place of the grid's.")
    live_load: Pressure | None = Field(default=None, description="The live load on the floor, in place of the grid's.")

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.model_fields_set - {"at", "storeys"}:
            raise InputError("it changes nothing; give columns, beams, floor or a load")
        return self


class Grid(WholeBuilding):
    """A grid has a column at every point, a beam between neighbouring points, rigid floors and fixed bases."""

    key = "grid"

    bays_x: _Bays = Field(description="The spans along X, between the lines A, B, C and so on.")
    bays_y: _Bays = Field(description="The spans along Y, between the lines 1, 2, 3 and so on.")
    columns: _Sections = Field(description="The columns' section, by storey. Its depth lies along X.")
    beams: Directed[_Sections] = Field(description="The beams' section at their ends, by storey, along X and along Y.")
    midspans: Directed[_Sections] | None = Field(
        default=None, description="The beams' section at midspan, by storey, if it differs from that at their ends."
    )
    slab: Annotated[Several[Distance], Field(min_length=1)] = Field(
        description="The slab's thickness, by storey, which gives its weight."
    )
    edge_load: Several[LineLoad] = Field(
        default=(), description="The dead line load on the outer edge of each floor, such as cladding, by storey."
    )
    walls: Several[GridWall] = Field(default=(), description="The structural walls.")
    setbacks: Several[GridPart] = Field(
        default=(), description="The part of the grid that some storeys cover. Two for one storey make an L or a T."
    )
    changes: Several[GridChange] = Field(
        default=(), description="Other sections and loads, and missing members, in parts of the grid."
    )

    @property
    def last(self) -> Point:
        """The point that is farthest from A1."""
        return Point(len(self.bays_x), len(self.bays_y))

    def _by_storey(self) -> Iterator[tuple[str, Any]]:
        yield from super()._by_storey()
        yield from ((key, getattr(self, key)) for key in ("columns", "beams", "midspans", "slab", "edge_load"))

    def faults(self, storeys: int) -> Iterator[str]:
        """Yield what is wrong with the grid in a building that has this many `storeys`."""
        yield from super().faults(storeys)
        yield from (f"grid.{key}: is missing; add it" for key in ("dead_load", "live_load") if not getattr(self, key))
        if not (self.beams.X and self.beams.Y):
            yield "grid.beams: give both X and Y, or one section for both"
        for key in ("walls", "setbacks", "changes"):
            for n, part in enumerate(getattr(self, key), 1):
                if part.storeys and part.storeys[1] > storeys:
                    yield f"grid.{key}[{n}].storeys: the building has only {storeys} storeys"
                try:
                    low, high = corners(part.at, self.last)
                except InputError as error:
                    yield f"grid.{key}[{n}].at: {error}"
                    continue
                extents = (low.i < high.i) + (low.j < high.j)
                if key == "walls" and extents != 1:
                    yield f'grid.walls[{n}].at: give two points on one grid line, such as "A1-A2"'
                if key == "setbacks" and extents != 2:
                    yield f'grid.setbacks[{n}].at: give two opposite corners of what remains, such as "A1-C2"'
