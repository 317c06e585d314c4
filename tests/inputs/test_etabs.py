import pickle
import tomllib
from collections import Counter
from pathlib import Path

import openpyxl
import pytest

import codecheck
from codecheck import InputError
from codecheck.inputs.etabs.tables import Export, role_of
from codecheck.inputs.tables import TableFile
from codecheck.plausibility import doubts_about
from codecheck.units import FORCE, MOMENT

BASE = tomllib.loads(Path("examples/comparison.toml").read_text())
BASE = {key: BASE[key] for key in ("format", "project", "concrete", "steel", "section")}
EXPORTS = Path("../shared/data/exports")
TONF = 9806.65
NEW = ["Story", "Column", "Output Case", "Case Type", "Step Type", "Station", "P", "V2", "V3", "M2", "M3"]
UNITS = [None] * 5 + ["m", "kN", "kN", "kN", "kN-m", "kN-m"]


def load(tmp_path, sheets, project=None, **options):
    book = openpyxl.Workbook()
    for n, (title, rows) in enumerate(sheets.items()):
        sheet = book.create_sheet(f"T{n}")
        for row in ([f"TABLE:  {title}"], *rows):
            sheet.append(row)
    book.save(tmp_path / "e.xlsx")
    return codecheck.load(BASE | (project or {}) | {"etabs": {"file": str(tmp_path / "e.xlsx"), **options}})


def frame(tmp_path, rows, section="column", **options):
    sheets = {
        "Element Forces - Columns": [NEW, UNITS, *(["L1", "C1", *row] for row in rows)],
        "Frame Assignments - Section Properties": [
            ["Story", "Label", "Section Property"], [], ["L1", "C1", "C60"], ["L1", "D1", "Brace"],
        ],
        "Frame Section Property Definitions - Concrete Rectangular": [
            ["Name", "Depth", "Width"], [None, "m", "m"], ["C60", 0.6, 0.4],
        ],
    }  # fmt: skip
    return load(tmp_path, sheets, sections={"C60": section}, **options)


def pairs(project):
    return {(c.axial_load / 1e3, c.moment / 1e6) for c in project.defined["column"]["C1/L1"].combinations}


def test_signs_sizes_lengths_and_what_was_left(tmp_path):
    rows = [["U", "Combination", None, x, -900, 5, 0, 0, M] for x, M in ((0, 40), (1.5, 10), (3, -20))]
    project = frame(tmp_path, [*rows, ["Dead", "LinStatic", None, 0, -1, 0, 0, 0, 0]], {"concrete": "C30"})
    column = project.defined["column"]["C1/L1"]
    assert (column.section.b, column.section.h, column.clear_height, column.storey) == (400, 600, 3000, "L1")
    assert pairs(project) == {(900, 40), (900, 10), (900, -20)}
    assert [(c.end, c.midspan) for c in column.combinations] == [(1, False), (None, False), (2, False)]
    for text in ("D1/L1", "sheets not used: Sheet", "load cases not used: Dead"):
        assert text in " ".join(project.warnings)


def test_an_envelope_gives_its_corners(tmp_path):
    rows = [["U", "Combination", "Max", 0, -100, 5, 0, 0, 40], ["U", "Combination", "Min", 0, -900, -8, 0, 0, -20]]
    assert pairs(frame(tmp_path, rows)) == {(100, 40), (100, -20), (900, 40), (900, -20)}
    with pytest.raises(InputError, match=r"row 4, column C .* half an envelope"):
        frame(tmp_path, rows[:1])


def test_spectrum_results_act_both_ways(tmp_path):
    project = frame(tmp_path, [["RS", "LinRespSpec", "Max", 0, 100, 5, 0, 0, 40]], cases="RS")
    assert pairs(project) == {(100, 40), (100, -40), (-100, 40), (-100, -40)}


def test_older_names(tmp_path):
    sheets = {
        "Beam Forces": [
            ["Story", "Beam", "Load Case/Combo", *NEW[5:]],
            UNITS[2:],
            *(
                ["L1", "B1", f"U {step}", x, 0, 9, 0, 0, M + x]
                for step, M in (("Max", 30), ("Min", -70))
                for x in (0, 2, 4)
            ),
        ],
        "Frame Assignments - Sections": [["Story", "Label", "Analysis Section"], ["L1", "B1", "beam"]],
    }
    found = {(c.midspan, c.moment / 1e6) for c in load(tmp_path, sheets).defined["beam"]["B1/L1"].combinations}
    assert {(False, -70), (False, 34), (True, -68), (True, 32)} <= found


def beam(tmp_path, forces):
    """A beam with a row for each case, station and moment."""
    rows = [["L1", "B1", case, x, 0, 9, 0, 0, M] for case, x, M in forces]
    sheets = {
        "Beam Forces": [["Story", "Beam", "Load Case/Combo", *NEW[5:]], UNITS[2:], *rows],
        "Frame Assignments - Sections": [["Story", "Label", "Analysis Section"], ["L1", "B1", "beam"]],
    }
    return load(tmp_path, sheets)


def test_every_station_of_every_combination_is_kept(tmp_path):
    forces = [(f"U{n}", x, 10 * n + x) for n in range(1, 6) for x in range(9)]
    kept = beam(tmp_path, forces).defined["beam"]["B1/L1"].combinations
    assert [(c.name, c.moment / 1e6) for c in kept] == [(f"{case} at {x} m", M) for case, x, M in forces]


@pytest.mark.parametrize(
    ("stations", "places"),
    [([0.5, 1.5, 1.75, 3.25, 3.5, 4.5], [1, 1, "midspan", "midspan", 2, 2]), ([4, 0], [2, 1]), ([2], [None])],
)
def test_a_beams_end_quarters_are_its_ends(tmp_path, stations, places):
    kept = beam(tmp_path, [("U", x, 20) for x in stations]).defined["beam"]["B1/L1"].combinations
    assert ["midspan" if c.midspan else c.end for c in kept] == places


def test_a_project_with_an_export_can_be_pickled_and_still_names_its_rows(tmp_path):
    project = beam(tmp_path, [("U", 0, -40), ("U", 4, 20)])
    copied = pickle.loads(pickle.dumps(project))
    assert copied == project
    with pytest.raises(InputError, match=r"row 4, beam B1/L1 \(clear_span\)"):
        codecheck.sweep(copied, "beam.B1/L1.clear_span", ["5 kN"])


def building(storeys):
    return {"building": {"A": {"storeys": [{"height": "3 m", "weight": "1 MN"}] * storeys}}}


def test_drifts_go_from_the_bottom_up(tmp_path):
    rows = [[s, "EX", d, x] for s, d, x in (("L2", "X", 0.002), ("L2", "Y", 0.009), ("L1", "X", 0.003))]
    sheets = {"Story Drifts": [["Story", "Output Case", "Direction", "Drift"], *rows]}
    project = load(tmp_path, sheets, building(2), drifts={"building": "A", "code": "bsl-1981", "X": "ex"})
    assert project.defined["building"]["A"].codes["bsl-1981"].drifts.X == (0.003, 0.002)


def real(pattern):
    return next(EXPORTS.glob(pattern), None) or pytest.skip("the real exports are not here")


def test_a_real_older_export():
    drifts = {"building": "A", "code": "bsl-1981", "X": "RSAx", "Y": "RSAy-pT"}
    project = codecheck.load(BASE | building(33) | {"etabs": {"file": str(real("*RSA*")), "drifts": drifts}})
    assert max(project.defined["building"]["A"].codes["bsl-1981"].drifts.Y) == pytest.approx(0.01381338)
    assert project.defined["building"]["A"].storey_names[32] == "PH"
    assert len(project.left_out) == 33 * (3 + 4)  # its piers and spandrels
    piers = Export(TableFile(real("*RSA*")).table("Pier Forces"))
    assert len(piers.rows) == 1188
    assert max(piers.number(row, "P", FORCE) for row in piers.rows) == pytest.approx(71706790.76)
    assert max(piers.number(row, "M3", MOMENT) for row in piers.rows) == pytest.approx(3.140513942e11)


def test_a_real_newer_export_is_checked():
    file = TableFile(real("etabs22*"))
    tables = {role_of(table, name): table for name in file.sheets if (table := file.table(name))}
    assigned = Export(tables["assignments"])
    own = {"concrete": "C30", "bars": [{"size": "2-D10", "depth": f"{d} mm", "steel": "G380"} for d in (30, 90)]}
    sections = {
        assigned.text(row, "section"): own if "Rect" in assigned.text(row, "Shape") else "column"
        for row in assigned.rows
    }
    project = codecheck.load(BASE | {"etabs": {"file": file.file, "sections": sections}})
    beams, columns = ([c for m in project.defined[k].values() for c in m.combinations] for k in ("beam", "column"))
    assert (len(project.defined["beam"]), len(project.defined["column"])) == (37, 30)
    loads, moments = [c.axial_load / TONF for c in columns], [c.moment / TONF / 1e3 for c in beams]
    assert (min(loads), max(loads)) == pytest.approx((-1.6237, 14.8246))
    assert (min(moments), max(moments)) == pytest.approx((-13.6099, 9.1851))
    assert min(c.shear for c in beams) / TONF == pytest.approx(-82.2263)
    checks = codecheck.check(project, ["aci318-89"])
    assert len({r.element for r in checks if r.topic == "flexure" and r.status in ("pass", "fail")}) == 67
    assert any(c.torsion for c in beams)
    # The model has no end offsets, and three steel tubes and a circle are mapped to a square.
    doubts = Counter(
        doubt.key.rpartition(".")[2]
        for kind, member in project.elements()
        for doubt in project.doubts_from_reading(kind, member.name)
    )
    assert doubts == {"clear_span": 37, "clear_height": 30, "size": 4}
    # Its members include short links, and beams and posts that walls hold. A stub of 164 mm is doubted.
    # So are three beams that are held at two thirds of their span, where the shear reverses and the moment steps.
    found = [(one.name, doubt.key) for kind, one in project.elements() for doubt in doubts_about(kind, one)]
    assert sorted(found) == [
        (name, "clear_span") for name in ("B129/Base", "B132/Base", "B53/Cielo S01", "B54/Cielo P1")
    ]


@pytest.mark.parametrize(
    ("options", "topics"), [({}, ["coverage", "shear-across"]), ({"partial": True, "beams_in_plane": True}, [])]
)
def test_what_is_left_out_of_an_export_is_not_passed_unless_that_is_asked_for(tmp_path, options, topics):
    forces = [["L1", beam, "U", x, 0, 9, 1, 0, 20] for beam in ("B1", "B2") for x in (0, 4)]
    sheets = {
        "Beam Forces": [["Story", "Beam", "Load Case/Combo", *NEW[5:]], UNITS[2:], *forces],
        "Frame Assignments - Sections": [
            ["Story", "Label", "Analysis Section"],
            ["L1", "B1", "beam"],
            ["L1", "B2", "?"],
        ],
    }
    checks = codecheck.check(load(tmp_path, sheets, **options), ["aci318-89"])
    assert sorted(r.topic for r in checks if r.topic in ("coverage", "shear-across")) == topics
    assert codecheck.write_report(checks, tmp_path / "report.html").exists()


def test_a_combination_that_is_left_out_is_called_one(tmp_path):
    rows = [[name, "Combination", "", 0, -100, 5, 0, 0, 40] for name in ("U1", "U2")]
    assert any("combinations not used: U2" in text for text in frame(tmp_path, rows, cases="U1").warnings)
