"""Whole elements through each code. Expected values are hand arithmetic, in kN and m."""

import tomllib
from pathlib import Path

import pytest

import codecheck
from code_clauses import asce7_16, nzs1170_2004, nzs4203_1984, ubc_1991
from codecheck.checking.checks import findings_of
from codecheck.inputs.draft import merged
from tests.code_clauses.helpers import EXTERIOR, bars, checked, first_with, hoops, says, section_of, tendon

NZS, ACI, AIJ = "nzs3101-1982", "aci318-89", "aij-1990"
EXAMPLE = tomllib.loads(Path("examples/comparison.toml").read_text())
BAR = 3.14159265 * 24**2 / 4 * 0.275  # the yield force of one beam bar


def checks(**changes):
    return codecheck.check(codecheck.load(merged(EXAMPLE, changes)))


def demand(found, *where, **location):
    return found.find(*where, **location).demand.magnitude


def joint(**changes):
    return checks(joint={"J1": changes})


@pytest.mark.parametrize(("code", "overstrength"), [(NZS, 1.25), (ACI, 1.25), (AIJ, 1.3)])
def test_joint_shear_is_the_beams_force_less_the_column_shear(code, overstrength):
    assert demand(joint(roof=True, beams=["beam"]), "J1", "joint-shear", code) == pytest.approx(5 * BAR * overstrength)
    result = joint().find("J1", "joint-shear", code)
    values = {name: value.magnitude for name, value in result.values.items()}
    assert values["V_b"] == pytest.approx(9 * BAR * overstrength, rel=0.03)
    assert values["V_col"] == pytest.approx((values["M_o_L"] + values["M_o_R"]) * (1 + 0.3 / 3.2) / 3.6)
    assert values["V_jh"] == pytest.approx(values["V_b"] - values["V_col"])


def test_slab_bars_two_way_action_and_confining_beams():
    flange = {
        "width": "1400 mm",
        "thickness": "150 mm",
        "bars": [{"area": "100 mm2", "spacing": "200 mm", "depth": "40 mm", "steel": "G275"}],
    }
    slab = checks(
        section={"beam": {"flange": flange, "bars": EXAMPLE["section"]["beam"]["bars"][:1]}},
        joint={"J1": {"roof": True, "beams": ["beam"]}},
    )
    assert demand(slab, "J1", "joint-shear", ACI) == pytest.approx(1.25 * (5 * BAR + 500 * 0.275))
    both = joint(transverse_beams=["beam", "beam"], two_way={"shear_span": "3.2 m"})
    assert both.find("J1", "joint-hoops", NZS, "Y").values["C_j"].magnitude == pytest.approx(0.5)
    for width, gamma in (("449 mm", 12), ("450 mm", 20)):
        wide = checks(section={"beam": {"b": width}}, joint={"J1": {"transverse_beams": ["beam", "beam"]}})
        assert wide.find("J1", "joint-shear", ACI).values["gamma"].magnitude == gamma


@pytest.mark.parametrize(
    ("code", "moment"), [(NZS, 85 + 1.3 * 30 + 150), (ACI, 0.75 * (1.4 * 85 + 1.7 * 30 + 1.87 * 150)), (AIJ, 265)]
)
def test_each_code_applies_its_own_combinations(code, moment):
    result = checks().find("B1", "flexure", code)
    assert result.demand.magnitude == pytest.approx(moment)
    assert "E" in result.case


def test_capacity_design_and_limited_ductility():
    values = checks().find("B1", "member-shear", NZS).values
    assert values["V_e"].magnitude == pytest.approx((values["M_o_s"] + values["M_o_h"]).magnitude / 6.4 + 80 + 1.3 * 28)
    limited = checks(project={NZS: {"ductility": "limited"}})
    assert demand(limited, "B1", "member-shear", NZS) == pytest.approx(80 + 1.3 * 28 + 2 * 47)
    assert limited.find("J1", "strong-column", NZS).status == "not-applicable"
    route = checks(project={"bsl-1981": {"route": "prestressed", "Fes": 1.2}})
    assert demand(route, "B1", "flexure", "bsl-1981") == pytest.approx(115 + 1.5 * 1.2 * 150)


@pytest.mark.parametrize("load", ["-800 kN", "0 kN", "-9000 kN", "30000 kN"])
def test_tension_zero_and_impossible_loads_give_verdicts(load):
    found = checks(column={"C1": {"axial_load": load, "moment": "-1 kNm"}}, joint={"J1": {"axial_load": load}})
    assert all(result.capacity is None or result.capacity.magnitude >= 0 for result in found)
    assert found.find("C1", "flexure", ACI).status == ("pass" if load in ("-800 kN", "0 kN") else "fail")


def test_missing_input_never_passes():
    bare = {
        "format": 1,
        "project": EXAMPLE["project"],
        "concrete": EXAMPLE["concrete"],
        "section": {"S": {"b": "500 mm", "h": "500 mm", "concrete": "C30"}},
    }
    elements = {
        "joint": {"J": {"column": "S", "beams": "S"}},
        "beam": {"B": {"section": "S"}},
        "column": {"C": {"section": "S"}},
    }
    found = codecheck.check(
        codecheck.load(bare | elements | {"building": {"H": {"storeys": [{"height": "3 m", "weight": "1 MN"}]}}})
    )
    assert found.status == "not-checked"
    assert {result.topic for result in found if result.status == "pass"} <= {
        "member-size",
        "materials",
        "building-height",
    }
    assert all(result.notes for result in found if result.status == "not-checked")
    assert found.find("J", "joint-shear", NZS).capacity.magnitude == pytest.approx(1.5 * 30**0.5 * 250)


def test_a_flexure_fix_passes():
    [fix] = checks(column={"C1": {"moment": "800 kNm"}}).find("C1", "flexure", ACI).fixes()
    bars = [
        {
            "area": f"{fix.value.magnitude * int(b['size'][0]) / 12:.4f} mm2",
            "count": int(b["size"][0]),
            "diameter": "24 mm",
            "depth": b["depth"],
            "steel": "G380",
        }
        for b in EXAMPLE["section"]["column"]["bars"]
    ]
    assert (
        0.99
        < checks(column={"C1": {"moment": "800 kNm"}}, section={"column": {"bars": bars}})
        .find("C1", "flexure", ACI)
        .utilisation
        <= 1
    )


def test_eccentricity_from_the_plan_and_ds_from_the_walls():
    frames = [
        {"direction": d, "position": f"{x} m", "stiffness": f"{k} kN/mm"}
        for d, x, k in (("X", 0, 100), ("Y", 0, 100), ("Y", 20, 100))
    ]
    wall = {
        "position": "10 m",
        "stiffness": "300 kN/mm",
        "strength": "500 kN",
        "shear_stress": "7 MPa",
        "concrete": "C30",
    }
    storey = {
        "height": "4 m",
        "weight": "2 MN",
        "strength": "1 MN",
        "mass_centre": ["10 m", "5 m"],
        "frames": frames,
        "walls": [wall],
    }
    table = {"storeys": [storey], "bsl-1981": {"Z": 1, "soil": 2, "frame_rank": "A"}}
    found = checks(building={"hall": table})
    assert demand(found, "hall", "eccentricity-ratio", location="X storey 1") == pytest.approx(
        2.5 / (27500 / 400) ** 0.5
    )
    assert [demand(found, "hall", "ds", location=f"{axis} storey 1") for axis in "XY"] == [0.4, 0.3]


def test_the_comparison_names_the_governing_code_and_a_sweep_follows_the_formula():
    project = codecheck.load(EXAMPLE)
    topic = codecheck.compare(project).find("J1", "joint-hoops")
    assert topic.governing == NZS
    assert topic.entries[0].required_steel == topic.entries[0].result.demand
    swept = codecheck.sweep(project, "concrete.C30.fc", ["16 MPa", "64 MPa"], [NZS], topics="joint-shear")
    assert [one[0].entries[0].result.capacity.magnitude for one in swept.comparisons] == pytest.approx([2160, 4320])


def members(kind, table, codes, sections=None, **more):
    sections = EXAMPLE["section"] | {name: EXAMPLE["section"][name] | own for name, own in (sections or {}).items()}
    elements = {"section": sections, "beam": {}, "column": {}, "building": {}} | more | {kind: {"M": table}}
    return codecheck.check(codecheck.load(EXAMPLE | elements), codes)


FRAME_CODES = ["nzs3101-1982", "nzs3101-2006", "aci318-89", "aci318-19", "aij-1990"]


@pytest.mark.parametrize("code", FRAME_CODES)
def test_shear_across_a_column_is_the_shear_of_the_column_turned(code):
    def column(b, h, x, depths, **actions):
        bars = [{"size": "2-D28", "depth": f"{d} mm", "steel": "G380", "x": [f"-{x} mm", f"{x} mm"]} for d in depths]
        table = {"section": "column", "clear_height": "3 m", "combinations": [{"axial_load": "1 MN", **actions}]}
        return members("column", table, [code], {"column": {"b": f"{b} mm", "h": f"{h} mm", "bars": bars}})

    across = column(500, 800, 180, (70, 730), shear_y="900 kN").find("M", "member-shear", location="across")
    along = column(800, 500, 330, (70, 430), shear="900 kN").find("M", "member-shear")
    assert across.demand.m_as("kN") == 900
    assert across.utilisation == pytest.approx(along.utilisation)


def test_a_column_at_a_two_way_joint_takes_the_shear_of_the_beams_across():
    joint = EXAMPLE["joint"]["J1"] | {"transverse_beams": ["beam"], "two_way": {"shear_span": "3.2 m"}}
    table = {"section": "column", "clear_height": "2.9 m", "axial_load": "1 MN", "joints": ["J", "J"]}
    checks = members("column", table, ["aci318-19"], joint={"J": joint})
    along, across = (checks.find("M", "member-shear", location=way).demand for way in (None, "across"))
    assert 0.5 < across / along < 0.6  # one beam hogging, against one hogging and one sagging


def test_shear_across_a_beam_is_never_passed_over():
    checks = members("beam", {"section": "beam", "combinations": [{"shear_y": "900 kN"}]}, ["aci318-89"])
    assert checks.find("M", "shear-across").status == "not-checked"


@pytest.mark.parametrize("code", FRAME_CODES)
def test_compression_raises_the_shear_that_a_beams_hinges_deliver(code):
    table = {"section": "beam", "clear_span": "6.4 m", "gravity_shear": "0 kN"}
    plain, loaded = (
        members("beam", table | more, [code]).find("M", "member-shear").values["V_o"].m_as("kN")
        for more in ({}, {"axial_load": "600 kN"})
    )
    # Each hinge gains about P (h/2 - a), with the block a little over 100 mm deep.
    assert loaded - plain == pytest.approx(2 * 600 * 0.27 / 6.4, rel=0.1)


@pytest.mark.parametrize("code", FRAME_CODES)
def test_a_columns_hinge_takes_at_least_the_shear_from_the_analysis(code):
    table = {"section": "column", "clear_height": "2.9 m", "axial_load": "170 kN", "shear": "700 kN"}
    findings = findings_of(members("column", table, [code], joint={}))
    groups = findings.cases_of(findings.of_entry(0)).values()
    (group,) = (group for group in groups if group[0].topic == "member-shear")
    assert {result.demand.m_as("kN") for result in group} == {700}


@pytest.mark.parametrize("code", FRAME_CODES)
def test_end_regions_with_no_spacing_between_them_leave_the_shear_unchecked(code):
    hoops = {"size": "R12", "legs": 4, "spacing": "90 mm", "steel": "G275", "length": "1400 mm"}
    table = {"section": "beam", "clear_span": "6.4 m", "gravity_shear": "50 kN"}
    result = members("beam", table, [code], {"beam": {"hoops": hoops}}).find("M", "member-shear")
    assert result.missing == ["hoops.spacing_elsewhere"]


@pytest.mark.parametrize("code", FRAME_CODES[:4])
def test_a_spiral_has_two_legs_however_many_are_given(code):
    def ratios(legs):
        hoops = {"size": "R10", "spacing": "75 mm", "steel": "G275", "spiral": True, "legs": legs}
        ring = {"size": "12-D24", "steel": "G380"}
        section = {"diameter": "600 mm", "concrete": "C30", "cover": "40 mm", "ring": ring, "hoops": hoops}
        table = {"section": "round", "clear_height": "3 m", "axial_load": "1 MN"}
        checks = members("column", table, [code], section=EXAMPLE["section"] | {"round": section})
        return [checks.find("M", topic).utilisation for topic in ("column-confinement", "member-shear")]

    assert ratios(4) == ratios(2)


@pytest.mark.parametrize("code", ["aci318-89", "aci318-19"])
def test_aci_waives_the_strong_column_only_for_an_axial_load_that_was_given(code):
    roof = {key: value for key, value in EXAMPLE["joint"]["J1"].items() if key != "axial_load"} | {"roof": True}
    found = [members("joint", roof | load, [code]).find("M", "strong-column") for load in ({}, {"axial_load": "1 kN"})]
    assert [result.status for result in found] == ["not-checked", "not-applicable"]


def test_a_shear_that_fails_even_in_the_end_regions_still_fails():
    hoops = {"size": "R6", "spacing": "250 mm", "steel": "G275", "length": "1400 mm"}
    table = {"section": "beam", "hinges": False, "shear": "900 kN"}
    result = members("beam", table, ["aci318-89"], {"beam": {"hoops": hoops}}).find("M", "member-shear")
    assert result.status == "fail" and "spacing_elsewhere" in result.warnings[0]


def test_the_order_of_a_beams_combinations_changes_nothing():
    combinations = [{"moment": "100 kNm"}, {"moment": "100 kNm", "axial_load": "600 kN"}]
    table = {"section": "beam", "clear_span": "6.4 m", "gravity_shear": "0 kN"}
    first, second = (
        members("beam", table | {"combinations": listed}, ["aci318-19"]).find("M", "member-shear").utilisation
        for listed in (combinations, combinations[::-1])
    )
    assert first == second


def test_a_moment_across_a_column_asks_for_its_shear():
    table = {"section": "column", "clear_height": "3 m", "axial_load": "1 MN", "shear": "9 kN", "moment_y": "9 kNm"}
    checks = members("column", table | {"bsl-1981": {"route": "prestressed"}}, ["bsl-1981"])
    assert checks.find("M", "member-shear", location="across").missing == ["shear_y"]


def test_a_frames_waiver_of_the_strong_column_goes_by_the_column_below(checkout):
    checks = codecheck.check(codecheck.load(checkout / "examples/frame.toml"), ["aci318-89"])
    assert checks.find("frame/J4-1", "strong-column").status == "not-applicable"


def test_a_missing_site_class_is_named():
    building = EXAMPLE["building"]["office"] | {"nzs1170-2004": {"R": 1, "mu": 4}}
    checks = codecheck.check(codecheck.load(EXAMPLE | {"building": {"office": building}}), ["nzs1170-2004"])
    for topic in ("seismic-coefficient", "base-shear"):
        assert checks.find("office", topic).missing == ["nzs1170-2004.site_class", "nzs1170-2004.Z"]


@pytest.mark.parametrize(
    ("table", "sections", "words"),
    [
        ({"loads": {"D": {"moment": "-9 kNm"}, "E": {"shear": "9 kN"}}}, {}, "loads.E gives no moment"),
        ({"loads": {"E": {"moment": "9 kNm"}}}, {}, "no case D"),
        ({"clear_span": "640 mm"}, {}, "clear_span is less than the depth"),
        ({}, {"beam": {"hoops": {"size": "R10", "legs": 30, "spacing": "90 mm", "steel": "G275"}}}, "so many legs"),
    ],
)
def test_a_likely_slip_in_a_beam_is_a_warning(table, sections, words):
    checks = members("beam", {"section": "beam"} | table, ["aci318-89"], sections)
    assert any(words in warning for result in checks for warning in result.warnings)


def test_a_shear_span_in_the_wrong_unit_is_a_warning():
    checks = members("joint", EXAMPLE["joint"]["J1"] | {"shear_span": "11 in"}, ["aci318-89"])
    assert "shear_span is less" in checks.find("M", "joint-shear").warnings[0]


def test_a_column_takes_at_least_half_of_its_beams_moment():
    low, half, more = (
        checked("nzs3101-2006", "joint", column_shares=[share, share])("strong-column").demand.magnitude
        for share in (0.3, 0.5, 0.51)
    )
    assert low == half < more


@pytest.mark.parametrize("code", ["aci318-19", "nzs3101-1982", "nzs3101-2006"])
def test_a_code_that_gives_tendons_no_overstrength_takes_that_of_the_aij(code):
    find = checked(code, "beam", gravity_shear="50 kN", sections=dict(beam=dict(tendons=[tendon(350)])))
    assert first_with(find(), "lambda_p")["lambda_p"] == 1.18


@pytest.mark.parametrize(
    ("edition", "phi"), [(asce7_16, 0.9), (ubc_1991, 0.9), (nzs4203_1984, 0.9), (nzs1170_2004, 0.85)]
)
def test_a_storeys_strength_takes_the_factor_on_flexure_of_its_concrete_code(edition, phi):
    assert edition.CODE.frame_rules.strength_factor == phi


@pytest.mark.parametrize(
    ("fc", "alpha", "beta"), [(30, 0.85, 0.85), (40, 0.85, 0.77), (65, 0.81, 0.65), (90, 0.75, 0.65)]
)
def test_its_hinges_have_the_stress_block_of_nzs_3101(fc, alpha, beta):
    block = nzs1170_2004.CODE.frame_rules.bendable(section_of(fc)).block
    assert (block.alpha, block.beta) == pytest.approx((alpha, beta))


def test_an_unbonded_tendon_takes_the_ends_of_the_tested_range_of_f():
    # Nishiyama (1993), appendix: 0.1 for strength, and 0.2 for overstrength.
    sections = dict(beam=dict(tendons=[tendon(500, bonded=False)]))
    find = checked("nzs3101-2006", "beam", moment="100 kNm", gravity_shear="50 kN", sections=sections)
    assert says([find("flexure")], "F = 0.1 of")
    assert says([find("member-shear")], "F = 0.2 of")


def test_a_given_joint_shear_may_be_rounded_down_by_one_per_cent():
    V_jh = checked(NZS, "joint")("joint-shear").demand.m_as("N")
    found = (checked(NZS, "joint", shear=f"{share * V_jh} N") for share in (0.991, 0.989))
    assert [says(find(), "given as less than") for find in found] == [False, True]


@pytest.mark.parametrize(("depth", "count"), [(170, 4), (180, 6)])
def test_stretched_bars_in_the_top_quarter_add_no_joint_shear(depth, count):
    # The quarter is the product's own. The slab keeps the block so shallow that all of these bars yield.
    section = dict(bars=bars([(depth, 2, 24), (638, 4, 24)], "G275"), flange=dict(width="1600 mm", thickness="150 mm"))
    find = checked(NZS, "joint", **EXTERIOR, roof=True, sections=dict(beam=section))
    assert find("joint-shear").demand.m_as("kN") == pytest.approx(count * BAR * 1.25)


@pytest.mark.parametrize(("core", "sets"), [(635, 8), (645, 6)])
def test_beams_a_tenth_shallower_than_those_across_count_only_their_own_hoops(core, sets):
    # The tenth is the product's own. The beams' bars are 576 mm apart, which holds six spacings of 95 mm.
    cross = dict(h=f"{core + 124} mm", bars=bars([(62, 4, 24), (62 + core, 4, 24)], "G275"))
    keys = dict(transverse_beams=["cross"], two_way=dict(shear_span="3.2 m"), hoops=hoops(16, 4, 95, sets=8))
    assert checked(NZS, "joint", sections=dict(cross=cross), **keys)("joint-hoops", "X").values["n_sets"] == sets
