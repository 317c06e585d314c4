"""Strong hoops, buckling bars, and Kent and Park's law. The values are worked by hand."""

import math

import pytest

import codecheck
from benchmarks import sections
from code_clauses._published.sections import high_strength_column
from codecheck import Q
from codecheck.section.buckling import after_stretching
from codecheck.section.confinement import core_of
from codecheck.section.curvature import upper_bound_curve
from codecheck.section.fibres import Fibres

from .test_fibres import CONFINED, HOOPS, kNm, strain_history

CORE = 500 - 70 - 12
HOOP_RATIO = 2 * 4 * math.pi * 36 / (100 * CORE)


def test_strong_hoops_gain_as_little_as_they_did_in_the_tests():
    # Nishiyama (1993), section 8.4.3: hoops of 873 MPa in place of 408 raised the ductility by 11 % and 21 %.
    mild, strong = (codecheck.moment_curvature(high_strength_column(fyh), "2459.6 kN") for fyh in (408, 873))
    assert core_of(high_strength_column(873)).hoop_stress == pytest.approx(0.0025 * 200e3)
    assert 1 < strong.available_ductility / mild.available_ductility < 1.3
    assert (len(mild.warnings), len(strong.warnings), codecheck.moment_curvature(CONFINED).warnings) == (1, 2, [])


def test_a_demand_of_15_fails_on_the_column_with_strong_hoops():
    section = high_strength_column(873)
    tables = {"column": {"C": {"section": section, "axial_load": "2459.6 kN", "curvature_ductility": 15}}}
    project = codecheck.load({"format": 1, "project": {"codes": ["aci318-89"]}, **tables})
    result = codecheck.check(project).find("C", "curvature-ductility")
    assert result.status == "fail"
    assert any("hoops are stronger" in warning for warning in result.warnings)


def test_an_overstrength_still_credits_strong_hoops_in_full():
    section = high_strength_column(873)
    usual = codecheck.moment_curvature(section, "2459.6 kN").peak.moment
    assert kNm(upper_bound_curve(section, 2459.6e3, True).peak.moment) > 1.1 * kNm(usual)


def test_a_slender_bar_buckles_in_compression():
    # Dhakal and Maekawa (2002), with 25 mm bars held at 250 mm: 55 - 2.3 x 10 x sqrt(4.2) = 7.86 yield strains.
    section = sections.column({}, {}, cover="35 mm", hoops=HOOPS | {"size": "R20", "spacing": "250 mm"})
    curve = codecheck.moment_curvature(section, "1000 kN")
    assert curve.reason == "a bar buckled"
    assert curve.strain("60 mm")[-1] == pytest.approx(7.864 * 0.0021, rel=1e-3)


def test_a_stretched_bar_buckles_only_if_the_load_reverses():
    cyclic, one_way = (codecheck.moment_curvature(CONFINED, history=Q(path, "1/m")) for path in ([0.2, -0.2], [0.2]))
    assert cyclic.strain("440 mm")[-1] == pytest.approx(-(0.03 + 700 * HOOP_RATIO * 0.0021), rel=1e-3)
    assert ("buckles" in cyclic.reason, one_way.reason) == (True, "the last curvature was reached")


def test_kent_and_parks_law():
    fibres = Fibres(sections.column({"law": "kent-park"}, {}, cover="35 mm", hoops=HOOPS))
    e_50u = (3 + 0.29 * 30) / (145 * 30 - 1000)
    e_50c = e_50u + 0.75 * HOOP_RATIO * math.sqrt(CORE / 100)
    assert strain_history(fibres, 0, [0.001, 0.002, e_50u, 0.01], 1)[1] == pytest.approx([22.5, 30, 15, 0])
    assert strain_history(fibres, 1, [0.001, 0.002, e_50c, 0.2], 1)[1] == pytest.approx([22.5, 30, 15, 6])
    assert codecheck.moment_curvature(fibres.section, "1500 kN").available_ductility > 5


def test_taking_the_hoops_away_does_not_raise_the_ductility():
    bare, sparse = (
        codecheck.moment_curvature(sections.column({}, {}, **keys)).available_ductility
        for keys in ({}, dict(cover="35 mm", hoops=HOOPS | {"spacing": "400 mm"}))
    )
    assert bare <= sparse


def by_the_fibres(section, axial_load):
    column = dict(section=section, clear_height="3 m", axial_load=axial_load, overstrength="fibre")
    return codecheck.check(codecheck.load({"format": 1, "project": {"codes": ["aci318-89"]}, "column": {"C": column}}))


def test_a_wider_range_of_load_never_lowers_the_overstrength():
    def shear(axial_load):
        return by_the_fibres(CONFINED, axial_load).find("C", "member-shear", location=None).demand.magnitude

    assert shear(["1000 kN", "5000 kN"]) >= 0.995 * max(shear(f"{P} kN") for P in (2700, 3300, 4200, 5000))


def test_an_overstrength_below_the_codes_is_doubted():
    soft = sections.column({}, {"law": "elastic-plastic"}, cover="35 mm", hoops=HOOPS)
    assert "less than the code's" in by_the_fibres(soft, "300 kN").find("C", "input").notes[0]
    assert all(result.topic != "input" for result in by_the_fibres(CONFINED, "300 kN"))


def ductility_of(section, axial_load):
    column = dict(section=section, axial_load=axial_load, curvature_ductility=5)
    project = codecheck.load({"format": 1, "project": {"codes": ["aci318-89"]}, "column": {"C": column}})
    return codecheck.check(project).find("C", "curvature-ductility")


def test_a_range_of_load_is_no_more_ductile_than_a_load_within_it():
    assert ductility_of(CONFINED, ["500 kN", "2400 kN"]).capacity <= ductility_of(CONFINED, "1500 kN").capacity


@pytest.mark.parametrize(
    ("hoops", "words"),
    [({"spacing": "250 mm"}, "eight diameters"), ({"length": "200 mm", "spacing_elsewhere": "200 mm"}, "stop within")],
)
def test_hoops_that_cannot_be_relied_on_warn(hoops, words):
    result = ductility_of(sections.column({}, {}, cover="35 mm", hoops=HOOPS | hoops), "500 kN")
    assert any(words in warning for warning in result.warnings)


def test_bars_that_are_not_held_do_not_confine():
    loose = CONFINED.changed(bars=tuple(bars.changed(held=()) for bars in CONFINED.bars))
    assert core_of(loose).strength_ratio < core_of(CONFINED).strength_ratio


@pytest.mark.parametrize(("ductility", "status"), [(10, "not-checked"), (3, "pass")])
def test_load_cases_do_not_pass_if_a_codes_factors_would_fail_them(ductility, status):
    loads = {case: {"axial_load": f"{P} kN"} for case, P in dict(D=2000, L=500, E=900).items()}
    column = dict(section=CONFINED, loads=loads, curvature_ductility=ductility)
    project = codecheck.load({"format": 1, "project": {"codes": ["aci318-89"]}, "column": {"C": column}})
    assert codecheck.check(project).find("C", "curvature-ductility").status == status


def test_a_little_tension_barely_changes_the_ductility():
    at_zero, in_tension = (codecheck.moment_curvature(CONFINED, P).available_ductility for P in ("0 kN", "-60 kN"))
    assert in_tension == pytest.approx(at_zero, rel=0.1)


def test_a_joint_takes_the_fibres_own_bar_force():
    # OpenSeesPy 3.7.1, with the same laws, gives 1544 kN in the top bars. Scaling by the moment would give 1369 kN.
    hoops = dict(size="R12@100", legs=4)
    beam = dict(
        b="400 mm", h="450 mm", concrete="C", cover="50 mm", steel="S", top="5-D25", bottom="3-D25", hoops=hoops
    )
    joint = dict(column=CONFINED, beams=[beam], column_height="3.6 m", shear_span="3 m", overstrength="fibre")
    tables = dict(concrete=dict(C=dict(fc="30 MPa")), steel=dict(S=dict(fy="420 MPa")), joint=dict(J=joint))
    project = codecheck.load(dict(format=1, project=dict(codes=["aci318-19"], bar_catalogue="metric"), **tables))
    force = codecheck.check(project).find("J", "joint-shear").values["V_b"]
    assert force.to("kN").magnitude == pytest.approx(1544, rel=0.02)


def test_load_cases_with_no_earthquake_are_worked():
    column = dict(section=CONFINED, loads={"D": {"axial_load": "2000 kN"}}, curvature_ductility=3)
    project = codecheck.load({"format": 1, "project": {"codes": ["aci318-89"]}, "column": {"C": column}})
    assert codecheck.check(project).find("C", "curvature-ductility").status == "pass"


def test_legs_with_no_bar_to_hook_do_not_confine():
    no_side_bars = CONFINED.changed(bars=(CONFINED.bars[0], CONFINED.bars[-1]))
    assert core_of(no_side_bars).hoop_ratio == pytest.approx(HOOP_RATIO * 6 / 8)


def test_hoops_break_where_their_points_end():
    brittle = CONFINED.hoops.steel.changed(points=((0.002, "400 MPa"), (0.03, "440 MPa")))
    core = core_of(CONFINED.changed(hoops=CONFINED.hoops.changed(steel=brittle)))
    assert core.hoop_work == pytest.approx(HOOP_RATIO * core.hoop_stress * 0.03)


def with_faces(*bars, **hoops):
    """The column with `bars` at their insets from its top and its bottom, and none down its sides."""
    faces = [
        dict(size="4-D25", steel="S", depth=f"{abs(face - inset)} mm") | keys
        for face in (0, 500)
        for inset, keys in bars
    ]
    return sections.column({}, {}, cover="35 mm", hoops=HOOPS | hoops, bars=faces)


@pytest.mark.parametrize(
    ("bars", "hoops", "legs"),
    [
        ([(60, {"size": "2-D25"}), (57.5, {"size": "2-D20", "x": ("-60 mm", "60 mm")})], {}, 4 + 2),
        ([(60, {}), (115, {})], {}, 4 + 2),
        ([(60, {"held": ()})], {}, 2 + 2),
        ([(60, {"size": "2-D25"})], {"legs": 2, "diamonds": 1}, 2 + 2),
    ],
)
def test_only_legs_that_hook_bars_count_except_for_an_overstrength(bars, hoops, legs):
    section = with_faces(*bars, **hoops)
    assert core_of(section).hoop_ratio == pytest.approx(HOOP_RATIO * legs / 8)
    assert core_of(section, upper_bound=True).hoop_ratio > core_of(section).hoop_ratio


def test_more_load_than_was_tested_earns_no_more_ductility():
    def check(P):
        column = dict(section=CONFINED, axial_load=f"{P} kN", curvature_ductility=3)
        project = codecheck.load({"format": 1, "project": {"codes": ["aci318-89"]}, "column": {"C": column}})
        return codecheck.check(project).find("C", "curvature-ductility")

    at_the_cap, beyond = check(0.2 * 30 * 250), check(2200)
    assert beyond.capacity <= at_the_cap.capacity
    assert ["fitted to loads" in one.derivation() for one in (at_the_cap, beyond)] == [False, True]


def test_held_bars_that_lie_together_confine_less():
    even, near = (with_faces((60, {"size": "7-D20", "held": held})) for held in ((3, 5), (2, 6)))
    assert core_of(near).strength_ratio < core_of(even).strength_ratio


@pytest.mark.parametrize(("ratio", "strain"), [(0.1, 0.02), (0.5, 0.01)])
def test_axial_load_lowers_the_stretch_after_which_a_bar_buckles(ratio, strain):
    # Goodnight, Kowalsky and Nau (2016), as recalled: 0.03 less a tenth of the load's ratio, tested up to 0.2.
    assert after_stretching(CONFINED, None, ratio * 30 * 500**2) == pytest.approx(strain)
