"""The edition and its options."""

from typing import Annotated

from pydantic import Field

from codecheck.calc import Code, Symbol, scope
from codecheck.model import Factor, Model
from codecheck.model.fields import Usual


class JointOptions(Model):
    mu: Annotated[Factor | None, Usual("3", "20")] = Field(
        default=None, description="The bond coefficient for stresses in kgf/cm², from your copy of the guidelines."
    )
    phi_o: Annotated[Factor | None, Usual("1", "3")] = Field(
        default=None, description="The base shear coefficient at the collapse mechanism, divided by 0.25."
    )


class MemberOptions(Model):
    R_p: Annotated[Factor | None, Usual("0.005", "0.1")] = Field(
        default=None,
        description="The rotation that a hinge must reach. By default it is 1/50 for a beam, and 1/67 for a column.",
    )


CODE = Code(
    "aij-1990",
    "AIJ 1990",
    tables={"joint": JointOptions, "beam": MemberOptions, "column": MemberOptions},
)


def concrete_scope(fc: Symbol) -> None:
    scope(fc, "outside the range that the guidelines cover (unconfirmed)", least="210 kgf/cm2", most="360 kgf/cm2")
