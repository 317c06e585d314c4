"""Moments against the shears between them, on a span of 6 m. Units are kN and m."""

import pytest

from .test_moments import doubted, kN, kNm, rows

# Under 40 kN/m, V = 150 - 40 x and M = -180 + 150 x - 20 x².
AT, MOMENTS, SHEARS = (0, 0.25, 0.5, 0.75, 1), (-180, 0, 90, 90, 0), (150, 90, 30, -30, -90)
LOST = (-18, *MOMENTS[1:])


def stations(moments, shears=SHEARS, at=AT, name="U"):
    given = [dict(name=name, at=x, moment=M, shear=V) for x, M, V in zip(at, kNm(*moments), kN(*shears), strict=True)]
    return doubted("beam", clear_span="6 m", combinations=given)


@pytest.mark.parametrize("shears", [SHEARS, [-V for V in SHEARS], [abs(V) for V in SHEARS]])
def test_a_lost_zero_is_seen_under_any_convention_of_shear(shears):
    assert stations(MOMENTS, shears) == []
    assert stations(LOST, shears) == ["combinations.moment"]


def test_a_lost_zero_at_the_peak_of_a_simple_span():
    shears = (120, 60, 0, -60, -120)
    assert stations((0, 135, 180, 135, 0), shears) == []
    assert stations((0, 135, 18, 135, 0), shears) == ["combinations.moment"]


def test_point_moments_and_envelopes_raise_nothing():
    assert stations((-120, *MOMENTS[1:])) == []  # 60 kNm is applied in the first quarter
    assert stations((-18, 162, *MOMENTS[1:]), (150, 90, *SHEARS[1:]), (0, 0.25, *AT[1:])) == []
    assert stations(LOST, name="Envelope") == []
    assert stations((*LOST, *MOMENTS), SHEARS * 2, AT * 2) == []


@pytest.mark.parametrize(("M", "expected"), [(-140, []), (-14, ["loads.D.moment"])])
def test_a_lost_zero_in_a_gravity_case(M, expected):
    # A shear of at least 40 kN over the first 3 m changes the moment by at least 120 kNm.
    dead = dict(moment=kNm(M, 60, 40), shear=kN(90, 40, -60))
    assert doubted("beam", clear_span="6 m", loads={"D": dead}) == expected


def test_a_gravity_cases_shears_may_be_sizes_alone():
    dead = dict(moment=kNm(-180, 90, 0), shear=kN(150, 30, 90))
    assert doubted("beam", clear_span="6 m", loads={"D": dead}) == []


@pytest.mark.parametrize("name", ["U", ""])
def test_shears_that_have_lost_a_zero(name):
    assert stations(MOMENTS, [V / 10 for V in SHEARS], name=name)[0] == "combinations.shear"


@pytest.mark.parametrize(
    ("shears", "is_doubted"), [((400, 30, -200), False), ((40, 30, -200), True), ((40, 3, -20), True)]
)
def test_a_lost_zero_in_shears_given_by_place(shears, is_doubted):
    found = doubted("beam", clear_span="6 m", combinations=rows((-400, 250, -100), shears))
    assert ("combinations.shear" in found) is is_doubted


@pytest.mark.parametrize(("V", "expected"), [(200, []), (20, ["combinations.shear"])])
def test_a_lost_zero_in_a_columns_shear(V, expected):
    ends = rows((280, -280), (V, V), "U", ({"end": 1}, {"end": 2}))
    assert doubted("column", combinations=[row | {"axial_load": "900 kN"} for row in ends]) == expected


@pytest.mark.parametrize(("keys", "key"), [(dict(shear="3 kN"), "shear"), (dict(moment="5 kNm"), "moment")])
def test_design_actions_below_the_beams_own_weight(keys, key):
    # The web weighs 6.7 kN/m, which gives 20 kN at each end and, with fixed ends, 10 kNm at midspan.
    assert key in doubted("beam", clear_span="6 m", **keys)


@pytest.mark.parametrize(
    ("moments", "shears", "is_doubted"),
    [
        ((-520, 150, -300), (384, 34, -315), False),
        ((520, 150, -300), (384, 34, -315), True),
        ((-150, 480, -150), (420, 0, -420), False),
        ((-150, -480, -150), (420, 0, -420), True),
    ],
)
def test_a_flipped_moment_at_three_exact_places(moments, shears, is_doubted):
    assert ("combinations.moment" in stations(moments, shears, (0, 0.5, 1))) is is_doubted


@pytest.mark.parametrize(("M", "expected"), [(850, []), (85, ["combinations.moment"])])
def test_another_combination_does_not_hide_a_columns_lost_moment(M, expected):
    given = [dict(name="A", moment="300 kNm", shear="190 kN"), dict(name="B", moment=f"{M} kNm", shear="560 kN")]
    assert doubted("column", combinations=[row | {"axial_load": "900 kN"} for row in given]) == expected


@pytest.mark.parametrize(("V", "expected"), [(400, []), (40, ["shear"])])
def test_a_design_shear_against_the_range_of_the_moments(V, expected):
    assert doubted("beam", clear_span="6.4 m", moment=kNm(-400, 250, -400), shear=f"{V} kN") == expected


@pytest.mark.parametrize(("M", "expected"), [(-900, []), (-90, ["combinations.moment"])])
def test_a_columns_moments_lie_on_a_straight_line(M, expected):
    given = rows((400, -250, M), (464, 464, 464), "U", ({"end": 1}, {}, {"end": 2}))
    assert doubted("column", combinations=[row | {"axial_load": "900 kN"} for row in given]) == expected


@pytest.mark.parametrize(("P", "is_doubted"), [(384, False), (38.4, True), (-384, True)])
def test_a_columns_axial_load_is_steady_in_one_combination(P, is_doubted):
    ends = rows((280, -280), (200, 200), "U", ({"end": 1, "axial_load": "400 kN"}, {"end": 2, "axial_load": f"{P} kN"}))
    assert doubted("column", combinations=ends) == ["combinations.axial_load"] * is_doubted


@pytest.mark.parametrize(("M", "is_doubted"), [(-480, False), (-48, True)])
def test_a_lost_zero_in_a_named_combination_given_by_place(M, is_doubted):
    found = doubted("beam", clear_span="6.4 m", combinations=rows((M, 200, 620), (250, 170, 90), "U"))
    assert ("combinations.moment" in found) is is_doubted


def test_a_greatest_axial_load_in_the_wrong_unit():
    assert doubted("column", axial_load=["500 kN", "5000 N"]) == ["axial_load"]


@pytest.mark.parametrize(
    ("names", "is_doubted"),
    [
        (("Dead", "Live", "EQX"), True),
        (("1 DEAD", "Imposed", "SPECX"), True),
        (("SLS1",), True),
        (("D+L", "1.0DL+1.0LL", "D+0.75L+0.525E"), True),
        (("D+L", "1.2D+1.6L"), False),
        (("G+0.3Q+E",), False),
        (("Dead", "1.2D+1.6L"), False),
        (("G+Q", "EQX"), False),
        (("E", "W"), False),
    ],
)
def test_combinations_that_are_named_as_load_cases(names, is_doubted):
    given = [dict(name=name, axial_load="900 kN", moment="100 kNm") for name in names]
    assert doubted("column", combinations=given) == ["combinations.name"] * is_doubted


@pytest.mark.parametrize(("name", "is_doubted"), [("1.2D+1.6L", True), ("0.9D+E", False)])
def test_tension_in_a_combination_of_gravity_alone(name, is_doubted):
    given = [dict(name="1.4D", axial_load="900 kN"), dict(name=name, axial_load="-1000 kN")]
    assert doubted("column", combinations=given) == ["combinations.axial_load"] * is_doubted


@pytest.mark.parametrize(("M", "expected"), [(200, []), (20, ["loads.W.moment"])])
def test_a_beams_wind_moments_against_its_steady_shear(M, expected):
    dead = dict(moment=kNm(-120, 60, -120), shear=kN(120, 0, -120))
    assert (
        doubted("beam", clear_span="6 m", loads=dict(D=dead, W=dict(moment=kNm(M, 0, -M), shear="-67 kN"))) == expected
    )


@pytest.mark.parametrize(("names", "is_doubted"), [(("1.05D+1.4E", "1.05D-1.4E"), True), (("D+W", "D-W"), False)])
def test_a_beam_with_no_hinges_whose_combinations_reverse_under_earthquake(names, is_doubted):
    given = [
        dict(name=name, end=end, moment=M) for name, M in zip(names, kNm(-400, 160), strict=True) for end in (1, 2)
    ]
    assert ("hinges" in doubted("beam", hinges=False, combinations=given)) is is_doubted


@pytest.mark.parametrize(
    ("name", "is_doubted"), [("Live load", True), ("LL1", True), ("Finishes", False), ("SDL", False)]
)
def test_a_case_whose_name_is_that_of_another_type(name, is_doubted):
    loads = {"D": dict(axial_load="900 kN"), name: dict(type="dead", axial_load="300 kN")}
    assert doubted("column", loads=loads) == [f"loads.{name}.type"] * is_doubted
