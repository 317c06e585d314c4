"""The command that compares codes."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from codecheck.progress import progress_bar
from codecheck.units import InputError, unit_system

from .projects import Schedules, load_project
from .shared import AsJson, Codes, ProjectFile, Units, print_json, print_lines, wrote


def compare(
    project: ProjectFile,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="A .pdf, .html, .csv or .xlsx file.")] = None,
    code: Codes = None,
    schedule: Schedules = None,
    topic: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Only this topic, such as joint-shear. Repeatable.")
    ] = None,
    element: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this element. Repeatable.")] = None,
    sweep: Annotated[
        str | None,
        typer.Option(metavar="KEY=FROM:TO[:COUNT]", help="Vary one input, as in concrete.C30.fc=20MPa:60MPa."),
    ] = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Show the codes side by side by topic, and which one governs."""
    from codecheck.checking import checks, comparison, sweeps
    from codecheck.report.as_json import amount
    from codecheck.report.comparison import comparison_lines, topics_json
    from codecheck.report.comparison_files import write_comparison
    from codecheck.report.sweeps import sweep_lines

    loaded = load_project(project, schedule, output)
    system = unit_system(units or loaded.job.units)
    found: comparison.Comparison | sweeps.Sweep
    with progress_bar("Comparing") as progress:
        if sweep is None:
            found = comparison.compare(checks.check(loaded, code, progress=progress), topics=topic, elements=element)
        else:
            key, equals, values = sweep.partition("=")
            if not equals:
                raise InputError("--sweep: write KEY=FROM:TO, as in concrete.C30.fc=20MPa:60MPa")
            found = sweeps.sweep(loaded, key.strip(), values, code, topics=topic, elements=element, progress=progress)
    if output:
        wrote(write_comparison(found, output, units=units), as_json)
    if isinstance(found, sweeps.Sweep):
        points = zip(found.measures, found.comparisons, strict=True)
        if as_json:
            print_json(
                key=found.key,
                sweep=({"value": amount(x, x.dim), "topics": list(topics_json(one))} for x, one in points),
            )
        elif not output:
            print_lines(sweep_lines(found, system))
    elif as_json:
        print_json(topics=topics_json(found))
    elif not output:
        print_lines(comparison_lines(found, system, sys.stdout.isatty()))
