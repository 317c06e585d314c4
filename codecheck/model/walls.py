"""A structural wall, or one part of its height."""

from collections.abc import Iterator
from copy import deepcopy
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationInfo, model_validator

from codecheck.units import LENGTH, InputError, UnitSystem

from .actions import ACTIONS
from .context import context_of
from .fields import Count, Distance, Force, Length, Moment, NotAKey, Several, defined_as, refers_to
from .materials import ConcreteRef
from .members import Column, Loaded
from .no_hoops import false_for_none
from .sections import Section, SectionRef
from .wall_parts import Curtains, Opening, WallFlange, as_section
from .wall_plans import WallPlan

_FLANGES = ("flange", "flange_1", "flange_2")
_FROM_BELOW = ("length", "thickness", "concrete", "cover", "storey_height", "openings")
_OF_THE_WHOLE_WALL = ("height", "storeys", "displacement")


class StructuralWall(Loaded):
    """A wall's `length` runs from end 1 to end 2, and a positive `moment` compresses end 1.

    Its base is where it hinges. Where it changes further up, another table names it as the part `below`.
    """

    length: Length = Field(
        description="The length in plan, with the boundary zones and flanges. It is needed unless a whole building "
        "places the wall."
    )
    thickness: Length = Field(description="The thickness of the web.")
    height: Length | None = Field(default=None, description="The height of the whole wall, from its base to its top.")
    concrete: ConcreteRef = Field(description="The wall's concrete.")
    cover: Distance | None = Field(default=None, description="The cover to the outermost bars.")
    vertical: Curtains | None = Field(default=None, description="The vertical bars between the boundary zones.")
    horizontal: Annotated[Curtains | Literal[False], false_for_none(Curtains)] | None = Field(
        default=None, description="The horizontal bars, or false if there are none."
    )
    boundary: SectionRef | None = Field(
        default=None,
        description="The boundary zone or column at each end: a section whose top face is the end of the wall, or a "
        "table with its length, its bars and its hoops.",
    )
    boundary_1: SectionRef | None = Field(default=None, description="The boundary zone at end 1, if the ends differ.")
    boundary_2: SectionRef | None = Field(default=None, description="The boundary zone at end 2, if the ends differ.")
    flange: WallFlange | None = Field(default=None, description="The flange at each end, as in an I, a C or a box.")
    flange_1: WallFlange | None = Field(default=None, description="The flange at end 1, as in an L or a T.")
    flange_2: WallFlange | None = Field(default=None, description="The flange at end 2.")
    box: bool = Field(default=False, description="True for two like webs, one at each edge of the flanges.")
    openings: Annotated[Several[Opening], Field(max_length=20)] = Field(
        default=(), description="The doors and windows in one storey of the web."
    )
    inner_columns: NotAKey = Field(
        default=(),
        description="The distance from end 1 and the section of each column within the web. Only a whole building's "
        "analysis sets them.",
    )
    storeys: Count | None = Field(default=None, description="The number of storeys from the base to the top.")
    storey_height: Length | None = Field(
        default=None, description="The greatest height between the floors that hold this part of the wall."
    )
    displacement: Length | None = Field(
        default=None, description="The design displacement of the top along the length, with its inelastic part."
    )
    below: Annotated["StructuralWall", refers_to("wall")] | None = Field(
        default=None,
        repr=False,
        description="The part of the wall on which this one stands. Its sizes, concrete, cover and openings carry on "
        "unless they are given again; its bars, flanges and actions do not.",
    )
    level: Distance = Field(default=LENGTH(0), description="The height of this part's bottom above the wall's base.")
    moment_y: Moment | None = Field(default=None, description="The design moment across the web.")
    mechanism_axial_load: Several[Force] = Field(
        default=(),
        description="The axial load at the collapse mechanism: one value for each sense of sway. Compression is "
        "positive.",
    )
    mechanism_moment: Several[Moment] = Field(
        default=(), description="The moment at the collapse mechanism: one value for each sense of sway."
    )

    @model_validator(mode="before")
    @classmethod
    def _with_what_is_implied(cls, data: Any, info: ValidationInfo) -> Any:
        if not isinstance(data, dict):
            return data
        data = cls._any_letter_case(data, info)  # type: ignore[operator]
        below = data.get("below")
        if not isinstance(below, StructuralWall | dict | None):
            below = defined_as("wall", below, info)
        if isinstance(below, StructuralWall):
            data = {key: getattr(below, key) for key in (*_FROM_BELOW, *_OF_THE_WHOLE_WALL)} | data

        def with_zones(table: dict[str, Any], owner: str) -> dict[str, Any]:
            shared = {"concrete": data.get("concrete"), "cover": data.get("cover"), "b": table.get("thickness")}
            keys = (key for key in table if str(key).startswith("boundary"))
            return table | {key: as_section(table[key], shared | {"name": f"{owner} {key}"}) for key in keys}

        name = data.get("name", "wall")
        flanges = {key: with_zones(data[key], f"{name} {key}") for key in _FLANGES if isinstance(data.get(key), dict)}
        return with_zones(data, name) | flanges

    @model_validator(mode="after")
    def _fits_together(self, info: ValidationInfo) -> Self:
        shown = context_of(info).units
        if faults := [*self._faults_of_parts(), *self._faults_of_height(shown)] or list(self.plan.faults(shown)):
            raise InputError(*faults)
        return self

    def _faults_of_parts(self) -> Iterator[str]:
        if self.thickness >= self.length:
            yield "thickness: it is no less than the length; check both, or describe a column"
        for key in ("boundary", "flange"):
            if getattr(self, key) and getattr(self, f"{key}_1") and getattr(self, f"{key}_2"):
                yield f"{key}: {key}_1 and {key}_2 leave no end for it; remove it"
        for key, zone in self.named_zones:
            if not zone.is_rectangle or zone.tendons or not zone.layers:
                yield f"{key}: a boundary zone must be a rectangle with bars and no tendons"
        first, second = self.flanges
        if self.box and not (first and second and first.width == second.width and first.side == second.side == "both"):
            yield "box: it needs a flange of one width at each end, with no side"
        if any(row.at is not None or row.midspan for row in self.combinations):
            yield "combinations: a wall's rows take neither at nor midspan; end 1 is its bottom, and end 2 its top"

    def _faults_of_height(self, shown: UnitSystem) -> Iterator[str]:
        if self.below and self.level <= self.below.level:
            least = shown(LENGTH(self.below.level))
            yield f"level: give the height of this part's bottom above the wall's base, which is more than {least}"
        if self.level and not self.below:
            yield "level: name the part that this one stands on, as below"
        if self.height and self.level >= self.height:
            yield f"level: it is not below the top of the wall, whose height is {shown(LENGTH(self.height))}"
        for key in _OF_THE_WHOLE_WALL if self.below else ():
            if getattr(self, key) != getattr(self.below, key):
                yield f"{key}: it is that of the whole wall, so give it only in {self.base.name or 'the lowest part'}"
        if (room := self.storey_height or self.height) and self.opening_height >= room:
            yield "openings: they are as high as the storey; check each height, or describe the two walls beside them"

    @property
    def opening_height(self) -> float:
        """The greatest height of opening at any point along the wall. Those that overlap in plan are stacked."""
        stacks = (
            [other.height for other in self.openings if other.start <= one.start < other.start + other.length]
            for one in self.openings
        )
        return max(map(sum, stacks), default=0.0)

    # pydantic would follow `below` by recursion, and a tall wall would overflow the stack. So the parts below are
    # pickled and copied first, from the base up, and compared in a loop.
    def __getstate__(self) -> dict[Any, Any]:
        return {"parts below": self.parts_below[::-1]} | super().__getstate__()

    def __deepcopy__(self, memo: dict[int, Any] | None = None) -> Self:
        memo = {} if memo is None else memo
        deepcopy(self.parts_below[::-1], memo)
        return super().__deepcopy__(memo)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, StructuralWall):
            return NotImplemented
        keys = self.__pydantic_fields__.keys() - {"below"}
        ours, theirs = ([wall, *wall.parts_below] for wall in (self, other))
        return len(ours) == len(theirs) and all(
            a is b or all(getattr(a, key) == getattr(b, key) for key in keys) for a, b in zip(ours, theirs, strict=True)
        )

    @property
    def parts_below(self) -> list["StructuralWall"]:
        """The parts on which this one stands, from the nearest down."""
        parts, part = [], self.below
        while part:
            parts.append(part)
            part = part.below
        return parts

    @property
    def has_actions(self) -> bool:
        """Whether the table gives actions of its own, beside any that a building's analysis gives it."""
        return any(getattr(self, key) not in (None, ()) for key in (*ACTIONS, "loads", "combinations"))

    @property
    def base(self) -> "StructuralWall":
        """The lowest part of the wall."""
        return self.parts_below[-1] if self.below else self

    @property
    def boundaries(self) -> tuple[Section | None, Section | None]:
        """The boundary zones at end 1 and at end 2."""
        return self.boundary_1 or self.boundary, self.boundary_2 or self.boundary

    @property
    def flanges(self) -> tuple[WallFlange | None, WallFlange | None]:
        """The flanges at end 1 and at end 2."""
        return self.flange_1 or self.flange, self.flange_2 or self.flange

    @property
    def named_zones(self) -> list[tuple[str, Section]]:
        """Each boundary zone that is given, those of the flanges too, with its key."""
        zones = [(key, getattr(self, key)) for key in ("boundary", "boundary_1", "boundary_2")]
        zones += [(f"{key}.boundary", flange.boundary) for key in _FLANGES if (flange := getattr(self, key))]
        return [(key, zone) for key, zone in zones if zone]

    @cached_property
    def plan(self) -> WallPlan:
        """Where the concrete and the bars are."""
        return WallPlan(self)

    @property
    def section(self) -> Section:
        """The horizontal section through the openings. Its top face is end 1."""
        return self.plan.section

    @cached_property
    def as_column(self) -> Column:
        """The column that has this wall's section and actions."""
        shared = {key: getattr(self, key) for key in (*Loaded.model_fields, "moment_y")}
        return Column.model_construct(**shared, section=self.section)
