"""The commands `init --from` and `analyse`."""

import json
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

import codecheck
from codecheck.response.frames import PlaneFrame
from tests.walkthrough import fill

EXPORT = """TABLE: Element Forces - Beams
Story,Beam,Output Case,Case Type,Station,P,V2,V3,M2,M3
,,,,m,kN,kN,kN,kN-m,kN-m
L1,B1,1.2D+1.6L,Combination,0.3,0,-90,0,0,-80
L1,B1,1.2D+1.6L,Combination,3,0,0,0,0,41
L1,B1,1.2D+1.6L,Combination,5.7,0,90,0,0,-80
TABLE: Frame Assignments - Section Properties
Story,Label,Section Property
L1,B1,G1
TABLE: Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width
,,mm,mm
G1,C30,600,400
TABLE: Material Properties - Concrete Data
Material,Fc
,MPa
C30,30
"""


@pytest.fixture
def folder(checkout, tmp_path, monkeypatch):
    shutil.copy(checkout / "examples/two-storeys.e2k", tmp_path / "office.e2k")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_workbook_asks_only_for_what_is_lacking_and_assumes_no_site(folder, cli):
    cli("init", "--from", "office.e2k", "--code", "nzs3101-2006")
    book = openpyxl.load_workbook("project.xlsx")
    assert book.sheetnames == ["Sections", "Storeys", "Building", "Steels"]
    assert not any("load" in cell.value for cell in book["Storeys"][1])
    assert "b 400 mm, h 600 mm" in str(list(book["Sections"].values))
    assert "4-D25" in next(cell for cell in book["Sections"][1] if cell.value == "top").comment.text
    project = codecheck.load("project.toml")
    assert project.job.codes == ("nzs3101-2006", "nzs1170-2004")
    assert not project.defined["building"]["office"].codes
    assert not project.warnings


def test_floor_loads_come_from_the_workbook_in_every_storey_or_none(folder, cli):
    model = folder / "office.e2k"
    model.write_text(re.sub(r" *AREALOAD.*\n", "", model.read_text()))
    cli("init", "--from", "office.e2k")
    fill([("Storeys", None, dict(dead_load=1.5, live_load=3))])
    assert codecheck.load("project.toml").defined["building"]["office"].model.live_load == pytest.approx((0.003,) * 2)
    book = openpyxl.load_workbook("project.xlsx")
    book["Storeys"]["D3"] = None
    book.save("project.xlsx")
    assert "sheet Storeys, row 3" in cli("check", "project.toml").err
    fill([("Storeys", None, dict(dead_load=-1))])
    assert "sheet Storeys, row 2, column D" in cli("check", "project.toml").err


def test_a_key_in_both_the_project_and_the_workbook_is_refused(folder, cli):
    cli("init", "--from", "office.e2k")
    fill([("Building", None, dict(S_DS=1))])
    with Path("project.toml").open("a") as file:
        file.write("[building.office.asce7-16]\nS_DS = 0.5\n")
    assert "gives it too" in cli("check", "project.toml").err


@pytest.mark.parametrize("existing", ["project.toml", "project.xlsx"])
def test_init_never_overwrites(folder, cli, existing):
    Path(existing).write_text("mine")
    status, _, err = cli("init", "--from", "office.e2k")
    assert (status, "already exists" in err) == (2, True)
    assert {path.name: path.read_text() for path in folder.glob("project.*")} == {existing: "mine"}


def test_a_project_in_another_folder_finds_its_model(folder, cli):
    (folder / "job").mkdir()
    cli("init", "--from", "office.e2k", "-o", "job/first.toml")
    assert codecheck.load("job/first.toml").defined["building"]["office"].model.file == "../office.e2k"


def test_an_export_starts_a_project_too(folder, cli):
    Path("forces.csv").write_text(EXPORT)
    assert cli("init", "--from", "forces.csv").status == 0
    assert codecheck.check(codecheck.load("project.toml")).status == "not-checked"
    book = openpyxl.load_workbook("project.xlsx")
    book["Steels"].append(["G420", None, 420])
    book.save("project.xlsx")
    bars = dict(concrete="C30", cover=40, top="4-D20", bottom="3-D20", hoops="D10@100")
    fill([("Sections", "G1", bars | {"steel": "G420"})])
    project = codecheck.load("project.toml")
    assert (project.sections["G1"].h, project.sections["G1"].concrete.fc) == (600, 30)
    assert {one.status for one in codecheck.check(project) if one.topic == "flexure"} == {"pass"}


def test_tables_that_hold_a_model_and_its_forces_give_both(folder, checkout, cli):
    model = (checkout / "tests/inputs/models/bay.csv").read_text()
    Path("model.csv").write_text(model)
    Path("both.csv").write_text(model + EXPORT.partition("TABLE: Frame")[0].replace("L1,", "Roof,"))
    for name in ("model", "both"):
        assert cli("init", "--from", f"{name}.csv", "-o", f"{name}.toml").status == 0
        project = codecheck.load(f"{name}.toml")
        assert project.defined["building"][name].structure.lines
        assert list(project.defined["beam"]) == ["B1/Roof"] * (name == "both")


def test_analyse_gives_the_same_json_for_a_model_and_for_its_project(folder, cli):
    cli("init", "--from", "office.e2k")
    bare, whole = (json.loads(cli("analyse", file, "--json").out) for file in ("office.e2k", "project.toml"))
    assert bare == whole
    periods = bare["buildings"][0].pop("periods")
    assert bare == dict(format=1, buildings=[dict(name="office", storeys=2, columns=12, beams=14, walls=0, joints=12)])
    assert [period["unit"] for period in periods] == ["s"] * 6


def test_analyse_shows_the_balance_and_what_is_left_out(folder, cli):
    model = folder / "office.e2k"
    model.write_text(model.read_text().replace('LINE "B1" BEAM', 'LINE "B1" BRACE'))
    out = cli("analyse", "office.e2k").out
    assert re.search(r"Live +live +288 kN +288 kN", out)  # 72 m² at 3 and at 1 kPa
    assert re.search(r"braces +2 +stiffness", out)
    assert "braces (2)" in cli("analyse", "office.e2k", "--json").err


def test_a_model_with_no_mass_has_no_periods(folder, cli):
    model = folder / "office.e2k"
    model.write_text(re.sub(r" *AREALOAD.*\n", "", model.read_text()).replace("VOLUME 24", "VOLUME 0"))
    assert json.loads(cli("analyse", "office.e2k", "--json").out)["buildings"][0]["periods"] == []


FRAME = """format = 1
[section]
C = { b = "500 mm", h = "600 mm", concrete = { fc = "30 MPa" } }
[building.B]
storeys = [
  { height = "4 m", weight = "2 MN" }, { height = "3 m", weight = "2 MN" }, { height = "3 m", weight = "1 MN" },
]
[building.B.frame]
bays = ["6 m", "4 m"]
count = 3
columns = "C"
beams = "C"
"""
WALLS = """walls = [{ wall = "W", count = 2 }]
[wall.W]
length = "4 m"
thickness = "250 mm"
concrete = { fc = "30 MPa" }
"""


@pytest.mark.parametrize("walls", ["", WALLS])
def test_a_regular_frame_has_the_periods_of_its_plane_analysis(tmp_path, cli, walls):
    file = tmp_path / "frame.toml"
    file.write_text(FRAME + walls)
    plane = PlaneFrame(codecheck.load(file).defined["building"]["B"], yields=False).periods.magnitude[:3]
    (found,) = json.loads(cli("analyse", file, "--json").out)["buildings"]
    assert [period["value"] for period in found["periods"][:3]] == pytest.approx(plane, rel=0.002)
    assert (found["columns"], found["beams"], found["walls"]) == (9, 6, 3 * bool(walls))


def test_a_request_keeps_alternatives_together_and_says_where_a_storeys_key_goes(folder, cli, checkout):
    def request():
        results = json.loads(cli("check", "project.toml", "--json", "--no-values", "--element", "two-storeys").out)
        found = (one for one in results["results"] if (one["topic"], one["location"]) == ("storey-shear", "X storey 2"))
        return next(note for note in next(found)["notes"] if note.startswith("Give bsl"))

    cli("init", "--from", checkout / "examples/two-storeys.stb", "--code", "bsl-1981")
    keys = "bsl-1981.Fes (or Rs, or the storeys' stiffness), bsl-1981.Z"
    assert f"{keys}, bsl-1981.soil and storeys[2].strength. Type strength in" in request()
    assert request().endswith("add a column headed strength to the workbook's sheet Storeys.")

    book = openpyxl.load_workbook("project.xlsx")
    sheet, column = book["Storeys"], book["Storeys"].max_column + 1
    for row, text in enumerate(["strength", "3000 kN", "2000 kN"], 1):
        sheet.cell(row, column, text)
    book.save("project.xlsx")
    assert request().endswith(f"{keys} and bsl-1981.soil.")
