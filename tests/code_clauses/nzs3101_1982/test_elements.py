"""Whole joints, beams and columns. Expected values are the clauses' formulas, worked here in N, mm and MPa."""

from functools import partial
from math import pi, sqrt

import pytest

from tests.code_clauses.helpers import (
    BEAM_BARS,
    COLUMN_BARS,
    DEFAULTS,
    EXTERIOR,
    NARROW_SLAB,
    RING_BARS,
    SLAB,
    area,
    at_centre,
    bars,
    beam_moments,
    both,
    capacity,
    checked,
    column_moment,
    demand,
    element,
    exterior_shear,
    hoops,
    interior_shear,
    kN,
    kNm,
    moment,
    near,
    says,
    storeys,
    tendon,
    upside_down,
)

joint, beam, column, building = (partial(checked, "nzs3101-1982", kind) for kind in DEFAULTS)
V_JH = interior_shear(1.25)
V_CH = 2 / 3 * sqrt(1300 / 360 - 3) * 3.6e5
ASH = 0.12 * 520 * 30  # times spacing over yield strength, and the term for axial load
BEAM_LOADS = dict(
    D=dict(moment=kNm(-85, 45, -85), shear=kN(80, 0, -80)),
    L=dict(moment=kNm(-30, 16, -30), shear=kN(28, 0, -28)),
    E=dict(moment=kNm(150, 0, -150), shear="-47 kN"),
)
BEAM_VC = (0.07 + 10 * area(24, 4) / (400 * 638)) * sqrt(30) * 400 * 638
COLUMN_VB = (0.07 + 10 * area(24, 4) / (600 * 536)) * sqrt(30) * 600 * 536  # the second row is beyond d/4


def test_interior_joint():
    find = joint()
    assert both(find("joint-shear")) == near((V_JH, 1.5 * sqrt(30) * 3.6e5), 1e-5)
    assert both(find("joint-hoops")) == near(((V_JH - V_CH) / 275, area(16, 24)), 1e-5)
    assert both(find("joint-vertical-steel")) == near((V_JH * 7 / 6 * (0.4 - 1.3 / 10.8) / 380, area(24, 4)), 1e-5)
    assert both(find("joint-confinement")) == near((ASH * 95 / 275 * (0.5 + 1.25 * 2.1 / 9.72), area(16, 4)))
    assert both(find("joint-bar-size")) == near((24, 600 / 25))
    assert both(find("bar-spacing")) == near((158, 200))
    assert both(find("hoop-spacing")) == near((95, 200))


@pytest.mark.parametrize(
    ("changes", "shear"),
    [
        (EXTERIOR, exterior_shear(1.25)),
        (dict(EXTERIOR, roof=True), area(24, 5) * 275 * 1.25),
        (dict(roof=True), area(24, 9) * 275 * 1.25),
        (dict(shear="-900 kN"), 9e5),
        (dict(EXTERIOR, roof=True, basis="measured"), area(24, 5) * 275),
        (
            dict(EXTERIOR, roof=True, sections=dict(beam=dict(flange=NARROW_SLAB))),
            (area(24, 5) + area(10, 5)) * 275 * 1.25,
        ),
        (dict(EXTERIOR, roof=True, sections=dict(beam=dict(bars=bars(BEAM_BARS, "G380")))), area(24, 5) * 380 * 1.4),
    ],
)
def test_joint_shear(changes, shear):
    assert demand(joint(**changes)("joint-shear")) == near(shear, 1e-5)


@pytest.mark.parametrize(
    ("changes", "area_"),
    [
        (dict(eccentricity="-100 mm"), (0.5 * (400 + 600 + 300) - 100) * 600),
        (dict(sections=dict(beam=dict(b="1000 mm"))), 900 * 600),
        (dict(column="circle"), pi * 300**2),
    ],
)
def test_joint_area(changes, area_):
    assert capacity(joint(**changes)("joint-shear")) == near(1.5 * sqrt(30) * area_)


@pytest.mark.parametrize(
    ("changes", "V_sh"),
    [
        (dict(axial_load=kN(-500, 2100)), 1e6),
        (dict(options=dict(capacity_design=False)), 1e6 / 0.85 - V_CH),
        (dict(beams=["beam"], anchorage="stub"), 1e6 - 0.8 * 5e5 * (1 + 1.3 / 10.8 / 0.4)),
        (dict(hinges="relocated"), 1e6 - 0.8 * 5e5 * (1 + 1.3 / 10.8 / 0.4)),
        (dict(sections=dict(beam=dict(tendons=[tendon(d) for d in (233, 234, 466, 467)]))), 1e6 - V_CH - 0.7 * 8e5),
        (
            dict(axial_load=None, loads=dict(D=dict(axial_load="2000 kN"), E=dict(axial_load="360 kN"))),
            1e6 - 2 / 3 * sqrt((1800 - 360) / 360 - 3) * 3.6e5,
        ),
    ],
)
def test_joint_hoops(changes, V_sh):
    assert demand(joint(shear="1000 kN", **changes)("joint-hoops")) == near(V_sh / 275)


def test_full_gravity_load_is_not_taken_as_the_least_with_earthquake():
    loads = dict(D=dict(axial_load="1500 kN"), L=dict(axial_load="600 kN"))
    result = joint(shear="1000 kN", axial_load=None, loads=loads)("joint-hoops")
    at_most = 2 / 3 * sqrt(0.9 * 1500 / 360 - 3) * 3.6e5
    assert result.status == "not-checked" or demand(result) >= (1e6 - at_most) / 275 - 1e-6


def test_two_way_joint_shares_the_axial_load_and_halves_the_confinement():
    find = joint(shear="1500 kN", axial_load="3600 kN", transverse_beams=["beam"] * 2, two_way=dict(shear="1000 kN"))
    for way, V, C_j in (("X", 1.5e6, 0.6), ("Y", 1e6, 0.4)):
        assert demand(find("joint-hoops", way)) == near((V - 2 / 3 * sqrt(10 * C_j - 3) * 3.6e5) / 275)
        assert demand(find("joint-confinement", way)) == near(ASH * 95 / 275 * (0.5 + 1.25 / 3) / 2)


def test_joint_whose_column_hinges():
    find = joint(shear="600 kN", hinges="column", transverse_beams=["beam"] * 2)
    assert demand(find("joint-vertical-steel")) == near(7e5 / 380)
    assert demand(find("joint-confinement")) == near(ASH * 95 / 275 * (0.5 + 1.25 * 2.1 / 9.72))
    assert capacity(find("joint-bar-size")) == near(600 / 25)  # the beams may hinge too


def test_joint_needs_an_intermediate_column_bar():
    find = joint(sections=dict(column=dict(bars=bars(COLUMN_BARS[::3], "G380"))))
    assert find("bar-spacing").status == find("joint-vertical-steel").status == "fail"


@pytest.mark.parametrize(
    ("changes", "location", "share", "omega", "k"),
    [
        ({}, None, 0.5, 1.45, 1.3),
        (dict(storey=3), None, 0.5, 1.3, 1.3),
        (dict(roof=True), None, 1, 1.0, 1.3),
        (dict(transverse_beams=["beam"] * 2, two_way=dict(shear_span="3.2 m")), "X", 0.5, 1.6, 1.6),
    ],
)
def test_strong_column(changes, location, share, omega, k):
    M = share * at_centre(sum(beam_moments(1.25)))
    expected = omega * M - 0.3 * 700 * k * M / 1800, column_moment(1.3e6)
    assert both(joint(**changes)("strong-column", location)) == near(expected, 1e-4)


@pytest.mark.parametrize(
    ("changes", "topic", "status"),
    [
        (dict(options=dict(ductility="limited")), "strong-column", "not-applicable"),
        (dict(roof=True, hinges="column"), "strong-column", "not-applicable"),
        (dict(axial_load=kN(-5000, 0)), "strong-column", "fail"),
        (dict(period=None), "strong-column", "not-checked"),
        (dict(axial_load=None), "joint-hoops", "not-checked"),
        (dict(hoops=None), "joint-hoops", "not-checked"),
        (dict(shear_span=None), "joint-shear", "not-checked"),
        (dict(shear="0 kN"), "joint-hoops", "pass"),
    ],
)
def test_joint_status(changes, topic, status):
    assert joint(**changes)(topic).status == status


@pytest.mark.parametrize(
    ("tendons", "changes", "position", "anchorage"),
    [
        ([tendon(150), tendon(550)], {}, "pass", "not-applicable"),
        ([tendon(151), tendon(550)], EXTERIOR, "fail", "not-checked"),
        ([tendon(350, 50, 50)], dict(EXTERIOR, tendon_anchorage="outside"), "pass", "pass"),
        ([tendon(350, 600, 600)], dict(EXTERIOR, tendon_anchorage="core"), "fail", "fail"),
    ],
)
def test_tendons_in_a_joint(tendons, changes, position, anchorage):
    find = joint(sections=dict(beam=dict(tendons=tendons)), **changes)
    assert (find("tendon-position").status, find("tendon-anchorage").status) == (position, anchorage)


def test_beam_with_load_cases():
    find = beam(loads=BEAM_LOADS)
    assert both(find("flexure")) == near((274e6, 0.9 * beam_moments()[1]), 1e-4)  # 85 + 1.3 × 30 + 150
    V_e = sum(beam_moments(1.25)) / 6400 + 80e3 + 1.3 * 28e3
    assert both(find("member-shear")) == near((V_e, area(10, 3) * 275 * 638 / 110), 1e-4)
    assert both(find("minimum-steel")) == near((1.4 / 275 * 400 * 638, area(24, 4)))
    assert both(find("maximum-steel")) == near((area(24, 5), 0.01 * (1 + 0.17 * 9 / 7) * 1.8 * 400 * 638))
    assert both(find("reversal-steel")) == near((area(24, 2.5), area(24, 4)))
    assert both(find("member-size")) == near((256, 400))
    assert both(find("hoop-spacing")) == near((110, 144))
    assert both(find("leg-spacing")) == near((138 + 46, 200))  # the third leg holds one of four bottom bars
    assert both(find("hinge-length")) == near((1400, 1400))
    assert both(find("minimum-shear-steel")) == near((0.35 * 400 * 180 / 275, area(10, 3)))


def test_each_leg_restrains_its_bar():
    section = dict(bars=bars(((62, 3, 24), (638, 3, 20)), "G380"))
    expected = area(24) * 380 / (16 * 275) * 1.1, area(10)
    assert both(beam(sections=dict(beam=section))("anti-buckling")) == near(expected)


@pytest.mark.parametrize(("P", "gain"), [(None, 1), ("840 kN", 1.3), ("-420 kN", 0.4)])
def test_beam_without_hinges(P, gain):
    result = beam(hinges=False, shear="-200 kN", axial_load=P)("member-shear")
    assert both(result) == near((2e5, 0.85 * (gain * BEAM_VC + area(10, 3) * 275 * 638 / 180)))


@pytest.mark.parametrize(("k", "status"), [(0.499, "not-applicable"), (0.501, "pass")])
def test_least_shear_steel_starts_at_half_the_concrete(k, status):
    assert beam(hinges=False, shear=f"{k * 0.85 * BEAM_VC:.0f} N")("minimum-shear-steel").status == status


def test_shear_uses_the_wider_of_two_spacings():
    section = dict(hoops=hoops(10, 3, 300, length="1400 mm", spacing_elsewhere="100 mm"))
    result = beam(hinges=False, shear="200 kN", sections=dict(beam=section))("member-shear")
    assert capacity(result) == near(0.85 * (BEAM_VC + area(10, 3) * 275 * 638 / 300))


def test_t_beam():
    find = partial(beam, sections=dict(beam=dict(flange=SLAB)))
    layers = ((35, 5, 10), *BEAM_BARS)
    assert capacity(find(moment="100 kNm")("flexure")) == near(0.9 * moment(layers, 275, 1400, 700), 1e-4)
    assert capacity(find(moment="-100 kNm")("flexure")) == near(0.9 * moment(upside_down(layers), 275, 400, 700), 1e-4)


def test_steel_limits_cover_the_midspan_section():
    thin = dict(bars=bars(((62, 2, 10), (638, 2, 10)), "G275"))
    assert beam(sections=dict(middle=thin), midspan_section="middle")("minimum-steel").status == "fail"


@pytest.mark.parametrize(("share", "kept"), [(None, 0), (0.25, 0.25)])
def test_limited_ductility_doubles_the_earthquake_shear(share, kept):
    options = dict(ductility="limited") | (dict(concrete_share=share) if share else {})
    result = beam(loads=BEAM_LOADS, options=options)("member-shear")
    expected = 80e3 + 1.3 * 28e3 + 2 * 47e3, 0.85 * (kept * BEAM_VC + area(10, 3) * 275 * 638 / 110)
    assert both(result) == near(expected)


def test_limited_ductility_raises_the_moment_away_from_the_ends():
    result = beam(loads=dict(E=dict(moment=kNm(150, -150))), options=dict(ductility="limited"))("flexure")
    assert demand(result) == near(1.5 * 150e6 * (1 - 700 / 3200))


def test_limited_ductility_needs_load_cases():
    find = column(axial_load="500 kN", moment="50 kNm", shear="50 kN", options=dict(ductility="limited"))
    assert {find(topic).status for topic in ("flexure", "member-shear", "column-confinement")} == {"not-checked"}


@pytest.mark.parametrize(("light", "status"), [(False, "fail"), (True, "pass")])
def test_height_of_a_frame_of_limited_ductility(light, status):
    find = building(storeys=storeys(*[1000] * 5), options=dict(ductility="limited", light=light))
    assert find("building-height").status == status


@pytest.mark.parametrize(("confined", "limit"), [(False, 140), (True, 210)])
def test_prestressed_beam(confined, limit):
    # The tendon yields at 1200 MPa, with no hardening.
    section = dict(bars=None, tendons=[tendon(350, 500, 500) | dict(steel="flat")])
    find = beam(sections=dict(beam=section), options=dict(confined=confined))
    a = 6e5 / (25.5 * 400)
    assert both(find("maximum-steel")) == near((a, limit))
    M_cr = 400 * 700**2 / 6 * (0.6 * sqrt(30) + 5e5 / 2.8e5)
    assert both(find("cracking-moment")) == near((M_cr, 6e5 * (350 - a / 2)))


@pytest.mark.parametrize(("force", "status"), [(150, "pass"), (240, "fail")])
def test_ungrouted_tendons_need_bars_for_four_fifths_of_the_strength(force, status):
    # The bars give about 300 kN m, and the tendon about 0.35 kN m for each kN of prestress.
    section = dict(tendons=[tendon(350, force, force, bonded=False)])
    assert beam(sections=dict(beam=section))("tendon-grouting").status == status


def test_column_with_given_actions():
    find = column(axial_load=kN(1300, 2100), moment="420 kNm")
    assert both(find("flexure")) == near((420e6, 0.9 * column_moment(1.3e6 / 0.9)), 1e-4)
    assert both(find("column-confinement")) == near((ASH * 90 / 380 * (0.5 + 1.25 * 2.1 / 9.72), area(12, 4)))
    assert both(find("axial-load")) == near((2.1e6, 0.63 * (25.5 * (3.6e5 - area(24, 12)) + 380 * area(24, 12))))
    V_n = 4 * COLUMN_VB * sqrt(1.3 / 10.8 - 0.1) + area(12, 4) * 380 * 536 / 90
    outside = (1 + 3 * 1.3 / 10.8) * COLUMN_VB + area(12, 4) * 380 * 536 / 140
    assert both(find("member-shear")) == near((2 * 1.4 * column_moment(2.1e6) / 2900, min(V_n, outside)), 1e-4)
    assert both(find("anti-buckling")) == near((area(24) / 16, area(12)))
    assert both(find("hinge-length")) == near((600, 950))
    assert both(find("leg-spacing")) == near((379 - 221, 200))  # between the bars of a side face
    assert both(find("minimum-steel")) == near((2880, area(24, 12)))
    assert capacity(find("maximum-steel")) == near(16200)


def test_unconfined_column_takes_the_lower_factor():
    find = column(axial_load="2100 kN", moment="420 kNm", sections=dict(column=dict(hoops=hoops(10, 2, 200))))
    assert capacity(find("flexure")) == near(0.7 * column_moment(3e6), 1e-4)


def test_column_with_load_cases_in_tension():
    loads = dict(
        D=dict(axial_load="500 kN"), L=dict(axial_load="200 kN"), E=dict(axial_load="900 kN", moment="200 kNm")
    )
    find = column(loads=loads)
    assert capacity(find("flexure")) == near(0.9 * column_moment(-450e3 / 0.9), 1e-4)
    assert demand(find("column-confinement")) == near(ASH * 90 / 380 * (0.5 + 1.25 * 1.66 / 9.72))
    assert column(axial_load="-2000 kN", moment="0 kNm")("flexure").status == "fail"  # 0.9 Ast fy = 1857 kN


@pytest.mark.parametrize(("two_way", "k"), [(None, 1.3), (dict(shear_span="3.2 m"), 1.6)])
def test_protected_column_takes_its_shear_from_the_beams(two_way, k):
    ends = dict(joint=dict(J=element("joint", two_way=two_way, transverse_beams=["beam"])))
    find = column(axial_load="2100 kN", protected=True, joints=["J", "J"], others=ends)
    assert demand(find("member-shear")) == near(k * at_centre(sum(beam_moments(1.25))) / 3600, 1e-4)
    assert demand(find("column-confinement")) == near(ASH * 90 / 380 * (0.5 + 1.25 * 2.1 / 10.8) / 2)


def test_circular_column():
    find = column(section="circle", axial_load="900 kN", moment="200 kNm")
    rho_s = 0.45 * (600**2 / 520**2 - 1) * 30 / 380 * (0.5 + 1.25 * 1e6 / (30 * pi * 9e4))
    assert both(find("column-confinement")) == near((rho_s * 60 * 520**2 / (2 * 508), area(12, 2)))
    assert capacity(find("flexure")) == near(0.9 * moment(RING_BARS, 380, None, 600, 1e6), 1e-4)


def test_shear_across_the_frame_does_not_pass_unchecked():
    actions = [dict(axial_load="1300 kN", moment="100 kNm", shear="50 kN", shear_y="5000 kN")]
    assert any(r.status in ("fail", "not-checked") and "shear" in r.topic for r in column(combinations=actions)())


@pytest.mark.parametrize("check", [beam, column])
def test_a_bare_section_passes_no_strength_check(check):
    bare = dict(bars=None, hoops=None, cover=None)
    find = check(sections=dict(beam=bare, column=bare))
    assert {r.topic for r in find() if r.status == "pass"} <= {"member-size"}


def test_the_middle_of_three_legs_holds_two_of_five_bars():
    section = dict(bars=bars(((62, 5, 24), (638, 3, 20)), "G380"))
    assert demand(beam(sections=dict(beam=section))("anti-buckling")) == near(area(24, 2) * 380 / (16 * 275) * 1.1)


def test_four_beams_that_each_cover_half_a_face_halve_the_joints_confinement():
    # The share that a beam must cover is unconfirmed.
    def is_halved(width):
        sections = dict(cross=dict(b=width, bars=None))
        find = checked("nzs3101-1982", "joint", transverse_beams=["cross"] * 2, sections=sections)
        return says(find(), "halve the confinement")

    assert [is_halved(width) for width in ("295 mm", "305 mm")] == [False, True]


@pytest.mark.parametrize(("share", "reverses"), [(1.1, True), (1.12, False)])
def test_nine_tenths_of_the_dead_load_resist_the_reversal_of_shear(share, reverses):
    V_E = sum(beam_moments(1.25)) / 2000
    loads = dict(D=dict(moment="0 kNm", shear=f"{share * V_E} N"), E=dict(moment="100 kNm", shear="100 kN"))
    assert says(checked("nzs3101-1982", "beam", clear_span="2 m", loads=loads)(), "shear reverses") == reverses
