"""Expected values are equations 4.17 and 4.20 of Nishiyama (1993), worked here."""

import tomllib
from functools import partial
from math import atan, cos, pi, sin, sqrt

import pytest

import codecheck
from code_clauses import research
from code_clauses.research.ductility import _HEAVIEST
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    EXTERIOR,
    KGF,
    area,
    both,
    capacities,
    checked,
    figure,
    near,
    says,
    table,
    tendon,
    work,
)

joint = partial(checked, "research", "joint")
HOOK = dict(fc=30, d_b=20, l_dh=400, r=80, C_o=90, A_sh=300, s=100, j=500, l_c=3000)


def fujii(fc, d_b, l_dh, r, C_o, A_sh, s, j, l_c):
    """In the source's kgf and cm, and then in N."""
    theta = atan(l_dh / j)
    w = (r / 3 / d_b) ** -0.84 * sqrt(2) * r / 10 * cos(pi / 4 - theta)
    f_bear = 16.1 * C_o / d_b * (1 + 30 * A_sh / ((l_dh - r - d_b) * s)) * sqrt(fc / KGF)
    return 9.80665 * w * d_b / 10 * f_bear * sin(theta) * l_c / (l_c - j)


@table(
    capacities(research.hook_anchorage, HOOK, ({}, fujii(**HOOK))),
    capacities(research.curvature_ductility, dict(phi_u="0.1 1/m", phi_y="0.01 1/m"), ({}, 10)),
    capacities(
        research.joint_shear,
        dict(fc=30, b_c=600, h_c=500, b_w=400),
        ({}, 0.18 * 30 * 25e4),
        (dict(D_j=400, P_e=3e5), 0.18 * 30 * 2e5 + 3e5),
        (dict(P_e=3e5, alpha=0.5), 0.18 * 30 * 25e4 + 1.5e5),
    ),
)
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(("key", "impossible"), [("l_dh", 100), ("l_c", 500)])
def test_refuses_what_cannot_exist(key, impossible):
    work(research.hook_anchorage, HOOK | {key: impossible + 1})
    with pytest.raises(InputError, match=key):
        work(research.hook_anchorage, HOOK | {key: impossible})


def test_exterior_joint():
    changes = dict(shear="1 MN", hook_radius="80 mm", eccentricity="-50 mm")
    find = joint(**EXTERIOR, **changes, sections=dict(beam=dict(tendons=[tendon(350)])))
    assert both(find("joint-shear")) == near((1e6, 0.18 * 30 * 500 * 480 + 4e5))
    strength = fujii(30, 24, 480, 80, 300 - 138 - 50, area(16, 4), 95, 576, 3600)
    assert both(find("hook-anchorage")) == near((area(24) * 275, strength))


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "not-applicable"),
        (dict(beams=["beam"], anchorage="stub"), "not-applicable"),
        (EXTERIOR, "not-checked"),
        (dict(EXTERIOR, hook_radius="80 mm", eccentricity="200 mm"), "not-checked"),
    ],
)
def test_anchorage_that_is_not_worked(changes, status):
    assert joint(**changes)("hook-anchorage").status == status


def test_the_loads_that_question_a_ductility_are_about_the_extremes_of_the_codes():
    # 1.4D and 1.43E are those of ACI 318-89, 1.3L that of NZS 4203, and 0.7D that of ASCE 7 where S_DS is 1.
    assert list(_HEAVIEST.rows) == [dict(D=1.4, L=1.3), dict(D=1.4, L=1.3, E=1.43), dict(D=0.7, E=1.43)]


@pytest.mark.parametrize(("F", "warned"), [(0.099, True), (0.1, False), (0.15, False), (0.151, True)])
def test_a_slip_joint_warns_outside_its_sources_range_of_f(checkout, F, warned):
    tables = tomllib.loads((checkout / "examples/precast.toml").read_text())
    joint = tables["precast"]["unbonded"] | tables["precast"]["grouted"]
    del joint["like"]
    joint["slip"]["F"] = F
    checks = codecheck.check(codecheck.load(tables | dict(precast=dict(J=joint))))
    assert says(checks, "outside 0.10 to 0.15") == warned
