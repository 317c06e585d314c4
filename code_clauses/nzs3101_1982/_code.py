"""The edition and its options."""

from typing import Annotated, Literal

from pydantic import Field

from code_clauses._new_zealand.options import AxialLoadOptions, ColumnPlace
from codecheck.calc import Code, Symbol, scope
from codecheck.model import Model, Share
from codecheck.model.fields import NOT_A_KEY


class Frame(Model):
    ductility: Literal["full", "limited"] = Field(
        default="full",
        description="Whether the frame or wall has full or limited ductility. By default a frame's members and "
        "joints take their building's, and anything else has full ductility.",
    )


class PartOfFrame(Frame):
    building_S: Annotated[tuple[float, ...], NOT_A_KEY] = Field(
        default=(), description="The structural type factors of the buildings that it may be in. It is not a key."
    )


class JointOptions(PartOfFrame, AxialLoadOptions):
    capacity_design: bool = Field(
        default=True, description="False if a given joint shear comes from factored loads, not from overstrength."
    )


class MemberOptions(PartOfFrame):
    concrete_share: Share | None = Field(
        default=None,
        description="The share of the usual concrete shear that counts in an end region of limited ductility. By "
        "default none of it counts.",
    )


class BeamOptions(MemberOptions):
    confined: bool = Field(default=False, description="True for a prestressed hinge that is confined like a column.")


class ColumnOptions(MemberOptions, ColumnPlace):
    """This edition's table for a column."""


class WallOptions(PartOfFrame):
    """This edition's table for a wall."""


class BuildingOptions(Frame):
    light: bool = Field(default=False, description="True if the roof and walls weigh less than 150 kg per m² of floor.")


CODE = Code(
    "nzs3101-1982",
    "NZS 3101:1982",
    tables={
        "joint": JointOptions,
        "beam": BeamOptions,
        "column": ColumnOptions,
        "wall": WallOptions,
        "building": BuildingOptions,
    },
    loading="nzs4203-1984",
)


def seismic_scope(fc: Symbol) -> None:
    scope(fc, "outside the range for frames that resist earthquakes (unconfirmed)", least="20 MPa", most="55 MPa")
