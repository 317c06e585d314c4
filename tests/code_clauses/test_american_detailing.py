"""The limits, ties, anchorage, torsion and prestress of both editions, each worked here in pounds and inches."""

from math import pi, sqrt

import pytest

from code_clauses import aci318_19 as new, aci318_89 as old
from codecheck.units import InputError
from tests.code_clauses.helpers import US, capacities, demands, figure, near, says, steps, table, work

MM = 1 / 25.4
ROOT = 50  # √2500
HOOK = dict(fc=2500, fy=60000, d_b=1)
STRAIGHT = dict(HOOK, c_b=2)
WEB = dict(fc=2500, b_w=10, d=20)  # √f'c bw d = 10,000 lb
BOX = dict(A_oh=200, p_h=60)
CORE = dict(fc=4000, fyh=60000, b_c=24, h_c=24, cover=1.5, s=4)
BRACED = dict(fc=2500, b=12, h=10, k=1, l_n=120, P_u=100_000, beta_d=0.5)
P_C = pi**2 * 0.4 * 57000 * ROOT * 1000 / 1.5 / 120**2
SLAB = dict(fc=2500, fy=60000, h=10, d=8, b_o=100)
METRE = 1000 * MM


def in_both(edition):
    return (
        demands(edition.reversal_strength, dict(M_hog=600), ({}, 300), (dict(intermediate=True), 200)),
        demands(edition.span_strength, dict(M_face=600), ({}, 150), (dict(intermediate=True), 120)),
        demands(edition.beam_span, {}, (dict(d=20), 80)),
        demands(edition.beam_bar_count, {}, (dict(n=3), 2)),
        demands(edition.column_bar_count, dict(n=5), ({}, 4), (dict(circular=True), 6)),
        demands(edition.column_size, {}, (dict(b=10, h=20), 12), (dict(b=40, h=10), 16)),
        demands(edition.column_minimum_steel, {}, (dict(A_g=400), 4)),
        capacities(edition.column_maximum_steel, dict(A_g=400, A_st=4), ({}, 24), (dict(special=False), 32)),
        capacities(edition.column_ties, dict(s=6, b=20, h=20, d_h=0.375), (dict(d_b=1), 16), (dict(d_b=1.41), 18)),
        demands(
            edition.hoop_size,
            {},
            (dict(d_b=1.27), 9.5 * MM),
            (dict(d_b=1.41), 0.5),
            (dict(d_b=2, spiral=True), 9.5 * MM),
        ),
        capacities(edition.bar_support, dict(n_s=2), (dict(x_c=5.9), 2), (dict(x_c=6.1), 1)),
        demands(edition.concrete_strength, dict(fc=4000), ({}, 3000)),
        demands(edition.hook_length, HOOK, ({}, 60000 / 65 / ROOT), (dict(fc=14400), 60000 / 6500)),
        demands(edition.slenderness, dict(l_n=120, r=6), (dict(k=1.5), 30)),
        capacities(
            edition.slenderness,
            dict(k=1, l_n=120, r=6, M_2=100),
            (dict(M_1=50), 22),
            (dict(braced=True), 22),
            (dict(braced=True, M_1=-25), 37),
            (dict(braced=True, M_1=-100), 40 if edition is new else 46),
        ),
    )


EVERY_CASE = table(
    *in_both(new),
    *in_both(old),
    demands(new.concrete_strength, dict(fc=4000), (dict(special=False), 2500)),
    capacities(new.bar_strength, dict(fy=60000), ({}, 80000)),
    capacities(old.bar_strength, dict(fy=60000), (dict(special=False), 80000)),
    demands(
        new.beam_minimum_steel,
        dict(WEB, fy=50000),
        ({}, 0.8),
        (dict(fc=10000), 1.2),
        (dict(fy=100_000), 0.5),
    ),
    capacities(new.beam_maximum_steel, dict(b_w=10, d=20, A_s=1), (dict(fy=60000), 5), (dict(fy=80000), 4)),
    capacities(new.tension_controlled, dict(c=1, d_t=20), (dict(eps_ty=0.002), 7.5)),
    demands(new.beam_width, dict(b_w=12), (dict(h=20), 6), (dict(h=40), 10)),
    # A 50 in beam overhangs a 20 in column by 15 in, which is three quarters of a depth of 20 in.
    demands(new.beam_overhang, dict(b_c=20, b_e=50), (dict(h_c=20), 20), (dict(h_c=40), 50 / 3)),
    demands(old.beam_overhang, dict(b_c=20, b_e=50), (dict(h_b=20), 20)),
    capacities(new.every_bar_held, {}, (dict(n_s=2), 1)),
    capacities(new.beam_leg_spacing, {}, (dict(h_x=10), 14)),
    capacities(
        new.shear_leg_spacing, dict(WEB, h_x=8), (dict(V_s=39000), 20), (dict(V_s=41000), 10), (dict(V_s=0, d=30), 24)
    ),
    demands(new.biaxial_shear, dict(phiV_x=100, phiV_y=50), (dict(V_x=80, V_y=-40), 1.6)),
    capacities(
        new.intermediate_beam_hoop_spacing,
        dict(s=4, d=60, d_b=2, d_h=0.625),
        ({}, 12),
        (dict(d=20), 5),
        (dict(d_b=1), 8),
        (dict(d_h=0.375), 9),
    ),
    capacities(
        new.intermediate_column_hoop_spacing,
        dict(s=4, b=30, h=30, d_b=1.41, fy=60000),
        ({}, 8),
        (dict(d_b=0.75), 6),
        (dict(fy=80000), 6),
        (dict(fy=80000, d_b=0.75), 4.5),
        (dict(h=14), 7),
    ),
    capacities(
        old.intermediate_column_hoop_spacing,
        dict(s=4, b=30, h=30, d_b=1.41, d_h=0.375),
        ({}, 9),
        (dict(d_b=1), 8),
        (dict(b=14, hinge=False), 14),
    ),
    demands(
        new.ordinary_hook_length,
        dict(HOOK, fc=6400),
        ({}, 2 * 60000 / 55 / 80),
        (dict(confined=True), 60000 / 55 / 80),
        (dict(confined=True, fc=2500, d_b=0.64), 60000 / 55 / ROOT * (2500 / 15000 + 0.6) * 0.512),
    ),
    demands(old.ordinary_hook_length, HOOK, ({}, 1200 / ROOT), (dict(confined=True), 0.56 * 1200 / ROOT)),
    demands(
        new.development_length,
        STRAIGHT,
        ({}, 45),
        (dict(c_b=4), 36),
        (dict(top=True), 58.5),
        (dict(A_tr=0.05, s=8), 40),
        (dict(fy=80000), 60 * 1.15),
        (dict(fy=100_000), 75 * 1.3),
        (dict(epoxy=True), 45 * 1.5),
        (dict(d_b=0.5, c_b=1), 0.8 * 22.5),
    ),
    demands(new.column_bond, dict(l_n=120), (dict(l_d=40), 50)),
    demands(
        new.magnified_moment,
        BRACED,
        (dict(M_2=1e6), 1e6 / (1 - 1e5 / 0.75 / P_C)),
        (dict(M_2=1e6, M_1=-1e6), 1e6),
        (dict(M_2=0, M_1=0), 9e4 / (1 - 1e5 / 0.75 / P_C)),
    ),
    demands(
        old.magnified_moment,
        BRACED,
        (dict(M_2=1e6, M_1=5e5), 0.8e6 / (1 - 1e5 / 0.7 / P_C)),
        (dict(M_2=1e6, M_1=-1e6, P_u=0.75 * 0.7 * P_C), 0.4e6 / 0.25),
    ),
    capacities(
        new.torsion_threshold,
        dict(fc=2500, A_cp=200, p_cp=60),
        ({}, 0.75 * ROOT * 200**2 / 60),
        (dict(P_u=120_000), 2 * 0.75 * ROOT * 200**2 / 60),
        (dict(P_u=-50_000), 0),
    ),
    capacities(
        old.torsion_threshold,
        dict(fc=2500, b=10, h=20),
        ({}, 42500),
        (dict(P_u=-50_000), 21250),
        (dict(P_u=1e5), 42500),
    ),
    # The limit is 0.75 (100 + 400) = 375 psi, and 225 of shear leaves 300.
    capacities(new.torsion_section, WEB | BOX, (dict(V_c=20000, V_u=45000), 300 * 1.7 * 200**2 / 60)),
    capacities(new.torsion_hoops, dict(A_oh=200, A_t=0.2, s=6), (dict(fyh=80000), 0.75 * 340 * 0.2 * 60000 / 6)),
    capacities(new.torsion_bars, BOX, (dict(A_l=2, fy=60000), 0.75 * 340 * 2 * 60000 / 60)),
    demands(
        new.minimum_torsion_bars,
        dict(BOX, fc=2500, fy=60000, b_w=12, A_cp=300),
        (dict(T_u=1000), (75000 - 300 * 60) / 60000),
        (dict(T_u=255_000), (75000 - 1000 * 60) / 60000),
    ),
    capacities(new.torsion_spacing, dict(s=6), (dict(p_h=60), 7.5), (dict(p_h=120), 12)),
    capacities(
        new.service_stress, dict(fc=2500), (dict(f=100), 1125), (dict(f=100, sustained=False), 1500), (dict(f=-1), 600)
    ),
    capacities(new.transfer_stress, dict(fci=2500), (dict(f=100), 1500), (dict(f=-1), 150)),
    demands(new.cracking_moment, dict(fc=2500, Z=1000), (dict(fpe=125), 600_000)),
    demands(new.minimum_bonded_steel, {}, (dict(A_t=250), 1)),
    capacities(
        new.tendon_stress_limit, dict(fpy=243e3, fpu=270e3, fp=1e5), ({}, 216e3), (dict(stage="anchorage"), 189e3)
    ),
    capacities(new.tendon_stress_limit, dict(fpu=270e3, fp=1e5), (dict(fpy=220e3), 0.94 * 220e3)),
    capacities(new.tendon_share, {}, (dict(k_s=0.7), 0.25)),
    capacities(new.hinge_prestress, dict(b_w=10, h=20, P_e=1), (dict(fc=4000), 400), (dict(fc=6000), 500)),
    demands(new.tendon_share, {}, (dict(k_s=0.7), 0.3)),
    capacities(new.joint_shear, dict(fc=2500, b_c=20, h_c=20, b_w=20), (dict(special=False), 0.75 * 12 * 20000)),
    steps(
        new.ordinary_joint_shear,
        "phiV_n",
        dict(fc=2500, b_c=20, h_c=20, b_w=20),
        (dict(roof=True), 12 * 15000),
        ({}, 15 * 15000),
        (dict(interior=True), 20 * 15000),
        (dict(interior=True, confined=True), 24 * 15000),
    ),
    demands(
        new.joint_confinement,
        dict(CORE, P_u=0, n_l=12),
        ({}, 0.3 * 135 / 441 * 5.6),
        (dict(four_beams=True), 0.3 * 135 / 441 * 2.8),
    ),
    demands(
        old.joint_confinement,
        dict(CORE, d_h=0.5),
        ({}, 0.3 * 135 / 441 * 82 / 15),
        (dict(confined="four faces"), 0.3 * 135 / 441 * 41 / 15),
    ),
    capacities(
        new.joint_hoop_spacing,
        dict(s=4, b_c=24, h_c=24, d_b=1, fy=60000),
        ({}, 4),
        (dict(h_x=11), 5),
        (dict(four_beams=True), 6),
    ),
    capacities(new.ordinary_joint_hoop_spacing, dict(s=4), (dict(h_b=24), 8), (dict(h_b=12), 6)),
    # The stress at which more steel is needed is 0.75 × 2 × 50 = 75 psi, or 60,000 lb.
    demands(
        new.slab_minimum_steel,
        SLAB,
        (dict(V=59000), 0.018 * METRE),
        (dict(V=80000), 5 * 100 * 100 / 30 / 60000 * METRE),
    ),
    capacities(new.slab_drift, dict(phiv_c=200), (dict(v_uv=80), 0.015), (dict(v_uv=160), 0.005)),
    # A 10 in overhang lengthens two sides of an edge perimeter, and both of a corner's.
    steps(
        new.punching,
        "b_o",
        dict(fc=2500, c1=20, c2=20, d=8, overhang=10),
        (dict(position="edge"), 2 * 34 + 28),
        (dict(position="corner"), 2 * 34),
        (dict(position="edge", overhang=100), 4 * 28),
    ),
    # The centroid is 34² / 96 from the inner face, and the column's centre is 14 in from it.
    steps(
        old.punching,
        "M_c1",
        dict(fc=2500, c1=20, c2=20, d=8, overhang=10, position="edge", about="column"),
        (dict(V=1000, M=0), -1000 * (14 - 34**2 / 96)),
    ),
)


@EVERY_CASE
def test_clause(clause, arguments, side, expected):
    assert figure(clause, arguments, side, US) == near(expected)


def test_a_column_that_buckles_has_no_magnified_moment():
    with pytest.raises(InputError, match="buckles"):
        work(new.magnified_moment, BRACED | dict(M_2=1e6, P_u=0.76 * P_C), US)


def test_the_metric_development_length():
    found = figure(new.development_length, dict(fc=28, fy=420, d_b=25, c_b=50, metric=True), "demand")
    assert found == near(420 / 1.1 / sqrt(28) / 2 * 25)


def test_a_moment_may_be_magnified_by_four_tenths_at_most():
    loads = (0.75 * P_C * (1 - 1 / delta) for delta in (1.39, 1.41))
    results = (work(new.magnified_moment, BRACED | dict(M_2=1e6, P_u=P_u), US) for P_u in loads)
    assert [says([result], "6.2.5.3") for result in results] == [False, True]


def test_the_1989_magnifier_stops_at_a_slenderness_of_100():
    results = (work(old.magnified_moment, BRACED | dict(M_2=1e6, P_u=1000, l_n=l_n), US) for l_n in (299, 301))
    assert [says([result], "second-order") for result in results] == [False, True]
