"""Concrete, reinforcing steel and prestressing steel."""

import math
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from codecheck.units import NUMBER, STRESS, InputError

from .base import Confirmable
from .fields import Pressure, Ratio, Strain, Text, Usual, reads, refers_to

_SteelStrength = Annotated[float, reads(STRESS, "100 MPa", "3000 MPa")]
_SteelModulus = Annotated[float, reads(STRESS, "100 GPa", "300 GPa")]
_ConcreteStrength = Annotated[float, reads(STRESS, "5 MPa", "300 MPa")]
_Overstrength = Annotated[float, reads(NUMBER, "1", "2")]
UNIT_WEIGHT = 24e-6  # of reinforced concrete, in N/mm³
LIGHTEST_UNIT_WEIGHT = 17e-6  # N/mm³, of lightweight concrete
_CYLINDER_OVER_CUBE = 0.8  # as Musavi (1992) converts them


def _rising(points: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    points = points if points and points[0][0] == 0 else ((0.0, 0.0), *points)
    if len(points) < 2 or points[0][1] or not points[1][1] or any(b[0] <= a[0] for a, b in pairwise(points)):
        raise InputError("give [strain, stress] pairs from the origin, with the strains rising")
    return points


Points = Annotated[tuple[tuple[Ratio, Pressure], ...], AfterValidator(_rising)]


class Concrete(Confirmable):
    """A concrete needs only its strength. The other keys replace values that are otherwise worked out from it."""

    name: Text = Field(default="", description="The concrete's name, which the heading of its table gives.")
    fc: Annotated[_ConcreteStrength, Usual("8 MPa", "150 MPa")] = Field(
        description="The compressive strength of a cylinder."
    )
    fcu: _ConcreteStrength | None = Field(
        default=None, description="The compressive strength of a cube. By default it is fc / 0.8."
    )
    Ec: Annotated[float, reads(STRESS, "5 GPa", "100 GPa")] | None = Field(
        default=None, description="The elastic modulus."
    )
    ft: Pressure | None = Field(default=None, description="The tensile strength.")
    eps_co: Strain | None = Field(default=None, description="The strain at the peak stress, without confinement.")
    eps_spall: Strain | None = Field(default=None, description="The strain at which the cover has spalled.")
    law: Literal["mander", "hognestad", "kent-park"] = Field(
        default="mander", description="The stress-strain law for the fibre section."
    )
    points: Points | None = Field(
        default=None, description="Pairs of strain and stress for the fibre section, in place of `law`."
    )

    @property
    def modulus(self) -> float:
        """The modulus for elastic analysis, which is `Ec` or else 4700 √f'c in MPa."""
        return self.Ec or STRESS(4700 * math.sqrt(self.fc))

    @property
    def cube_strength(self) -> float:
        """The strength of a cube, which is `fcu` or else is converted from `fc`."""
        return self.fcu or STRESS(self.fc / _CYLINDER_OVER_CUBE)


class Steel(Confirmable):
    """A steel is a grade of reinforcing bar."""

    name: Text = Field(default="", description="The steel's name, which the heading of its table gives.")
    fy: Annotated[_SteelStrength, Usual("170 MPa", "1500 MPa")] = Field(description="The yield strength.")
    Es: Annotated[_SteelModulus, Usual("150 GPa", "250 GPa")] = Field(
        default=STRESS(200_000), description="The elastic modulus."
    )
    fu: _SteelStrength | None = Field(default=None, description="The tensile strength.")
    overstrength: _Overstrength | None = Field(
        default=None, description="The ratio of the stress at overstrength to `fy`, in place of the code's factor."
    )
    eps_sh: Strain | None = Field(default=None, description="The strain at which hardening starts.")
    eps_su: Strain = Field(default=0.12, description="The strain at which a bar breaks.")
    law: Literal["yokoo", "elastic-plastic"] = Field(
        default="yokoo", description="The stress-strain law for the fibre section."
    )
    hardening: Annotated[float, reads(NUMBER, "0", "0.5")] = Field(
        default=0.0, description="The ratio of the modulus after yield to `Es`, for the elastic-plastic law."
    )
    points: Points | None = Field(
        default=None, description="Pairs of strain and stress for the fibre section, in place of `law`."
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.fu and self.fu < self.fy:
            raise InputError("fu is below fy; the tensile strength cannot be less than the yield strength")
        if not self.fy / self.Es <= (self.eps_sh or self.eps_su) <= self.eps_su:
            raise InputError("the yield strain, eps_sh and eps_su must rise in that order")
        if self.hardening and self.law != "elastic-plastic":
            raise InputError('hardening belongs to law = "elastic-plastic"; set that, or remove it')
        return self


class PrestressingSteel(Confirmable):
    """A prestressing steel is a grade of strand, wire or bar for tendons."""

    name: Text = Field(default="", description="The steel's name, which the heading of its table gives.")
    fpy: Annotated[_SteelStrength, Usual("600 MPa", "2300 MPa")] = Field(
        description="The yield strength, or 0.2 % proof stress."
    )
    Ep: Annotated[_SteelModulus, Usual("150 GPa", "250 GPa")] = Field(
        default=STRESS(195_000), description="The elastic modulus."
    )
    fpu: _SteelStrength | None = Field(default=None, description="The tensile strength.")
    overstrength: _Overstrength | None = Field(
        default=None, description="The ratio of the stress at overstrength to `fpy`, in place of the code's factor."
    )
    eps_pu: Strain = Field(default=0.035, description="The strain at which a tendon breaks.")
    law: Literal["thompson", "elastic-plastic"] = Field(
        default="thompson", description="The stress-strain law for the fibre section."
    )
    points: Points | None = Field(
        default=None, description="Pairs of strain and stress for the fibre section, in place of `law`."
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.fpu and self.fpu < self.fpy:
            raise InputError("fpu is below fpy; the tensile strength cannot be less than the yield strength")
        if self.eps_pu <= self.fpy / self.Ep + 0.002:
            raise InputError("eps_pu must exceed the strain at the 0.2 % proof stress")
        return self


ConcreteRef = Annotated[Concrete, refers_to("concrete")]
SteelRef = Annotated[Steel, refers_to("steel")]
PrestressingSteelRef = Annotated[PrestressingSteel, refers_to("prestressing_steel")]
