"""The edition and its options."""

from typing import Annotated

from pydantic import Field

from code_clauses._aci.options import BeamKeys, ColumnKeys, FrameOptions, JointKeys, WallKeys, beam_options
from codecheck.calc import Code
from codecheck.members.member import AnyMembers
from codecheck.model import Model
from codecheck.model.fields import NOT_A_KEY, Area, reads
from codecheck.units import NUMBER


class LoadKeys(Model):
    S_DS: Annotated[float, reads(NUMBER, "0", "4")] | None = Field(
        default=None,
        description="The design spectral acceleration at short periods, in g, for the vertical earthquake of 0.2 "
        "S_DS D. By default it is the building's. With neither, an element that has load cases is "
        "`not-checked`.",
    )
    rho: Annotated[float, reads(NUMBER, "1", "1.5")] | None = Field(
        default=None,
        description="The redundancy factor on the earthquake's load cases. By default it is the building's, or "
        "else 1.3 with a warning once S_DS is given.",
    )
    reduced_live: bool = Field(
        default=False,
        description="True for a factor of 0.5 on live load with earthquake, wind or snow. It is not for garages, "
        "places of assembly, or more than 100 psf.",
    )
    of_the_building: Annotated[tuple[float, ...], NOT_A_KEY] = Field(
        default=(), description="The least S_DS and rho of the buildings that it may be in. It is not a key."
    )


class Options(FrameOptions, LoadKeys):
    pass


class WallOptions(WallKeys, LoadKeys):
    pass


class MemberOptions(Options):
    torsion_steel: Area | None = Field(
        default=None,
        description="The area of longitudinal bars for torsion, beyond what flexure and axial load need. Without "
        "it, torsion above the threshold is `not-checked`.",
    )


class BeamOptions(MemberOptions, BeamKeys):
    pass


class ColumnOptions(MemberOptions, ColumnKeys):
    pass


class JointOptions(Options, JointKeys):
    pass


class PunchingOptions(Model):
    product_of_inertia: bool = Field(
        default=True,
        description="False to leave out the perimeter's product of inertia at a corner, as the hand method does. Its "
        "stresses then do not balance the moments.",
    )
    drift: Annotated[float, reads(NUMBER, "0", "0.2")] | None = Field(
        default=None,
        description="The design drift ratio: the greater of the storeys above and below the slab. Without it, "
        "18.14.5.1 is left to the engineer.",
    )
    unbonded: bool | None = Field(
        default=None,
        description="True if the slab's tendons are unbonded, which lets it follow more drift if `fcp` is 125 psi "
        "or more. If it is left out, a result that it would decide is `not-checked`.",
    )


CODE = Code(
    "aci318-19",
    "ACI 318-19",
    tables={
        "joint": JointOptions,
        "beam": BeamOptions,
        "column": ColumnOptions,
        "wall": WallOptions,
        "punching": PunchingOptions,
    },
    loading="asce7-16",
    supersedes="aci318-89",
)


def options_of(member: AnyMembers) -> MemberOptions:
    return member.options(ColumnOptions) if member.kind == "column" else beam_options(member, BeamOptions)
