"""A small project, and ways to run commands on it."""

import gc
import os
import shutil
import tomllib
from pathlib import Path
from typing import NamedTuple

import pytest

import codecheck
from codecheck.cli import main

os.environ["CODECHECK_QUIET"] = "1"  # what a test finds on standard error must not depend on the cache

ROOT = Path(__file__).parent.parent
# The joint is too small for the shear given under one code, and large enough under the other two.
JOINT = """
format = 1

[project]
title = "Test frame"
codes = ["nzs3101-1982", "aci318-89", "aij-1990"]
bar_catalogue = "nz"

[concrete]
C30 = { fc = "30 MPa" }

[steel]
G275 = { fy = "275 MPa" }
G380 = { fy = "380 MPa" }

[section.column]
b = "600 mm"
h = "600 mm"
concrete = "C30"
cover = "40 mm"
bars = [
  { size = "4-D24", depth = "68 mm", steel = "G380" },
  { size = "2-D24", depth = "300 mm", steel = "G380" },
  { size = "4-D24", depth = "532 mm", steel = "G380" },
]

[section.beam]
b = "400 mm"
h = "650 mm"
concrete = "C30"
bars = [
  { size = "5-D20", depth = "60 mm", steel = "G275" },
  { size = "4-D20", depth = "590 mm", steel = "G275" },
]

[joint.J1]
column = "column"
beams = ["beam"]
shear = "1500 kN"
axial_load = ["600 kN", "1400 kN"]
hook_projection = "480 mm"
hoops = { size = "R16", legs = 4, sets = 5, spacing = "100 mm", steel = "G275" }
"""


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


def _edited(edits=None, extra=""):
    text = JOINT
    for old, new in (edits or {}).items():
        assert old in text, old
        text = text.replace(old, new)
    return text + extra


@pytest.fixture(scope="session")
def checkout():
    return ROOT


@pytest.fixture(scope="session")
def joint_tables():
    """The small project as a new dict, with some of its text replaced and some added."""
    return lambda edits=None, extra="": tomllib.loads(_edited(edits, extra))


@pytest.fixture(scope="session")
def joint_project(joint_tables):
    return lambda edits=None, extra="": codecheck.load(joint_tables(edits, extra))


@pytest.fixture
def joint_file(tmp_path):
    def write(edits=None, extra="", encoding="utf-8"):
        path = tmp_path / "frame.toml"
        path.write_bytes(_edited(edits, extra).encode(encoding))
        return path

    return write


@pytest.fixture(scope="module")
def browser():
    webdriver = pytest.importorskip("selenium.webdriver")
    program, driver = shutil.which("chromium") or shutil.which("chromium-browser"), shutil.which("chromedriver")
    if not program or not driver:
        pytest.skip("chromium and chromedriver are not on the path")
    options = webdriver.ChromeOptions()
    options.binary_location = program
    flags = ["--headless=new", "--disable-background-networking", "--disable-component-update", "--no-first-run"]
    flags += ["--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    for flag in flags + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(executable_path=driver)) as opened:
        yield opened


@pytest.fixture
def cli(capsys):
    """Runs a command in this process. An error that would print a traceback fails the test."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        return Outcome(stopped.value.code or 0, *capsys.readouterr())

    return run


def pytest_collection_finish():
    """The collector would otherwise go through every collected test again and again."""
    gc.freeze()
    gc.set_threshold(50_000)
