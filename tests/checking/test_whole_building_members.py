"""The beams, columns and joints that follow from a whole building's connectivity."""

import math
import pickle
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import codecheck
from codecheck.checking.plan import Plan
from codecheck.members.actions import ActionSources, ActionTable
from codecheck.model.structures import LineLoad, Node, NodeLoad, Pattern
from codecheck.section.bending import Bendable, Rows
from codecheck.section.stress_block import Block, Strengths
from tests.checking.whole_buildings import SECTIONS, SITES, altered, elements, on_a_grid, project_of

PINNED = (False, False, False, False, True, True)


def line_named(structure, name):
    return next((n, line) for n, line in enumerate(structure.lines) if line.name == name)


def with_line(name, **changes):
    return lambda one: {"lines": tuple(replace(line, **changes) if line.name == name else line for line in one.lines)}


def with_a_secondary_beam(structure):
    """Cut two girders at a third of their span, the far pieces pointing backwards, and lay a loaded beam between."""
    nodes, lines = list(structure.nodes), list(structure.lines)
    for name, y in (("B1-A1-B1", 0), ("B1-A2-B2", 6000)):
        n, girder = line_named(structure, name)
        nodes.append(Node(f"cut {y}", 2000, y, 4000, diaphragm="floor 1"))
        lines[n] = replace(girder, nodes=(girder.nodes[0], len(nodes) - 1))
        lines.append(replace(girder, name=f"{name} far", nodes=(girder.nodes[1], len(nodes) - 1)))
    lines.append(replace(girder, name="b", nodes=(len(nodes) - 2, len(nodes) - 1), released=(PINNED, PINNED)))
    dead = Pattern("dead", 0.0, (LineLoad(len(lines) - 1, (20.0, 20.0)),))
    return {"nodes": tuple(nodes), "lines": tuple(lines), "patterns": {"D": dead}, "decks": ()}


def test_a_girders_pieces_are_one_beam_and_the_beam_on_it_does_not_hinge():
    found = elements(altered(on_a_grid(), with_a_secondary_beam), "aij-rc")
    girder, secondary = found["B1-A1-B1"], found["b"]
    assert (girder.clear_span, girder.hinges, secondary.hinges) == (5200, True, False)
    assert "B1-A1-B1 far" not in found
    assert secondary.loads.D.moment[1] == pytest.approx(20 * 6000**2 / 8)
    # A load of 60 kN at 1.6 m from a face adds P a / 2 at midspan to the mean of the ends' moments.
    first, middle, last = girder.loads.D.moment
    assert middle - (first + last) / 2 == pytest.approx(60e3 * 1600 / 2)
    assert girder.loads.D.shear[0] - girder.loads.D.shear[2] == pytest.approx(60e3)
    assert girder.loads.D.axial_load == (0, 0, 0)


def test_small_torsion_is_left_out_and_large_torsion_is_not():
    def twisted(torque):
        def alter(structure):
            keys = with_a_secondary_beam(structure)
            return keys | {
                "patterns": {"D": Pattern("dead", 1.0, (NodeLoad(len(keys["nodes"]) - 2, (0, 0, 0), (torque, 0, 0)),))}
            }

        return {
            one.element for one in codecheck.check(altered(on_a_grid(), alter), ["aij-rc"]) if one.topic == "torsion"
        }

    assert twisted(2e6) == set()
    assert "B/B1-A1-B1" in twisted(60e6)


def test_joints_have_both_directions_their_eccentricity_and_their_columns():
    project = on_a_grid(changes=[{"at": "B1", "turned": True, "storeys": 2}])
    found = elements(altered(project, with_line("B1-A1-A2", shift=(-150.0, 0.0, 0.0))), "aij-rc")
    corner, edge, roof = found["J1-A1"], found["J1-B1"], found["J2-B1"]
    assert (len(corner.beams), len(corner.transverse_beams), len(edge.beams), len(edge.transverse_beams)) == (
        1,
        1,
        2,
        1,
    )
    assert (corner.eccentricity, corner.two_way.eccentricity, corner.column_height) == (0, 150, 3750)
    assert (edge.shear_span, edge.two_way.shear_span) == ((2600, 2600), (2700,))
    assert (edge.hook_projection, edge.two_way.hook_projection) == (None, 520)
    assert (edge.column.depth, edge.column_above.depth, roof.column.depth) == (800, 600, 600)
    assert (roof.roof, roof.column_above, roof.loads, edge.roof) == (True, None, None, False)
    assert edge.two_way.beam_loads[0].D.shear[0] == found["B1-B1-B2"].loads.D.shear[0]
    assert edge.beam_loads[0].D.shear[0] == -found["B1-A1-B1"].loads.D.shear[2]
    assert [joint.name for joint in found["C2-B1"].joints] == ["B/J1-B1", "B/J2-B1"]


def test_a_column_that_the_model_turns_a_quarter_has_the_same_results():
    def turn(structure):
        def turned(line):
            own = line.profile
            profile = own._replace(width=own.depth, depth=own.width, major=own.minor, minor=own.major)
            return replace(line, angle=math.pi / 2, profile=profile, sections=("T",) * 3)

        return {"lines": tuple(turned(line) if line.kind == "column" else line for line in structure.lines)}

    plain = on_a_grid()
    other = altered(plain, turn)
    building = other.defined["building"]["B"]
    sections = {**building.sections, "T": building.sections["C"].turned}
    other = replace(
        other, defined={**other.defined, "building": {"B": building.model_copy(update={"sections": sections})}}
    )
    found, expected = (
        {(r.element, r.topic, r.location): r.utilisation or 0 for r in codecheck.check(one, ["aci318-19"])}
        for one in (other, plain)
    )
    assert found == pytest.approx(expected, rel=1e-5)


def test_a_released_end_leaves_its_joint_and_a_skew_beam_is_not_checked():
    free = (False,) * 6
    found = elements(altered(on_a_grid(), with_line("B1-A1-B1", released=(free, PINNED))), "aij-rc")
    assert (len(found["J1-B1"].beams), found["J1-A1"].shear_span) == (1, (5200,))
    checks = codecheck.check(altered(on_a_grid(), with_line("C1-A1", angle=0.5)), ["aij-rc"])
    (result,) = (one for one in checks if one.element == "B/J1-A1")
    assert result.status == "not-checked"
    assert "not along either side" in result.notes[0]


def test_a_corner_column_carries_the_overstrength_of_the_beams_of_both_directions():
    found = elements(on_a_grid(), "nzs3101-2006")
    frame = {"bays": "6 m", "beams": "G", "columns": "C"}
    storeys = [{"height": height, "dead": "500 kN"} for height in ("4 m", "3.5 m")]
    plane = elements(project_of({"storeys": storeys, "frame": frame, **SITES}), "nzs3101-2006")
    along_x = abs(plane["C1-1"].loads.cases["Eo"].axial_load[0])
    assert abs(found["C1-A1"].loads.cases["Eox"].axial_load[0]) == pytest.approx(along_x * (1 + 5200 / 5400))


def test_the_steel_that_is_stated_passes_and_a_fifth_less_fails():
    checks = codecheck.check(on_a_grid(beams="bare", dead_load="15 kPa"), ["aci318-19"])
    result = pickle.loads(pickle.dumps(checks)).find("B/B1-A1-B1", "required-steel")
    assert result.status == "not-checked"
    top, bottom, hoops = (
        float(note.split(words)[0].split()[-2])
        for note, words in zip(
            result.notes[:1] * 2 + result.notes[1:2], (" of bars", " at the bottom", " of legs"), strict=True
        )
    )

    def statuses(of_bars, of_hoops):
        layers = [
            {"area": f"{of_bars * A} mm2", "count": 3, "depth": f"{d} mm", "steel": "S"}
            for A, d in ((top, 62.5), (bottom, 637.5))
        ]
        legs = {"area": f"{of_hoops * hoops / 2} mm2", "spacing": "100 mm", "steel": "S"}
        found = codecheck.check(
            on_a_grid(dead_load="15 kPa", sections={"G": SECTIONS["bare"] | {"bars": layers, "hoops": legs}}),
            ["aci318-19"],
        )
        return [found.find("B/B1-A1-B1", topic).status for topic in ("flexure", "member-shear")]

    assert statuses(1.001, 1.001) == ["pass", "pass"]
    assert statuses(0.8, 1)[0] == statuses(1, 0.8)[1] == "fail"


def test_an_exports_forces_replace_the_analysis_and_each_element_says_so(tmp_path):
    heads = ["Story", "Column", "Output Case", "Case Type", "Station", "P", "V2", "V3", "M2", "M3"]
    rows = [["L1", "C1", "U", "Combination", x, -900, 100, 0, 0, M] for x, M in ((0, 185), (3.7, -185))]
    sheets = {
        "Element Forces - Columns": [heads, [None] * 4 + ["m", "kN", "kN", "kN", "kN-m", "kN-m"], *rows],
        "Frame Assignments - Section Properties": [["Story", "Label", "Section Property"], [], ["L1", "C1", "C600"]],
    }
    book = openpyxl.Workbook()
    for title, own in sheets.items():
        sheet = book.create_sheet()
        for row in ([f"TABLE:  {title}"], *own):
            sheet.append(row)
    book.save(tmp_path / "e.xlsx")
    building = {"model": {"file": str(Path("examples/two-storeys.e2k").resolve())}, **SITES}
    project = project_of(building, etabs={"file": str(tmp_path / "e.xlsx"), "sections": {"C600": "C600"}})
    entries = {entry.element.name: entry for entry in Plan.of(project, ["aij-rc"]).entries}
    column, joint, other = (entries[f"B/{name}"] for name in ("C1 at L1", "J1 at L1", "C2 at L1"))
    assert "C1/L1" not in entries
    assert (column.element.loads, column.element.clear_height, len(column.element.joints)) == (None, 3700, 1)
    assert [abs(row.moment) for row in column.element.combinations] == [185e6, 185e6]
    assert joint.element.axial_load_below == (900e3, 900e3)
    assert "those of the export, for C1/L1" in column.warnings[-1]
    assert "not from the export" in other.warnings[-1]
    assert codecheck.check(project, ["aij-rc", "nzs3101-2006", "aci318-19"]).status != "pass"


def test_uneven_loads_in_many_rows_are_those_of_each_rows_own_diagram():
    from code_clauses.aci318_19.flexure import COMBINATIONS

    beam = elements(on_a_grid(), "aci318-19")["B1-A1-B1"]
    table = ActionTable(ActionSources([beam.loads], [beam.length]), [COMBINATIONS])
    rows = np.arange(len(table.owners))
    x, diagrams = np.linspace(0, 1, len(rows)), [table.diagram(row) for row in rows]
    assert table.is_uneven.all()
    for action, sign in ((1, 1), (1, -1), (3, 1)):
        expected = [one.at(action, place, sign) for one, place in zip(diagrams, x, strict=True)]
        assert table.at(rows, action, x, sign) == pytest.approx(expected)
    assert table.peaks(1) == pytest.approx([one.peak(1) for one in diagrams], nan_ok=True, abs=1 / 400)


def test_many_columns_under_two_moments_have_the_strength_that_a_few_have():
    section, random = on_a_grid().sections["C"], np.random.default_rng(1)
    rows = Rows(
        [Bendable(section, Block(0.85, 0.83), Strengths())], np.zeros(4100, int), random.uniform(-3, 3, 4100), True
    )
    loads = random.uniform(-2e6, 12e6, 4100)
    many, few = rows.solve(loads), replace(rows.take(np.arange(200)), taken_from=0).solve(loads[:200])
    assert np.array(many)[:, :200] == pytest.approx(np.array(few), rel=1e-3, abs=1e-4)


@pytest.mark.parametrize(
    ("old", "new", "use", "key"),
    [
        ("", "", dict(live_share=0), None),
        ("", "", dict(use="storage"), "mass_source"),
        ('"Dead" 1', '"Dead" 0.25', dict(live_share=0), "mass_source"),
        ("SELFWEIGHT 1", "SELFWEIGHT 0", dict(live_share=0), "self_weight"),
        ("WEIGHTPERVOLUME 24", "WEIGHTPERVOLUME 2.4", dict(live_share=0), "unit_weight"),
    ],
)
def test_a_model_that_is_too_light_is_doubted(old, new, use, key, tmp_path):
    (tmp_path / "m.e2k").write_text(Path("examples/two-storeys.e2k").read_text().replace(old, new))
    site = dict(Z=0.3, site_class="C", R=1.0, mu=4) | use
    checks = codecheck.check(
        project_of({"model": {"file": str(tmp_path / "m.e2k")}, "nzs1170-2004": site}), "nzs1170-2004"
    )
    notes = " ".join(note for r in checks if (r.element, r.topic) == ("B", "input") for note in r.notes)
    assert f"model.{key}: " in notes if key else "building.B.model" not in notes


def test_a_model_whose_frames_are_skew_to_the_earthquake_is_doubted():
    def turned(structure):
        nodes = (n._replace(x=0.8 * n.x - 0.6 * n.y, y=0.6 * n.x + 0.8 * n.y) for n in structure.nodes)
        return {"nodes": tuple(nodes)}

    checks = codecheck.check(altered(on_a_grid(), turned), "nzs1170-2004")
    assert "100% of the beams' and walls' length is skew" in " ".join(checks.find("B", "input").notes)


def test_a_column_that_is_held_one_way_at_a_floor_is_not_checked():
    changes = [{"at": "B1-C2", "floor": False, "storeys": 1}, {"at": "B1-C1", "beams": False, "storeys": 1}]
    checks = codecheck.check(on_a_grid(changes=changes), "aij-rc")
    flagged = {r.element for r in checks if r.status == "not-checked" and "No floor holds" in " ".join(r.notes)}
    assert flagged == {"B/C1-C1", "B/C2-C1"}
