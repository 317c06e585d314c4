"""Expected values are worked apart from the product, from the equations that Musavi (1992) quotes."""

import numpy as np
import pytest

from code_clauses import concrete_society


def kN(result):
    return result.capacity.m_as("kN")


def test_concrete_society_cases():
    slab = dict(c1="300 mm", c2="300 mm", fcu="25 MPa")
    uncracked = concrete_society.punching_uncracked(**slab, h="200 mm", fcp="1 MPa")
    assert kN(uncracked) == pytest.approx(1.0380 * (1200 + 300 * np.pi) * 0.2, rel=1e-3)
    cracked = concrete_society.punching_cracked(
        **slab, d="400 mm", rho=0.004, rho_p=0.002, fy="500 MPa", fpy="1500 MPa"
    )
    assert kN(cracked) == pytest.approx(0.79 / 1.25 * 6000 * 0.4)
    assert "above 3.5 MPa" in concrete_society.punching_uncracked(**slab, h="200 mm", fcp="4 MPa").warnings[0]


def test_a_moment_acts_on_the_square_perimeter_of_an_uncracked_slab():
    slab = dict(c1="300 mm", c2="300 mm", fcu="25 MPa", h="200 mm", fcp="1 MPa")
    result = concrete_society.punching_uncracked(**slab, V="100 kN", M="30 kNm")
    assert result.demand.m_as("kN") == pytest.approx(100 + 1.5 * 30 / (0.3 + 2 * 0.75 * 0.2))
