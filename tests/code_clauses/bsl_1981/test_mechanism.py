"""Shear at the mechanism, ranks, routes and a frame's Qu. Expected values are worked by hand, in N and mm."""

from functools import partial
from math import pi, sqrt

import pytest

import codecheck
from code_clauses import bsl_1981 as bsl
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    DEFAULTS,
    area,
    bars,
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
    hoops,
    kN,
    near,
    number,
    project_of,
    storeys,
    table,
)

_, beam, column, building = (partial(checked, "bsl-1981", kind) for kind in DEFAULTS)
SITE = dict(Z=1, soil=2, Re=0, Rs=1)
WEB = dict(fc=24, b_w=400, d=640, A_s=2560, A_v=160, s=100, fyh=250, shear_span=1280)  # pt 1 %, and pw σwy 1 MPa
AREAS = dict(fc=18, A_w=1e6, A_c=2e6, Z=0.9, W_i=5e6, Ai=1.2)


def arakawa(b, d, a_t, q, span, sigma_0=0.0):
    stress = 0.068 * (100 * a_t / b / d) ** 0.23 * 48 / (min(span / d, 3) + 0.12) + 0.85 * sqrt(q) + 0.1 * sigma_0
    return stress * b * 7 / 8 * d


@table(
    capacities(bsl.ultimate_shear, WEB, *((own, 224e3 * stress) for own, stress in (
        ({}, 2.856 / 2.12 + 0.85), (dict(shear_span=100), 2.856 / 1.12 + 0.85),
        (dict(shear_span=9000), 2.856 / 3.12 + 0.85),
        (dict(sigma_0=-5), 2.856 / 2.12 + 0.35), (dict(sigma_0=20), 2.856 / 2.12 + 1.81), (dict(sigma_0=-50), 0),
        (dict(A_v=900), 2.856 / 2.12 + 0.85 * sqrt(3)), (dict(A_s=1280), 0.5**0.23 * 2.856 / 2.12 + 0.85)))),
    demands(bsl.design_shear, dict(Q_M=100), (dict(Q_0=30, both_ends_hinge=True), 140), (dict(Q_0=30), 150),
        (dict(column=True, both_ends_hinge=True), 110), (dict(column=True), 125), (dict(factors=False), 100)),
    demands(bsl.wall_area, AREAS, ({}, 5.4e6), (dict(route="2-1"), 4.05e6), (dict(route="2-2", importance=1.5), 8.1e6)),
    capacities(bsl.wall_area, AREAS,
        ({}, 3.9e6), (dict(route="2-2"), 5.4e6), (dict(fc=15), 3.9e6), (dict(fc=60), 3.9e6 * sqrt(2))),
    capacities(bsl.height_limit, dict(H=9000),
        (dict(route="1"), 20e3), (dict(route="2-2"), 31e3), (dict(route="ultimate-strength"), 60e3)),
    demands(bsl.aspect_ratio, dict(H=30e3, B=6e3), ({}, 5)),
    demands(bsl.least_stiffness_ratio, dict(Rs=1), ({}, 0.6)),
    capacities(bsl.greatest_eccentricity_ratio, dict(Re=0.1), ({}, 0.15)),
    capacities(bsl.column_hoop_spacing, dict(s=90, d_b=22),
        ({}, 100), (dict(hinge=False), 150), (dict(hinge=False, d_b=9), 135)),
    capacities(bsl.beam_hoop_spacing, dict(s=90, h=800), ({}, 600), (dict(prestressed=True), 450)),
    demands(bsl.hoop_size, dict(d_h=10), ({}, 6)),
    demands(bsl.least_concrete_strength, dict(fc=24), ({}, 12)),
    demands(bsl.prestressed_concrete_strength, dict(fc=40),
        ({}, 30), (dict(prestressing="pretensioned"), 35), (dict(prestressing="partial"), 21)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


def test_a_beam_at_the_mechanism():
    Q_M = sum(beam_moments(1.1)) / 6400
    Q_su = arakawa(400, 638, area(24, 4), area(10, 3) * 275 / 400 / 180, 3200)
    assert both(beam(gravity_shear="80 kN")("member-shear")) == near((80e3 + 1.1 * Q_M, Q_su), 1e-4)
    assert demand(beam(gravity_shear="80 kN", hinges=False, mechanism_shear="50 kN")("member-shear")) == near(140e3)


def test_a_column_takes_each_sway_at_its_own_axial_load():
    find = column(mechanism_axial_load=kN(-500, 4000))
    q = area(12, 4) * 380 / 600 / 140
    expected = 1.1 * column_moment(4e6, 1.1) / 1450, arakawa(600, 536, area(24, 4), q, 1450, 4 / 0.36)
    assert both(find("member-shear")) == near(expected, 1e-4)
    assert demand(find("member-rank")) == 2  # σ0/Fc is 0.37
    assert not find("member-rank").warnings


def test_without_the_mechanism_the_earthquakes_axial_load_is_doubled_with_a_warning():
    result = column(loads=dict(D=dict(axial_load="2000 kN"), E=dict(axial_load="1000 kN")))("member-rank")
    assert number(result.values["sigma_0"]) == near(4 / 0.36)
    assert "mechanism_axial_load" in result.warnings[0]


def test_a_column_that_does_not_hinge_at_both_ends_has_the_greater_margin():
    assert demand(column(axial_load="2000 kN", mechanism_shear="300 kN")("member-shear")) == near(375e3)


@pytest.mark.parametrize(("load", "status"), [(-2260, "value"), (-2280, "not-checked")])
def test_a_column_that_the_mechanism_pulls_apart_has_no_rank(load, status):
    # Its twelve bars yield at 1.1 × 380 × 5429 = 2269 kN.
    assert column(mechanism_axial_load=kN(load, 2000), mechanism_shear="50 kN")("member-rank").status == status


@pytest.mark.parametrize(("shear", "warns"), [(100, True), (300, False)])
def test_a_mechanism_shear_below_the_first_phases_warns(shear, warns):
    given = dict(
        loads=dict(D=dict(axial_load="0 kN", shear="20 kN"), E=dict(shear="300 kN")), mechanism_shear=kN(shear)
    )
    for find in (column(**given, mechanism_axial_load="2000 kN"), beam(**given, hinges=False)):
        assert any("shear in the first phase" in text for text in find("member-shear").warnings) == warns


def test_a_circle_is_the_square_of_equal_area():
    find, side = column(section="circle", axial_load="0 kN"), 300 * sqrt(pi)
    assert capacity(find("member-shear")) == near(
        arakawa(side, side - 64, area(24, 2), area(12, 2) * 380 / side / 60, 1450)
    )
    assert number(find("member-rank").values["p_t"]) == near(area(24, 3) / side**2)


def test_a_second_layer_counts_towards_a_columns_rank():
    layers = bars(((64, 4, 24), (128, 4, 24), (472, 4, 24), (536, 4, 24)), "G380")
    result = column(axial_load="0 kN", sections=dict(column=dict(bars=layers)))("member-rank")
    assert number(result.values["p_t"]) == near(area(24, 8) / 3.6e5)


OBLONG = dict(column=dict(b="1500 mm", hoops=hoops(16, 12, 90, "G380")))  # h0/D is 4.8 along X, and 1.9 along Y


def test_a_column_that_is_loaded_across_is_ranked_across():
    find = column(axial_load="2100 kN", shear_y="10 kN", sections=OBLONG)
    assert [demand(find("member-rank", location)) for location in (None, "across")] == [1, 3]


def storey_of(columns, beams, **more):
    members = dict(
        column={name: element("column", axial_load="2100 kN", girders=girders) for name, girders in columns.items()},
        beam={name: element("beam", **keys) for name, keys in beams.items()},
    )
    listed = dict(columns=list(columns), beams=list(beams))
    return building(storeys=[storeys(1000)[0] | listed], others=members, options=SITE, **more)


SOUND = dict(gravity_shear="80 kN")
FC = SOUND | {"bsl-1981": dict(rank="FC")}


def test_an_oblong_column_is_ranked_in_each_direction():
    find = storey_of(dict(C=None), dict(B=SOUND), sections=OBLONG, plan=["20 m", "10 m"])
    assert [demand(find("ds", f"{way} storey 1")) for way in "XY"] == near([0.3, 0.4])
    assert demand(storey_of(dict(C=None), dict(B=SOUND), sections=OBLONG)("ds", "storey 1")) == near(0.4)


@pytest.mark.parametrize(
    ("girders", "Ds"),
    [((None, None, None), 0.4), ((["good"], ["good"], ["good", "poor"]), 0.35), ((["good"], ["good"], ["good"]), 0.4)],
    ids=["not said", "one column in three", "no column claims it"],
)
def test_a_girders_rank_reaches_only_its_own_columns(girders, Ds):
    find = storey_of(dict(zip("PQR", girders, strict=True)), dict(good=SOUND, poor=FC))
    assert demand(find("ds", "storey 1")) == near(Ds)


def test_a_girder_that_no_storey_lists_is_refused():
    with pytest.raises(InputError, match="no storey lists a beam named 'G9'"):
        storey_of(dict(C=["G9"]), dict(B=SOUND))


def test_the_girders_at_a_columns_foot_count_too():
    members = dict(
        column=dict(C=element("column", axial_load="2100 kN")),
        beam=dict(good=element("beam", **SOUND), poor=element("beam", **FC)),
    )
    listed = storeys(1000, 1000, 1000, columns="CCC", beams=["poor", "good", "good"])
    find = building(storeys=listed, others=members, options=SITE)
    assert [demand(find("ds", f"storey {i}")) for i in (1, 2, 3)] == near([0.4, 0.4, 0.3])


def portal(**keys):
    frame = dict(bays="6 m", beams="beam", columns="column", dead_load="0 kN/m", **keys)
    return building(storeys=storeys(1000), frame=frame, options=SITE)


def test_qu_is_the_mechanism_of_plastic_hinges():
    # The beam hinges at both faces, and the columns at their feet under 500 kN and the beam's shear.
    beam_shear = sum(beam_moments(1.1)) / 5400
    columns = sum(column_moment(500e3 + sign * beam_shear, 1.1) for sign in (1, -1))
    by_virtual_work = (beam_shear * 6000 + columns) / 4000
    # A column's strength lies on chords of its interaction curve, which are a little inside it.
    assert 0.99 * by_virtual_work < capacity(portal()("base-shear")) <= by_virtual_work
    assert capacity(portal(hardening=0.1, drift_limit=0.04)("base-shear")) <= by_virtual_work


def test_qu_stops_at_a_hundredth_unless_the_frame_says_otherwise():
    soft = dict(beam_stiffness=0.05, column_stiffness=0.05)
    silent, same, further = (
        capacity(portal(**soft, **x)("base-shear")) for x in ({}, dict(drift_limit=0.01), dict(drift_limit=0.02))
    )
    assert silent == same
    assert further > 1.5 * silent


def test_a_period_from_elsewhere_warns_if_it_lowers_the_forces():
    def base_shear(options, **keys):
        return building(storeys=storeys(1000), options=SITE | dict(Ds=0.3) | options, **keys)("base-shear")

    shared, own = base_shear({}, period="0.9 s"), base_shear(dict(T="0.9 s"), period="2 s")
    assert (demand(shared), demand(own)) == near((0.95 * 3e5, 0.95 * 3e5))
    assert "initial stiffness" in shared.warnings[0]
    assert own.warnings == ["T is well above the 0.08 s that the height gives."]
    assert not base_shear({}, period="0.5 s").warnings


@pytest.mark.parametrize(("loads", "warns"), [(["500 kN", "3500 kN"], False), (["3500 kN"], True)])
def test_loads_at_the_mechanism_that_leave_out_a_sway_warn(loads, warns):
    cases = dict(D=dict(axial_load="2000 kN", shear="0 kN"), E=dict(axial_load="1000 kN", shear="100 kN"))
    result = column(loads=cases, mechanism_axial_load=loads)("member-shear")
    assert any("each sway" in text for text in result.warnings) == warns


def test_c0_and_importance():
    find = building(storeys=storeys(1000), options=SITE | dict(Ds=0.3, C_o=0.3, importance=1.25))
    assert (demand(find("first-phase-shear", "storey 1")), demand(find("base-shear"))) == near((3e5, 3.75e5))


def test_route_1_counts_walls_and_columns_and_reaches_the_members():
    storey = storeys(1000)[0] | dict(columns=["C", "C"], walls=[dict(area="0.2 m2", concrete="C30")])
    others = dict(column=dict(C=element("column", axial_load="500 kN")))
    find = building(storeys=[storey], others=others, options=dict(Z=1, soil=2, route=1))
    assert both(find("wall-area", "storey 1")) == near((1e6, sqrt(30 / 18) * (2.5 * 2e5 + 0.7 * 7.2e5)))
    assert find("base-shear").status == "not-applicable"
    assert "drift" not in {result.topic for result in find()}


@pytest.mark.parametrize(("route", "n"), [(1, 1.5), ("2-1", 2)])
def test_a_member_takes_its_buildings_route(route, n):
    others = dict(building=dict(B={"storeys": storeys(1000), "bsl-1981": dict(route=route)}))
    loads = dict(D=dict(axial_load="500 kN", shear="10 kN"), E=dict(axial_load="0 kN", shear="100 kN"))
    find = column(loads=loads, others=others)
    assert demand(find("member-shear")) == near(10e3 + n * 100e3)
    assert "member-rank" not in {result.topic for result in find()}


def test_order_77_is_waived_only_on_a_route_that_is_known():
    topics = [{r.topic for r in column(options=options)()} for options in (None, dict(route=3))]
    assert topics[0] - topics[1] == {"hoop-size", "hoop-spacing", "member-size", "minimum-shear-steel"}


def test_fes_does_not_multiply_a_columns_axial_load():
    loads = dict(D=dict(axial_load="1000 kN", moment="100 kNm"), E=dict(axial_load="200 kN", moment="200 kNm"))
    result = column(loads=loads, options=dict(route="prestressed", Fes=1.5))("flexure")
    assert both(result) == near((550e6, column_moment(1.3e6)), 1e-4)


def test_a_typed_member_is_not_taken_as_a_frames_for_a_stroke_in_its_name():
    loads = dict(D=dict(axial_load="0 kN", shear="20 kN"), E=dict(shear="300 kN"))
    typed = element("column", storey=2, loads=loads, mechanism_shear="100 kN", mechanism_axial_load="2000 kN")
    checks = codecheck.check(codecheck.load(project_of("bsl-1981", column={"2F/C1": typed})))
    assert any("shear in the first phase" in text for text in checks.find("2F/C1", "member-shear").warnings)
