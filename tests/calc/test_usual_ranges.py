import numpy as np
import pytest

from code_clauses import aci318_19
from codecheck.checking.codes import all_clauses
from codecheck.units import STRESS

WALL = dict(fc="30 MPa", fyh="400 MPa", l_w="3 m", t_w="200 mm", h_w="9 m", rho_h=0.0025, V_u="500 kN")


@pytest.mark.parametrize(
    ("slip", "said"),
    [
        (dict(rho_h=0.25), "rho_h is above 0.1,"),
        (dict(rho_h=np.array([0.0025, 0.25])), "rho_h is above 0.1,"),
        (dict(fc="300 MPa"), "fc is above 200 MPa,"),
        (dict(fyh="60 psi"), "fyh is below 100 MPa,"),
    ],
)
def test_a_value_far_outside_its_usual_range_is_worked_with_a_warning(slip, said):
    assert any(text.startswith(said) for text in aci318_19.wall_shear(**WALL | slip).warnings)
    assert not aci318_19.wall_shear(**WALL).warnings


def test_every_steel_ratio_reduction_factor_and_material_strength_has_a_range():
    for parameter in (one for clause in all_clauses() for one in clause.parameters.values() if one.kind):
        meaning = parameter.meaning.partition(";")[0]
        if parameter.kind.dim == STRESS.dim and "strength" in meaning and parameter.name.startswith(("f", "sigma_y")):
            assert parameter.bind("30000 MPa").remarks, parameter.name
        elif meaning.startswith("redundancy"):
            assert not parameter.bind(1.3).remarks
        elif parameter.name == "phi" or parameter.name.startswith("rho"):
            assert parameter.bind(9).remarks, parameter.name
