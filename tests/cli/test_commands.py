import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from codecheck.cli import main

STARTER = Path("codecheck/cli/starters/joint.toml").read_text()


@pytest.fixture
def run(capsys):
    def command(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return stopped.value.code, *capsys.readouterr()

    return command


def test_init_never_overwrites_and_its_project_runs(run, tmp_path):
    path = tmp_path / "joint.toml"
    assert [run("init", "-o", path)[0] for _ in range(2)] == [0, 2]
    status, out, _ = run("check", path, "--json", "--code", "aij-1990")
    shear = next(result for result in json.loads(out)["results"] if result["topic"] == "joint-shear")
    assert status == 0
    assert shear["capacity"] == {"value": pytest.approx(0.18 * 30 * 500 * 0.48), "unit": "kN"}


def test_a_clause_shows_its_working_and_fails_with_status_one(run):
    status, out, _ = run(
        "clause", "nzs3101-1982", "joint_shear", "fc=25MPa", "b_c=300mm", "h_c=300mm", "b_w=200mm", "V_jh=700kN"
    )
    assert status == 1
    assert "1.5 × √(25) MPa × 300 mm × 300 mm" in out
    assert "column depth at least 325 mm" in out
    assert "joint_shear" in run("clauses", "joint", "aij")[1]


def test_all_faults_come_in_one_run(run, tmp_path):
    broken = (
        STARTER.replace("cover =", "covr =")
        .replace('"590 mm"', '"690 mm"')
        .replace('"275 MPa"', "nan")
        .replace('"3.6 m"', '"3.6 kN"')
        .replace('["beam"]', '["beem"]')
    )
    broken += '[section.a]\nlike = "b"\n[section.b]\nlike = "a"\n[prestressing_steel.P]\nfpy = "1 GPa"\n'
    broken += '[section.c]\nlike = "beam"\n'
    broken += 'tendons = [{ area = "100 mm2", depth = "300 mm", steel = "P", force = "101 kN" }]\n'
    (tmp_path / "bad.toml").write_text(broken)
    status, out, err = run("check", tmp_path / "bad.toml", "--json")
    assert (status, out) == (2, "")
    for fault in (
        "covr: unknown key; did you mean 'cover'",
        "section.beam.bars[2].depth",
        "steel.G275.fy",
        "column_height: '3.6 kN' is a force",
        "did you mean 'beam'",
        "in a circle",
        "past its yield",
    ):
        assert fault in err
    assert all("bad.toml" in line for line in err.splitlines())


def test_compare_in_every_form_keeps_names_as_text(run, tmp_path):
    path = tmp_path / "p.toml"
    path.write_text(STARTER.replace("[joint.J1]", '[joint."=1+1<b>\\u001b[31m"]'))
    assert "\x1b" not in run("compare", path)[1] + run("check", path)[1]
    assert (
        json.loads(run("compare", path, "--json", "--topic", "joint-shear")[1])["topics"][0]["governing"] == "aij-1990"
    )
    assert [run("compare", path, "-o", tmp_path / f"c.{kind}")[0] for kind in ("csv", "xlsx", "html")] == [0, 0, 0]
    assert (tmp_path / "c.csv").read_text("utf-8-sig").splitlines()[1].startswith("'=1+1")
    assert openpyxl.load_workbook(tmp_path / "c.xlsx").active["A2"].data_type == "s"
    assert "1+1<b>" not in (tmp_path / "c.html").read_text()
    assert (
        run(
            "compare",
            path,
            "--sweep",
            "concrete.C30.fc=20MPa:40MPa:3",
            "--topic",
            "joint-shear",
            "-o",
            tmp_path / "s.html",
        )[0]
        == 0
    )
    assert "<svg" in (tmp_path / "s.html").read_text()


def test_check_loads_no_heavy_library():
    script = "import codecheck, sys; codecheck.check(codecheck.load('examples/comparison.toml')); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert not {"numba", "weasyprint", "pint", "matplotlib"} & set(loaded)
