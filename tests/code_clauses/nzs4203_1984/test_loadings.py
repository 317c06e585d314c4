"""Expected values are the formulas of 3.3 to 3.8, worked here in N, mm and s."""

from functools import partial
from math import pi, sqrt

import pytest

from code_clauses import nzs4203_1984 as nzs
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    PLAN,
    assert_combinations,
    both,
    building_on,
    capacities,
    checked,
    demand,
    demands,
    figure,
    kN,
    near,
    number,
    storeys,
    table,
    work,
)

building = partial(checked, "nzs4203-1984", "building")
SITE = dict(zone="A", subsoil="rigid", risk="normal", structure="ductile-frame")
CRSM = dict(C=0.1, R=1.3, S=2, M=0.8)
DRIFT = dict(delta=8, h=4000, S=0.8, M=0.5, zone="A")


@table(
    *(demands(nzs.basic_coefficient, dict(zone=zone), (dict(T=0.3), C), (dict(T=0.6), 0.9 * C), (dict(T=2), C / 2),
        (dict(T=1.05, subsoil="intermediate"), 0.6 * C)) for zone, C in (("A", 0.15), ("B", 0.125), ("C", 0.1))),
    demands(nzs.risk_factor, {},
        (dict(risk="normal"), 1), (dict(risk="recovery"), 1.3), (dict(risk="emergency"), 1.6),
        (dict(risk="hazardous"), 2)),
    demands(nzs.structural_type, {},
        (dict(structure="ductile-frame"), 0.8), (dict(structure="limited-ductility"), 2),
        (dict(structure="elastic"), 5)),
    demands(nzs.material_factor, {},
        (dict(construction="reinforced"), 0.8), (dict(construction="partially-prestressed"), 1),
        (dict(construction="prestressed"), 1)),
    demands(nzs.seismic_coefficient, CRSM, ({}, 0.208), (dict(C=0.05, R=1, S=0.8), 0.04)),
    demands(nzs.seismic_weight, dict(D=1e6, L=3e5, live_share=1 / 3), ({}, 1.1e6)),
    demands(nzs.rayleigh_period, dict(w=kN(1000, 800), F=kN(50, 80), d=["10 mm", "18 mm"]),
        ({}, 2 * pi * sqrt((1000 * 100 + 800 * 324) / (9806.65 * (500 + 1440))))),
    demands(nzs.base_shear, dict(C_d=0.1, W=1e6), ({}, 1e5)),
    demands(nzs.storey_shear, dict(V=1e5, k=0.4, H=30000), (dict(B=10000), 46e3), (dict(B=10010), 4e4)),
    demands(nzs.design_eccentricity, dict(e_s=-500, b=20000), ({}, 2500)),
    demands(nzs.drift, DRIFT, ({}, 0.002 * 2 / 0.4), (dict(analysis="modal"), 0.002 * 2.2 / 0.4)),
    capacities(nzs.drift, DRIFT,
        ({}, 0.01), (dict(zone="B"), 0.05 / 6), (dict(zone="C"), 0.02 / 3), (dict(limit=0.0006), 0.0006)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


def test_lesser_eccentricity():
    assert number(work(nzs.design_eccentricity, dict(e_s=500, b=20000)).values["e_d2"]) == near(-1500)


@pytest.mark.parametrize(("key", "inside", "outside"), [("R", 1, 0.99), ("R", 2, 2.01), ("S", 0.8, 0.79)])
def test_warns_only_outside_the_tables(key, inside, outside):
    assert [bool(nzs.seismic_coefficient(**CRSM | {key: x}).warnings) for x in (inside, outside)] == [False, True]


@pytest.mark.parametrize(("C", "level"), [(0.0401, "quoted"), (0.0399, "unconfirmed")])
def test_the_floor_is_unconfirmed(C, level):
    assert nzs.seismic_coefficient(C=C, R=1, S=1, M=1).evidence == level


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "possible", "impossible"),
    [
        (nzs.basic_coefficient, dict(T=1, zone="A"), "subsoil", "intermediate", "flexible"),
        (nzs.storey_shear, dict(V=1e5, H=9000), "k", 1, 1.01),
        (nzs.rayleigh_period, dict(F=kN(1), d=["1 mm"]), "w", kN(1), kN(1, 1)),
    ],
)
def test_refuses_what_it_cannot_work(clause, arguments, key, possible, impossible):
    work(clause, arguments | {key: possible})
    with pytest.raises(InputError):
        work(clause, arguments | {key: impossible})


def test_load_combinations():
    def sums(D, L, S, E, W, U):  # snow goes with live load; 1.3.2
        lateral = [gravity + x for gravity in (D + 1.3 * (L + S), 0.9 * D) for x in (E, -E, 1.3 * W, -1.3 * W)]
        return [x + U for x in (1.4 * D + 1.7 * (L + S), *lateral)]

    assert_combinations("nzs3101-1982", sums)


def test_period_shears_and_drift_from_stiffness():
    find = building(storeys=storeys(1000, 1000, stiffness=["30 kN/mm", "20 kN/mm"]), plan=["9 m"] * 2, options=SITE)
    T = 2 * pi * sqrt(1000 * (1 + 4) / (9806.65 * (10 * 1 + 20 * 2)))  # 10 and 20 kN deflect the floors 1 and 2 mm
    V = (0.15 - 0.1 * (T - 0.45)) * 0.64 * 2e6
    assert (demand(find("period")), demand(find("base-shear"))) == near((T, V))
    assert demand(find("storey-shear", "storey 2")) == near(V * 2 / 3)
    assert both(find("drift", "storey 1")) == near((V / 3e4 / 4000 * 2 / 0.64, 0.01))


def test_two_directions():
    find = building(
        storeys=storeys(1000, 1000, strength=[dict(X="250 kN", Y="100 kN")] * 2),
        plan=["20 m", "2.5 m"],
        period=dict(X="0.3 s", Y="1.5 s"),
        construction="prestressed",
        options=SITE,
    )
    assert both(find("base-shear", "X")) == near((0.12 * 2e6, 25e4))
    assert both(find("base-shear", "Y")) == near((0.06 * 2e6, 1e5))
    assert demand(find("storey-shear", "X storey 2")) == near(24e4 * 2 / 3)
    assert demand(find("storey-shear", "Y storey 2")) == near(12e4 * (0.9 * 2 / 3 + 0.1))


def test_design_eccentricity_from_the_plan():
    find = building(storeys=[storeys(1000)[0] | PLAN], plan=["20 m", "10 m"], options=SITE)
    assert [demand(find("design-eccentricity", f"{way} storey 1")) for way in "XY"] == near([2500 + 1000, 2000 + 2000])


@pytest.mark.parametrize(
    ("options", "V"),
    [
        (dict(SITE, live_share=0.5), 0.15 * 0.64 * 1.2e6),  # no period, so the greatest coefficient
        (dict(C=0.11, R=1.2, S=1.5, M=0.9, live_share=0), 0.11 * 1.2 * 1.5 * 0.9 * 1e6),
        (SITE, None),
        (dict(SITE, subsoil="flexible", live_share=0), None),
        (dict(live_share=0), None),
    ],
)
def test_base_shear_from_dead_and_live_load(options, V):
    result = building(storeys=[dict(height="4 m", dead="1000 kN", live="400 kN")], options=options)("base-shear")
    assert demand(result) == near(V) if V else result.status == "not-checked"


def test_the_earthquake_on_a_whole_building():
    assert nzs.CODE.space_rules.accidental == 0.1
    assert nzs.CODE.wall_rules.displacement_factor(building_on("nzs4203-1984", **SITE), "X") == near(2 / (0.8 * 0.8))
