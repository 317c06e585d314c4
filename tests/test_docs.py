import json
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("page", "printed"),
    [
        ("README.md", "pass"),
        ("docs/interface.md", "pass"),
        ("docs/slabs-and-precast.md", "53"),
        ("docs/floors.md", "kilonewton"),
        ("docs/studies.md", "C1-1"),
    ],
)
def test_the_python_examples_run(page, printed, capsys):
    for example in re.findall(r"```python\n(.*?)```", Path(page).read_text(), re.DOTALL):
        exec(example, {})
    assert printed in capsys.readouterr().out


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md", "docs/schedules.md", "docs/interface.md"])
def test_the_commands_run(page, checkout, tmp_path, monkeypatch, cli):
    text = (checkout / page).read_text()
    commands = re.findall(r"(?:^|`)codecheck ([a-z][^`#\n]*)", text, re.MULTILINE)
    shutil.copytree(checkout / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("office_rule"))
    (tmp_path / "more.csv").write_text("name,like\nJ3,J1\n")
    monkeypatch.chdir(tmp_path)
    assert commands
    for command in commands:
        status, _, err = cli(*shlex.split(command))
        assert status == 0, f"{command}: {err}"


@pytest.mark.parametrize(
    ("script", "folder"), [("coverage", "docs/codes"), ("project_keys", "docs"), ("python_reference", "docs")]
)
def test_the_generated_pages_are_current(script, folder, checkout):
    for name, text in runpy.run_path(checkout / f"docs/write_{script}.py")["pages"]():
        assert (checkout / folder / name).read_text(encoding="utf-8") == text, "run `make docs`"


def test_the_notebook_runs(checkout, monkeypatch, capsys):
    monkeypatch.chdir(checkout / "examples")
    cells = json.loads((checkout / "examples/clauses.ipynb").read_text())["cells"]
    exec("\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"), {})
    assert "joint-shear" in capsys.readouterr().out
