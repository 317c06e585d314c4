"""The commands that work on a whole project."""

import json
import os
import sys
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from codecheck.progress import progress_bar
from codecheck.units import InputError, unit_system

from .shared import AsJson, Codes, ProjectFile, Units, print_json, print_lines, tell, wrote

if TYPE_CHECKING:
    from codecheck.model import Project

Schedules = Annotated[
    list[str] | None,
    typer.Option("--schedule", metavar="KIND=FILE", help="Add the rows of a CSV, TSV or XLSX file. Repeatable."),
]


def load_project(path: Path, schedules: list[str] | None = None, output: Path | None = None) -> "Project":
    """Load a project and print its warnings. An `output` that is one of its files is refused before any work."""
    from codecheck.checking.loading import load
    from codecheck.report.files import spare_inputs

    files: dict[str, list[str]] = {}
    for schedule in schedules or ():
        kind, _, file = schedule.partition("=")
        if not file:
            raise InputError(f"--schedule {schedule}: write KIND=FILE, as in joint=joints.csv")
        files.setdefault(kind, []).append(file)
    with progress_bar("Reading"):
        project = load(path, schedules=files)
    if output:
        spare_inputs(output)
    for warning in project.warnings:
        tell(f"Warning: {warning}")
    return project


def check(
    project: ProjectFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write the results to an .xlsx or .csv file.")
    ] = None,
    code: Codes = None,
    schedule: Schedules = None,
    units: Units = None,
    as_json: AsJson = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 3 if nothing failed but something was not checked.")
    ] = False,
    left: Annotated[bool, typer.Option("--left", help="List the requirements that are left to the engineer.")] = False,
    no_values: Annotated[
        bool, typer.Option("--no-values", help="Leave the steps' values out of the JSON, which is many times faster.")
    ] = False,
    status: Annotated[
        list[str] | None,
        typer.Option("--status", metavar="STATUS", help="List only this status, such as fail. Repeatable."),
    ] = None,
    element: Annotated[
        list[str] | None,
        typer.Option(
            "--element", metavar="PATTERN", help='List only these elements, such as "B1" or "*/C*". Repeatable.'
        ),
    ] = None,
) -> None:
    """Print every result, worst first.

    --status and --element shorten the list. The counts and the exit status are still those of the whole project.
    """
    from codecheck.checking import checks
    from codecheck.report.as_json import left_json, results_json
    from codecheck.report.files import suffix_of
    from codecheck.report.filters import hidden_counts, ranks_of, selected
    from codecheck.report.terminal import check_lines, left_lines, tally
    from codecheck.units import SI

    if output:
        suffix_of(output, ".csv", ".xlsx")
        if status or element:
            raise InputError("-o writes every result, so it does not go with --status or --element")
    ranks = ranks_of(status or ())
    loaded = load_project(project, schedule, output)
    system = unit_system(units or loaded.job.units)
    with progress_bar("Checking") as progress:
        found = checks.check(loaded, code, progress=progress)
    listed = selected(found, ranks, element or ())
    if output:
        from codecheck.report.results import write_results

        with progress_bar("Writing the results"):
            written = write_results(found, output, units=units)
        wrote(written, as_json)
    if as_json:
        print_json(
            status=found.status,
            warnings=loaded.warnings,
            confirmed=checks.confirmed_input(found, SI),
            left=left_json(found),
            **({"hidden": hidden_counts(found, listed)} if status or element else {}),
            results=results_json(found, listed, with_values=not no_values),
        )
    elif output:
        print_lines([tally(found.counts), *left_lines(found, left)])
    else:
        print_lines(check_lines(found, listed, system, colour=sys.stdout.isatty()))
        print_lines(left_lines(found, left))
    raise typer.Exit(1 if found.status == "fail" else 3 if strict and found.status == "not-checked" else 0)


def report(
    project: ProjectFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A .pdf or .html file. By default, PROJECT.pdf.")
    ] = None,
    detail: Annotated[
        str, typer.Option(metavar="summary|governing|full", help="Work out no case, the governing ones, or all.")
    ] = "governing",
    code: Codes = None,
    schedule: Schedules = None,
    units: Units = None,
    paper: Annotated[str | None, typer.Option(metavar="A4|Letter", help="The size of the paper.")] = None,
    templates: Annotated[
        Path | None, typer.Option(help="A folder of templates that replace the built-in ones.")
    ] = None,
) -> None:
    """Write the calculation report."""
    from codecheck.checking.checks import check as check_project
    from codecheck.report.document import write_report
    from codecheck.report.terminal import tally

    loaded = load_project(project, schedule, output)
    with progress_bar("Checking") as progress:
        checks = check_project(loaded, code, progress=progress)
    options: dict[str, Any] = {"detail": detail, "units": units, "paper": paper, "templates": templates}
    with progress_bar("Writing the report"):
        written = write_report(checks, output or project.with_suffix(".pdf"), **options)
    wrote(written)
    print(tally(checks.counts))


def init(
    template: Annotated[
        str | None, typer.Argument(help="The starter to write: joint (the default), wall or schedule.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="By default, TEMPLATE.toml, or project.toml with --from.")
    ] = None,
    source: Annotated[
        Path | None,
        typer.Option("--from", metavar="FILE", help="Start from an .e2k, .$et or .stb model, or an ETABS export."),
    ] = None,
    code: Annotated[
        list[str] | None, typer.Option("--code", metavar="CODE", help="With --from, a code to use. Repeatable.")
    ] = None,
) -> None:
    """Write a starter project, or one for a model file.

    With --from, it also writes a workbook that asks for what the file lacks.
    """
    if source is None:
        if code:
            raise InputError("--code goes with --from; a template names its own codes")
        _write_new(_starter(template or "joint", output))
    elif template:
        raise InputError("give either a template or --from, not both")
    else:
        from .from_file import NewProject

        target = output or Path("project.toml")
        _refuse_a_workbook(target)
        project = NewProject(source, target, code or ())
        _write_new(project.files())
        print(project.advice)


def _starter(template: str, output: Path | None) -> dict[Path, bytes]:
    folder = resources.files("codecheck.cli") / "starters"
    starters = {item.name.removesuffix(".toml"): item for item in folder.iterdir() if item.name.endswith(".toml")}
    if template not in starters:
        raise InputError(f"there is no template {template!r}; choose from {', '.join(sorted(starters))}")
    target, text = output or Path(f"{template}.toml"), starters[template].read_bytes()
    if template != "schedule":
        return {target: text}
    from .starter_workbook import starter_workbook

    _refuse_a_workbook(target)
    workbook = target.with_suffix(".xlsx")
    quoted = json.dumps(workbook.name, ensure_ascii=False).encode()
    return {target: text.replace(b'"schedule.xlsx"', quoted), workbook: starter_workbook()}


def _refuse_a_workbook(target: Path) -> None:
    if not target.name or target.suffix.lower() == ".xlsx":
        raise InputError(f"{target}: -o names the project file; the workbook is written beside it")


def _write_new(files: dict[Path, bytes]) -> None:
    from codecheck.report.files import write_atomically

    if existing := [path for path in files if os.path.lexists(path)]:
        raise InputError(f"{existing[0]}: already exists; move it, or name another file with -o")
    for path, content in files.items():
        wrote(write_atomically(path, content))
