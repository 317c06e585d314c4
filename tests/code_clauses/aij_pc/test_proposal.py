"""Expected values are the equations of Nishiyama (1993), chapter 8, worked here in N, mm and s."""

from functools import partial

import pytest

from code_clauses import aij_pc as pc
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    BEAM_HOOPS,
    DEFAULTS,
    area,
    at_centre,
    beam_moments,
    both,
    capacities,
    checked,
    column_moment,
    demand,
    demands,
    figure,
    hoops,
    kN,
    kNm,
    near,
    storeys,
    table,
    tendon,
    truss_and_arch,
    work,
)

joint, beam, column, building = (partial(checked, "aij-pc", kind) for kind in DEFAULTS)
KINDS = ("reinforced", "partially-prestressed", "prestressed")
TABLES = dict(BDF=(0.25, 1, 1.1, 1.2), GDF=(0.35, 1, 1.05, 1.1), DWF=(0.3, 1, 1.02, 1.05), SRS=(0.5, 1, 1, 1))
PRESTRESS = dict(M_0=5e8, Z=4e7, A_g=4e5, e_p=300)
BEAM_VN = partial(truss_and_arch, 400, 700, 576, 6400, nu=0.55, cot=2)
Q = area(10, 3) * 275 / 400


@table(
    *(demands(pc.seismic_coefficient, dict(Z=0.9, Rt=0.8, Fes=1.2, system=system),
        *((dict(construction=kind), 0.864 * C * eta) for kind, eta in zip(KINDS, etas, strict=True)))
      for system, (C, *etas) in TABLES.items()),
    demands(pc.storey_shear, dict(C=0.3, Ai=1.2, W_i=1e6), ({}, 3.6e5)),
    demands(pc.base_shear, dict(C=0.3, W=1e6), ({}, 3e5)),
    capacities(pc.member_shear, dict(V_n=1e5),
        ({}, 1e5), (dict(region="beam hinge"), 9e4), (dict(region="column hinge"), 85e3),
        (dict(region="boundary beam hinge"), 8e4), (dict(region="boundary beam"), 9e4),
        (dict(region="beam hinge", basis="measured"), 1e5)),
    demands(pc.wall_share, dict(Q_1=10), (dict(Q_w=3), 0.2), (dict(Q_w=8), 0.3)),
    capacities(pc.wall_share, dict(Q_w=3, Q_1=10), ({}, 0.2)),
    demands(pc.hinge_length, dict(h=700), ({}, 1050)),
    demands(pc.simple_moment, dict(w=40, l_n=1e4), ({}, 5e8)),
    demands(pc.prestressing_force, PRESTRESS, ({}, 5e8 / 400), (dict(sigma_ct=2.5), 1e6), (dict(sigma_ct=13), 0)),
    demands(pc.tendon_area, dict(P_e=1e6, fpy=1600), ({}, 625 / 0.68), (dict(alpha=0.7, eta=0.9), 625 / 0.63)),
    demands(pc.minimum_bonded_steel, dict(fc=40, b_w=400, d=1000), (dict(sigma_g=2), 1200), (dict(sigma_g=7), 253)),
    demands(pc.hinge_length, dict(h=700), ({}, 1050), (dict(x_h=400), 1450)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(("share", "status"), [(0.299, "fail"), (0.301, "pass"), (0.699, "pass"), (0.701, "fail")])
def test_wall_share(share, status):
    storey = storeys(1000, walls=[[dict(strength=f"{300 * share:.1f} kN")]])
    assert building(storeys=storey, options=dict(Z=1, soil=1, Fes=1, system="DWF"))("wall-share").status == status


def test_scope_and_refusal():
    shared = dict(Z=1, Rt=1, system="BDF", construction="reinforced")
    assert [bool(pc.seismic_coefficient(**shared, Fes=Fes).warnings) for Fes in (1, 0.99)] == [False, True]
    with pytest.raises(InputError, match="e_p"):
        work(pc.prestressing_force, dict(PRESTRESS, e_p=-100))


def test_building_takes_no_limit_on_the_fall_of_rt():
    options = dict(Z=0.9, soil=1, Rs=[0.54, 1], Re=0, system="GDF")
    find = building(storeys=storeys(3000, 1000), period="2 s", construction="prestressed", options=options)
    C = 0.9 * 0.32 * 0.35 * 1.1
    assert demand(find("base-shear")) == near(1.1 * C * 4e6)
    assert demand(find("storey-shear", "storey 2")) == near(C * (1 + 1.75 * 4 / 7) * 1e6)
    assert building(storeys=storeys(1000), options=dict(Z=1, soil=1, Fes=1))("base-shear").status == "not-checked"


def test_strong_column_only_in_a_beam_sway_frame():
    result = joint(options=dict(system="BDF", phi_o=1.25))("strong-column")
    assert demand(result) == near(1.2 * at_centre(sum(beam_moments(1.3))) / 2 * 29 / 36, 1e-4)
    assert joint(options=dict(system="GDF"))("strong-column").status == "not-applicable"
    assert joint()("strong-column").status == beam()("member-shear").status == "not-checked"


@pytest.mark.parametrize(
    ("boundary", "elsewhere", "strength"),
    [
        (False, 110, 0.9 * BEAM_VN(Q / 110)),
        (True, 110, 0.8 * BEAM_VN(Q / 110)),
        (False, 180, BEAM_VN(Q / 180)),
        (True, 180, 0.9 * BEAM_VN(Q / 180)),
    ],
)
def test_beam_shear(boundary, elsewhere, strength):
    section = dict(hoops=BEAM_HOOPS | dict(spacing_elsewhere=f"{elsewhere} mm"))
    find = beam(gravity_shear="80 kN", sections=dict(beam=section), options=dict(system="DWF", boundary=boundary))
    assert both(find("member-shear")) == near((sum(beam_moments(1.3)) / 6400 + 8e4, strength), 1e-4)
    assert both(find("hinge-length")) == near((1050, 1400))


def test_column_of_a_general_ductile_frame():
    loads = dict(D=dict(axial_load="2000 kN", moment="50 kNm"), E=dict(moment="500 kNm"))
    find = column(loads=loads, options=dict(system="GDF"), sections=dict(column=dict(hoops=hoops(12, 4, 140, "G380"))))
    assert both(find("column-strength-limit")) == near((column_moment(2e6), 700e6), 1e-4)
    V_n = truss_and_arch(600, 600, 472, 2900, area(12, 4) * 380 / 600 / 140, 0.55, 2)
    assert both(find("member-shear")) == near((column_moment(2e6, 1.25) / 1450, 0.85 * V_n), 1e-4)


def test_amount_of_prestress():
    options = dict(system="SRS", tension_stress="2 MPa")
    find = beam(service_moment=kNm(-100, 120, -60), sections=dict(beam=dict(tendons=[tendon(550)])), options=options)
    assert both(find("prestressing-force")) == near(((2e8 - 2 * 400 * 700**2 / 6) / (700 / 6 + 200), 4e5))
    assert both(find("tendon-area")) == near((4e5 / (0.85 * 0.8 * 1600), 400))
    assert both(find("minimum-steel")) == near(((0.4 - 2 * 4 / 2.8 / 30) / 100 * 400 * 638, area(24, 4)))


def test_prestressed_beam_is_checked_for_its_largest_shear():
    loads, section = dict(D=dict(shear=kN(50, -900))), dict(tendons=[tendon(350)])
    assert demand(beam(loads=loads, sections=dict(beam=section), options=dict(system="SRS"))("member-shear")) == near(
        9e5
    )


def test_the_upper_limit_holds_across_the_frame_too():
    loads = dict(D=dict(axial_load="2000 kN"), E=dict(moment="700 kNm", moment_y="100 kNm"))
    find = column(loads=loads, options=dict(system="GDF"))
    assert find("column-strength-limit").status == "pass"
    assert both(find("column-strength-limit", "across")) == near((column_moment(2e6), 130e6), 1e-3)
