"""Input that contradicts the rest of the project, or holds for one direction. Values are worked by hand."""

from functools import partial
from math import sqrt

import pytest

from tests.code_clauses.helpers import DEFAULTS, PLAN, both, checked, demand, element, line, near, storeys

_, beam, column, building = (partial(checked, "bsl-1981", kind) for kind in DEFAULTS)
SITE = dict(Z=1, soil=2, Ds=0.3)
# With T = 0.16 s, Ai = 1 + (√2 - 0.5) 0.32 / 1.48 = 1.198, so the drifts are 400 / 100 and 239.5 / 900 mm.
# Rs = 2 · 0.2661 / 4.2661 = 0.125, and Fs = 2 - 0.125 / 0.6 = 1.79.
SOFT = storeys(1000, 1000, stiffness=["100 kN/mm", "900 kN/mm"])
# Along X, Re = 2.5 / √(55 500 / 400) = 0.212 and Fe = 1.21. The drift is 200 / 400 mm, times 1.135 at the edge.
ECCENTRIC = [storeys(1000)[0] | PLAN]
SHORT = dict(clear_height="1.3 m", axial_load="500 kN", mechanism_shear="100 kN")  # h0 / D is 2.17, which is FB


def warned(results, text):
    return any(text in warning for result in results for warning in result.warnings)


@pytest.mark.parametrize(
    ("floors", "rest", "unsafe", "safe", "text"),
    [
        (SOFT, {}, dict(Fes=1), dict(Fes=1.79), "Fes is less than the 1.79"),
        (SOFT, dict(route="prestressed"), dict(Fes=1), dict(Fes=2), "Fes is less than the 1.79"),
        (SOFT, dict(Re=0), dict(Rs=1), dict(Rs=0.12), "Rs is more than the 0.125"),
        (SOFT, dict(Re=0, route="2-1"), dict(Rs=1), dict(Rs=0.12), "Rs is more than the 0.125"),
        (SOFT, dict(Re=0), dict(drifts="5 mm"), {}, "drifts is more than the 0.125"),
        (SOFT, dict(Re=0), dict(drifts="3 mm"), dict(drifts="4 mm"), "drifts is less than the 4"),
        (ECCENTRIC, {}, dict(Fes=1), dict(Fes=1.3), "Fes is less than the 1.21"),
        (ECCENTRIC, {}, dict(Re=0.1), dict(Re=0.22), "Re is less than the 0.212"),
        (ECCENTRIC, {}, dict(drifts="0.5 mm"), dict(drifts="0.6 mm"), "drifts is less than the 0.56"),
        (SOFT, dict(Fes=2, frame_rank="C"), dict(Ds=0.3), dict(Ds=0.4), "Ds is less than the 0.4"),
    ],
)
def test_a_value_on_the_unsafe_side_warns_with_the_one_worked_out(floors, rest, unsafe, safe, text):
    assert warned(building(storeys=floors, options=SITE | rest | unsafe)(), text)
    assert not warned(building(storeys=floors, options=SITE | rest | safe)(), text)


def test_the_prestressed_proposal_warns_too():
    options = dict(Z=1, soil=2, system="SRS", Fes=1)
    assert warned(checked("aij-pc", "building", storeys=SOFT, options=options)(), "Fes is less than the 1.5")


@pytest.mark.parametrize("own", [dict(Ds=0.3), dict(frame_rank="A"), dict(ductility=8)])
def test_ds_is_compared_with_that_of_the_members(own):
    poor = {"bsl-1981": dict(rank="C")}
    others = dict(
        column=dict(C=element("column", **SHORT) | poor), beam=dict(G=element("beam", gravity_shear="80 kN") | poor)
    )
    floors = storeys(1000, columns=[["C"]], beams=[["G"]])
    find = building(storeys=floors, others=others, options=dict(Z=1, soil=2, Fes=1) | own)
    assert warned([find("base-shear")], "Ds is less than the 0.4")


def test_a_members_rank_is_compared_with_the_one_worked_out():
    assert warned(column(**SHORT, options=dict(rank="A"))(), "better than the FB")
    assert not warned(column(**SHORT, options=dict(rank="B"))(), "better than")


def test_a_members_fes_is_compared_with_its_storeys():
    def results(Fes):
        others = dict(column=dict(C=element("column", **SHORT) | {"bsl-1981": dict(Fes=Fes)}))
        floors = [SOFT[0] | dict(columns=["C"]), SOFT[1]]
        return building(storeys=floors, others=others, options=SITE | dict(Re=0, route="prestressed"))()

    assert warned(results(1), "Fes of C is less than its storey's 1.79")
    assert not warned(results(1.8), "Fes of C")


def test_a_wall_along_x_does_nothing_for_y():
    floors = storeys(1000, columns=[["C", "C"]], walls=[[dict(area="0.2 m2", concrete="C30", direction="X")]])
    others = dict(column=dict(C=element("column", axial_load="500 kN")))
    find = building(storeys=floors, others=others, options=dict(Z=1, soil=2, route=1))
    assert both(find("wall-area", "X storey 1")) == near((1e6, sqrt(30 / 18) * (2.5 * 2e5 + 0.7 * 7.2e5)))
    assert both(find("wall-area", "Y storey 1")) == near((1e6, sqrt(30 / 18) * 0.7 * 7.2e5))
    assert find("wall-area", "Y storey 1").status == "fail"


def test_a_frame_along_x_does_not_stiffen_y():
    find = building(storeys=storeys(1000, frames=[[line("X", 0, 100)]]), options=SITE | dict(Re=0))
    assert [find("drift", f"{axis} storey 1").status for axis in "XY"] == ["pass", "not-checked"]


@pytest.mark.parametrize("location", [None, "across"])
def test_each_direction_may_have_an_earthquake_case_of_its_own(location):
    def shear(**more):
        loads = dict(
            D=dict(axial_load="1000 kN", shear="13 kN", shear_y="13 kN"),
            EX=dict(type="earthquake", direction="X", moment="200 kNm", shear="133 kN"),
            EY=dict(type="earthquake", direction="Y", moment_y="200 kNm", shear_y="133 kN"),
        )
        return demand(column(loads=loads | more, options=dict(route=1))("member-shear", location))

    assert shear() == near(13e3 + 1.5 * 133e3)
    # A case that bends the column and gives no shear leaves only the shear at yielding.
    assert shear(E=dict(moment="300 kNm", moment_y="300 kNm")) > 1.2 * shear()


@pytest.mark.parametrize(("K_1", "doubted"), [(75, False), (68, True)])
def test_a_given_rs_is_doubted_only_if_the_storey_is_soft(K_1, doubted):
    # The upper storey has 0.599 of the shear, so Rs is 0.62 and 0.58.
    floors = storeys(1000, 1000, stiffness=[f"{K_1} kN/mm", "100 kN/mm"])
    assert warned(building(storeys=floors, options=SITE | dict(Re=0, Rs=1))(), "Rs is more than") == doubted


@pytest.mark.parametrize(("y", "doubted"), [("4.15 m", False), ("4.38 m", True)])
def test_a_given_re_is_doubted_only_if_the_storey_is_eccentric(y, doubted):
    floors = [ECCENTRIC[0] | dict(mass_centre=["12 m", y])]  # Re is 0.14 and 0.16
    assert warned(building(storeys=floors, options=SITE | dict(Re=0))(), "Re is less than") == doubted
