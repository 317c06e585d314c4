"""Installs the project as a user would, and runs every command from an empty folder. Run it with `make test-install`.

Each argument, `wheel` or `git`, is one way to install, in an environment of its own. `git` takes the last commit.
This is a script and not a test, because it downloads every dependency and compiles the solvers from nothing.
"""

import math
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import urllib.parse
import urllib.request
import venv
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent
# Each command, and words that it must print. Its inputs are in ../given, or are written by a command before it.
COMMANDS = {
    "--version": "codecheck",
    "init": "joint.toml",
    "init wall": "wall.toml",
    "init schedule": "schedule.xlsx",
    "init --from ../given/two-storeys.e2k": "project.toml",
    "schema -o codecheck.schema.json": "#:schema",
    "check joint.toml": "pass",
    "check wall.toml --json": "flexure",
    "check schedule.toml -o results.xlsx": "results.xlsx",
    "report joint.toml -o joint.pdf": "joint.pdf",
    "report wall.toml -o wall.html": "wall.html",
    "compare joint.toml -o comparison.pdf": "comparison.pdf",
    "clauses joint shear": "joint_shear",
    "clauses aci318-89 --unconfirmed -o ticks.xlsx": "ticks.xlsx",
    "clause aci318-89 joint_shear fc=30MPa b_c=600mm h_c=600mm b_w=400mm V_jh=1500kN": "pass",
    "section joint.toml column --axial-load 1500kN": "column",
    "spectrum ../given/sine.txt --unit g --step 0.02 --periods 0.5 --json": "PSa",
    "analyse ../given/two-storeys.stb --json": "periods",
    "study ../given/frame.toml --scales 0.5 --json": "finished",
    "verify -o verification.html": "agree",
}
# Nothing but the installation may supply a module, or a solver that is compiled already.
ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "NUMBA"))}


def install(way, folder):
    """Install the project in a new environment in `folder`, and return the path of its command."""
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = [scripts / "python", "-m", "pip", "--quiet", "--disable-pip-version-check"]
    package = f"git+{REPOSITORY.as_uri()}"
    if way == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", folder, REPOSITORY], env=ENVIRONMENT, check=True)
        [package] = folder.glob("*.whl")
    subprocess.run([*pip, "install", "--no-compile", package], cwd=folder, env=ENVIRONMENT, check=True)
    return scripts / "codecheck"


def give_inputs(folder):
    folder.mkdir()
    for name in ("two-storeys.e2k", "two-storeys.stb", "frame.toml"):
        shutil.copy(REPOSITORY / "examples" / name, folder)
    (folder / "sine.txt").write_text("".join(f"{0.2 * math.sin(n / 5):.5f}\n" for n in range(500)))


def run(program, command, words, folder):
    """Return what a command prints, and stop unless it succeeds and prints the `words`."""
    print(f"codecheck {command}", flush=True)
    done = subprocess.run(
        [program, *shlex.split(command)], cwd=folder, env=ENVIRONMENT, capture_output=True, encoding="utf-8"
    )
    if done.returncode or words not in done.stdout or "Traceback" in done.stderr:
        raise SystemExit(f"{done.stdout}{done.stderr}It gave status {done.returncode}, and had to print {words!r}.")
    return done.stdout


def serve(program, folder):
    """Start the worksheet, and fetch its first page with the scripts, styles and icon that the page loads."""
    print("codecheck serve joint.toml", flush=True)
    command = [program, "serve", "joint.toml", "--no-browser"]
    fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
    with subprocess.Popen(command, cwd=folder, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            page = fetch(address, timeout=120).read().decode()
            parts = re.findall(r'<(?:script|link)\b[^>]*(?:src|href)="([^"]+)"', page)
            if not parts or not all(fetch(urllib.parse.urljoin(address, part), timeout=60).read() for part in parts):
                raise SystemExit("The worksheet lacks its scripts or styles.")
        finally:
            server.terminate()


def main(way):
    with tempfile.TemporaryDirectory() as temporary:
        folder, empty = Path(temporary), Path(temporary, "empty")
        print(f"Installing by {way}", flush=True)
        program = install(way, folder)
        give_inputs(folder / "given")
        empty.mkdir()
        listed = run(program, "--help", "Commands:", empty).partition("Commands:")[2]
        tried = {"serve", *(command.split()[0] for command in COMMANDS)}
        if untried := set(re.findall(r"^  (\w+)", listed, re.MULTILINE)) - tried:
            raise SystemExit(f"Add these to COMMANDS: {', '.join(untried)}")
        for command, words in COMMANDS.items():
            run(program, command, words, empty)
        serve(program, empty)


if __name__ == "__main__":
    for way in sys.argv[1:]:
        main(way)
    print("Every command ran.")
