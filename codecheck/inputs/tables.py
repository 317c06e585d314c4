"""CSV, TSV and XLSX files as rows of cells that know where they came from."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress, islice
from pathlib import Path
from typing import Any

from codecheck.text_files import decode, read_bytes
from codecheck.units import Decimal, InputError
from codecheck.units.numbers import decimal_mark, normalise
from codecheck.units.spelling import nearest

from . import limits
from .lists import all_items

Row = tuple[int, list[Any]]  # the number that a spreadsheet shows, and the cells
_MOST_OF_A_ROW = 0.7  # of its delimiters
_LIST = re.compile(r"\[[^\[\]\n]*\]")  # what parts its items says nothing of what parts the cells
_FENCE = re.compile(r"^```\w*$", re.MULTILINE)  # it comes with a table that is copied from a Markdown page
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}(?![\d.,])")


@dataclass
class Table:
    """`rows` leaves out the empty ones. An empty cell is ""."""

    where: str
    rows: list[Row]
    delimiter: str = ""
    worked_out: dict[tuple[int, int], str] = field(default_factory=dict)  # formulas that look like lists, by cell
    formats: dict[tuple[int, int], str] = field(default_factory=dict)  # those that scale or give a unit, by cell
    struck: set[tuple[int, int]] = field(default_factory=set)  # the cells that are struck through
    swallowed: dict[int, str] = field(default_factory=dict)  # a doubt for each row whose quotes join cells or rows
    widths: Mapping[int, int] = field(default_factory=dict)  # each row's cells, empty ones too, where they differ

    def place(self, row: int, column: int | None = None, heading: str = "") -> str:
        return cell_place(self.where, row, column, heading)

    def decimal(self, cells: Iterable[Any]) -> Decimal:
        """The decimal mark that these numeric cells show."""
        texts = all_items([cell for cell in cells if isinstance(cell, str)])
        mark = decimal_mark(texts)
        if self.delimiter != ";" or mark is Decimal.POINT:
            return mark
        if mark is Decimal.COMMA:
            return Decimal.COMMA_LOCALE
        # Semicolons hint at decimal commas without proving them, so neither 1,200 nor 1.200 is guessed.
        return Decimal.UNKNOWN if any(_GROUPED.match(normalise(text)) for text in texts) else Decimal.COMMA


def cell_place(where: str, row: int, column: int | None = None, heading: str = "") -> str:
    """Return the words that let a user find a row or a cell of the table at `where`."""
    place = f"{where}, row {row}" + ("" if column is None else f", column {letters(column)}")
    return f"{place} ({heading})" if heading else place


def letters(column: int) -> str:
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def text_of(cell: Any) -> str:
    """A name that a spreadsheet stored as the number 101.0 is "101"."""
    if isinstance(cell, str):
        return cell
    return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def folded(cell: Any) -> str:
    return normalise(text_of(cell)).casefold()


class TableFile:
    """A workbook, or a text file as a workbook of one sheet named ""."""

    def __init__(self, path: Path) -> None:
        self.file, self.notice = str(path), ""
        self.content = read_bytes(path, limits.MEGABYTES)
        self._book = None
        if self.content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError(f"{path}: is an old .xls workbook, or has a password; save it as plain .xlsx")
        if self.content.startswith(b"PK\x03\x04"):
            from .workbooks import Workbook

            self._book = Workbook(self.content, self.file)
        else:
            self._text, self.notice = decode(self.content, self.file)

    @cached_property
    def sheets(self) -> list[str]:
        return self._book.names if self._book else [""]

    def find(self, sheet: str) -> str:
        for name in self.sheets:
            if folded(name) == folded(sheet):
                return name
        hint = nearest(sheet, self.sheets) if self._book else "only a workbook has sheets"
        raise InputError(f"{self.file}: has no sheet {sheet!r}; {hint}")

    def table(self, sheet: str) -> Table:
        if self._book:
            rows = _filled(self._book.rows(sheet), self.file)
            worked_out, formats = self._book.worked_out_lists(sheet), self._book.number_formats(sheet)
            return Table(
                f"{self.file}, sheet {sheet}",
                rows,
                worked_out=worked_out,
                formats=formats,
                struck=self._book.struck_cells(sheet),
            )
        text = _FENCE.sub("", self._text) if "```" in self._text else self._text
        limits.check_size(self.file, text.count("\n"), 0)
        if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
            delimiter, text = declared[1], text[declared.end() - 1 :]
        else:
            start = _LIST.sub("[]", text[:50_000])
            delimiter = max("\t;,|", key=lambda mark: _fit(start, mark))
        limits.check_size(self.file, 0, max(line.count(delimiter) for line in text.split("\n")) // 40)
        reader = None
        widths: dict[int, int] = {}
        try:
            reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
            rows = _filled(reader, self.file, widths)
            # An open quote would swallow the rows after it.
            if has_long_cells := '"' in text and any("\n" in cell for _, cells in rows for cell in cells):
                reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
                _filled(reader, self.file)
        except InputError:
            raise
        except (csv.Error, ValueError) as error:
            line = reader.line_num if reader else 1
            raise InputError(f"{self.file}, line {line}: is not valid CSV ({error}); look for an open quote") from None
        # Most quoted files have no cell that opens with a delimiter or spans lines, and need no second reading.
        mark = re.escape(delimiter)
        may_be_joined = has_long_cells or re.search(rf'"(?<![^{mark} \n]")(?: *{mark}|[^"]*\n)', text)
        swallowed = {
            number: f"A quotation mark in {cell_place(self.file, number, column)} joins the cells or rows after it "
            'into one, so they were not read. Write the value in place of a ditto mark ("), or close the quotation.'
            for number, column in (_joined_cells(text, delimiter) if may_be_joined else ())
        }
        is_ragged = len(set(widths.values())) > 1
        return Table(self.file, rows, delimiter, swallowed=swallowed, widths=widths if is_ragged else {})


def _joined_cells(text: str, delimiter: str) -> Iterator[tuple[int, int]]:
    """Yield the row and the column of each quoted cell that seems to have swallowed other cells or rows."""
    spaced = f"{delimiter} "
    is_spaced = 2 * text.count(spaced) > text.count(delimiter)
    for number, row in enumerate(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True), 1):
        for column, cell in enumerate(row):
            if delimiter not in cell:
                continue
            # What lies between two ditto marks begins and ends at the edge of a cell.
            at_edges = cell.lstrip(" ").startswith(delimiter), cell.rstrip(" ").endswith(delimiter)
            # The commas of a remark have spaces after them.
            count = cell.count(delimiter) - (0 if is_spaced else cell.count(spaced))
            if all(at_edges) or ("\n" in cell and (any(at_edges) or count >= max(_MOST_OF_A_ROW * (len(row) - 1), 1))):
                yield number, column


def _fit(text: str, delimiter: str) -> tuple[int, int]:
    """How many cells line up under a row of headings, if this is the delimiter, and how many under any row.

    The second decides where a heading starts with a digit, as 1.4D does, so that no row looks like the headings.
    """
    rows = list(islice(csv.reader(io.StringIO(text), delimiter=delimiter), 60))
    counts = Counter(map(len, rows))
    fits = [counts[len(row)] * (len(row) - 1) for row in rows]
    are_headings = (not any(cell.strip()[:1].isdigit() for cell in row) for row in rows)
    return max(compress(fits, are_headings), default=0), max(fits, default=0)


def _filled(rows: Iterable[list[Any]], where: str, widths: dict[int, int] | None = None) -> list[Row]:
    """Return the rows that hold anything, and note in `widths` how long each was before its empty end was cut."""
    kept: list[Row] = []
    widest = 0
    for number, row in enumerate(rows, 1):
        cells = [cell.strip().strip("\u200b\ufeff") if isinstance(cell, str) else cell for cell in row]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            kept.append((number, cells))
            if widths is not None:
                widths[number] = len(row)
            widest = max(widest, len(cells))
            limits.check_size(where, len(kept), widest)
    return kept
