"""What all codes share in checking a wall."""

import math

import numpy as np
import pytest

import codecheck
from codecheck.members.bending import settled
from codecheck.members.wall_rules import general_shear_strength
from tests.walls import FLANGE, HORIZONTAL, VERTICAL, WALL, ZONE, project_of, wall_with

STEEL_STRESS = 2 * math.pi * 6**2 / (200 * 300) * 500  # of the horizontal bars, over the web
NO_ACTIONS = dict(axial_load=None, moment=None, shear=None)


@pytest.mark.parametrize(
    ("points", "least"),
    [
        ([(0.7, 0.65), (0.8, 0.9)], 0.65),  # 0.65 and 0.9 both give themselves back
        ([(0.5, 0.66), (0.74, 0.69), (0.8, 0.9)], 0.66 + 0.16 / 7),
        ([(0.5, 0.7), (0.8, 0.9)], 0.9),
    ],
)
def test_of_several_strength_factors_that_fit_the_least_is_taken(points, least):
    assert settled(lambda rows, trial: np.interp(trial, *np.transpose(points)), 2) == pytest.approx(least)
    assert settled(lambda rows, trial: np.interp(trial, *np.transpose(points)), 2, 0.65) == pytest.approx(least)


@pytest.mark.parametrize(
    ("shears", "status"), [(["1500 kN", "600 kN"], "pass"), (["1500 kN", "-900 kN"], "not-checked")]
)
def test_a_shear_that_changes_up_the_height_asks_for_more_only_if_it_reverses(shears, status):
    dead = dict(axial_load="3000 kN", moment="0 kNm", shear="0 kN")
    sway = dict(axial_load="0 kN", moment=["12000 kNm", "4000 kNm"], shear=shears)
    checks = codecheck.check(project_of(dict(W=WALL | NO_ACTIONS | dict(loads=dict(D=dead, E=sway)))))
    assert checks.find("W", "flexure").status == status


SWAYED = dict(D=dict(axial_load="3000 kN", moment="0 kNm", shear="0 kN"), L=dict(axial_load="900 kN"))
SWAYED["E"] = dict(axial_load="0 kN", moment="12000 kNm", shear="1500 kN")
BASE = WALL | NO_ACTIONS | dict(boundary=ZONE, displacement="200 mm", loads=SWAYED)
UPPER = dict(below="A", level="3.4 m", vertical=VERTICAL, horizontal=HORIZONTAL, boundary=ZONE, loads=SWAYED)
SITE = dict(S_DS=1.5, S_D1=0.6, S_1=0.55, risk_category="II", system="special-wall", rho=1.3)


@pytest.mark.parametrize(
    ("code", "loading", "site", "table"),
    [
        ("aci318-19", "asce7-16", SITE, dict(S_DS=1.5, rho=1.3)),
        ("aci318-89", "ubc-1991", dict(Z=0.4, I=1.0, S=1.2, R_w=8, C_t=0.02), dict(ubc_combinations=True)),
    ],
)
def test_a_higher_part_sees_its_base_with_what_the_building_supplies(code, loading, site, table):
    def figures(own, **tables):
        checks = codecheck.check(project_of(dict(A=BASE | own, B=UPPER | own), [code], **tables))
        return {(r.topic, r.location): r.utilisation for r in checks if r.element == "B" and r.utilisation}

    building = {"storeys": [dict(height="3.4 m", weight="3000 kN")] * 7, loading: site}
    assert figures({}, building=dict(F=building)) == pytest.approx(figures({code: table}))


def test_a_thinner_part_in_the_hinge_must_reach_the_drift_too():
    # ACI 318-19, 18.10.6.2(b): 1.5 × 400 / 24000 is needed, and so thin a part has only the floor of 0.015.
    thick = BASE | dict(thickness="500 mm", displacement="400 mm")
    checks = codecheck.check(project_of(dict(A=thick, B=UPPER | dict(thickness="230 mm"))))
    assert checks.find("B", "drift-capacity").utilisation == pytest.approx(0.025 / 0.015)


@pytest.mark.parametrize("code", ["aci318-19", "nzs3101-2006"])
def test_capacity_design_takes_the_stronger_concrete_of_the_boundary_zones(code):
    wall = WALL | dict(axial_load="9000 kN", moment="29000 kNm", shear="2400 kN")
    walls = dict(
        weak=wall | dict(boundary=ZONE),
        ends=wall | dict(boundary=ZONE | dict(concrete="strong")),
        strong=wall | dict(boundary=ZONE, concrete="strong"),
    )
    checks = codecheck.check(project_of(walls, [code]))
    weak, ends, strong = (checks.find(name, "member-shear").demand.m for name in walls)
    assert 1.02 * weak < ends == pytest.approx(strong)


def test_a_flange_neither_adds_to_the_end_steel_needed_nor_hides_the_zones_from_sliding():
    checks = codecheck.check(project_of(dict(W=WALL | dict(boundary=ZONE, flange_1=FLANGE | dict(width="5 m")))))
    assert checks.find("W", "minimum-steel").status == "pass"
    bars = checks.find("W", "sliding-shear").values["A_vf"].to("mm^2").m
    assert bars == pytest.approx(math.pi / 4 * (24 * 25**2 + 42 * 16**2))


def test_a_slender_new_zealand_wall_is_checked_for_its_own_bowing():
    thin = WALL | dict(thickness="200 mm", storey_height="5.8 m", height="11.6 m", storeys=2, moment="3000 kNm")
    thin |= {"nzs3101-2006": dict(ductility="nominal"), "shear": "400 kN", "moment_y": "200 kNm"}
    walls = dict(light=thin | dict(axial_load="2000 kN"), heavy=thin | dict(axial_load="4000 kN"))
    checks = codecheck.check(project_of(walls, ["nzs3101-2006"]))
    P_c = math.pi**2 * 0.25 * 4700 * math.sqrt(30) * 6000 * 200**3 / 12 / 5800**2
    moment = checks.find("light", "flexure").values["M_c"].to("kN*m").m
    assert abs(moment) == pytest.approx(200 / (1 - 2e6 / (0.75 * P_c)))
    assert checks.find("heavy", "slenderness").status == "not-checked"


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        ({}, None),
        (dict(storeys=6), "Wall A has 6 storeys, but 7 list it"),
        (dict(height="34 m", storeys=10), "far more than the building is above its base"),
        (dict(displacement="40 mm"), "Wall A has a displacement of 40 mm, but its storeys' design drifts"),
    ],
)
def test_a_listed_wall_is_held_against_its_building(changes, text):
    storeys = [dict(height="3.4 m", weight="3000 kN", walls=["A"])] * 7
    building = {"storeys": storeys, "asce7-16": SITE | dict(drifts=["6 mm"])}  # 5 × 7 × 6 = 210 mm
    checks = codecheck.check(project_of(dict(A=BASE | changes), building=dict(F=building)))
    notes = " ".join(note for r in checks if (r.element, r.topic) == ("F", "input") for note in r.notes)
    assert text in notes if text else "Wall A" not in notes


def test_listed_walls_must_carry_the_base_shear_and_suit_the_system():
    def checks(count, **site):
        storeys = [dict(height="3.4 m", weight="3000 kN", walls=["A"] * count)] * 7
        return codecheck.check(
            project_of(dict(A=BASE), ["asce7-16"], building=dict(F={"storeys": storeys, "asce7-16": SITE | site}))
        )

    def notes(found):
        return " ".join(note for r in found if r.topic == "input" for note in r.notes)

    assert "The walls' shears add up to 1500 kN" in notes(checks(1))
    assert "The walls' shears" not in notes(checks(4))
    assert checks(4, system="special-frame").find("F", "structural-system").status == "fail"


@pytest.mark.parametrize(
    ("storey", "first", "text"),
    [
        (dict(frames=[dict(stiffness="10 kN/mm")]), {}, "storeys[1].walls.shear"),
        (dict(frames=[dict(stiffness="9000 kN/mm")]), {}, None),
        ({}, dict(walls=[]), "Wall A is not listed in storey 1"),
        ({}, {}, "storeys[1].walls.moment"),
    ],
)
def test_listed_walls_carry_their_share_by_stiffness_and_reach_the_ground(storey, first, text):
    storey = dict(height="3.4 m", weight="3000 kN", walls=[dict(wall="A", stiffness="1500 kN/mm")]) | storey
    building = {"storeys": [storey | first, *[storey] * 6], "asce7-16": SITE}
    checks = codecheck.check(project_of(dict(A=BASE), ["asce7-16"], building=dict(F=building)))
    notes = " ".join(note for r in checks if r.topic == "input" for note in r.notes)
    assert text in notes if text else "The walls'" not in notes


@pytest.mark.parametrize(
    ("fc", "size", "load", "stress"),
    [
        (36, "D12", 1e6, 0.17 * 6 + STEEL_STRESS),
        (36, "D12", -1.75 * 1.8e6, 0.17 * 6 / 2 + STEEL_STRESS),
        (36, "D25", 0, 0.66 * 6),
        (100, "D25", 0, 0.66 * 8.3),
    ],
)
def test_the_shear_strength_that_serves_a_code_with_none_of_its_own(fc, size, load, stress):
    # ACI 318M-19, 18.10.4.1, 18.10.4.4 and 11.5.4.4.
    wall = wall_with(horizontal=HORIZONTAL | dict(size=size))
    wall = wall.changed(concrete=wall.concrete.changed(fc=float(fc)))
    assert general_shear_strength(wall, load, 12000) == pytest.approx(stress * 300 * 6000)
