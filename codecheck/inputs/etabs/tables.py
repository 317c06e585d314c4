"""One table of an ETABS export, with its cells as names and as numbers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from codecheck.inputs.number_formats import shows_otherwise
from codecheck.inputs.shifted_rows import shifted_rows
from codecheck.inputs.tables import Row, Table, folded, text_of
from codecheck.units import Decimal, InputError, Kind, Measure, read_unit
from codecheck.units.numbers import read_number

from .titles import HEADINGS, TITLES

_NUMERIC = (
    *("P", "V2", "M3", "Station", "Drift", "Length", "offset 1", "offset 2", "depth", "diameter", "Area", "Fc", "Fy"),
    *("cover", "tie spacing", "Top Cover", "Top I-End Area", "factor", "angle"),
    *("Width Bottom", "Thickness Bottom", "Depth Left", "Thickness Left", "Wall Thickness", "Height"),
)
# Every table that is read has one of these columns. It has no unit, and is filled in the first row of data.
_KEY_HEADINGS = ("story", *HEADINGS["name"])
_ROWS_ABOVE_HEADINGS = 29
_LARGEST = 1e30
_PLAIN = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?")


def first_text(row: Row) -> str:
    """Return the first cell that is filled, as a table may not start in the first column."""
    return text_of(next((cell for cell in row[1] if cell != ""), ""))


def _is_title(row: Row) -> bool:
    first = first_text(row)
    return ":" in first and folded(first).startswith("table:")


def is_data(row: Row) -> bool:
    """Say whether a row looks like one of a table, and not like a note: it has several cells, and a number."""
    cells = [text_of(cell) for cell in row[1] if cell != ""]
    return len(cells) > 2 and any(_PLAIN.fullmatch(cell) for cell in cells)


def _plain(heading: Any) -> str:
    return folded(heading).replace(" ", "")


def _headings(row: Row) -> dict[str, int]:
    return {_plain(cell): i for i, cell in enumerate(row[1])}


def _cells_at(row: Row, *indices: int) -> list[Any]:
    return [row[1][index] if index < len(row[1]) else "" for index in indices]


def split(table: Table) -> Iterator[Table]:
    """Yield each titled table of a sheet or a text file, or the whole of one that has no title."""
    starts = [n for n, row in enumerate(table.rows) if _is_title(row)]
    # A few lines above the first title are a note. Anything wider is a table that its sheet names.
    if not starts or any(len(cells) - cells.count("") > 2 for _, cells in table.rows[: starts[0]]):
        starts.insert(0, 0)
    for start, stop in zip(starts, [*starts[1:], len(table.rows)], strict=True):
        yield replace(table, rows=table.rows[start:stop])


def title_of(table: Table, sheet: str) -> str:
    """Return a table's title in lower case, or else the name of its sheet."""
    has_title = table.rows and _is_title(table.rows[0])
    return folded(first_text(table.rows[0])).removeprefix("table:").strip(' "') if has_title else folded(sheet)


def role_of(table: Table, sheet: str) -> str | None:
    """Return the key of `TITLES` that a table has, if any."""
    title = title_of(table, sheet)
    return next((role for role, titles in TITLES.items() if title in titles), None)


@dataclass
class Export:
    """One table: an optional title and notes, the headings, the units, and then `rows`."""

    table: Table

    def __post_init__(self) -> None:
        rows = self.table.rows
        rows = rows[1:] if rows and _is_title(rows[0]) else rows
        if not rows:
            raise InputError(f"{self.table.where}: has no headings; export the table again")
        above = range(min(len(rows), _ROWS_ABOVE_HEADINGS + 1))
        start = next((n for n in above if _headings(rows[n]).keys() & _KEY_HEADINGS), 0)
        self.notes, rows = rows[:start], rows[start:]
        self._header, self._index = rows[0], _headings(rows[0])
        key = next((self._index[heading] for heading in _KEY_HEADINGS if heading in self._index), 0)
        has_units = len(rows) > 1 and rows[1][1][key : key + 1] in ([], [""])
        self._units: Row = rows[1] if has_units else (rows[0][0] + 1, [])
        self.rows = rows[1 + has_units :]
        self._found: dict[str, int | None] = {}
        self._factors: dict[str, float] = {}
        self.notices: set[str] = set()

    def _find(self, key: str) -> int | None:
        if key not in self._found:
            names = HEADINGS.get(key, (_plain(key),))
            self._found[key] = next((self._index[name] for name in names if name in self._index), None)
        return self._found[key]

    @property
    def headings(self) -> list[str]:
        return [text_of(cell) for cell in self._header[1]]

    def shifted(self) -> list[str]:
        """Return the text of a doubt for each row whose cells seem to have moved into other columns."""
        return list(shifted_rows(self.table, self._header, self.rows, range(len(self._header[1]))).values())

    def repeated(self) -> Iterator[str]:
        """Yield the text of a doubt for each column that has a later one's heading, and other cells."""
        for index, cell in enumerate(self._header[1]):
            last = self._index[_plain(cell)]
            pairs = (_cells_at(row, index, last) for row in (self._units, *self.rows))
            if cell != "" and index != last and any(own != other for own, other in pairs):
                place = self.table.place(self._header[0], index, text_of(cell))
                yield f"{place} is not read, as a later column has the same heading. Remove or rename one."

    def disguised(self) -> Iterator[str]:
        """Yield the text of a doubt for each number whose format shows another quantity than the row of units gives."""
        for number, cells in self.rows if self.table.formats else ():
            for index, (cell, unit) in enumerate(zip(cells, self._units[1], strict=False)):
                code = self.table.formats.get((number, index))
                if code and unit and isinstance(cell, float) and cell and shows_otherwise(code, unit, cell < 0):
                    place = self.table.place(number, index)
                    yield f"{place} is read in {unit}, but its number format, {code}, shows another quantity."

    def has(self, key: str) -> bool:
        return self._find(key) is not None

    def _cell(self, row: Row, key: str) -> Any:
        if (index := self._found.get(key)) is None and (index := self._find(key)) is None:
            raise InputError(f"{self.table.place(self._header[0])}: has no column for {key}; export every column")
        return row[1][index] if index < len(row[1]) else ""

    def place(self, row: Row, key: str) -> str:
        return self.table.place(row[0], self._find(key), key)

    def text(self, row: Row, key: str) -> str:
        index = self._found[key] if key in self._found else self._find(key)
        return "" if index is None or index >= len(row[1]) else text_of(row[1][index])

    def unit(self, key: str) -> str:
        """Return what the row of units gives for a column."""
        return self.text(self._units, key)

    def name(self, row: Row, key: str) -> str:
        if (cell := self._cell(row, key)) == "":
            if not is_data(row) and sum(cell != "" for cell in row[1]) > 2:
                advice = "give each table its own title or file"
                raise InputError(f"{self.table.place(row[0])}: looks like a second row of units; {advice}")
            raise InputError(f"{self.place(row, key)}: is empty")
        return text_of(cell)

    @cached_property
    def decimal(self) -> Decimal:
        numeric = [i for key in _NUMERIC if (i := self._find(key)) is not None]
        return self.table.decimal(cells[i] for _, cells in self.rows for i in numeric if i < len(cells))

    def number(self, row: Row, key: str, kind: Kind) -> float:
        """Return a number in N and mm. Only the unit row is believed: the program's current units may be others."""
        cell = self._cell(row, key)
        if type(cell) is float and key in self._factors and -_LARGEST < cell < _LARGEST:  # as nearly every cell is
            return cell * self._factors[key]
        if key not in self._factors:
            try:
                unit = read_unit(self.unit(key))
                if unit.dim != kind.dim:
                    raise InputError(f"the row of units must give the unit of {kind.name}")
            except InputError as error:
                raise InputError(f"{self.place(self._units, key)}: {error}") from None
            self._factors[key] = unit.factor
            self.notices.update(filter(None, [unit.notice]))
        try:
            value = cell if isinstance(cell, float) else read_number(str(cell), self.decimal)
            if not abs(value) < _LARGEST:
                raise InputError(f"{cell!r} is too large")
        except InputError as error:
            raise InputError(f"{self.place(row, key)}: {error}") from None
        return value * self._factors[key]


class Record(NamedTuple):
    """One row, with the table that it is in."""

    table: Export
    row: Row

    @property
    def member(self) -> str:
        """The name of the member that the row is about, as LABEL/STOREY."""
        return f"{self.table.name(self.row, 'label')}/{self.table.name(self.row, 'Story')}"

    def text(self, key: str) -> str:
        return self.table.text(self.row, key)

    def plain(self, key: str) -> float | None:
        """Return a factor or an angle as it is written, or None if the cell holds no number."""
        try:
            return read_number(self.text(key), self.table.decimal)
        except InputError:
            return None

    def optional(self, key: str, kind: Kind) -> Measure | None:
        """Return a quantity, or None if the table has no such column or the cell is empty."""
        return kind(self.table.number(self.row, key, kind)) if self.text(key) else None
