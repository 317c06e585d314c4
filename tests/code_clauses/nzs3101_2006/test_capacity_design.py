"""Ground-storey columns, the axial load from the beams' overstrength, and what a building tells its members."""

import tomllib
from math import pi
from pathlib import Path

import pytest

import codecheck
from code_clauses.nzs3101_2006._in_buildings import _BEAMS_ABOVE
from codecheck.inputs.draft import merged
from tests.code_clauses.helpers import checked, column_moment, demand, kN, kNm, moment, near, number, says

PROJECTS = Path(__file__).parents[2] / "projects/codes"
OLD, NEW = EDITIONS = ("nzs3101-1982", "nzs3101-2006")


def checks_of(name, **changes):
    project = tomllib.loads((PROJECTS / f"nzs-{name}.toml").read_text(encoding="utf-8"))
    return codecheck.check(codecheck.load(merged(project, changes)))


def warns(result, words):
    return any(words in warning for warning in result.warnings)


def test_a_ground_storey_column_hinges_at_both_ends():
    # By hand, both ends' overstrength gives 915 kN, so each is 915 x 2.9 / 2 kNm. The base is confined, and gains more.
    bars = ((64, 4, 25), (221, 2, 25), (379, 2, 25), (536, 4, 25))
    base = (1.35 + 2 * (2600 / 10_800 - 0.1) ** 2) * moment(bars, 500, 600, 600, 2600e3)
    found = demand(checks_of("ground-storey").find("C1", "member-shear"))
    assert found == near(1.15 * (base / 2900 + 915e3 / 2), rel=0.002)


def test_a_ground_storey_column_of_1982_is_not_limited_by_its_beams():
    joint = dict(column="column", beams=["beam"], column_height="3.6 m", shear_span="3.2 m", axial_load="1000 kN")
    column = dict(axial_load="1000 kN", moment="100 kNm", joints=["J"], others=dict(joint=dict(J=joint)))
    shears = [demand(checked(OLD, "column", storey=storey, **column)("member-shear")) for storey in (1, 2)]
    assert shears[0] == near(2 * 1.4 * column_moment(1e6) / 2900, rel=1e-3)
    assert shears[1] < 0.8 * shears[0]


@pytest.mark.parametrize("code", EDITIONS)
def test_a_column_whose_storey_is_not_known_says_so(code):
    def shear(**keys):
        return checked(code, "column", axial_load="1000 kN", protected=True, **keys)("member-shear")

    assert warns(shear(storey="Level 1"), "ground_storey")
    assert not warns(shear(storey=2), "ground_storey")
    assert not warns(shear(options=dict(ground_storey=False)), "ground_storey")
    assert shear(options=dict(ground_storey=True)).utilisation == shear(storey=1).utilisation


def test_a_frame_takes_its_axial_load_from_the_beams_above():
    # Each hinge has 4-D25 at 1.35 x 420 MPa in 45 MPa concrete, on a clear span of 4.3 m. The top bars lie close to the
    # neutral axis, so leaving them out changes the moment by well under 1 %.
    T = 4 * pi * 25**2 / 4 * 1.35 * 420
    pull = 5 * (1 - 0.015 * 5) * 2 * T * (635 - T / (2 * 0.85 * 45 * 450)) / 4300
    result = checks_of("overstrength-axial").find("F/J1-1", "strong-column")
    assert number(result.values["P_D"]) == near(5 * 200e3)
    assert number(result.values["P_Eo"]) == near(-pull, rel=0.005)
    assert not any("axial load" in warning for warning in result.warnings)


def test_that_load_has_the_sense_of_the_elastic_one_and_cancels_between_equal_bays():
    checks = checks_of("overstrength-axial", building=dict(F=dict(frame=dict(bays=["5 m", "5 m"]))))
    left, middle = checks.find("F/C2-1", "axial-load").values, checks.find("F/J1-2", "strong-column").values
    assert number(left["P_u"]) > number(left["P_D"]) + 1400e3
    assert number(left["P_Eo"]) < 0  # forces to the right lift the left column
    assert number(middle["P_u"]) == near(number(middle["P_D"]))


@pytest.mark.parametrize("code", EDITIONS)
def test_an_axial_load_that_was_typed_is_doubted_until_it_is_confirmed(code):
    for kind, topic, keys in (("joint", "strong-column", {}), ("column", "axial-load", dict(axial_load="900 kN"))):
        assert warns(checked(code, kind, **keys)(topic), "overstrength_axial_load")
        assert not checked(code, kind, options=dict(overstrength_axial_load=True), **keys)(topic).warnings


def test_the_live_load_with_an_earthquake_goes_by_use():
    def flexure(**site):
        table = {"nzs1170-2004": dict(live_share=None) | site}
        return checks_of("storage", building=dict(store=table)).find("B1", "flexure")

    assert demand(flexure(use="storage")) == near((90 + 0.6 * 150 + 230) * 1e6)
    assert demand(flexure(use="office")) == near((90 + 0.3 * 150 + 230) * 1e6)
    assert warns(flexure(), "storage")
    assert not flexure(use="office").warnings


@pytest.mark.parametrize("code", EDITIONS)
def test_single_curvature_lengthens_the_hinge_and_double_curvature_does_not_shorten_it(code):
    def length(top):
        loads = dict(D=dict(axial_load="500 kN", moment=kNm(0, 0)), E=dict(axial_load="0 kN", moment=kNm(200, top)))
        return demand(checked(code, "column", loads=loads, clear_height="4 m")("hinge-length"))

    assert [length(top) for top in (-200, 0, 100)] == [near(800), near(800), near(1600)]


@pytest.mark.parametrize("code", EDITIONS)
def test_a_circular_column_carries_shear_on_its_core_and_has_a_result_for_buckling(code):
    find = checked(code, "column", section="circle", axial_load=kN(3000, 3000), storey=2)
    assert number(find("member-shear").values["A_cv"]) == near(pi * 520**2 / 4)
    assert find("anti-buckling").status == "pass"


def test_gravity_that_stops_the_shear_from_reversing_stops_sliding():
    assert checked(NEW, "beam", gravity_shear="300 kN")("sliding-shear").status == "not-applicable"


def test_diagonal_bars_do_not_lift_the_upper_limit():
    checks = checks_of("sliding-shear", beam=dict(B1={NEW: dict(diagonal_bars=True)}))
    result = checks.find("B1", "sliding-shear")
    assert (result.status, number(result.capacity)) == ("fail", near(1338e3, rel=1e-3))


def test_a_lightly_loaded_base_has_the_overstrength_of_its_bars_alone():
    assert number(checked(NEW, "column", axial_load="500 kN", storey=1)("member-shear").values["n_o"]) == near(0.1)


def test_the_beams_of_many_floors_give_at_least_seven_tenths_of_their_shears():
    # Appendix D, unconfirmed.
    assert [_BEAMS_ABOVE.reduction(floors) for floors in (10, 20, 30)] == near([0.85, 0.7, 0.7])


@pytest.mark.parametrize(
    ("section", "moments", "limit"),
    [("column", (100, 100), 22 * 180), ("circle", (100, 100), 22 * 150), ("column", (100, -100), 40 * 180)],
)
def test_a_column_is_slender_from_22_radii_of_gyration_or_40_in_double_curvature(section, moments, limit):
    # The radius is 0.3 of a side or a quarter of a diameter, as in ACI 318. That NZS 3101 agrees is unconfirmed.
    loads = dict(D=dict(axial_load="500 kN", moment=kNm(*moments), moment_y=kNm(*moments)))
    found = (checked(NEW, "column", section=section, loads=loads, clear_height=f"{limit + x} mm") for x in (-10, 10))
    assert [says(find(), "radii of gyration") for find in found] == [False, True]
