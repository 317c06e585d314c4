"""Neither source prints a number. The expected values come from a separate solution of their equations."""

import tomllib

import numpy as np
import pytest
from scipy.integrate import trapezoid

import codecheck
from codecheck.section.dry_joint import Block
from codecheck.section.precast import points_of
from codecheck.section.slip_joint import at_strain, block_factors

KGF = 9.80665


def dry(**changes):
    joint = dict(
        b="10 cm",
        h="10 cm",
        length="50 cm",
        concrete="C",
        prestressing_steel="P",
        tendon_area="0.3927 cm2",
        tendon_depth="6.6 cm",
        fpe="6200 kgf/cm2",
    )
    materials = {
        "concrete": {"C": {"fc": f"{360 / 0.85} kgf/cm2"}},
        "prestressing_steel": {"P": {"fpy": "14440 kgf/cm2", "Ep": "2e6 kgf/cm2"}},
    }
    return codecheck.load({"format": 1, **materials, "precast": {"J": joint | changes}}).precast["J"]


@pytest.mark.parametrize(
    ("closure", "rows", "peak"),
    [
        (
            "compatibility",
            [(100, 2445.5, 0.01431), (200, 2456.5, 0.02919), (300, 2543.8, 0.09380)],
            (337.0, 2720.9, 0.1986),
        ),
        (
            "energy",
            [(100, 2447.5, 0.02046), (200, 2468.3, 0.04524), (300, 2677.9, 0.18598), (400, 3367.6, 0.58423)],
            (490.2, 4093.1, 0.9927),
        ),
    ],
)
def test_the_dry_joint(closure, rows, peak):
    curve = codecheck.moment_rotation(dry(closure=closure))
    P, T, delta = curve.moment.m_as("N*mm") / 500 / KGF, curve.tendon_force.m_as("N") / KGF, curve.deflection.m_as("cm")
    for load, *expected in rows:
        assert [np.interp(load, P, T), np.interp(load, P, delta)] == pytest.approx(expected, rel=0.005)
    assert (P[-1], T[-1], delta[-1]) == pytest.approx(peak, rel=0.01)
    assert curve.stiffness.m_as("kN*m") == pytest.approx(curve.moment.m_as("kN*m")[-1] / curve.rotation[-1])
    assert (np.diff([P, T, delta]) > 0).all()
    assert (P * 50 < T * 6.6).all()


def test_the_dry_joint_starts_as_an_elastic_cantilever():
    first = points_of(dry())[1]
    assert first.deflection / 10 / (first.moment / 500 / KGF) == pytest.approx(1.438e-4, rel=0.01)


@pytest.mark.parametrize(
    ("top", "bottom", "C", "height"),
    [
        (1.5, 0.5, 26250, 5.57143),
        (3, 2.2, 33840, 4.92908),
        (3, 1, 33600, 5.07812),
        (1.5, -1, 12150, 7.83333),
        (3, -3, 13700, 7.94404),
    ],
)
def test_the_five_section_cases(top, bottom, C, height):
    force, moment = Block(dry()).resultants(top / 1e3, (top - bottom) / 1e5)
    assert (force / KGF, 5 + moment / force / 10) == pytest.approx((C, height), rel=1e-4)


@pytest.mark.parametrize(
    ("eps_c", "T", "delta", "M"),
    [
        (0.001, 46.111, 3.6, 105.393),
        (0.003, 117.969, 10.8, 135.161),
        (0.004, 148.740, 14.4, 142.970),
        (0.010, 152.021, 36, 138.892),
        (0.016, 155.105, 57.6, 129.354),
    ],
)
def test_the_slip_joint(checkout, eps_c, T, delta, M):
    data = tomllib.loads((checkout / "examples/precast.toml").read_text())
    data["precast"]["grouted"]["fpe"] = f"{300e3 / 415.5} MPa"
    joint = codecheck.load(data).precast["grouted"]
    point = at_strain(joint, joint.slip, eps_c)
    assert (point.tendon_force / 1e3 - 300, point.deflection, point.moment / 1e6) == pytest.approx(
        (T, delta, M), rel=5e-4
    )
    assert at_strain(joint, joint.slip, 0.00035) is None


@pytest.mark.parametrize("X", [0.3, 1, 3, 9])
def test_block_factors_match_integration(X):
    x = (np.arange(20000) + 0.5) / 20000 * X
    stress = np.where(x <= 1, 2 * x - x**2, np.maximum(1 - 0.15 * (x - 1), 0.3))
    assert block_factors(X, 0.15, 0.3) == pytest.approx(
        (stress.mean(), 1 - (stress * x).sum() / stress.sum() / X), rel=1e-5
    )


def test_the_hinge_length_is_required(checkout):
    data = tomllib.loads((checkout / "examples/precast.toml").read_text())
    del data["precast"]["grouted"]["slip"]["alpha"]
    with pytest.raises(codecheck.InputError, match="alpha"):
        codecheck.load(data)


def test_a_joint_is_a_frames_hinge(checkout):
    data, joints = (tomllib.loads((checkout / f"examples/{name}.toml").read_text()) for name in ("frame", "precast"))
    for kind in ("concrete", "steel", "prestressing_steel", "precast"):
        data[kind] = data.get(kind, {}) | joints[kind]
    (name, building), *_ = data["building"].items()
    building["frame"]["precast"] = "grouted"
    project = codecheck.load(data)
    model = codecheck.frame(project, name)
    springs = model._laws.reshape(-1, 2)[model.members.index("B1-1")]
    assert springs["f_y"] == pytest.approx(max(points_of(project.precast["grouted"])).moment)
    assert (springs["f_cr"] < springs["f_y"]).all()


def dry_in_kgf(closure):
    """Load, tendon force, deflection and opening, in kgf and cm."""
    M, _, delta, T, opening = np.array(points_of(dry(closure=closure))).T
    return M / 500 / KGF, T / KGF, delta / 10, opening / 10


def strips(T, M):
    """The top strain and strain energy per unit length of the test piece under T, with M about mid-depth.

    It sums 400 strips by Newton's method, and shares nothing with the product's closed-form integrals.
    """
    y, table = np.linspace(-5, 5, 801)[1::2], np.linspace(-0.2, 0.0035, 40_701)
    x = np.clip(table / 0.002, 0, 1)
    law = 360 * (2 * x - x**2 - 100 * np.maximum(table - 0.002, 0))
    energy = np.r_[0, np.cumsum((law[1:] + law[:-1]) / 2 * np.diff(table))]
    slope = np.gradient(law, table)
    plane, arms = np.array([1e-4, 0.0]), np.array([np.ones_like(y), y])
    for _ in range(25):
        stress, tangent = (np.interp(plane @ arms, table, f) / 4 for f in (law, slope))
        plane += np.linalg.solve(arms * tangent @ arms.T, [T, M] - arms @ stress)
    assert arms @ stress == pytest.approx([T, M], abs=1e-3)
    return plane[0] + 5 * plane[1], np.interp(plane @ arms, table, energy).sum() / 4


@pytest.mark.parametrize(
    ("closure", "load", "theta", "eps_t"),
    [
        ("energy", 100, 0.000123, 0.000088),
        ("energy", 200, 0.000323, 0.000187),
        ("energy", 300, 0.002345, 0.000562),
        ("energy", 400, 0.008998, 0.001281),
        ("compatibility", 100, None, 0.000088),
        ("compatibility", 200, None, 0.000187),
        ("compatibility", 300, None, 0.000803),
    ],
)
def test_the_dry_joints_rotation_and_strain(closure, load, theta, eps_t):
    P, T, _, opening = dry_in_kgf(closure)
    force = np.interp(load, P, T)
    assert strips(force, load * 50 - force * 1.6)[0] == pytest.approx(eps_t, rel=0.005, abs=5e-7)
    if theta:
        assert np.interp(load, P, opening / 10) == pytest.approx(theta, rel=0.005, abs=5e-7)


def test_the_dry_joints_peak():
    P, T, _, opening = dry_in_kgf("energy")
    assert Block(dry()).eps_peak == pytest.approx(0.002713, abs=1e-6)
    assert opening[-1] / 10 == pytest.approx(0.015996, rel=0.01)
    assert P[-1] * 50 == pytest.approx(T[-1] * (6.6 - 0.53838 * T[-1] / 3600), rel=1e-5)


@pytest.mark.parametrize("closure", ["compatibility", "energy"])
def test_the_dry_joint_starts_from_its_prestress_and_stays_below_the_elastic_wires_bound(closure):
    P, T, delta, opening = dry_in_kgf(closure)
    assert (P[0], T[0], delta[0], opening[0]) == pytest.approx((0, 2434.74, 0, 0))
    assert T.max() < 0.3927 * 14440
    assert P.max() < 652.3


def test_the_dry_joint_opens_at_the_kern_load():
    """P = T (e + H/6) / L = 159.1 kgf."""
    P, T, _, opening = dry_in_kgf("compatibility")
    assert P[opening == 0].max() < 159.1 * 1.01 and P[opening > 0].min() > 159.1
    force = np.interp(159.1, P, T)
    moments, curvatures, strains = Block(dry()).curve(force * KGF)
    at_zero_strain = np.interp(0, (curvatures * 50 - strains)[moments > 0], moments[moments > 0])
    assert (at_zero_strain / KGF / 10 + force * 1.6) / 50 == pytest.approx(159.1, rel=0.01)


@pytest.mark.parametrize("closure", ["compatibility", "energy"])
def test_the_work_of_the_load_is_stored_in_the_dry_joint(closure):
    P, T, delta, _ = (values[:41] for values in dry_in_kgf(closure))
    x, weights = np.polynomial.legendre.leggauss(12)

    def stored(n):
        concrete = [strips(T[n], P[n] * 25 * (1 + place) - T[n] * 1.6)[1] for place in x]
        return 25 * weights @ concrete + T[n] ** 2 * 50 / (2 * 2e6 * 0.3927)

    assert trapezoid(P, delta) == pytest.approx(stored(-1) - stored(0), rel=0.005)


def test_the_energy_method_stretches_and_deflects_more():
    (P, T, delta, _), energy = dry_in_kgf("compatibility"), dry_in_kgf("energy")
    assert (np.interp(P[1:], energy[0], energy[1]) > T[1:]).all()
    assert (np.interp(P[1:-8], energy[0], energy[2]) > delta[1:-8]).all()


@pytest.fixture
def slipping(checkout):
    """The worked slip joint at one strain, as (T, X_n, pull-out, moment) in N and mm."""

    def solve(eps_c, **changes):
        data = tomllib.loads((checkout / "examples/precast.toml").read_text())
        grouted = data["precast"]["grouted"]
        grouted["fpe"] = f"{300e3 / 415.5} MPa"
        grouted["slip"] = {key: value for key, value in (grouted["slip"] | changes).items() if value is not None}
        joint = codecheck.load(data).precast["grouted"]
        if (point := at_strain(joint, joint.slip, eps_c)) is None:
            return None
        assert point.rotation == pytest.approx(joint.slip.alpha * eps_c)
        X_n = 400 - point.opening / point.rotation
        return point.tendon_force - 300e3, X_n, point.rotation * (300 - X_n), point.moment

    return solve


@pytest.mark.parametrize(
    ("eps_c", "k", "k2", "X_n", "D", "M_paper"),
    [
        (0.001, 0.34667, 0.34615, 128.456, 0.5146, 88.443),
        (0.003, 0.71972, 0.38897, 71.186, 2.0593, 113.817),
        (0.004, 0.77479, 0.41574, 69.750, 2.7630, 121.610),
        (0.010, 0.74792, 0.50766, 74.163, 6.7751, 118.588),
        (0.016, 0.61250, 0.57810, 89.268, 10.1151, 113.046),
    ],
)
def test_the_slip_joints_neutral_axis_and_equilibrium(slipping, eps_c, k, k2, X_n, D, M_paper):
    T, depth, pull_out, _ = slipping(eps_c)
    factors = block_factors(eps_c / 0.0025, 0.15, 0.3)
    assert (*factors, depth, pull_out) == pytest.approx((k, k2, X_n, D), rel=5e-4)
    assert (T + 300e3) * (300 - factors[1] * depth) / 1e6 == pytest.approx(M_paper, rel=5e-4)
    C_p = 0.1 * (1 - 100 / depth) * eps_c * 200e3 * 415.5 - 300e3
    assert factors[0] * 250 * 50 * depth + C_p + 254 * 345 == pytest.approx(T + 300e3)


def test_where_the_slip_model_starts_and_where_its_plateau_lies(slipping):
    assert slipping(0.0003565) is None and slipping(0.0003575)
    before, start, end, after = (slipping(eps_c)[0] for eps_c in (0.003947, 0.003949, 0.004641, 0.004643))
    assert before + 1 < start == pytest.approx(148_740) == end < after - 0.1


def test_with_no_bond_the_tendon_stretches_evenly_and_has_no_plateau(slipping):
    T, _, pull_out, _ = slipping(0.003, bond_stress="0 MPa")
    assert pull_out == pytest.approx(T * 1800 / (200e3 * 415.5))
    forces = [slipping(eps_c, bond_stress="0 MPa")[0] for eps_c in np.linspace(0.0035, 0.0055, 11)]
    assert forces[0] < 148_740 < forces[-1] and (np.diff(forces) > 1).all()


def test_with_no_compression_steel_the_slip_joint_is_a_simple_couple(slipping):
    bare = dict.fromkeys(("compression_tendon_area", "compression_tendon_depth", "bar_area", "bar_depth", "steel"))
    T, X_n, _, M = slipping(0.003, **bare)
    assert X_n == pytest.approx((T + 300e3) / (0.71972 * 250 * 50), rel=1e-5)
    assert pytest.approx((T + 300e3) * (300 - 0.38897 * X_n), rel=1e-5) == M


def test_the_tendon_gains_with_bond_and_hinge_length_and_loses_with_length(slipping):
    changes = ({"beam_length": "2000 mm"}, {}, {"bond_stress": "0.8 MPa"}, {"alpha": 3.3})
    longer, base, bonded, hinged = (slipping(0.002, **change)[0] for change in changes)
    assert longer < base < min(bonded, hinged)


def test_the_block_factors_limits_and_continuity():
    assert block_factors(1, 0.15, 0.3) == pytest.approx((2 / 3, 3 / 8))
    assert block_factors(1e-7, 0.15, 0.3)[1] == pytest.approx(1 / 3)
    for X in (1, 0.85 / 0.15):
        assert block_factors(X - 1e-8, 0.15, 0.3) == pytest.approx(block_factors(X + 1e-8, 0.15, 0.3))


def example(checkout, name, steel=None, slip=None, **changes):
    data = tomllib.loads((checkout / "examples/precast.toml").read_text())
    data["prestressing_steel"]["bar"] |= steel or {}
    data["precast"][name] |= changes
    data["precast"]["grouted"]["slip"] = {
        key: value for key, value in (data["precast"]["grouted"]["slip"] | (slip or {})).items() if value
    }
    return codecheck.load(data).precast[name]


def test_the_other_tendon_yields_below_the_neutral_axis(checkout):
    slip = dict(F=0.15, compression_tendon_depth="200 mm", bar_area=None, bar_depth=None, steel=None)
    joint = example(checkout, "grouted", slip=slip, b="600 mm", fpe="900 MPa")
    point, (k, k2) = at_strain(joint, joint.slip, 0.012), block_factors(4.8, 0.15, 0.3)
    X_n = (point.tendon_force + 1080 * 415.5) / (k * 600 * 50)
    assert point.moment == pytest.approx(point.tendon_force * (300 - k2 * X_n) + 1080 * 415.5 * (200 - k2 * X_n))


def test_a_joint_that_prestress_alone_has_cracked_is_measured_from_an_uncracked_member(checkout):
    peak = max(points_of(example(checkout, "unbonded", tendon_area="415.5 mm2", tendon_depth="330 mm")))
    E_t = 2 * 42.5 / 0.0025 * (1 - 722 * 415.5 / (250 * 400 * 42.5)) ** 0.5
    assert peak.rotation == pytest.approx(peak.deflection / 1200 - peak.moment * 1200 / (3 * E_t * 250 * 400**3 / 12))


def test_the_curve_ends_at_the_tendons_strength(checkout):
    joint = example(checkout, "grouted", steel={"fpu": "1085 MPa"})
    assert 1080 < max(point.tendon_force for point in points_of(joint)) / 415.5 <= 1085
    with pytest.raises(codecheck.InputError, match="post_yield_modulus"):
        points_of(example(checkout, "grouted", post_yield_modulus="4000 GPa"))


def test_a_slip_joints_concrete_peaks_at_two_thousandths_unless_it_says_otherwise(checkout):
    joint = example(checkout, "grouted")
    unsaid, said = (joint.changed(concrete=joint.concrete.changed(eps_co=strain)) for strain in (None, 0.002))
    assert at_strain(unsaid, joint.slip, 0.004).moment == at_strain(said, joint.slip, 0.004).moment
