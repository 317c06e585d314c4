"""A precast cantilever clamped to its support by prestress."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from codecheck.units import STRESS, InputError

from .base import Element, Model
from .fields import Area, Factor, Length, Moment, Pressure, Share, Strain, Stress, Usual, refers_to
from .materials import ConcreteRef, PrestressingSteelRef, SteelRef


class Slip(Model):
    """These are the parameters of Awano and Nakatsuka's grouted tendon.

    Those with no default have no value in the source.
    """

    alpha: Factor = Field(description="The length of the hinge over the depth of the neutral axis.")
    softening: Factor = Field(
        description="The slope of the concrete's falling branch, with stress and strain as shares of those at the peak."
    )
    residual: Share = Field(description="The concrete's residual stress over its peak stress.")
    strain_limit: Strain = Field(description="The concrete strain at which the curve ends.")
    perimeter: Length = Field(description="The tendon's bonded perimeter.")
    stub_length: Length = Field(description="The tendon's length within the support.")
    beam_length: Length = Field(description="The tendon's length within the cantilever.")
    bond_stress: Pressure = Field(
        default=STRESS(0.588), description="The bond stress between the tendon and its grout."
    )
    F: Share = Field(default=0.1, description="The strain compatibility factor of the compression tendon.")
    compression_tendon_area: Area | None = Field(
        default=None, description="The area of the tendon near the compression face."
    )
    compression_tendon_depth: Length | None = Field(
        default=None, description="The depth of that tendon from the compression face."
    )
    bar_area: Area | None = Field(default=None, description="The area of the compression bars.")
    bar_depth: Length | None = Field(default=None, description="The depth of those bars from the compression face.")
    steel: SteelRef | None = Field(default=None, description="The steel of the compression bars.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        for keys in (("compression_tendon_area", "compression_tendon_depth"), ("bar_area", "bar_depth", "steel")):
            if len({getattr(self, key) is None for key in keys}) > 1:
                raise InputError(f"give all or none of {', '.join(keys)}")
        return self


class Precast(Element):
    """A precast element is a cantilever that prestress clamps to its support.

    Its tendon is grouted if `slip` is given, and is otherwise unbonded.
    """

    b: Annotated[Length, Usual("50 mm", "2.45 m")] = Field(description="The section's width.")
    h: Annotated[Length, Usual("50 mm", "2.45 m")] = Field(description="The section's depth.")
    length: Length = Field(description="The cantilever's length.")
    concrete: ConcreteRef = Field(description="The cantilever's concrete.")
    prestressing_steel: PrestressingSteelRef = Field(description="The steel of the tendons.")
    tendon_area: Area = Field(description="The area of the tension tendon.")
    tendon_depth: Length = Field(description="The depth of that tendon from the compression face.")
    fpe: Stress = Field(description="The effective stress in the tendons.")
    post_yield_modulus: Pressure = Field(default=STRESS(0), description="The tendon's modulus after it yields.")
    closure: Literal["compatibility", "energy"] = Field(
        default="compatibility",
        description='The condition that completes Regmi and Tanabe\'s model of the dry joint. "energy" gives the '
        "greater strength.",
    )
    slip: Slip | None = Field(
        default=None, description="The parameters of a grouted tendon, which select Awano and Nakatsuka's model."
    )
    moment: Moment | None = Field(default=None, description="The moment to check.")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        others = (self.slip.compression_tendon_depth or 0, self.slip.bar_depth or 0) if self.slip else ()
        if self.tendon_depth >= self.h or any(depth >= self.tendon_depth for depth in others):
            raise InputError("tendon_depth must be less than h, and more than the depth of any compression steel")
        if self.fpe >= self.prestressing_steel.fpy:
            raise InputError("fpe must be below the tendon's fpy")
        if self.slip and self.closure == "energy":
            raise InputError("closure belongs to the dry joint; remove it, or remove slip")
        if self.moment is not None and self.moment < 0:
            raise InputError("moment must be positive; measure depths from the face that it compresses")
        return self

    @property
    def requests(self) -> tuple[str, ...]:
        """A precast element always asks for its own check."""
        return ("precast",)


PrecastRef = Annotated[Precast, refers_to("precast")]
