"""A suggested fix can be built, and the member that is built with it passes."""

import re

import numpy as np
import pytest

import codecheck
from code_clauses import aci318_89, nzs3101_1982
from codecheck.calc.buildable import Need, choices
from codecheck.calc.remedy import _rounded
from codecheck.calc.stock import Stock
from codecheck.units import AREA, LENGTH, STRESS, unit_system

JOINT = dict(fc="30 MPa", b_c="600 mm", h_c="600 mm", b_w="600 mm")


def first(name, kind, now, exact, units="si", catalogue=None, **layout):
    need = Need(name, "", kind.dim, now, exact, exact > now, layout)
    return next(iter(choices(need, Stock.of(catalogue, units), unit_system(units))), None)


@pytest.mark.parametrize(
    ("name", "now", "exact", "units", "expected"),
    [
        ("s", 250, 226, "si", 220),
        ("s", 250, 88, "si", 85),
        ("s", 250, 226, "us", 8.5 * 25.4),
        ("s", 250, 85, "us", 3.25 * 25.4),
        ("h_c", 400, 401, "si", 425),
        ("h_c", 600, 601, "si", 650),
        ("h_c", 600, 650.03, "si", 650),
        ("h_c", 400, 410, "us", 17 * 25.4),
        ("h_c", 600, 620, "us", 26 * 25.4),
        ("d_b", 32, 24, "si", 20),
    ],
)
def test_a_length_is_a_round_number(name, now, exact, units, expected):
    assert first(name, LENGTH, now, exact, units).value == pytest.approx(expected)


def test_what_cannot_be_built_is_left_out():
    assert first("s", LENGTH, 100, 49) is None
    assert first("s", LENGTH, 100, 70, leg_area=314) is None  # four diameters are 80 mm
    assert first("h_c", LENGTH, 600, 1900) is None
    assert first("fc", STRESS, 70, 140) is None
    assert first("A_s", AREA, 2000, 20_000, width=300) is None
    assert first("A_v", AREA, 157, 700, legs=2, leg_area=78.5) is None  # a round hoop can have no more legs


def test_materials_come_in_grades():
    assert first("fc", STRESS, 30, 31).value == 35
    assert first("fc", STRESS, 30, 31, catalogue="jis").value == 33
    assert first("fc", STRESS, 30, 32, "us").value == pytest.approx(34.474, abs=1e-3)  # 5000 psi
    assert first("fyh", STRESS, 295, 350, catalogue="jis").value == 390


def test_hoops_get_a_thicker_bar_before_more_legs():
    layout = dict(catalogue="jis", legs=2, leg_area=71.33, straight=1, width=400)
    assert first("A_v", AREA, 142.66, 300, **layout) == (pytest.approx(2 * 198.6), "2 legs of D16")
    assert first("A_v", AREA, 142.66, 590, **layout).example == "3 legs of D16, each round a bar"


def test_concrete_stays_within_the_code():
    def grades(fc):
        shear = f"{1.5 * fc**0.5 * 600 * 600} N"  # what 9.5.3.2 permits at this strength
        return [
            fix.value.m_as("MPa") for fix in nzs3101_1982.joint_shear(**JOINT, V_jh=shear).fixes() if fix.name == "fc"
        ]

    assert (grades(52), grades(56)) == ([55], [])


def test_a_distance_between_legs_is_a_fix_of_the_clause_alone():
    assert [fix.text.split(" at ")[1] for fix in aci318_89.leg_spacing(h_x="20 in").fixes("us")] == [
        "most 14 in (now 20 in)"
    ]


def failures(tables, code, topic):
    return [r for r in codecheck.check(codecheck.load(tables), code) if r.topic == topic and r.status == "fail"]


def fix_of(results, name):
    return max((fix for result in results for fix in result.fixes() if fix.name == name), key=lambda fix: fix.value)


def rows_of(size):
    return [dict(size=f"{n}-{size}", depth=f"{d} mm", steel="G380") for n, d in ((4, 60), (2, 220), (2, 380), (4, 540))]


@pytest.mark.parametrize("code", ["nzs3101-1982", "nzs3101-2006", "aci318-89", "aci318-19", "aij-1990"])
def test_a_column_built_with_the_suggested_bars_is_strong_enough(joint_tables, code):
    tables = joint_tables()
    tables["section"]["column"]["bars"] = rows_of("D10")
    tables["joint"]["J1"] |= {"axial_load": "1200 kN", "period": "0.5 s"}
    tables["joint"]["J1"] |= {"column_height": "3.5 m", "shear_span": "3 m"}
    tables["section"]["beam"]["bars"][0]["size"] = "6-D28"
    tables["joint"]["J1"]["beams"] = ["beam", "beam"]
    if code == "aij-1990":
        tables["joint"]["J1"] |= {"storey": "2", "storeys": 5, code: {"phi_o": 1.3}}
    del tables["joint"]["J1"]["hook_projection"]
    fix = fix_of(failures(tables, code, "strong-column"), "A_st")
    tables["section"]["column"]["bars"] = rows_of(re.search(r"such as 12-(D\d+)", fix.text)[1])
    assert not failures(tables, code, "strong-column")


@pytest.mark.parametrize(("bars", "expected"), [(4, ("legs", 4)), (2, ("h_x", 200))])
def test_more_legs_are_offered_only_if_there_are_bars_to_hold(joint_tables, bars, expected):
    layers = [dict(size=f"{bars}-D20", depth=f"{depth} mm", steel="G380") for depth in (60, 540)]
    hoops = dict(size="R10", spacing="100 mm", steel="G275")
    tables = joint_tables() | {"joint": {}, "beam": {"B": {"section": "S"}}}
    tables["section"]["S"] = dict(b="600 mm", h="600 mm", concrete="C30", cover="40 mm", bars=layers, hoops=hoops)
    [fix] = failures(tables, "nzs3101-1982", "leg-spacing")[0].fixes()
    assert (fix.name, fix.value.magnitude) == expected
    hoops["legs"] = 4  # the outer bars are 480 mm apart, so three legs leave 320 mm and four leave 160 mm
    assert bool(failures(tables, "nzs3101-1982", "leg-spacing")) == (bars == 2)


@pytest.mark.parametrize("code", ["nzs3101-1982", "aci318-89", "aij-1990"])
def test_a_joint_with_the_suggested_sets_passes_and_one_with_fewer_fails(joint_tables, code):
    def with_sets(sets):
        tables = joint_tables()
        tables["joint"]["J1"]["hoops"] = dict(
            size="R12" if "aij" in code else "R16", legs=4, sets=sets, spacing=f"{440 // sets} mm", steel="G380"
        )
        return failures(tables, code, "joint-hoops")

    sets = int(fix_of(with_sets(1), "sets").value.magnitude)
    assert not with_sets(sets)
    assert with_sets(sets - 1)


@pytest.mark.filterwarnings("error")
def test_a_fix_for_huge_inputs_does_not_overflow():
    assert _rounded(np.float64(1.234e200), True, LENGTH.dim, unit_system("si")) == pytest.approx(1.24e200)
    # No column that deep can be built, so nothing is suggested.
    assert aci318_89.joint_shear(**JOINT | dict(h_c="6e199 mm"), V_jh="3e200 kN").fixes() == []
