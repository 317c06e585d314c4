"""Each clause alone. Expected values are the clause's formula, worked here in N, mm and MPa."""

from math import pi, sqrt

import pytest

from code_clauses import nzs3101_2006 as nzs
from tests.code_clauses.helpers import figure, near, steps, table, work

WEB = dict(fc=30, b_w=300, d=250, A_s=750, A_g=9e4)  # ρw = 0.01, and bw d = 75 000 mm²
HOOPS = dict(fc=30, b_w=300, d=250, A_v=100, fyh=600, s=100, V_c=5e4)
JOINT = dict(fc=36, b_c=500, h_c=500, b_w=500)  # f'c Ag = 9 MN
BARS = dict(JOINT, V_jh=1.5e6, P_u=9e5, T_1=9e5, T_2=7e5, fyh=500)
CORE = dict(fc=35, fyh=500, cover=50, s=100, fy=500, A_st=2975)
SQUARE = dict(CORE, b=500, h=500)
TALL_WALL = dict(fy=500, l_w=3000, h_w=30000, a=20000)
TIES = dict(A_b=960, fy=500, d_b=20)


@table(
    steps(nzs.joint_shear, "V_max", JOINT, ({}, 0.2 * 36 * 25e4), (dict(fc=60), 10 * 25e4)),
    steps(nzs.joint_hoops, "V_sh", BARS,
        ({}, 6e5), (dict(V_jh=6e5), 0.85 * 7e5 * 0.6), (dict(interior=True, P_cs=1e5), 1.24 * 9e5 - 7e4)),
    steps(nzs.joint_hoops, "k", BARS, (dict(V_jh=2.1e6, interior=True), 1.2)),
    steps(nzs.joint_hoops, "n", BARS, (dict(C_j=0.5), 0.05), (dict(C_j=0.5, P_u=-9e5), -0.1)),
    steps(nzs.joint_hoops, "A_jh_req", BARS, (dict(fyh=800), 6e5 / 500)),
    steps(nzs.joint_vertical_steel, "A_jv_req", dict(fc=36, b_c=500, h_c=500, h_b=600, A_req=1000, fyh=300, fy=500),
        (dict(P_u=3.6e6), 360)),
    steps(nzs.joint_bar_size, "d_max", dict(fc=25, d_b=20, fy=300, h_c=600, alpha_o=1.25),
        ({}, 26.4), (dict(two_way=True), 0.85 * 26.4)),
    steps(nzs.column_confinement, "A_sh_req", SQUARE, (dict(P_u=3.4e6), 4e4 * (0.05 / 3 - 0.006)), (dict(P_u=0), 0)),
    steps(nzs.column_confinement, "fyh_d", SQUARE, (dict(P_u=1e6, fyh=900), 800)),
    steps(nzs.spiral_confinement, "rho_s", dict(CORE, D=500, d_h=10, d_b=20),
        (dict(P_u=0), 2975 / 110 / 8000), (dict(A_st=5000, P_u=3.4e6), 0.9 * 8000 / (pi * 4e4) / 2.4 - 0.0084)),
    steps(nzs.column_ties, "A_te_req", TIES, (dict(fyh=500, s=100), 50)),
    steps(nzs.beam_ties, "A_te_req", TIES, (dict(fyh=900, s=80), 25)),
    steps(nzs.hoop_spacing, "s_max", dict(s=1000, d_b=20), (dict(d=400), 100), (dict(d=600), 120)),
    steps(nzs.beam_hoop_spacing, "s_max", dict(s=1000, d=400, d_b=20), ({}, 100)),
    steps(nzs.column_hoop_spacing, "s_max", dict(s=1000, b=440, h=1000, d_b=20), ({}, 110)),
    steps(nzs.beam_hinge_length, "l_o_req", dict(h=700), ({}, 1400)),
    steps(nzs.column_hinge_length, "l_o_req", dict(fc=30, h=1000, A_g=1e6),
        (dict(P_u=6.375e6), 1000), (dict(P_u=7e6), 2000), (dict(P_u=13e6), 3000)),
    steps(nzs.concrete_shear, "V_c", WEB,
        (dict(P_u=27e4), 1.3 * 0.17 * sqrt(30) * 75e3), (dict(P_u=-5e5), 0), (dict(hinge=True), 0),
        (dict(fc=64, d=800, A_s=4800), 0.5**0.25 * 0.2 * sqrt(50) * 24e4)),
    steps(nzs.concrete_shear, "k_n", WEB, (dict(P_u=-135e3), 0.4)),
    steps(nzs.concrete_shear, "v_b", WEB, (dict(fc=25, A_s=30), 0.4)),
    steps(nzs.member_shear, "phiV_n", HOOPS, ({}, 0.75 * 175e3), (dict(s=10, capacity_design=True), 45e4)),
    steps(nzs.member_shear, "V_max", HOOPS, (dict(fc=50), 6e5)),
    steps(nzs.minimum_shear_steel, "A_v_min", dict(fc=64, b_w=300, fyh=300, s=100), ({}, 50)),
    steps(nzs.shear_spacing, "s_max", dict(fc=36, b_w=300, d=500, s=100),
        (dict(V_s=299e3), 250), (dict(V_s=301e3), 125), (dict(V_s=1e3, d=2000), 600)),
    steps(nzs.block_stress, "alpha_1", {}, (dict(fc=30), 0.85), (dict(fc=65), 0.81), (dict(fc=90), 0.75)),
    steps(nzs.stress_block, "beta_1", {}, (dict(fc=25), 0.85), (dict(fc=40), 0.77), (dict(fc=70), 0.65)),
    steps(nzs.flexure, "phiM_n", dict(M_n=1e8), ({}, 0.85e8)),
    steps(nzs.dynamic_magnification, "omega", {}, (dict(T=0.2), 1.3), (dict(T=1), 1.45), (dict(T=2), 1.8)),
    steps(nzs.column_hinge_length, "k_M", dict(fc=30, h=1000, A_g=1e6, l_n=4000), (dict(P_u=0.26 * 25.5e6), 0.3)),
    steps(nzs.boundary_width, "xi", dict(fc=30, fy=500, l_w=6000, h_w=24000), (dict(rho_v=0.04), 0.1)),
    # The hinge's length and the limit for one curtain are unconfirmed.
    steps(nzs.wall_drift_capacity, "l_p", TALL_WALL, ({}, 1500)),
    steps(nzs.wall_drift_capacity, "K_d", TALL_WALL, (dict(one_curtain=True), 0.8)),
    steps(nzs.diagonal_bars, "V_max", dict(fc=25, b_w=300, h=900, d=800), (dict(l_n=1800), 0.1 * 2 * 5 * 24e4)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


def test_a_value_out_of_range_is_named():
    (warning,) = work(nzs.joint_shear, dict(JOINT, fc=71)).warnings
    assert "above 70 MPa" in warning


def test_evidence():
    assert work(nzs.joint_shear, JOINT).evidence == "unconfirmed"


@pytest.mark.parametrize(("cover", "warned"), [(45, False), (47, True)])
def test_the_gross_area_may_be_half_as_much_again_as_the_core(cover, warned):
    assert bool(work(nzs.column_confinement, dict(SQUARE, P_u=1e6, cover=cover)).warnings) == warned  # 1.49 and 1.52
