"""The commands that run a solver on its own."""

import os
import stat
import sys
from pathlib import Path
from typing import Annotated

import typer

from codecheck.progress import progress_bar
from codecheck.units import FORCE, InputError, scalar, unit_system
from codecheck.units.text import printable

from .projects import load_project
from .shared import AsJson, Codes, ProjectFile, Units, print_json, print_lines, tell, wrote

Document = Annotated[Path | None, typer.Option("--output", "-o", help="Also write a .pdf or .html file, with plots.")]


def section(
    project: ProjectFile,
    name: Annotated[str, typer.Argument(help="The name of a section or a wall in the project.")],
    axial_load: Annotated[str, typer.Option(metavar="FORCE", help="Such as 1500kN. Compression is positive.")] = "0 kN",
    layers: Annotated[int, typer.Option(help="How many layers the concrete is cut into.")] = 100,
    steps: Annotated[int, typer.Option(help="How many steps of curvature lead to failure.")] = 100,
    code: Codes = None,
    output: Document = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Work out the strength of one section or wall.

    It also gives the moment-curvature curve and the interaction diagram.
    """
    from codecheck.report.section import SectionStudy
    from codecheck.units.spelling import nearest

    loaded = load_project(project)
    named = {**loaded.defined["wall"], **loaded.sections}
    if name not in named:
        kinds = "section or wall" if loaded.defined["wall"] else "section"
        raise InputError(f"{project}: there is no {kinds} named {name!r}; {nearest(name, named)}")
    load, system = scalar("--axial-load", axial_load, FORCE), unit_system(units or loaded.job.units)
    study = SectionStudy.of(loaded, named[name], load, list(code or loaded.job.codes), layers=layers, steps=steps)
    written = study.write(output, system) if output else None  # first, as a closed pipe ends the command
    if as_json:
        print_json(**study.json())
    else:
        print_lines(study.lines(system))
    if written:
        wrote(written, as_json)


def _warn(warnings: list[str], as_json: bool) -> None:
    """Show a record's warnings. Text that is being saved to a file keeps a copy of them."""
    lines = [printable(f"Warning: {text}") for text in dict.fromkeys(warnings)]
    for line in lines:
        tell(line)
    if not as_json and _is_saved_apart():
        print_lines(lines)


def _is_saved_apart() -> bool:
    """Say whether the output goes to a file that the warnings do not. Through a pipe, both reach one screen."""
    try:
        output, errors = os.fstat(sys.stdout.fileno()), os.fstat(sys.stderr.fileno())
    except (OSError, ValueError):
        return False
    return stat.S_ISREG(output.st_mode) and not os.path.samestat(output, errors)


def spectrum(
    record: Annotated[Path, typer.Argument(help="A ground motion file.")],
    periods: Annotated[
        str | None, typer.Option(metavar="LIST", help="In seconds, joined by commas; 0 gives the peak.")
    ] = None,
    damping: Annotated[float, typer.Option(help="The share of critical damping.")] = 0.05,
    unit: Annotated[
        str | None, typer.Option(metavar="NAME", help="Such as g, %g, mg or gal. It wins over a column's heading.")
    ] = None,
    step: Annotated[
        str | None, typer.Option(metavar="TIME", help="In seconds. It wins over a column of times.")
    ] = None,
    component: Annotated[str | None, typer.Option(metavar="NAME", help="A name, or a number from 1.")] = None,
    scale: Annotated[float | None, typer.Option(help="A factor on the accelerations.")] = None,
    peak_acceleration: Annotated[
        str | None, typer.Option(metavar="PEAK", help="Scale the record to this, such as 0.3g.")
    ] = None,
    peak_velocity: Annotated[
        str | None, typer.Option(metavar="PEAK", help="Scale the record to this, such as 0.5m/s.")
    ] = None,
    strength: Annotated[float | None, typer.Option(help="Yield force over weight.")] = None,
    ductility: Annotated[float | None, typer.Option(help="Find the strength that gives this ductility.")] = None,
    hysteresis: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="bilinear, prestressed, partially-prestressed, reinforced, pinched or thompson-park."
        ),
    ] = None,
    hardening: Annotated[float | None, typer.Option(help="Stiffness after yield over the elastic one.")] = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Work out a record's elastic or inelastic spectrum."""
    from codecheck.report import spectra
    from codecheck.response import oscillators, records

    motion = records.record_in(record, component, unit, step)
    if any(way is not None for way in (scale, peak_acceleration, peak_velocity)):
        motion = motion.scaled(scale, peak_acceleration=peak_acceleration, peak_velocity=peak_velocity)
    listed = None if periods is None else periods.split(",")
    found = oscillators.spectrum(
        motion, listed, damping, strength=strength, ductility=ductility, hysteresis=hysteresis, hardening=hardening
    )
    if as_json:
        print_json(**spectra.spectrum_json(motion, found))
    else:
        print_lines(spectra.spectrum_lines(motion, found, unit_system(units or "si")))
    _warn(motion.warnings, as_json)


def study(
    project: ProjectFile,
    scales: Annotated[str, typer.Option(metavar="LIST", help="Factors on the records, joined by commas.")] = "1",
    journal: Annotated[
        Path | None, typer.Option(help="Keeps finished runs, so that an interrupted study resumes.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Run every frame of a project under its records, at each scale."""
    from codecheck.calc.remarks import words
    from codecheck.checking.frames import motion_of
    from codecheck.report.alignment import table
    from codecheck.response import frames, studies

    loaded, rows, used = load_project(project), [], list[str]()
    buildings = [
        building for building in loaded.defined["building"].values() if building.frame and building.frame.records
    ]
    if not buildings:
        raise InputError(f"{project}: no building has a frame with records; add frame.records")
    for building in buildings:
        motions = [motion_of(loaded, building, motion) for motion in building.frame.records]
        used += (words(motion.summary, unit_system(loaded.job.units)) for motion in motions)
        with progress_bar("Running") as progress:
            model = {building.name: frames.PlaneFrame(building)}
            rows += studies.study(
                model, motions, scales.split(","), damping=building.frame.damping, journal=journal, progress=progress
            )
    if as_json:
        print_json(runs=rows)
    else:
        cells = [
            [r["structure"], r["record"], f"{r['scale']:g}", r["reason"] or f"{max(r['peak_drifts']):.4f}"]
            for r in rows
        ]
        print_lines(table(("Building", "Record", "Scale", "Peak drift"), cells))
        print_lines(["", *(printable(f"At scale 1, {text}.") for text in dict.fromkeys(used))])
    _warn([text for row in rows for text in row["warnings"]], as_json)
