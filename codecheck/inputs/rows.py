"""Finds a schedule's headings and units, and reads each row into a table of keys."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

from codecheck.calc.doubts import Doubt
from codecheck.units import Decimal, InputError

from . import limits
from .columns import BARS_IN_A_CELL, WIDTH_BY_DEPTH, Column, column_for, dotted, nested, own_cases, unit_in, with_lists
from .draft import Entry
from .headings import Heading, Headings, check_units_agree
from .lists import is_on_two_lines, looks_like_a_sum, unit_of_some_items
from .number_formats import shows_otherwise
from .shifted_rows import shifted_rows
from .tables import Table, cell_place, folded, text_of
from .titles import doubts_about_title, doubts_about_unread_units, unread_title

TITLE_ROWS = 30
_OWN_HEADINGS = 'Map headings of your own in the project file, as in headings = { "Mark" = "name" }'
_ACTIONS = ("axial_load", "moment", "moment_y", "shear", "shear_y", "torsion")
_METRIC_FORCES = ("n", "kn", "mn", "kgf", "tf")
_UNITS = ("unit", "units", "単位")
_BARE_K = re.compile(r"\d ?k(?![a-z ])", re.I)
_PAIR = re.compile(r"-?[1-9]\d+,\d{4,}")


@dataclass(frozen=True, slots=True)
class RowPlace:
    """Says where a key of one row is. It keeps none of the table's cells, as it lives as long as the project."""

    where: str
    row: int
    columns: Sequence[tuple[str, int, str]]  # the key, the index and the heading of each
    lone_name: str = ""  # the row's name, if it has nothing else, as a note under the table does

    def __call__(self, key: str) -> str:
        if self.lone_name:
            advice = f"it holds only {self.lone_name!r:.60}; if that is a note, move it above the headings"
            return cell_place(self.where, self.row, None, "") + f" ({advice})" + (f", {key}" if key else "")
        for wanted in (key, key.replace("[1]", "")):
            for own, index, heading in self.columns:
                if wanted == own or wanted.startswith(f"{own}["):
                    return cell_place(self.where, self.row, index, heading)
        for own, index, heading in self.columns:  # a cell may give several keys, as 400x700 and D13@100 do
            if (own == WIDTH_BY_DEPTH and key in ("b", "h")) or key == f"{own}.size":
                return cell_place(self.where, self.row, index, heading)
        return cell_place(self.where, self.row, None, key)


def read_rows(
    table: Table,
    fields: Mapping[str, Any],
    needed: Sequence[str],
    names: Container[str],
    warnings: list[str],
    mapping: Headings,
) -> Iterator[Entry]:
    """Yield one entry for each row. Every row must fill the `needed` columns. Raises with the faults of all rows."""
    start, headings, columns = _header(table, fields, needed, warnings, mapping)
    rows = table.rows[start + 1 :]
    repeated = [table.rows[start][1]]
    if start and any(heading.rule and heading.text not in repeated[0] for heading in headings):
        repeated.append(table.rows[start - 1][1])
    if rows and _take_units(table, rows[0], columns, needed[0]):
        rows = rows[1:]
    title = table.rows[: start + 1 - len(repeated)]
    common = tuple(doubts_about_title(table, title, columns))
    if not common and (statement := unread_title(title)):
        warnings.append(f"{table.where}: its title is not applied to the values: {statement!r:.200}")
    common += tuple(Doubt("rows", text) for number, text in table.swallowed.items() if rows and number < rows[0][0])
    if not rows:
        warnings.append(f"{table.where}: has headings but no rows")
    numeric = [column.index for column in columns if column.leaf is float]
    decimal = table.decimal([cells[i] for _, cells in rows for i in numeric if i < len(cells)])
    reader = _RowReader(table, [heading.text for heading in headings], columns, decimal, names, warnings)
    read = {column.index for column in columns if column.path != ("notes",)}
    damaged = shifted_rows(table, table.rows[start], rows, read) | table.swallowed
    units = [n for n, one in enumerate(headings) if not one.key and folded(one.text).lstrip("# ") in _UNITS]
    faults: list[str] = []
    for number, cells in rows:
        if cells in repeated:
            continue  # repeated at the top of a page
        try:
            entry = reader.entry(number, cells, needed)
        except InputError as error:
            faults += error.faults
            if len(faults) > limits.FAULTS:
                break
        else:
            entry.doubts += common
            for index in (n for n in units if n < len(cells)):
                entry.doubts += tuple(doubts_about_unread_units(table.place(number, index), cells[index], columns))
            if number in damaged:
                entry.doubts += (Doubt("rows", damaged[number]),)
            yield entry
    if faults:
        raise InputError(*faults)


class _RowReader:
    """Reads the rows under one row of headings."""

    def __init__(
        self,
        table: Table,
        headings: list[Any],
        columns: list[Column],
        decimal: Decimal,
        names: Container[str],
        warnings: list[str],
    ) -> None:
        self.table = table
        self.headings = headings
        self.decimal = decimal
        self.warnings = warnings
        self.keys = [(dotted(column.path), column.index, column.heading) for column in columns]
        self.has_numbered_items = any(isinstance(part, int) for column in columns for part in column.path)
        self.lists = [] if decimal is Decimal.COMMA_LOCALE else [column for column in columns if column.listed]
        self.numeric = [column for column in columns if column.leaf in (float, int)] if table.worked_out else []
        self.formatted = [column for column in columns if column.leaf is float] if table.formats else []
        self.quantities = [column for column in columns if column.leaf in (float, int)]
        self.metric_forces = [column for column in self.quantities if folded(column.unit) in _METRIC_FORCES]
        self.lists_with_units = [column for column in self.quantities if column.listed and column.unit]
        # A column leaves this list once it has had its warning.
        self.may_sum = [column for column in columns if column.listed and str(column.path[-1]).endswith(_ACTIONS)]
        # Most of a long column's cells repeat, so each distinct cell is read once.
        self.readers = [
            (column, lru_cache(maxsize=4096, typed=True)(partial(column.read, decimal, names)))
            for column in sorted(columns, key=lambda column: column.path[-1] not in BARS_IN_A_CELL)  # wholes first
        ]

    def entry(self, number: int, cells: list[Any], needed: Sequence[str]) -> Entry:
        """Return the entry for the row with this `number`, or raise with all of its faults."""
        faults = self._cells_with_no_heading(number, cells)
        cells = cells + [""] * (len(self.headings) - len(cells))
        self._warn_of_pairs(number, cells)
        self._warn_of_sums(number, cells)
        values = []
        for column, read in self.readers:
            cell = cells[column.index]
            if cell != "":
                try:
                    values.append((column.path, read(cell)))
                except InputError as error:
                    faults.append(f"{self.table.place(number, column.index, column.heading)}: {error}")
        is_lone = len(values) == 1 and values[0][0] == (needed[0],) and not faults
        place = RowPlace(self.table.where, number, self.keys, str(values[0][1]) if is_lone else "")
        try:
            data = with_lists(nested(values)) if self.has_numbered_items else nested(values)
            if WIDTH_BY_DEPTH in data:
                if data.keys() & {"b", "h"}:
                    raise InputError(f"give either {WIDTH_BY_DEPTH}, or b and h; clear one of the cells")
                data |= data.pop(WIDTH_BY_DEPTH)
        except InputError as error:
            faults.append(f"{place('')}: {error}")
        if not faults:
            faults = [f"{place(key)}: is empty; fill it, or delete the row" for key in needed if key not in data]
        if faults:
            raise InputError(*faults)
        doubts = (*self._run_together(number, cells), *self._kips_or_thousands(number, cells))
        doubts += tuple(self._lists_in_two_units(number, cells))
        if self.numeric or self.formatted:
            doubts += (*self._summed_lists(number, cells), *self._disguised(number, cells))
        if self.table.struck:
            doubts += tuple(self._struck_through(number, cells))
        return Entry(data, place, self.decimal, doubts)

    def _struck_through(self, number: int, cells: list[Any]) -> Iterator[Doubt]:
        for column, _ in self.readers:
            if (number, column.index) in self.table.struck and cells[column.index] != "":
                yield Doubt(
                    dotted(column.path),
                    f"Struck-through text is still read, in {self.table.place(number, column.index)}. Delete it.",
                )

    def _run_together(self, number: int, cells: list[Any]) -> Iterator[Doubt]:
        for column in self.quantities:
            if is_on_two_lines(cell := cells[column.index]):
                yield Doubt(
                    dotted(column.path),
                    f"The numbers in {cell!r:.40} are read as one, in {self.table.place(number, column.index)}. "
                    f"{'Write a list in brackets, as in [150; 350]' if column.listed else 'Give one number'}.",
                )

    def _kips_or_thousands(self, number: int, cells: list[Any]) -> Iterator[Doubt]:
        for column in self.metric_forces:
            if isinstance(cell := cells[column.index], str) and _BARE_K.search(cell):
                yield Doubt(
                    dotted(column.path),
                    f"The k of {cell!r:.40} is read as kips, not as thousands of {column.unit}, in "
                    f"{self.table.place(number, column.index)}. Write kip, or the whole number.",
                )

    def _lists_in_two_units(self, number: int, cells: list[Any]) -> Iterator[Doubt]:
        for column in self.lists_with_units:
            if isinstance(cell := cells[column.index], str) and (other := unit_of_some_items(cell, column.unit)):
                yield Doubt(
                    dotted(column.path),
                    f"Only part of {cell!r:.40} is read in {other}, and the rest in {column.unit}, in "
                    f"{self.table.place(number, column.index)}. Give each value its unit.",
                )

    def _disguised(self, number: int, cells: list[Any]) -> Iterator[Doubt]:
        for column in self.formatted:
            cell, code = cells[column.index], self.table.formats.get((number, column.index))
            if code and isinstance(cell, float | int) and cell and shows_otherwise(code, column.unit, cell < 0):
                read = f"{text_of(cell)} {column.unit}".strip()
                yield Doubt(
                    dotted(column.path),
                    f"The cell is read as {read}, but its number format, {code}, shows another quantity, in "
                    f"{self.table.place(number, column.index)}. Clear the format, and type the unit in the cell.",
                )

    def _summed_lists(self, number: int, cells: list[Any]) -> Iterator[Doubt]:
        for column in self.numeric:
            formula = self.table.worked_out.get((number, column.index))
            if formula and (column.listed or formula.lstrip().startswith("-")):
                yield Doubt(
                    dotted(column.path),
                    f"The spreadsheet worked out {formula} as {text_of(cells[column.index])}, in "
                    f"{self.table.place(number, column.index)}. Write a list in brackets, as in [-420; 260].",
                )

    def _cells_with_no_heading(self, number: int, cells: list[Any]) -> list[str]:
        if len(cells) <= len(self.headings) and "" not in self.headings:
            return []
        return [
            f"{self.table.place(number, i)}: {cell!r:.40} has no heading; add one, or quote a cell that has a comma"
            for i, cell in enumerate(cells)
            if cell != "" and (i >= len(self.headings) or self.headings[i] == "")
        ]

    def _warn_of_sums(self, number: int, cells: list[Any]) -> None:
        for column in self.may_sum:
            cell = cells[column.index]
            if isinstance(cell, str) and looks_like_a_sum(cell, self.decimal):
                self.may_sum = [other for other in self.may_sum if other is not column]
                self.warnings.append(
                    f"{self.table.place(number, column.index, column.heading)}: {cell!r:.40} is read as two values, "
                    "as is any like it in this column; write a sum as its total, and two values as [a; b]"
                )

    def _warn_of_pairs(self, number: int, cells: list[Any]) -> None:
        for column in self.lists:
            cell = cells[column.index]
            if isinstance(cell, str) and "," in cell and _PAIR.match(cell):
                self.warnings.append(
                    f"{self.table.place(number, column.index, column.heading)}: {cell!r:.40} is read as one number "
                    "with a decimal comma; write two values as [a; b]"
                )


def _header(
    table: Table, fields: Mapping[str, Any], needed: Sequence[str], warnings: list[str], mapping: Headings
) -> tuple[int, list[Heading], list[Column]]:
    """Find the header, which is the row near the top with the most known headings. What is above it is a title."""
    start = 0
    headings: list[Heading] = []
    columns: list[Column] = []
    faults: list[str] = []
    for n, (number, cells) in enumerate(table.rows[:TITLE_ROWS]):
        tried = mapping.of(cells, table.rows[n - 1][1] if n else ())
        if len(tried) > len(columns):  # a row with fewer cells cannot have more headings
            found, found_faults = _columns(table, number, tried, fields)
            if len(found) > len(columns):
                start, headings, columns, faults = n, tried, found, found_faults
    if not columns:
        needs = f"it needs {' and '.join(needed)}, and a key for each"
        raise InputError(f"{table.where}: has no row of headings; {needs}. {_OWN_HEADINGS}")
    number = table.rows[start][0]
    paths = {column.path for column in columns}
    has_unknown = any("unknown key" in fault for fault in faults)
    faults += (f"{table.place(number)}: {fault}" for fault in mapping.missing(headings))
    faults += (f"{table.place(number)}: has no column {key!r}; add it" for key in needed if (key,) not in paths)
    if has_unknown:
        faults.append(f"{table.where}: to keep a column of your own, start its heading with #. {_OWN_HEADINGS}")
    if faults:
        raise InputError(*faults)
    has_two_rows = any(heading.rule and heading.text not in table.rows[start][1] for heading in headings)
    for column in columns:
        heading = headings[column.index]
        words = (heading.group if has_two_rows else "", heading.text if heading.rule else "")
        column.wording = "; ".join(filter(None, words))
    warnings += (
        f"{table.place(above)}: is above the headings, and was not read"
        for above, cells in table.rows[: max(start - has_two_rows, 0)]
        if sum(cell != "" for cell in cells) > 1
    )
    if own := [heading.text for heading in headings if heading.text.startswith("#") and not heading.rule]:
        warnings.append(f"{table.where}: columns not read: {', '.join(own)}")
    return start, headings, columns


def _columns(
    table: Table, number: int, headings: list[Heading], fields: Mapping[str, Any]
) -> tuple[list[Column], list[str]]:
    columns: dict[Any, Column] = {}
    faults = []
    cases = own_cases(heading.key for heading in headings)
    for index, heading in enumerate(headings):
        if heading.key:
            try:
                column = column_for(index, heading.key, fields, cases)
                column.heading, column.is_reversed = heading.text, heading.is_reversed
                if heading.rule:
                    check_units_agree(heading)
                if heading.is_reversed and column.leaf is not float:
                    raise InputError("only a quantity can change its sign; remove the - before its key")
                if columns.setdefault(column.path, column) is not column:
                    raise InputError("an earlier column has the same key; remove one")
            except InputError as error:
                faults.append(f"{table.place(number, index, heading.text[:60])}: {error}")
    return list(columns.values()), faults


def _take_units(table: Table, row: tuple[int, list[Any]], columns: list[Column], key: str) -> bool:
    number, cells = row
    given = [(column, cells[column.index]) for column in columns if column.index < len(cells)]
    if any(
        column.path == (key,) and folded(cell).strip("[]():") not in ("", "-", "unit", "units")
        for column, cell in given
    ):
        return False
    units = [(column, unit_in(cell)) for column, cell in given if column.path != (key,)]
    if not any(unit for _, unit in units) and any(unit is None for _, unit in units):
        return False
    for column, unit in units:
        place = table.place(number, column.index, column.heading)
        if unit is None:
            raise InputError(f"{place}: {cells[column.index]!r:.40} is not a known unit, and this is the row of units")
        if unit and column.unit and folded(unit) != folded(column.unit):
            raise InputError(f"{place}: the heading says {column.unit} and this row {unit}; keep one")
        column.unit = unit or column.unit
    return True
