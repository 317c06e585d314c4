import json
import os
import re
import shutil
import subprocess
import sys
import tomllib

import pdfplumber
import pytest

from codecheck.verification.cases import all_cases

REPORT = """
import json, re, sys
from pathlib import Path
import code_clauses, codecheck, report_templates
from codecheck.cli import main
from codecheck.verification.cases import all_cases

for package in (code_clauses, codecheck, report_templates):
    assert package.__file__.startswith(sys.argv[1]), package.__file__
report = ["report", "joint.toml", "--code", "aij-1990", "--detail", "summary"]
for command in (["init"], report, ["compare", "joint.toml"]):
    try:
        main(command)
    except SystemExit as stopped:
        assert not stopped.code

from codecheck.web.routes import application
client = application(None).test_client()
page = client.get("/clause/aij-1990/joint_shear").text
linked = re.findall(r'(?:href|src)="(/[^"]+[.]\\w+)"', page)
assert len(linked) == 4 and {client.get(link).status_code for link in linked} == {200}, linked
Path("cases.json").write_text(json.dumps([[case.source, case.name, case.published] for case in all_cases()]))
"""


def pip(*arguments):
    subprocess.run([sys.executable, "-m", "pip", "--quiet", *arguments, "--no-deps"], check=True)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_writes_a_pdf_and_holds_the_published_cases(checkout, tmp_path, source):
    if source == "wheel":
        pip("wheel", "--wheel-dir", tmp_path, checkout)
        [package] = tmp_path.glob("concrete_codecheck-*.whl")
    elif (checkout / ".git").exists() and shutil.which("git"):
        package = f"git+{checkout.as_uri()}"
    else:
        pytest.skip("this is not a git checkout")
    site = tmp_path / "site"
    pip("install", "--no-compile", "--target", site, package)
    assert list(site.glob("*/codecheck*")), "the command is not installed"
    environment = os.environ | {"PYTHONPATH": str(site)}
    subprocess.run([sys.executable, "-c", REPORT, site], cwd=tmp_path, env=environment, check=True)
    with pdfplumber.open(tmp_path / "joint.pdf") as pdf:
        assert "Page 1 of" in pdf.pages[0].extract_text()
    installed = json.loads((tmp_path / "cases.json").read_text())
    assert installed == [[case.source, case.name, case.published] for case in all_cases()]


def test_every_dependency_has_a_lower_bound_in_the_form_that_the_makefile_pins(checkout):
    project = tomllib.loads((checkout / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needed = project["dependencies"] + project["optional-dependencies"]["dask"]
    assert [one for one in needed if not re.fullmatch(r"[a-z0-9-]+(\[[a-z]+\])?>=[0-9.]+", one)] == []
