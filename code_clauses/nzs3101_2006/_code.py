"""The edition."""

from typing import Annotated, Literal

from pydantic import Field

from code_clauses._new_zealand.options import AxialLoadOptions, ColumnPlace
from codecheck.calc import Code, Symbol, scope
from codecheck.model import Factor, Model
from codecheck.model.fields import NOT_A_KEY, Usual, reads
from codecheck.units import NUMBER

Ductility = Literal["ductile", "limited", "nominal"]
GREATEST_MU = {"ductile": 6.0, "limited": 3.0, "nominal": 1.25}  # the structural ductility factor of each class


class JointOptions(AxialLoadOptions):
    alpha_o: Annotated[Factor | None, Usual("1.25", "1.6")] = Field(
        default=None,
        description="The bars' overstrength factor in the rule for bars through a joint, from your copy of the "
        "standard. Without it that rule is `not-checked`.",
    )
    drift: Annotated[float, reads(NUMBER, "0", "0.1")] | None = Field(
        default=None,
        description="The greater design drift ratio of the storeys at the joint, for bars through it. By default "
        "it is 0.025, with a warning for bars above 300 MPa.",
    )


class BeamOptions(Model):
    diagonal_bars: bool = Field(
        default=False,
        description="True if the hinges have diagonal bars against sliding. Their area is then `not-checked`. "
        "Without them, a hinge that needs them fails.",
    )


class ColumnOptions(ColumnPlace):
    """This edition's table for a column."""


class WallOptions(Model):
    ductility: Ductility | None = Field(
        default=None,
        description="Whether the wall is ductile, which is the default, limited or nominally ductile. Higher "
        "parts take the class of the base.",
    )
    roughened: bool = Field(
        default=False,
        description="True if the wall's construction joints are cleaned and deliberately roughened. The "
        "coefficient of friction is then 1, and otherwise 0.6.",
    )
    building_mu: Annotated[tuple[float, ...], NOT_A_KEY] = Field(
        default=(), description="The ductility factors of the buildings that it may be in. It is not a key."
    )


CODE = Code(
    "nzs3101-2006",
    "NZS 3101:2006",
    tables={"joint": JointOptions, "beam": BeamOptions, "column": ColumnOptions, "wall": WallOptions},
    loading="nzs1170-2004",
    supersedes="nzs3101-1982",
)


def seismic_scope(fc: Symbol) -> None:
    scope(fc, "outside the range for ductile regions", least="20 MPa", most="70 MPa")
