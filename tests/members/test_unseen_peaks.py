"""A moment that peaks between the rows of a column, a wall or a beam's other axis is never passed over."""

import pytest

import codecheck
from tests.code_clauses.helpers import checked
from tests.walls import WALL, project_of

ACI = "aci318-19"


def rows(*actions, axis="", **others):
    """Return the rows of one combination, from each one's moment in kNm and shear in kN."""
    return [
        {"name": f"U at {n} m", "axial_load": "500 kN", f"moment{axis}": f"{M} kNm", f"shear{axis}": f"{V} kN"} | others
        for n, (M, V) in enumerate(actions)
    ]


@pytest.mark.parametrize(
    ("actions", "peak"),
    [
        (((0, 250), (200, -150)), 312.5),  # 100 kN/m peaks at 250² / 200
        (((0, -195), (260, -65), (260, 65)), 292.5),  # 65 kN/m peaks at 195² / 130
        (((0, 200), (200, 0), (0, -200)), 200),  # a row is at the peak
        (((-200, 100), (200, -100)), 200),  # a steady shear, as the forces on the two ends
        (((-200, 100), (200, 100)), 200),
        (((-200, 110), (0, -10)), 200),  # it turns, but far below the end's moment
    ],
)
@pytest.mark.parametrize("axis", ["", "_y"])
def test_a_column(actions, peak, axis):
    given, options = rows(*actions, axis=axis, **({"moment": "0 kNm"} if axis else {})), dict(second_order=True)
    find = checked(ACI, "column", clear_height="4 m", axial_load=None, combinations=given, options=options)
    assert find("flexure").demand.m_as("kN*m") == pytest.approx(peak)


@pytest.mark.parametrize(
    ("first", "least", "most"), [(((-160, 460), (240, -210)), 345.3, 450), (((-160, 125), (240, 125)), 240, 240)]
)
def test_rows_that_share_a_name_do_not_hide_the_peak(first, least, most):
    """The first state peaks at -160 + 460² / (2 × 670 / 3.2) kNm. The second has a steady shear."""
    given, options = [*rows(*first), *rows((60, -37.5), (-60, -37.5))], dict(second_order=True)
    find = checked(ACI, "column", clear_height="3.2 m", axial_load=None, combinations=given, options=options)
    assert least <= round(find("flexure").demand.m_as("kN*m"), 1) <= most


def test_a_beams_envelope_keeps_the_peak_under_a_point_load():
    """With 20 kN/m on 6 m, 265 kN at 2.25 m and end moments of -100 kNm, the peak is 357 kNm."""
    reaction, given = 60 + 265 * 3.75 / 6, []
    for x in (0, 1.5, 3, 4.5, 6):
        M, V = -100 + reaction * x - 10 * x**2 - 265 * max(x - 2.25, 0), reaction - 20 * x - 265 * (x > 2.25)
        for share in (1, 0.1):
            given.append(dict(name="U", at=x / 6, moment=f"{share * M:.1f} kNm", shear=f"{share * V:.1f} kN"))
    find = checked(ACI, "beam", clear_span="6 m", hinges=False, combinations=given)
    assert find("flexure").demand.m_as("kN*m") == pytest.approx(357.0, abs=0.2)  # the rows are rounded


def test_a_wall_under_earth_pressure():
    """150 kN/m over 4 m gives at least 300 - 40 kNm at mid-height, which this thin wall cannot carry."""

    def flexure(V):
        given = rows((-40, V), (-40, -V), axis="_y", moment="100 kNm", shear="10 kN")
        wall = WALL | dict(axial_load=None, moment=None, shear=None, storey_height="4 m", combinations=given)
        return codecheck.check(project_of(dict(W=wall | dict(length="3 m")))).find("W", "flexure").status

    assert (flexure(300), flexure(30)) == ("fail", "pass")
