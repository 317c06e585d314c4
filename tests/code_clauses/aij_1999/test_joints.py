"""Each clause alone. Expected values are the clause's formula, worked here in N, mm and MPa."""

import pytest

from code_clauses import aij_1999 as aij
from codecheck.units import InputError
from tests.code_clauses.helpers import figure, near, steps, table, work

JOINT = dict(fc=36, b_c=500, h_c=500, b_w=500)
STRENGTH = 0.8 * 36**0.7 * 500 * 500  # Fj bj Dj


@table(
    steps(aij.joint_shear, "kappa", JOINT, (dict(shape="cruciform"), 1), (dict(shape="T"), 0.7)),
    steps(aij.joint_shear, "V_ju", JOINT,
        ({}, 0.7 * 0.85 * STRENGTH), (dict(shape="knee", transverse_beams=True), 0.4 * STRENGTH)),
    steps(aij.joint_hoops, "A_jh_req", dict(b_c=500, j_b=400, p_j=0.003), ({}, 600)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(("changes", "words"), [(dict(fc=61), "above 60 MPa"), (dict(D_j=501), "column's depth")])
def test_a_value_out_of_range_is_named(changes, words):
    (warning,) = work(aij.joint_shear, JOINT | changes).warnings
    assert words in warning


def test_a_percentage_given_as_a_ratio_is_refused():
    with pytest.raises(InputError, match="p_j: a hoop ratio"):
        work(aij.joint_hoops, dict(b_c=500, j_b=400, p_j=0.101))
