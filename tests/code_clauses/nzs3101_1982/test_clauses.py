"""Each clause alone. Expected values are the clause's formula, worked here in N, mm and MPa."""

from math import pi, sqrt

import pytest

from code_clauses import nzs3101_1982 as nzs
from codecheck.units import InputError
from tests.code_clauses.helpers import capacities, demands, figure, near, table, work

JOINT = dict(fc=30, b_c=600, h_c=500, b_w=400)  # bj = 600 mm, and f'c Ag = 9 MN
HOOPS = dict(fc=30, fyh=300, b=500, h=600, cover=40, s=100, P_u=2.7e6)  # f'c Ag = 9 MN
ASH = 0.12 * 100 * 420 * 30 / 300  # as 0.3 (300 000 / 218 400 - 1) = 0.112
SPIRAL = dict(fc=30, fyh=300, D=600, cover=40, d_h=10, s=60, P_u=0)
WEB = dict(fc=25, b_w=300, d=500)
SHEAR = dict(WEB, A_v=200, fyh=300, s=100, V_c=1e5)
RECTANGLE = dict(fc=30, fy=300, b=300, d=500)
# Over-reinforced: 0.85 f'c b a = As 600 (0.85 d - a) / a, with As = 9000.
DEEP = (-5.4e6 + sqrt(5.4e6**2 + 4 * 7650 * 5.4e6 * 425)) / (2 * 7650)
DEEPER = (-5.4e6 + sqrt(5.4e6**2 + 4 * 5100 * 5.4e6 * 425)) / (2 * 5100)  # the same at 20 MPa


@table(
    demands(nzs.joint_width, dict(b_c=600, h_c=500, b_w=400),
        ({}, 600), (dict(b_w=300), 300 + 250), (dict(b_w=700), 700), (dict(b_w=1000), 600 + 250),
        (dict(e=10), 600), (dict(e=100), 0.5 * (400 + 600 + 250) - 100), (dict(e=-100), 525)),
    capacities(nzs.joint_shear, dict(JOINT, fc=25),  # 1.5 √f'c hc = 3750 N/mm
        ({}, 3750 * 600), (dict(e=100), 3750 * 525), (dict(b_w=300), 3750 * 550), (dict(b_w=300, e=-20), 3750 * 550),
        (dict(b_w=700), 3750 * 700), (dict(b_w=1000), 3750 * 850)),
    demands(nzs.joint_shear, JOINT, (dict(V_jh=-1e6), 1e6)),
    demands(nzs.joint_concrete_shear, JOINT,
        (dict(P_u=0.89e6), 0), (dict(P_u=-1e6), 0), (dict(P_u=2.1e6), 2 / 3 * sqrt(7 - 3) * 3e5),
        (dict(P_u=2.4e6, C_j=0.5), 2 / 3 * sqrt(4 - 3) * 3e5), (dict(P_u=0, P_cs=4e5), 0.7 * 4e5),
        (dict(P_u=2.1e6, e=100), 2 / 3 * 2 * 525 * 500),
        (dict(P_u=2.1e6, b_w=300), 2 / 3 * 2 * 550 * 500), (dict(P_u=5e5, b_w=300), 0)),
    demands(nzs.joint_concrete_shear, dict(JOINT, V_jh=1e6, r_s=0.8),
        (dict(P_u=1.8e6), 0.8 * 5e5 * (1 + 0.2 / 0.4)), (dict(P_u=1.8e6, C_j=0.5), 0.8 * 5e5 * (1 + 0.1 / 0.4)),
        (dict(P_u=0, r_s=1.3), 5e5), (dict(P_u=-0.45e6), 0.8 * 5e5 * 0.75), (dict(P_u=-2e6), 0),
        (dict(P_u=0, P_cs=1e5), 4e5 + 0.7e5)),
    demands(nzs.joint_hoops, dict(V_jh=1e6, V_ch=4e5, fyh=300),
        ({}, 6e5 / 300), (dict(V_ch=1.1e6), 0), (dict(capacity_design=False), (1e6 / 0.85 - 4e5) / 300),
        (dict(capacity_design=False, basis="measured"), 2000)),
    demands(nzs.joint_vertical_steel, dict(fc=30, fy=400, b_c=600, h_c=500, h_b=600, V_jh=1e6, P_u=0.9e6),
        ({}, 1.2e6 * 0.3 / 400), (dict(C_j=0.5), 1.2e6 * 0.35 / 400), (dict(r_s=0.5), 1.2e6 * 0.65 / 400),
        (dict(r_s=1.2), 900), (dict(P_u=4e6), 0), (dict(P_u=-0.45e6), 1.2e6 * (1 - 0.6 * 0.75) / 400),
        (dict(P_u=-2e6), 3000), (dict(column_hinges=True), 3000),
        (dict(capacity_design=False), 1.2e6 * (1 / 0.85 - 0.7) / 400)),
    capacities(nzs.joint_vertical_spacing, dict(s_v=150), ({}, 200)),
    demands(nzs.joint_confinement, dict(fc=30, fyh=300, b_c=500, h_c=600, cover=40, s=100, P_u=2.7e6),
        ({}, ASH * (0.5 + 1.25 * 0.3 / 0.9)), (dict(halved=True), ASH * (0.5 + 1.25 * 0.3) / 2)),
    capacities(nzs.joint_hoop_spacing, dict(s=100), (dict(d_b=16), 160), (dict(d_b=24), 200)),
    capacities(nzs.joint_bar_size, dict(d_b=20, h_c=700),
        (dict(fy=275), 700 / 25), (dict(fy=300), 700 / 25), (dict(fy=301), 700 / 35), (dict(fy=380), 700 / 35),
        (dict(fy=275, hinges_at_face=False), 700 / 20), (dict(fy=380, hinges_at_face=False), 700 / 25)),
    demands(nzs.tendon_position, dict(y_top=100), (dict(y_bottom=90), 100), (dict(y_bottom=160), 160)),
    capacities(nzs.tendon_position, dict(y_top=100, y_bottom=90), ({}, 150)),
    demands(nzs.central_tendons, dict(alpha=0.9), ({}, 0.8)),
    demands(nzs.column_confinement, HOOPS,
        ({}, ASH * (0.5 + 1.25 * 0.3 / 0.9)), (dict(P_u=-1e6), ASH * 0.5),
        (dict(P_u=0, cover=50), 0.3 * (3e5 / 2e5 - 1) * 100 * 400 * 0.1 * 0.5),
        (dict(protected=True), ASH * (0.5 + 1.25 * 0.3) / 2), (dict(basis="measured"), ASH * (0.5 + 1.25 * 0.3)),
        (dict(P_u=0, fyh=800), ASH * 0.5 * 300 / 500), (dict(P_u=0, fyh=800, caps=False), ASH * 0.5 * 300 / 800)),
    demands(nzs.spiral_confinement, SPIRAL,  # two legs = ρs s Dc² / (2 (Dc - dh))
        ({}, 0.45 * (600**2 / 520**2 - 1) * 0.1 * 0.5 * 60 * 520**2 / 1020),
        (dict(cover=20), 0.12 * 0.1 * 0.5 * 60 * 560**2 / 1100),
        (dict(cover=20, fyh=700), 0.12 * 30 / 500 * 0.5 * 60 * 560**2 / 1100),
        (dict(cover=20, P_u=2e6), 0.012 * (0.5 + 1.25 * 2e6 / (0.9 * 30 * pi * 9e4)) * 60 * 560**2 / 1100),
        (dict(cover=20, protected=True), 0.012 * 0.25 * 60 * 560**2 / 1100)),
    capacities(nzs.column_hoop_spacing, dict(s=100, b=1200, h=1200, d_b=40),
        ({}, 200), (dict(b=600), 120), (dict(h=500), 100), (dict(d_b=20), 120), (dict(hinge=False), 400),
        (dict(hinge=False, b=500), 200)),
    demands(nzs.column_hinge_length, dict(fc=30, b=500, h=600, A_g=3e5, l_n=2500, P_u=2.429e6),  # 0.27 f'c Ag = 2.43 MN
        ({}, 600), (dict(P_u=2.431e6), 900), (dict(b=700), 700), (dict(l_n=4000), 800)),
    demands(nzs.column_ties, dict(A_b=500, fy=380, fyh=275), ({}, 500 * 380 / (16 * 275))),
    demands(nzs.beam_ties, dict(A_b=500, fy=380, fyh=275, s=150), ({}, 500 * 380 / (16 * 275) * 1.5)),
    capacities(nzs.beam_hoop_spacing, dict(s=100, d=900, d_b=32),
        ({}, 150), (dict(d=480), 120), (dict(d_b=16), 96), (dict(reversing=False), 200),
        (dict(reversing=False, d=480), 160), (dict(reversing=False, d_b=12), 144)),
    demands(nzs.beam_hinge_length, dict(h=700), ({}, 1400)),
    capacities(nzs.leg_spacing, dict(h_x=100), ({}, 200)),
    demands(nzs.strength_factor, dict(fc=30, A_g=3e5),
        (dict(P_u=-1e5), 0.9), (dict(P_u=0.45e6), 0.8), (dict(P_u=2e6), 0.7), (dict(P_u=2e6, spiral=True), 0.75),
        (dict(P_u=0.45e6, spiral=True), 0.825), (dict(P_u=2e6, confined=True), 0.9),
        (dict(P_u=2e6, basis="measured"), 1)),
    capacities(nzs.flexure, dict(M_n=1e8), ({}, 0.9e8), (dict(phi=0.7), 0.7e8), (dict(basis="measured"), 1e8)),
    capacities(nzs.beam_flexure, RECTANGLE,
        (dict(A_s=1500), 0.9 * 4.5e5 * (500 - 4.5e5 / 7650 / 2)),
        (dict(A_s=7200), 0.9 * 2.16e6 * (500 - 2.16e6 / 7650 / 2)),  # the balanced area is 7225 mm²
        (dict(A_s=9000), 0.9 * 7650 * DEEP * (500 - DEEP / 2)),
        (dict(A_s=9000, fc=20), 0.9 * 5100 * DEEPER * (500 - DEEPER / 2))),
    capacities(nzs.axial_strength, dict(fc=30, fy=400, A_g=3e5, A_st=2400),
        ({}, 0.7 * 0.9 * 9e6), (dict(A_st=9000), 0.63 * (25.5 * 291000 + 3.6e6)), (dict(phi=0.7), 0.49 * 9e6),
        (dict(P_p=1e6), 0.63 * 8e6), (dict(A_st=9000, P_p=1e6), 0.63 * (25.5 * 291000 + 2.6e6))),
    demands(nzs.axial_strength, dict(fc=30, fy=400, A_g=3e5, A_st=2400), (dict(P_u=-1e5), 0), (dict(P_u=1e5), 1e5)),
    demands(nzs.dynamic_magnification, {},
        (dict(T=0.5), 1.3), (dict(T=1.2), 0.6 * 1.2 + 0.85), (dict(T=2), 1.8),
        (dict(level="roof"), 1), (dict(level="base"), 1), (dict(level="below roof"), 1.3)),
    demands(nzs.dynamic_magnification, dict(two_way=True),
        (dict(T=0.5), 1.5), (dict(T=1.2), 0.5 * 1.2 + 1.1), (dict(T=2), 1.9),
        (dict(level="roof"), 1.1), (dict(level="base"), 1.1), (dict(level="below roof"), 1.5)),
    demands(nzs.strong_column, dict(M_col=4e8, V_col=2e5, h_b=700, omega=1.5),
        ({}, 6e8 - 0.3 * 700 * 1.3 * 2e5), (dict(two_way=True), 6e8 - 0.3 * 700 * 1.6 * 2e5), (dict(M_col=1e6), 0)),
    demands(nzs.cracking_moment, dict(fc=36, Z=1e7), ({}, 3.6e7), (dict(fpe=4), 7.6e7), (dict(fpe=-5), 0)),
    demands(nzs.beam_minimum_steel, dict(fy=280, b_w=300, d=500), ({}, 1.4 / 280 * 1.5e5)),
    capacities(nzs.beam_maximum_steel, dict(fc=28, fy=275, b_w=300, d=500, A_s=2000),
        ({}, 0.0117 * 1.5e5), (dict(A_s_prime=1000), 0.0117 * 1.5 * 1.5e5), (dict(A_s_prime=3000), 0.0234 * 1.5e5),
        (dict(A_s_prime=2000, fy=380), 7 / 380 * 1.5e5),
        (dict(hinge=False), 0.75 * 0.85 * 0.85 * 28 / 275 * 600 / 875 * 1.5e5)),
    demands(nzs.compression_steel, dict(A_s=2000), ({}, 1000)),
    demands(nzs.member_width, dict(b_w=300),
        (dict(h=400, l_n=4000), 200), (dict(h=300, l_n=8000), 320), (dict(h=1000, l_n=9000), 300 + 60),
        (dict(h=1000, l_n=4900), sqrt(49000))),
    demands(nzs.column_minimum_steel, dict(A_g=3e5), ({}, 2400)),
    capacities(nzs.column_maximum_steel, dict(A_g=3e5, A_st=3000), (dict(fy=300), 18000), (dict(fy=301), 13500)),
    capacities(nzs.prestressed_block_depth, dict(a=100, h=700), ({}, 140), (dict(confined=True), 210)),
    demands(nzs.limited_ductility_size, {},
        (dict(H=9000, storeys=3), 3 / 4), (dict(H=20000, storeys=3), 20 / 18),
        (dict(H=9000, storeys=3, light=True), 3 / 5), (dict(H=20000, storeys=3, light=True), 20 / 22.5)),
    capacities(nzs.limited_ductility_size, dict(H=9000, storeys=3), ({}, 1)),
    demands(nzs.stress_block, {}, (dict(fc=25), 0.85), (dict(fc=40), 0.77), (dict(fc=60), 0.65)),
    demands(nzs.overstrength, {},
        (dict(fy=275), 1.25), (dict(fy=300), 1.25), (dict(fy=301), 1.4), (dict(fy=380, basis="measured"), 1)),
    demands(nzs.concrete_shear, dict(WEB, A_s=1500, A_g=2e5),  # √f'c bw d = 750 kN, and f'c Ag = 5 MN
        ({}, 0.17 * 7.5e5), (dict(A_s=100), 0.08 * 7.5e5), (dict(A_s=3000), 0.2 * 7.5e5),
        (dict(P_u=1e6), 1.6 * 0.17 * 7.5e5), (dict(P_u=-2.5e5), 0.4 * 0.17 * 7.5e5), (dict(P_u=-5e5), 0),
        (dict(hinge=True), 0), (dict(hinge=True, P_u=4.9e5), 0), (dict(hinge=True, P_u=-1e5), 0),
        (dict(hinge=True, P_u=1.3e6), 4 * 0.4 * 0.17 * 7.5e5)),
    capacities(nzs.member_shear, SHEAR,
        ({}, 0.85 * 4e5), (dict(capacity_design=True), 4e5), (dict(basis="measured"), 4e5),
        (dict(A_v=900), 0.85 * 5 * 1.5e5), (dict(A_v=900, fc=40), 0.85 * 6 * 1.5e5)),
    demands(nzs.minimum_shear_steel, dict(b_w=300, fyh=275, s=200), ({}, 0.35 * 300 * 200 / 275)),
    capacities(nzs.shear_spacing, dict(WEB, s=100, V_s=0),  # 0.07 f'c bw d = 262.5 kN
        (dict(V_s=262e3), 250), (dict(V_s=263e3), 125), (dict(d=1400), 600), (dict(d=1400, V_s=1e6), 300)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "inside", "outside"),
    [
        (nzs.joint_shear, JOINT, "fc", 20, 19.9),
        (nzs.joint_shear, JOINT, "fc", 55, 55.1),
        (nzs.column_confinement, HOOPS, "fc", 55, 55.1),
        (nzs.joint_bar_size, dict(d_b=20, h_c=700), "fy", 380, 381),
        (nzs.column_maximum_steel, dict(A_g=3e5, A_st=3000), "fy", 380, 381),
        (nzs.beam_flexure, RECTANGLE, "A_s", 7220, 7230),
    ],
)
def test_warns_only_outside_the_scope(clause, arguments, key, inside, outside):
    assert [bool(work(clause, arguments | {key: x}).warnings) for x in (inside, outside)] == [False, True]


@pytest.mark.parametrize(("fy", "assumed"), [(275, False), (277, True), (378, True), (380, False)])
def test_an_unlisted_grade_is_an_assumption(fy, assumed):
    assert bool(work(nzs.overstrength, dict(fy=fy)).notes) == assumed


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "possible", "impossible"),
    [
        (nzs.joint_shear, JOINT, "e", 299, 300),
        (nzs.column_confinement, HOOPS, "cover", 249, 250),
        (nzs.spiral_confinement, SPIRAL, "cover", 294, 295),
        (nzs.axial_strength, dict(fc=30, fy=400, A_g=3e5), "A_st", 2.9e5, 3e5),
    ],
)
def test_refuses_what_cannot_exist(clause, arguments, key, possible, impossible):
    work(clause, arguments | {key: possible})
    with pytest.raises(InputError, match=key):
        work(clause, arguments | {key: impossible})


@pytest.mark.parametrize(
    ("clause", "arguments", "level"),
    [
        (nzs.joint_shear, JOINT, "quoted"),
        (nzs.joint_shear, dict(JOINT, e=100), "unconfirmed"),
        (nzs.joint_concrete_shear, dict(JOINT, P_u=-1e5, V_jh=1e6, r_s=1), "unconfirmed"),
        (nzs.joint_hoops, dict(V_jh=1e6, V_ch=0, fyh=300, capacity_design=False), "unconfirmed"),
        (nzs.column_confinement, HOOPS, "unconfirmed"),
    ],
)
def test_evidence(clause, arguments, level):
    assert work(clause, arguments).evidence == level


@pytest.mark.parametrize(("a", "warned"), [(200, False), (201, True)])
def test_a_block_beyond_a_fifth_of_the_depth_relies_on_confinement(a, warned):
    assert bool(work(nzs.prestressed_block_depth, dict(a=a, h=1000, confined=True)).warnings) == warned
