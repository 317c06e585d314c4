"""The pushover of a whole building, against plastic analysis by hand and against the plane frame."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import codecheck
from code_clauses import bsl_1981
from codecheck.checking.plan import Plan
from codecheck.checking.structures import mechanism
from codecheck.section.stress_block import Block, BlockSolver
from tests.checking.whole_buildings import CURTAINS, GRID, SECTIONS, SITES, WALL, altered, bars, on_a_grid, project_of

ASCE, BSL = "asce7-16", "bsl-1981"
ONE_BAY = GRID | {"bays_x": "6 m", "dead_load": "0 kPa", "live_load": "0 kPa", "slab": "50 mm"}
STRONG = SECTIONS["G"] | {"bars": bars(("4-D41", 70), ("4-D41", 150), ("4-D41", 550), ("4-D41", 630))}
SQUARE = SECTIONS["C"] | {"b": "500 mm", "h": "500 mm", "bars": bars(("3-D22", 65), ("2-D22", 250), ("3-D22", 435))}
BLOCK = Block(0.85, 0.85)


def one_storey(sections=None, code=ASCE, storey=None, wall=WALL["W"], **grid):
    building = {"storeys": [{"height": "4 m"} | (storey or {})], "grid": ONE_BAY | grid, code: SITES[code]}
    return project_of(building, sections, **({"wall": {"W": wall}} if "walls" in grid else {}))


def loaded(project, code=ASCE):
    return Plan.of(project, [code]).structures["B"].loaded[0]


def moment(section, load=0.0, sagging=True):
    return BlockSolver.of(section, BLOCK, sagging).at_load(load).moment


def results(project, code, topic):
    return [result for result in codecheck.check(project, [code]) if result.topic == topic]


def pinned(structure):
    held = (True, True, True, False, False, True)
    return {"nodes": tuple(node._replace(held=held) if any(node.held) else node for node in structure.nodes)}


def test_beams_that_hinge_on_pinned_columns_give_the_shear_of_virtual_work():
    project = altered(one_storey(drift_limit=0.05), pinned)
    beam = project.sections["G"]
    # Each beam turns by span / clear span at its faces, and the two frames are alike.
    expected = 2 * (moment(beam) + moment(beam, sagging=False)) * 6000 / (6000 - 800) / 4000
    strength = loaded(project).strength
    assert [sway.peak.shear for sway in strength.sways["X"]] == approx([expected] * 2, rel=1e-3)
    assert strength.of_storeys("X") == approx([0.9 * expected], rel=1e-3)


def test_a_heavily_loaded_beam_hinges_inside_its_span():
    project = altered(one_storey(drift_limit=0.08, edge_load="80 kN/m", bays_y="3 m", slab="1 mm"), pinned)
    beam, span, w = project.sections["G"], 5200, 80 + 24e-6 * 400 * 700
    sagging, hogging = moment(beam), moment(beam, sagging=False)
    # The shear is zero at the hinge, so the leeward hinge is `reach` from it (Paulay and Priestley 1992).
    reach = np.sqrt(2 * (sagging + hogging) / w)
    assert reach < span - 500
    sway = (sagging - w * (span - reach) ** 2 / 2 + hogging) * 6000 / span
    assert loaded(project).strength.weaker("X").peak.shear == approx(2 * sway / 4000, rel=0.005)


def test_weak_columns_have_the_strength_of_their_axial_load_at_the_mechanism():
    project = one_storey({"C": SQUARE, "G": STRONG}, dead_load="40 kPa")
    own = loaded(project)
    sway = own.strength.weaker("X")
    columns = sway.peak.response.lines[~own.analysis.geometry.is_beam]
    assert np.ptp(columns[:, 1, 0]) > 150e3  # the overturning loads one side
    expected = sum(moment(project.sections["C"], P) for P in columns[:, ::2, 0].ravel()) / (4000 - 350)
    assert 0.97 * expected < sway.peak.shear <= expected
    assert "Storey 1 sways alone" in mechanism.in_words(own.strength, sway.peak)


def test_p_delta_takes_the_weight_times_the_drift_from_the_shear():
    plain, leaning = (
        loaded(altered(one_storey(dead_load="5 kPa", drift_limit=0.04, p_delta=on), pinned)) for on in (False, True)
    )
    last = leaning.strength.weaker("X").points[-1]
    weight = leaning.analysis.compression[~leaning.analysis.mesh.geometry.is_beam[leaning.analysis.mesh.parts]].sum()
    assert plain.strength.weaker("X").peak.shear - last.shear == approx(weight * last.drift, rel=0.02)


@pytest.mark.parametrize("code", [ASCE, BSL])
def test_a_symmetric_building_has_the_strength_of_its_plane_frames(code):
    whole = loaded(on_a_grid(), code).building
    storeys = [
        {"height": f"{one.height} mm", "dead": f"{one.dead} N", "live": f"{one.live} N"} for one in whole.storeys
    ]
    frame = {"bays": GRID["bays_x"], "beams": "G", "columns": "C", "count": 2}
    plane = Plan.of(project_of({"storeys": storeys, "frame": frame, code: SITES[code]}), [code]).element(0, 0)
    assert [one.strength.X for one in whole.storeys] == approx([one.strength.X for one in plane.storeys], rel=0.03)


@pytest.mark.parametrize("bays", [["6 m"], ["3 m", "3 m"], ["1.5 m"] * 4])
def test_a_wall_with_columns_has_the_strength_of_its_whole_section(bays):
    grid = ONE_BAY | {"bays_x": bays, "walls": [{"wall": "W", "at": "1"}, {"wall": "W", "at": "2"}]}
    grid |= {"changes": [{"at": "B-D", "columns": False}]} if len(bays) == 4 else {}
    building = {"storeys": [{"height": "4 m"}] * 5, "grid": grid, ASCE: SITES[ASCE]}
    own = loaded(project_of(building, wall=WALL))
    sway = own.strength.weaker("X")
    pier, (base, _) = next(iter(own.strength.on_piers(sway.peak.response).items()))
    columns = 3 if len(bays) == 2 else 2
    web = 2 * 126.7 / 200 * (6800 - 800 * columns)
    assert pier.wall.section.A_st == approx(columns * 10 * 642.4 + web)
    assert not sway.broken
    assert abs(base[1]) == approx(moment(pier.wall.section, base[0]), rel=0.03)


def test_a_wall_at_one_side_twists_the_building_and_adds_less_than_its_own_strength():
    bare, walled = (loaded(on_a_grid(**grid)).strength for grid in ({}, {"walls": [{"wall": "W", "at": "A1-A2"}]}))
    last = walled.weaker("Y").points[-1]
    assert abs(last.response.floors[-1, 2]) * 6000 > 0.8 * last.roof  # the floor turns about the wall
    assert bare.weaker("Y").peak.shear < last.shear < 2 * bare.weaker("Y").peak.shear


def test_a_wall_that_fails_in_shear_ends_the_push_and_is_doubted():
    wall = WALL["W"] | {"thickness": "150 mm", "horizontal": CURTAINS | {"size": "D10", "spacing": "400 mm"}}
    project = one_storey(wall=wall, walls=[{"wall": "W", "at": "A1-B1"}, {"wall": "W", "at": "A2-B2"}])
    own = loaded(project)
    sway = own.strength.weaker("X")
    # ACI 318M-19, 18.10.4.1, with the concrete's share for a slender wall.
    V_n = 150 * 6800 * (0.17 * 30**0.5 + 2 * 71.33 / (150 * 400) * 390)
    assert abs(own.strength.on_piers(sway.peak.response)[sway.broken][0, 3]) == approx(V_n, rel=0.006)
    assert own.strength.factor("X") == 0.75
    assert [wall.brittle for wall in own.building.storeys[0].walls] == [True, True]
    assert any("fails in shear in the pushover" in " ".join(one.notes) for one in results(project, ASCE, "input"))


def test_the_law_takes_qu_ranks_and_ds_from_the_pushover():
    project = on_a_grid()
    own, checked = loaded(project, BSL), codecheck.check(project, [BSL])
    found = {(one.topic, one.location): one for one in checked if one.element == "B"}
    assert {one.status for (topic, _), one in found.items() if topic == "ds"} == {"value"}
    for axis in "XY":
        Qu = found["base-shear", axis].capacity.to("N").magnitude
        assert Qu == approx(own.strength.weaker(axis).peak.shear)
        assert own.strength.weaker(axis).points[-1].drift == approx(0.01, rel=0.006)
    ground = [one for kind, one in own.elements if kind == "column" and one.storey == "1"]
    for keys, axis in ((ground, "X"), ([one.mechanism_across for one in ground], "Y")):
        at_the_end = own.strength.sways[axis][0].mechanism.shear
        assert sum(one.mechanism_shear[0] for one in keys) == approx(at_the_end, rel=1e-3)
    assert not [one for one in checked if any("twice that of case E" in text for text in one.warnings)]


def test_a_given_strength_is_kept_and_is_doubted_above_the_pushovers():
    for given, is_doubted in (("100 kN", False), ("9000 kN", True)):
        building = loaded(one_storey(storey={"strength": given})).building
        assert codecheck.Q(given).to("N").magnitude == building.storeys[0].strength.X
        assert any(doubt.key == "storeys[1].strength" for doubt in building.doubts) == is_doubted


@pytest.mark.parametrize(
    ("grid", "reason"),
    [
        ({"beams": "bare"}, "the strength of B1-A1-A2 is not known"),
        ({"edge_load": "400 kN/m"}, "collapses under gravity"),
    ],
)
def test_without_a_pushover_the_strength_is_not_checked_and_the_result_says_why(grid, reason):
    for result in results(one_storey(code=BSL, **grid), BSL, "base-shear"):
        assert result.status == "not-checked"
        assert reason in " ".join(result.notes)


def test_a_pushover_never_passes_a_storey_as_not_weak():
    weak = [one for one in codecheck.check(on_a_grid(), [ASCE]) if "weak" in one.title.lower()]
    assert {one.status for one in weak} == {"not-checked"}


def test_a_mirrored_building_swaps_its_two_senses():
    def mirrored(structure):
        lines = tuple(
            replace(line, nodes=line.nodes[::-1]) if line.kind == "beam" else line for line in structure.lines
        )
        return {"nodes": tuple(node._replace(x=-node.x) for node in structure.nodes), "lines": lines}

    project = on_a_grid(bays_x=["3 m", "9 m"], dead_load="12 kPa", sections={"C": SQUARE})
    first, second = (
        [x.peak.shear for x in loaded(one).strength.sways["X"]] for one in (project, altered(project, mirrored))
    )
    assert first[0] != approx(first[1], rel=0.005)
    assert first == approx(second[::-1], rel=1e-3)


def test_a_column_hinges_and_is_checked_at_the_beams_of_each_plane():
    deep = STRONG | {"h": "1400 mm"}
    project = one_storey({"C": SQUARE, "G": STRONG, "deep": deep}, beams={"X": "deep", "Y": "G"})
    own = loaded(project)
    for axis, height in (("X", 4000 - 700), ("Y", 4000 - 350)):
        peak = own.strength.weaker(axis).peak
        loads = peak.response.lines[~own.analysis.geometry.is_beam][:, ::2, 0].ravel()
        assert peak.shear == approx(sum(moment(project.sections["C"], P) for P in loads) / height, rel=0.02)
    case = next(one for kind, one in own.elements if kind == "column").loads.cases["Ey1"]
    assert case.moment_y[1] - case.moment_y[0] == approx(case.shear_y[0] * (4000 - 350))


def test_a_column_with_another_section_at_its_top_does_not_pass():
    def two_sections(structure):
        first, *others = structure.lines
        return {"lines": (replace(first, sections=("C", "C", "G")), *others)}

    checked = codecheck.check(altered(one_storey(code=BSL), two_sections), [BSL])
    gaps = {one.element: " ".join(one.notes) for one in checked if one.topic == "coverage"}
    assert "but its top has G" in gaps["B/C1-A1"]
    assert "1 columns have another section" in gaps["B"]


def test_a_foundation_beam_that_yields_is_doubted():
    def on_foundation_beams(structure):
        feet = {node[1:3]: n for n, node in enumerate(structure.nodes) if node.z == 0}
        beams = (line for line in structure.lines if line.kind == "beam")
        ends = {beam: tuple(feet[structure.nodes[n][1:3]] for n in beam.nodes) for beam in beams}
        lower = (replace(beam, name=f"F{beam.name}", storey=0, nodes=nodes) for beam, nodes in ends.items())
        return pinned(structure) | {"lines": (*structure.lines, *lower)}

    doubts = loaded(altered(one_storey(), on_foundation_beams)).building.doubts
    assert [doubt.key for doubt in doubts] == ["grid.foundation_beams"]


def test_forces_that_depend_on_the_storeys_stiffness_are_found():
    building = {"storeys": [{"height": "4 m"}], "grid": ONE_BAY, "aij-pc": SITES[BSL] | {"system": "SRS"}}
    assert loaded(project_of(building), "aij-pc").strength.sways.keys() == {"X", "Y"}


def test_a_storey_whose_beams_all_lie_on_walls_has_a_ds():
    walls = [{"wall": "W", "at": "A1-B1"}, {"wall": "W", "at": "B2-C2"}, {"wall": "W", "at": "B1-C1"}]
    grid = {"bays_x": ["6 m"] * 2, "walls": walls, "changes": [{"at": "A2-B2", "beams": False}]}
    assert {one.status for one in results(one_storey(code=BSL, **grid), BSL, "ds")} == {"value"}


def test_a_wall_with_a_column_that_cannot_join_its_section_does_not_pass():
    project = one_storey({"C": SQUARE | {"b": "200 mm"}}, walls=[{"wall": "W", "at": "A1-B1"}])
    gaps = {one.element: " ".join(one.notes) for one in results(project, ASCE, "coverage")}
    assert "is not part of its section" in gaps["B/W1-A1-B1"]


def test_a_storey_whose_columns_all_belong_to_walls_has_a_ds():
    project = one_storey(code=BSL, walls=[{"wall": "W", "at": "1"}, {"wall": "W", "at": "2"}])
    assert {one.status for one in results(project, BSL, "ds")} == {"value"}


def test_a_route_that_asks_for_no_strength_has_no_pushover():
    building = {"storeys": [{"height": "4 m"}], "grid": ONE_BAY, BSL: SITES[BSL] | {"route": "1"}}
    assert loaded(project_of(building), BSL).strength is None


def test_in_japan_a_wall_adds_no_strength_across_its_plane():
    walls = [{"wall": "W", "at": "1"}, {"wall": "W", "at": "2"}]
    peak = loaded(one_storey(code=BSL, walls=walls), BSL).strength.weaker("Y").peak
    assert abs(peak.response.panels[:, 0, 4]).sum() < 0.005 * peak.shear


def test_in_japan_a_walls_bars_do_not_strengthen_its_columns_across_it():
    """Four columns hinge at both ends, each under a quarter of the weight, however many bars their walls have."""
    heavy = WALL["W"] | {"vertical": CURTAINS | {"size": "D25"}}
    walls = [{"wall": "W", "at": "1"}, {"wall": "W", "at": "2"}]
    project = one_storey({"C": SQUARE, "G": STRONG}, BSL, wall=heavy, walls=walls, drift_limit=0.05)
    strength = loaded(project, BSL).strength
    weight = sum(own[0, 0] for own in strength.on_piers(strength.under_gravity).values())
    column = bsl_1981.CODE.frame_rules.bendable(project.sections["C"]).level(True).at_load(weight / 4).moment
    assert 0.9 < strength.weaker("Y").peak.shear / (8 * column / (4000 - 700)) <= 1
