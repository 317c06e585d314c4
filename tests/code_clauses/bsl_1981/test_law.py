"""Expected values are the formulas of the Order and the tables of Notifications 1792 and 1793, in N, mm and s."""

from functools import partial
from math import sqrt

import pytest

from code_clauses import bsl_1981 as bsl
from codecheck.units import InputError
from tests.code_clauses.helpers import (
    DEFAULTS,
    PLAN,
    area,
    assert_combinations,
    beam_moments,
    both,
    capacities,
    checked,
    column_moment,
    demand,
    demands,
    design_moment,
    element,
    figure,
    kN,
    near,
    number,
    storeys,
    table,
    tendon,
    truss_and_arch,
    work,
)

_, beam, column, building = (partial(checked, "bsl-1981", kind) for kind in DEFAULTS)
SITE = dict(Z=0.9, soil=2)
COLUMN = dict(fc=100, h_0=3000, h=1000, sigma_0=10, p_t=0.005, tau_u=5)
FIRST = dict(Z=0.9, Rt=0.8, Ai=1.2, W_i=1e6)
SECOND = dict(Z=0.9, Rt=0.8, Ds=0.35, Fes=1.2)
# For each wall group, frame groups A to D in hundredths, with βu up to 0.3, up to 0.7, and above.
DS = dict(
    A=("30 35 40 45", "35 40 45 50", "40 45 45 55"),
    B=("35 35 40 45", "40 40 45 50", "45 45 50 55"),
    C=("35 35 40 45", "40 45 45 50", "50 50 50 55"),
    D=("40 40 45 45", "45 50 50 50", "55 55 55 55"),
)


def limits(key, step, *steps):
    """Each limit with the rank that it still earns, and one `step` past it with the next."""
    return [case for x, rank, worse in steps for case in (({key: x}, rank), ({key: x + step}, worse))]


@table(
    demands(bsl.period, dict(H=30000), ({}, 0.6), (dict(steel_share=0.5), 0.75)),
    *(demands(bsl.spectral_coefficient, dict(soil=soil), (dict(T=0.9 * T_c), 1), (dict(T=1.5 * T_c), 0.95),
        (dict(T=1.99 * T_c), 1 - 0.2 * 0.99**2), (dict(T=2.01 * T_c), 1.6 / 2.01), (dict(T=7 * T_c), 0.25),
        (dict(T=4 * T_c, T_0=1.5 * T_c), 0.75 * 0.95), (dict(T=2 * T_c, T_0=T_c), 0.8))
      for soil, T_c in ((1, 0.4), (2, 0.6), (3, 0.8))),
    demands(bsl.distribution_factor, dict(T=0.5, W=4e6), (dict(W_i=4e6), 1), (dict(W_i=1e6), 1 + 1.75 / 2.5)),
    demands(bsl.first_phase_shear, FIRST, ({}, 0.864 * 2e5), (dict(C_o=0.3), 0.864 * 3e5)),
    demands(bsl.drift, dict(delta=-10, h=4000), ({}, 0.0025)),
    capacities(bsl.drift, dict(delta=10, h=4000), ({}, 1 / 200), (dict(relaxed=True), 1 / 120)),
    demands(bsl.stiffness_ratio, dict(r_s=200, r=[200, 400, 900]), ({}, 0.4)),
    demands(bsl.eccentricity_ratio, dict(e=1000, K=1e5, K_R=25e11), ({}, 0.2)),
    demands(bsl.shape_factor, dict(Rs=0.7, Re=0.1),
        ({}, 1), (dict(Rs=0.54), 1.1), (dict(Rs=0.12, version="1981"), 1.5), (dict(Re=0.21), 1.2), (dict(Re=0.4), 1.5),
        (dict(Rs=0.54, Re=0.21), 1.32), (dict(Rs=0.12), 1.8), (dict(version="1981"), 1),
        (dict(Rs=0.2, Re=0.4), 2.5)),
    demands(bsl.seismic_coefficient, SECOND, ({}, 0.72 * 0.42)),
    demands(bsl.storey_shear, dict(C_un=0.3, Ai=1.2, W_i=1e6), ({}, 3.6e5)),
    demands(bsl.base_shear, dict(C_un=0.3, W=1e6), ({}, 3e5)),
    capacities(bsl.prestressed_route_height, dict(H=9000), ({}, 31000)),
    demands(bsl.column_rank, COLUMN,
        *limits("h_0", -1, (2500, 1, 2), (2000, 2, 3)), *limits("sigma_0", 0.01, (35, 1, 2), (45, 2, 3), (55, 3, 4)),
        *limits("p_t", 1e-6, (0.008, 1, 2), (0.01, 2, 3)), *limits("tau_u", 0.01, (10, 1, 2), (12.5, 2, 3), (15, 3, 4)),
        (dict(brittle=True), 4)),
    demands(bsl.beam_rank, dict(fc=100, tau_u=5),
        *limits("tau_u", 0.01, (15, 1, 2), (20, 2, 3)), (dict(brittle=True), 4)),
    demands(bsl.wall_rank, dict(fc=100, tau_u=5),
        *limits("tau_u", 0.01, (20, 1, 2), (25, 2, 3)), (dict(brittle=True), 4)),
    demands(bsl.wall_rank, dict(fc=100, bearing_walls=True),
        *limits("tau_u", 0.01, (10, 1, 2), (12.5, 2, 3), (15, 3, 4)), (dict(tau_u=10, brittle=True), 4)),
    demands(bsl.group_rank, dict(gamma_A=0.5, gamma_C=0.2),
        ({}, 1), (dict(gamma_A=0.499), 2), (dict(gamma_C=0.201), 2), (dict(gamma_C=0.499), 2), (dict(gamma_C=0.5), 3),
        (dict(brittle=True), 4)),
    demands(bsl.ds, {}, *((dict(frame_rank=r), Ds) for r, Ds in zip("ABCD", (0.3, 0.35, 0.4, 0.45), strict=True))),
    demands(bsl.ds_bearing_walls, {},
        *((dict(wall_rank=r), Ds) for r, Ds in zip("ABCD", (0.45, 0.5, 0.55, 0.55), strict=True))),
    demands(bsl.ds_from_ductility, {}, (dict(mu=2.5), 0.5), (dict(mu=8), 0.3)),
    demands(bsl.ds_needed, dict(Q_u=3e5, Q_e=1e6), ({}, 0.3)),
    demands(bsl.shape_factor, dict(Re=0.1, version="1981"), (dict(Rs=0.45), 1.25)),
    capacities(bsl.beam_hoop_spacing, dict(s=100, prestressed=True), (dict(h=400), 300)),
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize("wall", DS)
@pytest.mark.parametrize(("share", "band"), [(0, None), (0.001, 0), (0.3, 0), (0.301, 1), (0.7, 1), (0.701, 2), (1, 2)])
def test_every_cell_of_the_ds_table(wall, share, band):
    row = "30 35 40 45" if band is None else DS[wall][band]
    found = [demand(bsl.ds(frame_rank=frame, wall_rank=wall, wall_share=share)) for frame in "ABCD"]
    assert found == near([int(cell) / 100 for cell in row.split()])


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "inside", "outside"),
    [
        (bsl.first_phase_shear, FIRST, "Z", 0.7, 0.69),
        (bsl.first_phase_shear, FIRST, "C_o", 0.2, 0.199),
        (bsl.seismic_coefficient, SECOND, "Z", 1, 1.01),
        (bsl.seismic_coefficient, SECOND, "Ds", 0.3, 0.299),
        (bsl.seismic_coefficient, SECOND, "Ds", 0.55, 0.551),
        (bsl.seismic_coefficient, SECOND, "Fes", 1, 0.99),
    ],
)
def test_warns_only_outside_the_scope(clause, arguments, key, inside, outside):
    assert [bool(work(clause, arguments | {key: x}).warnings) for x in (inside, outside)] == [False, True]


@pytest.mark.parametrize(
    ("clause", "arguments", "key", "possible", "impossible"),
    [
        (bsl.period, dict(H=9000), "steel_share", 1, 1.01),
        (bsl.distribution_factor, dict(T=1, W=1e6), "W_i", 1e6, 1.01e6),
        (bsl.eccentricity_ratio, dict(e=1, K=1), "K_R", 1, 0),
        (bsl.group_rank, dict(gamma_A=0.5), "gamma_C", 0.5, 0.51),
        (bsl.ds, dict(frame_rank="A"), "wall_share", 0, 0.01),
        (bsl.ds, dict(frame_rank="A", wall_rank="A"), "wall_share", 1, 1.01),
        (bsl.ds_from_ductility, {}, "mu", 1, 0.99),
    ],
)
def test_refuses_what_cannot_exist(clause, arguments, key, possible, impossible):
    work(clause, arguments | {key: possible})
    with pytest.raises(InputError):
        work(clause, arguments | {key: impossible})


def test_load_combinations():
    def sums(D, L, S, E, W, U):  # Notification 1320, parts 13 and 15, with Fes = 1.2
        found = [1.7 * (D + L), 1.2 * D + 2 * L, *(D + L + x for x in (1.8 * E, -1.8 * E, 1.4 * S, 1.6 * W, -1.6 * W))]
        return [x + U for x in found]

    assert_combinations("bsl-1981", sums, options=dict(route="prestressed", Fes=1.2, heavy_snow=False))


@pytest.mark.parametrize(("others", "expected"), [({}, 170 + 14), (dict(E=100), 250 + 7), (dict(W=100), 260 + 7)])
def test_heavy_snow_acts_with_the_other_loads(others, expected):
    options = dict(route="prestressed", Fes=1)
    assert design_moment("bsl-1981", options, D=100, S=20, **others) == near(expected)


def test_rs_and_re_from_the_plan():
    soft, stiff = storeys(3000, 1000, strength=kN(2500, 400), stiffness=["100 kN/mm", "100 kN/mm"])
    find = building(storeys=[soft | PLAN, stiff | PLAN], options=dict(SITE, Ds=[0.3, 0.4]))
    Ai = 1 + 1.75 * 0.32 / 1.48  # T = 0.16 s
    Rs = 2 / (1 + 4 / Ai)  # equal stiffnesses, so each drift goes with its shear
    # The frames that drift most are 7.5 m and 12 m from the centre of rigidity.
    for way, e, K, arm in (("X", 2.5, 400, 7.5), ("Y", 2, 500, 12)):
        Re, twist = e / sqrt(55500 / K), 1 + K * e * arm / 55500
        Fe = 1 + (Re - 0.15) / 0.3
        assert demand(find("stiffness-ratio", f"{way} storey 1")) == near(Rs)
        assert demand(find("eccentricity-ratio", f"{way} storey 1")) == near(Re)
        assert both(find("base-shear", way)) == near((0.3 * Fe * (2 - Rs / 0.6) * 0.9 * 4e6, 2.5e6))
        assert both(find("storey-shear", f"{way} storey 2")) == near((0.4 * Fe * 0.9 * Ai * 1e6, 4e5))
        assert demand(find("drift", f"{way} storey 1")) == near(twist * 0.18 * 4000 / 100 / 4000)


def test_a_given_period_lowers_rt_by_a_quarter_at_most():
    find = building(storeys=storeys(1000), period="3 s", options=dict(SITE, Ds=0.3, Fes=1))
    assert demand(find("base-shear")) == near(0.3 * 0.9 * 0.75 * 1e6)
    assert find("base-shear").status == "not-checked"


@pytest.mark.parametrize(("height", "status"), [("60 m", "pass"), ("60.1 m", "fail")])
def test_height_limit(height, status):
    find = building(storeys=[dict(height=height, weight="1 MN")], options=dict(SITE, Ds=0.3, Fes=1))
    assert find("building-height").status == status


def wall(strength, stress, **more):
    return dict(strength=f"{strength} kN", shear_stress=f"{stress} MPa", concrete="C30", **more)


@pytest.mark.parametrize(
    ("options", "storey", "Ds"),
    [
        (dict(frame_rank="FB", wall_rank="WC", wall_share=0.5), {}, 0.45),
        (dict(ductility=2.5), {}, 0.5),
        (dict(frame_rank="A"), dict(strength="1 MN", walls=[wall(400, 3), wall(100, 8)]), 0.35),
        (dict(frame_rank="A"), dict(strength="1 MN", walls=[wall(400, 3), wall(400, 8)]), 0.5),
        (dict(frame_rank="A"), dict(strength="1 MN", walls=[wall(700, 3), wall(50, 3, brittle=True)]), 0.55),
        (dict(bearing_walls=True), dict(walls=[wall(400, 3.5)]), 0.5),
        (dict(frame_rank="A"), dict(walls=[wall(400, 3)]), None),
        (dict(frame_rank="A", wall_rank="A"), {}, None),
        (dict(frame_rank="A", wall_share=0.5), {}, None),
        ({}, {}, None),
    ],
)
def test_ds_from_ranks_and_walls(options, storey, Ds):
    result = building(storeys=[storeys(1000)[0] | storey], options=SITE | options)("ds", "storey 1")
    assert demand(result) == near(Ds) if Ds else result.status == "not-checked"


def frame(storey, P=2100, V_g=80, **more):
    members = dict(
        column=dict(C=element("column", axial_load=f"{P} kN")), beam=dict(B=element("beam", gravity_shear=f"{V_g} kN"))
    )
    return building(storeys=[storeys(1000)[0] | storey], others=members, options=SITE, **more)


@pytest.mark.parametrize(("P", "V_g", "Ds"), [(2100, 80, 0.3), (4000, 80, 0.35), (5000, 80, 0.4), (2100, 600, 0.45)])
def test_ds_from_members(P, V_g, Ds):
    # σ0/Fc is 0.19, 0.37 and 0.46; the last beam fails in shear.
    assert demand(frame(dict(columns="C", beams="B"), P, V_g)("ds", "storey 1")) == near(Ds)


def test_ds_needs_the_beams_too():
    result = frame(dict(columns="C"))("ds", "storey 1")
    assert result.status == "not-checked"
    assert "columns and beams" in " ".join(result.notes)


def test_stresses_at_the_mechanism():
    values = column(axial_load="2100 kN")("member-rank").values
    expected = column_moment(2.1e6, 1.1) / 1450 / (600 * 7 / 8 * 536), 2100 / 360, area(24, 4) / 3.6e5
    assert tuple(number(values[key]) for key in ("tau_u", "sigma_0", "p_t")) == near(expected, 1e-4)
    assert demand(column(options=dict(rank="FC"))("member-rank")) == 3
    assert column()("member-rank").status == "not-checked"


def test_prestressed_route():
    loads = dict(D=dict(moment="-80 kNm", shear="50 kN"), E=dict(moment="100 kNm", shear="80 kN"))
    find = beam(loads=loads, options=dict(route="prestressed", Fes=1.2))
    assert both(find("flexure")) == near((260e6, beam_moments()[1]), 1e-4)
    V_n = truss_and_arch(400, 700, 576, 6400, area(10, 3) * 275 / 400 / 180, 0.55, 2)
    gravity_beam = beam(loads=loads, hinges=False, options=dict(route="prestressed", Fes=1.2))
    assert both(gravity_beam("member-shear")) == near((194e3, V_n))
    assert beam(loads=loads, options=dict(route="prestressed"))("flexure").status == "not-checked"
    find = beam(
        loads=loads, options=dict(route="prestressed", Fes=1.2), sections=dict(beam=dict(tendons=[tendon(350)]))
    )
    assert "hinging" in find("member-shear").case  # the tendon raises the strength of the hinges


def test_a_live_load_below_the_dead_takes_the_same_factor():
    assert design_moment("bsl-1981", dict(route="prestressed", Fes=1), D=100, L=40) == near(1.7 * 140)


@pytest.mark.parametrize("route", ["2-1", "2-2"])
def test_route_2_doubles_the_earthquakes_shear(route):
    loads = dict(D=dict(axial_load="1000 kN", shear="10 kN"), E=dict(moment="70 kNm", shear="50 kN"))
    assert demand(column(loads=loads, options=dict(route=route))("member-shear")) == near(10e3 + 2 * 50e3)
