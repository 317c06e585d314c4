"""Whole buildings whose model is stiffer, lighter or better joined than the real one."""

from dataclasses import replace

import pytest

import codecheck
from codecheck.checking.plan import Plan
from codecheck.model.structures import Deck, DeckLoad, Factors, LineLoad, NodeLoad, PointLoad
from tests.checking.whole_buildings import GRID, SECTIONS, SITES, WALL, altered, elements, on_a_grid, project_of

NZS = "nzs1170-2004"
BARE = {"beams": "bare"}  # so that no time goes on a pushover
THREE_BAYS = BARE | {"bays_x": ["6 m"] * 3}
END_WALL = BARE | {"walls": [{"wall": "W", "at": "A1-A2"}]}


def unchecked(project, code=NZS):
    found = (one for one in codecheck.check(project, [code]) if one.element == "B" and one.status == "not-checked")
    return " ".join(" ".join(one.notes) for one in found)


def with_factors(kind, **factors):
    def alter(structure):
        return {
            "lines": tuple(replace(x, factors=Factors(**factors)) if x.kind == kind else x for x in structure.lines)
        }

    return alter


def with_a_balcony(structure):
    edge = [n for n, node in enumerate(structure.nodes) if node.z == 4000 and node.x == 0]
    tips = [structure.nodes[n]._replace(name=f"tip {n}", x=-2000.0) for n in edge]
    deck = Deck("balcony", 1, (*edge, len(structure.nodes) + 1, len(structure.nodes)), 0.004)
    return {"nodes": (*structure.nodes, *tips), "decks": (*structure.decks, deck)}


def held_at_the_roof(*freedoms):
    held = tuple(n in freedoms for n in range(6))
    return lambda structure: {"nodes": (*structure.nodes[:-1], structure.nodes[-1]._replace(held=held))}


def with_a_held_stub(structure):
    beam = next(line for line in structure.lines if line.kind == "beam" and structure.nodes[line.nodes[0]].x == 0)
    tip = structure.nodes[beam.nodes[0]]._replace(name="tip", x=-2000.0, held=(True,) * 3 + (False,) * 3)
    stub = replace(beam, name="stub", nodes=(len(structure.nodes), beam.nodes[0]))
    return {"nodes": (*structure.nodes, tip), "lines": (*structure.lines, stub)}


def with_a_live_load(load):
    def alter(structure):
        patterns = structure.patterns.items()
        return {
            "patterns": {name: replace(one, loads=(load,)) if one.type == "live" else one for name, one in patterns}
        }

    return alter


@pytest.mark.parametrize(
    ("alter", "said"),
    [
        (lambda _: {"active": (True,) * 5 + (False,)}, "leave out RZ"),
        (lambda _: {"active": (True, True, True, False, False, True)}, "leave out RX, RY"),
        (with_factors("column", major=0.35), "Some columns have 1 of their gross stiffness"),
        (with_factors("column", major=0.8, minor=0.8), "With the code's own shares of stiffness"),
        (with_factors("column", major=0.3, minor=0.3, weight=0.6), "much less than their weight"),
        (with_a_balcony, "stands out more than 1 m"),
        (held_at_the_roof(0, 1), "A support above the base"),
        (held_at_the_roof(2), "A support above the base"),
        (held_at_the_roof(5), "A support above the base"),
        (held_at_the_roof(3, 4), "A support above the base"),
        (with_a_held_stub, "A support above the base"),
        (with_a_live_load(DeckLoad(0, -0.003)), "acts upwards"),
        (with_a_live_load(DeckLoad(0, 3e-6)), "next to nothing"),
        (with_a_live_load(LineLoad(8, (0.004, 0.004))), "next to nothing"),
        (with_a_live_load(NodeLoad(8, (0, 0, 5e4))), "acts upwards"),
        (with_a_live_load(LineLoad(8, (5, 5), towards=(0, 0, 1))), "acts upwards"),
        (with_a_live_load(PointLoad(8, -5e4, 0.5)), "acts upwards"),
        (lambda structure: {"decks": tuple(replace(x, weight_share=0.01) for x in structure.decks)}, "floors, such as"),
    ],
)
def test_a_model_that_flatters_its_building_does_not_pass(alter, said):
    project = on_a_grid(**BARE, beam_stiffness=0.5) if "code's own" in said else on_a_grid(**BARE)
    assert said not in unchecked(project)
    assert said in unchecked(altered(project, alter))


@pytest.mark.parametrize(
    ("grid", "is_doubted"),
    [
        ({"setbacks": [{"at": "A1-B2"}, {"at": "C1-D2"}]}, True),
        ({"changes": [{"at": "B1-C2", "floor": False}]}, True),
        (END_WALL | {"changes": [{"at": "A1-B2", "floor": False}]}, True),
        ({"bays_y": ["6 m"] * 2, "changes": [{"at": "B1-C2", "floor": False}]}, False),
        ({"changes": [{"at": "A1-B2", "floor": False}]}, False),
    ],
)
def test_a_rigid_floor_needs_a_slab_between_its_parts(grid, is_doubted):
    assert ("no slab joins" in unchecked(on_a_grid(**THREE_BAYS | grid))) == is_doubted


@pytest.mark.parametrize(
    "analysed", [{"grid": GRID | BARE}, {"frame": {"bays": "6 m", "beams": "bare", "columns": "C"}}]
)
def test_a_modulus_far_above_that_of_the_strength_is_doubted_in_an_analysis(analysed):
    storeys = [{"height": "4 m"} | ({"weight": "500 kN"} if "frame" in analysed else {})]
    building = {"storeys": storeys, NZS: SITES[NZS], **analysed}
    for Ec, is_doubted in (("30 GPa", False), ("38 GPa", True)):
        project = project_of(building, concrete={"C": {"fc": "30 MPa", "Ec": Ec}})
        assert ("lowers the drifts" in unchecked(project)) == is_doubted


def twisting(site, **grid):
    walls = {"bays_x": ["6 m", "4 m", "8 m"], "walls": [{"wall": "W", "at": "B1-B2"}]}
    building = {"storeys": [{"height": "3.6 m"}] * 5, "grid": GRID | BARE | walls | grid, NZS: SITES[NZS] | site}
    small = SECTIONS["bare"] | {"b": "500 mm", "h": "500 mm"}
    return project_of(building, {"C": small}, wall=WALL)


def test_a_long_twisting_mode_stops_the_waivers_for_a_short_period():
    found = {(one.topic, one.location): one.status for one in codecheck.check(twisting({}), [NZS])}
    assert found["analysis-method", "Y"] == "not-checked"
    assert found["stability", "Y storey 1"] != "not-applicable"


def test_a_spectrum_is_not_scaled_as_regular_on_a_building_that_twists():
    assert "scaled as that of a regular building" in unchecked(twisting({"regular": True}, method="spectrum"))


def test_a_light_top_storey_takes_the_greater_drift_of_the_spectrum():
    def drifts(method):
        top = {"setbacks": [{"storeys": 4, "at": "A1-B2"}], "changes": [{"storeys": 4, "columns": "slim"}]}
        grid = GRID | THREE_BAYS | top | {"bays_y": ["6 m"] * 3, "method": method}
        building = {"storeys": [{"height": "3.6 m"}] * 4, "grid": grid, "asce7-16": SITES["asce7-16"]}
        project = project_of(building, {"slim": SECTIONS["bare"] | {"b": "300 mm", "h": "300 mm"}})
        checked = codecheck.check(project, ["asce7-16"])
        return [checked.find("B", "drift", "asce7-16", f"X storey {i}").utilisation for i in range(1, 5)]

    static, spectral = drifts("static"), drifts("spectrum")
    assert all(after >= before for before, after in zip(static, spectral, strict=True))
    assert spectral[-1] > 1.1 * static[-1]


def test_a_column_with_a_load_along_its_height_does_not_pass():
    def pushed_by_earth(structure):
        dead = structure.patterns["D"]
        earth = LineLoad(0, (40.0, 40.0), towards=(0.0, 1.0, 0.0))
        return {"patterns": {**structure.patterns, "D": replace(dead, loads=(*dead.loads, earth))}}

    checked = codecheck.check(altered(on_a_grid(), pushed_by_earth), ["aci318-19"])
    assert [one.element for one in checked if one.title == "Load along a column"] == ["B/C1-A1"]


def with_feet_moved(x=0.0, z=0.0):
    """Return what moves the feet of the line at X = 0."""

    def alter(structure):
        return {"nodes": tuple(n._replace(x=x, z=z) if n.x == n.z == 0 else n for n in structure.nodes)}

    return alter


@pytest.mark.parametrize(("x", "ties"), [(-400.0, 2), (-40.0, 0)])
def test_a_beam_that_ties_a_leaning_column_does_not_pass(x, ties):
    checks = codecheck.check(altered(on_a_grid(**BARE), with_feet_moved(x=x)), ["nzs3101-2006"])
    flagged = {r.element for r in checks if r.topic == "coverage" and "changes its lean" in " ".join(r.notes)}
    assert flagged == set(["B/B1-A1-B1", "B/B1-A2-B2"][:ties])


def test_a_wall_that_is_founded_high_in_its_storey_is_listed_there():
    project = altered(on_a_grid(**END_WALL), with_feet_moved(z=2400.0))
    assert len(Plan.of(project, [NZS]).structures["B"].loaded[0].building.storeys[0].walls) == 1


@pytest.mark.parametrize(("at", "hinges"), [("C", False), ("C1", True)])
def test_a_balcony_is_a_cantilever_even_with_an_edge_beam(at, hinges):
    """With a column left at C2, the edge beam holds the tip at C1."""
    project = on_a_grid(**BARE, bays_x=["6 m", "1.5 m"], bays_y=["5 m"], changes=[{"at": at, "columns": False}])
    made = elements(project, "aci318-19")
    assert (made["B1-B1-C1"].hinges, len(made["J1-B1"].beams)) == (hinges, 1 + hinges)
