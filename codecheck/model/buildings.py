"""Buildings, storey by storey from the bottom up."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, ValidationInfo, model_validator

from codecheck.calc.doubts import Doubt
from codecheck.units import FORCE, LENGTH, LINE_LOAD, InputError

from .analysis import FrameAnalysis
from .fields import (
    NOT_A_KEY,
    Area,
    Coordinate,
    Directed,
    Direction,
    Element,
    Length,
    Load,
    Model,
    Period,
    Pressure,
    Several,
    Stiffness,
    Text,
    Weight,
    along,
    refers_to,
)
from .frames import Frame
from .grids import Grid
from .laying_out import laid_out
from .materials import ConcreteRef
from .members import Beam, Column
from .sections import Section
from .structures import Structure
from .sways import Sway
from .walls import StructuralWall
from .whole_buildings import ModelFile, WholeBuilding

Construction = Literal["reinforced", "partially-prestressed", "prestressed"]
_ONE_WEIGHT = "give either weight, or dead and live"


class PlanFrame(Model):
    """This is a frame as it appears in a storey's plan, from which the storey's eccentricity is found."""

    direction: Direction = Field(
        default="X",
        description="The direction of the load that it resists. If it is given, X and Y are checked separately.",
    )
    position: Coordinate | None = Field(default=None, description="Its coordinate across that direction.")
    stiffness: Stiffness | None = Field(
        default=None, description="Its lateral stiffness, which is its shear divided by its drift."
    )


class Wall(PlanFrame):
    """This is a wall as it appears in a storey's plan. The name of a wall's table may stand for the whole entry."""

    wall: Annotated[StructuralWall, refers_to("wall")] | None = Field(
        default=None, description="The wall's own table, from which the keys that are left out here are worked out."
    )
    across: bool = Field(default=False, description="True if that wall's flanges, and not its web, lie this way.")
    strength: Weight | None = Field(default=None, description="Its lateral strength.")
    shear_stress: Pressure | None = Field(default=None, description="Its mean shear stress at the collapse mechanism.")
    concrete: ConcreteRef | None = Field(default=None, description="Its concrete.")
    brittle: bool = Field(default=False, description="Whether it fails in shear.")
    area: Area | None = Field(default=None, description="The area of its horizontal section, without its columns.")

    @model_validator(mode="before")
    @classmethod
    def _by_name_alone(cls, data: Any) -> Any:
        return data if isinstance(data, dict | Wall) else {"wall": data}

    @model_validator(mode="after")
    def _has_flanges(self) -> Self:
        if self.across and not (self.wall and any(self.wall.flanges)):
            raise InputError("across: it needs the name of a wall that has flanges, as wall")
        return self


class Storey(Model):
    """A storey includes the floor at its top. Without a grid or a model, it needs `weight`, or `dead` and `live`."""

    height: Length = Field(description="The height from floor to floor.")
    weight: Weight | None = Field(
        default=None,
        description="The seismic weight at the storey's top: the dead load, and the share of live load that acts with "
        "it. With a frame, prefer `dead` and `live`, from which the columns get their true loads.",
    )
    dead: Weight | None = Field(default=None, description="The dead load at the storey's top.")
    live: Load | None = Field(
        default=None,
        description="The live load at the storey's top, of which each code takes its own share as seismic weight.",
    )
    strength: Directed[Weight] | None = Field(default=None, description="The storey's lateral strength.")
    stiffness: Directed[Stiffness] | None = Field(
        default=None, description="The storey's lateral stiffness, which is its shear divided by its drift."
    )
    mass_centre: tuple[Coordinate, Coordinate] | None = Field(
        default=None, description="The X and Y of the centre of mass, in plan."
    )
    frames: Several[PlanFrame] = Field(default=(), description="The frames in the storey's plan.")
    walls: Several[Wall] = Field(default=(), description="The walls in the storey's plan.")
    columns: Directed[Several[Annotated[Column, refers_to("column")]]] | None = Field(
        default=None,
        description="The storey's columns, with a name for each one, from which the storey's ductility is ranked.",
    )
    beams: Directed[Several[Annotated[Beam, refers_to("beam")]]] | None = Field(
        default=None,
        description="The beams at the storey's top, with a name for each one, from which the storey's ductility is "
        "ranked.",
    )
    first_order_stiffness: Annotated[float | None, NOT_A_KEY] = Field(
        default=None,
        description="The stiffness along X without P-delta, where the frame's analysis supplies `stiffness`. It is "
        "not a key.",
    )
    pushed: Annotated[tuple[str, ...], NOT_A_KEY] = Field(
        default=(), description="The directions in which a whole building's pushover gives `strength`. It is not a key."
    )
    sways: Annotated[Mapping[str, Sway], NOT_A_KEY] = Field(
        default={}, description="How it sways along X and Y, from a whole building's analysis. It is not a key."
    )

    @model_validator(mode="after")
    def _one_weight(self) -> Self:
        if (self.weight and self.dead) or (self.live is not None and self.dead is None):
            raise InputError(_ONE_WEIGHT)
        return self

    @property
    def full_weight(self) -> float:
        """The seismic weight with all of the live load."""
        return self.seismic_weight(None)

    def seismic_weight(self, live_share: float | None) -> float:
        """Return `weight`, or the dead load and this `live_share` of the live load. A share of None is all of it."""
        share = 1.0 if live_share is None else live_share
        return self.weight or FORCE((self.dead or 0) + share * (self.live or 0))

    def lateral_stiffness(self, direction: str) -> float | None:
        """Return the stiffness along `direction`: as given, or the sum over the frames and walls."""
        parts = [part.stiffness for part in (*self.frames, *self.walls) if part.direction == direction]
        summed = LINE_LOAD(sum(k for k in parts if k)) if parts and all(parts) and self.frames else None
        return along(self.stiffness, direction) or summed


class Pushover(NamedTuple):
    """The curve of one frame, in mm and N, whose peak times `factor` is the frame's strength under one code."""

    roof: tuple[float, ...]
    shear: tuple[float, ...]
    factor: float


class Building(Element):
    """A building is checked for its earthquake forces and drifts, and is analysed if it has a frame, grid or model."""

    storeys: Annotated[tuple[Storey, ...], Field(min_length=1, max_length=200)] = Field(
        description="The storeys, from the bottom up. They are needed unless `model` gives them."
    )
    storey_names: Several[Text] = Field(
        default=(), description="The storeys' own names, from the bottom up, which are printed with their results."
    )
    construction: Construction = Field(
        default="reinforced",
        description="Whether its beams are reinforced, partially prestressed or prestressed. By default it is "
        "prestressed if its beams have tendons, and otherwise reinforced.",
    )
    period: Directed[Period] | None = Field(
        default=None,
        description="The fundamental period. If it is left out, it comes from the frame or from each code's own rule.",
    )
    plan: tuple[Length, Length] | None = Field(default=None, description="The building's length along X and along Y.")
    frame: Frame | None = Field(
        default=None, description="A regular frame along X, whose analysis supplies what the building does not give."
    )
    grid: Grid | None = Field(default=None, description="The whole building, on a rectangular grid.")
    model: ModelFile | None = Field(default=None, description="The whole building, from an analysis program's file.")
    structure: Annotated[Structure | None, NOT_A_KEY] = Field(
        default=None, repr=False, description="What `grid` or `model` describes, in three dimensions. It is not a key."
    )
    sections: Annotated[Mapping[str, Section], NOT_A_KEY] = Field(
        default={}, repr=False, description="The sections that the structure's lines name. It is not a key."
    )
    wall_tables: Annotated[Mapping[str, StructuralWall], NOT_A_KEY] = Field(
        default={},
        repr=False,
        description="The wall tables that its panels name. One that gives no length has that of the longest wall that "
        "takes it. It is not a key.",
    )
    analysis: Annotated[FrameAnalysis | None, NOT_A_KEY] = Field(
        default=None, description="The analysis of the frame. It is set when the building is checked, and is not a key."
    )

    longest_periods: Annotated[Mapping[str, float], NOT_A_KEY] = Field(
        default={},
        description="By direction, the longest period of a whole building's modes that sway that way, with or without "
        "twist. It is not a key.",
    )
    modelling: Annotated[str, NOT_A_KEY] = Field(
        default="", description="What the frame's analysis assumes about stiffness. It is not a key."
    )
    pushover: Annotated[Pushover | None, NOT_A_KEY] = Field(
        default=None, description="The pushover that gives the storeys their strength. It is not a key."
    )
    strength_without_walls: Annotated[float | None, NOT_A_KEY] = Field(
        default=None,
        description="The base shear that the frames resist without the walls beside them. It is not a key.",
    )
    doubts: Annotated[tuple[Doubt, ...], NOT_A_KEY] = Field(
        default=(), description="What the project gives that the frame's analysis contradicts. It is not a key."
    )

    @property
    def whole(self) -> WholeBuilding | None:
        """The `grid` or the `model`, which share the keys for joints, floor loads and the analysis."""
        return self.grid or self.model

    @property
    def has_p_delta(self) -> bool:
        """Whether its frame, or its whole structure, is analysed with P-delta."""
        source = self.frame or self.structure
        return bool(source and source.p_delta)

    def made(self, element: Element) -> bool:
        """Say whether the analysis of this building made an element.

        Args:
            element: a member, a joint or a wall.
        """
        return bool(self.frame or self.structure) and getattr(element, "made_by", None) == self.name

    @model_validator(mode="after")
    def _laid_out(self, info: ValidationInfo) -> Self:
        if sum(source is not None for source in (self.frame, self.grid, self.model)) > 1:
            raise InputError("give only one of frame, grid and model")
        if self.whole:
            self.__dict__.update(laid_out(self, self.whole, info))  # the model is frozen
        elif weightless := [n for n, storey in enumerate(self.storeys, 1) if not (storey.weight or storey.dead)]:
            raise InputError(*(f"storeys[{n}]: {_ONE_WEIGHT}" for n in weightless))
        return self

    @property
    def _has_prestressed_beams(self) -> bool:
        sections = [*self.frame.beams, *self.frame.midspans] if self.frame else []
        if self.structure:
            names = {name for line in self.structure.lines if line.kind == "beam" for name in line.sections}
            sections += (section for name, section in self.sections.items() if name in names)
        for storey, axis in product(self.storeys, "XY"):
            sections += (beam.section for beam in along(storey.beams, axis) or ())
        return any(section.tendons for section in sections)

    @model_validator(mode="after")
    def _prestressed_by_its_tendons(self) -> Self:
        if "construction" not in self.model_fields_set and self._has_prestressed_beams:
            self.__dict__["construction"] = "prestressed"  # the model is frozen
        return self

    @property
    def requests(self) -> tuple[str, ...]:
        """The keys that ask for a check of their own: the frame, once it is analysed."""
        return ("frame",) if self.analysis else ()

    @property
    def unused(self) -> tuple[str, ...]:
        """A warning if the storeys' names cannot be matched with the storeys."""
        fits = len(self.storey_names) in (0, len(self.storeys))
        return () if fits else ("storey_names is not used, as it does not have one name for each storey.",)

    def live_share(self, code: str | None = None) -> float | None:
        """Return the share of the live load that is seismic weight, or None if the codes' tables give no `live_share`.

        Args:
            code: the identifier of the code whose share is wanted. Without it, the share is that of the frame's
                `loading` code, or else the greatest that any code is given.
        """
        shares: dict[str, float] = {
            name: share
            for name, table in self.codes.items()
            if (share := getattr(table, "live_share", None)) is not None
        }
        if code is not None:
            return shares.get(code)
        if (source := self.frame or self.whole) and source.loading in shares:
            return shares[source.loading]
        return max(shares.values(), default=None)

    @model_validator(mode="after")
    def _lists_fit(self) -> Self:
        faults = [
            f"{code}.{key}: has {len(values)} values for {len(self.storeys)} storeys; give one for all, or one for each"
            for code, table in self.codes.items()
            for key, value in (table or ())
            if isinstance(value, Directed)
            for values in (value.X, value.Y)
            if isinstance(values, tuple) and len(values) not in (1, len(self.storeys))
        ]
        faults += self.frame.faults([storey.height for storey in self.storeys]) if self.frame else []
        if faults:
            raise InputError(*dict.fromkeys(faults))
        return self

    @property
    def height(self) -> float:
        """The height of the roof above the base."""
        return LENGTH(sum(storey.height for storey in self.storeys))

    @property
    def directions(self) -> tuple[str, ...]:
        """X and Y if anything is given by direction, and otherwise one direction with no name."""
        if self.structure:
            return tuple(axis for axis, is_active in zip("XY", self.structure.active, strict=False) if is_active)

        def values() -> Iterator[Any]:
            for model in (self, *self.storeys, *self.codes.values()):
                yield from (value for _, value in model)

        # A wall or frame that is said to lie along X does nothing for Y.
        parts = (part for storey in self.storeys for part in (*storey.frames, *storey.walls))
        in_plan = any("direction" in part.model_fields_set for part in parts)
        oblong = self.plan is not None and self.plan[0] != self.plan[1]
        return (
            ("X", "Y") if in_plan or oblong or any(isinstance(v, Directed) and v.differs for v in values()) else ("",)
        )
