"""Options and output that several commands share."""

import json
import sys
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Annotated, Any

import typer

from codecheck.units.text import printable

ProjectFile = Annotated[Path, typer.Argument(metavar="PROJECT", help="The project file.")]
Codes = Annotated[
    list[str] | None,
    typer.Option("--code", metavar="CODE", help="Use this code in place of the project's. Repeatable."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]
Units = Annotated[str | None, typer.Option(metavar="si|us|kgf", help="The units in which results are shown.")]


def print_json(**content: Any) -> None:
    """Print one JSON object. An iterator is written item by item, to save memory."""
    from codecheck.report.as_json import JsonText

    write = sys.stdout.write
    write('{"format": 1')
    for key, value in content.items():
        write(f', "{key}": ')
        if isinstance(value, Iterator):
            write("[")
            for n, item in enumerate(value):
                write(
                    ("," if n else "")
                    + "\n"
                    + (item if isinstance(item, JsonText) else json.dumps(item, allow_nan=False))
                )
            write("]")
        else:
            write(json.dumps(value, allow_nan=False))
    write("}\n")


def print_lines(lines: Iterable[str]) -> None:
    """Print `lines` many at a time, as a terminal would otherwise be written to once for each."""
    remaining = iter(lines)
    while some := list(islice(remaining, 1000)):
        sys.stdout.write("\n".join(some) + "\n")


def tell(text: str) -> None:
    print(printable(text), file=sys.stderr)


def wrote(path: Path, as_json: bool = False) -> None:
    print(printable(f"Wrote {path}"), file=sys.stderr if as_json else sys.stdout)
