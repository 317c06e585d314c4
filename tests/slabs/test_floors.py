"""A floor, from its table to its verdicts."""

import pickle
import re

import numpy as np
import pytest

import codecheck
from codecheck import InputError, Q
from codecheck.checking.checks import findings_of
from codecheck.checking.codes import code_ids, find_code
from codecheck.plausibility import doubts_about

ACI, BS = "aci318-19", "bs8110-1985"
MATERIALS = dict(concrete=dict(C=dict(fc="30 MPa")), steel=dict(S=dict(fy="500 MPa")))
MATERIALS |= dict(prestressing_steel=dict(P=dict(fpy="1670 MPa")))


def m(*lengths):
    return [f"{length} m" for length in lengths]


def rectangle(x, y):
    return [m(0, 0), m(x, 0), m(x, y), m(0, y)]


def columns(x, y, **more):
    return dict(x=m(*x), y=m(*y), cx="400 mm", cy="400 mm") | more


def tendons(along, **more):
    profile = dict(stations=m(0, 2, 4), heights=["0 mm", "60 mm", "0 mm"], drapes="10 mm")
    return dict(along=along, across=m(0, 4), count=8, force="150 kN", area="140 mm2") | profile | more


# On one column, every action follows from statics. The slab weighs 6 kPa.
MUSHROOM = dict(outline=rectangle(4, 4), columns=[columns([2], [2])], h="250 mm", d="210 mm", concrete="C", steel="S")
MUSHROOM |= dict(storey_below="3 m", storey_above="3 m", live=[dict(pressure="5 kPa")], sigma_c="15 MPa")
MUSHROOM |= dict.fromkeys(("top_x", "top_y", "bottom_x", "bottom_y"), "1500 mm2")
PRESTRESSED = dict(tendons=[tendons("x"), tendons("y", count=12)], prestressing_steel="P")


def load(project=None, **changes):
    floor = {key: value for key, value in (MUSHROOM | changes).items() if value is not None}
    return codecheck.load(dict(format=1, project=project or {}, floor=dict(F=floor), **MATERIALS))


def check(codes=ACI, **changes):
    return codecheck.check(load(**changes), codes)


def cases(checks, column="A1"):
    """The working of each case of a column's punching, by its label."""
    findings = findings_of(checks)
    own = findings.cases_of(findings.of_entry(findings.names.index(f"F/{column}"))).values()
    return {case.case: case for check in own for case in check if case.topic == "punching"}


def given(result, name, unit):
    return Q(next(s.value for s in result.working.symbols() if s.name == name), unit).magnitude


def by_hand(code, **keys):
    table = dict(h="250 mm", d="210 mm", concrete="C", steel="S", rho=1.5 / 210, moments_about="column") | keys
    checks = codecheck.check(codecheck.load(dict(format=1, punching=dict(P=table), **MATERIALS)), code)
    return checks.find("P", "punching", code)


@pytest.mark.parametrize(
    ("code", "dead", "live", "unloaded"), [(ACI, 1.2, 1.6, 1.2), ("aci318-89", 1.4, 1.7, 1.4), (BS, 1.4, 1.6, 1.0)]
)
def test_a_column_takes_each_codes_factors_and_patterns(code, dead, live, unloaded):
    full, light = dead * 6 + live * 5, unloaded * 6
    column = dict(position="interior", c1="400 mm", c2="400 mm", moment_2="0 kNm")
    everywhere = by_hand(code, shear=f"{16 * full} kN", moment="0 kNm", **column)
    one_side = by_hand(code, shear=f"{8 * (full + light)} kN", moment=f"{8 * (full - light)} kNm", **column)
    found = check(code).find("F/A1", "punching", code)
    assert one_side.utilisation > everywhere.utilisation
    assert found.utilisation == pytest.approx(one_side.utilisation, rel=1e-4)
    assert re.fullmatch(rf"{dead}D \+ {live}L on bay [12] along [xy] and [\d.]*D elsewhere", found.case)


def test_every_code_that_checks_punching_has_factors_for_a_floor_and_checks_the_column():
    codes = [code for code in code_ids() if "punching" in find_code(code).checkers]
    checks = check(codes, **PRESTRESSED)
    assert {r.code for r in checks if r.element == "F/A1" and r.status == "pass"} == set(codes)


def test_a_code_with_no_factors_for_a_floor_passes_nothing(monkeypatch):
    monkeypatch.setattr(find_code(BS), "floor_rules", None)
    assert {(r.element, r.status) for r in check(BS)} == {("F", "not-checked"), ("F/A1", "not-checked")}
    assert check("nzs3101-2006").counts == {"not-checked": 2}


@pytest.mark.parametrize(("x", "y", "c1", "c2"), [(0.3, 1.5, 600, 400), (2.7, 1.5, 600, 400), (1.5, 2.8, 400, 600)])
def test_an_edge_column_takes_the_moment_on_its_inner_face_on_any_side(x, y, c1, c2):
    checks = check(outline=rectangle(3, 3), columns=[columns([x], [y], cx="600 mm")])
    shear, arm = 9 * (1.2 * 6 + 1.6 * 5), 1.5 - c1 / 2000
    actions = dict(shear=f"{shear} kN", moment=f"{shear * arm} kNm", moment_2="0 kNm")
    expected = by_hand(ACI, position="edge", c1=f"{c1} mm", c2=f"{c2} mm", **actions)
    assert cases(checks)["1.2D + 1.6L"].utilisation == pytest.approx(expected.utilisation, rel=1e-4)


def test_the_four_corners_of_a_symmetric_floor_agree():
    checks = check(columns=[columns([0.2, 3.8], [0.2, 3.8])])
    corners = [cases(checks, name)["1.2D + 1.6L"] for name in ("A1", "A2", "B1", "B2")]
    assert {entry.element.position for entry in findings_of(checks).entries[1:]} == {"corner"}
    assert [one.utilisation for one in corners] == pytest.approx([corners[0].utilisation] * 4, rel=1e-4)
    assert all(given(one, name, "N*mm") > 0 for one in corners for name in ("M", "M_2"))


def test_a_column_near_an_edge_is_checked_both_ways_and_gets_no_credit_for_prestress():
    found = cases(check(columns=[columns([0.9], [2])], **PRESTRESSED))
    edge, interior = (found[f"1.4D + prestress{reading}"] for reading in ("", ", as interior column"))
    assert given(interior, "b_o", "mm") == 4 * 610
    assert given(edge, "l_e", "mm") == 410
    plain = by_hand(ACI, position="interior", c1="400 mm", c2="400 mm", shear="100 kN")
    assert interior.capacity == plain.capacity


@pytest.mark.parametrize(
    ("code", "side", "is_a_corner"), [("bs8110-1985", 3.2, True), ("bs8110-1985", 4, False), (ACI, 3.2, False)]
)
def test_two_long_overhangs_can_still_make_the_shortest_perimeter_a_corners(code, side, is_a_corner):
    # With a column of 400 mm, the corner's is shorter if the two overhangs add up to less than 800 mm + 6 offsets.
    overhang = (side - 0.4) / 2 - 0.2
    floor = dict(outline=rectangle(8, 8), columns=[columns([overhang + 0.2, 6], [overhang + 0.2, 6])])
    assert any("as corner" in label for label in cases(check(code, **floor))) is is_a_corner


def test_a_column_that_no_method_covers_is_not_checked():
    assert check("concrete-society").find("F/A1", "coverage").status == "not-checked"


def test_the_precompression_and_the_tendons_are_those_of_the_lesser_direction():
    column = findings_of(check(**PRESTRESSED)).entries[1].element
    assert column.fcp == pytest.approx(8 * 150e3 / (4000 * 250), rel=0.002)
    assert (column.rho_p, column.d_p, column.fpe) == pytest.approx((8 * 140 / (4000 * 210), 185, 150e3 / 140))
    one_way = check(tendons=[tendons("x")], prestressing_steel="P")
    assert not findings_of(one_way).entries[1].element.prestressed
    assert any("one way" in text for text in one_way.find("F/A1", "punching").warnings)


def test_tendons_that_stop_at_a_column_neither_cross_it_nor_compress_its_far_side():
    short = tendons("x", stations=m(0, 1, 2.1), heights=["0 mm", "0 mm", "0 mm"])
    column = findings_of(check(tendons=[short, tendons("y")], prestressing_steel="P")).entries[1].element
    assert column.rho_p is None
    assert column.fcp < 0.2 * 8 * 150e3 / (4000 * 250)


def test_bars_work_at_no_more_than_the_codes_greatest_strength():
    def needed(fy):
        return check("aci318-89", steel=dict(fy=fy)).find("F", "slab-steel", location="top x").demand.magnitude

    assert needed("690 MPa") == pytest.approx(needed("80 ksi"), rel=1e-3)


def test_tendons_that_sag_at_a_column_add_to_its_shear():
    sagging = tendons("x", across="2 m", heights=["0 mm", "-60 mm", "0 mm"], drapes="0 mm")
    found = cases(check(tendons=[sagging], prestressing_steel="P"))["1.4D + prestress"]
    assert given(found, "V", "N") == pytest.approx(1.4 * 6e3 * 16 + 2 * 8 * 150e3 * 60 / 2000)


def test_added_bars_count_in_punching_only_if_they_reach_past_the_perimeter():
    def ratio(reach):
        added = columns([2], [2], top_x="600 mm2", top_y="900 mm2", reach=reach)
        return findings_of(check(columns=[added])).entries[1].element.rho

    assert [ratio("0.8 m"), ratio("0.9 m")] == pytest.approx([1.5 / 210, 2.1 / 210])


NOTCHED = [m(0, 0), m(4, 0), m(4, 2.6), m(2.6, 2.6), m(2.6, 4), m(0, 4)]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        (dict(openings=[dict(x=m(3, 3.5), y=m(3, 3.5))]), "Opening 1 is within 10 slab thicknesses"),
        (dict(outline=NOTCHED), "a step or a notch"),
        (dict(outline=rectangle(4, 1.6), columns=[columns([2], [0.8])]), "two opposite faces"),
        (dict(columns=[columns([1.6, 2.4], [2])]), "Column B1 is so close"),
        (dict(columns=[columns([0.2, 1.5], [2])], live=[dict(line="30 kN/m", x="4 m", y=m(0, 4))]), "lifts off"),
    ],
)
def test_a_column_that_no_perimeter_fits_does_not_pass(changes, reason):
    result = check(**changes).find("F/A1", "punching")
    assert result.status == "not-checked"
    assert any(reason in note for note in result.notes)


def test_a_column_that_fails_still_fails_beside_an_opening():
    checks = check(openings=[dict(x=m(3, 3.5), y=m(3, 3.5))], live=[dict(pressure="40 kPa")])
    assert checks.find("F/A1", "punching").status == "fail"


@pytest.mark.parametrize(
    ("code", "load", "factor"), [(ACI, 1.2 * 6 + 1.6 * 5, 0.9), (BS, 1.4 * 6 + 1.6 * 5, 460 / 500 / 1.15)]
)
def test_a_cantilever_from_a_wall_needs_the_bars_of_statics(code, load, factor):
    wall = dict(outline=rectangle(3.4, 2), columns=[columns([0.2], [1], cy="2 m")], poisson=0)
    checks = check(code, **wall)
    result = checks.find("F", "slab-steel", location="top x")
    assert result.demand.m_as("mm**2") == pytest.approx(load * 3**2 / 2 * 1e6 / 170 / (factor * 500), rel=0.001)
    assert any("strip 1150 mm wide, centred on x = 400 mm" in note for note in result.notes)
    assert checks.find("F", "slab-steel", location="bottom x").utilisation < 0.01


def test_bars_that_stop_short_fail_where_they_stop():
    wall = columns([0.2], [0.5], cy="1 m", top_x="3000 mm2", reach="1.2 m")
    checks = check(outline=rectangle(3.4, 1), columns=[wall], poisson=0, top_x="300 mm2")
    result = checks.find("F", "slab-steel", location="top x")
    assert result.utilisation == pytest.approx(15.2 * 2**2 / 2 * 1e6 / 170 / 450 / 300, rel=0.01)


def test_strips_that_need_bars_and_have_none_do_not_pass():
    added = columns([2], [2], top_x="2000 mm2", top_y="2000 mm2", reach="0.8 m")
    result = check(columns=[added], top_x=None).find("F", "slab-steel", location="top x")
    assert (result.status, result.missing) == ("not-checked", ["top_x"])


def test_the_strips_beside_a_column_keep_their_twist_and_settle_as_the_mesh_is_refined():
    coarse, fine = (check(refinement=n).find("F", "slab-steel", location="top x") for n in (1, 2))
    assert given(coarse, "M_xy", "N") > 0.1 * given(coarse, "M_x", "N")
    assert coarse.utilisation == pytest.approx(fine.utilisation, rel=0.02)


def test_a_pattern_and_its_opposite_add_up_to_the_whole_load():
    grid = dict(outline=rectangle(9.4, 3.4), columns=[columns([0.2, 3.2, 6.2, 9.2], [0.2, 3.2])])
    found = {label: given(case, "V", "N") for label, case in cases(check(**grid), "B1").items()}
    on = {
        bays: found[f"1.2D + 1.6L on {bays} along x and 1.2D elsewhere"] for bays in ("bays 1, 3", "bay 2", "bays 1, 2")
    }
    assert on["bays 1, 3"] + on["bay 2"] == pytest.approx(found["1.2D + 1.6L"] + found["1.2D"])
    assert on["bays 1, 2"] > found["1.2D + 1.6L"]


def test_a_column_is_a_spring_as_stiff_as_its_storeys():
    # A portal: each end of a strip under a uniform load keeps k / (k + 2 EI / L) of its fixed-end moment.
    portal = dict(outline=rectangle(20.1, 1), columns=[columns([0.05, 20.05], [0.5], cx="100 mm", cy="1 m")], poisson=0)
    floor = load(**portal, storey_above="6 m").floors["F"]
    moment = codecheck.floor_analysis(floor, live=0).columns["A1"].moment_x.m_as("kN*m")
    k = 100**3 * (4 / 3 + 4 / 6)
    assert moment == pytest.approx(6 * 20**2 / 12 * k / (k + 2 * 250**3 / 20), rel=0.01)


def test_the_analysis_from_python_balances_its_loads():
    loads = [dict(force="30 kN", x="3.7 m", y="0.45 m"), dict(line="4 kN/m", x="0 m", y=m(1, 3))]
    loads += [dict(pressure="2 kPa", x=m(2.5, 9), y=m(2.5, 4))]  # the slab and the opening leave 2 m² of it
    floor = load(live=loads, openings=[dict(x=m(3, 3.5), y=m(3, 3.5))]).floors["F"]
    column = codecheck.floor_analysis(floor, dead=0, live=2).columns["A1"]
    assert column.shear.m_as("kN") == pytest.approx(2 * (30 + 8 + 4))
    assert column.moment_x.m_as("kN*m") == pytest.approx(2 * (30 * 1.7 - 8 * 2 + 4 * 1.25))
    assert column.moment_y.m_as("kN*m") == pytest.approx(2 * (-30 * 1.55 + 4 * 1.25))


def test_a_cut_from_python_carries_the_actions_of_statics():
    analysis = codecheck.floor_analysis(load(**PRESTRESSED).floors["F"], prestress=0)
    for cut, way, sense in ((dict(x="2.2 m", y=m(0, 4)), "x", 1), (dict(x=m(0, 4), y="1.8 m"), "y", -1)):
        means = analysis.across(**cut)
        assert means[f"M{way}"].m_as("kN*m/m") == pytest.approx(11 * 1.8**2 / 2, rel=0.002)
        assert means[f"V{way}"].m_as("kN/m") == pytest.approx(sense * 11 * 1.8, rel=0.002)
    assert (
        codecheck.sandwich(Z="170 mm", **analysis.actions).top.x.shape
        == analysis.x.shape
        == analysis.shears["Vx"].shape
    )
    assert np.hypot(*(at.m_as("m")[analysis.deflection.argmax()] - 2 for at in (analysis.x, analysis.y))) > 2.7
    with pytest.raises(InputError, match="no length on the slab"):
        analysis.across(x="5 m", y=m(0, 4))


def test_columns_that_are_nearly_in_line_share_a_letter_or_a_number():
    floor = load(columns=[columns([0.2], [0.2, 3.8]), columns([3.7], [0.3], cx="600 mm", cy="600 mm")]).floors["F"]
    assert [column.name for column in floor.each_column] == ["A1", "A2", "B1"]


def test_columns_that_are_not_on_a_full_grid_give_a_warning():
    result = check(columns=[columns([0.2], [0.2, 3.8]), columns([3.8], [2])]).find("F/A1", "punching")
    assert any("not on a full grid" in text for text in result.warnings)


def test_a_floor_passes_the_codes_tables_to_its_columns():
    assert check(**{ACI: dict(drift=0.04)}).find("F/A1", "drift").status == "fail"


def test_a_result_is_derived_again_after_pickling():
    result = pickle.loads(pickle.dumps(check())).find("F/A1", "punching")
    assert "critical perimeter" in result.derivation()


@pytest.mark.parametrize("units", ["si", "us", "kgf"])
def test_the_report_draws_the_contours(units, tmp_path):
    text = codecheck.write_report(check(outline=NOTCHED), tmp_path / "floor.html", units=units).read_text()
    captions = re.findall(r"<figcaption>(\w+ \w+)", text)
    assert captions[:7] == ["Downward deflection", "Moment Mx", "Moment My", *["Top bars"] * 2, *["Bottom bars"] * 2]
    assert "nan" not in "".join(re.findall(r' d="[^"]*"', text))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (dict(outline=[m(0, 0), m(4, 0), m(5, 4), m(0, 4)]), "after corner 2 runs along neither x nor y"),
        (dict(outline=[m(0, 0), m(4, 0), m(4, 4), m(2, 4), m(2, -2), m(0, -2)]), "crosses or touches itself"),
        (dict(outline=m(4, 4)), r"give a list of \[x, y\] corners"),
        (dict(openings=[dict(x=m(3, 4), y=m(1, 2))]), r"openings\[1\]: it is not clear inside"),
        (dict(columns=[columns([0], [2])]), "column A1 is not wholly under the slab"),
        (dict(columns=[columns([2], [2])] * 2), "touches or overlaps"),
        (dict(columns=[]), "give at least one"),
        (dict(columns=[columns([2], [2], top_x="500 mm2")]), "and their reach"),
        (dict(live=[dict(force="5 kN", x="5 m", y="1 m")]), r"live\[1\]: it is off the slab"),
        (dict(live=[dict(line="5 kN/m", x=m(0, 1), y=m(0, 1))]), "a line load runs along x or y"),
        (dict(live=[dict(pressure="-5 kPa")]), "pressure"),
        (dict(dead=[dict(pressure="5 kPa", force="5 kN")]), "give one of pressure, line and force"),
        (PRESTRESSED | dict(tendons=[tendons("x", drapes="170 mm")]), "leave the slab's thickness"),
        (PRESTRESSED | dict(tendons=[tendons("x", heights=m(0, 0))]), "one for each of the 3 stations"),
        (PRESTRESSED | dict(openings=[dict(x=m(3, 3.5), y=m(3, 3.5))]), "cross an opening"),
        (dict(tendons=[tendons("x")]), "prestressing_steel: is missing"),
        (dict(d="250 mm"), "less than the thickness"),
        (dict(storey_above=None), "storey_above"),
        (dict(h="2.5 mm", d="2.1 mm"), "its mesh has"),
    ],
)
def test_a_floor_that_cannot_be_analysed_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        check(**changes)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        (dict(live=None), "live"),
        (dict(live=[dict(pressure="5 Pa")]), "live[1].pressure"),
        (dict(dead=[dict(force="200 kN", x="1 m", y="1 m")]), "dead[1].force"),
        (dict(live=[dict(pressure="5 kPa", x=["0 m", "4 mm"])]), "live[1].x"),
        (dict(live=[dict(line="5 kN/m", x="1 m", y=["0 m", "4 mm"])]), "live[1].y"),
        (dict(columns=[columns([2], [2], top_x="9 cm2", reach="10 m")]), "columns[1].reach"),
        (dict(live=[dict(pressure="5 psf")]), "live"),
        (dict(self_weight="0.6 kPa"), "self_weight"),
        (dict(strip_width="3 m"), "strip_width"),
        (dict(layer="40 mm"), "layer"),
        (dict(sigma_c="150 MPa"), "sigma_c"),
        (dict(storey_below="30 m"), "storey_below"),
        (dict(columns=[columns([2], [2], top_x="90 cm2", reach="1 m")]), "columns[1].top_x"),
        (PRESTRESSED | dict(tendons=[tendons("x", count=1, force="1200 kN")]), "tendons[1].force"),
        (PRESTRESSED | dict(tendons=[tendons("x", drapes="-10 mm")]), "tendons[1].drapes"),
        (PRESTRESSED | dict(tendons=[tendons("x")] * 2), "tendons[2]"),
        (PRESTRESSED | dict(tendons=[tendons("x", count=80)]), "tendons"),
    ],
)
def test_a_slip_is_doubted(changes, key):
    assert [doubt.key for doubt in doubts_about("floor", load(**changes).floors["F"])] == [key]


def test_a_doubt_keeps_a_floor_from_passing_until_it_is_confirmed():
    assert [check(live=None, confirm=keys).status for keys in ([], ["live"])] == ["not-checked", "pass"]


def test_a_missing_ratio_names_the_floors_own_keys():
    result = check("bs8110-1985", top_x=None, top_y=None).find("F/A1", "punching")
    assert result.status == "not-checked"
    assert "rho comes from top_x and top_y" in result.derivation()
