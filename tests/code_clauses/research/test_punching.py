"""Expected values are worked apart from the product, from the equations that Musavi (1992) quotes."""

import numpy as np
import pytest

import codecheck
from code_clauses import research


def kN(result):
    return result.capacity.m_as("kN")


def test_mean_strength_methods():
    slab = dict(fc="32 MPa", c="300 mm", d="200 mm", rho_e=0.01, fy="460 MPa")
    assert kN(research.punching_rankin_long_shear(**slab)) == pytest.approx(939.04, rel=1e-4)
    assert kN(research.punching_rankin_long_shear(**slab, membrane=True)) == pytest.approx(1124.86, rel=1e-4)
    V_f = (7.6 - 5.2 * (4.6 / 32) ** 0.5) * 4.6 * 40 * (1 - 0.069)
    slab |= dict(fcu="40 MPa", L="6 m")
    assert kN(research.punching_rankin_long_flexure(**slab)) == pytest.approx(V_f)
    ring = dict(membrane=True, h="250 mm", ft="3 MPa", fcp="1 MPa")
    assert kN(research.punching_rankin_long_flexure(**slab, **ring, R="1.5 m")) == pytest.approx(V_f * (1 + 600 / 1840))
    assert research.punching_rankin_long_flexure(**slab, **ring, V="1 kN").missing == ["R"]
    regan = dict(fcu="40 MPa", c1="300 mm", c2="300 mm", d_1="200 mm", d_2="200 mm", rho_1=0.01, rho_2=0.01)
    assert kN(research.punching_regan(**regan, P_01="100 kN", P_02="0 kN")) == pytest.approx(835.99 + 50, rel=1e-4)


@pytest.mark.parametrize(
    ("c1", "fpy", "A_p1", "d", "A_e", "v_c", "load"),
    [
        (250, 1513, 78.4, 84.105, 856.4, 1.3085, 101.66),
        (250, 1380, 154, 80.846, 1295.4, 1.5459, 113.49),
        (300, 1380, 154, 80.846, 1295.4, 1.5030, 120.06),
        (200, 1380, 154, 80.846, 1295.4, 1.5941, 106.72),
    ],
)
def test_musavis_specimens_with_nothing_rounded(c1, fpy, A_p1, d, A_e, v_c, load):
    bars = dict(fy="539 MPa", A_s1="100.6 mm2", d_s1="110 mm", A_s2="100.6 mm2", d_s2="102 mm")
    tendons = dict(fpy=f"{fpy} MPa", A_p1=f"{A_p1} mm2", d_p1="75 mm", A_p2=f"{1.25 * A_p1} mm2", d_p2="75 mm")
    result = research.punching_musavi(fcu="56 MPa", c1=f"{c1} mm", c2="150 mm", **bars, **tendons, factors=False)
    found = [result.values[name].magnitude for name in ("d", "A_e", "v_c")]
    assert [*found, 0.8 * kN(result)] == pytest.approx([d, A_e, v_c, load], rel=1e-3)


def test_regan_with_unlike_directions():
    sides = dict(c1="300 mm", c2="500 mm", d_1="200 mm", d_2="180 mm", rho_1=0.01, rho_2=0.005)
    P_1, P_2 = 0.27 * 2.5**0.25 * 40 ** (1 / 3) * 0.4 * 1040, 0.27 * (500 / 180) ** 0.25 * 20 ** (1 / 3) * 0.36 * 900
    result = research.punching_regan(fcu="40 MPa", **sides, P_01="100 kN", P_02="40 kN")
    assert kN(result) == pytest.approx(P_1 + P_2 + (100 * P_1 + 40 * P_2) / (P_1 + P_2))


def test_the_research_methods_from_a_project(flat_slab):
    checks, d = flat_slab(), (2.3 * 200 + 3.95 * 190) / 6.25
    rho_e = (0.005 + 0.0025 * 1580 / 460 * 0.95) * 200 / d
    musavi = 0.79 / 1.25 * (100 * rho_e * 1.6) ** (1 / 3) * (400 / d) ** 0.25 * (2000 + 12 * d) * d
    regan = 0.27 * (500 / d) ** 0.25 * (0.75 * 200 / d * 40) ** (1 / 3) * 4 * d * (500 + 3 * d) + 150e3
    V_s = 1.66 * 32**0.5 * 700 * 200 * (0.5 + 0.25 * 1100 / 460) ** 0.25
    steel = 2.3 + 0.0025 * 1200 * 0.95
    V_f = (8 - 5 * (steel / 32) ** 0.5) * steel * 200**2 * (1 - 0.6 * steel / 40)
    found = [kN(checks.find("B2", f"punching-{method}")) for method in ("musavi", "regan", "rankin-long")]
    assert found == pytest.approx(np.array([musavi, regan, min(V_s, V_f)]) / 1e3)


@pytest.mark.parametrize("changes", [dict(fpe="11000 MPa"), dict(research=dict(fpb="1980 MPa"))])
def test_impossible_tendons_are_refused(flat_slab, changes):
    with pytest.raises(codecheck.InputError, match=r"fp[eb]: it"):
        flat_slab(**changes)


SQUARE = dict(fc="32 MPa", c="300 mm", d="200 mm", rho_e=0.01, fy="460 MPa")
PANEL = dict(SQUARE, fcu="40 MPa", L="6 m")
RING = dict(membrane=True, h="250 mm", ft="3 MPa")


def test_shear_punching_goes_with_the_fourth_root_of_the_steel():
    result = research.punching_rankin_long_shear(**SQUARE | dict(rho_e=0.016))
    assert kN(result) == pytest.approx(1.66 * 32**0.5 * 500 * 200 * 1.6**0.25 / 1000)


def test_the_yield_line_factor_holds_from_a_column_of_four_per_cent_of_the_span():
    results = (research.punching_rankin_long_flexure(**PANEL | dict(c=c)) for c in ("241 mm", "239 mm"))
    assert [bool(result.warnings) for result in results] == [False, True]


@pytest.mark.parametrize(
    ("changes", "key", "possible", "impossible"),
    [
        (RING, "R", "751 mm", "749 mm"),  # an eighth of the span
        (dict(fc="60 MPa", fcu="40 MPa", fy="500 MPa"), "rho_e", 0.133, 0.134),  # the lever arm vanishes
    ],
)
def test_flexural_punching_refuses_what_its_formula_cannot_take(changes, key, possible, impossible):
    assert kN(research.punching_rankin_long_flexure(**PANEL | changes | {key: possible})) > 0
    with pytest.raises(codecheck.InputError, match=key):
        research.punching_rankin_long_flexure(**PANEL | changes | {key: impossible})


def test_musavis_strip_stops_at_a_free_edge(flat_slab):
    found = flat_slab(position="edge").find("B2", "punching-musavi").values
    d = (2.3 * 200 + 3.95 * 190) / 6.25
    areas = sorted(found[name].m_as("mm^2") for name in ("A_s1", "A_s2"))
    assert areas == pytest.approx([0.005 * 200 * (500 + 1.5 * d), 0.005 * 200 * (500 + 3 * d)])
