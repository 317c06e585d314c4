"""Opens the files of an export, and recognises those of programs that are not read."""

import re
from itertools import islice
from pathlib import Path

from codecheck.calc.doubts import Doubt
from codecheck.inputs.tables import Row, Table, TableFile, text_of
from codecheck.units import InputError

from .reading import Reading, some_of
from .tables import Export, first_text, is_data, role_of, split, title_of
from .titles import ONLY_FOR_WALLS

_ADVICE = (
    "Export ETABS's tables to a workbook, or give the forces in a schedule of combinations. An .e2k or .stb file goes "
    "in a building's model.file"
)
_MODEL = "an ETABS model, which holds no tables of results"
_BY_SUFFIX = {
    **dict.fromkeys((".e2k", ".$et", ".edb"), _MODEL),
    **dict.fromkeys((".s2k", ".$2k", ".sdb"), "a file of SAP2000"),
    **dict.fromkeys((".f2k", ".fdb"), "a file of SAFE"),
    **dict.fromkeys((".std", ".anl"), "a file of STAAD"),
    **dict.fromkeys((".mgt", ".mgb"), "a file of midas Gen"),
    ".stb": "an ST-Bridge model",
    ".ifc": "an IFC model",
}
# What the first rows of each program's files hold, with their cells joined by spaces. The first match is taken.
_BY_CONTENT = {
    r"\$ PROGRAM INFORMATION": _MODEL,
    r"\bCSiBridge\b": "a file of CSiBridge",
    r"ProgramName(=|.*\n(.*\n)?)SAFE\b": "a file of SAFE",
    r"\bSAP2000\b|Element Forces - Frames|Frame Section Assignments": "a file of SAP2000",
    r"\bSTAAD\b|\bBeam L/C (Node|Dist)": "a file of STAAD",
    r"\bmidas\b|\bElem Load (Stage )?Part\b": "a file of midas Gen",
    r"\b(Bar|Member)/(Node|Point)/Case\b": "a file of Robot",
    r"<ST_BRIDGE": "an ST-Bridge model",
}
_FIRST_ROWS = 12


def open_file(reading: Reading, name: str) -> None:
    """Add the tables of one file to `reading`. A file that gives nothing keeps the project from passing."""
    path = reading.draft.folder / name
    try:
        file = TableFile(path)
        sheets = {sheet: file.table(sheet) for sheet in file.sheets}
    except InputError:
        if path.is_file() and (what := _BY_SUFFIX.get(path.suffix.lower())):
            raise InputError(f"{path}: is {what}, and is not read. {_ADVICE}") from None
        raise
    reading.draft.contents.append(file.content)
    reading.draft.warnings += filter(None, [file.notice])
    unused, is_read = [], False
    for sheet, whole in sheets.items():
        tables = list(split(whole))
        reading.lost_rows += (Doubt("rows", text) for text in list(whole.swallowed.values())[:1])
        if len(tables) > 1 and role_of(tables[1], sheet) and not role_of(tables[0], sheet):
            # Rows with no headings of their own belong to the table whose title is below them.
            _doubt_unread(reading, whole, tables[0].rows[:1])
        for table in tables:
            role = role_of(table, sheet)
            is_read |= role is not None
            if re.search(r"mat\w* overwrite", title_of(table, sheet)) and table.rows[2:]:
                text = f"{table.where} gives some members another material than their section's, and is not read."
                reading.lost_rows.append(Doubt("overwrites", f"{text} Give those members their own section."))
            if not (role and _take(reading, role, table)):
                unused.append(first_text(table.rows[0]) if len(tables) > 1 else sheet or "the whole file")
    if not is_read and (what := _program_of(path, sheets)):
        reading.draft.warnings.append(f"{file.file}: is {what}, and is not read. {_ADVICE}")
        reading.draft.left_out.append(name)
    elif unused:
        hint = "" if is_read else '. None has the title of an ETABS table that is read, as in "TABLE: Beam Forces"'
        reading.draft.warnings.append(f"{file.file}: sheets not used: {', '.join(unused)}{hint}")


def _take(reading: Reading, role: str, table: Table) -> bool:
    """Add a table to `reading` if it is of use, and say whether it was."""
    if role == "drifts" and not reading.options.drifts and not (reading.may_have_walls and table.rows[2:]):
        return False
    if role in ONLY_FOR_WALLS and not reading.may_have_walls:
        return False
    if len(table.rows) < 2 and role not in ("beam", "column", "assignments", "drifts"):
        return False
    reading.tables[role].append(export := Export(table))
    if role in ("pier", "spandrel") and not reading.may_have_walls:
        return True  # they are only counted
    reading.lost_rows += (Doubt("rows", text) for text in export.shifted()[:1])
    reading.lost_rows += (Doubt("headings", text) for text in export.repeated())
    reading.lost_rows += (Doubt("units", text) for text in islice(export.disguised(), 1))
    width = max(len(cells) for _, cells in table.rows)
    # A row of assignments may hold no number, but it is as wide as its table.
    _doubt_unread(reading, table, export.notes, width)
    return True


def _doubt_unread(reading: Reading, table: Table, rows: list[Row], width: int = 0) -> None:
    """Doubt the export if any of these `rows` above a table's headings holds data, or fills its whole `width`."""
    if lost := some_of(str(row[0]) for row in rows if is_data(row) or 2 < width == len(row[1]) - row[1].count("")):
        text = f"Rows of data stand above the headings, and were not read: {table.where}, row {lost}."
        reading.lost_rows.append(Doubt("rows", f"{text} Export the table again."))


def _program_of(path: Path, sheets: dict[str, Table]) -> str:
    """Return what a file is, if its name or its first rows show that it is no ETABS export."""
    lines = [
        *sheets,
        *(" ".join(map(text_of, cells))[:500] for table in sheets.values() for _, cells in table.rows[:_FIRST_ROWS]),
    ]
    text = "\n".join(lines)
    by_content = (what for sign, what in _BY_CONTENT.items() if re.search(sign, text, re.IGNORECASE))
    return _BY_SUFFIX.get(path.suffix.lower()) or next(by_content, "")
