"""Finds the rows of a text file whose cells have moved along, as the comma of an unquoted 1,200 moves them."""

import re
from collections.abc import Container, Sequence
from statistics import median_low

from codecheck.units.numbers import NUMERAL

from .tables import Row, Table

_NUMBER = re.compile(NUMERAL, re.ASCII)


def shifted_rows(table: Table, header: Row, rows: Sequence[Row], read: Container[int]) -> dict[int, str]:
    """Return the text of a doubt for each of the `rows` that seems to have a cell too many, by the row's number.

    A row must show two of three signs, as a sound file may show any one: it is longer than the `header`, it is longer
    than the usual row, or it has a number outside the columns whose values are `read`.
    """
    if not table.widths or not rows:
        return {}
    usual = median_low(table.widths[number] for number, _ in rows)
    shorter, longer = sorted((usual, table.widths[header[0]]))
    return {
        number: f"A cell too many seems to have moved the values of {table.place(number)} into other columns. "
        "Write a number such as 1,200 without its comma, or delete the spare separator."
        for number, cells in rows
        if table.widths[number] > longer or (table.widths[number] > shorter and _has_stray_number(cells, read))
    }


def _has_stray_number(cells: Sequence[str], read: Container[int]) -> bool:
    return any(index not in read and _NUMBER.fullmatch(cell) for index, cell in enumerate(cells))
