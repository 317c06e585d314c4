"""Actions of zero that statics rules out, beside those that it allows. Units are kN and m, and beams span 7 m."""

import pytest

from tests.plausibility.test_moments import PLACES, doubted, kN, kNm, rows


# A shear of 300 kN from a uniform load goes with a moment of V L / 4 = 525 kNm above the chord.
@pytest.mark.parametrize("name", ["", "U"])
def test_rows_whose_moments_are_all_zero(name):
    assert doubted("beam", combinations=rows((0, 0, 0), (300, 0, -300), name)) == ["combinations.moment"]
    assert doubted("beam", combinations=[{"name": name, "moment": "0 kNm", "shear": "300 kN"}]) == [
        "combinations.moment"
    ]
    assert doubted("beam", combinations=rows((0, 525, 0), (300, 0, -300), name)) == []
    assert doubted("beam", combinations=rows((0, 0), (300, -300), name, PLACES[::2])) == []


@pytest.mark.parametrize("kind", ["beam", "column"])
def test_a_moment_cannot_change_with_no_shear(kind):
    moments = kNm(-400, 250)
    assert doubted(kind, moment=moments, shear="0 kN") == ["shear"]
    assert doubted(kind, combinations=rows((-400, 250), (0, 0), "U", PLACES[::2])) == ["combinations.shear"]
    for case in "DE":
        assert doubted(kind, loads={case: {"moment": moments, "shear": "0 kN"}}) == [f"loads.{case}.shear"]


def test_a_full_size_beam_has_the_shear_of_its_own_weight():
    assert doubted("beam", moment="400 kNm", shear="0 kN") == ["shear"]


def test_a_steady_moment_needs_no_shear():
    assert doubted("beam", clear_span="2 m", moment="400 kNm", shear="0 kN") == []
    assert doubted("column", moment=kNm(400, 400), shear="0 kN") == []
    assert doubted("column", loads={"D": {"moment": "100 kNm", "shear": kN(0)}}) == []


def test_a_row_at_midspan_needs_no_shear():
    assert doubted("beam", combinations=rows((500, -20), (0, 0), "", [{"midspan": True}] * 2)) == []
