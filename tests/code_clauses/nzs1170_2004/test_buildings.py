"""Towns, stability, the choice of method, and the stiffness of a frame's members. The values are worked by hand."""

import tomllib
from pathlib import Path

import pytest

import codecheck
from code_clauses import nzs1170_2004 as nzs
from code_clauses.nzs1170_2004.towns import TOWNS
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    BEAM_BARS,
    bars,
    building_on,
    checked,
    demand,
    line,
    near,
    number,
    section_of,
    storeys,
    tendon,
    work,
)
from tests.walls import wall_with

SITE = dict(site_class="C", R=1.0, mu=4)
STIFFNESS = Path(__file__).parents[2] / "projects/codes/nzs-stiffness.toml"


def building(period="1 s", floors=None, **site):
    floors = floors or storeys(1000, 1000, 1000)
    return checked("nzs1170-2004", "building", options=SITE | site, period=period, storeys=floors)


def weaker_below(key, unit, per_cent):
    """Three storeys, with the lowest at a percentage of the others in one key."""
    return storeys(1000, 1000, 1000, **{key: [f"{x} {unit}" for x in (per_cent, 100, 100)]})


@pytest.mark.parametrize(
    ("town", "Z", "N"),
    # At 3 s the greatest near-fault factor is 1.36, and it falls to 1 between 2 and 20 km.
    [("wellington", 0.40, 1.36), ("Palmerston North", 0.38, 1.24), ("Palmerston", 0.13, 1), ("Taupō", 0.28, 1)],
)
def test_a_town_gives_the_hazard_and_the_distance_to_a_fault(town, Z, N):
    values = building("3 s", town=town)("seismic-coefficient").values
    assert (number(values["Z"]), number(values["N"])) == (near(Z), near(N))


def test_every_town_near_a_fault_is_in_the_table():
    assert sum(town.fault_distance < 20e6 for town in TOWNS.values()) == 27


def test_a_misspelt_town_is_an_error_that_offers_the_right_one():
    with pytest.raises(InputError, match="Wellington"):
        building(town="Welington")


def test_a_figure_below_the_table_is_used_with_a_warning():
    result = building(town="Napier", Z=0.2, importance_level=3)("seismic-coefficient")
    assert number(result.values["Z"]) == 0.2
    assert sorted(warning.split(" that")[0] for warning in result.warnings) == [
        "R is below the 1.3",
        "Z is below the 0.38",
    ]


def test_a_share_of_live_load_cannot_contradict_the_use():
    with pytest.raises(InputError, match="live_share"):
        building(use="storage", live_share=0.3)


def test_the_stability_coefficient():
    result = work(nzs.stability, dict(W=3e6, V=6e5, delta=10, h=4000, H=12_000, mu=4))
    assert demand(result) == near(3000 * 1.2 * 4 * 10 / (600 * 4000))


@pytest.mark.parametrize(
    ("period", "strength", "status"),
    [
        ("1 s", 400, "pass"),
        ("1 s", 300, "not-checked"),
        ("1 s", 100, "fail"),
        ("0.5 s", 100, "not-applicable"),
        ("1 s", 355, "not-checked"),
        ("0.6 s", 100, "fail"),
    ],
)
def test_p_delta_is_asked_for_by_the_stability_coefficient(period, strength, status):
    # The coefficient is 3000 x 0.012 / strength.
    find = building(period, storeys(1000, 1000, 1000, strength=[f"{strength} kN"] * 3), Z=0.13, drifts="10 mm")
    assert find("stability", "storey 1").status == status
    assert bool(find("drift", "storey 1").warnings) == (status in ("not-checked", "fail"))


def test_p_delta_in_the_elastic_frame_does_not_stand_for_that_of_the_code():
    text = STIFFNESS.read_text(encoding="utf-8") + "p_delta = true\n"
    text = text.replace('weight = "1400 kN"', 'weight = "1400 kN", strength = "1200 kN"')  # 6800 x 0.03 / 1200 > 0.1
    checks = codecheck.check(codecheck.load(tomllib.loads(text)), "nzs1170-2004")
    assert checks.find("office", "stability", location="storey 2").status == "not-checked"
    assert "P-delta must be added" in checks.find("office", "drift", location="storey 2").warnings[0]


@pytest.mark.parametrize(
    ("keys", "status", "warned"),
    [
        ({}, "pass", True),
        (dict(regular=True), "pass", False),
        (dict(regular=False), "fail", False),
        (dict(regular=False, period="0.39 s"), "pass", False),
        (dict(regular=False, period="0.4 s"), "fail", False),
        (dict(regular=False, floors=storeys(1000, 1000)), "pass", False),
        (dict(regular=True, period="2 s"), "fail", False),
        (dict(regular=True, floors=storeys(1000, 1600, 1000)), "not-checked", False),
        (dict(regular=True, floors=storeys(1000, 1000, 300)), "pass", False),
        # The limits of 150 % on weight, 70 % on stiffness and 90 % on strength are unconfirmed.
        (dict(regular=True, floors=storeys(1000, 1510, 1510)), "not-checked", False),
        (dict(regular=True, floors=storeys(1510, 1000, 1000)), "not-checked", False),
        (dict(regular=True, floors=storeys(1490, 1000, 1490)), "pass", False),
        (dict(regular=True, floors=weaker_below("stiffness", "kN/mm", 71)), "pass", False),
        (dict(regular=True, floors=weaker_below("stiffness", "kN/mm", 69)), "not-checked", False),
        (dict(regular=True, floors=weaker_below("strength", "MN", 91)), "pass", False),
        (dict(regular=True, floors=weaker_below("strength", "MN", 89)), "not-checked", False),
        (dict(period=None), "not-checked", False),
    ],
)
def test_the_static_method_is_for_low_stiff_or_regular_buildings(keys, status, warned):
    result = building(Z=0.3, **keys)("analysis-method")
    assert (result.status, bool(result.warnings)) == (status, warned)


@pytest.mark.parametrize(("K_1", "status"), [(310, "not-checked"), (330, "pass")])
def test_a_storey_is_compared_with_the_three_above_it(K_1, status):
    floors = [dict(height="3.5 m", weight="9000 kN", stiffness=f"{K} kN/mm") for K in (K_1, 400, 400, 400)]
    assert building(None, floors, Z=0.3, regular=True)("analysis-method").status == status


@pytest.mark.parametrize(("R", "warned"), [(0.5, True), (1.0, False)])
def test_a_low_return_period_factor_warns(R, warned):
    assert bool(building(Z=0.3, R=R)("base-shear").warnings) is warned


def test_the_stiffness_goes_by_grade_and_axial_load():
    sections = codecheck.load(STIFFNESS).sections
    beam, column, squash = sections["beam"], sections["column"], 40 * 700**2
    mild = beam.changed(bars=tuple(x.changed(steel=x.steel.changed(fy=300.0)) for x in beam.bars))
    assert [nzs.CODE.stiffness(section, None) for section in (beam, mild)] == [near(0.32), near(0.40)]
    assert [nzs.CODE.stiffness(column, n * squash) for n in (0, 0.1, 0.2, 0.6)] == near([0.30, 0.40, 0.50, 0.80])


def test_the_rest_of_the_table_of_stiffness():
    # Table C6.6 of NZS 3101:2006 is unconfirmed. A prestressed beam's half is the product's own choice.
    flange, strong = dict(width="2 m", thickness="150 mm"), bars(BEAM_BARS, "G500")
    beams = (section_of(flange=flange), section_of(flange=flange, bars=strong), section_of(tendons=[tendon(350)]))
    assert [nzs.CODE.stiffness(beam, None) for beam in beams] == near([0.35, 0.27, 0.5])
    columns = [nzs.CODE.stiffness(section_of(), n * 30 * 400 * 700) for n in (0, 0.2, 0.35, 0.5)]
    assert columns == near([0.40, 0.55, 0.675, 0.80])


@pytest.mark.parametrize(("fy", "shares"), [(300, [0.32, 0.40, 0.48]), (500, [0.25, 0.33, 0.42])])
def test_the_stiffness_of_a_wall(fy, shares):
    # These rows of Table C6.6 are unconfirmed too.
    wall = wall_with()
    wall = wall.changed(vertical=wall.vertical.changed(steel=wall.vertical.steel.changed(fy=float(fy))))
    assert [nzs.CODE.wall_rules.stiffness(wall, n * 30 * 300 * 6000) for n in (0, 0.1, 0.2)] == near(shares)


def test_the_share_of_live_load_goes_by_use():
    shares = dict(residential=0.3, office=0.3, parking=0.3, retail=0.3, storage=0.6, other=0.6)
    assert {use: building_on("nzs1170-2004", use=use).live_share("nzs1170-2004") for use in shares} == shares


@pytest.mark.parametrize(("level", "R"), [(1, 0.5), (4, 1.8)])
def test_the_importance_level_gives_the_return_period_factor(level, R):
    site = dict(site_class="C", Z=0.3, mu=4, importance_level=level)
    find = checked("nzs1170-2004", "building", options=site, period="1 s", storeys=storeys(1000))
    assert number(find("seismic-coefficient").values["R"]) == R


def test_with_no_period_the_spectrum_is_at_its_plateau():
    assert number(building(None, Z=0.3)("seismic-coefficient").values["C_h"]) == 2.36


@pytest.mark.parametrize(("period", "waived"), [("0.39 s", True), ("0.4 s", False)])
def test_from_15_m_only_a_period_below_four_tenths_waives_stability(period, waived):
    find = building(period, storeys(1000, 1000, 1000, 1000), Z=0.3, drifts="10 mm")
    assert (find("stability", "storey 1").status == "not-applicable") == waived


@pytest.mark.parametrize(("offset", "status"), [(5.9, "pass"), (6.1, "not-checked")])
def test_twist_may_add_four_tenths_to_the_drift_of_a_regular_building(offset, status):
    # The limit is unconfirmed. An edge gains a twentieth for each metre of eccentricity, and 2 m are accidental.
    lines = [line(way, position, 50) for way in "XY" for position in (0, 20)]
    floors = [dict(height="12 m", weight="1000 kN", frames=lines, mass_centre=["10 m", f"{10 + offset} m"])]
    site = dict(SITE, Z=0.3, regular=True)
    find = checked("nzs1170-2004", "building", options=site, period="1 s", storeys=floors, plan=["20 m", "20 m"])
    assert find("analysis-method", "X").status == status
