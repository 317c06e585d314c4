"""The commands, Python and project files that release 0.2.0 showed still run. `projects/released` keeps them."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

RELEASED = Path(__file__).with_name("projects") / "released"
EXAMPLES = {path.name.removeprefix("examples-"): path for path in sorted(RELEASED.glob("examples-*.toml"))}
PAGES = dict(re.findall(r"^## (.*)\n((?:(?!## ).*\n)*)", (RELEASED / "manual.md").read_text("utf-8"), re.MULTILINE))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """A working folder with the release's examples, and the one schedule that its manual names."""
    (tmp_path / "examples").mkdir()
    for name, path in EXAMPLES.items():
        shutil.copy(path, tmp_path / "examples" / name)
    (tmp_path / "more.csv").write_text("name,like\nJ3,J1\n")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if "```sh" in text])
def test_the_commands_succeed(page, cli):
    # `verify` is slow and reads nothing of the release's. The tests of today's manual run it in the same way.
    for command in re.findall(r"^codecheck (?!verify)(.*)", PAGES[page], re.MULTILINE):
        status, _, err = cli(*shlex.split(command))
        assert status == 0, f"{command}: {err}"


# The release's own tests looked for these words.
@pytest.mark.parametrize(
    ("page", "printed"),
    [
        ("README.md", "pass"),
        ("docs/interface.md", "pass"),
        ("docs/slabs-and-precast.md", "53"),
        ("examples/clauses.ipynb", "joint-shear"),
    ],
)
def test_the_python_runs(page, printed, folder, monkeypatch, capsys):
    if page.startswith("examples"):
        monkeypatch.chdir(folder / "examples")
    for example in re.findall(r"```python\n(.*?)```", PAGES[page], re.DOTALL):
        exec(example, {})
    assert printed in capsys.readouterr().out


@pytest.mark.parametrize("project", [*EXAMPLES.values(), RELEASED / "starter-joint.toml"], ids=lambda path: path.stem)
def test_each_project_gives_a_report(project, cli, folder):
    status, _, err = cli("report", project, "--detail", "summary", "-o", "report.html")
    assert status == 0, err
    title = re.search(r'^title = "(.*)"', project.read_text("utf-8"), re.MULTILINE)[1]
    assert title in (folder / "report.html").read_text("utf-8")
