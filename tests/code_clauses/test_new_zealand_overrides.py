"""In both loading codes, a typed figure warns if it is on the unsafe side of what the other keys give."""

import pytest

from tests.code_clauses.helpers import checked

OLD, NEW = "nzs4203-1984", "nzs1170-2004"
SITES = {
    OLD: dict(zone="A", subsoil="rigid", risk="recovery", structure="limited-ductility"),
    NEW: dict(town="Wellington", site_class="C", importance_level=2, mu=1.25, regular=True),
}
# By hand, three equal floors sway in 2 pi sqrt(m / k) / 0.445 = 1.0 s.
FLOORS = [dict(height="4 m", weight="1000 kN", stiffness="20.3 kN/mm")] * 3


def warnings(code, topic, period="1 s", **site):
    results = checked(code, "building", options=SITES[code] | site, period=period, storeys=FLOORS)()
    return " ".join(warning for result in results if result.topic == topic for warning in result.warnings)


@pytest.mark.parametrize(
    ("code", "key", "unsafe", "safe", "topic", "words"),
    [
        (OLD, "C", 0.09, 0.095, "base-shear", "C is below the 0.095"),  # 0.15 - 0.075 x 0.55 / 0.75
        (OLD, "M", 0.6, 0.8, "base-shear", "M is below the 0.8"),
        (OLD, "S", 0.8, 2, "base-shear", "S is below the 2"),
        (OLD, "R", 1, 1.3, "base-shear", "R is below the 1.3"),
        (OLD, "drift_limit", 0.025, 0.01, "drift", "drift limit"),
        (OLD, "drifts", "1 mm", "30 mm", "drift", "drifts is less than"),  # 0.1976 x 3000 / 20.3 = 29 mm
        (NEW, "S_p", 0.7, 0.925, "base-shear", "S_p is below"),  # 1.3 - 0.3 x 1.25
        (NEW, "drifts", "1 mm", "55 mm", "drift", "drifts is less than"),  # 0.352 x 3000 / 20.3 = 52 mm
        (NEW, "drifts", "1 mm", "55 mm", "stability", "drifts is less than"),
        (OLD, "period", "1.3 s", "1.1 s", "base-shear", "period is well above the 1.00 s"),
        (OLD, "period", "1.21 s", "1.19 s", "base-shear", "period is well above the 1.00 s"),
        (NEW, "period", "1.3 s", "1.1 s", "base-shear", "period is well above the 1.00 s"),
        (NEW, "period", "0.3 s", "0.9 s", "stability", "period is well below the 1.00 s"),
        (NEW, "period", "0.3 s", "0.9 s", "analysis-method", "period is well below the 1.00 s"),
    ],
)
def test_only_the_unsafe_side_warns(code, key, unsafe, safe, topic, words):
    assert words in warnings(code, topic, **{key: unsafe})
    assert words not in warnings(code, topic, **{key: safe})


@pytest.mark.parametrize(
    ("period", "distance", "warns"), [("1.9 s", "30 km", True), ("1.9 s", "1 km", False), ("1 s", "30 km", False)]
)
def test_a_fault_beyond_the_towns_warns_where_it_matters(period, distance, warns):
    assert ("fault_distance" in warnings(NEW, "base-shear", period, fault_distance=distance)) == warns


@pytest.mark.parametrize(
    ("town", "period", "distance", "words"),
    [
        ("Wellington", "1.51 s", "2.1 km", "beyond the 0 km"),
        ("Palmerston North", "1.9 s", "30 km", "beyond the 8 km"),
    ],
)
def test_that_warning_begins_with_the_near_fault_factor_and_names_the_towns_distance(town, period, distance, words):
    assert words in warnings(NEW, "base-shear", period, town=town, fault_distance=distance)


def test_a_town_that_is_far_from_a_fault_may_be_farther():
    assert "fault_distance" not in warnings(NEW, "base-shear", "1.9 s", town="Auckland", fault_distance="30 km")
