"""Walls and coupling beams under both editions of NZS 3101. Each expected value is worked by hand beside it."""

from math import hypot, pi, sqrt

import pytest

import codecheck
from code_clauses import nzs3101_1982, nzs3101_2006
from tests.code_clauses.helpers import says

NEW, OLD = "nzs3101-2006", "nzs3101-1982"
RHO_V, RHO_H = (2 * pi / 4 * d**2 / (300 * 200) for d in (16, 12))
ROOT = sqrt(30)


def curtains(size, spacing=200, count=2):
    return dict(size=size, spacing=f"{spacing} mm", curtains=count, steel="G500")


HOOPS = dict(size="D12", spacing="100 mm", legs=3, cross_legs=6, steel="G500")
ZONE = dict(length="900 mm", top="3-D25", bottom="3-D25", side="4-D25", steel="G500", hoops=HOOPS)
WALL = dict(
    length="6 m",
    thickness="300 mm",
    height="24 m",
    concrete="C30",
    cover="30 mm",
    vertical=curtains("D16"),
    horizontal=curtains("D12"),
    axial_load="3000 kN",
    moment="12000 kNm",
    shear="1500 kN",
)
BEAM = dict(b="300 mm", h="900 mm", concrete="C30", cover="30 mm", top="3-D20", bottom="3-D20", steel="G500")
DIAGONALS = dict(size="4-D24", steel="G500", edge="150 mm", hoops=dict(size="D10", spacing="100 mm", steel="G500"))


def run(code, **tables):
    project = dict(format=1, project=dict(codes=[code], bar_catalogue="nz"), concrete=dict(C30=dict(fc="30 MPa")))
    return codecheck.check(codecheck.load(project | dict(steel=dict(G500=dict(fy="500 MPa"))) | tables))


def wall(code=NEW, options=None, upper=None, others=None, **changes):
    """Return a function from a topic to its governing result, for the wall or else for the `upper` part on it."""
    table = {key: value for key, value in (WALL | changes | {code: options}).items() if value is not None}
    checks = run(code, wall=dict(W=table) | (dict(U=dict(below="W") | upper) if upper else {}), **(others or {}))
    return lambda topic, location=None: checks.find("U" if upper else "W", topic, code, location)


def coupling_beam(code=NEW, **changes):
    table = dict(section="S", clear_span="1.5 m", shear="300 kN", moment="225 kNm", diagonals=DIAGONALS) | changes
    table = {key: value for key, value in table.items() if value is not None}
    checks = run(code, section=dict(S=BEAM), coupling_beam=dict(B=table))
    return lambda topic: checks.find("B", topic, code)


def number(quantity, unit):
    return quantity.to(unit).magnitude


def strength(P, fc, fy, beta, rho=RHO_V):
    """Return the neutral axis and the moment of the plain wall, with its steel as a sheet of 6,000 slices."""

    def forces(c):
        steel = [(x + 0.5, max(min(600 * (c - x - 0.5) / c, fy), -fy)) for x in range(6000)]
        parts = [(x, (stress - (0.85 * fc if x < beta * c else 0)) * rho * 300) for x, stress in steel]
        return [*parts, (beta * c / 2, 0.85 * fc * 300 * beta * c)]

    low, high = 1, 6000
    while high - low > 0.05:
        c = (low + high) / 2
        low, high = (c, high) if sum(force for _, force in forces(c)) < P else (low, c)
    return c, sum(force * (3000 - x) for x, force in forces(c))


def test_flexure_and_the_neutral_axis_agree_with_a_sheet_of_steel():
    find = wall()
    assert number(find("flexure").capacity, "N*mm") == pytest.approx(
        0.85 * strength(3e6 / 0.85, 30, 500, 0.85)[1], 2e-3
    )
    assert number(find("boundary-length").demand, "mm") == pytest.approx(strength(3e6, 30, 500, 0.85)[0], 5e-3)
    assert find("boundary-length").status == "fail"


@pytest.mark.parametrize(("storeys", "omega"), [(None, 1.8), (4, 1.3), (6, 1.5), (9, 1.6), (20, 1.8)])
def test_the_shear_is_that_at_overstrength_with_its_magnification(storeys, omega):
    M_o = strength(3e6, 45, 1.35 * 500, 0.73)[1]
    shear = wall(storeys=storeys)("member-shear")
    assert number(shear.demand, "kN") == pytest.approx(omega * M_o / 12e9 * 1500, 2e-3)


@pytest.mark.parametrize(
    ("code", "ductility", "v_c", "phi", "fyh"),
    [
        (NEW, "ductile", 0.25 * 0.27 * ROOT + 5 / 12, 1, 500),
        (NEW, "limited", 0.5 * 0.27 * ROOT + 5 / 12, 1, 500),
        (NEW, "nominal", 0.05 * ROOT + 6 * (0.1 * ROOT + 1 / 3) / (8 - 3), 0.75, 500),
        (OLD, "full", 0.6 * sqrt(5 / 3), 1, 415),
    ],
)
def test_the_shear_strength_of_each_class(code, ductility, v_c, phi, fyh):
    shear = wall(code, dict(ductility=ductility))("member-shear")
    assert number(shear.capacity, "N") == pytest.approx(phi * (v_c + RHO_H * fyh) * 300 * 4800)


@pytest.mark.parametrize(
    ("clause", "hinge", "stress"),
    [
        (nzs3101_2006.wall_shear, dict(ductility="ductile"), (1.8 / 6 + 0.15) * ROOT),
        (nzs3101_2006.wall_shear, dict(ductility="limited"), (1.8 / 3 + 0.15) * ROOT),
        (nzs3101_2006.wall_shear, dict(ductility="nominal"), 6),
        (nzs3101_1982.wall_shear, dict(hinge=True), (0.3 * 1.8 * 0.8 + 0.16) * ROOT),
    ],
)
def test_the_limit_on_shear_stress(clause, hinge, stress):
    web = dict(fc="30 MPa", fyh="400 MPa", l_w="5 m", t_w="250 mm", rho_h=0.03, V_c="0 kN")
    assert number(clause(**web, **hinge, phi_ow=1.8, capacity_design=True).capacity, "MN") == pytest.approx(stress)


def test_tension_takes_away_the_concrete_s_shear_and_no_more():
    shear = wall(axial_load="-3000 kN", moment="3000 kNm")("member-shear")
    assert number(shear.capacity, "N") == pytest.approx(RHO_H * 500 * 300 * 4800)


def test_weak_concrete_lowers_the_1982_limit_on_shear_stress():
    web = dict(fc="20 MPa", fyh="400 MPa", l_w="5 m", t_w="250 mm", rho_h=0.03, V_c="0 kN", capacity_design=True)
    assert number(nzs3101_1982.wall_shear(**web).capacity, "MN") == pytest.approx(0.2 * 20)


@pytest.mark.parametrize(("code", "elastic"), [(NEW, 6 / 0.7), (OLD, 6 / 0.8)])
def test_a_small_moment_gives_no_more_than_elastic_shear(code, elastic):
    # The S of 6 for elastic response in 1982 is unconfirmed, and on the safe side of the 5 that is recalled.
    shear = wall(code, moment="0 kNm", storeys=1)("member-shear")
    assert number(shear.demand, "kN") == pytest.approx(1500 * elastic)


@pytest.mark.parametrize("code", [NEW, OLD])
@pytest.mark.parametrize("key", ["moment", "shear", "axial_load", "vertical", "horizontal"])
def test_shear_never_passes_without_an_input(code, key):
    assert wall(code, **{"shear": "100 kN", key: None})("member-shear").status == "not-checked"


@pytest.mark.parametrize("code", [NEW, OLD])
def test_a_wall_without_horizontal_bars_fails(code):
    find = wall(code, horizontal=False)
    assert find("minimum-shear-steel").status == "fail"
    assert number(find("member-shear").values["V_s"], "N") == 0


@pytest.mark.parametrize(("roughened", "friction"), [(False, 0.6), (True, 1.0)])
def test_sliding(roughened, friction):
    sliding = wall(options=dict(roughened=roughened))("sliding-shear")
    assert number(sliding.capacity, "N") == pytest.approx(friction * (RHO_V * 1.8e6 * 500 + 3e6))


def test_shear_through_the_thickness_and_torsion_are_set_against_the_concrete():
    find = wall(shear_y="50 kN", torsion="20 kNm")
    d = 300 - 30 - 12 - 8
    v_c = (0.07 + 10 * RHO_V * 300 / 2 / d) * ROOT * (1 + 3 * 3e6 / (1.8e6 * 30))
    assert number(find("member-shear", "out of plane").capacity, "N") == pytest.approx(0.75 * v_c * 6000 * d)
    t_c = 0.75 * 1.8e6 / 12600
    assert number(find("torsion").capacity, "N*mm") == pytest.approx(0.1 * 0.75 * 1.8e6 * t_c * ROOT)
    assert wall(torsion="100 kNm")("torsion").status == "not-checked"


def test_openings_shorten_the_web_and_load_the_strip_between_them():
    window = dict(start="2.5 m", length="1 m", height="0.2 m")
    find = wall(storey_height="4 m", openings=[window], vertical=curtains("D20"))
    assert number(find("member-shear").values["d"], "mm") == 0.8 * 5000
    find = wall(options=dict(ductility="nominal"), storey_height="4 m", openings=[window | dict(height="3.4 m")])
    assert number(find("member-shear").demand, "kN") == pytest.approx(1500 * 4 / 4.8)
    assert number(find("member-shear").capacity, "N") == pytest.approx(0.75 * RHO_V * 500 * 300 * 480)
    assert find("openings").status == "not-checked"


UPPER = dict(vertical=curtains("D12"), horizontal=curtains("D12"), axial_load="1500 kN", moment="3000 kNm")
UPPER |= dict(shear="900 kN")


def test_a_weaker_part_is_held_to_the_shifted_envelope():
    flexure = wall(upper=UPPER | dict(level="12 m"))("flexure")
    assert number(flexure.demand, "N*mm") == pytest.approx(0.75 * strength(3e6, 30, 500, 0.85)[1], 2e-3)
    assert number(flexure.capacity, "N*mm") == pytest.approx(strength(1.5e6, 30, 500, 0.85, RHO_H)[1], 2e-3)
    # The base's own bars are always enough.
    assert wall(upper=UPPER | dict(level="3 m", vertical=curtains("D16")))("flexure").status == "pass"


@pytest.mark.parametrize(("level", "status", "bar"), [("8.9 m", "fail", 30), ("9 m", "not-applicable", 300 / 7)])
def test_a_part_is_in_the_hinge_up_to_one_and_a_half_lengths(level, status, bar):
    find = wall(upper=UPPER | dict(level=level))
    assert find("boundary-length").status == status
    assert number(find("maximum-bar-size").capacity, "mm") == pytest.approx(bar)


def test_a_higher_part_takes_the_class_of_its_base_and_says_so():
    find = wall(upper=UPPER | {"level": "3 m", NEW: dict(ductility="nominal")})
    assert (find("boundary-length").status, find("design-ductility").status) == ("fail", "not-checked")


def test_the_end_zone_has_exactly_the_web_s_ratio():
    steel = wall()("minimum-steel")
    assert steel.utilisation == pytest.approx(ROOT / (2 * 500) / RHO_V)


def test_a_light_end_with_a_shallow_neutral_axis_needs_no_hoops():
    assert wall(vertical=curtains("D10"), axial_load="0 kN")("boundary-length").status == "not-applicable"
    assert wall(vertical=curtains("D10"), axial_load=None)("boundary-length").status == "not-checked"


def test_confinement_of_a_boundary_zone():
    find = wall(boundary=ZONE)
    c = number(find("boundary-length").demand, "mm")
    needed = 0.25 * 100 * 840 * (300 * 900) / (240 * 840) * 30 / 500 * (c / 6000 - 0.07)
    assert find("column-confinement").utilisation == pytest.approx(needed / (6 * pi * 36))
    assert wall(boundary=ZONE | dict(hoops=False))("column-confinement").status == "fail"
    without = {key: value for key, value in ZONE.items() if key != "hoops"}
    assert wall(boundary=without)("column-confinement").status == "not-checked"


def test_a_flange_needs_hoops_of_its_own_and_has_its_own_bars_checked():
    flange = dict(width="2 m", thickness="300 mm")
    assert wall(flange=flange)("boundary-length").status == "fail"
    find = wall(flange=flange | dict(hoops=HOOPS | dict(legs=11, cross_legs=2)), axial_load="500 kN")
    assert find("boundary-length").status == "pass"
    assert number(find("leg-spacing").demand, "mm") == 200
    light = dict(width="1 m", thickness="300 mm", vertical=curtains("D10", 300))
    assert wall(options=dict(ductility="nominal"), flange_1=flange, flange_2=light)("minimum-steel").status == "fail"


@pytest.mark.parametrize(("storey", "k_m"), [(None, 1), ("2 m", 2 / (0.47 * 6))])
def test_thickness_against_buckling(storey, k_m):
    least = k_m * 7 * (4 + 2) * 6000 / (1700 * sqrt(0.3 - RHO_V * 500 / 75))
    assert number(wall(storey_height=storey)("boundary-width").demand, "mm") == pytest.approx(least)


def test_the_drift_at_the_limit_on_curvature():
    curvature, arm, hinge = 2 * 425 / 200e3 / 6000, 8000, 1200
    top = curvature * arm / 2 * (24000 - arm / 3) + 13 * curvature * hinge * (24000 - hinge / 2)
    assert wall(displacement="200 mm")("drift-capacity").utilisation == pytest.approx(200 / top)


def test_one_curtain_lowers_the_strength_factor_and_the_axial_limit():
    find = wall(options=dict(ductility="nominal"), thickness="200 mm", vertical=curtains("D16", count=1))
    assert number(find("axial-load").capacity, "N") == pytest.approx(0.7 * 0.015 * 30 * 1.2e6)
    assert find("flexure").values["phi"] == 0.7


@pytest.mark.parametrize(("mu", "status"), [(3, "pass"), (3.1, "fail"), (dict(X=3, Y=4), "not-checked")])
def test_the_building_s_ductility_binds_its_walls(mu, status):
    building = {"storeys": [dict(height="4 m", weight="2000 kN")], "nzs1170-2004": dict(mu=mu)}
    find = wall(options=dict(ductility="limited"), others=dict(building=dict(H=building)))
    assert find("design-ductility").status == status


def test_the_building_s_live_load_reaches_its_walls():
    building = {"storeys": [dict(height="4 m", weight="2000 kN")], "nzs1170-2004": dict(use="storage")}
    loads = dict(D=dict(axial_load="1000 kN"), L=dict(axial_load="1000 kN"), E=dict(axial_load="4000 kN"))
    find = wall(axial_load=None, moment=None, shear=None, loads=loads, others=dict(building=dict(H=building)))
    assert number(find("axial-load").demand, "kN") == pytest.approx(1000 + 600 + 4000)


@pytest.mark.parametrize(("code", "phi"), [(NEW, 0.75), (OLD, 0.85)])
@pytest.mark.parametrize("tension", [0, 200e3])
def test_diagonal_bars_carry_the_shear_and_any_tension(code, phi, tension):
    sine, cosine = 600 / hypot(600, 1500), 1500 / hypot(600, 1500)
    shear = coupling_beam(code, axial_load=f"{-tension} N")("member-shear")
    assert number(shear.capacity, "N") == pytest.approx((phi * 2 * pi * 24**2 * 500 - tension / cosine) * sine)


def test_the_diagonal_bars_flexure_is_the_couple_of_their_forces():
    couple = pi * 24**2 * 500 * 1500 / hypot(600, 1500) * 600
    assert number(coupling_beam()("flexure").capacity, "N*mm") == pytest.approx(0.85 * couple)
    assert coupling_beam(clear_span=None)("member-shear").status == "not-checked"


@pytest.mark.parametrize("code", [NEW, OLD])
def test_a_short_plain_coupling_beam_needs_diagonal_bars(code):
    assert coupling_beam(code, diagonals=None)("diagonal-bars").status == "fail"
    assert coupling_beam(code, diagonals=None, clear_span="4 m")("diagonal-bars").status == "pass"


def test_a_slender_wall_bows_from_an_eccentricity_of_a_twentieth_of_its_thickness():
    result = wall(storey_height="6 m")("flexure")
    P_c = pi**2 * 0.25 * 4700 * ROOT * 6000 * 300**3 / (12 * 6000**2)
    M_c = next(one.value for one in result.working.symbols() if one.name == "M_c")
    assert M_c == pytest.approx(0.05 * 300 * 3e6 / (1 - 3e6 / (0.75 * P_c)))


def results_of(options=None, **changes):
    return list(run(NEW, wall=dict(W=WALL | changes | {NEW: options or {}})))


@pytest.mark.parametrize(("flanged", "share"), [(False, 0.5), (True, 0.3)])
def test_a_wall_near_its_buckling_load_is_left_to_the_engineer(flanged, share):
    # These shares of the load are the product's own limits.
    shape, area = (dict(flange=dict(width="2 m", thickness="300 mm")), 2.82e6) if flanged else ({}, 1.8e6)
    found = (
        results_of(storey_height=height_at(share + x, area, 6e6), axial_load="6 MN", **shape) for x in (-0.01, 0.01)
    )
    assert [says(results, "near buckling") for results in found] == [False, True]


def height_at(share, area=1.8e6, P=3e6):
    """Return the storey height at which the load `P` is this share of the wall's reduced buckling load."""
    return f"{sqrt(share * 0.75 * pi**2 * 0.25 * 4700 * ROOT * area * 300**2 / 12 / P)} mm"


def test_bowing_is_ignored_while_it_adds_under_a_twentieth():
    found = (wall(storey_height=height_at(share))("flexure") for share in (0.049, 0.051))
    assert ["slenderness" in result.case for result in found] == [False, True]


def test_the_end_zone_is_fifteen_per_cent_of_the_length():
    assert number(wall()("minimum-steel").values["A_e"], "mm^2") == pytest.approx(0.15 * 6000 * 300)  # unconfirmed


@pytest.mark.parametrize(("P", "status"), [("650 kN", "not-applicable"), ("750 kN", "fail")])
def test_a_light_end_needs_hoops_once_the_neutral_axis_passes_seven_per_cent(P, status):
    # By the sheet of steel, these loads put the neutral axis at 413 and 427 mm.
    assert wall(vertical=curtains("D10"), axial_load=P)("boundary-length").status == status


@pytest.mark.parametrize(("length", "tied"), [("2300 mm", False), ("2280 mm", True)])
def test_a_zone_with_over_one_per_cent_of_steel_is_tied_outside_a_hinge(length, tied):
    results = results_of(dict(ductility="nominal"), boundary=ZONE | dict(length=length))  # unconfirmed
    assert any("outside the hinge" in result.case for result in results) == tied


@pytest.mark.parametrize(("mu", "status"), [(1.25, "pass"), (1.26, "fail")])
def test_a_nominally_ductile_wall_serves_up_to_its_ductility(mu, status):
    building = {"storeys": [dict(height="4 m", weight="2000 kN")], "nzs1170-2004": dict(mu=mu)}
    find = wall(options=dict(ductility="nominal"), others=dict(building=dict(H=building)))
    assert find("design-ductility").status == status


@pytest.mark.parametrize(("count", "most"), [(1, "2.7"), (2, "3.3")])
@pytest.mark.parametrize("storeys", [1, 3])
def test_walls_limit_the_buildings_ductility_however_many_storeys_list_them(count, most, storeys):
    # Table 2.5, unconfirmed: 4 for one wall and 5 for more, over 2.5 - 0.5 times the aspect ratio of 2.
    storey = dict(height=f"{12 / storeys} m", weight="2000 kN", walls=[dict(wall="W", direction="X")] * count)
    building = {"storeys": [storey] * storeys, "period": "1 s", "nzs1170-2004": dict(mu=6, Z=0.3, R=1, site_class="C")}
    checks = run("nzs1170-2004", wall=dict(W=WALL | dict(height="12 m")), building=dict(H=building))
    assert says(checks, f"a ductility of no more than {most}")


@pytest.mark.parametrize("code", [NEW, OLD])
def test_the_shear_stress_of_a_coupling_beam_is_taken_over_eight_tenths_of_its_depth(code):
    assert number(coupling_beam(code)("member-shear").values["V_max"], "N") == pytest.approx(6 * 300 * 0.8 * 900)
