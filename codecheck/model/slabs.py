"""Flat slabs: the connection to a column, and a table of plate results."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from codecheck.units import LINE_LOAD, InputError

from .base import Element, Model
from .fields import Area, Force, Length, Load, Moment, Pressure, Share, Stress, Text, Usual, reads
from .materials import ConcreteRef, PrestressingSteelRef, SteelRef

Position = Literal["interior", "edge", "corner"]
Span = Literal["normal", "along"]
MATS = ("top_x", "top_y", "bottom_x", "bottom_y")
_PerWidth = Annotated[float, reads(LINE_LOAD)]


class Punching(Element):
    """A punching element is the connection between a flat slab and a column."""

    position: Position = Field(description="Where the column stands in the slab.")
    span: Span = Field(
        default="normal",
        description="At an edge, whether the span that delivers moment is normal to the free edge or along it.",
    )
    c1: Annotated[Length, Usual("50 mm", "2.45 m")] = Field(
        description="The column's side along the span that delivers moment."
    )
    c2: Annotated[Length, Usual("50 mm", "2.45 m")] = Field(description="The column's other side.")
    overhang: Length | None = Field(
        default=None,
        description="How far the slab runs past the column's outer face, at each free edge. Only ACI counts it; "
        "the other methods take the column as flush with the edge.",
    )
    d: Annotated[Length, Usual("25 mm", "1.2 m")] = Field(description="The slab's effective depth.")
    h: Length | None = Field(default=None, description="The slab's thickness.")
    concrete: ConcreteRef = Field(description="The slab's concrete.")
    shear: Load | None = Field(default=None, description="The design shear passed to the column.")
    moment: Moment | None = Field(
        default=None,
        description="The design moment passed to the column. At a free edge, a positive one loads the inner face.",
    )
    moment_2: Moment | None = Field(default=None, description="The design moment from the span along c2.")
    moments_about: Literal["centroid", "column"] = Field(
        default="centroid",
        description="Whether the moments are given about the centroid of the perimeter or about the column. Only "
        "ACI uses it.",
    )
    steel: SteelRef | None = Field(default=None, description="The steel of the bonded bars.")
    rho: Annotated[Share | None, Usual("0", "0.04")] = Field(
        default=None, description="The ratio of bonded bars, the same both ways."
    )
    fcp: Annotated[Pressure | None, Usual("0 MPa", "10 MPa")] = Field(
        default=None, description="The mean precompression in the lesser direction."
    )
    V_p: Load | None = Field(default=None, description="The tendons' vertical force across the perimeter.")
    prestressing_steel: PrestressingSteelRef | None = Field(default=None, description="The steel of the tendons.")
    rho_p: Share | None = Field(default=None, description="The ratio of tendons, on the depth d.")
    d_p: Length | None = Field(default=None, description="The tendons' effective depth.")
    fpe: Stress | None = Field(default=None, description="The effective stress in the tendons.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.h and max(self.d, self.d_p or 0) >= self.h:
            raise InputError("d and d_p must be less than the thickness h")
        if self.overhang and self.position == "interior":
            raise InputError("overhang: an interior column has no free edge; remove the key")
        if max(self.rho or 0, self.rho_p or 0) > 0.1:
            raise InputError('a steel ratio above 10 % is a slip; write 0.01 or "1 %"')
        return self

    @property
    def prestressed(self) -> bool:
        """True if the slab has precompression or tendons."""
        return bool(self.fcp or self.rho_p)


class Plate(Model):
    """A plate holds the forces and moments on a unit width, at one point of a slab.

    Tension is positive, and a positive moment stretches the top.
    """

    name: Text = Field(default="", description="The name by which results refer to it.")
    Nx: _PerWidth = Field(default=0.0, description="The in-plane force along x.")
    Ny: _PerWidth = Field(default=0.0, description="The in-plane force along y.")
    Nxy: _PerWidth = Field(default=0.0, description="The in-plane shear.")
    Mx: Force = Field(
        default=0.0, description='The bending moment on a unit width that the bars along x resist, such as "45 kNm/m".'
    )
    My: Force = Field(default=0.0, description="The bending moment on a unit width that the bars along y resist.")
    Mxy: Force = Field(default=0.0, description="The twisting moment on a unit width.")


class Slab(Element):
    """A slab is checked as a sandwich of two layers, under the results of a plate analysis."""

    h: Length = Field(description="The slab's thickness.")
    layer: Length = Field(description="The thickness of each of the two layers.")
    steel: SteelRef = Field(description="The bars' steel, which works at fy.")
    sigma_c: Stress | None = Field(default=None, description="The allowable stress in the concrete.")
    top_x: Area | None = Field(default=None, description="The area of top bars along x in each metre of width.")
    top_y: Area | None = Field(default=None, description="The area of top bars along y in each metre of width.")
    bottom_x: Area | None = Field(default=None, description="The area of bottom bars along x in each metre of width.")
    bottom_y: Area | None = Field(default=None, description="The area of bottom bars along y in each metre of width.")
    plates: tuple[Plate, ...] = Field(description="The forces and moments at each point to be checked.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if 2 * self.layer > self.h:
            raise InputError("two layers of this thickness do not fit in h")
        if not self.plates:
            raise InputError("plates is empty; give at least one")
        return self

    @property
    def requests(self) -> tuple[str, ...]:
        """A slab always asks for the check of its plates."""
        return ("plates",)
