"""Expected values are the standard's formulas and textbook elastic theory, worked by hand in N and mm."""

from functools import partial
from math import cos, pi, sqrt

import numpy as np
import pytest

from code_clauses import aij_rc as rc
from tests.code_clauses.helpers import (
    COLUMN_BARS,
    DEFAULTS,
    EXTERIOR,
    RING_BARS,
    SLAB,
    area,
    bars,
    beam_moments,
    both,
    capacities,
    capacity,
    checked,
    demand,
    demands,
    figure,
    hoops,
    interior_shear,
    kN,
    kNm,
    near,
    number,
    table,
)

joint, beam, column, _ = (partial(checked, "aij-rc", kind) for kind in DEFAULTS)
SHORT = dict(term="short")
WEB = dict(fc=24, b_w=400, d=640, A_v=160, s=100, fyh=295)  # b j is 224 000 mm², and pw is 0.004
CORE = dict(fc=24, b_c=700, h_c=600, b_w=400)
F_T = 155  # of the test frame's Grade 275 bars, which count as SR235


@table(
    demands(rc.allowable_compression, dict(fc=24), ({}, 8), (SHORT, 16)),
    demands(rc.allowable_shear_stress, {}, (dict(fc=18), 0.6), (dict(fc=30), 0.79), (dict(fc=30, term="short"), 1.185)),
    demands(rc.allowable_bond_stress, {}, (dict(fc=18), 1.2), (dict(fc=24), 1.54), (dict(fc=24, term="short"), 2.31),
        (dict(fc=18, top_bar=False), 1.8), (dict(fc=30, top_bar=False), 2.55)),
    demands(rc.allowable_bar_stress, dict(fy=345), (dict(d_b=25), 215), (dict(d_b=29), 195), ({}, 195),
        (dict(d_b=13, hoop=True), 195), (dict(fy=295, d_b=13), 195), (dict(fy=235), 155), (SHORT, 345),
        (dict(fy=785, term="short"), 490)),
    demands(rc.modular_ratio, {}, *((dict(fc=fc), n) for fc, n in ((27, 15), (28, 13), (36, 13), (48, 11), (49, 9)))),
    capacities(rc.beam_moment, dict(A_s=1000, f_t=215, d=640), ({}, 215e3 * 560)),
    capacities(rc.member_shear, WEB, ({}, 224e3 * (0.73 + 0.195)), (dict(shear_span=960), 224e3 * (1.6 * 0.73 + 0.195)),
        (dict(shear_span=960, column=True), 224e3 * 1.5 * 0.73), (SHORT, 224e3 * (0.73 + 0.295)),
        (dict(A_v=40), 224e3 * 0.73), (dict(A_v=800, term="short"), 224e3 * (0.73 + 1.475))),
    capacities(rc.safety_shear, WEB | dict(shear_span=960),
        ({}, 224e3 * (1.6 * 1.095 + 0.295)), (dict(column=True), 224e3 * (1.095 + 0.295))),
    demands(rc.design_shear, dict(Q_L=50, Q_E=100, Q_0=60),
        (dict(Q_y=100), 160), (dict(Q_y=300), 200), (dict(n=2), 250), (dict(Q_y=300, Q_E=None), 360)),
    demands(rc.bond, dict(fc=24, d=640, psi=250, V_u=140e3), ({}, 1)),
    demands(rc.beam_minimum_steel, dict(b_w=400, d=640, f_t=200), (dict(M_u=56e6), 2000 / 3), (dict(M_u=112e6), 1024)),
    capacities(rc.beam_hoop_spacing, dict(s=100, h=1000, d_h=10), ({}, 250), (dict(d_h=13), 450), (dict(h=400), 200)),
    capacities(rc.column_hoop_spacing, dict(s=100), ({}, 100), (dict(hinge=False), 150)),
    demands(rc.column_minimum_steel, dict(A_g=5e5), ({}, 4000)),
    demands(rc.column_size, dict(b=500, h=600, l_n=4500), ({}, 300)),
    demands(rc.minimum_shear_steel, dict(b_w=400, s=150), ({}, 120)),
    demands(rc.minimum_cover, {}, ({}, 30)),
    *(capacities(rc.joint_shear, CORE, (dict(shape=shape), kappa * 0.595 * 550 * 600))
      for shape, kappa in dict(cruciform=10, T=7, exterior=5, knee=3).items()),
    demands(rc.joint_hoops, dict(b_c=700, j_b=500), ({}, 700)),
    capacities(rc.joint_hoop_spacing, dict(s=100), ({}, 150), (dict(s_c=80), 120)),
    capacities(rc.joint_bar_size, dict(fc=24, d_b=25, fy=390, h_c=700), ({}, 25.2)),
    demands(rc.hook_length, dict(h_c=800), ({}, 600)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(("moment", "term", "expected"), [(100, "long", 4 * F_T), (-100, "short", 5 * 275)])
def test_a_beam_that_its_bars_govern(moment, term, expected):
    result = beam(moment=f"{moment} kNm", options=dict(term=term))("flexure")
    assert capacity(result) == near(area(24) * expected * 7 / 8 * 638)


def test_a_beam_that_its_concrete_governs():
    heavy = dict(bars=bars([(638, 6, 40)], "G380"))
    n_rho = 13 * area(40, 6) / (400 * 638)
    k = sqrt(2 * n_rho + n_rho**2) - n_rho
    result = beam(moment="100 kNm", sections=dict(beam=heavy))("flexure")
    assert capacity(result) == near(10 * k * (1 - k / 3) * 400 * 638**2 / 2)


def in_strips(layers, width_at, depth, top):
    """The load and moment of a 600 mm section with n = 13, for a neutral axis at `depth` and a stress at the `top`."""
    y = (np.arange(60_000) + 0.5) / 100
    forces = np.r_[
        width_at(y) / 100 * np.maximum(1 - y / depth, 0), [13 * area(d, n) * (1 - at / depth) for at, n, d in layers]
    ]
    return top * forces.sum(), top * forces @ (300 - np.r_[y, [at for at, _, _ in layers]])


@pytest.mark.parametrize("depth", [100, 400, 900])
@pytest.mark.parametrize("shape", ["column", "circle"])
def test_a_column_reaches_the_first_allowable_stress(shape, depth):
    layers, width_at = {
        "column": (COLUMN_BARS, lambda y: 600 + 0 * y),
        "circle": (RING_BARS, lambda y: 2 * np.sqrt(y * (600 - y))),
    }[shape]
    top = min(20, 380 / 13 / max(abs(1 - at / depth) for at, _, _ in layers))
    P, M = in_strips(layers, width_at, depth, top)
    result = column(section=shape, axial_load=f"{P} N", moment="10 kNm", options=SHORT)("flexure")
    assert capacity(result) == near(M, 1e-5)


@pytest.mark.parametrize(("load", "status"), [(4300, "pass"), (4310, "fail"), (-1160, "pass"), (-1170, "fail")])
def test_the_range_of_axial_load(load, status):
    # Long term: 10 (360 000 + 13 × 5429) is 4306 kN, and 215 × 5429 is 1167 kN.
    assert column(axial_load=f"{load} kN", moment="0 kNm")("flexure").status == status


def test_the_ratios_about_two_axes_add_up():
    def ratio(**moments):
        return column(axial_load="1000 kN", options=SHORT, **moments)("flexure").utilisation

    assert ratio(moment="100 kNm", moment_y="50 kNm") == near(1.5 * ratio(moment="100 kNm"), 1e-3)
    along = [
        column(section="circle", axial_load="1000 kN", options=SHORT, **moments)("flexure").utilisation
        for moments in (dict(moment="100 kNm"), dict(moment=f"{100 * cos(pi / 3)} kNm", moment_y=f"{50 * sqrt(3)} kNm"))
    ]
    assert along[0] == near(along[1])


@pytest.mark.parametrize(
    ("case", "heavy_snow", "moment", "f_t"),
    [
        (dict(E=10), None, 100, F_T),
        (dict(E=100), None, 200, 275),
        (dict(W=100), None, 200, 275),
        (dict(S=100), False, 200, 275),
        (dict(S=100), True, 170, F_T),
        (dict(S=20, E=150), True, 257, 275),
        (dict(S=20, W=150), True, 257, 275),
        (dict(S=20, E=150), False, 250, 275),
    ],
)
def test_each_combination_has_the_stresses_of_its_term(case, heavy_snow, moment, f_t):
    loads = {name: dict(moment=f"{M} kNm") for name, M in (dict(D=100) | case).items()}
    result = beam(loads=loads, options=dict(heavy_snow=heavy_snow))("flexure")
    assert both(result) == near((moment * 1e6, area(24, 4) * f_t * 7 / 8 * 638))


def test_given_actions_are_long_term_unless_they_are_said_not_to_be():
    listed = [dict(name="G+P", moment="100 kNm"), dict(name="G+P+K", moment="170 kNm")]
    silent, named = (beam(combinations=listed, options=x)("flexure") for x in (None, dict(long_term="G+P")))
    assert (silent.status, silent.case[:5], named.status, named.case[:4]) == ("fail", "G+P+K", "pass", "G+P,")
    assert "long-term" in silent.warnings[0]
    assert not named.warnings


def test_the_shear_span_is_that_of_the_whole_member():
    loads = dict(D=dict(moment=kNm(0, 900), shear="300 kN"))
    result = beam(loads=loads, hinges=False)("member-shear")
    assert number(result.values["alpha"]) == 1  # 2 at the end that has no moment


@pytest.mark.parametrize("Q_E", [80, 150])
def test_shear_for_safety_is_the_lesser_of_two(Q_E):
    loads = dict(D=dict(moment="30 kNm", shear=kN(20, -20)), E=dict(moment="10 kNm", shear=f"{Q_E} kN"))
    yielding = 20e3 + sum(beam_moments(1.1)) / 5000  # about 170 kN
    assert demand(beam(loads=loads, clear_span="5 m")("member-shear")) == near(min(20e3 + 1.5e3 * Q_E, yielding), 1e-4)
    assert demand(beam(gravity_shear="20 kN", shear="1 kN", clear_span="5 m")("member-shear")) == near(yielding, 1e-4)


def test_bond_of_the_bars_that_the_moment_stretches():
    for moment, count, f_a in ((-50, 5, 1.7), (50, 4, 2.55)):
        result = beam(moment=f"{moment} kNm", shear="100 kN")("bond")
        assert both(result) == near((100e3 / (count * pi * 24 * 7 / 8 * 638), f_a))


@pytest.mark.parametrize(
    ("weaker", "force_times_depth"),
    [
        ((638, 2, 24), area(24, 4) * 275 * 638),
        ((400, 2, 10), area(24, 2) * 380 * 638),  # side bars are no part of at
    ],
    ids=["in one layer", "side bars"],
)
def test_the_first_bar_to_reach_its_limit_sets_f_t(weaker, force_times_depth):
    mixed = bars([(62, 2, 24), (638, 2, 24)], "G380") + bars([weaker], "G275")
    result = beam(moment="100 kNm", options=SHORT, sections=dict(beam=dict(bars=mixed)))("flexure")
    assert capacity(result) == near(7 / 8 * force_times_depth)


@pytest.mark.parametrize(("moment", "warns"), [("-200 kNm", False), ("-300 kNm", True)])
def test_a_moment_that_needs_the_slabs_bars_warns(moment, warns):
    # The web's bars alone allow 1810 x 275 x 7/8 x 638 = 278 kNm.
    section = dict(bars=bars([(62, 4, 24), (638, 4, 24)], "G275"), flange=SLAB)
    result = beam(moment=moment, options=SHORT, sections=dict(beam=section))("flexure")
    assert (result.status, any("slab" in text for text in result.warnings)) == ("pass", warns)


def test_weaker_bars_in_the_slab_never_lower_the_allowable_moment():
    slab = dict(SLAB, bars=[SLAB["bars"][0] | dict(spacing="400 mm")])
    section = dict(bars=bars([(62, 4, 24), (638, 4, 24)], "G380"), flange=slab)
    result = beam(moment="-100 kNm", options=SHORT, sections=dict(beam=section))("flexure")
    assert capacity(result) == near(area(24, 4) * 380 * 7 / 8 * 638)


@pytest.mark.parametrize(("code", "options"), [("aij-rc", None), ("aij-1990", None), ("aij-1999", dict(p_j=0.002))])
def test_a_joints_hoops_count_by_their_ratio_unless_the_sets_are_given(code, options):
    def provided(**sets):
        return capacity(checked(code, "joint", hoops=hoops(12, 2, 150, **sets), options=options)("joint-hoops"))

    assert (provided(), provided(sets=3)) == near((area(12, 2) * 576 / 150, area(12, 2) * 3))


@pytest.mark.parametrize(("code", "overstrength"), [("aij-rc", 1.1), ("aci318-19", 1.25), ("nzs3101-1982", 1.25)])
def test_top_bars_that_a_slab_leaves_in_tension_add_no_joint_shear(code, overstrength):
    # The block is about 20 mm deep when the beam sags, so the top bars at 62 mm are stretched too.
    section = dict(bars=bars([(62, 2, 24), (638, 4, 24)], "G275"), flange=dict(width="1600 mm", thickness="150 mm"))
    find = checked(code, "joint", **EXTERIOR, roof=True, sections=dict(beam=section))
    assert demand(find("joint-shear")) == near(area(24, 4) * 275 * overstrength)


def test_joints():
    assert both(joint()("joint-shear")) == near((interior_shear(1.1), 10 * 0.685 * 500 * 600), 1e-3)
    assert both(joint(**EXTERIOR)("hook-length")) == near((450, 480))


def test_a_quarter_of_a_rings_bars_carry_the_bond():
    result = column(section="circle", axial_load="1000 kN", shear="100 kN")("bond")  # the share is unconfirmed
    assert number(result.values["psi"]) == near(2 * pi * 24)


@pytest.mark.parametrize(("length", "status"), [("900 mm", "pass"), ("890 mm", "fail")])
def test_a_columns_close_hoops_reach_one_and_a_half_sides(length, status):
    section = dict(hoops=hoops(12, 4, 90, length=length, spacing_elsewhere="140 mm"))  # the reach is unconfirmed
    assert column(axial_load="1000 kN", sections=dict(column=section))("hoop-spacing").status == status
