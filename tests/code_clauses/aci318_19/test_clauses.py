"""Each clause alone, in both printings. Expected values are the clause's formula, worked here in its own units."""

import tomllib
from math import pi, sqrt

import pytest

import codecheck
from code_clauses import aci318_19 as aci
from code_clauses.aci318_19.flexure import COMBINATIONS
from tests.code_clauses.helpers import (
    PSI,
    US,
    capacities,
    demands,
    design_moment,
    figure,
    near,
    says,
    steps,
    table,
    work,
)

M = dict(metric=True)
WEB = dict(fc=30, b_w=300, d=250, A_s=750, A_g=9e4)  # ρw = 0.01, and bw d = 75 000 mm²
HOOPS = dict(fc=30, b_w=300, d=250, A_v=100, fyh=600, s=100, V_c=5e4)
JOINT = dict(fc=36, b_c=500, h_c=500, b_w=500)  # √f'c Aj = 1500 kN
CORE = dict(fc=35, fyh=500, cover=50, s=100)  # f'c / fyh = 0.07
WIDE = dict(CORE, b=1100, h=1100, P_u=0, n_l=4)
ROUND = dict(CORE, D=500, d_h=10, P_u=0)  # Ag / Ach - 1 = 0.5625
SET_OUT = dict(s=1000, b=1000, h=1000, d_b=32, fy=420)
BEAM = dict(s=1000, d=1000, d_b=32, fy=420)
WALL = dict(M, fc=36, l_w=5000, t_w=200)  # √f'c Acv = 6 MN
LINK = dict(M, fc=36, b_w=400, h=1000)  # √f'c Acw = 2.4 MN
STEM = dict(M, fc=36, b_w=200, d=500)  # √f'c bw d = 600 kN
TUBE = dict(A_oh=15e4, p_h=1600)
INCH = 25.4


@table(
    steps(aci.concrete_shear, "v_c", dict(fc=4900, b_w=10, d=10, A_s=0.8, A_g=140),
        ({}, 8 * 0.2 * 70), (dict(stirrups=True, P_u=45e4), 5 * 70)),
    steps(aci.member_shear, "V_s_max", dict(fc=4900, b_w=10, d=10, A_v=0.2, fyh=9e4, s=4, V_c=1e4), ({}, 8 * 7000)),
    steps(aci.member_shear, "fyh_d", dict(fc=4900, b_w=10, d=10, A_v=0.2, fyh=9e4, s=4, V_c=1e4),
        (dict(special=True), 8e4)),
    steps(aci.minimum_shear_steel, "A_v_min", dict(fc=6400, b_w=10, fyh=75e3, s=10), ({}, 0.75 * 80 * 100 / 6e4)),
    steps(aci.axial_strength, "fy_d", dict(fc=6000, fy=1e5, A_g=1600, A_st=2), ({}, 8e4)),
    steps(aci.stress_block, "beta_1", {}, (dict(fc=3000), 0.85), (dict(fc=6000), 0.75), (dict(fc=9000), 0.65)),
    capacities(aci.punching, dict(fc=6400, c1=20, c2=20, d=10),
        (dict(fcp=600), 0.75 * (3.5 * 70 + 150)), (dict(fc=12100), 0.75 * 4 * 100),
        (dict(c1=30, c2=30, d=30), 0.75 * 4 * 80 * sqrt(0.5))),
)  # fmt: skip
def test_inch_pound(clause, arguments, side, expected):
    assert figure(clause, arguments, side, US) == near(expected)


@table(
    steps(aci.joint_shear, "gamma", JOINT,
        (dict(roof=True), 8), ({}, 12), (dict(interior=True), 15), (dict(interior=True, confined=True), 20)),
    steps(aci.joint_bar_size, "d_max", dict(d_b=20, h_c=520), (dict(fy=6e4 * PSI), 26), (dict(fy=550), 20)),
    steps(aci.joint_depth, "h_min", dict(h_b=1400, h_c=600), ({}, 700)),
    steps(aci.column_confinement, "fyh_d", WIDE, (dict(fyh=800), 1e5 * PSI)),
    steps(aci.column_confinement, "k_f", WIDE, (dict(fc=12500 * PSI), 1.1)),
    steps(aci.spiral_confinement, "fyh_d", ROUND, (dict(fyh=800), 1e5 * PSI)),
    steps(aci.column_hoop_spacing, "s_max", SET_OUT,
        (dict(h_x=16 * INCH), 4 * INCH), (dict(h_x=11 * INCH), 5 * INCH), (dict(h_x=4 * INCH), 6 * INCH),
        (dict(b=480, h_x=200), 120), (dict(hinge=False, d_b=20), 120)),
    steps(aci.beam_hoop_spacing, "s_max", BEAM,
        ({}, 6 * INCH), (dict(d=400, d_b=20), 100), (dict(d_b=20, fy=550), 100)),
    steps(aci.leg_spacing, "h_x_max", dict(h_x=1000, A_g=1e6),
        (dict(fc=80, P_u=0), 8 * INCH), (dict(fc=30, P_u=9e6), 14 * INCH)),
    steps(aci.column_hinge_length, "l_o_req", dict(b=400, h=400), (dict(l_n=3000), 500), (dict(l_n=2000), 18 * INCH)),
    steps(aci.strength_factor, "phi", dict(c=600, d_t=700, eps_ty=0.002),
        (dict(c=100), 0.9), (dict(d_t=1300), 0.775), (dict(spiral=True), 0.75)),
    steps(aci.axial_strength, "phiP_max", dict(fc=40, fy=400, A_g=101e3, A_st=1000),  # Po = 3800 kN
        ({}, 0.8 * 0.65 * 3.8e6), (dict(spiral=True), 0.85 * 0.75 * 3.8e6)),
)  # fmt: skip
def test_inch_pound_constants_on_metric_members(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@table(
    steps(aci.concrete_shear, "v_c", WEB | M,
        (dict(P_u=9e5), 0.66 * 0.01 ** (1 / 3) * sqrt(30) + 1.5), (dict(stirrups=True), 0.17 * sqrt(30)),
        (dict(stirrups=True, P_u=2e6), 0.42 * sqrt(30)), (dict(stirrups=True, fc=100), 0.17 * 10),
        (dict(stirrups=True, fc=100, P_u=0), 0.17 * 8.3)),
    steps(aci.concrete_shear, "V_c", WEB | M,
        (dict(P_u=-2e5), (0.66 * 0.01 ** (1 / 3) * sqrt(30) - 2e5 / 54e4) * 75e3), (dict(P_u=-5e5), 0),
        (dict(fc=100), 0.66 * 0.01 ** (1 / 3) * 8.3 * 75e3)),
    steps(aci.concrete_shear, "lambda_s", WEB | M, (dict(d=750), sqrt(0.5))),
    steps(aci.member_shear, "phiV_n", HOOPS | M,
        ({}, 0.75 * (5e4 + 105e3)), (dict(special=True, V_flex=4e5), 0.6 * (5e4 + 137.5e3))),
    steps(aci.member_shear, "V_s", HOOPS | M, (dict(s=10), 0.66 * sqrt(30) * 75e3)),
    steps(aci.member_shear, "phi", HOOPS | M, (dict(V_flex=154e3), 0.75)),
    steps(aci.minimum_shear_steel, "A_v_min", dict(M, b_w=420, fyh=420, s=100),
        (dict(fc=49), 0.062 * 7 * 100), (dict(fc=25), 35)),
    steps(aci.joint_shear, "gamma", JOINT | M, (dict(roof=True), 0.7), ({}, 1), (dict(interior=True), 1.2)),
    steps(aci.joint_shear, "phiV_n", JOINT | M, (dict(interior=True, confined=True), 0.85 * 1.7 * 1.5e6)),
    steps(aci.column_confinement, "rho_sh", WIDE | M,
        ({}, 0.09 * 0.07), (dict(fc=87.5, P_u=3e7), 0.2 * 1.1 * 2 * 30 / 500)),
    steps(aci.column_confinement, "A_sh_req", dict(CORE | M, b=500, h=500, n_l=4),
        (dict(P_u=2e6), 0.3 * 0.5625 * 0.07 * 4e4), (dict(P_u=4e6), 800)),
    steps(aci.column_confinement, "fyh_d", WIDE | M, (dict(fyh=800), 690)),
    steps(aci.spiral_confinement, "rho_s", ROUND | M,
        (dict(D=1100), 0.12 * 0.07), (dict(P_u=4e6), 0.35 * 8000 / (pi * 4e4))),
    steps(aci.spiral_confinement, "A_sh_req", ROUND | M, ({}, 0.45 * 0.5625 * 0.07 * 100 * 400**2 / 780)),
    steps(aci.spiral_confinement, "fyh_d", ROUND | M, (dict(fyh=800), 690)),
    steps(aci.column_hoop_spacing, "s_max", SET_OUT | M,
        (dict(h_x=260), 130), (dict(h=360), 90), (dict(hinge=False), 150)),
    steps(aci.beam_hoop_spacing, "s_max", BEAM | M, ({}, 150)),
    steps(aci.leg_spacing, "h_x_max", dict(M, h_x=1000, A_g=1e6),
        (dict(fc=30, P_u=9.001e6), 200), (dict(fc=70, P_u=0), 350)),
    steps(aci.column_hinge_length, "l_o_req", dict(M, b=400, h=400, l_n=2000), ({}, 450)),
)  # fmt: skip
def test_metric(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@table(
    # shear0's notes give 0.17, 0.66 and 0.83. The other metric constants here are unconfirmed.
    steps(aci.wall_concrete_shear, "alpha_c", WALL, (dict(P_u=-1.75e6), 0.17 / 2)),
    steps(aci.wall_shear, "V_max", dict(WALL, fyh=420, rho_h=0.01), ({}, 0.66 * 6e6), (dict(segment=True), 0.83 * 6e6)),
    demands(aci.wall_curtains, dict(WALL, h_w=5000), (dict(V_u=0.169 * 6e6), 1), (dict(V_u=0.171 * 6e6), 2)),
    demands(aci.wall_end_steel, dict(M, fc=36, fy=420), (dict(A_c=14e4), 0.5 * 6 / 420 * 14e4)),
    capacities(aci.drift_capacity, dict(M, fc=36, l_w=5000, h_w=2e4, A_cv=1e6, b=400, V_e=0.33 * 6e6),
        (dict(c=800), (4 - 0.5 - 0.5) / 100), (dict(c=4000), 0.015)),
    capacities(aci.diagonal_bars, LINK, ({}, 0.33 * 2.4e6)),
    steps(aci.diagonal_shear, "V_max", dict(LINK, fy=420, edge=100, l_n=1500, A_vd=2000), ({}, 0.83 * 2.4e6)),
    demands(aci.diagonal_confinement, dict(CORE | M, b=1100, h=1100), ({}, 0.09 * 0.07 * 100 * 1000)),
    demands(aci.perimeter_steel, dict(b_w=400, s=150), ({}, 0.002 * 400 * 150)),
    steps(aci.compression_length, "l_dc", dict(M, fy=420, d_b=25),
        (dict(fc=25), 0.24 * 420 / 5 * 25), (dict(fc=64), 0.043 * 420 * 25)),
    steps(aci.ordinary_joint_shear, "gamma", JOINT | M,
        (dict(roof=True), 1), ({}, 1.2), (dict(interior=True), 1.7), (dict(interior=True, confined=True), 2)),
    demands(aci.beam_minimum_steel, dict(STEM, fy=420), ({}, 0.25 * 6e5 / 420)),
    capacities(aci.shear_leg_spacing, dict(STEM, h_x=100), (dict(V_s=0.329 * 6e5), 500), (dict(V_s=0.331 * 6e5), 250)),
    capacities(aci.torsion_threshold, dict(M, fc=36, A_cp=2e5, p_cp=2000),
        (dict(P_u=3 * 0.33 * 6 * 2e5), 2 * 0.75 * 0.083 * 6 * 2e7)),
    steps(aci.torsion_section, "v_max", STEM | TUBE, (dict(V_c=1e5, V_u=0), 0.75 * (1 + 0.66 * 6))),
    demands(aci.minimum_torsion_bars, dict(TUBE | M, fc=36, fy=420, b_w=200, A_cp=2e5),
        (dict(T_u=1000), (0.42 * 6 * 2e5 - 0.175 * 200 * 1600) / 420)),
)  # fmt: skip
def test_metric_walls_anchorage_and_torsion(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "quiet", "noted", "words"),
    [
        (aci.joint_shear, JOINT | M, "interior", False, True, "1.2 or 1.3"),
        (aci.service_stress, dict(fc=36), "f", 0.449 * 36, 0.451 * 36, "taken as sustained"),
        (aci.service_stress, dict(fc=2500 * PSI), "f", -7.49 * 50 * PSI, -7.51 * 50 * PSI, "class U"),
        (aci.service_stress, dict(M, fc=36), "f", -0.619 * 6, -0.621 * 6, "class U"),
        (aci.wall_design_shear, dict(V_u=1e5, l_w=4000), "h_w", 6000, 6010, "overstrength of the base"),
    ],
)
def test_a_note_begins_at_its_limit(clause, arguments, key, quiet, noted, words):
    assert [says([work(clause, arguments | {key: x})], words) for x in (quiet, noted)] == [False, True]


def test_the_load_combinations():
    # Table 5.3.1, with snow for the roof's load. Its rows with wind are unconfirmed.
    assert list(COMBINATIONS.rows) == [
        dict(D=1.4),
        dict(D=1.2, L=1.6),
        dict(D=1.2, L=1.6, S=0.5),
        dict(D=1.2, S=1.6, L=1),
        dict(D=1.2, S=1.6, W=0.5),
        dict(D=1.2, W=1, L=1, S=0.5),
        dict(D=1.2, E=1, L=1, S=0.2),
        dict(D=0.9, W=1),
        dict(D=0.9, E=1),
    ]


def test_gravity_alone_can_govern_the_axial_load(checkout):
    loads = {case: {"axial_load": f"{P} kN"} for case, P in dict(D=2500, L=2000, E=100).items()}
    data = tomllib.loads((checkout / "examples/comparison.toml").read_text())
    data |= {"column": {"C1": {"section": "column", "loads": loads}}, "building": {}}
    result = codecheck.check(codecheck.load(data), ["aci318-19"]).find("C1", "axial-load")
    assert result.demand.m_as("kN") == pytest.approx(1.2 * 2500 + 1.6 * 2000)
    assert result.status == "fail"


@pytest.mark.parametrize(
    ("L", "S", "worst"), [(-160, 60, 1.2 * 100 + 1.6 * 160), (-10, -140, 1.2 * 100 + 10 + 1.6 * 140)]
)
def test_snow_keeps_its_own_factors(L, S, worst):
    assert design_moment("aci318-19", D=-100, L=L, S=S) == near(worst)


def test_a_strength_that_no_concrete_reaches_is_named():
    (warning,) = work(aci.joint_shear, dict(JOINT, fc="4000 ksi")).warnings
    assert "check its unit" in warning


@pytest.mark.parametrize(
    ("clause", "arguments", "level"),
    [
        (aci.joint_shear, JOINT, "quoted"),
        (aci.ordinary_joint_shear, JOINT | M, "unconfirmed"),
        (aci.member_shear, HOOPS, "example"),
        (aci.beam_leg_spacing, dict(h_x=300) | M, "unconfirmed"),
    ],
)
def test_a_variant_that_no_source_shows_is_unconfirmed(clause, arguments, level):
    assert work(clause, arguments).evidence == level
