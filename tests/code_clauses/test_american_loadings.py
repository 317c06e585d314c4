"""ASCE 7-16 and UBC 1991. Expected values are worked here from the formulas."""

from types import SimpleNamespace

import pytest

import codecheck
from code_clauses import asce7_16 as asce, ubc_1991 as ubc
from code_clauses._america.twist import twist_of
from code_clauses.asce7_16.site import IMPORTANCE, SYSTEMS, Site, design_category, greatest_S_1, redundancy, risk_of
from code_clauses.ubc_1991 import site as ubc_site
from codecheck.model.sways import Drift, Sway
from tests.code_clauses.helpers import (
    both,
    building_on,
    capacities,
    checked,
    demand,
    demands,
    figure,
    line,
    near,
    says,
    section_of,
    table,
)
from tests.walls import wall_with

FOOT = 304.8
SPECTRUM = dict(S_DS=1.0, S_D1=0.6, S_1=0.5, R=4, I_e=1)
STOREY = dict(delta=10, h=4000, C_d=5, I_e=1.25, risk_category="III")
SITE = dict(S_DS=1.0, S_D1=0.6, S_1=0.6, risk_category="II", system="special-frame", rho=1.0)
ZONE_4 = dict(Z=0.4, I=1.0, S=1.2, R_w=12, C_t=0.03)
EVERY_CASE = table(
    demands(
        asce.period,
        dict(H=100 * FOOT, S_D1=0.6),
        (dict(frame=True), 0.016 * 100**0.9),
        ({}, 0.02 * 100**0.75),
        (dict(T=0.7), 0.7),
        (dict(T=2), 1.4 * 0.02 * 100**0.75),
        (dict(T=2, S_D1=0.175), 1.55 * 0.02 * 100**0.75),
        (dict(T=2, S_D1=0.25), 1.45 * 0.02 * 100**0.75),
        (dict(T=2, S_D1=0.125), 1.65 * 0.02 * 100**0.75),
    ),
    demands(
        asce.seismic_coefficient,
        SPECTRUM,
        (dict(T=0.5), 0.25),
        (dict(T=1.5), 0.1),
        (dict(T=1.5, class_D_exception=True), 0.15),
        (dict(T=0.8, class_D_exception=True), 0.25),
        (dict(T=4), 0.044),
        (dict(T=4, S_1=0.6), 0.075),
        (dict(T=5, T_L=4, S_DS=0.3), 0.6 * 4 / 25 / 4),
        (dict(T=5, S_DS=0.1, S_D1=0.05), 0.01),
    ),
    capacities(asce.base_shear, dict(C_s=0.1, W=1e6), (dict(V_n=130e3, rho=1.3), 100e3)),
    demands(asce.distribution_exponent, {}, (dict(T=0.3), 1), (dict(T=1.5), 1.5), (dict(T=3), 2)),
    demands(asce.drift, STOREY, ({}, 0.01), (dict(theta=0.1), 0.01), (dict(theta=0.2), 0.0125)),
    demands(asce.drift, STOREY, (dict(theta=0.105), 0.01 / 0.895)),
    capacities(
        asce.drift,
        STOREY,
        ({}, 0.015),
        (dict(risk_category="II"), 0.02),
        (dict(risk_category="IV"), 0.01),
        (dict(risk_category="I", rho=1.3), 0.02 / 1.3),
    ),
    demands(asce.stability, dict(P_x=1e6, delta=10, V_x=5e4, h=4000), (dict(C_d=5), 0.05)),
    capacities(asce.stability, dict(P_x=1e6, delta=10, V_x=5e4, h=4000), (dict(C_d=5), 0.1), (dict(C_d=1.5), 0.25)),
    demands(asce.seismic_weight, dict(D=1000, L=400), (dict(live_share=0.25), 1100)),
    demands(
        asce.soft_storey,
        dict(K="7 kN/mm", K_a="10 kN/mm"),
        ({}, 1),
        (dict(extreme=True), 6 / 7),
        (dict(K_m="14 kN/mm"), 1.6),
        (dict(K_m="14 kN/mm", extreme=True), 1.4),
    ),
    demands(asce.weak_storey, dict(V_n=50, V_a=100), ({}, 1.6), (dict(extreme=True), 1.3)),
    capacities(asce.heavy_storey, {}, (dict(w=160, w_a=100), 1.5)),
    capacities(asce.torsional_irregularity, dict(delta_max=13, delta_avg=10), ({}, 1.2), (dict(extreme=True), 1.4)),
    demands(ubc.spectral_coefficient, dict(S=1.2), (dict(T=1), 1.5), (dict(T=0.2), 2.75), (dict(T=8, T_A=1), 1.2)),
    demands(ubc.seismic_coefficient, dict(Z=0.4, I=1.25, R_w=12), (dict(C=2.4), 0.1), (dict(C=0.6), 0.0375)),
    capacities(ubc.base_shear, dict(C_d=0.1, W=1e6), (dict(V_n=140e3), 100e3)),
    demands(ubc.storey_shear, dict(V=1000, k=0.5), (dict(T=0.7), 500), (dict(T=1), 535), (dict(T=5), 625)),
    capacities(
        ubc.drift,
        dict(delta=10, h=4000),
        (dict(R_w=12, T=0.6), 0.04 / 12),
        (dict(R_w=5, T=0.6), 0.005),
        (dict(R_w=12, T=0.7), 0.0025),
        (dict(R_w=5, T=0.7), 0.004),
    ),
    capacities(ubc.stability, {}, (dict(P_x=1e6, delta=10, V_x=5e4, h=4000), 0.1)),
    demands(ubc.stability, {}, (dict(P_x=1e6, delta=10, V_x=5e4, h=4000), 0.05)),
)


@EVERY_CASE
def test_clause(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(
    ("S_DS", "S_D1", "S_1", "ordinary", "essential"),
    [
        (0.16, 0.06, 0.05, "A", "A"),
        (0.167, 0.06, 0.05, "B", "C"),
        (0.16, 0.067, 0.05, "B", "C"),
        (0.33, 0.1, 0.1, "C", "D"),
        (0.2, 0.2, 0.1, "D", "D"),
        (0.2, 0.133, 0.1, "C", "D"),
        (0.5, 0.1, 0.1, "D", "D"),
        (1.0, 0.6, 0.75, "E", "F"),
        (1.0, 0.6, None, "E", "F"),
    ],
)
def test_design_category(S_DS, S_D1, S_1, ordinary, essential):
    sites = (Site.model_construct(S_DS=S_DS, S_D1=S_D1, S_1=S_1, risk_category=risk) for risk in ("III", "IV"))
    assert [design_category(site) for site in sites] == [ordinary, essential]


def building(code, site, count=3, each=None, **keys):
    storeys = [dict(height="4 m", dead="1000 kN", live="200 kN") | (each or {})] * count
    return checked(code, "building", options=site | dict(live_share=0), storeys=storeys, **keys)


def plan(mass_at):
    lines = [line(way, position, 50) for way in "XY" for position in (0, 20)]
    return dict(frames=lines, mass_centre=["10 m", f"{mass_at} m"])


@pytest.mark.parametrize(("mass_at", "gain"), [(10, 1), (14, 1 + (4 + (1.25 / 1.2) ** 2) / 20)])
def test_an_irregular_storey_is_checked_at_its_worse_end(mass_at, gain):
    # K / K_R is 1 / 200 m², so an end 10 m away gains a twentieth for each metre of eccentricity. One is accidental.
    find = building("asce7-16", SITE, 1, plan(mass_at), plan=["20 m", "20 m"])
    assert demand(find("irregularity", "X storey 1")) == near(1 + (mass_at - 10 + 1) / 20)
    assert demand(find("drift", "X storey 1")) == near(gain * 5.5 * (125 / 100) / 4000)


def test_twist_in_one_direction_bars_the_static_method_in_both():
    for mass_at, status in ((10, "pass"), (14, "fail")):
        find = building("asce7-16", SITE, 3, plan(mass_at), plan=["20 m", "20 m"])
        assert [find("analysis-method", way).status for way in "XY"] == [status] * 2


def test_the_method_is_not_passed_while_regularity_is_unknown():
    result = building("asce7-16", SITE)("analysis-method")
    assert result.status == "not-checked"
    assert "stiffness" in result.notes[0]


def test_a_light_roof_is_not_irregular_but_a_heavy_floor_is():
    def status(*weights):
        storeys = [dict(height="4 m", weight=f"{weight} kN", **plan(10)) for weight in weights]
        return checked("asce7-16", "building", options=SITE, storeys=storeys, plan=["20 m", "20 m"])(
            "analysis-method", "X"
        ).status

    assert (status(1000, 1000, 300), status(1600, 1000, 1000), status(1000, 1000, 1600)) == ("pass", "fail", "fail")


def test_stability_takes_all_of_the_live_load():
    find = building("asce7-16", SITE, each=dict(stiffness="100 kN/mm"))
    assert both(find("stability", "storey 1")) == near((3600 / 100 / 4000, 0.5 / 5.5))


@pytest.mark.parametrize(("count", "status"), [(12, "pass"), (13, "fail")])
def test_walls_alone_stop_at_160_feet(count, status):
    assert building("asce7-16", SITE | dict(system="special-wall"), count)("structural-system").status == status


@pytest.mark.parametrize(("code", "site", "key"), [("asce7-16", SITE, "S_DS"), ("ubc-1991", ZONE_4, "R_w")])
def test_a_missing_key_is_named(code, site, key):
    result = building(code, {name: figure for name, figure in site.items() if name != key})("base-shear")
    assert (result.status, result.missing) == ("not-checked", [f"{code}.{key}"])


def test_the_ubc_gives_its_own_shear_with_the_factored_one_beside_it():
    result = building("ubc-1991", ZONE_4, period="0.3 s")("base-shear")
    assert demand(result) == near(0.4 * 2.75 / 12 * 3000e3)
    assert any("385" in note for note in result.notes)


def test_the_comparison_sets_the_old_code_against_the_new():
    storeys = [dict(height="4 m", weight="1000 kN")]
    tables = {"format": 1, "project": dict(codes=["ubc-1991", "asce7-16"])}
    tables["building"] = dict(B={"storeys": storeys, "ubc-1991": ZONE_4, "asce7-16": SITE})
    (topic,) = (topic for topic in codecheck.compare(codecheck.load(tables)) if topic.topic == "base-shear")
    # The UBC's shear is a working load, so it is compared at 1.4 times its size.
    assert topic.then_and_now[0][2] == near(100 * 1.4 * (0.4 * 2.75 / 12) / (1 / 8))


@pytest.mark.parametrize(("S_D1", "is_doubted"), [(0.31, False), (0.3, True)])
def test_an_acceleration_below_that_of_hard_rock_is_doubted(S_D1, is_doubted):
    # On the hardest site F_v is 0.8, so S_1 = 0.6 gives 0.32, and 5 % less is allowed for rounding.
    notes = " ".join(note for result in building("asce7-16", SITE | dict(S_D1=S_D1))() for note in result.notes)
    assert ("less than S_1 gives on any site" in notes) == is_doubted


def test_stability_takes_the_drift_at_the_worse_end_of_a_storey_that_twists():
    find = building("asce7-16", SITE, each=plan(16), plan=["20 m", "20 m"])
    assert "delta_e" in {one.name for one in find("stability", "X storey 1").working.symbols()}


def test_the_systems_of_table_12_2_1():
    assert {name: (system.R, system.C_d) for name, system in SYSTEMS.items()} == {
        "special-frame": (8, 5.5),
        "intermediate-frame": (5, 4.5),
        "ordinary-frame": (3, 2.5),
        "special-wall": (5, 5),
        "special-wall-in-frame": (6, 5),
        "ordinary-wall": (4, 4),
        "ordinary-wall-in-frame": (5, 4.5),
        "dual": (7, 5.5),
    }


def test_what_follows_from_a_site_that_is_partly_described():
    assert dict(I=1, II=1, III=1.25, IV=1.5) == IMPORTANCE
    assert [risk_of(Site(I_e=I_e)) for I_e in (1, 1.25, 1.26)] == ["II", "III", "IV"]
    assert greatest_S_1(Site(S_D1=0.32)) == near(0.6)  # two thirds of 0.8 × 0.6 is 0.32
    assert [redundancy(Site(S_DS=S_DS, S_D1=0.1, risk_category="II")) for S_DS in (0.4, 0.5)] == [1, 1.3]


@pytest.mark.parametrize(
    ("quiet", "warned", "words"),
    [
        (dict(S_1=0.19), dict(S_1=0.2), "no site study"),
        (dict(S_D1=0.319), dict(S_D1=0.321), "the greatest that S_D1 allows"),  # S_1 may then reach 0.6
    ],
)
def test_a_site_is_warned_of_from_where_a_missing_key_matters(quiet, warned, words):
    site = dict(S_DS=0.5, S_D1=0.2, risk_category="II", system="special-frame")
    assert [says(building("asce7-16", site | own, period="1 s")(), words) for own in (quiet, warned)] == [False, True]


@pytest.mark.parametrize(("K", "needed"), [(9.1, False), (8.9, True)])
def test_p_delta_is_needed_above_a_stability_coefficient_of_a_tenth(K, needed):
    # The coefficient is 3600 kN over 4000 mm times the stiffness.
    assert says(building("asce7-16", SITE, each=dict(stiffness=f"{K} kN/mm"))(), "need P-delta") == needed


@pytest.mark.parametrize(("rho", "doubted"), [(1.3, False), (1.29, True)])
def test_extreme_twist_in_category_d_needs_the_full_redundancy_factor(rho, doubted):
    find = building("asce7-16", SITE | dict(rho=rho), 1, plan(19), plan=["20 m", "20 m"])
    assert ("input" in {result.topic for result in find()}) == doubted


@pytest.mark.parametrize(("period", "fails"), [("2.09 s", False), ("2.11 s", True)])
def test_above_160_feet_the_static_method_stops_at_three_and_a_half_corner_periods(period, fails):
    assert (
        building("asce7-16", SITE, 3, dict(height="17 m"), period=period)("analysis-method").status == "fail"
    ) == fails


def test_the_analysed_twist_is_amplified_as_that_of_a_plan():
    # The worse end drifts 1.5 times the mean, and a tenth of that comes from the accidental eccentricity.
    lines = (Drift(1.4, 2), Drift(0.6, -2))
    view = SimpleNamespace(sway=lambda _: Sway(1, 1, 0, lines, Drift(1, 0), 1))
    assert twist_of(view, 1, []).amplified_end.value == near(1.4 + 0.1 * (1.5 / 1.2) ** 2)


@pytest.mark.parametrize(
    ("T", "exception", "S_a"), [(0, False, 0.4), (0.06, False, 0.7), (0.5, False, 1), (2, False, 0.3), (2, True, 0.45)]
)
def test_the_design_spectrum(T, exception, S_a):
    # The rising branch of 11.4.6, which ends at 0.2 × 0.6 s, is unconfirmed.
    spectrum = asce.CODE.spectrum(building_on("asce7-16", **SITE, class_D_exception=exception))
    assert spectrum(T) == near(S_a * 9806.65)


@pytest.mark.parametrize(("edition", "site"), [(asce, SITE), (ubc, ZONE_4)])
def test_the_earthquake_on_a_whole_building(edition, site):
    # The 30 % from the other direction is unconfirmed.
    rules = edition.CODE.space_rules
    assert (rules.accidental, rules.concurrent(building_on(edition.CODE.id, **site))) == (0.05, 0.3)


def test_members_are_cracked_as_in_table_6_6_3_1_1():
    beam, column = (asce.CODE.stiffness(section_of(), load) for load in (None, 1e6))
    assert (beam, column, asce.CODE.wall_rules.stiffness(wall_with(), 1e6)) == (0.35, 0.7, 0.35)


def test_the_ubc_takes_an_unknown_soil_the_shorter_period_and_the_greater_importance():
    C = 1.25 * 1.5 / (0.02 * (40_000 / FOOT) ** 0.75) ** (2 / 3)
    find = building("ubc-1991", dict(Z=0.4, R_w=12), 1, dict(height="40 m"))
    assert demand(find("base-shear")) == near(0.4 * 1.25 * C / 12 * 1e6)


@pytest.mark.parametrize(("C_t", "doubted"), [(0.02, False), (0.021, True)])
def test_the_ubc_doubts_a_frames_period_in_a_building_with_walls(C_t, doubted):
    find = building("ubc-1991", ZONE_4 | dict(C_t=C_t), 1, dict(walls=[dict(stiffness="100 kN/mm")]))
    assert says(find(), "usually takes 0.020") == doubted


@pytest.mark.parametrize(("drift", "waived"), [("6.6 mm", True), ("6.7 mm", False)])
def test_the_ubc_waives_p_delta_under_a_small_drift(drift, waived):
    # 0.02 / Rw of the storey is 6.67 mm, and the stability coefficient is about 8000 / 92 / 600.
    find = building("ubc-1991", ZONE_4 | dict(drifts=drift), 1, dict(live="7000 kN"))
    assert says(find(), "needs no P-delta") == waived


@pytest.mark.parametrize(
    ("site", "status"), [(dict(S=1.5), "pass"), (dict(S=1.6), "fail"), (dict(Z=0.075), "pass"), (dict(Z=0.08), "fail")]
)
def test_the_ubc_bars_the_static_method_on_soft_soil_outside_zone_1(site, status):
    # This rule is unconfirmed.
    find = building("ubc-1991", ZONE_4 | dict(S=2, I=1.25) | site, 1, period="1 s")
    assert find("analysis-method").status == status


def test_the_ubcs_zone_sets_the_kind_of_frame():
    # Zone 1 ends at 0.075 and zone 2 at 0.20. The kind that each needs is unconfirmed.
    found = [ubc_site.least_frame(ubc_site.Site(Z=Z)) for Z in (0.075, 0.08, 0.2, 0.21)]
    assert found == ["ordinary", "intermediate", "intermediate", "special"]


def test_only_the_ubcs_floor_on_the_coefficient_is_unconfirmed():
    results = (ubc.seismic_coefficient(Z=0.4, I=1, R_w=10, C=C) for C in (0.76, 0.74))
    assert [result.evidence == "unconfirmed" for result in results] == [False, True]
