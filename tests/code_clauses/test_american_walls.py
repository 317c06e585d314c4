"""Walls and coupling beams under both editions of ACI 318. Expected values are worked by hand, in lb and inches."""

import math

import pytest

import codecheck
from code_clauses import aci318_19 as new, aci318_89 as old

from .helpers import PSI, US, capacities, demands, figure, first_with, near, number, says, steps, table

ROOT = 70.71067811865476  # of 5000 psi
WEB = dict(fc=5000, l_w=200, t_w=10)
SHEAR = dict(WEB, fyh=60000, h_w=800, rho_h=0.003)
V_N = (2 * ROOT + 180) * 2000
JOINT = dict(fc=5000, fy=60000, A_cv=2000, A_vf=10)
BARS = dict(l_w=200, t_w=10, rho_h=0.005, special=False)
DIAGONALS = dict(fy=60000, h=36, edge=3, l_n=40, A_vd=4)  # the slope is 3 in 4


@table(
    demands(
        new.wall_design_shear,
        dict(V_u=100, l_w=200, h_w=800, storeys=6, r_M=1.2),
        ({}, 1.5 * 1.5 * 100),
        (dict(r_M=1.8), 1.8 * 1.5 * 100),
        (dict(r_M=2.5), 300),
        (dict(r_M=None), 300),
        (dict(storeys=2), 1.5 * (0.9 + 0.56) * 100),
        (dict(storeys=9), 1.5 * 1.6 * 100),
        (dict(storeys=30), 1.5 * 1.8 * 100),
        (dict(storeys=None), 1.5 * 1.8 * 100),
        (dict(h_w=390), 150),
        (dict(h_w=310), 150),
        (dict(h_w=300), 100),
        (dict(h_w=None), 300),
        (dict(factors=False), 100),
    ),
    demands(
        new.pier_design_shear,
        dict(V_u=100, h_u=100),
        (dict(M_pr=9000), 180),
        (dict(M_pr=20000), 250),
        (dict(M_pr=1000), 100),
    ),
    *(
        steps(
            code.wall_concrete_shear,
            "alpha_c",
            dict(WEB, h_w=200),
            ({}, 3),
            (dict(h_w=350), 2.5),
            (dict(h_w=500), 2),
            (dict(h_w=None), 2),
            (dict(r_s=1.9), 2.2),
            (dict(P_u=-500_000), 1),
            (dict(P_u=-2e6), 0),
            (dict(metric=True), 0.25),
        )
        for code in (new, old)
    ),
    capacities(
        new.wall_shear,
        SHEAR,
        ({}, 0.75 * V_N),
        (dict(V_flex=1.01 * V_N), 0.6 * V_N),
        (dict(V_flex=0.99 * V_N), 0.75 * V_N),
        (dict(rho_h=0), 0.75 * 2 * ROOT * 2000),
        (dict(rho_h=0.02), 0.75 * 8 * ROOT * 2000),
        (dict(rho_h=0.02, segment=True), 0.75 * 10 * ROOT * 2000),
        (dict(fyh=80000), 0.75 * (2 * ROOT + 240) * 2000),
        (dict(fyh=80000, special=False), 0.75 * V_N),
        (dict(fc=16000), 0.75 * 380 * 2000),
    ),
    capacities(
        old.wall_shear,
        SHEAR,
        (dict(fyh=80000), 0.85 * V_N),
        (dict(V_flex=1.01 * V_N), 0.6 * V_N),
        (dict(rho_h=0.02), 0.85 * 8 * ROOT * 2000),
        (dict(special=False), 0.85 * 0.8 * V_N),
    ),
    demands(
        old.wall_concrete_shear,
        dict(WEB, special=False, V_u=1000),
        (dict(M_u=50_000), 3.3 * ROOT * 1600),
        (dict(M_u=50_000, P_u=400_000), (3.3 * ROOT + 50) * 1600),
        (dict(M_u=300_000, P_u=400_000), (1.85 * ROOT + 40) * 1600),
        (dict(M_u=900_000), 2 * ROOT * 1600),
    ),
    capacities(
        new.wall_sliding,
        JOINT,
        (dict(fy=80000), 0.75 * 600_000),
        (dict(P_u=100_000, roughened=False), 0.75 * 0.6 * 700_000),
        (dict(P_u=-700_000), 0),
        (dict(A_vf=90), 0.75 * 880 * 2000),
        (dict(A_vf=90, fc=3000), 0.75 * 600 * 2000),
        (dict(A_vf=90, fc=16000), 0.75 * 1600 * 2000),
        (dict(A_vf=90, roughened=False), 0.75 * 800 * 2000),
    ),
    capacities(old.wall_sliding, JOINT, ({}, 0.85 * 600_000), (dict(A_vf=90), 0.85 * 800 * 2000)),
    capacities(old.wall_sliding, JOINT, (dict(A_vf=90, fc=3000), 0.85 * 0.2 * 3000 * 2000)),
    # The lower minimum, and the simple method of 11.5.3, are unconfirmed.
    steps(
        new.wall_horizontal_steel,
        "rho_min",
        dict(t_w=10, s=12, d_b=0.625, fyh=60000),
        ({}, 0.0025),
        (dict(light=True), 0.002),
        (dict(light=True, d_b=0.75), 0.0025),
    ),
    steps(
        new.wall_slenderness,
        "phiP_n",
        dict(fc=5000, A_g=2000, t_w=10, P_u=1),
        (dict(h_u=160), 0.65 * 0.55 * 1e7 * 0.75),
    ),
    capacities(new.wall_magnifier, dict(WEB, h_u=150), (dict(P_u=1e6), 1.4)),
    capacities(new.wall_shear_out_of_plane, {}, (dict(V_c=1000), 750)),
    steps(
        new.wall_vertical_steel,
        "rho_min",
        dict(BARS, h_w=300),
        ({}, 0.00375),
        (dict(rho_req=0.003), 0.003),
        (dict(h_w=600, rho_h=0.001), 0.0025),
        (dict(special=True), 0.005),
        (dict(special=True, h_w=600), 0.0025),
        (dict(light=True, d_b=0.625, fy=60000), 0.0012),
        (dict(light=True, d_b=0.75, fy=60000), 0.0015),
        (dict(light=True, d_b=0.625, fy=40000), 0.0015),
    ),
    capacities(
        new.wall_bar_spacing,
        dict(s=12, l_w=45, t_w=10),
        ({}, 15),
        (dict(vertical=False), 9),
        (dict(for_shear=False), 18),
        (dict(t_w=4), 12),
    ),
    demands(
        new.wall_curtains,
        dict(WEB, h_w=300, V_u=2 * ROOT * 1990),
        ({}, 1),
        (dict(h_w=400), 2),
        (dict(V_u=2 * ROOT * 2010), 2),
        (dict(h_w=400, special=False), 1),
        (dict(t_w=11, special=False), 2),
    ),
    demands(
        new.wall_magnifier,
        dict(WEB, h_u=150),
        (dict(P_u=1e6), 1 / (1 - 1e6 / (0.7 * math.pi**2 * 0.2 * 57000 * ROOT * 200 * 1000 / 12 / 150**2))),
    ),
    demands(new.boundary_neutral_axis, dict(l_w=180, h_w=1000), (dict(delta_u=10), 20), (dict(delta_u=1), 40)),
    demands(new.boundary_length, dict(l_w=200), (dict(c=20), 10), (dict(c=60), 40), (dict(c=20, t_f=10), 22)),
    demands(
        new.boundary_width,
        dict(h_u=128, l_w=200),
        (dict(c=74), 8),
        (dict(c=76), 12),
        (dict(c=76, slender=False), 8),
    ),
    demands(new.boundary_height, dict(l_w=200, V_u=1, level=50), (dict(M_u=400), 150), (dict(M_u=1200), 250)),
    capacities(
        new.boundary_ties,
        dict(s=4, d_b=0.75),
        (dict(fy=60000), 4.5),
        (dict(fy=80000), 3.75),
        (dict(fy=100000), 3),
        (dict(fy=60000, hinge=False), 6),
        (dict(fy=80000, hinge=False), 4.5),
    ),
    demands(old.boundary_axial_load, dict(fc=5000, fy=60000, A_g=400, A_st=8, M_u=9000, z=90), (dict(P_u=50), 150)),
    demands(old.boundary_tension, dict(fy=100, M_u=9000, z=90), (dict(P_u=20), 1), (dict(P_u=300), 0)),
    capacities(
        new.diagonal_shear,
        dict(DIAGONALS, fc=5000, b_w=16),
        ({}, 0.85 * 2 * 4 * 60000 * 0.6),
        (dict(A_vd=8), 0.85 * 10 * ROOT * 16 * 36),
        (dict(P_u=-90_000), 0.85 * (2 * 4 * 60000 * 0.6 - 100_000 * 0.75)),
    ),
    capacities(new.diagonal_flexure, DIAGONALS, ({}, 0.9 * 4 * 60000 * 0.8 * 30)),
)
def test_clause(clause, arguments, side, expected):
    assert figure(clause, arguments, side, US) == near(expected)


def test_the_metric_printing_has_constants_of_its_own():
    web = dict(fc="36 MPa", fyh="400 MPa", l_w="5 m", t_w="200 mm", h_w="20 m", rho_h=0.003, metric=True)
    assert number(new.wall_shear(**web).capacity) == near(0.75 * (0.17 * 6 + 1.2) * 1e6)
    assert number(old.wall_shear(**web).capacity) == near(0.85 * (1 + 1.2) * 1e6)


CURTAINS = dict(size="#5", spacing="12 in", curtains=2, steel="G")
HOOPS = dict(size="#4", spacing="4 in", legs=3, cross_legs=6, steel="G")
ZONE = dict(length="36 in", thickness="16 in", top="3-#8", bottom="3-#8", side="4-#8", steel="G", hoops=HOOPS)
WALL = dict(
    length="240 in",
    thickness="12 in",
    height="960 in",
    storeys=8,
    storey_height="120 in",
    concrete="C",
    cover="1 in",
    vertical=CURTAINS,
    horizontal=CURTAINS,
    axial_load="700 kip",
    moment="15000 kip*ft",
    shear="200 kip",
)
RHO = 0.62 / 144
STRENGTH = (2 * ROOT + RHO * 60000) * 2880
LINK = dict(b="16 in", h="36 in", concrete="C", cover="1.5 in", top="3-#8", bottom="3-#8", steel="G", hoops=HOOPS)
EDITIONS = pytest.mark.parametrize("code", ["aci318-19", "aci318-89"])


def checks_of(code, options=None, **tables):
    materials = dict(concrete=dict(C=dict(fc="5000 psi")), steel=dict(G=dict(fy="60 ksi")), section=dict(link=LINK))
    job = {"codes": [code], "bar_catalogue": "astm", code: options or {}}
    return codecheck.check(codecheck.load(dict(format=1, project=job, **materials, **tables)))


def changed(**changes):
    return {key: value for key, value in (WALL | changes).items() if value is not None}


def checked(code="aci318-19", options=None, **changes):
    checks = checks_of(code, options, wall=dict(W=changed(**changes)))
    return lambda topic, location=None: next(r for r in checks if (r.topic, r.location) == (topic, location))


def pounds(quantity):
    return number(quantity, US)


@EDITIONS
def test_a_wall_with_few_keys_still_gets_figures(code):
    find = checked(code, storeys=None, storey_height=None)
    for topic in ("flexure", "member-shear", "sliding-shear", "axial-load", "minimum-steel", "minimum-shear-steel"):
        assert find(topic).utilisation > 0
    assert find("slenderness").missing == ["storey_height"]


def test_an_ordinary_wall_has_no_amplification_and_no_boundary():
    checks = checks_of("aci318-19", dict(wall="ordinary"), wall=dict(W=WALL))
    shear = checks.find("W", "member-shear")
    assert (pounds(shear.demand), pounds(shear.capacity)) == (near(200_000), near(0.75 * STRENGTH))
    assert not [result for result in checks if result.topic.startswith("boundary")]


def test_a_combination_without_earthquake_is_not_amplified():
    wind = dict(axial_load="0 kip", moment="100 kip*ft", shear="400 kip")
    loads = dict(D=dict(wind, shear="0 kip"), W=wind, E=dict(wind, shear="100 kip"))
    shear = checked(axial_load=None, moment=None, shear=None, loads=loads)("member-shear")
    assert pounds(shear.demand) == near(400_000)


def test_only_the_displacement_method_waives_the_lower_strength_factor():
    low = dict(moment="1500 kip*ft")  # the shear at flexural strength is then some nine times the design shear
    assert pounds(checked(**low)("member-shear").capacity) == near(0.6 * STRENGTH)
    assert pounds(checked(**low, displacement="5 in")("member-shear").capacity) == near(0.75 * STRENGTH)
    assert pounds(checked("aci318-89", **low)("member-shear").capacity) == near(0.6 * STRENGTH)


def test_walls_in_one_group_keep_their_own_overstrength():
    walls = {f"W{n}": changed(axial_load=["0 kip", f"{n}00 kip"], moment="8000 kip*ft") for n in (3, 6, 9)}
    together = checks_of("aci318-19", wall=walls)
    found = [pounds(together.find(name, "member-shear").demand) for name in walls]
    alone = [
        pounds(checks_of("aci318-19", wall={name: walls[name]}).find(name, "member-shear").demand) for name in walls
    ]
    assert found == [near(shear) for shear in alone]
    assert len(set(found)) == 3


@EDITIONS
@pytest.mark.parametrize(("P", "status"), [(1370, "not-applicable"), (1390, "fail")])
def test_a_stress_above_a_fifth_of_the_strength_needs_a_boundary(code, P, status):
    # 1380 kip / 2880 in² + 6 × 60,000 kip in / (2880 in² × 240 in) = 1 ksi
    assert checked(code, axial_load=f"{P} kip", moment="60000 kip*in")("boundary-length").status == status


@EDITIONS
def test_a_boundary_that_has_begun_goes_on_to_a_lower_stress(code):
    upper = dict(below="W", level="120 in", vertical=CURTAINS, axial_load="2300 kip", moment="0 kip*ft")  # 0.16 f'c
    for zone, status in ((ZONE, "fail"), (None, "not-applicable")):
        checks = checks_of(code, wall=dict(W=changed(boundary=zone), U=upper))
        assert checks.find("U", "boundary-length").status == status


def test_the_displacement_method_binds_the_parts_in_the_hinge_alone():
    upper = dict(below="W", vertical=CURTAINS, axial_load="100 kip", moment="100 kip*ft", shear="10 kip")
    parts = dict(U=dict(upper, level="230 in"), V=dict(upper, level="250 in"))  # the hinge is one length high
    checks = checks_of("aci318-19", wall=dict(W=changed(boundary=ZONE, displacement="14 in"), **parts))
    assert [checks.find(name, "boundary-length").status for name in "WUV"] == ["pass", "fail", "not-applicable"]


@EDITIONS
def test_missing_hoops_are_not_checked_and_no_hoops_fail(code):
    bare = {key: value for key, value in ZONE.items() if key != "hoops"}
    assert checked(code, boundary=bare)("column-confinement").status == "not-checked"
    assert checked(code, boundary=dict(bare, hoops=False))("column-confinement").status == "fail"


@EDITIONS
def test_a_wall_with_no_horizontal_bars_has_only_its_concrete(code):
    find = checked(code, dict(wall="ordinary"), horizontal=False, moment="90000 kip*ft")
    assert find("minimum-shear-steel").status == "fail"
    assert pounds(find("member-shear").capacity) == near((0.75 if "19" in code else 0.85 * 0.8) * 2 * ROOT * 2880)


def test_hoops_across_a_flange_confine_its_tips():
    flange = dict(width="96 in", thickness="12 in")
    loads = dict(moment_y="4000 kip*ft", shear_y="50 kip")
    assert checked(flange=flange, **loads)("boundary-length", "across").status == "fail"
    hooped = checked(flange=dict(flange, hoops=dict(HOOPS, legs=8, cross_legs=2)), **loads)
    assert hooped("boundary-length", "across").status == "pass"
    assert hooped("column-confinement", "across").utilisation > 0


def test_the_smaller_of_two_unlike_flanges_does_not_pass_unseen():
    flange = dict(width="96 in", thickness="12 in")
    light = dict(flange, width="60 in", vertical=dict(CURTAINS, size="#3"))
    assert checked(flange_1=flange, flange_2=light)("minimum-steel", "across").status == "not-checked"


def test_an_opening_takes_its_length_from_the_web_and_loads_the_strip_above():
    def shear(length, height):
        door = dict(start="70 in", length=length, height=height, bars="2-#5")
        return checked(options=dict(wall="ordinary"), openings=[door])("member-shear")

    assert pounds(shear("100 in", "10 in").capacity) == near(0.75 * STRENGTH * 140 / 240)
    # One storey of the mean flow is half of the wall's shear, and the strip is 24 in deep.
    strip = shear("40 in", "96 in")
    assert (pounds(strip.demand), pounds(strip.capacity)) == (near(100_000), near(0.75 * STRENGTH / 10))
    assert (strip.status, shear("40 in", "90 in").status) == ("fail", "not-checked")


def test_shear_through_the_thickness_is_carried_by_the_concrete():
    d = 12 - 1 - 0.625 - 0.3125
    found = checked("aci318-89", shear_y="20 kip", axial_load="0 kip")("member-shear", "out of plane")
    assert pounds(found.capacity) == near(0.85 * 2 * ROOT * 240 * d)


def test_a_load_outside_the_middle_third_is_magnified():
    find = checked(moment="0 kip*ft", moment_y="200 kip*ft")
    P_c = math.pi**2 * 0.2 * 57000 * ROOT * 240 * 12**2 / 120**2
    assert pounds(find("flexure").demand) == near(2_400_000 / (1 - 700_000 / (0.7 * P_c)))


def test_only_the_least_compression_adds_to_friction():
    find = checked(options=dict(wall="ordinary"), axial_load=["100 kip", "900 kip"])
    assert pounds(find("sliding-shear").capacity) == near(0.75 * 0.6 * (RHO * 2880 * 60000 + 100_000))


def test_a_wall_pier_takes_the_shear_of_its_own_hinges():
    # The whole wall is squat, so only the pier's own rule amplifies the shear.
    pier = dict(length="48 in", height="60 in", storey_height="100 in", shear="20 kip", moment="80 kip*ft")
    assert pounds(checked(**pier, axial_load="50 kip")("member-shear").demand) == near(2.5 * 20_000)


@pytest.mark.parametrize(
    ("code", "site", "factor"),
    [
        ("aci318-19", {"asce7-16": dict(S_DS=0.4, S_D1=0.3, risk_category="II", rho=1.3)}, 1.3),
        ("aci318-19", {"asce7-16": dict(S_DS=0.2, S_D1=0.1, risk_category="II", system="special-wall")}, 1.0),
        ("aci318-89", {"ubc-1991": dict(Z=0.4)}, 1.43),
    ],
)
def test_a_building_gives_its_walls_their_class_and_their_earthquake(code, site, factor):
    loads = dict(D=dict(axial_load="100 kip", shear="0 kip"), E=dict(axial_load="0 kip", shear="100 kip"))
    checks = checks_of(
        code,
        dict(wall="ordinary"),
        wall=dict(W=changed(axial_load=None, moment=None, shear=None, loads=loads)),
        coupling_beam=dict(B=dict(section="link")),
        building=dict(H=dict(storeys=[dict(height="10 ft", weight="100 kip")], **site)),
    )
    assert [checks.find(name, "structural-system").status for name in "WB"] == ["fail", "fail"]
    assert pounds(checks.find("W", "member-shear").demand) == near(factor * 100_000)


@EDITIONS
def test_a_plain_coupling_beam_follows_its_walls_and_not_the_frame(code):
    beam = dict(section="link", clear_span="60 in", moment="100 kip*ft", shear="40 kip", gravity_shear="5 kip")
    special = checks_of(code, dict(frame="ordinary"), coupling_beam=dict(B=beam))
    assert "capacity design" in special.find("B", "member-shear").case
    assert "member-size" not in {result.topic for result in special}
    ordinary = checks_of(code, dict(wall="ordinary"), coupling_beam=dict(B=beam))
    assert pounds(ordinary.find("B", "member-shear").demand) == near(40_000)


def results_of(code="aci318-19", options=None, **changes):
    return list(checks_of(code, options, wall=dict(W=changed(**changes))))


@pytest.mark.parametrize(
    ("key", "within", "beyond", "words"),
    [
        ("length", "30.5 in", "30 in", "check it as a column"),
        ("vertical", dict(CURTAINS, size="#8", spacing="13.5 in"), dict(CURTAINS, size="#8", spacing="13 in"), "1 %"),
    ],
)
def test_a_very_short_or_heavily_reinforced_wall_is_flagged(key, within, beyond, words):
    # The limits are 2.5 thicknesses and, unconfirmed, a ratio of 0.01. These bars give 0.0098 and 0.0101.
    assert [says(results_of(**{key: x}), words) for x in (within, beyond)] == [False, True]


@pytest.mark.parametrize(("S_DS", "fails"), [(0.49, False), (0.5, True)])
def test_an_acceleration_alone_can_rule_out_an_ordinary_wall(S_DS, fails):
    found = {(result.topic, result.status) for result in results_of(options=dict(wall="ordinary", S_DS=S_DS))}
    assert (("structural-system", "fail") in found) == fails


@pytest.mark.parametrize(("code", "phi", "depth"), [("aci318-19", 0.75, 1), ("aci318-89", 0.85, 0.8)])
def test_the_horizontal_steel_that_the_shear_needs(code, phi, depth):
    found = first_with(results_of(code, dict(wall="ordinary"), shear="800 kip"), "rho_req")
    steel = 800_000 / phi - pounds(found["V_c"])
    assert number(found["rho_req"]) == near(steel / (400 / PSI * depth * 2880))


@pytest.mark.parametrize(("share", "ratio"), [(0.082, 0.002), (0.084, 0.0025)])
def test_a_special_wall_has_the_lower_minimum_only_under_a_slight_shear(share, ratio):
    # The metric 0.083 √f'c Acv is unconfirmed. The wall is squat, so half of its concrete's strength is more.
    shear = f"{share * math.sqrt(5000 * PSI) * 2880 * 25.4**2} N"
    find = checked("aci318-89", dict(metric=True), height="240 in", shear=shear)
    assert number(find("minimum-shear-steel").values["rho_min"]) == ratio


def test_a_slender_wall_has_a_least_eccentricity():
    find = checked(moment="0 kip*ft", axial_load="350 kip", storey_height="375 in", storeys=None)
    P_c = math.pi**2 * 0.2 * 57000 * ROOT * 240 * 12**2 / 375**2
    assert pounds(find("flexure").demand) == near(350_000 * (0.6 + 0.03 * 12) / (1 - 350_000 / (0.7 * P_c)))


def test_the_end_steel_lies_within_fifteen_per_cent_of_the_length():
    assert pounds(first_with(results_of(), "A_c")["A_c"]) == near(0.15 * 2880)
