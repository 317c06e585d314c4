"""The proposal, and what it needs to know about a building and its members."""

from typing import Annotated, Literal

from pydantic import Field

from code_clauses._japan.strength import at_grade, uncracked
from code_clauses.bsl_1981.site import Site
from code_clauses.bsl_1981.wall_methods import shear_of_a_hinge
from codecheck.calc import Code
from codecheck.members.frame_rules import FrameRules
from codecheck.members.space_rules import SpaceRules
from codecheck.members.wall_rules import WallRules
from codecheck.model import Factor, Model, Share
from codecheck.model.fields import Pressure, Usual

System = Literal["BDF", "GDF", "DWF", "SRS"]


class BuildingOptions(Site):
    system: System | None = Field(
        default=None,
        description="The structural system: beam-sway frame (BDF), general ductile frame (GDF), wall frame (DWF) or "
        "strength-resisting (SRS).",
    )


class MemberOptions(Model):
    system: System | None = Field(
        default=None,
        description="The structural system: beam-sway frame (BDF), general ductile frame (GDF), wall frame (DWF) or "
        "strength-resisting (SRS).",
    )


class JointOptions(MemberOptions):
    phi_o: Annotated[Factor | None, Usual("1", "3")] = Field(
        default=None, description="The base shear coefficient at the collapse mechanism, divided by 0.25."
    )


class BeamOptions(MemberOptions):
    boundary: bool = Field(default=False, description="True if the beam frames into a wall, or couples two.")
    tension_stress: Annotated[Pressure | None, Usual("0 MPa", "6 MPa")] = Field(
        default=None, description="The tension permitted at midspan in service."
    )
    alpha: Share = Field(
        default=0.85, description="The tendons' permitted stress at transfer over their yield strength."
    )
    eta: Share = Field(default=0.8, description="The tendons' effective force over their force at transfer.")


CODE = Code(
    "aij-pc",
    "AIJ PC proposal",
    tables={
        "building": BuildingOptions,
        "joint": JointOptions,
        "beam": BeamOptions,
        "column": MemberOptions,
        "wall": MemberOptions,
    },
    loading="aij-pc",
)
CODE.stiffness = uncracked
CODE.frame_rules = FrameRules(
    at_grade, drift_limit=1 / 100, mechanism_drift=1 / 50, takes_period=False, uncracked=True, walls_across=False
)
CODE.space_rules = SpaceRules(accidental=0.0, concurrent=lambda _: 0.0)  # as in the Law
CODE.wall_rules = WallRules(shear_strength=shear_of_a_hinge)
CODE.force_factors = {"zone and spectrum": ["Z", "Rt"], "ductility and system": ["C_0", "eta"], "irregularity": ["Fes"]}
