"""Slips in a wall are doubted, and sound walls are not."""

import pytest

import codecheck
from tests.walls import DOOR, FLANGE, HOOPS, HORIZONTAL, SHAPES, VERTICAL, WALL, ZONE, project_of

NO_ACTIONS = dict(axial_load=None, moment=None, shear=None)
DEAD = dict(axial_load="3000 kN", moment="0 kNm", shear="0 kN")
SWAY = dict(axial_load="0 kN", moment=["12000 kNm", "7000 kNm"], shear="1500 kN")
ROW = dict(name="U1", axial_load="3000 kN", moment="12000 kNm", shear="1500 kN")
UPPER = dict(below="A", level="10 m", vertical=VERTICAL, horizontal=HORIZONTAL)


def doubted(name, walls, **tables):
    checks = codecheck.check(project_of(walls, **tables))
    return " ".join(note for r in checks if (r.element, r.topic) == (name, "input") for note in r.notes)


@pytest.mark.parametrize("changes", [*SHAPES.values(), NO_ACTIONS | dict(loads=dict(D=DEAD, E=SWAY))])
def test_a_sound_wall_raises_no_doubt(changes):
    assert not doubted("W", dict(W=WALL | changes))


def test_a_squat_wall_may_hardly_move():
    squat = dict(height="3.4 m", storeys=1, displacement="0.1 mm", moment="4000 kNm")
    assert not doubted("W", dict(W=WALL | squat))


def test_nor_does_a_specimen():
    bars = dict(size="D6", spacing="190 mm", curtains=2, steel="S")
    zone = dict(length="190 mm", top="2-D10", bottom="2-D10", side="2-D10 EF", steel="S")
    zone["hoops"] = dict(size="R5", spacing="50 mm")
    sizes = dict(
        length="1220 mm", thickness="102 mm", height="3660 mm", storeys=4, storey_height="915 mm", cover="9 mm"
    )
    actions = dict(axial_load="380 kN", moment="550 kNm", shear="150 kN")
    assert not doubted("W", dict(W=WALL | sizes | actions | dict(vertical=bars, horizontal=bars, boundary=zone)))


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("thickness", dict(thickness="3000 mm")),
        ("length", dict(length="60 m")),
        ("cover", dict(cover="3 mm")),
        ("horizontal", dict(horizontal=False)),
        ("horizontal.spacing", dict(horizontal=HORIZONTAL | dict(spacing="20 mm"))),
        ("vertical.curtains", dict(vertical=VERTICAL | dict(curtains=4))),
        ("vertical.area", dict(vertical=dict(area="2010 mm2", spacing="200 mm", curtains=2, steel="S"))),
        ("flange.width", dict(flange=FLANGE | dict(width="24 m"))),
        ("flange.vertical.spacing", dict(flange=FLANGE | dict(vertical=VERTICAL | dict(spacing="20 mm")))),
        ("flange.hoops.size", dict(flange=FLANGE | dict(hoops=dict(size="D60@150", legs=4, steel="S")))),
        ("flange.hoops.spacing", dict(flange=FLANGE | dict(hoops=dict(size="D12@20 mm", legs=4, steel="S")))),
        ("flange.hoops.legs", dict(flange=FLANGE | dict(hoops=dict(size="D12@100", legs=40, steel="S")))),
        ("boundary.thickness", dict(boundary=ZONE | dict(thickness="3 m"))),
        ("boundary.hoops.spacing", dict(boundary=ZONE | dict(hoops=HOOPS | dict(spacing="15 mm")))),
        ("boundary.hoops.length", dict(boundary=ZONE | dict(hoops=HOOPS | dict(length="60 m")))),
        ("openings[1].length", dict(openings=[DOOR | dict(length="100 mm")])),
        ("openings[2].start", dict(openings=[DOOR | dict(height="1 m")] * 2)),
        ("height", dict(height="2.4 m")),
        ("height", dict(height="3.4 m")),
        ("storeys", dict(storeys=1)),
        ("storey_height", dict(storey_height="340 mm")),
        ("displacement", dict(displacement="1800 mm")),
        ("displacement", dict(displacement="0.18 mm")),
        ("curvature_ductility", dict(curvature_ductility=0.5)),
        ("axial_load", dict(axial_load="-3000 kN")),
        ("axial_load", dict(axial_load="3000 N")),
        ("moment", dict(moment="1200 kNm", shear="2000 kN")),
        ("moment", dict(moment="12000 Nm")),
        ("shear", dict(shear="150 kN")),
        ("shear", dict(shear="0 kN")),
        ("moment", dict(moment="0 kNm")),
        ("combinations.shear", NO_ACTIONS | dict(combinations=[ROW | dict(shear="1500 N")])),
        ("mechanism_moment", NO_ACTIONS | dict(loads=dict(D=DEAD, E=SWAY), mechanism_moment="8000 kNm")),
        ("loads.E.moment", NO_ACTIONS | dict(loads=dict(D=DEAD, E=SWAY | dict(moment=[])))),
        ("loads.D.axial_load", NO_ACTIONS | dict(loads=dict(D=DEAD | dict(axial_load="-3000 kN"), E=SWAY))),
    ],
)
def test_a_slip_is_doubted_until_it_is_confirmed(key, changes):
    assert f"{key}: " in doubted("W", dict(W=WALL | changes))
    own = key.removeprefix("boundary.") if key == "boundary.hoops.spacing" else key
    assert f"{key}: " not in doubted("W", dict(W=WALL | changes | dict(confirm=[own])))


@pytest.mark.parametrize(("key", "value"), [("thickness", "1200 mm"), ("level", "10 mm")])
def test_a_higher_part_is_held_against_the_one_below(key, value):
    assert not doubted("B", dict(A=WALL, B=UPPER))
    assert f"wall.B.{key}: " in doubted("B", dict(A=WALL, B=UPPER | {key: value}))


def test_a_doubt_about_the_base_bears_on_the_parts_above():
    assert "wall.A.shear: " in doubted("B", dict(A=WALL | dict(shear="150 kN"), B=UPPER))


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("diagonals", dict(size="40-D28")),
        ("diagonals.hoops.size", dict(hoops=dict(size="D60@150", steel="S"))),
        ("diagonals.hoops.spacing", dict(hoops=dict(size="D12@15 mm", steel="S"))),
        ("diagonals.hoops.legs", dict(hoops=dict(size="D6@75", legs=20, steel="S"))),
        ("diagonals.edge", dict(edge="50 mm")),
        ("diagonals.core", dict(core=["390 mm", "200 mm"])),
    ],
)
def test_a_slip_in_the_diagonal_bars_is_doubted(key, changes):
    def beam(**diagonals):
        section = dict(b="400 mm", h="900 mm", concrete="C", cover="30 mm", top="2-D16", bottom="2-D16", steel="S")
        diagonals = dict(size="4-D28", steel="S", edge="150 mm") | diagonals
        return dict(B=dict(section=section | dict(hoops="D12@100"), clear_span="1.5 m", diagonals=diagonals))

    assert not doubted("B", {}, coupling_beam=beam())
    assert f"{key}: " in doubted("B", {}, coupling_beam=beam(**changes))
    assert "hinges: " in doubted("B", {}, coupling_beam=dict(B=beam()["B"] | dict(hinges=False)))
