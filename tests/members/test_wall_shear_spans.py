"""A check that rests on a wall's M/V takes each combination by itself, so an added one never hides a failure."""

import pytest

import codecheck
from tests.walls import HORIZONTAL, VERTICAL, WALL, ZONE, project_of

BASE = WALL | dict(axial_load=None, moment=None, shear=None, boundary=ZONE)


def row(name, M, V):
    return dict(name=name, axial_load="3000 kN", moment=f"{M} kNm", shear=f"{V} kN")


def result(code, topic, rows, above=None):
    walls = dict(W=BASE | dict(combinations=rows))
    if above:
        walls["U"] = dict(below="W", level="10 m", vertical=VERTICAL, horizontal=HORIZONTAL, combinations=above)
    return codecheck.check(project_of(walls, [code])).find("U" if above else "W", topic, code)


@pytest.mark.parametrize("names", [("E1", "E2"), ("E", "E"), ("", "")])
@pytest.mark.parametrize(
    ("code", "topic", "side"), [("nzs3101-2006", "drift-capacity", 1), ("bsl-1981", "member-shear", 0)]
)
def test_the_least_shear_span_governs_whatever_the_rows_are_named(names, code, topic, side):
    first, second = row(names[0], 9000, 1200), row(names[1], 14000, 1200)
    alone, both = (result(code, topic, rows).measures[side] for rows in ([first], [first, second]))
    assert both == pytest.approx(alone)


def test_an_upper_part_grows_with_the_base_in_the_same_combination():
    base, above = [row("E1", 12000, 1500)], [row("E1", 2000, 1000)]
    alone = result("bsl-1981", "member-shear", base, above).measures[0]
    assert alone == pytest.approx(result("bsl-1981", "member-shear", base).measures[0] * 1000 / 1500)
    more = result("bsl-1981", "member-shear", [*base, row("E2", 24000, 2500)], [*above, row("E2", 2000, 1000)])
    assert more.measures[0] == pytest.approx(alone)


def test_the_greatest_shear_span_sets_the_height_of_a_boundary():
    """ACI 318-19, 18.10.6.2 asks for the greater of the wall's length and Mu / 4Vu, which is 7 m in the first row."""
    rows = [row("E1", 28000, 1000), row("E2", 20000, 2500)]
    checks = codecheck.check(project_of(dict(W=BASE | dict(combinations=rows, height="40 m", displacement="600 mm"))))
    heights = [step.value for one in checks for step in one.steps if step.name == "h_p"]
    assert heights and heights == [codecheck.Q("7 m")] * len(heights)
