import json
import re
import runpy
import shutil
from pathlib import Path

import pytest

from tests.walkthrough import assert_shown, follow, run_plain_commands

GUIDES = sorted(f"docs/guides/{page.name}" for page in (Path(__file__).parent.parent / "docs/guides").glob("*.md"))


@pytest.fixture
def folder(checkout, tmp_path, monkeypatch):
    """A current folder that holds only the examples."""
    shutil.copytree(checkout / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("office_rule"))
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md", *GUIDES])
def test_a_page_shows_what_the_program_does(page, checkout, folder):
    assert follow((checkout / page).read_text("utf-8"))


@pytest.mark.parametrize("shown", ["a 1\nb 2\nc 3", "...\nb   2\n...", "a ...\n...\nc 3", "..."])
def test_output_may_be_shown_in_part(shown):
    assert_shown(shown, "a 1\n\nb 2\nc 3")


@pytest.mark.parametrize("shown", ["", "a 1\nb 2", "a 1\nc 3", "...\nb 20\n...", "...\nc 3\n...\na 1\n...", "a\n..."])
def test_stale_output_is_noticed(shown):
    with pytest.raises(AssertionError):
        assert_shown(shown, "a 1\n\nb 2\nc 3")


@pytest.mark.parametrize(
    "step",
    ['```toml\nb = "1 mm"\n```\n', "`codecheck check other.toml`", "```python\nprint(1)\n```\n\n```text\n2\n```\n"],
)
def test_a_stale_step_is_noticed(step, folder):
    with pytest.raises(AssertionError):
        follow(f"`codecheck init`\n{step}")


@pytest.mark.parametrize(
    ("page", "printed"),
    [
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


@pytest.mark.parametrize("page", ["docs/schedules.md", "docs/interface.md"])
def test_the_commands_run(page, checkout, folder):
    commands = re.findall(r"(?:^|`)(codecheck [a-z][^`\n]*)", (checkout / page).read_text("utf-8"), re.MULTILINE)
    (folder / "more.csv").write_text("name,like\nJ3,J1\n")
    assert commands
    run_plain_commands("\n".join(commands))


def test_every_page_is_in_the_index(checkout):
    docs = checkout / "docs"
    listed = set(re.findall(r"\]\(([^)#]+)", (docs / "README.md").read_text("utf-8")))
    pages = {page.relative_to(docs).as_posix() for page in (*docs.glob("*.md"), *docs.glob("guides/*.md"))}
    assert pages - listed == {"README.md"}


def test_the_architecture_names_only_what_exists(checkout):
    paths = re.findall(r"`([\w/]+/[\w./]*)`", (checkout / "docs/architecture.md").read_text("utf-8"))
    assert paths
    assert [path for path in paths if not any((checkout / root / path).exists() for root in ("", "codecheck"))] == []


def test_the_architecture_lists_every_package_of_the_toolkit(checkout):
    listed = re.findall(r"^\| `(\w+)` \|", (checkout / "docs/architecture.md").read_text("utf-8"), re.MULTILINE)
    assert {path.parent.name for path in checkout.glob("codecheck/*/__init__.py")} <= set(listed)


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
