"""Whole elements: the kinds of frame, what a building supplies, spirals, torsion and the joint's concrete."""

from functools import partial
from math import sqrt

import pytest

import codecheck
from tests.code_clauses.helpers import (
    PSI,
    area,
    bars,
    beam_moments,
    capacity,
    checked,
    demand,
    design_moment,
    element,
    first_with,
    hoops,
    near,
    number,
    project_of,
    says,
    segment,
    tendon,
)

NEW, OLD = "aci318-19", "aci318-89"
beam, column, joint = (partial(checked, NEW, kind) for kind in ("beam", "column", "joint"))
SITE = dict(S_DS=1.0, S_D1=0.6, S_1=0.6, risk_category="II", system="special-frame")
LOADS = dict(
    D=dict(moment="-100 kNm", shear="50 kN"), L=dict(moment="-40 kNm"), E=dict(moment="150 kNm", shear="20 kN")
)


def topics(find, status):
    return {result.topic for result in find() if result.status == status}


def buildings(code, **sites):
    return dict(
        building={name: {"storeys": [dict(height="4 m", weight="1000 kN")], code: site} for name, site in sites.items()}
    )


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        (dict(S_DS=1.0, rho=1.0), 1.4 * 100 + 40 + 150),
        (dict(S_DS=1.0), 1.4 * 100 + 40 + 1.3 * 150),
        (dict(S_DS=1.0, rho=1.0, reduced_live=True), 1.4 * 100 + 20 + 150),
        (dict(rho=1.3), 1.2 * 100 + 40 + 1.3 * 150),
    ],
)
def test_the_vertical_earthquake_and_redundancy(options, expected):
    assert design_moment(NEW, options, D=100, L=40, E=150) == near(expected)


def test_the_vertical_earthquake_also_lifts():
    loads = dict(D=dict(axial_load="1000 kN", moment="0 kNm"), E=dict(axial_load="600 kN", moment="400 kNm"))
    result = column(loads=loads, options=dict(S_DS=1.0, rho=1.0))("flexure")
    assert result.values["P_u"].to("kN").magnitude == near(700 - 600)


def test_a_missing_acceleration_is_named_and_never_passes_in_silence():
    find = beam(loads=LOADS)
    assert find("earthquake-actions").status == "not-checked"
    assert any("S_DS" in warning for warning in find("flexure").warnings)
    assert any("rho" in warning for warning in beam(loads=LOADS, options=dict(S_DS=1.0))("flexure").warnings)


def test_a_member_takes_the_worst_of_its_possible_buildings_unless_it_says_otherwise():
    others = buildings("asce7-16", low=SITE | dict(rho=1.0), high=SITE | dict(S_DS=1.5))
    assert demand(beam(loads=LOADS, others=others)("flexure")) == near((150 + 40 + 195) * 1e6)
    assert demand(beam(loads=LOADS, others=others, options=dict(S_DS=0.5))("flexure")) == near((130 + 40 + 195) * 1e6)


@pytest.mark.parametrize(("Z", "expected"), [(0.4, 1.4 * 290), (0.15, 0.75 * (140 + 68 + 280.5))])
def test_the_ubc_has_its_own_combination_in_zones_3_and_4(Z, expected):
    find = checked(OLD, "beam", loads=LOADS, others=buildings("ubc-1991", site=dict(Z=Z)))
    assert demand(find("flexure")) == near(expected * 1e6)


def test_forces_for_a_special_frame_do_not_suit_an_ordinary_one_even_on_a_quiet_site():
    quiet = SITE | dict(S_DS=0.2, S_D1=0.08, S_1=0.05)
    for system, fails in (("special-frame", True), ("ordinary-frame", False)):
        others = buildings("asce7-16", site=quiet | dict(system=system))
        find = beam(loads=LOADS, others=others, options=dict(frame="ordinary"))
        assert ("structural-system" in topics(find, "fail")) == fails


@pytest.mark.parametrize(("code", "loading", "site"), [(NEW, "asce7-16", SITE), (OLD, "ubc-1991", dict(Z=0.4, R_w=12))])
def test_a_frame_gets_the_forces_of_its_own_loading_code(code, loading, site):
    section = dict(
        b="500 mm", h="500 mm", concrete="C", bars=[dict(size="4-D24", depth=f"{d} mm", steel="S") for d in (60, 440)]
    )
    frame = dict(bays=["6 m"], beams="s", columns="s", dead_load="20 kN/m")
    tables = dict(
        format=1,
        project=dict(codes=[code], bar_catalogue="nz"),
        concrete=dict(C=dict(fc="30 MPa")),
        steel=dict(S=dict(fy="400 MPa")),
        section=dict(s=section),
        building=dict(F={"storeys": [dict(height="4 m", weight="400 kN")], "frame": frame, loading: site}),
    )
    checks = codecheck.check(codecheck.load(tables))
    assert "E" in checks.find("F/C1-1", "flexure", code).case
    assert "earthquake-actions" not in {result.topic for result in checks}


@pytest.mark.parametrize("code", [NEW, OLD])
def test_an_intermediate_beam_takes_the_shear_at_nominal_strength(code):
    find = checked(code, "beam", gravity_shear="50 kN", moment="-100 kNm", options=dict(frame="intermediate"))
    assert demand(find("member-shear")) == near(
        sum(beam_moments(beta=0.85 - 0.05 * (30 / PSI - 4000) / 1000)) / 6400 + 50e3, 1e-3
    )


def test_or_twice_the_earthquake_if_that_is_less():
    find = beam(loads=LOADS, options=dict(frame="intermediate", S_DS=0.25, rho=1.0))
    assert demand(find("member-shear")) == near(1.25 * 50e3 + 2 * 20e3)


@pytest.mark.parametrize(("height", "designed"), [("2.9 m", True), ("3.1 m", False)])
def test_only_a_short_ordinary_column_takes_the_shear_at_its_strength(height, designed):
    find = column(clear_height=height, axial_load="1000 kN", shear="10 kN", options=dict(frame="ordinary"))
    assert (demand(find("member-shear")) > 10e3) == designed
    assert "column-confinement" not in {result.topic for result in find()}


def test_a_gravity_column_is_confined_but_need_not_be_large_or_strong():
    options = dict(frame="gravity")
    found = {result.topic for result in column(axial_load="1000 kN", options=options)()}
    assert "column-confinement" in found
    assert "member-size" not in found
    assert joint(options=options)("strong-column").status == "not-applicable"


def test_an_ordinary_joint_takes_its_bars_at_yield():
    special, ordinary = (demand(joint(options=dict(frame=frame))("joint-shear")) for frame in ("special", "ordinary"))
    assert special / ordinary == near(1.25, 0.01)


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize(
    ("spiral", "earns"),
    [
        (hoops(12, 2, 60, "G380"), True),  # a ratio of 0.0142, where 0.0118 is needed
        (hoops(12, 2, 71, "G380"), True),  # 0.0120
        (hoops(12, 2, 75, "G380"), False),  # 0.0113
        (hoops(20, 2, 100, "G380"), False),  # a clear pitch of 80 mm
        (hoops(12, 2, 60, "G380", length="600 mm", spacing_elsewhere="150 mm"), False),
    ],
)
def test_a_spiral_earns_its_factors_only_if_it_conforms_all_along(code, spiral, earns):
    sections = dict(circle=dict(hoops=spiral | dict(spiral=True)))
    result = checked(code, "column", section="circle", sections=sections, axial_load="1000 kN")("axial-load")
    assert result.values["phi"].magnitude == (0.75 if earns else {NEW: 0.65, OLD: 0.70}[code])


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize(
    ("options", "status"),
    [
        ({}, "not-checked"),
        (dict(k=1.3), "pass"),
        (dict(k=1.4), "not-checked"),
        (dict(second_order=True), "not-applicable"),
    ],
)
def test_slenderness(code, options, status):
    # The clear height is 16.1 times the radius of gyration.
    assert checked(code, "column", axial_load="1000 kN", options=options)("slenderness").status == status


def test_torsion_below_the_threshold_passes_and_above_it_needs_its_bars():
    threshold = 0.75 * sqrt(30 * PSI) * 280_000**2 / 2200
    plain = dict(hinges=False, shear="50 kN")
    assert capacity(beam(**plain, torsion="5 kNm")("torsion")) == near(threshold)
    assert beam(**plain, torsion="20 kNm")("torsion").missing == [f"{NEW}.torsion_steel"]
    assert checked(OLD, "beam", **plain, torsion="30 kNm")("torsion").status == "not-checked"


@pytest.mark.parametrize(("area", "is_doubted"), [("8300 mm2", False), ("8500 mm2", True)])  # 3 % is 8400
def test_more_bars_for_torsion_than_could_be_placed_are_doubted(area, is_doubted):
    results = beam(hinges=False, torsion="30 kNm", shear="10 kN", options=dict(torsion_steel=area))()
    assert any(r.topic == "input" and "torsion_steel" in " ".join(r.notes) for r in results) == is_doubted


def test_torsion_shares_the_hoops_with_the_shear_of_the_hinges():
    twisted = dict(torsion="30 kNm", shear="10 kN", options=dict(torsion_steel="3000 mm2"))
    sections = dict(beam=dict(hoops=hoops(10, 2, 100)))
    assert beam(**twisted, sections=sections, hinges=False)("torsion").status == "pass"
    assert beam(**twisted, sections=sections, gravity_shear="50 kN")("torsion").status == "fail"


@pytest.mark.parametrize("code", [NEW, OLD])
def test_a_joint_is_in_the_weaker_concrete_until_it_says_otherwise(code):
    def strength(**keys):
        tables = dict(
            format=1,
            project=dict(codes=[code]),
            concrete=dict(C25=dict(fc="25 MPa"), C49=dict(fc="49 MPa")),
            section=dict(
                c=dict(b="600 mm", h="600 mm", concrete="C49"), b=dict(b="400 mm", h="600 mm", concrete="C25")
            ),
            joint=dict(J=dict(column="c", beams=["b"], shear="500 kN", **keys)),
        )
        return codecheck.check(codecheck.load(tables)).find("J", "joint-shear", code)

    unsaid, said = strength(), strength(concrete="C49")
    assert capacity(said) / capacity(unsaid) == near(7 / 5)
    assert (len(unsaid.warnings), len(said.warnings)) == (2, 0)


def test_four_beams_halve_the_hoops_only_if_none_is_shallower():
    def needed(depth):
        sections = dict(beam=dict(b="450 mm"), cross=dict(b="450 mm", h=depth, bars=None))
        return demand(joint(transverse_beams=["cross"] * 2, sections=sections)("joint-confinement"))

    assert needed("650 mm") == near(2 * needed("700 mm"))


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize(("moment", "status"), [("100 kNm", "pass"), (["100 kNm", "-10 kNm"], "fail")])
def test_hanger_bars_need_the_least_steel_only_if_they_are_stretched(code, moment, status):
    layers = [dict(size="2-D12", depth="60 mm", steel="G275"), dict(size="4-D24", depth="638 mm", steel="G275")]
    find = checked(code, "beam", hinges=False, moment=moment, sections=dict(beam=dict(bars=layers)))
    assert find("minimum-steel").status == status


@pytest.mark.parametrize(
    ("S_DS", "frame", "fails"),
    [(0.32, "ordinary", False), (0.33, "ordinary", True), (0.49, "intermediate", False), (0.5, "intermediate", True)],
)
def test_an_acceleration_alone_can_rule_out_a_kind_of_frame(S_DS, frame, fails):
    assert ("structural-system" in topics(beam(options=dict(S_DS=S_DS, frame=frame)), "fail")) == fails


@pytest.mark.parametrize(("S_DS", "doubted"), [(0.995, False), (0.985, True)])
def test_a_member_may_round_its_buildings_acceleration_by_one_per_cent(S_DS, doubted):
    find = beam(loads=LOADS, others=buildings("asce7-16", site=SITE), options=dict(S_DS=S_DS))
    assert says(find(), "S_DS is below the building's") == doubted


def test_the_hoops_carry_what_the_concrete_leaves_of_the_nominal_shear():
    found = beam(hinges=False, shear="400 kN")("hoop-spacing").values
    assert number(found["V_s_req"]) == near(400e3 / 0.75 - number(found["V_c"]))


def test_a_column_needs_no_hoops_for_shear_below_half_of_its_concrete_s_strength():
    keys = dict(clear_height="3.1 m", axial_load="1000 kN", shear="10 kN", options=dict(frame="ordinary"))
    found = first_with(column(**keys, sections=dict(column=dict(hoops=False)))(), "V_0")
    assert number(found["V_0"]) == near(0.5 * 0.75 * number(found["V_c"]))


@pytest.mark.parametrize(
    ("b", "h", "shallow"), [(400, 370, True), (400, 380, False), (900, 445, True), (900, 455, False)]
)
def test_a_beam_within_two_and_a_half_slabs_or_half_its_width_is_shallow(b, h, shallow):
    # Table 9.6.3.1, unconfirmed. The shear that needs no hoops is then the concrete's whole strength.
    section = dict(b=f"{b} mm", h=f"{h} mm", bars=bars([(h - 60, 4, 24)], "G275"), hoops=False)
    section["flange"] = dict(width="2 m", thickness="150 mm")
    find = beam(hinges=False, moment="10 kNm", shear="10 kN", sections=dict(beam=section))
    V_c = number(find("member-shear").values["V_c"])
    expected = 0.75 * V_c if shallow else 0.75 * sqrt(30 * PSI) * b * (h - 60)
    assert number(first_with(find(), "V_0")["V_0"]) == near(expected)


@pytest.mark.parametrize(("section", "r"), [("circle", 0.25 * 600), ("L", 0.2 * 300)])
def test_the_radius_of_gyration_of_other_shapes(section, r):
    # 6.2.5.2 gives the circle's. For any other shape the product takes a fifth of its web, to be safe.
    corners = [[f"{x} mm", f"{y} mm"] for x, y in ((0, 0), (600, 0), (600, 300), (300, 300), (300, 600), (0, 600))]
    sections = dict(L=dict(b=None, h=None, bars=None, hoops=None, outline=corners))
    assert number(column(section=section, sections=sections, axial_load="1 MN")("slenderness").values["r"]) == near(r)


def test_a_tendon_yields_at_a_strain_of_two_thousandths_for_the_strength_factor():
    section = dict(bars=None, tendons=[tendon(600, 1500, 1600)])
    found = beam(hinges=False, moment="100 kNm", sections=dict(beam=section))("flexure").values
    strain = 0.003 * (600 / number(found["c"]) - 1)
    assert 0.002 < strain < 0.005
    assert number(found["phi"]) == near(0.65 + 0.25 * (strain - 0.002) / 0.003)


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize(("floor", "is_checked"), [(34, True), (35.1, False)])
def test_a_column_is_checked_through_a_floor_of_much_weaker_concrete(code, floor, is_checked):
    # The limits, 0.7 of the column's 49 MPa in 2019 and 1 / 1.4 of it in 1989, are unconfirmed.
    tables = project_of(code, sections=dict(column=dict(concrete="C49")), joint=dict(J=element("joint")))
    tables["concrete"] = dict(C30=dict(fc=f"{floor} MPa"), C49=dict(fc="49 MPa"))
    assert ("axial-load" in {result.topic for result in codecheck.check(codecheck.load(tables))}) == is_checked


@pytest.mark.parametrize(("section", "phi"), [("column", 0.65), ("circle", 0.75)])
def test_a_range_of_load_is_also_checked_where_the_strength_factor_levels_off(section, phi):
    # With so little steel, the moment still rises beyond the balanced load, so the design curve dips there.
    layers = [(150, 2), (450, 2)] if section == "column" else [(38, 1), (169, 2), (431, 2), (562, 1)]
    c = layers[-1][0] * 0.003 / (0.003 + 0.0025)
    a = (0.85 - 0.05 * (30 / PSI - 4000) / 1000) * c
    block = 600 * a if section == "column" else segment(a, 600)[0]
    P_b = 25.5 * block + sum(area(12, n) * (min(600 * (1 - y / c), 500) - 25.5 * (y < a)) for y, n in layers)
    sections = dict(
        column=dict(bars=bars([(y, n, 12) for y, n in layers], "G500")),
        circle=dict(cover="20 mm", ring=dict(size="6-D12", steel="G500")),
    )
    loads = [f"{share * phi * P_b} N" for share in (0.97, 1.03)]
    result = column(section=section, sections={section: sections[section]}, axial_load=loads, moment="100 kNm")(
        "flexure"
    )
    assert number(result.values["P_u"]) == near(phi * P_b, 1e-4)


def test_a_column_with_no_bars_shows_the_least_strength_factor():
    result = column(axial_load="1 MN", moment="10 kNm", sections=dict(column=dict(bars=None)))("flexure")
    assert (result.status, result.values["phi"]) == ("not-checked", 0.65)
