"""Beams, columns and walls, against the closed forms of the strength of materials."""

import math
from itertools import pairwise

import numpy as np
import pytest

from codecheck.model.profiles import circle, rectangle
from codecheck.model.structures import ALL_SIX, NONE_OF_SIX, Factors, LineLoad, NodeLoad, Pattern, PointLoad
from codecheck.space.analysis import Analysis
from tests.space.sketches import AXIAL, BEAM, COLUMN, CONCRETE, DENSITY, MOMENT, NO_FACES, SHEAR, E, G, H, Sketch, box

L, P = 6000.0, 1e5
PIN = (False, False, False, False, True, True)


def loads(*each):
    return Pattern("dead", loads=each)


def tip_drift(inertia, shear_area, height=H):
    return P * height**3 / (3 * E * inertia) + P * height / (G * shear_area)


def fixed_beam(**keys):
    sketch = Sketch()
    sketch.line((0, 0, H), (L, 0, H), **keys)
    sketch.node((0, 0, H), held=ALL_SIX)
    sketch.node((L, 0, H), held=ALL_SIX)
    sketch.line((0, 9000, 0), (0, 9000, H))
    return sketch


@pytest.mark.parametrize("angle", [0.0, math.pi / 2, 0.4])
def test_a_cantilever_bends_shears_shortens_and_twists_about_its_own_axes(angle):
    sketch = Sketch()
    sketch.line((0, 0, 0), (0, 0, H), angle=angle)
    second, third = np.array([[math.cos(angle), math.sin(angle), 0], [-math.sin(angle), math.cos(angle), 0]])
    found = sketch.analysis().static(loads(NodeLoad(1, tuple(P * (second + 2 * third - [0, 0, 3])), (0, 0, 1e7))))
    assert found.nodes[1, :3] @ second == pytest.approx(tip_drift(COLUMN.major, COLUMN.shear_area))
    assert found.nodes[1, :3] @ third == pytest.approx(2 * tip_drift(COLUMN.minor, COLUMN.shear_area))
    assert found.nodes[1, [2, 5]] == pytest.approx([-3 * P * H / (E * COLUMN.area), 1e7 * H / (G * COLUMN.torsion)])
    assert found.lines[0, 0] == pytest.approx([3 * P, P * H, 2 * P * H, -P, -2 * P, 1e7])


def test_a_beam_with_rigid_ends_spans_between_its_faces():
    analysis = fixed_beam(to_faces=(300.0, 700.0)).analysis()
    found = analysis.static(loads(LineLoad(0, (20, 20))))
    assert found.lines[0, :, MOMENT] == pytest.approx(20 * 5000**2 * np.array([-1 / 12, 1 / 24, -1 / 12]))
    assert found.lines[0, ::2, SHEAR] == pytest.approx([50e3, -50e3])
    assert found.reactions == pytest.approx([0, 0, 20 * L])


def test_actions_are_at_the_faces_even_if_the_ends_are_not_rigid():
    found = fixed_beam(to_faces=(500.0, 500.0), rigid_share=0.0).analysis().static(loads(LineLoad(0, (20, 20))))
    assert found.lines[0, 0, MOMENT] == pytest.approx(-20 * L**2 / 12 + 20 * 500 * (L - 500) / 2)


def test_a_point_load_on_a_fixed_beam_allows_for_shear_strain():
    a, b, ratio = 1500, 4500, 12 * E * BEAM.major / (G * BEAM.shear_area * L**2)
    found = fixed_beam().analysis().static(loads(PointLoad(0, P, a / L)))
    expected = [-P * a * b / L**2 * (far + ratio * L / 2) / (1 + ratio) for far in (b, a)]
    assert found.lines[0, ::2, MOMENT] == pytest.approx(expected)


@pytest.mark.parametrize("is_cut", [False, True])
def test_a_pinned_beam_carries_a_triangle_of_load_over_part_of_its_span(is_cut):
    sketch = fixed_beam(released=(PIN, PIN))
    if is_cut:
        sketch.line((2000, 0, H), (2000, 1000, H))
    found = sketch.analysis().static(loads(LineLoad(0, (0, 30), (0.25, 0.75))))
    left = 45e3 * 2500 / L  # the load is 45 kN, and its centre is 3.5 m along
    assert found.lines[0, :, MOMENT] == pytest.approx([0, left * 3000 - 11250 * 500, 0], abs=1)
    assert found.lines[0, :, SHEAR] == pytest.approx([left, left - 11250, left - 45e3])


def test_a_beam_is_joined_to_a_girder_that_it_ends_on_and_so_is_a_loaded_node():
    sketch = fixed_beam(released=(PIN, PIN))
    beam = sketch.line((L / 2, 2, H), (L / 2, 4002, H), released=(PIN, (False, False, False, True, True, True)))
    sketch.node((L / 2, 4002, H), held=ALL_SIX)
    analysis = sketch.analysis(patterns={"D": loads(NodeLoad(sketch.node((1500, 0, H)), (0, 0, -P)))})
    assert analysis.static(loads(LineLoad(beam, (10, 10)))).lines[0, 1, MOMENT] == pytest.approx(20e3 * L / 4, 1e-3)
    assert analysis.static("D").lines[0, 1, MOMENT] == pytest.approx(P * 750, 1e-3)


def test_faces_come_from_the_columns_beams_and_walls_that_meet():
    sketch = Sketch()
    column, _ = sketch.line((0, 0, 0), (0, 0, H)), sketch.line((0, L, 0), (0, L, H), circle(CONCRETE, 700))
    sketch.wall((L, -1000), (L, 1000))
    ends = [((0, 0), (L, 0)), ((0, 0), (0, L)), ((0, L), (L / 2, 1.5 * L)), ((L, 1000), (L, L))]
    beams = [sketch.line((*first, H), (*second, H)) for first, second in ends]
    faces = sketch.analysis().geometry.faces
    assert faces[[column, *beams]] == pytest.approx(np.array([[0, 300], [250, 100], [200, 350], [350, 0], [0, 0]]))


def test_own_weight_counts_each_joint_once():
    sketch = Sketch()
    sketch.table(box(L, L))
    volume = 4 * COLUMN.area * H + 2 * BEAM.area * (2 * L - 500 - 400)
    assert sketch.analysis().static(Pattern("dead", 1.0)).reactions[2] == pytest.approx(DENSITY * volume)


def test_a_models_own_factors_come_before_the_codes():
    sketch = Sketch()
    sketch.line((0, 0, 0), (0, 0, H))
    sketch.line((L, 0, 0), (L, 0, H), factors=Factors(major=0.8))
    analysis = Analysis(sketch.structure(), lambda _: Factors(major=0.5, shear=0.4))
    found = analysis.static(loads(NodeLoad(1, (P, 0, 0)), NodeLoad(3, (P, 0, 0))))
    I, A = COLUMN.major, COLUMN.shear_area
    assert found.nodes[[1, 3], 0] == pytest.approx([tip_drift(0.5 * I, 0.4 * A), tip_drift(0.8 * I, A)])


def test_live_load_on_a_chequerboard_and_on_the_rest_adds_up_to_the_whole():
    sketch, beams = Sketch(2), []
    for z in (H, 2 * H):
        for x in (0, L, 2 * L):
            sketch.line((x, 0, z - H), (x, 0, z))
        beams += [sketch.line((a, 0, z), (b, 0, z)) for a, b in ((0, L / 2), (L / 2, L), (L, 2 * L))]
    analysis = sketch.analysis(patterns={"L": loads(*(LineLoad(beam, (10, 10)) for beam in beams))})
    is_even = analysis.geometry.span_numbers % 2 == 0
    assert is_even[beams].tolist() == [False, False, True, True, True, False]
    even, odd = analysis.static("L", is_even), analysis.static("L", np.flatnonzero(~is_even))
    assert even.applied[2] == pytest.approx(-20 * L)
    assert (even + odd).lines == pytest.approx(analysis.static("L").lines, abs=1e-3)


def pushed(sketch, node, force=(P, 0, 0)):
    return sketch.analysis().static(loads(NodeLoad(sketch.node(node), force)))


@pytest.mark.parametrize("cuts", [(0, 4000), (0, 1000, 4000), (0, 500, 1000, 3000, 4000)])
def test_a_wall_is_a_deep_cantilever_however_it_is_cut_into_panels(cuts):
    sketch = Sketch(2, rigid_floors=True)
    for bottom in (0, H):
        for first, second in pairwise(cuts):
            sketch.wall((first, 0), (second, 0), bottom, bottom + H)
    whole, found = rectangle(CONCRETE, 200, 4000), pushed(sketch, (0, 0, 2 * H))
    assert found.floors[1, 0] == pytest.approx(tip_drift(whole.major, whole.shear_area, 2 * H), 2e-3)
    base = found.panels[: len(cuts) - 1, 0]
    middles = (np.array(cuts[1:]) + cuts[:-1]) / 2
    assert base[:, SHEAR].sum() == pytest.approx(P)
    assert base[:, AXIAL] @ middles - base[:, MOMENT].sum() == pytest.approx(2 * P * H)


def test_the_panels_of_a_box_bend_as_one_tube():
    sketch, corners, storeys = Sketch(20, rigid_floors=True), box(3000, 3000, -1500, -1500), 20
    for k in range(storeys):
        for n in range(4):
            sketch.wall(corners[n - 1], corners[n], k * H, (k + 1) * H)
    found = sketch.analysis().under_floor_forces([[0, 0, 0]] * (storeys - 1) + [[P, 0, 0]])
    assert found.floors[-1, 0] == pytest.approx(tip_drift(2 / 3 * 200 * 3000**3, 2 * 200 * 3000, storeys * H), 0.01)


def test_a_beam_that_meets_a_walls_edge_between_floors_is_fixed_to_it():
    sketch = Sketch()
    sketch.wall((0, 0), (4000, 0))
    beam = sketch.line((4000, 0, 1000), (6000, 0, 1000))
    found = pushed(sketch, (6000, 0, 1000), (0, 0, -P))
    assert found.lines[beam, 0, MOMENT] == pytest.approx(-P * 2000)
    assert found.panels[0, :, :2] == pytest.approx(np.array([[P, -P * 4000], [0, 0]]), abs=1)


def test_a_spandrel_couples_piers_as_a_beam_of_its_depth_does():
    results = []
    for is_spandrel in (True, False):
        sketch = Sketch(rigid_floors=True)
        sketch.wall((0, 0), (2000, 0))
        sketch.wall((3500, 0), (5500, 0))
        if is_spandrel:
            sketch.wall((2000, 0), (3500, 0), H - 900, H, is_spandrel=True)
        else:
            sketch.line((2000, 0, H), (3500, 0, H), rectangle(CONCRETE, 200, 900))
        results.append(pushed(sketch, (0, 0, H)))
    assert abs(results[0].panels[2, 0, SHEAR]) > 0.2 * P
    assert results[0].panels[2] == pytest.approx(results[1].lines[0, ::2], abs=1)


def test_an_opening_takes_stiffness_and_weight_from_a_wall():
    sketch = Sketch(rigid_floors=True)
    sketch.wall((0, 0), (L, 0), openings=((2000, 1000, 2000, 1000),))
    whole = rectangle(CONCRETE, 200, L)
    # The opening ratio is a third, and for a third of the height the section lacks 1/27 of its second moment.
    expected = tip_drift(whole.major / (2 / 3 + 27 / 26 / 3), whole.shear_area * (1 - 1.25 / 3))
    assert pushed(sketch, (0, 0, H)).floors[0, 0] == pytest.approx(expected, 1e-3)
    weight = DENSITY * 200 * (L * H - 2e6)
    assert sketch.analysis().static(Pattern("dead", 1.0)).panels[0, :, AXIAL] == pytest.approx([weight, 0], abs=1e-3)


def test_a_wall_that_is_only_a_load_stands_on_the_beam_under_it():
    sketch = fixed_beam(released=(PIN, PIN), factors=Factors(weight=0.0), **NO_FACES)
    sketch.levels += (sketch.levels[-1]._replace(name="top", z=2 * H),)
    sketch.wall((0, 0), (L, 0), H, 2 * H, is_structural=False)
    found = sketch.analysis().static(Pattern("dead", 1.0))
    assert found.lines[0, 1, MOMENT] == pytest.approx(DENSITY * 200 * H * L**2 / 8)
    assert not found.panels.any()


def test_a_node_between_two_pins_needs_no_stiffness_against_turning():
    sketch = Sketch()
    sketch.line((0, 0, 0), (0, 0, H), released=(NONE_OF_SIX, (False, False, False, True, True, True)))
    assert pushed(sketch, (0, 0, H)).nodes[1, 0] == pytest.approx(tip_drift(COLUMN.major, COLUMN.shear_area))
