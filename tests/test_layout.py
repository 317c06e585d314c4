import re
import subprocess
import sys

from codecheck.checking.codes import code_ids

CHECK = """
import sys
from codecheck.cli import main
try:
    main(["check", sys.argv[1]])
except SystemExit as stopped:
    assert stopped.code in (0, 1)
print(*sys.modules, file=sys.stderr)
"""


def test_the_toolkit_names_no_code(checkout):
    # An identifier with no edition in it is an ordinary word, so it counts only in quotes.
    names = re.compile(
        "|".join(code.replace("-", "[-_]") if "-" in code else f"[\"']{code}[\"']" for code in code_ids())
    )
    sources = {path: path.read_text(encoding="utf-8") for path in (checkout / "codecheck").rglob("*.py")}
    assert sources
    assert {path.name: found for path, text in sources.items() if (found := names.findall(text.lower()))} == {}


def test_the_check_command_loads_no_heavy_library(checkout):
    command = [sys.executable, "-c", CHECK, checkout / "examples/comparison.toml"]
    loaded = set(subprocess.run(command, capture_output=True, text=True, check=True).stderr.split())
    assert "codecheck.checking.run" in loaded
    assert not loaded & {"numba", "weasyprint", "pint", "matplotlib", "scipy", "skfem", "contourpy", "shapely"}
    assert not loaded & {"flask", "waitress", "werkzeug"}


def test_no_edition_imports_the_private_modules_of_another(checkout):
    editions = [folder for folder in (checkout / "code_clauses").iterdir() if not folder.name.startswith("_")]
    private = re.compile(r"code_clauses\.[a-z]\w*(?:\._| import (?:.*, )?_).*|from \.\..*")
    sources = {path: path.read_text(encoding="utf-8") for folder in editions for path in folder.glob("*.py")}
    assert sources
    assert {path: found for path, text in sources.items() if (found := private.findall(text))} == {}
