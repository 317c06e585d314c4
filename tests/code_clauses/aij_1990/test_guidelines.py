"""Expected values are the formulas of chapters 6 and 7, and of Nishiyama (1993), worked here in N, mm and MPa."""

from functools import partial
from math import sqrt

import pytest

from code_clauses import aij_1990 as aij
from code_clauses.aij_1990.materials import THEORY
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    DEFAULTS,
    EXTERIOR,
    KGF,
    area,
    assert_combinations,
    at_centre,
    beam_moments,
    both,
    capacities,
    capacity,
    checked,
    column_moment,
    demand,
    demands,
    element,
    figure,
    interior_shear,
    kN,
    near,
    section_of,
    table,
    tendon,
    truss_and_arch,
    work,
)

joint, beam, column, _ = (partial(checked, "aij-1990", kind) for kind in DEFAULTS)
JOINT = dict(fc=30, b_c=600, h_c=500, b_w=400)
BOND = dict(fc=30, d_b=20, sigma_yu=400, h_c=600, mu=10)
WEB = dict(fc=30, b_w=400, h=600, j_t=500, l_n=3000, A_v=200, fyh=300, s=100)  # pw σwy = 1.5 MPa, and ν0 = 0.55
shear = partial(truss_and_arch, 400, 600, 500, 3000)


@table(
    demands(aij.joint_width, dict(b_c=600, h_c=500, b_w=400),
        ({}, 500), (dict(b_c=1200), 400 + 250), (dict(b_c=800, e=150), 400 + 125 + 25), (dict(b_w=800), 600),
        (dict(e=-150), 350 + 125)),
    capacities(aij.joint_shear, JOINT,
        ({}, 0.18 * 30 * 25e4), (dict(D_j=400), 0.18 * 30 * 2e5), (dict(interior=True), 0.3 * 30 * 25e4),
        (dict(interior=True, roof=True), 0.18 * 30 * 25e4), (dict(b_c=1200), 0.18 * 30 * 650 * 500),
        (dict(b_c=800, e=150), 0.18 * 30 * 550 * 500), (dict(b_w=800), 0.18 * 30 * 600 * 500)),
    demands(aij.joint_hoops, dict(V_ju=1e6, b_c=600, j_b=500), (dict(V_jh=5e5), 600), (dict(V_jh=9e5), 0.0027 * 3e5)),
    capacities(aij.joint_bar_size, BOND, ({}, 10 * sqrt(30 / KGF) / (400 / KGF) * 600)),
    demands(aij.overstrength, {}, (dict(fy=350), 1.3), (dict(fy=351), 1.25), (dict(fy=300, basis="measured"), 1)),
    capacities(aij.flexure, dict(M_n=1e8), ({}, 1e8)),
    demands(aij.dynamic_magnification, dict(storeys=8, phi_o=1.25),  # Nishiyama (1993), eq. 7.18
        (dict(storey=1), 1.2), (dict(storey=2), 1.16), (dict(storey=3), 1.16), (dict(storey=4), 1.16),
        (dict(storey=5), 1.24), (dict(storey=8), 1.48), (dict(storey=1, two_way=True), 1.3),
        (dict(storey=1, share=2), 1.4)),
    demands(aij.strong_column, dict(M_col=1e8, omega=1.3), ({}, 1.3e8)),
    capacities(aij.member_shear, WEB,
        ({}, shear(1.5, 0.55, 2)), (dict(A_v=600), shear(4.5, 0.55, sqrt(16.5 / 4.5 - 1))),
        (dict(A_v=2000), 400 * 500 * 8.25), (dict(A_v=50, fyh=1000), shear(750 / 800, 0.55, 2)),
        (dict(A_v=50, fyh=1000, caps=False), shear(1.25, 0.55, 2)),
        (dict(l_n=450), truss_and_arch(400, 600, 500, 450, 1.5, 0.55, 500 / 300)),
        (dict(R_p=0.01), shear(1.5, 0.55 * 0.85, 2)),
        (dict(R_p=0.01, hinge=True), shear(1.5, 0.55 * 0.85, 1.5, 1.5, 2)),
        (dict(R_p=0.03, hinge=True, s_out=200), shear(1.5, 0.55 * 0.55, 1, 0.75, 2)),
        (dict(R_p=0.06, hinge=True, s_out=200), shear(1.5, 0.55 * 0.25, 1, 0.75, 2))),
    capacities(aij.member_shear, dict(fc=40, b_w=300, h=500, j_t=400, l_n=2000, A_v=150, fyh=400),  # ν0 σB = 20 MPa
        (dict(s=25), 300 * 400 * 8 * sqrt(1.5)),
        (dict(s=400, R_p=0.06), truss_and_arch(300, 500, 400, 2000, 0.5, 0.5 * 0.25, 2, fc=40))),
    capacities(aij.joint_shear, dict(fc=25, b_c=600, h_c=400, b_w=300), (dict(e=100), 0.18 * 25 * 425 * 400)),
    demands(aij.minimum_shear_steel, dict(b_w=400, s=150), ({}, 120)),
    demands(aij.hinge_length, dict(h=700), ({}, 1050), (dict(x_h=400), 1450)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "inside", "outside"),
    [
        (aij.joint_shear, JOINT, "fc", 210.5 * KGF, 209.5 * KGF),
        (aij.member_shear, WEB, "fc", 359.5 * KGF, 360.5 * KGF),
        (aij.joint_bar_size, BOND, "mu", 12.5, 12.6),
    ],
)
def test_warns_only_outside_the_scope(clause, arguments, key, inside, outside):
    assert [bool(work(clause, arguments | {key: x}).warnings) for x in (inside, outside)] == [False, True]


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "possible", "impossible"),
    [
        (aij.joint_shear, JOINT, "e", 299, 300),
        (aij.member_shear, WEB, "fc", 139, 140),
        (aij.dynamic_magnification, dict(storeys=4, phi_o=1.2), "storey", 4, 5),
    ],
)
def test_refuses_what_cannot_exist(clause, arguments, key, possible, impossible):
    work(clause, arguments | {key: possible})
    with pytest.raises(InputError, match=key):
        work(clause, arguments | {key: impossible})


def test_load_combinations():
    def sums(D, L, S, E, W, U):  # there is none with wind or snow
        return [D + L + U + lateral for lateral in (0, E, -E)]

    assert_combinations("aij-1990", sums)


def test_interior_joint():
    find, V_jh = joint(options=dict(mu=10, phi_o=1.25)), interior_shear(1.3)
    assert both(find("joint-shear")) == near((V_jh, 0.3 * 30 * 500 * 600), 1e-5)
    assert both(find("joint-hoops")) == near((0.002 * 600 * 576, area(16, 24)))
    assert both(find("joint-bar-size")) == near((24, 10 * sqrt(30 * KGF) / (1.3 * 275) * 600))
    assert find("joint-shear").evidence == "unconfirmed"


@pytest.mark.parametrize(
    ("changes", "strength"),
    [
        (EXTERIOR, 0.18 * 500 * 480),
        (dict(beams=["beam"], anchorage="stub"), 0.18 * 500 * 600),
        (dict(roof=True), 0.18 * 500 * 600),
        (dict(eccentricity="150 mm"), 0.3 * 475 * 600),
    ],
)
def test_joint_strength(changes, strength):
    assert capacity(joint(**changes)("joint-shear")) == near(30 * strength)


def test_tendon_overstrength():
    section = dict(bars=None, tendons=[tendon(350, 500, 500) | dict(steel="flat")])
    assert demand(joint(**EXTERIOR, roof=True, sections=dict(beam=section))("joint-shear")) == near(1.18 * 6e5)


@pytest.mark.parametrize(("storey", "omega"), [(1, 1.2), (2, 1.24), (4, 1.32)])
def test_strong_column_takes_the_worse_of_two_storeys(storey, omega):
    result = joint(storey=storey, options=dict(phi_o=1.25))("strong-column")
    assert both(result) == near((omega * at_centre(sum(beam_moments(1.3))) / 2 * 29 / 36, column_moment(1.3e6)), 1e-4)


def test_what_cannot_be_checked():
    assert {joint()(topic).status for topic in ("strong-column", "joint-bar-size")} == {"not-checked"}
    assert joint(beams=["beam"])("joint-shear").status == "not-checked"
    assert joint(roof=True)("strong-column").status == "not-applicable"
    assert column(section="circle", axial_load="1 MN")("member-shear").status == "not-checked"


@pytest.mark.parametrize(
    ("load", "spacing", "flagged"),
    [(3600, 144, set()), (3601, 144, {"column-confinement"}), (3600, 145, {"anti-buckling"})],
)
def test_a_hinges_hoops_are_flagged_only_where_they_matter(load, spacing, flagged):
    close = dict(size="R12", legs=4, spacing=f"{spacing} mm", steel="G380")
    results = column(axial_load=f"{load} kN", sections=dict(column=dict(hoops=close)))()
    assert {result.topic for result in results} & {"column-confinement", "anti-buckling"} == flagged


def test_a_column_in_tension_has_no_arch():
    result = column(axial_load=["-100 kN", "1000 kN"], protected=True)("member-shear")
    assert result.measures[1] == near(472 * area(12, 4) * 380 / 140 * 2)


@pytest.mark.parametrize(("options", "R_p"), [(None, 1 / 50), (dict(R_p=0.018), 0.018)])
def test_beam(options, R_p):
    find = beam(loads=dict(D=dict(moment="-85 kNm", shear="80 kN"), E=dict(moment="150 kNm")), options=options)
    assert both(find("flexure")) == near((235e6, beam_moments()[1]), 1e-4)
    q = area(10, 3) * 275 / 400
    V_n = truss_and_arch(400, 700, 576, 6400, q / 110, 0.55 * (1 - 15 * R_p), 2 - 50 * R_p, q / 180, 2)
    assert both(find("member-shear")) == near((sum(beam_moments(1.3)) / 6400 + 8e4, V_n), 1e-4)
    assert demand(find("minimum-shear-steel")) == near(0.002 * 400 * 180)


def test_column():
    q, nu = area(12, 4) * 380 / 600, 0.55 * (1 - 15 / 67)
    V_n = truss_and_arch(600, 600, 472, 2900, q / 90, nu, 2 - 50 / 67, q / 140, 2)
    assert both(column(axial_load="2100 kN")("member-shear")) == near((column_moment(2.1e6, 1.25) / 1450, V_n), 1e-4)


def test_protected_column():
    ends = dict(joint=dict(J=element("joint", **{"aij-1990": dict(phi_o=1.25)})))
    result = column(axial_load="2100 kN", protected=True, joints=["J", "J"], others=ends)("member-shear")
    V_n = truss_and_arch(600, 600, 472, 2900, area(12, 4) * 380 / 600 / 140, 0.55, 2)
    assert both(result) == near((1.2 * at_centre(sum(beam_moments(1.3))) / 3600, V_n), 1e-4)


def test_prestressed_beam_is_checked_for_its_largest_shear():
    find = beam(hinges=False, loads=dict(D=dict(shear=kN(50, -900))), sections=dict(beam=dict(tendons=[tendon(350)])))
    assert demand(find("member-shear")) == near(9e5)


def test_the_stress_block_is_that_of_aci_318():
    depths = [THEORY.block(section_of(fc).concrete, False).beta.value for fc in (25, 40, 60)]
    assert depths == near([0.85, 0.77, 0.65])
