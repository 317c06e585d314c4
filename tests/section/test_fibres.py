import math
from pathlib import Path

import numpy as np
import pytest

import codecheck
from benchmarks import columns, sections
from codecheck import Law, Q
from codecheck.section import fibre_kernels as kernels
from codecheck.section.confinement import core_of, strength_ratio
from codecheck.section.fibres import Fibres

DATA = Path(__file__).parents[3] / "shared" / "data" / "tests"
HOOPS = {"size": "R12", "legs": 4, "spacing": "100 mm", "steel": "S"}
CONFINED = sections.column({}, {}, cover="35 mm", hoops=HOOPS)


def project(section, **tables):
    materials = {
        "concrete": {"C": {"fc": "40 MPa"}},
        "steel": {"S": {"fy": "400 MPa"}},
        "prestressing_steel": {"P": {"fpy": "1103.4 MPa", "fpu": "1500 MPa", "Ep": "196140 MPa", "eps_pu": 0.05}},
    }
    job = {"bar_catalogue": "metric", "codes": ["aci318-89"]}
    return codecheck.load(
        {"format": 1, "project": job, **materials, "section": {"S": {"concrete": "C", **section}}, **tables}
    )


def prestressed(**tendon):
    tendons = [{"area": "500 mm2", "depth": "250 mm", "steel": "P", "force": "300 kN", **tendon}]
    bars = [{"size": "2-D12", "depth": depth, "steel": "S"} for depth in ("50 mm", "450 mm")]
    hoops = {"size": "R10", "spacing": "60 mm", "steel": "S"}
    return project(
        {"b": "300 mm", "h": "500 mm", "cover": "30 mm", "bars": bars, "tendons": tendons, "hoops": hoops}
    ).sections["S"]


def kNm(moment):
    return moment.to("kN*m").magnitude


def strain_history(fibres, material, targets, steps):
    is_steel = material >= 2
    law, state = (kernels.steel_stress, kernels.STEEL) if is_steel else (kernels.concrete_stress, kernels.CONCRETE)
    state = np.zeros(1, state)
    strains = np.concatenate([np.linspace(a, b, steps + 1)[1:] for a, b in zip([0, *targets], targets, strict=False)])
    return strains, np.array([law(fibres.materials[material], state[0], e)[0] for e in strains])


LAWS = {
    "cover": (CONFINED, 0, [0.001, -0.001, 0.003, 0.0025, 0.005, 0.001, 0.008]),
    "core": (CONFINED, 1, [0.003, 0.0, 0.008, 0.007, 0.012, 0.002, 0.006, 0.004, 0.03]),
    "bar": (CONFINED, 2, [0.01, -0.005, 0.002, 0.0015, 0.04, 0.039, 0.05, -0.02, 0.06]),
    "tendon": (prestressed(), 4, [0.012, 0.004, 0.02, 0.019, 0.025, 0.005, 0.04]),
}


@pytest.mark.parametrize("name", LAWS)
def test_a_cyclic_law_is_continuous_dissipative_and_free_of_step_size(name):
    section, material, targets = LAWS[name]
    fibres = Fibres(section)
    strains, stresses = strain_history(fibres, material, targets, 2000)
    cracking = 0.6 * math.sqrt(30) * (material < 2)
    assert np.all(np.abs(np.diff(stresses)) <= 2 * fibres.laws[material]._E * np.abs(np.diff(strains)) + cracking)
    assert np.cumsum((stresses[1:] + stresses[:-1]) / 2 * np.diff(strains)).min() >= 0
    assert strain_history(fibres, material, targets, 1)[1] == pytest.approx(stresses[1999::2000], rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("name", ["core", "bar", "tendon"])
def test_reloading_rejoins_the_envelope_without_overshoot(name):
    section, material, _ = LAWS[name]
    fibres = Fibres(section)
    strains, stresses = strain_history(fibres, material, [0.02, 0.0195, 0.03], 200)
    envelope = np.array([strain_history(fibres, material, [e], 1)[1][0] for e in strains[400:]])
    assert np.all(stresses[400:] <= envelope * (1 + 1e-9))
    assert stresses[-1] == pytest.approx(envelope[-1], rel=1e-6)


def test_the_tendon_and_bar_curves_match_the_source():
    # The tendon of Nishiyama (1993), Table 5.2.
    assert strain_history(Fibres(prestressed()), 4, [0.005, 0.013, 0.05], 1)[1] == pytest.approx(
        [980.7, 1200, 1500], rel=1e-3
    )
    yield_strain = 420 / 200e3
    hardened = yield_strain * (1.3 + (1.3 / 0.603) ** 3.814)  # eq. 3.34 at 1.3 fy
    assert strain_history(Fibres(CONFINED), 2, [7.8 * yield_strain, hardened], 1)[1] == pytest.approx([420, 1.3 * 420])


def test_unequal_confinement_meets_the_closed_form_and_lies_between_its_ends():
    def equal(x):
        return -1.254 + 2.254 * math.sqrt(1 + 7.94 * x) - 2 * x  # Mander, Priestley and Park (1988)

    assert strength_ratio(0.1, 0.10001) == pytest.approx(equal(0.1), rel=2e-3)
    assert equal(0.05) < strength_ratio(0.05, 0.15) < equal(0.15)


def test_confinement_of_a_square_core_by_hand():
    core, steel = 500 - 70 - 12, 12 * math.pi * 25**2 / 4
    gaps = 12 * ((core - 12 - 25) / 3 - 25) ** 2
    k_e = (1 - gaps / (6 * core**2)) * (1 - 88 / (2 * core)) ** 2 / (1 - steel / core**2)
    rho = 4 * math.pi * 36 / (100 * core)
    x = k_e * rho * 420 / 30
    ratio = -1.254 + 2.254 * math.sqrt(1 + 7.94 * x) - 2 * x
    assert core_of(CONFINED).strength_ratio == pytest.approx(ratio)
    assert Fibres(CONFINED).core._last_strain == pytest.approx(0.004 + 1.4 * 2 * rho * 420 * 0.12 / (ratio * 30))


def test_an_elastic_section_has_its_transformed_stiffness_and_cracking_moment():
    section = sections.column({"Ec": "30 GPa", "ft": "3 MPa"}, {})
    inertia = 500**4 / 12 + (200 / 30 - 1) * sum(n * sections.AREA * (250 - depth) ** 2 for depth, n in sections.ROWS)
    crack = codecheck.moment_curvature(section).cracking
    assert kNm(crack.moment) == pytest.approx(3 * inertia / 250 / 1e6, rel=0.01)
    assert (crack.moment / crack.curvature).to("N*mm**2").magnitude == pytest.approx(30e3 * inertia, rel=0.01)


def test_moments_match_opensees():
    # OpenSeesPy 3.7.1, Concrete01 and Steel01, from benchmarks.sections.opensees_curve at steps 10, 50 and 100.
    ours = sections.our_curve(sections.column(sections.LAWS["Hognestad"][0], sections.SIMPLE_STEEL))
    assert ours[[9, 49, 99]] == pytest.approx([218250000.0, 561620000.0, 680200000.0], rel=0.01)


@pytest.mark.parametrize("load", ["-1000 kN", "0 kN", "1500 kN", "6000 kN"])
def test_every_point_is_in_equilibrium_and_the_end_is_free_of_steps(load):
    coarse, fine = (codecheck.moment_curvature(CONFINED, load, steps=steps) for steps in (100, 800))
    assert coarse.converged
    assert np.abs(coarse.residual.to("N").magnitude).max() < 0.1
    assert coarse.reason == fine.reason
    assert kNm(coarse.peak.moment) == pytest.approx(kNm(fine.peak.moment), rel=0.005)
    assert coarse.ductility == pytest.approx(fine.ductility, rel=0.02)


def test_a_curve_says_why_it_ended():
    assert codecheck.moment_curvature(sections.column({}, {}), "1500 kN").reason == "the concrete crushed"
    assert "hoops broke" in codecheck.moment_curvature(CONFINED, "1500 kN").reason
    brittle = sections.column({}, {"eps_su": 0.02}, cover="35 mm", hoops=HOOPS)
    curve = codecheck.moment_curvature(brittle)
    assert curve.reason == "a bar broke"
    assert curve.strain("440 mm")[-1] == pytest.approx(-0.02, rel=1e-4)


def test_first_yield_is_at_the_yield_strain_and_ductility_falls_with_load():
    curve = codecheck.moment_curvature(CONFINED)
    to_yield = codecheck.moment_curvature(CONFINED, max_curvature=curve.yields["bar"].curvature)
    assert to_yield.strain("440 mm")[-1] == pytest.approx(-420 / 200e3, rel=1e-3)
    light, heavy = (codecheck.moment_curvature(CONFINED, load) for load in ("1500 kN", "5000 kN"))
    assert 1 < heavy.available_ductility < light.available_ductility <= light.ductility


def test_order_of_calls_and_threads_change_nothing():
    first = codecheck.moment_curvature(CONFINED, "1000 kN").moment
    codecheck.moment_curvature(CONFINED, "3000 kN", history=Q([0.05, -0.05], "1/m"))
    for curve in codecheck.moment_curvatures([CONFINED] * 4, "1000 kN"):
        assert np.array_equal(curve.moment.magnitude, first.magnitude)


def test_prestress_narrows_the_loops_and_slip_lowers_the_strength():
    history = Q([0.06, -0.06] * 2 + [0.06], "1/m")
    reinforced, bonded = (codecheck.moment_curvature(s, history=history).loops[-1] for s in (CONFINED, prestressed()))
    assert 0 < bonded.damping < reinforced.damping < 2 / math.pi  # a rigid-plastic loop has 2/π
    strengths = [codecheck.moment_curvature(prestressed(**t)).hysteresis for t in ({"bonded": False}, {"F": 0.5}, {})]
    assert strengths[0].M_u < strengths[1].M_u < strengths[2].M_u
    assert 0 < strengths[2].alpha < strengths[0].alpha < 1


def test_a_users_law_gives_the_same_curve_as_the_built_in_one():
    def hognestad(strain):
        x = strain / 0.002
        return Q(30 * (2 * x - x * x if x < 1 else 1 - 0.15 * (strain - 0.002) / 0.0018), "MPa")

    section = sections.column({"law": "hognestad"}, {"law": "elastic-plastic"})
    laws = {"cover": Law.from_function(hognestad, 0.0038), "bars": Law.from_points([0.0021, 0.12], ["420 MPa"] * 2)}
    ours, built_in = (codecheck.moment_curvature(section, "1000 kN", laws=given) for given in (laws, None))
    assert kNm(ours.ultimate.moment) == pytest.approx(kNm(built_in.ultimate.moment), rel=1e-3)


def test_an_outline_matches_the_t_that_it_draws():
    bars = [{"size": "4-D25", "depth": "540 mm", "steel": "S"}]
    corners = [(-500, 0), (500, 0), (500, 120), (150, 120), (150, 600), (-150, 600), (-150, 120), (-500, 120)]
    outline = project({"outline": [[f"{x} mm", f"{y} mm"] for x, y in corners], "bars": bars})
    tee = project({"b": "300 mm", "h": "600 mm", "flange": {"width": "1 m", "thickness": "120 mm"}, "bars": bars})
    first, second = (codecheck.moment_curvature(p.sections["S"]).peak.moment for p in (outline, tee))
    assert kNm(first) == pytest.approx(kNm(second))


def test_bad_input_is_refused():
    for load in ("20000 kN", "-5000 kN"):
        with pytest.raises(codecheck.SolverError, match="axial load"):
            codecheck.moment_curvature(CONFINED, load)
    with pytest.raises(codecheck.InputError, match="crosses itself"):
        project({"outline": [[f"{x} mm", f"{y} mm"] for x, y in ((0, 0), (400, 500), (400, 0), (0, 400))]})
    with pytest.raises(codecheck.InputError, match="steps"):
        codecheck.moment_curvature(CONFINED, steps=0)


def test_a_point_that_does_not_converge_is_not_returned():
    fibres = Fibres(CONFINED)
    rest = fibres.at_rest(1e6)
    fibres.tolerance = -1.0
    with pytest.raises(codecheck.SolverError, match="did not converge"):
        fibres.follow(1e6, rest, np.array([0.0, 1e-6]), [])


def test_checks_call_the_fibre_section():
    section = {"b": "500 mm", "h": "500 mm", "cover": "35 mm", "hoops": HOOPS | {"cross_legs": 2}}
    section["bars"] = [{"size": "4-D25", "depth": depth, "steel": "S"} for depth in ("60 mm", "440 mm")]
    beam = {
        "section": "S",
        "clear_span": "5 m",
        "gravity_shear": "0 kN",
        "overstrength": "fibre",
        "curvature_ductility": 500,
    }
    loaded = project(section, beam={"B": beam})
    checks, curve = codecheck.check(loaded), codecheck.moment_curvature(loaded.sections["S"])
    assert checks.find("B", "member-shear").demand.to("kN").magnitude == pytest.approx(2 * kNm(curve.peak.moment) / 5)
    ductility = checks.find("B", "curvature-ductility")
    assert (ductility.code, ductility.status) == ("research", "fail")
    assert ductility.capacity.magnitude == pytest.approx(curve.available_ductility, rel=1e-3)


@pytest.mark.skipif(not DATA.exists(), reason="the column database is not beside the checkout")
def test_peak_strength_against_the_aci_369_database():
    ratios = np.array(columns.ratios(DATA)[0]["all"])
    assert len(ratios) > 100
    assert 0.95 <= ratios.mean() <= 1.15
    assert ratios.std(ddof=1) / ratios.mean() <= 0.15


def yokoo(change, A, R):
    """Return the change of strain along a branch of a 420 MPa bar, for a `change` of stress in units of fy."""
    return 420 / 200e3 * (change + (change / A) ** R)


def test_a_bar_that_reverses_from_its_plateau():
    # Nishiyama (1993), eqs 3.35 to 3.37, after a plastic strain of three yield strains.
    turn = 4 * 420 / 200e3
    back = turn - yokoo(1.7, 1.943 * 3**-0.0749, 16.4 * 3**-0.214)
    assert strain_history(Fibres(CONFINED), 2, [turn, back], 1)[1] == pytest.approx([420, -0.7 * 420])


def test_a_bar_that_reverses_after_hardening():
    # Eqs 3.38 to 3.41. The greatest amplitude of stress is 1.3 fy at the first turn, and 2 fy at the second.
    turn = yokoo(1.3, 0.603, 3.814)
    back = turn - yokoo(2, 0.548 * 1.3 + 0.518, 5.640 * 1.3 - 3.929)
    again = back + yokoo(1.5, 0.526 * 2 + 0.681, 4.156 * 2 + 1.503)
    assert strain_history(Fibres(CONFINED), 2, [turn, back, again], 1)[1] / 420 == pytest.approx([1.3, -0.7, 0.8])


@pytest.mark.parametrize("turn", [0.02, 0.03])
def test_a_tendon_that_unloads_and_reloads(turn):
    # Eqs 3.47 to 3.53. Each branch meets the envelope's upper line, or its mirror, at its characteristic stress.
    fibres, E = Fibres(prestressed()), 196140
    knee, U = (fibres.laws[4]._others[name] for name in ("knee", "slope"))
    assert (knee, U) == pytest.approx((0.013, 300 / 0.037), rel=0.003)  # Table 5.2
    slope = E * (58.27 * turn**2 - 7.506 * turn + 1.043)

    def upper_line(strain):
        return 1500 - U * (0.05 - strain)

    def along(change, gap, r):
        return change / slope * (1 + (change * (1 - 2 * U / slope) / gap) ** (r - 1))

    top = upper_line(turn)
    back = turn - along(1000, top + upper_line(-top / E), max(5.003 - 194.5 * (turn - top / E), 2))
    again = back + along(900, upper_line(back) - (top - 1000), 20)
    assert strain_history(fibres, 4, [turn, back, again], 1)[1] == pytest.approx([top, top - 1000, top - 100])


def test_a_core_reloads_from_its_plastic_strain_to_a_lower_stress():
    # Eqs 3.17 to 3.19, and 3.23.
    fibres, turn = Fibres(CONFINED), 0.025
    peak, E = fibres.core._first_strain, fibres.core._E
    f_un, f_ro, f_new = strain_history(fibres, 1, [turn, turn - 0.0005, turn], 1)[1]
    assert f_new == pytest.approx(0.92 * f_un + 0.08 * f_ro)
    common = max(peak / (peak + turn), 0.09 * turn / peak) * math.sqrt(turn * peak)
    plastic = turn - (turn + common) / (1 + E * common / f_un)
    assert strain_history(fibres, 1, [turn, 0, (plastic + turn) / 2], 1)[1][-1] == pytest.approx(0.92 * f_un / 2)


def test_hognestads_concrete_crushes_at_least_a_fifth_beyond_its_peak():
    # The fifth is the product's own, for a concrete whose peak is near Hognestad's 0.0038.
    assert Fibres(sections.column({"law": "hognestad", "eps_co": 0.0035}, {})).cover._last_strain == pytest.approx(
        0.0042
    )


def test_unequal_confinement_lies_on_willam_and_warnkes_surface():
    # The meridians are those of Mander, Priestley and Park (1988), as recalled. Their chart ends at 0.3.
    stresses = -np.array([0, 0.3, strength_ratio(0, 0.3)])
    mean = stresses.mean()
    shear = math.sqrt(np.mean((stresses - mean) ** 2))
    T, C = np.polyval([-0.049350, -0.661091, 0.069232], mean), np.polyval([-0.315545, -1.150502, 0.122965], mean)
    # Across the axis, the surface is an ellipse that is square to the tensile meridian and to the compressive one.
    x = -mean / math.sqrt(2)
    a = (2 * C**2 - 5 * C * T + 2 * T**2) / (4 * T - 5 * C)
    b_squared = C * (T - 2 * C) ** 2 / (5 * C - 4 * T)
    assert ((x - T + abs(a)) / a) ** 2 + (shear**2 - x**2) / b_squared == pytest.approx(1)
    assert strength_ratio(0.4, 0.5) == pytest.approx(-1.254 + 2.254 * math.sqrt(1 + 7.94 * 0.3) - 0.6)


def test_each_definition_of_yield_is_its_construction_on_the_curve():
    # Nishiyama (1993), section 3.3. Under this load the concrete reaches 0.002 before a bar yields.
    curve = codecheck.moment_curvature(CONFINED, "4000 kN", steps=800)
    curvature, strain = curve.curvature.m_as("1/m"), curve.strain("0 mm")
    found = {name: (point.curvature.m_as("1/m"), kNm(point.moment)) for name, point in curve.yields.items() if point}

    def moment_at(x):
        return np.interp(x, curvature, kNm(curve.moment))

    phi, M = found["canterbury"]
    assert moment_at(0.75 * phi) == pytest.approx(0.75 * M)
    first, nominal = np.interp([0.002, 0.003], strain, curvature)
    phi, M = found["zahn"]
    assert M / phi == pytest.approx(moment_at(first) / first, rel=1e-3)
    phi, M = found["harajli-naaman"]
    last_quarter = (moment_at(nominal) - moment_at(0.75 * nominal)) / (0.25 * nominal)
    assert (moment_at(nominal) - M) / (nominal - phi) == pytest.approx(last_quarter, rel=2e-3)


def test_a_softening_section_ends_at_four_fifths_of_its_peak():
    section = sections.column({}, {}, cover="35 mm", hoops=HOOPS | {"spacing": "150 mm", "legs": 2})
    curve = codecheck.moment_curvature(section, "6000 kN")
    assert kNm(curve.ultimate.moment) == pytest.approx(0.8 * kNm(curve.peak.moment), rel=1e-3)


def test_at_the_available_ductility_four_cycles_leave_four_fifths_of_the_strength():
    # Zahn's rule, in Nishiyama (1993), section 3.3. Under so heavy a load nothing breaks first.
    curve = codecheck.moment_curvature(CONFINED, "7000 kN")
    reach = curve.available_ductility * curve.yield_point.curvature.m_as("1/m")
    cycled = codecheck.moment_curvature(CONFINED, "7000 kN", history=Q([reach, -reach] * 4, "1/m"))
    assert -kNm(cycled.moment[-1]) == pytest.approx(0.8 * kNm(curve.yield_point.moment), rel=0.01)
