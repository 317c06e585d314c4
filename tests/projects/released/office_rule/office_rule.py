"""An invented office's limit on joint shear, added to codecheck from outside."""

from collections.abc import Iterator
from typing import Unpack

from code_clauses.nzs3101_1982.materials import THEORY
from codecheck.calc import Basis, Code, Length, Result, Shear, Stress, require, step
from codecheck.members.joint import views
from codecheck.model import Joint

CODE = Code("office", "Office rule", omissions=["Everything but joint shear"])


@CODE.clause("1", "Joint shear stress", topic="joint-shear", levers=("h_c",))
def joint_shear(*, fc: Stress, b_c: Length, h_c: Length, V_jh: Shear = None, **_: Unpack[Basis]) -> Result:
    return require(V_jh, at_most=step("V_max", 0.15 * fc * b_c * h_c, "largest permitted shear"))


@CODE.checks("joint")
def check_joint(joint: Joint) -> Iterator[Result]:
    for view in views(joint):
        yield joint_shear(fc=view.column.concrete.fc, **view.sides, V_jh=view.shear(THEORY)).at(view.location)
