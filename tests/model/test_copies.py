"""A project can be pickled and copied, and a copy of a model keeps nothing that was worked out from the original."""

import copy
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import codecheck
from codecheck.model import Beam, Loads
from codecheck.model.actions import LoadCase
from codecheck.model.base import constructed
from codecheck.units import LENGTH, STRESS

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.toml"))
COPIES = {
    "copy": copy.copy,
    "deepcopy": copy.deepcopy,
    "pickle": lambda model: pickle.loads(pickle.dumps(model)),
    "model_copy": lambda model: model.model_copy(),
    "changed": lambda model: model.changed(),
}


def with_the_deprecated_copy(model, **changes):
    with pytest.deprecated_call():
        return model.copy(update=changes)


CHANGES = {
    "model_copy": lambda model, **changes: model.model_copy(update=changes),
    "deep model_copy": lambda model, **changes: model.model_copy(update=changes, deep=True),
    "changed": lambda model, **changes: model.changed(**changes),
    "deprecated copy": with_the_deprecated_copy,
}


def strength(section):
    return codecheck.section_strength(section, code="aci318-19").moment


def outcomes(checks):
    return [(r.element, r.location, r.code, r.topic, r.status, r.utilisation) for r in checks]


@pytest.mark.parametrize("how", CHANGES)
def test_a_changed_copy_has_its_own_strength(joint_project, how):
    section = joint_project().sections["beam"]
    original = strength(section)
    weaker = CHANGES[how](section, concrete=CHANGES[how](section.concrete, fc=STRESS(10)))
    assert strength(weaker) == strength(joint_project({'"30 MPa"': '"10 MPa"'}).sections["beam"]) < original
    assert strength(section) == original


@pytest.mark.parametrize("how", CHANGES)
def test_a_changed_copy_has_its_own_geometry(joint_project, how):
    section = joint_project().sections["beam"]
    assert (section.depth, section.A_g, section.turned.b, len(section.layers)) == (650, 260_000, 650, 2)
    deeper = CHANGES[how](section, h=LENGTH(800), bars=section.bars[:1])
    assert (deeper.depth, deeper.A_g, deeper.turned.b, len(deeper.layers)) == (800, 320_000, 800, 1)


@pytest.mark.parametrize("how", COPIES)
def test_a_copy_holds_only_the_fields(joint_project, how):
    section = joint_project().sections["beam"]
    strength(section)
    copied = COPIES[how](section)
    assert copied == section
    assert vars(copied).keys() == type(section).model_fields.keys() < vars(section).keys()


@pytest.mark.parametrize("how", COPIES)
def test_a_copy_keeps_load_cases_with_names_of_their_own(joint_project, how):
    project = joint_project(extra='[beam.B]\nsection = "beam"\nloads.EX = { type = "wind", moment = "5 kNm" }')
    assert COPIES[how](project.defined["beam"]["B"].loads).cases["EX"].moment == (5e6,)


@pytest.mark.parametrize("how", ["pickle", "deepcopy"])
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_can_be_copied(path, how):
    project = codecheck.load(path)
    assert COPIES[how](project) == project


@pytest.fixture
def with_schedules(cli, tmp_path):
    """The starter workbook, with a beam and a building from text schedules."""
    cli("init", "schedule", "-o", tmp_path / "s.toml")
    texts = {
        "beam": "name,like\nB9,B1",
        "building": "name,period.X [s],period.Y [s],bsl-1981.Z,bsl-1981.soil\nA,0.3,0.4,1,2",
        "storey": "building,height [m],weight [kN],bsl-1981.Ds\nA,4,1000,0.35\nA,3,900,0.3",
    }
    for kind, text in texts.items():
        (tmp_path / f"{kind}.csv").write_text(text)
    return codecheck.load(tmp_path / "s.toml", schedules={kind: tmp_path / f"{kind}.csv" for kind in texts})


@pytest.mark.parametrize("how", ["pickle", "deepcopy"])
def test_a_copy_of_a_checked_project_can_be_checked_and_swept(with_schedules, how):
    def results(project):
        codes = ["aci318-89", "bsl-1981"]
        swept = codecheck.sweep(project, "building.A.storeys[1].weight", ["2000 kN"], codes)
        return outcomes(codecheck.check(project, codes)), outcomes(swept.comparisons[0].checks)

    expected = results(with_schedules)
    assert results(COPIES[how](with_schedules)) == expected


def test_projects_can_be_checked_and_swept_in_a_new_process(with_schedules, tmp_path):
    (tmp_path / "projects").write_bytes(pickle.dumps([with_schedules, *map(codecheck.load, EXAMPLES)]))
    script = """
import pickle, sys, codecheck
project, *examples = pickle.load(open(sys.argv[1], "rb"))
swept = codecheck.sweep(project, "building.A.storeys[1].weight", ["1000 kN"], "bsl-1981")
for checks in (codecheck.check(project, "bsl-1981"), swept.comparisons[0].checks):
    print(ascii([(r.status, str(r.demand)) for r in checks]))
"""
    command = [sys.executable, "-c", script, tmp_path / "projects"]
    printed = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    expected = [(r.status, str(r.demand)) for r in codecheck.check(with_schedules, "bsl-1981")]
    assert printed.splitlines() == [ascii(expected)] * 2


@pytest.mark.parametrize(
    ("kind", "fields"),
    [
        (Beam, {"hinges": False, "section": None, "no_such_key": 1}),
        (Loads, {"crane": LoadCase(type="live"), "D": LoadCase()}),
    ],
)
def test_a_model_is_constructed_as_pydantic_would_construct_it(kind, fields):
    ours, theirs = constructed(kind, fields), kind.model_construct(**fields)
    assert (list(ours), ours.__getstate__()) == (list(theirs), theirs.__getstate__())


def test_loads_that_have_listed_their_cases_are_still_the_same_loads():
    loads, fresh = (Loads(D={"moment": "1 kNm"}, crane={"type": "live"}) for _ in range(2))
    loads.cases.clear()
    assert list(loads.cases) == ["D", "crane"]
    assert (loads, dict(loads), loads.model_dump()) == (fresh, dict(fresh), fresh.model_copy().model_dump())
    assert list(loads.model_copy(update={"E": LoadCase()}).cases) == ["D", "E", "crane"]
