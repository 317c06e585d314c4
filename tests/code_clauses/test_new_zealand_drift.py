"""Both New Zealand loadings codes check drift at the worst frame, and question figures that lower the forces."""

import pytest

import codecheck
from code_clauses import nzs1170_2004, nzs4203_1984

SITES = {
    "nzs1170-2004": dict(town="Napier", site_class="C", importance_level=2, mu=4),
    "nzs4203-1984": dict(zone="A", subsoil="rigid", R=1.0, S=0.8),
}
LINES = [("X", 0, 45), ("X", 14, 45), ("Y", 0, 38), ("Y", 10, 15), ("Y", 20, 15), ("Y", 30, 15)]
FRAMES = [dict(direction=axis, position=f"{at} m", stiffness=f"{K} kN/mm") for axis, at, K in LINES]

# By hand, for a rigid floor: the centre of rigidity is at x = 900 / 83 = 10.843 m, and K_R = 15,651 kN m2/mm.
# The mass is moved a tenth of the plan's width from its centre.
BY_HAND = {"Y": 1 + 83 * (4.157 + 3) * 19.157 / 15_651, "X": 1 + 90 * 1.4 * 7 / 15_651}


def drift(code, direction, **storey):
    storey = dict(height="3.6 m", weight="4000 kN", frames=FRAMES) | storey
    building = {"plan": ["30 m", "14 m"], "period": "0.5 s", "storeys": [storey], code: SITES[code]}
    project = codecheck.load(dict(format=1, project=dict(codes=[code]), building=dict(A=building)))
    results = [result for result in codecheck.check(project) if result.topic == "drift"]
    return next(result for result in results if result.location.startswith(direction))


@pytest.mark.parametrize("code", SITES)
@pytest.mark.parametrize("direction", BY_HAND)
def test_twist_adds_to_the_drift(code, direction):
    twisted, level = drift(code, direction, mass_centre=["15 m", "7 m"]), drift(code, direction)
    assert twisted.utilisation / level.utilisation == pytest.approx(BY_HAND[direction], rel=1e-3)


def test_a_plan_that_twists_is_not_regular():
    code = "nzs1170-2004"
    storey = dict(height="3.6 m", weight="4000 kN", frames=FRAMES, mass_centre=["15 m", "7 m"])
    building = {"plan": ["30 m", "14 m"], "storeys": [storey] * 3, code: SITES[code] | dict(regular=True)}
    project = codecheck.load(dict(format=1, project=dict(codes=[code]), building=dict(A=building)))
    found = {result.location: result.status for result in codecheck.check(project) if result.topic == "analysis-method"}
    assert found == {"X": "pass", "Y": "not-checked"}  # the edge drifts 1.06 and 1.73 times as much


@pytest.mark.parametrize("code", SITES)
@pytest.mark.parametrize(("typed", "doubted"), [("3 mm", True), ("30 mm", False)])
def test_a_period_that_the_drifts_belie(code, typed, doubted):
    # With a base shear of about 0.06 W, Rayleigh's method gives about 0.8 s for 3 mm a storey, and 2.4 s for 30 mm.
    storeys = [dict(height="3.6 m", weight="3300 kN", strength="750 kN")] * 4
    building = {"period": "1.9 s", "storeys": storeys, code: SITES[code] | dict(drifts=typed)}
    project = codecheck.load(dict(format=1, project=dict(codes=[code]), building=dict(A=building)))
    assert any(result.topic == "input" for result in codecheck.check(project)) is doubted


@pytest.mark.parametrize("code", SITES)
@pytest.mark.parametrize(
    ("period", "live_share", "expected"),
    [("0.39 s", 0.3, []), ("0.46 s", 0.33, ["period"]), ("0.38 s", 0.03, ["live_share"])],
)
def test_typed_figures_that_lower_the_base_shear(code, period, live_share, expected):
    # Three equal storeys of 3000 kN and 400 kN/mm have a period of 2 pi / (0.445 sqrt(k / m)) = 0.39 s.
    storeys = [dict(height="3.5 m", dead="2900 kN", live="300 kN", stiffness="400 kN/mm")] * 3
    building = {"period": period, "storeys": storeys, code: SITES[code] | dict(live_share=live_share)}
    project = codecheck.load(dict(format=1, project=dict(codes=[code]), building=dict(A=building)))
    base = next(result for result in codecheck.check(project) if result.topic == "base-shear")
    assert [key for key in ("period", "live_share") if any(str(w).startswith(key) for w in base.warnings)] == expected


@pytest.mark.parametrize("edition", [nzs1170_2004, nzs4203_1984])
def test_the_design_eccentricity_is_a_tenth_of_the_width_to_each_side(edition):
    values = edition.design_eccentricity(e_s="0.5 m", b="20 m").values
    assert [values[name].m_as("m") for name in ("e_d", "e_d2")] == pytest.approx([2.5, -1.5])
