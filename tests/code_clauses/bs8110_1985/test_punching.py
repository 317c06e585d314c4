"""Expected values are worked apart from the product, from the equations that Musavi (1992) quotes."""

import pytest

from code_clauses import bs8110_1985

SLAB = dict(c1="300 mm", c2="300 mm", d="200 mm")


@pytest.mark.parametrize(
    ("switches", "load"), [({}, 90.55), (dict(factors=False), 113.19), (dict(basis="measured"), 126.63)]
)
def test_bs8110_factors_and_caps_are_separate(switches, load):
    slab = dict(c1="250 mm", c2="150 mm", d="80 mm", fcu="56 MPa", rho=1314 / 90400, position="edge", V="1 kN")
    assert 1 / bs8110_1985.punching(**slab, **switches).utilisation == pytest.approx(load, rel=1e-3)


@pytest.mark.parametrize(
    ("position", "span", "V_eff"),
    [
        ("interior", "normal", 100 + 45 / 0.9),
        ("edge", "normal", 125),
        ("edge", "along", 125 + 45 / 0.6),
        ("corner", "normal", 125),
    ],
)
def test_bs8110_effective_shear(position, span, V_eff):
    result = bs8110_1985.punching(**SLAB, fcu="30 MPa", rho=0.01, V="100 kN", M="30 kNm", position=position, span=span)
    assert result.demand.m_as("kN") == pytest.approx(V_eff)


@pytest.mark.parametrize(("fcu", "limit"), [(25, 4), (49, 5)])
def test_bs8110_at_the_face(fcu, limit):
    result = bs8110_1985.punching_at_face(**SLAB, fcu=f"{fcu} MPa", V="240 kN")
    assert result.utilisation == pytest.approx(1 / limit)


@pytest.mark.parametrize(
    ("position", "span", "u", "u_0"),
    [("edge", "normal", 2500, 1300), ("edge", "along", 2300, 1100), ("corner", "normal", 1400, 800)],
)
def test_bs8110_perimeters(position, span, u, u_0):
    slab = SLAB | dict(c1="500 mm", fcu="25 MPa", V="1 kN", position=position, span=span)
    assert bs8110_1985.punching(**slab, rho=0.01).values["u"].m_as("mm") == u
    assert bs8110_1985.punching_at_face(**slab).demand.m_as("MPa") == pytest.approx(1250 / (u_0 * 200))


def test_bs8110_limits_and_two_moments():
    slab = SLAB | dict(d="500 mm", c2="500 mm", fcu="25 MPa", V="100 kN", M="20 kNm", M_2="18 kNm")
    result = bs8110_1985.punching(**slab, rho=0.04)
    assert result.values["v_c"].m_as("MPa") == pytest.approx(0.79 * 3 ** (1 / 3) / 1.25)
    assert (result.demand.m_as("kN"), result.warnings) == (pytest.approx(100 + 30 / 2 + 27 / 1.8), [])
    assert bs8110_1985.punching_at_face(**slab).demand.m_as("MPa") == pytest.approx(130e3 / (1600 * 500))
