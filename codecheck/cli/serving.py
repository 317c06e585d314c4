"""The command that starts the worksheet."""

from contextlib import suppress
from pathlib import Path
from threading import Thread
from typing import Annotated

import typer

from codecheck.units import InputError

from .shared import tell


def serve(
    project: Annotated[
        Path | None, typer.Argument(metavar="[PROJECT]", help="A project file, to check each time that it is saved.")
    ] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port to listen on. 0 takes any free one.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open a worksheet of the clauses, and of a project, in your browser."""
    if project is not None and not project.is_file():
        raise InputError(f"{project}: is not a file; check the path, or write a starter with: codecheck init")
    with suppress(KeyboardInterrupt):
        import webbrowser

        from codecheck.web.server import Server

        server = Server(project, port)
        print(server.address, flush=True)
        tell("The worksheet is at that address, on this computer only. Press Ctrl-C to stop it.")
        if not no_browser:
            # With some browsers this call returns only when they close.
            Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
        server.run()
