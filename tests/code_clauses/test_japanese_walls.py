"""Walls under the Japanese codes, against hand calculations by the formulas of SEPIKA and Notification 594."""

import math

import numpy as np
import pytest

import codecheck
from code_clauses import aij_rc, bsl_1981
from code_clauses.bsl_1981.wall_methods import shear_of_a_hinge
from tests.code_clauses.helpers import (
    both,
    capacities,
    capacity,
    demand,
    demands,
    figure,
    near,
    number,
    says,
    table,
    work,
)

D13, D19 = 126.7, 286.5
BARS = dict(size="D13", spacing="200 mm", curtains=2, steel="SD295")
HOOPS = dict(size="D13", legs=2, spacing="100 mm", steel="SD295")
COLUMN = dict(length="600 mm", thickness="600 mm", top="4-D19", bottom="4-D19", side="2-D19 EF", steel="SD345")
PLAIN = dict(length="6.6 m", thickness="180 mm", storey_height="3.6 m", concrete="Fc24", cover="40 mm")
PLAIN |= dict(vertical=BARS, horizontal=BARS, axial_load="1000 kN", moment="6000 kNm", shear="500 kN")
BARBELL = PLAIN | dict(boundary=COLUMN | dict(hoops=HOOPS))
WINDOW = dict(start="2 m", length="2 m", height="1 m", bars="2-D13")
NO_ACTIONS = dict(axial_load=None, moment=None, shear=None)
RHO = 2 * D13 / (180 * 200)
AREA = 5400 * 180 + 2 * 600**2
E = 4700 * math.sqrt(24)


def loaded(codes, walls, **tables):
    walls = {name: {key: x for key, x in wall.items() if x is not None} for name, wall in walls.items()}
    steel = {f"SD{fy}": dict(fy=f"{fy} MPa") for fy in (295, 345)}
    concrete = {f"Fc{fc}": dict(fc=f"{fc} MPa") for fc in (24, 36)}
    job = dict(codes=codes, bar_catalogue="jis")
    return codecheck.load(dict(format=1, project=job, concrete=concrete, steel=steel, wall=walls, **tables))


def checked(code, wall, options=None, **others):
    checks = codecheck.check(loaded([code], others | dict(W=wall | {code: options or {}})))
    return lambda topic, location=None: checks.find("W", topic, code, location)


def building(walls, options, storeys=1, code="bsl-1981", tables=None, **storey):
    one = dict(height="3.6 m", weight="4000 kN", walls=walls) | storey
    own = {"storeys": [one] * storeys, code: dict(Z=1.0, soil=2) | options}
    checks = codecheck.check(loaded([code], tables or dict(W=BARBELL), building=dict(B=own)))
    return lambda topic, location=None, element="B": checks.find(element, topic, code, location)


def doubts(find):
    return " ".join(find("input").notes)


def hirosawa(span, t_e=AREA / 6600, d=6300, A_s=12 * D19, sigma=1e6 / AREA):
    concrete = 0.068 * (100 * A_s / (t_e * d)) ** 0.23 * 42 / math.sqrt(span / 6600 + 0.12)
    return (concrete + 0.85 * math.sqrt(RHO * 180 / t_e * 295) + 0.1 * sigma) * t_e * 7 / 8 * d


PANEL = dict(fc=24, l_w=6000, t_w=200, t_e=200, d=5000, A_s=10000, rho_v=0.01, rho_h=0.004, fyh=400, shear_span=12000)
ALLOWED = dict(fc=24, t_w=200, l_c=5000, l_e=4000, rho_v=0.02, rho_h=0.01, fyh=295, term="short")


def strength(span=2, rho=0.004, sigma=0):
    return (0.068 * 42 / math.sqrt(span + 0.12) + 0.85 * math.sqrt(rho * 400) + 0.1 * sigma) * 200 * 4375


@table(
    capacities(
        bsl_1981.wall_shear,
        PANEL,
        ({}, strength()),
        (dict(shear_span=100), strength(1)),
        (dict(shear_span=30000), strength(3)),
        (dict(rho_h=0.019), strength(rho=0.012)),
        (dict(rho_v=0.001), strength(rho=0.002)),
        (dict(sigma_0=-5, r_2=0.5), strength(sigma=-5) / 2),
        (dict(sigma_0=-50), 0),
        (dict(formula="minimum"), (0.053 * 42 / 2.12 + 0.85 * math.sqrt(1.6)) * 200 * 4375),
    ),
    capacities(
        aij_rc.wall_shear,
        ALLOWED,
        (dict(term="long", r_2=0.8), 0.8 * 1e6 * 0.73),
        (dict(Q_c=1e5, r_2=0.8), 0.8 * (0.01 * 8e5 * 295 + 1e5)),
        (dict(rho_v=0.002), 1e6 * 1.095),
        (dict(rho_h=0.02, fyh=490), 0.012 * 8e5 * 390),
    ),
    demands(aij_rc.wall_vertical_steel, dict(t_w=200, s=200), ({}, 0.0025 * 200 * 200)),  # unconfirmed
    capacities(
        bsl_1981.wall_bar_spacing,
        dict(s=200, curtains=1),
        ({}, 300),
        (dict(curtains=2), 450),
        (dict(one_storey=True), 350),
        (dict(curtains=2, one_storey=True), 500),
    ),
)
def test_clause(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


def test_allowable_shear_of_a_barbell_and_of_a_plain_wall():
    column = 600 * 7 / 8 * (600 - 40 - 12.7 - 19.1 / 2) * (1.5 * 1.095 + 0.5 * 295 * (2 * D13 / 60000 - 0.002))
    short = RHO * 180 * 5400 * 295 + 2 * column
    assert capacity(checked("aij-rc", BARBELL, dict(term="long"))("member-shear")) == near(180 * 6000 * 0.73)
    assert capacity(checked("aij-rc", BARBELL, dict(term="short"))("member-shear")) == near(short)
    assert capacity(checked("aij-rc", PLAIN, dict(term="short"))("member-shear")) == near(RHO * 180 * 0.8 * 6600 * 295)
    pierced = checked("aij-rc", BARBELL | dict(openings=[WINDOW]), dict(term="short"))
    assert capacity(pierced("member-shear")) == near(short * 2 / 3)
    assert pierced("openings").status == "not-checked"
    assert both(checked("bsl-1981", BARBELL, dict(route=1))("member-shear")) == near((1e6, short))


def test_routes_1_and_2_double_only_the_earthquake():
    loads = dict(D=dict(axial_load="1 MN", shear="50 kN"), E=dict(moment="6 MNm", shear="500 kN"))
    assert (
        demand(checked("bsl-1981", BARBELL | NO_ACTIONS | dict(loads=loads), dict(route="2-1"))("member-shear"))
        == 1.05e6
    )


def test_stacked_openings_add_their_heights():
    find = checked("bsl-1981", BARBELL | dict(openings=[WINDOW, WINDOW | dict(start="2.5 m", length="1 m")]))
    assert number(find("member-shear").values["r_2"]) == near(1 - 2 / 3.6)


def test_an_unsymmetric_wall_has_an_allowable_moment():
    flange = dict(width="2 m", thickness="180 mm")
    T, L = (
        checked("aij-rc", PLAIN | dict(flange_1=flange | dict(side=side)), dict(term="short"))("flexure")
        for side in ("both", "left")
    )
    assert 0 < capacity(L) < capacity(T)


def test_shear_at_the_mechanism():
    result = checked("bsl-1981", BARBELL)("member-shear")
    # The short formula, with the bars at 1.1 times their grade, is itself an approximation.
    bars = dict(A_s=12 * D19, fy=1.1 * 345, A_w=RHO * 180 * 5400, fyw=1.1 * 295, P_u=1e6, l_c=6000)
    M_u = figure(bsl_1981.wall_moment, bars, "capacity")
    assert M_u == near((12 * D19 * 379.5 + 0.5 * RHO * 972000 * 324.5 + 5e5) * 6000)
    assert demand(result) == near(1.25 * M_u / 12000, rel=0.05)
    assert capacity(result) == near(hirosawa(12000))
    assert shear_of_a_hinge(loaded(["bsl-1981"], dict(W=BARBELL)).defined["wall"]["W"], 1e6, 12000) == near(
        hirosawa(12000)
    )


def test_a_wall_with_no_columns_counts_a_tenth_of_its_bars():
    expected = hirosawa(12000, t_e=180, d=0.95 * 6600, A_s=RHO * 180 * 660, sigma=1e6 / (180 * 6600))
    assert capacity(checked("bsl-1981", PLAIN)("member-shear")) == near(expected)


def test_each_sway_takes_its_own_actions():
    sways = dict(mechanism_shear=["1 MN", "2 MN"], mechanism_moment=["19 MNm", "16 MNm"])
    find = checked("bsl-1981", BARBELL | sways | dict(mechanism_axial_load=["1.2 MN", "0.8 MN"]))
    assert both(find("member-shear")) == near((2.5e6, hirosawa(8000, sigma=8e5 / AREA)))


def test_the_combination_with_the_least_shear_span_sets_the_shear():
    rows = [
        dict(name=name, axial_load="1 MN", moment=M, shear="500 kN") for name, M in (("A", "3 MNm"), ("B", "6 MNm"))
    ]
    slight = dict(name="C", axial_load="1 MN", moment="10 kNm", shear="10 kN")
    result = checked("bsl-1981", BARBELL | NO_ACTIONS | dict(combinations=[*rows, slight]))("member-shear")
    assert both(result) == near((2 * demand(checked("bsl-1981", BARBELL)("member-shear")), hirosawa(12000)))


def test_an_upper_part_takes_no_more_than_its_base_delivers():
    upper = BARBELL | dict(below="base", level="7.2 m", moment="900 kNm", shear="250 kN")
    at_base = demand(checked("bsl-1981", BARBELL)("member-shear"))
    assert demand(checked("bsl-1981", upper, base=BARBELL)("member-shear")) == near(at_base / 2)


def test_a_wall_that_fails_in_shear_is_wd():
    squat = BARBELL | dict(moment="1500 kNm")
    find = checked("bsl-1981", squat)
    assert (find("member-shear").status, demand(find("wall-rank"))) == ("fail", 4)
    assert checked("bsl-1981", squat, dict(rank="WD"))("member-shear").status == "not-checked"
    assert "better than the WD" in doubts(checked("bsl-1981", squat, dict(rank="WA")))


@pytest.mark.parametrize("code", ["aij-rc", "bsl-1981", "aij-pc"])
def test_a_wall_with_no_horizontal_bars_fails(code):
    assert checked(code, PLAIN | dict(horizontal=False))("minimum-shear-steel").status == "fail"


def test_a_flange_of_its_own_bars_is_checked():
    flange = dict(width="2 m", thickness="180 mm", vertical=BARS | dict(spacing="500 mm"))
    wall = PLAIN | dict(flange_1=dict(width="3 m", thickness="180 mm"), flange_2=flange)
    assert both(checked("bsl-1981", wall)("bar-spacing")) == (500, 450)


@pytest.mark.parametrize(("openings", "length"), [([], 5400), ([WINDOW], 3400), ([WINDOW | dict(height="2 m")], 0)])
def test_the_wall_area_comes_from_the_wall(openings, length):
    find = building(["W"], dict(route=1), tables=dict(W=BARBELL | dict(openings=openings, storey_height=None)))
    assert capacity(find("wall-area", "storey 1")) == near(2.5 * math.sqrt(24 / 18) * 180 * length)


def test_a_wall_takes_what_its_building_says():
    find = building(["W"], dict(route=1))
    assert demand(find("member-shear", element="W")) == 1e6
    assert capacity(find("bar-spacing", element="W")) == 500


def test_ds_comes_from_the_walls():
    Q_m = demand(checked("bsl-1981", BARBELL)("member-shear")) / 1.25
    ds = building(["W", "W"], dict(frame_rank="A"), strength="6000 kN")("ds", "storey 1")
    assert (number(ds.values["wall_share"]), demand(ds)) == near((2 * Q_m / 6e6, 0.35))
    squat = dict(W=BARBELL | dict(moment="1500 kNm"))
    ds = building(["W"], dict(frame_rank="A"), strength="7000 kN", tables=squat)("ds", "storey 1")
    assert (number(ds.values["wall_share"]), demand(ds)) == near((hirosawa(6600) / 7e6, 0.45))


def test_ds_asks_for_the_actions_of_a_wall_that_has_none():
    find = building(["W"], dict(frame_rank="A"), strength="6000 kN", tables=dict(W=BARBELL | dict(moment=None)))
    assert find("ds", "storey 1").notes == ["Wall W is not known at the mechanism. Give its moment."]


@pytest.mark.parametrize(
    ("key", "value", "options"),
    [
        ("area", "1.1 m2", dict(route=1)),
        ("concrete", "Fc36", dict(route=1)),
        ("strength", "1000 kN", dict(frame_rank="A")),
        ("strength", "5000 kN", dict(frame_rank="A")),
        ("brittle", False, dict(frame_rank="A")),
        ("stiffness", "9000 kN/mm", dict(bearing_walls=True)),
    ],
)
def test_a_key_on_the_unsafe_side_of_the_wall_is_doubted(key, value, options):
    squat = dict(W=BARBELL | dict(moment="1500 kNm"))
    find = building([{"wall": "W", key: value}], options, strength="6000 kN", tables=squat)
    assert f"storeys[1].walls[1].{key}" in doubts(find)


def test_a_key_on_the_safe_side_is_used_as_it_is():
    find = building([dict(wall="W", area="0.5 m2", brittle=True)], dict(route=1), weight="2500 kN")
    assert capacity(find("wall-area", "storey 1")) == near(2.5 * math.sqrt(24 / 18) * 5e5)
    with pytest.raises(LookupError):
        find("input")
    assert demand(building([dict(wall="W", brittle=True)], dict(bearing_walls=True))("ds", "storey 1")) == 0.55


def test_a_storey_cannot_be_stronger_than_its_walls():
    assert "storeys[1].strength" in doubts(building(["W"], dict(bearing_walls=True), strength="6000 kN"))


def test_a_doubt_about_a_wall_bears_on_its_building():
    assert "wall.W.horizontal" in doubts(
        building(["W"], dict(route=1), tables=dict(W=BARBELL | dict(horizontal=False)))
    )


EI, GA = E * 180 * 6600**3 / 12, E / 2.4 * 180 * 6600 / 1.2


def test_the_stiffness_and_eccentricity_of_one_storey_come_from_its_walls():
    walls = [dict(wall="W", direction=way, position=f"{at} m") for way, at in (("X", 0), ("X", 8), ("Y", 0), ("Y", 8))]
    find = building(walls, dict(bearing_walls=True, route="2-1"), tables=dict(W=PLAIN), mass_centre=["4 m", "5 m"])
    K = 1 / (3600**3 / (3 * EI) + 3600 / GA)
    assert number(find("drift", "Y storey 1").values["delta_1"]) == near(8e5 / (2 * K))
    assert demand(find("eccentricity-ratio", "X storey 1")) == near(1 / math.sqrt(4 * 4**2 / 2))


def test_a_wall_sways_with_the_frames_beside_it():
    find = building(["W"], dict(route="2-1", Re=0), 2, tables=dict(W=PLAIN), frames=[dict(stiffness="200 kN/mm")])
    drifts = [find("drift", f"storey {i}") for i in (1, 2)]
    Q_1, Q_2 = (number(drift.values["Q_i"]) for drift in drifts)
    # The floors' flexibilities of a prismatic cantilever, and the stiffness of two storey springs.
    wall = 3600**3 / (6 * EI) * np.array([[2, 5], [5, 16]]) + 3600 / GA * np.array([[1, 1], [1, 2]])
    u = np.linalg.solve(np.linalg.inv(wall) + 2e5 * np.array([[2, -1], [-1, 1]]), [Q_1 - Q_2, Q_2])
    assert [number(drift.values[f"delta_{i}"]) for i, drift in enumerate(drifts, 1)] == near([u[0], u[1] - u[0]])


def test_walls_give_no_stiffness_where_the_frames_are_not_described():
    assert building(["W"], dict(route="2-1", Re=0))("drift", "storey 1").status == "not-checked"


def test_a_wall_frame_takes_its_walls_share_from_them():
    M_n = capacity(checked("aij-pc", BARBELL, dict(system="DWF"))("flexure"))
    share = building(["W"], dict(system="DWF", Fes=1), 2, "aij-pc")("wall-share")
    assert number(share.values["beta_w"]) == near(M_n / 12000 / (0.3 * 8e6))


@pytest.mark.parametrize("code", ["aij-rc", "aij-1990", "aij-pc", "bsl-1981"])
def test_a_plain_coupling_beam_is_checked_as_a_beam(code):
    section = dict(b="400 mm", h="700 mm", concrete="Fc24", cover="40 mm", top="4-D22", bottom="4-D22", steel="SD345")
    beam = dict(section="G", clear_span="3 m", moment="100 kNm", shear="70 kN", gravity_shear="20 kN")
    own, as_beam = ({"aij-pc": dict(system="DWF", **more)} for more in ({}, dict(boundary=True)))
    tables = dict(section=dict(G=section | dict(hoops=HOOPS)), beam=dict(A=beam | as_beam))
    checks = codecheck.check(loaded([code], {}, coupling_beam=dict(C=beam | own), **tables))
    plain, coupling = ([(r.topic, r.status, r.utilisation) for r in checks if r.element == name] for name in "AC")
    assert plain
    assert coupling == plain


@pytest.mark.parametrize(("storeys", "rank", "Ds"), [(2, 4, 0.45), (6, 1, 0.30)])
def test_a_frame_with_a_wall_gives_ds(storeys, rank, Ds):
    beam = dict(b="400 mm", h="700 mm", concrete="Fc24", cover="40 mm", top="4-D22", bottom="4-D22", steel="SD345")
    sections = dict(G=beam | dict(hoops=HOOPS), C=beam | dict(b="700 mm", side="2-D22 EF", hoops=HOOPS | dict(legs=4)))
    frame = dict(bays=["6 m"] * 3, beams="G", columns="C", count=2, dead_load="25 kN/m", walls=["W"])
    own = {"storeys": [dict(height="3.6 m", weight="2500 kN")] * storeys, "bsl-1981": dict(Z=1, soil=2, Re=0)}
    tables = dict(section=sections, building=dict(B=own | dict(frame=frame)))
    checks = codecheck.check(loaded(["bsl-1981"], dict(W=BARBELL | NO_ACTIONS), **tables))
    shear, ds = checks.find("B/W-1", "member-shear"), checks.find("B", "ds", location="storey 1")
    assert (demand(checks.find("B/W-1", "wall-rank")), demand(ds)) == (rank, Ds)
    # The squat wall misses its margin and takes over 30 % of the shear. The tall one yields, and sheds shear.
    assert (shear.status == "fail") == (number(ds.values["wall_share"]) > 0.3) == (rank == 4)
    assert demand(shear) / 1.25 > number(ds.values["wall_share"]) * capacity(checks.find("B", "base-shear"))
    assert not any("mechanism_shear" in note for r in checks if r.topic == "input" for note in r.notes)


THINNER = dict(below="W", level="3.6 m", thickness="150 mm", vertical=BARS, horizontal=BARS)


@pytest.mark.parametrize(
    ("tables", "storeys", "text"),
    [
        (dict(W=BARBELL, U=THINNER), 2, "storeys[2].walls[1]: Wall W has given way to U"),
        (dict(W=BARBELL | dict(height="3.6 m")), 2, "storeys[2].walls[1]: Wall W is 3600 mm high, so it stops"),
        (dict(W=BARBELL | dict(storey_height="4.5 m", openings=[WINDOW])), 1, "walls[1].storey_height"),
        (dict(W=BARBELL | dict(storey_height="2.6 m")), 1, "walls[1].storey_height"),
        (dict(W=BARBELL | {"bsl-1981": dict(route=3)}), 1, "on route 1, but W is checked on route ultimate-strength"),
    ],
)
def test_a_wall_that_does_not_suit_the_storey_that_lists_it_is_doubted(tables, storeys, text):
    assert text in doubts(building(["W"], dict(route=1), storeys, tables=tables))


def test_a_given_ds_does_not_hide_a_storey_that_is_stronger_than_its_walls():
    find = building(["W"], dict(bearing_walls=True, Ds=0.55), strength="6000 kN")
    assert "storeys[1].strength" in doubts(find)


@pytest.mark.parametrize(("entry", "is_warned"), [("W", True), (dict(wall="W", direction="X"), False)])
def test_walls_with_no_direction_are_warned_of(entry, is_warned):
    result = building([entry], dict(route=1))("wall-area", "storey 1" if is_warned else "X storey 1")
    assert any("have no direction" in text for text in result.warnings) == is_warned


@pytest.mark.parametrize(("length", "counted"), [(440, 0), (450, 450)])
def test_a_wall_under_450_mm_long_adds_no_area(length, counted):
    find = building(["W"], dict(route=1), tables=dict(W=PLAIN | dict(length=f"{length} mm")))
    assert capacity(find("wall-area", "storey 1")) == near(2.5 * math.sqrt(24 / 18) * 180 * counted)


@pytest.mark.parametrize(("storeys", "own"), [(3, {}), (1, dict(storeys=3))])
def test_a_wall_in_a_higher_building_is_not_given_the_spacing_of_one_storey(storeys, own):
    wall = BARBELL | own | {"bsl-1981": dict(one_storey=True)}
    find = building(["W"], dict(route=1), storeys, tables=dict(W=wall))
    assert capacity(find("bar-spacing", element="W")) == 450


@pytest.mark.parametrize(("shear", "is_warned"), [("3500 kN", False), ("4200 kN", True)])
def test_a_highly_stressed_wall_with_no_columns_is_warned_of(shear, is_warned):
    heavy = dict(size="D19", spacing="150 mm", curtains=2, steel="SD345")
    wall = PLAIN | dict(thickness="250 mm", vertical=heavy, horizontal=heavy, mechanism_shear=shear)
    wall |= dict(axial_load="6000 kN", moment="3000 kNm", shear="1000 kN")
    assert any("no columns" in text for text in checked("bsl-1981", wall)("wall-rank").warnings) == is_warned


def test_a_mechanism_under_dead_and_live_load_raises_no_warning():
    loads = dict(D=dict(axial_load="2500 kN", moment="0 kNm", shear="0 kN"), L=dict(axial_load="600 kN"))
    loads["E"] = dict(axial_load="0 kN", moment="4000 kNm", shear="500 kN")
    wall = BARBELL | NO_ACTIONS | dict(loads=loads, mechanism_axial_load="3100 kN")
    assert not any("does not reach" in text for text in checked("bsl-1981", wall)("member-shear").warnings)


def test_a_mechanism_moment_that_the_wall_cannot_reach_is_doubted():
    wall = BARBELL | dict(mechanism_shear="4200 kN", mechanism_moment="28000 kNm")
    assert "well above the wall's flexural strength" in " ".join(checked("bsl-1981", wall)("input").notes)


def test_a_storey_is_no_stronger_than_its_members_across_its_walls_either():
    strength = dict(X="1000 kN", Y="1000 kN")
    find = building([dict(wall="W", direction="X")], dict(bearing_walls=True, Ds=0.55), strength=strength)
    assert "more than the 0 kN of its walls and columns" in doubts(find)


def test_that_doubt_begins_a_fifth_above_the_strength():
    M_u = demand(checked("bsl-1981", BARBELL)("member-shear")) / 1.25 * 12000
    walls = (BARBELL | dict(mechanism_shear="2 MN", mechanism_moment=f"{x * M_u} N*mm") for x in (1.19, 1.21))
    found = (codecheck.check(loaded(["bsl-1981"], dict(W=wall))) for wall in walls)
    assert [says(checks, "well above the wall's flexural strength") for checks in found] == [False, True]


def test_the_equivalent_thickness_is_at_most_one_and_a_half_webs():
    wide = BARBELL | dict(boundary=BARBELL["boundary"] | dict(thickness="1200 mm"))
    assert number(checked("bsl-1981", wide)("member-shear").values["t_e"]) == near(1.5 * 180)


def test_the_bars_of_a_wall_with_one_column_count_over_nine_tenths_of_its_clear_length():
    find = checked("aij-rc", PLAIN | dict(boundary_1=BARBELL["boundary"]), dict(term="short"))
    assert number(find("member-shear").values["l_e"]) == near(0.9 * 6000)


def test_a_walls_shear_is_doubled_even_if_less_is_asked():
    assert demand(checked("bsl-1981", BARBELL, dict(route=1, n=1.5))("member-shear")) == near(1e6)


def test_the_shear_formula_warns_above_an_axial_stress_of_four_tenths():
    results = (work(bsl_1981.wall_shear, dict(PANEL, sigma_0=x * 24)) for x in (0.39, 0.41))
    assert [bool(result.warnings) for result in results] == [False, True]


@pytest.mark.parametrize(("stress", "times"), [(0.099, 1), (0.101, 2)])
def test_a_combination_sets_the_shear_span_from_a_tenth_of_a_megapascal(stress, times):
    # The limit is the product's own. The slight combination has half the shear span of the other.
    Q = stress * 180 * 6600
    rows = [dict(name="A", moment="6 MNm", shear="500 kN"), dict(name="B", moment=f"{6 * Q} N*m", shear=f"{Q} N")]
    wall = BARBELL | NO_ACTIONS | dict(combinations=[row | dict(axial_load="1 MN") for row in rows])
    found, plain = (demand(checked("bsl-1981", one)("member-shear")) for one in (wall, BARBELL))
    assert found == near(times * plain)
