"""One table of results stands behind the command and the library, however the work is divided."""

import csv
import gc
import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest

import codecheck
from benchmarks import buildings
from code_clauses import aci318_19, aci318_89, aij_1990, aij_1999, nzs3101_1982, nzs3101_2006
from codecheck.checking import run
from codecheck.checking.plan import Plan
from codecheck.members.stations import StationTable
from codecheck.report.as_json import result_json
from tests.walls import WALL, project_of


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(run, "_ROWS_AT_ONCE", 20)


@pytest.fixture
def building(tmp_path):
    return buildings.write(tmp_path, joints=30, members=10)


def test_the_command_gives_the_librarys_results_in_its_order(building, cli):
    checks = codecheck.check(codecheck.load(building))
    printed = json.loads(cli("check", building, "--json").out)
    assert printed["status"] == checks.status
    assert printed["results"] == [result_json(result) for result in checks]


def test_an_element_has_the_same_results_alone_as_among_others(building):
    def results(project):
        own = [r for r in codecheck.check(project) if r.element == "J29"]
        return {(r.code, r.topic, r.status, r.case, *r.notes): r.utilisation or 0 for r in own}

    among = results(codecheck.load(building))
    header, *rows = building.with_name("joint.csv").read_text().splitlines()
    building.with_name("joint.csv").write_text(f"{header}\n{rows[-1]}")
    assert results(codecheck.load(building)) == pytest.approx(among, rel=1e-9)  # the solver's own tolerance


def test_the_size_of_a_batch_changes_nothing(building, request):
    def summary():
        return [(r.element, r.code, r.topic, r.case, r.status) for r in codecheck.check(codecheck.load(building))]

    whole = summary()
    request.getfixturevalue("small_batches")
    assert sorted(summary()) == sorted(whole)


def test_the_governing_cases_are_those_that_lead_the_list_of_every_case():
    plan = Plan.of(codecheck.load(Path(__file__).parents[2] / "examples" / "frame.toml"), None)
    few, every = (run.Run(plan).table(range(len(plan.entries)), every_case=wanted) for wanted in (False, True))
    leading = every.cases[every.cases["governs"]]
    assert len(every.cases) > 2 * len(leading)
    for column in ("element", "row", "rank", "demand", "capacity"):
        np.testing.assert_array_equal(few.cases[column], leading[column])
    for column in ("remarks", "added"):
        assert [few.remarks[n] for n in few.cases[column]] == [every.remarks[n] for n in leading[column]]


@pytest.mark.parametrize(("moment", "governs"), [("1000.0000000001 kNm", "U1"), ("1000.0001 kNm", "U2")])
def test_round_off_does_not_choose_the_governing_case(moment, governs):
    rows = [dict(name=name, axial_load="500 kN", moment=M) for name, M in (("U1", "1000 kNm"), ("U2", moment))]
    wall = WALL | dict(axial_load=None, moment=None, shear=None, combinations=rows)
    assert codecheck.check(project_of(dict(W=wall))).find("W", "flexure").case.startswith(governs)


def test_the_stations_of_a_batch_are_freed_without_the_garbage_collector(building):
    project = codecheck.load(building)
    gc.collect()
    gc.disable()
    try:
        before = sum(type(one) is StationTable for one in gc.get_objects())
        codecheck.check(project)
        assert sum(type(one) is StationTable for one in gc.get_objects()) == before
    finally:
        gc.enable()


def test_projects_and_results_survive_a_pickle(building):
    project = codecheck.load(building)
    checks = codecheck.check(project)
    expected = [result_json(result) for result in checks[:60]]
    assert any(result["fixes"] for result in expected)
    for copy in (codecheck.check(pickle.loads(pickle.dumps(project))), pickle.loads(pickle.dumps(checks))):
        assert [result_json(result) for result in copy[:60]] == expected
    for result in checks[:60]:
        copy = pickle.loads(pickle.dumps(result))
        assert (str(copy), copy.element, copy.case) == (str(result), result.element, result.case)


def test_runs_in_threads_keep_their_own_basis(joint_project):
    projects = [joint_project(), joint_project({"[project]": '[project]\nbasis = "measured"'})] * 8

    def capacity(project):
        result = codecheck.check(project).find("J1", "joint-shear", "aci318-89")
        return result.values["V_n"].m_as("kN") / result.capacity.m_as("kN")

    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(capacity, projects)) == pytest.approx([1 / 0.85, 1] * 8)


def test_the_faults_of_every_batch_are_reported(checkout, tmp_path, small_batches, cli):
    text = (checkout / "examples/precast.toml").read_text().replace("4000 MPa", "4000 GPa")
    (tmp_path / "p.toml").write_text(text + "".join(f'[precast.J{n}]\nlike = "grouted"\n' for n in range(9)))
    status, _, err = cli("check", tmp_path / "p.toml")
    assert (status, err.count("post_yield_modulus")) == (2, 10)


def test_the_members_of_a_frame_go_into_a_spreadsheet(checkout, tmp_path, cli):
    cli("check", checkout / "examples/frame.toml", "-o", tmp_path / "r.csv")
    with (tmp_path / "r.csv").open(encoding="utf-8-sig") as file:
        assert ("frame/C1-1", "column", "1") in {tuple(row[:3]) for row in csv.reader(file)}


def test_a_solvers_strength_is_printed_with_its_working(building):
    result = codecheck.check(codecheck.load(building)).find("C0", "flexure", "aij-1990")
    names = [step.name for step in result.steps]
    assert names.index("c") < names.index("a") < names.index("C_c") < names.index("M_n")
    assert result.values["M_n"].m_as("kN*m") == pytest.approx(result.capacity.m_as("kN*m"), rel=1e-9)


@pytest.mark.parametrize("code", [aci318_89, aci318_19, aij_1990, aij_1999, nzs3101_1982, nzs3101_2006])
@pytest.mark.parametrize("V_jh", ["1 kN", "90 MN"])
def test_a_joints_strength_and_remarks_do_not_depend_on_its_shear(code, V_jh):
    """A run works the strength once and sets each shear against it."""
    joint = dict(fc="30 MPa", b_c="500 mm", h_c="500 mm", b_w="300 mm")
    whole = code.joint_shear(**joint, V_jh=V_jh)
    assert str(code.joint_shear(**joint).with_demand(whole.symbol)).split("\n")[-3:] == str(whole).split("\n")[-3:]
