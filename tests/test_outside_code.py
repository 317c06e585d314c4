import os
import subprocess
import sys
import tomllib

import pytest


@pytest.mark.parametrize(
    ("folder", "command"),
    [
        ("examples", "check"),
        ("examples", "compare"),
        ("examples", "report"),
        ("tests/projects/released", "compare"),  # the package as release 0.2.0 had it
    ],
)
def test_an_outside_package_adds_a_code(checkout, tmp_path, folder, command):
    package = checkout / folder / "office_rule"
    points = tomllib.loads((package / "pyproject.toml").read_text())["project"]["entry-points"]["codecheck.codes"]
    installed = tmp_path / "office_rule-1.0.dist-info"
    installed.mkdir()
    (installed / "METADATA").write_text("Name: office-rule\nVersion: 1.0\n")
    (installed / "entry_points.txt").write_text(f"[codecheck.codes]\noffice = {points['office']}\n")
    report = tmp_path / "report.html"
    arguments = [command, "examples/comparison.toml", "--code", "office", "--code", "aci318-89"]
    arguments += ["-o", report] * (command == "report")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (tmp_path, package)))}
    done = subprocess.run(
        [sys.executable, "-m", "codecheck", *arguments], cwd=checkout, env=environment, capture_output=True, text=True
    )
    shown = report.read_text() if command == "report" else done.stdout
    assert "Office rule" in shown
    assert "1620 kN" in shown  # 0.15 x 30 MPa x 600 mm x 600 mm
