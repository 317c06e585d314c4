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
    ("actions", "status"),
    [
        (((0, 250), (200, -150)), "not-checked"),  # 100 kN/m peaks at 250² / 200 = 312.5 kNm
        (((0, -195), (260, -65), (260, 65)), "not-checked"),  # 65 kN/m peaks at 195² / 130 = 292.5 kNm
        (((0, 200), (200, 0), (0, -200)), "pass"),  # a row is at the peak
        (((-200, 100), (200, -100)), "pass"),  # a steady shear, as the forces on the two ends
        (((-200, 100), (200, 100)), "pass"),
        (((-200, 110), (0, -10)), "pass"),  # it turns, but far below the end's moment
    ],
)
@pytest.mark.parametrize("axis", ["", "_y"])
def test_a_column(actions, status, axis):
    given = rows(*actions, axis=axis, **({"moment": "10 kNm"} if axis else {}))
    find = checked(
        ACI, "column", clear_height="4 m", axial_load=None, combinations=given, options=dict(second_order=True)
    )
    assert find("flexure").status == status


def test_a_wall_under_earth_pressure():
    """150 kN/m over 4 m gives -40 + 300 kNm at mid-height."""
    given = rows((-40, 300), (-40, -300), axis="_y", moment="100 kNm", shear="10 kN")
    wall = WALL | dict(axial_load=None, moment=None, shear=None, storey_height="4 m", combinations=given)
    found = codecheck.check(project_of(dict(W=wall))).find("W", "flexure")
    assert (found.status, found.missing) == ("not-checked", ["a row of U where its shear_y is zero"])
