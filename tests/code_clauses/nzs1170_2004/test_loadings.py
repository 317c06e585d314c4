"""Each clause alone. Expected values are the clause's formula, worked here in N, mm and s."""

import pytest

import codecheck
from code_clauses import nzs1170_2004 as nzs
from code_clauses.nzs1170_2004.seismic import COMBINATIONS
from tests.code_clauses.helpers import building_on, design_moment, figure, near, says, steps, table, work

SITE = dict(T=1, site_class="C", Z=0.4, R=1, mu=4)
DRIFT = dict(delta=6, h=3000, mu=4)
KM = 1e6


@table(
    steps(nzs.spectral_shape, "C_h", dict(site_class="D"),
        (dict(T=0.55), 3), (dict(T=1), 2.4 * 0.75**0.75), (dict(T=2), 1.07), (dict(T=4), 6.42 / 16)),
    steps(nzs.spectral_shape, "C_h", dict(site_class="E"),
        (dict(T=0.9), 3), (dict(T=1.2), 3 / 1.2**0.75), (dict(T=2), 1.66), (dict(T=4), 9.96 / 16)),
    steps(nzs.near_fault, "N", dict(R=1),
        (dict(T=1.5), 1), (dict(T=6), 1.72), (dict(T=2.5, D=11 * KM), 1.12), (dict(T=3.5, D=KM), 1.48),
        (dict(T=3.5, D=KM, R=0.75), 1)),
    steps(nzs.seismic_coefficient, "C_d", SITE,
        ({}, 2 * 0.5**0.75 * 0.4 * 0.7 / 4), (dict(T=0.2, R=1.8), 2.36 * 0.7 * 0.7 / (3 * 0.4 / 0.7 + 1)),
        (dict(T=4, D=30 * KM), 0.04), (dict(T=4, D=30 * KM, Z=0.13), 0.03)),
    steps(nzs.seismic_coefficient, "S_p", SITE, (dict(mu=1.25), 0.925)),
    steps(nzs.seismic_coefficient, "k_mu", dict(SITE, site_class="E"),
        (dict(T=0.6), 3), (dict(T=0.6, mu=1.25), 1.25), (dict(T=1.1), 4)),
    steps(nzs.storey_shear, "V_i", dict(V=1e5, k=0.5), ({}, 54e3)),
    steps(nzs.drift, "theta", DRIFT,
        (dict(H=1e4), 1.2 * 0.008), (dict(H=2e4), 1.3 * 0.008), (dict(H=4e4), 1.5 * 0.008)),
    steps(nzs.drift, "theta_max", DRIFT, (dict(H=4e4), 0.025)),
    steps(nzs.spectral_shape, "C_h", dict(site_class="A"), (dict(T=0.39), 1.89), (dict(T=0.4), 1.89),
        (dict(T=0.41), 1.6 * (0.5 / 0.41) ** 0.75)),
    steps(nzs.spectral_shape, "C_h", dict(site_class="C"),
        (dict(T=0.41), 2 * (0.5 / 0.41) ** 0.75), (dict(T=1.6), 1.32 / 1.6)),
    steps(nzs.near_fault, "N", dict(R=0.8), (dict(T=1.75), 1.06)),
    steps(nzs.seismic_coefficient, "k_mu", SITE,
        (dict(T=0.2), 3 * 0.4 / 0.7 + 1), (dict(T=0.75), 4), (dict(T=0.6, site_class="E", mu=1.6), 1.56)),
    steps(nzs.stability, "theta_s_max", dict(DRIFT, W=3e6, V=6e5), (dict(H=1e4), 0.3)),  # unconfirmed
)  # fmt: skip
def test_formula(clause, arguments, side, expected):
    assert figure(clause, arguments, side) == near(expected)


@pytest.mark.parametrize(("changes", "words"), [(dict(S_p=0.69), "below 0.7"), (dict(Z=0.12), "below 0.13")])
def test_a_value_out_of_range_is_named(changes, words):
    (warning,) = work(nzs.seismic_coefficient, SITE | changes).warnings
    assert words in warning


def test_evidence():
    assert work(nzs.seismic_coefficient, SITE).evidence == "quoted"


@pytest.mark.parametrize(
    ("L", "S", "worst"), [(-160, 60, 1.2 * 100 + 1.5 * 160), (-10, -140, 1.2 * 100 + 0.4 * 10 + 140)]
)
def test_snow_keeps_its_own_factors(L, S, worst):
    assert design_moment("nzs3101-2006", D=-100, L=L, S=S) == near(worst)


def test_a_whole_frame_under_todays_editions(checkout):
    project = codecheck.load(checkout / "examples/then-and-now.toml")
    checks = codecheck.check(project, ["aci318-19", "nzs3101-2006", "nzs1170-2004", "aij-1999"])
    assert [r.title for r in checks if r.code.startswith("nzs") and r.status == "not-checked"] == []
    assert checks.find("B1", "hinge-length", "nzs3101-2006").utilisation == 1
    V = 1.6 * (0.5 / 0.7) ** 0.75 * 0.4 * 0.7 / 4 * 6900
    assert checks.find("office", "base-shear").demand.m_as("kN") == pytest.approx(V)
    drift = checks.find("office", "drift", location="storey 1")
    assert drift.demand.magnitude == pytest.approx(1.2 * 4 * V / 130 / 3600)
    (topic,) = (t for t in codecheck.compare(project) if t.topic == "base-shear")
    ((then, _, percent),) = (pair for pair in topic.then_and_now if pair[0].code == "nzs4203-1984")
    assert percent == pytest.approx(100 * then.demand.m_as("kN") / V)


@pytest.mark.parametrize(
    ("changes", "key", "quiet", "noted", "words"),
    [
        ({}, "Z", 0.1, 0.099, "Table 3.3"),
        (dict(R=0.9), "Z", 0.13, 0.129, "may be its floor"),
        (dict(Z=0.1), "R", 1.31, 1.29, "may be its floor"),
        ({}, "S_p", 0.7, 0.69, "below 0.7"),
        ({}, "mu", 1.25, 1.26, "give S_p"),
    ],
)
def test_a_note_begins_at_its_limit(changes, key, quiet, noted, words):
    results = (work(nzs.seismic_coefficient, SITE | changes | {key: x}) for x in (quiet, noted))
    assert [says([result], words) for result in results] == [False, True]


def test_the_load_combinations():
    # AS/NZS 1170.0 4.2.2, with the shares of live load of an office.
    assert list(COMBINATIONS.rows) == [
        dict(D=1.35),
        dict(D=1.2, L=1.5),
        dict(D=1.2, W=1, L=0.4),
        dict(D=0.9, W=1),
        dict(D=1.2, S=1, L=0.4),
        dict(D=1, E=1, L=0.3),
        dict(D=1, E=1),
    ]


@pytest.mark.parametrize(
    ("site_class", "at_zero", "plateau", "static"),
    [("A", 1, 2.35, 1.89), ("B", 1, 2.35, 1.89), ("C", 1.33, 2.93, 2.36), ("D", 1.12, 3, 3), ("E", 1.12, 3, 3)],
)
def test_the_modal_spectrum_at_short_periods(site_class, at_zero, plateau, static):
    spectrum = nzs.CODE.spectrum(building_on("nzs1170-2004", site_class=site_class, Z=0.4, R=1.8))
    shape = [spectrum(T) / (0.7 * 9806.65) for T in (0, 0.05, 0.1, 0.3, 0.35, 0.4)]  # Z R is held to 0.7
    assert shape == near([at_zero, (at_zero + plateau) / 2, plateau, plateau, (plateau + static) / 2, static])


@pytest.mark.parametrize(("mu", "regular", "concurrent", "least"), [(1.25, True, 0.3, 0.8), (1.26, False, 0, 1)])
def test_the_earthquake_on_a_whole_building(mu, regular, concurrent, least):
    # The shares of the other direction and of the static base shear are unconfirmed.
    rules, building = nzs.CODE.space_rules, building_on("nzs1170-2004", mu=mu, regular=regular)
    assert (rules.accidental, rules.concurrent(building), rules.least_share(building)) == (0.1, concurrent, least)
