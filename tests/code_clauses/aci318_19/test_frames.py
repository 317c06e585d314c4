"""Whole elements: the kinds of frame, what a building supplies, spirals, torsion and the joint's concrete."""

from functools import partial
from math import sqrt

import pytest

import codecheck
from tests.code_clauses.helpers import PSI, beam_moments, capacity, checked, demand, design_moment, hoops, near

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


@pytest.mark.parametrize(("area", "is_doubted"), [("3000 mm2", False), ("30000 mm2", True)])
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
