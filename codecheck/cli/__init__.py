"""The `codecheck` command. Each command imports what it needs when it runs, to keep start-up short."""

import atexit
import gc
import sys
import warnings
from typing import Annotated, Any

import typer

from codecheck._version import __version__
from codecheck.units.text import printable

from . import analysing, clauses, comparing, editors, projects, serving, solvers, verifying
from .streams import exit_statuses, legible_streams

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (
    projects.check,
    projects.report,
    comparing.compare,
    analysing.analyse,
    clauses.clauses,
    clauses.clause,
    solvers.section,
    solvers.spectrum,
    solvers.study,
    projects.init,
    editors.schema,
    serving.serve,
    verifying.verify,
):
    # Left to itself, the list of commands cuts a long summary short.
    app.command(short_help=(command.__doc__ or "").partition("\n")[0])(command)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"codecheck {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Check reinforced and prestressed concrete against seismic design codes."""


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    print(printable(f"Warning: {message}"), file=sys.stderr)


def main(arguments: list[str] | None = None) -> None:
    """Run the command with these `arguments`, or else with the process's own, and exit.

    The status is 0 for success, 1 for a failed check, 2 for bad input or output that cannot be written, 3 for an
    incomplete `--strict` check, and 141 if the reader of the output has gone.
    """
    if arguments is None:
        # The process is the command's own. A large project makes a million lasting objects, and at Python's usual
        # pace a fifth of the time goes on looking through them for cycles.
        gc.set_threshold(1_000_000)
        atexit.register(gc.freeze)  # nor need it look through them as it exits
    with legible_streams(), exit_statuses(), warnings.catch_warnings():
        warnings.showwarning = _show_warning
        app(arguments, prog_name="codecheck")
