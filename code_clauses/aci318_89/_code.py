"""The edition and its options."""

from pydantic import Field

from code_clauses._aci.options import BeamKeys, ColumnKeys, FrameOptions, JointKeys, WallKeys, beam_options
from code_clauses._aci.printing import Printing
from codecheck.calc import Code, Symbol, scope
from codecheck.members.member import AnyMembers
from codecheck.model import Model


class LoadKeys(Model):
    ubc_combinations: bool = Field(
        default=False,
        description="True to add 1.4 (D + L + E), as the UBC does in zones 3 and 4. By default it is true if the "
        "building is in one of those zones.",
    )


class Options(FrameOptions, LoadKeys):
    pass


class WallOptions(WallKeys, LoadKeys):
    pass


class BeamOptions(Options, BeamKeys):
    pass


class ColumnOptions(Options, ColumnKeys):
    pass


class JointOptions(Options, JointKeys):
    pass


class PunchingOptions(Model):
    form_of_1983: bool = Field(default=False, description="True to work the punching strength as ACI 318-83 did.")
    product_of_inertia: bool = Field(
        default=True,
        description="False to leave out the perimeter's product of inertia at a corner, as the hand method does. Its "
        "stresses then do not balance the moments.",
    )


CODE = Code(
    "aci318-89",
    "ACI 318-89",
    tables={
        "joint": JointOptions,
        "beam": BeamOptions,
        "column": ColumnOptions,
        "wall": WallOptions,
        "punching": PunchingOptions,
    },
    loading="ubc-1991",
)


def options_of(member: AnyMembers) -> Options:
    return member.options(ColumnOptions) if member.kind == "column" else beam_options(member, BeamOptions)


def seismic_scope(fc: Symbol, printed: Printing) -> None:
    scope(fc, "the least for a frame that resists earthquakes", least=printed("3000 psi", "20 MPa"))
    scope(fc, "beyond which 11.1.2 gives stronger concrete no credit in shear", most=printed("10000 psi", "69 MPa"))
