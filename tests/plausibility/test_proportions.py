"""A value that is out of proportion to the rest of its joint, wall or frame is doubted, and the right one is not."""

import pytest

import codecheck

FACES = dict(concrete="C", cover="40 mm", steel="S", top="4-D25")
BASE = dict(
    format=1,
    project=dict(codes=["aci318-19"], bar_catalogue="metric"),
    concrete=dict(C=dict(fc="30 MPa")),
    steel=dict(S=dict(fy="420 MPa")),
    section=dict(
        V=FACES | dict(b="300 mm", h="700 mm", bottom="3-D25", hoops="4 legs D10@100"),
        K=FACES | dict(b="600 mm", h="600 mm", bottom="4-D25", side="2-D25 EF", hoops="4 legs D12@90"),
    ),
)
HOOPS = dict(size="D16", legs=4, sets=6, spacing="90 mm", steel="S")
JOINT = dict(column="K", beams=["V", "V"], axial_load="1300 kN", hoops=HOOPS)
SPANS = dict(column_height="3.6 m", shear_span="3.2 m")
WALL = dict(length="5 m", thickness="300 mm", height="17.5 m", storeys=5, storey_height="3.5 m", concrete="C")
WALL |= dict(cover="30 mm", steel="S", vertical="D16@200 EF", horizontal="D16@200 EF")


def checked(kind, keys, **tables):
    return list(codecheck.check(codecheck.load(BASE | tables | {kind: {"X": keys}})))


def doubts(results):
    return " ".join(note for result in results if result.topic == "input" for note in result.notes)


def wall(form, moment, shear):
    actions = dict(moment=f"{moment} kNm", shear=f"{shear} kN")
    dead = dict(axial_load="2200 kN")
    forms = dict(design=dead | actions, rows=dict(combinations=[dead | actions]))
    return WALL | forms.get(form, dict(loads=dict(D=dead, E=actions)))


@pytest.mark.parametrize(
    ("key", "right", "slipped", "others"),
    [
        ("shear", "2500 kN", "250 kN", {}),
        ("shear", "2500 kN", "250 kN", dict(column_height="3.6 m")),
        ("shear", "2500 kN", "250 kN", SPANS | dict(hinges="relocated")),
        ("eccentricity", "150 mm", "0.15 mm", SPANS),
        ("eccentricity", "-150 mm", "-0.15 mm", SPANS),
    ],
)
def test_a_slip_in_a_joint(key, right, slipped, others):
    sound = checked("joint", JOINT | others | {key: right})
    assert not doubts(sound)
    assert any((result.topic, result.status) == ("joint-shear", "fail") for result in sound)
    assert f"joint.X.{key}: " in doubts(checked("joint", JOINT | others | {key: slipped}))


@pytest.mark.parametrize(("shear", "is_doubted"), [("280 kN", True), ("300 kN", False)])
def test_the_least_shear_across_a_joint(shear, is_doubted):
    # Seven bars of 491 mm² yield at 1443 kN, and a fifth of that is 289 kN.
    across = dict(transverse_beams=["V", "V"], two_way=dict(shear=shear))
    assert ("two_way.shear: " in doubts(checked("joint", JOINT | dict(shear="1400 kN") | across))) is is_doubted


@pytest.mark.parametrize("form", ["design", "rows", "cases"])
@pytest.mark.parametrize(
    ("key", "right", "slipped"), [("moment", (17000, 1000), (1700, 1000)), ("shear", (12000, 3000), (12000, 300))]
)
def test_a_lost_zero_at_the_base_of_a_wall(form, key, right, slipped):
    sound = checked("wall", wall(form, *right))
    assert not doubts(sound)
    assert any(result.status == "fail" for result in sound)
    assert f".{key}: A " in doubts(checked("wall", wall(form, *slipped)))


def test_a_basement_may_take_shear_off_a_wall():
    rows = [
        dict(axial_load="2200 kN", moment=f"{M} kNm", shear="300 kN", end=end) for end, M in ((1, 12000), (2, 10950))
    ]
    assert not doubts(checked("wall", WALL | dict(combinations=rows)))


def test_a_specimen_may_have_a_moment_added_at_its_top():
    sizes = dict(length="3 m", thickness="150 mm", height="3.6 m", storeys=3, storey_height="1.2 m", cover="15 mm")
    bars = dict(vertical="D10@150 EF", horizontal="D10@150 EF", axial_load="1500 kN")
    assert not doubts(checked("wall", wall("design", 6000, 700) | sizes | bars))


@pytest.mark.parametrize(("dead_load", "is_doubted"), [("80 kN/m", False), ("30 kN/m", False), ("8 kN/m", True)])
def test_beams_that_carry_the_live_load_carry_the_dead_load_too(dead_load, is_doubted):
    frame = dict(bays=["9 m", "9 m"], count=2, beams="V", columns="K", column_share=1, live_load="12 kN/m")
    building = dict(storeys=[dict(height="3.5 m", dead="3100 kN", live="500 kN")])
    found = doubts(checked("building", building | dict(frame=frame | dict(dead_load=dead_load))))
    assert ("frame.dead_load: " in found) is is_doubted


@pytest.mark.parametrize(
    ("name", "is_doubted"), [("Dead", True), ("DL", True), ("Live", True), ("1.4D", False), ("G", False), ("U1", False)]
)
def test_a_lone_combination_that_is_named_as_a_load_case(name, is_doubted):
    row = dict(name=name, axial_load="1500 kN", moment="400 kNm", shear="250 kN")
    found = doubts(checked("column", dict(section="K", clear_height="3 m", combinations=[row])))
    assert ("combinations.name: " in found) is is_doubted
