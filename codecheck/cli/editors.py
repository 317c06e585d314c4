"""The command that tells a text editor which keys a project file takes."""

import json
from pathlib import Path
from typing import Annotated
from urllib.parse import quote

import typer

from .shared import wrote


def schema(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write it to this .json file, and do not print it.")
    ] = None,
) -> None:
    """Print the project file's JSON Schema, for an editor."""
    from codecheck.checking.codes import code_ids, find_code
    from codecheck.inputs.schema import project_schema
    from codecheck.report.files import suffix_of, write_atomically

    text = json.dumps(project_schema([find_code(identifier) for identifier in code_ids()]), indent=1)
    if output is None:
        print(text)
        return
    suffix_of(output, ".json")  # lest `-o project.toml` replace the project
    wrote(write_atomically(output, f"{text}\n".encode()))
    print(f"Make this the first line of each project file in the same folder:\n#:schema ./{quote(output.name)}")
