"""Each clause alone, in both printings. Expected values are the clause's formula, worked here in its own units."""

from math import sqrt

import pytest

from code_clauses import aci318_89 as aci
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    SI,
    US,
    assert_combinations,
    capacities,
    demand,
    demands,
    figure,
    near,
    number,
    steps,
    table,
    work,
)

FOUR = dict(confined="four faces")
JOINT = dict(fc=4900, b_c=24, h_c=20, b_w=16)  # √f'c = 70 psi
HOOPS = dict(fc=6000, fyh=60000, cover=1.5, d_h=0.5)
WEB = dict(fc=4900, b_w=10, d=20)  # √f'c bw d = 14 000 lb
TENDON = dict(fc=5000, fpu=270e3, fpy=250e3, A_ps=1, b=10, d_p=20)  # β1 = 0.8, and ρp fpu / f'c = 0.27
CRACKING = dict(fc=4900, b_w=10, h=24, d_p=20, Z=1000, fpe=900, M_d=3e5, V_d=5e3, V_i=4e4, M_max=2e6)
M_JOINT = dict(fc=36, b_c=600, h_c=500, b_w=400, metric=True)
M_HOOPS = dict(fc=40, fyh=400, cover=40, d_h=10, metric=True)
M_WEB = dict(fc=36, b_w=200, d=500, metric=True)  # √f'c bw d = 600 kN
M_TENDON = dict(fc=36, b_w=200, h=600, d_p=500, metric=True)
M_WALL = dict(fc=36, l_w=5000, t_w=200, M_u=1e9, V_u=1e5, special=False, metric=True)  # M/V - lw/2 = 7.5 m
M = dict(metric=True)
# Over-reinforced, in N and mm: 0.85 f'c b a = As 600 (0.85 d - a) / a, with f'c = 20, b = 300, d = 500, As = 9000.
DEEP = (-5.4e6 + sqrt(5.4e6**2 + 4 * 5100 * 5.4e6 * 425)) / (2 * 5100)


@table(
    demands(aci.joint_width, dict(b_c=24, h_c=20, b_w=16),
        ({}, 24), (dict(b_c=40), 36), (dict(b_w=30), 24), (dict(e=3), 18), (dict(e=-3), 18)),
    capacities(aci.joint_shear, JOINT,
        ({}, 0.85 * 12 * 70 * 480), (dict(confined="opposite faces"), 0.85 * 15 * 70 * 480),
        (dict(confined="three faces"), 0.85 * 15 * 70 * 480), (FOUR, 0.85 * 20 * 70 * 480),
        (dict(basis="measured"), 12 * 70 * 480), (dict(e=3), 0.85 * 12 * 70 * 360)),
    demands(aci.joint_hoops, dict(HOOPS, b_c=30, h_c=30, j_b=20),
        ({}, 0.09 * 20 * 26.5 * 0.1), (FOUR, 0.09 * 20 * 26.5 * 0.05)),
    capacities(aci.joint_hoop_spacing, dict(s=4, b_c=24, h_c=24),
        ({}, 4), (dict(b_c=12), 3), (dict(h_c=14), 3.5), (FOUR, 6)),
    demands(aci.hook_length, dict(fc=4900, fy=60000, d_b=1),
        ({}, 60000 / (65 * 70)), (dict(fy=30000), 8), (dict(d_b=0.375), 6)),
    demands(aci.column_confinement, dict(HOOPS, b=30, h=30, s=4),
        ({}, 0.09 * 4 * 26.5 * 0.1), (dict(b=15, h=18), 0.3 * (270 / 180 - 1) * 4 * 11.5 * 0.1),
        (dict(fyh=1e5), 0.09 * 4 * 26.5 * 6 / 80), (dict(fyh=1e5, caps=False), 0.09 * 4 * 26.5 * 0.06),
        (dict(b=15, h=18, fyh=1e5), 0.3 * (270 / 180 - 1) * 4 * 11.5 * 6 / 80)),
    demands(aci.spiral_confinement, dict(HOOPS, D=43, s=2),  # two legs = ρs s Dc² / (2 (Dc - dh))
        ({}, 0.012 * 2 * 1600 / 79), (dict(fyh=75000), 0.012 * 2 * 1600 / 79),
        (dict(seismic=False), 0.045 * (43**2 / 1600 - 1) * 2 * 1600 / 79), (dict(D=18), 0.045 * 0.44 * 2 * 225 / 29)),
    capacities(aci.column_hoop_spacing, dict(s=4, b=24, h=24, d_b=1.27),
        ({}, 4), (dict(b=12), 3), (dict(h=14), 3.5), (dict(hinge=False), 6), (dict(hinge=False, d_b=0.75), 4.5)),
    capacities(aci.leg_spacing, dict(h_x=10), ({}, 14)),
    demands(aci.column_hinge_length, dict(b=12, h=12, l_n=96),
        ({}, 18), (dict(b=20), 20), (dict(h=22), 22), (dict(l_n=150), 25)),
    capacities(aci.beam_hoop_spacing, dict(s=4, d=60, d_b=1.7, d_h=0.625),
        ({}, 12), (dict(d=20), 5), (dict(d_b=0.75), 6), (dict(d_h=0.375), 9)),
    demands(aci.beam_hinge_length, dict(h=24), ({}, 48)),
    capacities(aci.column_ties, dict(s=4, b=30, h=30, d_b=1.41, d_h=0.5),
        ({}, 22.56), (dict(d_h=0.375), 18), (dict(b=12), 12), (dict(h=14), 14)),
    demands(aci.strength_factor, dict(fc=5000, A_g=400),  # 0.1 f'c Ag = 200 kip
        (dict(P_u=-1e4), 0.9), (dict(P_u=5e4), 0.85), (dict(P_u=3e5), 0.7), (dict(P_u=3e5, spiral=True), 0.75),
        (dict(P_u=1e5, spiral=True), 0.825), (dict(P_u=7e4, P_b=2e5), 0.8), (dict(P_u=1e5, P_b=9e5), 0.8),
        (dict(P_u=1e3, P_b=-1e5), 0.7), (dict(P_u=3e5, basis="measured"), 1)),
    capacities(aci.flexure, dict(M_n=1e6), ({}, 9e5), (dict(phi=0.7), 7e5), (dict(basis="measured"), 1e6)),
    capacities(aci.beam_flexure, dict(fc=4000, fy=60000, b=10, d=20, A_s=2), ({}, 0.9 * 12e4 * (20 - 6e4 / 34000))),
    capacities(aci.axial_strength, dict(fc=4000, fy=60000, A_g=400, A_st=8),
        ({}, 0.8 * 0.7 * (3400 * 392 + 48e4)), (dict(spiral=True), 0.85 * 0.75 * (3400 * 392 + 48e4)),
        (dict(P_p=8e4), 0.56 * (3400 * 392 + 40e4)), (dict(P_p=9e6), 0)),
    demands(aci.strong_column, dict(sumM_b=1e6), ({}, 1.2e6)),
    demands(aci.beam_minimum_steel, dict(fy=50000, b_w=10, d=20), ({}, 0.8)),
    capacities(aci.beam_maximum_steel, dict(fc=4000, fy=60000, b_w=10, d=20, A_s=2),
        ({}, 0.75 * 0.85**2 / 15 * 87 / 147 * 200), (dict(A_s_prime=2), 0.025 * 200),
        (dict(A_s_prime=2, hinge=False), 0.75 * 0.85**2 / 15 * 87 / 147 * 200 + 2),
        (dict(A_s_prime=2, hinge=False, fc=3000), 0.75 * 0.85**2 / 20 * 87 / 147 * 200 + 2)),
    demands(aci.reversal_strength, dict(M_hog=1e6), ({}, 5e5)),
    demands(aci.beam_width, dict(b_w=12), (dict(h=24), 10), (dict(h=40), 12)),
    demands(aci.beam_span, dict(d=20), ({}, 80)),
    demands(aci.column_size, dict(b=14), (dict(h=20), 12), (dict(h=40), 16), (dict(b=50, h=14), 20)),
    capacities(aci.column_size, dict(b=14), (dict(h=20), 14), (dict(h=13), 13)),
    demands(aci.column_minimum_steel, dict(A_g=400), ({}, 4)),
    capacities(aci.column_maximum_steel, dict(A_g=400, A_st=8), ({}, 24)),
    demands(aci.stress_block, {}, (dict(fc=3000), 0.85), (dict(fc=6000), 0.75), (dict(fc=9000), 0.65)),
    demands(aci.unbonded_tendon_stress, dict(fc=6000, fse=15e4, fpy=24e4, A_ps=1, b=10, d_p=20),
        ({}, 16e4 + 6000 / 0.5), (dict(A_ps=0.1), 21e4), (dict(fpy=17e4), 17e4),
        (dict(slender=True), 16e4 + 6000 / 1.5), (dict(slender=True, A_ps=0.1), 18e4)),
    demands(aci.tendon_stress, TENDON,
        (dict(fpy=243.1e3), 27e4 * (1 - 0.28 / 0.8 * 0.27)), (dict(fpy=242.9e3), 27e4 * (1 - 0.4 / 0.8 * 0.27)),
        (dict(fpy=229.6e3), 27e4 * (1 - 0.4 / 0.8 * 0.27)), (dict(fpy=229.4e3), 27e4 * (1 - 0.55 / 0.8 * 0.27)),
        (dict(T_s=5e4), 27e4 * (1 - 0.35 * 0.32)), (dict(C_s=5e4), 27e4 * (1 - 0.35 * 0.22)),
        (dict(C_s=15e4), 27e4 * (1 - 0.35 * 0.17)), (dict(A_ps=0.5), 27e4 * (1 - 0.35 * 0.135)), (dict(A_ps=20), 0)),
    demands(aci.tendon_stress, dict(fc=3000, fpu=25e4, fpy=225e3, A_ps=0.24, b=10, d_p=20),  # β1 = 0.85, and 0.1
        ({}, 25e4 * (1 - 0.028 / 0.85)), (dict(fpy=212.5e3), 25e4 * (1 - 0.04 / 0.85)),
        (dict(fpy=211e3), 25e4 * (1 - 0.055 / 0.85)), (dict(C_s=1), 25e4 * (1 - 0.28 / 0.85 * 0.17)),
        (dict(T_s=6e4), 25e4 * (1 - 0.28 / 0.85 * 0.2))),
    demands(aci.reinforcement_index, dict(fc=5000, b=10, d_p=20, T_w=2e5), ({}, 0.2)),
    capacities(aci.reinforcement_index, dict(fc=5000, b=10, d_p=20, T_w=2e5), ({}, 0.36 * 0.8),
        (dict(fc=3000), 0.36 * 0.85)),
    demands(aci.cracking_moment, dict(fc=4900, Z=1000),
        ({}, 1.2 * 525e3), (dict(fpe=475), 1.2e6), (dict(fpe=-600), 0)),
    capacities(aci.cracking_moment, dict(fc=4900, Z=1000, M_n=1e6), ({}, 9e5)),
    demands(aci.minimum_bonded_steel, dict(A_t=100), ({}, 0.4)),
    capacities(aci.transfer_stress, dict(fci=3600),
        (dict(f=1), 2160), (dict(f=-1), 180), (dict(f=-1, simple_end=True), 360)),
    capacities(aci.service_stress, dict(fc=4900),
        (dict(f=1), 2205), (dict(f=-1), 420), (dict(f=-1, cracked_check=True), 840)),
    demands(aci.service_stress, dict(fc=4900), (dict(f=-300), 300)),
    capacities(aci.tendon_stress_limit, dict(fpu=27e4, fp=1e5),
        (dict(fpy=22e4, stage="jacking"), 0.94 * 22e4), (dict(fpy=25e4, stage="jacking"), 0.8 * 27e4),
        (dict(fpy=22e4), 0.82 * 22e4), (dict(fpy=25e4), 0.74 * 27e4), (dict(fpy=25e4, stage="anchorage"), 0.7 * 27e4)),
    demands(aci.concrete_shear, dict(WEB, A_g=250),
        ({}, 28e3), (dict(P_u=25e4), 28e3 * 1.5), (dict(P_u=-25e3), 28e3 * 0.8), (dict(P_u=-2e5), 0),
        (dict(fc=14400), 4e4), (dict(fc=14400, caps=False), 48e3)),
    demands(aci.concrete_shear_detailed, dict(WEB, h=25, A_s=2, V_u=5e4, M_u=2e6),
        ({}, (133 + 25 * 0.5) * 200), (dict(M_u=5e5), 158 * 200), (dict(M_u=0), 158 * 200),
        (dict(M_u=0, A_s=12), 3.5 * 14e3), (dict(P_u=15e4), (133 + 25 * 2) * 200),  # Mm = 2e6 - 10 Pu
        (dict(P_u=19.9e4), 3.5 * 14e3 * sqrt(1 + 796 / 500)), (dict(P_u=25e4), 3.5 * 14e3 * sqrt(3))),
    demands(aci.prestressed_shear, dict(fc=4900, b_w=10, d_p=20, V_u=5e4),
        (dict(M_u=4e6), (42 + 175) * 200), (dict(M_u=4e7), 28e3), (dict(M_u=0), 7e4)),
    demands(aci.flexure_shear, CRACKING,
        ({}, 8400 + 5e3 + 0.02 * (1320e3 - 3e5)), (dict(d_p=12), 42 * 192 + 5e3 + 0.02 * 1020e3),
        (dict(V_i=0), 1.7 * 14e3), (dict(M_d=2e6, V_d=3e4), 38400), (dict(M_d=-3e5), 13400 + 0.02 * 1620e3)),
    demands(aci.web_shear, dict(fc=4900, b_w=10, h=24, d_p=20, fpc=500),
        ({}, 395 * 200), (dict(d_p=12), 395 * 192), (dict(V_p=3e3), 82e3)),
    demands(aci.hinge_concrete_shear, dict(fc=5000, A_g=400, V_c=3e4, V_E=5.01e4, V_u=1e5),
        ({}, 0), (dict(V_E=4.99e4), 3e4), (dict(P_u=9.99e4), 0), (dict(P_u=10.01e4), 3e4), (dict(P_u=-1e5), 0)),
    capacities(aci.member_shear, dict(WEB, A_v=0.4, fyh=50000, s=10),
        ({}, 0.85 * 68e3), (dict(V_c=0), 0.85 * 4e4), (dict(fyh=75000), 0.85 * 76e3), (dict(s=2), 0.85 * 10 * 14e3),
        (dict(V_flex=68.1e3), 0.6 * 68e3), (dict(V_flex=67.9e3), 0.85 * 68e3), (dict(basis="measured"), 68e3),
        (dict(V_c=1e4, fyh=75000), 0.85 * 58e3)),
    demands(aci.minimum_shear_steel, dict(b_w=10, s=10), (dict(fyh=50000), 0.1), (dict(fyh=75000), 5 / 60)),
    demands(aci.minimum_shear_steel_prestressed, dict(b_w=10, d=40, A_ps=1, fpu=27e4, s=10),
        (dict(fyh=5e4), 27e5 / (80 * 5e4 * 40) * 2), (dict(fyh=75e3), 27e5 / (80 * 6e4 * 40) * 2)),
    capacities(aci.shear_spacing, dict(WEB, s=5, V_s=0),
        (dict(V_s=55.9e3), 10), (dict(V_s=56.1e3), 5), (dict(d=60), 24), (dict(h=24), 18), (dict(h=40), 24),
        (dict(d=60, V_s=1e6), 12)),
)  # fmt: skip
def test_inch_pound(clause, arguments, side, expected):
    assert figure(clause, arguments, side, US) == near(expected)


@table(
    capacities(aci.joint_shear, M_JOINT,
        ({}, 0.85 * 18e5), (dict(confined="opposite faces"), 0.85 * 1.25 * 18e5),
        (dict(confined="three faces"), 0.85 * 1.25 * 18e5), (FOUR, 0.85 * 1.7 * 18e5)),
    demands(aci.joint_hoops, dict(M_HOOPS, b_c=800, h_c=800, j_b=500),
        ({}, 0.09 * 500 * 71), (FOUR, 0.09 * 250 * 71), (dict(fyh=700), 0.09 * 500 * 710 * 40 / 550)),
    capacities(aci.joint_hoop_spacing, dict(M, s=90, b_c=600, h_c=600), ({}, 100), (dict(b_c=300), 75), (FOUR, 150)),
    demands(aci.hook_length, dict(M, fc=36, fy=400, d_b=25),
        ({}, 1e4 / 32.4), (dict(fy=240), 200), (dict(d_b=10), 150)),
    demands(aci.column_confinement, dict(M_HOOPS, b=800, h=800, s=100),
        ({}, 9 * 71), (dict(fyh=700), 9 * 710 * 40 / 550), (dict(b=400, h=400), 30 * (1.25**2 - 1) * 31),
        (dict(b=400, h=400, fyh=700), 30 * (1.25**2 - 1) * 310 * 40 / 550)),
    demands(aci.spiral_confinement, dict(M_HOOPS, D=1080, s=50),
        ({}, 0.012 * 50 * 1e6 / 1980), (dict(fyh=500), 0.012 * 50 * 1e6 / 1980), (dict(fyh=300), 0.016 * 50e6 / 1980)),
    capacities(aci.column_hoop_spacing, dict(M, s=90, b=600, h=600, d_b=32),
        ({}, 100), (dict(h=300), 75), (dict(hinge=False), 150), (dict(hinge=False, d_b=20), 120)),
    capacities(aci.leg_spacing, dict(M, h_x=100), ({}, 350)),
    demands(aci.column_hinge_length, dict(M, b=400, h=400), (dict(l_n=2400), 500), (dict(l_n=3600), 600)),
    capacities(aci.beam_hoop_spacing, dict(M, s=90, d_b=40, d_h=16), (dict(d=1400), 300), (dict(d=600), 150)),
    capacities(aci.beam_flexure, dict(M, fc=40, fy=400, b=300, d=500, A_s=1500), ({}, 0.9 * 6e5 * (500 - 3e5 / 10200))),
    capacities(aci.beam_flexure, dict(fc=20, fy=400, b=300, d=500, A_s=9000),
        *((printing, 0.9 * 5100 * DEEP * (500 - DEEP / 2)) for printing in ({}, M))),
    demands(aci.beam_minimum_steel, dict(M, fy=400, b_w=200, d=500), ({}, 350)),
    capacities(aci.beam_maximum_steel, dict(M, fc=40, fy=400, b_w=200, d=500, A_s=900),
        ({}, 2500), (dict(hinge=False), 0.75 * 0.85 * 0.77 * 0.1 * 0.6 * 1e5),
        (dict(fc=25), 0.75 * 0.85**2 / 16 * 0.6 * 1e5)),
    demands(aci.beam_width, dict(M, b_w=300), (dict(h=600), 250), (dict(h=1000), 300)),
    demands(aci.column_size, dict(M, b=400), (dict(h=600), 300), (dict(h=1000), 400)),
    demands(aci.stress_block, M, (dict(fc=29), 0.85), (dict(fc=40), 0.77), (dict(fc=60), 0.65)),
    demands(aci.unbonded_tendon_stress, dict(M, fc=30, fse=1000, fpy=1600, A_ps=500, b=200, d_p=500),
        ({}, 1130), (dict(A_ps=50), 1400), (dict(fpy=1100), 1100), (dict(slender=True), 1090),
        (dict(slender=True, A_ps=50), 1200)),
    demands(aci.tendon_stress, dict(M, fc=40, fpu=1800, fpy=1700, A_ps=500, b=200, d_p=500),
        ({}, 1800 * (1 - 0.28 / 0.77 * 0.225))),
    capacities(aci.reinforcement_index, dict(M, fc=40, b=200, d_p=500, T_w=1e5), ({}, 0.36 * 0.77)),
    demands(aci.cracking_moment, dict(M, fc=36, Z=1e7, fpe=3), ({}, 1.2 * 7.2e7)),
    capacities(aci.transfer_stress, dict(M, fci=25),
        (dict(f=1), 15), (dict(f=-1), 1.25), (dict(f=-1, simple_end=True), 2.5)),
    capacities(aci.service_stress, dict(M, fc=36),
        (dict(f=1), 16.2), (dict(f=-1), 3), (dict(f=-1, cracked_check=True), 6)),
    demands(aci.concrete_shear, dict(M_WEB, A_g=1e5),
        ({}, 1e5), (dict(P_u=7e5), 1.5e5), (dict(P_u=-1e5), 0.7e5), (dict(P_u=-4e5), 0),
        (dict(fc=90), sqrt(69.44) / 6 * 1e5)),
    demands(aci.concrete_shear_detailed, dict(M_WEB, h=600, A_s=1000, V_u=1e5, M_u=1e8),
        ({}, 6.6 / 7 * 1e5), (dict(M_u=1e7), 7.2 / 7 * 1e5), (dict(M_u=0, A_s=7000), 1.8e5),
        (dict(P_u=2.4e5), (6 + 1.2 * 50 / 43) / 7 * 1e5), (dict(P_u=6e5), 1.8e5 * sqrt(2.5))),  # Mm = Mu - 237.5 Pu
    demands(aci.prestressed_shear, dict(M, fc=36, b_w=200, d_p=500, V_u=1e5),
        (dict(M_u=2e8), 1.55e5), (dict(M_u=2e9), 1e5), (dict(M_u=0), 2.4e5)),
    demands(aci.flexure_shear, dict(M_TENDON, Z=1e7, fpe=6, M_d=2e7, V_d=2e4, M_max=2e8),
        (dict(V_i=2e5), 3e4 + 2e4 + 7e4), (dict(V_i=0), 6e5 / 7), (dict(V_i=2e5, d_p=300), 0.3 * 200 * 480 + 9e4)),
    demands(aci.web_shear, dict(M_TENDON, fpc=4), ({}, 3e5), (dict(d_p=300), 3 * 200 * 480)),
    capacities(aci.member_shear, dict(M_WEB, A_v=200, fyh=300, s=200),
        ({}, 0.85 * 2.5e5), (dict(fyh=500), 0.85 * 3e5), (dict(s=50), 0.85 * 5e5)),
    capacities(aci.member_shear, dict(M_WEB, A_v=200, fyh=300, s=200, V_c=5e4),
        ({}, 0.85 * 2e5), (dict(V_flex=2.1e5), 0.6 * 2e5), (dict(V_flex=1.9e5), 0.85 * 2e5),
        (dict(s=50), 0.85 * 4.5e5), (dict(fyh=500), 0.85 * 2.5e5)),
    demands(aci.hinge_concrete_shear, dict(fc=25, A_g=2e5, V_c=1e5, V_E=1e5, V_u=2e5),  # exactly on each limit
        (dict(P_u=249e3), 0), (dict(P_u=250e3), 1e5), (dict(P_u=249e3, V_E=99e3), 1e5)),
    demands(aci.minimum_shear_steel, dict(M, b_w=300, s=200), (dict(fyh=250), 80), (dict(fyh=500), 50)),
    demands(aci.minimum_shear_steel_prestressed, dict(M, b_w=200, d=800, A_ps=500, fpu=1800, s=200, fyh=500),
        ({}, 1.8e8 / (80 * 400 * 800) * 2)),
    capacities(aci.shear_spacing, dict(M_WEB, s=100, V_s=0),
        (dict(V_s=199e3), 250), (dict(V_s=201e3), 125), (dict(d=1400), 600)),
    # These metric constants are unconfirmed.
    steps(aci.ordinary_hook_length, "l_hb", dict(M, fc=25, fy=400), (dict(d_b=20), 100 * 20 / 5)),
    steps(aci.wall_concrete_shear, "V_cw", M_WALL, ({}, 6 / 4 * 8e5)),
    steps(aci.wall_concrete_shear, "V_ci", M_WALL, ({}, (6 / 20 + 5000 * 6 / 10 / 7500) * 8e5)),
)  # fmt: skip
def test_metric(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


def test_metric_cap_on_the_root_of_the_concrete_strength():
    assert demand(work(aci.concrete_shear, dict(M_WEB, fc=100))) == near(25 / 3 / 6 * 1e5, 5e-5)


def test_strength_of_a_rectangle_with_a_bonded_tendon():
    T = 27e4 * (1 - 0.35 * 0.27)
    assert number(work(aci.tendon_stress, TENDON, US).values["M_n"], US) == near(T * (20 - T / 42500 / 2))


def test_load_combinations():
    def sums(D, L, S, E, W, U):  # snow goes with live load; 9.2.1 to 9.2.3
        found = [1.4 * D + 1.7 * (L + S)]
        for lateral in (1.7 * W, -1.7 * W, 1.87 * E, -1.87 * E):
            found += [0.75 * (1.4 * D + 1.7 * (L + S) + lateral), 0.75 * (1.4 * D + lateral)]
        found += [0.9 * D + lateral for lateral in (1.3 * W, -1.3 * W, 1.43 * E, -1.43 * E)]
        return [x + U for x in found]

    assert_combinations("aci318-89", sums)


@pytest.mark.parametrize(
    ("clause", "arguments", "units", "key", "inside", "outside"),
    [
        (aci.joint_shear, JOINT, US, "fc", 3001, 2999),
        (aci.joint_shear, JOINT, US, "fc", 9999, 10001),
        (aci.joint_shear, M_JOINT, SI, "fc", 20, 19.9),
        (aci.joint_shear, M_JOINT, SI, "fc", 69, 69.1),
        (aci.hook_length, dict(fc=4000, fy=60000), US, "d_b", 1.409, 1.411),
        (aci.hook_length, dict(M, fc=30, fy=400), SI, "d_b", 36, 36.1),
        (aci.tendon_stress, TENDON, US, "fse", 135.1e3, 134.9e3),
        (aci.tendon_stress, TENDON, US, "fpy", 216.1e3, 215.9e3),
    ],
)
def test_warns_only_outside_the_scope(clause, arguments, units, key, inside, outside):
    assert [bool(work(clause, arguments | {key: x}, units).warnings) for x in (inside, outside)] == [False, True]


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "possible", "impossible"),
    [
        (aci.joint_shear, JOINT, "e", 11.9, 12.1),
        (aci.column_confinement, dict(HOOPS, b=20, h=30, s=4), "cover", 9.7, 9.8),
        (aci.spiral_confinement, dict(HOOPS, D=20, s=2), "cover", 9.7, 9.8),
        (aci.tendon_stress, TENDON, "fpy", 269e3, 271e3),
        (aci.flexure_shear, CRACKING, "M_max", 1, 0),
    ],
)
def test_refuses_what_cannot_exist(clause, arguments, key, possible, impossible):
    work(clause, arguments | {key: possible}, US)
    with pytest.raises(InputError, match=key):
        work(clause, arguments | {key: impossible}, US)


@pytest.mark.parametrize(
    ("clause", "arguments"),
    [
        (aci.joint_shear, dict(M_JOINT, confined="three faces")),
        (aci.shear_spacing, dict(M_WEB, d=1400, s=100, V_s=0)),
        (aci.unbonded_tendon_stress, dict(M, fc=30, fse=1000, fpy=1600, A_ps=50, b=200, d_p=500)),
        (aci.transfer_stress, dict(M, fci=25, f=-1, simple_end=True)),
        (aci.web_shear, dict(M_TENDON, fpc=4)),
        (aci.column_size, dict(M, b=400, h=400)),
    ],
)
def test_a_constant_that_no_source_shows_is_unconfirmed(clause, arguments):
    assert work(clause, arguments).evidence == "unconfirmed"
