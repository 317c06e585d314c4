"""The commands that list the clauses and work one."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from codecheck.units import InputError

from .shared import AsJson, Units, print_json, print_lines, tell, wrote

if TYPE_CHECKING:
    from codecheck.calc.clause import Clause


def _facts(clause: "Clause") -> dict[str, str]:
    return {
        "code": clause.code.id,
        "name": clause.name,
        "clause": clause.provision.number,
        "title": clause.title,
        "topic": clause.topic,
        "evidence": clause.provision.evidence.level,
    }


def clauses(
    words: Annotated[list[str] | None, typer.Argument(help="Show only clauses with all of these.")] = None,
    as_json: AsJson = False,
    unconfirmed: Annotated[
        bool, typer.Option("--unconfirmed", help="Keep only the provisions that no public source confirms.")
    ] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Write them as a tick sheet: .pdf, .html, .csv or .xlsx.")
    ] = None,
    confirmations: Annotated[
        Path | None, typer.Option(help="An earlier tick sheet, whose signatures carry over where they still hold.")
    ] = None,
) -> None:
    """List or search the clauses."""
    from codecheck.checking.codes import search_clauses
    from codecheck.report.alignment import table

    wanted = " ".join(words or ()).lower().split()
    if unconfirmed:
        return _unconfirmed(wanted, output, confirmations, as_json)
    if output or confirmations:
        raise InputError("-o and --confirmations are for the tick sheet; add --unconfirmed")
    found = search_clauses(wanted)
    if as_json:
        print_json(
            clauses=(
                _facts(clause)
                | {
                    "arguments": [
                        {"name": p.name, "meaning": p.meaning, "accepts": p.accepts, "required": p.required}
                        for p in clause.parameters.values()
                    ]
                }
                for clause in found
            )
        )
    elif found:
        rows = [[_facts(clause)[key] for key in ("code", "name", "clause", "title", "evidence")] for clause in found]
        print_lines(table(("Code", "Name", "Clause", "Title", "Evidence"), rows))
        print_lines(
            ["", found[0].help() if len(found) == 1 else "For a clause's arguments: codecheck clause CODE NAME"]
        )
    else:
        print("No clause matches.")
    return None


def _unconfirmed(wanted: list[str], output: Path | None, confirmations: Path | None, as_json: bool) -> None:
    from codecheck.checking.codes import code_ids, find_code
    from codecheck.checking.confirmations import items_of, read_confirmations
    from codecheck.inputs.tables import TableFile
    from codecheck.report.alignment import table
    from codecheck.report.tick_sheet import write_tick_sheet

    confirmed, warnings = read_confirmations(TableFile(confirmations)) if confirmations else ({}, [])
    for warning in warnings:
        tell(f"Warning: {warning}")
    items = [
        item
        for code in map(find_code, code_ids())
        for item in items_of(code)
        if all(word in f"{item.key} {code.title} {item.number} {item.title}".lower() for word in wanted)
        and item.is_unconfirmed
    ]
    if output:
        wrote(write_tick_sheet(items, confirmed, output), as_json)
    header = ("code", "name", "clause", "title", "confirmed_by", "date")
    rows = [(item.code.id, item.name, item.number, item.title, *confirmed.get(item.key, ("", ""))) for item in items]
    if as_json:
        print_json(clauses=(dict(zip(header, row, strict=True)) for row in rows))
    elif not output:
        titles = [title.replace("_", " ").capitalize() for title in header]
        print_lines(table(titles, rows) if rows else ["No unconfirmed provision matches."])


def clause(
    code: Annotated[str, typer.Argument(help="The code's identifier, as `codecheck clauses` lists it.")],
    name: Annotated[str, typer.Argument(help="The clause's name in that list.")],
    pairs: Annotated[
        list[str] | None, typer.Argument(metavar="KEY=VALUE...", help="Such as fc=30MPa. Join a list's items with +.")
    ] = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Work one clause, with its derivation.

    Give only the code and the name to see what the clause needs.
    """
    from codecheck.checking.codes import find_clause
    from codecheck.report.as_json import result_json

    found = find_clause(code, name)
    if not pairs and any(parameter.required for parameter in found.parameters.values()):
        raise InputError(found.help(), "", "Give the arguments as KEY=VALUE.")
    arguments: dict[str, Any] = {}
    for pair in pairs or ():
        key, equals, text = (part.strip() for part in pair.partition("="))
        if not equals or key in arguments:
            raise InputError(
                f'{pair!r}: give each argument once, as KEY=VALUE, with quotes round any space: fc="30 MPa"'
            )
        arguments[key] = found.argument_from(key, text)
    result = found.function(**arguments)
    if as_json:
        print_json(status=result.status, results=[result_json(result)])
    else:
        print(result.derivation(units or "si"))
    raise typer.Exit(int(result.status == "fail"))
