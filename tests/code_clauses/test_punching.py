"""What holds across the punching methods: their warnings, their missing inputs and their symmetry."""

import pytest

import codecheck
from code_clauses import aci318_19, aci318_89, bs8110_1985
from tests.code_clauses.helpers import PSI

SLAB = dict(c1="300 mm", c2="300 mm", d="200 mm")


def test_every_use_of_the_edge_rule_on_the_example_warns(checkout):
    checks = codecheck.check(codecheck.load(checkout / "examples/flat-slab.toml"))
    uses = [r for r in checks if r.element in ("A1", "A2") and r.code != "aci318-89" and r.utilisation]
    assert len(uses) == 8
    assert all("45 %" in " ".join(result.warnings) for result in uses)
    assert "not-checked" not in checks.counts


def test_missing_inputs_are_named():
    slab = SLAB | dict(position="interior", concrete="C", shear="300 kN", fcp="2 MPa")
    project = codecheck.load({"format": 1, "concrete": {"C": {"fc": "30 MPa"}}, "punching": {"P": slab}})
    checks = codecheck.check(project, ["bs8110-1985", "concrete-society", "research"])
    assert {r.topic for r in checks if r.status != "not-checked"} == {"punching-face"}
    assert "research.P_01" in checks.find("P", "punching-regan").missing


@pytest.mark.parametrize(
    ("clause", "arguments", "words"),
    [
        (bs8110_1985.punching, dict(fcu="30 MPa", rho=0.01), "1.15 V"),
        (bs8110_1985.punching, dict(fcu="30 MPa", rho=0.01, position="edge", span="along"), "1.4 V"),
        (bs8110_1985.punching, dict(fcu="30 MPa", rho=0.01, position="corner", M="500 kNm"), "is not checked"),
        (aci318_89.punching, dict(fc="30 MPa", position="edge"), "most favourable"),
        (aci318_89.punching_1983, dict(fc="30 MPa", position="edge", M="0 kNm", fcp="2 MPa"), "forbid"),
    ],
)
def test_an_unsafe_reading_is_a_warning(clause, arguments, words):
    (warning,) = clause(**SLAB, V="100 kN", **arguments).warnings
    assert words in warning


def test_a_limit_crossed_in_a_case_that_does_not_govern_is_still_named(flat_slab):
    checks = flat_slab(fcp="8 MPa", research=dict(L="2 m", fpb="1200 MPa"))
    assert "above 3.5 MPa" in " ".join(checks.find("B2", "punching", "concrete-society").warnings)
    assert "above 0.12" in " ".join(checks.find("B2", "punching-rankin-long").warnings)


def test_punching_and_precast_joints_come_from_schedules_too(checkout, tmp_path):
    (tmp_path / "p.csv").write_text("name,like,shear [kN]\nB3,B2,300\n")
    project = codecheck.load(checkout / "examples/flat-slab.toml", schedules={"punching": tmp_path / "p.csv"})
    checks = codecheck.check(project, "aci318-89")
    assert checks.find("B3", "punching").utilisation == pytest.approx(checks.find("B2", "punching").utilisation / 2)
    (tmp_path / "j.csv").write_text("name,like,moment [kNm],slip.alpha\nhalf,grouted,40,3\n")
    checks = codecheck.check(
        codecheck.load(checkout / "examples/precast.toml", schedules={"precast": tmp_path / "j.csv"})
    )
    half, whole = (checks.find(name, "precast-joint").utilisation for name in ("half", "grouted"))
    assert half == pytest.approx(whole / 2)


@pytest.mark.parametrize(("position", "span"), [("interior", "normal"), ("edge", "along"), ("corner", "normal")])
def test_exchanging_the_directions_changes_no_method(flat_slab, position, span):
    def utilisations(**keys):
        return {(r.code, r.topic): r.utilisation for r in flat_slab(position=position, **keys) if r.utilisation}

    found = utilisations(c1="700 mm", c2="350 mm", moment="90 kNm", moment_2="40 kNm", span="normal")
    exchanged = utilisations(c1="350 mm", c2="700 mm", moment="40 kNm", moment_2="90 kNm", span=span)
    assert len(found) == 5
    assert exchanged == pytest.approx(found)


def test_every_method_that_ignores_the_moments_at_a_corner_says_so(flat_slab):
    small, large = (flat_slab(position="corner", moment=M, moment_2=M) for M in ("1 kNm", "500 kNm"))
    pairs = zip(*(sorted(checks, key=lambda r: (r.code, r.topic)) for checks in (small, large)), strict=True)
    unmoved = [b for a, b in pairs if a.utilisation and a.utilisation == b.utilisation]
    assert {result.code for result in unmoved} == {"bs8110-1985", "concrete-society", "research"}
    assert all("whatever its size" in " ".join(result.warnings) for result in unmoved)


@pytest.mark.parametrize(
    ("edition", "factors", "steel", "perimeter", "greatest_fy"),
    [
        (aci318_19, [(1.4, 0), (1.2, 1.6)], 0.9, 0.5, 100_000 * PSI),
        (aci318_89, [(1.4, 1.7)], 0.9, 0.5, 80_000 * PSI),
        (bs8110_1985, [(1.4, 1.6)], 1 / 1.15, 1.5, 460),
    ],
)
def test_the_factors_for_a_floor(edition, factors, steel, perimeter, greatest_fy):
    # The caps on the yield strength, and the partial factors of BS 8110, are unconfirmed.
    rules = edition.CODE.floor_rules
    assert list(rules.gravity_factors) == factors
    assert (rules.steel_factor, rules.perimeter, rules.greatest_fy) == pytest.approx(
        (steel, perimeter, greatest_fy), 1e-4
    )


@pytest.mark.parametrize(
    ("code", "fcp", "reach"),
    [("bs8110-1985", "2 MPa", 300), ("concrete-society", "3.5 MPa", 300), ("concrete-society", "0.1 MPa", 180)],
)
def test_each_method_draws_its_own_perimeter(flat_slab, code, fcp, reach):
    # It lies 1.5 d from the faces of the 500 mm column, or 0.75 h for an uncracked slab.
    results = [result for result in flat_slab(fcp=fcp) if result.code == code]
    drawn = [chart for result in results if result.working.charts for chart in result.working.charts()]
    reaches = {max(series.x) for chart in drawn for series in chart.series if series.label == "critical perimeter"}
    assert reaches == {250 + reach}


def test_a_percentage_given_as_a_ratio_is_refused():
    with pytest.raises(codecheck.InputError, match="rho: a steel ratio"):
        bs8110_1985.punching(**SLAB, fcu="30 MPa", rho=0.201)
