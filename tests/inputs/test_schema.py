"""The JSON Schema accepts what the reader accepts, and refuses a misspelt key."""

import copy
import json
import tomllib
from pathlib import Path
from typing import Annotated, Literal

import pytest
from jsonschema import Draft7Validator
from pydantic import BeforeValidator, Field

import codecheck
from codecheck.calc import Code
from codecheck.checking.codes import code_ids, find_code
from codecheck.inputs import schedules
from codecheck.inputs.schema import project_schema
from codecheck.model import Length, Model, Several
from codecheck.model.project import KINDS

ROOT = Path(__file__).parents[2]
FOLDERS = ["examples", "tests/projects", "codecheck/cli/starters", "../shared/acceptance", "../shared/verdicts"]


@pytest.fixture(scope="module")
def validator():
    return Draft7Validator(project_schema([find_code(identifier) for identifier in code_ids()]))


def tables_of(text):
    """Return TOML as an editor gives it to a schema, with any date as text."""
    return json.loads(json.dumps(tomllib.loads(text), default=str))


def faults(validator, tables):
    return [f"{error.json_path}: {error.message[:200]}" for error in validator.iter_errors(tables)]


def opens(source):
    try:
        return bool(codecheck.load(source))
    except codecheck.InputError:
        return False


def key_paths(table, path=()):
    """Yield the path of every key in a table, at any depth."""
    for key, value in table.items() if isinstance(table, dict) else enumerate(table):
        if isinstance(key, str):
            yield (*path, key)
        if isinstance(value, dict | list):
            yield from key_paths(value, (*path, key))


def test_it_is_a_valid_schema_that_explains_every_key(validator):
    Draft7Validator.check_schema(validator.schema)
    for name, table in validator.schema["definitions"].items():
        assert table["description"], name
        assert [key for key, form in table["properties"].items() if not form["description"].endswith(".")] == [], name


@pytest.mark.parametrize("folder", FOLDERS)
def test_it_accepts_every_project_that_opens(folder, validator):
    if not (ROOT / folder).exists():
        pytest.skip("the shared files are not here")
    found = {path: faults(validator, tables_of(path.read_text("utf-8"))) for path in (ROOT / folder).rglob("*.toml")}
    assert [] in found.values()
    assert {path.name: own for path, own in found.items() if own and opens(path)} == {}


@pytest.mark.parametrize("example", ["building", "frame", "floor", "walls", "precast", "flat-slab", "then-and-now"])
def test_it_refuses_each_key_of_an_example_when_it_is_misspelt(example, validator):
    tables = tables_of((ROOT / f"examples/{example}.toml").read_text(encoding="utf-8"))
    # One key is enough for each place. The user chooses the names of tables and of load cases.
    paths = {(path[0], *(key for key in path[2:] if isinstance(key, str))): path for path in key_paths(tables)}
    paths = [path for path in paths.values() if path[0] == "project" or len(path) != 2]
    assert len(paths) > 15
    for *outer, key in paths:
        wrong = holder = {"format": 1, **copy.deepcopy({name: tables[name] for name in outer[:1]})}
        for part in outer:
            holder = holder[part]
        value = holder.pop(key, {})
        holder[f"{key}z"] = value
        assert not validator.is_valid(wrong) or (outer[-1] == "loads" and "type" in value), [*outer, key]


@pytest.mark.parametrize(
    "extra",
    [
        "[joint.J2]\nlike = 'J1'\nhoops = false\ntwo_way = false\nconfirm = 'shear'",
        "[joint.J2]\nlike = 'J1'\nhoops = { legs = 3, confirm = ['legs'] }\naci318-89 = { metric = true }",
        "[beam.B]\nsection = 'beam'\nconcrete = { fc = '35 MPa' }\nmoment = '80 kNm'",
        "[beam.B]\nsection = 'beam'\nloads.Office = { type = 'live', moment = ['1 kNm', '2 kNm'] }",
        "[beam.B]\nb = '400 mm'\nh = '700 mm'\nconcrete = 'C30'\ncover = '40 mm'\nsteel = 'G275'\nhoops = 'R10@100'\n"
        "top = ['4-D24', '2-D20']\nbottom = '3-D24'\nend_1 = { top = '5-D24', moment = ['-90 kNm', '9 kNm'] }",
        "[wall.W]\nlength = '6 m'\nthickness = '300 mm'\nconcrete = 'C30'\ncover = '30 mm'\nsteel = 'G380'\n"
        "vertical = 'D16@200 EF'\nhorizontal = false\n"
        "boundary = { length = '600 mm', top = '3-D20', bottom = '3-D20', hoops = 'R10@100' }",
        "[building.B]\nperiod = { X = '0.5 s', Y = '0.6 s' }\nstoreys = [{ height = '3 m', weight = '900 kN' }]\n"
        "bsl-1981 = { soil = '2', route = 3, frame_rank = 'FA', drifts = ['1/300'] }\nasce7-16.risk_category = 2",
    ],
)
def test_it_accepts_the_shorthands_of_the_reader(extra, validator, joint_tables):
    tables = joint_tables(extra=extra)
    codecheck.load(tables)
    assert faults(validator, tables) == []


@pytest.mark.parametrize(
    ("edits", "extra"),
    [
        ({'b = "600 mm"': "b = 600"}, ""),
        ({'"aij-1990"': '"aij-1991"'}, ""),
        ({"format = 1": ""}, ""),
        ({}, "hinges = 'colum'"),
        ({}, "name = 'J2'"),
        ({}, "hoopless = true"),
        ({}, "aci318-89 = { least_frame = 'special' }"),
        ({}, "bsl-1981 = { Z = 1 }"),
        ({}, "[beam.B]\nsection = 'beam'\nloads.DL = { moment = '1 kNm' }"),
        ({}, "[column.C]\nsection = 'column'\nend_1 = { moment = '1 kNm' }"),
    ],
)
def test_it_refuses_what_the_reader_refuses(edits, extra, validator, joint_tables):
    tables = joint_tables(edits, extra)
    assert not opens(tables)
    assert faults(validator, tables)


def test_it_knows_the_same_schedules_as_the_reader(validator):
    tables = validator.schema["definitions"]
    assert list(tables["schedules"]["properties"]) == [*KINDS, *schedules.PARTS]
    assert tuple(tables["schedules.KIND"]["properties"]) == schedules._SOURCE_KEYS


def test_it_holds_the_tables_of_an_outside_code():
    class Sleeve(Model):
        size: Length = Field(description="The sleeve's diameter.")

    class Options(Model):
        grade: Annotated[Literal["A", "B"], BeforeValidator(str.upper)] = Field(default="A", description="The grade.")
        sleeves: Several[Sleeve] = ()

    schema = project_schema([Code("office", "Office rule", tables={"beam": Options})])
    assert (
        schema["definitions"]["office.beam"]["properties"]["grade"]["description"] == 'The grade. By default it is "A".'
    )
    accepts = Draft7Validator(schema).is_valid
    assert accepts({"format": 1, "project": {"codes": "office", "office": {"grade": "b"}}})
    assert accepts({"format": 1, "coupling_beam": {"B": {"office": {"sleeves": {"size": "80 mm"}}}}})
    assert not accepts({"format": 1, "beam": {"B": {"office": {"sleeves": [{"sise": "80 mm"}]}}}})
    assert not accepts({"format": 1, "column": {"C": {"office": {}}}})


def test_the_command_writes_the_schema_and_its_line_leaves_a_project_as_it_was(cli, validator, joint_file, tmp_path):
    assert json.loads(cli("schema").out) == validator.schema
    status, out, _ = cli("schema", "-o", tmp_path / "keys.json")
    assert (status, json.loads((tmp_path / "keys.json").read_text())) == (0, validator.schema)
    assert out.endswith("\n#:schema ./keys.json\n")
    assert opens(joint_file({"\nformat": "#:schema ./keys.json\nformat"}))


def test_the_command_does_not_replace_a_project(cli, joint_file):
    status, _, err = cli("schema", "-o", project := joint_file())
    assert (status, opens(project)) == (2, True)
    assert "must end in .json" in err
